"""What to show for Section 6: shape costs, re-rooting, and the labels of edges and blocks."""

import math
from collections.abc import Iterable, Sequence

from orthotrace.bend_counter.pictures.errata import three_numbers
from orthotrace.labeling.block_labels import BlockLabeled, BridgeLabeled
from orthotrace.labeling.edge_costs import EdgePriced
from orthotrace.labeling.edge_labels import EdgesLabeled, LabelingStarted
from orthotrace.labeling.inner_shapes import LabelCompared, OptimumCompared
from orthotrace.labeling.parallel_costs import ParallelPriced
from orthotrace.labeling.rerooting import DartComputed, DartReused, RootMoved
from orthotrace.labeling.rigid_costs import RigidPriced, ShapeTried
from orthotrace.labeling.root_label import EdgeLabeled
from orthotrace.labeling.series_costs import SeriesPriced
from orthotrace.names import listing
from orthotrace.preliminaries.pictures import BlockTree, SpqrTrees
from orthotrace.shapes.costs import SHAPES, Shape
from orthotrace.shapes.sketches import shapes
from orthotrace.tracing import Cost, Edge, cost_text, edge_text
from orthotrace.tracing.description import Description, Mark, Note, Panel, Style, Table, describe
from orthotrace.tracing.history import History, in_context
from orthotrace.tracing.phrases import cheapest, edges, table, terms, vertices


def _labels(history: History) -> dict[str, tuple[int, int]]:
    """Return the step at which each node of the BC-tree gets its label, and that label."""
    blocks = {e.block: (i, e.label) for i, e in history.events(BlockLabeled)}
    return blocks | {
        BlockTree.bridge(e.edge): (i, e.label) for i, e in history.events(BridgeLabeled)
    }


def labeled_blocks(history: History, index: int, current: str | None) -> tuple[Panel, ...]:
    """Return the BC-tree with the labels that are known at a step."""

    def text(node: str) -> str:
        known, label = history.once(_labels).get(node, (index + 1, 0))
        return f"{node}: label {label}" if known <= index else node

    return history.once(BlockTree).panels(current, text)


def _darts(history: History) -> dict[tuple[str, str], int]:
    """Return the step at which each arrow of the SPQR-trees is filled."""
    return {(e.node, e.parent): i for i, e in history.events(DartComputed)}


def _filled(
    history: History, index: int, node: str, parent: str | None = None
) -> tuple[Panel, ...]:
    """Return the SPQR-tree around a node, with the arrows that are filled at a step."""
    trees, filled_at = history.once(SpqrTrees).trees, history.once(_darts)
    if node not in trees:
        return ()
    block, family = trees[node]

    def text(name: str) -> str:
        above = family.parent[name] or ""
        darts = {"↑": (name, above), "↓": (above, name)}
        filled = "".join(a for a, d in darts.items() if filled_at.get(d, index) < index)
        return f"{name} {filled}".rstrip() + " (parent)" * (name == parent)

    return (
        family.panel(
            f"SPQR-tree of {block} (stored: ↑ its costs, ↓ those of all above it)", node, text
        ),
    )


def _spirals(costs: Sequence[Cost]) -> Table:
    columns = ("spirality", *map(str, range(len(costs))))
    return table("", columns, [("bends", *costs)])


def _infinite(causes: Iterable[tuple[Shape, str]]) -> list[Note]:
    lines = tuple(f"{shape.name}: {cause}" for shape, cause in causes)
    return [Note("Why ∞", lines)] * bool(lines)


def _component(
    history: History, index: int, node: str, parent: str | None, poles: Edge
) -> Description:
    """Mark a node's component: on the graph its edges, and on a skeleton its virtual edge."""
    trees, scene = history.once(SpqrTrees), history.run.steps[index].scene
    if scene is None:
        mark = edges(trees.below(node, [parent]), f"the component of {node}")
    else:
        mark = edges([poles], f"stands for {parent if scene == node else node}")
    return Description((mark,), _filled(history, index, node, parent))


@describe.register
def _(event: EdgePriced) -> Description:
    costs = _spirals(event.costs)
    return Description((edges([event.edge], "the edge"),), (costs,))


