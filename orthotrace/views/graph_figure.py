"""A picture as a figure.

A name stands inside its vertex, and each column of the grid is as wide as its widest name. So
names collide with nothing. A plain picture has no columns, and is stretched for long names.
"""

import math
from collections.abc import Hashable, Iterator

from orthotrace.geometry import Point
from orthotrace.layout.plain import CLEARANCE
from orthotrace.names import printable
from orthotrace.tracing.picture import EdgeKey, Guide, Picture, Style
from orthotrace.views.figure import (
    LINE,
    Box,
    Figure,
    Line,
    Part,
    Words,
    on_card,
    paragraph,
    stacked,
    strokes,
    text_width,
    words,
)
from orthotrace.views.picture import KEY, grid_lines, key_of, shown_name, widest
from orthotrace.views.tags import Pixel, Room

UNIT = 52
"""The length of one step on the grid."""
PLAIN_UNIT = 42
"""In a plain picture, the least room between a vertex and an edge."""
VERTEX = 28
BEND = 9
MARGIN = 22


class Layout:
    """Where a picture's points go, and how wide its vertices are.

    Attributes:
        names: The text in each vertex.
        widths: The width of each vertex.
        x: The pixel of each x value in use.
        y: The pixel of each y value in use.
    """

    def __init__(self, picture: Picture, spelled: dict[int, str] | None = None) -> None:
        drawing = picture.drawing
        self.names = {
            v: picture.shrunk.get(v) or shown_name(drawing, v).translate(spelled or {})
            for v in drawing.pos
        }
        self.widths = {
            v: max(VERTEX, 2 * math.ceil(text_width(name) / 2) + 10)
            for v, name in self.names.items()
        }
        tags = [text_width(guide.text) / 2 + 6 for guide in picture.guides if guide.kind == "tag"]
        columns, rows = grid_lines(drawing, 0), grid_lines(drawing, 1)
        margin = max([MARGIN, *tags])
        unit = max([UNIT, *(round(2 * half) + VERTEX + 4 for half in tags)])
        self.x: dict[int, float] = {}
        if picture.plain:
            most = max((self.widths[v] for v in picture.vertices), default=VERTEX)
            margin, down = max(margin, most / 2 + 8), PLAIN_UNIT / CLEARANCE
            down *= 1.3 if tags and not picture.hidden and not drawing.bends else 1  # room for tags
            across = down + (max(most, unit - UNIT) - VERTEX) / CLEARANCE * 0.7
            self.x = {x: margin + (x - columns[0]) * across for x in columns}
            right = max(self.x.values(), default=0) + VERTEX // 2
        else:
            room, down = widest(drawing, self.widths.values()), UNIT
            right = margin - VERTEX // 2
            for i, x in enumerate(columns):
                gap = (x - columns[i - 1]) * unit - VERTEX if i else 0
                half = room.get(x, VERTEX) // 2
                self.x[x] = right + gap + half
                right = self.x[x] + half
        aside = 16 * any(guide.kind == "constraint" for guide in picture.guides)  # for their tags
        self.y = {y: MARGIN + aside + (rows[-1] - y) * down for y in rows}
        self.width = right + margin - VERTEX // 2 + aside
        self.height = max(self.y.values(), default=0) + MARGIN

    def at(self, point: Point) -> Pixel:
        """Return the pixel of a point of the drawing."""
        return self.x[point[0]], self.y[point[1]]


def graph_figure(picture: Picture, spelled: dict[int, str] | None = None) -> Figure:
    """Return a picture without its title and legend.

    Args:
        picture: What to show.
        spelled: What to write in names for the characters that the output cannot show.
    """
    layout = Layout(picture, spelled)
    return Figure(layout.width, layout.height, list(_graph_parts(picture, layout)))


