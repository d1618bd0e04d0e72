"""An external edge can give up its second bend.

Let an external edge e of a bend-minimum drawing have two bends. The outer cycle has at least four
edges, and would have a corner to spare if all were bent. So unless a 2-extrovert cycle needs both
bends, some external edge is straight, and can take one.

1. No 2-extrovert cycle passes through e. Any straight external edge will do.
2. Some do. They are nested, so look at the innermost.
    - *Shared:* it has another external edge, which all the others share. If that edge is straight,
      it takes the bend. If not, every cycle has a corner to spare, and any straight external edge
      will do.
    - *Alone:* e is its only external edge. Flip the cycle between its legs. Now its other side lies
      outside, and the two end edges of that side take the bends.

The last case arises only in a drawing that is best for its own embedding, not for all. The other
side holds a vertex of degree 2, or a component that can turn a corner outwards, and after the flip
that corner saves a bend.

    >>> from orthotrace.examples import example
    >>> run(example("crowded-outer-edge")).cases
    ('2, shared',)
"""

from typing import ClassVar

from orthotrace.graphs import EdgeId
from orthotrace.shapes.bent_graph import BentGraph
from orthotrace.shapes.moves import Move, flip, shift
from orthotrace.shapes.proof import Case, NothingToMove, Proof, Redrawn, Start
from orthotrace.shapes.relief import Relief
from orthotrace.tracing import Place, Result

LEMMA = Result(
    "le:external-edge",
    "Relieving an external edge",
    place=Place("Lemma 4.4", order=15),
    statement="Let a biconnected planar 3-graph have at least five vertices. Take a drawing with "
    "the fewest bends among those with a vertex v outside, with at most two bends on an edge, and "
    "whose outer face is no triangle. If an external edge has two bends, there is another such "
    "drawing in which it has at most one, and no other edge has gone up to two.",
    uses=("th:RN03",),
    example="crowded-outer-edge",
    checks=True,
    trust="sketched",
)


class ExternalEdgeStart(Start, result=LEMMA):
    """An optimum with the designated vertex outside."""


class NoExternalEdgeCrowded(NothingToMove, result=LEMMA):
    """No external edge has two bends."""

    WANTED = "an external edge with two bends"


class ExternalEdgeCase(Case, result=LEMMA):
    """An external edge has two bends."""

    CASES: ClassVar = {
        "1": ("no 2-extrovert cycle", "no 2-extrovert cycle passes through {e}"),
        "2, shared": (
            "it has more outer edges",
            "the 2-extrovert cycle {c} has other external edges than {e}",
        ),
        "2, alone": (
            "it has no other",
            "{e} is the only external edge of {c}, so that cycle flips",
        ),
    }


class ExternalEdgeRelieved(Redrawn, result=LEMMA):
    """The edge has at most one bend."""


def external_move(bent: BentGraph, edge: EdgeId) -> Move:
    """Return the proof's move for an external edge with two bends."""
    cycles = [cycle for cycle in bent.two_extrovert if edge in cycle.edges]
    if not cycles:
        return shift(bent, "1", edge, None, bent.outer_edges)
    innermost = cycles[0]
    shared = [e for e in bent.outer_edges if e != edge and e in innermost.edges]
    if not shared:
        return flip(bent, "2, alone", edge, innermost)
    return shift(bent, "2, shared", edge, innermost, shared + bent.outer_edges)


PROOF = Proof(ExternalEdgeStart, NoExternalEdgeCrowded, ExternalEdgeCase, ExternalEdgeRelieved)
RELIEF = Relief(PROOF, external_move, external=True)
relieve_external, run = RELIEF.relieve, RELIEF.run
