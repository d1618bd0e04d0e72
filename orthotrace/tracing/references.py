"""How an event points at a part of a graph.

Nested cycles can hold Θ(n²) edges in all, so no event lists one. An event holds a reference of
constant size, and a view expands it against the `Scene` when somebody looks.
"""

import math
from dataclasses import dataclass

from orthotrace.names import Name

Edge = tuple[Name, Name]

Cost = float
"""A whole number of bends, or `math.inf` for what cannot be done (`null` in a file)."""


def edge_text(edge: Edge) -> str:
    """Return an edge as sentences write it."""
    return f"{edge[0]}–{edge[1]}"


def cost_text(cost: Cost) -> str:
    """Return a cost as sentences write it."""
    return "∞" if cost == math.inf else str(int(cost))


@dataclass(frozen=True, slots=True)
class Face:
    """A face of the scene: its first few vertices, in order, and how many it has.

    The face lies to the left of the way from `start[0]` to `start[1]`, which identifies it.
    """

    start: tuple[Name, ...]
    size: int

    def __str__(self) -> str:
        return "–".join(map(str, self.start)) + ("–…" if self.size > len(self.start) else "")


@dataclass(frozen=True, slots=True)
class Cycle:
    """The cycle around one side of a 3-edge cut, given by its legs.

    Each leg runs from the cycle outwards. Contour path k lies on the face to the left of leg k,
    and joins leg k + 1 to leg k.
    """

    legs: tuple[Edge, Edge, Edge]

    def __str__(self) -> str:
        return "⟨" + ", ".join(str(leg[0]) for leg in self.legs) + "⟩"


@dataclass(frozen=True, slots=True)
class Scene:
    """A plane graph that some steps are about, in place of the input graph.

    Attributes:
        name: Its key in the trace, such as `R2`.
        title: What a view writes above it.
        faces: Each face's vertices, in the order that keeps the face on the left.
        outer: The index of the outer face.
        virtual: The edges that stand for a whole component.
        points: Where each vertex must be shown. If empty, the graph is triconnected and cubic,
            and a view draws it with the given outer face.
        bends: With `points`, the bend points of the bent edges.
        flex: The flexibility of each virtual edge, once all of them are known.
    """

    name: str
    title: str
    faces: tuple[tuple[Name, ...], ...]
    outer: int
    virtual: tuple[Edge, ...] = ()
    points: tuple[tuple[Name, int, int], ...] = ()
    bends: tuple[tuple[Edge, tuple[tuple[int, int], ...]], ...] = ()
    flex: tuple[tuple[Edge, int], ...] = ()
