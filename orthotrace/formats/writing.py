"""Turns a drawing into the content of a file, in any of the output formats."""

import json
import os
from pathlib import PurePath

from orthotrace.drawing import Drawing
from orthotrace.formats.decoding import Notify
from orthotrace.formats.png import svg_to_png

_EXTENSIONS = {
    "text": (".txt", ".text"),
    "json": (".json", ".jsonl", ".ndjson"),
    "svg": (".svg",),
    "png": (".png",),
    "tikz": (".tex", ".tikz", ".pgf"),
    "dot": (".dot", ".gv"),
    "graphml": (".graphml",),
    "tsv": (".tsv",),
}
OUTPUT_FORMATS = tuple(_EXTENSIONS)
MANY_DRAWINGS = ("text", "json", "dot", "tsv")
"""The formats in which one file can hold any number of drawings."""

TSV_HEADER = "vertices\tedges\tbends\twidth\theight\n"


def output_format_of(path: str | os.PathLike[str]) -> str | None:
    """Return the format that a path's extension stands for.

    >>> output_format_of("Figure.TEX"), output_format_of("figure.pdf")
    ('tikz', None)
    """
    extension = PurePath(path).suffix.lower()
    return next((name for name, ends in _EXTENSIONS.items() if extension in ends), None)


def render(
    drawing: Drawing,
    format: str,
    notify: Notify,
    *,
    first: bool = True,
    ascii_only: bool = False,
    bend_marks: bool = True,
) -> str | bytes:
    """Return a drawing in one of `OUTPUT_FORMATS`. `first` is false if it follows another."""
    if format == "json":
        return json.dumps(drawing.to_dict()) + "\n"
    if format == "tsv":
        row = len(drawing.pos), len(drawing.edges), drawing.bends, drawing.width, drawing.height
        return TSV_HEADER * first + "\t".join(map(str, row)) + "\n"
    # The views load here, so that reading a file or writing a table does not wait for them.
    if format in ("dot", "graphml"):
        from orthotrace.formats.dot_output import drawing_dot
        from orthotrace.formats.exchange import drawing_graphml

        return drawing_dot(drawing) if format == "dot" else drawing_graphml(drawing)
    if format == "text":
        from orthotrace.views.text import drawing_text

        return "\n" * (not first) + _ended(drawing_text(drawing, ascii_only, bend_marks))
    if format == "tikz":
        from orthotrace.views.tikz import drawing_tikz

        return _ended(drawing_tikz(drawing, bend_marks, notify))
    from orthotrace.views.svg import drawing_svg

    svg = _ended(drawing_svg(drawing, bend_marks))
    return svg_to_png(svg, notify) if format == "png" else svg


def _ended(text: str) -> str:
    return text if text.endswith("\n") else text + "\n"
