"""Drawing a triconnected cubic graph with a given outer face. Time: O(n)."""

from orthotrace.bend_counter.counter import Counter, build_counter
from orthotrace.construction.corners import place_corners
from orthotrace.construction.no_bend import draw_good_graph
from orthotrace.construction.tightening import tighten
from orthotrace.drawing import Drawing
from orthotrace.preliminaries.plane import FaceId, PlaneGraph
from orthotrace.preliminaries.representation import Representation
from orthotrace.tracing import Scene, Trace


def shape_with(counter: Counter, face: FaceId, trace: Trace | None = None) -> Representation:
    """Return a representation of the least cost with this face outside."""
    return draw_good_graph(counter, place_corners(counter, face, trace=trace), trace=trace)


def draw_scene(scene: Scene) -> Drawing:
    """Return a picture of a triconnected cubic scene, with its outer face outside."""
    plane = PlaneGraph.from_faces(scene.faces)
    start = scene.faces[scene.outer][:2]
    outer = next(f for d, f in enumerate(plane.face) if plane.graph.ends(d) == start)
    return tighten(shape_with(build_counter(plane, [0] * (len(plane.tail) // 2)), outer))
