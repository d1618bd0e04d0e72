"""The demanding cycles on the way from the root to each cycle.

When the outer face moves into C, every cycle from C up to the root turns inside out. Each loses its
role to its φ. So extr(C) demanding cycles vanish and intr(C) appear, and each count is the
parent's plus at most one. Time: O(n).

    >>> from orthotrace.bend_counter.structure.counter import build_counter
    >>> from orthotrace.graphs.plane import PlaneGraph
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> counts = build_counter(prism, flex=[1, 0, 0, 0, 0, 0, 0, 0, 0]).ancestors
    >>> counts.extr[6], counts.intr[6]
    (1, 0)
"""

from typing import NamedTuple

from orthotrace.bend_counter.definitions.colors import Coloring
from orthotrace.bend_counter.extrovert.extrovert_tree import ExtrovertTree, reference_tree
from orthotrace.bend_counter.introvert.demanding_introvert import judge_all
from orthotrace.graphs import NxGraph
from orthotrace.names import counted
from orthotrace.tracing import Cycle, Event, Place, Result, Trace

LEMMA = Result(
    "le:addinformation-in-linear-time",
    "Counts along the 3-extrovert tree",
    place=Place("Lemma 5.15", order=39),
    statement="For all cycles C at once, the demanding 3-extrovert and 3-introvert cycles on the "
    "tree path from the root to C can be counted in linear time.",
    uses=("le:demanding-3-extrovert-lineartime", "le:demanding-3-introvert-algo"),
    example="cycle-family",
    cubic=True,
    trust="proved",
)


class AncestorsCounted(Event, result=LEMMA):
    """A cycle C has d(C), d(φ(C)), extr(C) and intr(C)."""

    name: str
    cycle: Cycle
    demanding: bool
    introvert_demanding: bool
    extr: int
    intr: int

    def says(self) -> str:
        return (
            f"An outer face inside {self.name} would turn it and the cycles around it inside out. "
            f"That removes {counted(self.extr, 'demanding cycle')} (extr) and adds {self.intr} "
            "(intr)."
        )


class AncestorCounts(NamedTuple):
    """extr and intr of each node. A last entry of 0 serves the root, whose index is −1."""

    extr: list[int]
    intr: list[int]


def count_ancestors(
    tree: ExtrovertTree, extrovert: Coloring, introvert: Coloring, trace: Trace | None = None
) -> AncestorCounts:
    """Return extr(C) and intr(C) for every cycle C."""
    extr, intr = [0] * (tree.cycles.stop + 1), [0] * (tree.cycles.stop + 1)
    for node in reversed(tree.cycles):
        extr[node] = extr[tree.parent[node]] + extrovert.demanding[node]
        intr[node] = intr[tree.parent[node]] + introvert.demanding[node]
        if trace:
            own = extrovert.demanding[node], introvert.demanding[node]
            trace.add(
                AncestorsCounted(tree.name(node), tree.cycle(node), *own, extr[node], intr[node])
            )
    return AncestorCounts(extr, intr)


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, dict[str, int]]:
    """Return extr and intr of each cycle."""
    tree, flex = reference_tree(graph, trace)
    extr, intr = count_ancestors(tree, *judge_all(tree, flex, trace)[:2], trace)
    return {tree.name(node): {"extr": extr[node], "intr": intr[node]} for node in tree.cycles}
