"""Building a block with a given edge on the outer face.

Root the SPQR-tree at the edge e, and give the root's child the four turns that the label b(e)
counted. Each component then tells its children which shapes or spiralities it needs. Every node is
built once, in time linear in its skeleton, and with exactly the bends that its table promised. So
the block gets b(e) bends, which is its optimum if e has the least label. Time: O(n).

    >>> from orthotrace import draw
    >>> from orthotrace.examples import from_paths
    >>> draw(from_paths("u123v u4v u5v")).bends
    0
"""

from orthotrace.construction.parallel import build_parallel
from orthotrace.construction.rigid import build_rigid, build_root_rigid
from orthotrace.construction.series import build_series
from orthotrace.construction.site import Site
from orthotrace.graphs import NxGraph, index_graph
from orthotrace.graphs.darts import EdgeId, dart_of, darts_of, edge_of, twin
from orthotrace.graphs.embedding import embed
from orthotrace.graphs.representation import EAST
from orthotrace.labeling.block_labels import Labeled
from orthotrace.labeling.root_label import bundle_label
from orthotrace.preliminaries.blocks import Island, find_blocks
from orthotrace.preliminaries.conditions import require_biconnected
from orthotrace.preliminaries.spqr import Kind
from orthotrace.shapes.costs import Shape
from orthotrace.tracing import Cost, Edge, Event, Place, Result, Trace, cost_text, edge_text

THEOREM = Result(
    "th:gd2018-enhanced",
    "Drawing a block",
    place=Place("Theorem 3.5", order=9),
    statement="Given an edge e with the least label, a biconnected planar 3-graph other than K4 "
    "can be drawn in linear time with b(e) bends, at most one on an edge.",
    uses=(
        "th:shapes",
        "th:key-result-2",
        "step:build-series",
        "step:build-parallel",
        "step:build-rigid",
    ),
    example="all-node-kinds",
    needs="a cycle",
    trust="sketched",
)

SMALL = 20
"""In a block of so few edges, it matters little which part lies inside which."""


class BlockRooted(Event, result=THEOREM):
    """A block is about to be built from its root edge down."""

    edge: Edge
    node: str
    label: Cost

    def says(self) -> str:
        return (
            f"Put {edge_text(self.edge)}, with the label {cost_text(self.label)}, outside, "
            f"and build its block from {self.node} down."
        )


def build_block(site: Site, edge: EdgeId, trace: Trace | None = None) -> None:
    """Lay the full block of an edge, with b(e) bends and that edge on its outer face."""
    tables = site.tables
    node, dart = tables.tree.home(edge), dart_of(edge)
    if trace:
        trace.enter(BlockRooted(site.shape.graph.ends(dart), node.name, tables.labels[edge]))
    if node.kind is Kind.SERIES:
        site.shape.direction[dart] = EAST
        build_series(site, dart, 4, trace, closed=True)
    elif node.kind is Kind.PARALLEL:
        straight, bent = bundle_label(tables.parallel(node, dart))
        shape = Shape.C if straight <= bent else Shape.L
        site.shape.lay(dart, EAST, 4 - shape)
        build_parallel(site, twin(dart), shape, shape, trace)
    else:
        build_root_rigid(site, tables.rigid[node.number], edge, trace)
    build_waiting(site, trace)
    if trace:
        trace.leave()


def build_waiting(site: Site, trace: Trace | None = None) -> None:
    """Build the components that wait, and those that they bring, until none is left."""
    tables, tree = site.tables, site.tables.tree
    while site.chains or site.parts:
        if not site.parts:
            build_series(site, *site.chains.pop(), trace)
            continue
        entry, turns = site.parts.pop()
        shape = tables.shapes[tables.link(entry)].fitting(abs(turns))
        node = tree.nodes[tree.part[tree.plane.tail[entry]]]
        if node.kind is Kind.PARALLEL:
            build_parallel(site, entry, turns, shape, trace)
        else:
            build_rigid(site, tables.rigid[node.number], entry, turns, shape, trace)


def root_edge(labeled: Labeled, block: Island) -> EdgeId:
    """Return an optimal root edge that leaves little to squeeze inside.

    It lies on a long face. The edge of a P-node puts one of that node's other two parts inside the
    other, so a large block avoids it.
    """
    face, boundary = labeled.blocks.plane.face, labeled.blocks.plane.boundary
    labels, edges, tree = labeled.tables.labels, labeled.blocks.edges[block], labeled.tables.tree
    least = min([labels[e] for e in edges])
    darts = [d for e in edges if labels[e] == least for d in darts_of(e)]
    longest = max([len(boundary[face[d]]) for d in darts])
    best = [edge_of(d) for d in darts if len(boundary[face[d]]) == longest]
    roomy = (e for e in best if len(edges) <= SMALL or tree.home(e).kind is not Kind.PARALLEL)
    return next(roomy, best[0])


def run(graph: NxGraph, trace: Trace | None = None) -> None:
    """Refuse a graph of several blocks. On one block, the whole algorithm is this theorem."""
    require_biconnected(find_blocks(embed(index_graph(graph))))
