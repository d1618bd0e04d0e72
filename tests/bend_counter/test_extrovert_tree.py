"""The cuts and their nesting, against trying every three edges."""

from itertools import combinations

import networkx as nx
from hypothesis import given, settings

from orthotrace.bend_counter.structure.counter import build_counter
from orthotrace.examples import example
from orthotrace.graphs import NONE
from orthotrace.preliminaries.conditions import triconnected_cubic
from tests.strategies import cubic_graphs


@settings(max_examples=20)
@given(cubic_graphs(most=16))
def test_the_tree_holds_the_inner_side_of_every_cut(graph):
    plane = triconnected_cubic(graph)
    tree = build_counter(plane, [0] * graph.number_of_edges()).tree
    outside = plane.graph.vertices[plane.tail[plane.boundary[tree.outer][0]]]
    expected = set()
    for cut in combinations(graph.edges, 3):
        rest = nx.restricted_view(graph, (), cut)
        inner = frozenset(graph) - nx.node_connected_component(rest, outside)
        if 1 < len(inner) < len(graph) - 1:
            expected.add(inner)
    below = {node: set() for node in tree.cycles}
    for v, vertex in enumerate(plane.graph.vertices):
        node = tree.parent[v]
        while node != NONE:
            below[node].add(vertex)
            node = tree.parent[node]
    assert len(below) == len(expected)
    assert set(map(frozenset, below.values())) == expected


def test_the_nested_example_is_cubic_and_nests():
    plane = triconnected_cubic(example("nested"))
    tree = build_counter(plane, [0] * (len(plane.tail) // 2)).tree
    assert any(tree.parent[node] != NONE for node in tree.cycles)
