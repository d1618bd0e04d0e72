"""What a picture may look up in the rest of its run, such as the tree around a node."""

from collections.abc import Callable, Hashable
from functools import singledispatch
from typing import TypeVar, cast

from orthotrace.tracing.description import Description
from orthotrace.tracing.event import Event
from orthotrace.tracing.run import Run

Kind = TypeVar("Kind", bound=Event)
Value = TypeVar("Value")


class History:
    """A run, with its steps indexed by kind. An `index` counts steps from 0."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self._indices: dict[type[Event], list[int]] = {}
        for index, step in enumerate(run.steps):
            self._indices.setdefault(type(step.event), []).append(index)
        self._kept: dict[Hashable, object] = {}

    def events(self, kind: type[Kind]) -> list[tuple[int, Kind]]:
        """Return the events of a kind, each with its index."""
        indices = self._indices.get(kind, [])
        return [(i, cast(Kind, self.run[i])) for i in indices]

    def once(self, build: Callable[["History"], Value]) -> Value:
        """Return `build(self)`, which is computed only the first time."""
        if build not in self._kept:
            self._kept[build] = build(self)
        return cast(Value, self._kept[build])


@singledispatch
def in_context(event: Event, history: History, index: int) -> Description:
    """Return what other steps add to an event's description. Most kinds register nothing.

    A filtered run may lack those steps. Then nothing is added.
    """
    return Description()
