"""What the errata share: three numbers for one question, and which of them to report."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import ClassVar

from orthotrace.baseline.flow import best_shape
from orthotrace.bend_counter.definitions.flexibility import FlexFacts, FlexibilityDecided
from orthotrace.bend_counter.setting import ByFace, Setting
from orthotrace.bend_counter.structure.all_demanding import demanding_in
from orthotrace.bend_counter.structure.counter import Counter, build_counter
from orthotrace.bend_counter.structure.face_cost import face_cost
from orthotrace.bend_counter.structure.flexibility_query import (
    FlexibleEdgesRead,
    Offers,
    face_flexibility,
)
from orthotrace.bend_counter.structure.outer_demanding import demanding_on
from orthotrace.graphs import FaceId
from orthotrace.names import printable
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.tracing import Cost, Event, Face, Trace, cost_text


@dataclass(frozen=True, slots=True)
class Numbers:
    """The answer of the printed rule, of minimum-cost flow, and of the repaired rule."""

    printed: Cost
    true: Cost
    repaired: Cost

    def check(self, what: str) -> "Numbers":
        """Return the numbers, or raise `ClaimError` if the repair does not give the true one."""
        if self.repaired != self.true:
            raise ClaimError(printable(f"the repair fails for {what}: {self}"))
        return self

    def __str__(self) -> str:
        printed, true, repaired = map(cost_text, (self.printed, self.true, self.repaired))
        return (
            f"the printed rule gives {printed}, the true number is {true}, "
            f"and the repair gives {repaired}"
        )


@dataclass(frozen=True, slots=True)
class Terms:
    """The terms of the cost formula: |D|, |D_f| and flex(f)."""

    demanding: int
    touching: int
    flexibility: int

    @property
    def cost(self) -> int:
        """|D| + 4 − min(4, |D_f| + flex(f))."""
        return self.demanding + 4 - min(4, self.touching + self.flexibility)


class FaceCompared(Event):
    """An outer face has its cost three times, and its terms as printed and as repaired."""

    REPAIR: ClassVar[str]
    """What the repair does, as a sentence gives it if a term changes."""

    face: Face
    numbers: Numbers
    printed: Terms
    repaired: Terms

    def says(self) -> str:
        how = f": {self.REPAIR}" if self.printed != self.repaired else ""
        return f"For the cost with {self.face} outside, {self.numbers}{how}."


def repaired_terms(counter: Counter, face: FaceId) -> Terms:
    """Return the terms that the algorithm uses."""
    touching = demanding_on(counter, face)
    return Terms(
        demanding_in(counter, face, touching), touching, face_flexibility(counter, face)[1]
    )


def flex_facts(counter: Counter, face: FaceId) -> tuple[FlexFacts, tuple[Offers, ...]]:
    """Return what the algorithm decides flex(f) from, and the terms of x0 and x1."""
    trace = Trace()
    face_flexibility(counter, face, trace)
    read, decided = (step.event for step in trace.steps)
    assert isinstance(read, FlexibleEdgesRead)
    assert isinstance(decided, FlexibilityDecided)
    return decided.facts, read.offers


def compare_faces(
    given: Setting,
    as_printed: Callable[[Counter, FaceId, Terms], Terms],
    kind: type[FaceCompared],
    trace: Trace | None,
    counters: Sequence[Counter] = (),
) -> ByFace[Numbers]:
    """Price the faces three ways. Return and report those where the printed rule goes astray.

    If there is none, the first face stands for all.

    Args:
        given: The graph, and perhaps the one face to look at.
        as_printed: Gives the printed terms, from the repaired ones.
        kind: The event to report.
        trace: A recorder.
        counters: The Bend-Counters to try the printed rule on. By default, the algorithm's own.
    """
    counters, rows = counters or [build_counter(given.plane, given.flex)], {}
    for face in given.faces:
        repaired, described = repaired_terms(counters[0], face), given.plane.describe(face)
        tries = (as_printed(counter, face, repaired) for counter in counters)
        printed = max(tries, key=lambda terms: (terms.cost != repaired.cost, terms != repaired))
        true = best_shape(given.plane, face, given.flex).cost
        numbers = Numbers(printed.cost, true, face_cost(counters[0], face))
        rows[face] = kind(described, numbers.check(f"face {described}"), printed, repaired)
    wrong = [f for f, row in rows.items() if row.numbers.printed != row.numbers.true]
    shown = wrong or [f for f, row in rows.items() if row.printed != row.repaired] or [min(rows)]
    if trace:
        for face in shown:
            trace.add(rows[face], given.show(trace, face))
    return {given.plane.vertices(face): rows[face].numbers for face in shown}
