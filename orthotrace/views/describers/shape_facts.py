"""The facts about good graphs, SPQR-trees and shapes."""

from itertools import pairwise

from orthotrace.facts.preliminaries.components import REAL, NamedComponent
from orthotrace.facts.preliminaries.good_graphs import CornersCounted, GoodnessConfirmed
from orthotrace.facts.preliminaries.spqr_properties import SkeletonChecked
from orthotrace.facts.shapes.elbow import ElbowChecked
from orthotrace.facts.shapes.pole_shapes import CASES, ComponentReshaped, ReferenceEdgeBent
from orthotrace.facts.shapes.representative_shapes import (
    AnglesChosen,
    OptimumSearched,
    ShapeMeasured,
)
from orthotrace.facts.shapes.turn_numbers import PathWalked, SpiralityFound
from orthotrace.names import counted
from orthotrace.shapes.costs import MOST_TURNS, Shape
from orthotrace.tracing import edge_text
from orthotrace.views.description import (
    Description,
    Edges,
    Mark,
    Note,
    Sketches,
    Style,
    Vertices,
    describe,
)
from orthotrace.views.phrases import table
from orthotrace.views.sketches import shape_sketch, spiral_sketch

_CONDITIONS = {"outer": 4, "2-extrovert": 2, "3-extrovert": 1}

_PROPERTIES = {
    "P": ("T1", "Two children: S and S, or, below", "the root child, also S and Q."),
    "R": ("T2", "Every child is an S- or a Q-node."),
    "S": ("T3", "No two virtual edges meet, so the edges", "beside a virtual reference are real."),
}


def _component(component: NamedComponent, style: Style = Style.FOCUS) -> tuple[Mark, ...]:
    return (
        Mark(Edges(component.edges), style, component.name),
        Mark(Vertices(component.poles), Style.FOCUS, "poles"),
    )


def _shapes(turns: int | None) -> Sketches:
    return Sketches("Shapes", tuple(shape_sketch(s.name, lit=s == turns) for s in Shape))


def _spirals(turns: int | None) -> Sketches:
    sketches = (spiral_sketch(k, str(k), lit=k == turns) for k in range(MOST_TURNS + 1))
    return Sketches("Spirality", tuple(sketches))


@describe.register
def _corners_counted(event: CornersCounted) -> Description:
    cycle = event.cycle
    bad = cycle.corners < cycle.needs
    marks = [Mark(Edges(cycle.edges), Style.RED if bad else Style.FOCUS, "bad " * bad + "cycle")]
    if cycle.legs:
        marks.append(Mark(Edges(cycle.legs), Style.OTHER, "legs"))
    rows = tuple(
        (role, str(needs), str(cycle.corners) if role == cycle.role else "")
        for role, needs in _CONDITIONS.items()
    )
    lit = (list(_CONDITIONS).index(cycle.role),) if cycle.role in _CONDITIONS else ()
    panel = table("Vertices of degree 2", ("cycle", "needs", "has"), rows, lit)
    return Description(tuple(marks), (panel,))


@describe.register
def _goodness_confirmed(event: GoodnessConfirmed) -> Description:
    if not event.bad:
        lines = (f"Cycles checked: {event.cycles}", "Bad cycles: 0", "Bends: 0")
        return Description(panels=(Note("A good plane graph", lines),))
    edges = tuple(edge for cycle in event.bad for edge in cycle.edges)
    rows = tuple((str(c), c.role, str(c.needs), str(c.corners)) for c in event.bad)
    return Description(
        (Mark(Edges(edges), Style.RED, "bad cycle" + "s" * (len(rows) > 1)),),
        (table("Bad cycles", ("cycle", "kind", "needs", "has"), rows),),
    )


