"""What every run must allow."""

import io

from orthotrace.tracing.description import has_description
from orthotrace.tracing.files import load_trace, trace_lines
from orthotrace.views.replay import Replay
from orthotrace.views.terminal import step_lines


def assert_replays(run):
    """Save a run and load it again. Describe each step, and draw one of each kind."""
    loaded = load_trace(io.BytesIO("".join(trace_lines(run)).encode()), "run.jsonl")
    assert loaded.events == run.events
    replay = Replay(loaded)
    for index in range(len(loaded)):
        shown = replay.description(index)
        assert shown.marks or shown.panels or not has_description(type(loaded[index]))
    for index in {event.kind: index for index, event in enumerate(loaded)}.values():
        assert step_lines(replay, index, 80)
