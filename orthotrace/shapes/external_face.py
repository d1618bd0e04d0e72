"""The outer face need not be a triangle.

An outer triangle is wasteful. It needs four corners, and at most one of its vertices can be one, so
it carries three or four bends. Make the face beside it the outer face instead, and the same bends
are enough, though some must leave the edges that are now inside. They go to the two edges by which
the new outer cycle leaves the triangle, and there they also serve every cycle that had them before.

1. All three vertices have degree 3. Choose an edge at v whose other face is no triangle; only K4
   has none. Give it two of the four bends, and open the drawing across it.
2. A vertex other than v has degree 2. Open the drawing across that vertex. The new outer face keeps
   all three vertices and gains one.
3. v has degree 2. The same move works.

In Case 1 the paper moves at most one bend off the triangle. That can leave the new outer cycle with
three corners, as in the first figure below, so we move a second one (Case 1*). In Cases 2 and 3 the
opened drawing can even save a bend, so an optimum over all embeddings never meets them.

    >>> from orthotrace.examples import example
    >>> outcome = run(example("outer-triangle"))
    >>> outcome.cases, len(outcome.outer)
    (('1*',), 4)
"""

from collections.abc import Hashable
from dataclasses import replace
from typing import ClassVar

from orthotrace.graphs import Dart, NxGraph, Vertex, edge_of
from orthotrace.preliminaries.claims import ClaimError, biconnected, designated_vertex
from orthotrace.preliminaries.extrovert_cycles import has_degree_2
from orthotrace.shapes.bent_graph import BentGraph
from orthotrace.shapes.moves import Move, check_move
from orthotrace.shapes.optima import capped, optima
from orthotrace.shapes.proof import Case, NothingToMove, Outcome, Proof, Redrawn, Start
from orthotrace.tracing import Place, Result, Trace

LEMMA = Result(
    "le:external-face",
    "Four vertices on the outer face",
    place=Place("Lemma 4.2", order=13),
    statement="For each vertex v of a biconnected planar 3-graph with at least five vertices, some "
    "drawing with the fewest bends among those with v on the outer face has at most two bends on "
    "every edge, and an outer face that is no triangle.",
    uses=("th:RN03", "co:2-bends"),
    example="outer-triangle",
    checks=True,
    trust="sketched",
)


class ExternalFaceStart(Start, result=LEMMA):
    """An optimum with the designated vertex outside, and an outer triangle if one was found."""


class NoOuterTriangle(NothingToMove, result=LEMMA):
    """The outer face has four or more vertices already."""

    WANTED = "an outer triangle"


class OuterTriangleCase(Case, result=LEMMA):
    """The outer face is a triangle. `edge` is the one across which it opens."""

    CASES: ClassVar = {
        "1": ("no vertex of degree 2", "the outer triangle opens across {e}"),
        "1*": (
            "the same, with two moves",
            "the outer triangle opens across {e}, with one move more than in the paper",
        ),
        "2": (
            "a neighbour has degree 2",
            "a neighbour of the kept vertex has degree 2, so the triangle opens across {e}",
        ),
        "3": (
            "the vertex has degree 2",
            "the kept vertex has degree 2, so the triangle opens across {e}",
        ),
    }


class OuterTriangleOpened(Redrawn, result=LEMMA):
    """The outer face has four or more vertices."""


PROOF = Proof(ExternalFaceStart, NoOuterTriangle, OuterTriangleCase, OuterTriangleOpened)


def opening(bent: BentGraph, vertex: Vertex) -> Move:
    """Return the move that replaces an outer triangle, and keeps a vertex outside."""
    plane = bent.plane
    if thin := [dart for dart in bent.outer_darts if has_degree_2(plane, dart)]:
        case, across = "3" if plane.tail[thin[0]] == vertex else "2", thin[0]
    else:
        case, across = "1", _edge_to_open(bent, vertex)
    edge, after = edge_of(across), replace(bent, outer=plane.behind[across])
    hidden = [e for e in bent.outer_edges if e not in after.outer_edges]
    legs = [edge_of(plane.clockwise(dart)) for dart in bent.outer_darts if dart not in thin]
    exits = [e for e in after.outer_edges if e in legs]
    wanted = [edge] * (2 - bent.bends[edge]) if case == "1" else []
    targets = []
    for target in wanted + [e for e in exits if not bent.bends[e]]:
        source = max(hidden, key=after.bends.__getitem__)
        if after.bends[source] and (target == edge or after.bad):
            after = after.moved(source, [target])
            targets.append(target)
    if case == "1" and set(exits) <= set(targets):
        case = "1*"
    return Move(case, edge, None, tuple(targets), after)


def _edge_to_open(bent: BentGraph, vertex: Vertex) -> Dart:
    """Return an outer dart at the vertex whose other face is no triangle, the most bent first."""
    plane = bent.plane
    at_vertex = [d for d in bent.outer_darts if vertex in (plane.tail[d], plane.head[d])]
    return max(
        at_vertex, key=lambda d: (len(plane.boundary[plane.behind[d]]) > 3, bent.bends[edge_of(d)])
    )


def four_outside(
    bent: BentGraph, vertex: Vertex, trace: Trace | None = None
) -> tuple[BentGraph, list[str]]:
    """Return an optimum whose outer face is no triangle, and the case used, if any."""
    if len(bent.outer_darts) >= 4:
        return bent, []
    move = opening(bent, vertex)
    check_move(bent, move.after, [vertex])
    if len(move.after.outer_darts) < 4 or max(move.after.bends) > 2:
        raise ClaimError("the move leaves an outer triangle, or three bends on an edge")
    PROOF.report(bent, move, trace)
    return move.after, [move.case]


def run(graph: NxGraph, trace: Trace | None = None, vertex: Hashable | None = None) -> Outcome:
    """Keep a vertex (the first) outside, and rid an optimum of its outer triangle.

    It searches all embeddings for an optimum with an outer triangle, and opens it.
    """
    indexed = biconnected(graph, least=5)
    kept = designated_vertex(indexed, vertex)
    start = next(capped(sorted(optima(indexed, kept), key=lambda b: len(b.outer_darts)), 2))
    PROOF.begin(start, (indexed.names[kept],), len(start.outer_darts) == 3, trace)
    return Outcome.of(start, *four_outside(start, kept, trace))
