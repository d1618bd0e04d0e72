"""Families of planar 3-graphs of any size, for tests, benchmarks and exercises.

Each function takes a number of vertices, which it meets as nearly as the family allows, and a
random generator. Each runs in linear time and numbers the vertices from 0.
"""

from collections.abc import Callable
from math import isqrt
from random import Random

import networkx as nx

from orthotrace.graphs import NxGraph, twin


class _Cubic:
    """A triconnected cubic plane graph that starts as K4 and grows by an edge across a face."""

    def __init__(self) -> None:
        self.tail = [0, 1, 1, 2, 2, 0, 0, 3, 1, 3, 2, 3]
        self.after = [2, 6, 4, 8, 0, 10, 9, 5, 11, 1, 7, 3]
        self.before = sorted(range(12), key=self.after.__getitem__)
        self.size = 4

    def _link(self, first: int, second: int) -> None:
        self.after[first], self.before[second] = second, first

    def _new_edge(self, u: int, v: int) -> int:
        self.tail += (u, v)
        self.after += (0, 0)
        self.before += (0, 0)
        return len(self.tail) - 2

    def _subdivide(self, dart: int) -> int:
        """End a dart at a new vertex, and return the dart that goes on from there."""
        rest = self._new_edge(self.size, self.tail[twin(dart)])
        self.tail[twin(dart)] = self.size
        self.size += 1
        self._link(rest, self.after[dart])
        self._link(self.before[twin(dart)], twin(rest))
        self._link(twin(rest), twin(dart))
        return rest

    def join(self, dart: int, steps: int) -> int:
        """Join the middle of a dart to that of a later one on its face, and return the new dart."""
        other = self.after[dart]
        for _ in range(steps - 1):
            if self.after[other] != dart:
                other = self.after[other]
        rest, other_rest = self._subdivide(dart), self._subdivide(other)
        across = self._new_edge(self.tail[rest], self.tail[other_rest])
        for walk in ((dart, across, other_rest), (other, twin(across), rest)):
            self._link(walk[0], walk[1])
            self._link(walk[1], walk[2])
        return across

    def graph(self) -> NxGraph:
        graph: NxGraph = nx.empty_graph(self.size)
        graph.add_edges_from(zip(self.tail[::2], self.tail[1::2], strict=True))
        return graph


def random_cubic(size: int, random: Random, reach: int = 4) -> NxGraph:
    """A triconnected cubic graph, grown by edges that each span up to `reach` corners of a face."""
    cubic = _Cubic()
    while cubic.size + 2 <= size:
        cubic.join(random.randrange(len(cubic.tail)), random.randint(1, reach))
    return cubic.graph()


def random_triangles(size: int, random: Random) -> NxGraph:
    """K4 with one random vertex after another blown up into a triangle."""
    return random_cubic(size, random, reach=1)


def deep_triangles(size: int, random: Random) -> NxGraph:
    """One triangle nested n/2 deep: each grows from a vertex of the one before."""
    cubic, dart = _Cubic(), 0
    while cubic.size + 2 <= size:
        dart = cubic.after[twin(cubic.join(dart, 1))]
    return cubic.graph()


def triangle_towers(size: int, random: Random) -> NxGraph:
    """K4 with a deep nest of triangles at each vertex.

    No face touches all four nests, so some nest holds no corner, and is opened level by level.
    """
    cubic = _Cubic()
    for vertex in range(4):
        dart = twin(cubic.tail.index(vertex))
        while cubic.size + 2 <= size * (vertex + 1) // 4:
            dart = cubic.after[twin(cubic.join(dart, 1))]
    return cubic.graph()


def prism(size: int, random: Random) -> NxGraph:
    """Two cycles, joined by rungs."""
    graph = ladder(max(6, size), random)
    graph.add_edges_from([(0, len(graph) - 2), (1, len(graph) - 1)])
    return graph


def ladder(size: int, random: Random) -> NxGraph:
    """Two paths, joined by rungs."""
    graph: NxGraph = nx.empty_graph(max(4, size - size % 2))
    graph.add_edges_from((v, v + 1) for v in range(0, len(graph), 2))
    graph.add_edges_from((v, v + 2) for v in range(len(graph) - 2))
    return graph


