import json
from pathlib import Path

from jsonschema import Draft202012Validator

from orthotrace.tracing.files import trace_lines
from orthotrace.tracing.schema import schema_text
from tests.views.samples import every_phase, first_of_each_kind

PUBLISHED = Path(__file__).parents[2] / "docs/reference/trace-1.schema.json"


def test_the_published_schema_is_current():
    command = f"python -m orthotrace.tracing.schema > docs/reference/{PUBLISHED.name}"
    assert PUBLISHED.read_text("utf-8") == schema_text(), f"An event has changed. Run: {command}"


def test_the_schema_accepts_every_kind_and_refuses_wrong_lines():
    schema = json.loads(PUBLISHED.read_text("utf-8"))
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)
    header, *steps = map(json.loads, trace_lines(every_phase()))
    validator.validate(header)
    assert not validator.is_valid(header | {"graph": []})
    for index in first_of_each_kind(every_phase()).values():
        validator.validate(steps[index])
        assert not validator.is_valid(steps[index] | {"data": {}})
