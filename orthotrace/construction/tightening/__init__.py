"""Tighten a drawing."""

from random import Random

from orthotrace.construction.tightening.figure import Effort, Figure
from orthotrace.construction.tightening.net import Net
from orthotrace.construction.tightening.squeeze import squeeze
from orthotrace.drawing import Drawing, Point
from orthotrace.preliminaries.compaction import coordinates, place
from orthotrace.preliminaries.compaction.packing import pack
from orthotrace.preliminaries.compaction.wireframe import Wireframe
from orthotrace.preliminaries.representation import Representation
from orthotrace.tracing import Trace

__all__ = ["tighten"]


def tighten(representation: Representation, trace: Trace | None = None) -> Drawing:
    """Return a small drawing with the same number of bends on each edge."""
    if not 0 < len(representation.graph.vertices) <= 3000:
        return coordinates(representation, trace)
    frame = Wireframe(representation)
    xs, ys, _ = place(frame, trace)
    components = frame.components()
    for members in components:
        figure = Figure.of(frame, members)
        if any(len(around) != 2 for around in figure.neighbours):
            points = _improve(figure, [(xs[p], ys[p]) for p in members])
            for p, point in zip(members, points, strict=True):
                xs[p], ys[p] = point
    pack(components, xs, ys)
    return frame.drawing(xs, ys)


def _improve(figure: Figure, points: list[Point]) -> list[Point]:
    net, chance = Net(figure, points), Random(0).random
    for step in range(4):
        squeeze(net, step, Effort(0), chance)
    return net.points()
