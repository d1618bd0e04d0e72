"""Erratum 2: a lone flexible edge cannot always take all four outer bends.

Let e0 be the only flexible edge of the outer face, and let v be one of its ends. The outer cycle of
G − v has three legs, so it needs a bend, and e0 is not on it. If nothing else gives it one, then
one of the four outer bends may as well lie on it, and costs 1. Case 2.b.i still lets e0 take all
four.

The repair is case 2.b.i*: if case 2.b.i gives 4 and that cycle is demanding, then flex(f) = 3. The
printed rule can promise a drawing with fewer bends than any has.

*Proof.* With the new case, the cases of Definition 1 give the same cost as four bounds. Each bound
is a cycle that needs corners, and Theorem 5.1 shows that a drawing meets the strongest of them.

    >>> from orthotrace.lessons import run_result
    >>> print(*run_result("step:erratum-2")[0].values())
    the printed rule gives 0, the true number is 1, and the repair gives 1
"""

from dataclasses import replace

from orthotrace.bend_counter.definitions.embedded import small_setting
from orthotrace.bend_counter.definitions.flexibility import flexibility
from orthotrace.bend_counter.errata.comparison import (
    FaceCompared,
    Numbers,
    Terms,
    compare_faces,
    flex_facts,
)
from orthotrace.bend_counter.setting import ByFace
from orthotrace.bend_counter.structure.counter import Counter
from orthotrace.graphs import FaceId, NxGraph
from orthotrace.tracing import Result, Trace

STEP = Result(
    "step:erratum-2",
    "Erratum 2: a lone flexible edge",
    section=5,
    statement="Case 2.b.i of flex(f) is one too high if it gives 4 and the outer cycle of G − v is "
    "demanding for an end v of the flexible edge.",
    uses=("de:flex-f", "th:fixed-embedding-min-bend"),
    example="erratum-2",
    cubic=True,
    checks=True,
    trust="proved",
)


class LoneEdgeCompared(FaceCompared, result=STEP):
    """A face is priced without case 2.b.i*, by flow, and with that case."""

    REPAIR = "in case 2.b.i*, the outer cycle of G − v keeps one of the four bends"


def as_printed(counter: Counter, face: FaceId, repaired: Terms) -> Terms:
    """Return the terms without case 2.b.i*."""
    facts, _ = flex_facts(counter, face)
    return replace(repaired, flexibility=flexibility(replace(facts, blocked=False))[1])


def run(graph: NxGraph, trace: Trace | None = None) -> ByFace[Numbers]:
    """Return the three costs of each outer face on which the printed rule goes astray."""
    return compare_faces(small_setting(graph), as_printed, LoneEdgeCompared, trace)
