"""The public functions, on ordinary, odd and bad input."""

import gc
import math
import os
import subprocess
import sys
from random import Random

import networkx as nx
import pytest
from hypothesis import given, settings

import orthotrace
from orthotrace import baseline
from orthotrace.collector import collector_paused
from orthotrace.examples import EXAMPLES, example, from_paths
from orthotrace.examples.families import FAMILIES
from orthotrace.graphs.locality import LARGE
from tests.drawings import assert_draws
from tests.strategies import planar_graphs, shuffled


@settings(max_examples=150)
@given(planar_graphs(most=14))
def test_as_few_bends_as_exhaustive_search(graph):
    bends = baseline.min_bends(graph)
    assert orthotrace.min_bends(graph) == bends
    assert_draws(orthotrace.draw(graph), graph, bends)


@given(planar_graphs(least=15, most=150))
def test_larger_drawings_have_the_promised_bends(graph):
    for compact in (True, False):
        assert_draws(orthotrace.draw(graph, compact=compact), graph, orthotrace.min_bends(graph))


@pytest.mark.parametrize(
    ("graph", "bends"),
    [
        (nx.Graph(), 0),
        (nx.empty_graph(5), 0),
        (nx.path_graph(2), 0),
        (nx.star_graph(3), 0),
        (nx.cycle_graph(3), 1),
        (nx.cycle_graph(4), 0),
        (nx.disjoint_union_all([nx.complete_graph(4), nx.empty_graph(1), nx.cycle_graph(3)]), 5),
        (nx.tutte_graph(), 4),
        (nx.DiGraph(["ab", "bc", "ac"]), 1),
        (nx.cycle_graph([None.__class__, 1, "1", (1,), frozenset("ab"), 2.5]), 0),
    ],
)
def test_every_kind_of_valid_input(graph, bends):
    before = nx.to_dict_of_dicts(graph)
    assert_draws(orthotrace.draw(graph), graph, bends)
    assert nx.to_dict_of_dicts(graph) == before


def test_k4_is_the_one_exception():
    drawing = orthotrace.draw(nx.complete_graph(4))
    assert sorted(map(len, drawing.edges.values())) == [0, 0, 0, 1, 1, 2]
    assert "K4" in drawing.notices[0]
    assert set(orthotrace.edge_labels(nx.complete_graph(4)).values()) == {math.inf}
    assert orthotrace.draw(nx.cubical_graph()).notices == ()


@pytest.mark.parametrize("kind", [nx.MultiGraph, nx.DiGraph, nx.MultiDiGraph])
def test_a_repeated_edge_counts_once(kind):
    drawing = orthotrace.draw(kind([("a", "b"), ("b", "a"), ("b", "c")]))
    assert len(drawing.edges) == 2
    assert "1 repeated edge" in drawing.notices[0]


@pytest.mark.parametrize(
    ("graph", "error", "words"),
    [
        (from_paths("ha hb hc hd"), orthotrace.DegreeError, "vertex h has degree 4.*a, b, c and d"),
        (from_paths("ab bb"), orthotrace.LoopError, "vertex b has a loop"),
        (nx.petersen_graph(), orthotrace.NotPlanarError, "K3,3"),
    ],
)
@pytest.mark.parametrize("name", ["draw", "min_bends", "edge_labels", "block_labels", "trace"])
def test_bad_graphs_name_the_cause(name, graph, error, words):
    with pytest.raises(error, match=words):
        getattr(orthotrace, name)(graph)


def test_labels_name_the_condition():
    with pytest.raises(orthotrace.ConditionError, match="biconnected, but c is a cut vertex"):
        orthotrace.edge_labels(from_paths("abca cd"))
    with pytest.raises(orthotrace.ConditionError, match="no path joins a and c"):
        orthotrace.block_labels(from_paths("ab cd"))


@pytest.mark.parametrize("name", list(EXAMPLES))
def test_a_trace_changes_nothing(name):
    run = orthotrace.trace(example(name))
    assert run.drawing == orthotrace.draw(example(name))
    assert all(event.says().endswith(".") for event in run)
    assert {step.scene for step in run.steps} <= {None, *run.scenes}


def test_only_filters_while_recording():
    run = orthotrace.trace(example("tour"), only=["le:b(e)"])
    assert {event.result.label for event in run} == {"le:b(e)"}
    with pytest.raises(orthotrace.OrthotraceError, match="le:nothing"):
        orthotrace.trace(example("tour"), only=["le:nothing"])


@pytest.mark.parametrize("enabled", [True, False])
def test_the_collector_is_left_as_it_was(enabled):
    (gc.enable if enabled else gc.disable)()
    try:
        orthotrace.draw(nx.cubical_graph())
        with pytest.raises(orthotrace.NotPlanarError):
            orthotrace.draw(nx.petersen_graph())
        assert gc.isenabled() == enabled
    finally:
        gc.enable()


def _python(code, **environment):
    command = [sys.executable, "-c", code]
    env = os.environ | environment
    return subprocess.run(command, env=env, capture_output=True, check=True).stdout


def test_the_hash_seed_changes_nothing():
    code = """
import random, networkx as nx, orthotrace
from orthotrace.examples.families import random_graph
graph = nx.relabel_nodes(random_graph(80, random.Random(1)), lambda v: f"v{v}")
run = orthotrace.trace(graph)
print(ascii([run.drawing.to_dict(), run.events]))
"""
    assert _python(code, PYTHONHASHSEED="1") == _python(code, PYTHONHASHSEED="2")


def test_help_imports_no_large_library():
    code = """
import sys
from orthotrace.cli import main
main(["--help"], standalone_mode=False)
print("loaded:", [name for name in ("networkx", "textual") if name in sys.modules])
"""
    assert _python(code).rstrip().endswith(b"loaded: []")


def test_drawing_loads_no_check_picture_or_baseline():
    code = """
import sys, networkx as nx, orthotrace
orthotrace.draw(nx.tutte_graph())
loaded = set(sys.modules)
from orthotrace.tracing.catalogue import catalogue
checks = {result.module for result in catalogue().values() if result.checks}
assert len(checks) > 20
print([m for m in loaded if m in checks or ".pictures" in m or ".baseline" in m])
"""
    assert _python(code).strip() == b"[]"


@given(planar_graphs(most=60))
def test_a_trace_changes_no_generated_drawing(graph):
    assert orthotrace.trace(graph, compact=False).drawing == orthotrace.draw(graph, compact=False)


@pytest.mark.parametrize("family", ["subdivided cubic", "chain of blocks"])
def test_a_renumbered_graph_keeps_its_vertices_and_edges(family):
    graph = shuffled(FAMILIES[family](LARGE, Random(1)), Random(2))
    drawing = orthotrace.draw(graph)
    assert_draws(drawing, graph, min(orthotrace.block_labels(graph).values()))
    assert set(drawing.edges) == set(graph.edges)


def test_pauses_that_overlap_leave_the_collector_on():
    """As in two threads, the first pause ends before the second."""
    first, second = collector_paused(), collector_paused()
    first.__enter__()
    second.__enter__()
    first.__exit__(None, None, None)
    assert not gc.isenabled()
    second.__exit__(None, None, None)
    assert gc.isenabled()


def test_a_folder_called_planarity_is_not_the_extra(tmp_path):
    (tmp_path / "planarity").mkdir()
    (tmp_path / "planarity/__init__.py").touch()
    code = "import networkx as nx, orthotrace; print(orthotrace.min_bends(nx.ladder_graph(1000)))"
    assert _python(code, PYTHONPATH=str(tmp_path)).strip() == b"0"
