"""Pictures of the representations that the facts pass through."""

from dataclasses import replace

from orthotrace.graphs import FaceId, PlaneGraph, Representation
from orthotrace.layout.compaction import coordinates
from orthotrace.names import counted
from orthotrace.tracing import Trace


def show(trace: Trace, plane: PlaneGraph, outer: FaceId, shape: Representation) -> str:
    """Return the name of a scene that shows a representation. A picture is defined only once."""
    drawing = coordinates(shape)
    ids = drawing.ids
    scene = replace(
        plane.scene("", f"A drawing with {counted(shape.bends, 'bend')}", outer),
        points=tuple((ids[v], x, y) for v, (x, y) in drawing.pos.items()),
        bends=tuple(((ids[u], ids[v]), bends) for (u, v), bends in drawing.edges.items() if bends),
    )
    for name, known in trace.scenes.items():
        if replace(known, name="") == scene:
            return name
    return trace.define(replace(scene, name=f"H{len(trace.scenes) + 1}"))
