"""Graphs as flat lists of darts, their embeddings, and their orthogonal representations."""

from orthotrace.graphs.darts import (
    NONE,
    Dart,
    EdgeId,
    FaceId,
    Vertex,
    dart_of,
    darts_of,
    edge_of,
    twin,
)
from orthotrace.graphs.graph import Graph, NxGraph, index_graph
from orthotrace.graphs.plane import PlaneGraph
from orthotrace.graphs.representation import Representation

__all__ = [
    "NONE",
    "Dart",
    "EdgeId",
    "FaceId",
    "Graph",
    "NxGraph",
    "PlaneGraph",
    "Representation",
    "Vertex",
    "dart_of",
    "darts_of",
    "edge_of",
    "index_graph",
    "twin",
]
