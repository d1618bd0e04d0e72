"""An orthogonal representation: the shape of a drawing, without its lengths.

The paper lists the angles at each vertex and the bends along each edge. We keep the compass
direction in which each dart leaves its tail. That gives the angles, and also the embedding, as
the darts around a vertex come in the order of their directions.
"""

from dataclasses import dataclass
from typing import Self

from orthotrace.graphs.darts import NONE, Dart
from orthotrace.graphs.graph import Graph

Direction = int
"""A left turn adds one, modulo 4."""
EAST, NORTH, WEST, SOUTH = range(4)


@dataclass
class Representation:
    """The angles and bends of a graph, which need not be connected.

    Attributes:
        graph: The vertices and darts.
        direction: The direction in which each dart leaves its tail.
        turns: The bends of edge e, walking along dart 2e: left if positive, right if negative.
    """

    graph: Graph
    direction: list[Direction]
    turns: list[int]

    @classmethod
    def blank(cls, graph: Graph) -> Self:
        """Return a representation in the making. A dart that is not laid yet points to `NONE`."""
        return cls(graph, [NONE] * len(graph.tail), [0] * (len(graph.tail) // 2))

    @property
    def bends(self) -> int:
        """The number of bends."""
        return sum(map(abs, self.turns))

    def turns_along(self, dart: Dart) -> int:
        """Return the left turns minus the right turns of an edge, walking along this dart."""
        return -self.turns[dart >> 1] if dart & 1 else self.turns[dart >> 1]

    def lay(self, dart: Dart, direction: Direction, turns: int = 0) -> None:
        """Let a dart leave in a direction and then make some left turns. This fixes its twin."""
        self.direction[dart] = direction % 4
        self.direction[dart ^ 1] = (direction + turns + 2) % 4
        self.turns[dart >> 1] = -turns if dart & 1 else turns
