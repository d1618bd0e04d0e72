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
