"""The 3-extrovert tree: which 3-extrovert cycle lies inside which.

In a reference embedding, the side of a cut away from the outer face is bounded by a 3-extrovert
cycle C, and the other side by the 3-introvert cycle φ(C). A spanning tree, grown from the outer
face, tells in O(1) how many vertices are inside C: add the subtrees that enter it by a leg and
subtract those that leave it. Then we shrink the cycles to points, smallest first. What we meet
inside a cycle at that moment are its children, and we never meet them again.

Single vertices are the leaves, because φ of a vertex matters too (erratum 2). A cycle is stored as
its three legs and never as a list of edges, which would be quadratic. Time: O(n).

    >>> from orthotrace.bend_counter.definitions.cuts import three_edge_cuts
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> tree = extrovert_tree(prism, three_edge_cuts(prism), outer=0)
    >>> [(tree.name(node), str(tree.cycle(node))) for node in tree.cycles]
    [('C1', '⟨x, z, y⟩')]
"""

from dataclasses import dataclass

from orthotrace.bend_counter.definitions.colors import Path, TreeNode
from orthotrace.bend_counter.definitions.cuts import NO_CYCLE, Legs, other_side
from orthotrace.bend_counter.extrovert.reference_embedding import reference
from orthotrace.bend_counter.setting import setting
from orthotrace.errors import ConditionError
from orthotrace.graphs import NONE, Dart, FaceId, NxGraph, PlaneGraph, Vertex
from orthotrace.names import listing
from orthotrace.tracing import Cycle, Event, Place, Result, Trace, edge_text

LEMMA = Result(
    "le:demanding-tree-lineartime",
    "The 3-extrovert tree",
    section=5,
    place=Place("Lemma 5.4", order=24),
    statement="In a reference embedding the 3-extrovert cycles nest as a tree below the outer "
    "cycle, and that tree can be built in linear time.",
    uses=("le:ref-embedding", "le:independent-child-cycles-ref-embedding"),
    example="cycle-family",
    cubic=True,
)


@dataclass(frozen=True, slots=True)
class ExtrovertTreeBuilt(Event, result=LEMMA):
    """The tree as pairs of a cycle and its parent, which is `None` for a child of the root."""

    parents: tuple[tuple[str, str | None], ...]

    def says(self) -> str:
        if not self.parents:
            return "There is no 3-extrovert cycle, so the tree is just the outer cycle."
        maximal = sum(parent is None for _, parent in self.parents)
        return f"3-extrovert cycles: {len(self.parents)} in all, {maximal} of them outermost."


@dataclass(frozen=True, slots=True)
class CycleNested(Event, result=LEMMA):
    """A 3-extrovert cycle has its place in the tree."""

    name: str
    cycle: Cycle
    parent: str | None

    def says(self) -> str:
        legs = listing(map(edge_text, self.cycle.legs))
        return f"{self.name}, with legs {legs}, is a child of {self.parent or 'the outer cycle'}."


@dataclass(slots=True)
class ExtrovertTree:
    """The nesting of the cycles. The root is the outer cycle, and is written `NONE`.

    Attributes:
        plane: The graph.
        outer: The reference embedding's outer face.
        cycles: The nodes that are cycles and not single vertices, children first.
        leg: The leg that each path ends at, from the cycle outwards.
        parent: Each node's parent.
        above: For each path, the parent's path that contains it, or `NONE`.
        lowest: For each dart, the lowest contour path along it, or `NONE`.
        home: τ(f): the lowest cycle that each face is inside of.
    """

    plane: PlaneGraph
    outer: FaceId
    cycles: range
    leg: list[Dart]
    parent: list[TreeNode]
    above: list[Path]
    lowest: list[Path]
    home: list[TreeNode]

    def legs(self, node: TreeNode, introvert: bool = False) -> Legs:
        """Return the legs of a node's cycle C, or those of φ(C)."""
        legs = self.leg[3 * node], self.leg[3 * node + 1], self.leg[3 * node + 2]
        return other_side(legs) if introvert else legs

    def paths(self, node: TreeNode, introvert: bool = False) -> tuple[Path, Path, Path]:
        """Return a node's paths in the order of `legs`."""
        first = 3 * node
        return (first, first + 2, first + 1) if introvert else (first, first + 1, first + 2)

    def name(self, node: TreeNode, introvert: bool = False) -> str:
        """Return what events call a node's cycle C, or φ(C)."""
        first = self.cycles.start
        name = f"C{node - first + 1}" if node >= first else f"vertex {self.plane.graph.names[node]}"
        return f"φ({name})" if introvert else name

    def name_or_root(self, node: TreeNode) -> str | None:
        """Return the name of a node's cycle, or `None` for the root."""
        return None if node == NONE else self.name(node)

    def cycle(self, node: TreeNode, introvert: bool = False) -> Cycle:
        """Return a node's cycle C, or φ(C), as events refer to it."""
        a, b, c = map(self.plane.graph.ends, self.legs(node, introvert))
        return Cycle((a, b, c))