@describe.register
def _(event: SeriesPriced) -> Description:
    free = terms(
        "What it has",
        (event.base, "bends inside its components"),
        (event.vertices, "free turns at vertices"),
        (event.lent, "free turns inside components"),
        (event.edges, "more turns, at one bend each"),
        result=False,
    )
    costs = _spirals(event.costs)
    return Description((vertices(event.poles, "poles"),), (costs, free))


@in_context.register
def _(event: SeriesPriced, history: History, index: int) -> Description:
    parent = history.once(SpqrTrees).behind(event.node, event.poles)
    return _component(history, index, event.node, parent, event.poles)


@describe.register
def _(event: ParallelPriced) -> Description:
    rows = []
    for shape, (i, j) in zip(SHAPES, event.winners, strict=True):
        total = f"{cost_text(event.first[i])} + {cost_text(event.second[j])}"
        rows.append((shape.name, f"{i} and {j}", f"{total} = {cost_text(event.costs[shape])}"))
    best = event.costs.best
    winners = table("", ("shape", "spiralities", "bends"), rows, [SHAPES.index(best)])
    children = table(
        "Bends of each child",
        ("spirality", *map(str, range(len(event.first)))),
        [(event.children[0], *event.first), (event.children[1], *event.second)],
    )
    why = "A child has too few edges for its turns, since each may bend only once."
    panels: tuple[Panel, ...] = (
        winners,
        shapes("The four shapes", best),
        children,
        *_infinite((shape, why) for shape in SHAPES if event.costs[shape] == math.inf),
    )
    return Description((vertices(event.poles, "poles"),), panels)


@in_context.register
def _(event: ParallelPriced, history: History, index: int) -> Description:
    trees = history.once(SpqrTrees)
    marks = tuple(
        edges(
            trees.below(child, [event.node]) if child in trees.nodes else [event.poles],
            child,
            style,
        )
        for child, style in zip(event.children, (Style.FOCUS, Style.OTHER), strict=True)
    )
    parent = next((n for n in trees.neighbours(event.node) if n not in event.children), None)
    return Description(marks if trees.nodes else (), _filled(history, index, event.node, parent))


@describe.register
def _(event: ShapeTried) -> Description:
    why = (
        f"The outer face turns four times. The reference edge makes up to {4 - event.shape} of "
        f"these turns, and the component at least {int(event.shape)}. If it makes more at no cost, "
        "that will do "
        "as well."
    )
    panels = (shapes("The shape to price", event.shape), Note("", (why,)))
    return Description((edges([event.poles], "reference edge"),), panels)


@describe.register
def _(event: RigidPriced) -> Description:
    rows = [
        (shape.name, *pair, f"+ {event.children}", event.costs[shape])
        for shape, pair in zip(SHAPES, event.by_face, strict=True)
    ]
    best = event.costs.best
    columns = ("shape", "f′", "f″", "children", "bends")
    sums = table("With either face outside", columns, rows, [SHAPES.index(best)])
    marks = (
        Mark(event.faces[0], Style.FOCUS, "f′"),
        Mark(event.faces[1], Style.OTHER, "f″"),
        vertices(event.poles, "poles"),
    )
    causes = (
        (shape, _why_not(event, shape)) for shape in SHAPES if math.inf in event.by_face[shape - 1]
    )
    return Description(marks, (sums, shapes("The four shapes", best), *_infinite(causes)))


def _why_not(event: RigidPriced, shape: Shape) -> str:
    if shape is Shape.L:
        return "That face is a triangle, and its two real edges cannot take three bends."
    if min(event.by_face[Shape.L - 1]) > min(event.by_face[0]):
        return "It is not priced: it costs at least as much as L, and so is never chosen."
    if min(event.by_face[Shape.C - 1]) == math.inf:
        return "It would cost more than X, or need two bends on an edge. So it is never chosen."
    return "With that face outside, some edge would need two bends."


@in_context.register
def _(event: RigidPriced, history: History, index: int) -> Description:
    trees = history.once(SpqrTrees)
    return Description(
        (), _filled(history, index, event.node, trees.behind(event.node, event.poles))
    )


