"""Pictures as lines, boxes and words, which `svg` and `tikz` write out.

Lengths are in pixels, and y grows downwards. A name stands inside its vertex, and each column of
the grid is as wide as its widest name. So names collide with nothing.
"""

import math
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from orthotrace.drawing import Drawing
from orthotrace.names import printable
from orthotrace.tracing.description import Style
from orthotrace.views.picture import Picture, grid_lines, shown_name, widest

FONT_SIZE = 14
UNIT = 52
"""The length of one step on the grid."""
VERTEX = 28
BEND = 9
MARGIN = 22
LINE = 22
"""The height of a line of words."""
INK = "#1b2430"


@dataclass(frozen=True)
class Pen:
    """How a line or a box looks. A colour is `#rrggbb`, or empty for none."""

    stroke: str = ""
    width: float = 0
    fill: str = ""
    dashes: tuple[float, ...] = ()
    round_ends: bool = False


# Whatever lies directly on the page has a middle tone, which shows on both white and black.
PENS = {
    "edge": Pen("#738296", 2),
    "virtual": Pen("#738296", 2, dashes=(4, 4)),
    "bend": Pen("#ffffff", 1, fill="#d6336c"),
    "vertex": Pen("#4a6b94", 1.5, fill="#eef4fb"),
    "card": Pen("#d0d7e0", 1, fill="#ffffff"),
    "rule": Pen("#aab4c0", 1),
    "lit": Pen(fill="#d6e9ff"),
    Style.FOCUS: Pen("#4dabf7", 9),
    Style.OTHER: Pen("#b083f0", 11, dashes=(2, 2)),
    Style.RED: Pen("#f0524f", 9, dashes=(9, 4)),
    Style.GREEN: Pen("#37b24d", 9, dashes=(9, 2, 2, 2)),
    Style.ORANGE: Pen("#f59f00", 9, dashes=(0, 11), round_ends=True),
}


class Line(NamedTuple):
    """A polyline."""

    pen: str
    points: tuple[tuple[float, float], ...]


class Box(NamedTuple):
    """A rectangle with round corners, given by its centre."""

    pen: str
    x: float
    y: float
    width: float
    height: float
    radius: float = 0


class Words(NamedTuple):
    """A line of printable text. `y` is its middle, and `x` its start or else its centre."""

    text: str
    x: float
    y: float
    centred: bool = False
    bold: bool = False


Part = Line | Box | Words


@dataclass
class Figure:
    """Parts in a rectangle whose top left corner is (0, 0). Later parts cover earlier ones."""

    width: float = 0
    height: float = 0
    parts: list[Part] = field(default_factory=list)

    def place(self, other: "Figure", x: float, y: float) -> None:
        """Add another figure with its corner at (x, y), and grow to hold it."""
        for part in other.parts:
            if isinstance(part, Line):
                self.parts.append(Line(part.pen, tuple((a + x, b + y) for a, b in part.points)))
            else:
                self.parts.append(part._replace(x=part.x + x, y=part.y + y))
        self.width = max(self.width, x + other.width)
        self.height = max(self.height, y + other.height)


def stacked(figures: Iterable[Figure], gap: float = 0) -> Figure:
    """Return the figures one below the other."""
    whole = Figure()
    for figure in figures:
        if figure.parts:
            whole.place(figure, 0, whole.height + gap * bool(whole.parts))
    return whole


def on_card(figure: Figure, padding: float = 12) -> Figure:
    """Return the figure on a white card, so that its words can be read on any page."""
    width, height = figure.width + 2 * padding, figure.height + 2 * padding
    card = Figure(width, height, [Box("card", width / 2, height / 2, width - 1, height - 1, 8)])
    card.place(figure, padding, padding)
    return card


@cache
def _ems(character: str) -> float:
    """Return an upper bound on a character's width in the common sans-serif fonts."""
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return 0
    base = unicodedata.normalize("NFD", character)[0]
    if base in " .,:;'!|ijlI()[]frt-/\\":
        return 0.42
    if base in "mwMW@%":
        return 1
    if base.isascii():
        return 0.64 if base.islower() or base.isdigit() else 0.84
    if base in "–⟨⟩" or "α" <= base <= "ω":
        return 0.72
    return 1.25 if unicodedata.east_asian_width(character) in "WF" else 1.1


def text_width(text: str) -> float:
    """Return the room that a line of text needs."""
    return FONT_SIZE * sum(map(_ems, text))


