"""A quiz in the terminal: pause a run, ask for its next step, and then show that step."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import groupby
from random import Random

from rich.text import Text

from orthotrace.api import draw
from orthotrace.baseline.flow import best_shape
from orthotrace.course import forms
from orthotrace.course.kinds import KINDS
from orthotrace.course.kinds.attempt import Attempt
from orthotrace.course.marking import Judgement, judge
from orthotrace.course.problem import Diagram, Part, Problem, dashed, edge_key
from orthotrace.drawing import Drawing
from orthotrace.errors import OrthotraceError
from orthotrace.graphs import PlaneGraph
from orthotrace.layout.compaction import coordinates
from orthotrace.tracing import description
from orthotrace.tracing.description import Style
from orthotrace.tracing.run import Run
from orthotrace.views.panel_text import Typesetter
from orthotrace.views.picture import Highlight, Picture
from orthotrace.views.replay import Replay
from orthotrace.views.terminal import panel_lines, picture_lines, step_lines

TOPICS = [name for name, kind in KINDS.items() if kind.in_quiz]


def topics_for(word: str | None) -> list[str]:
    """Return the topics that a word names, or that have it in their names. `None` means all."""
    wanted = (word or "").casefold().replace("colour", "color")
    if found := [wanted] * (wanted in TOPICS) or [name for name in TOPICS if wanted in name]:
        return found
    raise OrthotraceError(f"there is no topic {word!r}; choose from {', '.join(TOPICS)}")


def diagram_picture(diagram: Diagram) -> Picture:
    """Return a figure for the terminal, which can only draw along the grid."""
    if diagram.faces:
        plane = PlaneGraph.from_faces(diagram.faces)
        solution = best_shape(plane, plane.face[0])
        drawing = coordinates(solution.representation)
    else:
        routes = {(edge[0], edge[1]): bends for edge, bends in diagram.routes.items()}
        drawing = Drawing(dict(diagram.points.items()), dict(routes.items()))
    edges = {edge_key(edge): edge for edge in drawing.edges}
    marks = [
        Highlight(
            Style.FOCUS, "", tuple(diagram.ringed), tuple(map(edges.__getitem__, diagram.lit))
        )
    ]
    if 0 < len(diagram.notes) < len(edges):
        marks.append(Highlight(Style.ORANGE, "", (), tuple(map(edges.__getitem__, diagram.notes))))
    virtual = frozenset(map(edges.__getitem__, diagram.virtual))
    return Picture(drawing, diagram.caption, virtual, tuple(marks))


@dataclass
class Quiz:
    """One sitting.

    Attributes:
        show: Prints lines.
        ask: Prints a prompt and returns the reply. It raises `EOFError` to end the quiz.
        setter: Sets text for this terminal.
        asked: The questions answered so far.
        right: How many of them were right.
    """

    show: Callable[[Iterable[Text]], None]
    ask: Callable[[str], str]
    setter: Typesetter
    asked: int = 0
    right: int = 0

    def say(self, text: str = "", style: str = "") -> None:
        """Print a paragraph."""
        self.show(self.setter.paragraph(text, style) if text else [Text()])

    def play(self, topic: str, difficulty: str, random: Random) -> None:
        """Run a lemma on a fresh graph, and pause before each step that the topic asks about."""
        problem, attempt = KINDS[topic].search(random, difficulty)
        pictures = [diagram_picture(diagram) for diagram in problem.diagrams]
        self._pose(problem, pictures)
        replay = _replay(attempt, pictures[0].drawing)
        width, ascii_only = self.setter.width, self.setter.ascii_only
        for event, parts in groupby(problem.parts, lambda part: attempt.asked[part.question.name]):
            index = next(k for k, each in enumerate(replay.run) if each is event)
            self.say()
            self.say(f"Paused before step {index + 1} of {len(replay.run)}.", "bold")
            self._questions(list(parts))
        # Only the last step is shown whole: an earlier one's panels could give an answer away.
        self.say()
        self.show(step_lines(replay, index, width, ascii_only))

    def _pose(self, problem: Problem, pictures: list[Picture]) -> None:
        width, ascii_only = self.setter.width, self.setter.ascii_only
        self.say(problem.title, "bold underline")
        for rule in problem.rules:
            self.say(rule, "dim")
        for diagram, picture in zip(problem.diagrams, pictures, strict=True):
            self.say()
            self.show(picture_lines(picture, width, ascii_only))
            if diagram.notes:
                self.say(", ".join(f"{dashed(e)}: {note}" for e, note in diagram.notes.items()))
        tables = [description.Table(t.title, t.columns, t.rows) for t in problem.tables]
        if tables:
            self.say()
            self.show(panel_lines(tables, width, ascii_only))
        self.say()
        self.say(problem.task)

    def _questions(self, parts: list[Part]) -> None:
        """Ask all about one step before explaining any of it, since one reason may tell all."""
        replies = [self._reply(part) for part in parts]
        for part, (credit, fault) in zip(parts, replies, strict=True):
            self.asked += 1
            self.right += credit == 1
            about = f"{part.question.prompt}: " * (len(parts) > 1)
            verdict, style = ("Right.", "green") if credit == 1 else (fault, "yellow")
            self.say(f"{about}{verdict} {part.why}", style)

    def _reply(self, part: Part) -> Judgement:
        """Ask until the reply can be read. A typing mistake costs nothing."""
        while reply := self.ask(self.setter.safe(f"{part.question.prompt}? ")).strip():
            if reply.casefold() in ("q", "quit", "exit"):
                raise EOFError
            try:
                return judge(part, reply)
            except forms.MalformedError as error:
                reason = "" if str(error).startswith("expected") else f"{str(error).capitalize()}. "
                self.say(f"{reason}Give {forms.hint(part.question)}.", "dim")
        return Judgement(0, f"The answer is {' or '.join(part.answers)}.")


def _replay(attempt: Attempt, posed: Drawing) -> Replay:
    """Return the run, with its graph drawn as the question drew it wherever that is possible."""
    points = tuple((str(v), x, y) for v, (x, y) in posed.pos.items())
    bends = tuple(((str(u), str(v)), route) for (u, v), route in posed.edges.items() if route)
    scenes = dict(attempt.trace.scenes)
    for name, scene in scenes.items():
        if not scene.points and set().union(*scene.faces) == set(posed.pos):
            scenes[name] = replace(scene, title="The same graph", points=points, bends=bends)
    whole = len(posed.edges) == len(attempt.graph.edges)
    return Replay(Run(posed if whole else draw(attempt.graph), tuple(attempt.trace.steps), scenes))
