"""Shape costs of a Q-node.

An edge is straight for nothing, or has one bend and costs one. It may not bend twice. We write
that as the spirality costs of a chain of one edge, so that a P-node treats all its children alike.
Time: O(1).

    >>> edge_costs(("u", "v")).table()
    (0, 1, inf, inf, inf)
"""

from orthotrace.graphs import NxGraph, index_graph
from orthotrace.shapes.costs import SpiralCosts
from orthotrace.tracing import Cost, Edge, Event, Place, Result, Trace, edge_text

LEMMA = Result(
    "le:shape-cost-set-inner-Q",
    "Shape costs of a Q-node",
    place=Place("Lemma 6.1", order=47),
    statement="The costs of a single edge, straight or with one bend, take constant time under any "
    "root.",
    uses=("le:spqr-tree-3-graph",),
    example="diamond",
    needs="an edge",
    trust="proved",
)

EDGE = SpiralCosts(base=0, free=0, edges=1)


class EdgePriced(Event, result=LEMMA):
    """A Q-node has a cost for each spirality."""

    edge: Edge
    costs: tuple[Cost, ...]

    def says(self) -> str:
        return f"Edge {edge_text(self.edge)} costs 0 straight and 1 bent, and cannot turn twice."


def edge_costs(edge: Edge | None = None, trace: Trace | None = None) -> SpiralCosts:
    """Return the fewest bends of an edge at each spirality. A trace needs the edge's ends."""
    if trace and edge:
        trace.add(EdgePriced(edge, EDGE.table()))
    return EDGE


def run(graph: NxGraph, trace: Trace | None = None) -> dict[Edge, tuple[Cost, ...]]:
    """Price every edge. The algorithm asks only for those that are children of a P-node."""
    indexed = index_graph(graph)
    edges = map(indexed.ends, indexed.forward)
    return {edge: edge_costs(edge, trace).table() for edge in edges}
