"""A cycle keeps its colours for as long as it stays 3-extrovert.

The rule looks only at the cycle's own edges and at the cycles inside it. If C is still 3-extrovert,
the outer face has not moved into C. Then it has moved into none of the cycles inside C, so they are
all still there, nested as before. The rule meets the same input and gives the same answer. Being
demanding is case 1 of the rule, so that is kept too.

    >>> from orthotrace.examples import example
    >>> run(example("prism"))["C1"].demanding
    True
"""

from orthotrace.bend_counter.definitions.embedded import (
    Colors,
    Embedded,
    Named,
    reference_embedding,
)
from orthotrace.bend_counter.definitions.rings import Ring
from orthotrace.graphs import FaceId, NxGraph
from orthotrace.names import listing
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.tracing import Event, Place, Result, Trace

LEMMA = Result(
    "le:extrovert-extrovert-coloring",
    "Colours survive a new outer face",
    place=Place("Lemma 5.9", order=33),
    statement="A 3-extrovert cycle has the same colours under every outer face that leaves it "
    "3-extrovert, and is demanding under all of them or none.",
    uses=("pr:extrovert-introvert",),
    example="cycle-family",
    cubic=True,
    checks=True,
    trust="proved",
)


class ColorsKept(Event, result=LEMMA):
    """A cycle has these colours under each of the outer faces that leave it 3-extrovert."""

    cycle: Named
    colors: Colors
    faces: int

    def says(self) -> str:
        return (
            f"{self.cycle} is {listing(self.colors.paths)} under all {self.faces} outer faces that "
            f"leave it 3-extrovert, and {'always' if self.colors.demanding else 'never'} demanding."
        )


def recolor(embedded: Embedded, some: list[Ring]) -> dict[Ring, list[FaceId]]:
    """Return the outer faces that make each ring 3-extrovert. All must give it the same colours."""
    faces: dict[Ring, list[FaceId]] = {ring: [] for ring in some}
    for moved in embedded.moved():
        for ring in (ring for ring in moved.extrovert if ring in faces):
            faces[ring].append(moved.outer)
            if (new := moved.colors(ring)) != (old := embedded.colors(ring)):
                raise ClaimError(
                    f"{embedded.name(ring)} is {listing(old.paths)}, but it is coloured otherwise "
                    f"({listing(new.paths)}) with {embedded.face(moved.outer)} outside"
                )
    return faces


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, Colors]:
    """Return the colours of each 3-extrovert cycle.

    It colours the whole graph afresh with each face outside, and compares.
    """
    embedded = reference_embedding(graph)
    for ring, faces in recolor(embedded, embedded.extrovert).items():
        if trace:
            event = ColorsKept(embedded.named(ring), embedded.colors(ring), len(faces))
            trace.add(event, embedded.show(trace))
    return {embedded.name(ring): embedded.colors(ring) for ring in embedded.extrovert}
