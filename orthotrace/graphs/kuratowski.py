"""The subdivision of K3,3 in a 3-graph that is not planar.

    >>> find_k33([v for a in (0, 1, 2) for b in (3, 4, 5) for v in (a, b)])[:4]
    [[0, 3], [0, 4], [0, 5], [1, 3]]

Deleting edges one by one takes a planarity test for each. We need far fewer, in four steps.

1. **Narrow down** to a part of the graph that is still not planar.
2. **Bisect** for a planar subgraph H, and one more edge uv that spoils it.
3. **Find the obstacle.** No embedding of H has u and v on one face. So a path from u to v passes
   through a triconnected piece whose way in and way out share no face. The two faces at the way in
   have the sides F and G in that piece, and both run from x to y.
4. **Join** u to x and to y, and v to the middle of F and of G. That gives a K3,3:

        ┌─── x ───┐        one side:  x, y and v
        F    u    G        the other: u and the middles of F and G
        └─── y ───┘

Time: O(log n) planarity tests at worst, and as a rule just a few of them on most of the graph.
"""

import math
import random
from collections import Counter
from collections.abc import Container, Iterable
from itertools import pairwise

from orthotrace.graphs.darts import NONE, Dart, FaceId, Vertex, dart_of
from orthotrace.graphs.graph import Graph
from orthotrace.graphs.plane import PlaneGraph
from orthotrace.graphs.rotation import planar_order

Pair = tuple[Vertex, Vertex]
Neighbours = dict[Vertex, list[Vertex]]


def find_k33(tail: list[Vertex]) -> list[list[Vertex]]:
    """Return the nine paths, each from the side with the least vertex to the other side."""
    edges = _narrow_down(list(zip(tail[::2], tail[1::2], strict=True)))
    planar, (u, v) = _spoiling_edge(edges)
    neighbours = _neighbours(planar)
    f, g = _obstacle(planar, _way_back(_search(neighbours, v), u))
    from_u, from_v = (_search(neighbours, start, stop={*f, *g}) for start in (u, v))
    paths = [[u, v], f, g, _way_back(from_u, f[0]), _way_back(from_u, f[-1])]
    for side in f, g:
        paths.append(_way_back(from_v, next(w for w in side[1:-1] if w in from_v)))
    found = {(min(edge), max(edge)) for path in paths for edge in pairwise(path)}
    return _nine_paths(_neighbours(found))


def _narrow_down(edges: list[Pair]) -> list[Pair]:
    """Drop the farthest or the nearest third of the edges, for as long as that is not planar."""
    while True:
        rank = {v: i for i, v in enumerate(_forest(edges))}
        edges.sort(key=lambda edge: min(rank[edge[0]], rank[edge[1]]))
        third = len(edges) // 3
        if _embed(edges[:-third]) is None:
            edges = edges[:-third]
        elif _embed(edges[third:]) is None:
            edges = edges[third:]
        else:
            return edges


def _spoiling_edge(edges: list[Pair]) -> tuple[list[Pair], Pair]:
    """Return a planar subgraph, and an edge within one of its components that spoils it.

    A spanning forest with k more edges has O(k) branch vertices, so a test with a small k is cheap.
    """
    parent = _forest(edges)
    forest = [(v, w) for v, w in parent.items() if w != NONE]
    rest = [(u, v) for u, v in edges if parent[u] != v and parent[v] != u]
    # Random edges soon cross in a dense tangle, and the nearest and farthest close long cycles.
    turns = zip(random.Random(0).sample(rest, len(rest)), rest, reversed(rest), strict=True)
    rest = list(dict.fromkeys(edge for three in turns for edge in three))
    # Invariant: the forest is planar with `planar` more edges, and is not with `spoiled` more.
    planar, spoiled = 0, len(rest)
    while spoiled - planar > 1:
        # The answer tends to lie near an end, so bisect the logarithm of the odds k : (all − k).
        odds = math.sqrt(math.prod((k + 1) / (len(rest) - k + 1) for k in (planar, spoiled)))
        k = min(max(round(len(rest) * odds / (1 + odds)), planar + 1), spoiled - 1)
        if _embed(forest + rest[:k]) is None:
            spoiled = k
        else:
            planar = k
    return forest + rest[:planar], rest[planar]


