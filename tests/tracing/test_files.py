import io
import json
from pathlib import Path
from random import Random

import networkx as nx
import pytest
from hypothesis import given, settings

import orthotrace
from orthotrace.errors import FormatError
from orthotrace.examples import example
from orthotrace.examples.families import deep_triangles
from orthotrace.tracing.files import load_trace, parse_trace, read_trace, trace_lines, write_trace
from orthotrace.views.replay import Replay
from orthotrace.views.terminal import step_lines
from tests.strategies import planar_graphs
from tests.views.samples import awkward_run, first_of_each_kind, tour

VERSION_1 = Path(__file__).with_name("version1.jsonl")


def same(a, b):
    return (a.steps, a.scenes, a.title, a.drawing.to_dict()) == (
        b.steps,
        b.scenes,
        b.title,
        b.drawing.to_dict(),
    )


@given(planar_graphs())
@settings(max_examples=20)
def test_a_run_survives(graph):
    run = orthotrace.trace(graph)
    assert same(parse_trace(trace_lines(run), "t"), run)


def test_awkward_names_survive_a_file(tmp_path):
    labelled = nx.grid_2d_graph(2, 3)
    labelled.nodes[0, 0]["label"] = "a\u2028b"
    for run in (awkward_run(), orthotrace.trace(labelled)):
        write_trace(run, tmp_path / "run.jsonl")
        assert same(read_trace(tmp_path / "run.jsonl"), run)
        assert len((tmp_path / "run.jsonl").read_text("utf-8").splitlines()) == len(run) + 1


def test_a_file_of_version_1_opens_whole():
    header, *lines = map(json.loads, VERSION_1.read_text("utf-8").splitlines())
    run = read_trace(VERSION_1)
    again = list(map(json.loads, trace_lines(run)))
    assert [scene.pop("flex") for scene in again[0]["scenes"]] == [[]] * len(header["scenes"])
    assert again[0] == header
    for index, (old, new) in enumerate(zip(lines, again[1:], strict=True)):
        assert old["data"].items() <= new["data"].items()
        assert (old["kind"], old["depth"], old["scene"]) == (
            new["kind"],
            new["depth"],
            new["scene"],
        )
        assert index + 1 == new["step"]
    replay = Replay(run)
    assert all(step_lines(replay, index, 80) for index in first_of_each_kind(run).values())


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le"])
def test_a_file_as_windows_saves_it(encoding):
    text = "\r\n".join(line.strip() for line in trace_lines(tour())) + "\r\n\r\n"
    assert same(load_trace(io.BytesIO(text.encode(encoding)), "t"), tour())


def test_a_file_that_is_cut_off_anywhere_names_the_line():
    content = "".join(trace_lines(orthotrace.trace(example("theta")))).encode()
    ends = [i + 1 for i, byte in enumerate(content[:-1]) if byte == ord("\n")]
    for size in [*ends, *range(0, len(content) - 1, 97)]:
        with pytest.raises(FormatError) as error:
            load_trace(io.BytesIO(content[:size]), "t")
        line = content[: size + 1].count(b"\n") + 1
        assert str(error.value).startswith(f"t, line {line}: ")
        assert size == 0 or "cut off" in str(error.value)


@pytest.mark.parametrize(
    ("line", "change", "message"),
    [
        (1, {"format": "other/1"}, "not a trace"),
        (1, {"format": "orthotrace.trace/2"}, "not orthotrace.trace/2"),
        (
            1,
            {"graph": {"vertices": [], "edges": [{"source": 1, "target": 2, "bends": []}]}},
            "ends",
        ),
        (1, {"scenes": [{"name": "R", "title": "", "faces": [[1, 2, 3]], "outer": 0}]}, "cubic"),
        (3, {"step": 7}, "expected step 2"),
        (3, {"depth": 2}, "depth from 0 to 1"),
        (3, {"kind": "unheard-of"}, "unheard-of"),
        (3, {"result": "th:main"}, "step:embedding"),
        (3, {"scene": "R99"}, "scenes"),
        (3, {"data": {"vertices": "many"}}, "a whole number at data.vertices"),
    ],
)
def test_a_foreign_line_is_named(line, change, message):
    lines = list(trace_lines(tour()))
    lines[line - 1] = json.dumps(json.loads(lines[line - 1]) | change)
    with pytest.raises(FormatError, match=f"t, line {line}: .*{message}"):
        parse_trace(lines, "t")


@pytest.mark.parametrize(
    "text", ["a b", "[]", '{"a":' * 100_000, '{"a": ' + "9" * 9999 + "}"], ids=len
)
def test_other_text_is_no_trace(text):
    with pytest.raises(FormatError, match="line 1"):
        parse_trace([text], "t")


def test_two_traces_in_one_file_are_refused():
    with pytest.raises(FormatError, match=f"line {len(tour()) + 2}: expected the end"):
        parse_trace([*trace_lines(tour())] * 2, "t")


def test_damage_gives_a_format_error_or_a_step_that_can_be_shown():
    random, outcomes = Random(1), set()
    header, *steps = trace_lines(tour())
    for index in [*first_of_each_kind(tour()).values()] * 6:
        lines = [
            json.loads(header) | {"steps": 1},
            json.loads(steps[index]) | {"step": 1, "depth": 0},
        ]
        holder = lines[0] if random.random() < 0.2 else lines[1]["data"]
        while True:
            key = random.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
            if not (isinstance(holder[key], dict | list) and holder[key] and random.random() < 0.8):
                break
            holder = holder[key]
        holder[key] = random.choice([0, -1, 10**12, None, "", "a", [], [[]]])
        try:
            step_lines(Replay(parse_trace(map(json.dumps, lines), "t")), 0, 80)
            outcomes.add("shown")
        except FormatError:
            outcomes.add("refused")
    assert outcomes == {"shown", "refused"}


def test_a_file_grows_linearly_with_deeply_nested_cycles():
    def size(depth):
        graph = deep_triangles(2 * depth, Random(1))
        return sum(map(len, trace_lines(orthotrace.trace(graph, compact=False))))

    assert size(200) < 11 * size(20)


@pytest.mark.parametrize("labels", [["th:main", "de:flex-f"], ["le:amortized", "le:b(e)"]])
def test_filtering_later_equals_filtering_while_recording(labels):
    assert tour().only(labels).steps == orthotrace.trace(example("tour"), only=labels).steps
