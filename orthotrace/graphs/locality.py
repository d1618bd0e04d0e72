"""Numbering a large graph so that neighbours are near each other in memory.

Every phase walks from a dart to its neighbours. Once the lists outgrow the processor's caches, a
graph in arbitrary order misses the cache on most steps, and runs at half the speed. A depth-first
order keeps each part of the graph together. It changes no count of bends. Time: O(n).

    >>> renumbered(Graph(list("abcd"), [0, 2, 1, 3, 3, 2])).vertices
    ['a', 'c', 'd', 'b']
"""

from array import array

from orthotrace.graphs.darts import NONE, is_forward
from orthotrace.graphs.graph import Graph

LARGE = 5000
"""From this many vertices on, `draw` renumbers a graph."""


def renumbered(graph: Graph) -> Graph:
    """Return the same graph with its vertices and edges in depth-first order."""
    size, tail = len(graph.vertices), array("i", graph.tail)
    # Arrays hold their numbers in place, so a jump costs one miss where a list's costs two.
    first, following = array("i", [NONE]) * size, array("i", tail)
    for d, v in enumerate(tail):
        following[d], first[v] = first[v], d
    number = array("i", [NONE]) * size
    order, new_tail = array("i"), array("i")
    for root in range(size):
        stack = [root]
        while stack:
            if number[v := stack.pop()] != NONE:
                continue
            number[v] = own = len(order)
            order.append(v)
            d = first[v]
            while d != NONE:
                if (other := number[head := tail[d ^ 1]]) == NONE:  # hot: the twin
                    stack.append(head)
                else:
                    new_tail.extend((own, other) if is_forward(d) else (other, own))
                d = following[d]
    numbers = list(range(size))
    return Graph(
        [graph.vertices[v] for v in order],
        [numbers[v] for v in new_tail],
        graph.labels,
        graph.notices,
    )
