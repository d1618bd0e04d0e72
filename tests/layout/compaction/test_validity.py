import networkx as nx
import pytest

from orthotrace.errors import InvalidDrawingError
from orthotrace.graphs import Graph, Representation, index_graph
from orthotrace.layout.compaction import check_representation, coordinates
from tests.layout.compaction.shapes import random_shape, representation_of

TRIANGLE = Graph(list("abc"), [0, 1, 1, 2, 2, 0])


@pytest.mark.parametrize(
    ("direction", "turns", "reason"),
    [
        ([0, 2, 1, 3], [0, 0, 1], "each edge needs two directions"),
        ([0, 2, 1, -1, 2, 1], [0, 0, 1], "c–b has no direction at c"),
        ([0, 2, 2, 0, 2, 1], [0, 0, 1], "b–a and b–c both leave b to the west"),
        ([0, 2, 1, 3, 2, 1], [0, 0, -1], "has 1 right turn, so it cannot leave a to the north"),
        ([0, 2, 1, 3, 2, 1], [0, 0, 5], "left of a–b has 8 left turns in all"),
        ([0, 2, 0, 2, 0, 2], [0, 0, 0], "left of a–b has no turn in all"),
    ],
)
def test_each_fault_is_named(direction, turns, reason):
    with pytest.raises(InvalidDrawingError, match=reason):
        check_representation(Representation(TRIANGLE, direction, turns))


def test_shapes_of_real_drawings_pass():
    for seed in range(100):
        assert check_representation(random_shape(seed)) is None


def test_a_torus_is_refused_although_every_face_closes():
    # A brick wall whose opposite sides are glued: all its faces are rectangles.
    wall = nx.grid_2d_graph(4, 4, periodic=True)
    wall.remove_edges_from(
        ((x, y), (x, (y + 1) % 4)) for x in range(4) for y in range(4) if (x + y) % 2
    )

    def route(u, v):
        return [(0, 0), tuple((b - a + 1) % 4 - 1 for a, b in zip(u, v, strict=True))]

    with pytest.raises(InvalidDrawingError, match="0 outer faces"):
        check_representation(representation_of(wall, route))


def test_whatever_passes_can_be_drawn():
    graph, passed = index_graph(nx.Graph(["ab", "bc", "ca", "ad"])), 0
    for code in range(4**4 * 3**3):
        shape = Representation(graph, [0] * 8, [0] * 4)
        for edge, dart in enumerate((0, 2, 6, 4)):
            shape.lay(dart, code >> 2 * edge, (code >> 8) // 3**edge % 3 - (edge < 3))
        try:
            check_representation(shape)
        except InvalidDrawingError:
            continue
        coordinates(shape).check()
        passed += 1
    assert passed > 100
