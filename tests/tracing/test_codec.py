import json
import math
from dataclasses import dataclass
from enum import IntEnum, StrEnum
from typing import Literal, NamedTuple

import jsonschema
import pytest

from orthotrace.tracing.codec import MismatchError, codec, encode


class Size(IntEnum):
    SMALL = 1


class Tone(StrEnum):
    DARK = "dark"


class Pair(NamedTuple):
    name: str | int
    cost: float = 0


@dataclass(frozen=True)
class Record:
    size: Size
    tone: Tone
    axis: Literal["x", "y"]
    pairs: tuple[Pair, ...]
    either: tuple[bool, int] | Pair | None = None


RECORD = Record(Size.SMALL, Tone.DARK, "y", (Pair("1", math.inf), Pair(1, 2)), Pair("p"))
WRITTEN = {
    "size": "SMALL",
    "tone": "dark",
    "axis": "y",
    "pairs": [{"name": "1", "cost": None}, {"name": 1, "cost": 2}],
    "either": {"name": "p", "cost": 0},
}


def test_a_record_survives_and_meets_its_schema():
    assert json.dumps(encode(RECORD)) == json.dumps(WRITTEN)
    assert codec(Record).decode(WRITTEN | {"later": 1}) == RECORD
    jsonschema.validate(WRITTEN, codec(Record).schema)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"size": 1}, "expected one of SMALL at size"),
        ({"pairs": {}}, "expected a list at pairs"),
        ({"pairs": [{"name": 1}, {}]}, 'expected the key "name" at pairs[1]'),
        ({"pairs": [{"name": True}]}, "expected a string or a whole number at pairs[0].name"),
        (
            {"pairs": [{"name": 1, "cost": "2"}]},
            "expected a number, or null for infinity at pairs[0].cost",
        ),
        ({"either": [True]}, "expected a list of 2 or an object or null at either"),
    ],
)
def test_the_codec_and_the_schema_refuse_alike(change, message):
    with pytest.raises(MismatchError) as error:
        codec(Record).decode(WRITTEN | change)
    assert str(error.value) == message
    assert not jsonschema.Draft202012Validator(codec(Record).schema).is_valid(WRITTEN | change)


@pytest.mark.parametrize("hint", [float | None, list[int], dict])
def test_a_type_that_would_not_survive_is_refused(hint):
    with pytest.raises(TypeError):
        codec(hint)
