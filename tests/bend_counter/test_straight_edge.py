"""Pricing a straight edge in O(1), against recolouring with that edge inflexible."""

from random import Random

from orthotrace.bend_counter.structure.counter import build_counter, color_tree
from orthotrace.bend_counter.structure.face_cost import face_cost
from orthotrace.bend_counter.structure.straight_edge import relied_on
from orthotrace.examples.families import random_cubic
from orthotrace.preliminaries.conditions import triconnected_cubic


def test_a_straight_edge_is_free_just_when_recolouring_says_so():
    outcomes = set()
    for seed in range(600):
        random = Random(seed)
        plane = triconnected_cubic(random_cubic(random.randint(4, 40), random, reach=2))
        flex = [0] * (len(plane.tail) // 2)
        edge, *others = random.sample(range(len(flex)), random.randint(1, 6))
        for other in others:
            flex[other] = random.randint(1, 4)
        counter = build_counter(plane, [3 if e == edge else k for e, k in enumerate(flex)])
        recolored, needed = color_tree(counter.tree, flex), relied_on(counter)
        for dart in (2 * edge, 2 * edge + 1):
            face = plane.face[dart]
            cheapest = face_cost(counter, face)
            ties = face_cost(counter, face, straight=edge) == cheapest
            assert (ties and dart not in needed) == (face_cost(recolored, face) == cheapest), seed
            outcomes.add((ties, dart in needed))
    assert len(outcomes) == 4
