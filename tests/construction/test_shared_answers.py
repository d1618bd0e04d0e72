"""Equal skeletons share their costs and drawings. A traced run shares nothing, so it can judge."""

from random import Random

import networkx as nx

from orthotrace.construction.main_theorem import label, represent
from orthotrace.graphs import index_graph
from orthotrace.tracing import Trace


def with_rigid_parts(seed):
    """K4 or a prism, in which edges give way to paths or to K4 without an edge, again and again."""
    random = Random(seed)
    graph = nx.circular_ladder_graph(3) if seed % 2 else nx.complete_graph(4)
    for _ in range(random.randint(2, 7)):
        (u, v), n = random.choice(list(graph.edges)), len(graph)
        graph.remove_edge(u, v)
        if random.random() < 0.6:
            nx.add_path(graph, [u, *range(n, n + random.randint(1, 4)), v])
        else:
            nx.add_path(graph, [u, n, n + 1, n + 2, n + 3, v])
            graph.add_edges_from([(n, n + 2), (n + 1, n + 3)])
    return index_graph(graph)


def test_answers_from_equal_skeletons_are_those_that_each_would_get_alone():
    for seed in range(150):
        graph = with_rigid_parts(seed)
        shared, alone = label(graph), label(graph, trace := Trace())
        assert shared.tables.labels == alone.tables.labels
        assert shared.tables.shapes == alone.tables.shapes
        one, other = represent(shared), represent(alone, trace)
        assert (one.direction, one.turns) == (other.direction, other.turns)
