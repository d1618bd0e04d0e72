"""The stepper's keys."""

from collections.abc import Sequence
from typing import ClassVar

from rich.text import Text
from textual.app import App, ComposeResult
from textual.binding import Binding, BindingType
from textual.timer import Timer

from orthotrace.errors import FormatError
from orthotrace.tracing.description import Gallery, Panel
from orthotrace.tracing.run import Run
from orthotrace.views.alphabet import ASCII, UNICODE
from orthotrace.views.dots import fitted_layout
from orthotrace.views.explanation import explanation
from orthotrace.views.panel_text import Typesetter
from orthotrace.views.stepper.dialogs import HELP, Breakpoints, Choice, Prompt, Reading
from orthotrace.views.stepper.model import Stepper
from orthotrace.views.stepper.screen import PANES, StepView
from orthotrace.views.terminal import joined, panel_lines

SECONDS = (4, 2, 1, 0.5, 0.2, 0.05)
"""How long a step may stay while playing."""


class StepperApp(App[None]):
    """Steps through a run that has at least one step, in the terminal's own colours."""

    CSS_PATH = "app.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("right,space,l", "forward"),
        Binding("left,backspace,h", "backward"),
        Binding("o", "over"),
        Binding("u", "out"),
        Binding("home", "first"),
        Binding("end", "last"),
        Binding("b", "breakpoints"),
        Binding("c", "resume(False)"),
        Binding("C", "resume(True)"),
        Binding("g", "ask_step"),
        Binding("slash", "ask_search"),
        Binding("n", "search(False)"),
        Binding("N", "search(True)"),
        Binding("p", "play"),
        Binding("plus,equals_sign", "speed(1)"),
        Binding("minus", "speed(-1)"),
        Binding("tab", "turn_pane(1)", priority=True),
        Binding("shift+tab", "turn_pane(-1)", priority=True),
        *(Binding(str(i + 1), f"pane({i})") for i in range(len(PANES))),
        Binding("up,k", "scroll_pane(-1)"),
        Binding("down,j", "scroll_pane(1)"),
        Binding("pageup", "scroll_pane(-10)"),
        Binding("pagedown", "scroll_pane(10)"),
        Binding("w,shift+up", "pan(0, -4)"),
        Binding("a,shift+left", "pan(-10, 0)"),
        Binding("s,shift+down", "pan(0, 4)"),
        Binding("d,shift+right", "pan(10, 0)"),
        Binding("z", "zoom"),
        Binding("v", "overview"),
        Binding("y", "why"),
        Binding("r", "come_back"),
        Binding("t", "terms"),
        Binding("e", "evidence"),
        Binding("question_mark,f1", "help"),
        Binding("q", "quit"),
        Binding("ctrl+c", "quit", priority=True),
    ]

    def __init__(self, run: Run, ascii_only: bool = False) -> None:
        super().__init__(ansi_color=True)
        self.title = "orthotrace trace"
        self.stepper = Stepper(run)
        self.view = StepView(self.stepper, ascii_only)
        self.set_class(ascii_only, "ascii")
        self._sought = ""
        self._speed = SECONDS.index(1)
        self._player: Timer | None = None

    def compose(self) -> ComposeResult:
        yield self.view

    def _moved(self, moved: bool, otherwise: str) -> None:
        self._pause()
        self.view.show("" if moved else otherwise)

    def action_forward(self) -> None:
        self._moved(self.stepper.forward(), "This is the last step. Press q to quit.")

    def action_backward(self) -> None:
        self._moved(self.stepper.back(), "This is the first step.")

    def action_over(self) -> None:
        self._moved(self.stepper.over(), "No step follows at this depth or above.")

    def action_out(self) -> None:
        self._moved(self.stepper.out(), "No step follows above this depth.")

    def action_first(self) -> None:
        self._moved(self.stepper.go_to(1), "")

    def action_last(self) -> None:
        self._moved(self.stepper.go_to(len(self.stepper.run)), "")

    def action_breakpoints(self) -> None:
        def chosen(run_on: bool | None) -> None:
            if run_on:
                self.action_resume(False)
            else:
                self.view.show()

        self._pause()
        self.push_screen(Breakpoints(self.stepper, Typesetter(80, self.view.ascii_only)), chosen)

    def action_resume(self, backwards: bool) -> None:
        if not self.stepper.breakpoints:
            self._moved(False, "No stop is set. Press b to choose a result.")
        else:
            none = "No earlier stop. c runs on." if backwards else "No later stop. C runs back."
            self._moved(self.stepper.resume(backwards), none)

    def action_ask_step(self) -> None:
        last = len(self.stepper.run)

        def go(answer: str | None) -> None:
            if answer:
                number = int(answer) if answer.isdecimal() and len(answer) < 20 else 0
                self._moved(self.stepper.go_to(number), f"Steps go from 1 to {last}, not {answer}.")

        self._pause()
        self.push_screen(Prompt(f" Go to step (1 to {last}): "), go)

    def action_ask_search(self) -> None:
        def find(answer: str | None) -> None:
            if answer:
                self._sought = answer
                self.action_search(False)

        self._pause()
        self.push_screen(Prompt(" Search: "), find)

    def action_search(self, backwards: bool) -> None:
        if not self._sought:
            self.action_ask_search()
        else:
            found = self.stepper.search(self._sought, backwards)
            self._moved(found, f'No step mentions "{self._sought}".')

    def action_play(self) -> None:
        if self._player:
            self._moved(True, "")
        else:
            self.action_speed(0)

    def action_speed(self, change: int) -> None:
        playing = self._player is not None or change == 0
        self._pause()
        self._speed = min(max(self._speed + change, 0), len(SECONDS) - 1)
        if playing:
            self._player = self.set_interval(SECONDS[self._speed], self._play_on)
        self._show_speed()

    def _play_on(self) -> None:
        if not self.stepper.forward():
            self._moved(False, "This is the last step. Press q to quit.")
        elif self.stepper.step.event.result.label in self.stepper.breakpoints:
            self._moved(False, "Paused at a stop. Press p to play on.")
        else:
            self._show_speed()

    def _show_speed(self) -> None:
        key = "p pauses" if self._player else "p plays"
        self.view.show(f"One step every {SECONDS[self._speed]} s: + faster, - slower, {key}.")

    def _pause(self) -> None:
        if self._player:
            self._player.stop()
            self._player = None

    def action_pane(self, pane: int) -> None:
        self.view.pane, self.view.zoomed = pane, False
        self.view.show()

    def action_turn_pane(self, change: int) -> None:
        self.action_pane((self.view.pane + change) % len(PANES))

    def action_scroll_pane(self, rows: int) -> None:
        view = self.view
        if view.zoomed:
            self.action_pan(0, rows)
        elif PANES[view.pane] == "Outline":
            self._moved(self.stepper.go_to(self.stepper.neighbour(rows).number), "")
        else:
            pane = view.below if view.roomy and view.pane else view.side
            pane.scroll_relative(y=rows, animate=False, force=True, immediate=True)

    def action_pan(self, columns: int, rows: int) -> None:
        self.view.picture.scroll_relative(columns, rows, animate=False, force=True, immediate=True)

    def action_zoom(self) -> None:
        self.view.zoomed = not self.view.zoomed
        self.view.show()

    def action_overview(self) -> None:
        self.view.overview = not self.view.shrunk
        self.view.show()

    def action_why(self) -> None:
        replay, index = self.view.replay, self.stepper.index
        try:
            reasons, asides = replay.reasons(index), replay.asides(index)
        except FormatError as error:
            self._moved(False, str(error))
            return

        def chosen(row: int | None) -> None:
            if row is not None and row < len(reasons):
                self.stepper.follow(reasons[row][1])
                self.view.show(f"r returns to step {index + 1}, which uses this: {reasons[row][0]}")
            elif row is not None:
                self.view.show("y asks about another bend.", asides[row - len(reasons)])

        lines = [f"Step {at + 1}: {what}" for what, at in reasons]
        lines += [aside.question for aside in asides]
        self._moved(bool(lines), "This step takes no value from an earlier one.")
        if len(lines) == 1:
            chosen(0)
        elif lines:
            self.push_screen(Choice("Why?", list(map(self._setter.safe, lines))), chosen)

    def action_come_back(self) -> None:
        self._moved(self.stepper.come_back(), "r returns from a step that y has led to.")

    def action_terms(self) -> None:
        _, picture, panels = self.view.shown
        self._read(
            "Terms, colours and the idea", explanation(self.stepper.step.event, picture, panels)
        )

    def action_evidence(self) -> None:
        try:
            pictures = self.view.replay.witnesses(self.stepper.index)
        except FormatError as error:
            self._moved(False, str(error))
            return
        self._moved(bool(pictures), "This step names no cost that a drawing could bear out.")
        if pictures:
            widest = max(fitted_layout(p, self.view.ascii_only, 0, 0).width for p in pictures)
            self._read("Drawings at this step's costs", [Gallery("", pictures)], widest)

    @property
    def _setter(self) -> Typesetter:
        return Typesetter(min(self.size.width, 100) - 4, self.view.ascii_only)

    def _read(self, title: str, panels: Sequence[Panel], width: int = 0) -> None:
        self._pause()
        lines = panel_lines(panels, max(self._setter.width, width), self.view.ascii_only)
        self.push_screen(Reading(title, joined(lines)))

    def action_help(self) -> None:
        self._pause()
        key = (ASCII if self.view.ascii_only else UNICODE).key
        self.push_screen(Reading("Keys", Text(HELP.format(**key))))
