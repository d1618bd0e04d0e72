"""The bends of the reference edge tell the shape of the component.

Close a P- or R-component with an edge e between its poles, and draw it with e outside. The outer
cycle needs four corners. If e has k bends, then at least 4 − k corners lie on the component's outer
side. Make these the corners of a rectangle, with e leaving both poles straight on. The outer side
then turns 4 − k times, and the inner side two times less.

| Bends of e | Turns of the sides | Shape | Property |
|---|---|---|---|
| 0 | 4 and 2 | C | (d) |
| 1 | 3 and 1 | L | (c) |
| 2, or fewer at first | 2 and 0 | D | (a) |
| 3 | 1 and 1 | X | (b) |

No other edge gains a bend, as the corners were there already.

Property (b) needs a condition that the paper omits. An X has a convex corner on each side, and the
three bends of e provide none on the inner side. If that side has no corner, then the outer side has
two, e did not need its third bend, and the shape is D. We call this (b*).

    >>> from orthotrace.examples import from_paths
    >>> print(run(from_paths("uv u1v u2v")))
    (d) With u–v straight, the rest had 4 bends. It becomes C-shaped with 4, and u–v gets 0.
    (a) With u–v straight, the rest had 4 bends. It becomes D-shaped with 1, and u–v gets 2.
    (c) With 1 bend on u–v, the rest had 2 bends. It becomes L-shaped with 2, and u–v gets 1.
    (a) With 1 bend on u–v, the rest had 2 bends. It becomes D-shaped with 1, and u–v gets 2.
    (a) With 2 bends on u–v, the rest had 1 bend. It becomes D-shaped with 1, and u–v gets 2.
    (b) With 3 bends on u–v, the rest had 0 bends. It becomes X-shaped with 0, and u–v gets 3.
"""

from collections.abc import Hashable
from dataclasses import dataclass, replace

from orthotrace.baseline.embeddings import first_embedding
from orthotrace.baseline.flow import TurnLimit, best_shape
from orthotrace.errors import ConditionError
from orthotrace.graphs import Dart, NxGraph, PlaneGraph, Representation, dart_of, edge_of, twin
from orthotrace.names import counted
from orthotrace.preliminaries.claims import ClaimError, biconnected, designated_edge
from orthotrace.preliminaries.components import Component, components
from orthotrace.preliminaries.extrovert_cycles import has_degree_2
from orthotrace.preliminaries.spqr import Kind
from orthotrace.shapes.bent_graph import BentGraph
from orthotrace.shapes.contours import Contour
from orthotrace.shapes.costs import Shape
from orthotrace.shapes.representative_shapes import shape_of
from orthotrace.tracing import Edge, Event, Place, Result, Trace, edge_text

LEMMA = Result(
    "le:shapes",
    "From the reference edge's bends to a shape",
    place=Place("Lemma 4.6", order=17),
    statement="Join the poles of a P- or R-component by an external edge e, and draw the result. "
    "With no more bends on any other edge, the component can be redrawn (a) D-shaped if e has at "
    "most two bends, (b) X-shaped if e has three and each side has a corner, (c) L-shaped if e "
    "has one, and (d) C-shaped if e has none.",
    uses=("th:RN03",),
    example="diamond",
    checks=True,
    trust="sketched",
)

CASES = {"a": Shape.D, "b": Shape.X, "b*": Shape.D, "c": Shape.L, "d": Shape.C}


def _with(edge: Edge, bends: int) -> str:
    text = edge_text(edge)
    return f"With {counted(bends, 'bend')} on {text}" if bends else f"With {text} straight"


class ReferenceEdgeBent(Event, result=LEMMA):
    """A drawing to start from. `rest` counts the bends of the component."""

    edge: Edge
    bends: int
    rest: int

    def says(self) -> str:
        rest = counted(self.rest, "bend")
        return f"{_with(self.edge, self.bends)}, the rest of this embedding needs {rest}."


