"""φ(C) runs along a sibling of C just where the two have a leg face in common.

A sibling has no vertex in common with C. So its contour path on a leg face of C holds no edge of C
and no leg of C, and must lie in the rest of that face, which is the contour path of φ(C). The other
way round, each edge of that path has the leg face on its outer side, and so does any contour path
within it.

So the colouring rule never has to compare paths. It is enough to count green paths face by face.

    >>> from orthotrace.examples import example
    >>> run(example("prism"))
    {'φ(C1)': [[], [], []]}
"""

from orthotrace.bend_counter.definitions.embedded import Embedded, Named, reference_embedding
from orthotrace.bend_counter.definitions.rings import Ring
from orthotrace.bend_counter.introvert.introvert_partner import pairs
from orthotrace.graphs import NxGraph
from orthotrace.names import listing
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.tracing import Event, Face, Place, Result, Trace

PROPERTY = Result(
    "pr:intro-siblings",
    "Siblings along an introvert cycle",
    place=Place("Property 5.1", order=29),
    statement="A sibling of C has one of its contour paths on a contour path of φ(C) exactly if "
    "that path's leg face is one of the sibling's leg faces too.",
    uses=("le:independent-child-cycles-ref-embedding", "pr:spartizione-faccia"),
    example="cycle-family",
    cubic=True,
    checks=True,
    trust="proved",
)


class SiblingsMet(Event, result=PROPERTY):
    """A contour path of φ(C) runs along these siblings, which are those with its leg face."""

    introvert: Named
    path: int
    face: Face
    along: tuple[Named, ...]
    apart: int

    def says(self) -> str:
        start = f"On {self.face}, {self.introvert} runs along"
        if self.along:
            return f"{start} {listing(self.along)}, and no other sibling has that leg face."
        return f"{start} no sibling, and no sibling has that leg face."


def along(embedded: Embedded, partner: Ring, path: int, siblings: list[Ring]) -> list[Ring]:
    """Return the siblings along a path. Raise `ClaimError` if leg faces tell otherwise."""
    face = partner.faces[path]
    found = [s for s in siblings if any(own <= partner.paths[path] for own in s.paths)]
    for sibling in siblings:
        if (sibling in found) != (face in sibling.faces):
            raise ClaimError(
                f"the leg face {embedded.face(face)} does not tell whether "
                f"{embedded.name(partner)} runs along {embedded.name(sibling)}"
            )
    return found


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, list[list[str]]]:
    """Return for each φ(C) the siblings of C along each of its contour paths.

    It compares the edges of each contour path of φ(C) with those of each sibling's.
    """
    embedded = reference_embedding(graph)
    found: dict[str, list[list[str]]] = {}
    for ring, partner in pairs(embedded):
        siblings = embedded.siblings(ring)
        for path, face in enumerate(partner.faces):
            met = embedded.all_named(along(embedded, partner, path, siblings))
            found.setdefault(embedded.name(partner), []).append(list(map(str, met)))
            if trace:
                where = embedded.named(partner), path, embedded.face(face)
                trace.add(SiblingsMet(*where, met, len(siblings) - len(met)), embedded.show(trace))
    return found
