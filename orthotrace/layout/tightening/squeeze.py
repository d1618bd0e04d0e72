"""Compaction along one axis.

Think of the axis as x. Every y stays as it is, and the vertical lines slide. The drawing stays
planar as long as two lines that share a row keep their order, so a sweep with a skyline finds all
the constraints, and pushes each line as far back as they allow. The drawing never gets wider.

Beads give more freedom than that. A segment between a line that ends in its row and one that
starts there may shrink to nothing, if a corner can go with it. In reverse, spare beads can break
a line in two with a *jog* of length zero, which the sweep may open.

    >>> from orthotrace.layout.tightening.figure import Figure
    >>> hook = Net(Figure([[1], [0, 2], [1]], [False] * 3), [(0, 0), (5, 0), (5, 2)])
    >>> squeeze(hook, 0, Effort(100), lambda: 0)
    >>> hook.points()
    [(0, 0), (0, 1), (0, 2)]
"""

from orthotrace.graphs import NONE
from orthotrace.graphs.representation import Direction
from orthotrace.layout.tightening.figure import Chance, Effort
from orthotrace.layout.tightening.net import Net, Node
from orthotrace.layout.tightening.shortening import Arc, shorten


def squeeze(
    net: Net,
    forward: Direction,
    effort: Effort,
    chance: Chance,
    *,
    jogs: bool = False,
    pull: bool = True,
) -> None:
    """Push a net's lines back against a direction.

    Args:
        jogs: Whether lines are first broken where they can be.
        pull: Whether lines then come forward again where that shortens the edges.
    """
    axis = forward & 1
    at, across = net.at[axis], net.at[1 - axis]
    sign = 1 if forward < 2 else -1
    behind, owner = net.link[forward ^ 2], net.owner[forward ^ 2]
    lines = _lines(net, forward, jogs, chance)
    segments = [(behind[node], node) for node in net.nodes if behind[node] != NONE]
    gap = _gaps(net, forward, segments)

    line_of = [0] * len(at)
    skyline = [NONE] * net.extent[1 - axis]  # the last line seen in each row
    value: list[int] = []
    arcs: list[Arc] = []
    force = [0.0] * len(lines)
    for line, nodes in enumerate(lines):
        low, high = bottom, top = across[nodes[0]], across[nodes[-1]] + 1
        least = 0
        for node in nodes:
            line_of[node] = line
            if behind[node] != NONE:
                other, length = line_of[behind[node]], gap[node]
                arcs.append((other, line, length))
                if value[other] + length > least:
                    least = value[other] + length
                force[other] += 1
                force[line] -= 1
                # This row needs no other constraint.
                if node == nodes[0]:
                    low += 1
                elif node == nodes[-1]:
                    high -= 1
        for other in set(skyline[low:high]):
            if other != NONE:
                arcs.append((other, line, 1))
                if value[other] >= least:
                    least = value[other] + 1
        value.append(least)
        skyline[bottom:top] = [line] * (top - bottom)
        effort.left -= (top - bottom) / 100
    effort.left -= 8 + len(net.nodes)
    last = max(value)
    if pull:
        shorten(value, arcs, force, effort)

    for start, end in segments:
        length = value[line_of[end]] - value[line_of[start]]
        net.surplus[owner[end]] += length - abs(at[end] - at[start])
    for node in net.nodes:
        at[node] = value[line_of[node]] if sign > 0 else last - value[line_of[node]]
    net.extent[axis] = last + 1
    for start, end in segments:
        if at[start] == at[end]:
            _close(net, forward, start, end)


def _lines(net: Net, forward: Direction, jogs: bool, chance: Chance) -> list[list[Node]]:
    """Return the nodes of each line from the bottom up, and the lines from the back forwards."""
    upward = 1 - (forward & 1)
    at, sign = net.at[forward & 1], 1 if forward < 2 else -1
    up, down, owner, spare = net.link[upward], net.link[upward ^ 2], net.owner[upward], net.spare
    lines: list[tuple[int, int, list[Node]]] = []
    for node in [node for node in net.nodes if down[node] == NONE]:
        nodes, nudge = [node], 0  # the parts of a broken line are sorted by their nudges
        while up[node] != NONE:
            if jogs and spare[owner[node]] and (jog := _jog(net, forward, node, chance)):
                end, side = jog
                lines.append((sign * at[node], nudge, nodes if end == node else [*nodes, end]))
                node = net.link[side][end]
                nodes, nudge = [node], nudge + (1 if side == forward else -1)
            node = up[node]
            nodes.append(node)
        lines.append((sign * at[node], nudge, nodes))
    lines.sort()
    return [nodes for _, _, nodes in lines]


