"""The demanding cycles along a new outer face.

With f outside, the non-trivial demanding cycles that touch it are the δe + δi cycles with leg face
f. By Fact 3 of Theorem 5.1, either no two of them overlap and all count in D_f, or none counts. So
we only have to find out which. Two of them are never nested, since they would share their edges on
f.

- Two cycles C and C′ of the reference embedding are nested or disjoint, so here they are disjoint.
- The sides of φ(C) and φ(C′) both hold the reference embedding's outer face, so they overlap. That
  is the case δi ≥ 2.
- C and φ(C′) are disjoint if C′ holds C or is C. They would be nested if C and C′ were disjoint. So
  otherwise C′ lies properly inside C, and then they overlap. No second C fits on f in that case, as
  it would be disjoint from C′.

The paper misses the third case (erratum 4). With δe = δi = 1, one of C and C′ holds the other, so
their order in the tree's list tells which. Time: O(1).

    >>> from orthotrace.bend_counter.structure.counter import build_counter
    >>> from orthotrace.graphs.plane import PlaneGraph
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> demanding_on(build_counter(prism, flex=[0] * 9), face=1)  # both triangles touch a square
    2
"""

from orthotrace.bend_counter.setting import ByFace
from orthotrace.bend_counter.structure.counter import Counter, counter_of
from orthotrace.graphs import FaceId, NxGraph
from orthotrace.names import counted
from orthotrace.tracing import Event, Face, Place, Result, Trace

LEMMA = Result(
    "le:demanding-external-algo",
    "Demanding cycles on the outer face",
    place=Place("Lemma 5.18", order=42),
    statement="For any outer face f, the Bend-Counter gives in constant time the number |D_f| of "
    "demanding cycles that touch f and overlap no other.",
    uses=("le:ext-demanding-counter", "le:fagiolo-nero-extrovert", "le:fagiolo-bianco"),
    example="cycle-family",
    cubic=True,
    trust="proved",
)


class OuterDemandingCounted(Event, result=LEMMA):
    """|D_f| is known. `printed` is what the paper's text gives."""

    face: Face
    extrovert: int
    introvert: int
    overlap: bool
    count: int
    printed: int

    def says(self) -> str:
        along = (
            f"Face {self.face} is a leg face of "
            f"{counted(self.extrovert + self.introvert, 'demanding cycle')} (δe = "
            f"{self.extrovert}, δi = {self.introvert})"
        )
        if self.overlap:
            repair = f" (erratum 4: as printed, {self.printed})" if self.printed else ""
            return f"{along}, but they overlap, so none counts: |D_f| = 0{repair}."
        shared = ". The bend that each needs can be an outer corner too" if self.count else ""
        return f"{along}{shared}, so |D_f| = {self.count}."


def demanding_on(counter: Counter, face: FaceId, trace: Trace | None = None) -> int:
    """Return |D_f| with this face outside."""
    faces = counter.faces
    extrovert, introvert = faces.extrovert.count[face], faces.introvert.count[face]
    overlap = introvert > 1 or (
        introvert == extrovert == 1 and faces.introvert.node[face] < faces.extrovert.node[face]
    )
    count = 0 if overlap else extrovert + introvert
    if trace:
        printed = 0 if introvert > 1 else extrovert + introvert
        described = counter.plane.describe(face)
        trace.add(OuterDemandingCounted(described, extrovert, introvert, overlap, count, printed))
    return count


def run(graph: NxGraph, trace: Trace | None = None) -> ByFace[int]:
    """Return |D_f| with each face outside."""
    given, counter = counter_of(graph, trace)
    return given.each_face(lambda f: demanding_on(counter, f, trace))
