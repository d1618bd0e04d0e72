import networkx as nx
import pytest

from orthotrace.drawing import Drawing
from orthotrace.examples import example, from_paths
from orthotrace.preliminaries import good_graphs
from orthotrace.preliminaries.claims import ClaimError


def test_a_good_graph_gets_a_drawing_without_bends():
    graph = from_paths("u123v u4v u5v")
    verdict = good_graphs.run(graph)
    assert not verdict.bad
    Drawing({v: (x, y) for v, x, y in verdict.points}, dict.fromkeys(graph.edges, ())).check()


def test_the_bad_cycle_is_named():
    (cycle,) = good_graphs.run(example("bad-cycle")).bad
    assert (set(cycle.vertices), cycle.role, cycle.corners) == (set("xyz"), "3-extrovert", 0)


def test_a_triangle_lacks_a_corner_on_its_outer_cycle():
    assert "outer cycle" in str(good_graphs.run(nx.cycle_graph(3)))


def test_an_overlooked_cycle_is_noticed(monkeypatch):
    monkeypatch.setattr(good_graphs, "extrovert_cycles", lambda plane, outer: [])
    with pytest.raises(ClaimError, match="0 bad cycles, yet its best drawing has 1 bend"):
        good_graphs.run(example("bad-cycle"))
