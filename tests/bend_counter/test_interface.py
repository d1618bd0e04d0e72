"""The Bend-Counter against minimum-cost flow."""

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orthotrace import BendCounter, ConditionError, baseline
from orthotrace.examples import from_paths
from orthotrace.examples.example import example
from orthotrace.lessons.running import run_result
from tests.strategies import cubic_graphs, flexibilities
from tests.test_linear_time import lines_executed


@settings(max_examples=80)
@given(cubic_graphs(most=22), st.randoms(use_true_random=False))
def test_every_face_costs_what_the_flow_costs(graph, random):
    flex = flexibilities(graph, random)
    for face, cost in BendCounter(graph, flex).costs().items():
        assert cost == baseline.face_cost(graph, face, flex)


@given(cubic_graphs(most=30), st.randoms(use_true_random=False))
def test_updates_agree_with_a_fresh_counter(graph, random):
    flex = flexibilities(graph, random)
    counter = BendCounter(graph, flex)
    for edge in [*flex, *random.sample(list(graph.edges), 3)]:
        flex[edge] = random.randint(0, 4)
        counter.set_flex(edge[::-1], flex[edge])
        fresh = BendCounter(graph, flex)
        assert counter.costs() == fresh.costs()
        assert list(map(counter.case, counter.faces)) == list(map(fresh.case, fresh.faces))


@pytest.mark.parametrize(
    ("graph", "words"),
    [
        (nx.Graph(), "it has no edge"),
        (nx.cycle_graph(5), "vertex 0 has degree 2"),
        (nx.disjoint_union(nx.cubical_graph(), nx.cubical_graph()), "no path joins"),
        (from_paths("abca bdc wxyw xzy aw dz"), "the edges .* cut it in two"),
    ],
)
def test_other_graphs_are_refused(graph, words):
    with pytest.raises(ConditionError, match=words):
        BendCounter(graph)


def test_wrong_faces_edges_and_flexibilities_are_refused():
    counter = BendCounter(from_paths("abca xyzx ax by cz"))
    with pytest.raises(ConditionError, match="no face has just the vertices a, b and x"):
        counter.cost("abx")
    with pytest.raises(ConditionError, match="not an edge"):
        counter.set_flex(("a", "y"), 1)
    for wrong in (-1, 1.5, "2"):
        with pytest.raises(ConditionError, match="whole number"):
            counter.set_flex(("a", "b"), wrong)


@given(cubic_graphs(most=20), st.randoms(use_true_random=False))
def test_an_edge_and_its_side_name_a_face(graph, random):
    counter = BendCounter(graph, flexibilities(graph, random))
    for face in counter.faces:
        for ask in counter.cost, counter.case, counter.flexibility:
            assert {ask(left_of=edge) for edge in nx.utils.pairwise(face, True)} == {ask(face)}


def test_a_query_by_an_edge_does_not_grow_with_the_face():
    def lines(rungs):
        counter = BendCounter(nx.circular_ladder_graph(rungs))
        edge = max(counter.faces, key=len)[:2]
        return lines_executed(lambda: counter.cost(left_of=edge))

    assert lines(5) == lines(500)


def test_a_face_is_named_once():
    counter = BendCounter(nx.complete_graph("abcd"))
    with pytest.raises(ConditionError, match="not both"):
        counter.cost("abc", left_of=("a", "b"))
    with pytest.raises(ConditionError, match="a–x is not an edge"):
        counter.cost(left_of=("a", "x"))
    with pytest.raises(ConditionError, match="its vertices or by left_of"):
        counter.cost()


def test_a_face_tells_its_case():
    assert BendCounter(example("prism"), {("c", "z"): 1}).case("aczx") == "2.a"


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiGraph])
@pytest.mark.parametrize("edge", [("c", "z"), ("z", "c")])
def test_a_flexibility_reaches_any_kind_of_graph(kind, edge):
    graph = kind(list(example("prism").edges))
    costs, _ = run_result("th:bend-counter", graph, flex={edge: 1})
    assert sorted(costs.values()) == [3, 3, 4, 5, 5]


@pytest.mark.parametrize("label", ["le:demanding-tree-lineartime", "le:ext-demanding-counter"])
def test_a_graph_without_extrovert_cycles_still_has_a_tree_and_faces(label):
    _, run = run_result(label, nx.complete_graph(4))
    assert any(event.result.label == label for event in run)