def extrovert_tree(
    plane: PlaneGraph, cuts: list[Legs], outer: FaceId, trace: Trace | None = None
) -> ExtrovertTree:
    """Return the 3-extrovert tree, given all the cuts and a face that none passes through."""
    vertices, darts = len(plane.graph.vertices), len(plane.tail)
    cycles = range(vertices, vertices + len(cuts))
    tree = ExtrovertTree(
        plane,
        outer,
        cycles,
        leg=_vertex_legs(plane),
        parent=[NONE] * cycles.stop,
        above=[NONE] * (3 * cycles.stop),
        lowest=[NONE] * darts,
        home=[NONE] * len(plane.boundary),
    )
    if cuts:
        _adopt_children(tree, _inner_sides(tree, cuts))
    if trace:
        parents = [tree.name_or_root(tree.parent[node]) for node in cycles]
        trace.enter(ExtrovertTreeBuilt(tuple(zip(map(tree.name, cycles), parents, strict=True))))
        for node, parent in zip(cycles, parents, strict=True):
            trace.add(CycleNested(tree.name(node), tree.cycle(node), parent))
        trace.leave()
    return tree


def _vertex_legs(plane: PlaneGraph) -> list[Dart]:
    after = plane.after
    first = [NONE] * len(plane.graph.vertices)
    for d, v in enumerate(plane.tail):
        first[v] = d
    leg = first * 3
    leg[0::3] = first
    leg[2::3] = last = [after[d ^ 1] for d in first]
    leg[1::3] = [after[d ^ 1] for d in last]
    return leg


def _inner_sides(tree: ExtrovertTree, cuts: list[Legs]) -> list[Legs]:
    """Return the side of each cut that is away from the outer face, smallest first."""
    tail, leg = tree.plane.tail, tree.leg
    root: Vertex = tail[tree.plane.boundary[tree.outer][0]]
    size = [0] * tree.cycles.start
    size[root] = 1
    stack, spanning = [root], []
    while stack:
        v = stack.pop()
        for d in leg[3 * v : 3 * v + 3]:
            if not size[head := tail[d ^ 1]]:
                size[head] = 1
                stack.append(head)
                spanning.append(d)
    ahead = [0] * len(tail)  # the subtree that a dart enters; negative if it leaves one
    for d in reversed(spanning):
        ahead[d] = below = size[tail[d ^ 1]]
        ahead[d ^ 1] = -below
        size[tail[d]] += below
    by_size: dict[int, list[Legs]] = {}
    for legs in cuts:
        inside = -(ahead[legs[0]] + ahead[legs[1]] + ahead[legs[2]])
        by_size.setdefault(abs(inside), []).append(legs if inside > 0 else other_side(legs))
    return [legs for inside in range(len(size)) for legs in by_size.get(inside, ())]


def _adopt_children(tree: ExtrovertTree, sides: list[Legs]) -> None:
    face, leg, parent, above = tree.plane.face, tree.leg, tree.parent, tree.above
    lowest, home = tree.lowest, tree.home
    leaves = tree.plane.tail.copy()  # the largest node so far that each dart is a leg of
    for node, legs in zip(tree.cycles, sides, strict=True):
        a, b, c = legs
        path_on = {face[a]: 3 * node, face[b]: 3 * node + 1, face[c]: 3 * node + 2}
        children = [leaves[a]]
        parent[leaves[a]] = node
        for child in children:
            for path in (3 * child, 3 * child + 1, 3 * child + 2):
                d = leg[path]
                above[path] = container = path_on.get(face[d], NONE)
                if container == NONE:
                    home[face[d]] = node
                if d not in legs:
                    lowest[d] = container
                    if parent[sibling := leaves[d ^ 1]] == NONE:
                        parent[sibling] = node
                        children.append(sibling)
        leaves[a] = leaves[b] = leaves[c] = node
        leg += legs


def reference_tree(
    graph: NxGraph, trace: Trace | None = None, needs_cycle: bool = True
) -> tuple[ExtrovertTree, list[int]]:
    """Return a graph's tree and its flexibilities: where each later lemma starts, if run alone."""
    given = setting(graph)
    tree = extrovert_tree(given.plane, *reference(given.plane, given.flex, trace), trace)
    if needs_cycle and not tree.cycles:
        raise ConditionError(NO_CYCLE)
    return tree, given.flex


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, str | None]:
    """Return the parent of each 3-extrovert cycle."""
    tree, _ = reference_tree(graph, trace, needs_cycle=False)
    return {tree.name(node): tree.name_or_root(tree.parent[node]) for node in tree.cycles}