def words(text: str, bold: bool = False) -> Figure:
    """Return one line of text as a figure."""
    text = printable(text)
    parts: list[Part] = [Words(text, 0, LINE / 2, bold=bold)] if text else []
    return Figure(text_width(text) * (1.12 if bold else 1), LINE, parts)


class Layout:
    """Where a drawing's grid lines go, and how wide its vertices are.

    Attributes:
        names: The text in each vertex.
        widths: The width of each vertex.
        x: The pixel of each x value in use.
        y: The pixel of each y value in use.
    """

    def __init__(self, drawing: Drawing, spelled: dict[int, str] | None = None) -> None:
        self.names = {v: shown_name(drawing, v).translate(spelled or {}) for v in drawing.pos}
        self.widths = {
            v: max(VERTEX, 2 * math.ceil(text_width(name) / 2) + 10)
            for v, name in self.names.items()
        }
        room = widest(drawing, self.widths.values())
        self.x: dict[int, int] = {}
        columns = grid_lines(drawing, 0)
        right = MARGIN - VERTEX // 2
        for i, x in enumerate(columns):
            gap = (x - columns[i - 1]) * UNIT - VERTEX if i else 0
            half = room.get(x, VERTEX) // 2
            self.x[x] = right + gap + half
            right = self.x[x] + half
        rows = grid_lines(drawing, 1)
        self.y = {y: MARGIN + (rows[-1] - y) * UNIT for y in rows}
        self.width = right + MARGIN - VERTEX // 2
        self.height = max(self.y.values(), default=0) + MARGIN


def graph_figure(picture: Picture, spelled: dict[int, str] | None = None) -> Figure:
    """Return a picture without its title and legend.

    Args:
        picture: What to show.
        spelled: What to write in names for the characters that the output cannot show.
    """
    layout = Layout(picture.drawing, spelled)
    return Figure(layout.width, layout.height, list(_graph_parts(picture, layout)))


def _graph_parts(picture: Picture, layout: Layout) -> Iterator[Part]:
    drawing, xs, ys = picture.drawing, layout.x, layout.y
    for edge, style in picture.edge_styles.items():
        yield Line(style, tuple((xs[x], ys[y]) for x, y in drawing.route(*edge)))
    for vertex, style in picture.vertex_styles.items():
        x, y = drawing.pos[vertex]
        yield Box(style, xs[x], ys[y], layout.widths[vertex] + 2, VERTEX + 2, VERTEX / 2 + 1)
    for edge in drawing.edges:
        pen = "virtual" if edge in picture.virtual else "edge"
        yield Line(pen, tuple((xs[x], ys[y]) for x, y in drawing.route(*edge)))
    for bends in drawing.edges.values():
        for x, y in bends:
            yield Box("bend", xs[x], ys[y], BEND, BEND)
    for vertex, (x, y) in drawing.pos.items():
        yield Box("vertex", xs[x], ys[y], layout.widths[vertex], VERTEX, VERTEX / 2)
    for vertex, (x, y) in drawing.pos.items():
        yield Words(layout.names[vertex], xs[x], ys[y], centred=True)


def legend_figure(picture: Picture) -> Figure:
    """Return a sample of each highlight, and of a virtual edge, with its words."""
    stretch = ((4, LINE / 2), (40, LINE / 2))
    samples: list[tuple[list[Part], str]] = []
    for highlight in picture.legend:
        sample: list[Part] = [Line(highlight.style, stretch), Line("edge", stretch)]
        if not highlight.edges:
            sample = [Box(pen, 22, LINE / 2, 12, 12, 6) for pen in (highlight.style, "vertex")]
        samples.append((sample, highlight.legend))
    if picture.virtual:
        samples.append(([Line("virtual", stretch)], "flexible or virtual edge"))
    rows = [Figure(parts=sample) for sample, _ in samples]
    for row, (_, text) in zip(rows, samples, strict=True):
        row.place(words(text), 52, 0)
    return stacked(rows, gap=2)


def picture_figure(picture: Picture, spelled: dict[int, str] | None = None) -> Figure:
    """Return a picture with its title and legend, if it has any."""
    graph = graph_figure(picture, spelled)
    title, legend = words(picture.title, bold=True), legend_figure(picture)
    return on_card(stacked([title, graph, legend], 6)) if title.parts or legend.parts else graph
