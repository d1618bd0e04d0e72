"""A skeleton's drawing costs what the formula says, with every face outside."""

from random import Random

from orthotrace.bend_counter.definitions.flexibility import CASES
from orthotrace.bend_counter.fixed_embedding.corners import shape_with
from orthotrace.bend_counter.structure.counter import build_counter
from orthotrace.bend_counter.structure.face_cost import face_cost
from orthotrace.bend_counter.structure.flexibility_query import face_flexibility
from orthotrace.examples.families import random_cubic
from orthotrace.layout.compaction import coordinates
from orthotrace.preliminaries.conditions import triconnected_cubic
from tests.strategies import flexibilities


def test_every_case_of_the_formula_is_built():
    cases = set()
    for seed in range(700):
        random = Random(seed)
        graph = random_cubic(random.choice([4, 6, 8, 12, 24]), random, random.randint(1, 3))
        given = flexibilities(graph, random)
        plane, flex = triconnected_cubic(graph), [given.get(edge, 0) for edge in graph.edges]
        counter = build_counter(plane, flex)
        for face, darts in enumerate(plane.boundary):
            shape = shape_with(counter, face)
            coordinates(shape).check()
            paid = [
                max(0, abs(turns) - free) for turns, free in zip(shape.turns, flex, strict=True)
            ]
            assert sum(paid) == face_cost(counter, face), seed
            assert max(paid) <= 1 or (len(darts) == 3 and not counter.faces.total[face]), seed
            cases.add(face_flexibility(counter, face)[0])
    assert cases == set(CASES)
