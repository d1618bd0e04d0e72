"""The stepper's two kinds of pane: one scrolls over a picture, and one over lines of text."""

from rich.text import Text
from textual.geometry import Size
from textual.scroll_view import ScrollView
from textual.strip import Strip

from orthotrace.tracing.picture import Picture
from orthotrace.views.canvas import Window
from orthotrace.views.panel_text import inked
from orthotrace.views.text import TextLayout


class _Pane(ScrollView, can_focus=False):
    def strip(self, line: Text) -> Strip:
        segments = Text.assemble(line).render(self.app.console)
        return Strip(segments).adjust_cell_length(self.size.width).apply_style(self.rich_style)

    def window(self) -> Window:
        """Return the cells that are in view."""
        return Window(*self.scroll_offset, *self.size)


class PicturePane(_Pane):
    """Paints only the cells in view, and moves only when the marks would be out of it."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: tuple[TextLayout, Picture] | None = None
        self._painted: dict[Window, list[Text]] = {}
        self._left_at: dict[TextLayout, tuple[int, int]] = {}

    def show(self, layout: TextLayout, picture: Picture) -> None:
        """Show a picture, from where its layout was last looked at."""
        if self._shown:
            self._left_at[self._shown[0]] = self.scroll_offset
        self._shown, self._painted = (layout, picture), {}
        self.virtual_size = Size(layout.width, layout.height)
        window = layout.follow(picture, Window(*self._left_at.get(layout, (0, 0)), *self.size))
        self.scroll_to(window.left, window.top, animate=False, force=True, immediate=True)
        self.refresh()

    def render_line(self, y: int) -> Strip:
        if self._shown is None:
            return self.strip(Text())
        (layout, picture), window = self._shown, self.window()
        if window not in self._painted:
            centred = window._replace(left=window.left - max(window.width - layout.width, 0) // 2)
            self._painted = {window: list(map(inked, layout.paint(picture, centred)))}
        return self.strip(self._painted[window][y])


class TextPane(_Pane):
    """Lines that are already as wide as they may be."""

    def __init__(self, id: str) -> None:
        super().__init__(id=id)
        self.lines: list[Text] = []

    def show(self, lines: list[Text], top: int = 0) -> None:
        """Show the lines, scrolled to one of them."""
        self.lines = lines
        self.virtual_size = Size(1, max(len(lines), self.size.height))
        self.scroll_to(0, top, animate=False, force=True, immediate=True)
        self.refresh()

    def render_line(self, y: int) -> Strip:
        row = self.scroll_offset.y + y
        return self.strip(self.lines[row] if row < len(self.lines) else Text())
