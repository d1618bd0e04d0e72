"""The label of every block.

b(B) is the fewest bends of B's component with an edge of B on the outer face. B itself takes its
least edge label. Every other block must have the cut vertex that leads towards B on its own outer
face, or else it would enclose B. The two edges at that vertex are outside together, so they have
the same label, and the block takes that label once. No drawing beats this sum, and the blocks can
be joined at no further cost. For that, a block's cut vertex needs more than 90° on its outer face,
which Theorem 2.1 allows: take it as one of the four corners.

Moving the root across one bridge changes the cut vertex of just the two blocks at its ends. So one
sum for a first root, and one exchange for each bridge, give all the labels. Time: O(n).

K4 has no finite edge label. It is always a whole component, and gets its optimum of 4.

    >>> from orthotrace import block_labels
    >>> from orthotrace.examples import from_paths
    >>> labels = block_labels(from_paths("abca cd defgd"))
    >>> sorted(("".join(sorted(block)), label) for block, label in labels.items())
    [('abc', 1), ('cd', 1), ('defg', 1)]
"""

import math
from collections.abc import Hashable
from dataclasses import dataclass

from orthotrace.graphs import NONE, Dart, Graph, NxGraph, dart_of, index_graph
from orthotrace.graphs.embedding import embed
from orthotrace.labeling.edge_labels import label_all_edges
from orthotrace.labeling.tables import Tables
from orthotrace.names import Name, counted
from orthotrace.preliminaries.blocks import Blocks, Island, block_name, find_blocks
from orthotrace.preliminaries.conditions import require_connected
from orthotrace.preliminaries.spqr import spqr_tree
from orthotrace.tracing import Edge, Event, Place, Result, Trace, edge_text

THEOREM = Result(
    "th:1-connected-labeling",
    "Labelling all blocks",
    place=Place("Theorem 3.4", order=8),
    statement="In linear time, every block B of a connected planar 3-graph other than K4 can be "
    "labelled with the fewest bends b(B) of a drawing that has an edge of B on its outer face and "
    "at most one bend on an edge.",
    uses=("th:key-result-2", "le:amortized", "step:blocks"),
    needs="an edge",
    trust="proved",
)

K4_BENDS = 4


class BlockLabeled(Event, result=THEOREM):
    """A full block has its label: its own bends plus those of the blocks that hang from it."""

    block: str
    vertices: tuple[Name, ...]
    own: int
    others: int
    label: int

    def says(self) -> str:
        return (
            f"b({self.block}) = {self.label}: {self.own} for itself, and {self.others} for the "
            "other blocks, each with its cut vertex outside."
        )


class BridgeLabeled(Event, result=THEOREM):
    """A bridge has its label: the bends of the blocks on both its sides."""

    edge: Edge
    label: int

    def says(self) -> str:
        return (
            f"With the bridge {edge_text(self.edge)} outside, the blocks on its two sides need "
            f"{counted(self.label, 'bend')} in all. That is its label."
        )


@dataclass
class BlockLabels:
    """The labels of all the blocks.

    Attributes:
        island: b(B) for each full block. For a single vertex, the label of its bridges.
        bridge: b(B) for a dart of each bridge.
        roots: For each component, an island with the least label.
    """

    island: list[int]
    bridge: dict[Dart, int]
    roots: list[Island]

    @property
    def bends(self) -> int:
        """The fewest bends of the whole graph."""
        return sum(self.island[root] for root in self.roots)


def label_all_blocks(blocks: Blocks, tables: Tables, trace: Trace | None = None) -> BlockLabels:
    """Return the label of every block, and the best root of each component."""
    tail, head, island, labels = blocks.plane.tail, blocks.plane.head, blocks.island, tables.labels
    own = [0] * len(blocks.exits)
    hanging = [0] * len(island)  # b(v): the bends of v's island with v outside
    for block, edges in enumerate(blocks.edges):
        least = min([labels[e] for e in edges])
        own[block] = K4_BENDS if least == math.inf else int(least)
        for e in edges if blocks.exits[block] else ():
            if tables.tree.series[e] != NONE:  # both edges at a cut vertex are in one S-node
                hanging[tail[dart_of(e)]] = hanging[head[dart_of(e)]] = int(labels[e])
    others = [0] * len(own)
    result = BlockLabels(own.copy(), {}, [])
    for first, bridges in blocks.components:
        others[first] = sum([hanging[head[d]] for d in bridges])
        result.island[first] += others[first]
        best = first
        for d in bridges:
            here, there = island[tail[d]], island[head[d]]
            result.bridge[d] = others[here] + hanging[tail[d]]
            others[there] = result.bridge[d] - hanging[head[d]]
            result.island[there] += others[there]
            if result.island[there] < result.island[best]:
                best = there
        result.roots.append(best)
    if trace:
        graph = blocks.plane.graph
        for b in range(len(blocks.edges)):
            members = tuple(graph.names[v] for v in blocks.vertices(b))
            trace.add(BlockLabeled(block_name(b), members, own[b], others[b], result.island[b]))
        for d, label in result.bridge.items():
            trace.add(BridgeLabeled(graph.ends(d), label))
    return result


@dataclass
class Labeled:
    """A graph with the labels of its edges and of its blocks."""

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


def labeled(graph: Graph, trace: Trace | None = None) -> Labeled:
    """Decompose a graph, and label its edges and its blocks."""
    blocks = find_blocks(embed(graph), trace)
    tables = label_all_edges(blocks, spqr_tree(blocks), trace)
    return Labeled(blocks, tables, label_all_blocks(blocks, tables, trace))


def run(graph: NxGraph, trace: Trace | None = None) -> dict[frozenset[Hashable], int]:
    """Return b(B) for each block of a connected graph, keyed by its vertices."""
    indexed = index_graph(graph)
    found = labeled(indexed, trace)
    blocks, labels = found.blocks, found.block_labels
    require_connected(blocks)
    members = [(blocks.vertices(b), labels.island[b]) for b in range(len(blocks.edges))]
    members += [([indexed.tail[d], indexed.head[d]], cost) for d, cost in labels.bridge.items()]
    return {frozenset(indexed.vertices[v] for v in block): cost for block, cost in members}
