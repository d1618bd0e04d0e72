"""The demanding 3-introvert cycles.

φ(C) is demanding if it would be a demanding 3-extrovert cycle with the outer face on its far side.
The two colouring rules agree on its colours, so that is case 1 of the 3-Introvert Coloring Rule.

φ of a single vertex v is the outer cycle of G − v. It can be demanding too, but it is trivial, and
so it is never counted in D. It only limits flex(f) (erratum 2). Time: O(n).

    >>> from orthotrace.bend_counter.structure.counter import build_counter
    >>> from orthotrace.graphs.plane import PlaneGraph
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> counter = build_counter(prism, flex=[0] * 9)
    >>> [counter.tree.name(c, True) for c in demanding_introvert(counter.tree, counter.introvert)]
    ['φ(C1)']
"""

from orthotrace.bend_counter.definitions.colors import Coloring, TreeNode
from orthotrace.bend_counter.extrovert.demanding_extrovert import (
    Verdict,
    demanding_extrovert,
    verdict,
)
from orthotrace.bend_counter.extrovert.extrovert_coloring import color_extrovert
from orthotrace.bend_counter.extrovert.extrovert_tree import ExtrovertTree, reference_tree
from orthotrace.bend_counter.introvert.introvert_coloring import color_introvert
from orthotrace.graphs import NxGraph
from orthotrace.tracing import Place, Result, Trace

LEMMA = Result(
    "le:demanding-3-introvert-algo",
    "Finding the demanding 3-introvert cycles",
    place=Place("Lemma 5.12", order=36),
    statement="The 3-introvert cycles that would be demanding under another outer face can be "
    "found in linear time.",
    uses=("le:introvert-coloring-algo", "le:demanding-3-introvert-charact"),
    example="cycle-family",
    cubic=True,
    trust="proved",
)


class IntrovertJudged(Verdict, result=LEMMA):
    """A 3-introvert cycle is demanding, or is not."""

    def says(self) -> str:
        if self.demanding:
            return f"{self.name} is demanding: turned inside out, it needs a bend of its own."
        return f"{self.name} is not demanding: {self.reason()}."


def demanding_introvert(
    tree: ExtrovertTree, colors: Coloring, trace: Trace | None = None
) -> list[TreeNode]:
    """Return the cycles C whose φ(C) is demanding."""
    if trace:
        for node in reversed(tree.cycles):
            trace.add(IntrovertJudged(*verdict(tree, colors, node, introvert=True)))
    return [node for node in tree.cycles if colors.demanding[node]]


def judge_all(
    tree: ExtrovertTree, flex: list[int], trace: Trace | None = None
) -> tuple[Coloring, Coloring, list[TreeNode], list[TreeNode]]:
    """Return the colours of the cycles C and of the cycles φ(C), and the demanding ones of each."""
    extrovert = color_extrovert(tree, flex, trace)
    demanding = demanding_extrovert(tree, extrovert, trace)
    introvert = color_introvert(tree, flex, extrovert, trace)
    return extrovert, introvert, demanding, demanding_introvert(tree, introvert, trace)


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, bool]:
    """Return whether each 3-introvert cycle is demanding."""
    tree, flex = reference_tree(graph, trace)
    _, introvert, _, _ = judge_all(tree, flex, trace)
    return {tree.name(node, True): introvert.demanding[node] for node in tree.cycles}
