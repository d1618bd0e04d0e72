"""A leg face is two legs, a contour path of C and a contour path of φ(C).

Walk around a leg face. The walk crosses the cut twice, once along each of two legs. Between the
crossings it stays on one side, and there it is the rim of that side: C on one, and φ(C) on the
other.

So whatever can be counted on a face and on C is known for φ(C) by subtraction. That is how the
3-introvert cycles are coloured in linear time, although they can be long.

    >>> from orthotrace.examples import example
    >>> run(example("prism"))
    {'C1': [(4, 1, 1), (4, 1, 1), (4, 1, 1)]}
"""

from orthotrace.bend_counter.definitions.embedded import Embedded, Named, reference_embedding
from orthotrace.bend_counter.definitions.rings import Ring
from orthotrace.bend_counter.introvert.introvert_partner import pairs
from orthotrace.graphs import FaceId, NxGraph, edge_of
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.tracing import Event, Face, Place, Result, Trace, edge_text

PROPERTY = Result(
    "pr:spartizione-faccia",
    "The parts of a leg face",
    place=Place("Property 5.2", order=30),
    statement="The contour path of φ(C) on a leg face is all of that face but the edges of C and "
    "the two legs.",
    uses=("le:3-extro-3-intro",),
    example="cycle-family",
    cubic=True,
    checks=True,
    trust="proved",
)


class LegFaceSplit(Event, result=PROPERTY):
    """A leg face has two legs, `inner` edges of C and `outer` edges of φ(C).

    `paths` holds the index of its contour path in C, and in φ(C).
    """

    face: Face
    extrovert: Named
    introvert: Named
    paths: tuple[int, int]
    inner: int
    outer: int

    def says(self) -> str:
        return (
            f"The {self.face.size} edges of {self.face} are 2 legs, {self.inner} on "
            f"{self.extrovert}, and the other {self.outer} on {self.introvert}."
        )


def check(embedded: Embedded, ring: Ring, partner: Ring, face: FaceId) -> None:
    """Raise `ClaimError` unless the partner's path on a leg face is the rest of that face."""
    rest = {edge_of(d) for d in embedded.plane.boundary[face]} - ring.edges - ring.cut
    if wrong := rest ^ partner.paths[partner.faces.index(face)]:
        raise ClaimError(
            f"on {embedded.face(face)}, the path of {embedded.name(partner)} and the rest of the "
            f"face differ in {edge_text(embedded.edge(min(wrong)))}"
        )


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, list[tuple[int, int, int]]]:
    """Return for each C and each leg face the number of its edges: in all, on C, and on φ(C).

    It takes the edges of C and the legs away from each leg face, and compares what is left.
    """
    embedded = reference_embedding(graph)
    found: dict[str, list[tuple[int, int, int]]] = {}
    for ring, partner in pairs(embedded):
        for k, face in enumerate(ring.faces):
            check(embedded, ring, partner, face)
            j, described = partner.faces.index(face), embedded.face(face)
            sizes = len(ring.paths[k]), len(partner.paths[j])
            found.setdefault(embedded.name(ring), []).append((described.size, *sizes))
            if trace:
                cycles = embedded.named(ring), embedded.named(partner)
                trace.add(LegFaceSplit(described, *cycles, (k, j), *sizes), embedded.show(trace))
    return found