@describe.register
def _skeleton_checked(event: SkeletonChecked) -> Description:
    component = event.component
    real = tuple(edge for edge, name in event.children if name == REAL)
    own = set(map(frozenset, real))
    below = tuple(edge for edge in component.edges if frozenset(edge) not in own)
    parts = ((real, Style.FOCUS, "real edges"), (below, Style.OTHER, "behind virtual edges"))
    marks = [Mark(Edges(edges), style, legend) for edges, style, legend in parts if edges]
    rows = [(edge_text(component.poles), "virtual" if event.inner else "real", "(reference)")]
    for edge, name in sorted(event.children, key=lambda child: child[1] == REAL):
        rows.append((edge_text(edge), "real" if name == REAL else "virtual", name))
    title, *lines = _PROPERTIES[component.name[0]]
    return Description(
        (*marks, Mark(Vertices(component.poles), Style.FOCUS, "poles")),
        (
            Note(title, tuple(lines)),
            table(f"Skeleton of {component.name}", ("edge", "kind", "child"), tuple(rows)),
        ),
    )


@describe.register
def _path_walked(event: PathWalked) -> Description:
    path = tuple(pairwise(event.path))
    walked = set(map(frozenset, path))
    rest = tuple(edge for edge in event.component.edges if frozenset(edge) not in walked)
    marks = [Mark(Edges(path), Style.FOCUS, "path")]
    if rest:
        marks.append(Mark(Edges(rest), Style.OTHER, f"rest of {event.component.name}"))
    number = abs(event.left - event.right)
    lines = ("t = |left − right|", f"  = |{event.left} − {event.right}| = {number}")
    return Description(tuple(marks), (Note("Turn number", lines),))


@describe.register
def _spirality_found(event: SpiralityFound) -> Description:
    return Description(_component(event.component), (_spirals(event.spirality),))


@describe.register
def _elbow_checked(event: ElbowChecked) -> Description:
    rows = tuple((str(k), str(cost)) for k, cost in enumerate(event.costs))
    panel = table(f"Fewest bends of {event.component.name}", ("spirality", "bends"), rows, (0, 1))
    return Description(_component(event.component), (panel,))


@describe.register
def _reference_edge_bent(event: ReferenceEdgeBent) -> Description:
    rows = (("0", "C, or D"), ("1", "L, or D"), ("2", "D"), ("3", "X"))
    return Description(
        (Mark(Edges((event.edge,)), Style.FOCUS, f"e, with {counted(event.bends, 'bend')}"),),
        (table("What the lemma promises", ("bends of e", "shape"), rows, (event.bends,)),),
    )


@describe.register
def _component_reshaped(event: ComponentReshaped) -> Description:
    shape = CASES[event.case]
    outer, inner = event.sides
    return Description(
        (
            Mark(Edges(outer), Style.FOCUS, f"outer side, {counted(int(shape), 'turn')}"),
            Mark(Edges(inner), Style.OTHER, f"inner side, {counted(abs(shape - 2), 'turn')}"),
            Mark(Vertices(event.edge), Style.FOCUS, "poles"),
        ),
        (_shapes(shape),),
    )


@describe.register
def _optimum_searched(event: OptimumSearched) -> Description:
    bent = tuple(edge for edge, _ in event.bent)
    marks = [Mark(event.outer, Style.OTHER, "external edges")]
    if bent:
        marks.append(Mark(Edges(bent), Style.FOCUS, "one bend each"))
    lines = (f"Bends in all: {len(bent)}", f"Most on one edge: {int(bool(bent))}")
    return Description(tuple(marks), (Note("O1", lines),))


@describe.register
def _angles_chosen(event: AnglesChosen) -> Description:
    rows = (("X, D (as printed)", str(event.printed)), ("X, D, L, C", str(event.bends)))
    lit = (int(event.printed > event.bends),)
    return Description(
        (Mark(Edges((event.edge,)), Style.FOCUS, "reference edge"),),
        (table("Fewest bends of this embedding", ("inner shapes", "bends"), rows, lit),),
    )


@describe.register
def _shape_measured(event: ShapeMeasured) -> Description:
    pictures = _spirals if event.component.name.startswith("S") else _shapes
    return Description(_component(event.component), (pictures(event.turns),))
