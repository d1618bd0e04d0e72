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

from bisect import bisect_right
from collections.abc import Callable, Hashable
from functools import singledispatch
from typing import TypeVar, cast

from orthotrace.drawing import Drawing, Point
from orthotrace.errors import FormatError
from orthotrace.tracing import Event, Scene
from orthotrace.tracing.files import UNFIT
from orthotrace.tracing.files_header import placed
from orthotrace.tracing.run import Run
from orthotrace.views.description import Description, Style, describe, load_describers
from orthotrace.views.marks import Atlas
from orthotrace.views.picture import EdgeKey, Picture

Kind = TypeVar("Kind", bound=Event)
Value = TypeVar("Value")

_LAYERS = {Style.OTHER: 0, Style.FOCUS: 1}
"""Where marks overlap, the colours cover the focus, and the focus covers the other marks."""


def scene_drawing(scene: Scene) -> Drawing:
    """Return a scene at its own points, or else as our algorithm draws it."""
    if scene.faces and not scene.points:
        from orthotrace.construction.fixed_embedding import draw_scene

        return draw_scene(scene)
    return placed(scene)


def _by_id(drawing: Drawing) -> Drawing:
    """Return the drawing with its vertices called as the events' sentences call them."""
    ids = drawing.ids
    edges: dict[EdgeKey, tuple[Point, ...]] = {
        (ids[u], ids[v]): bends for (u, v), bends in drawing.edges.items()
    }
    return Drawing({ids[v]: point for v, point in drawing.pos.items()}, edges)


class Replay:
    """A run, with its scenes drawn and its steps indexed as they are asked for.

    An `index` counts steps from 0.
    """

    def __init__(self, run: Run) -> None:
        self.run = run
        self._atlases: dict[str | None, Atlas] = {}
        self._indices: dict[type[Event], list[int]] = {}
        for index, step in enumerate(run.steps):
            self._indices.setdefault(type(step.event), []).append(index)
        self._kept: dict[Hashable, object] = {}

    def description(self, index: int, alone: bool = False) -> Description:
        """Return a step's marks and panels. Unless `alone`, add those from other steps."""
        load_describers()
        event = self.run[index]
        try:
            own, more = describe(event), Description() if alone else in_context(event, self, index)
        except UNFIT as error:  # A file can hold values of the right types that no run gives.
            raise FormatError(f"the values of step {index + 1} do not fit together") from error
        return Description(more.marks + own.marks, own.panels + more.panels)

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

    def events(self, kind: type[Kind]) -> list[tuple[int, Kind]]:
        """Return the events of a kind, each with its index."""
        indices = self._indices.get(kind, [])
        return [(i, cast(Kind, self.run[i])) for i in indices]

    def last(self, kind: type[Kind], index: int) -> Kind | None:
        """Return the last event of a kind up to this step, if there is one."""
        indices = self._indices.get(kind, [])
        position = bisect_right(indices, index)
        return cast(Kind, self.run[indices[position - 1]]) if position else None

    def once(self, build: Callable[["Replay"], Value]) -> Value:
        """Return `build(self)`, which is computed only the first time."""
        if build not in self._kept:
            self._kept[build] = build(self)
        return cast(Value, self._kept[build])

    def atlas(self, name: str | None) -> Atlas:
        """Return what expands marks on the scene with this name."""
        if name not in self._atlases:
            if name is None:
                self._atlases[name] = Atlas(_by_id(self.run.drawing))
            else:
                scene = self.run.scenes[name]
                self._atlases[name] = Atlas(scene_drawing(scene), scene.faces)
        return self._atlases[name]


@singledispatch
def in_context(event: Event, replay: Replay, index: int) -> Description:
    """Return what other steps add to an event's description. Most kinds register nothing.

    A filtered run may lack those steps. Then nothing is added.
    """
    return Description()
