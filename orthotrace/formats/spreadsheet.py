"""Keeps text from becoming a formula when a spreadsheet opens it."""


def safe_cell(value: object) -> str:
    """Return a value as the text of a cell, behind an apostrophe if it could start a formula.

    Numbers stay numbers. Quoting the cell is the CSV writer's job.

    >>> safe_cell("=1+1"), safe_cell("Ada"), safe_cell(-2)
    ("'=1+1", 'Ada', '-2')
    """
    text = str(value)
    if isinstance(value, int | float):
        return text
    risky = text.startswith(("\t", "\r", "\n")) or text.lstrip().startswith(tuple("=+-@＝＋－＠"))
    return f"'{text}" if risky else text
