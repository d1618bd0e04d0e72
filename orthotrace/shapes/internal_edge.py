"""An internal edge can give up its second bend.

Let an internal edge e of a bend-minimum drawing have two bends. Only a 2-extrovert cycle can need
both, so some such cycle through e is *tight*: these two are its only corners, and all its other
edges are straight. The other cycles through e can spare one. So a bend may move to any edge
that lies on all the tight cycles.

1. Just one 2-extrovert cycle passes through e. Any other edge of it will do.
2. Several do, and they share another edge. That one will do.
3. They share only e.
    - *Interlaced:* they lie on opposite sides of e, and between them they make up the outer cycle.
      That has four corners, so only one of the two is tight, and any other edge of it will do.
    - *Nested:* e is one whole side of the innermost cycle. Flip that cycle between its legs. Now
      its other side lies on all the cycles around it, and that side's end edges take the bends.

The nested case arises only in a drawing that is best for its own embedding, not for all. The other
side holds a vertex of degree 2, or a component that can turn a corner outwards, and after the flip
that corner saves a bend.

    >>> from orthotrace.examples import example
    >>> run(example("interlaced-cycles")).cases
    ('3, interlaced',)
"""

from typing import ClassVar

from orthotrace.graphs import EdgeId
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.shapes.bent_graph import BentGraph
from orthotrace.shapes.moves import Move, flip, shift
from orthotrace.shapes.proof import Case, NothingToMove, Proof, Redrawn, Start
from orthotrace.shapes.relief import Relief
from orthotrace.tracing import Place, Result, edge_text

LEMMA = Result(
    "le:internal-edge",
    "Relieving an internal edge",
    place=Place("Lemma 4.3", order=14),
    statement="Let a biconnected planar 3-graph have at least five vertices. Take a drawing with "
    "the fewest bends among those with a vertex v outside, with at most two bends on an edge, and "
    "whose outer face is no triangle. If an internal edge has two bends, there is another such "
    "drawing in which it has at most one, and no other edge has gone up to two.",
    uses=("th:RN03",),
    example="interlaced-cycles",
    checks=True,
    trust="sketched",
)


class InternalEdgeStart(Start, result=LEMMA):
    """An optimum with the designated vertex outside."""


class NoInternalEdgeCrowded(NothingToMove, result=LEMMA):
    """No internal edge has two bends."""

    WANTED = "an internal edge with two bends"


class InternalEdgeCase(Case, result=LEMMA):
    """An internal edge has two bends."""

    CASES: ClassVar = {
        "1": ("one 2-extrovert cycle", "{c} is the only 2-extrovert cycle through {e}"),
        "2": (
            "they share more edges",
            "{c} shares more than {e} with the other 2-extrovert cycles through it",
        ),
        "3, interlaced": ("one on each side", "{c} shares only {e} with a cycle on its other side"),
        "3, nested": (
            "one within another",
            "{c} shares only {e} with a cycle around it, so it flips",
        ),
    }


class InternalEdgeRelieved(Redrawn, result=LEMMA):
    """The edge has at most one bend."""


def internal_move(bent: BentGraph, edge: EdgeId) -> Move:
    """Return the proof's move for an internal edge with two bends."""
    cycles = [cycle for cycle in bent.two_extrovert if edge in cycle.edges]
    tight = [cycle for cycle in cycles if cycle.spare == 0]
    if not tight:
        raise ClaimError(
            f"no cycle needs both bends of {edge_text(bent.ends(edge))}, "
            "which cannot happen in a bend-minimum drawing"
        )
    innermost = cycles[0]
    if len(cycles) == 1:
        case = "1"
    elif len(set(innermost.edges).intersection(*(cycle.edges for cycle in cycles))) > 1:
        case = "2"
    elif not innermost.inside <= cycles[-1].inside:
        case = "3, interlaced"
    else:
        return flip(bent, "3, nested", edge, innermost)
    shared = [e for e in tight[0].edges if all(e in cycle.edges for cycle in tight)]
    return shift(bent, case, edge, tight[0], shared)


PROOF = Proof(InternalEdgeStart, NoInternalEdgeCrowded, InternalEdgeCase, InternalEdgeRelieved)
RELIEF = Relief(PROOF, internal_move, external=False)
relieve_internal, run = RELIEF.relieve, RELIEF.run
