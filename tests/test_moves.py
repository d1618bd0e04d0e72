"""What an earlier release called things still finds them."""

import importlib
import json
import subprocess
import sys
from pathlib import Path

from orthotrace.lessons import find_result
from orthotrace.moves import MOVES
from orthotrace.tracing import Step
from orthotrace.tracing.catalogue import catalogue
from orthotrace.tracing.event import KINDS
from orthotrace.views.source import source_of

RELEASE = json.loads(Path(__file__).with_name("release-6b28c6e.json").read_text("utf-8"))


def test_every_old_module_imports():
    code = "import sys\nfor name in sys.argv[1:]: exec(f'import {name}; {name}')"
    subprocess.run([sys.executable, "-c", code, *RELEASE["modules"]], check=True)


def test_the_table_has_only_what_was_released():
    assert {old.partition(":")[0] for old in MOVES} <= set(RELEASE["modules"])


def test_a_result_is_found_by_its_old_module():
    for label, module in RELEASE["results"]:
        assert catalogue()[label] in vars(importlib.import_module(module)).values()
        assert find_result(module).label == label
        assert (
            find_result(module.removeprefix("orthotrace.").replace(".", "/") + ".py").label == label
        )


def test_an_old_trace_finds_the_function_that_emits_each_step_now():
    catalogue()
    classes = {event.__name__: event for event in KINDS.values()}
    for name, source in RELEASE["sources"]:
        excerpt = source_of(Step(1, 0, object.__new__(classes[name]), source=source))
        assert excerpt, source
        assert excerpt.emitting, source
