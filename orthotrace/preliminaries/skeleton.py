"""The skeleton of an R-node, as a plane graph with numbers of its own. Time: O(its size)."""

from array import array
from collections.abc import Sequence
from functools import cached_property

from orthotrace.graphs import Dart, Graph, PlaneGraph, Vertex
from orthotrace.names import Name
from orthotrace.preliminaries.spqr import Node, SpqrTree


class _Part(Graph):
    """Some vertices of a graph, which keep the names that they have there."""

    def __init__(self, whole: Graph, members: list[Vertex], tail: list[Vertex]) -> None:
        super().__init__([whole.vertices[v] for v in members], tail)
        self._whole, self._members = whole, members

    @cached_property
    def names(self) -> list[Name]:
        return [self._whole.names[v] for v in self._members]


class Skeleton:
    """A triconnected cubic plane graph whose darts stand for darts of the whole graph.

    Attributes:
        plane: The skeleton itself.
        real: For each of its darts, the dart of the whole graph that starts the same way.
        link: Its own dart for each of the node's links.
    """

    __slots__ = ("link", "plane", "real")

    def __init__(self, tree: SpqrTree, node: Node) -> None:
        whole, mate = tree.plane, tree.mate
        self.link: dict[Dart, Dart] = {}
        self.real: Sequence[Dart]
        if 3 * len(whole.graph.vertices) == 2 * len(node.darts):  # it is the whole graph
            self.plane, self.real = whole, range(len(mate))
            return
        self.real = array("i", [dart for d in node.darts for dart in (d, mate[d])])
        own = {dart: d for d, dart in enumerate(self.real)}
        number: dict[Vertex, Vertex] = {}
        tail = [number.setdefault(whole.tail[dart], len(number)) for dart in self.real]
        # Around a face, a dart is followed by the next one clockwise from its twin.
        after = [own[whole.clockwise(mate[dart])] for dart in self.real]
        self.plane = PlaneGraph(_Part(whole.graph, list(number), tail), after)
        self.link = {dart: own[dart] for dart in node.links}