@describe.register
def _(event: DartComputed | DartReused) -> Description:
    holds = (
        f"The costs of {event.node} and all that lies beyond it, as seen from {event.parent}. "
        + (
            "They are computed just once."
            if isinstance(event, DartComputed)
            else "Reading is O(1)."
        )
    )
    note = Note(f"The arrow {event.node} → {event.parent}", (holds,))
    return Description((vertices(event.poles, "poles"),), (note,))


@in_context.register
def _(event: DartComputed | DartReused, history: History, index: int) -> Description:
    return _component(history, index, event.node, event.parent, event.poles)


@describe.register
def _(event: RootMoved) -> Description:
    plan = "Label its real edges, and then price it as each neighbour will see it."
    return Description(panels=(Note(f"At {event.node}", (plan,)),))


@in_context.register
def _(event: RootMoved, history: History, index: int) -> Description:
    trees = history.once(SpqrTrees)
    real = trees.nodes[event.node].real if event.node in trees.nodes else ()
    return Description(
        (edges(real, f"real edges of {event.node}"),), _filled(history, index, event.node)
    )


@describe.register
def _(event: EdgeLabeled) -> Description:
    lit = cheapest([cost for _, cost in event.options])
    options = table(f"b({edge_text(event.edge)}): the two ways", ("", "bends"), event.options, lit)
    why = (
        "Either face of the edge can go outside. Its cost is the skeleton's, plus the children's."
        if event.node.startswith("R")
        else "The outer face turns four times. If the edge is straight, the rest of the block "
        "makes all four turns. If it bends once, the rest makes three."
    )
    return Description((edges([event.edge], "root edge"),), (options, Note("", (why,))))


@in_context.register
def _(event: EdgeLabeled, history: History, index: int) -> Description:
    return Description(panels=_filled(history, index, event.node))


@describe.register
def _(event: LabelingStarted) -> Description:
    meaning = "b(e) is the fewest bends of the block with e on the outer face."
    return Description(panels=(Note("The label of an edge", (meaning,)),))


@in_context.register
def _(event: LabelingStarted, history: History, index: int) -> Description:
    trees = history.once(SpqrTrees)
    block = edges(trees.below(event.first, ()), f"block {event.block}")
    return Description((block,), trees.panels(event.first))


@describe.register
def _(event: EdgesLabeled) -> Description:
    costs = sorted({cost for _, cost in event.labels})
    groups = {cost: [edge for edge, c in event.labels if c == cost] for cost in costs}
    rows = ((cost, listing(map(edge_text, some), most=12)) for cost, some in groups.items())
    least = min(groups)
    marks = (
        edges((edge for edge, cost in event.labels if cost > least), "dearer", Style.OTHER),
        edges(groups[least], f"b(e) = {cost_text(least)}"),
    )
    return Description(marks, (table(f"Labels in {event.block}", ("b(e)", "edges"), rows, [0]),))


@describe.register
def _(event: BlockLabeled) -> Description:
    rows = (event.own, "its least edge label"), (f"+ {event.others}", "the other blocks")
    return Description(panels=(terms("", *rows, (f"= {event.label}", f"b({event.block})")),))


@in_context.register
def _(event: BlockLabeled, history: History, index: int) -> Description:
    tree = history.once(BlockTree)
    block = edges(tree.edges_among(event.vertices), f"block {event.block}")
    return Description((block,), labeled_blocks(history, index, event.block))


@describe.register
def _(event: BridgeLabeled) -> Description:
    why = "A bridge never bends. With it outside, each block shows the cut vertex that leads to it."
    return Description((edges([event.edge], "the bridge"),), (Note("", (why,)),))


@in_context.register
def _(event: BridgeLabeled, history: History, index: int) -> Description:
    return Description(panels=labeled_blocks(history, index, BlockTree.bridge(event.edge)))


@describe.register
def _(event: LabelCompared) -> Description:
    panel = three_numbers(f"b({edge_text(event.edge)})", event.numbers)
    return Description((edges([event.edge], "the root edge"),), (panel,))


@describe.register
def _(event: OptimumCompared) -> Description:
    marks = (edges(event.wrong, "printed label too high"),)
    return Description(marks, (three_numbers("The least label", event.numbers),))
