"""Drawings as standalone SVG.

The files use presentation attributes only: no style sheet, script, id or outside font. So any
number of them can stand in one page, where the classes `edge`, `virtual`, `bend`, `vertex`,
`words` and those of `Style` let a style sheet recolour them.
"""

from html import escape
from itertools import groupby

from orthotrace.drawing import Drawing
from orthotrace.names import printable
from orthotrace.tracing.picture import Picture
from orthotrace.views.diagram_figure import diagram_figure
from orthotrace.views.figure import FONT_SIZE, INK, PENS, Box, Figure, Line, Part, Pen
from orthotrace.views.graph_figure import picture_figure
from orthotrace.views.picture import summary

FONTS = "Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif"
_NOT_XML = {0xFFFE: r"\ufffe", 0xFFFF: r"\uffff"}


def drawing_svg(drawing: Drawing, bend_marks: bool = True) -> str:
    """Return a drawing as an SVG document that is legible on light and dark pages."""
    return figure_svg(diagram_figure(drawing, _NOT_XML, bend_marks), summary(Picture(drawing)))


def picture_svg(picture: Picture) -> str:
    """Return a picture as an SVG document, with its title and legend if it has any."""
    return figure_svg(picture_figure(picture, _NOT_XML), summary(picture))


def figure_svg(figure: Figure, about: str) -> str:
    """Return a figure as an SVG document. `about` is what a screen reader says for it."""
    width, height = _number(figure.width), _number(figure.height)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img">',
        f"<title>{_text(about)}</title>",
    ]
    for pen, parts in groupby(figure.parts, key=lambda part: getattr(part, "pen", "words")):
        lines += [
            f'<g class="{pen}" {_look(figure.pens.get(pen) or PENS.get(pen))}>',
            *map(_element, parts),
            "</g>",
        ]
    return "\n".join([*lines, "</svg>", ""])


def _look(pen: Pen | None) -> str:
    if pen is None:
        return f'font-family="{FONTS}" font-size="{FONT_SIZE}" fill="{INK}" xml:space="preserve"'
    look = f'fill="{pen.fill or "none"}"'
    if pen.stroke:
        look += f' stroke="{pen.stroke}" stroke-width="{pen.width}"'
    if pen.dashes:
        look += f' stroke-dasharray="{" ".join(map(str, pen.dashes))}"'
    return look + ' stroke-linecap="round"' * pen.round_ends


def _element(part: Part) -> str:
    if isinstance(part, Line):
        points = " ".join(f"{_number(x)},{_number(y)}" for x, y in part.points)
        return f'<{"polygon" if part.closed else "polyline"} points="{points}"/>'
    if isinstance(part, Box):
        return (
            f'<rect x="{_number(part.x - part.width / 2)}" y="{_number(part.y - part.height / 2)}" '
            f'width="{_number(part.width)}" height="{_number(part.height)}" '
            f'rx="{_number(part.radius)}"/>'
        )
    look = ' text-anchor="middle"' * part.centred + ' font-weight="bold"' * part.bold
    look += ' fill="#ffffff"' * part.light
    baseline = part.y + 5  # Not every renderer knows dominant-baseline.
    return f'<text x="{_number(part.x)}" y="{_number(baseline)}"{look}>{_text(part.text)}</text>'


def _number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def _text(text: str) -> str:
    return escape(printable(text).translate(_NOT_XML), quote=False)
