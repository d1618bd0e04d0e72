"""A run as an element with `data-trace`.

The element is a list of steps, which reads as it is, and one picture for each scene. From these,
`static/stepper/stepper.js` makes the stepper. A step names its marks by their place in a table,
and a mark names its edges and vertices by their place in the scene's SVG. So a cycle is spelled
out once, however many steps show it.
"""

import json
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import TypeVar

from orthotrace.tracing import Result
from orthotrace.tracing.description import Style
from orthotrace.tracing.run import Run
from orthotrace.views.picture import Highlight, Picture
from orthotrace.views.replay import Replay
from orthotrace.views.web.legend import VIRTUAL, legend_html, sample_svg
from orthotrace.views.web.markup import graph_html, text
from orthotrace.views.web.panels import panels_html

Key = TypeVar("Key", bound=Hashable)
_SAMPLES = (VIRTUAL, *(f"{style} {on}" for style in Style for on in ("edges", "vertices")))


def stepper_html(
    run: Run,
    name: str = "step",
    indices: Iterable[int] | None = None,
    link: Callable[[Result], str] | None = None,
) -> str:
    """Return the stepper for a run.

    Args:
        run: What to show.
        name: Step 12 gets the id `name-12`, so each stepper of a page needs its own name.
        indices: The steps to show, counted from 0. By default, all.
        link: Gives the address of a result's page.
    """
    replay = Replay(run)
    shown = range(len(run)) if indices is None else list(indices)
    pictures = _Pictures(replay)
    top = min((run.steps[index].depth for index in shown), default=0)
    items = []
    for number, index in enumerate(shown, 1):
        step, picture = run.steps[index], replay.picture(index)
        scene, marks = pictures.enter(step.scene, picture.highlights)
        title = text(step.event.result.title)
        if link:
            title = f'<a href="{text(link(step.event.result))}">{title}</a>'
        items.append(
            f'<li id="{name}-{number}" style="--depth:{step.depth - top}" data-scene="{scene}" '
            f'data-marks="{" ".join(map(str, marks))}">'
            f'<p class="ot-result">{title}</p><p class="ot-says">{text(step.event.says())}</p>'
            f"{legend_html(picture, lambda _: '')}"
            f"{panels_html(replay.description(index).panels)}</li>\n"
        )
    if not items:
        pictures.enter(None, ())
    steps = f'<ol class="ot-steps">\n{"".join(items)}</ol>' if items else "<p>No steps.</p>"
    return (
        f'<div class="ot ot-trace" data-trace="{name}" data-search-exclude role="group" '
        f'aria-label="{text(run.title or "Trace")}">\n{pictures.html()}\n{steps}\n</div>'
    )


class _Pictures:
    """The scenes and the marks that the steps of one stepper use."""

    def __init__(self, replay: Replay) -> None:
        self._replay = replay
        self._scenes: dict[str | None, int] = {}
        self._places: dict[str | None, tuple[Mapping[Hashable, int], Mapping[Hashable, int]]] = {}
        self._marks: dict[tuple[str, tuple[int, ...], tuple[int, ...]], int] = {}

    def enter(self, scene: str | None, marks: Iterable[Highlight]) -> tuple[int, list[int]]:
        """Return the number of a step's scene, and those of its marks."""
        if scene not in self._places:
            drawing = self._replay.backdrop(scene).drawing
            self._places[scene] = _numbered(drawing.edges), _numbered(drawing.pos)
        edge, vertex = self._places[scene]
        spelled = (
            (
                mark.style,
                tuple(edge[e] for e in mark.edges),
                tuple(vertex[v] for v in mark.vertices),
            )
            for mark in marks
        )
        return _number(self._scenes, scene), [_number(self._marks, mark) for mark in spelled]

    def html(self) -> str:
        """Return the scenes, the table of marks, and a sample of each style."""
        scenes = "\n".join(_scene_html(self._replay.backdrop(scene)) for scene in self._scenes)
        marks = json.dumps(list(self._marks), separators=(",", ":"))
        samples = "".join(f'<span data-sample="{k}">{sample_svg(k)}</span>' for k in _SAMPLES)
        return (
            f'<div class="ot-scenes">{scenes}</div>\n'
            f'<script type="application/json" class="ot-marks">{marks}</script>\n'
            f'<template class="ot-samples">{samples}</template>'
        )


def _scene_html(picture: Picture) -> str:
    title = f'<p class="ot-title">{text(picture.title)}</p>'
    return f'<div class="ot-scene">{title}{graph_html(picture)}</div>'


def _numbered(keys: Iterable[Hashable]) -> dict[Hashable, int]:
    return {key: place for place, key in enumerate(keys)}


def _number(known: dict[Key, int], key: Key) -> int:
    return known.setdefault(key, len(known))
