"""What to show while a representation gets its coordinates, and while they are tightened."""

from orthotrace.construction.tightening import ComponentTightened
from orthotrace.preliminaries.compaction import CompactionStarted, ComponentsPacked, LinesPlaced
from orthotrace.preliminaries.compaction.refinement import CornerCut, FacesRefined
from orthotrace.views.description import Description, Edges, Mark, Style, Table, Vertices, describe


def _figures(title: str, *rows: tuple[str, int]) -> Description:
    cells = tuple((what, str(number)) for what, number in rows)
    return Description(panels=(Table(title, ("what", "number"), cells),))


@describe.register
def _started(event: CompactionStarted) -> Description:
    return _figures("Points to place", ("vertices", event.vertices), ("bends", event.bends))


@describe.register
def _cut(event: CornerCut) -> Description:
    legend = f"the cut runs {event.heading} from here"
    if event.vertex is None:
        corner = Mark(Edges((event.edge,)), Style.FOCUS, f"{legend}, at the bend")
    else:
        corner = Mark(Vertices((event.vertex,)), Style.FOCUS, legend)
    return Description(
        marks=(corner, Mark(Edges((event.meets,)), Style.OTHER, "the side it meets"))
    )


@describe.register
def _refined(event: FacesRefined) -> Description:
    return _figures("Refinement", ("faces", event.faces), ("cuts", event.cuts))


@describe.register
def _placed(event: LinesPlaced) -> Description:
    return _figures(
        f"Longest paths along {event.axis}",
        ("lines", event.lines),
        ("constraints from edges", event.by_edges),
        ("constraints from cuts", event.by_cuts),
        ("longest path", event.extent),
    )


@describe.register
def _packed(event: ComponentsPacked) -> Description:
    return _figures(
        "Packing",
        ("components", event.components),
        ("width", event.width),
        ("height", event.height),
    )


@describe.register
def _tightened(event: ComponentTightened) -> Description:
    rows = tuple(
        (when, f"{across} × {down}", str(across * down), str(length))
        for when, (across, down), length in (
            ("before", event.before, event.length_before),
            ("after", event.after, event.length_after),
        )
    )
    return Description(
        marks=(Mark(Vertices((event.vertex,)), Style.FOCUS, "in the tightened component"),),
        panels=(Table("Tightening", ("", "grid", "area", "edge length"), rows, lit=(1,)),),
    )
