"""The 3-edge cuts of a triconnected cubic plane graph.

Three edges cut the graph when they separate three faces that touch each other in pairs: a triangle
of the dual. Chiba and Nishizeki list the triangles of a planar graph in linear time. They find each
one from its longest face, so that each edge costs only the length of its shorter face.

The three edges at one vertex are a cut too, but a trivial one that is not listed. Time: O(n).

    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> (cut,) = three_edge_cuts(prism)
    >>> sorted("".join(sorted(prism.graph.ends(d))) for d in cut)
    ['ax', 'by', 'cz']
"""

from orthotrace.graphs import NONE, Dart, PlaneGraph, twin

Legs = tuple[Dart, Dart, Dart]
"""The darts that leave one side of a cut, in counterclockwise order."""

NO_CYCLE = (
    "this result needs a 3-extrovert cycle, and the only three edges that cut this graph are those "
    "at one vertex"
)


def other_side(legs: Legs) -> Legs:
    """Return the legs of the same cut, seen from its other side."""
    return twin(legs[1]), twin(legs[0]), twin(legs[2])


def three_edge_cuts(plane: PlaneGraph) -> list[Legs]:
    """Return each non-trivial 3-edge cut once, seen from either of its sides."""
    tail, head, behind, boundary = plane.tail, plane.head, plane.behind, plane.boundary
    length = list(map(len, boundary))
    towards = [NONE] * len(boundary)  # the dart of the current face that borders each other face
    cuts: list[Legs] = []
    for f, own in enumerate(length):
        # Of two faces that are equally long, the earlier one counts as the shorter.
        darts = [d for d in boundary[f] if length[g := behind[d]] < own + (g < f)]
        for d in darts:
            towards[behind[d]] = d
        for d in darts[:-1]:
            g = behind[d]
            towards[g] = NONE
            for e in boundary[g]:
                closing = towards[behind[e]]
                if closing != NONE and tail[d] != tail[e] and head[d] != head[e]:
                    cuts.append((d, twin(closing), e))
        if darts:
            towards[behind[darts[-1]]] = NONE
    return cuts
