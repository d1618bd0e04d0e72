"""A drawing with some parts lit up: what the text, SVG and TikZ views all start from."""

import unicodedata
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass

from orthotrace.drawing import Drawing
from orthotrace.names import counted, printable
from orthotrace.tracing.description import Style

EdgeKey = tuple[Hashable, Hashable]
"""A key of `Drawing.edges`."""

LONGEST_NAME = 256


@dataclass(frozen=True)
class Highlight:
    """A mark, spelled out as keys of the drawing's `pos` and `edges`."""

    style: Style
    legend: str
    vertices: tuple[Hashable, ...] = ()
    edges: tuple[EdgeKey, ...] = ()


@dataclass(frozen=True)
class Picture:
    """A drawing, and what to point out in it.

    Attributes:
        drawing: Where everything is. Highlights never move it.
        title: What a view writes above it.
        virtual: The edges that stand for a whole component.
        highlights: Where two overlap, the later one shows.
    """

    drawing: Drawing
    title: str = ""
    virtual: frozenset[EdgeKey] = frozenset()
    highlights: tuple[Highlight, ...] = ()

    @property
    def vertex_styles(self) -> dict[Hashable, Style]:
        """The style of each highlighted vertex."""
        return {vertex: h.style for h in self.highlights for vertex in h.vertices}

    @property
    def edge_styles(self) -> dict[EdgeKey, Style]:
        """The style of each highlighted edge."""
        return {edge: h.style for h in self.highlights for edge in h.edges}

    @property
    def legend(self) -> list[Highlight]:
        """The highlights that show and have words, without repeats."""
        shown = (h for h in self.highlights if h.legend and (h.edges or h.vertices))
        return list({(h.style, h.legend, bool(h.edges)): h for h in shown}.values())


def shown_name(drawing: Drawing, vertex: Hashable) -> str:
    """Return a vertex's label as one visible line of bounded length."""
    name = printable(drawing.label(vertex))
    if not name.strip():
        name = f'"{name}"'
    elif not name.isascii() and _clings(name[0]):
        name = "◌" + name
    if len(name) > LONGEST_NAME:
        half = LONGEST_NAME // 2
        name = f"{name[:half]}…{name[1 - half :]}"
    return name


def _clings(character: str) -> bool:
    """Return whether a character would attach itself to the edge that comes before it."""
    return unicodedata.category(character) in ("Mn", "Mc", "Me", "Cf")


def totals(drawing: Drawing) -> str:
    """Return the numbers of vertices, edges and bends."""
    vertices = counted(len(drawing.pos), "vertex", "vertices")
    return f"{vertices}, {counted(len(drawing.edges), 'edge')}, {counted(drawing.bends, 'bend')}"


def grid_lines(drawing: Drawing, axis: int) -> list[int]:
    """Return the x values (axis 0) or y values (axis 1) in use, in increasing order."""
    values = {point[axis] for point in drawing.pos.values()}
    return sorted(values.union(point[axis] for bends in drawing.edges.values() for point in bends))


def widest(drawing: Drawing, widths: Iterable[int]) -> Mapping[int, int]:
    """Return for each x value the largest of its vertices' widths, given in the order of `pos`."""
    most: dict[int, int] = {}
    for (x, _), width in zip(drawing.pos.values(), widths, strict=True):
        most[x] = max(most.get(x, 0), width)
    return most
