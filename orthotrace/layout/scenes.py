"""Representations as the scenes of a trace."""

from collections.abc import Sequence
from dataclasses import replace

from orthotrace.drawing import Drawing
from orthotrace.graphs import FaceId, PlaneGraph, Representation
from orthotrace.layout.compaction import coordinates
from orthotrace.layout.reading import faces_of
from orthotrace.names import counted
from orthotrace.tracing import Scene, Trace


def at(scene: Scene, drawing: Drawing) -> Scene:
    """Return a scene with its vertices and bends where a drawing has them."""
    ids = drawing.ids
    return replace(
        scene,
        points=tuple((ids[v], x, y) for v, (x, y) in drawing.pos.items()),
        bends=tuple(((ids[u], ids[v]), bends) for (u, v), bends in drawing.edges.items() if bends),
    )


def whole(name: str, title: str, shape: Representation) -> Scene:
    """Return the scene of any representation, connected or not."""
    names = shape.graph.names
    faces = tuple(tuple(names[v] for v in face) for part in faces_of(shape) for face in part)
    return at(Scene(name, title, faces, 0), coordinates(shape))


def show(
    trace: Trace, plane: PlaneGraph, outer: FaceId, shape: Representation, flex: Sequence[int] = ()
) -> str:
    """Return the name of a scene that shows a representation. A picture is defined only once."""
    title = f"A drawing with {counted(shape.bends, 'bend')}"
    scene = at(plane.scene("", title, outer, flex), coordinates(shape))
    for name, known in trace.scenes.items():
        if replace(known, name="") == scene:
            return name
    return trace.define(replace(scene, name=f"H{len(trace.scenes) + 1}"))
