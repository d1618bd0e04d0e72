"""The facts of Section 5 hold on generated graphs, and fail on planted violations."""

from contextlib import suppress
from dataclasses import replace
from itertools import combinations
from random import Random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orthotrace.bend_counter.definitions import independent_children
from orthotrace.bend_counter.definitions.embedded import (
    Embedded,
    any_embedding,
    reference_embedding,
)
from orthotrace.bend_counter.extrovert import independent_outermost, reference_cost
from orthotrace.bend_counter.introvert import (
    disjoint_cycles,
    foreseen_colors,
    inside_out,
    introvert_criterion,
    introvert_partner,
    kept_colors,
    leg_face_parts,
    overlapping_cycles,
    sibling_paths,
)
from orthotrace.bend_counter.setting import with_choices
from orthotrace.errors import ConditionError
from orthotrace.examples import example
from orthotrace.lessons import run_result
from orthotrace.preliminaries.claims import ClaimError
from orthotrace.tracing import Trace
from orthotrace.tracing.catalogue import catalogue
from tests.strategies import cubic_graphs, flexibilities

WITH_A_CYCLE = (
    independent_children,
    independent_outermost,
    introvert_partner,
    leg_face_parts,
    sibling_paths,
    inside_out,
    kept_colors,
    foreseen_colors,
    introvert_criterion,
)

flexible_graphs = st.builds(
    lambda graph, seed: with_choices(graph, flexibilities(graph, Random(seed))),
    cubic_graphs(most=28),
    st.integers(0, 2**32),
)


@settings(max_examples=80)
@given(flexible_graphs)
def test_every_fact_holds(graph):
    has_cycle = any_embedding(graph, needs_cycle=False).extrovert
    for fact in (reference_cost, *(WITH_A_CYCLE if has_cycle else ())):
        fact.run(graph, trace := Trace())
        assert trace.steps
        assert all(step.event.says().endswith(".") for step in trace.steps)
    for fact in disjoint_cycles, overlapping_cycles:
        with suppress(ConditionError):
            assert fact.run(graph)


@settings(max_examples=30)
@given(flexible_graphs)
def test_the_literal_rules_agree_with_the_bend_counter(graph):
    if not any_embedding(graph, needs_cycle=False).extrovert:
        return
    for fact, colors, demanding in (
        (kept_colors, "le:3-extrovert-coloring-linear", "le:demanding-3-extrovert-lineartime"),
        (foreseen_colors, "le:introvert-coloring-algo", "le:demanding-3-introvert-algo"),
    ):
        literal, counted = fact.run(graph), run_result(colors, graph)[0]
        assert {n: sorted(c.paths) for n, c in literal.items()} == {
            n: sorted(paths) for n, paths in counted.items()
        }
        assert {n: c.demanding for n, c in literal.items()} == run_result(demanding, graph)[0]


@settings(max_examples=20)
@given(cubic_graphs(most=14))
def test_the_rings_are_all_the_cycles_that_three_legs_cut_off(graph):
    embedded = any_embedding(graph, needs_cycle=False)
    found = {
        frozenset(frozenset(embedded.edge(e)) for e in ring.edges)
        for ring in embedded.extrovert + embedded.introvert
    }
    expected = set()
    for cycle in nx.simple_cycles(graph):
        for part in nx.connected_components(graph.subgraph(set(graph) - set(cycle))):
            if len(part) > 1 and nx.cut_size(graph, part) == 3:
                expected.add(frozenset(map(frozenset, nx.utils.pairwise(cycle, cyclic=True))))
    # Several cycles can pass the same three legs. The ring is the one along the leg faces.
    assert found <= expected
    cuts = {frozenset(map(embedded.edge, ring.cut)) for ring in embedded.extrovert}
    triples = map(frozenset, combinations(map(embedded.edge, range(graph.size())), 3))
    parts = {t: list(nx.connected_components(nx.restricted_view(graph, [], t))) for t in triples}
    assert cuts == {t for t, sides in parts.items() if len(sides) == 2 and min(map(len, sides)) > 1}


@pytest.fixture
def family():
    return reference_embedding(example("cycle-family"))


def test_a_face_that_a_cycle_touches_gives_no_reference_embedding():
    graph = with_choices(example("cycle-family"), outer="adzjhp")
    with pytest.raises(ConditionError, match="needs a reference embedding"):
        independent_outermost.run(graph)
    touched = any_embedding(graph)
    assert independent_children.run(graph)
    with pytest.raises(ClaimError, match="both hold"):
        independent_children.check(touched, touched.children(None))
    with pytest.raises(ClaimError, match="shares its legs with 0"):
        introvert_partner.pairs(touched)


