"""Decides whether the cells after the second are weights or neighbours, and builds the graph."""

import re
import unicodedata
from collections.abc import Hashable, Iterable

from orthotrace.formats.detection import format_by_extension
from orthotrace.formats.lists.cells import SPACE
from orthotrace.formats.lists.rows import Kind, Row, Table, is_number, names_in, split_loosely
from orthotrace.formats.source import Builder, shown, whole_number
from orthotrace.graphs import NxGraph

_INVISIBLE = str.maketrans("\xa0\u202f", "  ", "\u200b\ufeff")
_JOINED = re.compile(r"\w ?(?:[-|:–→]|--|->) ?\w|\(.*,.*\)")


def build_graph(table: Table) -> NxGraph:
    """Return the graph of a table that has only rows of data."""
    source = table.source
    if not source.options.separator:
        _split_mixed_rows(table)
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
    builder.labels = dict.fromkeys(names)
    builder.claim(len(names), len(builder.edges))
    if ".0" in source.text or not source.text.isascii():
        _merge_lookalikes(builder)
    if not builder.edges:
        _doubt_lack_of_edges(table)
    return builder.graph()


def _merge_lookalikes(builder: Builder) -> None:
    """Make one vertex of names that differ only in how a program happened to spell them."""
    first: dict[str, Hashable] = {}
    merged = {name: first.setdefault(_essence(str(name)), name) for name in builder.labels}
    if len(first) < len(merged):
        name = next(name for name, kept in merged.items() if name != kept)
        both = f"{shown(merged[name])} and {shown(name)}"
        builder.source.notice(f"{both} were taken for two spellings of one name.")
        builder.labels = dict.fromkeys(first.values())
        builder.edges = [(merged[u], merged[v]) for u, v in builder.edges]


def _essence(name: str) -> str:
    if name.isascii():  # pandas writes 7 as 7.0 in a column that has an empty cell
        return name[:-2] if name.endswith(".0") and name[:-2].isdigit() else name
    return unicodedata.normalize("NFC", name).translate(_INVISIBLE)


def _doubt_lack_of_edges(table: Table) -> None:
    source, rows = table.source, table.rows
    if rows and not source.options.format and all(_JOINED.search(r.cells[0][:200]) for r in rows):
        raise source.error(
            f"expected names parted by spaces, tabs, commas or semicolons, found {rows[0].quoted}; "
            "if each line is one lone vertex, give --input-format adjlist",
            rows[0].line,
        )
    source.notice("found no edges, so each row is a lone vertex." if rows else "found no rows.")


def _split_mixed_rows(table: Table) -> None:
    """Split the cells that hold several names, where a file mixes its separators."""
    rows = table.rows
    lone = [row for row in rows if len(row.cells) == 1 and len(split_loosely(row.cells[0])) > 1]
    if lone:
        names = names_in(row for row in rows if len(row.cells) > 1)
        if not any(len(split_loosely(name)) > 1 for name in names):
            text_lines = table.source.text.split("\n")
            unquoted = [
                row for row in lone if not re.match(r"""\s*["'“„(]""", text_lines[row.line - 1])
            ]
            _split_lone_rows(table, unquoted, names)
    if (
        table.kind != "edgelist"
        and table.separator != SPACE
        and table.source.options.format != "edgelist"
    ):
        heads = {row.cells[0] for row in rows}
        packed = [row for row in rows if len(row.cells) == 2 and row.cells[1] not in heads]
        if len(heads) == len(rows) and any(
            len(parts := split_loosely(row.cells[1])) > 1 and heads.issuperset(parts)
            for row in packed
        ):
            table.source.notice("the second column was read as a list of neighbours.")
            table.kind = "adjlist"
            for row in packed:
                row.cells[1:] = split_loosely(row.cells[1])


def _split_lone_rows(table: Table, lone: list[Row], names: set[str]) -> None:
    if not lone or not names:
        return
    source, first = table.source, lone[0]
    if any(names.intersection(split_loosely(row.cells[0])) for row in lone):
        message = "has another separator than the rest. If it is one name, give --separator."
        source.notice(f"{first.quoted} {message}", first.line)
        for row in lone:
            row.cells[:] = split_loosely(row.cells[0])
    else:
        source.notice(f"{first.quoted} was read as the name of one lone vertex.", first.line)


def _find_kind(table: Table) -> Kind:
    source, rows = table.source, table.rows
    suggested = format_by_extension(source.name)
    _refuse_multiline(table)
    wide = [row for row in rows if len(row.cells) > 2]
    if suggested == "adjlist":
        return "adjlist"
    if not wide:
        return "adjlist" if _is_symmetric(rows) else "edgelist"
    ends = names_in(rows, columns=2)
    extras = {cell for row in wide for cell in row.cells[2:] if cell}
    numeric = all(map(is_number, extras))
    if numeric and (
        suggested == "edgelist"
        or not any(map(is_number, ends))
        or (any(whole_number(cell) is None for cell in extras) and ends.isdisjoint(extras))
    ):
        return "edgelist"
    if _is_symmetric(rows):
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
        source.notice(
            "only the first two columns were read. "
            "If the others are neighbours too, give --input-format adjlist."
        )
    elif not {row.cells[0] for row in rows}.issuperset(ends | extras):
        source.notice(
            "each row was read as a vertex and its neighbours. "
            "If only two columns are vertices, give --input-format edgelist."
        )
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
    short_names = all(re.fullmatch(r"\w|\w*\d", name[:80]) for name in ends | extras)
    spaces_are_safe = table.separator != SPACE or any(SPACE in name for name in ends)
    if may_be_adjacency and (short_names or (spaces_are_safe and linked and not unrelated)):
        return "adjlist"
    return None


def _is_symmetric(rows: list[Row]) -> bool:
    """Tell whether each vertex has one row, and is listed by every vertex that it lists."""
    neighbours: dict[str, set[str]] = {}
    for _, (head, *others) in rows:
        if head in neighbours or head in others:
            return False
        neighbours[head] = set(filter(None, others))
    return all(u in neighbours.get(v, ()) for u, others in neighbours.items() for v in others)


def _is_range(names: Iterable[str]) -> bool:
    numbers = [number for number in map(whole_number, names) if number is not None]
    return bool(numbers) and max(numbers) - min(numbers) + 1 == len(numbers)


def _refuse_multiline(table: Table) -> None:
    """Refuse networkx's multi-line adjacency list, whose `a 2` and `b {}` look like edges."""
    for line, cells in table.rows[:100]:
        if table.separator == SPACE and cells[1:] and cells[1].startswith(("{}", "{'")):
            raise table.source.error(
                "expected two vertices before the attributes; "
                "multi-line adjacency lists cannot be read",
                line,
            )