def _graph_parts(picture: Picture, layout: Layout) -> Iterator[Part]:
    """Yield the parts from the bottom up. The web page relies on the order of each kind."""
    drawing = picture.drawing

    def route(edge: EdgeKey) -> tuple[Pixel, ...]:
        return tuple(map(layout.at, drawing.route(*edge)))

    def disc(pen: str, vertex: Hashable, more: int = 0) -> Box:
        width, height = layout.widths[vertex] + more, VERTEX + more
        return Box(
            pen, *layout.at(drawing.pos[vertex]), width, height, 3 if pen == "point" else height / 2
        )

    yield from (p for g in picture.guides if g.kind == "face" for p in _guide(g, layout))
    edges, vertices = picture.edge_styles, picture.vertex_styles
    for style in dict.fromkeys(mark.style for mark in picture.highlights):
        for pen in strokes(style):
            yield from (Line(pen, route(edge)) for edge in edges if edges[edge] is style)
            yield from (disc(pen, vertex, 2) for vertex in vertices if vertices[vertex] is style)
    yield from (
        p for g in picture.guides if g.kind not in ("face", "tag") for p in _guide(g, layout)
    )
    for edge in picture.edges:
        yield Line("virtual" if edge in picture.virtual else "edge", route(edge))
    for point, free in (bend for edge in picture.edges for bend in picture.bends(edge)):
        yield Box("free" if free else "bend", *layout.at(point), BEND, BEND)
    named = [*picture.vertices, *{name: vertex for vertex, name in picture.shrunk.items()}.values()]
    yield from (disc("point" if vertex in picture.shrunk else "vertex", vertex) for vertex in named)
    yield from (Words(layout.names[v], *layout.at(drawing.pos[v]), centred=True) for v in named)
    if tagged := [guide for guide in picture.guides if guide.text]:
        boxes = [disc("vertex", vertex) for vertex in named]
        boxes += (
            Box("bend", *layout.at(p), BEND, BEND)
            for e in picture.edges
            for p, _ in picture.bends(e)
        )
        lines = [
            *map(route, picture.edges),
            *(tuple(map(layout.at, g.points)) for g in tagged if g.kind == "part"),
        ]
        room = Room(layout.width, layout.height, boxes, lines)
        for guide in tagged:
            tag = room.tag(guide.text, [layout.at(point) for point in guide.points])
            yield from (tag, Words(printable(guide.text), tag.x, tag.y, centred=True))


def _guide(guide: Guide, layout: Layout) -> Iterator[Part]:
    points = tuple(map(layout.at, guide.points))
    (x0, y0), (x1, y1) = points[0], points[-1]
    if guide.kind == "face":
        yield Box("face", (x0 + x1) / 2, (y0 + y1) / 2, abs(x1 - x0) - 12, abs(y1 - y0) - 12, 3)
    elif guide.kind == "constraint":  # an arrow
        way = complex(x1 - x0, y1 - y0) / math.dist((x0, y0), (x1, y1))
        start, end = complex(x0, y0), complex(x1, y1) - way * VERTEX / 2
        arrow = (start, end, end - way * (8 + 6j), end, end - way * (8 - 6j))
        yield Line("constraint", tuple((point.real, point.imag) for point in arrow))
    else:
        yield Line(guide.kind, points)


def sample(kind: str) -> Figure:
    """Return a sample for a legend: of an entry of `KEY`, or of such a mark as `red edges`."""
    pen, _, on = kind.partition(" ")
    stretch, parts = ((5, LINE / 2), (43, LINE / 2)), list[Part]()
    if on == "edges":
        parts += (Line(name, stretch) for name in (*strokes(Style(pen)), "edge"))
    elif on == "vertices":
        parts += (Box(name, 24, LINE / 2, 11, 11, 5.5) for name in (*strokes(Style(pen)), "vertex"))
    elif pen in ("bend", "free"):
        parts.append(Box(pen, 24, LINE / 2, BEND, BEND))
    elif pen in ("point", "face"):
        parts.append(Box(pen, 24, LINE / 2, 20, 16, 3))
    else:
        parts.append(Line(pen, stretch))
    return Figure(48, LINE, parts)


def legend_entries(picture: Picture) -> list[tuple[str, str]]:
    """Return the kind of each `sample` that a picture needs, with its words."""
    marks = [(f"{h.style} {'edges' if h.edges else 'vertices'}", h.legend) for h in picture.legend]
    return marks + [(kind, KEY[kind]) for kind in key_of(picture)]


def legend_figure(picture: Picture) -> Figure:
    """Return the samples with their words, and the picture's note."""
    rows = []
    for kind, text in legend_entries(picture):
        rows.append(sample(kind))
        rows[-1].place(words(text), 56, 0)
    return stacked([*rows, paragraph(picture.note, 50)], gap=2)


def picture_figure(picture: Picture, spelled: dict[int, str] | None = None) -> Figure:
    """Return a picture with its title and legend, if it has any."""
    graph = graph_figure(picture, spelled)
    title, legend = words(picture.title, bold=True), legend_figure(picture)
    return on_card(stacked([title, graph, legend], 6)) if title.parts or legend.parts else graph
