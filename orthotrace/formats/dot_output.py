"""Writes DOT with positions, bend points and arrows, for `neato -n2`."""

import re
from collections.abc import Hashable
from itertools import accumulate, pairwise

from orthotrace.drawing import Drawing
from orthotrace.formats.exchange import distinct_ids
from orthotrace.geometry import Point
from orthotrace.names import printable
from orthotrace.views.colors import hex_of, is_dark
from orthotrace.views.diagram import LONGEST_LINE, Diagram, lines_of

_UNIT = 54
"""The length of a grid step in Graphviz's points, if all labels are short."""
_LINE, _NODE_HEIGHT = 34, 22
_BOXES = {
    "",
    *[
        "box",
        "rect",
        "rectangle",
        "plaintext",
        "plain",
        "none",
        "note",
        "tab",
        "folder",
        "box3d",
        "component",
    ],
}
_SHAPES = {
    *_BOXES,
    *[
        "ellipse",
        "oval",
        "circle",
        "doublecircle",
        "egg",
        "diamond",
        "square",
        "triangle",
        "hexagon",
    ],
}
_SHAPES |= {*["octagon", "pentagon", "house", "invhouse", "parallelogram", "trapezium", "cylinder"]}
"""Any other shape, such as one of yEd's or a record, becomes a box."""


def _fit_for_dot(text: str) -> str:
    """Spell out what could steer a terminal, since DOT has no escapes for it."""
    return re.sub(r"[^\n\t]+", lambda match: printable(match[0]), text)


def _node_width(lines: list[str]) -> int:
    widths = (sum(7 if ord(letter) < 0x2E80 else 12 for letter in line) for line in lines)
    return max(_NODE_HEIGHT, 10 + max(widths))


def _node_size(lines: list[str], shape: str = "") -> Point:
    """Return a size in points. Graphviz's shapes but the box need room around the text's box."""
    room = 1 if shape in _BOXES else 1.8 if shape == "diamond" else 1.4
    width, height = round(room * _node_width(lines)), round(room * (9 + 13 * len(lines)))
    return (max(width, height),) * 2 if shape.endswith(("circle", "square")) else (width, height)


def _dot_label(lines: list[str]) -> str:
    """Graphviz expands character references in labels."""
    return '"' + r"\n".join(_dot_string(line.replace("&", "&amp;"))[1:-1] for line in lines) + '"'


def _dot_lines(label: str) -> list[str]:
    return lines_of(label) if len(label) > LONGEST_LINE or "\n" in label else [printable(label)]


