"""The 3-Introvert Coloring Rule.

    >>> from orthotrace.bend_counter.structure.counter import build_counter
    >>> from orthotrace.graphs.plane import PlaneGraph
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> counter = build_counter(prism, flex=[1, 0, 0, 0, 0, 0, 0, 0, 0])  # a–b is flexible
    >>> (inner,) = counter.tree.cycles  # C1 is the triangle x–y–z, so φ(C1) is a–b–c
    >>> [str(counter.introvert.color(path)) for path in counter.tree.paths(inner)]
    ['red', 'red', 'orange']

Move the outer face into C, and φ(C) becomes a 3-extrovert cycle. Its children are then the siblings
of C, and φ of the parent of C. The rule is the 3-Extrovert Coloring Rule with these as children:

1. If no contour path of φ(C) has a flexible edge or a green path of such a child, then φ(C) is
   demanding, and all three are green.
2. Otherwise a path is (a) orange if it has a flexible edge, (b) green if it has none but has a
   green path of such a child, and (c) red if it has neither.

So the rule runs from the root down: when it reaches C, φ of the parent has its final counts.

A leg face consists of two legs, a contour path of C and a contour path of φ(C). So what lies on the
path of φ(C) is a total minus the share of C, and no sibling is ever visited. For flexible edges,
the total is the face's, without the two legs. For green paths, it counts those on that face among
all children of the parent, and on φ of the parent. Adding these up takes one look at each child. A
single vertex v is a leaf with empty paths, so the same pass colours the trivial cycle φ(v). Time:
O(n).
"""

from orthotrace.bend_counter.definitions.colors import Color, Coloring, paths_of
from orthotrace.bend_counter.extrovert.color_reasons import Colored, Reasons
from orthotrace.bend_counter.extrovert.extrovert_coloring import color_extrovert
from orthotrace.bend_counter.extrovert.extrovert_tree import ExtrovertTree, reference_tree
from orthotrace.graphs import NONE, FaceId, NxGraph
from orthotrace.graphs.darts import for_darts
from orthotrace.tracing import Place, Result, Trace

LEMMA = Result(
    "le:introvert-coloring-algo",
    "Colouring the 3-introvert cycles",
    place=Place("Lemma 5.8", order=31),
    statement="In a reference embedding, the contour paths of all 3-introvert cycles can be "
    "coloured red, green and orange in linear time.",
    uses=(
        "le:3-extrovert-coloring-linear",
        "le:3-extro-3-intro",
        "pr:intro-siblings",
        "pr:spartizione-faccia",
    ),
    example="cycle-family",
    cubic=True,
    trust="proved",
)


class IntrovertColored(Colored, result=LEMMA):
    """A 3-introvert cycle has its colours. Path k is the cycle's contour path k."""


def color_introvert(
    tree: ExtrovertTree, flex: list[int], extrovert: Coloring, trace: Trace | None = None
) -> Coloring:
    """Return the colours of φ(C) for each node C, single vertices included."""
    leg_face = [tree.plane.face[leg] for leg in tree.leg]
    colors = Coloring.counting(_flexible_edges(tree, flex, leg_face, extrovert))
    on_face = _demanding_on_faces(tree, extrovert)
    green, along, above = colors.green, extrovert.green, tree.above
    for node in reversed(range(tree.cycles.stop)):
        for path in paths_of(node):
            if (container := above[path]) == NONE:
                # The leg face is inside the parent, so φ of the parent does not touch it.
                # green(P of φ(C)) = demanding(leg face) − green(P of C)
                green[path] = on_face[leg_face[path]] - along[path]
            else:
                # The siblings share the parent's path with C, and φ of the parent has the rest.
                # green(P of φ(C)) = green(P of the siblings) + green(P of φ(parent))
                siblings = along[container] - extrovert.demanding[tree.parent[node]] - along[path]
                green[path] = siblings + green[container]
        colors.judge(node)
    if trace:
        reasons = Reasons(tree, flex, extrovert)
        for node in reversed(tree.cycles):
            explained = reasons.explain(node, colors, introvert=True)
            trace.add(IntrovertColored(tree.name(node, True), tree.cycle(node, True), explained))
    return colors


def _demanding_on_faces(tree: ExtrovertTree, extrovert: Coloring) -> list[int]:
    """Return for each face how many demanding 3-extrovert cycles have it as a leg face."""
    count = [0] * len(tree.home)
    for node in tree.cycles:
        if extrovert.demanding[node]:
            for leg in tree.legs(node):
                count[tree.plane.face[leg]] += 1
    return count


def _flexible_edges(
    tree: ExtrovertTree, flex: list[int], leg_face: list[FaceId], extrovert: Coloring
) -> list[int]:
    """Return the number of flexible edges on each contour path of each φ(C)."""
    if not any(flex):
        return [0] * len(leg_face)
    is_flexible = for_darts([free > 0 for free in flex]).__getitem__
    on_face = [sum(map(is_flexible, darts)) for darts in tree.plane.boundary]
    ends = list(map(is_flexible, tree.leg))
    starts = ends.copy()  # path k runs from leg k + 1 to leg k
    starts[0::3], starts[1::3], starts[2::3] = ends[1::3], ends[2::3], ends[0::3]
    # flexible(P of φ(C)) = flexible(leg face) − flexible(P of C) − flexible legs
    return [
        on_face[f] - inside - start - end
        for f, inside, start, end in zip(leg_face, extrovert.flexible, starts, ends, strict=True)
    ]


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, list[Color]]:
    """Return the colours of each 3-introvert cycle."""
    tree, flex = reference_tree(graph, trace)
    colors = color_introvert(tree, flex, color_extrovert(tree, flex, trace), trace)
    return {tree.name(c, True): list(map(colors.color, tree.paths(c, True))) for c in tree.cycles}
