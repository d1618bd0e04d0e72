"""Two bends on an edge are enough.

Take a bend-minimum drawing with three or more bends on some edge g, and erase one of them. Every
extrovert cycle through g keeps two corners, which is all that it can need. So only the outer cycle,
which needs four, can turn bad.

1. If g is internal, nothing turns bad and we have saved a bend. That cannot be, so this case never
   arises.
2. If g is external, the outer cycle had exactly four corners. It has at least two more edges and at
   most one more bend, so one of its edges is straight. The erased bend goes there. That edge now
   has one bend and g has one less, so repeating this ends.

    >>> from orthotrace.examples import example
    >>> run(example("three-bends")).cases
    ('2',)
"""

from collections.abc import Hashable
from typing import ClassVar

from orthotrace.graphs import NxGraph
from orthotrace.preliminaries.claims import ClaimError, biconnected, designated_edge
from orthotrace.shapes.bent_graph import BentGraph
from orthotrace.shapes.moves import check_move, shift
from orthotrace.shapes.optima import optima_along, worst
from orthotrace.shapes.proof import Case, NothingToMove, Outcome, Proof, Redrawn, Start
from orthotrace.tracing import Place, Result, Trace, edge_text

LEMMA = Result(
    "le:2-bends",
    "Two bends on an edge are enough",
    place=Place("Lemma 4.1", order=11),
    statement="For each edge e of a biconnected planar 3-graph, some drawing with the fewest bends "
    "among those with e on the outer face has at most two bends on every edge.",
    uses=("th:RN03",),
    example="three-bends",
    checks=True,
    trust="proved",
)


class TwoBendsStart(Start, result=LEMMA):
    """An optimum with the designated edge outside."""


class NoThirdBend(NothingToMove, result=LEMMA):
    """No edge has three bends."""

    WANTED = "an edge with three bends"


class ThirdBendCase(Case, result=LEMMA):
    """An edge has three or more bends."""

    CASES: ClassVar = {
        "1": ("internal edge", "{e} is internal, which no optimum allows"),
        "2": ("external edge", "{e} is external, so only the outer cycle needs its third bend"),
    }


class ThirdBendMoved(Redrawn, result=LEMMA):
    """The edge has one bend less."""


PROOF = Proof(TwoBendsStart, NoThirdBend, ThirdBendCase, ThirdBendMoved)


def at_most_two(bent: BentGraph, trace: Trace | None = None) -> tuple[BentGraph, list[str]]:
    """Return a bend-minimum graph with at most two bends on an edge, and the cases used."""
    cases = []
    while (most := max(bent.bends)) > 2:
        edge = bent.bends.index(most)
        if edge not in bent.outer_edges:
            raise ClaimError(
                f"the internal edge {edge_text(bent.ends(edge))} has {most} bends, "
                "which cannot happen in a bend-minimum drawing"
            )
        move = shift(bent, "2", edge, None, bent.outer_edges)
        check_move(bent, move.after, bent.outer_vertices)
        PROOF.report(bent, move, trace)
        bent = move.after
        cases.append(move.case)
    return bent, cases


def run(
    graph: NxGraph, trace: Trace | None = None, edge: tuple[Hashable, Hashable] | None = None
) -> Outcome:
    """Keep an edge (the first) outside, and bring an optimum down to two bends on an edge.

    It searches all embeddings for an optimum with three bends on an edge, and moves them.
    """
    indexed = biconnected(graph)
    kept = designated_edge(indexed, edge)
    start = worst(optima_along(indexed, kept))
    PROOF.begin(start, start.ends(kept), max(start.bends) > 2, trace)
    return Outcome.of(start, *at_most_two(start, trace))
