"""A drawing seen as knots and threads.

A vertex of degree 2 can be a corner or lie straight, and neither costs a bend. So we treat a path
of such vertices as a *thread* with *beads*, which slide. All other points are *knots*. A thread
with k beads may take any route that has at most k corners and a length of at least k + 1.

    >>> figure = Figure([[1], [0, 2], [1, 3], [2]], [False] * 4)
    >>> net = Net(figure, [(0, 0), (0, 1), (0, 2), (4, 2)])
    >>> net.threads, net.spare, net.surplus
    ([[0, 1, 2, 3]], [[1]], [3])
    >>> net.points()
    [(0, 0), (0, 2), (2, 2), (4, 2)]
"""

from itertools import pairwise

from orthotrace.geometry import Point
from orthotrace.graphs import NONE
from orthotrace.graphs.representation import Direction
from orthotrace.layout.tightening.figure import CORNER_COST, STRETCH_COST, Figure, box_cost, heading

Node = int
"""A knot, or a bead that is in use as a corner. Any bead of its thread will do."""


class Net:
    """Nodes on the grid, joined by straight segments. The figure must not be a bare cycle.

    Attributes:
        is_bend: Whether each point is a bend.
        is_bead: Whether each point is a bead.
        threads: The points of each thread, from knot to knot.
        nodes: The knots and the corners.
        at: For each axis, the coordinate of each node. The least is 0.
        extent: For each axis, the number of grid lines.
        link: For each direction, the next node that way from each node, or `NONE`.
        owner: For each direction, the thread of that segment.
        spare: The beads of each thread that are not corners.
        surplus: How much longer each thread is than it must be.
    """

    def __init__(self, figure: Figure, points: list[Point]) -> None:
        size = len(points)
        self.is_bend = figure.is_bend
        self.is_bead = [
            len(around) == 2 and not bend
            for around, bend in zip(figure.neighbours, figure.is_bend, strict=True)
        ]
        self.at = [_from_zero(values) for values in zip(*points, strict=True)]
        self.extent = [max(values) + 1 for values in self.at]
        self.link = [[NONE] * size for _ in range(4)]
        self.owner = [[NONE] * size for _ in range(4)]
        self.threads: list[list[int]] = []
        self.spare: list[list[int]] = []
        self.surplus: list[int] = []
        knots = [point for point in range(size) if not self.is_bead[point]]
        self._knots = len(knots)
        self.nodes = knots.copy()
        for knot in knots:
            for point in figure.neighbours[knot]:
                if self.link[heading(points[knot], points[point])][knot] == NONE:
                    self._follow([knot, point], figure, points)

    def _follow(self, path: list[int], figure: Figure, points: list[Point]) -> None:
        """Add the thread that starts with these two points."""
        while self.is_bead[path[-1]]:
            one, other = figure.neighbours[path[-1]]
            path.append(other if one == path[-2] else one)
        thread, node, spare, length = len(self.threads), path[0], [], 0
        for point, onward in zip(path[1:], [*path[2:], NONE], strict=True):
            start, end = points[node], points[point]
            direction = heading(start, end)
            if onward != NONE and heading(end, points[onward]) == direction:
                spare.append(point)
                continue
            self.join(node, direction, point, thread)
            length += abs(end[0] - start[0]) + abs(end[1] - start[1])
            node = point
            if onward != NONE:
                self.nodes.append(point)
        self.threads.append(path)
        self.spare.append(spare)
        self.surplus.append(length - len(path) + 1)

    def join(self, node: Node, direction: Direction, other: Node, thread: int) -> None:
        """Let a segment of a thread run from one node to the other."""
        self.link[direction][node], self.link[direction ^ 2][other] = other, node
        self.owner[direction][node] = self.owner[direction ^ 2][other] = thread

    def add_corner(self, thread: int, like: Node) -> Node:
        """Take a spare bead into use, in the same place as another node."""
        corner = self.spare[thread].pop()
        self.nodes.append(corner)
        for values in self.at:
            values[corner] = values[like]
        return corner

    def drop_corner(self, corner: Node, thread: int) -> None:
        """Make a bead spare again, once its segments have been joined past it."""
        self.nodes.remove(corner)
        self.spare[thread].append(corner)
        for link in self.link:
            link[corner] = NONE

    def cost(self) -> float:
        """Return how bad the drawing looks."""
        corners = len(self.nodes) - self._knots
        return box_cost(*self.extent) + STRETCH_COST * sum(self.surplus) + CORNER_COST * corners

    def points(self) -> list[Point]:
        """Return the drawing, with a bead in each corner and the others spread between them."""
        places = list(zip(*self.at, strict=True))
        points = places.copy()
        for thread, path in enumerate(self.threads):
            if len(path) > 2:
                route = [places[node] for node in self._route(thread)]
                for bead, point in zip(path[1:-1], spread(route, len(path) - 2), strict=True):
                    points[bead] = point
        return points

    def _route(self, thread: int) -> list[Node]:
        route, back = [self.threads[thread][0]], NONE
        while len(route) == 1 or self.is_bead[route[-1]]:
            node = route[-1]
            for direction, link in enumerate(self.link):
                if (
                    direction != back
                    and link[node] != NONE
                    and self.owner[direction][node] == thread
                ):
                    route.append(link[node])
                    back = direction ^ 2
                    break
        return route


def spread(route: list[Point], beads: int) -> list[Point]:
    """Return places for beads between the ends of a route: its corners, and the rest evenly."""
    room = [abs(p[0] - q[0]) + abs(p[1] - q[1]) - 1 for p, q in pairwise(route)]
    spare, room_left = beads - len(route) + 2, sum(room)
    places = []
    for ((x0, y0), (x1, y1)), here in zip(pairwise(route), room, strict=True):
        steps = 1 + (spare * here // room_left if here else 0)
        spare, room_left = spare - steps + 1, room_left - here
        for step in range(1, steps + 1):
            places.append((x0 + (x1 - x0) * step // steps, y0 + (y1 - y0) * step // steps))
    return places[:-1]


def _from_zero(values: tuple[int, ...]) -> list[int]:
    least = min(values)
    return [value - least for value in values]
