"""The edge attribute `flex` in a graph file.

Drawing needs no edge attributes, so the readers of `formats` skip them. Once one of those has
accepted a file, networkx reads it again for the flexibilities. Both keep the file's vertex order.
"""

import json
import re
from collections.abc import Callable, Hashable
from pathlib import Path
from xml.etree.ElementTree import ParseError

import networkx as nx

from orthotrace.errors import FormatError
from orthotrace.names import listing, printable
from orthotrace.preliminaries.graph import NxGraph


def _read_node_link(path: Path) -> NxGraph:
    data = json.loads(path.read_bytes())
    graph: NxGraph = nx.node_link_graph(data, edges="edges" if "edges" in data else "links")
    return graph


_READERS: dict[str, Callable[[Path], NxGraph]] = {
    ".graphml": lambda path: nx.read_graphml(path),
    ".gexf": nx.read_gexf,
    ".gml": lambda path: nx.parse_gml(path.read_text("utf-8-sig"), label=None),
    ".json": _read_node_link,
}


def flex_in_file(
    path: Path, graph: NxGraph, notify: Callable[[str], None]
) -> dict[tuple[Hashable, Hashable], int]:
    """Return the flexibilities in the file that a graph was read from."""
    if not path.is_file() or not re.search(rb"\bflex\b", path.read_bytes().replace(b"\0", b"")):
        return {}
    name, read = printable(path), _READERS.get(path.suffix.lower())
    if read is None:
        notify(f"{name}: flexibilities are read only from {listing(_READERS)} files; use --flex.")
        return {}
    try:
        again = read(path)
        vertex = dict(zip(again, graph, strict=True))
        default = again.graph.get("edge_default", {}).get("flex")
    except (nx.NetworkXException, ParseError, ValueError, LookupError, TypeError) as error:
        raise FormatError(f"{name}: cannot read the flexibilities: {printable(error)}") from None
    found = {}
    for u, v, data in again.edges(data=True):
        if (value := data.get("flex", default)) is not None:
            is_numeral = isinstance(value, str) and re.fullmatch(r"\s*[0-9]{1,9}\s*", value)
            found[vertex[u], vertex[v]] = int(value) if is_numeral else value
    return found
