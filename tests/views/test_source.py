import sys
from dataclasses import replace

import pytest

from orthotrace.views.source import source_of
from tests.views.samples import every_phase, first_of_each_kind, tour


def test_every_kind_shows_the_function_that_emitted_it():
    for index in first_of_each_kind(every_phase()).values():
        step = every_phase().steps[index]
        excerpt = source_of(step)
        assert "trace." in excerpt.code
        line = excerpt.code.split("\n")[excerpt.emitting[0] - excerpt.first]
        assert type(step.event).__name__ in line or "trace." in line


@pytest.mark.parametrize("source", ["", "this:s", "orthotrace.api:gone", "../pyproject:x"])
def test_a_file_cannot_name_other_code(source):
    assert source_of(replace(tour().steps[0], source=source)) is None
    assert "this" not in sys.modules
