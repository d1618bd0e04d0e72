"""Each move alone must keep a drawing valid, as the search would hide one that only did harm."""

from random import Random

from orthotrace.drawing import Drawing
from orthotrace.layout.compaction import check_representation, place
from orthotrace.layout.compaction.wireframe import Wireframe
from orthotrace.layout.tightening.figure import Effort, Figure
from orthotrace.layout.tightening.ground import Ground
from orthotrace.layout.tightening.net import Net
from orthotrace.layout.tightening.regrowth import regrow
from orthotrace.layout.tightening.sprouting import sprout
from orthotrace.layout.tightening.squeeze import squeeze
from orthotrace.layout.tightening.swinging import NOISE, Bridges, swing
from orthotrace.layout.tightening.twigs import Twigs
from orthotrace.layout.tightening.unfolding import unfold
from tests.layout.compaction.shapes import random_shape, turns_of


def figures(count):
    """Yield the largest component of random shapes, with its points and a source of chance."""
    for seed in range(count):
        frame = Wireframe(random_shape(seed))
        xs, ys, _ = place(frame)
        members = max(frame.components(), key=len)
        figure = Figure.of(frame, members)
        if len(members) > 1 and any(len(around) != 2 for around in figure.neighbours):
            yield figure, [(xs[p], ys[p]) for p in members], Random(seed).random


def check(figure, points):
    edges = {(p, q): () for p, around in enumerate(figure.neighbours) for q in around if p < q}
    Drawing(dict(enumerate(points)), edges).check()
    for point, around in enumerate(figure.neighbours):
        if figure.is_bend[point]:
            assert turns_of([points[around[0]], points[point], points[around[1]]])


def test_a_squeeze_never_widens_and_keeps_its_books():
    for figure, points, chance in figures(150):
        net = Net(figure, points)
        for step in range(9):
            extent = net.extent.copy()
            squeeze(net, step % 4, Effort(1e9), chance, jogs=True, pull=step % 3 == 0)
            check(figure, net.points())
            assert net.extent[0] <= extent[0] and net.extent[1] <= extent[1]
            assert net.cost() == Net(figure, net.points()).cost()


def test_swings_and_regrowths_never_cost_more():
    for figure, points, chance in figures(150):
        ground, twigs, bridges = Ground(figure, points), Twigs(figure), Bridges(figure)
        for ends in bridges.ends[:6]:
            before = Net(figure, ground.points()).cost()
            swing(ground, *bridges.split(*ends), Effort(1e9), chance)
            if twigs.vertices:
                regrow(ground, twigs, Effort(1e9), chance)
            check(figure, ground.points())
            assert ground.taken == ground.covered(range(len(points)))
            assert Net(figure, ground.points()).cost() <= before + NOISE + 1e-5


def test_sprouted_trees_find_room():
    for figure, points, _ in figures(200):
        check(figure, sprout(Twigs(figure), points))


def test_unfolding_keeps_a_shape_valid():
    for seed in range(200):
        shape = random_shape(seed)
        unfolded = unfold(shape)
        check_representation(unfolded)
        assert list(map(abs, unfolded.turns)) == list(map(abs, shape.turns))
