"""The 3-Introvert Coloring Rule.

Move the outer face into C, and φ(C) becomes a 3-extrovert cycle. Its children are then the siblings
of C, and φ of the parent of C. The rule is the 3-Extrovert Coloring Rule with these as children,
so it runs from the root down.

A leg face consists of two legs, a contour path of C and a contour path of φ(C). So what lies on
the path of φ(C) is a total minus the share of C, and no sibling is ever visited. Time: O(n).

    >>> from orthotrace.bend_counter.structure.counter import build_counter
    >>> from orthotrace.graphs.plane import PlaneGraph
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> counter = build_counter(prism, flex=[1, 0, 0, 0, 0, 0, 0, 0, 0])  # a–b is flexible
    >>> [str(counter.introvert.color(path)) for path in counter.tree.paths(6)]
    ['red', 'red', 'orange']
"""

from dataclasses import dataclass

from orthotrace.bend_counter.definitions.colors import Color, Coloring
from orthotrace.bend_counter.extrovert.color_reasons import PathColor, Reasons, colors_text
from orthotrace.bend_counter.extrovert.extrovert_coloring import color_extrovert
from orthotrace.bend_counter.extrovert.extrovert_tree import ExtrovertTree, reference_tree
from orthotrace.graphs import NONE, NxGraph
from orthotrace.tracing import Cycle, Event, Place, Result, Trace

LEMMA = Result(
    "le:introvert-coloring-algo",
    "Colouring the 3-introvert cycles",
    section=5,
    place=Place("Lemma 5.8", order=31),
    statement="The contour paths of all 3-introvert cycles can be coloured red, green and orange "
    "in linear time.",
    uses=(
        "le:3-extrovert-coloring-linear",
        "le:3-extro-3-intro",
        "pr:intro-siblings",
        "pr:spartizione-faccia",
    ),
    example="cycle-family",
    cubic=True,
)


@dataclass(frozen=True, slots=True)
class IntrovertColored(Event, result=LEMMA):
    """A 3-introvert cycle has its colours. Path k is the cycle's contour path k."""

    name: str
    cycle: Cycle
    paths: tuple[PathColor, ...]

    def says(self) -> str:
        return colors_text(self.name, self.paths)


def color_introvert(
    tree: ExtrovertTree, flex: list[int], extrovert: Coloring, trace: Trace | None = None
) -> Coloring:
    """Return the colours of φ(C) for each node C, single vertices included."""
    above, parent, face, inner = tree.above, tree.parent, tree.plane.face, extrovert.green
    leg_face = [face[d] for d in tree.leg]
    flexible = _flexible_edges(tree, flex, leg_face, extrovert)
    fresh_on = [0] * len(tree.home)  # the cycles C of case 1 with this leg face
    for node in tree.cycles:
        if extrovert.fresh[node]:
            for f in leg_face[3 * node : 3 * node + 3]:
                fresh_on[f] += 1
    green, fresh = [0] * len(above), [False] * len(parent)
    for node in reversed(range(len(parent))):
        a, b, c = paths = 3 * node, 3 * node + 1, 3 * node + 2
        for path in paths:
            if (container := above[path]) == NONE:
                # The face is inside the parent, so all its green cycles are C or siblings of C.
                green[path] = fresh_on[leg_face[path]] - inner[path]
            else:
                siblings = inner[container] - extrovert.fresh[parent[node]] - inner[path]
                green[path] = siblings + green[container]
        if not (green[a] or green[b] or green[c] or flexible[a] or flexible[b] or flexible[c]):
            fresh[node] = True
            green[a] = green[b] = green[c] = 1
    colors = Coloring(flexible, green, fresh)
    if trace:
        reasons = Reasons(tree, flex, extrovert)
        for node in reversed(tree.cycles):
            explained = reasons.explain(node, colors, introvert=True)
            trace.add(IntrovertColored(tree.name(node, True), tree.cycle(node, True), explained))
    return colors


def _flexible_edges(
    tree: ExtrovertTree, flex: list[int], leg_face: list[int], extrovert: Coloring
) -> list[int]:
    """Return the number of flexible edges on each contour path of each φ(C)."""
    if not any(flex):
        return [0] * len(leg_face)
    on_face = [sum(flex[d >> 1] > 0 for d in darts) for darts in tree.plane.boundary]
    ends = [flex[d >> 1] > 0 for d in tree.leg]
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
