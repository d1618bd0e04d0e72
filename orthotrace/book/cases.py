"""Macros for the pages of worked cases: the gallery of flex(f), and the errata."""

import shlex
from collections.abc import Hashable, Mapping
from typing import cast

from orthotrace.baseline.exhaustive import solutions
from orthotrace.bend_counter.definitions.flexibility import CASES, FlexibilityDecided
from orthotrace.bend_counter.errata.comparison import FaceCompared, Numbers
from orthotrace.bend_counter.setting import flexibilities
from orthotrace.bend_counter.structure.face_cost import FacePriced
from orthotrace.book.figures import Embedded, figure, highlight, outside, picture_html, row
from orthotrace.book.parts import Html, Part, cite, literal, table
from orthotrace.book.results import prose
from orthotrace.book.traces import lemma_run, step
from orthotrace.examples import EXAMPLES, example
from orthotrace.graphs import index_graph
from orthotrace.lessons import run_result
from orthotrace.lessons.skeletons import cubic_parts
from orthotrace.names import counted
from orthotrace.tracing import cost_text
from orthotrace.tracing.catalogue import catalogue
from orthotrace.tracing.description import Style
from orthotrace.tracing.picture import Picture

Vertices = tuple[Hashable, ...]


def flexibility_table(gallery: str = "") -> str:
    """Return the definition of flex(f), with a link to each case on the gallery's page."""
    rows = (
        (
            f"[{literal(case)}]({gallery}#{_anchor(case)})",
            "; ".join(decisions),
            value.replace(" ", "&nbsp;"),
        )
        for case, (decisions, value) in CASES.items()
    )
    return table(("Case", "When", "flex(f)"), rows)


def flexibility_figures() -> Html:
    """Return a small drawing for each case, at the cost that the case gives."""
    runs = {case: lemma_run("le:min-bend-constant-time", f"flex-{case}") for case in CASES}
    values = {
        case: next(e.value for e in run if isinstance(e, FlexibilityDecided))
        for case, run in runs.items()
    }
    return row(
        *(
            step(run, "the cost is", f"Case {case}: flex(f) = {values[case]}")
            for case, run in runs.items()
        )
    )


def flexibility_gallery() -> list[Part]:
    """Return each case of flex(f) with its example, as the Bend-Counter judges it."""
    parts: list[Part] = []
    for case, (decisions, value) in CASES.items():
        name = f"flex-{case}"
        _, run = run_result("le:min-bend-constant-time", example(name))
        [decided] = [event for event in run if isinstance(event, FlexibilityDecided)]
        [priced] = [event for event in run if isinstance(event, FacePriced)]
        if decided.case != case:
            raise ValueError(f"the example {name} falls under case {decided.case}")
        facts = decided.facts
        terms = [f"m = {facts.m}", f"s = {facts.total}"]
        terms += [f"x0 = {facts.x0}", f"x1 = {facts.x1}"][: facts.m if facts.m <= 2 else 0]
        parts += [
            f"## Case {literal(case)} {{ #{_anchor(case)} }}",
            literal(f"If {'; '.join(decisions)}: flex(f) = {value}."),
            _face_figures(name, example(name).graph["outer"], priced.cost),
            literal(f"Here {', '.join(terms)}, so flex(f) = {decided.value}. {priced.says()}"),
            _command("de:flex-f", name),
        ]
    return parts


def erratum(number: int) -> list[Part]:
    """Return an erratum's prose, and each of its counterexamples with its three numbers."""
    result = catalogue()[f"step:erratum-{number}"]
    parts: list[Part] = [
        f"## {literal(result.title)} {{ #erratum-{number} }}",
        "**It concerns:** "
        f"{', '.join(cite(catalogue()[label]) for label in result.concerns + result.uses)}",
        *prose(result.label),
        f"[Its own page](../results/{result.slug}.md) has a trace and the source.",
    ]
    for name in (name for name, entry in EXAMPLES.items() if entry.erratum == result.label):
        value, run = run_result(result.label, example(name))
        found = cast(Mapping[Vertices, Numbers], value)
        terms = [_terms(event) for event in run if isinstance(event, FaceCompared)]
        picture, rows = _costs(name, found) if terms else _labels(name, found)
        cells = (
            (what, *map(cost_text, (n.printed, n.true, n.repaired))) for what, n in rows.items()
        )
        parts += [
            f"### {literal(EXAMPLES[name].about)}",
            picture,
            table(("", "As printed", "True", "Repaired"), cells),
            *terms[:1],
            _command(result.label, name),
        ]
    return parts


def _labels(name: str, found: Mapping[Vertices, Numbers]) -> tuple[Html, dict[str, Numbers]]:
    """Draw the first edge with a wrong label outside. Give its numbers and the least label's."""
    edge = next(edge for edge, numbers in found.items() if numbers.printed != numbers.true)
    graph = index_graph(example(name))
    best = min(
        (
            Embedded(plane, outer, solution)
            for plane, outer, solution in solutions(graph, most=1)
            if any({*graph.ends(dart)} == {*edge} for dart in plane.boundary[outer])
        ),
        key=lambda each: each.solution.cost,
    )
    drawing, shown = best.drawing, _path(edge)
    mark = highlight(drawing, Style.FOCUS, f"{shown}, on the outer face", [edge])
    picture = figure(picture_html(Picture(drawing, highlights=(mark,))), _bends(drawing.bends))
    columns = zip(*((n.printed, n.true, n.repaired) for n in found.values()), strict=True)
    return picture, {f"b({shown})": found[edge], "The least label": Numbers(*map(min, columns))}


def _costs(name: str, found: Mapping[Vertices, Numbers]) -> tuple[Html, dict[str, Numbers]]:
    face, numbers = next(iter(found.items()))
    return _face_figures(name, face, numbers.true), {f"Cost with {_path(face)} outside": numbers}


def _terms(event: FaceCompared) -> str:
    printed, repaired = (
        f"|D| = {terms.demanding}, |D_f| = {terms.touching} and flex(f) = {terms.flexibility}"
        for terms in (event.printed, event.repaired)
    )
    return literal(f"As printed, {printed}. Repaired, {repaired}.")


def _face_figures(name: str, face: Vertices, cost: float) -> Html:
    """Return an example and its skeleton, as flow draws them with a face outside."""
    skeleton, _ = next(cubic_parts(example(name)))
    flex = flexibilities(skeleton)
    whole = outside(name, face).drawing
    if whole.bends != cost:
        raise ValueError(f"{name} has {whole.bends} bends with {face} outside, and not {cost}")
    figures = [figure(picture_html(Picture(whole)), f"The graph: {_bends(whole.bends)}")]
    if flex:
        drawing = outside(skeleton, face, flex).drawing
        marks = tuple(
            highlight(drawing, Style.ORANGE, f"flex({_path(edge)}) = {free}", [edge])
            for edge, free in flex.items()
        )
        caption = f"Its skeleton: {counted(drawing.bends, 'bend')}, cost {whole.bends}."
        figures.append(figure(picture_html(Picture(drawing, highlights=marks)), caption))
    return row(*figures)


def _bends(number: int) -> str:
    return f"{counted(number, 'bend')}."


def _path(vertices: Vertices) -> str:
    return "–".join(map(str, vertices))


def _anchor(case: str) -> str:
    return "case-" + case.replace(".", "-").replace("*", "-star")


def _command(label: str, name: str) -> str:
    return f"```sh\n{shlex.join(['orthotrace', 'lemma', label, '--example', name])}\n```"
