"""Tamassia's minimum-cost flow: the fewest bends of one embedding with one outer face.

A unit of flow is a right angle. Each vertex has four to hand to its faces, at least one for each
corner. A face with k corners needs 2k − 4 in all, or 2k + 4 if it is the outer face. A face that
gets too many passes them across an edge, and each unit that crosses is a bend.

    >>> triangle = PlaneGraph.from_faces([("a", "b", "c"), ("a", "c", "b")])
    >>> best = tamassia(triangle, outer=1)
    >>> best.cost, best.representation.bends
    (1, 1)
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import networkx as nx

from orthotrace.preliminaries.graph import NONE, Dart, EdgeId
from orthotrace.preliminaries.plane import FaceId, PlaneGraph
from orthotrace.preliminaries.representation import EAST, Representation


@dataclass(frozen=True)
class Solution:
    """A cheapest flow and the shape that it stands for.

    Attributes:
        cost: The bends beyond each edge's flexibility.
        representation: The angles and bends.
    """

    cost: int
    representation: Representation


def tamassia(
    plane: PlaneGraph,
    outer: FaceId | Collection[FaceId],
    flex: Mapping[EdgeId, int] | None = None,
    most: int | Sequence[int] | None = None,
    *,
    angles: Mapping[Dart, int] | None = None,
    turns: Mapping[Dart, int] | None = None,
) -> Solution | None:
    """Return a cheapest representation of a plane graph, or `None` if the demands rule all out.

    Args:
        plane: The graph and its embedding.
        outer: The outer face, or that of each component.
        flex: How many bends of an edge cost nothing. By default, none.
        most: The most bends allowed on an edge: one number, or one for each edge.
        angles: For some darts, the right angles that the dart's face must have at its head.
        turns: For some darts, the left turns (right, if negative) that the edge must make.
    """
    tail, face = plane.tail, plane.face
    if not tail:
        return Solution(0, Representation(plane.graph, [], []))
    flex, angles, turns = flex or {}, angles or {}, turns or {}
    outer_faces = {outer} if isinstance(outer, int) else set(outer)

    # Face f is node f, and vertex v is node ~v. What is fixed beforehand goes into the demands.
    demand = {~v: -4 for v in tail}
    for f, darts in enumerate(plane.boundary):
        demand[f] = 2 * len(darts) + (4 if f in outer_faces else -4)
    network: nx.MultiDiGraph[int] = nx.MultiDiGraph()
    angle = [angles.get(dart, 1) for dart in range(len(tail))]
    convex = [turns.get(dart, 0) for dart in range(len(tail))]  # bends towards the dart's face
    for dart, left in enumerate(face):
        corner, right, e = ~tail[dart ^ 1], face[dart ^ 1], dart >> 1
        demand[corner] += angle[dart]
        demand[left] += convex[dart] - angle[dart]
        demand[right] -= convex[dart]
        if dart not in angles:
            network.add_edge(corner, left, (dart, True))
        if left != right and dart not in turns and dart ^ 1 not in turns:
            cap = most if most is None or isinstance(most, int) else most[e]
            free = flex.get(e, 0) if cap is None else min(flex.get(e, 0), cap)
            if free:
                network.add_edge(left, right, (dart, True), capacity=free)
            limit = {} if cap is None else {"capacity": cap - free}
            network.add_edge(left, right, (dart, False), weight=1, **limit)
    network.add_nodes_from((node, {"demand": units}) for node, units in demand.items())

    try:
        _, flow = nx.network_simplex(network)
    except nx.NetworkXUnfeasible:
        return None
    for source, target, key in network.edges(keys=True):
        (angle if source < 0 else convex)[key[0]] += flow[source][target][key]
    bends = [forth - back for forth, back in zip(convex[::2], convex[1::2], strict=True)]
    cost = sum(max(0, abs(count) - flex.get(e, 0)) for e, count in enumerate(bends))
    return Solution(cost, _oriented(plane, angle, bends))


def _oriented(plane: PlaneGraph, angle: list[int], turns: list[int]) -> Representation:
    """Return the representation with these angles and bends, by walking along the faces."""
    shape = Representation(plane.graph, [NONE] * len(angle), turns)
    for first in range(len(angle)):
        pending = [(first, EAST)]
        while pending:
            dart, direction = pending.pop()
            if shape.direction[dart] == NONE:
                shape.lay(dart, direction, shape.turns_along(dart))
                for d in dart, dart ^ 1:
                    pending.append((plane.after[d], shape.direction[d ^ 1] - angle[d]))
    return shape
