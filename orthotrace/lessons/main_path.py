"""The results outside Section 5 that the algorithm itself carries out."""

from collections import Counter
from dataclasses import replace
from itertools import count

from orthotrace import api
from orthotrace.construction.assembly import label, represent
from orthotrace.construction.parallel import ParallelBuilt
from orthotrace.construction.pendant_block import BlockHung
from orthotrace.labeling.edge_costs import edge_costs
from orthotrace.labeling.parallel_costs import ParallelPriced
from orthotrace.labeling.rerooting import RootMoved
from orthotrace.labeling.rigid_costs import RigidPriced
from orthotrace.labeling.root_label import EdgeLabeled
from orthotrace.labeling.series_costs import SeriesPriced
from orthotrace.preliminaries.compaction import coordinates
from orthotrace.preliminaries.graph import Graph, NxGraph, index_graph
from orthotrace.preliminaries.spqr import NodeFound
from orthotrace.tracing import Event, Trace, edge_text
from orthotrace.tracing.run import Run

NEEDS = {
    "th:key-result-2": "a cycle",
    "th:gd2018-enhanced": "a cycle",
    "th:gd2018-enhanced-v": "a biconnected graph with a vertex of degree 2, or two blocks with "
    "cycles in one component",
    "th:1-connected-labeling": "an edge",
    "le:shape-cost-set-inner-Q": "an edge",
    "le:shape-cost-set-P": "a P-node (two vertices that split a block into three parts)",
    "le:shape-cost-set-S": "an S-node next to a P- or R-node (a block that is neither a cycle nor "
    "triconnected)",
    "le:shape-cost-set-inner-R": "an R-node with a virtual edge (a block that holds a subdivision "
    "of K4 and is not triconnected)",
    "le:b(e)": "a cycle",
    "le:amortized": "a cycle",
    "step:spqr-tree": "a cycle",
    "step:build-series": "an S-node (a block with a cycle that is not triconnected)",
    "step:build-parallel": "a P-node (two vertices that split a block into three parts)",
    "step:build-rigid": "an R-node (a subdivision of K4)",
    "step:no-bend": "an R-node (a subdivision of K4)",
    "step:rectangular-drawing": "an R-node (a subdivision of K4)",
}
"""What a graph must have for a result to have any work to do."""


def run_main_path(result: str, graph: NxGraph) -> tuple[object, Run]:
    """Run the algorithm, and return what one result contributed with the whole run."""
    if result == "le:shape-cost-set-inner-Q":
        return _price_edges(graph)
    if result == "th:gd2018-enhanced-v" and (hung := _hang(graph)):
        return hung
    # These three refuse a graph that is not biconnected, or not connected.
    if result in ("th:key-result-2", "th:gd2018-enhanced"):
        labels = api.edge_labels(graph)
        run = api.trace(graph)
        return labels if result == "th:key-result-2" else run.drawing, run
    if result == "th:1-connected-labeling":
        return api.block_labels(graph), api.trace(graph)
    run = api.trace(graph)
    found = (_finding(event) for event in run if event.result.label == result)
    return dict(pair for pair in found if pair) or run.drawing, run


def _finding(event: Event) -> tuple[object, object] | None:
    """Return an event's share of its result's value. Without any, the value is the drawing."""
    match event:
        case ParallelPriced() | SeriesPriced() | RigidPriced():
            return f"{event.node} with poles {edge_text(event.poles)}", event.costs
        case EdgeLabeled():
            return event.edge, event.label
        case RootMoved():
            return f"darts into {event.node}", event.darts
        case NodeFound():
            return event.node, {"real": event.real, "virtual": dict(event.virtual)}
        case BlockHung():
            return f"bends of the block at {event.bridge[1]}", event.label
        case ParallelBuilt():
            return event.node, event.shape
    return None


def _price_edges(graph: NxGraph) -> tuple[object, Run]:
    """Price every edge. The algorithm asks only for those that are children of a P-node."""
    drawing, indexed, trace = api.draw(graph), index_graph(graph), Trace()
    edges = map(indexed.ends, range(0, len(indexed.tail), 2))
    costs = {edge: edge_costs(edge, trace).table() for edge in edges}
    return costs, Run(drawing, tuple(trace.steps))


def _hang(graph: NxGraph) -> tuple[object, Run] | None:
    """Build a biconnected graph as a block that hangs from its first vertex of degree 2."""
    indexed = index_graph(graph)
    degrees = Counter(indexed.tail)
    if 2 not in degrees.values() or len(label(indexed).blocks.exits) > 1:
        return None
    v = min(v for v, degree in degrees.items() if degree == 2)
    taken = set(map(str, indexed.names))
    anchor = next(name for k in count(1) if (name := "*" * k) not in taken)
    longer = Graph(
        [*indexed.vertices, anchor], [*indexed.tail, len(indexed.vertices), v], indexed.labels
    )
    trace = Trace()
    labeled = label(longer, trace)
    labeled.block_labels.roots[:] = [labeled.blocks.island[-1]]
    notice = f"The new vertex {anchor} keeps {indexed.shown(v)} on the outer face."
    drawing = replace(coordinates(represent(labeled, trace)), notices=(*indexed.notices, notice))
    value = {f"bends of the block at {indexed.names[v]}": drawing.bends}
    return value, Run(drawing, tuple(trace.steps), trace.scenes)
