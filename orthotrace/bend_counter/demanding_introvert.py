"""The demanding 3-introvert cycles.

φ(C) is demanding if it would be a demanding 3-extrovert cycle with the outer face on its far side.
The two colouring rules agree on its colours, so that is case 1 of the 3-Introvert Coloring Rule.

φ of a single vertex v is the outer cycle of G − v. It can be demanding too, but the bends of the
outer face serve it, so it is never counted. It only limits flex(f) (erratum 2). Time: O(n).

    >>> from orthotrace.bend_counter.counter import build_counter
    >>> from orthotrace.preliminaries.plane import PlaneGraph
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> counter = build_counter(prism, flex=[0] * 9)
    >>> [counter.tree.name(c, True) for c in demanding_introvert(counter.tree, counter.introvert)]
    ['φ(C1)']
"""

from dataclasses import dataclass

from orthotrace.bend_counter.colors import Coloring
from orthotrace.bend_counter.demanding_extrovert import Verdict, verdict
from orthotrace.bend_counter.extrovert_tree import ExtrovertTree, TreeNode
from orthotrace.tracing import Event, Result, Trace

LEMMA = Result(
    "le:demanding-3-introvert-algo",
    "Finding the demanding 3-introvert cycles",
    section=5,
    statement="The 3-introvert cycles that would be demanding under another outer face can be "
    "found in linear time.",
    uses=("le:introvert-coloring-algo", "le:demanding-3-introvert-charact"),
    example="cycle-family",
)


@dataclass(frozen=True)
class IntrovertJudged(Verdict, Event, result=LEMMA):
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
    return [node for node in tree.cycles if colors.fresh[node]]
