"""What each step of a run looks like. The terminal, the web page and the exports all start here.

```
replay = Replay(run)
for index, step in enumerate(run.steps):
    picture = replay.picture(index)            # for picture_svg, picture_tikz or picture_text
    panels = replay.description(index).panels
```

Steps with the same `step.scene` share one `Drawing`, so a page needs one SVG for each scene, and
for each step only `picture.highlights`. The order of an SVG's edges and vertices is that of the
drawing's `edges` and `pos`, and `figure.Layout` gives their pixels.
"""

import networkx as nx

from orthotrace.api import draw
from orthotrace.bend_counter.fixed_embedding.corners import shape_with
from orthotrace.bend_counter.structure.counter import build_counter
from orthotrace.drawing import Drawing
from orthotrace.errors import FormatError
from orthotrace.geometry import Point
from orthotrace.graphs import NxGraph, PlaneGraph
from orthotrace.layout.tightening import tighten
from orthotrace.tracing import Scene
from orthotrace.tracing.catalogue import catalogue
from orthotrace.tracing.description import (
    Description,
    Edges,
    Inset,
    Panel,
    Style,
    Vertices,
    describe,
)
from orthotrace.tracing.files import UNFIT
from orthotrace.tracing.files_header import placed
from orthotrace.tracing.history import History, in_context
from orthotrace.tracing.run import Run
from orthotrace.views.marks import Atlas
from orthotrace.views.picture import EdgeKey, Picture

_NOTHING = Edges(()), Vertices(())
_LAYERS = {Style.OTHER: 0, Style.FOCUS: 1}
"""Where marks overlap, the colours cover the focus, and the focus covers the other marks."""


def scene_drawing(scene: Scene) -> Drawing:
    """Return a scene at its own points, or else as our algorithm draws it with its outer face."""
    if scene.points or not scene.faces:
        return placed(scene)
    plane, start = PlaneGraph.from_faces(scene.faces), scene.faces[scene.outer][:2]
    outer = next(f for d, f in enumerate(plane.face) if plane.graph.ends(d) == start)
    return tighten(shape_with(build_counter(plane, [0] * (len(plane.tail) // 2)), outer))


def panels_of(shown: Description) -> tuple[Panel, ...]:
    """Return the panels. A skeleton is drawn with a neighbour's name on each virtual edge."""
    if shown.skeleton is None:
        return shown.panels
    skeleton: NxGraph = nx.Graph(shown.skeleton.real)
    for (u, v), node in shown.skeleton.virtual:
        nx.add_path(skeleton, [u, (node,), v])
        skeleton.nodes[node,]["label"] = f"⟨{node}⟩"
    drawing = draw(skeleton)
    virtual = frozenset(edge for edge in drawing.edges if tuple in map(type, edge))
    return Inset(shown.skeleton.title, drawing, virtual), *shown.panels


def _by_id(drawing: Drawing) -> Drawing:
    """Return the drawing with its vertices called as the events' sentences call them."""
    ids = drawing.ids
    edges: dict[EdgeKey, tuple[Point, ...]] = {
        (ids[u], ids[v]): bends for (u, v), bends in drawing.edges.items()
    }
    return Drawing({ids[v]: point for v, point in drawing.pos.items()}, edges)


class Replay(History):
    """A run, with its scenes drawn as they are asked for."""

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._atlases: dict[str | None, Atlas] = {}

    def description(self, index: int, alone: bool = False) -> Description:
        """Return a step's marks and panels. Unless `alone`, add those from other steps."""
        catalogue()  # which imports all the pictures
        event = self.run[index]
        try:
            own, more = describe(event), Description() if alone else in_context(event, self, index)
            marks = tuple(mark for mark in more.marks + own.marks if mark.what not in _NOTHING)
            return Description(marks, panels_of(own) + more.panels)
        except UNFIT as error:  # A file can hold values of the right types that no run gives.
            raise FormatError(f"the values of step {index + 1} do not fit together") from error

    def backdrop(self, scene: str | None) -> Picture:
        """Return a scene without marks. `None` is the input graph."""
        atlas = self.atlas(scene)
        if scene is None:
            return Picture(atlas.drawing, "The graph")
        known = self.run.scenes[scene]
        return Picture(atlas.drawing, known.title, frozenset(atlas.keys(known.virtual)))

    def picture(self, index: int) -> Picture:
        """Return a step's scene, with its marks expanded to vertices and edges."""
        scene = self.run.steps[index].scene
        plain, atlas = self.backdrop(scene), self.atlas(scene)
        expanded = map(atlas.highlight, self.description(index).marks)
        highlights = tuple(sorted(expanded, key=lambda mark: _LAYERS.get(mark.style, 2)))
        return Picture(plain.drawing, plain.title, plain.virtual, highlights)

    def atlas(self, name: str | None) -> Atlas:
        """Return what expands marks on the scene with this name."""
        if name not in self._atlases:
            if name is None:
                self._atlases[name] = Atlas(_by_id(self.run.drawing))
            else:
                scene = self.run.scenes[name]
                self._atlases[name] = Atlas(scene_drawing(scene), scene.faces)
        return self._atlases[name]
