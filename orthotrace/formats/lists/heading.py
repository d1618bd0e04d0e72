"""Takes titles, a header row and a line of counts off the top of a list.

A row whose names occur again further down is data. One that stands alone is either a heading or
a small component of its own, and its words and their look decide which.
"""

import re
from collections import Counter
from enum import Enum, auto
from itertools import chain

from orthotrace.errors import FormatError
from orthotrace.formats.lists.cells import SPACE
from orthotrace.formats.lists.rows import Row, Table, is_number, names_in
from orthotrace.formats.source import whole_number

_MOST_ROWS = 10


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


_SURE_ENDS = _set("source src from"), _set("target tgt trg dst dest destination to")
_LIKELY_ENDS = (
    _SURE_ENDS[0] | _set("start begin origin tail parent first left u von quelle de origen desde"),
    _SURE_ENDS[1] | _set("end sink head child second right v nach ziel vers destino hasta"),
)
_NEIGHBOURS = _set("neighbours neighbors adjacent adjacency adj")
_WEIGHTS = _set("weight weights cost length distance capacity value label type")
_SURE_WORDS = _set("graph graphs edges edgelist vertices adjacency neighbours neighbors title")
_LIKELY_WORDS = _set(
    "edge vertex node nodes network list id name column col data dataset table sheet example "
    "figure export exported generated created endpoint kanten knoten"
)
_CODES = _set("number letter code")


class _Verdict(Enum):
    DATA = auto()
    LIKELY_DATA = auto()
    UNCLEAR = auto()
    HEADING = auto()


