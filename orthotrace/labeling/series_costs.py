"""Shape costs of an S-node.

An S-component is a chain of real edges. Between two of them is a *joint*: a vertex of degree 2,
which can turn once for free, or a P- or R-component. We take each component at its cheapest, in the
shape that lends the most turns. By Lemma 4.7 a dearer shape never helps, since a bend on a real
edge buys a turn at the same price or less. Beyond the free turns, each turn costs a bend, and each
edge takes at most one. So each finite cost is exact. Where the edges run out, we write ∞. A dearer
shape might still reach that spirality, but Lemma 6.5 shows that no label needs it.

The paper counts one extra turn for each D-shaped child. We count what each child lends, which is up
to four (erratum 1). The node keeps totals over all its joints, and subtracts the one that leads to
its parent. Time: O(1) for each child, and O(1) for each parent.

    >>> totals = SeriesTotals(edges=3, vertices=1)
    >>> totals.take(ShapeCosts(x=1, d=1, l=2, c=3))  # lends 2 turns, at cost 1
    >>> series_costs(totals).table()
    (1, 1, 1, 1, 2)
"""

from dataclasses import dataclass

from orthotrace.names import counted
from orthotrace.shapes.costs import ShapeCosts, SpiralCosts
from orthotrace.tracing import Cost, Edge, Event, Place, Result, Trace, cost_text, edge_text

LEMMA = Result(
    "le:shape-cost-set-S",
    "Shape costs of an S-node",
    place=Place("Lemma 6.3", order=49),
    statement="The cost of each spirality that an S-node reaches with its components at their "
    "cheapest takes time linear in its number of children at first, and constant time under each "
    "further root.",
    uses=("le:k-spiral", "le:elbow"),
    needs="an S-node next to a P- or R-node (a block that is neither a cycle nor triconnected)",
    trust="proved",
)


class SeriesPriced(Event, result=LEMMA):
    """An S-node has a cost for each spirality. Its free turns are `vertices` + `lent`."""

    node: str
    poles: Edge
    edges: int
    vertices: int
    lent: int
    base: int
    costs: tuple[Cost, ...]

    def says(self) -> str:
        *first, last = map(cost_text, self.costs)
        beyond = ", so ∞ means too few edges" * (last == "∞")
        return (
            f"To turn 0, 1, 2, 3 or 4 times, {self.node} needs {', '.join(first)} or {last} bends. "
            f"It has {counted(self.vertices + self.lent, 'free turn')}, and each further one bends "
            f"another of its {counted(self.edges, 'real edge')}{beyond}."
        )

    def finding(self) -> tuple[object, object]:
        return f"{self.node} with poles {edge_text(self.poles)}", self.costs


@dataclass(slots=True)
class SeriesTotals:
    """Sums over the joints of an S-node whose costs are known.

    Attributes:
        edges: The real edges.
        vertices: The joints that are vertices of degree 2.
        lent: The turns that the components lend.
        base: The bends inside the components.
    """

    edges: int
    vertices: int
    lent: int = 0
    base: int = 0

    def take(self, child: ShapeCosts) -> None:
        """Count one more component."""
        self.lent += child.best
        self.base += child.cheapest


def series_costs(
    totals: SeriesTotals,
    parent: ShapeCosts | None = None,
    trace: Trace | None = None,
    names: tuple[str, Edge] | None = None,
) -> SpiralCosts:
    """Return the fewest bends at each spirality. Give `parent` if the totals include it."""
    lent, base = totals.lent, totals.base
    if parent is not None:
        lent, base = lent - parent.best, base - parent.cheapest
    # cost(k) = Σ least costs + max(0, k − free turns), or ∞ if the real edges run out
    costs = SpiralCosts(base, totals.vertices + lent, totals.edges)
    if trace and names:
        trace.add(SeriesPriced(*names, totals.edges, totals.vertices, lent, base, costs.table()))
    return costs
