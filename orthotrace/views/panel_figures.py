"""The panels of a description as figures, for SVG and TikZ."""

import textwrap
from itertools import accumulate, zip_longest

from orthotrace.tracing.description import Inset, Note, Panel, Sketch, Sketches, Table, Tree
from orthotrace.tracing.trees import guides
from orthotrace.views.figure import LINE, Box, Figure, Line, graph_figure, stacked, words
from orthotrace.views.picture import Picture

INDENT = 18
SKETCH_UNIT = 16
PADDING = 8


def paragraph(text: str, columns: int = 80, bold: bool = False) -> Figure:
    """Return text broken into lines."""
    return stacked(words(line, bold) for line in textwrap.wrap(text, columns))


def panel_figure(panel: Panel) -> Figure:
    """Return a panel with its title."""
    match panel:
        case Table():
            body = _table(panel)
        case Tree():
            body = _tree(panel)
        case Sketches():
            body = Figure()
            for sketch in panel.sketches:
                body.place(sketch_figure(sketch), body.width + PADDING * bool(body.parts), 0)
        case Inset():
            body = graph_figure(Picture(panel.drawing, virtual=panel.virtual))
        case Note():
            body = stacked(paragraph(line, 60) for line in panel.lines)
    return stacked([paragraph(panel.title, 60, bold=True), body], 2)


def _lit(figure: Figure, left: float, top: float, width: float, height: float) -> None:
    figure.parts.insert(0, Box("lit", left + width / 2, top + height / 2, width, height, 4))


def _table(table: Table) -> Figure:
    header = [table.columns] * any(table.columns)
    lit = {i + len(header) for i in table.lit}
    rows = [
        [paragraph(cell, 40, bold=i in lit) for cell in row]
        for i, row in enumerate([*header, *table.rows])
    ]
    columns = zip_longest(*rows, fillvalue=Figure())
    lefts = [0, *accumulate(max(c.width for c in cells) + 2 * PADDING for cells in columns)]
    figure = Figure(lefts[-1])
    for i, row in enumerate(rows):
        top = figure.height
        for k, cell in enumerate(row):
            flush_right = lefts[k + 1] - PADDING - cell.width
            figure.place(cell, flush_right if table.holds_numbers(k) else lefts[k] + PADDING, top)
        if i in lit:
            _lit(figure, 0, top, figure.width, figure.height - top)
        if i < len(header):
            figure.parts.append(Line("rule", ((0, figure.height), (figure.width, figure.height))))
            figure.height += 2
    return figure


def _tree(tree: Tree) -> Figure:
    figure = Figure()
    for later, branch in guides(tree):
        top, left = figure.height, branch.depth * INDENT
        text = paragraph(branch.text, 60, bold=branch.lit or branch.current)
        figure.place(text, left + 4, top)
        for level, continues in enumerate(later):
            x, middle = (level + 0.5) * INDENT, top + LINE / 2
            if continues:
                figure.parts.append(Line("rule", ((x, top), (x, figure.height))))
            if level == branch.depth - 1:
                figure.parts.append(Line("rule", ((x, top), (x, middle), (left, middle))))
        if branch.current:
            _lit(figure, left, top, text.width + 8, text.height)
    figure.width += 4
    return figure


def sketch_figure(sketch: Sketch) -> Figure:
    """Return a sketch below its caption."""
    xs, ys = zip(*(point for line in sketch.lines for point in line), strict=True)

    def pixel(point: tuple[int, int]) -> tuple[float, float]:
        x, y = point[0] - min(xs), max(ys) - point[1]
        return PADDING + 4 + x * SKETCH_UNIT, LINE + PADDING + 4 + y * SKETCH_UNIT

    right, bottom = pixel((max(xs), min(ys)))
    figure = Figure(right + 4, bottom + 4)
    figure.parts += [Line("edge", tuple(map(pixel, line))) for line in sketch.lines]
    figure.parts += [Box("vertex", *pixel(dot), 9, 9, 4.5) for dot in sketch.dots]
    figure.place(words(sketch.caption, bold=sketch.lit), PADDING, 2)
    figure.width += PADDING
    figure.height += PADDING
    if sketch.lit:
        _lit(figure, 0, 0, figure.width, figure.height)
    return figure
