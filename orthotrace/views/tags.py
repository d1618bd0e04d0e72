"""Where a tag goes in a figure: on its line or beside it, and over as little else as can be."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise, product

from orthotrace.views.figure import Box, text_width

HEIGHT = 18
Pixel = tuple[float, float]


class Room:
    """A figure's size, its boxes and its lines. Each tag that is placed becomes one more box."""

    def __init__(
        self, width: float, height: float, boxes: list[Box], lines: Iterable[Sequence[Pixel]]
    ) -> None:
        self._size, self._boxes = (width, height), boxes
        self._dots = [dot for line in lines for dot in _dots(line)]

    def tag(self, text: str, line: Sequence[Pixel]) -> Box:
        """Return the box for a text that belongs to a line, or to one point."""
        width, own = text_width(text) + 4, _dots(line)
        own = [dot for dot in own if len(own) == 1 or not _is_under(dot, self._boxes)] or own
        anchors = own[len(own) // 4 : len(own) - len(own) // 4 : len(own) // 12 + 1]
        reach = max(math.dist(dot, own[0]) for dot in own) + width + 60
        boxes = [
            box for box in self._boxes if math.dist((box.x, box.y), own[0]) < reach + box.width
        ]
        dots = [dot for dot in self._dots if math.dist(dot, own[0]) < reach]

        def harm(choice: tuple[Pixel, int, float]) -> float:
            tag = box(*choice)
            inside = width / 2 <= tag.x <= self._size[0] - width / 2
            inside &= HEIGHT / 2 <= tag.y <= self._size[1] - HEIGHT / 2
            hidden, others = _covered(tag, own), _covered(tag, dots)
            share = hidden / len(own) if len(own) > 1 else 0  # a short line must stay in view
            far = math.dist(choice[0], own[len(own) // 2]) / 20 + math.dist(choice[0], tag[1:3]) / 4
            return (
                1e4 * (not inside)
                + _overlap(tag, boxes)
                + 3 * max(others - hidden, 0) * (len(own) > 1)
                + 40 * max(share - 0.3, 0)
                + far
            )

        def box(at: Pixel, across: int, down: float) -> Box:
            x, y = at[0] + across * (width / 2 + 7), at[1] + down * (HEIGHT / 2 + 7)
            return Box("tag", x, y, width, HEIGHT, 2)

        self._boxes.append(box(*min(product(anchors, (0, -1, 1), (0, -1, 1, -1.5, 1.5)), key=harm)))
        return self._boxes[-1]


def _dots(line: Sequence[Pixel]) -> list[Pixel]:
    """Return a point for every few pixels of a line."""
    dots = [line[0]]
    for (x0, y0), (x1, y1) in pairwise(line):
        steps = math.ceil(math.hypot(x1 - x0, y1 - y0) / 6)
        dots += (
            (x0 + (x1 - x0) * k / steps, y0 + (y1 - y0) * k / steps) for k in range(1, steps + 1)
        )
    return dots


def _is_under(dot: Pixel, boxes: Iterable[Box]) -> bool:
    return any(math.dist(dot, (box.x, box.y)) < box.height / 2 for box in boxes)


def _covered(tag: Box, dots: Iterable[Pixel]) -> int:
    return sum(abs(x - tag.x) < tag.width / 2 and abs(y - tag.y) < HEIGHT / 2 for x, y in dots)


def _overlap(tag: Box, boxes: Iterable[Box]) -> float:
    return (
        sum(
            max((tag.width + box.width) / 2 - abs(tag.x - box.x), 0)
            * max((HEIGHT + box.height) / 2 - abs(tag.y - box.y), 0)
            for box in boxes
        )
        / 4
    )
