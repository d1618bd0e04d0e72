"""The cost of a reference embedding.

No non-trivial 3-extrovert cycle touches the outer face, so D_f is empty, and Theorem 5.1 gives the
formula. Each demanding cycle pays for one bend, and the outer face pays for four, less the flex(f)
that its flexible edges take. Only cycles that touch the outer face can overlap, so here all the
non-trivial demanding cycles count.

    >>> from orthotrace.examples import example
    >>> run(example("prism"))
    5
"""

from orthotrace.baseline.flow import best_shape
from orthotrace.bend_counter.definitions.embedded import Embedded, Named, reference_embedding
from orthotrace.bend_counter.definitions.rings import ring_around
from orthotrace.graphs import NxGraph, edge_of, twin
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.tracing import Event, Face, Place, Result, Trace, edge_text

COROLLARY = Result(
    "co:min-bend-ref-embedding",
    "The cost of a reference embedding",
    place=Place("Corollary 5.1", order=25),
    statement="A reference embedding with outer face f costs |D| + 4 − min(4, flex(f)), where D "
    "holds its non-trivial demanding cycles.",
    uses=("th:fixed-embedding-min-bend", "le:ref-embedding"),
    example="cycle-family",
    cubic=True,
    checks=True,
    trust="proved",
)


class ReferencePriced(Event, result=COROLLARY):
    """The formula agrees with the flow. flex(f) is the least of the bounds."""

    outer: Face
    demanding: tuple[Named, ...]
    bounds: tuple[tuple[str, int], ...]
    flexibility: int
    cost: int

    def says(self) -> str:
        return (
            f"With {self.outer} outside, the cost is {len(self.demanding)} + 4 − "
            f"{self.flexibility} = {self.cost}, and minimum-cost flow finds the same."
        )


def flexibility_bounds(embedded: Embedded) -> list[tuple[str, int]]:
    """Return each bound on the flexibility of the outer face, with its reason."""
    plane, flex, outer = embedded.plane, embedded.given.flex, embedded.outer
    total = sum(flex[edge_of(d)] for d in plane.boundary[outer])
    bounds = [("the outer bends", 4), ("the flexibility on the face", total)]
    for d in plane.boundary[outer]:
        if not flex[edge_of(d)]:
            continue
        behind = plane.behind[d]
        cycles = embedded.demanding(embedded.extrovert, behind)
        x = sum(flex[edge_of(other)] for other in plane.boundary[behind] if other != twin(d))
        x += sum(outer not in ring.faces for ring in cycles)
        bounds.append((f"G − {edge_text(plane.graph.ends(d))}", 2 + total - flex[edge_of(d)] + x))
    for v in (plane.tail[d] for d in plane.boundary[outer] if total > 3):
        if embedded.by_extrovert_rule(ring_around(plane, frozenset(plane.tail) - {v})).demanding:
            bounds.append((f"G − {plane.graph.names[v]}", 3))
    return bounds


def run(graph: NxGraph, trace: Trace | None = None) -> int:
    """Return the cost of a reference embedding.

    It colours the cycles by the rule itself, takes flex(f) as the least of the four bounds, and
    checks the sum against a minimum-cost flow.
    """
    embedded = reference_embedding(graph, needs_cycle=False)
    demanding, bounds = embedded.demanding(embedded.extrovert), flexibility_bounds(embedded)
    flexibility = min(bound for _, bound in bounds)
    # c(G_f) = |D(G_f)| + 4 − min{4, flex(f)}
    cost = len(demanding) + 4 - flexibility
    if cost != (true := best_shape(embedded.plane, embedded.outer, embedded.given.flex).cost):
        raise ClaimError(f"the formula gives the cost {cost}, and minimum-cost flow {true}")
    if trace:
        face, cycles = embedded.face(embedded.outer), embedded.all_named(demanding)
        event = ReferencePriced(face, cycles, tuple(bounds), flexibility, cost)
        trace.add(event, embedded.show(trace))
    return cost
