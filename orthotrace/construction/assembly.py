"""The whole algorithm.

1. **Decompose.** Embed the graph, and split it into blocks and each block into its SPQR-tree.
2. **Label.** Find for each edge, and then for each block, the fewest bends with it outside.
3. **Build.** In each component, build a block with the least label from an edge with the least
   label. Then work outwards. A cut vertex always has a free direction for its bridge, and the next
   block is built with room for that bridge outside. So joining blocks costs no bend.
4. **Place.** Give the angles and bends coordinates.

K4 has only triangles for faces, so it alone gets two bends on an edge. Time: O(n) for each phase.

    >>> import networkx as nx
    >>> from orthotrace.preliminaries.graph import index_graph
    >>> labeled = label(index_graph(nx.tutte_graph()))
    >>> labeled.block_labels.bends, represent(labeled).bends
    (4, 4)
"""

import math
from dataclasses import dataclass

from orthotrace.construction.pendant_block import build_pendant
from orthotrace.construction.root_block import build_block
from orthotrace.construction.site import Site
from orthotrace.labeling.block_labels import BlockLabels, label_all_blocks
from orthotrace.labeling.edge_labels import label_all_edges
from orthotrace.labeling.tables import Tables
from orthotrace.names import Name, counted
from orthotrace.preliminaries.blocks import Blocks, Island, block_name, find_blocks
from orthotrace.preliminaries.embedding import embed
from orthotrace.preliminaries.graph import NONE, Dart, EdgeId, Graph
from orthotrace.preliminaries.representation import EAST, Representation
from orthotrace.preliminaries.spqr import spqr_tree
from orthotrace.tracing import Event, Result, Trace

THEOREM = Result(
    "th:main",
    "Optimal drawings in linear time",
    section=1,
    statement="Every planar graph of degree at most 3 other than K4 can be drawn in linear time "
    "with the fewest bends over all its embeddings, and at most one bend on an edge.",
    uses=(
        "th:1-connected-labeling",
        "th:gd2018-enhanced",
        "th:gd2018-enhanced-v",
        "step:compaction",
    ),
)

PHASES = {
    "decompose": "Decompose: split the graph into blocks and SPQR-trees.",
    "label": "Label: find the fewest bends with each edge and each block outside.",
    "build": "Build: choose the best root, and fix all angles and bends.",
    "place": "Place: give every vertex and bend its coordinates.",
}


@dataclass(frozen=True, slots=True)
class PhaseStarted(Event, result=THEOREM):
    """One of the four phases begins, on a graph of this size."""

    phase: str
    vertices: int
    edges: int

    def says(self) -> str:
        size = f"{counted(self.vertices, 'vertex', 'vertices')}, {counted(self.edges, 'edge')}"
        return f"{PHASES[self.phase][:-1]} ({size})."


@dataclass(frozen=True, slots=True)
class RootChosen(Event, result=THEOREM):
    """A component has its root: a full block, or a single vertex if `block` is `None`."""

    block: str | None
    vertices: tuple[Name, ...]
    label: int

    def says(self) -> str:
        root = f"Block {self.block}" if self.block else f"Vertex {self.vertices[0]}"
        return f"{root} is the root of its component, which gets {counted(self.label, 'bend')}."


@dataclass(frozen=True, slots=True)
class GraphDrawn(Event, result=THEOREM):
    """The drawing is finished."""

    bends: int
    width: int
    height: int

    def says(self) -> str:
        return (
            f"The drawing has {counted(self.bends, 'bend')}, the fewest possible, "
            f"and is {self.width} wide and {self.height} high."
        )


@dataclass
class Labeled:
    """A graph after the first two phases."""

    blocks: Blocks
    tables: Tables
    block_labels: BlockLabels

    def copies_of_k4(self) -> list[Island]:
        """Return the blocks that need two bends on an edge."""
        labels = self.tables.labels
        return [
            b
            for b, edges in enumerate(self.blocks.edges)
            if all(labels[e] == math.inf for e in edges)
        ]


