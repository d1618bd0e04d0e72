"""Finding an example by its name."""

import importlib.util

from orthotrace.errors import OrthotraceError
from orthotrace.examples import classics
from orthotrace.graphs import NxGraph
from orthotrace.graphs.example import Example
from orthotrace.tracing.catalogue import PACKAGES

_HOMES = filter(importlib.util.find_spec, (f"orthotrace.{name}.examples" for name in PACKAGES))

EXAMPLES: dict[str, Example] = {
    entry.name: entry
    for module in (classics, *map(importlib.import_module, _HOMES))
    for entry in module.EXAMPLES
}


def example(name: str) -> NxGraph:
    """Return a fresh copy of the example graph with this name."""
    if name not in EXAMPLES:
        raise OrthotraceError(f"no example is called {name!r}; `orthotrace examples` lists them")
    return EXAMPLES[name].build()
