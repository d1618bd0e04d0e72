"""Edge and block labels against exhaustive search."""

from collections import Counter

import networkx as nx
from hypothesis import given, settings

import orthotrace
from orthotrace import baseline
from tests.strategies import biconnected_graphs, connected_graphs


@settings(max_examples=120)
@given(biconnected_graphs(most=15))
def test_edge_labels(graph):
    labels = orthotrace.edge_labels(graph)
    assert labels == baseline.edge_labels(graph)
    assert list(labels) == list(graph.edges)


@settings(max_examples=120)
@given(connected_graphs(most=18))
def test_block_labels(graph):
    labels = orthotrace.block_labels(graph)
    assert labels == baseline.block_labels(graph)
    assert set(labels) == set(map(frozenset, nx.biconnected_components(graph)))


@given(biconnected_graphs(most=60))
def test_each_dart_is_computed_once(graph):
    run = orthotrace.trace(graph, only=["le:amortized", "step:spqr-tree"], compact=False)
    darts = Counter((e.node, e.parent) for e in run if e.kind == "dart-computed")
    assert darts == Counter(dart for a, b in run[0].links for dart in ((a, b), (b, a)))


def test_the_root_moves_to_a_better_block():
    """The block of the first vertex has the label 1."""
    graph = nx.from_graph6_bytes(b"H?`a`aS")
    assert (
        orthotrace.min_bends(graph)
        == orthotrace.draw(graph).bends
        == baseline.min_bends(graph)
        == 0
    )


def test_no_c_shape_is_cheap_if_a_cycle_needs_the_reference_edge_bent():
    graph = nx.from_graph6_bytes(b"L?AAD?oEEGBO@g")
    assert orthotrace.edge_labels(graph) == baseline.edge_labels(graph)


def test_a_cycle_with_two_flexible_edges_on_one_path_relies_on_neither():
    graph = nx.from_graph6_bytes(b"S_@hCC@OGOb??A?@o??C@K??O????G@?C")
    assert min(orthotrace.edge_labels(graph).values()) == 0