def start_phase(phase: str, graph: Graph, trace: Trace) -> None:
    """Open one of the `PHASES` in a trace."""
    trace.enter(PhaseStarted(phase, len(graph.vertices), len(graph.tail) // 2))


def label(graph: Graph, trace: Trace | None = None) -> Labeled:
    """Decompose a graph and label its edges and blocks."""
    if trace:
        start_phase("decompose", graph, trace)
    blocks = find_blocks(embed(graph, trace), trace)
    tree = spqr_tree(blocks, trace)
    if trace:
        trace.leave()
        start_phase("label", graph, trace)
    tables = label_all_edges(blocks, tree, trace)
    labeled = Labeled(blocks, tables, label_all_blocks(blocks, tables, trace))
    if trace:
        trace.leave()
    return labeled


def represent(
    labeled: Labeled, trace: Trace | None = None, outside: EdgeId = NONE
) -> Representation:
    """Return an optimal representation, or the best with a given edge on the outer face.

    To give `outside`, the graph must be connected and the edge must lie in a full block.
    """
    blocks, graph = labeled.blocks, labeled.blocks.plane.graph
    shape = Representation(graph, [NONE] * len(graph.tail), [0] * (len(graph.tail) // 2))
    site = Site(labeled.tables, shape)
    if trace:
        start_phase("build", graph, trace)
    around: list[list[Dart]] = []  # the darts at each end of a bridge
    if labeled.block_labels.bridge:
        around = [[] for _ in graph.vertices]
        for d, v in enumerate(graph.tail):
            around[v].append(d)
    roots = labeled.block_labels.roots
    for root in roots if outside == NONE else [blocks.island[graph.tail[2 * outside]]]:
        if trace:
            _report_root(labeled, root, trace)
        if blocks.is_block(root):
            build_block(site, _root_edge(labeled, root) if outside == NONE else outside, trace)
        islands = [root]
        for island in islands:
            for bridge in blocks.exits[island]:
                if shape.direction[bridge] == NONE:
                    islands.append(_hang(site, blocks, bridge, around, trace))
    if trace:
        trace.leave()
    return shape


def _root_edge(labeled: Labeled, block: Island) -> EdgeId:
    """Return an optimal root edge. A long outer face leaves less to squeeze inside."""
    face, boundary = labeled.blocks.plane.face, labeled.blocks.plane.boundary
    labels, edges = labeled.tables.labels, labeled.blocks.edges[block]
    least = min([labels[e] for e in edges])
    darts = (d for e in edges if labels[e] == least for d in (2 * e, 2 * e + 1))
    return max(darts, key=lambda d: len(boundary[face[d]])) >> 1


def _hang(
    site: Site, blocks: Blocks, bridge: Dart, around: list[list[Dart]], trace: Trace | None
) -> Island:
    """Lay a bridge in a free direction, build the island at its head, and return that island."""
    tail, direction = site.shape.graph.tail, site.shape.direction
    taken = [direction[d] for d in around[tail[bridge]]]
    heading = (max(taken) + 2) % 4 if max(taken) != NONE else EAST  # straight on, if that is free
    while heading in taken:
        heading = (heading + 1) % 4
    site.shape.lay(bridge, heading)
    head = tail[bridge ^ 1]
    if blocks.is_block(blocks.island[head]):
        build_pendant(site, bridge, next(d for d in around[head] if d != bridge ^ 1), trace)
    return blocks.island[head]


def _report_root(labeled: Labeled, root: Island, trace: Trace) -> None:
    blocks, names = labeled.blocks, labeled.blocks.plane.graph.names
    full = blocks.is_block(root)
    members = tuple(names[v] for v in blocks.vertices(root))
    trace.add(
        RootChosen(block_name(root) if full else None, members, labeled.block_labels.island[root])
    )
