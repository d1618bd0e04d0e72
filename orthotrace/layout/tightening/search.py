"""Branch and bound for the least area of a small component.

The points go onto the grid one by one, each in line with its neighbours that are there already.
Short cycles come first, since they leave the fewest choices, and pendant trees come last. A branch
ends when no box that is smaller than the best so far could hold it. Any embedding may come out.

The search stops when no smaller box is left, or after a fixed number of steps. Time: O(1).

    >>> hook = Component([[1], [0, 2], [1]], [True] * 3, [(0, 0), (1, 0), (1, 1)])
    >>> search(hook, steps=10)
    >>> hook.points
    [(0, 0), (1, 0), (2, 0)]
"""

import math
from functools import lru_cache

from orthotrace.graphs import NONE
from orthotrace.layout.tightening.component import Component
from orthotrace.layout.tightening.trees import pendant_trees

SIDE = 64
"""The board has so many cells each way, and the first point goes in its middle."""
_STEPS = (1, SIDE, -1, -SIDE)
_MIDDLE = SIDE * (SIDE + 1) // 2
_LINES = [1 << cell % SIDE | 1 << SIDE + cell // SIDE for cell in range(SIDE * SIDE)]
"""A cell's column and row as bits. A box is the union of these."""
_COLUMNS = (1 << SIDE) - 1


class _Rooms(dict[int, int]):
    """For each box, the largest area below a bound to which it could grow, or else 0."""

    def __init__(self, bound: int) -> None:
        self._bound = bound

    def __missing__(self, box: int) -> int:
        width, height = (box & _COLUMNS).bit_count(), (box >> SIDE).bit_count()
        most, widths = self._bound - 1, range(width, SIDE // 2)
        fitting = (w * (most // w) for w in widths if most // w >= height)
        self[box] = room = max(fitting, default=0) if height < SIDE // 2 else 0
        return room


_rooms_below = lru_cache(maxsize=64)(_Rooms)


def search(component: Component, steps: int) -> None:
    """Replace a drawing by the smallest that so many steps find."""
    size, area = len(component.points), math.prod(component.size)
    if size < area:
        _Search(component, _rooms_below(area), steps).extend(1, _LINES[_MIDDLE], size)


class _Search:
    """A point goes by its place in the order.

    Invariant: the points that are placed, with the edges between them, cover the cells `taken`.

    Attributes:
        near: Each point's neighbours, in order.
        earlier: Those that come before it, with the last apart.
        goal: Where its ear ends, and after how many more edges.
    """

    def __init__(self, component: Component, rooms: _Rooms, steps: int) -> None:
        self.component, self.rooms, self.steps = component, rooms, steps
        self.rank = rank = {point: k for k, point in enumerate(_order(component))}
        self.near = [sorted([rank[q] for q in component.neighbours[p]]) for p in rank]
        earlier = [[q for q in near if q < k] or [0] for k, near in enumerate(self.near)]
        self.earlier = [(points[:-1], points[-1]) for points in earlier]
        self.goal = [(0, 0)] * (len(rank) + 1)
        for k in reversed(range(len(rank))):
            end, hops = self.goal[k + 1]
            if earlier[k][1:]:
                self.goal[k] = earlier[k][0], 1
            elif hops and end < k and k + 1 in self.near[k]:
                self.goal[k] = end, hops + 1
        self.cell, self.taken = [_MIDDLE] * len(rank), {_MIDDLE}

    def extend(self, k: int, box: int, need: int) -> None:
        """Place the points from the k-th on. The whole will `need` at least so many cells."""
        self.steps -= 1
        for _, more, end, grown, cells in self._choices(k, box, need):
            if self.steps > 0 and self.rooms[grown] >= more:
                self.cell[k] = end
                if k + 1 == len(self.cell):
                    self._keep(grown)
                else:
                    self.taken |= cells
                    self.extend(k + 1, grown, more)
                    self.taken -= cells

    def _choices(self, k: int, box: int, need: int) -> list[tuple[int, int, int, int, set[int]]]:
        """Return each place for a point, with the need, the box and the cells, the best first."""
        cell, taken, rooms, (others, parent) = self.cell, self.taken, self.rooms, self.earlier[k]
        (goal, hops), start, choices, needless = self.goal[k], cell[parent], [], 0
        came = start - cell[self.near[parent][0]]
        if parent and len(self.near[parent]) == 2 and came not in _STEPS:
            needless = _step(came)  # A straight vertex of degree 2 might as well lie further back.
        # By symmetry, the first edge goes east, and the first turn north.
        for step in _STEPS[: 1 if k == 1 else 3 if box >> SIDE == 1 << SIDE // 2 else 4]:
            end, grown, more = start + step, box, need
            while (
                end not in taken
                and step != needless
                and rooms[grown := grown | _LINES[end]] >= more
            ):
                cells = {end} if more == need else {*range(start + step, end + step, step)}
                for other in others:
                    way = _LINES[end] & _LINES[cell[other]] and _step(cell[other] - end)
                    if way in (0, -step) or not taken.isdisjoint(
                        edge := range(end + way, cell[other], way)
                    ):
                        break
                    cells.update(edge)
                else:
                    total = need + len(cells) - 1
                    least = total + (_detour(end, cell[goal], hops) if hops > 1 else 0)
                    if rooms[grown] >= least:
                        choices.append((least, total, end, grown, cells))
                if len(self.near[k]) == 1:
                    break
                end, more = end + step, more + 1
        choices.sort()
        return choices

    def _keep(self, box: int) -> None:
        """Take the drawing, if each bend is still a corner. It is, if the bends are the fewest."""
        component, cells = self.component, [self.cell[self.rank[p]] for p in range(len(self.cell))]
        bends = (
            near for near, v in zip(component.neighbours, component.vertices, strict=True) if not v
        )
        if not any(_LINES[cells[p]] & _LINES[cells[q]] for p, q in bends):
            component.move_to([(cell % SIDE, cell // SIDE) for cell in cells])
            self.rooms = _rooms_below((box & _COLUMNS).bit_count() * (box >> SIDE).bit_count())


def _step(offset: int) -> int:
    return (1 if -SIDE < offset < SIDE else SIDE) * (1 if offset > 0 else -1)


def _detour(start: int, end: int, edges: int) -> int:
    """Return the cells that so many edges must cross, for the distance or for its parity."""
    far = abs(start % SIDE - end % SIDE) + abs(start // SIDE - end // SIDE) - edges
    return far if far > 0 else far & 1


def _order(component: Component) -> list[int]:
    """Return a shortest cycle, then a shortest ear again and again, and last the pendant trees."""
    trees, parent, _ = pendant_trees(component)
    core = [[q for q in near if parent[q] == NONE] for near in component.neighbours]
    inner, placed = [p for p, above in enumerate(parent) if above == NONE], dict[int, None]()
    while len(placed) < len(inner):
        starts = placed or [p for p in inner if len(core[p]) > 2] or inner[:1]
        paths = [[p, q] for p in starts for q in core[p] if q not in placed]
        for path in paths:  # breadth first, so the first to close is a shortest
            onward = [q for q in core[path[-1]] if q != path[-2]]
            if path[0] in onward or not placed.keys().isdisjoint(onward):
                break
            paths += [[*path, q] for q in onward if q not in path]
        else:
            path = paths[0] if paths else inner[:1]  # a bridge, or the centre of a tree
        placed |= dict.fromkeys(path)
    return [*placed, *reversed(trees)]
