"""The demanding 3-extrovert cycles.

A cycle is demanding if it has no flexible edge and runs along no green path of a child. Nothing
gives it its bend for free, so it costs one. That is case 1 of the colouring rule word for word, so
the colouring has already decided it. Three green paths alone do not make a cycle demanding: it may
have inherited all three. Time: O(n).

    >>> from orthotrace.bend_counter.structure.counter import build_counter
    >>> from orthotrace.graphs.plane import PlaneGraph
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> counter = build_counter(prism, flex=[0] * 9)
    >>> [counter.tree.name(c) for c in demanding_extrovert(counter.tree, counter.extrovert)]
    ['C1']
"""

from orthotrace.bend_counter.definitions.colors import Coloring, TreeNode
from orthotrace.bend_counter.extrovert.extrovert_coloring import color_extrovert
from orthotrace.bend_counter.extrovert.extrovert_tree import ExtrovertTree, reference_tree
from orthotrace.graphs import NxGraph
from orthotrace.names import counted
from orthotrace.tracing import Cycle, Event, Place, Result, Trace

LEMMA = Result(
    "le:demanding-3-extrovert-lineartime",
    "Finding the demanding 3-extrovert cycles",
    place=Place("Lemma 5.6", order=27),
    statement="In a reference embedding, the non-trivial 3-extrovert cycles that are demanding can "
    "be found in linear time.",
    uses=("le:demanding-tree-lineartime", "le:3-extrovert-coloring-linear"),
    example="cycle-family",
    cubic=True,
    trust="proved",
)


class Verdict(Event):
    """Whether a cycle is demanding, and the two counts that decide it."""

    name: str
    cycle: Cycle
    demanding: bool
    flexible_edges: int
    inherited_green: int

    def reason(self) -> str:
        """Return why a cycle that is not demanding gets its bend for free."""
        if self.flexible_edges:
            return f"it has {counted(self.flexible_edges, 'flexible edge')}"
        return "it can share the bend of a demanding cycle that it runs along"


def verdict(
    tree: ExtrovertTree, colors: Coloring, node: TreeNode, introvert: bool
) -> tuple[str, Cycle, bool, int, int]:
    """Return the fields of the `Verdict` on a node's cycle."""
    flexible = sum(colors.flexible[path] for path in tree.paths(node))
    name, cycle = tree.name(node, introvert), tree.cycle(node, introvert)
    return name, cycle, colors.demanding[node], flexible, colors.inherited(node)


class ExtrovertJudged(Verdict, result=LEMMA):
    """A 3-extrovert cycle is demanding, or is not."""

    def says(self) -> str:
        if self.demanding:
            return (
                f"{self.name} is demanding: it needs four corners, its legs give it three, and "
                "nothing else pays for a bend as the fourth."
            )
        return f"{self.name} is not demanding: {self.reason()}."


def demanding_extrovert(
    tree: ExtrovertTree, colors: Coloring, trace: Trace | None = None
) -> list[TreeNode]:
    """Return D(G) of the reference embedding."""
    if trace:
        for node in tree.cycles:
            trace.add(ExtrovertJudged(*verdict(tree, colors, node, introvert=False)))
    return [node for node in tree.cycles if colors.demanding[node]]


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, bool]:
    """Return whether each 3-extrovert cycle is demanding."""
    tree, flex = reference_tree(graph, trace)
    demanding = set(demanding_extrovert(tree, color_extrovert(tree, flex, trace), trace))
    return {tree.name(node): node in demanding for node in tree.cycles}
