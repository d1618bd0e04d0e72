"""The 3-Introvert Coloring Rule foresees the colours that φ(C) gets when it turns inside out.

Move the outer face into φ(C). All that lay outside it is now inside: the siblings of C, unchanged,
and φ of the parent of C, turned inside out as well. These are now its children. The siblings keep
their colours, and φ of the parent has the foreseen ones, by induction from the root. So the
3-Extrovert Coloring Rule looks at the same green paths as the 3-Introvert Coloring Rule did.

    >>> from orthotrace.examples import example
    >>> run(example("prism"))["φ(C1)"].demanding
    True
"""

from orthotrace.bend_counter.definitions.embedded import Colors, Named, reference_embedding
from orthotrace.bend_counter.introvert.kept_colors import recolor
from orthotrace.graphs import NxGraph
from orthotrace.names import listing
from orthotrace.tracing import Event, Face, Place, Result, Trace

LEMMA = Result(
    "le:extrovert-introvert-coloring",
    "The two colouring rules agree",
    place=Place("Lemma 5.10", order=34),
    statement="The 3-Introvert Coloring Rule gives φ(C) the colours that the 3-Extrovert Coloring "
    "Rule gives it under any outer face that makes it 3-extrovert.",
    uses=("le:extrovert-extrovert-coloring", "pr:extrovert-introvert", "pr:intro-siblings"),
    example="cycle-family",
    cubic=True,
    checks=True,
    trust="proved",
)


class ColorsForeseen(Event, result=LEMMA):
    """The 3-Introvert Coloring Rule has coloured a cycle, by the green paths of these others."""

    cycle: Named
    colors: Colors
    looks_at: tuple[Named, ...]

    def says(self) -> str:
        return f"The 3-Introvert Coloring Rule makes {self.cycle} {listing(self.colors.paths)}."


class ColorsConfirmed(Event, result=LEMMA):
    """Turned inside out by `outer`, or any of so many faces, a cycle gets the same colours."""

    cycle: Named
    colors: Colors
    outer: Face
    faces: int

    def says(self) -> str:
        return (
            f"With {self.outer} outside, the 3-Extrovert Coloring Rule also makes {self.cycle} "
            f"{listing(self.colors.paths)}, as with all {self.faces} faces that turn it."
        )


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, Colors]:
    """Return the colours of each 3-introvert cycle.

    It applies one rule in the reference embedding, and the other with each face outside.
    """
    embedded = reference_embedding(graph)
    turned = [embedded.phi(ring) for ring in reversed(embedded.extrovert)]
    for ring, faces in recolor(embedded, turned).items():
        if trace:
            cycle, colors = embedded.named(ring), embedded.colors(ring)
            others = embedded.all_named(embedded.future_children(ring))
            trace.enter(ColorsForeseen(cycle, colors, others), embedded.show(trace))
            confirmed = ColorsConfirmed(cycle, colors, embedded.face(ring.faces[0]), len(faces))
            trace.add(confirmed, embedded.given.show(trace, ring.faces[0]))
            trace.leave()
    return {embedded.name(ring): embedded.colors(ring) for ring in turned}
