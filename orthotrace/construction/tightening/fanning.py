"""Choose directions for the trees that hang off a graph, before any coordinates exist.

From the leaves up, each subtree gets a box. A fork tries the few ways to put its two children's
boxes around itself, and keeps the smallest. A path stays straight, and a complete binary tree
becomes an H-tree, of linear area. Only the directions are kept. Time: O(n).

    >>> from orthotrace.preliminaries.graph import Graph
    >>> hook = Representation(Graph(list("abc"), [0, 1, 1, 2]), [0, 2, 1, 3], [0, 0])
    >>> fan_out(hook).direction
    [2, 0, 2, 0]
"""

from typing import NamedTuple

from orthotrace.preliminaries.graph import NONE, Dart
from orthotrace.preliminaries.representation import EAST, NORTH, WEST, Representation

STRAIGHT, LEFT, RIGHT = 0, 1, -1


class Reach(NamedTuple):
    """How far a subtree reaches from its root, for someone who arrives along the parent edge."""

    ahead: int = 0
    back: int = 0
    left: int = 0
    right: int = 0


Place = tuple[int, int]
"""The turn towards a child, and -1 if its subtree is mirrored, or else 1."""


def fan_out(representation: Representation) -> Representation:
    """Return a representation that differs only in the directions of bend-free pendant trees."""
    graph, tail = representation.graph, representation.graph.tail
    darts: list[list[Dart]] = [[] for _ in graph.vertices]
    for dart, vertex in enumerate(tail):
        darts[vertex].append(dart)
    reach = [Reach()] * len(darts)
    below: list[list[Dart]] = [[] for _ in darts]
    places: list[tuple[Place, ...]] = [()] * len(darts)
    entry = [NONE] * len(darts)
    peeled = [vertex for vertex, around in enumerate(darts) if len(around) == 1]
    for vertex in peeled:
        if darts[vertex] and not representation.turns[darts[vertex][0] >> 1]:
            reach[vertex], places[vertex] = _arrange([reach[tail[d ^ 1]] for d in below[vertex]])
            entry[vertex] = dart = darts[vertex][0] ^ 1
            parent = tail[dart]
            darts[parent].remove(dart)
            below[parent].append(dart)
            if len(darts[parent]) == 1:
                peeled.append(parent)

    fanned = Representation(graph, representation.direction.copy(), representation.turns)
    mirror = [1] * len(darts)
    for vertex in reversed(peeled):
        if entry[vertex] != NONE:
            forward = fanned.direction[entry[vertex]]
            for dart, (turn, flip) in zip(below[vertex], places[vertex], strict=True):
                fanned.lay(dart, forward + mirror[vertex] * turn)
                mirror[tail[dart ^ 1]] = mirror[vertex] * flip
        elif not darts[vertex]:  # the centre of a tree: its two largest branches lie opposite
            branches = sorted(below[vertex], key=lambda dart: -_area(reach[tail[dart ^ 1]]))
            for dart, direction in zip(branches, (EAST, WEST, NORTH), strict=False):
                fanned.lay(dart, direction)
    return fanned


def _arrange(children: list[Reach]) -> tuple[Reach, tuple[Place, ...]]:
    """Return the reach of a vertex with these subtrees, and where each of them goes."""
    if not children:
        return Reach(), ()
    if len(children) == 1:
        ahead, back, left, right = children[0]
        return Reach(ahead + back + 1, 0, left, right), ((STRAIGHT, 1),)
    options: list[tuple[Reach, tuple[Place, ...]]] = []
    for a, flip_a in _images(children[0]):
        for b, flip_b in _images(children[1]):
            sides = a.back + 1 + a.ahead, b.back + 1 + b.ahead
            apart = Reach(max(a.right, b.left), max(a.left, b.right), *sides)
            options.append((apart, ((LEFT, flip_a), (RIGHT, flip_b))))
            options += [(box, ((STRAIGHT, flip_a), (LEFT, flip_b))) for box in _elbows(a, b)]
            options += [(box, ((LEFT, flip_a), (STRAIGHT, flip_b))) for box in _elbows(b, a)]
    return min(options, key=lambda option: _area(option[0]))


def _images(box: Reach) -> list[tuple[Reach, int]]:
    if box.left == box.right:
        return [(box, 1)]
    return [(box, 1), (Reach(box.ahead, box.back, box.right, box.left), -1)]


def _elbows(front: Reach, side: Reach) -> tuple[Reach, Reach]:
    """Return the boxes with one subtree ahead and one to the left. One of them must give way."""
    long, wide = front.back + 1 + front.ahead, side.back + 1 + side.ahead
    return (
        Reach(side.right + long, side.left, max(wide, front.left), front.right),
        Reach(max(long, side.right), side.left, front.left + wide, front.right),
    )


def _area(box: Reach) -> float:
    """Return a box's grid area with a margin. What reaches back will lengthen the parent edge."""
    return (box.ahead + box.back + MA) * (box.left + box.right + MB) + MC * box.back


MA, MB, MC = 2, 2, 0.5
