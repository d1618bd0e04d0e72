import pytest

from orthotrace.formats.spreadsheet import safe_cell


@pytest.mark.parametrize("text", ["=A1", "+1", "-1+2", "@SUM(A1)", "\tx", "\rx", " =A1", "＝A1"])
def test_what_could_be_a_formula_is_marked_as_text(text):
    assert safe_cell(text) == f"'{text}"


def test_everything_else_is_kept():
    assert [safe_cell(value) for value in ("", "a=b", -1.5, 3)] == ["", "a=b", "-1.5", "3"]
