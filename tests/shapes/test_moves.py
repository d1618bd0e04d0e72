"""Each case of Section 4's proofs, and the checks that watch over them."""

from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given, settings

from orthotrace import edge_labels
from orthotrace.baseline.embeddings import embeddings
from orthotrace.errors import ConditionError
from orthotrace.examples import example, from_paths
from orthotrace.graphs import index_graph
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.shapes import (
    external_edge,
    external_face,
    internal_edge,
    one_bend,
    two_bends,
    two_bends_at_vertex,
)
from orthotrace.shapes.bent_graph import BentGraph
from orthotrace.shapes.moves import check_move, check_relief
from tests.strategies import biconnected_graphs


def edge_id(graph, text):
    return next(e for e in range(len(graph.tail) // 2) if set(graph.ends(2 * e)) == set(text))


def bent_graph(paths, faces, bends):
    """Return the embedding with these faces, the first outside, and a bend for each edge named."""
    graph = index_graph(from_paths(paths))
    named = [edge_id(graph, text) for text in bends.split()]
    counts = tuple(map(named.count, range(len(graph.tail) // 2)))
    wanted = [set(face) for face in faces.split()]
    for plane in embeddings(graph):
        found = [{graph.ends(dart)[0] for dart in darts} for darts in plane.boundary]
        if all(face in found for face in wanted):
            return BentGraph(plane, found.index(wanted[0]), counts)
    raise AssertionError("no such embedding")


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
