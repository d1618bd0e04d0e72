"""Every format under every way of saving it, damaged, and beyond the limits."""

import gzip
import json
import tracemalloc
from contextlib import suppress

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orthotrace import FormatError, OrthotraceError
from orthotrace.formats import limits, read_graph
from orthotrace.formats.decoding import decode_text
from tests.formats.support import read, read_all, shape, sketch

GRAPH = nx.cycle_graph(["Köln", "São Paulo", "Œuf"])
NAMED = {
    "g.csv": "source,target\nKöln,São Paulo\nSão Paulo,Œuf\nŒuf,Köln\n",
    "g.adjlist": 'Köln "São Paulo" Œuf # x\n"São Paulo" Œuf\n',
    "g.gv": 'graph G {\nnode [shape=record, label="<a>|b"]\nKöln:n -- {"São Paulo" -- Œuf}\n}\n',
    "g.gml": "\n".join(nx.generate_gml(GRAPH)).replace("&#246;", "ö"),
    "g.graphml": '<?xml version="1.0" encoding="UTF-8"?>\n' + "\n".join(nx.generate_graphml(GRAPH)),
    "g.gexf": "\n".join(nx.generate_gexf(GRAPH)),
    "g.net": "\n".join(nx.generate_pajek(GRAPH)),
    "g.json": json.dumps(nx.node_link_data(GRAPH, edges="edges"), ensure_ascii=False, indent=1),
}
NUMBERED = {"g.gr": "c x\np tw 3 3\n1 2\n2 3\n3 1\n", "g.g6": ">>graph6<<Bw\n", "g.s6": ":BcN\n"}
TEXTS = NAMED | NUMBERED
SAMPLES = {name: text.encode() for name, text in TEXTS.items()} | {
    "g.pc": b">>planar_code<<" + bytes([3, 2, 3, 0, 3, 1, 0, 1, 2, 0]),
    "g.txt": b"A title\n3 3\n0: 1, 2\n1: 2\n(0, 1) 'a b' {'w': 1}\n",
    "g.paj": b"*Network n\n*Vertices 3 1\n1 a\n*Matrix\n1 1\n*Arcslist\n1 2 3\n",
    "g.gz": gzip.compress(b"a b\nb c\n", mtime=0),
}
ENCODINGS = ["cp1252", *(f"utf-{form}" for form in (8, "8-sig", 16, "16-le", "16-be", 32, "32-be"))]


@pytest.mark.parametrize("name", TEXTS)
def test_however_a_file_is_saved_and_named_it_gives_the_same_graph(name):
    clean = shape(read(TEXTS[name], name))
    assert clean == shape(GRAPH) if name in NAMED else len(clean[1]) == 3
    for encoding in ENCODINGS:
        for line_end in ("\n", "\r\n", "\r", " \n\n"):
            data = TEXTS[name].replace("\n", line_end).encode(encoding)
            for saved_as in (name, name.upper(), "no extension", "g.txt"):
                assert shape(read(data, saved_as)) == clean, (encoding, line_end, saved_as)
    assert shape(read(gzip.compress(SAMPLES[name]), f"{name}.gz")) == clean


def test_content_beats_a_wrong_extension_and_the_flag_beats_both():
    assert shape(read(NAMED["g.gml"], "g.dot")) == shape(GRAPH)
    assert shape(read("Bw\n", "g.g6", format="adjlist")) == sketch("Bw")


def test_code_pages():
    notices = []
    assert decode_text("Москва Тверь".encode("cp1251"), notify=notices.append) == "Москва Тверь"
    assert "--encoding" in notices[0]
    assert decode_text("Łódź".encode("cp1250"), encoding="cp1250") == "Łódź"
    assert decode_text("Köln\n".encode() + "Köln\x81".encode("latin-1")) == "Köln\nKöln\x81"
    assert decode_text("Köln Zürich ".encode() + b"\x80") == "Köln Zürich €"
    xml = '<?xml version="1.0" encoding="KOI8-R"?><graphml><graph><node id="Я"/></graph></graphml>'
    assert list(read(xml.encode("koi8-r"))) == ["Я"]


