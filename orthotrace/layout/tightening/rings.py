"""A bare cycle has no chain with ends, and needs no search: it becomes a landscape rectangle.

>>> ring(Component([[(p - 1) % 6, (p + 1) % 6] for p in range(6)], [True] * 6, []))
[(0, 1), (1, 1), (2, 1), (2, 0), (1, 0), (0, 0)]
"""

from orthotrace.geometry import Point
from orthotrace.layout.compaction.packing import LANDSCAPE
from orthotrace.layout.tightening.chains import spread
from orthotrace.layout.tightening.component import Component


def ring(component: Component) -> list[Point]:
    """Return a cycle's points, clockwise from the top left. It must have no bends."""
    size = len(component.neighbours)
    cycle = [0, min(component.neighbours[0])]
    while len(cycle) < size:
        cycle.append(sum(component.neighbours[cycle[-1]]) - cycle[-2])
    half = (size + 1) // 2
    height = max(1, int(half / (1 + LANDSCAPE)))
    width = half - height
    route = [(0, height), (width, height), (width, 0), (0, 0), (0, height)]
    place = dict(zip(cycle, [route[0], *spread(route, size - 1)], strict=True))
    return [place[point] for point in range(size)]
