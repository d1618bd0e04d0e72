"""Building a P-component that lends a given number of turns.

The shape fixes the spiralities of the two children. The outer child turns the most. The edge at
each pole can go on in line with either child, and each pole that lines up with the inner child
takes one turn off what the shape lends. Time: O(1).
"""

from orthotrace.construction.site import Site
from orthotrace.graphs import Dart
from orthotrace.labeling.parallel_costs import hand_out
from orthotrace.names import times
from orthotrace.shapes.costs import Shape
from orthotrace.tracing import Edge, Event, Result, Trace

STEP = Result(
    "step:build-parallel",
    "Building a P-component",
    section=7,
    statement="A P-component can be given any shape, and lend up to two turns fewer than that "
    "shape allows, in constant time.",
    uses=("le:shape-cost-set-P",),
    example="theta",
    needs="a P-node (two vertices that split a block into three parts)",
    trust="sketched",
)


class ParallelBuilt(Event, result=STEP):
    """A P-component has its shape. Each child is given by its first edge and its spirality."""

    node: str
    poles: Edge
    shape: Shape
    turns: int
    children: tuple[tuple[Edge, int], ...]

    def says(self) -> str:
        (_, outer), (_, inner) = self.children
        return (
            f"{self.node} takes the {self.shape.name} shape: its two sides get the spiralities "
            f"{outer} and {inner}. A path through it turns {times(self.turns)}, at no "
            "cost to the chain "
            "around it."
        )

    def finding(self) -> tuple[object, object]:
        return self.node, self.shape


def build_parallel(
    site: Site, entry: Dart, turns: int, shape: Shape, trace: Trace | None = None
) -> None:
    """Start the two children of the P-component that lies behind a laid edge."""
    tables, plane = site.tables, site.tables.tree.plane
    outer = plane.clockwise(entry)
    inner = plane.clockwise(outer)
    if hand_out(shape, tables.chain(outer), tables.chain(inner))[0] != shape:
        outer, inner = inner, outer
    sign, heading = -1 if turns < 0 else 1, site.shape.direction[entry] + 2
    if abs(turns) < shape:
        heading -= sign
    site.start(outer, heading, sign * shape)
    site.start(inner, heading + sign, sign * (shape - 2))
    if trace:
        tree, ends = tables.tree, plane.graph.ends
        node = tree.nodes[tree.part[plane.tail[entry]]]
        children = (ends(outer), int(shape)), (ends(inner), abs(shape - 2))
        trace.add(ParallelBuilt(node.name, tree.poles(entry), shape, abs(turns), children))
