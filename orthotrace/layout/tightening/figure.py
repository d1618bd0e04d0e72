"""One component of a drawing as a point for each vertex and bend, and how good it looks."""

from collections.abc import Callable
from dataclasses import dataclass

from orthotrace.geometry import Point
from orthotrace.graphs import NONE, twin
from orthotrace.graphs.representation import EAST, NORTH, SOUTH, WEST, Direction
from orthotrace.layout.compaction.packing import LANDSCAPE
from orthotrace.layout.compaction.wireframe import Wireframe

Chance = Callable[[], float]
"""A seeded source of numbers between 0 and 1."""

UNIT = ((1, 0), (0, 1), (-1, 0), (0, -1))
"""A step in each direction."""

STRETCH_COST = 0.25
"""What an edge pays, in grid points of area, for each unit of length beyond the first."""
CORNER_COST = 0.4
"""What a turn at a vertex of degree 2 pays."""
STRIP_COST = 0.05
"""What a box pays for the square of its distance from a landscape page."""


def box_cost(columns: int, rows: int) -> float:
    """Return the grid area of a box, and something more if it is a strip. It may be turned."""
    if columns < rows:
        columns, rows = rows, columns
    return columns * rows + STRIP_COST * (columns - LANDSCAPE * rows) ** 2


def heading(start: Point, end: Point) -> Direction:
    """Return the direction from one point to another on the same grid line."""
    if start[1] == end[1]:
        return EAST if start[0] < end[0] else WEST
    return NORTH if start[1] < end[1] else SOUTH


@dataclass
class Figure:
    """A connected wireframe, without its directions. A list of points draws it.

    Attributes:
        neighbours: The points next to each point.
        is_bend: Whether each point is a bend, and so must stay a corner.
    """

    neighbours: list[list[int]]
    is_bend: list[bool]

    @classmethod
    def of(cls, frame: Wireframe, members: list[int]) -> "Figure":
        """Return a component of a wireframe, with its points numbered in the given order."""
        number = {point: index for index, point in enumerate(members)}
        tail, leaving, vertices = frame.tail, frame.leaving, len(frame.graph.vertices)
        return cls(
            [
                [number[tail[twin(dart)]] for dart in leaving[4 * p : 4 * p + 4] if dart != NONE]
                for p in members
            ],
            [point >= vertices for point in members],
        )

    def length(self, points: list[Point]) -> int:
        """Return the total edge length of a drawing."""
        return sum(
            max(points[other][0] - x, 0) + max(points[other][1] - y, 0)
            for (x, y), around in zip(points, self.neighbours, strict=True)
            for other in around
        )


@dataclass
class Effort:
    """The work that is left. One unit is about what a squeeze spends on one node."""

    left: float
