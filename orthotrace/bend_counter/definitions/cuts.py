"""The 3-edge cuts of a triconnected cubic plane graph.

Three edges cut the graph when they separate three faces that touch each other in pairs: a triangle
of the dual. Chiba and Nishizeki list the triangles of a planar graph in linear time. They find each
one from its longest face, so that each edge costs only the length of its shorter face.

The three edges at one vertex are a cut too, but a trivial one that is not listed. Time: O(n).

    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> [sorted(prism.graph.ends(d & ~1) for d in cut) for cut in three_edge_cuts(prism)]
    [[('a', 'x'), ('y', 'b'), ('z', 'c')]]
"""

from orthotrace.graphs import NONE, Dart, PlaneGraph

Legs = tuple[Dart, Dart, Dart]
"""The darts that leave one side of a cut, in counterclockwise order."""

NO_CYCLE = (
    "this result needs a 3-extrovert cycle, and the only three edges that cut this graph are those "
    "at one vertex"
)


def other_side(legs: Legs) -> Legs:
    """Return the legs of the same cut, seen from its other side."""
    return legs[1] ^ 1, legs[0] ^ 1, legs[2] ^ 1


def three_edge_cuts(plane: PlaneGraph) -> list[Legs]:
    """Return each non-trivial 3-edge cut once, seen from either of its sides."""
    tail, face, boundary = plane.tail, plane.face, plane.boundary
    length = list(map(len, boundary))
    towards = [NONE] * len(boundary)  # the dart of the current face that borders each other face
    cuts: list[Legs] = []
    for f, own in enumerate(length):
        # Of two faces that are equally long, the earlier one counts as the shorter.
        darts = [d for d in boundary[f] if length[g := face[d ^ 1]] < own + (g < f)]
        for d in darts:
            towards[face[d ^ 1]] = d
        for d in darts[:-1]:
            g = face[d ^ 1]
            towards[g] = NONE
            for e in boundary[g]:
                closing = towards[face[e ^ 1]]
                if closing != NONE and tail[d] != tail[e] and tail[d ^ 1] != tail[e ^ 1]:
                    cuts.append((d, closing ^ 1, e))
        if darts:
            towards[face[darts[-1] ^ 1]] = NONE
    return cuts
