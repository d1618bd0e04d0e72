"""Shorten edges without widening the drawing.

Each edge pulls the lines at its ends together. After a squeeze all lines are as far back as they
can be, so only a pull forwards can move one. Such a line slides until it meets another, and the
two go on as one block if together they are still pulled forwards.

    >>> value = [0, 0, 3]
    >>> shorten(value, [(0, 2, 3), (1, 2, 1)], [0, 1, -1], Effort(100))
    >>> value
    [0, 2, 3]
"""

import math

from orthotrace.graphs import NONE
from orthotrace.layout.tightening.figure import Effort

Arc = tuple[int, int, int]
"""A line, a later line, and the least distance between them."""


def shorten(value: list[int], arcs: list[Arc], force: list[float], effort: Effort) -> None:
    """Raise the values of lines, given in topological order, that a positive force pulls."""
    last = max(value)
    block = list(range(len(value)))
    members = [[line] for line in block]
    exits: list[list[Arc]] = [[] for _ in block]
    for arc in arcs:
        exits[arc[0]].append(arc)
    front = value.copy()  # the greatest value in each block
    effort.left -= len(value) / 2
    for moving in reversed(range(len(value))):
        while force[moving] > 0:
            room, met = last - front[moving], NONE
            exits[moving] = [arc for arc in exits[moving] if block[arc[1]] != moving]
            for line, later, gap in exits[moving]:
                if value[later] - value[line] - gap < room:
                    room, met = value[later] - value[line] - gap, block[later]
            effort.left -= (len(exits[moving]) + len(members[moving])) / 20
            if room:
                front[moving] += room
                for line in members[moving]:
                    value[line] += room
            if met == NONE or force[met] == -math.inf:
                force[moving] = -math.inf  # it has come up against the far side
                break
            for line in members[met]:
                block[line] = moving
            members[moving] += members[met]
            exits[moving] += exits[met]
            force[moving] += force[met]
            front[moving] = max(front[moving], front[met])
