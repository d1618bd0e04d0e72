"""Swing all that lies beyond a bridge into a better place.

A bridge may use any free direction at either end, and what hangs from it may be mirrored, all at no
cost in bends. The far side moves as a rigid body, so each choice's bounding box is known at once,
and only the promising ones are tested for collisions.

    >>> hook = Figure([[1], [0, 2], [1]], [False] * 3)
    >>> ground = Ground(hook, [(0, 0), (1, 0), (1, 3)])
    >>> swing(ground, 1, [2], Effort(100), lambda: 0)
    >>> [cell - ground.cell[0] for cell in ground.cell] == [0, STRIDE, 2 * STRIDE]
    True
"""

from heapq import heapify, heappop, heappush

from orthotrace.graphs import NONE
from orthotrace.layout.tightening.figure import (
    CORNER_COST,
    STRETCH_COST,
    UNIT,
    Chance,
    Effort,
    Figure,
    box_cost,
)
from orthotrace.layout.tightening.ground import STEPS, STRIDE, Ground, bounds_of

NOISE = 0.1
"""The most that chance adds to a cost, so that equal choices take turns."""


class Bridges:
    """The bridges of a figure that have no bend, found by depth-first search.

    Attributes:
        ends: Each bridge's upper and lower end in the search tree.
    """

    def __init__(self, figure: Figure) -> None:
        neighbours, is_bend = figure.neighbours, figure.is_bend
        self._order: list[int] = []
        self._rank = rank = [NONE] * len(neighbours)
        parent = [NONE] * len(neighbours)
        stack = [(0, NONE)]
        while stack:
            point, above = stack.pop()
            if rank[point] == NONE:
                rank[point], parent[point] = len(self._order), above
                self._order.append(point)
                stack += [(other, point) for other in neighbours[point] if rank[other] == NONE]
        self._size = [1] * len(neighbours)
        self.ends: list[tuple[int, int]] = []
        highest = rank.copy()  # the least rank that an edge from each subtree reaches
        for point in self._order[:0:-1]:
            above = parent[point]
            for other in neighbours[point]:
                if other != above and rank[other] < highest[point]:
                    highest[point] = rank[other]
            if highest[point] == rank[point] and not is_bend[point] and not is_bend[above]:
                self.ends.append((above, point))
            highest[above] = min(highest[above], highest[point])
            self._size[above] += self._size[point]

    def weight(self, lower: int) -> int:
        """Return the number of points on the smaller side of the bridge with this lower end."""
        return min(self._size[lower], len(self._order) - self._size[lower])

    def split(self, upper: int, lower: int) -> tuple[int, list[int]]:
        """Return a bridge's end on its larger side, and the other side's points, its end first."""
        start, stop = self._rank[lower], self._rank[lower] + self._size[lower]
        if self.weight(lower) == self._size[lower]:
            return upper, self._order[start:stop]
        rest = self._order[:start] + self._order[stop:]
        return lower, [upper, *(point for point in rest if point != upper)]


def swing(ground: Ground, pivot: int, body: list[int], effort: Effort, chance: Chance) -> None:
    """Hang a body from a pivot, by its first point, in the cheapest way that is free."""
    cell, taken, hook = ground.cell, ground.taken, body[0]
    hook_x, hook_y = divmod(cell[hook], STRIDE)
    pivot_x, pivot_y = divmod(cell[pivot], STRIDE)
    own, bridge = ground.covered(body), ground.ray(pivot, hook)
    inside = set(body)
    left, right, bottom, top = bounds_of([c for p, c in enumerate(cell) if p not in inside])
    west, east, south, north = bounds_of([cell[point] for point in body])
    reach = east - hook_x, north - hook_y, hook_x - west, hook_y - south
    whole = max(right, east) - min(left, west) + 1, max(top, north) - min(bottom, south) + 1
    straight, straight_back = ground.straight_on(pivot, hook), ground.straight_on(hook, pivot)
    bound = box_cost(*whole) + ground.price(pivot, hook) + NOISE
    bound += CORNER_COST * (straight_back not in (0, -bridge.step))
    taken -= own
    taken.difference_update(bridge)
    effort.left -= 15 + len(cell) / 10 + len(body) / 2

    def option(out: int, back: int, mirror: int, length: int) -> tuple[float, int, int, int, int]:
        """The bridge leaves the pivot by `out`, and the hook by what is now `back`."""
        x, y = pivot_x + length * UNIT[out][0], pivot_y + length * UNIT[out][1]
        e, n, w, s = (reach[(back + mirror * (d - out - 2)) & 3] for d in range(4))
        cost = box_cost(
            max(right, x + e) - min(left, x - w) + 1, max(top, y + n) - min(bottom, y - s) + 1
        )
        corners = (straight not in (0, STEPS[out])) + (straight_back not in (0, STEPS[back]))
        cost += STRETCH_COST * (length - 1) + CORNER_COST * corners + NOISE * chance()
        return cost, out, back, mirror, length

    options = [
        option(out, back, mirror, 1)
        for out in range(4)
        if cell[pivot] + STEPS[out] not in taken
        for back in range(4)
        if cell[hook] + STEPS[back] not in own
        for mirror in (1, -1)
    ]
    heapify(options)
    offsets = [(c // STRIDE - hook_x, c % STRIDE - hook_y) for c in own]
    images: dict[tuple[int, int], list[int]] = {}
    while options and effort.left > 0:
        cost, out, back, mirror, length = heappop(options)
        end = cell[pivot] + length * STEPS[out]
        if cost > bound:
            break
        effort.left -= 1.5
        if end in taken or cell[hook] + length * STEPS[back] in own:
            continue  # the bridge itself runs into something
        a, b = (STEPS[(out + 2 + mirror * (d - back)) & 3] for d in (0, 1))
        if (a, b) not in images:
            images[a, b] = [a * x + b * y for x, y in offsets]
            effort.left -= len(offsets) / 40
        if taken.isdisjoint(map(end.__add__, images[a, b])):
            for point in body:
                x, y = divmod(cell[point], STRIDE)
                cell[point] = end + a * (x - hook_x) + b * (y - hook_y)
            own = set(map(end.__add__, images[a, b]))
            break
        heappush(options, option(out, back, mirror, length + 1))
    taken |= own
    taken.update(ground.ray(pivot, hook))
