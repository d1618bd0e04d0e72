"""Trace files: a header line, then one line of JSON for each step."""

import io
import json
import os
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import BinaryIO, NamedTuple

from orthotrace.atomic import atomic_file
from orthotrace.errors import FormatError
from orthotrace.names import counted, printable
from orthotrace.tracing.catalogue import catalogue
from orthotrace.tracing.codec import Json, MismatchError, codec, encode
from orthotrace.tracing.event import KINDS, Event
from orthotrace.tracing.files_header import Header
from orthotrace.tracing.recorder import Step
from orthotrace.tracing.run import Run

FAMILY = "orthotrace.trace/"
FORMAT = FAMILY + "1"

UNFIT = (ArithmeticError, AttributeError, LookupError, StopIteration, TypeError, ValueError)
"""What code raises on an event whose fields have the right types but contradict each other."""


class StepLine(NamedTuple):
    """What a step's line holds besides `data`, the event's fields."""

    step: int
    depth: int
    result: str
    kind: str
    says: str
    scene: str | None = None
    source: str = ""


def trace_lines(run: Run) -> Iterator[str]:
    """Yield the lines of a run's trace file, each with its line end."""
    yield _line(
        {
            "format": FORMAT,
            "title": run.title,
            "steps": len(run),
            "graph": run.drawing.to_dict(),
            "scenes": encode(tuple(run.scenes.values())),
        }
    )
    for step in run.steps:
        event = step.event
        about = (event.result.label, event.kind, event.says(), step.scene, step.source)
        yield _line(StepLine(step.number, step.depth, *about)._asdict() | {"data": encode(event)})


def _line(value: Json) -> str:
    text = json.dumps(value, ensure_ascii=False, allow_nan=False)
    return (text if text.isprintable() else json.dumps(value)) + "\n"


def write_trace(run: Run, path: str | os.PathLike[str]) -> None:
    """Save a run as a trace file, whole or not at all."""
    with atomic_file(path) as stream:
        stream.writelines(line.encode() for line in trace_lines(run))


def read_trace(path: str | os.PathLike[str]) -> Run:
    """Return the run in a trace file. Its drawing's vertices are the ids that the events use.

    Raises:
        FormatError: The file is cut off, damaged or no trace. The message gives the line.
    """
    with open(path, "rb") as stream:
        return load_trace(stream, printable(os.fspath(path)))


def load_trace(stream: BinaryIO, name: str) -> Run:
    """Return the run in a stream of UTF-8 or UTF-16, which messages call by this name."""
    content = stream.read()
    encoding = json.detect_encoding(content)
    # Bytes that are not UTF-8 are kept apart here, to be reported with their line.
    text = content.decode(encoding, "surrogateescape" if "8" in encoding else "replace")
    return parse_trace(io.StringIO(text, newline=None), name)


def looks_like_trace(start: bytes, name: str = "") -> bool:
    """Return whether a file that starts so is meant as a trace, be it whole or not."""
    text = start.decode(json.detect_encoding(start), "replace").lstrip()
    if text.startswith("{") and (f'"{FAMILY}' in text or text.startswith('{"step":')):
        return True
    holds_graph = any(key in text for key in ('"vertices"', '"nodes"'))
    return name.lower().endswith(".jsonl") and not holds_graph


def parse_trace(lines: Iterable[str], name: str) -> Run:
    """Return the run in the lines of a trace file."""
    filled = ((number, line) for number, line in enumerate(lines, 1) if line.strip())
    number, line = next(chain(filled, [(1, "")]))
    steps: list[Step] = []
    try:
        header = _header(line)
        drawing = header.drawing()
        scenes = {scene.name: scene for scene in header.scenes}
        for number, line in filled:  # noqa: B007 (the number is for the message)
            if len(steps) == header.steps:
                raise MismatchError(f"the end of the file after {counted(len(steps), 'step')}")
            steps.append(step := _step(_json(line), steps[-1] if steps else None))
            if step.scene is not None and step.scene not in scenes:
                raise MismatchError("one of the header's scenes at scene")
    except (MismatchError, FormatError) as error:
        raise FormatError(f"{name}, line {number}: {error}") from None
    if len(steps) != header.steps:
        found = f"{len(steps)} of its {counted(header.steps, 'step')}"
        raise FormatError(f"{name}, line {number + 1}: the trace is cut off after {found}")
    return Run(drawing, tuple(steps), scenes, header.title)


def _json(line: str) -> Json:
    try:
        line.encode()
        return json.loads(line)
    except json.JSONDecodeError as error:
        problem = f"the line is cut off or is not JSON (column {error.colno})"
    except UnicodeError:
        problem = "the line is cut off or is not UTF-8"
    except (ValueError, RecursionError):
        problem = "the line holds too long a number or nests too deeply"
    raise FormatError(problem)


def _header(line: str) -> Header:
    value = _json(line) if line.lstrip().startswith("{") else {}
    found = value.get("format")
    if not (isinstance(found, str) and found.startswith(FAMILY)):
        raise FormatError(f'this is not a trace: expected a header with "format": "{FORMAT}"')
    if found != FORMAT:
        raise FormatError(f"this orthotrace reads {FORMAT}, not {printable(found[:40])}")
    header: Header = codec(Header).decode(value)
    return header


def _step(value: Json, before: Step | None) -> Step:
    line: StepLine = codec(StepLine).decode(value)
    number, deepest = (before.number + 1, before.depth + 1) if before else (1, 0)
    if line.step != number:
        raise MismatchError(f"step {number}")
    if not 0 <= line.depth <= deepest:
        raise MismatchError(f"a depth from 0 to {deepest}")
    return Step(number, line.depth, _event(line, value.get("data")), line.scene, line.source)


def _event(line: StepLine, data: Json) -> Event:
    if line.kind not in KINDS:
        catalogue()
    if line.kind not in KINDS:
        kind = printable(line.kind[:60])
        raise FormatError(f'no event is of the kind "{kind}"; a later orthotrace may know it')
    if line.result != KINDS[line.kind].result.label:
        raise MismatchError(f"the result {KINDS[line.kind].result.label}")
    try:
        event: Event = codec(KINDS[line.kind]).decode(data)
        event.says()
    except MismatchError as error:
        error.path.insert(0, "data")
        raise
    except UNFIT:
        raise FormatError(f"the values in data do not make a {line.kind} event") from None
    return event
