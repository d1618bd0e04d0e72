"""Shape costs of an inner R-node.

Each child is an S-node that turns some number of times for free, so its virtual edge is a flexible
edge of the skeleton. The reference edge stands for the rest of the graph. It closes the outer face,
so the turns that it takes are those that the component need not make: with flexibility 3 the
component lends one turn, with 2 it lends two, and with 1 three. We enter these costs under X, D and
L, although a shape that lends more may be what reaches them. Either face of the reference edge can
be outside, and the Bend-Counter prices both. The children's own bends are added to every shape.

The C shape leaves the reference edge straight. Its parent only wants it if it is among the
cheapest, so otherwise we call its cost infinite. L and C are erratum 1.

Time: O(size of the skeleton) once, then O(1) for each parent.

    >>> from orthotrace import trace
    >>> from orthotrace.examples import from_paths
    >>> run = trace(from_paths("a1b ac ad bc bd cd"), only=[LEMMA.label])
    >>> run[-1].costs
    ShapeCosts(x=2, d=2, l=inf, c=inf)
"""

import math

from orthotrace.bend_counter.structure.counter import build_counter
from orthotrace.bend_counter.structure.face_cost import face_cost
from orthotrace.bend_counter.structure.sharing import shared_answer, shared_counter
from orthotrace.bend_counter.structure.straight_edge import relied_on
from orthotrace.bend_counter.structure.update import set_flexibility
from orthotrace.graphs import NONE, Dart, edge_of, twin
from orthotrace.names import times
from orthotrace.preliminaries.skeleton import Skeleton
from orthotrace.preliminaries.spqr import Node, SpqrTree
from orthotrace.shapes.costs import MOST_TURNS, SHAPES, Shape, ShapeCosts, SpiralCosts, costs_text
from orthotrace.tracing import Cost, Edge, Event, Face, Place, Result, Trace, edge_text

LEMMA = Result(
    "le:shape-cost-set-inner-R",
    "Shape costs of an R-node",
    place=Place("Lemma 6.4", order=50),
    statement="The least cost of an inner R-component, and the most turns, up to 4, that it lends "
    "at that cost, take time linear in its skeleton at first, and constant time under each further "
    "root.",
    uses=("le:elbow", "th:bend-counter", "le:bend-counter-update", "le:shape-cost-set-S"),
    needs="an R-node with a virtual edge (a block that holds a subdivision of K4 and is not "
    "triconnected)",
    trust="proved",
)

REFERENCE_FLEXIBILITY = {Shape.X: 3, Shape.D: 2, Shape.L: 1, Shape.C: 1}
"""In the C shape the reference edge takes no bend, but only a change to 0 would cost O(n)."""


class ShapeTried(Event, result=LEMMA):
    """One shape is about to be priced, with each face of the reference edge outside."""

    node: str
    poles: Edge
    shape: Shape

    def says(self) -> str:
        state = f"may bend {times(4 - self.shape)} for free"
        state = "stays straight" if self.shape is Shape.C else state
        return (
            f"For the {self.shape.name} shape, the reference edge {edge_text(self.poles)} {state}."
        )


class RigidPriced(Event, result=LEMMA):
    """An R-node has a cost for each shape: its children's bends plus the cheaper face's."""

    node: str
    poles: Edge
    faces: tuple[Face, Face]
    by_face: tuple[tuple[Cost, Cost], ...]
    children: int
    costs: ShapeCosts

    def says(self) -> str:
        unpriced = " The C shape is not needed." * (self.costs.c == math.inf)
        return costs_text(self.node, self.costs) + unpriced

    def finding(self) -> tuple[object, object]:
        return f"{self.node} with poles {edge_text(self.poles)}", self.costs


