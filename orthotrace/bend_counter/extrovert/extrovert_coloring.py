"""The 3-Extrovert Coloring Rule.

1. If no contour path of C has a flexible edge or a green path of a child, all three are green.
2. Otherwise a path is (a) orange if it has a flexible edge, (b) green if it has none but has a
   green path of a child, and (c) red if it has neither.

A child's path lies on its parent's just when both are on the same leg face. So each path hands its
two counts to at most one path above it, and one pass from the leaves up colours all. Time: O(n).

    >>> from orthotrace.bend_counter.definitions.cuts import three_edge_cuts
    >>> from orthotrace.bend_counter.extrovert.extrovert_tree import extrovert_tree
    >>> from orthotrace.graphs.plane import PlaneGraph
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> tree = extrovert_tree(prism, three_edge_cuts(prism), outer=0)
    >>> colors = color_extrovert(tree, flex=[0, 0, 0, 1, 0, 0, 0, 0, 0])  # x–z is flexible
    >>> [str(colors.color(path)) for path in tree.paths(tree.cycles[0])]
    ['orange', 'red', 'red']
"""

from orthotrace.bend_counter.definitions.colors import Color, Coloring, paths_of
from orthotrace.bend_counter.extrovert.color_reasons import Colored, Reasons
from orthotrace.bend_counter.extrovert.extrovert_tree import ExtrovertTree, reference_tree
from orthotrace.graphs import NONE, NxGraph, edge_of
from orthotrace.tracing import Place, Result, Trace

LEMMA = Result(
    "le:3-extrovert-coloring-linear",
    "Colouring the 3-extrovert cycles",
    place=Place("Lemma 5.5", order=26),
    statement="In a reference embedding, the contour paths of all non-trivial 3-extrovert cycles "
    "can be coloured red, green and orange in linear time.",
    uses=("le:demanding-tree-lineartime",),
    example="cycle-family",
    cubic=True,
    trust="proved",
)


class ExtrovertColored(Colored, result=LEMMA):
    """A 3-extrovert cycle has its colours. Path k is the cycle's contour path k."""


def color_extrovert(tree: ExtrovertTree, flex: list[int], trace: Trace | None = None) -> Coloring:
    """Return the colours of the 3-extrovert cycles, given each edge's flexibility."""
    colors = Coloring.counting([0] * len(tree.above))
    for d, path in enumerate(tree.lowest):
        if path != NONE and flex[edge_of(d)]:
            colors.flexible[path] += 1
    for node in tree.cycles:
        colors.judge(node)
        for path in paths_of(node):
            if (container := tree.above[path]) != NONE:
                colors.flexible[container] += colors.flexible[path]
                colors.green[container] += colors.green[path]
    if trace:
        reasons = Reasons(tree, flex, colors)
        for node in tree.cycles:
            explained = reasons.explain(node, colors, introvert=False)
            trace.add(ExtrovertColored(tree.name(node), tree.cycle(node), explained))
    return colors


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, list[Color]]:
    """Return the colours of each 3-extrovert cycle."""
    tree, flex = reference_tree(graph, trace)
    colors = color_extrovert(tree, flex, trace)
    return {tree.name(node): list(map(colors.color, tree.paths(node))) for node in tree.cycles}
