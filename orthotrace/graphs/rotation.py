"""The planarity test: an order of the darts around each vertex in which no edges cross.

With degree at most 3 a vertex has just two cyclic orders, so all that we need from a library is
which vertices to flip. Time: O(n).

    >>> planar_order(3, [0, 1, 1, 2, 2, 0])
    [2, 5, 4, 1, 0, 3]
"""

from collections.abc import Iterator
from importlib.util import find_spec

from orthotrace.collector import collector_paused
from orthotrace.graphs.darts import NONE, Dart, Vertex

LARGE = 2000
"""From this many vertices on, the `planarity` package is used if it is installed."""


def planar_order(count: int, tail: list[Vertex]) -> list[Dart] | None:
    """Return the dart after each dart around its face, or `None` if the graph is not planar."""
    after, some = _any_order(count, tail)
    compiled = count >= LARGE and find_spec("planarity") is not None
    with collector_paused():
        flips = (_flips_by_planarity if compiled else _flips_by_networkx)(tail, after, some)
    if flips is None:
        return None
    for a in flips:
        b = after[a ^ 1]
        c = after[b ^ 1]
        after[a ^ 1], after[c ^ 1], after[b ^ 1] = c, b, a
    return after


def _any_order(count: int, tail: list[Vertex]) -> tuple[list[Dart], list[Dart]]:
    """Return an order that may have crossings, and one dart out of each vertex."""
    after = [NONE] * len(tail)
    some = [NONE] * count
    for dart, v in enumerate(tail):
        if (first := some[v]) == NONE:
            some[v] = after[dart ^ 1] = dart
        else:
            after[dart ^ 1], after[first ^ 1] = after[first ^ 1], dart
    return after, some


def _flips_by_planarity(
    tail: list[Vertex], after: list[Dart], some: list[Dart]
) -> list[Dart] | None:
    """Return a dart of each vertex to flip, by the Boyer–Myrvold test in C."""
    import planarity

    graph = planarity.Graph()
    graph.gp_EnsureVertexCapacity(len(some))
    base = graph.gp_LowerBoundVertices()
    add = graph.gp_AddEdge
    for u, v in zip(tail[::2], tail[1::2], strict=True):
        add(u + base, 0, v + base, 0)
    if graph.gp_Embed(planarity.EMBEDFLAGS_PLANAR) != planarity.OK:
        return None
    graph.gp_SortVertices()  # back from depth-first order to ours
    first, following, head = graph.gp_GetFirstEdge, graph.gp_GetNextEdge, graph.gp_GetNeighbor
    flips = []
    for v, dart in enumerate(some):
        if dart != NONE and after[after[dart ^ 1] ^ 1] != dart:
            arc = first(v + base)
            neighbour = head(arc) - base
            while tail[dart ^ 1] != neighbour:
                dart = after[dart ^ 1]
            if tail[after[dart ^ 1] ^ 1] != head(following(arc)) - base:
                flips.append(dart)
    return flips


def _flips_by_networkx(
    tail: list[Vertex], after: list[Dart], some: list[Dart]
) -> list[Dart] | None:
    """Return a dart of each vertex to flip, by the left-right test on the branch vertices."""
    import networkx as nx

    kernel: nx.Graph[int] = nx.Graph()
    towards: dict[Dart, int] = {}
    for dart, back in _chains(tail, after, some):
        u, v = tail[dart], tail[back]
        if kernel.has_edge(u, v):  # a middle vertex keeps the kernel simple
            towards[dart] = towards[back] = middle = len(some) + dart
            kernel.add_edges_from([(u, middle), (middle, v)])
        else:
            towards[dart], towards[back] = v, u
            kernel.add_edge(u, v)
    planar, embedding = nx.check_planarity(kernel)
    if not planar:
        return None
    assert isinstance(embedding, nx.PlanarEmbedding)
    return [
        dart
        for v, dart in enumerate(some)
        if v in kernel
        and len(kernel[v]) == 3
        and embedding[v][towards[dart]]["cw"] != towards[after[dart ^ 1]]
    ]


def _chains(tail: list[Vertex], after: list[Dart], some: list[Dart]) -> Iterator[tuple[Dart, Dart]]:
    """Yield the two end darts of each path between two branch vertices.

    Trees that hang off the graph, and cycles that hang on one vertex, fit on either side of it.
    They are left out, and a branch vertex is one that has three edges without the trees.
    """
    degree = [0] * len(some)
    for v in tail:
        degree[v] += 1
    pruned = bytearray(len(tail) // 2)

    def kept(dart: Dart) -> Dart:
        while pruned[dart >> 1]:
            dart = after[dart ^ 1]
        return dart

    for v in range(len(some)):
        while degree[v] == 1:
            dart = kept(some[v])
            pruned[dart >> 1] = True
            degree[v] = 0
            v = tail[dart ^ 1]
            degree[v] -= 1
    for first, v in enumerate(tail):
        if degree[v] == 3:
            dart = first
            while degree[tail[dart ^ 1]] == 2:
                dart = kept(after[dart])
            if v < tail[dart ^ 1]:
                yield first, dart ^ 1
