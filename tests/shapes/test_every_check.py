"""What all the facts of Sections 2 to 4 have in common."""

from contextlib import suppress

import networkx as nx
import pytest
from hypothesis import given, settings

from orthotrace import draw
from orthotrace.errors import ConditionError, DegreeError, NotPlanarError
from orthotrace.examples import example, from_paths
from orthotrace.preliminaries import good_graphs, spqr_properties
from orthotrace.shapes import (
    elbow,
    external_edge,
    external_face,
    internal_edge,
    one_bend,
    pole_shapes,
    representative_shapes,
    turn_numbers,
    two_bends,
    two_bends_at_vertex,
)
from orthotrace.tracing import Trace
from orthotrace.tracing.event import KINDS
from orthotrace.tracing.files import parse_trace, trace_lines
from orthotrace.tracing.run import Run
from orthotrace.views.replay import Replay
from tests.strategies import biconnected_graphs

MOVERS = [two_bends, two_bends_at_vertex, external_face, internal_edge, external_edge, one_bend]
FACTS = [good_graphs, spqr_properties, turn_numbers, representative_shapes, pole_shapes, elbow]
FACTS += MOVERS


def each(facts):
    return pytest.mark.parametrize("fact", facts, ids=lambda fact: fact.LEMMA.label)


def traced(fact, graph):
    trace = Trace()
    return fact.run(graph, trace), Run(draw(graph), tuple(trace.steps), trace.scenes)


@each(FACTS)
@settings(max_examples=15)
@given(graph=biconnected_graphs(least=5, most=12))
def test_the_claim_holds_on_generated_graphs(fact, graph):
    trace = Trace(only=[fact.LEMMA.label])
    # Three of the facts need a certain kind of component. The others fit every such graph.
    with suppress(*[ConditionError] * (fact in (turn_numbers, elbow, pole_shapes))):
        fact.run(graph, trace)
        assert trace.steps


@each(FACTS)
def test_every_kind_of_event_is_saved_and_shown(fact):
    seen = set()
    for graph in example(fact.LEMMA.example), from_paths("uv u123v u456v"):
        value, run = traced(fact, graph)
        assert value == fact.run(graph)
        loaded = parse_trace(trace_lines(run), "trace")
        assert (loaded.events, loaded.scenes) == (run.events, run.scenes)
        replay = Replay(loaded)
        for index, event in enumerate(loaded):
            assert event.says().endswith(".")
            assert replay.description(index).panels
            assert all(mark.edges or mark.vertices for mark in replay.picture(index).highlights)
            seen.add(type(event))
    assert seen >= {kind for kind in KINDS.values() if kind.result is fact.LEMMA}


@each(MOVERS)
def test_the_default_example_has_a_bend_to_move(fact):
    outcome = fact.run(example(fact.LEMMA.example))
    assert outcome.cases
    assert outcome.before != outcome.after
    assert sum(n for _, n in outcome.before) == sum(n for _, n in outcome.after)


@each(FACTS)
@pytest.mark.parametrize(
    ("graph", "error", "cause"),
    [
        (nx.Graph(), ConditionError, "at least . vertices"),
        (nx.path_graph(2), ConditionError, "at least . vertices"),
        (from_paths("abcda ax"), ConditionError, "a is a cut vertex"),
        (from_paths("abca xyzx"), ConditionError, "not connected"),
        (nx.star_graph(4), DegreeError, "degree 4"),
        (nx.petersen_graph(), NotPlanarError, "K3,3"),
    ],
)
def test_a_failed_condition_is_named(fact, graph, error, cause):
    with pytest.raises(error, match=cause):
        fact.run(graph)


@pytest.mark.parametrize(
    ("fact", "graph", "cause"),
    [
        (one_bend, nx.complete_graph(4), "other than K4"),
        (representative_shapes, nx.complete_graph(4), "other than K4"),
        (external_face, nx.cycle_graph(4), "at least 5 vertices"),
        (turn_numbers, nx.cubical_graph(), "needs an S-component"),
        (elbow, nx.cubical_graph(), "needs an S-component"),
        (pole_shapes, nx.cycle_graph(5), "leaves the graph biconnected"),
        (one_bend, nx.ladder_graph(30), "too large"),
    ],
)
def test_the_conditions_of_single_facts(fact, graph, cause):
    with pytest.raises(ConditionError, match=cause):
        fact.run(graph)
