"""Building an R-component that lends a given number of turns.

Here K4 has a path in place of its edge a–b. With that path as the root, the rest is an R-component:

    >>> from orthotrace import trace
    >>> from orthotrace.examples import from_paths
    >>> for event in trace(from_paths("a123b ac ad bc bd cd"), only=[STEP.label]):
    ...     print(event.says())
    Draw R2 in the X shape, with b–a–d outside, so that a path through it turns once.
    R2 is drawn, with 2 bent real edges and 0 turning virtual edges.

The reference edge closes the outer face of the skeleton, and that face turns four times. So the
reference edge takes the turns that the component does not.

1. **Choose** the cheaper of the reference edge's two faces, as its label did.
2. **Draw** the skeleton with that face outside, and with the reference edge's corners pinned.
3. **Fit** it: mirror it if the component must turn the other way, and rotate it until the reference
   edge leaves the first pole as the real edge there does.
4. **Hand down** the bends of each virtual edge, as the spirality of its S-component.

The Bend-Counter serves every root, so it is left just as it was found. Time: O(size of the
skeleton).
"""

from orthotrace.bend_counter.fixed_embedding.corners import place_corners, shape_with
from orthotrace.bend_counter.fixed_embedding.no_bend import draw_good_graph
from orthotrace.bend_counter.structure.counter import Counter, color_tree
from orthotrace.bend_counter.structure.sharing import shared_answer
from orthotrace.bend_counter.structure.update import set_flexibility
from orthotrace.construction.site import Site
from orthotrace.graphs import NONE, Dart, EdgeId, FaceId, Representation, dart_of, edge_of, twin
from orthotrace.graphs.graph import Graph
from orthotrace.labeling.rigid_costs import REFERENCE_FLEXIBILITY, RigidTotals
from orthotrace.labeling.root_label import outer_cost
from orthotrace.layout.compaction import coordinates
from orthotrace.layout.scenes import at
from orthotrace.names import counted, times
from orthotrace.shapes.costs import Shape
from orthotrace.tracing import Edge, Event, Face, Result, Trace, edge_text

STEP = Result(
    "step:build-rigid",
    "Building an R-component",
    section=7,
    statement="An R-component can be given any of its cheapest shapes in time linear in its "
    "skeleton.",
    uses=("le:shape-cost-set-inner-R", "th:fixed-embedding-min-bend", "step:no-bend", "le:shapes"),
    needs="an R-node (a subdivision of K4)",
    trust="sketched",
)


class RigidStarted(Event, result=STEP):
    """A skeleton has its outer face. `shape` is `None` at the root, where `edge` is real."""

    node: str
    edge: Edge
    face: Face
    shape: Shape | None
    turns: int

    def says(self) -> str:
        if self.shape is None:
            return f"Draw {self.node} with {self.face}, a face of {edge_text(self.edge)}, outside."
        return (
            f"Draw {self.node} in the {self.shape.name} shape, with {self.face} outside, "
            f"so that a path through it turns {times(self.turns)}."
        )


class RigidBuilt(Event, result=STEP):
    """A skeleton has its angles. Its bent edges are real, or virtual with a spirality."""

    node: str
    bends: tuple[Edge, ...]
    spirals: tuple[tuple[Edge, int], ...]

    def says(self) -> str:
        return (
            f"{self.node} is drawn, with {counted(len(self.bends), 'bent real edge')} and "
            f"{counted(len(self.spirals), 'turning virtual edge')}."
        )


def build_root_rigid(
    site: Site, totals: RigidTotals, edge: EdgeId, trace: Trace | None = None
) -> None:
    """Lay an R-node's skeleton with one of its real edges on the outer face."""
    plane = totals.skeleton.plane
    dart = totals.skeleton.real.index(dart_of(edge))
    faces = plane.face[dart], plane.behind[dart]
    face = min(faces, key=lambda f: (outer_cost(totals, f), -len(plane.boundary[f])))
    if trace:
        _announce(totals, dart, face, None, 4, trace)
    _adopt(site, totals, shape_with(totals.counter, face, trace), 1, 0, NONE, trace)


