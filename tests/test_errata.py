"""Each counterexample to the paper's printed rules has its true number."""

import networkx as nx

import orthotrace
from orthotrace import BendCounter
from orthotrace.examples import from_paths
from orthotrace.tracing import Trace
from tests.drawings import assert_draws


def test_inner_l_shape():
    assert orthotrace.edge_labels(from_paths("u123v u4v u5v"))["u", "4"] == 0


def test_inner_shapes_change_the_optimum():
    graph = from_paths("a1b x2y a3x b4y acb xzy cz")
    assert_draws(orthotrace.draw(graph), graph, 0)


def test_inner_c_shape():
    assert orthotrace.edge_labels(nx.from_graph6_bytes(b"K??ED@OB@oP_"))[4, 11] == 0


def test_a_lone_flexible_edge_cannot_take_all_four_bends():
    counter = BendCounter(nx.complete_graph("abcd"), {("a", "b"): 4, ("a", "d"): 2})
    assert (counter.cost("abc"), counter.flexibility("abc")) == (1, 3)
    graph = from_paths("a1234b a56d ac bc bd cd")
    assert_draws(orthotrace.draw(graph), graph, 1)


def test_cycles_with_the_edge_as_a_leg_offer_nothing():
    counter = BendCounter(from_paths("abca xyzx ax by cz"), {("a", "x"): 3, ("b", "c"): 2})
    assert counter.cost("abyx") == 2


def test_overlapping_cycles_are_not_counted():
    graph = nx.from_graph6_bytes(b"W?cIGCp_@?_A?BC@g?C?@??C??gG?X??@??@?O????A_??F")
    trace = Trace(only=["le:demanding-external-algo"])
    assert BendCounter(graph, trace=trace).cost([0, 9, 10, 2, 19, 20, 1, 14, 15]) == 7
    assert trace.steps[-1].event.count == 0


def test_an_outer_triangle_rules_out_only_that_face():
    assert set(orthotrace.edge_labels(from_paths("abca xyzx ax by cz")).values()) == {4}
