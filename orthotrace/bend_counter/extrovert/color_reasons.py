"""Why a contour path has its colour. The rules only count, so this finds the witnesses."""

from dataclasses import dataclass

from orthotrace.bend_counter.definitions.colors import (
    Color,
    Coloring,
    Path,
    TreeNode,
    node_of,
    paths_of,
)
from orthotrace.bend_counter.extrovert.extrovert_tree import ExtrovertTree
from orthotrace.graphs import NONE, Dart, FaceId, PlaneGraph, twin
from orthotrace.graphs.darts import for_darts
from orthotrace.names import listing
from orthotrace.tracing import Edge, Face, edge_text
from orthotrace.tracing.event import Event
from orthotrace.tracing.references import Cycle


@dataclass(frozen=True, slots=True)
class PathColor:
    """A contour path's colour, the rule's case, and the flexible edge or cycle that decided it."""

    face: Face
    color: Color
    case: str
    edge: Edge | None
    child: str | None


class Colored(Event):
    """A cycle has its colours. Path k is the cycle's contour path k."""

    name: str
    cycle: Cycle
    paths: tuple[PathColor, ...]

    def says(self) -> str:
        if self.paths[0].case == "1":
            return (
                f"{self.name} has no flexible edge and inherits no green path, so it is all green."
            )
        words = (
            f"orange (flexible {edge_text(p.edge)})"
            if p.edge
            else f"green (from {p.child})"
            if p.child
            else "red"
            for p in self.paths
        )
        return f"The contour paths of {self.name} are {listing(words)}."


def next_flexible(plane: PlaneGraph, flex: list[int]) -> list[Dart]:
    """Return for each dart the first flexible dart after it around its face, or `NONE`."""
    following, free = [NONE] * len(plane.tail), for_darts(flex)
    for darts in plane.boundary:
        found = NONE
        for d in reversed(darts + darts):
            following[d] = found
            if free[d]:
                found = d
    return following


def entry(tree: ExtrovertTree, path: Path, introvert: bool) -> Dart:
    """Return the leg, pointing inwards, that comes just before a contour path on its face."""
    if introvert:
        return tree.leg[path]
    # Path k starts at leg k + 1, counted round the three.
    return twin(tree.leg[path + 1 if node_of(path + 1) == node_of(path) else path - 2])


class Reasons:
    """Explains the colours of one tree, each cycle in O(1)."""

    def __init__(self, tree: ExtrovertTree, flex: list[int], extrovert: Coloring) -> None:
        self._tree = tree
        self._next_flexible = next_flexible(tree.plane, flex)
        self._green_children: dict[tuple[TreeNode, FaceId], list[TreeNode]] = {}
        for path in (path for node in tree.cycles for path in paths_of(node)):
            if extrovert.green[path]:
                key = tree.parent[node_of(path)], tree.plane.face[tree.leg[path]]
                self._green_children.setdefault(key, []).append(node_of(path))

    def explain(self, node: TreeNode, colors: Coloring, introvert: bool) -> tuple[PathColor, ...]:
        """Return the three paths of C or of φ(C), in the order of its legs."""
        return tuple(self._path(p, colors, introvert) for p in self._tree.paths(node, introvert))

    def _path(self, path: Path, colors: Coloring, introvert: bool) -> PathColor:
        tree, plane, node = self._tree, self._tree.plane, node_of(path)
        face, case = plane.face[tree.leg[path]], colors.case(path)
        edge = child = None
        if case == "2(a)":
            edge = plane.graph.ends(self._next_flexible[entry(tree, path, introvert)])
        elif case == "2(b)":
            parent = tree.parent[node] if introvert else node
            others = [c for c in self._green_children.get((parent, face), [])[:2] if c != node]
            child = tree.name(others[0]) if others else tree.name(parent, introvert=True)
        return PathColor(plane.describe(face), colors.color(path), case, edge, child)
