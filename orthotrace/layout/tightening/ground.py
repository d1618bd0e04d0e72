"""A drawing as the set of grid points that it covers, for moves that must look for free room.

>>> ground = Ground(Figure([[1], [0]], [False, False]), [(0, 0), (0, 2)])
>>> len(ground.taken), ground.price(0, 1) == STRETCH_COST
(3, True)
"""

from collections.abc import Iterable

from orthotrace.geometry import Point
from orthotrace.layout.tightening.figure import CORNER_COST, STRETCH_COST, Figure

Cell = int
"""A grid point as one number, `x * STRIDE + y`, so far from the origin that both are positive."""
STRIDE = 100_003
"""Far more than the width of any drawing that is tightened, and odd, so that cells hash well."""
STEPS = (STRIDE, 1, -STRIDE, -1)
"""What a step in each direction adds to a cell."""
LIFTED = 0
"""The cell of a point that has been taken out."""

Bounds = tuple[int, int, int, int]
"""The least and greatest x, and the least and greatest y."""


class Ground:
    """A figure on the grid.

    Attributes:
        figure: What is drawn.
        cell: Where each point is.
        taken: The cells that a point or an edge covers.
    """

    def __init__(self, figure: Figure, points: list[Point]) -> None:
        self.figure = figure
        self.cell = [(x + STRIDE // 2) * STRIDE + y + STRIDE // 2 for x, y in points]
        self.taken = self.covered(range(len(points)))

    def points(self) -> list[Point]:
        """Return the drawing."""
        return [divmod(cell, STRIDE) for cell in self.cell]

    def step(self, start: int, end: int) -> int:
        """Return the first step from a point towards its neighbour."""
        offset = self.cell[end] - self.cell[start]
        return (1 if abs(offset) < STRIDE else STRIDE) * (1 if offset > 0 else -1)

    def ray(self, start: int, end: int) -> range:
        """Return the cells of an edge, without its start."""
        step = self.step(start, end)
        return range(self.cell[start] + step, self.cell[end] + step, step)

    def covered(self, points: Iterable[int]) -> set[Cell]:
        """Return the cells of some points and of the edges between them."""
        cell, neighbours, inside = self.cell, self.figure.neighbours, set(points)
        cells = set(map(cell.__getitem__, inside))
        for point in inside:
            for other in neighbours[point]:
                offset = cell[other] - cell[point]
                if offset > 1 and offset != STRIDE and other in inside:
                    cells.update(range(cell[point], cell[other], 1 if offset < STRIDE else STRIDE))
        return cells

    def straight_on(self, start: int, end: int) -> int:
        """Return the step towards `end` that makes no corner at `start`, or 0 if any will do."""
        around = self.figure.neighbours[start]
        if len(around) != 2 or self.cell[before := around[0] + around[1] - end] == LIFTED:
            return 0
        return self.step(before, start)

    def price(self, start: int, end: int) -> float:
        """Return what an edge pays for its length, and for a corner at its start."""
        ray = self.ray(start, end)
        turns = self.straight_on(start, end) not in (0, ray.step)
        return STRETCH_COST * (len(ray) - 1) + CORNER_COST * turns


def bounds_of(cells: list[Cell]) -> Bounds:
    """Return the bounding box of some cells."""
    rows = [cell % STRIDE for cell in cells]
    return min(cells) // STRIDE, max(cells) // STRIDE, min(rows), max(rows)
