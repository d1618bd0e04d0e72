"""All paths through an S-component turn equally often.

An S-component starts and ends with a single edge, once we count the alias edge at a pole that has
two. Both ends lie on its outer face. So any path through it can be turned into any other by moving
it across one inner face at a time.

In such a move, both paths arrive along one edge, part at a vertex with the angle α in the face,
meet again at one with the angle β, and leave along one edge. Count right turns as positive. At
those two vertices, the left path turns by α + β less than the right path. Between them it turns by
α + β more, since the face turns 360° in all, and 360° − α − β of that happen at the two vertices.
So both turn alike.

So one number, the *spirality*, tells the rest of the graph all that it needs to know about the
component's shape.

    >>> from orthotrace.examples import from_paths
    >>> run(from_paths("uv u12v u34v"))
    {'S2': 0, 'S1': 2}
"""

from collections.abc import Hashable
from itertools import islice, pairwise

import networkx as nx

from orthotrace.baseline.embeddings import first_embedding
from orthotrace.baseline.flow import best_shape
from orthotrace.errors import ConditionError
from orthotrace.graphs import Graph, NxGraph, Representation
from orthotrace.graphs.darts import EdgeId, dart_of, darts_of, twin
from orthotrace.layout.scenes import show
from orthotrace.names import Name, counted
from orthotrace.preliminaries.claims import ClaimError, biconnected, designated_edge
from orthotrace.preliminaries.components import Component, NamedComponent, components
from orthotrace.preliminaries.spqr import Kind
from orthotrace.shapes.contours import left_turn
from orthotrace.tracing import Event, Place, Result, Trace

LEMMA = Result(
    "le:k-spiral",
    "Spirality is well defined",
    place=Place("Lemma 3.1", order=4),
    statement="In an orthogonal representation, all paths through an S-component, from one alias "
    "vertex to the other, have the same turn number.",
    uses=("le:spqr-tree-3-graph",),
    example="all-node-kinds",
    checks=True,
    trust="proved",
)

MOST_PATHS = 32


class PathWalked(Event, result=LEMMA):
    """One path from pole to pole. Its turns include those into and out of alias edges."""

    component: NamedComponent
    path: tuple[Name, ...]
    left: int
    right: int

    def says(self) -> str:
        path = "–".join(map(str, self.path[:12])) + "–…" * (len(self.path) > 12)
        return (
            f"The path {path} through {self.component.name} makes "
            f"{counted(self.left, 'left turn')} and {counted(self.right, 'right turn')}, "
            f"so its turn number is {abs(self.left - self.right)}."
        )


class SpiralityFound(Event, result=LEMMA):
    """The paths of one component agree."""

    component: NamedComponent
    paths: int
    spirality: int

    def says(self) -> str:
        paths = f"All {self.paths} paths walked agree" if self.paths > 1 else "There is one path"
        return f"{paths}, so {self.component} has spirality {self.spirality}."


def spirality(
    shape: Representation,
    component: Component,
    reference: EdgeId,
    trace: Trace | None = None,
    scene: str | None = None,
) -> int:
    """Return the turn number of an S-component's paths. Raise `ClaimError` if they differ."""
    graph, named = shape.graph, component.named(shape.graph)
    dart = {graph.ends(d): d for d in range(len(graph.tail))}
    plain: nx.Graph[Name] = nx.Graph(named.edges)
    u, v = component.poles
    numbers = []
    for path in islice(nx.shortest_simple_paths(plain, u, v), MOST_PATHS):
        darts = [dart[step] for step in pairwise(path)]
        # A pole has two edges only in the root child, and the reference edge is its alias edge.
        alias = twin(dart_of(reference))
        walk = [alias] * (len(plain[u]) == 2) + darts + [alias] * (len(plain[v]) == 2)
        turns = [*map(shape.turns_along, darts), *(left_turn(shape, *p) for p in pairwise(walk))]
        numbers.append(sum(turns))
        if trace:
            left = sum(turn for turn in turns if turn > 0)
            trace.add(PathWalked(named, tuple(path), left, left - sum(turns)), scene)
        if numbers[-1] != numbers[0]:
            raise ClaimError(
                f"paths through {named} turn left {numbers[0]} and {numbers[-1]} times"
            )
    if trace:
        trace.add(SpiralityFound(named, len(numbers), abs(numbers[0])), scene)
    return abs(numbers[0])


def series_components(graph: Graph, reference: EdgeId) -> list[Component]:
    """Return the S-components. Raise `ConditionError` if there is none."""
    found = [c for c in components(graph, reference) if c.kind is Kind.SERIES]
    if not found:
        raise ConditionError(
            "this result needs an S-component, and a triconnected cubic graph has none"
        )
    return found


def run(
    graph: NxGraph, trace: Trace | None = None, edge: tuple[Hashable, Hashable] | None = None
) -> dict[str, int]:
    """Return the spirality of each S-component, with an edge (the first) as the reference.

    It draws one embedding by a minimum-cost flow, and walks the paths through each S-component, up
    to the 32 shortest.
    """
    indexed = biconnected(graph)
    reference = designated_edge(indexed, edge)
    series, plane = series_components(indexed, reference), first_embedding(indexed)
    outer = max((plane.face[d] for d in darts_of(reference)), key=lambda f: len(plane.boundary[f]))
    shape = best_shape(plane, outer).representation
    scene = show(trace, plane, outer, shape) if trace else None
    return {c.name: spirality(shape, c, reference, trace, scene) for c in series}
