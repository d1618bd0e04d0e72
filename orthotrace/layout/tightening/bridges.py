"""Move all that lies beyond a bridge into a better place.

A bridge may take any free direction at either end, and what hangs from it may be mirrored, all at
no cost in bends. The smaller side moves as a rigid body, so each choice's bounding box is known
at once, and only the promising ones are tested for collisions. A point is a complex number here.

    >>> hook = Component([[1], [0, 2], [1]], [True] * 3, [(0, 0), (1, 0), (1, 3)])
    >>> move(hook, [(1, [2])], Random(0))
    >>> hook.points
    [(0, 0), (1, 0), (2, 0)]
"""

from collections.abc import Iterable
from heapq import heapify, heappop, heappush
from random import Random

from orthotrace.graphs import NONE
from orthotrace.graphs.representation import STEPS
from orthotrace.layout.tightening.component import STRETCH, Component, box_cost, box_of

_FACING = [[(d - k if k < 4 else k - d) & 3 for d in range(4)] for k in range(8)]
"""For each image under turning and mirroring, the side of a body that faces in each direction."""
Hanging = tuple[int, list[int]]
"""A bridge's end on its larger side, and the points of the other side, its own end first."""


def bridges_of(component: Component) -> list[Hanging]:
    """Return the bridges that have no bend, by depth-first search."""
    neighbours, order, stack = component.neighbours, list[int](), [(0, NONE)]
    rank, parent = [NONE] * len(neighbours), [NONE] * len(neighbours)
    while stack:
        point, above = stack.pop()
        if rank[point] == NONE:
            rank[point], parent[point] = len(order), above
            order.append(point)
            stack += [(other, point) for other in neighbours[point]]
    size, low, found = [1] * len(order), rank.copy(), []
    for point in order[:0:-1]:
        above, start, stop = parent[point], rank[point], rank[point] + size[point]
        low[point] = min([low[point], *(rank[q] for q in neighbours[point] if q != above)])
        if low[point] == start and component.vertices[point] and component.vertices[above]:
            if 2 * size[point] <= len(order):
                found.append((above, order[start:stop]))
            else:
                found.append((point, list(dict.fromkeys([above, *order[:start], *order[stop:]]))))
        low[above], size[above] = min(low[above], low[point]), size[above] + size[point]
    return found


def move(component: Component, bridges: Iterable[Hanging], random: Random) -> None:
    """Hang each of some bodies from its bridge in the cheapest way that is free."""
    at = [complex(*point) for point in component.points]

    def between(start: complex, end: complex) -> list[complex]:
        length = int(abs(end - start))
        return [start + (end - start) / length * k for k in range(1, length)]

    def covered(points: set[int]) -> set[complex]:
        edges = ((at[p], at[q]) for p in points for q in component.neighbours[p] if p < q in points)
        return {at[p] for p in points}.union(*(between(a, b) for a, b in edges if abs(a - b) > 1))

    taken = covered(set(range(len(at))))
    for pivot, body in bridges:
        hook, own = at[body[0]], covered(set(body))
        taken -= own.union(between(at[pivot], hook))
        end, image = _best_place([cell - hook for cell in own], at[pivot], hook, taken, random)
        for point in body:
            at[point] = end + _turned(at[point] - hook, image)
        taken.update(between(at[pivot], end), (end + _turned(cell - hook, image) for cell in own))
    component.move_to([(int(point.real), int(point.imag)) for point in at])


def _turned(offset: complex, image: int) -> complex:
    return STEPS[image & 3] * (offset.conjugate() if image > 3 else offset)


def _best_place(
    body: list[complex], pivot: complex, hook: complex, taken: set[complex], random: Random
) -> tuple[complex, int]:
    """Return where the bridge ends, and the body's image. Its present place is a choice too."""
    (left, bottom, right, top), (x0, y0, x1, y1), own = box_of(taken), box_of(body), set(body)
    sides = x1, y1, -x0, -y0  # how far the body reaches in each direction

    def choice(way: int, image: int, length: int) -> tuple[float, int, int, int]:
        end, (east, north, west, south) = pivot + length * STEPS[way], _FACING[image]
        columns = max(right, end.real + sides[east]) - min(left, end.real - sides[west]) + 1
        rows = max(top, end.imag + sides[north]) - min(bottom, end.imag - sides[south]) + 1
        return box_cost(columns, rows) + STRETCH * length + random.random() / 10, way, image, length

    ways = [way for way in range(4) if pivot + STEPS[way] not in taken]
    open_sides = [STEPS[side] not in own for side in range(4)]
    choices = [choice(w, k, 1) for w in ways for k in range(8) if open_sides[_FACING[k][w ^ 2]]]
    heapify(choices)
    while choices:
        _, way, image, length = heappop(choices)
        end = pivot + length * STEPS[way]
        if end not in taken and length * STEPS[_FACING[image][way ^ 2]] not in own:
            if not any(end + _turned(cell, image) in taken for cell in body):
                return end, image
            heappush(choices, choice(way, image, length + 1))
    return hook, 0
