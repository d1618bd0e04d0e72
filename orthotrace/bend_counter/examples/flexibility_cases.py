"""A smallest graph for each case of flex(f).

Each is a plain graph with one R-node. A digit is a vertex of degree 2, so an edge of the skeleton
is as flexible as its path has digits. The graph attribute `outer` holds the face of the skeleton
that falls under the case, and the ordinary trace prices that face.

Smallest means the fewest vertices, and then the fewest edges, among all planar 3-graphs that have
such a face. They come from a search through the biconnected ones, as listed by
`nauty-geng -C -D3 n | nauty-planarg`. Case 1 passes over the triangles of K4, which labelling
rules out before it asks for flex(f).
"""

from functools import partial

from orthotrace.bend_counter.definitions.flexibility import CASES
from orthotrace.graphs import NxGraph
from orthotrace.graphs.example import Example, from_paths

SMALLEST = {
    "1": ("abca xyzx ax by cz", "abyx"),
    "2.a": ("ac a1b ad bc bd cd", "abc"),
    "2.b.i": ("ac a1b ad b234c bd cd", "bcd"),
    "2.b.i*": ("a1234b ac ad b56c bd cd", "abd"),
    "2.b.ii": ("ac a123b ad bc bd cd", "abc"),
    "3.a.i.alpha": ("a1e ad af b2c bd bf ce cf d345e", "bced"),
    "3.a.i.beta": ("a1b ad af be bf cd ce cf d234e", "abed"),
    "3.a.ii": ("a1b ad af be bf cd ce cf d2e", "abed"),
    "3.b.i": ("ac a1b ad b2c bd cd", "abc"),
    "3.b.ii.alpha": ("a1b a23c ad bc bd c45d", "acd"),
    "3.b.ii.beta": ("a12b ac ad b34c bd cd", "abc"),
    "3.b.iii.alpha": ("a123c a4b ad bc bd c5d", "abc"),
    "3.b.iii.beta": ("a1b a2c ad b3c bd c456d", "acd"),
    "3.b.iii.gamma": ("ac a1b ad b234c bd cd", "abc"),
    "4": ("a1b a2c ad b3c bd cd", "abc"),
}
"""The paths and the face of each case."""


def _with_face(paths: str, face: str) -> NxGraph:
    graph = from_paths(paths)
    graph.graph["outer"] = tuple(face)
    return graph


EXAMPLES = tuple(
    Example(
        f"flex-{case}",
        f"Face {'–'.join(face)} has flex(f) = {CASES[case][1]}, by case {case}",
        partial(_with_face, paths, face),
    )
    for case, (paths, face) in SMALLEST.items()
)
