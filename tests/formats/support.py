"""What the tests of the readers and writers share."""

import io
import shutil

import networkx as nx
import pytest
from hypothesis import strategies as st

from orthotrace import FormatError
from orthotrace.formats.reading import read_entries
from orthotrace.formats.source import Options

AWKWARD = [
    *(
        "New York",
        "a,b",
        "x;y",
        'say "hi"',
        "it's",
        "back\\slash",
        "end\\",
        "\\N",
        "#1",
        "50%",
        "%d",
    ),
    *("Köln", "Łódź", "Москва", "東京", "שלום", "<b>&amp;</b>", "]]>", "a--b", "a:n", "{x}", "[y]"),
    *("=1+1", "$x_1^2$", "~", "007", "7", "-1", "1.50", "node", "graph", "// no", "(0, 1)", "*"),
]


def read_all(content, name="input", notices=None, **options):
    """Return every entry of a file with this content."""
    data = content.encode() if isinstance(content, str) else content
    notify = (notices if notices is not None else []).append
    return list(read_entries(io.BytesIO(data), name, Options(**options), notify))


def read(content, name="input", notices=None, **options):
    (entry,) = read_all(content, name, notices, **options)
    if isinstance(entry, FormatError):
        raise entry
    return entry


def shape(graph):
    """Return the vertices and edges as text, in a form that compares as the graph does."""
    return {str(v) for v in graph}, {frozenset((str(u), str(v))) for u, v in graph.edges()}


def sketch(paths):
    """Return the shape of `a-b-c|d`: a path and a lone vertex."""
    graph = nx.Graph()
    for path in filter(None, paths.split("|")):
        nx.add_path(graph, path.split("-"))
    return shape(graph)


@st.composite
def graphs(draw, names=AWKWARD):
    """A tree of degree at most 3, with one more edge where it fits, and perhaps lone vertices."""
    vertices = draw(st.lists(st.sampled_from(names), min_size=3, max_size=10, unique=True))
    graph = nx.empty_graph(vertices)
    joined = draw(st.integers(3, len(vertices)))
    for index in range(1, joined):
        free = [v for v in vertices[:index] if graph.degree(v) < 3]
        graph.add_edge(draw(st.sampled_from(free)), vertices[index])
    first, *_, last = (v for v in graph if graph.degree(v) == 1)
    graph.add_edge(first, last)
    return graph


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")