class RigidTotals:
    """What an R-node keeps between roots.

    Attributes:
        name: The node's name, which is also that of its skeleton's scene.
        skeleton: The skeleton.
        counter: Its Bend-Counter. Every virtual edge is flexible in it, from the start.
        base: The bends inside the neighbours whose costs are known.
    """

    __slots__ = ("_relied_on", "base", "counter", "name", "skeleton")

    def __init__(self, tree: SpqrTree, node: Node, trace: Trace | None = None) -> None:
        self.name = node.name
        self.skeleton = Skeleton(tree, node)
        flex = [0] * len(node.darts)
        for dart in self.skeleton.link.values():
            flex[edge_of(dart)] = 1
        plane = self.skeleton.plane
        self.counter = (
            build_counter(plane, flex, trace, self.name) if trace else shared_counter(plane, flex)
        )
        self.base = 0
        self._relied_on: set[Dart] | None = None

    def take(self, link: Dart, child: SpiralCosts, trace: Trace | None = None) -> None:
        """Count the S-node behind a virtual edge."""
        self.base += child.base
        edge = edge_of(self.skeleton.link[link])
        set_flexibility(self.counter, edge, min(child.free, MOST_TURNS), trace)

    def by_face(self, dart: Dart, shape: Shape, trace: Trace | None = None) -> tuple[Cost, Cost]:
        """Return the skeleton's cost in a shape, with the dart's face or its twin's outside.

        The dart's edge must have the `REFERENCE_FLEXIBILITY` of that shape.
        """
        return self._outside(dart, shape, trace), self._outside(twin(dart), shape, trace)

    def _outside(self, dart: Dart, shape: Shape, trace: Trace | None) -> Cost:
        counter = self.counter
        face = counter.plane.face[dart]
        if shape >= Shape.L:
            alone = len(counter.faces.flexible[face]) == 1
            if alone and len(counter.plane.boundary[face]) == 3:
                return math.inf  # three or four bends on the two real edges of a triangle
            if shape is Shape.C and self._must_bend(dart):
                return math.inf
        straight = edge_of(dart) if shape is Shape.C else NONE
        return face_cost(counter, face, trace, straight, tried=edge_of(dart))

    def _must_bend(self, dart: Dart) -> bool:
        if self._relied_on is None:  # few skeletons ever ask
            self._relied_on = relied_on(self.counter)
        return dart in self._relied_on


def rigid_costs(
    totals: RigidTotals, link: Dart, parent: SpiralCosts | None, trace: Trace | None = None
) -> ShapeCosts:
    """Return the fewest bends of each shape. Give `parent` if the totals include it."""
    counter, dart = totals.counter, totals.skeleton.link[link]
    children = totals.base - (parent.base if parent else 0)
    by_face = shared_answer(counter, ("costs", dart), lambda: _try_shapes(totals, dart, trace))
    # cost(shape) = min(skeleton with f′ outside, with f″ outside) + Σ straight costs of children
    costs = ShapeCosts(*[min(pair) + children for pair in by_face])
    if trace:
        plane = counter.plane
        faces = plane.describe(plane.face[dart]), plane.describe(plane.behind[dart])
        priced = RigidPriced(
            totals.name, plane.graph.ends(dart), faces, tuple(by_face), children, costs
        )
        trace.add(priced, totals.name)
    return costs


def _try_shapes(totals: RigidTotals, dart: Dart, trace: Trace | None) -> list[tuple[Cost, Cost]]:
    """Return the skeleton's own cost in each shape, for both faces of the reference edge."""
    flexibility = totals.counter.flex[edge_of(dart)]
    by_face = [_try_shape(totals, dart, shape, trace) for shape in SHAPES[:3]]
    cheapest, straight = min(by_face[0]), (math.inf, math.inf)
    if min(by_face[2]) == cheapest:
        straight = _try_shape(totals, dart, Shape.C, trace)
    set_flexibility(totals.counter, edge_of(dart), flexibility)  # as it was
    return [*by_face, straight if min(straight) == cheapest else (math.inf, math.inf)]


def _try_shape(
    totals: RigidTotals, dart: Dart, shape: Shape, trace: Trace | None
) -> tuple[Cost, Cost]:
    """Give the reference edge the flexibility of a shape, and price its two faces."""
    if trace:
        poles = totals.skeleton.plane.graph.ends(dart)
        trace.enter(ShapeTried(totals.name, poles, shape), totals.name)
    set_flexibility(totals.counter, edge_of(dart), REFERENCE_FLEXIBILITY[shape], trace)
    costs = totals.by_face(dart, shape, trace)
    if trace:
        trace.leave()
    return costs
