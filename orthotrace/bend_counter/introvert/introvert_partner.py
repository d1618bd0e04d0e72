"""Each 3-extrovert cycle C has a 3-introvert partner φ(C) with the same legs.

The legs of C cut the graph in two, and its three leg faces form a band between the parts. C is the
band's inner rim. The other rim is a cycle too: two leg faces meet only in a leg, or else two edges
would cut the graph. In a reference embedding the outer face lies beyond that rim, so the legs hang
from it inwards. That rim is φ(C). Starting from a 3-introvert cycle gives the same band.

    >>> from orthotrace.examples import example
    >>> run(example("prism"))
    {'C1': 'φ(C1)'}
"""

from orthotrace.bend_counter.definitions.embedded import Embedded, Named, reference_embedding
from orthotrace.bend_counter.definitions.rings import Ring
from orthotrace.graphs import NxGraph
from orthotrace.names import counted, listing
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.tracing import Event, Place, Result, Trace, edge_text

LEMMA = Result(
    "le:3-extro-3-intro",
    "Extrovert and introvert cycles come in pairs",
    place=Place("Lemma 5.7", order=28),
    statement="In a reference embedding, each non-trivial 3-extrovert cycle C shares its three "
    "legs with exactly one 3-introvert cycle φ(C), and every non-trivial 3-introvert cycle arises "
    "in this way.",
    uses=("le:ref-embedding",),
    example="cycle-family",
    cubic=True,
    checks=True,
    trust="proved",
)


class PartnerFound(Event, result=LEMMA):
    """A 3-extrovert and a 3-introvert cycle have the same legs."""

    extrovert: Named
    introvert: Named

    def says(self) -> str:
        legs = listing(map(edge_text, self.extrovert.cycle.legs))
        return f"The legs {legs} lead out of {self.extrovert}, and inwards from {self.introvert}."


def pairs(embedded: Embedded) -> list[tuple[Ring, Ring]]:
    """Return each C with φ(C), or raise `ClaimError` if the two kinds do not pair up."""
    found = []
    for ring in embedded.extrovert:
        partners = [other for other in embedded.introvert if other.cut == ring.cut]
        if len(partners) != 1:
            have = counted(len(partners), "3-introvert cycle")
            raise ClaimError(f"{embedded.name(ring)} shares its legs with {have}")
        found.append((ring, partners[0]))
    if len(found) != len(embedded.introvert):
        raise ClaimError("a 3-introvert cycle shares its legs with no 3-extrovert cycle")
    return found


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, str]:
    """Return the partner of each 3-extrovert cycle.

    It sorts all cycles with three legs by where their legs lie, and pairs the two kinds up.
    """
    embedded = reference_embedding(graph)
    found = pairs(embedded)
    if trace:
        for pair in found:
            trace.add(PartnerFound(*embedded.all_named(pair)), embedded.show(trace))
    return {embedded.name(ring): embedded.name(partner) for ring, partner in found}
