"""The describers of the main path, as the views get them."""

from dataclasses import replace

import pytest
from hypothesis import given, settings

import orthotrace
from orthotrace.bend_counter.definitions.flexibility import CASES, FlexFacts, FlexibilityDecided
from orthotrace.errors import FormatError
from orthotrace.tracing import Face
from orthotrace.tracing.catalogue import catalogue
from orthotrace.tracing.description import Style, Tree, describe, has_description
from orthotrace.tracing.event import KINDS
from orthotrace.views.replay import Replay
from orthotrace.views.terminal import run_lines, step_lines
from tests.strategies import planar_graphs
from tests.tracing.test_schema import RELEASED_KINDS
from tests.views.samples import awkward_run, every_phase, first_of_each_kind, tour


def test_every_released_kind_of_event_has_a_description():
    catalogue()
    assert [kind for kind in RELEASED_KINDS if not has_description(KINDS[kind])] == []


def test_the_sample_run_has_every_kind_of_labeling_and_construction():
    packages = ("orthotrace.labeling.", "orthotrace.construction.")
    ours = {kind: event.result for kind, event in KINDS.items()}
    kinds = {
        k for k, result in ours.items() if result.module.startswith(packages) and not result.checks
    }
    assert kinds <= set(first_of_each_kind(every_phase()))


@given(planar_graphs())
@settings(max_examples=20)
def test_every_step_shows_something_and_loses_no_mark(graph):
    replay = Replay(orthotrace.trace(graph))
    for index in range(len(replay.run)):
        description, atlas = replay.description(index), replay.atlas(index)
        assert description.marks or description.panels
        for mark in description.marks:
            assert len(atlas.keys(named := getattr(mark.what, "edges", ()))) == len(named)
            assert set(getattr(mark.what, "names", ())) <= set(atlas.drawing.pos)


@pytest.mark.parametrize("run", [every_phase, awkward_run])
@pytest.mark.parametrize(("width", "ascii_only"), [(36, False), (80, True)])
def test_every_kind_fits_the_width_and_stays_text(run, width, ascii_only):
    replay = Replay(run())
    for index in first_of_each_kind(run()).values():
        for line in step_lines(replay, index, width, ascii_only):
            assert line.cell_len <= width, run()[index].kind
            assert "\x1b" not in line.plain
            assert line.plain.isascii() or not ascii_only


def test_a_filtered_run_needs_none_of_the_other_steps():
    for label in {event.result.label for event in tour()}:
        lines = run_lines(Replay(tour().only([label])), 80, detail="pictures")
        assert any(line.plain.endswith(f"[{label}]") for line in lines)


@pytest.mark.parametrize("case", CASES)
def test_the_decision_tree_lights_the_way_to_each_case(case):
    way = CASES[case][0]
    event = FlexibilityDecided(Face(("a", "b", "c"), 3), FlexFacts(2, 4), way, case, 3)
    (tree,) = (panel for panel in describe(event).panels if isinstance(panel, Tree))
    lit = [branch for branch in tree.branches if branch.lit][1:]
    assert tuple(branch.text.split(" → ")[0] for branch in lit) == way
    assert lit[-1].current
    assert lit[-1].text.endswith(f"(case {case})")


@pytest.mark.parametrize(
    ("kind", "title", "field"),
    [
        ("series-priced", "SPQR-tree", "node"),
        ("rigid-built", "SPQR-tree", "node"),
        ("block-labeled", "BC-tree", "block"),
        ("extrovert-colored", "3-extrovert tree", "name"),
    ],
)
def test_trees_mark_the_current_node(kind, title, field):
    index = first_of_each_kind(tour())[kind]
    tree = Replay(tour()).description(index).panels[-1]
    (current,) = (branch.text for branch in tree.branches if branch.current)
    assert tree.title.startswith(title)
    assert current.startswith(getattr(tour()[index], field))


def test_the_children_of_a_p_node_are_marked_up_to_its_poles():
    index = first_of_each_kind(tour())["parallel-priced"]
    marks = Replay(tour()).picture(index).highlights
    sides = {frozenset(v for edge in mark.edges for v in edge) for mark in marks if mark.edges}
    assert sides == {frozenset("p1q"), frozenset("p2q")}


def test_skeletons_have_pictures_with_their_virtual_edges():
    replay, kinds = Replay(tour()), first_of_each_kind(tour())
    coloured, priced = (replay.picture(kinds[k]) for k in ("extrovert-colored", "face-priced"))
    assert set(priced.drawing.pos) == set(coloured.drawing.pos)
    assert set(coloured.drawing.pos) == set("abcxyz")
    assert [set(edge) for edge in coloured.virtual] == [{"c", "z"}]
    assert list(coloured.edge_styles.values()).count(Style.GREEN) == 3
    (skeleton,) = replay.description(kinds["node-found"]).panels[0].pictures
    assert set(skeleton.vertices) == set("abcxyz")
    assert [tag.text for tag in skeleton.guides] == ["to S1"]


def test_values_that_no_run_gives_are_reported():
    step = tour().steps[first_of_each_kind(tour())["flexibility-decided"]]
    run = replace(tour(), steps=(replace(step, event=replace(step.event, case="9")),))
    with pytest.raises(FormatError, match="step 1"):
        Replay(run).picture(0)
