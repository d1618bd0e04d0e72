"""One component of a drawing, with a point for each vertex and bend, and how good it looks."""

from collections.abc import Iterable
from dataclasses import dataclass

from orthotrace.geometry import Point
from orthotrace.graphs import NONE, twin
from orthotrace.layout.compaction.packing import LANDSCAPE
from orthotrace.layout.compaction.wireframe import Wireframe

STRETCH, CORNER, STRIP = 0.25, 0.4, 0.05
"""In grid points, the cost of a unit of needless length, of a turn at a vertex of degree 2, and of
the square of a box's distance from a landscape page."""


def box_of(cells: Iterable[complex]) -> tuple[float, float, float, float]:
    """Return the left, bottom, right and top of some points."""
    xs, ys = zip(*[(cell.real, cell.imag) for cell in cells], strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def box_cost(columns: float, rows: float) -> float:
    """Return the grid area of a box, and something more if it is a strip. It may be turned."""
    long, short = (columns, rows) if columns > rows else (rows, columns)
    return long * short + STRIP * (long - LANDSCAPE * short) ** 2


@dataclass
class Component:
    """A straight-line drawing on the grid, whose least x and least y are 0.

    Attributes:
        neighbours: The points next to each point.
        vertices: For each point, whether it is a vertex. The others must stay corners.
        points: Where each point is.
    """

    neighbours: list[list[int]]
    vertices: list[bool]
    points: list[Point]

    @classmethod
    def of(cls, frame: Wireframe, members: list[int], xs: list[int], ys: list[int]) -> "Component":
        """Return some points of a wireframe, numbered in the given order."""
        number = dict(zip(members, range(len(members)), strict=True))
        tail, leaving, first_bend = frame.tail, frame.leaving, len(frame.graph.vertices)
        darts = (leaving[4 * p : 4 * p + 4] for p in members)
        return cls(
            [[number[tail[twin(d)]] for d in around if d != NONE] for around in darts],
            [point < first_bend for point in members],
            [(xs[point], ys[point]) for point in members],
        )

    @property
    def size(self) -> tuple[int, int]:
        """The number of grid columns and of grid rows."""
        xs, ys = zip(*self.points, strict=True)
        return max(xs) + 1, max(ys) + 1

    @property
    def length(self) -> int:
        """The total length of the edges."""
        ends = (
            (self.points[p], self.points[q]) for p, near in enumerate(self.neighbours) for q in near
        )
        return sum(abs(x0 - x1) + abs(y0 - y1) for (x0, y0), (x1, y1) in ends) // 2

    def move_to(self, points: list[Point]) -> None:
        """Take new points, which may lie anywhere."""
        left, bottom = map(min, zip(*points, strict=True))
        self.points = [(x - left, y - bottom) for x, y in points]
