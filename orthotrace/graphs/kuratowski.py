"""The subdivision of K3,3 in a 3-graph that is not planar.

Deleting edges one by one takes a planarity test for each. Instead, bisection finds a planar
subgraph and one more edge uv that spoils it, and the faces of the subgraph give the rest.

If no embedding brings u and v onto one face, then some triconnected piece lies between them whose
way in and way out share no face. The two faces at the way in have sides F and G in the piece, from
x to y. Joining u to x and y, and v to the middle of F and of G, completes a K3,3.

Time: O(log n) planarity tests at worst, and as a rule just a few of them on most of the graph.

    >>> find_k33([v for a in (0, 1, 2) for b in (3, 4, 5) for v in (a, b)])[:4]
    [[0, 3], [0, 4], [0, 5], [1, 3]]
"""

import math
import random
from collections import Counter
from collections.abc import Container, Iterable
from itertools import pairwise

from orthotrace.graphs.darts import NONE, Dart, Vertex
from orthotrace.graphs.graph import Graph
from orthotrace.graphs.plane import PlaneGraph
from orthotrace.graphs.rotation import planar_order

Pair = tuple[Vertex, Vertex]
Neighbours = dict[Vertex, list[Vertex]]


def find_k33(tail: list[Vertex]) -> list[list[Vertex]]:
    """Return the nine paths, each from the side with the least vertex to the other side."""
    edges = _neighbourhood(list(zip(tail[::2], tail[1::2], strict=True)))
    planar, (u, v) = _critical_edge(edges)
    neighbours = _neighbours(planar)
    one, other = _sides(planar, _way_back(_search(neighbours, v), u))
    cycle = {*one, *other}
    found = [(u, v), *pairwise(one), *pairwise(other)]
    for start, targets in (u, (one[:1], one[-1:])), (v, (one[1:-1], other[1:-1])):
        parent = _search(neighbours, start, stop=cycle)
        for target in targets:
            found += pairwise(_way_back(parent, next(w for w in target if w in parent)))
    return _nine_paths(_neighbours({(min(edge), max(edge)) for edge in found}))


def _neighbourhood(edges: list[Pair]) -> list[Pair]:
    """Return the edges near an obstruction: drop a third at a time, in breadth-first order."""
    while True:
        rank = {v: i for i, v in enumerate(_forest(edges))}
        edges.sort(key=lambda edge: min(rank[edge[0]], rank[edge[1]]))
        third = len(edges) // 3
        smaller = next((p for p in (edges[:-third], edges[third:]) if _embed(p) is None), None)
        if smaller is None:
            return edges
        edges = smaller


def _critical_edge(edges: list[Pair]) -> tuple[list[Pair], Pair]:
    """Return a planar subgraph, and an edge within one of its components that spoils it.

    A spanning forest with k more edges has O(k) branch vertices, so a test with a small k is cheap.
    """
    parent = _forest(edges)
    forest = [(v, w) for v, w in parent.items() if w != NONE]
    rest = [(u, v) for u, v in edges if parent[u] != v and parent[v] != u]
    # Random edges soon cross in a dense tangle, and the nearest and farthest close long cycles.
    turns = zip(random.Random(0).sample(rest, len(rest)), rest, reversed(rest), strict=True)
    rest = list(dict.fromkeys(edge for three in turns for edge in three))
    planar, spoiled = 0, len(rest)
    while spoiled - planar > 1:
        # The answer tends to lie near an end, so bisect the logarithm of the odds k : (all − k).
        odds = math.sqrt(math.prod((k + 1) / (len(rest) - k + 1) for k in (planar, spoiled)))
        k = min(max(round(len(rest) * odds / (1 + odds)), planar + 1), spoiled - 1)
        planar, spoiled = (planar, k) if _embed(forest + rest[:k]) is None else (k, spoiled)
    return forest + rest[:planar], rest[planar]


def _sides(edges: list[Pair], path: list[Vertex]) -> tuple[list[Vertex], list[Vertex]]:
    """Return F and G in a piece of the path that no embedding lets an edge run beside."""
    ends = [v for edge in edges for v in edge]
    after = _embed(edges)
    assert after is not None
    plane = _without_bridges(PlaneGraph(Graph([], ends), after))
    face = plane.face

    def faces(dart: Dart) -> frozenset[int]:
        return frozenset((face[dart], face[dart ^ 1]))

    dart_of = {(ends[d], ends[d ^ 1]): d for d in range(len(ends))}
    darts = [dart_of[step] for step in pairwise(path)]
    # The edges between the same two faces form a ring of 2-edge cuts. The ring separates the
    # path's ends unless the path goes all the way around it. A bridge does so too.
    unused = Counter(map(faces, range(0, len(ends), 2)))
    unused.subtract(map(faces, darts))
    gates = [d for d in darts if face[d] == NONE or unused[faces(d)]]
    way_in = next(
        a for a, b in pairwise(gates) if NONE not in (face[a], face[b]) and not faces(a) & faces(b)
    )

    def side(dart: Dart) -> list[Vertex]:
        vertices = [ends[dart ^ 1]]
        while faces(dart := plane.after[dart]) != faces(way_in):
            vertices.append(ends[dart ^ 1])
        return vertices

    # The other face comes back to x along G, so its walk starts at the ring's edge into y.
    one = side(way_in)
    into_y = next(d for d in plane.boundary[face[way_in ^ 1]] if ends[d ^ 1] == one[-1])
    return one, side(into_y)


def _without_bridges(plane: PlaneGraph) -> PlaneGraph:
    def is_bridge(dart: Dart) -> bool:
        return plane.face[dart] == plane.face[dart ^ 1]

    after = [NONE] * len(plane.after)
    for dart, following in enumerate(plane.after):
        if not is_bridge(dart):
            after[dart] = plane.clockwise(following) if is_bridge(following) else following
    return PlaneGraph(plane.graph, after)


def _nine_paths(neighbours: Neighbours) -> list[list[Vertex]]:
    def paths_from(branch: Vertex) -> list[list[Vertex]]:
        paths = [[branch, v] for v in neighbours[branch]]
        for path in paths:
            while len(around := neighbours[path[-1]]) == 2:
                path.append(around[around[0] == path[-2]])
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
