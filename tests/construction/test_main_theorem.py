"""Building from every edge, which reaches branches that the best edge rarely does."""

import math

import networkx as nx
from hypothesis import given, settings
from hypothesis import strategies as st

from orthotrace.api import trace
from orthotrace.construction.main_theorem import label, represent
from orthotrace.graphs import index_graph
from orthotrace.graphs.example import from_paths
from orthotrace.layout.compaction import coordinates
from tests.drawings import assert_draws
from tests.strategies import biconnected_graphs, cubic_graphs, flexibilities


def outer_edges(shape):
    """Return the edges of the face that turns right, by following the directions alone."""
    tail, direction = shape.graph.tail, shape.direction
    leaving = {(tail[d], heading): d for d, heading in enumerate(direction)}
    unseen = set(range(len(tail)))
    while True:
        dart, face, turns = min(unseen), set(), 0
        while dart in unseen:
            unseen.remove(dart)
            face.add(dart >> 1)
            head, ahead = tail[dart ^ 1], direction[dart ^ 1] + 2
            turn = next(t for t in (1, 0, -1) if (head, (ahead + t) % 4) in leaving)
            turns += shape.turns_along(dart) + turn
            dart = leaving[head, (ahead + turn) % 4]
        if turns < 0:
            return face


def assert_builds_from_every_edge(graph):
    labeled = label(index_graph(graph))
    for edge, bends in enumerate(labeled.tables.labels):
        if bends != math.inf:
            shape = represent(labeled, outside=edge)
            assert_draws(coordinates(shape), graph, bends)
            assert edge in outer_edges(shape)


@settings(max_examples=120)
@given(biconnected_graphs(most=36))
def test_biconnected_graphs(graph):
    assert_builds_from_every_edge(graph)


@settings(max_examples=120)
@given(cubic_graphs(most=20), st.randoms(use_true_random=False))
def test_cubic_graphs_with_a_few_long_edges(graph, random):
    for (u, v), extra in flexibilities(graph, random).items():
        graph.remove_edge(u, v)
        nx.add_path(graph, [u, *range(len(graph), len(graph) + extra), v])
    assert_builds_from_every_edge(graph)


def test_a_c_shape_puts_no_cycle_s_bend_on_the_reference_edge():
    assert_builds_from_every_edge(nx.from_graph6_bytes(b"K@GSaA@`BOGO"))


def test_a_tree_beside_a_block_is_rooted_at_one_of_its_own_vertices():
    run = trace(from_paths("abca xyz"))
    block, tree = (event for event in run if event.kind == "root-chosen")
    assert (block.block, tree.block) == ("B1", None)
    assert tree.vertices in [("x",), ("y",), ("z",)]
