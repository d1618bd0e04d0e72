"""The JSON Schema of a trace file's lines. `python -m orthotrace.tracing.schema` prints it."""

import inspect
import json

from orthotrace.tracing.catalogue import catalogue
from orthotrace.tracing.codec import Json, codec
from orthotrace.tracing.event import KINDS
from orthotrace.tracing.files import FORMAT, StepLine
from orthotrace.tracing.files_header import Header


def trace_schema() -> Json:
    """Return the schema that every line of a trace file satisfies."""
    catalogue()
    kinds = {
        kind: event
        for kind, event in sorted(KINDS.items())
        if event.__module__.startswith("orthotrace.")
    }
    header = codec(Header).schema
    step = codec(StepLine).schema
    cases = [
        {
            "if": {"properties": {"kind": {"const": kind}}},
            "then": {
                "properties": {
                    "result": {"const": event.result.label},
                    "data": {"$ref": f"#/$defs/{kind}"},
                }
            },
        }
        for kind, event in kinds.items()
    ]
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"A line of {FORMAT}",
        "if": {"required": ["format"]},
        "then": header | {"properties": header["properties"] | {"format": {"const": FORMAT}}},
        "else": step | {"required": [*step["required"], "data"], "allOf": cases},
        "$defs": {
            kind: codec(event).schema | {"description": _summary(event)}
            for kind, event in kinds.items()
        },
    }


def _summary(event: type) -> str:
    return " ".join((inspect.getdoc(event) or "").split("\n\n")[0].split())


def schema_text() -> str:
    """Return the schema as it is published: each kind of event on a line of its own."""
    schema = trace_schema()
    kinds = [
        f"  {json.dumps(kind)}: {json.dumps(data)}" for kind, data in schema.pop("$defs").items()
    ]
    rest = [f" {json.dumps(key)}: {json.dumps(value)}" for key, value in schema.items()]
    return "{\n" + ",\n".join([*rest, ' "$defs": {\n' + ",\n".join(kinds) + "\n }"]) + "\n}\n"


if __name__ == "__main__":
    print(schema_text(), end="")