class _Dot:
    """The statements of a drawing. Each row and column is as wide as what it holds."""

    def __init__(self, drawing: Drawing) -> None:
        self.drawing, self.styling = drawing, drawing.styling
        self.ids = {v: _dot_string(text) for v, text in distinct_ids(drawing, _fit_for_dot).items()}
        self.names = {v: _dot_lines(drawing.label(v)) for v in drawing.pos}
        given = {v: look.get("shape", "").lower() for v, look in self.styling.looks.items()}
        self.shapes = {
            v: shape if shape in _SHAPES else "box" for v, shape in given.items() if shape
        }
        self.sizes = {
            v: _node_size(lines, self.shapes.get(v, "")) for v, lines in self.names.items()
        }
        self.diagram = diagram = Diagram(drawing)
        things = [(diagram.cell(drawing.pos[v]), size) for v, size in self.sizes.items()]
        for (x, y), lines in diagram.tags:  # A label stands beside its edge.
            width, height = _node_size(lines)
            things.append(((x, y), (width + 20, 2 * height) if x % 2 else (2 * width, height + 20)))
        tracks = [
            diagram.sizes(axis, _LINE, lambda n: n * _UNIT - _LINE, things) for axis in (0, 1)
        ]
        tracks[1].reverse()  # Graphviz's y grows upwards.
        self.centres = [
            [
                end - (size + sizes[0]) / 2
                for size, end in zip(sizes, accumulate(sizes), strict=True)
            ]
            for sizes in tracks
        ]

    def at(self, point: Point, step: Point = (0, 0)) -> complex:
        """Return where a point of the drawing lies, or the middle of the gap beside it."""
        x, y = self.diagram.cell(point)
        return complex(self.centres[0][x + step[0]], self.centres[1][-1 - y - step[1]])

    def node(self, vertex: Hashable) -> str:
        label, look = _dot_label(self.names[vertex]), self.styling.looks.get(vertex, {})
        given = [f'pos="{_place(self.at(self.drawing.pos[vertex]))}"']
        if label != self.ids[vertex] or label[1] == "%":  # Graphviz forgets an id like that.
            given.append(f"label={label}")
        if vertex in self.shapes:
            given.append(f"shape={self.shapes[vertex]}, style=filled")
        if self.styling.arrows or vertex in self.shapes:  # An arrow must know where the node ends.
            width, height = self.sizes[vertex]
            given.append(f"fixedsize=true, width={width / 72:.3f}, height={height / 72:.3f}")
        for key, name in (("color", "fillcolor"), ("outline", "color")):
            if key in look:
                given.append(f"{name}={_dot_string(printable(look[key]))}")
        if "color" in look and is_dark(hex_of(look["color"]) or "#ffffff"):
            given.append("fontcolor=white")
        return f"  {self.ids[vertex]} [{', '.join(given)}];"

    def edge(self, u: Hashable, v: Hashable) -> str:
        u, v = (v, u) if self.styling.arrow(u, v) == "source" else (u, v)
        arrow, route = self.styling.arrow(u, v), [*map(self.at, self.drawing.route(u, v))]
        tips, given = list[str](), list[str]()
        if label := self.styling.edge_labels.get((u, v)):
            lines, way = _dot_lines(label), (route[1] - route[0]) / abs(route[1] - route[0])
            width, height = _node_size(lines)
            beside = height / 2 * 1j if way.real else width / 2
            middle = self.at(self.drawing.pos[u], self.diagram.leaving(u, v)[1]) + beside
            given.append(f'label={_dot_label(lines)}, lp="{_place(middle)}"')
        heads = [("e", v, -1, -2)] * bool(arrow) + [("s", u, 0, 1)] * (arrow == "both")
        for mark, vertex, end, next_to in heads:
            way = (route[next_to] - route[end]) / abs(route[next_to] - route[end])
            tip = route[end] + way * self.sizes[vertex][not way.real] / 2
            tips.insert(0, f"{mark},{_place(tip)}")
            route[end] = tip + 10 * way
        if self.styling.arrows and arrow != "target":
            given.append(f"dir={arrow or 'none'}")
        # A cubic Bézier piece is straight when its control points lie on its ends.
        spline = [route[0], *(point for a, b in pairwise(route) for point in (a, b, b))]
        given.insert(0, f'pos="{" ".join([*tips, *map(_place, spline)])}"')
        sign = "->" if self.styling.arrows else "--"
        return f"  {self.ids[u]} {sign} {self.ids[v]} [{', '.join(given)}];"


def _place(point: complex) -> str:
    return f"{round(point.real)},{round(point.imag)}"


def drawing_dot(drawing: Drawing) -> str:
    """Return DOT with every position fixed, which `neato -n2` renders as it stands."""
    dot = _Dot(drawing)
    lines = [
        "digraph {" if drawing.styling.arrows else "graph {",
        "  // Render with: neato -n2 -Tpdf",
        "  graph [splines=line, outputorder=edgesfirst];",
        '  node [shape=box, style="rounded,filled", fillcolor=white, fontname=Helvetica,',
        '        fontsize=11, width=0.3, height=0.3, margin="0.06,0.02"];',
        *["  edge [fontname=Helvetica, fontsize=11];"] * bool(drawing.styling.edge_labels),
        *map(dot.node, drawing.pos),
        *(dot.edge(*edge) for edge in drawing.edges),
    ]
    return "\n".join([*lines, "}\n"])


def _dot_string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
