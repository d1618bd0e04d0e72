"""Drawings and runs that the tests of the views share."""

from functools import cache
from random import Random

import networkx as nx

import orthotrace
from orthotrace.examples import example
from orthotrace.examples.families import random_triangles
from orthotrace.tracing.description import Style
from orthotrace.tracing.picture import Highlight, Picture

AWKWARD = [
    "[bold]x[/]",
    "<b>&amp;</b>]]>",
    "\\end{document}%$_^~#{",
    "\x1b[2J\n\x00",
    "中文名字",
    "e\u0301\u0301 ß Ж 🙂",
    "\u0301",
    "",
    "\ud800\uffff",
    "W" * 5000,
]


def renamed(graph, names):
    return nx.relabel_nodes(graph, dict(zip(graph, names, strict=False)))


@cache
def awkward_run():
    return orthotrace.trace(renamed(example("tour"), AWKWARD))


@cache
def tour():
    return orthotrace.trace(example("tour"))


@cache
def every_phase():
    """Return a run that also meets cycles without a corner, Q-nodes and several components."""
    nested = nx.convert_node_labels_to_integers(random_triangles(20, Random(1)), first_label=10)
    diamond = renamed(example("diamond"), "ABCD")
    return orthotrace.trace(nx.union_all([example("tour"), nested, diamond]))


def first_of_each_kind(run):
    return {event.kind: index for index, event in reversed(list(enumerate(run)))}


def in_every_style(drawing):
    """Return a picture with each style on a vertex and on an edge, and two virtual edges."""
    vertices, edges = list(drawing.pos), list(drawing.edges)
    marks = (Highlight(s, f"in {s}", (vertices[i],), (edges[i],)) for i, s in enumerate(Style))
    return Picture(drawing, "A title", frozenset([edges[0], edges[-1]]), tuple(marks))
