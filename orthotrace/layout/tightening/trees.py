"""Draw the pendant trees afresh, each in a box of its own.

From the leaves up, a fork tries the few ways to put its two children's boxes around itself, and
keeps the smallest. A path stays straight, and a complete binary tree becomes an H-tree, of linear
area. The rest of the drawing is then read as a table, whose columns and rows grow until each tree
fits into the cell of its first vertex. Time: O(n).

    >>> points = [(0, 0), (1, 0), (1, 1), (2, 1), (2, 2)]
    >>> stairs = Component([[1], [0, 2], [1, 3], [2, 4], [3]], [True] * 5, points)
    >>> redraw_trees(stairs)
    >>> stairs.size
    (5, 1)
"""

from functools import lru_cache
from typing import NamedTuple

from orthotrace.geometry import Point
from orthotrace.graphs import NONE
from orthotrace.graphs.representation import EAST, WEST, Direction
from orthotrace.layout.reading import heading
from orthotrace.layout.tightening.component import Component

STRAIGHT, LEFT, RIGHT = 0, 1, -1
MARGIN = 4
UNIT = ((1, 0), (0, 1), (-1, 0), (0, -1))
"""A step in each direction."""


class Reach(NamedTuple):
    """How far a subtree reaches from its root, for someone who arrives along the parent edge."""

    ahead: int = 0
    left: int = 0
    back: int = 0
    right: int = 0


Place = tuple[int, int, int]
"""The turn towards a child, the edge's length, and -1 if the child is mirrored, or else 1."""
Fork = tuple[Reach, tuple[Place, ...]]


def redraw_trees(component: Component) -> None:
    """Redraw the pendant trees beyond their first edges. The rest keeps its shape."""
    points = component.points
    order, parent, children = pendant_trees(component)
    if not any(children[vertex] for vertex in order):
        return
    fixed = {point: place for point, place in enumerate(points) if parent[point] == NONE}
    if len(fixed) == 1:
        # A whole tree is two subtrees that stand back to back.
        (centre,) = fixed
        other = children[centre].pop()
        order.append(centre)
        fixed, facing = {centre: (0, 0), other: (1, 0)}, {centre: WEST, other: EAST}
    else:
        facing = {v: heading(points[parent[v]], points[v]) for v in order if parent[v] in fixed}
        fixed |= {vertex: points[vertex] for vertex in facing}

    forks: dict[int, Fork] = {}
    for vertex in order:
        forks[vertex] = _arrange(*(forks[child][0] for child in children[vertex]))
    xs, ys = (_widen(fixed, facing, forks, axis) for axis in range(2))
    placed = {point: (xs[x], ys[y]) for point, (x, y) in fixed.items()}
    mirror = dict.fromkeys(facing, 1)
    for vertex in reversed(order):
        x, y = placed[vertex]
        for child, (turn, length, flip) in zip(children[vertex], forks[vertex][1], strict=True):
            facing[child] = (facing[vertex] + mirror[vertex] * turn) & 3
            mirror[child] = mirror[vertex] * flip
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
    fixed: dict[int, Point], facing: dict[int, Direction], forks: dict[int, Fork], axis: int
) -> list[int]:
    """Return the new place of each column, or each row, once there is room for the trees."""
    before = [0] * (max(place[axis] for place in fixed.values()) + 1)
    after = before.copy()
    for root, forward in facing.items():
        old, reach = fixed[root][axis], forks[root][0]
        after[old] = max(after[old], reach[(axis - forward) & 3])
        before[old] = max(before[old], reach[(axis + 2 - forward) & 3])
    new, free = [], 0
    for back, ahead in zip(before, after, strict=True):
        new.append(free + back)
        free += back + ahead + 1
    return new


@lru_cache(maxsize=1024)
def _arrange(*children: Reach) -> Fork:
    """Return the reach of a vertex with these subtrees, and where each of them goes."""
    if not children:
        return Reach(), ()
    if len(children) == 1:
        ahead, left, back, right = children[0]
        return Reach(back + 1 + ahead, left, 0, right), ((STRAIGHT, back + 1, 1),)
    options: list[Fork] = []
    for a, flip_a in _images(children[0]):
        for b, flip_b in _images(children[1]):
            to_a, to_b = a.back + 1, b.back + 1
            apart = Reach(
                max(a.right, b.left), to_a + a.ahead, max(a.left, b.right), to_b + b.ahead
            )
            options.append((apart, ((LEFT, to_a, flip_a), (RIGHT, to_b, flip_b))))
            for box, to_a, to_b in _elbows(a, b):
                options.append((box, ((STRAIGHT, to_a, flip_a), (LEFT, to_b, flip_b))))
            for box, to_b, to_a in _elbows(b, a):
                options.append((box, ((LEFT, to_a, flip_a), (STRAIGHT, to_b, flip_b))))
    return min(options, key=_cost)


def _images(box: Reach) -> list[tuple[Reach, int]]:
    if box.left == box.right:
        return [(box, 1)]
    return [(box, 1), (Reach(box.ahead, box.right, box.back, box.left), -1)]


def _elbows(front: Reach, side: Reach) -> list[tuple[Reach, int, int]]:
    """Return the two ways to put one subtree ahead and one to the left: either may give way."""
    ways = []
    for give_front, give_side in ((side.right, 0), (0, front.left)):
        to_front, to_side = front.back + 1 + give_front, side.back + 1 + give_side
        ahead, left = max(to_front + front.ahead, side.right), max(to_side + side.ahead, front.left)
        ways.append((Reach(ahead, left, side.left, front.right), to_front, to_side))
    return ways


def _cost(fork: Fork) -> float:
    """Return the area of a fork's box with a margin. Thin and lopsided boxes pack badly."""
    box = fork[0]
    return (box.ahead + box.back + MARGIN) * (
        box.left + box.right + MARGIN + abs(box.left - box.right) / 3
    )
