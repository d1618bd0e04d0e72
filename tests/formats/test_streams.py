"""graph6, sparse6 and planar_code."""

import io
import subprocess
import tracemalloc
from itertools import islice

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from orthotrace import FormatError
from orthotrace.formats.reading import read_entries
from orthotrace.formats.source import Options
from tests.formats.support import needs, read, read_all, shape, sketch

TRIANGLE = [3, 2, 3, 0, 3, 1, 0, 1, 2, 0]


def wide(numbers, order):
    return b"\0" + b"".join(number.to_bytes(2, order) for number in numbers)


@given(st.sampled_from([*range(18), 32, 62, 63, 64, 70]), st.integers(0, 40), st.booleans())
def test_what_networkx_writes_round_trips(n, m, header):
    graph = nx.gnm_random_graph(n, m, seed=m)
    for write in (nx.to_graph6_bytes, nx.to_sparse6_bytes):
        assert shape(read(write(graph, header=header), "g.g6")) == shape(graph)
        if n > 1:
            assert shape(read(write(graph, header=header))) == shape(graph)


def test_a_damaged_line_does_not_stop_the_rest():
    first, second, third, fourth = read_all(">A geng\nBw\nC\n\nno graph\r\n:An\n>Z done\n")
    assert (shape(first), shape(fourth)) == (sketch("0-1-2-0"), sketch("0-1"))
    assert "line 3: expected 1 more characters" in str(second)
    assert "line 5: expected graph6 or sparse6 characters" in str(third)


def test_names_are_not_taken_for_graph6():
    with pytest.raises(FormatError, match="lines that hold no edges"):
        read("Al\nBob\nCy")
    assert shape(read("Bo\na b\nb c")) == sketch("Bo|a-b-c")


@pytest.mark.parametrize("text", ["IheA@GU", "&Bw?", ";Bc", "Bx"])
def test_other_lines_are_refused(text):
    with pytest.raises(FormatError, match="line 1: expected"):
        read(text, "g.g6")


@pytest.mark.parametrize(
    "data",
    [
        b">>planar_code<<" + bytes(TRIANGLE),
        b">>planar_code le<<" + wide(TRIANGLE, "little"),
        b">>planar_code be<<" + wide(TRIANGLE, "big"),
        b">>planar_code<<" + wide(TRIANGLE, "big"),
        b">>planar_code<<" + wide(TRIANGLE, "little"),
    ],
)
def test_planar_code_in_each_byte_order_and_joined(data):
    assert [shape(graph) for graph in read_all(data * 2)] == [sketch("1-2-3-1")] * 2


@pytest.mark.parametrize(
    ("numbers", "message"),
    [(TRIANGLE[:-1], "end of the file"), ([2, 3, 0], "from 1 to 2"), ([2, 2, 0, 0], "each other")],
)
def test_damaged_planar_code(numbers, message):
    with pytest.raises(FormatError, match=f"graph 2: expected .*{message}"):
        read_all(bytes(TRIANGLE + numbers), "g.pc")


@needs("nauty-planarg")
def test_planar_code_from_nauty():
    graphs = [nx.path_graph(1), nx.dodecahedral_graph(), nx.cycle_graph(62), nx.ladder_graph(200)]
    lines = b"".join(nx.to_sparse6_bytes(graph, header=False) for graph in graphs)
    code = subprocess.run(["nauty-planarg", "-p"], input=lines, capture_output=True).stdout
    expected = [shape(nx.relabel_nodes(graph, lambda v: v + 1)) for graph in graphs]
    assert [shape(graph) for graph in read_all(code)] == expected


class Endless(io.RawIOBase):
    def __init__(self, start, item):
        self.next, self.item = start + item, item

    def readable(self):
        return True

    def readinto(self, buffer):
        data, self.next = self.next, self.item
        buffer[: len(data)] = data
        return len(data)


@pytest.mark.parametrize(
    ("start", "item"), [(b"", b"Bw\n"), (b">>planar_code<<", wide(TRIANGLE, "big"))]
)
def test_an_endless_stream_takes_constant_memory(start, item):
    entries = read_entries(io.BufferedReader(Endless(start, item)), "-", Options(), print)
    assert len(next(entries)) == 3
    tracemalloc.start()
    try:
        assert sum(map(len, islice(entries, 3000))) == 9000
        assert tracemalloc.get_traced_memory()[1] < 1_000_000  # they would fill over 4 MB
    finally:
        tracemalloc.stop()
