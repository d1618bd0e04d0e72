import pytest

from orthotrace.shapes.sketches import shape_sketch, spiral_sketch
from orthotrace.tracing.description import Sketches, Table
from orthotrace.tracing.trees import Family, decision_tree
from orthotrace.views.panel_text import Typesetter


def lines(panel, width=40, ascii_only=False):
    return [line.plain for line in Typesetter(width, ascii_only).panel(panel)]


def test_a_table_wraps_aligns_numbers_and_points_at_its_lit_row():
    table = Table("T", ("n", "why"), (("10", "[red]short"), ("− ∞", "a much longer text")), (1,))
    assert lines(table, 20) == [
        "T",
        "    n  why",
        "  ───  ─────────────",
        "   10  [red]short",
        "▸ − ∞  a much longer",
        "       text",
    ]


def test_a_small_tree_is_shown_whole():
    family = Family([("r", None), ("a", "r"), ("b", "r"), ("c", "a"), ("d", "b")])
    expected = ["• r", "├• a", "│ └▸ c", "└─ b", "  └─ d"]
    assert lines(family.panel("", "c", str)) == expected
    assert lines(family.panel("", "c", str), ascii_only=True)[2] == "| +> c"


def test_a_large_tree_is_cut_down_to_the_kin_of_its_node():
    path = Family((i, i - 1 if i else None) for i in range(10_000))
    assert lines(path.panel("", 500, str)) == [
        "• …",
        "└• 498",
        "  └• 499",
        "    └▸ 500",
        "      └─ 501 …",
    ]
    star = Family((i, 0 if i else None) for i in range(100))
    assert lines(star.panel("", 50, str)) == [
        "• 0",
        "├─ 49",
        "├▸ 50",
        "├─ 51",
        "├─ 52",
        "└─ … 95 more",
    ]


def test_decisions_off_the_way_stay_closed():
    outline = [(0, "?"), (1, "a"), (2, "a1"), (1, "b"), (2, "b1"), (2, "b2"), (1, "c"), (2, "c1")]
    assert lines(decision_tree("", outline, 5)) == [
        "• ?",
        "├─ a",
        "├• b",
        "│ ├─ b1",
        "│ └▸ b2",
        "└─ c",
    ]


def test_sketches_stand_side_by_side_until_the_line_is_full():
    panel = Sketches("", (shape_sketch("X"), shape_sketch("D", lit=True), shape_sketch("L")))
    assert lines(panel, 14) == [
        "X      ▸D",
        "┌───●  ┌───┐",
        "●───┘  ●───●",
        "",
        "L",
        "┌───┐",
        "│ ┌─●",
        "└─●",
    ]


def turns(line):
    corners = zip(line, line[1:], line[2:], strict=False)
    crosses = [(b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]) for a, b, c in corners]
    return abs(sum((cross > 0) - (cross < 0) for cross in crosses))


@pytest.mark.parametrize(
    ("shape", "sides"), [("X", [1, 1]), ("D", [2, 0]), ("L", [3, 1]), ("C", [4, 2])]
)
def test_the_sides_of_a_shape_turn_as_the_paper_says(shape, sides):
    assert [turns(line) for line in shape_sketch(shape).lines] == sides


def test_a_k_spiral_turns_k_times():
    assert [turns(spiral_sketch(k).lines[0]) for k in range(5)] == list(range(5))
