"""The face array: what a query needs to know about each face.

Each demanding cycle adds itself to its three leg faces and its three legs, and each flexible edge
to its two faces. The lowest cycle τ(f) around a face is known from nesting the cycles: it is the
first one that is shrunk with the face inside. The count λ(e) of the demanding cycles with leg e is
not in the paper; erratum 3 needs it. Time: O(n).

    >>> from orthotrace.bend_counter.structure.counter import build_counter
    >>> from orthotrace.graphs.plane import PlaneGraph
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> faces = build_counter(prism, flex=[0] * 9).faces
    >>> faces.extrovert.count, faces.introvert.count
    ([0, 1, 1, 1, 0], [0, 1, 1, 1, 0])
"""

from dataclasses import dataclass

from orthotrace.bend_counter.definitions.colors import TreeNode
from orthotrace.bend_counter.extrovert.extrovert_tree import ExtrovertTree, reference_tree
from orthotrace.bend_counter.introvert.demanding_introvert import judge_all
from orthotrace.bend_counter.setting import ByFace, setting
from orthotrace.bend_counter.structure.ancestor_counts import count_ancestors
from orthotrace.graphs import Dart, FaceId, NxGraph, edge_of
from orthotrace.graphs.darts import for_darts
from orthotrace.names import counted
from orthotrace.tracing import Event, Face, Place, Result, Trace

LEMMA = Result(
    "le:ext-demanding-counter",
    "The face array",
    place=Place("Lemma 5.16", order=40),
    statement="For all faces at once, the lowest cycle around the face, the demanding cycles that "
    "have it as a leg face, and its flexible edges can be found in linear time.",
    uses=("le:addinformation-in-linear-time",),
    example="cycle-family",
    cubic=True,
    trust="proved",
    time_sketched=True,
)


class FaceEntered(Event, result=LEMMA):
    """A face has its entry: τ, δe, δi, m and s."""

    face: Face
    home: str | None
    extrovert: int
    introvert: int
    flexible_edges: int
    flexibility_sum: int

    def says(self) -> str:
        flexible = f", of total flexibility s = {self.flexibility_sum}" * bool(self.flexible_edges)
        return (
            f"Face {self.face} lies in {self.home or 'no 3-extrovert cycle'}. It is a leg face of "
            f"{self.extrovert} demanding 3-extrovert (δe) and {self.introvert} demanding "
            f"3-introvert (δi) cycles. It has {counted(self.flexible_edges, 'flexible edge')} "
            f"(m){flexible}."
        )


@dataclass(slots=True)
class Touching:
    """For each face, how many demanding cycles of one kind have it as a leg face, and one such."""

    count: list[int]
    node: dict[FaceId, TreeNode]


@dataclass(slots=True)
class FaceArray:
    """The entries of all the faces.

    Attributes:
        extrovert: δe(f).
        introvert: δi(f).
        flexible: The flexible darts of each face. There are m of them.
        total: s(f), the sum of the flexibilities on each face.
        as_leg: λ(e).
    """

    extrovert: Touching
    introvert: Touching
    flexible: list[tuple[Dart, ...]]
    total: list[int]
    as_leg: list[int]


def face_array(
    tree: ExtrovertTree,
    flex: list[int],
    extrovert: list[TreeNode],
    introvert: list[TreeNode],
    trace: Trace | None = None,
) -> FaceArray:
    """Return the face array, given the demanding cycles of both kinds."""
    plane, size = tree.plane, len(tree.home)
    kinds = Touching([0] * size, {}), Touching([0] * size, {})
    free = for_darts(flex)
    flexible = [tuple(filter(free.__getitem__, darts)) for darts in plane.boundary]
    total = [sum(map(free.__getitem__, darts)) for darts in flexible]
    faces = FaceArray(*kinds, flexible, total, [0] * len(flex))
    for touching, nodes in zip(kinds, (extrovert, introvert), strict=True):
        for node in nodes:
            for leg in tree.legs(node):
                touching.count[plane.face[leg]] += 1
                touching.node[plane.face[leg]] = node
                faces.as_leg[edge_of(leg)] += 1
    if trace:
        for f, home in enumerate(tree.home):
            counts = kinds[0].count[f], kinds[1].count[f], len(faces.flexible[f]), faces.total[f]
            trace.add(FaceEntered(plane.describe(f), tree.name_or_root(home), *counts))
    return faces


def run(graph: NxGraph, trace: Trace | None = None) -> ByFace[dict[str, object]]:
    """Return the entry of each face."""
    tree, flex = reference_tree(graph, trace, needs_cycle=False)
    extrovert, introvert, *demanding = judge_all(tree, flex, trace)
    count_ancestors(tree, extrovert, introvert, trace)
    faces = face_array(tree, flex, demanding[0], demanding[1], trace)
    return setting(graph).each_face(
        lambda f: {
            "τ": tree.name_or_root(tree.home[f]),
            "δe": faces.extrovert.count[f],
            "δi": faces.introvert.count[f],
            "m": len(faces.flexible[f]),
            "s": faces.total[f],
        }
    )
