"""Each claim in the proofs of Theorem 5.1 and of errata 2 to 4, on generated graphs."""

from itertools import combinations, product
from random import Random

import pytest

from orthotrace import BendCounter, Trace, baseline
from orthotrace.baseline.embeddings import first_embedding
from orthotrace.baseline.flow import TurnLimit, tamassia
from orthotrace.bend_counter.definitions.flexibility import FlexFacts, flexibility
from orthotrace.examples import example, families
from orthotrace.graphs.graph import index_graph
from tests.proofs.cuts import Plane, faces_of

SEEDS = range(60)


def planes(seed):
    """Yield a graph with each face outside. Its flexible edges crowd around one face."""
    random = Random(seed)
    graph = families.random_cubic(random.randrange(4, 20, 2), random, reach=random.randint(1, 3))
    if seed % 10 == 0:
        graph = example(("overlapping-cycles", "erratum-4", "nested")[seed % 3])
    faces = faces_of(graph)
    centre = set().union(*random.choice(faces))
    near = [frozenset(edge) for edge in graph.edges if centre & set(edge)]
    flex = {e: random.choice((1, 2, 3, 4, 4)) for e in random.sample(near, random.randint(0, 3))}
    if seed % 20 == 0:
        flex = {frozenset((u, v)): k for u, v, k in graph.edges(data="flex", default=0) if k}
    return [Plane(graph, faces, f, flex) for f in faces]


def placement(plane, random):
    """Return the bends of each edge by the four steps of the proof, choosing at random."""
    f, bends = plane.f, dict(plane.flex)

    def put(edges):
        bends[random.choice(sorted(edges, key=sorted))] += 1

    def on(edges):
        return sum(bends[e] for e in edges)

    for ring in plane.D_f:
        put(ring.edges & f)
    wishes = []
    if pairs := [pair for pair in combinations(plane.proper, 2) if pair[0].overlaps(pair[1])]:
        wishes = [{e for e in f if not e & ring.side} for ring in random.choice(pairs)]
    elif plane.p == 1:
        wishes = [c.edges & f for c in plane.demanding if plane.is_trivial(c) and not on(c.edges)]
    assert len(wishes) <= plane.p
    for wish in wishes + [f] * (plane.p - len(wishes)):
        put([e for e in wish if not bends[e]] or wish)
    left = [ring for ring in plane.D if ring not in plane.D_f]
    for e in (e for e in f if on(f - {e}) < 2):
        for ring in plane.offering(e):
            put(ring.edges & plane.behind(e))
            left.remove(ring)
    unserved = [ring for ring in plane.cycles if not on(ring.edges)]
    assert not any(a.overlaps(b) for a, b in combinations(unserved, 2))
    for ring in left:
        largest = [c for c in unserved if c.side >= ring.side and c.edges & ring.edges][-1]
        put(ring.edges & largest.edges)
    return bends


