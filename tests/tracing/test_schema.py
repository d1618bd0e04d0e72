import json
from pathlib import Path

from jsonschema import Draft202012Validator

from orthotrace.tracing.files import trace_lines
from orthotrace.tracing.schema import schema_text
from tests.views.samples import every_phase, first_of_each_kind

RELEASED = json.loads(Path(__file__).with_name("version1.schema.json").read_text("utf-8"))
RELEASED_KINDS = RELEASED["$defs"]


def test_every_released_kind_keeps_its_fields():
    """A later release may add kinds, and optional keys."""
    now = json.loads(schema_text())["$defs"]
    for kind, old in RELEASED_KINDS.items():
        assert now[kind]["required"] == old["required"], kind
        assert {key: now[kind]["properties"][key] for key in old["properties"]} == old["properties"]


def test_the_schema_accepts_every_kind_and_refuses_wrong_lines():
    schema = json.loads(schema_text())
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)
    header, *steps = map(json.loads, trace_lines(every_phase()))
    validator.validate(header)
    assert not validator.is_valid(header | {"graph": []})
    for index in first_of_each_kind(every_phase()).values():
        validator.validate(steps[index])
        assert not validator.is_valid(steps[index] | {"data": {}})
