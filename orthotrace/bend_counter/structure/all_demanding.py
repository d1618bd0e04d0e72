"""All the demanding cycles under a new outer face.

Put f outside, and go through the cuts of the reference embedding. By Property 5.3, a cut that does
not have f as a leg face gives one 3-extrovert cycle: φ(C) if f lies inside C, and else C. That
cycle does not touch f, so it overlaps no other, and counts if it is demanding. A cut with the leg
face f gives two cycles that touch f, and |D_f| counts those.

So start from the reference embedding's |D|. Take away the extr demanding cycles around f, and add
the intr that are their φ. Take away the δe with leg face f, and add |D_f|.

The paper subtracts δe only if |D_f| > 0, and so keeps a cycle that overlaps others (erratum 4).
Time: O(1).

    >>> from orthotrace.bend_counter.structure.counter import build_counter
    >>> from orthotrace.graphs.plane import PlaneGraph
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> demanding_in(build_counter(prism, flex=[0] * 9), face=1, touching=2)
    2
"""

from orthotrace.bend_counter.setting import ByFace
from orthotrace.bend_counter.structure.counter import Counter, counter_of
from orthotrace.bend_counter.structure.outer_demanding import demanding_on
from orthotrace.graphs import FaceId, NxGraph
from orthotrace.tracing import Event, Face, Place, Result, Trace

LEMMA = Result(
    "le:demanding-algo",
    "All demanding cycles, for any outer face",
    place=Place("Lemma 5.19", order=43),
    statement="For any outer face, the Bend-Counter gives in constant time the number |D| of "
    "demanding cycles that overlap no other.",
    uses=(
        "le:demanding-external-algo",
        "le:addinformation-in-linear-time",
        "pr:extrovert-introvert",
    ),
    example="cycle-family",
    cubic=True,
    trust="proved",
)


class DemandingCounted(Event, result=LEMMA):
    """|D| is known: count = reference − extr + intr + touching − extrovert."""

    face: Face
    reference: int
    extr: int
    intr: int
    touching: int
    extrovert: int
    count: int

    def says(self) -> str:
        return (
            f"With {self.face} outside, the number of demanding cycles is |D| = {self.reference} − "
            f"{self.extr} + {self.intr} + {self.touching} − {self.extrovert} = {self.count}."
            + " Each needs a bend."
            * bool(self.count)
        )


def demanding_in(counter: Counter, face: FaceId, touching: int, trace: Trace | None = None) -> int:
    """Return |D| with this face outside, given its |D_f|."""
    home, reference = counter.tree.home[face], len(counter.demanding)
    extr, intr = counter.ancestors.extr[home], counter.ancestors.intr[home]
    extrovert = counter.faces.extrovert.count[face]
    # |D(G_f*)| = |D(G_f)| − extr(τ(f*)) + intr(τ(f*)) + |D_f*| − δe(f*)
    count = reference - extr + intr + touching - extrovert
    if trace:
        described = counter.plane.describe(face)
        trace.add(DemandingCounted(described, reference, extr, intr, touching, extrovert, count))
    return count


def run(graph: NxGraph, trace: Trace | None = None) -> ByFace[int]:
    """Return |D| with each face outside."""
    given, counter = counter_of(graph, trace)
    return given.each_face(
        lambda f: demanding_in(counter, f, demanding_on(counter, f, trace), trace)
    )
