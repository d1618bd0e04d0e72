"""Work and trace size grow linearly. We count executed lines, since a clock would be flaky."""

import sys
from random import Random

import pytest

import orthotrace
from orthotrace.examples.families import FAMILIES

SMALL, LARGE = 300, 2400
SLACK = 1.25


def lines_executed(call):
    count = 0

    def counting(frame, event, argument):
        nonlocal count
        count += 1
        return counting

    def entering(frame, event, argument):
        return counting if frame.f_globals.get("__name__", "").startswith("orthotrace") else None

    previous = sys.gettrace()
    sys.settrace(entering)
    try:
        call()
    finally:
        sys.settrace(previous)
    return count


def test_the_count_tells_quadratic_from_linear():
    scope = {"__name__": "orthotrace.planted"}
    exec("def pairs(n):\n    return [0 for _ in range(n) for _ in range(n)]", scope)
    small, large = (lines_executed(lambda n=n: scope["pairs"](n)) / n for n in (30, 240))
    assert large > SLACK * small


@pytest.mark.parametrize("compact", [False, True])
@pytest.mark.parametrize("family", list(FAMILIES))
def test_lines_for_each_vertex(family, compact):
    def per_vertex(size):
        graph = FAMILIES[family](size, Random(size))
        return lines_executed(lambda: orthotrace.draw(graph, compact=compact)) / len(graph)

    orthotrace.draw(FAMILIES[family](20, Random(0)))  # imports are not work
    assert per_vertex(LARGE) <= SLACK * per_vertex(SMALL)


@pytest.mark.parametrize("family", list(FAMILIES))
def test_trace_size_for_each_vertex(family):
    def per_vertex(size):
        graph = FAMILIES[family](size, Random(size))
        run = orthotrace.trace(graph, compact=False)
        # Commas count the values, whatever the length of the names.
        return repr((run.events, run.scenes)).count(",") / len(graph)

    assert per_vertex(800) <= SLACK * per_vertex(200)


@pytest.mark.parametrize("family", list(FAMILIES))
def test_no_recursion_deepens_with_the_graph(family):
    graph = FAMILIES[family](1500, Random(0))
    depth = deepest = 0

    def follow(frame, event, argument):
        nonlocal depth, deepest
        depth += {"call": 1, "return": -1}.get(event, 0)
        deepest = max(deepest, depth)

    orthotrace.draw(graph)
    sys.setprofile(follow)
    try:
        orthotrace.draw(graph)
    finally:
        sys.setprofile(None)
    assert 0 < deepest < 30


def test_the_towers_are_opened_level_by_level():
    """Work that grows with what a cycle holds is quadratic only on such a family."""
    run = orthotrace.trace(FAMILIES["triangle towers"](400, Random(0)), compact=False)
    parent = {event.name: event.parent for event in run if event.kind == "cycle-nested"}
    depth = {}
    for name in (event.name for event in run if event.kind == "cycle-opened"):
        depth[name] = depth.get(parent.get(name), 0) + 1
    assert max(depth.values()) > 400 / 10
