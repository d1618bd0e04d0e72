"""GraphML and GEXF, read in one pass with expat.

No tree is built, which is several times faster than networkx's readers and gives errors their
lines. No entity is ever expanded and no DTD is fetched.
"""

import re
from collections.abc import Iterator
from xml.parsers import expat

from orthotrace.atomic import as_bytes
from orthotrace.errors import FormatError
from orthotrace.formats import limits
from orthotrace.formats.source import Builder, Entry, Source
from orthotrace.graphs import NxGraph

_Attributes = dict[str, str]

# The text is decoded already, so the declaration has done its work. And while a document names
# an outside DTD, expat drops unknown entities from ids in silence.
_DECLARATION = re.compile(r"\A\s*<\?xml\s[^<>]*>")
_OUTSIDE_DTD = re.compile(r"<!DOCTYPE\s[^<>\[]*>")
_LABEL_RANKS = {"name": 1, "nodelabel": 2, "label": 3}  # igraph's, yEd's, and everyone else's
_OPAQUE = ("data", "default", "desc", "meta", "attvalues")
"""Elements whose content is no part of the graph's structure."""


def read_xml(source: Source) -> Iterator[Entry]:
    """Yield each graph of a GraphML or GEXF file. Nested graphs join the graph around them."""
    text = source.text
    for pattern in (_DECLARATION, _OUTSIDE_DTD):
        text = pattern.sub(lambda match: "\n" * match[0].count("\n"), text, count=1)
    handler = _Handler(source)
    try:
        handler.parser.Parse(as_bytes(text), True)
    except expat.ExpatError as error:
        reason = expat.ErrorString(error.code)
        raise source.error(f"expected well-formed XML: {reason}", error.lineno) from None
    yield from handler.graphs


class _Handler:
    """Builds graphs from expat's calls."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.graphs: list[NxGraph] = []
        self.builder = Builder(source)
        self.edge_lines: list[int] = []
        self.path: list[str] = []
        self.open_graphs = 0
        self.open_nodes: list[str] = []
        self.opaque_from = 0  # the depth of the open opaque element, if there is one
        self.key_ranks: dict[str, int] = {}
        self.label_ranks: dict[str, int] = {}
        self.label: tuple[int, int, list[str]] | None = None  # depth, rank and text so far
        self.flex_key: str | None = None
        self.declares_flex = self.declares_for_edges = False  # of the latest declarations
        self.flex_default: str | None = None
        self.flex_text: list[str] | None = None
        self.parser = expat.ParserCreate("utf-8")
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.StartDoctypeDeclHandler = self.refuse_definitions

    def error(self, message: str) -> FormatError:
        return self.source.error(message, self.parser.CurrentLineNumber)

    def refuse_definitions(self, *_doctype: object) -> None:
        raise self.error("expected XML without entity definitions, found a DOCTYPE with its own")

    def start(self, tag: str, attributes: _Attributes) -> None:
        tag = tag.rpartition(":")[2]
        self.path.append(tag)
        if len(self.path) > limits.MAX_NESTING:
            raise self.error(limits.TOO_DEEP)
        if len(self.path) == 1 and tag not in ("graphml", "gexf"):
            raise self.source.expected("<graphml> or <gexf>", tag, self.parser.CurrentLineNumber)
        if self.opaque_from:
            if tag in ("NodeLabel", "Label") and self.path[self.opaque_from - 2] == "node":
                self.begin_label(_LABEL_RANKS["nodelabel"])
                if self.label:
                    self.label[2].append(attributes.get("Text", ""))
            elif tag == "attvalue" and self.holds_flex(tag, attributes):
                self.builder.set_flex(attributes.get("value"))
        elif tag == "edge":
            self.builder.edge(self.get(attributes, "source"), self.get(attributes, "target"))
            self.edge_lines.append(self.parser.CurrentLineNumber)
            if self.flex_default:
                self.builder.set_flex(self.flex_default)
        elif tag == "node":
            self.open_nodes.append(node := self.get(attributes, "id"))
            self.builder.declare(node, attributes.get("label"), self.parser.CurrentLineNumber)
        elif tag in _OPAQUE:
            self.opaque_from = len(self.path)
            if self.path[-2] == "node" and (rank := self.key_ranks.get(attributes.get("key", ""))):
                self.begin_label(rank)
            elif self.holds_flex(tag, attributes):
                self.flex_text = []
                self.parser.CharacterDataHandler = self.flex_text.append
        elif tag == "graph":
            self.open_graphs += 1
        elif tag in ("key", "attributes", "attribute"):
            self.declare(tag, attributes)
        elif tag in ("hyperedge", "locator") or tag.lower() in ("node", "edge"):
            raise self.error(f"expected <node> or <edge>, found <{tag}>")

    def declare(self, tag: str, attributes: _Attributes) -> None:
        """Note which keys hold a vertex's label and an edge's flexibility."""
        key = attributes.get("id", "")
        name = attributes.get("attr.name", attributes.get("title", key)).lower()
        if tag != "attribute":  # GEXF says on the list around it what an attribute is for
            owner = attributes.get("for", attributes.get("class", "all"))
            self.declares_for_edges = owner in ("edge", "all")
            if tag == "key" and owner in ("node", "all"):
                self.key_ranks[key] = _LABEL_RANKS.get(name, 0)
        self.declares_flex = self.declares_for_edges and name == "flex"
        if self.declares_flex:
            self.flex_key = key

    def holds_flex(self, tag: str, attributes: _Attributes) -> bool:
        if tag == "default":
            return self.declares_flex
        owner, key = self.path[-2], attributes.get("key", "")
        if tag == "attvalue":
            owner, key = self.path[-3], attributes.get("for", attributes.get("id", ""))
        return owner == "edge" and key == self.flex_key

    def get(self, attributes: _Attributes, name: str) -> str:
        """Return an attribute that a node or an edge must have."""
        if not self.open_graphs:
            raise self.error(f"expected <graph> around this <{self.path[-1]}>")
        if name not in attributes:
            raise self.error(f"expected the attribute '{name}' in <{self.path[-1]}>")
        return attributes[name]

    def begin_label(self, rank: int) -> None:
        if not self.label and rank > self.label_ranks.get(self.open_nodes[-1], 0):
            self.label = (len(self.path), rank, [])
            self.parser.CharacterDataHandler = self.label[2].append

    def end(self, _tag: str) -> None:
        depth = len(self.path)
        tag = self.path.pop()
        if self.label and self.label[0] == depth:
            if text := "".join(self.label[2]).strip():
                self.builder.vertex(self.open_nodes[-1], text)
                self.label_ranks[self.open_nodes[-1]] = self.label[1]
            self.label = self.parser.CharacterDataHandler = None
        if self.opaque_from:
            if self.opaque_from == depth:
                self.opaque_from = 0
                if self.flex_text is not None:
                    self.end_flex(tag, "".join(self.flex_text))
        elif tag == "node":
            self.open_nodes.pop()
        elif tag == "graph":
            self.open_graphs -= 1
            if not self.open_graphs:
                self.builder.require_declared(self.edge_lines.__getitem__)
                self.graphs.append(self.builder.graph())
                self.builder, self.edge_lines, self.label_ranks = Builder(self.source), [], {}

    def end_flex(self, tag: str, text: str) -> None:
        self.flex_text = self.parser.CharacterDataHandler = None
        if tag == "default":
            self.flex_default = text
        else:
            self.builder.set_flex(text)