def _obstacle(edges: list[Pair], path: list[Vertex]) -> tuple[list[Vertex], list[Vertex]]:
    """Return F and G in a piece on the path that no embedding lets an edge run beside."""
    graph, after = Graph([], [v for edge in edges for v in edge]), _embed(edges)
    assert after is not None
    whole = PlaneGraph(graph, after)
    plane = whole.without(whole.bridges())
    way_in = _way_in(plane, path)

    def side_after(dart: Dart) -> list[Vertex]:
        """Follow a face through the piece, up to the next edge between the same two faces."""
        vertices = [graph.head[dart]]
        while _faces(plane, dart := plane.after[dart]) != _faces(plane, way_in):
            vertices.append(graph.head[dart])
        return vertices

    f = side_after(way_in)
    # The other face runs along G the other way, so it enters the piece at y.
    into_y = next(d for d in plane.boundary[plane.behind[way_in]] if graph.head[d] == f[-1])
    return f, side_after(into_y)


def _way_in(plane: PlaneGraph, path: list[Vertex]) -> Dart:
    """Return the path's dart into a piece whose way out lies on neither face of that dart.

    The path passes from piece to piece through *gates*. A bridge is one. All the edges between the
    same two faces form a ring of 2-edge cuts, and they are gates unless the path uses them all.
    """
    graph = plane.graph
    between = {ends: d for d, ends in enumerate(zip(graph.tail, graph.head, strict=True))}
    darts = [between[step] for step in pairwise(path)]
    unused = Counter(_faces(plane, dart_of(edge)) for edge in graph.edges)
    unused.subtract(_faces(plane, d) for d in darts)
    gates = [d for d in darts if plane.face[d] == NONE or unused[_faces(plane, d)]]
    return next(
        way_in
        for way_in, way_out in pairwise(gates)
        if NONE not in (plane.face[way_in], plane.face[way_out])  # a bridge fits in any face
        and _faces(plane, way_in).isdisjoint(_faces(plane, way_out))
    )


def _faces(plane: PlaneGraph, dart: Dart) -> frozenset[FaceId]:
    return frozenset((plane.face[dart], plane.behind[dart]))


def _nine_paths(neighbours: Neighbours) -> list[list[Vertex]]:
    def paths_from(branch: Vertex) -> list[list[Vertex]]:
        paths = [[branch, v] for v in neighbours[branch]]
        for path in paths:
            while len(around := neighbours[path[-1]]) == 2:
                path.append(around[1] if around[0] == path[-2] else around[0])
        return sorted(paths, key=lambda path: path[-1])

    least = min(v for v, around in neighbours.items() if len(around) == 3)
    side = [path[-1] for path in paths_from(paths_from(least)[0][-1])]
    return [path for branch in side for path in paths_from(branch)]


def _embed(edges: list[Pair]) -> list[Dart] | None:
    number: dict[Vertex, int] = {}
    tail = [number.setdefault(v, len(number)) for edge in edges for v in edge]
    return planar_order(len(number), tail)


def _neighbours(edges: Iterable[Pair]) -> Neighbours:
    neighbours: Neighbours = {}
    for u, v in edges:
        neighbours.setdefault(u, []).append(v)
        neighbours.setdefault(v, []).append(u)
    return neighbours


def _search(
    neighbours: Neighbours, start: Vertex, stop: Container[Vertex] = ()
) -> dict[Vertex, Vertex]:
    """Return the parents of a breadth-first tree, in order, that does not go on beyond `stop`."""
    parent = {start: NONE}
    queue = [start]
    for v in queue:
        for w in neighbours[v]:
            if w not in parent:
                parent[w] = v
                if w not in stop:
                    queue.append(w)
    return parent


def _forest(edges: list[Pair]) -> dict[Vertex, Vertex]:
    neighbours = _neighbours(edges)
    parent: dict[Vertex, Vertex] = {}
    for v in neighbours:
        if v not in parent:
            parent |= _search(neighbours, v)
    return parent


def _way_back(parent: dict[Vertex, Vertex], v: Vertex) -> list[Vertex]:
    path = [v]
    while (v := parent[v]) != NONE:
        path.append(v)
    return path
