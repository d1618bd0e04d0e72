"""What vertices are called in files, traces and messages."""

import unicodedata
from collections.abc import Hashable, Iterable, Sequence

Name = str | int
"""A vertex as files and traces know it."""


def names_of(vertices: Sequence[Hashable]) -> list[Name]:
    """Return a distinct name for each vertex: itself if a string or an integer, else its text.

    >>> names_of([7, (0, 1), "(0, 1)"])
    [7, '(0, 1)#2', '(0, 1)']
    """
    taken: set[Hashable] = {vertex for vertex in vertices if type(vertex) in (str, int)}
    copies: dict[str, int] = {}
    names: list[Name] = []
    for vertex in vertices:
        if type(vertex) is str or type(vertex) is int:
            names.append(vertex)
            continue
        name = text = _text(vertex)
        while name in taken:
            copies[text] = copies.get(text, 1) + 1
            name = f"{text}#{copies[text]}"
        taken.add(name)
        names.append(name)
    return names


def _text(vertex: Hashable) -> str:
    """Return `str(vertex)`, but with a set's members in an order that no hash seed changes."""
    if type(vertex) is frozenset and vertex:
        return "frozenset({" + ", ".join(sorted(map(repr, vertex))) + "})"
    return str(vertex)


def printable(text: object) -> str:
    r"""Return the text with every character that could steer a terminal spelled out.

    >>> print(printable("a\x1b[2Jb"))
    a\x1b[2Jb
    """
    plain = str(text)
    if plain.isprintable():
        return plain
    return "".join(ascii(c)[1:-1] if _steers(c) else c for c in plain)


def _steers(character: str) -> bool:
    joins_letters = character in "\u200c\u200d"
    return not joins_letters and unicodedata.category(character) in ("Cc", "Cf", "Cs", "Zl", "Zp")


def listing(items: Iterable[object], most: int = 8) -> str:
    """Return the items as an English list of bounded length.

    >>> listing("abc"), listing(range(100), most=2)
    ('a, b and c', '0, 1 and 98 more')
    """
    words = [str(item) for item in items]
    if len(words) > most + 1:
        words[most:] = [f"{len(words) - most} more"]
    return " and ".join([", ".join(words[:-1]), words[-1]]) if len(words) > 1 else "".join(words)


def counted(number: float, noun: str, plural: str = "") -> str:
    """Return the number with its noun.

    >>> counted(1, "bend"), counted(2, "vertex", "vertices")
    ('1 bend', '2 vertices')
    """
    return f"{number} {noun if number == 1 else plural or noun + 's'}"


def times(number: int) -> str:
    """Return how often, in words.

    >>> times(0), times(1), times(3)
    ('0 times', 'once', '3 times')
    """
    return {1: "once", 2: "twice"}.get(number, f"{number} times")
