"""A result's page, made from the catalogue and the result's module."""

import json
import re
import shlex
import sys
import textwrap
from pathlib import Path

from orthotrace.book.literate import PACKAGE, literate
from orthotrace.book.parts import Part, address, cite, linked, literal
from orthotrace.book.traces import Stepper, lemma_run
from orthotrace.examples import EXAMPLES
from orthotrace.lessons import results
from orthotrace.lessons.glossary import terms_in
from orthotrace.tracing import Result
from orthotrace.tracing.catalogue import catalogue

SECTIONS = {
    "1": ("The main theorem", "Theorem 1.1"),
    "2": ("Preliminaries", "Theorem 2.1"),
    "3": ("The plan of the proof", "Lemma 3.1"),
    "4.1": ("One bend on an edge", "Lemma 4.1"),
    "4.2": ("The shapes", "Lemma 4.6"),
    "5.1": ("The cost of one embedding", "Lemma 5.1"),
    "5.2.1": ("The 3-extrovert tree", "Lemma 5.2"),
    "5.2.2": ("3-introvert cycles", "Property 5.1"),
    "5.2.3": ("The Bend-Counter", "Lemma 5.15"),
    "6.1": ("Costs of shapes", "Lemma 6.1"),
    "6.2": ("Re-rooting", "Lemma 6.6"),
}
"""The parts of the paper that state results, each with our title and with its first result."""
TRUST = {
    "proved": "Proved here, from the results that it names.",
    "sketched": "Sketched here. The argument below leaves steps out.",
    "cited": "Cited. The proof is in the [literature](../book/paper.md#bibliography).",
    "tested": "Tested only. No proof is given here.",
}
IDEA = "{{ idea }}"
"""Where the module's docstring goes, in the Markdown file beside it. By default it comes first."""


def reading_order() -> dict[str, list[Result]]:
    """Return the paper's results under the heading of each of its parts, and then the steps."""
    starts = {first: f"{part} {title}" for part, (title, first) in SECTIONS.items()}
    groups: dict[str, list[Result]] = {}
    heading = ""
    for entry in results(steps=True):
        heading = starts.get(entry.number, heading if entry.number else "Other steps, and errata")
        groups.setdefault(heading, []).append(entry)
    return groups


def result_list() -> str:
    """Return the results with their statements, section by section."""
    parts = []
    for heading, members in reading_order().items():
        parts.append(f"## {heading}")
        parts += [f"{cite(r)} `{r.label}`\n:   {literal(r.statement)}" for r in members]
    return "\n\n".join(parts)


def lesson(label: str) -> Stepper:
    """Return the stepper for the run of one result, open at its own first step."""
    run = lemma_run(label)
    return Stepper(run, start=next(i for i, e in enumerate(run) if e.result.label == label))


def page(entry: Result) -> str:
    """Return a result's page. Its figures are in the Markdown file beside its module."""
    beside = Path(sys.modules[entry.module].__file__ or "").with_suffix(".md")
    label, more = json.dumps(entry.label), beside.read_text("utf-8") if beside.exists() else ""
    argument = linked(more if IDEA in more else f"{IDEA}\n\n{more}", but=entry)
    argument = argument.replace(IDEA, "{{ prose(THIS) }}").replace("(THIS", f"({label}")
    head = f"---\nhide: [toc]\n---\n# {literal(entry.heading)}"
    return (
        f"{head}\n\n{{{{ statement({label}) }}}}\n\n{argument}\n\n{{{{ run_and_code({label}) }}}}\n"
    )


def statement(label: str) -> list[Part]:
    """Return what a page says before its argument."""
    entry = catalogue()[label]
    part = next(heading for heading, members in reading_order().items() if entry in members)
    place = (
        f"In Section {part.split()[0]}" if entry.number else f"Goes with Section {entry.section}"
    )
    facts = {
        "Trust": _trust(entry),
        "Its terms are from": _chapters(entry),
        "Running time": _running_time(entry, *prose_of(entry)),
        "Uses": ", ".join(cite(catalogue()[used]) for used in entry.uses),
        "Used by": ", ".join(cite(r) for r in catalogue().values() if label in r.uses),
    }
    claims = entry.number and not entry.number.startswith("Definition")
    return [
        f"{place} of the paper, with the label `{label}`",
        f'!!! abstract "Statement"\n    {linked(literal(entry.statement), entry)}',
        "  \n".join(f"**{name}:** {words}" for name, words in facts.items() if words),
        "## Why it is true" if claims else "## How it works",
    ]


def prose(label: str) -> list[str]:
    """Return the argument in a result's docstring."""
    return [words for words in prose_of(catalogue()[label])[0] if not words.startswith("```")]


def run_and_code(label: str) -> list[Part | Stepper]:
    """Return what a page shows after its argument."""
    shown, stepper = EXAMPLES[catalogue()[label].example], lesson(label)
    return [
        "## A run",
        f"The graph is the example `{shown.name}`. {literal(shown.about)}.",
        *map(literal, stepper.run.drawing.notices),
        stepper,
        "This command repeats the run. Add a file's name to use a graph of your own.",
        f"```sh\n{shlex.join(['orthotrace', 'lemma', label])}\n```",
        "## The code",
        *(words for words in prose_of(catalogue()[label])[0] if words.startswith("```")),
        literate(catalogue()[label]),
    ]


def _trust(entry: Result) -> str:
    """Return how far a result is shown, and which of all that it rests on are not proved here."""
    labels = list(entry.uses)
    for label in labels:
        labels += (used for used in catalogue()[label].uses if used not in labels)
    below = [result for result in catalogue().values() if result.label in labels]
    gaps = {trust: [r for r in below if r.trust == trust] for trust in TRUST if trust != "proved"}
    gaps["sketched in their running time"] = [r for r in below if r.time_sketched]
    own = TRUST[entry.trust]
    if entry.trust == "proved" and (gaps["sketched"] or gaps["tested"]):
        own = "Derived here from results that this site does not prove in full."
    sentences = [own, *["Its running time is only sketched."] * entry.time_sketched]
    for trust, some in gaps.items():
        links = ", ".join(f"[{r.number or literal(r.title)}]({address(r)})" for r in some)
        sentences += [f"It rests on results that are only {trust}: {links}."] * bool(some)
    return " ".join(sentences)


def _chapters(entry: Result) -> str:
    """Return links to the chapters that bring in the terms of a statement."""
    terms = terms_in(f"{entry.statement} {entry.title}")
    chapters = dict.fromkeys(term.chapter for term in terms) or {"angles": None}
    return ", ".join(f"[{_title(name)}](../book/{name}.md)" for name in chapters)


def _title(chapter: str) -> str:
    return (
        (PACKAGE.parent / f"docs/book/{chapter}.md")
        .read_text("utf-8")
        .partition("\n")[0]
        .lstrip("# ")
    )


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
        paragraphs.append(linked(words, but=entry))
        time = " ".join(timed[0].split()) if timed else time
    return paragraphs, time


def _running_time(entry: Result, prose: list[str], time: str) -> str:
    """Return what follows `Time:` in the docstring, or else its last sentence with a bound."""
    if entry.checks:
        own = f" Its time is {time}" if time else ""
        return f"none in the algorithm. The code below checks the claim on a small graph.{own}"
    sentences = (s for words in prose for s in re.split(r"(?<=\.)\s", words) if "O(" in s)
    return time or " ".join(["", *sentences][-1].split())
