"""The 3-extrovert tree: which 3-extrovert cycle lies inside which.

    >>> from orthotrace.bend_counter.definitions.cuts import three_edge_cuts
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> tree = extrovert_tree(prism, three_edge_cuts(prism), outer=0)
    >>> [(tree.name(node), str(tree.cycle(node))) for node in tree.cycles]
    [('C1', '⟨x, z, y⟩')]
    >>> {name: tree.name_or_root(tree.parent[v]) for v, name in enumerate("abcxzy")}
    {'a': None, 'b': None, 'c': None, 'x': 'C1', 'z': 'C1', 'y': 'C1'}

In a reference embedding, the side of a cut away from the outer face is bounded by a 3-extrovert
cycle C, and the other side by the 3-introvert cycle φ(C).

1. **Sort** the cycles by the number of vertices on and inside them. Then each comes after all the
   cycles that it holds. A spanning tree, grown from the outer face, gives that number in O(1): add
   the subtrees that enter C by a leg, and subtract those that leave it.
2. **Nest** them, by shrinking each to a point in that order. The points that we meet inside a cycle
   at that moment are its children, and we never meet them again.

Single vertices are the leaves, because φ of a vertex matters too (erratum 2). A cycle is stored as
its three legs and never as a list of edges, which would be quadratic. Time: O(n).
"""

from dataclasses import dataclass

from orthotrace.bend_counter.definitions.colors import Path, TreeNode, paths_of
from orthotrace.bend_counter.definitions.cuts import NO_CYCLE, Legs, other_side
from orthotrace.bend_counter.extrovert.reference_embedding import reference
from orthotrace.bend_counter.setting import setting
from orthotrace.errors import ConditionError
from orthotrace.graphs import NxGraph, PlaneGraph
from orthotrace.graphs.darts import NONE, Dart, FaceId, Vertex, of_twins, twin
from orthotrace.names import listing
from orthotrace.tracing import Cycle, Event, Place, Result, Trace, edge_text

LEMMA = Result(
    "le:demanding-tree-lineartime",
    "The 3-extrovert tree",
    place=Place("Lemma 5.4", order=24),
    statement="In a reference embedding the non-trivial 3-extrovert cycles nest as a tree below "
    "the outer cycle, and that tree can be built in linear time.",
    uses=("le:ref-embedding", "le:independent-child-cycles-ref-embedding"),
    example="cycle-family",
    cubic=True,
    trust="proved",
    time_sketched=True,
)


class ExtrovertTreeBuilt(Event, result=LEMMA):
    """The tree as pairs of a cycle and its parent, which is `None` for a child of the root."""

    parents: tuple[tuple[str, str | None], ...]

    def says(self) -> str:
        if not self.parents:
            return "There is no 3-extrovert cycle, so the tree is just the outer cycle."
        maximal = sum(parent is None for _, parent in self.parents)
        return f"3-extrovert cycles: {len(self.parents)} in all, {maximal} of them outermost."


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
        first = 3 * node  # hot: the first of `paths_of(node)`
        legs = self.leg[first], self.leg[first + 1], self.leg[first + 2]
        return other_side(legs) if introvert else legs

    def paths(self, node: TreeNode, introvert: bool = False) -> tuple[Path, Path, Path]:
        """Return a node's paths in the order of `legs`."""
        a, b, c = paths_of(node)
        return (a, c, b) if introvert else (a, b, c)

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
        _nest(tree, _inner_sides(tree, cuts))
    if trace:
        parents = [tree.name_or_root(tree.parent[node]) for node in cycles]
        trace.enter(ExtrovertTreeBuilt(tuple(zip(map(tree.name, cycles), parents, strict=True))))
        for node, parent in zip(cycles, parents, strict=True):
            trace.add(CycleNested(tree.name(node), tree.cycle(node), parent))
        trace.leave()
    return tree


def _vertex_legs(plane: PlaneGraph) -> list[Dart]:
    """Return the three darts that leave each vertex, counterclockwise."""
    clockwise = of_twins(plane.after)
    some = [NONE] * len(plane.graph.vertices)
    for d, v in enumerate(plane.tail):
        some[v] = d
    return [leg for d in some for leg in (d, clockwise[clockwise[d]], clockwise[d])]


def _inner_sides(tree: ExtrovertTree, cuts: list[Legs]) -> list[Legs]:
    """Return the side of each cut that is away from the outer face, smallest first."""
    entered = _subtrees_entered(tree)
    by_size: dict[int, list[Legs]] = {}
    for legs in cuts:
        # The legs point away from their side. If that side holds the root, this is negative.
        size = -sum(entered[leg] for leg in legs)
        by_size.setdefault(abs(size), []).append(legs if size > 0 else other_side(legs))
    return [legs for size in range(tree.cycles.start) for legs in by_size.get(size, ())]


def _subtrees_entered(tree: ExtrovertTree) -> list[int]:
    """Return the size of the spanning subtree that each dart enters; negative if it leaves one."""
    tail, head = tree.plane.tail, tree.plane.graph.head
    root: Vertex = tail[tree.plane.boundary[tree.outer][0]]
    size = [0] * tree.cycles.start  # 0 for a vertex that is not reached yet
    size[root] = 1
    stack, spanning = [root], []
    while stack:
        for d in tree.legs(stack.pop()):
            if not size[head[d]]:
                size[head[d]] = 1
                stack.append(head[d])
                spanning.append(d)
    entered = [0] * len(tail)
    for d in reversed(spanning):
        entered[d], entered[twin(d)] = size[head[d]], -size[head[d]]
        size[tail[d]] += size[head[d]]
    return entered


def _nest(tree: ExtrovertTree, sides: list[Legs]) -> None:
    """Shrink the cycles to points, smallest first, and note what each one held."""
    face = tree.plane.face
    # Invariant: a dart that lies in no shrunk cycle is a leg of `point[dart]`, which is a vertex or
    # a shrunk cycle that has no parent yet.
    point: list[TreeNode] = tree.plane.tail.copy()
    for node, legs in zip(tree.cycles, sides, strict=True):
        tree.leg += legs
        path_on = {face[tree.leg[path]]: path for path in paths_of(node)}
        for child in _claim_children(tree, node, point):
            for path in paths_of(child):
                leg = tree.leg[path]
                if face[leg] not in path_on:  # the child's leg face is inside this cycle
                    tree.home[face[leg]] = node
                    continue
                tree.above[path] = path_on[face[leg]]
                if leg not in legs:  # the child's leg is an edge of this cycle
                    tree.lowest[leg] = path_on[face[leg]]
        for leg in legs:
            point[leg] = node


def _claim_children(tree: ExtrovertTree, node: TreeNode, point: list[TreeNode]) -> list[TreeNode]:
    """Make a cycle the parent of all the points that can be reached without crossing its legs."""
    legs = tree.legs(node)
    children = [point[legs[0]]]
    tree.parent[children[0]] = node
    for child in children:
        for leg in tree.legs(child):
            if leg not in legs and tree.parent[sibling := point[twin(leg)]] == NONE:
                tree.parent[sibling] = node
                children.append(sibling)
    return children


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
