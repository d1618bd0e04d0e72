"""The input graph, checked and turned into flat lists.

Vertices become 0, 1, 2, ... in the order of the input, and each edge becomes two darts. Time: O(n).

    >>> import networkx as nx
    >>> index_graph(nx.Graph(["ab", "bc"])).tail
    [0, 1, 1, 2]
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from numbers import Real
from typing import TYPE_CHECKING, Any, TypeAlias

from orthotrace.errors import ConditionError, DegreeError, LoopError
from orthotrace.graphs.darts import Dart, Vertex, edge_of, of_twins, twin
from orthotrace.names import Name, counted, listing, names_of, printable
from orthotrace.tracing import Edge

if TYPE_CHECKING:
    import networkx as nx

NxGraph: TypeAlias = "nx.Graph[Any]"
Flex = Mapping[tuple[Hashable, Hashable], int]
"""How many bends each of some edges takes for free."""


@dataclass
class Graph:
    """A simple graph of degree at most 3.

    Attributes:
        vertices: The user's vertex for each number.
        tail: The vertex that each dart leaves.
        labels: The text to show for the user's vertices that have a label.
        notices: Sentences about what was unusual in the input.
    """

    vertices: list[Hashable]
    tail: list[Vertex]
    labels: dict[Hashable, str] = field(default_factory=dict)
    notices: tuple[str, ...] = ()

    @cached_property
    def names(self) -> list[Name]:
        """What events call each vertex."""
        return names_of(self.vertices)

    @cached_property
    def head(self) -> list[Vertex]:
        """The vertex that each dart enters."""
        return of_twins(self.tail)

    @property
    def edges(self) -> range:
        """The numbers of the edges."""
        return range(len(self.tail) // 2)

    @property
    def forward(self) -> range:
        """The forward dart of each edge."""
        return range(0, len(self.tail), 2)

    @cached_property
    def darts(self) -> dict[tuple[Hashable, Hashable], Dart]:
        """Each dart, by the user's vertices at its tail and its head."""
        return {self.pair(d): d for d in range(len(self.tail))}

    def pair(self, dart: Dart) -> tuple[Hashable, Hashable]:
        """Return the user's vertices at a dart's tail and head."""
        return self.vertices[self.tail[dart]], self.vertices[self.head[dart]]

    def dart(self, edge: tuple[Hashable, Hashable]) -> Dart:
        """Return the dart from one of the user's vertices to another, or raise `ConditionError`."""
        ends = tuple(edge) if isinstance(edge, Iterable) else (edge,)
        if ends not in self.darts:
            raise ConditionError(
                printable(f"{'–'.join(map(str, ends))} is not an edge of the graph")
            )
        return self.darts[ends]

    def flexibilities(self, flex: Flex | None) -> list[int]:
        """Return each edge's flexibility, given those of the flexible ones."""
        found = [0] * len(self.edges)
        for edge, value in (flex or {}).items():
            found[edge_of(self.dart(edge))] = whole_count(edge, value)
        return found

    def ends(self, dart: Dart) -> Edge:
        """Return the names of a dart's tail and head."""
        return self.names[self.tail[dart]], self.names[self.tail[twin(dart)]]

    def shown(self, vertex: Vertex) -> str:
        """Return what a message calls a vertex: its name, and its label if that differs."""
        name = str(self.names[vertex])
        label = self.labels.get(self.vertices[vertex], name)
        return printable(name if label == name else f"{name} ({label})")


def whole_count(edge: tuple[Hashable, Hashable], value: object) -> int:
    """Return what the user gives as an edge's flexibility, if it is a count."""
    if not isinstance(value, Real) or value < 0 or value % 1 != 0:
        raise ConditionError(
            printable(f"the flexibility of {'–'.join(map(str, edge))} must be a whole number ")
            + f"of at least 0, not {value!r}"
        )
    return int(float(value))


def index_graph(source: NxGraph) -> Graph:
    """Return any networkx graph as a `Graph`, ignoring direction and repeated edges.

    Raises:
        LoopError: An edge joins a vertex to itself.
        DegreeError: A vertex has four or more neighbours.
    """
    vertices = list(source)
    number = {vertex: v for v, vertex in enumerate(vertices)}
    tail: list[Vertex] = []
    notices: tuple[str, ...] = ()
    suspect = source.is_directed() or source.is_multigraph()
    if suspect:
        tail, notices = _distinct_edges(source, number)
    else:
        for vertex, neighbours in source.adjacency():
            u = number[vertex]
            if len(neighbours) > 3 or vertex in neighbours:
                suspect = True
            for neighbour in neighbours:
                if (v := number[neighbour]) >= u:
                    tail += (u, v)
    attributes = source.nodes.items()
    labels = {v: str(data["label"]) for v, data in attributes if data.get("label") is not None}
    graph = Graph(vertices, tail, labels, notices)
    if suspect:
        _check_degrees(graph)
    return graph


def _distinct_edges(
    source: NxGraph, number: dict[Hashable, Vertex]
) -> tuple[list[Vertex], tuple[str, ...]]:
    """Return the darts of a directed graph or multigraph, and a notice if edges repeat."""
    seen: set[tuple[Vertex, Vertex]] = set()
    tail: list[Vertex] = []
    repeats: list[str] = []
    for a, b in source.edges():
        u, v = number[a], number[b]
        if (u, v) in seen or (v, u) in seen:
            repeats.append(printable(f"{a}–{b}"))
        else:
            seen.add((u, v))
            tail += (u, v)
    if not repeats:
        return tail, ()
    which = listing(dict.fromkeys(repeats), most=3)
    return tail, (f"Ignored {counted(len(repeats), 'repeated edge')}: {which} counted once.",)


def _check_degrees(graph: Graph) -> None:
    tail = graph.tail
    for u, v in zip(tail[::2], tail[1::2], strict=True):
        if u == v:
            raise LoopError(f"vertex {graph.shown(u)} has a loop, and loops cannot be drawn")
    degree = [0] * len(graph.vertices)
    for v in tail:
        degree[v] += 1
    if max(degree, default=0) > 3:
        v = next(v for v, count in enumerate(degree) if count > 3)
        neighbours = listing(graph.shown(tail[twin(d)]) for d, u in enumerate(tail) if u == v)
        raise DegreeError(
            f"vertex {graph.shown(v)} has degree {degree[v]}, and the most allowed is 3: "
            f"its neighbours are {neighbours}"
        )
