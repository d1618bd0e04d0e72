"""A drawing whose vertices of degree 2 can slide.

Such a vertex may be a corner or lie straight, and neither costs a bend. So a *chain*, a path with
k of them inside, may take any route that has at most k corners and a length of at least k + 1.
Only the chains' ends and the corners that are in use have a place here. These are the *nodes*.

    >>> path = Component([[1], [0, 2], [1, 3], [2]], [True] * 4, [(0, 0), (0, 1), (0, 2), (4, 2)])
    >>> chains = Chains(path)
    >>> chains.paths, chains.spare, chains.slack
    ([[0, 1, 2, 3]], [[1]], [3])
    >>> chains.points()
    [(0, 0), (0, 2), (2, 2), (4, 2)]
"""

from itertools import pairwise

from orthotrace.geometry import Point
from orthotrace.graphs import NONE
from orthotrace.graphs.representation import Direction
from orthotrace.layout.reading import heading
from orthotrace.layout.tightening.component import CORNER, STRETCH, Component, box_cost


class Chains:
    """Nodes on the grid, joined by straight segments. The component must not be a bare cycle.

    Attributes:
        slides: Whether each point is a vertex of degree 2.
        paths: The points of each chain.
        nodes: The ends and the corners, as an ordered set.
        at: For each axis, the coordinate of each node.
        link: For each direction, the next node that way from each node, or `NONE`.
        owner: For each direction, the chain of that segment.
        spare: The inner vertices of each chain that are not corners.
        slack: How much longer each chain is than it must be.
    """

    def __init__(self, component: Component) -> None:
        points, neighbours = component.points, component.neighbours
        self.vertices = vertices = component.vertices
        self.slides = [len(near) == 2 and v for near, v in zip(neighbours, vertices, strict=True)]
        self.at: list[list[int]] = [list(values) for values in zip(*points, strict=True)]
        self.link, self.owner = ([[NONE] * len(points) for _ in range(4)] for _ in range(2))
        self.paths, self.spare, self.slack = list[list[int]](), list[list[int]](), list[int]()
        self._ends = [point for point, slides in enumerate(self.slides) if not slides]
        self.nodes = dict.fromkeys(self._ends)
        for end in self._ends:
            for point in neighbours[end]:
                if self.link[way := heading(points[end], points[point])][end] == NONE:
                    self._follow([end, point], way, component)

    def _follow(self, path: list[int], way: Direction, component: Component) -> None:
        """Add the chain that starts with this edge."""
        points, chain, length = component.points, len(self.paths), 0
        (node, point), spare = path, []
        while True:
            onward = NONE
            if self.slides[point]:
                path.append(sum(component.neighbours[point]) - path[-2])
                onward = heading(points[point], points[path[-1]])
            if onward == way:
                spare.append(point)
            else:
                self.join(node, way, point, chain)
                length += abs(points[point][way & 1] - points[node][way & 1])
                if onward == NONE:
                    break
                self.nodes[node := point] = None
            point, way = path[-1], onward
        self.paths.append(path)
        self.spare.append(spare)
        self.slack.append(length - len(path) + 1)

    def join(self, node: int, direction: Direction, other: int, chain: int) -> None:
        """Let a segment of a chain run from one node to the other."""
        self.link[direction][node], self.link[direction ^ 2][other] = other, node
        self.owner[direction][node] = self.owner[direction ^ 2][other] = chain

    def add_corner(self, chain: int, like: int) -> int:
        """Take a spare vertex into use, in the same place as another node."""
        self.nodes[corner := self.spare[chain].pop()] = None
        for values in self.at:
            values[corner] = values[like]
        return corner

    def drop_corner(self, corner: int, chain: int) -> None:
        """Make a vertex spare again, once its segments have been joined past it."""
        del self.nodes[corner]
        self.spare[chain].append(corner)
        for link in self.link:
            link[corner] = NONE

    def extent(self, axis: int) -> int:
        """Return the number of grid lines along an axis."""
        values = self.at[axis]
        return max([values[node] for node in self.nodes]) + 1

    def cost(self) -> float:
        """Return how bad the drawing looks."""
        corners = len(self.nodes) - len(self._ends)
        box = box_cost(self.extent(0), self.extent(1))
        return box + STRETCH * sum(self.slack) + CORNER * corners

    def points(self) -> list[Point]:
        """Return the drawing, with a vertex in each corner and the others spread between them."""
        points = (places := list(zip(*self.at, strict=True))).copy()
        for chain, path in enumerate(self.paths):
            route, back = [path[0]], NONE
            while path[2:] and (back == NONE or self.slides[route[-1]]):
                ways = (d for d in range(4) if d != back and self.link[d][route[-1]] != NONE)
                way = next(d for d in ways if self.owner[d][route[-1]] == chain)
                route.append(self.link[way][route[-1]])
                back = way ^ 2
            if path[2:]:
                inner = spread([places[node] for node in route], len(path) - 2)
                for vertex, point in zip(path[1:-1], inner, strict=True):
                    points[vertex] = point
        return points


def spread(route: list[Point], count: int) -> list[Point]:
    """Return so many places between the ends of a route: its corners, and the rest evenly."""
    room = [abs(p[0] - q[0]) + abs(p[1] - q[1]) - 1 for p, q in pairwise(route)]
    spare, room_left, places = count - len(route) + 2, sum(room), []
    for ((x0, y0), (x1, y1)), here in zip(pairwise(route), room, strict=True):
        steps = 1 + (spare * here // room_left if here else 0)
        spare, room_left = spare - steps + 1, room_left - here
        for step in range(1, steps + 1):
            places.append((x0 + (x1 - x0) * step // steps, y0 + (y1 - y0) * step // steps))
    return places[:-1]
