"""Improve the drawing of one component, round after round.

A round moves some of what hangs from bridges, and then squeezes the drawing from all four sides.
The first two squeezes leave every line pushed back, which shakes the drawing out of its old
arrangement. The last two shorten the edges again. We keep the best drawing seen, and stop when
rounds no longer pay, or the work allowed is done. Chance comes from a fixed seed.
"""

from random import Random

from orthotrace.geometry import Point
from orthotrace.graphs.representation import EAST, NORTH
from orthotrace.layout.tightening.figure import Chance, Effort, Figure
from orthotrace.layout.tightening.ground import Ground
from orthotrace.layout.tightening.net import Net
from orthotrace.layout.tightening.regrowth import regrow
from orthotrace.layout.tightening.sprouting import sprout
from orthotrace.layout.tightening.squeeze import squeeze
from orthotrace.layout.tightening.swinging import Bridges, swing
from orthotrace.layout.tightening.twigs import Twigs

PATIENCE = 4
"""The rounds in a row that may bring nothing."""
MOVES = 3
"""The most swings in a round, and the most regrowths."""
TIDY = 0.8
"""A tree's first drawing shows its structure best, and counts for only this part of its cost."""


def improve(figure: Figure, points: list[Point], effort: Effort) -> list[Point]:
    """Return a better drawing of a figure that has an edge and is not a bare cycle."""
    twigs = Twigs(figure)
    if twigs.vertices:
        points = sprout(twigs, points)
    effort.left -= 40 + 2 * len(points) + len(twigs.vertices)
    is_tree = len(twigs.vertices) == len(points) - 1
    if is_tree and effort.left <= 0:
        return points
    chance = Random(0).random
    net = Net(figure, points)
    if not is_tree:
        for direction in (EAST, NORTH):
            squeeze(net, direction, effort, chance)
        points = net.points()
    best = net.cost() * (TIDY if is_tree else 1)
    bridges = Bridges(figure) if effort.left > 0 else None
    idle = 0
    while bridges and idle < PATIENCE and effort.left > 0:
        if bridges.ends:
            ground = Ground(figure, net.points())
            effort.left -= 2 * len(points)
            _rearrange(ground, twigs, bridges, effort, chance)
            net = Net(figure, ground.points())
        first = int(4 * chance())
        for step in range(4):
            if step >= 2 or effort.left > 0:
                jogs = step < 2 or idle == 0
                squeeze(net, (first + step) & 3, effort, chance, jogs=jogs, pull=step >= 2)
        idle += 1
        if net.cost() < best - 1e-6:
            best, points, idle = net.cost(), net.points(), 0
    return points


def _rearrange(
    ground: Ground, twigs: Twigs, bridges: Bridges, effort: Effort, chance: Chance
) -> None:
    heavy = [ends for ends in bridges.ends if bridges.weight(ends[1]) > 3]
    for _ in range(min(MOVES, len(heavy))):
        if effort.left > 0:
            ends = heavy.pop(int(chance() * len(heavy)))
            swing(ground, *bridges.split(*ends), effort, chance)
    for _ in range(min(MOVES, len(twigs.vertices))):
        if effort.left > 0:
            regrow(ground, twigs, effort, chance)
