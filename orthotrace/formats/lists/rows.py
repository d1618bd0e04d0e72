"""Finds a list's separator and cuts its text into rows."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain
from typing import Literal, NamedTuple

from orthotrace.formats import limits
from orthotrace.formats.lists.cells import (
    COMMENT_MARKS,
    SPACE,
    UnclosedQuoteError,
    line_end,
    split_row,
)
from orthotrace.formats.source import Source, shown

Kind = Literal["edgelist", "adjlist"]

_SEPARATORS = ("\t", ";", ",", SPACE)  # the likelier first, where the file shows no difference
_SAMPLE_LINES = 2000
_EXCEL_HINT = re.compile(r'"?sep=([,;\t])"?[,;\t]*\n')
_DECIMAL_COMMA = re.compile(r"[^\s,;]+ +[^\s,;]+ +-?\d+,\d+")
_BEFORE_COLON = re.compile(r'^([^:,;\t"\n#%]+):([^:\n]*)$', re.MULTILINE)
_NUMBER = re.compile(
    r"(?i)[+\-−]?(?:[.,]?\d[\d.,' ]*(?:e[+-]?\d+)?|inf|nan?)%?|\d{4}-\d\d-\d\d[\dTZ:. +-]*"
)
_ANY_SEPARATOR = re.compile(r"[\s,;]+")


class Row(NamedTuple):
    """The cells of a line that is neither blank nor a comment. The last cell is not empty."""

    line: int
    cells: list[str]

    @property
    def quoted(self) -> str:
        """The row as a message shows it."""
        return shown(" ".join(filter(None, self.cells)))


@dataclass
class Table:
    """A list on its way to becoming a graph.

    Attributes:
        kind: What the rows are, once something has shown it.
        numbered: The vertices that a line of counts promises, whether or not a row names them.
        headed: Whether a header names the ends of an edge. A third cell is then the edge's label.
    """

    source: Source
    rows: list[Row]
    separator: str
    kind: Kind | None = None
    numbered: range = range(0)
    headed: bool = False


def read_table(source: Source) -> Table:
    """Return the rows of a list."""
    text, separator = source.text, source.options.separator
    kind: Kind | None = None
    if hint := _EXCEL_HINT.match(text):
        text, separator = text[hint.end() - 1 :], separator or hint[1]
    if (sample := _sample(text)) and all(line.endswith(";") for line in sample[-1:] + sample[1:]):
        text = re.sub(r"(?m);[ \t]*$", "", text)
    if _has_colons(sample):
        separator = separator or (
            "," if any("," in line for line in sample if ":" in line) else SPACE
        )
        text = re.sub(r"(?im): *(?:none|null|nil|∅|-) *$", ":", text)
        text = _BEFORE_COLON.sub(lambda m: f'"{m[1].strip()}"{separator}{m[2].strip(" []")}', text)
        kind = "adjlist"
    separator = separator or _find_separator(_sample(text))
    table = Table(source, _rows(source, text, separator), separator, kind)
    _drop_empty_columns(table.rows)
    return table


def _sample(text: str) -> list[str]:
    lines = filter(None, map(str.strip, text[: 2**18].split("\n")))
    return [line for line in lines if not line.startswith(COMMENT_MARKS)][:_SAMPLE_LINES]


def _has_colons(sample: list[str]) -> bool:
    """Tell whether the rows, but for a title, have the form `vertex: neighbours`."""
    matches = [match for match in map(_BEFORE_COLON.match, sample) if match]
    if not matches or len(matches) < len(sample) - (len(sample) > 2):
        return False
    heads = {match[1].strip() for match in matches}
    named = {word for match in matches for word in _ANY_SEPARATOR.split(match[2])}
    return bool(heads & named) or all(match[2][:1] in ("", " ", "\t") for match in matches)


def _find_separator(sample: list[str]) -> str:
    """Choose the separator under which most names occur in both of the first two columns."""
    if sample and all(map(_DECIMAL_COMMA.fullmatch, sample[1:] or sample)):
        return SPACE

    def evidence(separator: str) -> tuple[int, bool]:
        pairs: dict[int, list[str]] = {}
        for index, line in enumerate(sample):
            with suppress(UnclosedQuoteError):
                if len(cells := split_row(line, 0, len(line), separator)[0]) > 1:
                    pairs[index] = cells
        if list(pairs) == [0] and len(sample) > 1 and any(SPACE in cell for cell in pairs[0]):
            return 0, False  # it is only the punctuation of a title
        if separator != SPACE and not pairs and any(line[-1] == separator for line in sample):
            return 0, not any(SPACE in line for line in sample)
        if separator == SPACE and len(set(map(len, pairs.values()))) > 1 and evenly_marked:
            return 0, True  # spaces give rows of uneven width, where another mark gives even ones
        firsts, seconds = ({cells[column] for cells in pairs.values()} for column in (0, 1))
        return len(firsts & seconds), bool(pairs)

    counts = [{line.count(mark) for line in sample} for mark in _SEPARATORS[:-1]]
    evenly_marked = any(len(each) == 1 and each != {0} for each in counts)
    best = max(_SEPARATORS, key=evidence)
    return best if evidence(best)[1] else SPACE


def _rows(source: Source, text: str, separator: str) -> list[Row]:
    rows: list[Row] = []
    doubtful: list[Row] = []
    start, number, cell_count = 0, 1, 0
    if text.count("\n") > limits.MAX_ROWS:
        raise source.error(limits.TOO_LONG)
    while start < len(text):
        end = line_end(text, start)
        if not (line := text[start:end].strip()).startswith(COMMENT_MARKS):
            try:
                cells, row_end = split_row(text, start, end, separator)
            except UnclosedQuoteError as error:
                raise source.expected("a name between two quotes", str(error), number) from None
            if cells:
                rows.append(Row(number, cells))
                cell_count += len(cells)
                if cell_count > limits.MAX_CELLS:
                    raise source.error(limits.TOO_LONG, number)
            if len(cells) == 1 and (cut := re.match(r"\S+\s+(#\w+)$", line)):
                source.notice(
                    f"{shown(cut[1])} was taken for a comment. Quote a name like that.", number
                )
            if row_end > end:
                number += text.count("\n", end, row_end)
                end = row_end
        elif separator != SPACE and separator in line and not line.lstrip("#%/").startswith(" "):
            doubtful.append(Row(number, [cell.strip() for cell in line.split(separator)]))
        start, number = end + 1, number + 1
    return _with_doubtful(source, rows, doubtful) if doubtful else rows


def _with_doubtful(source: Source, rows: list[Row], doubtful: list[Row]) -> list[Row]:
    """Add the lines such as `#7,a` whose first cell is a name elsewhere. The rest are comments."""
    certain = names_in(rows)
    names = certain | {cell for row in doubtful for cell in row.cells[1:]}
    for row in doubtful:
        if row.cells[0] in names:
            rows.append(Row(row.line, row.cells if row.cells[-1] else row.cells[:1]))
    skipped = [row for row in doubtful if row.cells[0] not in names and row.cells[1] in certain]
    for row in skipped[:1]:
        source.notice(f"{row.quoted} was taken for a comment. Quote a name like that.", row.line)
    return sorted(rows)


def _drop_empty_columns(rows: list[Row]) -> None:
    """Drop the empty columns to the left of a table, which need not start in a sheet's corner."""
    if rows and not rows[-1].cells[0]:
        indents = [next(i for i, cell in enumerate(row.cells) if cell) for row in rows]
        margin = min(indents[len(rows) // 2 :])
        for row, indent in zip(rows, indents, strict=True):
            del row.cells[: min(margin, indent)]


def is_symmetric(rows: list[Row]) -> bool:
    """Tell whether each vertex has one row, and is listed by every vertex that it lists."""
    neighbours: dict[str, set[str]] = {}
    for _, (head, *others) in rows:
        if head in neighbours or head in others:
            return False
        neighbours[head] = set(filter(None, others))
    return all(u in neighbours.get(v, ()) for u, others in neighbours.items() for v in others)


def names_in(rows: Iterable[Row], columns: int | None = None) -> set[str]:
    """Return the cells of the rows, or of their first columns."""
    return set(chain.from_iterable(row.cells[:columns] for row in rows))


def split_loosely(cell: str) -> list[str]:
    """Return the parts of a cell between any of the separators."""
    return [*filter(None, _ANY_SEPARATOR.split(cell))]


def is_number(cell: str) -> bool:
    """Tell whether a cell could be a weight, in the spelling of any country, or a date."""
    return bool(_NUMBER.fullmatch(cell))
