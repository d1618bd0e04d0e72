"""Every row of the reference data, judged by its own checker."""

import math
import runpy

import pytest

import orthotrace
from tests.drawings import assert_draws
from tests.shared import SHARED, graph_of, needs_shared, rows

pytestmark = needs_shared
PARTS = 4


@pytest.mark.parametrize("part", range(PARTS))
@pytest.mark.parametrize("name", ["optimum.jsonl", "optimum-large.jsonl", "peers.jsonl"])
def test_fewest_bends(name, part):
    check = runpy.run_path(str(SHARED / "check_drawing.py"))["check"]
    for number, row in enumerate(rows(name)[part::PARTS]):
        graph = graph_of(row)
        assert orthotrace.min_bends(graph) == row["bends"], row
        # Tightening takes longer than all else, so it sees a sample.
        for compact in (False, True) if number % 10 == 0 else (False,):
            drawing = orthotrace.draw(graph, compact=compact)
            assert sum(check(drawing.to_dict())) == row["bends"], row
            assert_draws(drawing, graph, row["bends"])


def test_edge_labels():
    for row in rows("edge-labels.jsonl"):
        found = {frozenset(e): b for e, b in orthotrace.edge_labels(graph_of(row)).items()}
        assert found == {frozenset(e): math.inf if b is None else b for *e, b in row["labels"]}


def test_block_labels():
    for row in rows("block-labels.jsonl"):
        expected = {frozenset(block): b for block, b in row["labels"]}
        assert orthotrace.block_labels(graph_of(row)) == expected, row["graph6"]


def test_face_costs():
    for row in rows("face-costs.jsonl"):
        counter = orthotrace.BendCounter(graph_of(row), {(u, v): k for u, v, k in row["flex"]})
        for face in row["faces"]:
            found = counter.cost(face["face"]), counter.case(face["face"])
            assert found == (face["cost"], face["case"]), row["graph6"]
