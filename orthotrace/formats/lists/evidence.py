"""Whether a table is a list of edges or neighbours at all. Any text falls into rows and cells.

The evidence for a list is that its rows hang together, by names that recur. Against it speak the
signs of code or prose, rows that yield no edge, and a square of numbers.
"""

import re
from collections import Counter
from collections.abc import Sequence

from orthotrace.formats.lists.cells import SPACE
from orthotrace.formats.lists.rows import Row, Table, is_number, is_symmetric
from orthotrace.formats.source import shown
from orthotrace.formats.spellings import is_code

# A whole cell in quotes, (0, 1), Paris (Texas), networkx's attributes, and a comment.
_HARMLESS = re.compile(
    r"""(?<![^\s,;])(?:"(?:[^"]|""|\\")*"|'[^']*'|[“„].*?[”“]|\([\d, ()]+\))(?![^\s,;:])"""
    r"""| \([\w .-]+\)(?=[,;\t]|$)|\{(?:['"].*)?\}(?= #|$)|\s(?:#|% |// ).*|(?<=:) *\[[\w ,]*\]"""
)
_CODE = re.compile(
    r"[][{}()<>=→←\\$`*|]|--|^(?:import|using|use|package|struct|class) |^[:-][a-z ]"
)
_PROSE = re.compile(r"[a-z]{3}[.?!](?: |$)|(?:[^\W\d]{2,} ){7}")


def hang_together(rows: Sequence[Sequence[str]]) -> bool:
    """Tell whether most rows share a name with another, or the names are a, b, … or 1, 2, …"""
    named = [{name.removesuffix(".0") for name in row if name} for row in rows]
    counts = Counter(name for row in named for name in row)
    if 2 * sum(any(counts[name] > 1 for name in row) for row in named) > len(rows):
        return True
    serial = (re.fullmatch(r"[^\W\d]?(\d{1,8})|[^\W\d]", name) for name in counts)
    return all(found and int(found[1] or 0) < 2 * len(counts) + 10 for found in serial)


def require_list(table: Table, titles: list[Row]) -> None:
    """Raise an error that says what the text looks like, unless it is evidently a list."""
    if not table.rows:
        raise table.source.error("expected a graph, found only comments or titles")
    lines = table.source.text.split("\n")
    if doubt := _doubt(table, titles, lines):
        looks, (line, _) = doubt
        found = shown(lines[line - 1].strip())
        raise table.source.error(f"expected a graph, but {found} looks like {looks}", line)


def _doubt(table: Table, titles: list[Row], lines: list[str]) -> tuple[str, Row] | None:
    rows = table.rows
    for row in [*titles, *rows[:5000]]:
        line, is_title = _HARMLESS.sub("", lines[row.line - 1].strip()), row in titles
        if line[:1] != '"' and re.search("[{}<>]|;$" if is_title else _CODE, line):
            return "source code or markup", row
        if _PROSE.search(line) and (not is_title or len(titles) >= len(rows)):
            return "prose", row
    edges = [row for row in rows if len(row.cells) > 1]
    named = {cell for row in edges for cell in row.cells}
    lone = [row for row in rows if row.cells[0] not in named and not is_code(row.cells[0])]
    if len([row for row in lone if lines[row.line - 1][:1] != '"'] + titles[1:]) >= len(edges):
        return "lines that hold no edges", (lone or rows)[0]
    found = "" if len(edges) > 2 and is_symmetric(rows) else _looks(table, edges, named)
    return (found, edges[0]) if found else None


def _looks(table: Table, edges: list[Row], named: set[str]) -> str:
    widths, ends = {len(row.cells) for row in edges}, [row.cells[:2] for row in edges]
    firsts, seconds = ({pair[column] for pair in ends} for column in (0, 1))
    later, size = {cell for row in edges for cell in row.cells[2:] if cell}, len(edges)
    if max(widths) > 2 and all(map(is_number, named)):
        triangle = len({frozenset(pair) for pair in ends}) == size == 3 > len(firsts | seconds) - 2
        if (
            named <= {"0", "1", "-1"}
            or (widths == {size} and not triangle)
            or (size == 1 and len(named) < max(widths))
        ):
            return "a block of numbers, but not a square with zeros on its diagonal"
    other = "prose or some other table; write each edge on a line of its own, like a -- b"
    if (
        table.kind == "adjlist"
        and len({(is_number(name), is_code(name)) for name in named}) > 1
        and not firsts >= later | seconds
    ):
        return other  # weights or words among the neighbours
    if all(map(is_code, named - later)) and all(is_code(c) or is_number(c) for c in later):
        apart = table.kind == "adjlist" and size > 1 and firsts.isdisjoint(seconds | later)
        whole = len(firsts) == size and hang_together([row.cells for row in edges])
        return "" if (hang_together(ends) or whole) and not apart else other
    # Words also recur by chance, so among them the rows must lead on, or share their first.
    onward = seconds | (later if len(firsts) == size and len(widths) > 1 else set())
    chained = sum(u != v and (u in onward or v in firsts) for u, v in ends)
    pairs = all(map(is_number, later)) and not any(map(is_number, seconds))
    one_root = len(firsts - seconds - later) == 1 < len(firsts)
    tree = one_root and len(named) - 1 == sum(len(row.cells) - 1 for row in edges)
    leads_on = (tree or 2 * chained + pairs > size) and (
        table.separator != SPACE or max(widths) < 5
    )
    plain = not any(re.search(r"^[_-]|\.\.|[!-%(-,/:-?]", name) for name in named - later)
    shared = (
        len(firsts) == 1 < size - 1
        if table.separator == SPACE
        else size > 1 and hang_together(ends)
    )
    return "" if leads_on or (pairs and plain and shared and table.kind != "adjlist") else other
