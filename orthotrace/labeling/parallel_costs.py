"""Shape costs of a P-node.

Two children join the poles. The face between them needs four turns, and the poles give two, so one
child turns twice more than the other: spiralities 1 and −1 make the X shape, 2 and 0 the D shape,
3 and 1 the L shape, and 4 and 2 the C shape. A mirror image costs the same, so signs do not matter,
and a shape costs the cheaper of the two ways to hand out its pair.

Every P-node gets all four costs, not only the root's child (erratum 1). Time: O(1).

    >>> edge, path = SpiralCosts(base=0, free=0, edges=1), SpiralCosts(base=0, free=2, edges=3)
    >>> parallel_costs(edge, path)
    ShapeCosts(x=1, d=0, l=2, c=inf)
"""

from dataclasses import dataclass

from orthotrace.shapes.costs import SHAPES, Shape, ShapeCosts, SpiralCosts, costs_text
from orthotrace.tracing import Cost, Edge, Event, Place, Result, Trace, edge_text

LEMMA = Result(
    "le:shape-cost-set-P",
    "Shape costs of a P-node",
    place=Place("Lemma 6.2", order=48),
    statement="The cost of each shape of a P-node follows in constant time from the spirality "
    "costs of its two children, under any root. It is ∞ where their tables have no entry.",
    uses=("le:elbow", "le:spqr-tree-3-graph", "le:shape-cost-set-inner-Q"),
    example="theta",
    needs="a P-node (two vertices that split a block into three parts)",
    trust="proved",
)

SIDE_TURNS = {Shape.X: (1, 1), Shape.D: (2, 0), Shape.L: (3, 1), Shape.C: (4, 2)}
"""The spiralities of the two children in each shape."""


@dataclass(frozen=True, slots=True)
class ParallelNames:
    """What a trace calls a P-node, its poles and its two children."""

    node: str
    poles: Edge
    children: tuple[str, str]


class ParallelPriced(Event, result=LEMMA):
    """A P-node has a cost for each shape. `winners` holds the two spiralities behind each."""

    node: str
    poles: Edge
    children: tuple[str, str]
    first: tuple[Cost, ...]
    second: tuple[Cost, ...]
    winners: tuple[tuple[int, int], ...]
    costs: ShapeCosts

    def says(self) -> str:
        return costs_text(f"{self.node}, with {' beside '.join(self.children)},", self.costs)

    def finding(self) -> tuple[object, object]:
        return f"{self.node} with poles {edge_text(self.poles)}", self.costs


def hand_out(shape: Shape, first: SpiralCosts, second: SpiralCosts) -> tuple[int, int]:
    """Return the spiralities of the two children that give a shape most cheaply."""
    i, j = SIDE_TURNS[shape]
    return (i, j) if first[i] + second[j] <= first[j] + second[i] else (j, i)


def parallel_costs(
    first: SpiralCosts,
    second: SpiralCosts,
    trace: Trace | None = None,
    names: ParallelNames | None = None,
) -> ShapeCosts:
    """Return the fewest bends of each shape, given the two children's. A trace needs `names`."""
    one, two = first.table(), second.table()
    # cost(shape) = min(first[i] + second[j], first[j] + second[i]), if its sides turn i and j times
    costs = ShapeCosts(*[min(one[i] + two[j], one[j] + two[i]) for i, j in SIDE_TURNS.values()])
    if trace and names:
        winners = tuple(hand_out(shape, first, second) for shape in SHAPES)
        trace.add(ParallelPriced(names.node, names.poles, names.children, one, two, winners, costs))
    return costs
