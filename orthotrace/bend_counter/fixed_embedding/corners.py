"""The least cost with a given outer face, and where the four outer bends go.

By the theorem on good graphs, a cubic graph needs four bends on its outer face and one on each
3-extrovert cycle, and little else. Each demanding cycle pays for one bend, and every other cycle
shares one or bends a flexible edge. Those bends are easy to place from the outside in. What takes
thought is the four *corners* on the outer face, and the proof's cases come down to one order:

1. One on each demanding cycle along the outer face that has none yet. Its bend then counts twice.
2. One on each flexible edge, and then a second.
3. A third and fourth on one edge e, each in exchange for a free bend on the face behind e. Then
   G − e is the rectangle, with its corners at the ends of e and at two other bends.
4. The rest on edges without a bend, at a cost of one each. A triangle may run out of those, and
   then a flexible edge takes a bend more than is free.

So c(G) = |D| + 4 − min{4, |D_f| + flex(f)}. Time: O(n).

    >>> from orthotrace.bend_counter.structure.counter import build_counter
    >>> from orthotrace.graphs.plane import PlaneGraph
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> corners = place_corners(build_counter(prism, flex=[0] * 9), face=1)
    >>> [prism.graph.ends(dart) for dart in corners.bends]
    [('x', 'y'), ('b', 'a'), ('a', 'x'), ('y', 'b')]
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice

from orthotrace.bend_counter.definitions.colors import Path
from orthotrace.bend_counter.extrovert.color_reasons import entry
from orthotrace.bend_counter.fixed_embedding.no_bend import Corners, draw_good_graph
from orthotrace.bend_counter.structure.counter import Counter, counter_of
from orthotrace.bend_counter.structure.face_cost import face_cost
from orthotrace.graphs import NONE, Dart, FaceId, NxGraph, Representation
from orthotrace.layout.scenes import show
from orthotrace.tracing import Edge, Event, Face, Place, Result, Trace, edge_text

THEOREM = Result(
    "th:fixed-embedding-min-bend",
    "The cost formula for a fixed embedding",
    section=5,
    place=Place("Theorem 5.1", order=21),
    statement="With the outer face f, a triconnected cubic graph with flexible edges costs |D| + 4 "
    "− min(4, |D_f| + flex(f)), and such a drawing can be built in linear time.",
    uses=(
        "th:RN03",
        "de:flex-f",
        "le:independent-child-cycles",
        "le:demanding-3-extrovert-lineartime",
    ),
    example="cycle-family",
    cubic=True,
)

REASONS = {
    "pinned": "where the shape needs the reference edge to turn",
    "demanding": "where it also serves the demanding cycle",
    "flexible": "which is flexible, so it is free",
    "behind": "on the face behind, which frees one more bend of the outer edge",
    "paid": "at a cost of one",
}


@dataclass(frozen=True, slots=True)
class CornerPlaced(Event, result=THEOREM):
    """One of the four corners has its edge. `reason` is a key of `REASONS`."""

    face: Face
    number: int
    edge: Edge
    reason: str
    cycle: str | None

    def says(self) -> str:
        why = f"{REASONS[self.reason]} {self.cycle or ''}".rstrip()
        return f"Corner {self.number} of 4 goes on {edge_text(self.edge)}, {why}."


def place_corners(
    counter: Counter,
    face: FaceId,
    reference: Dart = NONE,
    pinned: int = 0,
    trace: Trace | None = None,
) -> Corners:
    """Return corners that reach the least cost.

    A `reference` dart of the face gets exactly `pinned` corners, if that is 0 or 1. With 2 it is
    lifted, and may get more.
    """
    plane = counter.plane
    corners = Corners(face, {}, reference if pinned == 2 else NONE)
    choices = chain(
        [(reference, "pinned", None)] * pinned,
        _on_demanding(counter, corners),
        _on_flexible(counter, corners, reference),
        _behind(counter, corners),
        _paid(counter, corners, reference),
    )
    # Each source looks at the corners so far when it is asked for its next one.
    for number, (dart, reason, cycle) in enumerate(islice(choices, 4), 1):
        corners.bends[dart] = corners.bends.get(dart, 0) + 1
        if trace:
            trace.add(
                CornerPlaced(plane.describe(face), number, plane.graph.ends(dart), reason, cycle)
            )
    corners.bends.pop(corners.lifted, None)
    return corners


Choice = tuple[Dart, str, str | None]


def _demanding_paths(counter: Counter, face: FaceId) -> Iterator[tuple[Path, bool]]:
    """Yield the contour paths of demanding cycles on a face, and whether each is of a φ(C)."""
    tree = counter.tree
    for introvert, nodes in ((False, counter.demanding), (True, counter.demanding_introvert)):
        for node in nodes:
            for path in tree.paths(node):
                if counter.plane.face[tree.leg[path]] == face:
                    yield path, introvert


def _on_demanding(counter: Counter, corners: Corners) -> Iterator[Choice]:
    tree, plane = counter.tree, counter.plane
    darts = plane.boundary[corners.face]
    place = {d: i for i, d in enumerate(darts)}
    around_vertices = (
        (tree.leg.index(d, 3 * plane.tail[d]), True)
        for d in darts
        if counter.introvert.fresh[plane.tail[d]]
    )
    for path, introvert in chain(_demanding_paths(counter, corners.face), around_vertices):
        start, end = (place[entry(tree, path, side)] for side in (introvert, not introvert))
        length = (end - start) % len(darts)
        if not any(0 < (place[d] - start) % len(darts) < length for d in corners.bends):
            middle = darts[(start + length // 2) % len(darts)]
            yield middle, "demanding", tree.name(path // 3, introvert)


def _on_flexible(counter: Counter, corners: Corners, reference: Dart) -> Iterator[Choice]:
    flexible = [d for d in counter.plane.boundary[corners.face] if counter.flex[d >> 1]]
    for held in (0, 1):
        open_ = [d for d in flexible if d != reference and counter.flex[d >> 1] > held]
        for dart in _spread(counter, corners, open_):
            yield dart, "flexible", None


def _behind(counter: Counter, corners: Corners) -> Iterator[Choice]:
    tree, plane, flex = counter.tree, counter.plane, counter.flex
    for outer in [d for d, count in corners.bends.items() if count == 2 and flex[d >> 1] > 2]:
        behind = plane.face[outer ^ 1]
        on_cycles = (
            plane.after[entry(tree, path, introvert)]
            for path, introvert in _demanding_paths(counter, behind)
            if outer >> 1 not in [leg >> 1 for leg in tree.legs(path // 3)]
        )
        others = [d for d in counter.faces.flexible[behind] if d != outer ^ 1]
        on_flexible = chain(others, (d for d in others if flex[d >> 1] > 1))
        for dart in islice(chain(on_cycles, on_flexible), flex[outer >> 1] - 2):
            corners.lifted = outer
            yield dart, "behind", None


def _paid(counter: Counter, corners: Corners, reference: Dart) -> Iterator[Choice]:
    darts = [d for d in counter.plane.boundary[corners.face] if d != reference]
    for dart in _spread(counter, corners, [d for d in darts if d not in corners.bends]):
        yield dart, "paid", None
    once = [d for d in darts if corners.bends[d] == 1]
    yield max(once, key=lambda d: counter.flex[d >> 1]), "paid", None


def _spread(counter: Counter, corners: Corners, darts: list[Dart]) -> Iterator[Dart]:
    """Yield darts of the outer face, each far from the corners so far, to keep the sides even."""
    boundary = counter.plane.boundary[corners.face]
    darts = darts[:: len(darts) // 16 + 1]  # a sample is as good, and keeps this O(1) passes
    place = {d: boundary.index(d) for d in darts}

    def room(dart: Dart) -> int:
        gaps = [abs(place[dart] - taken) for taken in corner_places]
        return min([min(gap, len(boundary) - gap) for gap in gaps], default=0)

    while darts:
        corner_places = [
            boundary.index(d) for d in corners.bends if counter.plane.face[d] == corners.face
        ]
        darts.remove(dart := max(darts, key=room))
        yield dart


def shape_with(counter: Counter, face: FaceId, trace: Trace | None = None) -> Representation:
    """Return a representation of the least cost with this face outside."""
    return draw_good_graph(counter, place_corners(counter, face, trace=trace), trace=trace)


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, object]:
    """Draw the graph with its cheapest face outside, or with the chosen one."""
    given, counter = counter_of(graph, trace)
    face = min(given.faces, key=lambda f: face_cost(counter, f))
    cost, shape = face_cost(counter, face, trace), shape_with(counter, face)
    if trace:  # once more, now that there is a picture to show the steps on
        with trace.showing(show(trace, given.plane, face, shape)):
            shape_with(counter, face, trace)
    return {"outer face": given.vertices(face), "cost": cost, "bends": shape.bends}
