"""Tamassia's flow on networkx graphs, where the embedding is not searched for."""

from collections.abc import Hashable, Iterable, Mapping

import networkx as nx

from orthotrace.baseline.embeddings import first_embedding, numbered
from orthotrace.baseline.flow import tamassia
from orthotrace.errors import ConditionError
from orthotrace.graphs import NxGraph, Representation, edge_of, index_graph, twin
from orthotrace.names import listing, printable


def face_cost(
    G: NxGraph,
    face: Iterable[Hashable],
    flex: Mapping[tuple[Hashable, Hashable], int] | None = None,
) -> int:
    """Return the fewest bends beyond the flexibilities, with this outer face.

    The graph is meant to be triconnected, so that its faces do not depend on the embedding.

    >>> face_cost(nx.complete_graph(4), [0, 1, 2], flex={(0, 1): 2})
    2
    """
    graph = index_graph(G)
    plane = first_embedding(graph)
    if nx.number_connected_components(numbered(graph)) != 1:
        raise ConditionError("the cost of a face needs a connected graph")
    ends = [graph.vertices[v] for v in graph.tail]
    edge = {(u, ends[twin(d)]): edge_of(d) for d, u in enumerate(ends)}
    free = {}
    for (u, v), bends in (flex or {}).items():
        if (u, v) not in edge:
            raise ConditionError(printable(f"{u}–{v} has a flexibility, but it is not an edge"))
        if not isinstance(bends, int) or bends < 0:
            raise ConditionError(printable(f"the flexibility of {u}–{v} is not a count: {bends!r}"))
        free[edge[u, v]] = bends
    vertices = list(face)
    for outer, darts in enumerate(plane.boundary):
        if {ends[d] for d in darts} == set(vertices):
            solution = tamassia(plane, outer, free)
            assert solution is not None
            return solution.cost
    raise ConditionError(printable(f"no face has the vertices [{listing(vertices)}]"))


def classic_representation(G: NxGraph) -> Representation:
    """Return what the textbook method draws: networkx's embedding, its largest face outside."""
    plane = first_embedding(index_graph(G))
    parts = nx.connected_components(numbered(plane.graph))
    component = {v: i for i, part in enumerate(parts) for v in part}
    by_size = sorted(enumerate(plane.boundary), key=lambda face: len(face[1]))
    largest = {component[plane.tail[darts[0]]]: f for f, darts in by_size}
    solution = tamassia(plane, list(largest.values()))
    assert solution is not None
    return solution.representation