def strip_heading(table: Table) -> None:
    """Leave only the rows of data, with the two ends of an edge in the first two columns."""
    header = table.source.options.header
    if not table.source.options.format and _is_matrix(table.rows):
        raise table.source.error(
            "expected a list of edges, found an adjacency matrix; "
            "if it is a list, give --input-format edgelist or adjlist"
        )
    _strip_total(table)
    if header is False or not table.rows or _strip_column_names(table):
        return
    counts = Counter(chain.from_iterable(row.cells for row in table.rows))
    body = table.rows[max(1, min(_MOST_ROWS, len(table.rows) // 2)) :][:500]
    for index in range(_MOST_ROWS):
        if not table.rows or _strip_counts(table):
            return
        row = table.rows[0]
        counts.subtract(row.cells)
        verdict = _judge(row, [not counts[cell] for cell in row.cells], body, table)
        if header and (index == 0 or verdict is _Verdict.UNCLEAR):
            pass
        elif verdict is _Verdict.HEADING and len(table.rows) > 1:
            message = f"{row.quoted} was skipped as a heading. If it is data, give --no-header."
            table.source.notice(message, row.line)
        elif verdict is _Verdict.UNCLEAR:
            raise _unclear(table, row, "a title or header")
        else:
            if verdict is not _Verdict.DATA and not header:
                message = f"{row.quoted} was read as data. If it is a heading, give --header."
                table.source.notice(message, row.line)
            return
        if len(row.cells) in (2, 3) and row.cells[1].lower() in _WEIGHTS and not header:
            what = "a second column of vertices, or a header that names them 'source' and 'target'"
            raise table.source.expected(what, row.cells[1], row.line)
        if len(row.cells) > 1 and _NEIGHBOURS.intersection(_words(row.cells[-1])):
            table.kind = "adjlist"
        elif len(row.cells) == 3 and row.cells[2].lower() in {*_WEIGHTS, "w"}:
            table.kind = "edgelist"
        del table.rows[0]


def _unclear(table: Table, row: Row, other_reading: str) -> FormatError:
    return table.source.error(
        f"{row.quoted} could be {other_reading}, or part of the graph; "
        "give --header to skip it or --no-header to keep it",
        row.line,
    )


def _words(cell: str) -> list[str]:
    """Return the words and numbers of a cell in lower case: 'FromNodeId' has three."""
    return [word.lower() for word in re.findall(r"[A-Z]+(?![a-z])|[^\W\d_][^\W\d_A-Z]*|\d+", cell)]


def _look(name: str) -> str:
    if re.fullmatch(r"[-+]?[\d.]+", name):
        return "number"
    if len(name) == 1 and name.isascii():
        return "letter"
    if re.fullmatch(r"\w*[-.]?\d+|\(.*\d\)", name[:80]):
        return "code"
    return "lower" if name.islower() else "upper" if name.isupper() else "mixed"


def _is_matrix(rows: list[Row]) -> bool:
    """Tell whether the rows are a square of zeros and ones, perhaps with names along its sides."""
    below = [row.cells[1:] for row in rows[1:]]
    if len(below) < 2 or {len(cells) for cells in below} != {len(below)}:
        return False
    return all(
        all(re.fullmatch(r"[01](\.0+(e\+00)?)?", cell) for cell in cells) and cells[i][0] == "0"
        for i, cells in enumerate(below)
    )


def _strip_total(table: Table) -> None:
    """Drop a spreadsheet's last row, `Total,,12.5`."""
    if table.rows and table.rows[-1].cells[1:2] == [""]:
        row = table.rows[-1]
        if row.cells[0].lower().rstrip(":") in ("total", "sum"):
            table.source.notice(f"{row.quoted} was skipped as a row of totals.", row.line)
            table.rows.pop()


def _strip_column_names(table: Table) -> bool:
    """Find a row such as `id,source,target`, drop it and all above, and keep those two columns."""
    for index, row in enumerate(table.rows[:_MOST_ROWS]):
        if not (found := _end_columns(row.cells)):
            continue
        ends, sure = found
        titles = table.rows[:index]
        data = [other for other in table.rows[index + 1 :] if other.cells != row.cells]
        names = names_in(data)
        width = max((len(other.cells) for other in data), default=len(row.cells))
        if max(ends) > 1 and (
            max(ends) >= width or (table.separator == SPACE and len(row.cells) > width)
        ):
            continue  # a sentence with 'from' and 'to' in it
        if any(names.issuperset(title.cells[:2]) for title in titles):
            return False
        if not table.source.options.header:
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
        if width == len(row.cells) + 1 and re.match(r'".*"\n"1"\s', table.source.text):
            ends = ends[0] + 1, ends[1] + 1  # R numbers the rows, and gives that column no name
        table.rows = [
            Row(other.line, cells)
            for other in data
            if (cells := [cell for end in ends for cell in other.cells[end : end + 1] if cell])
        ]
        table.kind = "edgelist"
        if table.source.options.format == "adjlist":
            table.rows = data
        return True
    return False


def _end_columns(cells: list[str]) -> tuple[tuple[int, int], bool] | None:
    """Return the columns that a header names as the ends of an edge, and whether it surely does."""
    words = [_words(cell) for cell in cells[:50]]
    for vocabulary in (_SURE_ENDS, _LIKELY_ENDS):
        # Of 'source_name' and 'source', the plainer is the one.
        first, second = (
            sorted(
                (len(parts), column)
                for column, parts in enumerate(words)
                if side.intersection(parts)
            )
            for side in vocabulary
        )
        if first and second and first[0][1] != second[0][1]:
            ends = first[0][1], second[0][1]
            extras = set(words[ends[0]] + words[ends[1]]) - vocabulary[0] - vocabulary[1]
            return ends, vocabulary is _SURE_ENDS and extras <= _LIKELY_WORDS
    for column in range(len(words) - 1):
        if _is_numbered_pair(words[column], words[column + 1]):
            return (column, column + 1), False
    if len(cells) > 2 and not cells[0] and cells[1]:  # pandas leaves its index without a name
        return (1, 2), True
    return None


def _is_numbered_pair(first: list[str], second: list[str]) -> bool:
    """Tell whether the words are those of 'node1' and 'node2', or of 'City A' and 'City B'."""
    if len(first) < 2 or first[:-1] != second[:-1]:
        return False
    return (first[-1], second[-1]) in (("1", "2"), ("a", "b"), ("0", "1"), ("u", "v"), ("i", "j"))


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
        message = (
            f"{row.quoted} was taken to count the vertices and edges. If not, give --no-header."
        )
        table.source.notice(message, row.line)
    table.numbered = range(first, n + first) if in_range else range(0)
    del table.rows[0]
    return True


def _judge(row: Row, new: list[bool], body: list[Row], table: Table) -> _Verdict:
    """Judge a row by the rows of the body. `new` tells which cells never occur further down."""
    if not any(new[:2]):
        return _Verdict.DATA
    names = names_in(body, columns=2)
    looks = set(map(_look, names))
    cells = [cell for cell in row.cells if cell]
    odd = [_look(cell) not in looks for cell in cells]
    words = [word for cell in cells for word in _words(cell)]
    own_words = set(words) - {word for name in names for word in _words(name)}
    telling = own_words & (_SURE_WORDS | _LIKELY_WORDS)
    wordy = any(len(word) > 2 and word.isalpha() for word in own_words)
    coded = bool(looks) and looks <= _CODES

    if len(cells) > 2 and wordy and 2 * sum(new) > len(new) and not is_number(cells[2]):
        thirds = [other.cells[2] for other in body if len(other.cells) > 2]
        if own_words & _SURE_WORDS or (coded and sum(odd) > 1):
            return _Verdict.HEADING
        if (
            body
            and all(map(is_number, thirds))
            and (thirds or (all(new[:2]) and (all(new) or coded)))
        ):
            return _Verdict.HEADING if thirds or any(odd) or telling else _Verdict.UNCLEAR
    if not all(new[:2]):  # 'Graph 1' above numbers
        return _Verdict.UNCLEAR if telling and coded and any(odd[:2]) else _Verdict.DATA
    if len(cells) == 1:
        spaced = SPACE in cells[0]
        if spaced and wordy and body and (telling or not any(SPACE in name for name in names)):
            return _Verdict.HEADING
        if wordy and odd[0] and (cells[0].endswith(":") or (telling and coded)):
            return _Verdict.HEADING
        if body and wordy and (coded or telling):
            return _Verdict.UNCLEAR
        return _Verdict.LIKELY_DATA if body and wordy else _Verdict.DATA

    first, second = _words(cells[0]), _words(cells[1])
    paired = bool(_end_columns(cells[:2])) and bool(own_words - set("012"))
    if own_words & _SURE_ENDS[0] and own_words & _WEIGHTS:
        return _Verdict.HEADING
    if own_words & _SURE_WORDS or (telling & set(first) and telling & set(second)):
        return _Verdict.HEADING
    if coded and all(odd[:2]) and (wordy or paired or looks == {"number"}):
        return _Verdict.HEADING
    if coded and wordy and any(odd[:2]) and (telling or looks == {"number"}):
        return _Verdict.HEADING if telling else _Verdict.UNCLEAR
    if body and (telling or (paired and not _is_numbered_pair(first, second))):
        return _Verdict.UNCLEAR
    if len(body) > 1 and all(odd[:2]) and (len(looks) == 1 or paired):
        return _Verdict.UNCLEAR
    return _Verdict.LIKELY_DATA if body and wordy else _Verdict.DATA
