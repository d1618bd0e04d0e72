"""A reference embedding: an outer face that no 3-extrovert cycle touches.

A cycle is *trivial* if its three legs meet in one vertex. Such cycles touch every outer face, so
from here on we leave them out. Any other cycle touches the outer face just when that face is one of
its three leg faces. If there is no such cycle, any face will do. By the count in Lemma 5.1, cuts
never cross. So a smallest side of a cut holds no leg of another cut, and a face inside that side is
a leg face of none. With such a face outside, each cut has one side that is clearly "inside", and
these sides nest.

The cuts are the triangles of the dual graph, and a planar graph's triangles can be listed in linear
time. We take the longest face that is in none, which makes the best picture. Time: O(n).

    >>> from orthotrace.bend_counter.definitions.cuts import three_edge_cuts
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> print(prism.describe(reference_face(prism, three_edge_cuts(prism))))
    a–b–c
"""

from collections.abc import Hashable

from orthotrace.bend_counter.definitions.cuts import Legs, three_edge_cuts
from orthotrace.bend_counter.setting import SCENE, setting
from orthotrace.graphs import FaceId, NxGraph, PlaneGraph
from orthotrace.names import counted
from orthotrace.tracing import Event, Face, Place, Result, Trace

LEMMA = Result(
    "le:ref-embedding",
    "A reference embedding exists",
    place=Place("Lemma 5.2", order=22),
    statement="Every triconnected cubic planar graph has a face that is the leg face of no "
    "non-trivial 3-extrovert cycle, and such a face can be found in linear time. With it outside, "
    "we have a reference embedding.",
    uses=("le:independent-child-cycles",),
    example="cycle-family",
    cubic=True,
    trust="proved",
)


class ReferenceChosen(Event, result=LEMMA):
    """The outer face of the reference embedding is chosen."""

    face: Face
    cuts: int
    leg_faces: int
    faces: int

    def says(self) -> str:
        return (
            f"For now, put face {self.face} outside, since it is the leg face of no 3-extrovert "
            f"cycle. Of the {self.faces} faces, {self.leg_faces} are leg faces, at "
            f"{counted(self.cuts, 'non-trivial 3-edge cut')}."
        )


def reference_face(plane: PlaneGraph, cuts: list[Legs], trace: Trace | None = None) -> FaceId:
    """Return a face that no cut passes through."""
    length = list(map(len, plane.boundary))
    for legs in cuts:
        for leg in legs:
            length[plane.face[leg]] = 0
    face = length.index(max(length))
    if trace:
        trace.add(ReferenceChosen(plane.describe(face), len(cuts), length.count(0), len(length)))
    return face


def reference(
    plane: PlaneGraph, flex: list[int], trace: Trace | None = None, scene: str = SCENE
) -> tuple[list[Legs], FaceId]:
    """Return the cuts and the reference face. A trace gets that embedding as a scene."""
    cuts = three_edge_cuts(plane)
    outer = reference_face(plane, cuts, trace)
    if trace:
        trace.define(plane.scene(scene, f"{scene}, in its reference embedding", outer, flex))
    return cuts, outer


def run(graph: NxGraph, trace: Trace | None = None) -> tuple[Hashable, ...]:
    """Return the outer face of a reference embedding."""
    given = setting(graph)
    _, outer = reference(given.plane, given.flex, trace)
    return given.plane.vertices(outer)
