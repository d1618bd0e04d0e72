"""Drawings in characters.

A name stands in the place of its vertex, and each column of the grid is as wide as its widest
name. Only the part that is looked at gets painted, so a large drawing scrolls at no cost.

    >>> triangle = Drawing(
    ...     {"a": (0, 0), "b": (1, 0), "c": (1, 1)},
    ...     {("a", "b"): (), ("b", "c"): (), ("a", "c"): ((0, 1),)},
    ... )
    >>> print(drawing_text(triangle), end="")
    ◆───c
    │   │
    a───b
    3 vertices, 3 edges, 1 bend (◆), width 1, height 1
"""

from collections.abc import Iterator
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

from rich.cells import cell_len

from orthotrace.drawing import Drawing
from orthotrace.geometry import Point
from orthotrace.names import printable
from orthotrace.views.alphabet import ASCII, BRACKETS, UNICODE, in_ascii
from orthotrace.views.picture import (
    EdgeKey,
    Highlight,
    Picture,
    grid_lines,
    shown_name,
    totals,
    widest,
)

MOST_CELLS = 20_000_000
"""The largest picture that is printed whole."""


class Ink(NamedTuple):
    """Characters of one look: a `Style`, `edge`, `virtual`, `bend`, `vertex`, or none."""

    text: str
    look: str = ""


class Window(NamedTuple):
    """A rectangle of character cells."""

    left: int
    top: int
    width: int
    height: int


