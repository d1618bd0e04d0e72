"""What the stepper asks: a line of text, a result to stop at, or only a key after the help."""

from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, VerticalScroll
from textual.screen import ModalScreen
from textual.widgets import Input, OptionList, Static

from orthotrace.tracing import Result
from orthotrace.views.panel_text import Typesetter
from orthotrace.views.stepper.model import Stepper

HELP = """\
Right, Space  forward             b      choose a result to stop at
Left          back                c, C   run to the next or previous stop
o             step over           g      go to a step by its number
u             step out            /      search; n, N next and previous
Home, End     first and last      p      play or pause; +, - its speed

Tab, 1 to 4   details, outline, statement or source
Up, Down      scroll that pane (also Page Up, Page Down)
w, a, s, d    scroll the picture (also Shift and the arrows)
z             give the picture the whole screen, or take it back
?             this help           q      quit

The picture is the graph that the step is about. Its legend explains the
marks. {bend} is a bend. A dashed edge is virtual: it stands for a whole
part of the graph. In the outline, + hides steps and * is a stop."""


class Prompt(ModalScreen[str]):
    """Asks for a line in the place of the key hints. Escape answers with nothing."""

    BINDINGS: ClassVar[list[BindingType]] = [("escape", "dismiss('')")]

    def __init__(self, question: str) -> None:
        super().__init__()
        self._question = question

    def compose(self) -> ComposeResult:
        yield Horizontal(Static(Text(self._question)), Input(compact=True))

    def on_input_submitted(self, event: Input.Submitted) -> None:
        self.dismiss(event.value.strip())


class Help(ModalScreen[None]):
    """Lists the keys."""

    BINDINGS: ClassVar[list[BindingType]] = [("escape,q,question_mark,enter,space", "dismiss")]

    def __init__(self, bend: str) -> None:
        super().__init__()
        self._text = Text(HELP.format(bend=bend))

    def compose(self) -> ComposeResult:
        with VerticalScroll(classes="dialog") as box:
            box.border_title, box.border_subtitle = "Keys", "Esc closes"
            yield Static(self._text)


class Breakpoints(ModalScreen[bool]):
    """Lists the run's results. It answers whether to run to the next stop."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape,q,b", "dismiss(False)"),
        Binding("space", "toggle_stop"),
    ]

    def __init__(self, stepper: Stepper, setter: Typesetter) -> None:
        super().__init__()
        self._stepper, self._setter = stepper, setter
        self._results = list(stepper.results)

    def compose(self) -> ComposeResult:
        options = OptionList(*map(self._line, self._results), classes="dialog")
        options.border_title = "Stop at the events of"
        options.border_subtitle = "Enter runs to it, Space sets or clears, Esc closes"
        options.highlighted = self._results.index(self._stepper.step.event.result)
        yield options

    def _line(self, result: Result, current: bool = False) -> Text:
        box = "[x]" if result.label in self._stepper.breakpoints else "[ ]"
        line = f"{'>' if current else ' '}{box} {self._stepper.results[result]:>4}  {result.title} "
        return Text.assemble((self._setter.safe(line), "reverse" * current), (result.label, "dim"))

    def on_option_list_option_highlighted(self) -> None:
        options = self.query_one(OptionList)
        for row, result in enumerate(self._results):
            line = self._line(result, row == options.highlighted)
            options.replace_option_prompt_at_index(row, line)

    def action_toggle_stop(self) -> None:
        row = self.query_one(OptionList).highlighted or 0
        self._stepper.breakpoints ^= {self._results[row].label}
        self.on_option_list_option_highlighted()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self._stepper.breakpoints.add(self._results[event.option_index].label)
        self.dismiss(True)
