"""Choose among the optimal roots by the size of the drawing.

Every edge with the least label, in a block with the least label, gives the fewest bends. But the
root decides what is outside, and so the area. We build a small graph from a few such edges, and
measure each result. The number of trials falls as the graph grows, so this takes O(1) time.

    >>> import networkx as nx
    >>> from orthotrace.construction.assembly import label
    >>> from orthotrace.preliminaries.graph import index_graph
    >>> labeled = label(index_graph(nx.tutte_graph()))
    >>> represent(labeled, root_edges=compact_roots(labeled)).bends
    4
"""

from orthotrace.construction.assembly import Labeled, represent
from orthotrace.construction.tightening.figure import box_cost
from orthotrace.construction.tightening.unfolding import unfold
from orthotrace.preliminaries.compaction import place
from orthotrace.preliminaries.compaction.wireframe import Wireframe
from orthotrace.preliminaries.graph import NONE, EdgeId

MOST_TRIALS = 8
MOST_BUILT = 1000
"""The vertices that all the trials together may build."""
GOLDEN = 0.6180339887


def compact_roots(labeled: Labeled) -> list[EdgeId]:
    """Return root edges for `represent`: one for each component where it beats the usual choice."""
    graph = labeled.blocks.plane.graph
    trials = min(MOST_TRIALS, MOST_BUILT // max(len(graph.vertices), 1))
    if trials < 2:
        return []
    choices = [[NONE, *_spread(edges, trials - 1)] for edges in _optimal_edges(labeled) if edges]
    costs: list[list[float]] = [[] for _ in choices]
    for trial in range(max(map(len, choices), default=0)):
        roots = [edges[trial] for edges in choices if 0 < trial < len(edges)]
        frame = Wireframe(unfold(represent(labeled, root_edges=roots)))
        xs, ys, _ = place(frame)
        component = {point: points for points in frame.components() for point in points}
        for edges, found in zip(choices, costs, strict=True):
            if trial < len(edges):
                points = component[graph.tail[2 * edges[1]]]
                columns, rows = (1 + max(map(values.__getitem__, points)) for values in (xs, ys))
                found.append(box_cost(columns, rows))
    best = (edges[found.index(min(found))] for edges, found in zip(choices, costs, strict=True))
    return [edge for edge in best if edge != NONE]


def _optimal_edges(labeled: Labeled) -> list[list[EdgeId]]:
    """Return the optimal root edges of each component."""
    blocks, labels = labeled.blocks, labeled.block_labels.island
    tail = blocks.plane.graph.tail
    optimal = []
    for component in blocks.components:
        islands = [component.first, *(blocks.island[tail[d ^ 1]] for d in component.bridges)]
        least = min(labels[island] for island in islands)
        best = (island for island in islands if blocks.is_block(island) and labels[island] == least)
        optimal.append([edge for block in best for edge in labeled.best_edges(block)])
    return optimal


def _spread(edges: list[EdgeId], count: int) -> list[EdgeId]:
    """Return some edges from all along the list. A short list is mostly one face, so take few."""
    count = min(count, (len(edges) + 3) // 4)
    # Even steps could fall in with a symmetric graph's period. Golden steps cannot.
    return [edges[int((i + 1) * GOLDEN % 1 * len(edges))] for i in range(count)]
