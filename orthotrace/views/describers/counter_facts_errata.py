"""The errata: the printed number beside the true one and the repaired one."""

from dataclasses import astuple

from orthotrace.facts.errata.comparison import FaceCompared, Numbers
from orthotrace.facts.errata.inner_shapes import LabelCompared, OptimumCompared
from orthotrace.tracing import edge_text
from orthotrace.views.description import Description, Mark, Style, Table, describe
from orthotrace.views.phrases import edges, table, terms


def _three(title: str, numbers: Numbers) -> Table:
    return terms(
        title,
        ("as printed", numbers.printed),
        ("true, by flow", numbers.true),
        ("repaired", numbers.repaired),
    )


@describe.register
def _(event: LabelCompared) -> Description:
    panel = _three(f"b({edge_text(event.edge)})", event.numbers)
    return Description((edges([event.edge], "the root edge"),), (panel,))


@describe.register
def _(event: OptimumCompared) -> Description:
    marks = (edges(event.wrong, "printed label too high"),) if event.wrong else ()
    return Description(marks, (_three("The least label", event.numbers),))


@describe.register
def _(event: FaceCompared) -> Description:
    names = ("|D|", "|D_f|", "flex(f)")
    rows = list(zip(names, astuple(event.printed), astuple(event.repaired), strict=True))
    differing = [k for k, (_, printed, repaired) in enumerate(rows) if printed != repaired]
    formula = table("Terms of the cost", ("", "printed", "repaired"), rows, differing)
    marks = (Mark(event.face, Style.FOCUS, "outer face"),)
    return Description(marks, (_three("Cost", event.numbers), formula))
