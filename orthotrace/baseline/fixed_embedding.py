"""Tamassia's flow on networkx graphs, where the embedding is not searched for."""

from collections.abc import Hashable, Iterable

import networkx as nx

from orthotrace.baseline.embeddings import first_embedding, numbered
from orthotrace.baseline.flow import best_shape
from orthotrace.errors import ConditionError
from orthotrace.graphs import Flex, NxGraph, Representation, index_graph


def face_cost(G: NxGraph, face: Iterable[Hashable], flex: Flex | None = None) -> int:
    """Return the fewest bends beyond the flexibilities, with this outer face.

    The graph is meant to be triconnected, so that its faces do not depend on the embedding.

    >>> face_cost(nx.complete_graph(4), [0, 1, 2], flex={(0, 1): 2})
    2
    """
    graph = index_graph(G)
    plane = first_embedding(graph)
    if nx.number_connected_components(numbered(graph)) != 1:
        raise ConditionError("the cost of a face needs a connected graph")
    return best_shape(plane, plane.face_with(face), graph.flexibilities(flex)).cost


def classic_representation(
    G: NxGraph, outer: tuple[Hashable, Hashable] | None = None
) -> Representation:
    """Return what the textbook method draws: networkx's embedding, its largest face outside.

    With the edge `outer`, the larger of its two faces is outside.
    """
    plane = first_embedding(index_graph(G))
    parts = nx.connected_components(numbered(plane.graph))
    component = {v: i for i, part in enumerate(parts) for v in part}
    beside = (
        [] if outer is None else [plane.face[plane.graph.dart(e)] for e in (outer, outer[::-1])]
    )
    by_size = sorted(enumerate(plane.boundary), key=lambda face: (face[0] in beside, len(face[1])))
    largest = {component[plane.tail[darts[0]]]: f for f, darts in by_size}
    return best_shape(plane, list(largest.values())).representation
