"""The demanding cycles on the leg face of a demanding 3-extrovert cycle are mostly disjoint.

Demanding 3-extrovert cycles on one leg face f′ sit side by side: of two nested ones, the larger
would run along the green path of the smaller. Now let φ(C′) be demanding on f′ too. It covers all
of f′ outside C′, and must not run along the green path of any of them. That leaves two ways for
each such cycle C:

- C lies inside C′, or is C′. Then C and φ(C′) are on different sides of a cut, and are disjoint. No
  second φ(C″) fits in this way: C′ and C″ would both hold C, so one φ would run along the other.
- C′ lies properly inside C. Then they overlap, and no second C fits on f′.

The paper overlooks the second way (erratum 4), in which both of its claims can fail. We check the
repaired ones. Either all the demanding cycles on f′ are disjoint and at most one is 3-introvert, or
there is just one 3-extrovert cycle C, and it properly holds every C′.

    >>> from orthotrace.examples import example
    >>> list(run(example("prism")).values())
    [['C1', 'φ(C1)'], ['C1', 'φ(C1)'], ['C1', 'φ(C1)']]
"""

from itertools import combinations

from orthotrace.bend_counter.definitions.embedded import Embedded, Named, reference_embedding
from orthotrace.bend_counter.definitions.rings import Ring
from orthotrace.bend_counter.setting import ByFace
from orthotrace.errors import ConditionError
from orthotrace.graphs import FaceId, NxGraph
from orthotrace.names import listing
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.tracing import Edge, Event, Face, Place, Result, Trace, edge_text

LEMMA = Result(
    "le:fagiolo-bianco",
    "Demanding extrovert cycles on a face",
    place=Place("Lemma 5.14", order=38),
    statement="On a leg face of a demanding 3-extrovert cycle C, the demanding cycles share no "
    "edge and at most one is 3-introvert, unless some φ(C′) among them has C′ properly inside C "
    "(erratum 4).",
    uses=("le:demanding-3-introvert-charact",),
    example="cycle-family",
    cubic=True,
    checks=True,
    trust="proved",
)


class DisjointnessChecked(Event, result=LEMMA):
    """The demanding cycles on a face are disjoint, or else have an edge in `shared`."""

    face: Face
    extrovert: tuple[Named, ...]
    introvert: tuple[Named, ...]
    shared: Edge | None

    def says(self) -> str:
        cycles = self.extrovert + self.introvert
        if self.shared:
            return (
                f"On {self.face}, {cycles[0]} and {cycles[1]} share {edge_text(self.shared)}, "
                "which the printed lemma rules out and the repaired one foresees (erratum 4)."
            )
        if len(cycles) == 1:
            return f"On {self.face}, {cycles[0]} is the only demanding cycle."
        return (
            f"On {self.face}, the demanding cycles {listing(cycles)} share no edge, and "
            f"{'just one' if self.introvert else 'none'} is 3-introvert."
        )


def check(
    embedded: Embedded, face: FaceId, extrovert: list[Ring], introvert: list[Ring]
) -> DisjointnessChecked:
    """Return how the demanding cycles on a face lie, or raise `ClaimError`."""
    described, first, shared = embedded.face(face), extrovert[0], None
    held = [ring for ring in introvert if embedded.phi(ring).side < first.side]
    if held:
        if len(extrovert) > 1 or held != introvert:
            raise ClaimError(f"on {described}, some demanding cycles overlap and others do not")
        if any(first.edges.isdisjoint(ring.edges) for ring in held):
            raise ClaimError(f"on {described}, {embedded.name(first)} lacks an overlap")
        shared = embedded.edge(min(first.edges & held[0].edges))
    else:
        if len(introvert) > 1:
            raise ClaimError(f"{described} has {len(introvert)} demanding 3-introvert cycles")
        for one, other in combinations(extrovert + introvert, 2):
            if one.edges & other.edges:
                raise ClaimError(f"{embedded.name(one)} and {embedded.name(other)} share an edge")
    both = embedded.all_named(extrovert), embedded.all_named(introvert)
    return DisjointnessChecked(described, *both, shared)


def run(graph: NxGraph, trace: Trace | None = None) -> ByFace[list[str]]:
    """Return the demanding cycles on each face that has a 3-extrovert one."""
    embedded, found = reference_embedding(graph), {}
    for face, extrovert, introvert in embedded.demanding_by_face():
        if extrovert:
            checked = check(embedded, face, extrovert, introvert)
            found[embedded.plane.vertices(face)] = list(map(embedded.name, extrovert + introvert))
            if trace:
                trace.add(checked, embedded.show(trace))
    if not found:
        raise ConditionError("this result needs a demanding 3-extrovert cycle, and there is none")
    return found
