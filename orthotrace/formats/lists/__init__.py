"""Edge lists and adjacency lists: the formats that have no rules but habit.

Reading takes three steps. `rows` splits the text into cells, `heading` takes off titles and a
header row, and `columns` decides what the cells after the second mean. Each step follows the
file's own evidence. Where that is good but not certain it gives a notice, and where two readings
remain it stops and names the flag that chooses between them.
"""

from collections.abc import Iterator

from orthotrace.formats.lists.columns import build_graph
from orthotrace.formats.lists.heading import strip_heading
from orthotrace.formats.lists.rows import read_table
from orthotrace.formats.source import Entry, Source


def read_list(source: Source) -> Iterator[Entry]:
    """Yield the one graph of an edge list or an adjacency list."""
    table = read_table(source)
    strip_heading(table)
    graph = build_graph(table)
    del table  # or its rows would stay in memory while the graph is drawn
    yield graph
