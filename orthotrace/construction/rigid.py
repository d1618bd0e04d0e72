"""Building an R-component that lends a given number of turns.

Draw the skeleton with the cheaper face of its reference edge outside, and with that edge taking
the turns that the component does not: four in all. Then turn and mirror the skeleton to fit the
edges at its poles. The bends of each virtual edge become the spirality of its S-component.
Time: O(size of the skeleton).
"""

from dataclasses import dataclass

from orthotrace.bend_counter.fixed_embedding.corners import place_corners, shape_with
from orthotrace.bend_counter.fixed_embedding.no_bend import draw_good_graph
from orthotrace.bend_counter.structure.counter import color_tree
from orthotrace.bend_counter.structure.update import set_flexibility
from orthotrace.construction.site import Site
from orthotrace.graphs import NONE, Dart, EdgeId, Representation
from orthotrace.labeling.rigid_costs import RigidTotals
from orthotrace.labeling.root_label import outer_cost
from orthotrace.names import counted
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
)


@dataclass(frozen=True, slots=True)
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
            f"to lend {counted(self.turns, 'turn')}."
        )


@dataclass(frozen=True, slots=True)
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
    dart = totals.skeleton.real.index(2 * edge)
    faces = plane.face[dart], plane.face[dart ^ 1]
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
    local = totals.skeleton.link[link] ^ (link != entry)
    edge, flexibility = local >> 1, counter.flex[local >> 1]
    left, right = totals.by_face(local, shape)
    reference = local if left <= right else local ^ 1
    face = counter.plane.face[reference]
    if trace:
        _announce(totals, reference, face, shape, abs(turns), trace)
    colored = counter
    if shape is Shape.C:  # no cycle may count on the reference edge for its bend
        colored = color_tree(counter.tree, [*counter.flex[:edge], 0, *counter.flex[edge + 1 :]])
    corners = place_corners(colored, face, reference, min(2, 4 - shape), trace)
    drawn = draw_good_graph(colored, corners, 4 - abs(turns) if shape <= Shape.D else 0, trace)
    set_flexibility(counter, edge, flexibility)
    # From the reference dart's tail to its head, the way through the component turns left.
    mirror = 1 if (turns >= 0) == (reference == local) else -1
    offset = site.shape.direction[entry] - mirror * drawn.direction[local]
    _adopt(site, totals, drawn, mirror, offset, edge, trace)


def _announce(
    totals: RigidTotals, dart: Dart, face: int, shape: Shape | None, turns: int, trace: Trace
) -> None:
    plane = totals.skeleton.plane
    title = f"{totals.name}, with its final outer face"
    scene = trace.define(
        plane.scene(f"{totals.name} drawn", title, face, totals.skeleton.link.values())
    )
    started = RigidStarted(totals.name, plane.graph.ends(dart), plane.describe(face), shape, turns)
    trace.enter(started, scene)


def _adopt(
    site: Site,
    totals: RigidTotals,
    drawn: Representation,
    mirror: int,
    offset: int,
    reference: EdgeId,
    trace: Trace | None,
) -> None:
    """Copy a skeleton's angles into the whole graph, mirrored and turned."""
    real, flex, direction = totals.skeleton.real, totals.counter.flex, site.shape.direction
    for dart, heading in zip(real, drawn.direction, strict=True):
        direction[dart] = (mirror * heading + offset) & 3
    for edge, turns in enumerate(drawn.turns):
        if (turns or flex[edge]) and edge != reference:
            site.start(real[2 * edge], direction[real[2 * edge]], mirror * turns)
    if trace:
        ends = drawn.graph.ends
        bent = [e for e, turns in enumerate(drawn.turns) if turns and e != reference]
        spirals = tuple((ends(2 * e), abs(drawn.turns[e])) for e in bent if flex[e])
        trace.add(RigidBuilt(totals.name, tuple(ends(2 * e) for e in bent if not flex[e]), spirals))
        trace.leave()
