"""Spirality and the representative shapes."""

from functools import partial

import networkx as nx
import pytest
from hypothesis import given, settings

from orthotrace.baseline.embeddings import first_embedding
from orthotrace.baseline.flow import TurnLimit, tamassia
from orthotrace.errors import ConditionError
from orthotrace.examples import example, from_paths
from orthotrace.graphs import index_graph
from orthotrace.preliminaries.claims import ClaimError, designated_edge
from orthotrace.preliminaries.components import components
from orthotrace.shapes import elbow, pole_shapes, representative_shapes, turn_numbers
from orthotrace.shapes.bent_graph import BentGraph
from orthotrace.shapes.contours import contours, fewest_bends
from orthotrace.shapes.costs import SHAPES, Shape, ShapeCosts
from orthotrace.shapes.optima import optima, optima_along
from orthotrace.shapes.representative_shapes import AnglesChosen, measure, shape_limits
from orthotrace.tracing import Trace
from tests.strategies import biconnected_graphs


def drawn(paths, limits=()):
    """Return an embedding, its shape with the first dart's face outside, and its components."""
    plane = first_embedding(index_graph(from_paths(paths)))
    shape = tamassia(plane, 0, limits=limits).representation
    return plane, shape, components(plane.graph, 0)


@settings(max_examples=40)
@given(biconnected_graphs(most=14))
def test_both_contours_turn_as_the_paths_do(graph):
    plane = first_embedding(index_graph(graph))
    shape = tamassia(plane, 0).representation
    for part in components(plane.graph, 0):
        if part.kind == "S":
            one, other = (side.turns(plane, shape) for side in contours(plane, part))
            assert abs(one) == turn_numbers.spirality(shape, part, 0)
            assert one == -other


def test_paths_that_turn_differently_are_caught():
    _, shape, parts = drawn("ab bu u1v u2v va")
    shape.turns[max(parts[-1].edges)] += 4
    with pytest.raises(ClaimError, match="paths through S"):
        turn_numbers.spirality(shape, parts[0], 0)


def test_the_costs_of_the_four_shapes_of_a_square():
    graph = index_graph(from_paths("uv u1v u2v"))
    square = components(graph, 0)[0]
    assert [fewest_bends(graph, square, shape) for shape in Shape] == [0, 1, 2, 4]


@pytest.mark.parametrize("costs", [(0, 1, 1), (2, 2, 1)])
def test_costs_without_an_elbow_are_caught(costs):
    graph = index_graph(nx.cycle_graph(4))
    with pytest.raises(ClaimError, match="from spirality 0 on"):
        elbow.check(components(graph, 0)[0].named(graph), costs)


def test_an_inner_component_needs_the_l_shape():
    """The counterexample of erratum 1."""
    trace = Trace()
    shapes = representative_shapes.run(from_paths("u123v u4v u5v"), trace)
    inner = {each.shape for _, found in shapes.shapes for each in found if each.inner}
    assert "L-shaped" in inner
    chosen = [step.event for step in trace.steps if isinstance(step.event, AnglesChosen)]
    assert {(event.bends, event.printed) for event in chosen} == {(0, 0), (0, 1)}


def test_an_inner_component_needs_the_c_shape():
    graph = index_graph(nx.from_graph6_bytes(b"K??ED@OB@oP_"))
    edge = designated_edge(graph, (4, 11))
    parts, found = components(graph, edge), optima_along(graph, edge)
    assert not any(bent.drawn(shape_limits(bent, parts, Shape.L)) for bent in found)
    assert all(bent.drawn(shape_limits(bent, parts, Shape.C)) for bent in found)


def test_no_single_drawing_has_the_shapes_for_all_external_edges():
    """Five outer triangles each have a convex corner, so some pole must turn the outline back."""
    graph = from_paths("a1bc2de3fg4hi5ja apb cqd erf gsh itj pP qQ rR sS tT PQRSTP")
    (bent,) = optima(index_graph(graph))
    parts = [components(bent.plane.graph, edge) for edge in bent.outer_edges]
    limits = [shape_limits(bent, each, Shape.C) for each in parts]
    assert all(bent.drawn(each) for each in limits)
    right_angles_at_poles = [limit for each in limits for limit in each if not limit.edges]
    assert bent.drawn(right_angles_at_poles) is None


@pytest.mark.parametrize(
    ("paths", "limits", "cause"),
    [
        ("uv u1v u2v", [TurnLimit.bends(0, -2)], "O2 fails"),
        ("abcda", [TurnLimit.bends(0, 3)], "O3 fails"),
        ("abcda", [TurnLimit.bends(2, 1), TurnLimit.bends(4, -1)], "O4 fails"),
    ],
)
def test_a_component_without_a_property_is_caught(paths, limits, cause):
    plane, shape, parts = drawn(paths, limits)
    with pytest.raises(ClaimError, match=cause):
        measure(plane, shape, parts[0], partial(fewest_bends, plane.graph))


def test_each_property_of_the_reference_edge_is_applied():
    assert [step.case for step in pole_shapes.run(example("diamond")).steps] == list("dacaab")


def test_three_bends_on_the_reference_edge_do_not_promise_an_x():
    """The component has no bend, yet as an X it needs one, in any embedding."""
    graph = index_graph(from_paths("uv u1a2v ub bv ab"))
    plane, component = first_embedding(graph), components(graph, 0)[0]
    dart = max(0, 1, key=lambda d: len(plane.boundary[plane.face[d]]))
    start = tamassia(plane, plane.face[dart], limits=[TurnLimit.bends(dart, -3)])
    assert start.cost == 3
    assert fewest_bends(graph, component, Shape.X) == 1
    with pytest.raises(ClaimError, match="cannot be X-shaped"):
        pole_shapes.reshaped(BentGraph.of(plane, plane.face[dart], start), dart, component, Shape.X)
    assert pole_shapes.run(from_paths("uv u1a2v ub bv ab")).steps[-1].case == "b*"


def test_a_run_without_an_elbow_is_caught(monkeypatch):
    monkeypatch.setattr(elbow, "fewest_bends", lambda graph, component, turns: turns)
    with pytest.raises(ClaimError, match="needs 0, 1, 2"):
        elbow.run(nx.cycle_graph(4))


def test_each_shape_has_its_own_cost():
    assert [ShapeCosts(x=5, d=6, l=7, c=8)[shape] for shape in SHAPES] == [5, 6, 7, 8]


def test_a_chosen_edge_that_closes_no_component_is_refused():
    with pytest.raises(ConditionError, match="between the poles"):
        pole_shapes.run(from_paths("uv u1v u2v"), edge=("u", "1"))
