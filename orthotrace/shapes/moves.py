"""What the bend-moving lemmas share: their kinds of event, their check and their result."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from orthotrace.graphs import EdgeId, Vertex
from orthotrace.names import Name, counted, listing
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.preliminaries.extrovert_cycles import ExtrovertCycle, NamedCycle
from orthotrace.shapes.bent_graph import BentGraph
from orthotrace.tracing import Edge, Event, Face, edge_text

Counts = tuple[tuple[Edge, int], ...]


@dataclass(frozen=True)
class Start(Event):
    """The optimum that a proof starts from. `kept` is the vertex or edge that stays outside."""

    kept: tuple[Name, ...]
    outer: Face
    bent: Counts

    def says(self) -> str:
        crowded = [f"{edge_text(edge)} has {n}" for edge, n in self.bent if n > 1]
        return (
            f"With {'–'.join(map(str, self.kept))} outside, the best drawings have "
            f"{counted(sum(n for _, n in self.bent), 'bend')}; in this one, the outer face has "
            f"{self.outer.size} vertices and {listing(crowded) or 'no edge has two bends'}."
        )


@dataclass(frozen=True)
class NothingToMove(Event):
    """The search found no optimum that the lemma would change."""

    WANTED: ClassVar[str]

    kept: tuple[Name, ...]

    def says(self) -> str:
        return (
            f"The proof has work to do only on {self.WANTED}, and the search found none in the "
            f"best drawings with {'–'.join(map(str, self.kept))} outside."
        )


@dataclass(frozen=True)
class Case(Event):
    """The case of a proof that applies to a crowded edge. A star marks a case that we repaired.

    Attributes:
        case: A key of `CASES`.
        edge: The edge that gives bends away.
        cycle: The 2-extrovert cycle that decides the case, if there is one.
        targets: The edges that take a bend each.
    """

    CASES: ClassVar[dict[str, tuple[str, str]]]
    """For each case, when it applies in a few words, and the reason as a sentence gives it."""

    case: str
    edge: Edge
    cycle: NamedCycle | None
    targets: tuple[Edge, ...]

    def says(self) -> str:
        reason = self.CASES[self.case][1].format(e=edge_text(self.edge), c=self.cycle)
        takers = listing(map(edge_text, self.targets))
        verb = "takes a bend" if len(self.targets) == 1 else "take a bend each"
        move = f"{takers} {verb}" if takers else "no bend has to move"
        return f"Case {self.case}: {reason}; {move}."


@dataclass(frozen=True)
class Redrawn(Event):
    """The drawing after a move. `changes` has each edge with its bends before and after."""

    changes: tuple[tuple[Edge, int, int], ...]
    outer: Face
    bends: int

    def says(self) -> str:
        return (
            "After the move no cycle is bad, so here is a drawing with the same "
            f"{counted(self.bends, 'bend')}, and {self.outer.size} vertices on the outer face."
        )

    @classmethod
    def between(cls, before: BentGraph, after: BentGraph) -> "Redrawn":
        """Return the event for a move."""
        pairs = enumerate(zip(before.bends, after.bends, strict=True))
        changes = tuple((after.ends(e), old, new) for e, (old, new) in pairs if old != new)
        return cls(changes, after.outer_face, sum(after.bends))


@dataclass(frozen=True)
class Move:
    """One step of a proof, and the graph after it."""

    case: str
    edge: EdgeId
    cycle: ExtrovertCycle | None
    targets: tuple[EdgeId, ...]
    after: BentGraph

    def event(self, kind: type[Case], before: BentGraph) -> Case:
        """Return the event that announces it."""
        cycle = self.cycle.named(before.plane) if self.cycle else None
        return kind(self.case, before.ends(self.edge), cycle, tuple(map(before.ends, self.targets)))


def shift(
    bent: BentGraph, case: str, edge: EdgeId, cycle: ExtrovertCycle | None, among: Sequence[EdgeId]
) -> Move:
    """Return the move of one bend to the first free edge among some."""
    target = bent.free_edge(among, edge)
    return Move(case, edge, cycle, (target,), bent.moved(edge, [target]))


def flip(bent: BentGraph, case: str, edge: EdgeId, cycle: ExtrovertCycle) -> Move:
    """Return the move that flips a cycle and gives an edge's two bends to its neighbours on it."""
    edges = cycle.edges
    at = edges.index(edge)
    targets = edges[at - 1], edges[(at + 1) % len(edges)]
    return Move(case, edge, cycle, targets, bent.flipped(cycle).moved(edge, targets))


def check_move(before: BentGraph, after: BentGraph, kept: Sequence[Vertex]) -> None:
    """Raise `ClaimError` unless a move keeps the total, the kept vertices outside and a drawing."""
    if sum(after.bends) != sum(before.bends) or min(after.bends) < 0:
        raise ClaimError("the move changes the number of bends")
    for v in kept:
        if v not in after.outer_vertices:
            raise ClaimError(f"the move takes {after.plane.graph.shown(v)} off the outer face")
    for cycle in after.bad:
        named = cycle.named(after.plane)
        raise ClaimError(f"the move leaves the {named.role} cycle {named} bad")
    shape = after.drawn()
    if shape is None or shape.bends != sum(after.bends):
        raise ClaimError("the best drawing after the move does not have exactly these bends")


def check_relief(before: BentGraph, after: BentGraph, edge: EdgeId, vertex: Vertex) -> None:
    """Raise `ClaimError` unless a move on an edge with two bends has properties (a) to (c)."""
    check_move(before, after, [vertex])
    for e, count in enumerate(after.bends):
        if count > (1 if e == edge else max(1, before.bends[e])):
            raise ClaimError(f"the move leaves {count} bends on {edge_text(after.ends(e))}")
    if len(after.outer_darts) < 4:
        raise ClaimError("the move leaves fewer than four vertices on the outer face")


@dataclass(frozen=True)
class Outcome:
    """Where the bends were and where they are now.

    Attributes:
        before: The bent edges of the first drawing, each with its number of bends.
        after: The same for the last drawing.
        outer: The outer face of the last drawing.
        cases: The cases of the proofs that led there.
    """

    before: Counts
    after: Counts
    outer: tuple[Name, ...]
    cases: tuple[str, ...]

    @classmethod
    def of(cls, before: BentGraph, after: BentGraph, cases: Sequence[str]) -> "Outcome":
        """Return the outcome of some moves."""
        outer = tuple(after.plane.graph.names[v] for v in after.outer_vertices)
        return cls(before.counts(), after.counts(), outer, tuple(cases))

    def __str__(self) -> str:
        def text(counts: Counts) -> str:
            return listing(f"{n} on {edge_text(edge)}" for edge, n in counts) or "none"

        lines = [f"Bends at the start: {text(self.before)}."]
        if self.cases:
            lines += [f"Cases: {'; '.join(self.cases)}.", f"Bends at the end: {text(self.after)}."]
        else:
            lines += ["No bend had to move."]
        return "\n".join([*lines, f"On the outer face: {listing(self.outer)}."])
