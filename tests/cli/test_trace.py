import json
import os
import re
import select
import subprocess
import sys

import pytest
from click.testing import CliRunner

from orthotrace.cli import main

TRIANGLE = "a b\nb c\nc a\n"


@pytest.fixture(autouse=True)
def _in_a_folder_with_a_graph(tmp_path, monkeypatch):
    (tmp_path / "g.txt").write_text(TRIANGLE)
    monkeypatch.chdir(tmp_path)


def trace(arguments, stdin=None, **settings):
    runner = CliRunner(**settings)
    return runner.invoke(main, f"trace {arguments}", stdin, catch_exceptions=False)


def test_a_pipe_gets_every_sentence_as_plain_text():
    header, *steps = map(json.loads, trace("g.txt --format jsonl").stdout.splitlines())
    result = trace("g.txt")
    assert (result.exit_code, result.stderr, header["format"]) == (0, "", "orthotrace.trace/1")
    assert all(f"{step['says']}  [{step['result']}]\n" in result.stdout for step in steps)
    assert "\x1b" not in result.stdout


def test_each_level_of_detail_adds_to_the_last():
    brief, usual, full = (
        trace(f"g.txt --detail {d}").stdout for d in ("sentences", "panels", "pictures")
    )
    assert usual == trace("g.txt").stdout
    assert ["The phases" in text for text in (brief, usual, full)] == [False, True, True]
    assert ["SPQR-tree of B1\n" in text for text in (brief, usual, full)] == [False, False, True]


def test_ascii_on_request_or_where_nothing_else_arrives():
    asked = trace("--example theta --detail pictures --ascii").stdout
    assert asked.isascii()
    assert trace("--example theta --detail pictures", charset="cp1252").stdout == asked


def test_a_saved_trace_replays_without_its_graph(tmp_path):
    live = trace("g.txt --detail pictures").stdout
    filtered = trace("g.txt --only le:b(e) --only th:main --format jsonl").stdout
    trace("g.txt -o run.JSONL")
    os.remove("g.txt")
    assert trace("run.JSONL --detail pictures").stdout == live
    assert trace("- --detail pictures", (tmp_path / "run.JSONL").read_bytes()).stdout == live
    assert trace("run.JSONL --only le:b(e),th:main --format jsonl").stdout == filtered


def test_a_graph_may_come_from_standard_input_or_as_json_lines():
    CliRunner().invoke(main, "draw g.txt --format json -o drawn.jsonl")
    assert "The drawing has 1 bend" in trace("-", TRIANGLE).stdout
    assert "The drawing has 1 bend" in trace("drawn.jsonl").stdout


@pytest.mark.parametrize(
    ("flags", "start"),
    [
        ("--step 2 -o out.svg", b"<svg"),
        ("--step 2 -o out.tex", b"% Run pdflatex"),
        ("--step 2 -o out.png", b"\x89PNG"),
        ("--step 2 -o out.txt", b"Step 2 of"),
        ("--format jsonl -o out.log", b'{"format"'),
        ("-o out.html", b"<!"),
    ],
)
def test_the_extension_chooses_the_format(tmp_path, flags, start):
    if "png" in flags:
        pytest.importorskip("resvg_py")
    assert trace(f"g.txt {flags}").exit_code == 0
    assert (tmp_path / flags.split()[-1]).read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("", 2, "Give a FILE"),
        ("g.txt --only le:amortised", 2, "le:amortized"),
        ("g.txt --format svg", 2, "--step N"),
        ("g.txt --format jsonl --step 1", 2, "leave out --step"),
        ("g.txt -o out.doc", 2, "does not tell the format"),
        ("g.txt --step 999", 1, "there is no step 999"),
        ("g.txt -o g.txt", 1, "is the input"),
        ("missing.txt", 1, "missing.txt"),
        ("foreign.jsonl", 1, "foreign.jsonl, line 1: this is not a trace"),
        ("g.txt --only de:flex-f", 0, "no step of the chosen results"),
    ],
)
def test_what_cannot_be_done_is_said(tmp_path, arguments, status, message):
    (tmp_path / "foreign.jsonl").write_text('{"level": "info"}\n')
    result = trace(arguments)
    assert result.exit_code == status
    assert message in result.stderr
    assert (tmp_path / "g.txt").read_text() == TRIANGLE


def test_textual_is_not_imported_for_a_pipe():
    command = [sys.executable, "-X", "importtime", "-m", "orthotrace", "trace", "g.txt"]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "orthotrace.views.terminal" in imports
    assert "textual" not in imports


def test_a_terminal_gets_the_stepper_and_no_color_is_honoured():
    master, slave = pytest.importorskip("pty").openpty()
    environment = os.environ | {"TERM": "xterm-256color", "NO_COLOR": "1"}
    command = [sys.executable, "-m", "orthotrace", "trace", "--example", "tour", "--step", "18"]
    seen = b""
    with subprocess.Popen(command, stdin=slave, stdout=slave, stderr=slave, env=environment) as run:
        try:
            for key, expected in (
                (b"", b"Details"),
                (b"?", b"step over"),
                (b"\x03", b"\x1b[?1049l"),
            ):
                os.write(master, key)
                while expected not in seen:
                    assert select.select([master], [], [], 60)[0], seen[-500:]
                    seen += os.read(master, 1 << 16)
            assert run.wait(60) == 0
        finally:
            run.kill()
            os.close(master)
            os.close(slave)
    codes = {
        int(code) for codes in re.findall(rb"\x1b\[([\d;]+)m", seen) for code in codes.split(b";")
    }
    assert 1 in codes
    assert not codes & {*range(30, 39), *range(40, 49), *range(90, 108)}
