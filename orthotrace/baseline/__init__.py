"""Minimum-cost flow and exhaustive search: slow answers that are easy to trust.

The tests use them as the oracle, and lessons as the "before". They share the graph types with the
linear-time algorithm, and none of its reasoning.

    >>> import networkx as nx
    >>> min_bends(nx.cubical_graph())
    4
"""

from orthotrace.baseline.exhaustive import block_labels, edge_labels, min_bends
from orthotrace.baseline.fixed_embedding import face_cost

__all__ = ["block_labels", "edge_labels", "face_cost", "min_bends"]
