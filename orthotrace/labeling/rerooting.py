"""Every root for the price of two.

A node's costs depend only on which neighbour is its parent. So each tree edge has two *arrows* to
fill, one for each of its ends as the parent, however many roots we try. (The paper and the names in
the code call them darts.) One pass from the leaves up fills the arrows that point to a first root.
An arrow that points away from it needs only the other arrows into its node: those from below, and
the one from above. So one pass down fills them all.

That is linear only if a node answers for each of its parents in O(1), also when it has many
neighbours. So S- and R-nodes keep totals over all of them and subtract one. Time: O(n).

    >>> from orthotrace import trace
    >>> from orthotrace.examples import from_paths
    >>> run = trace(from_paths("u1v u2v uv"), only=[LEMMA.label])
    >>> [(event.node, event.parent) for event in run if event.kind == "dart-computed"]
    [('S2', 'P3'), ('P3', 'S1'), ('S1', 'P3'), ('P3', 'S2')]
"""

from orthotrace.graphs import Dart
from orthotrace.labeling.rigid_costs import RigidTotals
from orthotrace.labeling.tables import Tables
from orthotrace.names import counted
from orthotrace.preliminaries.spqr import Kind, Node
from orthotrace.tracing import Edge, Event, Place, Result, Trace

LEMMA = Result(
    "le:amortized",
    "Reusing values under every root",
    place=Place("Lemma 6.6", order=52),
    statement="If each node of an SPQR-tree gets its value from its children's in time t, then the "
    "values under all roots together take time O(n · t).",
    uses=("step:spqr-tree",),
    needs="a cycle",
    trust="proved",
)


class DartComputed(Event, result=LEMMA):
    """The arrow from a node to a parent is filled, for the first and only time."""

    node: str
    parent: str
    poles: Edge
    upward: bool

    def says(self) -> str:
        way = "On the way up" if self.upward else "On the way down"
        return (
            f"{way}, price {self.node} and all beyond it, as seen from {self.parent}. "
            f"The tree's arrow {self.node} → {self.parent} will store the costs."
        )


class DartReused(Event, result=LEMMA):
    """An arrow that is already filled serves a new root."""

    node: str
    parent: str
    poles: Edge

    def says(self) -> str:
        return (
            f"The costs of {self.node}, as seen from {self.parent}, are stored already: reuse them."
        )


class RootMoved(Event, result=LEMMA):
    """The root moves next to a node, all of whose incoming arrows are filled."""

    node: str
    darts: int

    def says(self) -> str:
        if not self.darts:
            return (
                f"Make {self.node} the root. It is the whole block, so its edges can be labelled."
            )
        return (
            f"Make {self.node} the root. It needs the costs of its "
            f"{counted(self.darts, 'neighbour')} in the tree."
        )

    def finding(self) -> tuple[object, object]:
        return f"darts into {self.node}", self.darts


def reroot(tables: Tables, first: Node, trace: Trace | None = None) -> None:
    """Fill both arrows of every edge of a node's tree, and label every real edge in it."""
    tree = tables.tree
    order = tree.descend(first)
    for node, _ in order:
        if node.kind is Kind.RIGID:
            tables.rigid[node.number] = RigidTotals(tree, node, trace)
    for node, up in order[:0:-1]:
        _fill(tables, node, up, True, trace)
    for node, up in order:
        if trace:
            trace.enter(
                RootMoved(node.name, len(node.links)),
                node.name if node.kind is Kind.RIGID else None,
            )
            for link in node.links:
                if link != up:
                    trace.add(DartReused(tree.across(node, link).name, node.name, tree.poles(link)))
        tables.label(node, trace)
        for link in node.links:
            if link != up:
                _fill(tables, node, link, False, trace)
        if trace:
            trace.leave()


def _fill(tables: Tables, node: Node, link: Dart, upward: bool, trace: Trace | None) -> None:
    if trace:
        parent = tables.tree.across(node, link)
        trace.enter(DartComputed(node.name, parent.name, tables.tree.poles(link), upward))
    tables.send(node, link, trace)
    if trace:
        trace.leave()
