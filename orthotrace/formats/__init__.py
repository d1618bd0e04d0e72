"""Graph files in, drawing files out.

The functions take the formats of `orthotrace draw`, and their keywords match its flags.
"""

from orthotrace.formats.api import read_drawing, read_graph, read_graphs, write_drawing

__all__ = ["read_drawing", "read_graph", "read_graphs", "write_drawing"]
