"""Takes titles, a header row and a line of counts off the top of a list.

A row whose names occur again further down is data. One that stands alone is either a heading or
a small component of its own, and its words and their look decide which.
"""

import re
from collections import Counter
from itertools import chain

from orthotrace.errors import FormatError
from orthotrace.formats.lists.cells import SPACE
from orthotrace.formats.lists.clues import NEIGHBOURS, WEIGHT_WORDS, end_columns, verdict_on
from orthotrace.formats.lists.rows import Row, Table, is_number, names_in
from orthotrace.formats.source import whole_number

_MOST_ROWS = 10
_SKIPPED = "was skipped as a heading. If it is data, give --no-header."
_KEPT = "was read as data. If it is a heading, give --header."


class UnclearError(FormatError):
    """A row could be a heading or data. That matters only if the rest is a list."""


def strip_heading(table: Table) -> None:
    """Leave only the rows of data, with the two ends of an edge in the first two columns."""
    header = table.source.options.header
    for row in table.rows[-1:]:  # a spreadsheet's last row, `Total,,12.5`
        if row.cells[1:2] == [""] and row.cells[0].lower().rstrip(":") in ("total", "sum"):
            table.source.notice(f"{table.rows.pop().quoted} was skipped as totals.", row.line)
    if header is False or not table.rows or _strip_column_names(table):
        return
    at_top = names_in(table.rows[:_MOST_ROWS])
    cells = chain.from_iterable(row.cells for row in table.rows)
    counts = Counter(filter(at_top.__contains__, cells))
    body = table.rows[max(1, min(_MOST_ROWS, len(table.rows) // 2)) :][:500]
    for index in range(_MOST_ROWS):
        if not table.rows or _strip_counts(table):
            return
        row = table.rows[0]
        counts.subtract(row.cells)
        verdict = verdict_on(row, [not counts[cell] for cell in row.cells], body)
        if not (header and (index == 0 or verdict == "unclear")):
            if verdict == "unclear":
                raise _unclear(table, row, "a title or header")
            skipped = verdict == "heading" and len(table.rows) > 1
            if skipped or (verdict != "data" and not header and table.kind != "adjlist"):
                table.source.notice(f"{row.quoted} {_SKIPPED if skipped else _KEPT}", row.line)
            if not skipped:
                return
        if len(row.cells) in (2, 3) and row.cells[1].lower() in WEIGHT_WORDS and not header:
            what = "a second column of vertices, or a header that names them 'source' and 'target'"
            raise table.source.expected(what, row.cells[1], row.line)
        if len(row.cells) > 1 and NEIGHBOURS.search(row.cells[-1]):
            table.kind = "adjlist"
        elif len(row.cells) == 3 and row.cells[2].lower() in {*WEIGHT_WORDS, "w"}:
            table.kind = "edgelist"
        del table.rows[0]


def _unclear(table: Table, row: Row, other_reading: str) -> FormatError:
    advice = "give --header to skip it or --no-header to keep it"
    message = f"{row.quoted} could be {other_reading}, or part of the graph; {advice}"
    return UnclearError(str(table.source.error(message, row.line)))


def _strip_column_names(table: Table) -> bool:
    """Find a row such as `id,source,target`, drop it and all above, and keep those two columns."""
    for index, row in enumerate(table.rows[:_MOST_ROWS]):
        if not (found := end_columns(row.cells)):
            continue
        ends, sure = found
        titles = table.rows[:index]
        data = [other for other in table.rows[index + 1 :] if other.cells != row.cells]
        at_top = names_in([*titles, row])
        names = at_top.intersection(chain.from_iterable(other.cells for other in data))
        width = max((len(other.cells) for other in data), default=len(row.cells))
        spaced, text = table.separator == SPACE, table.source.text
        # pandas and R number the rows, and give that column no name.
        numbered = width == len(row.cells) + 1 and bool(
            re.match(r'(?:".*"| .*)\n *"?[01]"?\s', text)
        )
        if max(ends) > 1 and (
            max(ends) >= width or (spaced and (len(row.cells) > width or not data))
        ):
            continue  # a sentence with 'from' and 'to' in it
        if any(names.issuperset(title.cells[:2]) for title in titles):
            return False
        if not (table.source.options.header or numbered):
            if not sure and (len(row.cells) < 3 or is_number(row.cells[2])):
                continue
            if any(row.cells[end] in names for end in ends) and row.cells[0]:
                if sure and not index:
                    raise _unclear(table, row, "a header")
                return False
            if not sure and (row.cells[0] in names or not names.isdisjoint(row.cells[2:])):
                return False
        if titles:
            table.source.notice(f"{titles[0].quoted} was skipped as a title.", titles[0].line)
        ends = ends[0] + numbered, ends[1] + numbered
        labels = [
            k + numbered for k, cell in enumerate(row.cells) if cell.lower() == "label" and sure
        ]
        widths = {len(other.cells) for other in data} - {1} or {len(row.cells)}
        even = not spaced or widths <= {len(row.cells), len(row.cells) + 1}
        plain = all(re.fullmatch(r"[\w .:#()/%€$-]{0,40}", cell) for cell in row.cells)
        table.rows, table.kind = data, "edgelist"
        table.headed = sure and even and plain and index < 5
        if table.source.options.format != "adjlist" and (ends != (0, 1) or width > 2):
            for other in data:
                cells = [*other.cells, *[""] * len(row.cells), ""]
                other.cells[:] = filter(None, (cells[ends[0]], cells[ends[1]]))
                other.cells.extend(cells[k] for k in labels[:1] if len(other.cells) == 2)
            table.rows = [other for other in data if other.cells]
        return True
    return False


def _strip_counts(table: Table) -> bool:
    """Drop a first row that gives the number of vertices, and perhaps that of the edges."""
    row = table.rows[0]
    counts = [whole_number(cell) for cell in row.cells]
    edges = len(table.rows) - 1
    if not edges or counts[0] is None or counts[1:] not in ([], [edges]):
        return False
    if table.kind == "adjlist" or table.source.options.format == "adjlist":
        return False
    n, names = counts[0], names_in(table.rows[1:], columns=2)
    numbers = [whole_number(name) for name in names]
    first = 0 if 0 in numbers else 1
    in_range = all(number is not None and number < n + first for number in numbers)
    if not (n == len(names) or (in_range and len(counts) == 2)):
        return False
    if len(counts) == 1 and row.cells[0] in names:
        return False  # as a lone vertex it changes nothing
    if not table.source.options.header:
        # As an edge it would be a loop, or would join two vertices that occur nowhere else.
        if len(counts) == 1 or not (n == edges or names.isdisjoint(row.cells)) or edges < 3:
            raise _unclear(table, row, "a count of the vertices and edges")
        message = "was taken to count the vertices and edges. If not, give --no-header."
        table.source.notice(f"{row.quoted} {message}", row.line)
    table.numbered = range(first, n + first) if in_range else range(0)
    del table.rows[0]
    return True
