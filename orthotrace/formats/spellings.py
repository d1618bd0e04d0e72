"""How names look. That matters in formats where a slip would make a new vertex."""

import re
import unicodedata
from collections.abc import Hashable

from orthotrace.formats.source import Builder, shown

_INVISIBLE = str.maketrans("\xa0\u202f", "  ", "\u200b\ufeff")


def is_code(name: str) -> bool:
    """Tell whether a name is no word, but a letter, a number, `v12` or `(0, 1)`."""
    return (
        re.fullmatch(r"[^\W\d]|[^\W\d]{0,6}[-_#]?\d+(?:\.0+)?|\(?\d+, ?\d+\)?", name[:80])
        is not None
    )


def check_spellings(builder: Builder) -> None:
    """Merge names that a program has spelled in two ways, and report those that may be slips."""
    source = builder.source
    if ".0" in source.text or not source.text.isascii():
        first: dict[str, Hashable] = {}
        merged = {name: first.setdefault(_essence(str(name)), name) for name in builder.labels}
        if len(first) < len(merged):
            name = next(name for name, kept in merged.items() if name != kept)
            source.notice(
                f"{shown(merged[name])} and {shown(name)} were taken for two spellings of one name."
            )
            builder.labels = dict.fromkeys(first.values())
            builder.edges = [(merged[u], merged[v]) for u, v in builder.edges]
    check_case(builder)
    if builder.edges and all(is_code(str(name)) for edge in builder.edges[:100] for name in edge):
        words = (v for v in builder.labels if not str(v).isdigit() and not is_code(str(v)))
        if (word := next(words, None)) and not any(word in edge for edge in builder.edges):
            source.notice(f"{shown(word)} was read as a lone vertex.")


def check_case(builder: Builder) -> None:
    """Report the first two names that differ only in case."""
    first: dict[str, Hashable] = {}
    for name in builder.labels if re.search(r"[^\W\d_a-z]", builder.source.text) else ():
        if (other := first.setdefault(str(name).casefold(), name)) != name:
            both = f"{shown(other)} and {shown(name)}"
            builder.source.notice(f"{both} differ only in case, and are two vertices.")
            break


def _essence(name: str) -> str:
    if name.isascii():  # pandas writes 7 as 7.0 in a column that has an empty cell
        return name[:-2] if name.endswith(".0") and name[:-2].isdigit() else name
    return unicodedata.normalize("NFC", name).translate(_INVISIBLE)
