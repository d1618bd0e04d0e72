"""The edge attribute `flex` in a graph file.

Drawing needs no edge attributes, so the readers of `formats` skip them. Once one of those has
accepted a file, networkx reads it again for the flexibilities. Both keep the file's vertex order.
"""

import io
import json
import re
from collections.abc import Callable, Hashable
from pathlib import Path
from xml.etree.ElementTree import ParseError

import networkx as nx

from orthotrace.errors import FormatError
from orthotrace.formats.decoding import decode_text
from orthotrace.formats.detection import declared_encoding
from orthotrace.names import listing, printable
from orthotrace.preliminaries.graph import NxGraph


def _read_node_link(text: str) -> NxGraph:
    data = json.loads(text)
    graph: NxGraph = nx.node_link_graph(data, edges="edges" if "edges" in data else "links")
    return graph


def _as_xml(text: str) -> io.BytesIO:
    """Return decoded XML without its declaration, which may name another encoding."""
    return io.BytesIO(re.sub(r"\A\s*<\?xml\s[^<>]*>", "", text).encode())


_READERS: dict[str, Callable[[str], NxGraph]] = {
    ".graphml": lambda text: nx.read_graphml(_as_xml(text)),
    ".gexf": lambda text: nx.read_gexf(_as_xml(text)),
    ".gml": lambda text: nx.parse_gml(text, label="id"),
    ".json": _read_node_link,
}


def flex_in_file(
    path: Path, graph: NxGraph, notify: Callable[[str], None], encoding: str | None = None
) -> dict[tuple[Hashable, Hashable], int]:
    """Return the flexibilities in the file that a graph was read from."""
    content = path.read_bytes() if path.is_file() else b""
    if not re.search(rb"\bflex\b", content.replace(b"\0", b"")):
        return {}
    name, read = printable(path), _READERS.get(path.suffix.lower())
    if read is None:
        notify(f"{name}: flexibilities are read only from {listing(_READERS)} files; use --flex.")
        return {}
    try:
        again = read(
            decode_text(content, name, encoding=encoding, declared=declared_encoding(content))
        )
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
