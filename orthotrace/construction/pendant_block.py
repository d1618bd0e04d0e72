"""Building a block that hangs from a bridge.

If v has degree 1, the block is one edge, and there is nothing to do. Otherwise v has degree 2, so
both its edges are real edges of one S-node, and v is outside exactly when they are. We root the
tree at one of them. The construction of Theorem 3.5 works for any root with a finite label, and by
Lemma 6.5 the label at an S-node is always finite. It is also the least that any drawing with v
outside can have, with or without the rule of one bend on an edge.

It remains to see the angle. The root's S-node is a cycle that must turn four times towards its
inside. The construction hands out just these four turns, to its vertices, components and edges, and
never a turn the other way. So v either takes one, and has 270° on the outer face, or takes none and
has 180°. Both leave room for the bridge. Time: O(size of the block).

    >>> from orthotrace import draw
    >>> from orthotrace.examples import from_paths
    >>> draw(from_paths("abca cd defd")).bends
    2
"""

import collections
from contextlib import nullcontext
from dataclasses import replace
from itertools import count

from orthotrace.construction.root_block import build_waiting
from orthotrace.construction.series import build_series
from orthotrace.construction.site import BUILT, BUILT_TITLE, Site
from orthotrace.drawing import Drawing
from orthotrace.graphs import Dart, Graph, NxGraph, edge_of, index_graph, twin
from orthotrace.graphs.embedding import embed
from orthotrace.graphs.representation import EAST, Representation
from orthotrace.labeling.block_labels import labeled
from orthotrace.layout.compaction import coordinates
from orthotrace.layout.scenes import whole
from orthotrace.names import counted
from orthotrace.preliminaries.blocks import find_blocks
from orthotrace.tracing import Edge, Event, Place, Result, Trace

THEOREM = Result(
    "th:gd2018-enhanced-v",
    "Drawing a block around a given vertex",
    place=Place("Theorem 3.6", order=10),
    statement="A biconnected planar 3-graph can be drawn in linear time with the fewest bends that "
    "leave a given vertex of degree at most 2 outside, with at most one bend on an edge, and with "
    "an outer angle at that vertex of more than 90°.",
    uses=("th:gd2018-enhanced", "le:1-bend"),
    needs="a biconnected graph with a vertex of degree 2, or two blocks with cycles in one "
    "component",
    trust="proved",
)


class BlockHung(Event, result=THEOREM):
    """A block is about to be built around the head of the bridge that it hangs from."""

    bridge: Edge
    node: str
    label: int

    def says(self) -> str:
        return (
            f"Build the block at {self.bridge[1]} from {self.node} down, with {self.bridge[1]} "
            f"outside, at the cost of {counted(self.label, 'bend')}."
        )

    def finding(self) -> tuple[object, object]:
        return f"bends of the block at {self.bridge[1]}", self.label


def build_pendant(site: Site, bridge: Dart, first: Dart, trace: Trace | None = None) -> None:
    """Lay the block at the head of a laid bridge. `first` leaves that head within the block."""
    if trace:
        node, label = site.tables.tree.home(edge_of(first)), int(site.tables.labels[edge_of(first)])
        trace.enter(BlockHung(site.shape.graph.ends(bridge), node.name, label))
    # The cycle runs counterclockwise, so its outside, with the bridge, is on the right.
    site.shape.direction[first] = (site.shape.direction[twin(bridge)] + 1) % 4
    build_series(site, first, 4, trace, closed=True)
    build_waiting(site, trace)
    if trace:
        trace.leave()


def run(graph: NxGraph, trace: Trace | None = None) -> Drawing | None:
    """Hang a biconnected graph from its first vertex of degree 2, by a bridge to a new vertex.

    Any other graph is left to the whole algorithm, which hangs all its blocks but the roots.
    """
    block = index_graph(graph)
    degree = collections.Counter(block.tail)
    if 2 not in degree.values() or len(find_blocks(embed(block)).exits) > 1:
        return None
    v = min(v for v in degree if degree[v] == 2)
    anchor = next(name for k in count(1) if (name := "*" * k) not in block.names)
    longer = Graph([*block.vertices, anchor], [*block.tail, len(block.vertices), v], block.labels)
    site = Site(labeled(longer, trace).tables, Representation.blank(longer))
    bridge = len(block.tail)
    site.shape.lay(bridge, EAST)
    with trace.showing(BUILT) if trace else nullcontext():
        build_pendant(site, bridge, block.tail.index(v), trace)
    if trace:
        trace.define(whole(BUILT, BUILT_TITLE, site.shape))
    notice = f"The new vertex {anchor} keeps {block.shown(v)} on the outer face."
    return replace(coordinates(site.shape), notices=(*block.notices, notice))
