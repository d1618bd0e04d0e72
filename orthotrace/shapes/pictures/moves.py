"""Section 4's proofs, which move bends from edge to edge."""

from orthotrace.names import counted
from orthotrace.shapes.moves import Case, Counts, NothingToMove, Redrawn, Start
from orthotrace.shapes.one_bend import OneBendReached
from orthotrace.shapes.two_bends_at_vertex import IncidentEdgeChosen, IncidentEdgeTried
from orthotrace.tracing import Edge, edge_text
from orthotrace.tracing.description import Description, Mark, Note, Panel, Style, describe
from orthotrace.tracing.phrases import edges, table, vertices


def _marks(*parts: tuple[tuple[Edge, ...], Style, str]) -> tuple[Mark, ...]:
    return tuple(edges(some, legend, style) for some, style, legend in parts if some)


def _crowded(bent: Counts) -> tuple[Edge, ...]:
    return tuple(edge for edge, bends in bent if bends > 1)


def _ledger(changes: tuple[tuple[Edge, int, int], ...]) -> Panel:
    rows = tuple((edge_text(edge), str(old), str(new)) for edge, old, new in changes)
    if not rows:
        return Note("Bends", ("No bend has moved.",))
    return table("Bends", ("edge", "before", "after"), rows)


@describe.register
def _(event: Start) -> Description:
    marks = _marks((_crowded(event.bent), Style.RED, "more than one bend"))
    rows = tuple((edge_text(edge), str(bends)) for edge, bends in event.bent)
    lit = tuple(i for i, (_, bends) in enumerate(event.bent) if bends > 1)
    panel = table("Bends", ("edge", "bends"), rows, lit) if rows else Note("Bends", ("None.",))
    return Description((*marks, vertices(event.kept, "stays outside")), (panel,))


@describe.register
def _(event: NothingToMove) -> Description:
    hint = ("To see the proof at work, run it", f"on the example {event.result.example}.")
    return Description(
        (vertices(event.kept, "stays outside"),),
        (Note("Nothing to move", hint),),
    )


@describe.register
def _(event: Case) -> Description:
    marks = _marks(
        (event.cycle.edges if event.cycle else (), Style.OTHER, "2-extrovert cycle"),
        ((event.edge,), Style.FOCUS, edge_text(event.edge)),
        (tuple(e for e in event.targets if e != event.edge), Style.GREEN, "takes a bend"),
    )
    rows = tuple((case, when) for case, (when, _) in event.CASES.items())
    lit = tuple(i for i, (case, _) in enumerate(rows) if case == event.case)
    return Description(marks, (table("Cases of the proof", ("case", "when"), rows, lit),))


@describe.register
def _(event: Redrawn) -> Description:
    marks = _marks(
        (tuple(edge for edge, old, new in event.changes if new < old), Style.FOCUS, "fewer bends"),
        (tuple(edge for edge, old, new in event.changes if new > old), Style.GREEN, "took a bend"),
    )
    return Description(marks, (_ledger(event.changes),))


@describe.register
def _(event: IncidentEdgeTried) -> Description:
    line = f"{edge_text(event.edge)} outside: {counted(event.bends, 'bend')}"
    marks = _marks(((event.edge,), Style.FOCUS, "stays outside"))
    return Description(marks, (Note("One edge of the vertex", (line,)),))


@describe.register
def _(event: IncidentEdgeChosen) -> Description:
    rows = tuple((edge_text(edge), str(bends)) for edge, bends in event.totals)
    lit = tuple(i for i, (edge, _) in enumerate(event.totals) if edge == event.edge)
    return Description(
        (
            edges((event.edge,), "cheapest edge", Style.OTHER),
            vertices((event.vertex,), "stays outside"),
        ),
        (table(f"The edges of {event.vertex}", ("outside", "bends"), rows, lit),),
    )


@describe.register
def _(event: OneBendReached) -> Description:
    before, after = dict(event.before), dict(event.after)
    changes = tuple((edge, before.get(edge, 0), after.get(edge, 0)) for edge in before | after)
    vertex = vertices((event.vertex,), "corner" if event.corner else "outside")
    marks = _marks((tuple(after), Style.GREEN, "one bend each"))
    return Description((*marks, vertex), (_ledger(changes),))
