"""METIS: the numbers of vertices and edges, and then in line i the neighbours of vertex i."""

import re
from collections.abc import Iterator

from orthotrace.formats.source import Builder, Entry, Source
from orthotrace.graphs import NxGraph

_HEADER = re.compile(
    r"\s*(?:%.*\n\s*)*(\d{1,9})[ \t]+(\d{1,9})(?:[ \t]+([01]{1,3})(?:[ \t]+(\d))?)?[ \t]*\n"
)


def read_metis(source: Source) -> Iterator[Entry]:
    """Yield the one graph."""
    if (graph := metis_in(source)) is None:
        raise source.error("expected METIS: two counts that hold, and each edge at both its ends")
    yield graph


def metis_in(source: Source) -> "NxGraph | None":
    """Return the graph, or `None` unless the counts hold and each edge is listed at both ends."""
    header = _HEADER.match(source.text)
    if not header or not 0 < (n := int(header[1])) <= source.text.count("\n") or int(header[2]) < 2:
        return None
    lines = [line for line in source.text[header.end() :].split("\n") if not line.startswith("%")]
    if "".join(lines[n:]).strip() or re.search(r"[^0-9\s]|\d{10}", " ".join(lines)):
        return None
    sizes, weights, edge_weights = map(int, (header[3] or "").zfill(3))
    own = slice(sizes + weights * int(header[4] or 1), None, 1 + edge_weights)
    arcs = [(u, int(v)) for u, line in enumerate(lines[:n], 1) for v in line.split()[own]]
    if len(set(arcs)) != 2 * int(header[2]) or set(arcs) != {(v, u) for u, v in arcs}:
        return None
    builder = Builder(source)
    builder.number_vertices(n, first=1)
    builder.claim(edges=len(arcs) // 2)
    builder.edges = [(u, v) for u, v in arcs if u <= v]
    return builder.graph()
