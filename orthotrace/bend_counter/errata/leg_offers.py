"""Erratum 3: a cycle that has e as a leg offers e nothing.

A third bend on an outer edge e is free only if the face behind e has a bend that is paid for
anyway. x_e counts those. A demanding cycle with e as a leg touches the outer face too, and its bend
is already counted there, in |D_f|. The definition of x_e leaves such cycles out, but the
constant-time method counts them, and so spends one bend twice.

The repair subtracts λ(e), the number of demanding cycles with e as a leg.

*Proof.* A cut through the face behind e passes through the outer face exactly if e is one of its
legs. Lemma 5.20 goes through both kinds of cut.

    >>> from orthotrace.lessons import run_result
    >>> print(*run_result("step:erratum-3", outer="abyx")[0].values())
    the printed rule gives 1, the true number is 2, and the repair gives 2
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
    "step:erratum-3",
    "Erratum 3: cycles with the edge as a leg",
    section=5,
    statement="The constant-time method for x_e must leave out the demanding cycles that have "
    "e as a leg, as the definition does.",
    uses=("le:flex-f-algo",),
    example="erratum-3",
    cubic=True,
    checks=True,
    trust="proved",
)


class LegOffersCompared(FaceCompared, result=STEP):
    """A face is priced with λ(e) left in x_e, by flow, and with λ(e) subtracted."""

    REPAIR = "x_e leaves out the demanding cycles that have e as a leg"


def as_printed(counter: Counter, face: FaceId, repaired: Terms) -> Terms:
    """Return the terms with x_e = s(f′) − flex(e) + δe(f′) + δi(f′)."""
    facts, offers = flex_facts(counter, face)
    x0, x1, *_ = *(offer.x + offer.as_leg for offer in offers), 0, 0
    return replace(repaired, flexibility=flexibility(replace(facts, x0=x0, x1=x1))[1])


def run(graph: NxGraph, trace: Trace | None = None) -> ByFace[Numbers]:
    """Return the three costs of each outer face on which the printed rule goes astray."""
    return compare_faces(small_setting(graph), as_printed, LegOffersCompared, trace)
