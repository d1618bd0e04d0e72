"""In a reference embedding, the outermost 3-extrovert cycles share no vertex either.

The argument for the children of a cycle needs only one thing of their parent: a vertex outside both
children. In a reference embedding, any vertex of the outer face will do, as no cycle touches it.

With another face outside the claim fails. If the outer face is a leg face of two nested cycles,
then the larger one overlaps φ of the smaller one, and the two cover the whole graph.

    >>> from orthotrace.examples import example
    >>> run(example("prism"))
    ['C1']
"""

from orthotrace.bend_counter.definitions.embedded import Named, reference_embedding
from orthotrace.bend_counter.definitions.independent_children import check
from orthotrace.graphs import NxGraph
from orthotrace.names import listing
from orthotrace.tracing import Event, Face, Place, Result, Trace

LEMMA = Result(
    "le:independent-child-cycles-ref-embedding",
    "The outermost cycles are independent",
    place=Place("Lemma 5.3", order=23),
    statement="In a reference embedding, no two of the outermost non-trivial 3-extrovert cycles "
    "have a vertex in common, on them or inside.",
    uses=("le:independent-child-cycles", "le:ref-embedding"),
    example="cycle-family",
    cubic=True,
    checks=True,
    trust="proved",
)


class OutermostCompared(Event, result=LEMMA):
    """The outer cycle's children hold this many vertices each, and have none in common."""

    outer: Face
    children: tuple[Named, ...]
    sizes: tuple[int, ...]

    def says(self) -> str:
        if len(self.children) == 1:
            return f"With {self.outer} outside, {self.children[0]} is the only outermost cycle."
        return (
            f"With {self.outer} outside, the outermost cycles {listing(self.children)} have no "
            "vertex in common."
        )


def run(graph: NxGraph, trace: Trace | None = None) -> list[str]:
    """Return the children of the outer cycle.

    It finds the cycles that lie in no other, and intersects them in pairs.
    """
    embedded = reference_embedding(graph)
    check(embedded, children := embedded.children(None))
    if trace:
        face, sizes = embedded.face(embedded.outer), tuple(len(child.side) for child in children)
        trace.add(
            OutermostCompared(face, embedded.all_named(children), sizes), embedded.show(trace)
        )
    return list(map(embedded.name, children))
