"""Erratum 1: inner components need the L and C shapes too.

The paper lets a P- or R-component below the root's child be only X- or D-shaped, so that it lends
its chain at most two turns. But such a component can hold three or four of the drawing's corners.
In the first example below, no edge bends. Seen from the edge u–4, the hexagon u–1–2–3–v–5 is an
inner component, and a walk through it turns three times. Denied the third turn, the chain has to
buy it with a bend.

The repair prices all four shapes at every P- and R-node.

*Proof.* By Lemma 4.7, a chain needs just two numbers of each component: its least cost, and how
many turns it lends at that cost. More than four are never used. Lemma 6.2 and Lemma 6.4 show that
the four shapes give both numbers, and Lemma 6.5 that the labels are then exact.

    >>> from orthotrace.examples import example
    >>> print(run(example("erratum-1"))["u", "4"])
    the printed rule gives 1, the true number is 0, and the repair gives 0
"""

import math
from collections.abc import Hashable
from dataclasses import replace

from orthotrace import baseline
from orthotrace.bend_counter.errata.comparison import Numbers
from orthotrace.errors import ConditionError
from orthotrace.graphs import Dart, NxGraph, dart_of
from orthotrace.labeling.block_labels import labeled
from orthotrace.labeling.rerooting import reroot
from orthotrace.labeling.tables import Tables
from orthotrace.preliminaries.claims import biconnected
from orthotrace.preliminaries.spqr import Kind, Node
from orthotrace.tracing import Edge, Event, Result, Trace, edge_text

STEP = Result(
    "step:erratum-1",
    "Erratum 1: inner L and C shapes",
    section=6,
    statement="With only the X and D shapes for inner components, some edge labels and even the "
    "optimum come out too high. They need the L and C shapes too.",
    uses=("le:shape-cost-set-P", "le:shape-cost-set-S", "le:shape-cost-set-inner-R", "le:b(e)"),
    example="erratum-1",
    checks=True,
    trust="proved",
    concerns=("th:shapes",),
)

MOST_CHOICES = 7
"""Each P- or R-node doubles the number of embeddings that the true labels are searched in."""


class LabelCompared(Event, result=STEP):
    """An edge is labelled with inner X and D shapes only, by flow, and with all four shapes."""

    edge: Edge
    numbers: Numbers

    def says(self) -> str:
        return (
            f"For b({edge_text(self.edge)}), {self.numbers}: an inner component may be L- or "
            "C-shaped."
        )


class OptimumCompared(Event, result=STEP):
    """The least label is found in the same three ways. `wrong` edges have a wrong printed label."""

    wrong: tuple[Edge, ...]
    edges: int
    numbers: Numbers

    def says(self) -> str:
        return (
            f"As printed, the label is too high on {len(self.wrong)} of {self.edges} edges; "
            f"for the least label, {self.numbers}."
        )


class PrintedTables(Tables):
    """Shape-cost sets in which a child of an S-node has no L and no C shape."""

    def send(self, node: Node, link: Dart, trace: Trace | None = None) -> None:
        """Price a node, and take back what only its L or C shape lends."""
        super().send(node, link, trace)
        if node.kind is not Kind.SERIES:
            repaired = self.shapes[link]
            self.shapes[link] = printed = replace(repaired, l=math.inf, c=math.inf)
            self.series[self.tree.across(node, link).number].lent -= repaired.best - printed.best


def run(graph: NxGraph, trace: Trace | None = None) -> dict[tuple[Hashable, Hashable], Numbers]:
    """Return the three labels of each edge.

    It labels the edges with the printed shapes, by flow over every embedding, and with all four.
    """
    indexed = biconnected(graph)
    repaired = labeled(indexed).tables
    choices = sum(node.kind is not Kind.SERIES for node in repaired.tree.nodes)
    if choices > MOST_CHOICES:
        raise ConditionError(
            f"this result tries every embedding, so it needs a graph with at most {MOST_CHOICES} "
            f"P- and R-nodes, and this one has {choices}"
        )
    reroot(printed := PrintedTables(repaired.tree), repaired.tree.home(0))
    found, wrong = {}, []
    for e, (edge, true) in enumerate(baseline.edge_labels(graph).items()):
        ends = indexed.ends(dart_of(e))
        found[edge] = Numbers(printed.labels[e], true, repaired.labels[e]).check(edge_text(ends))
        if printed.labels[e] != true:
            wrong.append(ends)
            if trace:
                trace.add(LabelCompared(ends, found[edge]))
    if trace:
        least = min(numbers.true for numbers in found.values())
        optimum = Numbers(min(printed.labels), least, min(repaired.labels))
        trace.add(OptimumCompared(tuple(wrong), len(found), optimum))
    return found
