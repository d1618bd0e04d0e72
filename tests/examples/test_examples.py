"""Each example shows what its name says."""

import pytest

import orthotrace
from orthotrace.bend_counter.definitions.flexibility import CASES
from orthotrace.examples import EXAMPLES, example
from orthotrace.lessons import run_result
from orthotrace.lessons.running import with_erratum
from tests.lessons.replays import assert_replays


def events(name, kind):
    return [event for event in orthotrace.trace(example(name)) if event.kind == kind]


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_trace_is_saved_loaded_and_shown(name):
    assert_replays(with_erratum(orthotrace.trace(example(name)), name))


@pytest.mark.parametrize("case", CASES)
def test_flexibility_cases(case):
    graph = example(f"flex-{case}")
    decided = events(f"flex-{case}", "flexibility-decided")
    assert any(e.case == case and set(e.face.start) == set(graph.graph["outer"]) for e in decided)
    assert [face["case"] for face in run_result("de:flex-f", graph)[0].values()] == [case]


@pytest.mark.parametrize("rule", ["extrovert", "introvert"])
@pytest.mark.parametrize(("name", "case"), [("1", "1"), *((f"2{x}", f"2({x})") for x in "abc")])
def test_coloring_cases(rule, name, case):
    assert case in {p.case for e in events(f"{rule}-{name}", f"{rule}-colored") for p in e.paths}


@pytest.mark.parametrize("shape", "XDLC")
def test_shapes(shape):
    assert shape in {event.shape.name for event in events(f"shape-{shape}", "parallel-built")}


def test_the_cycle_family():
    assert max(map(len, run_result("le:independent-child-cycles")[0].values())) == 2
    assert len(run_result("le:independent-child-cycles-ref-embedding")[0]) == 2
    colors = run_result("le:3-extrovert-coloring-linear")[0].values()
    assert {color for paths in colors for color in paths} == {"red", "green", "orange"}