@pytest.mark.parametrize("seed", SEEDS)
def test_the_three_facts(seed):
    for plane in planes(seed):
        for ring in plane.cycles:
            along = any(c.side < ring.side and c.edges & ring.edges for c in plane.demanding)
            assert (ring in plane.demanding) == (not along and not plane.free(ring.edges))
        for y, z in (pair for pair in combinations(plane.cycles, 2) if pair[0].overlaps(pair[1])):
            common = y.legs & z.legs
            assert y.side | z.side == set(plane.graph)
            assert all((y.edges & plane.f, z.edges & plane.f, y.edges & z.edges, len(common) <= 1))
            assert plane.f - common <= y.edges | z.edges
            assert all(plane.around(e) <= y.edges | z.edges for e in common & plane.f)
            if y in plane.proper and z in plane.proper:
                touching = (c for c in plane.proper if c.edges & plane.f)
                assert all(c.overlaps(y) or c.overlaps(z) for c in touching)
                assert (plane.D_f, plane.p >= 2) == ([], True)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_four_steps_leave_nothing_bad_and_meet_the_lower_bound(seed):
    for plane in planes(seed):
        bends, f = placement(plane, Random(seed)), plane.f
        needs = [(f, 4), *((plane.around(e), 2) for e in f), *((c.edges, 1) for c in plane.cycles)]
        assert all(sum(bends[e] for e in edges) >= k for edges, k in needs)
        flex = {tuple(e): k for e, k in plane.flex.items()}
        least = baseline.face_cost(plane.graph, set().union(*f), flex)
        assert sum(bends[e] - plane.flex[e] for e in bends) == len(plane.D) + plane.p == least
        if len(f) > 3 or max(plane.flex[e] for e in f) > 1:
            assert all(bends[e] <= max(plane.flex[e], 1) for e in bends)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_repaired_look_ups_give_what_the_definitions_do(seed):
    for plane in planes(seed):
        trace, flex = Trace(), {tuple(e): k for e, k in plane.flex.items()}
        BendCounter(plane.graph, flex, trace=trace).cost(set().union(*plane.f))
        found = {step.event.kind: step.event for step in trace.steps}
        priced = found["face-priced"]
        assert (priced.demanding, priced.touching) == (len(plane.D), len(plane.D_f))
        assert all(o.x == plane.x(frozenset(o.edge)) for o in found["flexible-edges-read"].offers)


def test_the_seeds_reach_the_rare_cases():
    every = [plane for seed in SEEDS for plane in planes(seed)]
    assert any(len(plane.proper) > len(plane.D) for plane in every)
    assert any(plane.p == 1 and len(plane.demanding) > len(plane.proper) for plane in every)
    assert any(plane.flex[e] > 2 and plane.offering(e) for plane in every for e in plane.f)


def test_the_cases_are_the_bounds():
    """An offer beyond flex(e2) + 2 changes no case and no bound, so these are all there are."""
    amounts, offers = range(1, 5), range(7)
    for flex0, x0, blocked in product(amounts, offers, (False, True)):
        facts = FlexFacts(1, flex0, flex0, x0, blocked=blocked)
        assert flexibility(facts)[1] == min(flex0, 2 + x0, 3 if blocked else 4)
    for flex0, flex1, x0, x1, flex2 in product(amounts, amounts, offers, offers, (None, *range(5))):
        if flex0 >= flex1 and min(x0, x1) >= (flex2 or 0):
            facts = FlexFacts(2, flex0 + flex1, flex0, x0, flex1, x1, flex2)
            bounds = [facts.total, 2 + flex1 + x0, 2 + flex0 + x1, 3 if x0 == x1 == flex2 else 4]
            assert flexibility(facts)[1] == min(bounds)
    assert [flexibility(FlexFacts(3, total))[1] for total in (3, 4, 12)] == [3, 4, 4]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_straight_edge_costs_more_exactly_where_the_proof_says(seed):
    """The C shape of Lemma 6.4. `r` is the reference edge."""
    for plane in planes(seed):
        r = Random(seed).choice(sorted(plane.f, key=sorted))
        loose, stiff = (
            Plane(plane.graph, plane.faces, plane.f, plane.flex | {r: k}) for k in (3, 0)
        )
        relied = any(
            r in c.edges
            and loose.free(c.edges) == 3
            and not any(z.side < c.side and z.edges & c.edges for z in loose.demanding)
            for c in loose.cycles
        )
        cheapest, straight = len(loose.D) + loose.p, cost_if_straight(stiff, r)
        if relied:
            assert straight > cheapest
        else:
            assert stiff.demanding == loose.demanding
            assert (straight == cheapest) == (len(stiff.D) + stiff.p == cheapest)


def cost_if_straight(plane, r):
    graph = index_graph(plane.graph)
    embedded = first_embedding(graph)
    outer = embedded.face_with(set().union(*plane.f))
    flex = dict(enumerate(graph.flexibilities({tuple(e): k for e, k in plane.flex.items()})))
    limits = [TurnLimit.bends(graph.dart(tuple(r)), 0)]
    return tamassia(embedded, outer, flex, limits=limits).cost
