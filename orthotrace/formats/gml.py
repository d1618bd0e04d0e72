"""GML: nested lists of keys and values.

networkx's reader demands ASCII and distinct labels and recurses on nesting, so this is our own.
"""

import re
from collections.abc import Iterator

from orthotrace.formats import limits
from orthotrace.formats.decoding import expand_entities
from orthotrace.formats.source import Builder, Entry, Source
from orthotrace.names import Name

# The standard has no escapes in strings, but some programs put a backslash before a quote.
_TOKEN = re.compile(r'#.*|"[^"]*"(?![^\s\]#])|"[^"\\]*(?:\\.[^"\\]*)*"|[^\s\[\]"]+|\S')
_KEY = re.compile(r"[^\W\d][\w.-]*")
_INTEGER = re.compile(r"[+-]?[0-9]{1,99}")
_ENDS = "source", "target"
_FIELDS = {"node": ("id", "label", "name", "isgroup"), "edge": (*_ENDS, "flex", "label")}
_GRAPHICS = ("type", "fill", "outline", "sourcearrow", "targetarrow", "arrow")


def read_gml(source: Source) -> Iterator[Entry]:
    """Yield each graph of a GML file."""
    builder = Builder(source)
    edge_lines: list[int] = []
    path: list[str] = []  # the keys of the open lists
    record: dict[str, str] = {}
    opened_on, groups = 0, list[Name]()
    for key, value, line in _pairs(source):
        if value == "[":
            if key in _FIELDS and path[-1:] in ([], ["graph"]):
                if path != ["graph"]:
                    raise source.error(f"expected each {key} directly in the 'graph' list", line)
                record, opened_on = {}, line
            path.append(key)
            if len(path) > limits.MAX_NESTING:
                raise source.error(limits.TOO_DEEP, line)
        elif key == "]":
            if not path:
                raise source.expected("a key", "]", line)
            if path == ["graph", "node"]:
                vertex = _id(source, record, "id", opened_on)
                builder.declare(vertex, record.get("label", record.get("name")), opened_on)
                look = {"color": record.get("fill"), "outline": record.get("outline")}
                builder.describe(vertex, shape=record.get("type"), **look)
                groups += [vertex] * (record.get("isgroup", "0") != "0")
            elif path == ["graph", "edge"]:
                builder.edge(*(_id(source, record, end, opened_on) for end in _ENDS))
                builder.set_flex(record.get("flex"))
                builder.describe_edge(label=record.get("label"), arrow=_arrow(record))
                edge_lines.append(opened_on)
            elif path == ["graph"]:
                builder.require_declared(edge_lines.__getitem__)
                builder.drop_groups(groups)
                builder.name_by_labels()
                yield builder.graph()
                builder, edge_lines, groups = Builder(source), [], []
            path.pop()
        elif path == ["graph"] and key == "directed":
            builder.directed = value == "1"
        elif path[2:] == ["graphics"] and key in _GRAPHICS:
            record[key] = value.strip('"')
        elif len(path) == 2 and key in _FIELDS.get(path[1], ()):
            if key in record and key not in ("label", "name"):
                raise source.error(f"expected one '{key}' in this {path[1]}, found two", line)
            quoted = value.startswith('"')
            record[key] = expand_entities(value[1:-1].replace('\\"', '"')) if quoted else value
    if path:
        raise source.expected("']'", None, source.line_at(len(source.text.rstrip())))


def _arrow(record: dict[str, str]) -> str | None:
    """yEd names the arrow at each end, and older programs say at which ends there is one."""
    ends = [end for end in _ENDS if record.get(f"{end}arrow", "none") != "none"]
    older = {"first": "source", "last": "target", "both": "both", "none": "none"}
    return "both" if ends[1:] else ends[0] if ends else older.get(record.get("arrow", ""))


def _pairs(source: Source) -> Iterator[tuple[str, str, int]]:
    """Yield each key with its value, or with `[`, and its line. A list ends with the key `]`."""
    key = None
    line, counted_to = 1, 0
    for match in _TOKEN.finditer(source.text):
        token, start = match[0], match.start()
        line += source.text.count("\n", counted_to, start)
        counted_to = start
        if token[0] == "#":
            continue
        if token == '"':
            raise source.expected("a closing quote", None, line)
        if key is not None:
            if token == "]":
                raise source.expected(f"a value for '{key[:40]}'", token, line)
            yield key, token, line
            key = None
        elif token == "]":
            yield token, "", line
        elif _KEY.fullmatch(token):
            key = token.lower()
        else:
            raise source.expected("a GML key", token, line)
    if key is not None:
        raise source.expected(f"a value for '{key[:40]}'", None, line)


def _id(source: Source, record: dict[str, str], key: str, line: int) -> Name:
    if key not in record:
        raise source.error(f"expected the key '{key}' in the list that starts here", line)
    return int(record[key]) if _INTEGER.fullmatch(record[key]) else record[key]