def honeycomb(size: int, random: Random) -> NxGraph:
    """A patch of hexagons, laid like bricks."""
    width = max(3, isqrt(2 * size) | 1)  # odd, so that every other vertex starts a rung
    graph: NxGraph = nx.empty_graph(width * max(2, round(size / width)))
    graph.add_edges_from((v, v + 1) for v in range(len(graph)) if (v + 1) % width)
    graph.add_edges_from((v, v + width) for v in range(0, len(graph) - width, 2))
    return graph


def subdivided_cubic(size: int, random: Random) -> NxGraph:
    """A random cubic graph with half its vertices added on random edges."""
    graph = random_cubic(size // 2, random)
    edges = list(graph.edges)
    while len(graph) < size:
        i, middle = random.randrange(len(edges)), len(graph)
        u, v = edges[i]
        graph.remove_edge(u, v)
        nx.add_path(graph, (u, middle, v))
        edges[i] = u, middle
        edges.append((middle, v))
    return graph


def _beads(size: int, bead: NxGraph) -> NxGraph:
    """Return copies of a graph in a row, each joined by its vertex 1 to the next one's 0."""
    graph: NxGraph = nx.Graph()
    for first in range(0, max(2, size // len(bead)) * len(bead), len(bead)):
        graph.add_nodes_from(range(first, first + len(bead)))
        graph.add_edges_from((first + u, first + v) for u, v in bead.edges)
        if first:
            graph.add_edge(first - len(bead) + 1, first)
    return graph


_DIAMOND = ((0, 2), (0, 3), (2, 3), (2, 1), (3, 1))


def rigid_ring(size: int, random: Random) -> NxGraph:
    """A ring of small R-components, each K4 without an edge."""
    graph = _beads(size, nx.Graph(_DIAMOND))
    graph.add_edge(len(graph) - 3, 0)
    return graph


def block_chain(size: int, random: Random) -> NxGraph:
    """A row of small blocks, joined by bridges."""
    return _beads(size, nx.Graph(_DIAMOND))


def binary_tree(size: int, random: Random) -> NxGraph:
    """A complete binary tree."""
    graph: NxGraph = nx.empty_graph(size)
    graph.add_edges_from(((v - 1) // 2, v) for v in range(1, size))
    return graph


def uneven_tree(size: int, random: Random) -> NxGraph:
    """A binary tree in which each new vertex takes a free place at random."""
    tree: NxGraph = nx.empty_graph(1)
    free = [0, 0]
    for vertex in range(1, size):
        place = random.randrange(len(free))
        tree.add_edge(free[place], vertex)
        free[place] = vertex
        free.append(vertex)
    return tree


def random_biconnected(size: int, random: Random) -> NxGraph:
    """A biconnected graph with S-, P- and R-nodes: edges give way to paths and components."""
    graph = random_cubic(random.randint(4, size), random) if size > 4 else nx.complete_graph(4)
    if size < 4 or random.random() < 0.3:
        graph = nx.cycle_graph(3)
    edges, longer = list(graph.edges), random.random()
    while (first := len(graph)) < size:
        u, v = edges.pop(random.randrange(len(edges)))
        graph.remove_edge(u, v)
        if size - first < 3 or random.random() < longer:
            new = [(u, first), (first, v)]
        else:
            room = random.randint(3, min(size - first, 12))
            part = random_cubic(room, random) if room > 3 else nx.cycle_graph(3)
            inner = [(first + a, first + b) for a, b in part.edges]
            a, b = inner.pop(random.randrange(len(inner))) if room > 3 else inner[0]
            new = [(u, a), *inner, (b, v)]
        graph.add_edges_from(new)
        edges += new
    return graph


def random_graph(size: int, random: Random) -> NxGraph:
    """Any planar 3-graph: a biconnected one that has lost some edges, and may have come apart."""
    if size < 3:
        return nx.Graph(nx.path_graph(size))
    graph = random_biconnected(size, random)
    graph.remove_edges_from(random.sample(list(graph.edges), random.randint(0, 1 + size // 5)))
    return graph


FAMILIES: dict[str, Callable[[int, Random], NxGraph]] = {
    "random cubic": random_cubic,
    "random nested triangles": random_triangles,
    "deeply nested triangles": deep_triangles,
    "triangle towers": triangle_towers,
    "prism": prism,
    "ladder": ladder,
    "honeycomb": honeycomb,
    "subdivided cubic": subdivided_cubic,
    "ring of rigid components": rigid_ring,
    "chain of blocks": block_chain,
    "binary tree": binary_tree,
}
"""The families on which the running time is measured."""
