"""One step of a run, or one event alone, as SVG or TikZ: its sentence, picture and panels."""

from collections.abc import Iterable

from orthotrace.names import printable
from orthotrace.tracing import Event
from orthotrace.tracing.description import Panel, describe
from orthotrace.tracing.run import Run
from orthotrace.views.figure import Figure, on_card, paragraph, stacked, words
from orthotrace.views.graph_figure import graph_figure, legend_figure
from orthotrace.views.panel_figures import panel_figure
from orthotrace.views.replay import Replay
from orthotrace.views.svg import figure_svg
from orthotrace.views.tikz import figure_tikz, spelled_out


def step_svg(run: Run | Replay, index: int) -> str:
    """Return a step, counted from 0, as an SVG document. For many steps, pass one `Replay`."""
    replay = run if isinstance(run, Replay) else Replay(run)
    return figure_svg(_step_figure(replay, index), replay.run[index].says())


def step_tikz(run: Run | Replay, index: int) -> str:
    """Return a step, counted from 0, as a TikZ picture."""
    replay = run if isinstance(run, Replay) else Replay(run)
    spelled = spelled_out(replay.picture(index).drawing)
    return figure_tikz(_step_figure(replay, index, spelled))


def event_svg(event: Event) -> str:
    """Return an event's sentence and panels as an SVG document. Only a run knows its graph."""
    body = _panels(describe(event).panels)
    return figure_svg(_card(event.result.heading, event, body), event.says())


def _step_figure(replay: Replay, index: int, spelled: dict[int, str] | None = None) -> Figure:
    step, picture = replay.run.steps[index], replay.picture(index)
    title = words(picture.title, bold=True)
    body = stacked([title, graph_figure(picture, spelled), legend_figure(picture)], 6)
    if panels := replay.description(index).panels:
        body.place(_panels(panels), body.width + 28, 0)
    return _card(f"Step {step.number}. {step.event.result.heading}", step.event, body)


def _panels(panels: Iterable[Panel]) -> Figure:
    return stacked(map(panel_figure, panels), 14)


def _card(heading: str, event: Event, body: Figure) -> Figure:
    columns = min(max(int(body.width / 9), 60), 100)
    top = stacked([words(heading, bold=True), paragraph(printable(event.says()), columns)])
    return on_card(stacked([top, body], 14), 16)
