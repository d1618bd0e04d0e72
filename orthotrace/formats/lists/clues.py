"""What the words of a row, and the look of its cells, say about whether it is a heading."""

import re
from enum import Enum, auto

from orthotrace.formats.lists.cells import SPACE
from orthotrace.formats.lists.rows import Row, is_number, names_in


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


_SURE_ENDS = _set("source src from"), _set("target tgt trg dst dest destination to")
_LIKELY_ENDS = (
    _SURE_ENDS[0] | _set("start begin origin tail parent first left u von quelle de origen desde"),
    _SURE_ENDS[1] | _set("end sink head child second right v nach ziel vers destino hasta"),
)
NEIGHBOUR_WORDS = _set("neighbours neighbors adjacent adjacency adj")
WEIGHT_WORDS = _set("weight weights cost length distance capacity value label type")
_SURE_WORDS = _set("graph graphs edges edgelist vertices adjacency neighbours neighbors title")
_LIKELY_WORDS = _set(
    "edge vertex node nodes network list id name column col data dataset table sheet example "
    "figure export exported generated created endpoint kanten knoten"
)
_CODES = _set("number letter code")


class Verdict(Enum):
    """What a row at the top of a list is."""

    DATA = auto()
    LIKELY_DATA = auto()
    UNCLEAR = auto()
    HEADING = auto()


def words_of(cell: str) -> list[str]:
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


class Evidence:
    """How one row compares with the rows of the body.

    Attributes:
        new: For each cell, whether it never occurs further down.
        odd: For each cell, whether no name in the body has its look.
        words: The row's words that no name in the body holds.
        wordy: Whether one of these has three letters or more.
        telling: Those of them that titles and headers often have.
        coded: Whether the body's names are all numbers, letters or codes such as `v12`.
    """

    def __init__(self, row: Row, new: list[bool], body: list[Row]) -> None:
        self.cells = [cell for cell in row.cells if cell]
        self.new = new
        self.body = body
        self.names = names_in(body, columns=2)
        self.looks = set(map(_look, self.names))
        self.odd = [_look(cell) not in self.looks for cell in self.cells[:50]]
        self.words = {word for cell in self.cells[:50] for word in words_of(cell)}
        self.words -= {word for name in self.names for word in words_of(name)}
        self.wordy = any(len(word) > 2 and word.isalpha() for word in self.words)
        self.telling = self.words & (_SURE_WORDS | _LIKELY_WORDS)
        self.coded = bool(self.looks) and self.looks <= _CODES

    def verdict(self) -> Verdict:
        """Weigh the evidence."""
        if not any(self.new[:2]) or not self.body:
            return Verdict.DATA
        if len(self.cells) > 2 and (verdict := self._of_sentence()):
            return verdict
        if not all(self.new[:2]):  # 'Graph 1' or 'Figure 1' above numbers
            if not (self.telling and self.coded and any(self.odd[:2])):
                return Verdict.DATA
            return Verdict.HEADING if self.words & _SURE_WORDS else Verdict.UNCLEAR
        verdict = self._of_single() if len(self.cells) == 1 else self._of_pair()
        return verdict or (Verdict.LIKELY_DATA if self.wordy else Verdict.DATA)

    def _of_sentence(self) -> Verdict | None:
        """Judge three or more cells: a title's words, or the names of columns."""
        if not self.wordy or 2 * sum(self.new) <= len(self.new) or is_number(self.cells[2]):
            return None
        if self.words & _SURE_WORDS or (self.coded and sum(self.odd) > 1):
            return Verdict.HEADING
        if thirds := [row.cells[2] for row in self.body if len(row.cells) > 2]:
            return Verdict.HEADING if all(map(is_number, thirds)) else None
        if all(self.new):
            return Verdict.HEADING if any(self.odd) or self.telling else Verdict.UNCLEAR
        return None

    def _of_single(self) -> Verdict | None:
        """Judge one cell: a title, or a lone vertex."""
        if not self.wordy:
            return None
        (cell,) = self.cells
        if SPACE in cell and (self.telling or not any(SPACE in name for name in self.names)):
            return Verdict.HEADING
        if self.odd[0] and (cell.endswith(":") or (self.telling and self.coded)):
            return Verdict.HEADING
        return Verdict.UNCLEAR if self.coded or self.telling else None

    def _of_pair(self) -> Verdict | None:
        """Judge two cells: a header or a short title, or an edge that stands alone."""
        first, second = (self.words.intersection(words_of(cell)) for cell in self.cells[:2])
        odd = self.odd[:2]
        paired = bool(end_columns(self.cells[:2])) and any(map(str.isalpha, self.words))
        if (
            self.words & _SURE_WORDS
            or (first & _SURE_ENDS[0] and second & WEIGHT_WORDS)
            or (first & _LIKELY_ENDS[0] and second & _LIKELY_ENDS[1] and self.wordy)
            or (first & self.telling and second & self.telling)
            or (self.telling and any(odd) and (self.coded or len(self.looks) == 1))
            or (self.coded and all(odd) and (self.wordy or paired or self.looks == {"number"}))
        ):
            return Verdict.HEADING
        if self.telling or (first, second) == ({"u"}, {"v"}) or (paired and all(odd)):
            return Verdict.UNCLEAR
        uniform = len(self.looks) == 1 and len(self.body) > 1
        return Verdict.UNCLEAR if uniform and (all(odd) or (any(odd) and self.wordy)) else None
