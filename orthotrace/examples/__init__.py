"""Named example graphs: the `classics`, and those that each section lists in its `examples`."""

from orthotrace.examples.example import EXAMPLES, example
from orthotrace.graphs.example import Example, from_paths

__all__ = ["EXAMPLES", "Example", "example", "from_paths"]
