"""A drawing with a chosen edge on the outer face."""

import math

import networkx as nx
import pytest
from click.testing import CliRunner
from hypothesis import given, settings

from orthotrace import ConditionError, block_labels, draw, edge_labels
from orthotrace.cli import main
from orthotrace.examples import example
from tests.strategies import planar_graphs
from tests.views.outlines import is_outside


@given(planar_graphs())
@settings(max_examples=30)
def test_each_edge_can_be_outside_at_the_cost_of_its_label(graph):
    whole = len(graph) > 2 and nx.is_biconnected(graph)
    labels, bends = edge_labels(graph) if whole else {}, {}
    for edge in list(graph.edges)[:40]:
        try:
            drawing = draw(graph, outer=edge)
        except ConditionError:
            assert labels.get(edge, math.inf) == math.inf
            continue
        drawing.check()
        assert is_outside(drawing, edge)
        assert drawing.bends == labels.get(edge, drawing.bends)
        bends[edge] = drawing.bends
    if bends and graph.size() <= 40 and nx.is_connected(graph):
        for block, label in block_labels(graph).items():
            assert min(count for edge, count in bends.items() if block >= set(edge)) == label


def test_an_infinite_label_names_its_cause():
    with pytest.raises(ConditionError, match="both its faces are triangles"):
        draw(nx.complete_graph(4), outer=(0, 1))
    with pytest.raises(ConditionError, match="a–t is not an edge"):
        draw(example("tour"), outer=("a", "t"))


def test_the_commands_take_an_outer_edge():
    def output(*words):
        return CliRunner().invoke(main, words).output

    assert "5 bends" in output("draw", "--example", "tour", "--outer", "a,b")
    assert "two ends of an edge" in output("draw", "--example", "tour", "--outer", "a")
    assert "Bends                   5" in output("compare", "--example", "tour", "--outer", "a,b")
    assert "saves 1 bend" in output("compare")
