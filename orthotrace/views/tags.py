"""Where a tag goes in a figure: on its line or beside it, and over as little else as can be."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise, product
from typing import Generic, TypeVar

from orthotrace.views.figure import Box, text_width

HEIGHT = 18
Pixel = tuple[float, float]


Item = TypeVar("Item")
CELL = 24


class _Cells(Generic[Item]):
    """Things by the squares that they touch, so that a look at one spot skips all the others."""

    def __init__(self) -> None:
        self._held: dict[tuple[int, int], list[Item]] = {}

    def add(self, item: Item, box: Box) -> None:
        for cell in _cells(box):
            self._held.setdefault(cell, []).append(item)

    def near(self, box: Box) -> list[Item]:
        return [item for cell in _cells(box) for item in self._held.get(cell, ())]


def _cells(box: Box) -> Iterable[tuple[int, int]]:
    def span(middle: float, size: float) -> range:
        return range(int((middle - size / 2) // CELL), int((middle + size / 2) // CELL) + 1)

    return product(span(box.x, box.width), span(box.y, box.height))


def _spot(dot: Pixel) -> Box:
    return Box("", *dot, 0, 0)


class Room:
    """A figure's size, its boxes and its lines. Each tag that is placed becomes one more box."""

    def __init__(
        self, width: float, height: float, boxes: list[Box], lines: Iterable[Sequence[Pixel]]
    ) -> None:
        self._size, self._boxes, self._dots = (width, height), _Cells[Box](), _Cells[Pixel]()
        for box in boxes:
            self._boxes.add(box, box)
        for dot in (dot for line in lines for dot in _dots(line)):
            self._dots.add(dot, _spot(dot))

    def tag(self, text: str, line: Sequence[Pixel]) -> Box:
        """Return the box for a text that belongs to a line, or to one point."""
        width, own = text_width(text) + 4, _dots(line)
        own = [dot for dot in own if len(own) == 1 or not self._is_under(dot)] or own
        anchors = own[len(own) // 4 : len(own) - len(own) // 4 : len(own) // 12 + 1]

        def harm(tag: Box) -> float:
            inside = width / 2 <= tag.x <= self._size[0] - width / 2
            inside &= HEIGHT / 2 <= tag.y <= self._size[1] - HEIGHT / 2
            hidden, others = _covered(tag, own), _covered(tag, self._dots.near(tag))
            share = hidden / len(own) if len(own) > 1 else 0  # a short line must stay in view
            return (
                1e4 * (not inside)
                + _overlap(tag, dict.fromkeys(self._boxes.near(tag)))
                + 3 * max(others - hidden, 0) * (len(own) > 1)
                + 40 * max(share - 0.3, 0)
            )

        def box(at: Pixel, across: int, down: float) -> Box:
            x, y = at[0] + across * (width / 2 + 7), at[1] + down * (HEIGHT / 2 + 7)
            return Box("tag", x, y, width, HEIGHT, 2)

        least, best = math.inf, box(own[0], 0, 0)
        for choice in product(anchors, (0, -1, 1), (0, -1, 1, -1.5, 1.5)):
            tag = box(*choice)
            far = math.dist(choice[0], own[len(own) // 2]) / 20 + math.dist(choice[0], tag[1:3]) / 4
            if far < least and (total := harm(tag) + far) < least:
                least, best = total, tag
        self._boxes.add(best, best)
        return best

    def _is_under(self, dot: Pixel) -> bool:
        near = self._boxes.near(_spot(dot))
        return any(math.dist(dot, (box.x, box.y)) < box.height / 2 for box in near)


def _dots(line: Sequence[Pixel]) -> list[Pixel]:
    """Return a point for every few pixels of a line."""
    dots = [line[0]]
    for (x0, y0), (x1, y1) in pairwise(line):
        steps = math.ceil(math.hypot(x1 - x0, y1 - y0) / 6)
        dots += (
            (x0 + (x1 - x0) * k / steps, y0 + (y1 - y0) * k / steps) for k in range(1, steps + 1)
        )
    return dots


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
