"""The Bend-Counter, for any triconnected cubic planar graph.

Such a graph has one embedding up to the choice of the outer face. Solving a flow for each choice
would take more than quadratic time. The Bend-Counter is built once, on one embedding, and knows
how the terms of the cost formula change under every other. Time: O(n) to build, O(1) to ask.

    >>> import networkx as nx
    >>> counter = BendCounter(nx.complete_graph("abcd"), flex={("a", "b"): 4, ("a", "d"): 2})
    >>> counter.cost("abc"), counter.case("abc")
    (1, '2.b.i*')
"""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from numbers import Integral

from orthotrace.bend_counter.setting import ByFace, flexibilities, setting
from orthotrace.bend_counter.structure.counter import build_counter, color_tree
from orthotrace.bend_counter.structure.face_cost import face_cost
from orthotrace.bend_counter.structure.flexibility_query import face_flexibility
from orthotrace.bend_counter.structure.update import set_flexibility
from orthotrace.errors import ConditionError
from orthotrace.graphs import EdgeId, FaceId, NxGraph, edge_of, twin
from orthotrace.names import listing, printable
from orthotrace.preliminaries.conditions import triconnected_cubic
from orthotrace.shapes.costs import MOST_TURNS
from orthotrace.tracing import Event, Face, Place, Result, Trace

THEOREM = Result(
    "th:bend-counter",
    "The Bend-Counter",
    section=3,
    place=Place("Theorem 3.2", order=6),
    statement="A triconnected cubic planar graph with flexible edges has a data structure, built "
    "in linear time, that gives the least cost of a drawing with any outer face in constant time.",
    uses=("le:bend-counter_computation", "le:min-bend-constant-time", "le:bend-counter-update"),
    example="prism",
    cubic=True,
)


@dataclass(frozen=True, slots=True)
class FacesCompared(Event, result=THEOREM):
    """Every face has been priced as the outer one."""

    costs: tuple[tuple[Face, int], ...]

    def says(self) -> str:
        face, cost = min(self.costs, key=lambda pair: pair[1])
        return f"Of the {len(self.costs)} faces, none costs less outside than {face}, at {cost}."


class BendCounter:
    """The least cost of a triconnected cubic planar graph with any face outside.

    An edge's bends are free up to its flexibility, and each further one costs 1.

    Args:
        graph: A triconnected cubic planar graph.
        flex: The flexibility of each flexible edge. More than 4 counts as 4.
        trace: A recorder for the construction and for every later call.

    Raises:
        OrthotraceError: The graph is not of that kind, or `flex` does not fit it.
    """

    def __init__(
        self,
        graph: NxGraph,
        flex: Mapping[tuple[Hashable, Hashable], int] | None = None,
        *,
        trace: Trace | None = None,
    ) -> None:
        plane = triconnected_cubic(graph)
        vertex = [plane.graph.vertices[v] for v in plane.tail]
        self._edges = {(vertex[d], vertex[twin(d)]): edge_of(d) for d in range(len(vertex))}
        self._cycles = [tuple(vertex[d] for d in darts) for darts in plane.boundary]
        self._faces = {frozenset(cycle): f for f, cycle in enumerate(self._cycles)}
        flexibilities = [0] * len(plane.graph.edges)
        for edge, value in (flex or {}).items():
            flexibilities[self._edge(edge)] = _checked(edge, value)
        self._trace = trace
        self._counter = build_counter(plane, flexibilities, trace)

    @property
    def faces(self) -> list[tuple[Hashable, ...]]:
        """Each face's vertices, in order around it."""
        return list(self._cycles)

    def cost(self, face: Iterable[Hashable]) -> int:
        """Return the least cost with this face outside. Its vertices may come in any order."""
        return face_cost(self._counter, self._face(face), self._trace)

    def costs(self) -> dict[tuple[Hashable, ...], int]:
        """Return the cost of every face."""
        costs = [face_cost(self._counter, f, self._trace) for f in range(len(self._cycles))]
        if self._trace:
            describe = self._counter.plane.describe
            self._trace.add(FacesCompared(tuple((describe(f), c) for f, c in enumerate(costs))))
        return dict(zip(self._cycles, costs, strict=True))

    def case(self, face: Iterable[Hashable]) -> str:
        """Return the case of the definition of flex(f) that applies, such as `"3.b.iii.gamma"`."""
        return face_flexibility(self._counter, self._face(face), self._trace)[0]

    def flexibility(self, face: Iterable[Hashable]) -> int:
        """Return flex(f), from 0 to 4."""
        return face_flexibility(self._counter, self._face(face), self._trace)[1]

    def set_flex(self, edge: tuple[Hashable, Hashable], flexibility: int) -> None:
        """Change an edge's flexibility: in O(1), or in O(n) if the old or the new one is 0."""
        number, value, counter = self._edge(edge), _checked(edge, flexibility), self._counter
        if value and counter.flex[number]:
            set_flexibility(counter, number, value, self._trace)
        elif value != counter.flex[number]:
            counter.flex[number] = value
            self._counter = color_tree(counter.tree, counter.flex, self._trace)

    def _edge(self, edge: tuple[Hashable, Hashable]) -> EdgeId:
        ends = tuple(edge) if isinstance(edge, Iterable) else edge
        if ends not in self._edges:
            raise ConditionError(f"{printable(edge)} is not an edge of the graph")
        return self._edges[ends]

    def _face(self, face: Iterable[Hashable]) -> FaceId:
        vertices = list(face)
        found = self._faces.get(frozenset(vertices))
        if found is None:
            raise ConditionError(f"no face has just the vertices {printable(listing(vertices))}")
        return found


def _checked(edge: object, flexibility: object) -> int:
    if not isinstance(flexibility, Integral) or flexibility < 0:
        raise ConditionError(
            f"the flexibility of {printable(edge)} must be a whole number of at least 0, "
            f"not {flexibility!r}"
        )
    return min(int(flexibility), MOST_TURNS)


def run(graph: NxGraph, trace: Trace | None = None) -> ByFace[int]:
    """Return the least cost with each face outside."""
    given = setting(graph)
    costs = BendCounter(graph, flexibilities(graph), trace=trace).costs()
    return given.each_face(lambda face: costs[given.vertices(face)])
