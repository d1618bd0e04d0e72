"""Tells a file's format: by an unmistakable start, else by its extension, else by its look."""

import re
from pathlib import PurePath

from orthotrace.formats.graph6 import looks_like_graph6
from orthotrace.formats.source import Source

LIST = "list"
"""An edge list or an adjacency list: the rows will show which."""

_EXTENSIONS = {
    "edgelist": "edgelist edges edge el ncol",
    "adjlist": "adjlist adj",
    LIST: "csv tsv",
    "dimacs": "dimacs gr col clq",
    "gml": "gml",
    "graphml": "graphml xml",
    "gexf": "gexf",
    "pajek": "net paj pajek",
    "dot": "dot gv",
    "graph6": "g6 graph6",
    "sparse6": "s6 sparse6",
    "planar_code": "pc plc planar_code planarcode",
    "json": "json jsonl ndjson",
}
_BY_EXTENSION = {f".{end}": name for name, ends in _EXTENSIONS.items() for end in ends.split()}

_COMMENTS = re.compile(r"(?>\s+|#[^\n]*|%[^\n]*|//[^\n]*|/\*.*?\*/)*", re.DOTALL)
_SIGNATURES = {
    "graphml": r"<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?graphml[\s>]|gexf[\s>]|html[\s>]|svg\s)",
    "json": r'\{\s*"[^"]*"\s*:|\[\s*(?:\{\s*"|\[\s*["\d])|(?:\{\s*\}|\[\s*\])\s*\Z',
    "dot": r'(?:strict\s+)?(?:di)?graph(?:\s*"(?:[^"\\]|\\.)*"|\s+[^\s{]+)?\s*(?://.*\s*)?\{(?!\')',
    "gml": r'(?:\w+\s+(?:"[^"]*"|[\d.]+)\s+){0,9}graph\s*\[',
    "pajek": r"(?:.*\n){0,5}?[ \t]*\*vertices[ \t]+\d|\*network\b",
    "dimacs": r"(?:(?:c.*)?\n)*[ \t]*p[ \t]+\w+[ \t]+\d+[ \t]+\d+[ \t]*$",
}
_DIMACS_KINDS = r"(?im)^[ \t]*p[ \t]+(?:edges?|col|tw|td|sp|ds|max|cep|tww|vc)[ \t]+\d+[ \t]+\d+"
# These would pass for edge lists, and give a wrong graph.
_UNREAD_STARTS = {"%%MatrixMarket": "Matrix Market", "LEDA.GRAPH": "LEDA", "(tlp ": "Tulip"}
_UNREAD_EXTENSIONS = {".tgf": "TGF", ".mtx": "Matrix Market", ".metis": "METIS", ".lgl": "LGL"}
_DECLARED_ENCODING = re.compile(
    rb"""(?:\A\s*<\?xml[^<>]*\bencoding|\bcharset)\s*=\s*["']?([\w-]{1,40})""", re.IGNORECASE
)


def _extension(name: str) -> str:
    return PurePath(name.lower().removesuffix(".gz")).suffix


def format_by_extension(name: str) -> str | None:
    """Return the format that a file's name suggests."""
    return _BY_EXTENSION.get(_extension(name))


def declared_encoding(data: bytes | bytearray) -> str | None:
    """Return the encoding that an XML declaration or DOT's `charset` attribute names."""
    match = _DECLARED_ENCODING.search(data, 0, 2**16)
    return match[1].decode() if match else None


def detect_format(source: Source) -> str:
    """Return the name of a text's format."""
    start = source.text[: 2**16]
    comments = _COMMENTS.match(start)
    body = start[comments.end() if comments else 0 :]
    suggested = format_by_extension(source.name)
    for name, signature in _SIGNATURES.items():
        if re.match(signature, body, re.IGNORECASE | re.MULTILINE):
            return name
    if re.search(_DIMACS_KINDS, start):
        return "dimacs"
    unread = [name for magic, name in _UNREAD_STARTS.items() if magic in start[:200]]
    if other := (unread[0] if unread else _UNREAD_EXTENSIONS.get(_extension(source.name))):
        raise source.error(f"the {other} format cannot be read; save the graph as GraphML or GML")
    if suggested:
        return suggested
    return "graph6" if looks_like_graph6(start) else LIST
