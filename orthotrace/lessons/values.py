"""A result's value as plain data and as text."""

import dataclasses
import math
from collections.abc import Iterable, Iterator, Mapping
from enum import Enum

from orthotrace.drawing import Drawing
from orthotrace.graphs import Representation
from orthotrace.layout.compaction import coordinates
from orthotrace.names import counted, printable
from orthotrace.tracing import Cycle, Face


def plain(value: object) -> object:
    """Return a value as JSON can carry it. Infinity becomes `None`, as in a trace file.

    >>> plain({("u", "v"): (0, math.inf)})
    {'u–v': [0, None]}
    """
    match value:
        case Enum():
            return value.value if isinstance(value, str) else value.name
        case None | str() | int():
            return value
        case float():
            return None if math.isinf(value) else int(value) if value.is_integer() else value
        case Representation():
            return plain(coordinates(value))
        case Drawing():
            return value.to_dict()
        case Mapping():
            return dict(zip(_key_texts(value), map(plain, value.values()), strict=True))
        case set() | frozenset():
            return [plain(item) for item in sorted(value, key=str)]
        case list() | tuple():
            return [plain(item) for item in value]
    fields = _fields(value)
    return str(value) if fields is None else plain(fields)


def _key_texts(keys: Iterable[object]) -> list[str]:
    """Return a distinct text for each key. An edge or a face is its vertices, with dashes."""
    names: dict[str, None] = {}
    for key in keys:
        if isinstance(key, frozenset):
            name = "{" + ", ".join(sorted(map(str, key))) + "}"
        else:
            name = "–".join(map(str, key)) if isinstance(key, tuple) else str(key)
        while name in names:
            name += "′"
        names[name] = None
    return list(names)


def value_lines(value: object) -> Iterator[str]:
    """Yield a value as text, with a line for each of its parts.

    >>> list(value_lines({("u", "v"): (0, math.inf), "demanding": True}))
    ['u–v: (0, ∞)', 'demanding: yes']
    """
    parts = value if isinstance(value, Mapping) else _fields(value)
    if not parts:
        yield printable(_inline(value))
        return
    for name, part in zip(_key_texts(parts), parts.values(), strict=True):
        yield printable(f"{name}: {_inline(part, bare=True)}")


def _inline(value: object, bare: bool = False) -> str:
    match value:
        case bool():
            return "yes" if value else "no"
        case float() if math.isinf(value):
            return "∞"
        case Drawing() | Representation():
            return f"a drawing with {counted(value.bends, 'bend')}"
        case None:
            return "none"
        case set() | frozenset():
            return _inline(sorted(value, key=str))
        case list() | tuple():
            return f"({', '.join(map(_inline, value))})" if value else "none"
    parts = value if isinstance(value, Mapping) else _fields(value)
    if parts is None:
        return str(plain(value))
    pairs = zip(_key_texts(parts), map(_inline, parts.values()), strict=True)
    text = ", ".join(f"{name} = {part}" for name, part in pairs) or "none"
    return text if bare or not parts else f"({text})"


def _fields(value: object) -> dict[str, object] | None:
    """Return the fields of a record that has no better form of its own."""
    whole = isinstance(value, Drawing | Representation | Face | Cycle)
    if whole or not dataclasses.is_dataclass(value):
        return None
    return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
