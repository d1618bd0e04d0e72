"""What every drawing must satisfy."""

import networkx as nx


def is_k4(graph):
    return len(graph) == 4 and graph.number_of_edges() == 6


def assert_draws(drawing, graph, bends):
    """The drawing is valid, shows this graph with this many bends, and bends no edge twice."""
    drawing.check()
    assert list(drawing.pos) == list(graph)
    assert set(map(frozenset, drawing.edges)) == set(map(frozenset, graph.edges()))
    assert drawing.bends == bends
    simple = nx.Graph(graph)
    exceptions = sum(is_k4(simple.subgraph(part)) for part in nx.connected_components(simple))
    assert sorted(len(p) for p in drawing.edges.values() if len(p) > 1) == [2] * exceptions
