"""Runs that the first release saved: they still open, and still find the same.

The other tests hold the answers against flow. These guard the numbers that the steps report on the
way, which nothing else computes.
"""

import json
import lzma
from pathlib import Path

import pytest

import orthotrace
from orthotrace.examples import example
from orthotrace.lessons import run_result
from orthotrace.lessons.values import plain
from orthotrace.tracing.files import parse_trace, trace_lines
from tests.lessons.replays import assert_replays

SAVED = json.loads(lzma.decompress(Path(__file__).with_name("runs-6b28c6e.json.xz").read_bytes()))


def findings(lines):
    """Return what a trace says, without what a release may reword or move."""
    header, *steps = map(json.loads, lines)
    keys = ("depth", "result", "kind", "scene", "data")
    scenes = {scene["name"]: scene | {"title": ""} for scene in header["scenes"]}
    return header["graph"], scenes, [{key: step[key] for key in keys} for step in steps]


def without_additions(graph, scenes, steps):
    """Return findings without the optional keys and the scene that the release lacked."""
    for step in steps:
        step["scene"] = None if step["scene"] == "built" else step["scene"]
        if step["kind"] == "face-asked":
            del step["data"]["trial"]
    for name, scene in scenes.items():
        del scene["flex"]
        if name.startswith("H"):
            scene["virtual"] = []
        if name.endswith(" drawn"):
            scene["points"] = scene["bends"] = []
    return graph, {name: scene for name, scene in scenes.items() if name != "built"}, steps


def bends_of(graph):
    edges = [(edge["source"], edge["target"], len(edge["bends"])) for edge in graph["edges"]]
    return [vertex["id"] for vertex in graph["vertices"]], edges


def assert_as_good(now, then):
    """A tightened drawing may get smaller, with the same bends on each edge."""
    assert bends_of(now) == bends_of(then)
    assert now == then or area_of(now) <= area_of(then)


def area_of(graph):
    points = [(vertex["x"], vertex["y"]) for vertex in graph["vertices"]]
    xs, ys = zip(*points, *(bend for edge in graph["edges"] for bend in edge["bends"]), strict=True)
    return (max(xs) + 1) * (max(ys) + 1)


@pytest.mark.parametrize("saved", SAVED, ids=lambda s: f"{s['label']}-{s['example']}")
def test_a_run_finds_what_it_found(saved):
    graph = example(saved["example"])
    if saved["label"]:
        value, run = run_result(saved["label"], graph)
        found = json.loads(json.dumps(plain(value)))
        if isinstance(value, orthotrace.Drawing):
            assert_as_good(found, saved["value"])
        else:
            assert found == saved["value"]
    else:
        run = orthotrace.trace(graph, compact=False)
    now, then = (
        without_additions(*findings(trace_lines(run))),
        findings(saved["trace"].splitlines()),
    )
    assert now[1:] == then[1:]
    if saved["label"]:
        assert_as_good(now[0], then[0])
    else:
        assert now[0] == then[0]


@pytest.mark.parametrize("saved", [s for s in SAVED if s["label"]], ids=lambda s: s["label"])
def test_a_saved_run_replays(saved):
    assert_replays(parse_trace(saved["trace"].splitlines(), "saved"))
