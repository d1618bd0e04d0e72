"""Two or more demanding 3-introvert cycles on one leg face overlap everywhere.

Let φ(C₀), φ(C₁), … be demanding, with the leg face f′. No Cᵢ lies inside another, or one φ would
run along the green path of the other. So the Cᵢ sit side by side on f′, and each φ(Cᵢ) covers all
of f′ but Cᵢ and its legs. A demanding 3-extrovert cycle on f′ must hold every Cᵢ, or its green path
would lie on some φ(Cᵢ). Two such cycles would be nested along f′, so there is at most one.

Each cycle thus misses one stretch of f′, and the stretches are disjoint but for their ends. The
paper says that an edge is missed by at most one cycle. An edge that is a leg of two of the cycles
is missed by both, so we check the claim with that exception. What the Bend-Counter needs still
holds, and is checked too: any two of the cycles share an edge, so none counts in D.

    >>> from orthotrace.examples import example
    >>> run(example("overlapping-cycles"))[tuple("aibgcj")]
    ['φ(C1)', 'φ(C2)']
"""

from itertools import combinations

from orthotrace.bend_counter.definitions.embedded import Embedded, Named, reference_embedding
from orthotrace.bend_counter.definitions.rings import Ring
from orthotrace.bend_counter.setting import ByFace
from orthotrace.errors import ConditionError
from orthotrace.graphs import FaceId, NxGraph, edge_of
from orthotrace.names import listing
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.tracing import Edge, Event, Face, Place, Result, Trace, edge_text

LEMMA = Result(
    "le:fagiolo-nero-extrovert",
    "Several demanding introvert cycles on a face",
    place=Place("Lemma 5.13", order=37),
    statement="If two or more demanding 3-introvert cycles have a common leg face, then no two "
    "demanding 3-extrovert cycles have that leg face. Each of its edges lies on all these cycles "
    "but at most one, or else is a leg of the two that miss it.",
    uses=("le:demanding-3-introvert-charact", "pr:spartizione-faccia"),
    example="overlapping-cycles",
    cubic=True,
    checks=True,
    trust="proved",
)


class OverlapChecked(Event, result=LEMMA):
    """The demanding cycles on a face overlap. `missed` names those that each edge is not on."""

    face: Face
    extrovert: tuple[Named, ...]
    introvert: tuple[Named, ...]
    missed: tuple[tuple[Edge, tuple[str, ...]], ...]

    def says(self) -> str:
        shared = [edge_text(edge) for edge, names in self.missed if len(names) > 1]
        but = f", but for the shared leg {listing(shared)}" if shared else ""
        return (
            f"The demanding cycles {listing(self.introvert + self.extrovert)} on {self.face} "
            f"overlap in pairs, and at most one misses each edge of that face{but}."
        )


def check(
    embedded: Embedded, face: FaceId, extrovert: list[Ring], introvert: list[Ring]
) -> OverlapChecked:
    """Return how the demanding cycles on a face overlap, or raise `ClaimError`."""
    described, cycles, missed = embedded.face(face), introvert + extrovert, []
    if len(extrovert) > 1:
        raise ClaimError(f"{described} has {len(extrovert)} demanding 3-extrovert cycles")
    for first, second in combinations(cycles, 2):
        if first.edges.isdisjoint(second.edges):
            raise ClaimError(f"{embedded.name(first)} and {embedded.name(second)} share no edge")
    for edge in (edge_of(d) for d in embedded.plane.boundary[face]):
        off = [ring for ring in cycles if edge not in ring.edges]
        names = tuple(map(embedded.name, off))
        if len(off) > (2 if all(edge in ring.cut for ring in off) else 1):
            raise ClaimError(f"{listing(names)} miss the edge {edge_text(embedded.edge(edge))}")
        missed.append((embedded.edge(edge), names))
    both = embedded.all_named(extrovert), embedded.all_named(introvert)
    return OverlapChecked(described, *both, tuple(missed))


def run(graph: NxGraph, trace: Trace | None = None) -> ByFace[list[str]]:
    """Return the demanding cycles on each face that has two or more 3-introvert ones."""
    embedded, found = reference_embedding(graph), {}
    for face, extrovert, introvert in embedded.demanding_by_face():
        if len(introvert) > 1:
            checked = check(embedded, face, extrovert, introvert)
            found[embedded.plane.vertices(face)] = list(map(embedded.name, introvert + extrovert))
            if trace:
                trace.add(checked, embedded.show(trace))
    if not found:
        raise ConditionError(
            "this result needs a leg face of two demanding 3-introvert cycles, and there is none"
        )
    return found
