"""Which plane graphs can be drawn without a bend.

*The conditions are needed.* Walk around any cycle of an orthogonal drawing, and you make four more
turns towards its inside than away from it. Each such turn leaves 270° outside the cycle. Without
bends, only two kinds of vertex have room for that: one of degree 2, and one whose third edge, a
*leg*, points outwards. So a cycle with k legs needs 4 − k vertices of degree 2: four on the outer
cycle, two on a 2-extrovert cycle and one on a 3-extrovert cycle. A cycle that lacks them is *bad*.

*They are enough.* This half is due to Rahman, Nishizeki and Naznin, and goes as follows. Choose any
four vertices of degree 2 on the outer cycle as corners. Shrink to a point each largest 2- or
3-extrovert cycle that holds too few of them. What is left meets Thomassen's condition for a drawing
in which every face is a rectangle. Then open each point again. Its cycle has k leg vertices and at
least 4 − k vertices of degree 2, so it has four corners of its own, and is drawn in the same way. A
leg can leave its corner in two directions, and that is enough to fit the edges that met at the
point.

We use a little more than the statement, which their proof also gives: the four corners may be any
four, and between two neighbouring corners the turns of the outer cycle cancel.

This is the tool of the whole paper. A bend is a vertex of degree 2 that we may put anywhere, so the
fewest bends are the fewest new vertices that leave no cycle bad. Time: polynomial.

    >>> from orthotrace.examples import from_paths
    >>> print(run(from_paths("u123v u4v uv")))
    Not good: the 2-extrovert cycle u–4–v needs 2 vertices of degree 2, and has 1.
"""

from dataclasses import dataclass

from orthotrace.baseline.embeddings import first_embedding
from orthotrace.baseline.flow import tamassia
from orthotrace.graphs import FaceId, NxGraph, PlaneGraph
from orthotrace.layout.compaction import coordinates
from orthotrace.layout.scenes import show
from orthotrace.names import Name, counted
from orthotrace.preliminaries.claims import ClaimError, biconnected
from orthotrace.preliminaries.extrovert_cycles import NamedCycle, extrovert_cycles, outer_cycle
from orthotrace.tracing import Event, Place, Result, Trace

LEMMA = Result(
    "th:RN03",
    "Plane graphs that need no bend",
    place=Place("Theorem 2.1", order=2),
    statement="A biconnected plane 3-graph can be drawn with no bend exactly if its outer cycle "
    "has at least four vertices of degree 2, each 2-extrovert cycle at least two, and each "
    "3-extrovert cycle at least one.",
    example="bad-cycle",
    checks=True,
    trust="cited",
)


class CornersCounted(Event, result=LEMMA):
    """One cycle has been held against its condition."""

    cycle: NamedCycle

    def says(self) -> str:
        cycle = self.cycle
        return (
            f"The {cycle.role} cycle {cycle} has {counted(cycle.corners, 'vertex', 'vertices')} "
            f"of degree 2 and needs {cycle.needs}, so it is "
            f"{'bad' if cycle.corners < cycle.needs else 'fine'}."
        )


class GoodnessConfirmed(Event, result=LEMMA):
    """The flow agrees with the cycles."""

    cycles: int
    bad: tuple[NamedCycle, ...]
    bends: int

    def says(self) -> str:
        if not self.bad:
            return "No cycle is bad, and indeed this drawing has no bend."
        return (
            f"With {counted(len(self.bad), 'bad cycle')} among {self.cycles}, this embedding "
            f"needs a bend, and indeed its best drawing has {self.bends}."
        )


@dataclass(frozen=True)
class Verdict:
    """A drawing without bends, or the cycles that rule one out.

    Attributes:
        outer: The outer cycle of the embedding that was examined.
        points: Each vertex with its x and y. Empty if a cycle is bad.
        bad: The cycles with too few vertices of degree 2.
    """

    outer: NamedCycle
    points: tuple[tuple[Name, int, int], ...]
    bad: tuple[NamedCycle, ...]

    def __str__(self) -> str:
        if not self.bad:
            places = ", ".join(f"{name} at ({x}, {y})" for name, x, y in self.points)
            return f"Good: with {self.outer} outside, no bend is needed. Put {places}."
        return "\n".join(
            f"Not good: the {cycle.role} cycle {cycle} needs "
            f"{counted(cycle.needs, 'vertex', 'vertices')} of degree 2, and has {cycle.corners}."
            for cycle in self.bad
        )


def judge(plane: PlaneGraph, outer: FaceId, trace: Trace | None = None) -> Verdict:
    """Return a drawing of a biconnected plane graph without bends, or its bad cycles."""
    cycles = [outer_cycle(plane, outer), *extrovert_cycles(plane, outer)]
    bad = tuple(cycle.named(plane) for cycle in cycles if cycle.spare < 0)
    best = tamassia(plane, outer)
    assert best is not None
    if bool(bad) != bool(best.cost):
        raise ClaimError(
            f"the plane graph has {counted(len(bad), 'bad cycle')}, "
            f"yet its best drawing has {counted(best.cost, 'bend')}"
        )
    if trace:
        scene = show(trace, plane, outer, best.representation)
        for cycle in cycles:
            trace.add(CornersCounted(cycle.named(plane)), scene)
        trace.add(GoodnessConfirmed(len(cycles), bad, best.cost), scene)
    if bad:
        return Verdict(cycles[0].named(plane), (), bad)
    drawing = coordinates(best.representation)
    drawing.check()
    points = tuple((drawing.ids[v], x, y) for v, (x, y) in drawing.pos.items())
    return Verdict(cycles[0].named(plane), points, ())


def run(graph: NxGraph, trace: Trace | None = None) -> Verdict:
    """Judge networkx's embedding. The face with the most vertices of degree 2 lies outside.

    It lists the cycles of one embedding, and asks a minimum-cost flow whether it can do without
    bends. The two answers must agree.
    """
    plane = first_embedding(biconnected(graph))
    outer = max(range(len(plane.boundary)), key=lambda f: outer_cycle(plane, f).corners)
    return judge(plane, outer, trace)
