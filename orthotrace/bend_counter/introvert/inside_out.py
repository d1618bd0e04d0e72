"""A cycle turns inside out just when the outer face moves into it.

Think of the graph on a sphere. A cycle parts the sphere in two, and its legs stay in the same part
whatever we do. "Outside" is merely the part with the outer face. So the legs change from outside to
inside, or back, exactly when the outer face crosses the cycle.

A leg face is inside φ(C) and outside C. With it as the outer face, both are 3-extrovert.

    >>> from orthotrace.examples import example
    >>> run(example("prism"))
    {'C1': 1, 'φ(C1)': 4}
"""

from orthotrace.bend_counter.definitions.embedded import Embedded, Named, reference_embedding
from orthotrace.bend_counter.definitions.rings import Ring, inside
from orthotrace.bend_counter.introvert.introvert_partner import pairs
from orthotrace.graphs import FaceId, NxGraph
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.tracing import Event, Face, Place, Result, Trace

PROPERTY = Result(
    "pr:extrovert-introvert",
    "Turning a cycle inside out",
    place=Place("Property 5.3", order=32),
    statement="When another face goes outside, a cycle changes between 3-extrovert and 3-introvert "
    "exactly if that face was inside it.",
    uses=("le:3-extro-3-intro",),
    example="cycle-family",
    cubic=True,
    checks=True,
    trust="proved",
)


class CycleTurned(Event, result=PROPERTY):
    """A cycle changes its kind under the outer faces inside it, of which `witness` is one."""

    cycle: Named
    extrovert: bool
    witness: Face
    turning: int
    keeping: int

    def says(self) -> str:
        old, new = ("extrovert", "introvert") if self.extrovert else ("introvert", "extrovert")
        return (
            f"{self.cycle} turns 3-{new} if a face inside it goes outside ({self.turning} in all, "
            f"such as {self.witness}), and stays 3-{old} for the other {self.keeping}."
        )


def turning_faces(embedded: Embedded, ring: Ring) -> list[FaceId]:
    """Return the outer faces that change a cycle's kind, which must be the faces inside it."""
    plane, extrovert = embedded.plane, ring in embedded.extrovert
    within, found = inside(plane, ring.edges, embedded.outer), []
    for face in range(len(plane.boundary)):
        legs_outside = inside(plane, ring.edges, face).isdisjoint(ring.faces)
        if (legs_outside != extrovert) != (face in within):
            name = embedded.name(ring)
            raise ClaimError(f"with {embedded.face(face)} outside, {name} is of the wrong kind")
        if legs_outside != extrovert:
            found.append(face)
    return found


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, int]:
    """Return for each cycle how many faces turn it inside out.

    It puts each face outside in turn, floods the plane from it, and looks where the legs end up.
    """
    embedded, found = reference_embedding(graph), {}
    for ring in (ring for pair in pairs(embedded) for ring in pair):
        turning = turning_faces(embedded, ring)
        found[embedded.name(ring)] = len(turning)
        if trace:
            counts = len(turning), len(embedded.plane.boundary) - len(turning)
            kind, witness = ring in embedded.extrovert, embedded.face(turning[0])
            trace.add(
                CycleTurned(embedded.named(ring), kind, witness, *counts), embedded.show(trace)
            )
    return found
