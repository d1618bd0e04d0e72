"""Which 3-introvert cycles are demanding.

φ(C) is called demanding if some outer face makes it a demanding 3-extrovert cycle. Its children are
then the siblings of C and φ of the parent of C, with the colours that they have already. So the
definition of "demanding" can be read off in the reference embedding:

1. φ(C) has no flexible edge, and runs along no green path of a sibling of C;
2. it runs along no green path of φ of the parent, if the parent is not the root.

    >>> from orthotrace.examples import example
    >>> run(example("prism"))
    {'φ(C1)': True}
"""

from orthotrace.bend_counter.definitions.embedded import Embedded, Named, reference_embedding
from orthotrace.bend_counter.definitions.rings import Ring
from orthotrace.graphs import NxGraph
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.tracing import Edge, Event, Place, Result, Trace, edge_text

LEMMA = Result(
    "le:demanding-3-introvert-charact",
    "When an introvert cycle is demanding",
    place=Place("Lemma 5.11", order=35),
    statement="φ(C) is demanding exactly if it has no flexible edge, and contains no green contour "
    "path of a sibling of C or of φ of the parent of C.",
    uses=("le:extrovert-extrovert-coloring", "le:extrovert-introvert-coloring"),
    example="cycle-family",
    cubic=True,
    checks=True,
    trust="proved",
)


class CriterionTested(Event, result=LEMMA):
    """A 3-introvert cycle is demanding unless a flexible edge or another cycle serves it."""

    cycle: Named
    flexible: tuple[Edge, ...]
    green: tuple[Named, ...]

    @property
    def demanding(self) -> bool:
        """Whether both conditions hold."""
        return not (self.flexible or self.green)

    def says(self) -> str:
        if self.demanding:
            return f"{self.cycle} meets both conditions, and is demanding when turned inside out."
        why = (
            f"has the flexible edge {edge_text(self.flexible[0])}"
            if self.flexible
            else f"runs along a green path of {self.green[0]}"
        )
        return f"{self.cycle} {why}, and no outer face makes it demanding."


def criterion(embedded: Embedded, ring: Ring) -> CriterionTested:
    """Return what the two conditions find on a 3-introvert cycle."""
    flexible = [edge for edge in sorted(ring.edges) if embedded.given.flex[edge]]
    green = (
        other
        for other in embedded.future_children(ring)
        if any(path <= ring.edges for path in embedded.green([other]))
    )
    edges = tuple(map(embedded.edge, flexible))
    return CriterionTested(embedded.named(ring), edges, embedded.all_named(green))


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, bool]:
    """Return whether each 3-introvert cycle is demanding.

    It tests both conditions, then really puts each face outside and applies the definition.
    """
    embedded, found = reference_embedding(graph), {}
    ever = {ring for moved in embedded.moved() for ring in moved.demanding(moved.extrovert)}
    for ring in map(embedded.phi, reversed(embedded.extrovert)):
        tested = criterion(embedded, ring)
        if tested.demanding != (ring in ever):
            raise ClaimError(f"the conditions and the definition disagree on {tested.cycle}")
        found[tested.cycle.name] = tested.demanding
        if trace:
            trace.add(tested, embedded.show(trace))
    return found
