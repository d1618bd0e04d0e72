"""A result's page, made from the catalogue and the result's module."""

import ast
import json
import re
import shlex
import sys
import textwrap
from pathlib import Path

from orthotrace.book.parts import Part, cite, literal
from orthotrace.book.traces import Stepper
from orthotrace.examples import EXAMPLES
from orthotrace.lessons import results, run_result
from orthotrace.tracing import Result
from orthotrace.tracing.catalogue import catalogue
from orthotrace.views.source import PACKAGE

SECTIONS = {
    1: "The main theorem",
    2: "Preliminaries",
    3: "The plan of the proof",
    4: "Representative shapes",
    5: "The Bend-Counter",
    6: "Labelling",
    7: "Construction",
}
_ERRATUM_LINK = r"[\g<0>](../book/errata.md#erratum-\1)"


def reading_order() -> dict[int, list[Result]]:
    """Return each section's results in the paper's order, and then its steps."""
    return {k: [r for r in results(steps=True) if r.section == k] for k in SECTIONS}


def result_list() -> str:
    """Return the results with their statements, section by section."""
    parts = []
    for section, members in reading_order().items():
        parts.append(f"## {section}. {SECTIONS[section]}")
        parts += [f"{cite(r)} `{r.label}`\n:   {literal(r.statement)}" for r in members]
    return "\n\n".join(parts)


def lesson(label: str) -> Stepper:
    """Return the stepper for the run of one result, as `orthotrace lemma` makes it."""
    return Stepper(run_result(label)[1])


def result(label: str) -> list[Part | Stepper]:
    """Return a result's whole page."""
    entry = catalogue()[label]
    kind = entry.number.partition(" ")[0]
    place = f"{entry.number}, in Section" if kind else "A step that goes with Section"
    prose, time = prose_of(entry)
    users = [other for other in catalogue().values() if label in other.uses]
    facts = {
        "Running time": _running_time(entry, prose, time),
        "Uses": ", ".join(cite(catalogue()[used]) for used in entry.uses),
        "Used by": ", ".join(map(cite, users)),
    }
    shown, stepper = EXAMPLES[entry.example], lesson(label)
    return [
        f"# {literal(entry.heading)}",
        f"{place} {entry.section} of the paper, `{label}`",
        f'!!! abstract "Statement"\n    {literal(entry.statement)}',
        *(f"**{name}:** {words}" for name, words in facts.items() if words),
        "## Why it is true" if kind and kind != "Definition" else "## How it works",
        *prose,
        "## A run",
        f"The graph is the example `{shown.name}`. {literal(shown.about)}.",
        *map(literal, stepper.run.drawing.notices),
        stepper,
        "This command repeats the run. Add a file's name to use a graph of your own.",
        f"```sh\n{shlex.join(['orthotrace', 'lemma', label])}\n```",
        "## Source",
        _source(entry),
    ]


def prose_of(entry: Result) -> tuple[list[str], str]:
    """Return the module's docstring as Markdown paragraphs, and apart from it the running time."""
    _, _, body = (sys.modules[entry.module].__doc__ or "").partition("\n\n")
    paragraphs, time = [], ""
    for paragraph in body.strip("\n").split("\n\n"):
        if paragraph.lstrip().startswith(">>>"):
            paragraphs.append(f"```pycon\n{textwrap.dedent(paragraph)}\n```")
            continue
        # A star after a letter belongs to a name, such as f* or case 2.b.i*, unless it closes one.
        starred = re.sub(
            r"`[^`]*`|(?<![\w.])\*+[^*]+\*+|(\*)", lambda m: "\\*" if m[1] else m[0], paragraph
        )
        words, *timed = re.split(r"(?:^|\s)Time:\s", starred, maxsplit=1)
        paragraphs.append(re.sub(r"[Ee]rratum\s(\d)", _ERRATUM_LINK, words))
        time = " ".join(timed[0].split()) if timed else time
    return paragraphs, time


def _running_time(entry: Result, prose: list[str], time: str) -> str:
    """Return what follows `Time:` in the docstring, or else its last sentence with a bound."""
    if entry.checks:
        own = f" Its time is {time}" if time else ""
        return f"none in the algorithm. The code below checks the claim on a small graph.{own}"
    sentences = (s for words in prose for s in re.split(r"(?<=\.)\s", words) if "O(" in s)
    return time or " ".join(["", *sentences][-1].split())


def _source(entry: Result) -> str:
    """Return what has mkdocstrings show the module, from below its docstring."""
    path = Path(sys.modules[entry.module].__file__ or "")
    code = path.read_text("utf-8")
    first = ast.parse(code).body[1].lineno
    lines = code.splitlines()[first - 1 :]
    lit = [k for k, line in enumerate(lines, 1) if re.match(r"\s*# .*[=≤≥]", line)]
    extra = {"first": first, "lit": lit, "path": path.relative_to(PACKAGE.parent).as_posix()}
    return f"::: {entry.module}\n    options:\n      extra: {json.dumps(extra)}"
