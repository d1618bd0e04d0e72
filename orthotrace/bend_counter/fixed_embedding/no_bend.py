"""From four corners to all the angles, one rectangle at a time.

Treat each bend as a vertex of degree 2, and the graph is good. Rahman, Nishizeki and Naznin draw
such a graph without further bends, like this. Shrink every 3-extrovert cycle that holds no corner
to a point. What is left has a rectangular drawing. Then open the cycles again, from the outside in.

An opened cycle is a rectangle too, with its three leg vertices and one bend as corners. Each leg
can leave its corner in two directions, which is enough to fit however the point was drawn. The
colours say where the bend goes: on a flexible edge, or into a child that needs one anyway, or, for
a demanding cycle, anywhere. A child that holds its parent's bend is drawn as a point with a bend
beside it, and then swallows that bend.

Shrinking a cycle changes three entries of the face order, so nothing is copied. Time: O(n).
"""

from dataclasses import dataclass, field

from orthotrace.bend_counter.definitions.colors import TreeNode
from orthotrace.bend_counter.definitions.cuts import Legs
from orthotrace.bend_counter.extrovert.extrovert_tree import ExtrovertTree
from orthotrace.bend_counter.fixed_embedding.rectangle import Rectangles
from orthotrace.bend_counter.structure.counter import Counter
from orthotrace.graphs import NONE, Dart, EdgeId, FaceId, Representation
from orthotrace.graphs.representation import EAST
from orthotrace.names import counted
from orthotrace.tracing import Cycle, Edge, Event, Face, Result, Trace, edge_text

STEP = Result(
    "step:no-bend",
    "Drawing a good graph",
    section=5,
    statement="Given its four corners, a triconnected cubic graph can be drawn in linear time with "
    "just one more bend for each 3-extrovert cycle that holds no corner and shares no bend.",
    uses=("th:RN03", "step:rectangular-drawing", "le:3-extrovert-coloring-linear"),
    example="nested",
    needs="an R-node (a subdivision of K4)",
)

_RED, _GREEN, _ORANGE = range(3)
Side = tuple[TreeNode, bool]
"""A node's cycle C, or φ(C) if the flag is set."""


@dataclass(frozen=True, slots=True)
class FrameDrawn(Event, result=STEP):
    """The cycles without a corner are points, and what is left is drawn as a rectangle."""

    face: Face
    shrunk: int
    corners: tuple[Edge, ...]
    lifted: Edge | None

    def says(self) -> str:
        lifted = f", without the edge {edge_text(self.lifted)}," if self.lifted else ""
        if not self.shrunk:
            return f"No cycle lacks a corner, so draw the whole graph{lifted} as a rectangle."
        return (
            f"Shrink the {counted(self.shrunk, 'cycle')} without a corner, and draw the "
            f"rest{lifted} as a rectangle."
        )


@dataclass(frozen=True, slots=True)
class CycleOpened(Event, result=STEP):
    """A cycle is drawn as a rectangle. `bend` is "flexible", "child" or "paid"."""

    name: str
    cycle: Cycle
    bend: str
    edge: Edge

    def says(self) -> str:
        where = {
            "flexible": "a free bend on",
            "child": "the bend of the cycle inside it next to",
            "paid": "a bend of its own on",
        }[self.bend]
        return (
            f"Open {self.name} as a rectangle; its fourth corner is {where} {edge_text(self.edge)}."
        )


@dataclass
class Corners:
    """The bends that are the corners of the outermost rectangle.

    Attributes:
        face: The outer face.
        bends: The number of corners on darts that have the rectangle on their right.
        lifted: An outer dart that is taken off and goes around the rectangle, or `NONE`. Its two
            ends are corners, so `bends` holds only two.
    """

    face: FaceId
    bends: dict[Dart, int] = field(default_factory=dict)
    lifted: Dart = NONE


def draw_good_graph(
    counter: Counter, corners: Corners, lifted_bends: int = 0, trace: Trace | None = None
) -> Representation:
    """Return a least-cost representation with these corners.

    A lifted edge gets as few bends as it can, or `lifted_bends` if that is more.
    """
    drawer = _Drawer(counter)
    marked = [d >> 1 for d in (*corners.bends, corners.lifted) if d != NONE]
    sides = _without_corner(counter.tree, marked)
    saved = [drawer.shrink(*side) for side in sides]
    if trace:
        ends = counter.plane.graph.ends
        lifted = ends(corners.lifted) if corners.lifted != NONE else None
        face = counter.plane.describe(corners.face)
        trace.enter(FrameDrawn(face, len(sides), tuple(map(ends, corners.bends)), lifted))
    drawer.frame(corners, lifted_bends, trace)
    if trace:
        trace.leave()
    while sides:
        drawer.open(sides.pop(), saved.pop(), trace)
    return drawer.shape


