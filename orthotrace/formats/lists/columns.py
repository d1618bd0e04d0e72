"""Decides whether the cells after the second are weights or neighbours, and builds the graph."""

import re

from orthotrace.formats.detection import format_by_extension
from orthotrace.formats.lists.cells import SPACE
from orthotrace.formats.lists.rows import (
    Kind,
    Row,
    Table,
    is_number,
    is_symmetric,
    names_in,
    split_loosely,
)
from orthotrace.formats.source import Builder, shown, whole_number
from orthotrace.formats.spellings import check_spellings, is_code
from orthotrace.graphs import NxGraph


def build_graph(table: Table) -> NxGraph:
    """Return the graph of a table that has only rows of data."""
    source = table.source
    adjacency = (source.options.format or table.kind or _find_kind(table)) == "adjlist"
    builder = Builder(source)
    builder.claim(vertices=table.numbered.stop - table.numbered.start)
    # One string object for each name, which networkx then finds by identity.
    names = {name: name for name in map(str, table.numbered)}
    known = names.setdefault
    listed: set[tuple[str, str]] = set()
    for line, cells in table.rows:
        if not (u := cells[0]):
            raise source.error("expected a vertex in the first column, found an empty cell", line)
        u = known(u, u)
        if adjacency:
            for v in filter(None, cells[1:]):
                if (v, u) not in listed:  # an edge may be given at both its ends
                    builder.edge(u, known(v, v))
                    listed.add((u, v))
        elif len(cells) > 1 and (v := cells[1]):
            builder.edges.append((u, known(v, v)))
            if table.headed and len(cells) > 2:
                builder.describe_edge(label=cells[2])
    builder.labels = dict.fromkeys(names)
    builder.claim(len(names), len(builder.edges))
    check_spellings(builder)
    if not builder.edges:
        source.notice(
            "found no edges, so each row is a lone vertex." if names else "found no rows."
        )
    return builder.graph()


def split_mixed_rows(table: Table) -> None:
    """Split the cells that hold several names, where a file mixes its separators."""
    rows, source = table.rows, table.source
    if lone := [row for row in rows if len(row.cells) == 1 and split_loosely(row.cells[0])[1:]]:
        names, lines = names_in(row for row in rows if len(row.cells) > 1), source.text.split("\n")
        lone = [row for row in lone if not re.match(r"""\s*["'“„(]""", lines[row.line - 1])]
        if lone and names and not any(split_loosely(name)[1:] for name in names):
            message = "was read as the name of one lone vertex."
            first = lone[0].quoted
            if any(names.intersection(split_loosely(row.cells[0])) for row in lone):
                message = (
                    "has another separator than the rest. If it is one name, give --separator."
                )
                for row in lone:
                    row.cells[:] = split_loosely(row.cells[0])
            source.notice(f"{first} {message}", lone[0].line)
    if "edgelist" not in (table.kind, source.options.format) and table.separator != SPACE:
        heads = {row.cells[0] for row in rows}
        packed = [row for row in rows if len(row.cells) == 2 and row.cells[1] not in heads]
        parts = (split_loosely(row.cells[1]) for row in packed)
        if len(heads) == len(rows) and any(each[1:] and heads.issuperset(each) for each in parts):
            source.notice("the second column was read as a list of neighbours.")
            table.kind = "adjlist"
            for row in packed:
                row.cells[1:] = split_loosely(row.cells[1])


def _find_kind(table: Table) -> Kind:
    source, rows = table.source, table.rows
    suggested = format_by_extension(source.name)
    wide = [row for row in rows if len(row.cells) > 2]
    if suggested == "adjlist":
        return "adjlist"
    if not wide:
        return "adjlist" if is_symmetric(rows) else "edgelist"
    ends = names_in(rows, columns=2)
    extras = {cell for row in wide for cell in row.cells[2:] if cell}
    numeric = all(map(is_number, extras))
    if numeric and (
        suggested == "edgelist"
        or not any(map(is_number, ends))
        or (any(whole_number(cell) is None for cell in extras) and ends.isdisjoint(extras))
    ):
        return "edgelist"
    if is_symmetric(rows):
        return "adjlist"
    kind = _likely_kind(table, wide, ends, extras)
    if kind is None or (kind == "adjlist" and suggested == "edgelist"):
        quotes = ", and put quotes around names with spaces" * (table.separator == SPACE)
        raise source.error(
            f"in {wide[0].quoted}, {shown(wide[0].cells[2])} could be a weight or label of the "
            f"edge, or another neighbour; give --input-format edgelist or adjlist{quotes}",
            wide[0].line,
        )
    if kind == "edgelist":
        advice = "If the others are neighbours too, give --input-format adjlist."
        source.notice(f"only the first two columns were read. {advice}")
    elif not {row.cells[0] for row in rows}.issuperset(ends | extras):
        advice = "If only two columns are vertices, give --input-format edgelist."
        source.notice(f"each row was read as a vertex and its neighbours. {advice}")
    return kind


def _likely_kind(table: Table, wide: list[Row], ends: set[str], extras: set[str]) -> Kind | None:
    """Return the one reading that the rows bear out, if there is one."""
    rows = table.rows
    heads = {row.cells[0] for row in rows}
    widths = {len(row.cells) for row in rows} - {1}
    even = len(widths) == 1
    lone = any(len(row.cells) == 1 for row in rows)
    # In an adjacency list no vertex has two rows, and no row names a vertex twice.
    may_be_adjacency = len(heads) == len(rows) and all(
        len(names := list(filter(None, row.cells))) == len(set(names)) for row in wide
    )
    linked = not heads.isdisjoint(row.cells[1] for row in rows if len(row.cells) > 1)
    numeric = all(map(is_number, extras))
    if may_be_adjacency and heads.issuperset(ends | extras) and (lone or not even or not numeric):
        return "adjlist"
    if numeric:
        if not may_be_adjacency:
            return "edgelist"
        if even and len(wide) > 1 and _is_range(ends) and not _is_range(ends | extras):
            return "edgelist"
        return "adjlist" if len(widths) > 1 and max(widths) > 3 else None
    unrelated = ends.isdisjoint(extras)
    if unrelated and (table.separator != SPACE or (even and linked)):
        # Labels of edges, unless they could be the leaves of a tree.
        repeats = len(extras) < len(wide)
        if not may_be_adjacency or (even and repeats):
            return "edgelist"
    # Rows of uneven width could also come from names with spaces in them.
    short_names = all(map(is_code, ends | extras))
    spaces_are_safe = table.separator != SPACE or any(SPACE in name for name in ends)
    if may_be_adjacency and (short_names or (spaces_are_safe and linked and not unrelated)):
        return "adjlist"
    return None


def _is_range(names: set[str]) -> bool:
    numbers = [int(name) for name in names if whole_number(name) is not None]
    return bool(numbers) and max(numbers) - min(numbers) + 1 == len(numbers)
