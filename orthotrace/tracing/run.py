"""A finished trace: all that a viewer needs to replay it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from orthotrace.drawing import Drawing
from orthotrace.tracing.event import Event
from orthotrace.tracing.recorder import Step
from orthotrace.tracing.references import Scene


class _Svg(str):
    def _repr_svg_(self) -> str:
        return str(self)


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

    def only(self, labels: Iterable[str]) -> "Run":
        """Return the run as it would have been recorded with just these results."""
        wanted = frozenset(labels)
        steps: list[Step] = []
        around: list[int] = []  # the old depths of the kept steps that are still open
        for step in self.steps:
            while around and around[-1] >= step.depth:
                around.pop()
            if step.event.result.label in wanted:
                steps.append(replace(step, number=len(steps) + 1, depth=len(around)))
                around.append(step.depth)
        return replace(self, steps=tuple(steps))

    def svg(self, index: int) -> str:
        """Return the event `run[index]` on its graph, as SVG that Jupyter shows as a picture."""
        from orthotrace.views.steps import step_svg

        return _Svg(step_svg(self, index))

    def _repr_svg_(self) -> str | None:
        return self.drawing._repr_svg_()

    def __iter__(self) -> Iterator[Event]:
        return (step.event for step in self.steps)

    def __len__(self) -> int:
        return len(self.steps)

    def __getitem__(self, index: int) -> Event:
        return self.steps[index].event

    def __repr__(self) -> str:
        return f"<Run: {len(self.steps)} steps, {self.drawing!r}>"
