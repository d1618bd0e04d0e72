"""What the public functions take for a graph: whatever `networkx.Graph` does."""

import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, TypeAlias, cast

import networkx as nx

from orthotrace.errors import OrthotraceError
from orthotrace.graphs.graph import NxGraph
from orthotrace.names import printable

GraphData: TypeAlias = "NxGraph | Mapping[Any, Iterable[Hashable]] | Iterable[Sequence[Any]]"


def as_graph(data: GraphData) -> NxGraph:
    """Return a graph as it is, and edges or neighbours as a graph.

    >>> list(as_graph([(0, 1)]).edges), list(as_graph({"a": ["b"]}).edges)
    ([(0, 1)], [('a', 'b')])
    """
    if isinstance(data, nx.Graph):
        return data
    if isinstance(data, str | bytes | os.PathLike) or hasattr(data, "read"):
        raise OrthotraceError(
            f"expected a graph, not {printable(repr(data))[:80]}; read a file with "
            "orthotrace.read_graph(path) first"
        )
    try:
        return nx.to_networkx_graph(cast(Any, data))
    except (nx.NetworkXError, TypeError, ValueError) as error:
        raise OrthotraceError(
            "expected a networkx graph, a list of edges or a dict of neighbours, but this "
            f"{type(data).__name__} is none ({error})"
        ) from None