def _jog(net: Net, forward: Direction, low: Node, chance: Chance) -> tuple[Node, Direction] | None:
    """Break the segment above a node, if possible. Return the jog's start and direction."""
    upward = 1 - (forward & 1)
    link, across = net.link, net.at[upward]
    high, thread = link[upward][low], net.owner[upward][low]
    side = forward if chance() < 0.5 else forward ^ 2
    ways = []  # the knots that can give up their place on the line, and NONE for a jog between
    if not net.is_bead[low] and link[upward ^ 2][low] != NONE:
        ways.append(low)
    if not net.is_bead[high] and link[upward][high] != NONE:
        ways.append(high)
    if len(net.spare[thread]) > 1 and across[high] - across[low] > 1:
        ways.append(NONE)
    if not ways:
        return None
    way = ways[int(chance() * len(ways))]
    if way == low:
        side ^= 2 * (link[side][low] != NONE)
        if link[side][low] != NONE:
            return None
        below, above = low, net.add_corner(thread, low)
        link[upward][low] = NONE
    elif way == high:
        side ^= 2 * (link[side ^ 2][high] != NONE)
        below, above = net.add_corner(thread, high), high
        link[upward ^ 2][high] = NONE
    else:
        below, above = net.add_corner(thread, low), net.add_corner(thread, low)
        rise = 1 + int(chance() * (across[high] - across[low] - 1))
        across[below] = across[above] = across[low] + rise
    if below != low:
        net.join(low, upward, below, thread)
    if above != high:
        net.join(above, upward, high, thread)
    net.join(below, side, above, thread)
    return below, side


def _gaps(net: Net, forward: Direction, segments: list[tuple[Node, Node]]) -> dict[Node, int]:
    """Return the least length of the segment behind each node."""
    at, owner = net.at[forward & 1], net.owner[forward ^ 2]
    up, down = net.link[1 - (forward & 1)], net.link[3 - (forward & 1)]
    is_bead, is_bend = net.is_bead, net.is_bend
    gap = {}
    by_thread: dict[int, list[tuple[int, Node, bool]]] = {}
    for start, end in segments:
        if len(net.threads[owner[end]]) == 2:
            gap[end] = 1
            continue
        may_vanish = (
            (is_bead[start] or is_bead[end])
            and not (is_bend[start] or is_bend[end])
            and NONE in (up[start], up[end])
            and NONE in (down[start], down[end])
        )
        by_thread.setdefault(owner[end], []).append((abs(at[end] - at[start]), end, may_vanish))
    # The segments of a thread share its surplus. What the short ones cannot use goes to the long.
    for thread, parts in by_thread.items():
        surplus, waiting = net.surplus[thread], len(parts)
        parts.sort()
        for length, end, may_vanish in parts:
            least = max(length - surplus // waiting, 0 if may_vanish else 1)
            surplus, waiting = surplus - length + least, waiting - 1
            gap[end] = least
    return gap


def _close(net: Net, forward: Direction, start: Node, end: Node) -> None:
    """Remove a segment of length zero, with the corners at its ends."""
    link, thread = net.link, net.owner[forward][start]
    link[forward][start] = link[forward ^ 2][end] = NONE
    corner, other = (start, end) if net.is_bead[start] else (end, start)
    outward = (forward + 1) & 3
    if link[outward][corner] == NONE:
        outward ^= 2
    near = link[outward ^ 2][other] if net.is_bead[other] else other
    net.join(near, outward, link[outward][corner], thread)
    net.drop_corner(corner, thread)
    if net.is_bead[other]:
        net.drop_corner(other, thread)
