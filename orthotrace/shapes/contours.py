"""The two sides of a component, and how much they turn.

Walk along a face with the face on the left. Then a right turn is a convex corner of what lies on
the other side, so turns are counted as right minus left here.
"""

from collections.abc import Collection
from dataclasses import dataclass
from itertools import pairwise

from orthotrace.baseline.embeddings import embeddings
from orthotrace.baseline.flow import TurnLimit, tamassia
from orthotrace.graphs import Graph, PlaneGraph, Representation
from orthotrace.graphs.darts import Dart, EdgeId, FaceId, darts_of, edge_of, twin
from orthotrace.preliminaries.components import Component
from orthotrace.preliminaries.spqr import Kind


def left_turn(shape: Representation, arriving: Dart, leaving: Dart) -> int:
    """Return 1, 0 or −1 if a walk turns left, goes straight or turns right between two darts."""
    return (shape.direction[leaving] - shape.direction[twin(arriving)] + 3) % 4 - 1


@dataclass(frozen=True)
class Contour:
    """One side of a component, from pole to pole.

    Attributes:
        darts: Its edges, with the outside on the left.
        corners: The darts whose turn into the next dart counts. For an S-component, that includes
            the turn at a pole with two edges in it, where the alias edge goes on.
        within: For each pole with two edges in the component, the dart before their angle.
    """

    darts: tuple[Dart, ...]
    corners: tuple[Dart, ...]
    within: tuple[Dart, ...]

    @classmethod
    def along(
        cls, plane: PlaneGraph, face: FaceId, edges: Collection[EdgeId], kind: Kind
    ) -> "Contour":
        """Return the side of the component with these edges that lies on a face."""
        around = plane.boundary[face]
        steps = list(pairwise([around[-1], *around]))
        entry, first = next(
            s for s in steps if edge_of(s[0]) not in edges and edge_of(s[1]) in edges
        )
        darts = [first]
        while edge_of(beyond := plane.after[darts[-1]]) in edges:
            darts.append(beyond)
        # Clockwise from the dart that leaves a pole on this face comes the pole's third edge.
        corners, within = darts[:-1], []
        if edge_of(plane.clockwise(first)) in edges:
            corners += [entry] * (kind is Kind.SERIES)
            within.append(twin(first))
        if (third := plane.clockwise(beyond)) != twin(darts[-1]) and edge_of(third) in edges:
            corners += [darts[-1]] * (kind is Kind.SERIES)
            within.append(twin(third))
        return cls(tuple(darts), tuple(corners), tuple(within))

    def turns(self, plane: PlaneGraph, shape: Representation) -> int:
        """Return its right turns minus its left turns."""
        at_corners = sum(left_turn(shape, dart, plane.after[dart]) for dart in self.corners)
        return -at_corners - sum(map(shape.turns_along, self.darts))

    def limits(self, kind: Kind, least: int, most: int) -> list[TurnLimit]:
        """Return the limits that bound its turns, and give a P- or R-component 90° at the poles."""
        poles = [] if kind is Kind.SERIES else [TurnLimit.angle(d, 90) for d in self.within]
        return [TurnLimit(self.darts, self.corners, -most, -least), *poles]


def contours(plane: PlaneGraph, component: Component) -> list[Contour]:
    """Return a component's two sides. They lie on the faces that it shares with the rest."""
    edges = component.edges
    inner = {plane.face[dart] for e in edges for dart in darts_of(e)}
    shared = [f for f in sorted(inner) if any(edge_of(d) not in edges for d in plane.boundary[f])]
    return [Contour.along(plane, f, edges, component.kind) for f in shared]


def fewest_bends(graph: Graph, component: Component, turns: int) -> int:
    """Return the fewest bends of a component alone, over all its embeddings, in one shape.

    `turns` is the spirality of an S-component, or else the turns of the side that turns more.
    """
    # A path through a new vertex joins the poles. Its bends are free, so it demands nothing.
    ends = [graph.names[graph.tail[d]] for e in sorted(component.edges) for d in darts_of(e)]
    number = {name: v for v, name in enumerate(dict.fromkeys(ends))}
    u, v = (number[pole] for pole in component.poles)
    tail = [*map(number.__getitem__, ends), u, len(number), len(number), v]
    own, closing = range(len(component.edges)), len(ends)
    costs = []
    for plane in embeddings(Graph(list(range(len(number) + 1)), tail)):
        for outer in plane.face[closing], plane.behind[closing]:
            side = Contour.along(plane, outer, own, component.kind)
            limits = side.limits(component.kind, turns, turns)
            if solution := tamassia(plane, outer, {len(own): turns + 8}, limits=limits):
                costs.append(solution.cost)
    return min(costs)
