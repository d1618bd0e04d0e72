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
from orthotrace.formats.source import Builder, Entry, Source, whole_number
from orthotrace.graphs import NxGraph

_Attributes = dict[str, str]

# The text is decoded already, so the declaration has done its work. And while a document names
# an outside DTD, expat drops unknown entities from ids in silence.
_DECLARATION = re.compile(r"\A\s*<\?xml\s[^<>]*>")
_OUTSIDE_DTD = re.compile(r"<!DOCTYPE\s[^<>\[]*>")
_LABEL_RANKS = {"name": 1, "nodelabel": 2, "label": 3}  # igraph's, yEd's, and everyone else's
_KEPT = {"node": ("name", "label", "shape", "color", "outline"), "edge": ("flex", "label", "arrow")}
_DRAWN = {
    "Shape": ("shape", "type"),
    "Fill": ("color", "color"),
    "BorderStyle": ("outline", "color"),
}
"""For each of yEd's elements, what it gives and in which attribute."""
_ARROWS = {
    "true": "target",
    "directed": "target",
    "mutual": "both",
    "false": "none",
    "undirected": "none",
}
_FLOWCHART = {"decision": "diamond", "data": "parallelogram", "preparation": "hexagon"}
_FLOWCHART |= dict.fromkeys(("start1", "start2", "terminator"), "ellipse")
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
        self.groups: list[str] = []
        self.opaque_from = 0  # the depth of the open opaque element, if there is one
        self.meanings: dict[tuple[str, str], str] = {}  # by owner and key
        self.owners: list[str] = []  # whom the latest declarations are for
        self.declared = ""  # the meaning of the latest
        self.defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}}
        self.label_ranks: dict[str, int] = {}
        self.reading: tuple[int, str, list[str]] | None = None  # depth, meaning and text so far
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
            self.start_inside(self.path[self.opaque_from - 2], tag, attributes)
        elif tag == "edge":
            self.start_edge(attributes)
        elif tag == "node":
            self.open_nodes.append(node := self.get(attributes, "id"))
            self.builder.declare(node, attributes.get("label"), self.parser.CurrentLineNumber)
            if self.defaults["node"]:
                self.builder.describe(node, **self.defaults["node"])
        elif tag in _OPAQUE:
            self.opaque_from = len(self.path)
            key = self.path[-2], attributes.get("key", "")
            self.read_text(self.declared if tag == "default" else self.meanings.get(key, ""))
        elif tag == "graph":
            self.open_graphs += 1
            self.groups += self.open_nodes[-1:]
            if not self.open_nodes:
                kind = attributes.get("edgedefault", attributes.get("defaultedgetype"))
                self.builder.directed = kind == "directed"
        elif tag in ("key", "attributes", "attribute"):
            self.declare(tag, attributes)
        elif tag == "color" and self.path[-2] == "node":  # GEXF's
            rgb = [whole_number(attributes.get(part, "")) or 0 for part in "rgb"]
            self.take("node", "color", attributes.get("hex", "#{:02x}{:02x}{:02x}".format(*rgb)))
        elif tag == "shape" and self.path[-2] == "node":
            self.take("node", "shape", attributes.get("value", ""))
        elif tag in ("hyperedge", "locator") or tag.lower() in ("node", "edge"):
            raise self.error(f"expected <node> or <edge>, found <{tag}>")

    def start_edge(self, attributes: _Attributes) -> None:
        self.builder.edge(self.get(attributes, "source"), self.get(attributes, "target"))
        self.edge_lines.append(self.parser.CurrentLineNumber)
        for meaning, text in self.defaults["edge"].items():
            self.take("edge", meaning, text)
        if len(attributes) > 2:
            kind = attributes.get("directed", attributes.get("type", ""))
            self.builder.describe_edge(arrow=_ARROWS.get(kind), label=attributes.get("label"))

    def start_inside(self, owner: str, tag: str, attributes: _Attributes) -> None:
        """Take what yEd and GEXF say of a node or an edge."""
        if owner not in _KEPT:
            return
        if tag in ("NodeLabel", "EdgeLabel", "Label"):
            self.read_text("nodelabel" if owner == "node" else "label", attributes.get("Text", ""))
        elif tag == "attvalue":
            key = owner, attributes.get("for", attributes.get("id", ""))
            if (meaning := self.meanings.get(key, "")) not in ("", "name", "label"):
                self.take(owner, meaning, attributes.get("value", ""))
        elif owner == "node" and tag in _DRAWN:
            self.take(owner, _DRAWN[tag][0], attributes.get(_DRAWN[tag][1], ""))
        elif owner == "node" and tag == "GenericNode":
            self.take(
                owner,
                "shape",
                _FLOWCHART.get(attributes.get("configuration", "").rpartition(".")[2], "box"),
            )
        elif owner == "edge" and tag == "Arrows":
            ends = [end for end in ("source", "target") if attributes.get(end, "none") != "none"]
            self.take(owner, "arrow", "both" if ends[1:] else "".join(ends) or "none")

    def declare(self, tag: str, attributes: _Attributes) -> None:
        """Note which keys hold what a drawing keeps."""
        key = attributes.get("id", "")
        self.declared = attributes.get("attr.name", attributes.get("title", key)).lower()
        if tag != "attribute":  # GEXF says on the list around it what an attribute is for
            owner = attributes.get("for", attributes.get("class", "all"))
            self.owners = [each for each in _KEPT if owner in (each, "all")]
        for owner in self.owners:
            if self.declared in _KEPT[owner]:
                self.meanings[owner, key] = self.declared

    def get(self, attributes: _Attributes, name: str) -> str:
        """Return an attribute that a node or an edge must have."""
        if not self.open_graphs:
            raise self.error(f"expected <graph> around this <{self.path[-1]}>")
        if name not in attributes:
            raise self.error(f"expected the attribute '{name}' in <{self.path[-1]}>")
        return attributes[name]

    def read_text(self, meaning: str, start: str = "") -> None:
        if meaning and not self.reading:
            self.reading = (len(self.path), meaning, [start])
            self.parser.CharacterDataHandler = self.reading[2].append

    def take(self, owner: str, meaning: str, text: str) -> None:
        """Give a value to the open node or edge, or else make it the default of a key."""
        if owner not in _KEPT:
            for each in (
                o for o in self.owners if meaning in _KEPT[o] and meaning not in _LABEL_RANKS
            ):
                self.defaults[each][meaning] = text
        elif meaning == "flex":
            self.builder.set_flex(text)
        elif owner == "edge":
            if meaning != "arrow" or text in ("source", "target", "both", "none"):
                self.builder.describe_edge(-1, **{meaning: text})
        elif meaning not in _LABEL_RANKS:
            self.builder.describe(self.open_nodes[-1], **{meaning: text})
        elif text and _LABEL_RANKS[meaning] > self.label_ranks.get(self.open_nodes[-1], 0):
            self.builder.vertex(self.open_nodes[-1], text)
            self.label_ranks[self.open_nodes[-1]] = _LABEL_RANKS[meaning]

    def end(self, _tag: str) -> None:
        depth = len(self.path)
        if self.reading and self.reading[0] == depth:
            _, meaning, pieces = self.reading
            self.reading = self.parser.CharacterDataHandler = None
            self.take(self.path[self.opaque_from - 2], meaning, "".join(pieces).strip())
        tag = self.path.pop()
        if self.opaque_from:
            if self.opaque_from == depth:
                self.opaque_from = 0
        elif tag == "node":
            self.open_nodes.pop()
        elif tag == "graph":
            self.open_graphs -= 1
            if not self.open_graphs:
                self.builder.require_declared(self.edge_lines.__getitem__)
                self.builder.drop_groups(self.groups)
                self.graphs.append(self.builder.graph())
                self.builder, self.edge_lines = Builder(self.source), []
                self.label_ranks, self.groups = {}, []