@pytest.mark.parametrize("fact", [independent_children, independent_outermost])
def test_nested_children_fail(monkeypatch, fact):
    monkeypatch.setattr(
        Embedded,
        "children",
        lambda self, ring: [r for r in self.extrovert if not ring or r.side < ring.side] * 2,
    )
    with pytest.raises(ClaimError, match="both hold"):
        fact.run(example("cycle-family"))


def test_a_wrong_flexibility_fails(monkeypatch):
    monkeypatch.setattr(reference_cost, "flexibility_bounds", lambda _: [("too much", 4)])
    with pytest.raises(ClaimError, match="gives the cost 1, and minimum-cost flow 5"):
        reference_cost.run(example("prism"))


def test_a_wrong_path_fails(family):
    ring = family.extrovert[0]
    with pytest.raises(ClaimError, match="differ in"):
        leg_face_parts.check(family, ring, ring, ring.faces[0])
    sibling, partner = family.siblings(ring)[0], family.phi(ring)
    path = next(k for k, face in enumerate(partner.faces) if face in sibling.faces)
    family._names[moved := replace(sibling, faces=())] = "C9"
    with pytest.raises(ClaimError, match="does not tell"):
        sibling_paths.along(family, partner, path, [moved])


def test_a_cycle_of_the_wrong_kind_fails(family):
    family.extrovert.append(ring := family.introvert[0])
    with pytest.raises(ClaimError, match="wrong kind"):
        inside_out.turning_faces(family, ring)


def test_colors_that_depend_on_the_outer_face_fail(family):
    ring = family.extrovert[0]
    family._colors[ring] = replace(family.colors(ring), demanding=not family.colors(ring).demanding)
    with pytest.raises(ClaimError, match="coloured otherwise"):
        kept_colors.recolor(family, family.extrovert)


@pytest.mark.parametrize("fact", [foreseen_colors, introvert_criterion])
def test_a_rule_that_forgets_the_parent_fails(monkeypatch, fact):
    monkeypatch.setattr(Embedded, "future_children", lambda self, r: self.siblings(self.phi(r)))
    with pytest.raises(ClaimError):
        fact.run(example("extrovert-2b"))


def test_cycles_that_lie_otherwise_fail(family):
    child, parent = family.extrovert[0], family.extrovert[-1]
    face, other = child.faces[0], family.siblings(child)[0]
    for fact, extrovert, introvert, message in (
        (overlapping_cycles, [child, other], [], "2 demanding 3-extrovert"),
        (overlapping_cycles, [child], [family.phi(child)], "share no edge"),
        (overlapping_cycles, [child], [parent], "miss the edge"),
        (disjoint_cycles, [child, parent], [], "share an edge"),
        (disjoint_cycles, [child], [family.phi(child), family.phi(parent)], "2 demanding"),
        (disjoint_cycles, [parent, other], [family.phi(child)], "others do not"),
    ):
        with pytest.raises(ClaimError, match=message):
            fact.check(family, face, extrovert, introvert)


def test_the_printed_claim_of_disjointness_is_false():
    graph = with_choices(example("erratum-4"), outer=[11, 12, 13])
    overlaps = [event for event in run_result("le:fagiolo-bianco", graph)[1] if event.shared]
    assert max(len(event.introvert) for event in overlaps) == 2
    assert "erratum 4" in overlaps[0].says()


def test_a_shared_leg_is_missed_by_two_cycles():
    event = run_result("le:fagiolo-nero-extrovert")[1][0]
    assert sorted(len(names) for _, names in event.missed)[-2:] == [1, 2]


def test_overlaps_hold_wherever_the_flexible_edges_lie():
    """Random graphs seldom have two demanding 3-introvert cycles on a face, so search for them."""
    graph, checked = nx.Graph(example("overlapping-cycles").edges), 0
    for edges in (*combinations(graph.edges, 2), *combinations(graph.edges, 3)):
        with suppress(ConditionError):
            checked += len(overlapping_cycles.run(with_choices(graph, dict.fromkeys(edges, 1))))
    assert checked > 2


def test_a_run_on_the_wrong_partner_fails(monkeypatch):
    monkeypatch.setattr(leg_face_parts, "pairs", lambda found: [(found.extrovert[0],) * 2])
    with pytest.raises(ClaimError, match="differ in"):
        leg_face_parts.run(example("prism"))


@pytest.mark.parametrize("label", [r.label for r in catalogue().values() if r.checks and r.cubic])
def test_a_check_refuses_a_large_graph(label):
    with pytest.raises(ConditionError, match="at most 200 vertices, and this one has 202"):
        run_result(label, nx.circular_ladder_graph(101))


def test_a_check_takes_a_graph_at_the_limit():
    assert reference_cost.run(nx.circular_ladder_graph(100)) == 4
