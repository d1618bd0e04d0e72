"""The 3-edge cuts of a triconnected cubic plane graph.

Three edges cut the graph when they separate three faces that touch each other in pairs: a triangle
of the dual. Chiba and Nishizeki list the triangles of a planar graph in linear time. They take the
faces from the longest down, so that each edge costs only the length of its shorter face.

The three edges at one vertex are a cut too, but a trivial one that is not listed. Time: O(n).

    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> [sorted(prism.graph.ends(d & ~1) for d in cut) for cut in three_edge_cuts(prism)]
    [[('a', 'x'), ('y', 'b'), ('z', 'c')]]
"""

from collections.abc import Sequence

from orthotrace.preliminaries.graph import NONE, Dart
from orthotrace.preliminaries.plane import PlaneGraph

Legs = tuple[Dart, Dart, Dart]
"""The darts that leave one side of a cut, in counterclockwise order."""


def other_side(legs: Legs) -> Legs:
    """Return the legs of the same cut, seen from its other side."""
    return legs[1] ^ 1, legs[0] ^ 1, legs[2] ^ 1


def bucket_order(keys: Sequence[int]) -> list[int]:
    """Return the indices in order of their keys, in time linear in their number and the top key."""
    buckets: dict[int, list[int]] = {}
    for index, key in enumerate(keys):
        buckets.setdefault(key, []).append(index)
    return [index for key in range(max(keys, default=0) + 1) for index in buckets.get(key, ())]


def three_edge_cuts(plane: PlaneGraph) -> list[Legs]:
    """Return each non-trivial 3-edge cut once, seen from either of its sides."""
    tail, face, boundary = plane.tail, plane.face, plane.boundary
    done = [False] * len(boundary)
    towards = [NONE] * len(boundary)  # the dart of the current face that borders each other face
    cuts: list[Legs] = []
    for f in reversed(bucket_order(list(map(len, boundary)))):
        done[f] = True
        darts = [d for d in boundary[f] if not done[face[d ^ 1]]]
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
