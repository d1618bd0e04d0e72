"""Pull out twigs and grow them again where there is room.

The trees that hang off a graph may take any free direction at no cost in bends. We take out a few
of their vertices, mostly those that touch one side of the bounding box, and put them back one by
one on free grid points. A short backtracking search keeps the best way that it finds, if that is
no worse than before.

    >>> from orthotrace.layout.tightening.figure import Figure
    >>> ground = Ground(Figure([[1], [0]], [False] * 2), [(0, 0), (9, 0)])
    >>> regrow(ground, Twigs(ground.figure), Effort(100), lambda: 0.9)
    >>> len(ground.taken)
    2
"""

from orthotrace.graphs import NONE
from orthotrace.layout.tightening.figure import CORNER_COST, STRETCH_COST, Chance, Effort, box_cost
from orthotrace.layout.tightening.ground import LIFTED, STEPS, STRIDE, Ground, bounds_of
from orthotrace.layout.tightening.twigs import Twigs

MOST_LOOSE = 16
"""The most vertices that are out at one time. This bounds the depth of the search."""
TRIES = 5
"""The placements that one search may try, for each loose vertex."""
REACH = 3
"""The longest edge that is tried."""
CLIMB = 0.65
"""The chance that a loose vertex takes its parent along."""


def loosen(ground: Ground, twigs: Twigs, chance: Chance) -> list[int]:
    """Choose some twigs to take out. Return their vertices, each after its parent."""
    parent, size = twigs.parent, twigs.size
    side = int(chance() * 5)
    seeds = []
    if side < 4:
        values = [cell % STRIDE if side & 1 else cell // STRIDE for cell in ground.cell]
        border = max(values) if side < 2 else min(values)
        seeds = [point for point, value in enumerate(values) if value == border]
        if any(parent[point] == NONE for point in seeds):
            seeds = []  # this side cannot be cleared
    for _ in range(1 if seeds else 2):
        seeds.append(twigs.vertices[int(chance() * len(twigs.vertices))])
    roots: list[int] = []
    chosen: set[int] = set()
    for root in seeds:
        room = MOST_LOOSE - len(chosen)
        if root not in chosen and size[root] <= room:
            while parent[parent[root]] != NONE and size[parent[root]] <= room and chance() < CLIMB:
                root = parent[root]
            roots.append(root)
            chosen.update(twigs.below([root]))
    return twigs.below([root for root in roots if parent[root] not in chosen])


def regrow(ground: Ground, twigs: Twigs, effort: Effort, chance: Chance) -> None:
    """Take some twigs out, and put them back in the best way that a short search finds."""
    cell, taken, parent = ground.cell, ground.taken, twigs.parent
    loose = loosen(ground, twigs, chance)
    best = cell.copy()
    left, right, bottom, top = bounds_of(cell)
    bound = box_cost(right - left + 1, top - bottom + 1) + 1e-6
    for vertex in reversed(loose):
        taken.difference_update(ground.ray(parent[vertex], vertex))
        bound += ground.price(parent[vertex], vertex)
        cell[vertex] = LIFTED
    tries = TRIES * len(loose)

    def grow(done: int, paid: float, left: int, right: int, bottom: int, top: int) -> None:
        """Place the next vertex. The arguments are the cost and the box of all before it."""
        nonlocal best, bound, tries
        here = box_cost(right - left + 1, top - bottom + 1)
        if done == len(loose):
            best, bound = cell.copy(), paid + here - 1e-6
            return
        tries -= 1
        vertex = loose[done]
        start, straight = cell[parent[vertex]], ground.straight_on(parent[vertex], vertex)
        options = []
        for step in STEPS:
            price = paid + CORNER_COST if straight and step != straight else paid
            for end in range(start + step, start + (REACH + 1) * step, step):
                if end in taken:
                    break
                x, y = divmod(end, STRIDE)
                if left <= x <= right and bottom <= y <= top:
                    box, cost = (left, right, bottom, top), price + here
                else:
                    box = min(left, x), max(right, x), min(bottom, y), max(top, y)
                    cost = price + box_cost(box[1] - box[0] + 1, box[3] - box[2] + 1)
                if cost > bound:
                    break
                options.append((cost + chance() / 5, cost, price, end, step, box))
                price += STRETCH_COST
        options.sort()
        for _, cost, price, end, step, box in options:
            if cost <= bound and tries > 0:
                cells = range(start + step, end + step, step)
                taken.update(cells)
                cell[vertex] = end
                grow(done + 1, price, *box)
                taken.difference_update(cells)
        cell[vertex] = LIFTED

    grow(0, 0, *bounds_of([place for place in cell if place != LIFTED]))
    effort.left -= 3 + len(cell) / 15 + (TRIES + 1) * len(loose) - tries
    ground.cell = best
    for vertex in loose:
        taken.update(ground.ray(parent[vertex], vertex))
