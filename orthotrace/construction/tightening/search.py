"""Improve the drawing of one component, round after round.

A round squeezes the drawing from all four sides, and then moves some of what hangs from bridges.
The first two squeezes leave every line pushed back, which shakes the drawing out of its old
arrangement. The last two shorten the edges again. We keep the best drawing seen, and stop when
rounds no longer pay, or the work allowed is done. Chance comes from a fixed seed.
"""

from collections.abc import Iterator
from random import Random

from orthotrace.construction.tightening.figure import Chance, Effort, Figure
from orthotrace.construction.tightening.ground import Ground
from orthotrace.construction.tightening.net import Net
from orthotrace.construction.tightening.regrowth import Twigs, regrow
from orthotrace.construction.tightening.squeeze import squeeze
from orthotrace.construction.tightening.swinging import Bridges, swing
from orthotrace.drawing import Point

PATIENCE = 4
"""The rounds in a row that may bring nothing."""
JOGS = 0.6
"""The chance that a line is broken where beads allow it."""
SWINGS = 4
REGROWTHS = 4
"""How many of these moves a round makes, at most."""


def improvements(figure: Figure, points: list[Point], effort: Effort) -> Iterator[list[Point]]:
    """Yield better and better drawings of a figure that is not a bare cycle, one at least."""
    chance = Random(0).random
    net = Net(figure, points)
    for direction in range(2):
        squeeze(net, direction, effort, chance)
    best = net.cost()
    yield net.points()
    if effort.left <= 0:
        return
    twigs, bridges = Twigs(figure), Bridges(figure)
    effort.left -= len(points)
    idle = 0
    while idle < PATIENCE and effort.left > 0:
        if bridges.ends:
            ground = Ground(figure, net.points())
            _rearrange(ground, twigs, bridges, effort, chance)
            net = Net(figure, ground.points())
            effort.left -= 1.5 * len(points)
        first = int(4 * chance())
        for step in range(4):
            if step >= 2 or effort.left > 0:
                jogs = JOGS if step < 2 or idle == 0 else 0
                squeeze(net, (first + step) & 3, effort, chance, jogs, pull=step >= 2)
        idle += 1
        if net.cost() < best - 1e-6:
            best, idle = net.cost(), 0
            yield net.points()


def _rearrange(
    ground: Ground, twigs: Twigs, bridges: Bridges, effort: Effort, chance: Chance
) -> None:
    heavy = [ends for ends in bridges.ends if bridges.weight(ends[1]) > 3]
    for _ in range(min(SWINGS, len(heavy))):
        if effort.left > 0:
            ends = heavy.pop(int(chance() * len(heavy)))
            swing(ground, *bridges.split(*ends), effort, chance)
    for _ in range(min(REGROWTHS, len(twigs.vertices))):
        if effort.left > 0:
            regrow(ground, twigs, effort, chance)
