"""The recorder that a caller passes in to see how a result came about."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from orthotrace.tracing.event import Event
from orthotrace.tracing.references import Scene


@dataclass(frozen=True, slots=True)
class Step:
    """An event with its place in the run.

    Attributes:
        number: Its position, from 1.
        depth: How many recorded events enclose it.
        event: What happened.
        scene: The name of the scene that it is about, or `None` for the input graph.
        source: The module and the function that emitted it, as `module:function`.
    """

    number: int
    depth: int
    event: Event
    scene: str | None = None
    source: str = ""

    def __str__(self) -> str:
        result = self.event.result
        return f"{self.number}. {'  ' * self.depth}{self.event} [{result.number or result.label}]"


class Trace:
    """Collects events. A function that gets `None` in its place builds no event at all.

    Args:
        only: Keep just the events of the results with these labels. By default, keep all.

    Attributes:
        steps: What has been recorded so far. Each step's `event` has a sentence, `says()`.
    """

    def __init__(self, only: Iterable[str] | None = None) -> None:
        self.steps: list[Step] = []
        self.scenes: dict[str, Scene] = {}
        self._only = None if only is None else frozenset(only)
        self._open: list[tuple[int, str | None]] = [(0, None)]  # depth and scene of each level

    def add(self, event: Event, scene: str | None = None) -> None:
        """Record an event. Without a scene, it is about that of the event around it."""
        self._record(event, scene)

    def enter(self, event: Event, scene: str | None = None) -> None:
        """Record an event that encloses all those up to the matching `leave`."""
        depth, inherited = self._open[-1]
        self._open.append((depth + self._record(event, scene), scene or inherited))

    def leave(self) -> None:
        """Close the event that was entered last."""
        self._open.pop()

    @contextmanager
    def showing(self, scene: str) -> Iterator[None]:
        """Let the events recorded in this block be about a scene."""
        self._open.append((self._open[-1][0], scene))
        yield
        self.leave()

    def define(self, scene: Scene) -> str:
        """Make a scene known, and return its name."""
        self.scenes[scene.name] = scene
        return scene.name

    def _record(self, event: Event, scene: str | None) -> bool:
        if self._only is not None and event.result.label not in self._only:
            return False
        depth, inherited = self._open[-1]
        caller = sys._getframe(2)
        source = f"{caller.f_globals['__name__']}:{caller.f_code.co_qualname}"
        self.steps.append(Step(len(self.steps) + 1, depth, event, scene or inherited, source))
        return True
