"""From a label and a graph to a value and a run."""

import importlib
import re
from collections.abc import Collection, Hashable, Iterable
from dataclasses import replace

from orthotrace.api import draw
from orthotrace.errors import ConditionError
from orthotrace.examples import example
from orthotrace.facts.counter.setting import Flex, with_choices
from orthotrace.lessons.counter_results import LESSONS, Lesson
from orthotrace.lessons.index import find_result
from orthotrace.lessons.main_path import NEEDS, run_main_path
from orthotrace.lessons.skeletons import cubic_parts
from orthotrace.preliminaries.graph import NxGraph
from orthotrace.tracing import Result, Trace
from orthotrace.tracing.run import Run


def run_result(
    label: str,
    graph: "NxGraph | None" = None,
    *,
    flex: Flex | None = None,
    outer: Iterable[Hashable] | None = None,
) -> tuple[object, Run]:
    """Run one result, and return its value with its steps and those that they rest on.

    The results of Section 5 take a triconnected cubic graph. Of any other graph they take the
    skeleton of an R-node, and say so in `run.drawing.notices`.

    Args:
        label: The result's label, or its module's name.
        graph: By default, the result's own example.
        flex: For Section 5, flexibilities to go over the edge attribute `flex`.
        outer: For Section 5, the outer face's vertices, in place of the graph attribute `outer`.

    Raises:
        ConditionError: The graph does not meet a condition of the result.
    """
    result = find_result(label)
    graph = example(result.example) if graph is None else graph
    if takes_flexibilities(result):
        value, run = _run_on_cubic(result, with_choices(graph, flex, outer))
    elif flex or outer is not None:
        raise ConditionError(f"{result.label} takes no flexibilities and no outer face")
    elif _is_fact(result):
        trace = Trace()
        value = _lesson(result)(graph, trace)
        run = Run(draw(graph), tuple(trace.steps), trace.scenes)
    else:
        value, run = run_main_path(result.label, graph)
    if not any(event.result is result for event in run):
        if need := NEEDS.get(result.label):
            raise ConditionError(f"this result needs {need}, and the graph does not have that")
        raise ConditionError(f"this graph is too small to need the step '{result.title}'")
    if not _is_fact(result):
        run = run.only(_related(result, run))
    shown = {step.scene for step in run.steps}
    scenes = {name: scene for name, scene in run.scenes.items() if name in shown}
    return value, replace(run, scenes=scenes, title=f"{result.title} ({result.label})")


def takes_flexibilities(result: Result) -> bool:
    """Return whether a result is about a triconnected cubic graph with flexible edges."""
    return result.section == 5 or result.label in LESSONS


def with_erratum(run: Run, name: str | None, only: Collection[str] = ()) -> Run:
    """Return an example's trace, followed by the steps of its erratum if it is named after one."""
    match = re.fullmatch(r"(erratum-\d)[a-z]?", name or "")
    if not match or (only and f"step:{match[1]}" not in only):
        return run
    _, more = run_result(f"step:{match[1]}", example(match[0]))
    steps = (replace(step, number=len(run) + step.number) for step in more.steps)
    return replace(run, steps=(*run.steps, *steps), scenes=run.scenes | more.scenes)


def _is_fact(result: Result) -> bool:
    return result.module.startswith("orthotrace.facts.")


def _lesson(result: Result) -> Lesson:
    lesson: Lesson = LESSONS.get(result.label) or importlib.import_module(result.module).run
    return lesson


def _run_on_cubic(result: Result, graph: NxGraph) -> tuple[object, Run]:
    refusals = []
    for part, notices in cubic_parts(graph):
        trace = Trace()
        try:
            value = _lesson(result)(part, trace)
        except ConditionError as error:
            refusals.append(f"in the skeleton of its largest R-node, {error}" if notices else error)
            continue
        drawing = draw(graph)
        # The Bend-Counter's own scene is called G.
        steps = tuple(replace(step, scene=step.scene or "G") for step in trace.steps)
        return value, Run(replace(drawing, notices=drawing.notices + notices), steps, trace.scenes)
    raise ConditionError(str(refusals[0]))


def _related(result: Result, run: Run) -> set[str]:
    """Return a result's label, those that it uses, and those of the steps inside its own."""
    labels, inside = {result.label, *result.uses}, None
    for step in run.steps:
        if inside is not None and step.depth > inside:
            labels.add(step.event.result.label)
        else:
            inside = step.depth if step.event.result is result else None
    return labels
