"""Draw the pendant trees afresh, each in a box of its own.

From the leaves up, a fork tries the few ways to put its two children's boxes around itself. Which
proportions will suit its parent is not known yet, so it keeps the smallest box of several. A path
stays straight. The rest of the drawing is then read as a table, whose columns and rows grow until
each tree fits into the cell of its first vertex. Time: O(n).

    >>> points = [(0, 0), (1, 0), (1, 1), (2, 1), (2, 2)]
    >>> stairs = Component([[1], [0, 2], [1, 3], [2, 4], [3]], [True] * 5, points)
    >>> redraw_trees(stairs)
    >>> stairs.size
    (5, 1)
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from math import isqrt
from typing import NamedTuple

from orthotrace.geometry import Point
from orthotrace.graphs import NONE
from orthotrace.graphs.representation import EAST, WEST, Direction
from orthotrace.layout.reading import heading
from orthotrace.layout.tightening.component import Component

STRAIGHT, LEFT, RIGHT = 0, 1, -1
MOST_BOXES = 16
UNIT = ((1, 0), (0, 1), (-1, 0), (0, -1))
"""A step in each direction."""


class Reach(NamedTuple):
    """How far a subtree reaches from its root, for someone who arrives along the parent edge."""

    ahead: int = 0
    left: int = 0
    back: int = 0
    right: int = 0


Place = tuple[int, int, Reach, int]
"""The turn towards a child, the edge's length, the child's box, and -1 to mirror it, or else 1."""


def redraw_trees(component: Component) -> None:
    """Redraw the pendant trees beyond their first edges. The rest keeps its shape."""
    points = component.points
    order, parent, children = pendant_trees(component)
    if not any(children[vertex] for vertex in order):
        return
    fixed = {point: place for point, place in enumerate(points) if parent[point] == NONE}
    if whole := len(fixed) == 1:  # A whole tree is two subtrees that stand back to back.
        (centre,) = fixed
        other = children[centre].pop()
        order.append(centre)
        fixed, facing = {centre: (0, 0), other: (1, 0)}, {centre: WEST, other: EAST}
    else:
        facing = {v: heading(points[parent[v]], points[v]) for v in order if parent[v] in fixed}
        fixed |= {vertex: points[vertex] for vertex in facing}

    forks: dict[int, dict[Reach, tuple[Place, ...]]] = {}
    for vertex in order:
        forks[vertex] = _arrange(*[tuple(forks[child]) for child in children[vertex]])
    box = {root: min(forks[root], key=sum) for root in facing}
    if whole:
        pairs, margin = product(forks[centre], forks[other]), 2 + isqrt(len(points)) // 2
        box[centre], box[other] = min(pairs, key=lambda pair: _area(_joined(*pair), margin))
    xs, ys = (_widen(fixed, facing, box, axis) for axis in range(2))
    placed = {point: (xs[x], ys[y]) for point, (x, y) in fixed.items()}
    mirror = dict.fromkeys(facing, 1)
    for v in reversed(order):
        (x, y), places = placed[v], forks[v][box[v]]
        for child, (turn, length, reach, flip) in zip(children[v], places, strict=True):
            box[child] = reach
            facing[child], mirror[child] = (facing[v] + mirror[v] * turn) & 3, mirror[v] * flip
            dx, dy = UNIT[facing[child]]
            placed[child] = x + length * dx, y + length * dy
    component.move_to([placed[point] for point in range(len(points))])


def pendant_trees(component: Component) -> tuple[list[int], list[int], list[list[int]]]:
    """Remove leaves again and again, but leave a tree its centre.

    Returns:
        The vertices in the order in which they go, and each point's parent and children.
    """
    neighbours, order = component.neighbours, []
    parent, degree = [NONE] * len(neighbours), list(map(len, neighbours))
    children: list[list[int]] = [[] for _ in neighbours]
    leaves = [point for point, count in enumerate(degree) if count == 1]
    for leaf in leaves:
        for above in neighbours[leaf]:
            if parent[above] == NONE and component.vertices[above]:
                order.append(leaf)
                parent[leaf] = above
                children[above].append(leaf)
                degree[above] -= 1
                leaves += [above] * (degree[above] == 1)
    return order, parent, children


def _widen(
    fixed: dict[int, Point], facing: dict[int, Direction], box: dict[int, Reach], axis: int
) -> list[int]:
    """Return the new place of each column, or each row, once there is room for the trees."""
    before = [0] * (max(place[axis] for place in fixed.values()) + 1)
    after = before.copy()
    for root, forward in facing.items():
        old, reach = fixed[root][axis], box[root]
        after[old] = max(after[old], reach[(axis - forward) & 3])
        before[old] = max(before[old], reach[(axis + 2 - forward) & 3])
    new, free = [], 0
    for back, ahead in zip(before, after, strict=True):
        new.append(free + back)
        free += back + ahead + 1
    return new


@lru_cache(maxsize=4096)
def _arrange(*children: tuple[Reach, ...]) -> dict[Reach, tuple[Place, ...]]:
    """Return small boxes for a vertex whose subtrees offer these, and where each subtree goes."""
    if not children:
        return {Reach(): ()}
    if len(children) == 1:
        return {
            Reach(b.back + 1 + b.ahead, b.left, 0, b.right): ((STRAIGHT, b.back + 1, b, 1),)
            for b in children[0]
        }
    options = {box: places for pair in product(*children) for box, places in _forks(*pair)}
    ranked, kept = sorted(options, key=_area), dict[int, Reach]()
    for box in ranked:  # Proportions count as equal up to a factor of √2.
        proportion = (64 * (box.ahead + box.back + 1) // (box.left + box.right + 1)) ** 2
        kept.setdefault(proportion.bit_length(), box)
    most = min(MOST_BOXES, 1 + isqrt(_area(ranked[0])) // 3)
    return {box: options[box] for box in list(kept.values())[:most]}


def _forks(one: Reach, two: Reach) -> Iterator[tuple[Reach, tuple[Place, ...]]]:
    """Yield the ways to put two subtrees on both sides, or one ahead and one to the left."""
    for (a, flip_a), (b, flip_b) in product(_images(one), _images(two)):
        to_a, to_b = a.back + 1, b.back + 1
        apart = Reach(max(a.right, b.left), to_a + a.ahead, max(a.left, b.right), to_b + b.ahead)
        yield apart, ((LEFT, to_a, one, flip_a), (RIGHT, to_b, two, flip_b))
        for box, to_a, to_b in _elbows(a, b):
            yield box, ((STRAIGHT, to_a, one, flip_a), (LEFT, to_b, two, flip_b))
        for box, to_b, to_a in _elbows(b, a):
            yield box, ((LEFT, to_a, one, flip_a), (STRAIGHT, to_b, two, flip_b))


def _images(box: Reach) -> list[tuple[Reach, int]]:
    mirrored = Reach(box.ahead, box.right, box.back, box.left)
    return [(box, 1)] if mirrored == box else [(box, 1), (mirrored, -1)]


def _elbows(front: Reach, side: Reach) -> Iterator[tuple[Reach, int, int]]:
    """Yield the two ways to put one subtree ahead and one to the left: either may give way."""
    for give_front, give_side in ((side.right, 0), (0, front.left)):
        to_front, to_side = front.back + 1 + give_front, side.back + 1 + give_side
        ahead, left = max(to_front + front.ahead, side.right), max(to_side + side.ahead, front.left)
        yield Reach(ahead, left, side.left, front.right), to_front, to_side


def _joined(a: Reach, b: Reach) -> Reach:
    return Reach(a.ahead + a.back, max(a.left, b.right), b.ahead + b.back, max(a.right, b.left))


def _area(box: Reach, margin: int = 2) -> int:
    """Return the area of a box with a margin, which counts against thin boxes."""
    return (box.ahead + box.back + margin) * (box.left + box.right + margin)
