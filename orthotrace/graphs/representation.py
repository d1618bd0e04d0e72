"""An orthogonal representation: the shape of a drawing, without its lengths.

The paper lists the angles at each vertex and the bends along each edge. We keep the compass
direction in which each dart leaves its tail. That gives the angles, and also the embedding, as
the darts around a vertex come in the order of their directions.
"""

from dataclasses import dataclass
from typing import Self

from orthotrace.graphs.darts import NONE, Dart, edge_of, is_forward, twin
from orthotrace.graphs.graph import Graph

Direction = int
"""A left turn adds one, modulo 4."""
EAST, NORTH, WEST, SOUTH = range(4)
STEPS = (1, 1j, -1, -1j)
"""A step in each direction, as a complex number."""


def left_turns(start: Direction, end: Direction) -> int:
    """Return how many left turns lead from one direction to another, from 0 to 3."""
    return (end - start) % 4


@dataclass
class Representation:
    """The angles and bends of a graph, which need not be connected.

    Attributes:
        graph: The vertices and darts.
        direction: The direction in which each dart leaves its tail.
        turns: The bends of each edge, along its forward dart: left if positive, else right.
    """

    graph: Graph
    direction: list[Direction]
    turns: list[int]

    @classmethod
    def blank(cls, graph: Graph) -> Self:
        """Return a representation in the making. A dart that is not laid yet points to `NONE`."""
        return cls(graph, [NONE] * len(graph.tail), [0] * len(graph.edges))

    @property
    def bends(self) -> int:
        """The number of bends."""
        return sum(map(abs, self.turns))

    def turns_along(self, dart: Dart) -> int:
        """Return the left turns minus the right turns of an edge, walking along this dart."""
        turns = self.turns[edge_of(dart)]
        return turns if is_forward(dart) else -turns

    def arrival(self, dart: Dart) -> Direction:
        """Return the direction in which a dart reaches its head."""
        return (self.direction[twin(dart)] + 2) % 4

    def lay(self, dart: Dart, direction: Direction, turns: int = 0) -> None:
        """Let a dart leave in a direction and then make some left turns. This fixes its twin."""
        # Hot, so `twin`, `edge_of` and `is_forward` are written out.
        self.direction[dart] = direction % 4
        self.direction[dart ^ 1] = (direction + turns + 2) % 4
        self.turns[dart >> 1] = -turns if dart & 1 else turns
