"""What the coordinates of a drawing show, measured without the package's help."""

from itertools import pairwise
from math import atan2, tau

import networkx as nx


def turns_along(drawing, path):
    """Return the left turns minus the right ones."""
    points = [drawing.pos[path[0]], *(p for e in pairwise(path) for p in drawing.route(*e)[1:])]
    ways = [complex(*b) - complex(*a) for a, b in pairwise(points)]
    return sum(round((new / old).imag / abs(new / old)) for old, new in pairwise(ways))


def outline(drawing, start):
    """Return the closed walk around the outer face of a vertex's component, clockwise."""
    graph = nx.Graph(list(drawing.edges))

    def angle(u, v):
        (x0, y0), (x1, y1) = drawing.route(u, v)[:2]
        return atan2(y1 - y0, x1 - x0)

    def walk(u, v):
        darts = [(u, v)]
        while len(darts) == 1 or darts[-1] != darts[0]:
            u, v = darts[-1]
            darts.append((v, min(graph[v], key=lambda w: (angle(v, u) - angle(v, w)) % tau or tau)))
        return [u for u, _ in darts]

    def area(path):
        points = [complex(*p) for edge in pairwise(path) for p in drawing.route(*edge)]
        return sum((a.conjugate() * b).imag for a, b in pairwise(points))

    members = nx.node_connected_component(graph, start)
    return min((walk(u, v) for u in members for v in graph[u]), key=area)


def is_outside(drawing, edge):
    return set(edge) in map(set, pairwise(outline(drawing, edge[0])))


def sides(drawing, poles):
    """Return the turn numbers of the two ways around a component from pole to pole."""
    walk = outline(drawing, poles[0])[:-1]
    walk = walk[walk.index(poles[0]) :] + walk[: walk.index(poles[0]) + 1]
    middle = walk.index(poles[1])
    return sorted(abs(turns_along(drawing, side)) for side in (walk[: middle + 1], walk[middle:]))
