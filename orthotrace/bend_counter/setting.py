"""The input of Section 5: a triconnected cubic graph, its flexibilities, and perhaps a face.

A networkx graph carries all three. An edge's flexibility is its attribute `flex`, and the graph's
attribute `outer` holds the vertices of the outer face.

    >>> import networkx as nx
    >>> given = setting(with_choices(nx.complete_graph("abcd"), {("a", "b"): 3}, outer="abc"))
    >>> given.flex, sorted(given.plane.describe(given.outer).start)
    ([3, 0, 0, 0, 0, 0], ['a', 'b', 'c'])
"""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import TypeVar

from orthotrace.errors import ConditionError
from orthotrace.graphs import FaceId, NxGraph, PlaneGraph, dart_of
from orthotrace.names import listing, printable
from orthotrace.preliminaries.conditions import triconnected_cubic
from orthotrace.shapes.costs import MOST_TURNS
from orthotrace.tracing import Trace

Value = TypeVar("Value")
Flex = Mapping[tuple[Hashable, Hashable], int]
ByFace = dict[tuple[Hashable, ...], Value]
"""An answer for some faces, each given by its vertices."""

SCENE = "G"
"""What a trace calls the graph in its reference embedding, unless it is a skeleton."""


@dataclass(frozen=True)
class Setting:
    """A triconnected cubic plane graph, each edge's flexibility, and the chosen face, if any."""

    plane: PlaneGraph
    flex: list[int]
    outer: FaceId | None

    @property
    def faces(self) -> Iterable[FaceId]:
        """The chosen face, or else all."""
        return range(len(self.plane.boundary)) if self.outer is None else [self.outer]

    def vertices(self, face: FaceId) -> tuple[Hashable, ...]:
        """Return the user's vertices around a face."""
        plane = self.plane
        return tuple(plane.graph.vertices[plane.tail[d]] for d in plane.boundary[face])

    def each_face(self, answer: Callable[[FaceId], Value]) -> ByFace[Value]:
        """Return an answer for the chosen face, or else for all."""
        return {self.vertices(face): answer(face) for face in self.faces}

    def show(self, trace: Trace, outer: FaceId) -> str:
        """Return the name of a scene with this face outside."""
        flexible = [dart_of(edge) for edge, flex in enumerate(self.flex) if flex]
        title = f"G, with {self.plane.describe(outer)} outside" + "; flexible edges dashed" * bool(
            flexible
        )
        return trace.define(self.plane.scene(f"G{outer + 1}", title, outer, flexible))


def with_choices(
    graph: NxGraph, flex: Flex | None = None, outer: Iterable[Hashable] | None = None
) -> NxGraph:
    """Return a copy of a graph that carries these flexibilities and this outer face."""
    copy = graph.copy()
    for (u, v), value in (flex or {}).items():
        u, v = (u, v) if copy.has_edge(u, v) else (v, u)
        if not copy.has_edge(u, v):
            raise ConditionError(printable(f"{v}–{u} has a flexibility, but it is not an edge"))
        for data in copy[u][v].values() if copy.is_multigraph() else [copy[u][v]]:
            data["flex"] = value
    if outer is not None:
        copy.graph["outer"] = tuple(outer)
    return copy


def flexibilities(graph: NxGraph) -> dict[tuple[Hashable, Hashable], int]:
    """Return the flexibilities that a graph's edges carry. More than 4 counts as 4."""
    found = {}
    for u, v, data in graph.edges(data=True):
        if (value := data.get("flex")) is None:
            continue
        if not isinstance(value, Real) or value < 0 or value % 1 != 0:
            raise ConditionError(
                printable(f"the flexibility of {u}–{v} must be a whole number of at least 0, ")
                + f"not {value!r}"
            )
        found[u, v] = int(float(value)) if value < MOST_TURNS else MOST_TURNS
    return found


def setting(graph: NxGraph) -> Setting:
    """Return what a graph carries, or raise an error that names the condition it does not meet."""
    plane, given = triconnected_cubic(graph), flexibilities(graph)
    ends = [plane.graph.vertices[v] for v in plane.tail]
    pairs = zip(ends[::2], ends[1::2], strict=True)
    flex = [given.get((u, v), given.get((v, u), 0)) for u, v in pairs]
    if "outer" not in graph.graph:
        return Setting(plane, flex, None)
    chosen = list(graph.graph["outer"])
    for face, darts in enumerate(plane.boundary):
        if {ends[d] for d in darts} == set(chosen):
            return Setting(plane, flex, face)
    raise ConditionError(f"no face has just the vertices {printable(listing(chosen))}")