def build_rigid(
    site: Site,
    totals: RigidTotals,
    entry: Dart,
    turns: int,
    shape: Shape,
    trace: Trace | None = None,
) -> None:
    """Lay the skeleton of the R-component that lies behind a laid edge."""
    counter, link = totals.counter, site.tables.link(entry)
    own = totals.skeleton.link[link]  # the skeleton's own dart for the entry
    if entry != link:
        own = twin(own)
    edge, flexibility = edge_of(own), counter.flex[edge_of(own)]
    set_flexibility(counter, edge, REFERENCE_FLEXIBILITY[shape])
    left, right = totals.by_face(own, shape)
    outer = own if left <= right else twin(own)
    if trace:
        _announce(totals, outer, counter.plane.face[outer], shape, abs(turns), trace)
    task = outer, shape, abs(turns)
    drawn = shared_answer(counter, ("drawing", task), lambda: _draw_skeleton(counter, *task, trace))
    set_flexibility(counter, edge, flexibility)
    # As drawn, the way through the component from the tail of `outer` to its head turns left.
    mirror = 1 if (turns >= 0) == (outer == own) else -1
    rotation = site.shape.direction[entry] - mirror * drawn.direction[own]
    _adopt(site, totals, drawn, mirror, rotation, edge, trace)


def _draw_skeleton(
    counter: Counter, reference: Dart, shape: Shape, turns: int, trace: Trace | None
) -> Representation:
    """Return the skeleton in a shape, with the face to the left of its reference dart outside."""
    face = counter.plane.face[reference]
    if shape <= Shape.D:
        # The reference edge is lifted off, and bends as often as it takes to close the face.
        corners = place_corners(counter, face, reference, 2, trace)
        return draw_good_graph(counter, corners, 4 - turns, trace)
    if shape is Shape.C:
        # The reference edge stays straight, so no cycle may count on it for its bend.
        flex = counter.flex.copy()
        flex[edge_of(reference)] = 0
        counter = color_tree(counter.tree, flex)
    corners = place_corners(counter, face, reference, 4 - shape, trace)
    return draw_good_graph(counter, corners, trace=trace)


def _announce(
    totals: RigidTotals, dart: Dart, face: FaceId, shape: Shape | None, turns: int, trace: Trace
) -> None:
    plane = totals.skeleton.plane
    title = f"{totals.name}, with its final outer face"
    scene = trace.define(plane.scene(f"{totals.name} drawn", title, face, totals.counter.flex))
    started = RigidStarted(totals.name, plane.graph.ends(dart), plane.describe(face), shape, turns)
    trace.enter(started, scene)


def _adopt(
    site: Site,
    totals: RigidTotals,
    drawn: Representation,
    mirror: int,
    rotation: int,
    reference: EdgeId,
    trace: Trace | None,
) -> None:
    """Copy a skeleton's angles into the whole graph, mirrored if `mirror` is −1, and rotated."""
    real, flex, direction = totals.skeleton.real, totals.counter.flex, site.shape.direction
    for dart, heading in zip(real, drawn.direction, strict=True):
        direction[dart] = (mirror * heading + rotation) % 4
    for edge, turns in enumerate(drawn.turns):
        if (turns or flex[edge]) and edge != reference:
            site.start(real[dart_of(edge)], direction[real[dart_of(edge)]], mirror * turns)
    if trace:
        ends, name = drawn.graph.ends, f"{totals.name} drawn"
        headings = [(mirror * heading + rotation) % 4 for heading in drawn.direction]
        graph = Graph(list(drawn.graph.names), drawn.graph.tail)
        fitted = Representation(graph, headings, [mirror * turns for turns in drawn.turns])
        trace.define(at(trace.scenes[name], coordinates(fitted)))
        bent = [e for e, turns in enumerate(drawn.turns) if turns and e != reference]
        spirals = tuple((ends(dart_of(e)), abs(drawn.turns[e])) for e in bent if flex[e])
        trace.add(
            RigidBuilt(totals.name, tuple(ends(dart_of(e)) for e in bent if not flex[e]), spirals)
        )
        trace.leave()
