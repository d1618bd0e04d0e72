"""One-dimensional compaction by visibility, with jog insertion.

Think of the axis as x. Every y stays as it is, and the vertical lines slide. The drawing stays
planar as long as two lines that share a row keep their order. So a sweep, which remembers the last
line in each row, finds all the constraints, and pushes each line as far back as they allow. The
drawing never gets wider.

Chains give more freedom. A segment between a line that ends in its row and one that starts there
may shrink to nothing, if a corner can go with it. In reverse, spare vertices can break a line in
two with a *jog* of length zero, which the sweep may open.

Time: O(n) steps, and for each line a scan of one byte for each row at most.

    >>> from orthotrace.layout.tightening.component import Component
    >>> hook = Chains(Component([[1], [0, 2], [1]], [True] * 3, [(0, 0), (5, 0), (5, 2)]))
    >>> sweep(hook, 0)
    >>> hook.points()
    [(0, 0), (0, 1), (0, 2)]
"""

from random import Random

from orthotrace.graphs import NONE
from orthotrace.graphs.representation import Direction
from orthotrace.layout.tightening.chains import Chains


class _Skyline:
    """The last line in each row, kept only where it differs from that in the row below."""

    def __init__(self, rows: int) -> None:
        self._starts, self._line = bytearray([True]) + bytes(rows), [NONE] * (rows + 1)

    def cover(self, bottom: int, top: int, line: int, low: int, high: int) -> list[tuple[int, int]]:
        """Put a line over some rows. Return those that it sees from `low` to `high`, at gap 1."""
        starts, seen = self._starts, []
        row = starts.rfind(True, 0, bottom + 1)
        while row < top:
            starts[row], other = row < bottom, self._line[row]
            end = starts.find(True, row + 1, top) % (top + 1)
            if other != NONE and end > low < high > row:
                seen.append((other, 1))
            row = end
        if not starts[top]:
            starts[top], self._line[top] = True, other
        starts[bottom], self._line[bottom] = True, line
        return seen


def sweep(
    chains: Chains, forward: Direction, jogs: Random | None = None, pull: bool = True
) -> None:
    """Push the lines back against a direction.

    Args:
        jogs: If given, lines are first broken where they can be, and this chooses how.
        pull: Whether a line then comes forward again if more edges pull it that way.
    """
    at, across = chains.at[forward & 1], chains.at[1 - (forward & 1)]
    behind, owner = chains.link[forward ^ 2], chains.owner[forward ^ 2]
    lines = _lines(chains, forward, jogs)
    segments = [(behind[node], node) for node in chains.nodes if behind[node] != NONE]
    gap = _least_lengths(chains, forward, segments)
    line_of, force = [0] * len(at), [0] * len(lines)
    skyline = _Skyline(chains.extent(1 - (forward & 1)))
    value, arcs = list[int](), list[list[tuple[int, int]]]()
    for line, nodes in enumerate(lines):
        low, high = bottom, top = across[nodes[0]], across[nodes[-1]] + 1
        arcs.append(before := [])
        for node in nodes:
            line_of[node] = line
            if behind[node] != NONE:
                before.append((other := line_of[behind[node]], gap[node]))
                force[other], force[line] = force[other] + 1, force[line] - 1
                low += node == nodes[0]  # That row is done.
                high -= node == nodes[-1]
        before += skyline.cover(bottom, top, line, low, high)
        value.append(max([value[other] + least for other, least in before], default=0))
    last = max(value)
    latest = [last] * len(value)
    for line in reversed(range(len(value) * pull)):
        if force[line] > 0:
            value[line] = latest[line]
        for other, least in arcs[line]:
            if value[line] - least < latest[other]:
                latest[other] = value[line] - least
    for start, end in segments:
        length = value[line_of[end]] - value[line_of[start]]
        chains.slack[owner[end]] += length - abs(at[end] - at[start])
    for node in chains.nodes:
        at[node] = value[line_of[node]] if forward < 2 else last - value[line_of[node]]
    for start, end in segments:
        if at[start] == at[end]:
            _close(chains, forward, start, end)


