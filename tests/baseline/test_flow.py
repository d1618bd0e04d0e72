import networkx as nx
import pytest

from orthotrace.baseline.embeddings import first_embedding
from orthotrace.baseline.exhaustive import solutions
from orthotrace.baseline.fixed_embedding import classic_representation
from orthotrace.baseline.flow import TurnLimit, tamassia
from orthotrace.examples import from_paths
from orthotrace.graphs import PlaneGraph, index_graph
from orthotrace.layout.compaction import coordinates


@pytest.mark.parametrize("paths", ["ab", "abca", "abcda ac bd", "abca ad bxyzx", "u123v u4v u5v"])
def test_every_solution_can_be_drawn_at_its_cost(paths):
    for _, _, solution in solutions(index_graph(from_paths(paths))):
        drawing = coordinates(solution.representation)
        drawing.check()
        assert drawing.bends == solution.cost


def test_caps_and_flexibilities():
    k4 = first_embedding(index_graph(nx.complete_graph(4)))
    outside = k4.boundary[0][0] >> 1
    assert tamassia(k4, 0, most=1) is None
    assert tamassia(k4, 0, most=2).cost == 4
    assert tamassia(k4, 0, {outside: 2}).cost == 2
    assert tamassia(k4, 0, {outside: 2}, most=1) is None


def test_fixed_angles_and_turns_are_kept():
    square = PlaneGraph.from_faces(["abcd", "dcba"])
    assert tamassia(square, 1, limits=[TurnLimit.angle(0, 270)]).cost == 2
    bent = tamassia(square, 1, limits=[TurnLimit.bends(1, 2)])
    assert (bent.cost, bent.representation.turns[0]) == (4, -2)


def test_nested_limits_all_hold():
    hexagon = PlaneGraph.from_faces(["abcdef", "fedcba"])
    limits = [TurnLimit.angle(0, 270), TurnLimit((0, 2, 4, 6), (0, 2, 4), 2, 9)]
    assert tamassia(hexagon, 1, limits=limits[1:]).cost == 0
    assert tamassia(hexagon, 1, limits=limits).cost == 1
    assert tamassia(hexagon, 1, most=0, limits=limits) is None


def test_the_classic_method_draws_every_component():
    graph = nx.disjoint_union_all([nx.complete_graph(4), nx.cycle_graph(3), nx.empty_graph(1)])
    drawing = coordinates(classic_representation(graph))
    drawing.check()
    assert (drawing.bends, len(drawing.pos)) == (5, 8)
