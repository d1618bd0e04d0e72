"""Macros for pictures. A graph is the name of an example, or paths as `from_paths` takes them."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field, replace
from itertools import pairwise

from orthotrace.api import draw
from orthotrace.baseline.embeddings import embeddings
from orthotrace.baseline.flow import Solution, tamassia
from orthotrace.bend_counter.pictures.queries import tagged
from orthotrace.book.parts import Html
from orthotrace.drawing import Drawing
from orthotrace.examples import EXAMPLES, example, from_paths
from orthotrace.geometry import Point
from orthotrace.graphs import FaceId, Flex, NxGraph, PlaneGraph, index_graph
from orthotrace.layout.compaction import coordinates
from orthotrace.layout.pictures.backdrops import undrawn
from orthotrace.layout.tightening import tighten
from orthotrace.names import counted
from orthotrace.shapes.sketches import shape_sketch, spiral_sketch
from orthotrace.tracing.description import Sketch, Style
from orthotrace.tracing.picture import EdgeKey, Highlight, Picture
from orthotrace.views.marks import Atlas
from orthotrace.views.web.legend import legend_html
from orthotrace.views.web.markup import graph_html, text
from orthotrace.views.web.panels import sketches_html


def graph_of(graph: str | NxGraph) -> NxGraph:
    """Return the graph that a page names. Paths need a space, so a misspelt name is an error."""
    if not isinstance(graph, str):
        return graph
    return from_paths(graph) if " " in graph and graph not in EXAMPLES else example(graph)


@dataclass(frozen=True)
class Embedded:
    """A graph with an outer face, and its best shape according to minimum-cost flow."""

    plane: PlaneGraph
    outer: FaceId
    solution: Solution
    flex: Flex = field(default_factory=dict)

    @property
    def drawing(self) -> Drawing:
        """The shape with coordinates. Tightening may re-embed, so only cubic graphs get it."""
        shape = self.solution.representation
        cubic = len(self.plane.tail) == 3 * len(self.plane.graph.vertices)
        return tighten(shape) if cubic else coordinates(shape)


def outside(graph: str | NxGraph, face: Iterable[Hashable], flex: Flex | None = None) -> Embedded:
    """Return the cheapest way to draw a graph with these vertices on the outer face."""
    indexed, wanted = index_graph(graph_of(graph)), set(face)
    free = dict(enumerate(indexed.flexibilities(flex)))
    found = (
        Embedded(plane, outer, solution, flex or {})
        for plane in embeddings(indexed)
        for outer in range(len(plane.boundary))
        if wanted <= {*plane.vertices(outer)} and (solution := tamassia(plane, outer, free))
    )
    return min(found, key=lambda each: (each.solution.cost, each.solution.representation.bends))


def figure(body: str, caption: str = "") -> Html:
    """Return any picture with its caption."""
    below = f"<figcaption>{text(caption)}</figcaption>" if caption else ""
    return Html(f'<figure class="ot book-figure" data-search-exclude>{body}{below}</figure>')


def row(*figures: Html) -> Html:
    """Return figures side by side, as far as they fit."""
    return Html(f'<div class="book-row">{"".join(figures)}</div>')


def picture_html(shown: Picture) -> str:
    """Return a picture above its legend."""
    return graph_html(shown) + legend_html(shown)


def picture(graph: str | Drawing | Embedded, caption: str = "", **marks: tuple[str, str]) -> Html:
    """Return a drawing as a figure.

    Args:
        graph: What to show. A graph is drawn with the fewest bends.
        caption: Its `{bends}` becomes such as `2 bends`, and `{cost}` those that are not free.
        marks: For a style such as `focus` or `red`: some paths, or lone vertices, and a legend.
    """
    if isinstance(graph, str):
        graph = draw(graph_of(graph))
    drawing = graph.drawing if isinstance(graph, Embedded) else graph
    cost = graph.solution.cost if isinstance(graph, Embedded) else drawing.bends
    caption = caption.format(bends=counted(drawing.bends, "bend"), cost=cost)
    shown = Picture(drawing, highlights=_marked(drawing, marks))
    flex = graph.flex if isinstance(graph, Embedded) else {}
    free = dict(zip(shown.keys(flex), flex.values(), strict=True))
    return figure(picture_html(replace(shown, free=free)), caption)


def plane(
    graph: str, face: str, caption: str, flex: Flex | None = None, **marks: tuple[str, str]
) -> Html:
    """Return a graph with a face outside and with straight edges, as a figure like `picture`."""
    drawing = outside(graph, face).drawing
    shown = undrawn(Picture(drawing, highlights=_marked(drawing, marks)))
    shown = replace(shown, virtual=frozenset(shown.keys(flex or ())))
    amounts = tuple(((str(u), str(v)), free) for (u, v), free in (flex or {}).items())
    return figure(picture_html(tagged(shown, amounts)), caption)


def _marked(drawing: Drawing, marks: dict[str, tuple[str, str]]) -> tuple[Highlight, ...]:
    return tuple(
        highlight(drawing, Style(style), legend, paths.split())
        for style, (paths, legend) in marks.items()
    )


def highlight(
    drawing: Drawing, style: Style, legend: str, paths: Iterable[Iterable[Hashable]]
) -> Highlight:
    """Return a mark on some paths, which must all be in the drawing."""
    walks = [tuple(path) for path in paths]
    edges: list[EdgeKey] = [edge for walk in walks for edge in pairwise(walk)]
    keys = Atlas(drawing).keys(edges)
    if len(keys) != len(edges):
        raise ValueError(f"the drawing lacks an edge of {walks}")
    return Highlight(style, legend, tuple(walk[0] for walk in walks if len(walk) == 1), keys)


def shapes(caption: str) -> Html:
    """Return the outlines of the four shapes."""
    return _sketches(map(shape_sketch, "XDLC"), caption)


def spirals(caption: str) -> Html:
    """Return a path of each spirality."""
    return _sketches((spiral_sketch(turns, str(turns)) for turns in range(5)), caption)


def _sketches(sketches: Iterable[Sketch], caption: str) -> Html:
    return figure(f'<div class="book-large">{sketches_html(sketches)}</div>', caption)


def sketch(points: str, paths: str) -> Drawing:
    """Return a drawing without bends, made by hand. A point is a name, an x and a y."""
    pos: dict[Hashable, Point] = {
        name: (int(x), int(y)) for name, x, y in map(tuple, points.split())
    }
    drawing = Drawing(pos, {edge: () for path in paths.split() for edge in pairwise(path)})
    drawing.check()
    return drawing