def _without_corner(tree: ExtrovertTree, marked: list[EdgeId]) -> list[Side]:
    """Return the sides of cuts that hold none of the marked edges, each after those inside it."""
    holds: dict[TreeNode, list[EdgeId]] = {}  # the marked edges below a node, once for each end
    for edge in marked:
        for node in tree.plane.tail[2 * edge : 2 * edge + 2]:
            while node != NONE:
                holds.setdefault(node, []).append(edge)
                node = tree.parent[node]
    touched = {node: len(set(edges)) for node, edges in holds.items()}
    inner = [c for c in tree.cycles if c not in holds or touched[c] == len(holds[c])]
    # These nodes touch the first marked edge, so they come as two sorted runs and sort in O(n).
    outer = sorted(node for node, count in touched.items() if count == len(marked))
    return [(node, False) for node in inner] + [(node, True) for node in reversed(outer)]


class _Drawer:
    """The graph with some cycles shrunk, and the angles found so far."""

    def __init__(self, counter: Counter) -> None:
        plane = counter.plane
        self.counter = counter
        self.after = plane.after.copy()
        self.shape = Representation(plane.graph, [NONE] * len(plane.tail), [0] * len(counter.flex))
        self.rectangles = Rectangles(plane, self.after, self.shape)
        self.color = [_RED] * len(plane.tail)  # of the shrunk cycle's path that ends at each leg
        self.asked: set[Dart] = set()  # the legs whose path must hold the parent's bend

    def shrink(self, node: TreeNode, introvert: bool) -> tuple[Legs, tuple[int, ...]]:
        """Make a cycle a point, and return what it takes to undo that."""
        tree, after, color = self.counter.tree, self.after, self.color
        colors = self.counter.introvert if introvert else self.counter.extrovert
        a, b, c = legs = tree.legs(node, introvert)
        saved = after[b ^ 1], after[c ^ 1], after[a ^ 1], color[a], color[b], color[c]
        after[b ^ 1], after[c ^ 1], after[a ^ 1] = legs
        for leg, path in zip(legs, tree.paths(node, introvert), strict=True):
            color[leg] = (
                _ORANGE if colors.flexible[path] else _GREEN if colors.green[path] else _RED
            )
        return legs, saved

    def frame(self, corners: Corners, lifted_bends: int, trace: Trace | None) -> None:
        """Draw the outermost rectangle."""
        lifted, face = corners.lifted, self.counter.plane.face
        if lifted == NONE:
            first = next(iter(corners.bends))
            self.rectangles.draw([[first, *self._path(first, first)]], corners.bends, EAST, trace)
            return
        front, back = self._path(lifted, lifted), self._path(lifted ^ 1, lifted ^ 1)
        self.rectangles.draw([front, back], corners.bends, EAST, trace)
        # The outer face turns four times. The lifted edge makes up what the front leaves over, and
        # takes one more for each of its ends at which it leaves the corner the other way.
        least = 4 - sum(count for d, count in corners.bends.items() if face[d] == corners.face)
        bends = max(least, lifted_bends)
        straight_on = self.shape.direction[front[-1] ^ 1] + 2
        self.shape.lay(lifted, straight_on + (bends > least), -bends)

    def open(self, side: Side, saved: tuple[Legs, tuple[int, ...]], trace: Trace | None) -> None:
        """Draw a shrunk cycle as a rectangle that fits the directions of its legs."""
        after, color, direction = self.after, self.color, self.shape.direction
        (a, b, c), old = saved
        if a in self.asked or b in self.asked or c in self.asked:
            self.asked.remove(leg := a if a in self.asked else b if b in self.asked else c)
        else:
            leg = a if color[a] >= max(color[b], color[c]) else b if color[b] >= color[c] else c
        wanted = color[leg]
        after[b ^ 1], after[c ^ 1], after[a ^ 1], color[a], color[b], color[c] = old
        paths = [self._path(a ^ 1, c), self._path(c ^ 1, b), self._path(b ^ 1, a)]
        dart, child = self._spot(paths[(c, b, a).index(leg)], leg, wanted)
        # A leg goes straight on from the side that arrives at its corner, or one turn left of that.
        # Try the first way at leg a; if legs c and b do not both fit then, it is the second.
        at_c = direction[a] - 1 - (leg == c)
        at_b = at_c - 1 - (leg == b)
        fits = (direction[c] - at_c) & 3 < 2 and (direction[b] - at_b) & 3 < 2
        if trace:
            tree, ends = self.counter.tree, self.counter.plane.graph.ends
            bend = "child" if child != NONE else "flexible" if wanted == _ORANGE else "paid"
            trace.enter(CycleOpened(tree.name(*side), tree.cycle(*side), bend, ends(dart)))
        self.rectangles.draw(paths, {dart: 1}, direction[a] - (1 if fits else 2), trace)
        if child != NONE:
            self.asked.add(child)
            far_end = dart ^ 1 if child == dart else dart
            self.shape.lay(far_end, direction[far_end])
        if trace:
            trace.leave()

    def _spot(self, path: list[Dart], leg: Dart, wanted: int) -> tuple[Dart, Dart]:
        """Return the dart for a path's bend, and the leg of the child that will swallow it."""
        for d in path:
            if self.counter.flex[d >> 1]:
                return d, NONE
            if self.color[d] == wanted:
                return d, d
        return (path[-1], leg) if self.color[leg] == wanted else (path[len(path) // 2], NONE)

    def _path(self, before: Dart, end: Dart) -> list[Dart]:
        """Return the darts strictly between two darts of a face."""
        after, darts = self.after, []
        d = after[before]
        while d != end:
            darts.append(d)
            d = after[d]
        return darts