class ComponentReshaped(Event, result=LEMMA):
    """One property has been applied.

    Attributes:
        case: The property, `a` to `d`, or `b*` where (b) does not hold as printed.
        edge: The edge between the poles.
        bends: Its bends at first.
        before: The component's bends at first.
        after: Its bends now.
        sides: The edges of its outer side and of its inner side.
    """

    case: str
    edge: Edge
    bends: int
    before: int
    after: int
    sides: tuple[tuple[Edge, ...], ...]

    def says(self) -> str:
        why = ", but no corner on its inner side for an X" * (self.case == "b*")
        shape = CASES[self.case]
        return (
            f"({self.case}) {_with(self.edge, self.bends)}, the rest had "
            f"{counted(self.before, 'bend')}{why}. It becomes {shape.name}-shaped with "
            f"{self.after}, and {edge_text(self.edge)} gets "
            f"{4 - shape}."
        )


@dataclass(frozen=True)
class Reshapings:
    """Each use of a property."""

    steps: tuple[ComponentReshaped, ...]

    def __str__(self) -> str:
        return "\n".join(step.says() for step in self.steps)


def reshaped(bent: BentGraph, dart: Dart, component: Component, shape: Shape) -> Representation:
    """Return the graph with the component in a shape, and no more bends on any of its edges."""
    plane, edge = bent.plane, edge_of(dart)
    side = Contour.along(plane, bent.outer, component.edges, component.kind)
    limits = [TurnLimit.bends(dart, shape - 4), *side.limits(component.kind, shape, shape)]
    bends = (*bent.bends[:edge], 4 - shape, *bent.bends[edge + 1 :])
    drawn = replace(bent, bends=bends).drawn(limits)
    if drawn is None or shape_of(plane, drawn, component) is not shape:
        raise ClaimError(f"with these bends, {component.name} cannot be {shape.name}-shaped")
    return drawn


def _closing_edge(plane: PlaneGraph, edge: tuple[Hashable, Hashable] | None) -> Dart:
    """Return an edge that lies in no 2-edge cut, as its dart on the larger of its faces."""
    darts = range(len(plane.tail))
    for dart in darts[::2] if edge is None else [dart_of(designated_edge(plane.graph, edge))]:
        across = [plane.behind[d] for d in plane.boundary[plane.face[dart]]]
        if across.count(plane.behind[dart]) == 1:
            return max(dart, twin(dart), key=lambda d: len(plane.boundary[plane.face[d]]))
    raise ConditionError(
        "this result needs an edge between the poles of a P- or R-component, "
        "which is one whose removal leaves the graph biconnected"
    )


def run(
    graph: NxGraph, trace: Trace | None = None, edge: tuple[Hashable, Hashable] | None = None
) -> Reshapings:
    """Apply every property to the graph less one edge (the first that fits).

    It takes an edge whose removal leaves the graph biconnected. It draws one embedding with 0 to 3
    bends on that edge, and redraws each with the shape that the lemma promises.
    """
    indexed = biconnected(graph)
    plane = first_embedding(indexed)
    dart = _closing_edge(plane, edge)
    component, ends = components(indexed, edge_of(dart))[0], indexed.ends(dart_of(edge_of(dart)))
    faces = plane.face[dart], plane.behind[dart]
    sides = [Contour.along(plane, f, component.edges, Kind.RIGID).darts for f in faces]
    named = tuple(tuple(map(indexed.ends, side)) for side in sides)
    steps = []
    for bends, cases in enumerate((["d", "a"], ["c", "a"], ["a"], ["b"])):
        start = best_shape(plane, faces[0], limits=[TurnLimit.bends(dart, -bends)])
        bent, rest = BentGraph.of(plane, faces[0], start), start.cost - bends
        if bends == 3 and not any(
            bent.bends[edge_of(d)] or has_degree_2(plane, d) for d in sides[1]
        ):
            cases = ["b*"]
        if trace:
            trace.enter(
                ReferenceEdgeBent(ends, bends, rest), bent.show(trace, start.representation)
            )
        for case in cases:
            drawn = reshaped(bent, dart, component, CASES[case])
            after = drawn.bends - abs(drawn.turns_along(dart))
            steps.append(ComponentReshaped(case, ends, bends, rest, after, named))
            if trace:
                trace.add(steps[-1], bent.show(trace, drawn))
        if trace:
            trace.leave()
    return Reshapings(tuple(steps))