def _lines(chains: Chains, forward: Direction, jogs: Random | None) -> list[list[int]]:
    """Return the nodes of each line from the bottom up, and the lines from the back forwards."""
    upward, at = 1 - (forward & 1), chains.at[forward & 1]
    up, down, owner = chains.link[upward], chains.link[upward ^ 2], chains.owner[upward]
    buckets: list[list[list[int]]] = [[] for _ in range(chains.extent(forward & 1))]
    for node in [node for node in chains.nodes if down[node] == NONE]:
        parts, ahead = [nodes := [node]], 0  # A part that jogs forwards must come later.
        while up[node] != NONE:
            if jogs and chains.spare[owner[node]] and (jog := _jog(chains, forward, node, jogs)):
                end, side = jog
                nodes += [end] * (end != node)
                ahead += side == forward
                parts.insert(ahead, nodes := [node := chains.link[side][end]])
            nodes.append(node := up[node])
        buckets[at[node]] += parts
    return [line for bucket in buckets[:: 1 if forward < 2 else -1] for line in bucket]


def _jog(
    chains: Chains, forward: Direction, low: int, random: Random
) -> tuple[int, Direction] | None:
    """Break the segment above a node, if possible. Return the jog's start and direction."""
    upward, link = 1 - (forward & 1), chains.link
    high, chain, across = link[upward][low], chains.owner[upward][low], chains.at[upward]
    side, height = forward ^ 2 * (random.random() < 0.5), across[high] - across[low]
    # A chain's end can give up its place on the line, and NONE stands for a jog between the two.
    ways = [low] * (not chains.slides[low] and link[upward ^ 2][low] != NONE)
    ways += [high] * (not chains.slides[high] and link[upward][high] != NONE)
    ways += [NONE] * (len(chains.spare[chain]) > 1 and height > 1)
    if not ways:
        return None
    way = ways[int(random.random() * len(ways))]
    if way == low:
        side ^= 2 * (link[side][low] != NONE)
        if link[side][low] != NONE:
            return None
        below, above, link[upward][low] = low, chains.add_corner(chain, low), NONE
    elif way == high:
        side ^= 2 * (link[side ^ 2][high] != NONE)
        below, above, link[upward ^ 2][high] = chains.add_corner(chain, high), high, NONE
    else:
        below, above = chains.add_corner(chain, low), chains.add_corner(chain, low)
        across[below] = across[above] = across[low] + 1 + int(random.random() * (height - 1))
    pieces = (low, upward, below), (above, upward, high), (below, side, above)
    for start, direction, end in pieces:
        if start != end:
            chains.join(start, direction, end, chain)
    return below, side


def _least_lengths(
    chains: Chains, forward: Direction, segments: list[tuple[int, int]]
) -> dict[int, int]:
    """Return the least length of the segment behind each node. Those of a chain share slack."""
    at, owner, slides = chains.at[forward & 1], chains.owner[forward ^ 2], chains.slides
    up, down = chains.link[1 - (forward & 1)], chains.link[3 - (forward & 1)]
    vertices, gap, by_chain = chains.vertices, {}, dict[int, list[tuple[int, int, bool]]]()
    for start, end in segments:
        gap[end] = 1
        if len(chains.paths[owner[end]]) > 2:
            free = (slides[start] or slides[end]) and vertices[start] and vertices[end]
            may_vanish = free and NONE in (up[start], up[end]) and NONE in (down[start], down[end])
            by_chain.setdefault(owner[end], []).append((abs(at[end] - at[start]), end, may_vanish))
    for chain, parts in by_chain.items():
        slack = chains.slack[chain]
        for k, (length, end, may_vanish) in enumerate(sorted(parts) if len(parts) < 16 else parts):
            gap[end] = max(length - slack // (len(parts) - k), 0 if may_vanish else 1)
            slack -= length - gap[end]
    return gap


def _close(chains: Chains, forward: Direction, start: int, end: int) -> None:
    """Remove a segment of length zero, with the corners at its ends."""
    link, chain, outward = chains.link, chains.owner[forward][start], (forward + 1) & 3
    link[forward][start] = link[forward ^ 2][end] = NONE
    corner, other = (start, end) if chains.slides[start] else (end, start)
    outward ^= 2 * (link[outward][corner] == NONE)
    near = link[outward ^ 2][other] if chains.slides[other] else other
    chains.join(near, outward, link[outward][corner], chain)
    for node in (corner, other)[: 1 + chains.slides[other]]:
        chains.drop_corner(node, chain)
