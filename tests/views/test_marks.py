import networkx as nx
import pytest
from hypothesis import given, settings

import orthotrace
from orthotrace.drawing import Drawing
from orthotrace.tracing import Cycle, Face
from orthotrace.tracing.description import ContourPath, Edges, Mark, Style, Vertices
from orthotrace.views.marks import Atlas
from orthotrace.views.replay import Replay
from tests.strategies import cubic_graphs


def edges_of(atlas, what):
    return nx.Graph(atlas.highlight(Mark(what, Style.FOCUS, "")).edges)


def is_cycle(graph):
    return nx.is_connected(graph) and all(degree == 2 for _, degree in graph.degree)


@given(cubic_graphs(least=6))
@settings(max_examples=20)
def test_references_expand_to_what_they_name(graph):
    run = orthotrace.trace(graph)
    replay = Replay(run)
    for step in run.steps:
        atlas = replay.atlas(step.number - 1)
        if isinstance(face := getattr(step.event, "face", None), Face):
            found = edges_of(atlas, face)
            assert is_cycle(found)
            assert len(found) == face.size
            assert set(face.start) <= set(found)
        if isinstance(cycle := getattr(step.event, "cycle", None), Cycle):
            found, ends = edges_of(atlas, cycle), [leg[0] for leg in cycle.legs]
            assert is_cycle(found)
            assert not any(leg[1] in found for leg in cycle.legs)
            for k in range(3):
                path = edges_of(atlas, ContourPath(cycle, k))
                assert {v for v in path if path.degree[v] == 1} == {ends[k], ends[k - 2]}


@pytest.mark.parametrize("way", [1, -1])
def test_a_long_face_is_found_in_the_drawing_or_its_mirror_image(way):
    atlas = Atlas(orthotrace.draw(nx.circular_ladder_graph(9)))
    assert set(edges_of(atlas, Face(tuple(range(6))[::way], 9))) == set(range(9))


def test_what_the_drawing_lacks_is_left_out():
    atlas = Atlas(Drawing({"a": (0, 0), "b": (1, 0)}, {("a", "b"): ()}))
    for what in (
        Edges((("b", "a"), ("a", "z"))),
        Face(("a", "b", "z"), 9),
    ):
        assert atlas.highlight(Mark(what, Style.RED, "")).edges == (("a", "b"),)
    assert not edges_of(atlas, Cycle((("a", "b"), ("x", "y"), ("b", "a"))))
    assert atlas.highlight(Mark(Vertices(("z", "a")), Style.RED, "")).vertices == ("a",)
