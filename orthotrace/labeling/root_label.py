"""The label b(e): the fewest bends with the edge e on the outer face.

Root the tree at e. The outer face runs along e and then around the root's child, and turns four
times. So either e is straight and the child makes four turns, or e bends and the child makes three.

- A P-node makes them as a C or an L.
- An S-node makes them at its joints, the two ends of e included. All its edges get one label.
- An R-node has e in its skeleton, so the Bend-Counter prices the two faces of e. A triangle of real
  edges would need two bends on one edge. That rules out the triangle, but not the other face.

Time: O(1) for each edge.

    >>> round_label(SeriesTotals(edges=3, vertices=3))  # a triangle
    (1, 1)
"""

import math

from orthotrace.bend_counter.structure.counter import Counter
from orthotrace.bend_counter.structure.face_cost import face_cost
from orthotrace.bend_counter.structure.sharing import shared_answer
from orthotrace.graphs import Dart, FaceId, Graph, edge_of
from orthotrace.labeling.rigid_costs import RigidTotals
from orthotrace.labeling.series_costs import SeriesTotals
from orthotrace.shapes.costs import ShapeCosts, SpiralCosts
from orthotrace.tracing import Cost, Edge, Event, Place, Result, Trace, cost_text, edge_text

LEMMA = Result(
    "le:b(e)",
    "The label of an edge",
    place=Place("Lemma 6.5", order=51),
    statement="The fewest bends b(e) with the root edge e on the outer face, and at most one on an "
    "edge, take time linear in the skeleton of the root's child at first, and constant time for "
    "each further edge.",
    uses=(
        "le:elbow",
        "le:shape-cost-set-P",
        "le:shape-cost-set-S",
        "le:shape-cost-set-inner-R",
        "th:bend-counter",
    ),
    needs="a cycle",
    trust="proved",
)


class EdgeLabeled(Event, result=LEMMA):
    """An edge has its label: the cheaper of two options."""

    edge: Edge
    node: str
    options: tuple[tuple[str, Cost], ...]
    label: Cost

    def says(self) -> str:
        options = " or ".join(f"{cost_text(cost)} {what}" for what, cost in self.options)
        sentence = f"b({edge_text(self.edge)}) = {cost_text(self.label)}: it costs {options}."
        if all(cost != math.inf for _, cost in self.options):
            return sentence
        if self.node.startswith("R"):
            return (
                f"{sentence} An outer triangle needs 4 bends, and an edge may have only one: hence "
                "∞."
            )
        return f"{sentence} For ∞, a chain runs out of real edges to bend."

    def finding(self) -> tuple[object, object]:
        return self.edge, self.label


def round_label(totals: SeriesTotals) -> tuple[Cost, Cost]:
    """Return the costs with a real edge of an S-node straight, and with it bent."""
    rest = SpiralCosts(totals.base, totals.vertices + totals.lent, totals.edges - 1)
    # b(e) = min{ b⁴(μ), b³(μ) + 1 }
    return rest[4], rest[3] + 1


def bundle_label(costs: ShapeCosts) -> tuple[Cost, Cost]:
    """Return the costs with the real edge of a P-node straight, and with it bent."""
    # b(e) = min(the cost of the C shape, the cost of the L shape + 1)
    return costs.c, costs.l + 1


def label_edges(
    labels: list[Cost],
    graph: Graph,
    node: str,
    darts: list[Dart],
    costs: tuple[Cost, Cost],
    trace: Trace | None = None,
) -> None:
    """Label the real edges of an S- or P-node, given their costs straight and bent."""
    label = min(costs)
    for d in darts:
        labels[edge_of(d)] = label
        if trace:
            options = tuple(zip(("straight", "with a bend"), costs, strict=True))
            trace.add(EdgeLabeled(graph.ends(d), node, options, label))


def outer_cost(totals: RigidTotals, face: FaceId, trace: Trace | None = None) -> Cost:
    """Return the bends of the whole block with a face of an R-node's skeleton outside."""
    return _skeleton_cost(totals.counter, face, trace) + totals.base


def _skeleton_cost(counter: Counter, face: FaceId, trace: Trace | None) -> Cost:
    if len(counter.plane.boundary[face]) == 3 and not counter.faces.total[face]:
        return math.inf
    return face_cost(counter, face, trace)


def label_rigid(labels: list[Cost], totals: RigidTotals, trace: Trace | None = None) -> None:
    """Label the real edges of an R-node."""
    plane, real = totals.skeleton.plane, totals.skeleton.real
    if trace:  # the scene began with a flexibility of 1 on each virtual edge
        scene = trace.scenes[totals.name]
        trace.define(plane.scene(scene.name, scene.title, scene.outer, totals.counter.flex))
    counter, faces = totals.counter, range(len(plane.boundary))
    own = shared_answer(
        counter, ("faces",), lambda: [_skeleton_cost(counter, f, trace) for f in faces]
    )
    costs = [cost + totals.base for cost in own]
    for dart, flexibility in zip(plane.graph.forward, counter.flex, strict=True):
        if not flexibility:
            left, right = plane.face[dart], plane.behind[dart]
            # b(e) = min{ c(f′), c(f″) } + Σ b⁰(ν)
            labels[edge_of(real[dart])] = label = min(costs[left], costs[right])
            if trace:
                options = tuple(
                    (f"with {plane.describe(f)} outside", costs[f]) for f in (left, right)
                )
                trace.add(EdgeLabeled(plane.graph.ends(dart), totals.name, options, label))
