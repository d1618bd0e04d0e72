"""The children of a 3-extrovert cycle share no vertex.

Suppose that two children overlap, and neither holds the other. Count the edges that leave their
common part, and those that leave their union: together there are at most 3 + 3. The same goes for
the two parts that lie in just one child. All four parts are proper parts of the graph, since the
parent's legs lead to a vertex outside them, so triconnectivity gives each exactly three edges. In a
cubic graph a part with three leaving edges has an odd number of vertices. But then a child, being
two such parts, has an even number, although just three edges leave it too.

So the 3-extrovert cycles inside any one of them nest like a tree, whichever face is outside.

    >>> from orthotrace.examples import example
    >>> run(example("prism"))
    {'C1': []}
"""

from itertools import combinations

from orthotrace.bend_counter.definitions.embedded import Embedded, Named, any_embedding
from orthotrace.bend_counter.definitions.rings import Ring
from orthotrace.graphs import NxGraph
from orthotrace.names import listing
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.tracing import Event, Place, Result, Trace

LEMMA = Result(
    "le:independent-child-cycles",
    "Child cycles are independent",
    place=Place("Lemma 5.1", order=19),
    statement="In a triconnected cubic plane graph, no two children of a 3-extrovert cycle have a "
    "vertex in common, on them or inside. Its children are the largest 3-extrovert cycles inside "
    "it.",
    example="cycle-family",
    cubic=True,
    checks=True,
    trust="proved",
)


class ChildrenCompared(Event, result=LEMMA):
    """A cycle's children hold this many vertices each, and have none in common."""

    parent: Named
    children: tuple[Named, ...]
    sizes: tuple[int, ...]

    def says(self) -> str:
        if len(self.children) < 2:
            which = f"just the child {self.children[0]}" if self.children else "no child"
            return f"{self.parent} has {which}, so no two children can overlap."
        return f"The children {listing(self.children)} of {self.parent} have no vertex in common."


def check(embedded: Embedded, children: list[Ring]) -> None:
    """Raise `ClaimError` if two of the cycles are dependent."""
    for first, second in combinations(children, 2):
        if shared := first.side & second.side:
            names, vertex = map(embedded.name, (first, second)), min(shared)
            raise ClaimError(f"{listing(names)} both hold {embedded.plane.graph.shown(vertex)}")


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, list[str]]:
    """Return the children of each 3-extrovert cycle.

    It finds each cycle's children by comparing vertex sets, and intersects them in pairs.
    """
    embedded, found = any_embedding(graph), {}
    for ring in embedded.extrovert:
        check(embedded, children := embedded.children(ring))
        found[embedded.name(ring)] = list(map(embedded.name, children))
        if trace:
            sizes = tuple(len(child.side) for child in children)
            event = ChildrenCompared(embedded.named(ring), embedded.all_named(children), sizes)
            trace.add(event, embedded.show(trace))
    return found
