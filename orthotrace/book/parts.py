"""What a macro returns: Markdown as `str`, finished `Html`, or a list of both."""

import re
from collections.abc import Iterable

from orthotrace.tracing import Result
from orthotrace.views.web.markup import text

SUBSCRIPT = r"(?<![\w.])([A-Za-zα-ω]|flex)_([A-Za-zα-ω0-9]\*?)(?![\w])"
"""A symbol with a subscript, as plain text writes it: `D_f`, `x_e`."""


class Html(str):
    """Markup that goes into the page as it is."""


Part = str | Html


def maths_html(words: str) -> str:
    """Return our own plain text as HTML, with its subscripts lowered.

    >>> maths_html("|D_f| < 4")
    '|D<sub>f</sub>| &lt; 4'
    """
    return re.sub(SUBSCRIPT, r"\1<sub>\2</sub>", text(words))


def literal(words: object) -> str:
    r"""Return plain text as Markdown that reads the same, subscripts apart.

    >>> print(literal("2.b.i* has |D_f| < b[0]"))
    2.b.i\* has \|D_f\| &lt; b\[0\]
    """
    escaped = re.sub(r"[\\`*\[\]|{}]|\b_|_\b", r"\\\g<0>", str(words))
    return escaped.replace("&", "&amp;").replace("<", "&lt;")


def table(columns: Iterable[str], rows: Iterable[Iterable[object]]) -> str:
    """Return a Markdown table of cells that are Markdown already."""
    head = list(columns)
    lines: list[Iterable[object]] = [head, ["---"] * len(head), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def cite(result: Result) -> str:
    """Return a Markdown link to a result's page."""
    return f"[{literal(result.heading)}](../results/{result.slug}.md)"


def address(result: Result) -> str:
    """Return the address of a result's page, for HTML, which MkDocs does not rewrite."""
    return f"../../{result.page.removesuffix('index.html')}"
