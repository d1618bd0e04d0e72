from functools import partial

import networkx as nx
import pytest

from orthotrace.errors import InvalidDrawingError
from orthotrace.graphs import Graph, Representation
from orthotrace.layout.compaction import SCENE, coordinates
from orthotrace.layout.compaction.longest_paths import longest_paths
from orthotrace.layout.compaction.refinement import CornerCut
from orthotrace.tracing import Trace
from tests.layout.compaction.shapes import corner_of, random_shape, representation_of, spiral
from tests.test_linear_time import lines_executed


def test_any_shape_is_drawn_as_it_was_given():
    for seed in range(400):
        shape = random_shape(seed)
        drawing = coordinates(shape)
        drawing.check()
        graph = shape.graph
        ends = [graph.vertices[v] for v in graph.tail]
        assert list(drawing.pos) == graph.vertices
        assert list(drawing.edges) == list(zip(ends[::2], ends[1::2], strict=True))
        assert corner_of(drawing) == (0, 0)
        assert shape_of(drawing, graph) == (shape.direction, shape.turns)


def shape_of(drawing, graph):
    redrawn = nx.empty_graph(graph.vertices)
    redrawn.add_edges_from(drawing.edges)
    shape = representation_of(redrawn, drawing.route)
    return shape.direction, shape.turns


@pytest.mark.parametrize(("count", "size"), [(0, (0, 0)), (1, (0, 0)), (6, (2, 1)), (24, (5, 3))])
def test_isolated_vertices_fill_a_landscape_box(count, size):
    drawing = coordinates(Representation(Graph(list(range(count)), []), [], []))
    assert len(set(drawing.pos.values())) == count
    assert (drawing.width, drawing.height) == size


def test_labels_and_notices_reach_the_drawing():
    drawing = coordinates(Representation(Graph(["a"], [], {"a": "A"}, ("Note.",)), [], []))
    assert (drawing.labels, drawing.notices) == ({"a": "A"}, ("Note.",))


def test_a_deep_spiral_takes_linear_work():
    coordinates(spiral(3000)).check()
    assert lines_executed(partial(coordinates, spiral(3000))) < 10.5 * lines_executed(
        partial(coordinates, spiral(300))
    )


def test_a_trace_changes_nothing_and_shows_the_drawing():
    for seed in range(40):
        shape, trace = random_shape(seed), Trace()
        drawing = coordinates(shape, trace)
        assert drawing == coordinates(shape)
        assert [point[1:] for point in trace.scenes[SCENE].points] == list(drawing.pos.values())
        assert all(step.event.says().endswith(".") for step in trace.steps)


def test_cuts_name_their_corner_and_the_side_they_meet():
    # An L-shaped hexagon, whose one reflex corner is d.
    at = dict(zip("abcdef", [(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)], strict=True))
    trace = Trace()
    coordinates(representation_of(nx.cycle_graph("abcdef"), lambda u, v: [at[u], at[v]]), trace)
    cuts = [step.event for step in trace.steps if isinstance(step.event, CornerCut)]
    assert cuts == [CornerCut("d", ("c", "d"), "west", ("a", "f"))]


def test_inequalities_in_a_circle_are_refused():
    with pytest.raises(InvalidDrawingError, match="no edge lengths"):
        longest_paths(2, [0, 1], [1, 0])
