"""Each case of Section 4's proofs, and the checks that watch over them."""

from dataclasses import replace
from itertools import starmap

import networkx as nx
import pytest
from hypothesis import assume, given, settings

from orthotrace import edge_labels
from orthotrace.baseline.exhaustive import solutions
from orthotrace.errors import ConditionError
from orthotrace.examples import example, from_paths
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.shapes import (
    external_edge,
    external_face,
    internal_edge,
    one_bend,
    two_bends,
    two_bends_at_vertex,
)
from orthotrace.shapes.bent_graph import BentGraph, bent_graph
from orthotrace.shapes.moves import check_move, check_relief
from orthotrace.tracing.files_header import placed
from orthotrace.tracing.recorder import Trace
from tests.strategies import biconnected_graphs, cornerless_parts, triangles


def edge_id(graph, text):
    return next(e for e in range(len(graph.tail) // 2) if set(graph.ends(2 * e)) == set(text))


def outer_triangle():
    return bent_graph("abca xy1zx ax by cz", "abc", "ab ab bc ca")


# The side a–c–d–b of the cycle through a–b has no corner while the path c–1–2–d lies inside.
HIDDEN = "ab ac cd c12d db"


@pytest.mark.parametrize(
    ("fact", "graph", "vertex", "case"),
    [
        (internal_edge, nx.from_graph6_bytes(b"H?b@b_w"), 0, "1"),
        (internal_edge, nx.from_graph6_bytes(b"I?`bC`W`_"), 4, "2"),
        (internal_edge, example("interlaced-cycles"), "v", "3, interlaced"),
        (external_edge, example("prism"), "a", "1"),
        (external_edge, example("crowded-outer-edge"), "u", "2, shared"),
        (external_face, example("outer-triangle"), "a", "1*"),
    ],
)
def test_the_cases_that_an_optimum_meets(fact, graph, vertex, case):
    outcome = fact.run(graph, vertex=vertex)
    assert outcome.cases == (case,)
    assert vertex in outcome.outer


@pytest.mark.parametrize(
    ("relieve", "paths", "faces", "case"),
    [
        (external_edge.relieve_external, "a3456b", "ab3456 abcd12", "2, alone"),
        (internal_edge.relieve_internal, "xa by xy x3456y", "xy3456 xaby3456 abcd12", "3, nested"),
    ],
)
def test_the_cases_that_flip_a_cycle(relieve, paths, faces, case):
    bent = bent_graph(f"{HIDDEN} {paths}", faces, "ab ab")
    move = relieve(bent, edge_id(bent.plane.graph, "ab"), bent.outer_vertices[0])
    assert move.case == case
    assert {frozenset(edge) for edge, _ in move.after.counts()} == {*map(frozenset, ["ac", "bd"])}
    assert bent.plane.after != move.after.plane.after


@pytest.mark.parametrize("bends", ["uv u1 1v", "uv uv u1", "u1 u1 uv"])
@pytest.mark.parametrize(("vertex", "case"), [("u", "2"), ("1", "3")])
def test_a_triangle_opens_across_its_vertex_of_degree_2(bends, vertex, case):
    bent = bent_graph("uv u1v uw vx w2x w3x", "uv1", bends)
    kept = bent.plane.graph.vertices.index(vertex)
    move = external_face.opening(bent, kept)
    assert (move.case, bent.bad, move.after.bad) == (case, [], [])
    assert kept in move.after.outer_vertices
    assert len(move.after.outer_vertices) >= 4


def test_one_move_does_not_open_the_outer_triangle_as_the_paper_says():
    bent = outer_triangle()
    graph = bent.plane.graph
    move = external_face.opening(bent, graph.vertices.index("a"))
    rerouted = replace(bent, outer=move.after.outer)
    assert not bent.bad
    assert not move.after.bad
    for source in "bc", "ca":
        for target in "ax", "by":
            assert rerouted.moved(edge_id(graph, source), [edge_id(graph, target)]).bad


@settings(max_examples=25)
@given(biconnected_graphs(least=5, most=12))
def test_the_search_and_the_algorithm_agree_on_the_label_of_a_vertex(graph):
    vertex = next(iter(graph))
    outcome = one_bend.run(graph)
    assert all(bends == 1 for _, bends in outcome.after)
    assert len(outcome.after) == min(b for edge, b in edge_labels(graph).items() if vertex in edge)


@pytest.mark.parametrize(("paths", "bends"), [("abca", 1), ("abcda", 0), ("abcda ac", 2)])
def test_the_smallest_graphs(paths, bends):
    graph = from_paths(paths)
    for vertex in graph:
        assert [n for _, n in one_bend.run(graph, vertex=vertex).after] == [1] * bends


def test_k4_gets_down_to_two_bends_on_an_edge():
    for fact in two_bends, two_bends_at_vertex:
        assert max(n for _, n in fact.run(nx.complete_graph(4)).after) == 2


def test_an_unknown_vertex_or_edge_is_refused():
    with pytest.raises(ConditionError, match="no vertex 9"):
        one_bend.run(nx.cycle_graph(5), vertex=9)
    with pytest.raises(ConditionError, match="0–2 is not an edge"):
        two_bends.run(nx.cycle_graph(5), edge=(0, 2))


def test_a_wrong_move_is_caught():
    bent = outer_triangle()
    ab, bc, ax = (edge_id(bent.plane.graph, text) for text in ("ab", "bc", "ax"))
    with pytest.raises(ClaimError, match=r"leaves the outer cycle \S+ bad"):
        check_move(bent, bent.moved(ab, [ax]), [0])
    with pytest.raises(ClaimError, match="changes the number"):
        check_move(bent, replace(bent, bends=(1,) * len(bent.bends)), [0])
    with pytest.raises(ClaimError, match="takes c off the outer face"):
        check_move(bent, external_face.opening(bent, 0).after, [2])
    with pytest.raises(ClaimError, match="leaves 2 bends on b–c"):
        check_relief(bent, bent.moved(ab, [bc]), ab, 0)


def test_a_start_that_is_not_bend_minimum_is_caught():
    paths, outer = "uv u123v u456v", "uv123456"
    with pytest.raises(ClaimError, match="internal edge u–v has 3 bends"):
        two_bends.at_most_two(bent_graph(paths, outer, "uv uv uv"))
    with pytest.raises(ClaimError, match="no cycle needs both bends"):
        internal_edge.internal_move(bent_graph(paths, outer, "uv uv"), 0)
    with pytest.raises(ClaimError, match="does not have exactly these bends"):
        external_edge.relieve_external(bent_graph(paths, "uv123", "uv uv u1"), 0, 0)


def assert_moved(outcome, most):
    """Only the graphs on which a proof has work count as examples."""
    assume(outcome.cases)
    assert sum(n for _, n in outcome.before) == sum(n for _, n in outcome.after)
    assert max(n for _, n in outcome.after) <= most


@settings(max_examples=20)
@given(triangles())
def test_a_third_bend_moves(found):
    graph, edge = found
    assert_moved(outcome := two_bends.run(graph, edge=edge), most=2)
    assert max(n for _, n in outcome.before) > 2
    assert set(edge) <= set(outcome.outer)


@settings(max_examples=20)
@given(triangles())
def test_an_outer_triangle_opens(found):
    graph, (vertex, _) = found
    assert_moved(outcome := external_face.run(graph, vertex=vertex), most=2)
    assert vertex in outcome.outer
    assert len(outcome.outer) >= 4


@settings(max_examples=10)
@given(cornerless_parts())
def test_an_internal_edge_is_relieved(graph):
    assert_moved(outcome := internal_edge.run(graph, vertex=0), most=2)
    before, after = ([n for _, n in counts].count(2) for counts in (outcome.before, outcome.after))
    assert after == before - 1


def test_edges_that_miss_the_optimum_of_their_vertex_are_caught(monkeypatch):
    """The moves are sound on these starts, so only the second search can object."""

    def dearest(graph, edge):
        return [max(starmap(BentGraph.of, solutions(graph)), key=lambda bent: sum(bent.bends))]

    monkeypatch.setattr(two_bends_at_vertex, "optima_along", dearest)
    with pytest.raises(ClaimError, match=r"give 5 bends.*the optimum is 4"):
        two_bends_at_vertex.run(example("prism"))


@pytest.mark.parametrize(
    "paths", ["a1d b2c ab ac bd cd", "u1v u2v u3v", "u123v u456v uv", "abcdefa"]
)
def test_the_kept_vertex_is_drawn_as_a_corner(paths):
    graph = from_paths(paths)
    for vertex in (v for v in graph if graph.degree(v) == 2):
        one_bend.run(graph, trace := Trace(), vertex=vertex)
        assert trace.steps[-1].event.corner
        scene = trace.scenes[trace.steps[-1].scene]
        outline, drawing = scene.faces[scene.outer], placed(scene)
        at = outline.index(vertex)
        (x0, y0), (x1, y1) = drawing.route(outline[at - 1], vertex)[-2:]
        x2, y2 = drawing.route(vertex, outline[(at + 1) % len(outline)])[1]
        assert (x1 - x0) * (y2 - y1) - (y1 - y0) * (x2 - x1) < 0  # clockwise, it turns right


def test_the_whole_proof_moves_an_internal_edge_too():
    assert one_bend.run(nx.from_graph6_bytes(b"H?b@b_w")).cases == ("internal edge 1",)


def test_a_triangle_needs_no_move():
    outcome = one_bend.run(nx.cycle_graph(3))
    assert ([count for _, count in outcome.after], outcome.cases) == ([1], ())


def test_a_move_that_leaves_its_edge_with_two_bends_is_caught():
    bent = bent_graph("ab bc ca", "abc", "ab")
    with pytest.raises(ClaimError, match="fewer than four vertices"):
        check_relief(bent, bent, 0, 0)
    twice = bent_graph("uv u12v u34v", "u12v", "uv uv")
    with pytest.raises(ClaimError, match="leaves 2 bends on"):
        check_relief(twice, twice, edge_id(twice.plane.graph, "uv"), 0)
