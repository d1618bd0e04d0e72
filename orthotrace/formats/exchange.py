"""Writes DOT and GraphML with positions and bend points, for other graph programs."""

import re
from collections.abc import Callable, Hashable, Iterator
from html import escape
from itertools import pairwise

from orthotrace.drawing import Drawing
from orthotrace.geometry import Point
from orthotrace.names import names_of, printable

_UNIT = 54
"""The length of a grid step in Graphviz's points, if all labels are short."""
_NODE_HEIGHT = 22
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class _Fresh:
    """A text that `names_of` must make distinct from the others."""

    def __init__(self, text: str) -> None:
        self.text = text

    def __str__(self) -> str:
        return self.text


def _ids(drawing: Drawing, writable: Callable[[str], str]) -> dict[Hashable, str]:
    """Return a distinct text for each vertex. Both formats would take 1 and "1" for the same."""
    texts = [
        name if (text := writable(str(name))) == name else _Fresh(text)
        for name in drawing.ids.values()
    ]
    return dict(zip(drawing.pos, map(str, names_of(texts)), strict=True))


def _fit_for_xml(text: str) -> str:
    """Spell out the characters that XML has no way to hold."""
    return _NOT_XML.sub(lambda match: ascii(match[0])[1:-1], text)


def _fit_for_dot(text: str) -> str:
    """Spell out what could steer a terminal, since DOT has no escapes for it."""
    return re.sub(r"[^\n\t]+", lambda match: printable(match[0]), text)


def _xml_string(text: str) -> str:
    if text.isprintable():
        return escape(text)
    return "".join(c if c.isprintable() else f"&#{ord(c)};" for c in escape(text))


def _node_width(label: str) -> int:
    return max(_NODE_HEIGHT, 10 + sum(7 if ord(letter) < 0x2E80 else 12 for letter in label))


def _steps(drawing: Drawing) -> Point:
    """Return the lengths of a grid step in x and y, with room for labels side by side."""
    widest = max((_node_width(printable(drawing.label(v))) for v in drawing.pos), default=0)
    return max(_UNIT, widest + 20), _UNIT


def drawing_dot(drawing: Drawing) -> str:
    """Return DOT with every position fixed, which `neato -n2` renders as it stands."""
    ids = {vertex: _dot_string(text) for vertex, text in _ids(drawing, _fit_for_dot).items()}
    step_x, step_y = _steps(drawing)

    def place(point: Point) -> str:
        return f"{point[0] * step_x},{point[1] * step_y}"

    lines = [
        "graph {",
        "  // Render with: neato -n2 -Tpdf",
        "  graph [splines=line, outputorder=edgesfirst];",
        '  node [shape=box, style="rounded,filled", fillcolor=white, fontname=Helvetica,',
        '        fontsize=11, width=0.3, height=0.3, margin="0.06,0.02"];',
    ]
    for vertex, point in drawing.pos.items():
        # Graphviz expands character references in labels, and forgets an id that starts with %.
        label = _dot_string(printable(drawing.label(vertex)).replace("&", "&amp;"))
        shown = "" if label == ids[vertex] and label[1] != "%" else f", label={label}"
        lines.append(f'  {ids[vertex]} [pos="{place(point)}"{shown}];')
    for u, v in drawing.edges:
        # A cubic Bézier piece is straight when its control points lie on its ends.
        route = drawing.route(u, v)
        spline = [route[0], *(point for a, b in pairwise(route) for point in (a, b, b))]
        lines.append(f'  {ids[u]} -- {ids[v]} [pos="{" ".join(map(place, spline))}"];')
    return "\n".join([*lines, "}\n"])


def _dot_string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def drawing_graphml(drawing: Drawing) -> str:
    """Return GraphML with grid coordinates as plain attributes, which any reader can take."""
    return "\n".join(_graphml_lines(drawing))


def _graphml_lines(drawing: Drawing) -> Iterator[str]:
    ids = {vertex: _xml_string(text) for vertex, text in _ids(drawing, _fit_for_xml).items()}
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    for key, owner, kind in (
        ("label", "node", "string"),
        ("x", "node", "int"),
        ("y", "node", "int"),
        ("bends", "edge", "string"),
    ):
        yield f'  <key id="{key}" for="{owner}" attr.name="{key}" attr.type="{kind}"/>'
    yield '  <graph edgedefault="undirected">'
    for vertex, (x, y) in drawing.pos.items():
        label = _xml_string(_fit_for_xml(drawing.label(vertex)))
        shown = "" if label == ids[vertex] else f'<data key="label">{label}</data>'
        place = f'<data key="x">{x}</data><data key="y">{y}</data>'
        yield f'    <node id="{ids[vertex]}">{shown}{place}</node>'
    for (u, v), bends in drawing.edges.items():
        points = " ".join(f"{x},{y}" for x, y in bends)
        data = f'<data key="bends">{points}</data>' if bends else ""
        yield f'    <edge source="{ids[u]}" target="{ids[v]}">{data}</edge>'
    yield "  </graph>"
    yield "</graphml>\n"
