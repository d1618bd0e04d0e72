"""The representative shapes, and what each costs for one component.

Walk through a P- or R-component, in along the edge at one pole and out along the edge at the
other. Its shape says how often the walk can turn one way: the turns that it *lends* to the S-node
around it. The paper allows inner components only X and D. They need L and C too (erratum 1).
"""

import math
from dataclasses import dataclass
from enum import IntEnum

from orthotrace.names import listing, times
from orthotrace.tracing import Cost
from orthotrace.tracing.references import cost_text

MOST_TURNS = 4
"""No component needs a higher spirality, and so no edge a higher flexibility."""


class Shape(IntEnum):
    """The shape of a P- or R-component. Its value is the most turns that it lends."""

    X = 1
    D = 2
    L = 3
    C = 4


SHAPES = tuple(Shape)


@dataclass(frozen=True, slots=True)
class ShapeCosts:
    """The fewest bends of a P- or R-component in each shape.

    >>> costs = ShapeCosts(x=1, d=0, l=0, c=math.inf)
    >>> costs.cheapest, costs.best.name, costs.fitting(turns=1).name
    (0, 'L', 'D')
    """

    x: Cost
    d: Cost
    l: Cost  # noqa: E741 (the shape's name)
    c: Cost

    def __getitem__(self, shape: Shape) -> Cost:
        return (self.x, self.d, self.l, self.c)[shape - 1]

    @property
    def cheapest(self) -> int:
        """The least of the costs. X or D always has it."""
        return int(min(self.x, self.d))

    @property
    def best(self) -> Shape:
        """Of the cheapest shapes, the one that lends the most turns."""
        if self.x < self.d:
            return Shape.X
        return Shape.D if self.d < self.l else Shape.L if self.l < self.c else Shape.C

    def fitting(self, turns: int) -> Shape:
        """Return the first of the cheapest shapes that lends this many turns, at most `best`."""
        if turns >= Shape.D or self.d < self.x:
            return SHAPES[max(turns, Shape.D) - 1]
        return Shape.X


@dataclass(frozen=True, slots=True)
class SpiralCosts:
    """The fewest bends of an S- or Q-component at each spirality.

    Attributes:
        base: The bends at spirality 0.
        free: The turns that it makes at no further cost.
        edges: Its real edges. Each can take one bend for one more turn.

    >>> path = SpiralCosts(base=0, free=1, edges=2)
    >>> path.table()
    (0, 0, 1, 2, inf)
    """

    base: int
    free: int
    edges: int

    def __getitem__(self, spirality: int) -> Cost:
        extra = max(0, spirality - self.free)
        return self.base + extra if extra <= self.edges else math.inf

    def table(self) -> tuple[Cost, ...]:
        """Return the costs of the spiralities 0 to 4."""
        base = self.base
        _, one, two, three, four = _EXTRA[min(self.free, MOST_TURNS)][min(self.edges, MOST_TURNS)]
        return base, base + one, base + two, base + three, base + four


_TURNS = range(MOST_TURNS + 1)
_EXTRA = [[[SpiralCosts(0, free, edges)[k] for k in _TURNS] for edges in _TURNS] for free in _TURNS]
"""The extra bends of each spirality. Every P-node asks for them, so they are worked out once."""


def costs_text(node: str, costs: ShapeCosts) -> str:
    """Return the sentence that tells a P- or R-node's costs."""
    each = listing(f"{cost_text(costs[shape])} as {shape.name}" for shape in SHAPES)
    best = costs.best
    tied = sum(costs[shape] == costs[best] for shape in SHAPES) > 1
    choice = f"Of the cheapest, {best.name} turns most" if tied else f"{best.name} is cheapest"
    return (
        f"The bends of {node} depend on its shape: {each}. {choice}: "
        f"a path through it can turn {times(int(best))}."
    )
