"""From angles and bends to coordinates, by Tamassia's method.

A maximal vertical path has one x for all its points, and a maximal horizontal path one y. Call
these paths *lines*. Each straight piece of an edge asks that the line through one end come before
the line through the other. If all faces are rectangles, any lengths that obey this give a planar
drawing, so we first cut the faces into rectangles, which adds one inequality for each cut. Then a
line's coordinate is the length of the longest chain of inequalities that leads to it.

The area is O(n²), and need not be the least: finding that is NP-hard. Components are drawn alone
and packed side by side. Time: O(n).

    >>> from orthotrace.graphs.graph import Graph
    >>> triangle = Graph(list("abc"), [0, 1, 1, 2, 2, 0])
    >>> drawing = coordinates(Representation(triangle, [0, 2, 1, 3, 2, 1], [0, 0, 1]))
    >>> drawing.pos, drawing.edges["c", "a"]
    ({'a': (0, 0), 'b': (1, 0), 'c': (1, 1)}, ((0, 1),))
"""

from orthotrace.drawing import Drawing
from orthotrace.graphs import NONE, Representation, dart_of, twin
from orthotrace.layout.compaction.longest_paths import longest_paths
from orthotrace.layout.compaction.packing import pack
from orthotrace.layout.compaction.refinement import Refinement, refine
from orthotrace.layout.compaction.validity import check_representation
from orthotrace.layout.compaction.wireframe import Axis, Wireframe, X, Y
from orthotrace.names import counted
from orthotrace.tracing import Event, Result, Scene, Trace

__all__ = ["check_representation", "coordinates"]

LEMMA = Result(
    "step:compaction",
    "From a representation to coordinates",
    section=2,
    statement="An orthogonal representation with n vertices and b bends has a planar drawing on "
    "the integer grid, which can be computed in O(n + b) time.",
    uses=("step:rectangular-refinement",),
    trust="cited",
)

SCENE = "compacted"
"""The name of the scene that shows the drawing as this step leaves it."""


class CompactionStarted(Event, result=LEMMA):
    """The angles and bends are fixed, and only the lengths are open."""

    vertices: int
    bends: int

    def says(self) -> str:
        return (
            f"The shape is fixed, and {counted(self.vertices + self.bends, 'point')} "
            f"must get coordinates, {counted(self.bends, 'bend')} included."
        )


class LinesPlaced(Event, result=LEMMA):
    """One coordinate, `x` or `y`, is known for every point."""

    axis: str
    lines: int
    by_edges: int
    by_cuts: int
    extent: int

    def says(self) -> str:
        lines = counted(self.lines, "vertical line" if self.axis == "x" else "horizontal line")
        return (
            f"Push the {lines} {'left' if self.axis == 'x' else 'down'} as far as "
            f"{counted(self.by_edges + self.by_cuts, 'constraint')} allow. The longest chain of "
            f"constraints puts the last at {self.axis} = {self.extent}."
        )


class ComponentsPacked(Event, result=LEMMA):
    """The components stand side by side."""

    components: int
    width: int
    height: int

    def says(self) -> str:
        return f"The {self.components} components fit side by side in {self.width} × {self.height}."


def coordinates(representation: Representation, trace: Trace | None = None) -> Drawing:
    """Return a drawing of a valid representation, with least x and least y at 0."""
    frame = Wireframe(representation)
    xs, ys, connected = place(frame, trace)
    if not connected:
        components = frame.components()
        pack(components, xs, ys)
        if trace:
            trace.add(ComponentsPacked(len(components), max(xs), max(ys)))
    return frame.drawing(xs, ys)


def place(frame: Wireframe, trace: Trace | None = None) -> tuple[list[int], list[int], bool]:
    """Return the x and y of the points, each component from (0, 0), and whether it is connected."""
    if trace:
        trace.enter(CompactionStarted(len(frame.graph.vertices), len(frame.bent)), SCENE)
    refinement = refine(frame, trace)
    xs, ys = (_place_lines(frame, refinement, axis, trace) for axis in (X, Y))
    if trace:
        trace.leave()
        trace.define(_scene(frame, xs.copy(), ys.copy()))
    has_edge = bytearray(frame.size)
    for point in frame.graph.tail:
        has_edge[point] = True
    isolated = has_edge.count(0) - len(frame.bent)
    return xs, ys, refinement.outer_faces + isolated <= 1


def _place_lines(
    frame: Wireframe, refinement: Refinement, axis: Axis, trace: Trace | None
) -> list[int]:
    """Return one coordinate of every point."""
    tail = frame.tail
    line, count = frame.lines(axis)
    rising = [dart for dart in frame.leaving[axis::4] if dart != NONE]
    lower = [line[tail[dart]] for dart in rising]
    upper = [line[tail[twin(dart)]] for dart in rising]
    lower += map(line.__getitem__, refinement.lower[axis])
    upper += map(line.__getitem__, refinement.upper[axis])
    value = longest_paths(count, lower, upper)
    if trace:
        cuts = len(lower) - len(rising)
        trace.add(LinesPlaced("xy"[axis], count, len(rising), cuts, max(value, default=0)))
    return list(map(value.__getitem__, line))


def _scene(frame: Wireframe, xs: list[int], ys: list[int]) -> Scene:
    graph, n = frame.graph, len(frame.graph.vertices)
    if frame.size:
        pack(frame.components(), xs, ys)
    faces, outer = [], 0
    for index, (darts, turns) in enumerate(frame.faces()):
        faces.append(tuple(graph.names[v] for dart in darts if (v := frame.tail[dart]) < n))
        if sum(turns) < 0:
            outer = index
    routes = enumerate(frame.drawing(xs, ys).edges.values())
    return Scene(
        SCENE,
        "The drawing that longest paths give",
        tuple(faces),
        outer,
        points=tuple(zip(graph.names, xs, ys, strict=False)),
        bends=tuple((graph.ends(dart_of(edge)), bends) for edge, bends in routes if bends),
    )
