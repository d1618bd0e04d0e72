"""Edge lists and adjacency lists: the formats that have no rules but habit.

`rows` splits the text into cells, `heading` takes off titles and a header row, `evidence` asks
whether the rest is a list at all, and `columns` decides what the cells after the second mean. Where
the evidence is good but not certain there is a notice. Where two readings remain, reading stops
and names the flag that chooses between them.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from orthotrace.errors import FormatError
from orthotrace.formats.lists.columns import build_graph, split_mixed_rows
from orthotrace.formats.lists.evidence import require_list
from orthotrace.formats.lists.heading import UnclearError, strip_heading
from orthotrace.formats.lists.rows import is_symmetric, read_table
from orthotrace.formats.source import Entry, Source


def read_list(source: Source, declared: bool = True) -> Iterator[Entry]:
    """Yield the graphs of a list. Unless it is `declared` to be one, it must show that it is."""
    for part in _several(source) or [source]:
        table = read_table(replace(part, notify=(notices := list[str]()).append))
        top, unclear = table.rows[:10], None
        try:
            strip_heading(table)
        except UnclearError as error:
            unclear, table.rows = error, table.rows[len(table.rows) > 1 :]
        if not source.options.separator:
            split_mixed_rows(table)
            if not (declared or table.headed):
                require_list(table, [row for row in top if row not in table.rows[:10]])
        if unclear:
            raise unclear
        graph = build_graph(table)
        del table  # or its rows would stay in memory while the graph is drawn
        for notice in notices:
            source.notify(notice)
        yield graph


def _several(source: Source) -> list[Source]:
    """Return the adjacency lists between blank lines, if each starts again at the same vertex."""
    parts, firsts, above = [], set[str](), 0
    texts = re.split(r"(?<=\n)(?=[ \t]*\n)", source.text)
    with suppress(FormatError):
        for text in texts if any(map(str.strip, texts[1:])) else ():
            part, above = replace(source, text=text, lines_above=above), above + text.count("\n")
            strip_heading(table := read_table(replace(part, notify=lambda _: None)))
            firsts.update(row.cells[0] for row in table.rows[:1])
            if len(firsts) > 1 or not (table.kind == "adjlist" or is_symmetric(table.rows)):
                return []
            parts += [part] * bool(table.rows)
        return parts if len(parts) > 1 else []
    return []
