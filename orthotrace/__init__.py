"""Orthogonal drawings of planar graphs of degree at most 3, with the fewest bends, in linear time.

The names in `__all__` are the public interface. They load on first use, so that the command line
starts quickly.
"""

import importlib
from typing import TYPE_CHECKING, Any

from orthotrace.errors import (
    ConditionError,
    DegreeError,
    FormatError,
    InvalidDrawingError,
    LoopError,
    NotPlanarError,
    OrthotraceError,
)

if TYPE_CHECKING:
    from orthotrace.drawing import Drawing

_HOMES = {
    "Drawing": "drawing",
}

__all__ = [
    "ConditionError",
    "DegreeError",
    "Drawing",
    "FormatError",
    "InvalidDrawingError",
    "LoopError",
    "NotPlanarError",
    "OrthotraceError",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted(__all__)