@pytest.mark.parametrize(
    ("data", "options", "message"),
    [
        (b"PK\x03\x04abc", {}, "save the sheet as CSV"),
        (bytes(100), {}, "binary data"),
        (b"a b\nb c\nc\0 a\n", {}, "line 3: expected text"),
        (b"a b\n\xff", {"encoding": "utf-8"}, "line 2: expected utf-8 text"),
        (b"a b", {"encoding": "rot13"}, "no text encoding"),
        (SAMPLES["g.gz"][:-5], {}, "gzip"),
    ],
)
def test_what_is_not_text_is_refused(data, options, message):
    with pytest.raises(FormatError, match=message):
        read(data, **options)


PIECES = st.binary(max_size=2) | st.sampled_from(
    [
        *(bytes([byte]) for byte in b"\"'[]{}()<>\\/*#%,;:\t\n -=&01~"),
        *(word.encode() for word in ("9" * 30, "9" * 5000, "²", "-1", "null", "&#xD800;", "1e999")),
    ]
)


@pytest.mark.parametrize("name", SAMPLES)
@settings(max_examples=120)
@given(st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), PIECES), min_size=1, max_size=4))
def test_damage_raises_nothing_but_our_own_error(name, edits):
    data = SAMPLES[name]
    for place, length, piece in edits:
        start = int(place * len(data))
        data = data[:start] + piece + data[start + length :]
    with suppress(OrthotraceError):
        for entry in read_all(data, name):
            assert isinstance(entry, nx.Graph | FormatError)


def many(prefix):
    return " ".join(f"{prefix}{number}" for number in range(3000))


BEYOND_THE_LIMITS = {
    "graph6": ("~~HSAx??", "vertices are over the limit"),
    "sparse6": (":~~HSAx??", "vertices are over the limit"),
    "pajek": ("*Vertices 10000000000", "vertices are over the limit"),
    "dimacs": ("p tw 10000000000 0", "vertices are over the limit"),
    "planar_code": (b">>planar_code<<\0\0\0\xff\xff\xff\xff", "vertices are over the limit"),
    "counts": ("10000000000 3\n0 1\n1 2\n2 0", "vertices are over the limit"),
    "dot product": (f"graph {{ {{{many('a')}}} -- {{{many('b')}}} }}", "edges are over the limit"),
    "dot": ("graph " + "{" * 100_000, "nesting"),
    "gml": ("graph [" + " a [" * 100_000, "nesting"),
    "xml": ("<graphml>" + "<graph>" * 100_000, "nesting"),
    "json": ('{"nodes": ' + "[" * 100_000, "nesting"),
    "entities": ('<!DOCTYPE g [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><graphml/>', "entity def"),
}


@pytest.mark.parametrize("case", BEYOND_THE_LIMITS)
def test_a_refusal_costs_little_memory(case):
    content, message = BEYOND_THE_LIMITS[case]
    tracemalloc.start()
    try:
        with pytest.raises(FormatError, match=message):
            read(content)
        assert tracemalloc.get_traced_memory()[1] < 10_000_000
    finally:
        tracemalloc.stop()


def test_size_is_limited_on_disk_and_after_unpacking(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_BYTES", 1000)
    for data in (b"a b\n" * 300, gzip.compress(b"a b\n" * 300)):
        (tmp_path / "g").write_bytes(data)
        with pytest.raises(FormatError, match="larger than the limit"):
            read_graph(tmp_path / "g")


@pytest.mark.parametrize("name", TEXTS)
@pytest.mark.parametrize("limit", ["MAX_VERTICES", "MAX_EDGES"])
def test_every_reader_keeps_the_limits(name, limit, monkeypatch):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(FormatError, match="over the limit of 2"):
        read(TEXTS[name], name)
