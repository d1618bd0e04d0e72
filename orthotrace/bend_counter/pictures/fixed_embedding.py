"""Drawing with a given outer face: the corners, the opened cycles and the rectangles."""

from orthotrace.bend_counter.fixed_embedding.corners import CornerPlaced
from orthotrace.bend_counter.fixed_embedding.no_bend import CycleOpened, FrameDrawn
from orthotrace.bend_counter.fixed_embedding.rectangle import FaceStacked
from orthotrace.bend_counter.pictures.cycles import cycle_tree, demanding_along, with_legs
from orthotrace.tracing import edge_text
from orthotrace.tracing.description import (
    Description,
    Mark,
    Note,
    Sketch,
    Sketches,
    Style,
    Table,
    describe,
)
from orthotrace.tracing.history import History, in_context
from orthotrace.tracing.phrases import edges, table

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
def _(event: CornerPlaced) -> Description:
    marks = (edges([event.edge], "takes the corner"),)
    return Description(marks, (_choices(f"Why corner {event.number}", _CORNERS, event.reason),))


@in_context.register
def _(event: CornerPlaced, history: History, index: int) -> Description:
    served = [c for _, c in demanding_along(history, index, event.face) if c.name == event.cycle]
    marks = (Mark(cycle.cycle, Style.OTHER, cycle.name) for cycle in served)
    return Description(tuple(marks) or (Mark(event.face, Style.OTHER, "outer face"),))


@describe.register
def _(event: FrameDrawn) -> Description:
    marks = (
        Mark(event.face, Style.OTHER, "outer face"),
        edges(event.corners, "edges with a corner"),
        edges([event.lifted] if event.lifted else [], "left out", Style.RED),
    )
    corners = table(
        "Corners, on the outer face that was chosen",
        ("corner", "on"),
        enumerate(map(edge_text, event.corners), 1),
    )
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
def _(event: CycleOpened, history: History, index: int) -> Description:
    return Description(panels=cycle_tree(history, index).panels(event.name, index))


@describe.register
def _(event: FaceStacked) -> Description:
    why = (
        "Two of its sides lie against the frame or against earlier faces. That fixes the other two."
    )
    return Description((Mark(event.face, Style.FOCUS, "the new rectangle"),), (Note("", (why,)),))
