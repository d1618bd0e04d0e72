"""One Bend-Counter for many equal skeletons.

A large graph can have a quarter of a million tiny R-nodes, but only a few different ones. Updates
touch just the flexibilities and their sums, so all else is built once and shared. That takes a
third off the memory of such a graph. A shared counter knows no vertex names, so a trace cannot
use it.
"""

from dataclasses import replace
from functools import lru_cache

from orthotrace.bend_counter.structure.counter import Counter, build_counter
from orthotrace.graphs import Dart, Graph, PlaneGraph, Vertex

MOST_EDGES = 12


def shared_counter(plane: PlaneGraph, flex: list[int]) -> Counter:
    """Return what `build_counter` returns, but for the names of the vertices."""
    if len(flex) > MOST_EDGES:
        return build_counter(plane, flex)
    model = _model(tuple(plane.tail), tuple(plane.after), tuple(flex))
    return replace(model, flex=flex, faces=replace(model.faces, total=model.faces.total.copy()))


@lru_cache(maxsize=512)
def _model(tail: tuple[Vertex, ...], after: tuple[Dart, ...], flex: tuple[int, ...]) -> Counter:
    graph = Graph(list(range(len(tail) // 3)), list(tail))
    return build_counter(PlaneGraph(graph, list(after)), list(flex))
