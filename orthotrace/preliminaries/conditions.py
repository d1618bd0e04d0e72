"""The conditions that results put on a graph. A failure names the condition and a witness."""

from orthotrace.errors import ConditionError
from orthotrace.graphs import NxGraph, PlaneGraph, index_graph
from orthotrace.graphs.embedding import embed
from orthotrace.names import printable
from orthotrace.preliminaries.blocks import Blocks, find_blocks
from orthotrace.preliminaries.spqr import Kind, spqr_tree
from orthotrace.tracing import edge_text


def require_connected(blocks: Blocks, condition: str = "connected") -> None:
    """Raise `ConditionError` if the graph has several components."""
    if len(blocks.components) > 1:
        first, second = (blocks.island.index(c.first) for c in blocks.components[:2])
        shown = blocks.plane.graph.shown
        raise ConditionError(
            f"the graph must be {condition}, but no path joins {shown(first)} and {shown(second)}"
        )


def require_biconnected(blocks: Blocks, condition: str = "biconnected") -> None:
    """Raise `ConditionError` if the graph has several blocks. A single edge is one block."""
    require_connected(blocks, condition)
    graph = blocks.plane.graph
    if len(graph.vertices) < 2:
        raise ConditionError(f"the graph must be {condition}, but it has no edge")
    if len(graph.vertices) > 2 and (bridges := blocks.components[0].bridges):
        ends = graph.tail[bridges[0]], graph.head[bridges[0]]
        cut = graph.shown(max(ends, key=graph.tail.count))
        raise ConditionError(f"the graph must be {condition}, but {cut} is a cut vertex")


def triconnected_cubic(source: NxGraph) -> PlaneGraph:
    """Return a triconnected cubic planar graph with its faces, or raise `OrthotraceError`."""
    condition = "triconnected and cubic"
    graph = index_graph(source)
    degree = [0] * len(graph.vertices)
    for v in graph.tail:
        degree[v] += 1
    for v, count in enumerate(degree):
        if count < 3:
            raise ConditionError(
                f"the graph must be {condition}, but vertex {graph.shown(v)} has degree {count}"
            )
    blocks = find_blocks(embed(graph))
    require_biconnected(blocks, condition)
    node = spqr_tree(blocks).nodes[0]
    if node.kind is Kind.SERIES:
        first, second = (printable(edge_text(graph.ends(d))) for d in node.darts[:2])
        raise ConditionError(
            f"the graph must be {condition}, but the edges {first} and {second} cut it in two"
        )
    return blocks.plane
