"""Named example graphs. Each module of this package lists its own as `EXAMPLES`."""

import importlib
import pkgutil

from orthotrace.errors import OrthotraceError
from orthotrace.examples.example import Example, from_paths
from orthotrace.preliminaries.graph import NxGraph

__all__ = ["EXAMPLES", "Example", "example", "from_paths"]

EXAMPLES: dict[str, Example] = {
    entry.name: entry
    for module in pkgutil.iter_modules(__path__)
    for entry in getattr(importlib.import_module(f"{__name__}.{module.name}"), "EXAMPLES", ())
}


def example(name: str) -> NxGraph:
    """Return a fresh copy of the example graph with this name."""
    if name not in EXAMPLES:
        raise OrthotraceError(f"no example is called {name!r}; `orthotrace examples` lists them")
    return EXAMPLES[name].build()
