"""Make a drawing small, at no cost in bends.

The paper stops at the fewest bends, and rectangular refinement then leaves long edges and empty
space. This step spends the freedom that remains.

- Lines slide as far as the lines that they really see allow, along x and y in turn. Then edges
  pull their ends together.
- Along a path of degree-2 vertices, any of them may be the corners.
- What hangs from a bridge may take any free direction, and be mirrored. Bridges first point
  outwards and trees get compact boxes, and then local moves fit them into the gaps.

A drawing is judged by its grid area, with a little more for long edges, for corners at vertices of
degree 2, and for being a thin strip. Every edge keeps its number of bends, while angles and the
embedding may change. The result is a local optimum at best, turned to be no taller than wide.

The search counts its work and stops at a fixed amount, and graphs of more than 3,000 vertices skip
it. So it gives the same drawing on every run and every machine. Time: O(n).

    >>> from orthotrace.graphs.graph import Graph
    >>> path = Graph(list("abcd"), [0, 1, 1, 2, 2, 3])
    >>> stairs = Representation(path, [0, 2, 1, 3, 0, 2], [0, 0, 0])
    >>> coordinates(stairs).height, tighten(stairs).height
    (1, 0)
"""

from orthotrace.drawing import Drawing
from orthotrace.geometry import Point
from orthotrace.graphs import Representation
from orthotrace.graphs.darts import NONE, EdgeId
from orthotrace.layout.compaction import ComponentsPacked, coordinates, place
from orthotrace.layout.compaction.packing import pack
from orthotrace.layout.compaction.wireframe import Wireframe
from orthotrace.layout.reading import is_outside
from orthotrace.layout.tightening.figure import Effort, Figure
from orthotrace.layout.tightening.rings import ring
from orthotrace.layout.tightening.search import improve
from orthotrace.layout.tightening.unfolding import unfold
from orthotrace.names import Name
from orthotrace.tracing import Event, Result, Trace

__all__ = ["tighten"]

LEMMA = Result(
    "step:tightening",
    "Tightening the drawing",
    section=7,
    statement="Lengths, the corners among vertices of degree 2, and the directions of bridges can "
    "all be changed to save area, while every edge keeps its number of bends.",
    uses=("step:compaction",),
)

MOST_VERTICES = 3000
"""Larger graphs are not tightened."""
BASE_EFFORT, EFFORT_PER_POINT, MOST_EFFORT = 2500, 25, 9000
"""The work allowed for a whole graph, in the units of `Effort`."""


class ComponentTightened(Event, result=LEMMA):
    """The component of a vertex has its final drawing. Sizes are grid columns and rows."""

    vertex: Name
    before: tuple[int, int]
    after: tuple[int, int]
    length_before: int
    length_after: int

    def says(self) -> str:
        before, after = (f"{across - 1} × {down - 1}" for across, down in (self.before, self.after))
        size = f"stay {after}" if before == after else f"go from {before} to {after}"
        length = f"go from a total length of {self.length_before} to {self.length_after}"
        if self.length_before == self.length_after:
            length = f"keep their total length of {self.length_after}"
        return (
            f"Tighten the component that holds {self.vertex}: its width and height {size}, and its "
            f"edges {length}."
        )


def tighten(
    representation: Representation, trace: Trace | None = None, outside: EdgeId = NONE
) -> Drawing:
    """Return a small drawing in which each edge has as many bends as in the representation.

    If the edge `outside` is given, it stays on the outer face.
    """
    graph = representation.graph
    if not 0 < len(graph.vertices) <= MOST_VERTICES:
        return coordinates(representation, trace)
    frame = Wireframe(unfold(representation))
    xs, ys, _ = place(frame, trace)
    allowed = min(BASE_EFFORT + EFFORT_PER_POINT * frame.size, MOST_EFFORT)
    components = frame.components()
    for members in components:
        figure, before = Figure.of(frame, members), [(xs[p], ys[p]) for p in members]
        after = _tighten_component(figure, before, Effort(allowed * len(members) / frame.size))
        for point, (x, y) in zip(members, after, strict=True):
            xs[point], ys[point] = x, y
        if trace:
            sizes = _size(before), _size(after)
            lengths = figure.length(before), figure.length(after)
            trace.add(ComponentTightened(graph.names[members[0]], *sizes, *lengths))
    if len(components) > 1:
        pack(components, xs, ys)
        if trace:
            trace.add(ComponentsPacked(len(components), max(xs), max(ys)))
    drawing = frame.drawing(xs, ys)
    if outside == NONE or is_outside(drawing, outside):
        return drawing
    # A part that hangs from a bridge has been fitted into a face, with that edge.
    return coordinates(representation)


def _tighten_component(figure: Figure, points: list[Point], effort: Effort) -> list[Point]:
    if all(len(around) == 2 for around in figure.neighbours):
        points = ring(figure) or points
    elif len(points) > 1:
        points = improve(figure, points, effort)
    columns, rows = _size(points)
    return points if columns >= rows else [(rows - 1 - y, x) for x, y in points]


def _size(points: list[Point]) -> tuple[int, int]:
    return max(x for x, _ in points) + 1, max(y for _, y in points) + 1
