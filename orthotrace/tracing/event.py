"""The base class of everything that a result can report."""

import re
from dataclasses import dataclass
from typing import ClassVar, dataclass_transform

from orthotrace.names import printable
from orthotrace.tracing.catalogue import Result

KINDS: dict[str, type["Event"]] = {}
"""The event classes of the modules imported so far, by kind."""


@dataclass_transform(frozen_default=True)
@dataclass(frozen=True)
class Event:
    """One thing that a result found out, with its reasons as fields.

    A subclass names its result, as in `class Found(Event, result=LEMMA)`, and is a frozen
    dataclass. Those of this package are made so here, and any other says `@dataclass(frozen=True)`
    itself. Its fields hold only what JSON can carry: numbers, strings, `None`, enums, tuples and
    frozen dataclasses of these. Class and field names are part of the trace format.

    Attributes:
        result: The result that emits it.
        kind: The class's name in trace files, such as `parallel-priced`.
    """

    result: ClassVar[Result]
    kind: ClassVar[str]

    def __init_subclass__(cls, result: Result | None = None) -> None:
        if cls.__module__.startswith("orthotrace."):
            dataclass(frozen=True)(cls)
        # `dataclass(slots=True)` builds the class a second time, without the keyword.
        if result is not None:
            cls.result = result
        if hasattr(cls, "result"):
            cls.kind = re.sub(r"(?<!^)(?=[A-Z])", "-", cls.__name__).lower()
            if KINDS.get(cls.kind, cls).__module__ != cls.__module__:
                raise ValueError(f"two modules define the event kind {cls.kind}")
            KINDS[cls.kind] = cls

    def says(self) -> str:
        """Return one plain sentence with this step's own values."""
        raise NotImplementedError

    def finding(self) -> tuple[object, object] | None:
        """Return the key and the value that this event adds to its result's value, if any."""
        return None

    def __str__(self) -> str:
        return printable(self.says())

    def _repr_svg_(self) -> str:
        """Show the event in Jupyter."""
        from orthotrace.views.steps import event_svg

        return event_svg(self)
