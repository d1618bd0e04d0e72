"""What the words of a row, and the look of its cells, say about whether it is a heading."""

import re
from itertools import pairwise
from typing import Literal

from orthotrace.formats.lists.cells import SPACE
from orthotrace.formats.lists.rows import Row, is_number, names_in
from orthotrace.formats.spellings import is_code


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


_SURE_ENDS = _set("source src from"), _set("target tgt trg dst dest destination to")
_LIKELY_ENDS = (
    _SURE_ENDS[0] | _set("start begin origin tail parent first left u von quelle de origen desde"),
    _SURE_ENDS[1] | _set("end sink head child second right v nach ziel vers destino hasta"),
)
NEIGHBOURS = re.compile(r"(?i)neighbou?rs|adjacen|\badj(?![a-z])")
WEIGHT_WORDS = _set("weight weights cost length distance capacity value label type")
_SURE_WORDS = _set("graph graphs edges edgelist vertices adjacency neighbours neighbors title")
_LIKELY_WORDS = _set(
    "edge vertex node nodes network list id name column col data dataset table sheet example "
    "figure export exported generated created endpoint kanten knoten"
)


Verdict = Literal["data", "likely data", "unclear", "heading"]


def words_of(cell: str) -> list[str]:
    """Return the words and numbers of a cell in lower case: 'FromNodeId' has three."""
    return [word.lower() for word in re.findall(r"[A-Z]+(?![a-z])|[^\W\d_][^\W\d_A-Z]*|\d+", cell)]


def _look(name: str) -> str:
    if is_number(name) or is_code(name):
        return "number" if is_number(name) else "letter" if len(name) == 1 else "code"
    return "lower" if name.islower() else "upper" if name.isupper() else "mixed"


def end_columns(cells: list[str]) -> tuple[tuple[int, int], bool] | None:
    """Return the columns that a header names as the ends of an edge, and whether it surely does."""
    words = [words_of(cell) for cell in cells[:50]]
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
    for column, (one, two) in enumerate(pairwise(words)):  # node1 and node2, or City A and City B
        if one[1:] and one[:-1] == two[:-1] and one[-1] + two[-1] in ("12", "ab", "01", "uv", "ij"):
            return (column, column + 1), False
    if len(cells) > 2 and not cells[0] and cells[1]:  # pandas leaves its index without a name
        return (1, 2), True
    return None


def verdict_on(row: Row, new: list[bool], body: list[Row]) -> Verdict:
    """Judge a row at the top, given for each cell whether it never occurs further down."""
    if not any(new[:2]) or not body:
        return "data"
    cells, names = [cell for cell in row.cells[:50] if cell], names_in(body, columns=2)
    looks = set(map(_look, names))
    coded, odd = looks <= {"number", "letter", "code"}, [_look(cell) not in looks for cell in cells]
    words = {w for cell in cells for w in words_of(cell)} - {w for v in names for w in words_of(v)}
    wordy = any(len(word) > 2 and word.isalpha() for word in words)
    sure, telling = bool(words & _SURE_WORDS), len(words & (_SURE_WORDS | _LIKELY_WORDS))
    if len(cells) > 2 and wordy and 2 * sum(new) > len(new) and not is_number(cells[2]):
        thirds = [other.cells[2] for other in body if len(other.cells) > 2]
        if (
            sure
            or (coded and sum(odd) > 1)
            or (all(map(is_number, thirds)) and (thirds or any(odd)))
        ):
            return "heading"
    if not all(new[:2]):  # 'Graph 1' or 'Figure 1' above numbers
        return ("heading" if sure else "unclear") if telling and coded and any(odd[:2]) else "data"
    if len(cells) == 1:
        spaced = SPACE in cells[0] and (telling or not any(SPACE in name for name in names))
        if wordy and (spaced or cells[0].endswith(":") or (telling and coded)):
            return "heading"
        return "data" if not wordy else "unclear" if coded or telling else "likely data"
    paired = bool(end_columns(cells[:2])) and any(map(str.isalpha, words))
    weighted = cells[0].lower() in _SURE_ENDS[0] and cells[1].lower() in WEIGHT_WORDS
    apart = coded and all(odd[:2]) and (wordy or paired or looks == {"number"})
    if (
        sure
        or weighted
        or apart
        or (paired and wordy and (telling or any(odd) or not coded))
        or telling > 1
        or (telling and any(odd[:2]))
    ):
        return "heading"
    unlike = len(looks) == 1 and len(body) > 1 and (all(odd[:2]) or (any(odd[:2]) and wordy))
    return (
        "unclear"
        if telling or unlike or words == {"u", "v"}
        else "likely data"
        if wordy
        else "data"
    )
