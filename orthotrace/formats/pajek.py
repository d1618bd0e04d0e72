"""Pajek's networks and projects: sections that start with `*Vertices`, `*Edges` and so on.

networkx's reader loses vertices that have no line of their own and all list sections, so this is
our own.
"""

import re
from collections.abc import Hashable, Iterator
from itertools import pairwise

from orthotrace.formats.decoding import expand_entities
from orthotrace.formats.source import Builder, Entry, Source, whole_number
from orthotrace.graphs import NxGraph

_WORD = re.compile(r'"((?:[^"\\]|\\.)*|[^"]*)"(?!\S)|(\S+)')
_EDGE_SECTIONS = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")
_OTHER_DATA = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")


def read_pajek(source: Source) -> Iterator[Entry]:
    """Yield each network of a Pajek file."""
    network: _Network | None = None
    in_other_data = False
    for number, line in source.numbered_lines():
        if line[0] in "%#":
            continue
        words = [
            plain or quoted.replace('\\"', '"').replace("\\\\", "\\")
            for quoted, plain in _WORD.findall(line)
        ]
        keyword = words[0].lower() if line[0] == "*" else ""
        if keyword == "*network" or keyword in _OTHER_DATA:
            in_other_data = keyword != "*network"
        elif in_other_data and keyword not in _EDGE_SECTIONS:
            continue
        elif keyword == "*vertices":
            if network:
                yield network.finish()
            network = _Network(source, words, number)
        elif not network:
            if keyword or not re.search(r"(?im)^\s*\*vertices", source.text):
                raise source.expected("'*Vertices' and their number", line, number)
        elif keyword:
            in_other_data = False
            network.begin(keyword, number)
        else:
            network.read(words, number)
    if network:
        yield network.finish()


class _Network:
    """One network, from its `*Vertices` line on."""

    def __init__(self, source: Source, words: list[str], line: int) -> None:
        self.source = source
        self.builder = Builder(source)
        self.section = "*vertices"
        self.by_label: dict[str, Hashable] = {}
        count, first_mode = (whole_number(word) for word in [*words, "", ""][1:3])
        if count is None or (first_mode or 0) > count:
            raise source.expected("'*Vertices' and their number", " ".join(words), line)
        self.builder.number_vertices(count, first=1, line=line)
        # The matrix of a two-mode network has the first mode in its rows, the second in columns.
        self.rows = range(1, (first_mode or count) + 1)
        self.columns = range((first_mode or 0) + 1, count + 1)
        self.matrix_cells = 0
        self.line = line

    def begin(self, section: str, line: int) -> None:
        if section not in _EDGE_SECTIONS:
            raise self.source.expected("a section such as '*Edges' or '*Arcs'", section, line)
        self._close_matrix()
        self.section, self.matrix_cells, self.line = section, 0, line

    def read(self, words: list[str], line: int) -> None:
        if self.section == "*matrix":
            for word in words:
                self._read_cell(word, line)
        elif self.section == "*vertices":
            self._read_vertex(words, line)
        elif self.section.endswith("list"):
            first, *others = (self._vertex(word, line) for word in words)
            for other in others:
                self._edge(first, other, [])
        elif len(words) < 2:
            raise self.source.expected("the two ends of an edge", words[0], line)
        else:
            self._edge(self._vertex(words[0], line), self._vertex(words[1], line), words[2:])

    def _edge(self, u: Hashable, v: Hashable, more: list[str]) -> None:
        self.builder.edge(u, v)
        arrow = "target" if self.section.startswith("*arcs") else None
        if arrow or more:
            self.builder.describe_edge(arrow=arrow, label=dict(pairwise(more)).get("l"))

    def _read_vertex(self, words: list[str], line: int) -> None:
        if words[0] == "0" and not self.by_label:  # networkx keeps ids that count from 0
            self.builder.number_vertices(len(self.builder.labels), first=0)
        vertex = self._vertex(words[0], line)
        if self.builder.labels[vertex] is not None:  # a lost `*Edges` would make edges labels
            raise self.source.expected("a new vertex or '*Edges'", " ".join(words), line)
        if len(words) > 1:
            self.builder.vertex(vertex, expand_entities(words[1]))
            after = dict(pairwise(words[2:]))
            shape = next(
                (word for word in words[2:] if word in ("box", "diamond", "triangle")), None
            )
            self.builder.describe(
                vertex, shape=shape, color=after.get("ic"), outline=after.get("bc")
            )
            self.by_label[words[1]] = None if words[1] in self.by_label else vertex

    def _vertex(self, word: str, line: int) -> Hashable:
        number = whole_number(word)
        vertex = self.by_label.get(word) if number is None else number
        if vertex not in self.builder.labels:
            what = f"a vertex number from 1 to {len(self.builder.labels)}"
            raise self.source.expected(what, word, line)
        return vertex

    def _read_cell(self, word: str, line: int) -> None:
        if self.matrix_cells >= len(self.rows) * len(self.columns):
            raise self.source.expected("the end of the matrix", word, line)
        row, column = divmod(self.matrix_cells, len(self.columns))
        self.matrix_cells += 1
        try:
            joined = float(word) != 0
        except ValueError:
            raise self.source.expected("a number in the matrix", word, line) from None
        if joined:
            ends = self.rows[row], self.columns[column]
            self.builder.edge(*(self._vertex(str(end), line) for end in ends))

    def _close_matrix(self) -> None:
        size = len(self.rows) * len(self.columns)
        if self.section == "*matrix" and self.matrix_cells < size:
            message = f"expected {size:,} numbers in this matrix, found {self.matrix_cells:,}"
            raise self.source.error(message, self.line)

    def finish(self) -> NxGraph:
        self._close_matrix()
        self.builder.name_by_labels()
        return self.builder.graph()
