"""Each pass alone must keep a drawing valid, as the driver would hide one that only did harm."""

import math
from dataclasses import replace
from random import Random

from orthotrace.drawing import Drawing
from orthotrace.layout.compaction import check_representation, place
from orthotrace.layout.compaction.wireframe import Wireframe
from orthotrace.layout.reading import faces_of
from orthotrace.layout.tightening.angles import regular
from orthotrace.layout.tightening.bridges import bridges_of, move
from orthotrace.layout.tightening.chains import Chains
from orthotrace.layout.tightening.component import Component, box_cost
from orthotrace.layout.tightening.search import search
from orthotrace.layout.tightening.sweep import sweep
from orthotrace.layout.tightening.trees import redraw_trees
from orthotrace.layout.tightening.unfolding import unfold
from tests.layout.compaction.shapes import random_shape, turns_of


def components(count):
    """Yield the largest component of random shapes, and a source of chance."""
    for seed in range(count):
        frame = Wireframe(random_shape(seed))
        component = Component.of(frame, max(frame.components(), key=len), *place(frame)[:2])
        if len(component.points) > 1 and any(len(near) != 2 for near in component.neighbours):
            yield component, Random(seed)


def check(component):
    points, neighbours = component.points, component.neighbours
    edges = {(p, q): () for p, near in enumerate(neighbours) for q in near if p < q}
    Drawing(dict(enumerate(points)), edges).check()
    for point, near in enumerate(neighbours):
        if not component.vertices[point]:
            assert turns_of([points[near[0]], points[point], points[near[1]]])


def test_a_sweep_never_widens_and_keeps_its_books():
    for component, random in components(150):
        chains, size = Chains(component), component.size
        for step in range(9):
            sweep(chains, step % 4, random, pull=step % 3 == 0)
            check(swept := replace(component, points=chains.points()))
            assert swept.size[0] <= size[0] and swept.size[1] <= size[1]
            assert chains.cost() == Chains(swept).cost()
            size = swept.size


def test_a_move_never_costs_more_than_its_share_of_chance():
    def cost(component):
        return box_cost(*component.size) + component.length / 4

    for component, random in components(150):
        for bridge in bridges_of(component)[:6]:
            before = cost(component)
            move(component, [bridge], random)
            check(component)
            assert cost(component) <= before + 0.1


def test_the_search_only_shrinks():
    shrunk = 0
    for component, _ in components(200):
        if len(component.points) <= 26:
            before = math.prod(component.size)
            search(component, 200)
            check(component)
            assert math.prod(component.size) <= before
            shrunk += math.prod(component.size) < before
    assert shrunk > 10


def test_redrawn_trees_find_room():
    for component, _ in components(200):
        redraw_trees(component)
        check(component)


def test_unfolding_keeps_a_shape_valid():
    for seed in range(200):
        shape = random_shape(seed)
        unfolded = unfold(shape)
        check_representation(unfolded)
        assert list(map(abs, unfolded.turns)) == list(map(abs, shape.turns))


def test_regular_angles_keep_the_faces_and_the_bends():
    def faces(shape):
        return [(sorted(each[0]), sorted(map(sorted, each))) for each in faces_of(shape)]

    for seed in range(200):
        shape = random_shape(seed)
        check_representation(other := regular(shape))
        assert (faces(other), other.turns) == (faces(shape), shape.turns)
