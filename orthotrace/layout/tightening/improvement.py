"""Local search on one component, in rounds.

A round moves some of what hangs from bridges, and then sweeps from all four sides. The first two
sweeps insert jogs and leave every line pushed back, which shakes the drawing out of its old
arrangement. The last two shorten the edges again. We keep the best drawing seen, and stop when
rounds no longer pay, or the work allowed is done. Chance comes from a fixed seed.
"""

from random import Random

from orthotrace.graphs.representation import EAST, NORTH, SOUTH, WEST
from orthotrace.layout.tightening.bridges import bridges_of, move
from orthotrace.layout.tightening.chains import Chains
from orthotrace.layout.tightening.component import Component
from orthotrace.layout.tightening.sweep import sweep
from orthotrace.layout.tightening.trees import redraw_trees

WORK, PATIENCE, MOVES = 400, 3, 4
"""The most points times rounds, the most idle rounds in a row, and the moves in each round."""
WIDEST = 2**18
"""A wider drawing is not swept. That bounds a sweep's scans, and so keeps its time linear."""
TIDY = 0.8
"""A tree's first drawing shows its structure best, and counts for only this part of its cost."""


def tidy(component: Component) -> None:
    """Do one short round, which moves the largest bodies. That is enough before the search."""
    sweep(chains := Chains(component), EAST, pull=False)
    sweep(chains, NORTH, pull=False)
    if bridges := sorted(bridges_of(component), key=lambda bridge: -len(bridge[1]))[:3]:
        component.points = chains.points()
        move(component, bridges, Random(0))
        sweep(chains := Chains(component), WEST)
        sweep(chains, SOUTH)
    component.move_to(chains.points())


def improve(component: Component) -> None:
    """Make a drawing smaller. It must have an edge, and not be a bare cycle."""
    size = len(component.points)
    is_tree = sum(map(len, component.neighbours)) < 2 * size
    redraw_trees(component)
    if size > WORK and (is_tree or max(component.size) > WIDEST):
        return
    chains = Chains(component)
    for direction in () if is_tree else (EAST, NORTH):
        sweep(chains, direction)
    best, least, idle = chains.points(), chains.cost() * (TIDY if is_tree else 1), 0
    bridges, random = bridges_of(component) if size <= WORK else [], Random(0)
    for _ in range(WORK // size if bridges or any(chains.slides) else 0):
        if idle == PATIENCE or chains.extent(0) * chains.extent(1) < 1.1 * size:
            break
        if bridges:
            component.points = chains.points()
            chosen = sorted(bridges, key=lambda bridge: random.random() / len(bridge[1]))
            move(component, chosen[:MOVES], random)
            chains = Chains(component)
        first, idle = int(4 * random.random()), idle + 1
        for k in range(4):
            sweep(chains, (first + k) & 3, random if k < 2 or idle == 1 else None, pull=k >= 2)
        if (cost := chains.cost()) < least - 1e-6:
            idle *= cost > 0.98 * least
            best, least = chains.points(), cost
    component.move_to(best)
