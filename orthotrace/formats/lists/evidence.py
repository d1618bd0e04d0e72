"""Whether a table is a list of edges or neighbours at all. Any text falls into rows and cells.

The evidence for a list is that its rows hang together, by names that recur. Against it speak the
signs of code or prose, rows that yield no edge, and a square of numbers.
"""

import re
from collections import Counter
from collections.abc import Sequence

from orthotrace.formats.lists.cells import SPACE
from orthotrace.formats.lists.clues import is_code
from orthotrace.formats.lists.rows import Row, Table, is_number, is_symmetric

# A whole cell in quotes, (0, 1), Paris (Texas), networkx's attributes, and a comment.
_HARMLESS = re.compile(
    r"""(?<![^\s,;])(?:"(?:[^"]|""|\\")*"|'[^']*'|[“„].*?[”“]|\([\d, ()]+\))(?![^\s,;:])"""
    r"""| \([\w .-]+\)(?=[,;\t]|$)|\{(?:['"].*)?\}(?= #|$)|\s(?:#|% |// ).*|(?<=:) *\[[\w ,]*\]"""
)
_CODE = re.compile(r"[][{}()<>=→←\\$`*|]|--|^(?:import|using|use|package|struct|class) |^[:-][a-z]")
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
    if doubt := _doubt(table, titles):
        looks, row = doubt
        raise table.source.error(f"expected a graph, but {row.quoted} looks like {looks}", row.line)


def _doubt(table: Table, titles: list[Row]) -> tuple[str, Row] | None:
    rows, lines = table.rows, table.source.text.split("\n")
    for row in [*titles, *rows[:5000]]:
        line = _HARMLESS.sub("", lines[row.line - 1].strip())
        if (
            '"' not in line[:1]
            and _CODE.search(line)
            and (row not in titles or re.search("[{}<>]|;$", line))
        ):
            return "source code or markup (a name with such signs needs quotes)", row
        if _PROSE.search(line) and (row not in titles or len(titles) >= len(rows)):
            return "prose", row
    edges = [row for row in rows if len(row.cells) > 1]
    named = {cell for row in edges for cell in row.cells}
    lone = [row for row in rows if row.cells[0] not in named and not is_code(row.cells[0])]
    if len([row for row in lone if lines[row.line - 1][:1] != '"'] + titles[1:]) >= len(edges):
        return "lines that hold no edges", (lone or rows)[0]
    found = "" if is_symmetric(rows) and len(edges) > 2 else _looks(table, edges, named)
    return (found, edges[0]) if found else None


def _looks(table: Table, edges: list[Row], named: set[str]) -> str:
    widths, ends = {len(row.cells) for row in edges}, [row.cells[:2] for row in edges]
    firsts, seconds = ({pair[column] for pair in ends} for column in (0, 1))
    later = {cell for row in edges for cell in row.cells[2:] if cell}
    if max(widths) > 2 and len(edges) > 1 and all(map(is_number, named)):
        triangle = len(edges) == len({frozenset(pair) for pair in ends if len(set(pair)) > 1}) == 3
        if named <= {"0", "1", "-1"} or (
            widths == {len(edges)} and not (triangle and len(firsts | seconds) < 5)
        ):
            return "a block of numbers, but not a square with zeros on its diagonal"
    other = "prose or some other table (if its rows are edges, head them source and target)"
    if all(map(is_code, named - later)) and all(is_code(c) or is_number(c) for c in later):
        whole = len(firsts) == len(edges) and hang_together([row.cells for row in edges])
        return "" if hang_together(ends) or whole else other
    # Words also recur by chance, so among them the rows must lead from one to another.
    onward = seconds | (later if len(firsts) == len(edges) and len(widths) > 1 else set())
    chained = sum(u != v and (u in onward or v in firsts) for u, v in ends)
    pairs = (
        all(map(is_number, later)) and table.kind != "adjlist" and not any(map(is_number, seconds))
    )
    tree = (
        len(named) - 1
        == sum(len(row.cells) - 1 for row in edges)
        > 1
        == len(firsts - seconds - later)
        < len(firsts)
    )
    even = table.separator != SPACE or max(widths) <= 4
    plain = not any(re.search(r"^_|\.\.|[!-%(-,/:-?]", name) for name in named - later)
    star = pairs and plain and len(edges) > 1 + (table.separator == SPACE) and hang_together(ends)
    return (
        ""
        if star
        or (even and (2 * chained > len(edges) or tree or (pairs and 2 * chained == len(edges))))
        else other
    )
