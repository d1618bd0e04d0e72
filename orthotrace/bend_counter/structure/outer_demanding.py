"""The demanding cycles along a new outer face.

With f outside, the demanding cycles that touch it are the δe + δi cycles with leg face f. They
count in |D_f| only if they share no edge, and they are either all disjoint or all overlapping.
Overlapping ones cost nothing, since two of the four outer bends always serve them all.

They overlap if δi ≥ 2. The paper stops there, but C and φ(C′) also overlap when C′ lies properly
inside C (erratum 4). Both being demanding, one of C and C′ holds the other, so their order in the
tree's list tells which. Time: O(1).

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
            f"Face {self.face} has {counted(self.extrovert + self.introvert, 'demanding cycle')} "
            f"along it (δe = {self.extrovert}, δi = {self.introvert})"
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