class TextLayout:
    """The cell of each point of a drawing. It does not depend on what is highlighted.

    Args:
        drawing: What to lay out.
        ascii_only: Use no character outside ASCII.
        gap: The cells between two columns. Brackets around marked vertices need 3.
        margin: The cells to the left and the right. Brackets need 1.
        pitch: The rows from one line of the grid to the next.
    """

    def __init__(
        self,
        drawing: Drawing,
        ascii_only: bool = False,
        gap: int = 3,
        margin: int = 1,
        pitch: int = 2,
    ) -> None:
        self.drawing, self.ascii_only = drawing, ascii_only
        self.alphabet = ASCII if ascii_only else UNICODE
        self.names = {v: self._plain(shown_name(drawing, v)) for v in drawing.pos}
        room = widest(drawing, map(cell_len, self.names.values()))
        self.column: dict[int, int] = {}
        left = margin
        for x in grid_lines(drawing, 0):
            self.column[x] = left + (room.get(x, 1) - 1) // 2
            left += room.get(x, 1) + gap
        self.width = max(left - gap + margin, 0)
        self.row = {y: pitch * i for i, y in enumerate(reversed(grid_lines(drawing, 1)))}
        self.height = max(self.row.values(), default=-1) + 1

    def cell(self, point: Point) -> tuple[int, int]:
        """Return the column and the row of a point of the drawing."""
        return self.column[point[0]], self.row[point[1]]

    def follow(self, picture: Picture, window: Window) -> Window:
        """Return the window, moved only if that shows more of the highlights."""
        marks = [cells for mark in picture.highlights if (cells := self._corners(mark))]
        if not marks:
            return window
        # All the marks if they fit, or else the last one. Of a larger one, any part will do.
        for cells in ([cell for mark in marks for cell in mark], marks[-1]):
            columns, rows = zip(*cells, strict=True)
            across, down = max(columns) - min(columns), max(rows) - min(rows)
            if min(across + 5, self.width) <= window.width and down < window.height:
                break
        else:
            x, y = window.left + window.width // 2, window.top + window.height // 2
            column, row = min(cells, key=lambda cell: abs(cell[0] - x) + 2 * abs(cell[1] - y))
            columns, rows = (column,), (row,)
        left = _slide(window.left, window.width, min(columns) - 2, max(columns) + 2, self.width)
        top = _slide(window.top, window.height, min(rows), max(rows), self.height)
        return window._replace(left=left, top=top)

    def _corners(self, mark: Highlight) -> list[tuple[int, int]]:
        points = [self.drawing.pos[vertex] for vertex in mark.vertices]
        points += [point for edge in mark.edges for point in self.drawing.route(*edge)]
        return list(map(self.cell, points))

    def paint(self, picture: Picture, window: Window | None = None) -> list[list[Ink]]:
        """Return the rows of a window on the picture, or of all of it."""
        whole = Window(0, 0, self.width, self.height)
        canvas = _Canvas(window or whole, cut="." if self.ascii_only else "…")
        styles = picture.edge_styles
        left, top, width, height = canvas.window
        for edge, (x0, y0, x1, y1) in self._boxes.items():
            if x1 < left or x0 >= left + width or y1 < top or y0 >= top + height:
                continue
            style, virtual = styles.get(edge), edge in picture.virtual
            look = style or ("virtual" if virtual else "edge")
            for column, row, down, position in self._cells(edge, canvas.window):
                canvas.put(column, row, self.alphabet.stroke(style, virtual, down, position), look)
            for point in self.drawing.edges[edge]:
                canvas.put(*self.cell(point), self.alphabet.bend, "bend")
        marked = picture.vertex_styles
        for vertex, point in self.drawing.pos.items():
            if not top <= self.row[point[1]] < top + height:
                continue
            name, (column, row) = self.names[vertex], self.cell(point)
            if vertex in marked:
                name = name.join(BRACKETS[marked[vertex]])
            canvas.put(column - (cell_len(name) - 1) // 2, row, name, marked.get(vertex, "vertex"))
        return [canvas.line(row) for row in range(canvas.window.height)]

    def legend(self, picture: Picture) -> list[tuple[Ink, str]]:
        """Return a sample of each highlight, and of a virtual edge, with its words."""
        entries = []
        for mark in picture.legend:
            line, brackets = self.alphabet.lines[mark.style][0] * 3, " ".join(BRACKETS[mark.style])
            sample = Ink(line if mark.edges else brackets, mark.style)
            entries.append((sample, self._plain(printable(mark.legend))))
        if picture.virtual:
            dashes = Ink(self.alphabet.dashed[None][0] * 3, "virtual")
            entries.append((dashes, "flexible or virtual edge"))
        return entries

    @cached_property
    def _boxes(self) -> dict[EdgeKey, tuple[int, int, int, int]]:
        """The first and the last column and row of each edge."""
        boxes = {}
        for edge in self.drawing.edges:
            columns, rows = zip(*map(self.cell, self.drawing.route(*edge)), strict=True)
            boxes[edge] = min(columns), min(rows), max(columns), max(rows)
        return boxes

    def _plain(self, text: str) -> str:
        return in_ascii(text) if self.ascii_only else text

    def _cells(self, edge: EdgeKey, window: Window) -> Iterator[tuple[int, int, bool, int]]:
        """Yield the edge's cells in the window: column, row, direction and position along it."""
        left, top, width, height = window
        for ends in pairwise(map(self.cell, self.drawing.route(*edge))):
            (x0, y0), (x1, y1) = sorted(ends)
            if x0 == x1 and left <= x0 < left + width:
                for row in range(max(y0 + 1, top), min(y1, top + height)):
                    yield x0, row, True, row - y0 - 1
            elif y0 == y1 and top <= y0 < top + height:
                for column in range(max(x0 + 1, left), min(x1, left + width)):
                    yield column, y0, False, column - x0 - 1


def _slide(start: int, size: int, first: int, last: int, whole: int) -> int:
    """Return where a window starts along one axis: where it was, or centred on what it missed."""
    if not (start <= max(first, 0) and min(last, whole - 1) < start + size):
        start = (first + last + 1 - size) // 2
    return max(min(start, whole - size), 0)


class _Canvas:
    """The cells of a window. A name fills its first cell, and leaves its other cells empty."""

    def __init__(self, window: Window, cut: str) -> None:
        self.window, self.cut = window, cut
        self.rows: list[dict[int, tuple[str, str]]] = [{} for _ in range(window.height)]

    def put(self, column: int, row: int, text: str, look: str) -> None:
        left, top, width, height = self.window
        if not top <= row < top + height:
            return
        cells, start, size = self.rows[row - top], column - left, cell_len(text)
        whole = start >= 0 and start + size <= width
        for i in range(max(start, 0), min(start + size, width)):
            if whole:
                cells[i] = (text if i == start else "", look)
            else:  # Without the dots, a part of a name could pass for another name.
                legible = 0 < i < width - 1 and text.isascii()
                cells[i] = (text[i - start] if legible else self.cut, look)

    def line(self, row: int) -> list[Ink]:
        inks, end = [], 0
        for column, (text, look) in sorted(self.rows[row].items()):
            inks += [Ink(" " * (column - end))] * (column > end) + [Ink(text, look)]
            end = column + 1
        runs = groupby(inks, key=lambda ink: ink.look)
        return [Ink("".join(ink.text for ink in run), look) for look, run in runs]


def drawing_text(drawing: Drawing, ascii_only: bool = False) -> str:
    """Return a drawing in box-drawing characters, and a line with the totals."""
    layout = TextLayout(drawing, ascii_only, margin=0)
    if layout.width > 80:
        layout = TextLayout(drawing, ascii_only, gap=2, margin=0)
    key = f" ({layout.alphabet.bend})" if drawing.bends else ""
    summary = f"{totals(drawing)}{key}, width {drawing.width}, height {drawing.height}"
    return "\n".join([*_lines(layout, Picture(drawing)), summary, ""])


def picture_text(picture: Picture, ascii_only: bool = False) -> str:
    """Return a picture in box-drawing characters, with its title and legend."""
    layout = TextLayout(picture.drawing, ascii_only)
    title = in_ascii(printable(picture.title)) if ascii_only else printable(picture.title)
    legend = [f"{sample.text} {words}" for sample, words in layout.legend(picture)]
    return "\n".join([*[title] * bool(title), *_lines(layout, picture), *legend, ""])


def _lines(layout: TextLayout, picture: Picture) -> list[str]:
    if layout.width * layout.height > MOST_CELLS:
        size = f"{layout.width:,} columns and {layout.height:,} lines"
        return [f"As text, this drawing would take {size}. Write it as SVG or JSON instead."]
    return ["".join(ink.text for ink in line) for line in layout.paint(picture)]
