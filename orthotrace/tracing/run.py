"""A finished trace: all that a viewer needs to replay it."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from orthotrace.drawing import Drawing
from orthotrace.tracing.event import Event
from orthotrace.tracing.recorder import Step
from orthotrace.tracing.references import Scene


@dataclass(frozen=True, repr=False)
class Run:
    """The events of one run, with a drawing of its graph. Iterating gives the events.

    Attributes:
        drawing: The input graph, drawn. Events call its vertices by `drawing.ids`.
        steps: The events with their numbers and their nesting.
        scenes: The skeletons and other plane graphs that steps are about, by name.
        title: What was run.
    """

    drawing: Drawing
    steps: tuple[Step, ...]
    scenes: dict[str, Scene] = field(default_factory=dict)
    title: str = ""

    @property
    def events(self) -> tuple[Event, ...]:
        """The events in order."""
        return tuple(self)

    def __iter__(self) -> Iterator[Event]:
        return (step.event for step in self.steps)

    def __len__(self) -> int:
        return len(self.steps)

    def __getitem__(self, index: int) -> Event:
        return self.steps[index].event

    def __repr__(self) -> str:
        return f"<Run: {len(self.steps)} steps, {self.drawing!r}>"
