"""What to show for an event, in terms that the terminal and the web page both understand."""

from dataclasses import dataclass
from enum import StrEnum
from functools import singledispatch

from orthotrace.names import Name
from orthotrace.tracing import Cycle, Edge, Event, Face


class Style(StrEnum):
    """How a mark looks. Every view tells the styles apart by more than colour."""

    FOCUS = "focus"
    OTHER = "other"
    RED = "red"
    GREEN = "green"
    ORANGE = "orange"


@dataclass(frozen=True)
class Vertices:
    """Some vertices."""

    names: tuple[Name, ...]


@dataclass(frozen=True)
class Edges:
    """Some edges."""

    edges: tuple[Edge, ...]


@dataclass(frozen=True)
class ContourPath:
    """One of the three paths of a cycle."""

    cycle: Cycle
    index: int


@dataclass(frozen=True)
class Mark:
    """A part of the step's scene to light up, and the words of its legend."""

    what: Vertices | Edges | Face | Cycle | ContourPath
    style: Style
    legend: str


@dataclass(frozen=True)
class Table:
    """Rows of text. The rows in `lit` are those that decided the step."""

    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    lit: tuple[int, ...] = ()


Panel = Table


@dataclass(frozen=True)
class Description:
    """The marks on the graph and the panels beside it."""

    marks: tuple[Mark, ...] = ()
    panels: tuple[Panel, ...] = ()


@singledispatch
def describe(event: Event) -> Description:
    """Return what to show for an event. The modules of `views.describers` register each kind."""
    raise NotImplementedError(f"no description of the event kind {event.kind}")
