"""Hypothesis strategies for planar 3-graphs, with shuffled names and edge order."""

from random import Random

import networkx as nx
from hypothesis import strategies as st

from orthotrace.examples import families


def shuffled(graph, random):
    """Return the same graph with other names, and its vertices and edges in another order."""
    names = list(range(len(graph)))
    random.shuffle(names)
    name = dict(zip(graph, names, strict=True))
    edges = [random.sample([name[u], name[v]], 2) for u, v in graph.edges]
    random.shuffle(edges)
    result = nx.Graph()
    result.add_nodes_from(random.sample(names, len(names)))
    result.add_edges_from(edges)
    return result


def _strategy(family, least, most):
    def build(size, seed):
        random = Random(seed)
        return shuffled(family(size, random), random)

    return st.builds(build, st.integers(least, most), st.integers(0, 2**32))


def cubic_graphs(least=4, most=20):
    """Triconnected cubic graphs, some with many nested cycles and some with few."""

    def family(size, random):
        return families.random_cubic(size, random, reach=random.randint(1, 4))

    return _strategy(family, least, most)


def biconnected_graphs(least=3, most=14):
    return _strategy(families.random_biconnected, least, most)


def connected_graphs(least=1, most=14):
    def family(size, random):
        graph = families.random_graph(size, random)
        return graph.subgraph(max(nx.connected_components(graph), key=len))

    return _strategy(family, least, most)


def planar_graphs(least=0, most=14):
    return _strategy(families.random_graph, least, most)


def flexibilities(graph, random):
    """Return random flexibilities for a few edges. Many would leave no cycle demanding."""
    edges = random.sample(list(graph.edges), random.randint(0, 6))
    return {edge: random.randint(1, 4) for edge in edges}


def _near_a_triangle(seed):
    random = Random(seed)
    graph = families.random_cubic(random.randint(6, 12), random, reach=random.randint(1, 4))
    vertex, first = random.choice(list(graph)), len(graph)
    a, b, _ = graph[vertex]
    graph.remove_edges_from([(vertex, a), (vertex, b)])
    graph.add_edges_from([(a, first), (b, first + 1), (first, first + 1)])
    graph.add_edges_from([(vertex, first), (vertex, first + 1)])
    return graph, (vertex, first)


def triangles():
    """A cubic graph and an edge of a triangle in it. Many optima crowd it, or have it outside."""
    return st.builds(_near_a_triangle, st.integers(0, 2**32))


def _with_a_cornerless_part(seed):
    random = Random(seed)
    graph = families.random_cubic(random.randint(6, 10), random, reach=random.randint(1, 4))
    (u, v), first = random.choice([edge for edge in graph.edges if 0 not in edge]), len(graph)
    (a, b), *rest = nx.circular_ladder_graph(random.randint(4, 6)).edges
    graph.remove_edge(u, v)
    graph.add_edges_from(
        [(u, first + a), (first + b, v), *((first + x, first + y) for x, y in rest)]
    )
    for neighbour in list(graph[0])[:2]:  # four free corners, which draw the outer face to 0
        graph.remove_edge(0, neighbour)
        nx.add_path(graph, [0, len(graph), len(graph) + 1, neighbour])
    return graph


def cornerless_parts():
    """A graph with a 2-extrovert cycle, away from vertex 0, that must buy both its corners."""
    return st.builds(_with_a_cornerless_part, st.integers(0, 2**32))
