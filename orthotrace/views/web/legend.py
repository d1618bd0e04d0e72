"""What the marks of a picture mean, for those who see it and for those who do not."""

from collections.abc import Callable

from orthotrace.names import listing
from orthotrace.views.figure import Box, Figure, Line, Part
from orthotrace.views.picture import Highlight, Picture, shown_name
from orthotrace.views.svg import figure_svg
from orthotrace.views.web.markup import text

VIRTUAL = "virtual"
_STRETCH = ((4, 11), (36, 11))


def sample_svg(kind: str) -> str:
    """Return a sample of a mark, for a kind such as `red edges`, `focus vertices` or `virtual`."""
    pen, _, on = kind.partition(" ")
    parts: list[Part] = [Line(pen, _STRETCH)]
    if on == "edges":
        parts.append(Line("edge", _STRETCH))
    elif on == "vertices":
        parts = [Box(name, 20, 11, 11, 11, 5.5) for name in (pen, "vertex")]
    return figure_svg(Figure(40, 22, parts), kind).replace("\n", "")


def legend_html(picture: Picture, sample: Callable[[str], str] = sample_svg) -> str:
    """Return a line for each mark: its sample, its words and, for screen readers, its parts."""
    lines = [
        (f"{mark.style} {'edges' if mark.edges else 'vertices'}", _words(picture, mark))
        for mark in picture.legend
    ]
    lines += [(VIRTUAL, "flexible or virtual edge")] * bool(picture.virtual)
    items = (f'<li data-sample="{kind}">{sample(kind)}<span>{w}</span></li>' for kind, w in lines)
    return f'<ul class="ot-legend">{"".join(items)}</ul>'


def _words(picture: Picture, mark: Highlight) -> str:
    parts = [*mark.edges, *((v,) for v in mark.vertices)]
    names = ("–".join(shown_name(picture.drawing, v) for v in part) for part in parts)
    return f'{text(mark.legend)}<span class="ot-parts">: {text(listing(names))}</span>'
