"""What a macro returns: Markdown as `str`, finished `Html`, or a list of both."""

import re
from collections.abc import Iterable

from orthotrace.tracing import Result
from orthotrace.tracing.index import find_result


class Html(str):
    """Markup that goes into the page as it is."""


Part = str | Html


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
    return f"[{literal(result.heading)}]({address(result)})"


def address(result: Result) -> str:
    """Return the address of a result's page, as a page in a folder of `docs/` writes it."""
    return f"../results/{result.slug}.md"


def linked(markdown: str, but: Result | None = None) -> str:
    """Return Markdown in which the numbers of results and errata lead to their pages.

    >>> print(linked("By Lemma 4.7 and erratum 2"))
    By [Lemma 4.7](../results/le-elbow.md) and [erratum 2](../book/errata.md#erratum-2)
    """

    def link(match: re.Match[str]) -> str:
        if match["erratum"]:
            return f"[{match[0]}](../book/errata.md#erratum-{match['erratum']})"
        result = find_result(" ".join(match[0].split())) if match["result"] else None
        return f"[{result.number}]({address(result)})" if result and result is not but else match[0]

    kept = r"\{\{.*?\}\}|`[^`]*`|\[[^\]]*\]|^#[^\n]*"
    number = r"(?:Theorem|Lemma|Corollary|Property)\s\d\.\d+|Definition\s1"
    pattern = rf"{kept}|(?P<result>{number})|[Ee]rratum\s(?P<erratum>\d)"
    return re.sub(pattern, link, markdown, flags=re.DOTALL | re.MULTILINE)
