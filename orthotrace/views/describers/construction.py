"""From the labels to the angles and bends."""

from orthotrace.construction.assembly import RootChosen
from orthotrace.construction.corners import CornerPlaced
from orthotrace.construction.no_bend import CycleOpened, FrameDrawn
from orthotrace.construction.parallel import ParallelBuilt
from orthotrace.construction.pendant_block import BlockHung
from orthotrace.construction.rectangle import FaceStacked
from orthotrace.construction.rigid import RigidBuilt, RigidStarted
from orthotrace.construction.root_block import BlockRooted
from orthotrace.construction.series import SeriesBuilt
from orthotrace.names import counted, listing
from orthotrace.tracing import edge_text
from orthotrace.views.describers.cycles import cycle_tree, with_legs
from orthotrace.views.describers.decomposition import BlockTree, SpqrTrees
from orthotrace.views.describers.labeling import shapes
from orthotrace.views.description import (
    Description,
    Mark,
    Note,
    Sketch,
    Sketches,
    Style,
    Table,
    describe,
)
from orthotrace.views.phrases import edges, table, terms, vertices
from orthotrace.views.replay import Replay, in_context
from orthotrace.views.sketches import spiral_sketch

_CORNERS = {
    "pinned": "the reference edge must turn",
    "demanding": "a demanding cycle needs the bend anyway",
    "flexible": "a flexible edge bends for free",
    "behind": "the face behind offers a free bend",
    "paid": "nothing is free, so it costs a bend",
}
_FOURTH_CORNERS = {
    "flexible": "a flexible edge bends for free",
    "child": "it shares the bend of a cycle inside",
    "paid": "it is demanding, so it costs a bend",
}


def _choices(title: str, choices: dict[str, str], chosen: str) -> Table:
    lit = (i for i, key in enumerate(choices) if key == chosen)
    return table(title, ("",), ((text,) for text in choices.values()), lit)


@describe.register
def _(event: RootChosen) -> Description:
    why = "No block has a smaller label." if event.block else "No other root needs fewer bends."
    root = () if event.block else (vertices(event.vertices, "the root"),)
    return Description(root, (Note("", (why,)),))


@in_context.register
def _(event: RootChosen, replay: Replay, index: int) -> Description:
    tree = replay.once(BlockTree)
    block = edges(tree.edges_among(event.vertices), f"block {event.block}")
    return Description((block,), tree.panels(tree.block_at(event.vertices[0]), index))


@describe.register
def _(event: BlockRooted) -> Description:
    plan = "From the root down, each node takes the shape that its parent's cost counted on."
    return Description((edges([event.edge], "root edge"),), (Note("", (plan,)),))


@describe.register
def _(event: BlockHung) -> Description:
    marks = edges([event.bridge], "the bridge"), vertices(event.bridge[1:], "cut vertex")
    why = "The cut vertex must lie on the block's outer face, with room for the bridge."
    return Description(marks, (Note("", (why,)),))


@in_context.register
def _(event: BlockHung, replay: Replay, index: int) -> Description:
    tree = replay.once(BlockTree)
    block = tree.block_at(event.bridge[1])
    inside = edges(
        tree.edges_among(tree.members.get(block or "", ())), f"block {block}", Style.OTHER
    )
    return Description((inside,), tree.panels(block, index))


@describe.register
def _(event: SeriesBuilt) -> Description:
    marks = (
        edges(event.edges, f"real edges of {event.node}", Style.OTHER),
        edges(event.bends, "bent"),
        vertices(event.vertices, "turns here"),
    )
    spirals = tuple(spiral_sketch(k, str(k), k == event.spirality) for k in range(5))
    lenders = (f"{edge_text(poles)} ({turns})" for poles, turns in event.components if turns)
    where = terms(
        "Where it turns",
        ("at vertices", listing(event.vertices) or "–"),
        ("in components", listing(lenders) or "–"),
        ("at bends", listing(map(edge_text, event.bends)) or "–"),
        result=False,
    )
    return Description(marks, (Sketches("Spirality", spirals), *[where] * bool(event.spirality)))


@describe.register
def _(event: ParallelBuilt) -> Description:
    sides = tuple(zip(event.children, (Style.FOCUS, Style.OTHER), strict=True))
    marks = (edges([edge], f"starts a {turns}-spiral", style) for (edge, turns), style in sides)
    shape = shapes(f"The shape of {event.node}", event.shape)
    return Description((*marks, vertices(event.poles, "poles")), (shape,))


@describe.register
def _(event: RigidStarted) -> Description:
    edge = edges([event.edge], "reference edge" if event.shape else "root edge")
    marks = (Mark(event.face, Style.OTHER, "outer face"), edge)
    plan = Note("", ("First place the four corners, and then draw with no further bend.",))
    shape = (shapes(f"The shape of {event.node}", event.shape),) if event.shape else ()
    return Description(marks, (*shape, plan))


@describe.register
def _(event: RigidBuilt) -> Description:
    rows = [(edge_text(edge), "one bend") for edge in event.bends]
    rows += [(edge_text(edge), f"virtual: {counted(k, 'turn')}") for edge, k in event.spirals]
    marks = (
        edges((edge for edge, _ in event.spirals), "turning", Style.OTHER),
        edges(event.bends, "bent"),
    )
    return Description(marks, (table(f"Turns in {event.node}", ("edge", "takes"), rows),))


@in_context.register(BlockRooted)
@in_context.register(SeriesBuilt)
@in_context.register(ParallelBuilt)
@in_context.register(RigidStarted)
@in_context.register(RigidBuilt)
def _(event: RigidBuilt, replay: Replay, index: int) -> Description:
    return Description(panels=replay.once(SpqrTrees).panels(event.node))


@describe.register
def _(event: CornerPlaced) -> Description:
    marks = (Mark(event.face, Style.OTHER, "outer face"), edges([event.edge], "takes the corner"))
    return Description(marks, (_choices(f"Why corner {event.number}", _CORNERS, event.reason),))


@describe.register
def _(event: FrameDrawn) -> Description:
    marks = (
        Mark(event.face, Style.OTHER, "outer face"),
        edges(event.corners, "corners"),
        edges([event.lifted] if event.lifted else [], "left out", Style.RED),
    )
    corners = table("The rectangle", ("corner", "on"), enumerate(map(edge_text, event.corners), 1))
    return Description(marks, (corners,))


@describe.register
def _(event: CycleOpened) -> Description:
    marks = (
        *with_legs(event.cycle, event.name),
        edges([event.edge], "fourth corner", Style.ORANGE),
    )
    outline = ((1, 1), (1, 2), (3, 2), (3, 1), (1, 1))
    legs = ((0, 1), (1, 1)), ((3, 1), (4, 1)), ((3, 2), (4, 2))
    sketch = Sketch("three legs and a bend", (outline, *legs), ((1, 1), (3, 1), (3, 2)))
    why = _choices("The fourth corner", _FOURTH_CORNERS, event.bend)
    return Description(marks, (Sketches("", (sketch,)), why))


@in_context.register
def _(event: CycleOpened, replay: Replay, index: int) -> Description:
    rigid = replay.last(RigidStarted, index)
    tree = cycle_tree(replay, index, rigid.node if rigid else None)
    return Description(panels=tree.panels(event.name, index))


@describe.register
def _(event: FaceStacked) -> Description:
    rows = (event.left, "to its left"), (event.below, "below it")
    neighbours = terms("Neighbours that are placed already", *rows, result=False)
    return Description((Mark(event.face, Style.FOCUS, "the new rectangle"),), (neighbours,))
