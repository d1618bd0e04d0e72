"""Named example graphs."""

from collections.abc import Callable
from dataclasses import dataclass

import networkx as nx

from orthotrace.errors import OrthotraceError
from orthotrace.preliminaries.graph import NxGraph


@dataclass(frozen=True)
class Example:
    """A graph with a name and a reason to look at it."""

    name: str
    about: str
    build: Callable[[], NxGraph]


def from_paths(paths: str) -> NxGraph:
    """Return the union of some paths of one-letter vertices: `a1b` is the path a–1–b."""
    graph: NxGraph = nx.Graph()
    for path in paths.split():
        nx.add_path(graph, path)
    return graph


EXAMPLES = {
    e.name: e
    for e in (
        Example("k4", "The one graph that needs two bends on an edge", lambda: nx.complete_graph(4)),
        Example("prism", "Two triangles, joined", lambda: from_paths("abca xyzx ax by cz")),
        Example("theta", "Three paths between two vertices", lambda: from_paths("u123v u4v u5v")),
        Example("dodecahedron", "Twelve pentagons", nx.dodecahedral_graph),
        Example("tutte", "The Tutte graph", nx.tutte_graph),
        Example(
            "tour",
            "A small graph that meets every phase of the algorithm",
            lambda: from_paths("abca xyzx ax by cp p1q p2q qz 1t tuvt"),
        ),
    )
}


def example(name: str) -> NxGraph:
    """Return a fresh copy of the example graph with this name."""
    if name not in EXAMPLES:
        raise OrthotraceError(f"no example is called {name!r}; `orthotrace examples` lists them")
    return EXAMPLES[name].build()
