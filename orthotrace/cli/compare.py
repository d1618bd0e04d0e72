"""`orthotrace compare`: what the freedom to choose the embedding is worth."""

import json
import shutil
from dataclasses import replace
from itertools import zip_longest

import click
from rich.cells import cell_len

from orthotrace.api import draw
from orthotrace.atomic import as_bytes
from orthotrace.baseline.fixed_embedding import classic_representation
from orthotrace.cli.input import GraphInput, edge_named, graph_input, outer_option
from orthotrace.cli.output import ascii_option, open_output, output_option
from orthotrace.cli.progress import ProgressBar
from orthotrace.cli.reporting import guarded, notice
from orthotrace.drawing import Drawing
from orthotrace.graphs.darts import NONE, edge_of
from orthotrace.layout.tightening import tighten
from orthotrace.names import counted
from orthotrace.views.text import drawing_text

FORMAT = "orthotrace.comparison/1"
TITLES = ("Optimum", "Fixed embedding")
GAP = 6
SLOW = 5000
"""From this many vertices on, the user is told that the flow will take a while."""

_EXAMPLES = """\b
Examples:
  orthotrace compare --example tutte
  orthotrace compare --example tour --outer a,b
  orthotrace compare graph.gml --format json
"""


@click.command(epilog=_EXAMPLES)
@click.option(
    "-f",
    "--format",
    "output_format",
    type=click.Choice(["text", "json"], case_sensitive=False),
    help="What to write. By default it is text, or JSON if -o ends in .json.",
)
@output_option
@outer_option
@ascii_option
@graph_input
@guarded
def command(
    source: GraphInput,
    output_format: str | None,
    output: str | None,
    outer: str | None,
    ascii_only: bool,
) -> None:
    """Put the optimum beside the best drawing of one embedding.

    The second is Tamassia's minimum-cost flow on the embedding that networkx finds, with its
    largest face outside. Both get the same compaction. Without a graph, it takes the
    example tutte.
    """
    source = source if source.given else replace(source, example="tutte")
    as_json = output_format == "json" if output_format else str(output).lower().endswith(".json")
    with open_output(output, source.path) as opened:
        graph = source.load()
        edge = None if outer is None else edge_named(graph, outer, "--outer")
        if len(graph) >= SLOW:
            notice(f"The flow is not linear, and {len(graph):,} vertices may take minutes.")
        with ProgressBar(f"Drawing {len(graph):,} vertices twice"):
            optimum, shape = draw(graph, outer=edge), classic_representation(graph, edge)
            fixed = tighten(shape, outside=edge_of(shape.graph.dart(edge)) if edge else NONE)
        for sentence in optimum.notices:
            notice(sentence)
        if as_json:
            both = {"optimum": _record(optimum), "fixed_embedding": _record(fixed)}
            opened.write(as_bytes(json.dumps({"format": FORMAT, **both}) + "\n"))
        else:
            ascii_only |= not opened.can_encode("┌─●")
            columns = shutil.get_terminal_size().columns
            opened.write(comparison_text(optimum, fixed, columns, ascii_only))


def _figures(drawing: Drawing) -> dict[str, int]:
    return {
        "bends": drawing.bends,
        "most_on_one_edge": max(map(len, drawing.edges.values()), default=0),
        "width": drawing.width,
        "height": drawing.height,
    }


def _record(drawing: Drawing) -> dict[str, object]:
    return {**_figures(drawing), "drawing": drawing.to_dict()}


def comparison_text(optimum: Drawing, fixed: Drawing, columns: int, ascii_only: bool) -> str:
    """Return both pictures, side by side if they fit, and a table of their figures."""
    left, right = (
        [title, "", *drawing_text(drawing, ascii_only).split("\n")[:-2]]  # without its totals
        for title, drawing in zip(TITLES, (optimum, fixed), strict=True)
    )
    indent = max(map(cell_len, left)) + GAP
    if indent + max(map(cell_len, right)) <= columns:
        pairs = zip_longest(left, right, fillvalue="")
        lines = [(a + " " * (indent - cell_len(a)) + b).rstrip() for a, b in pairs]
    else:
        lines = [*left, "", *right]
    lines += ["", f"{'':16}  {TITLES[0]}  {TITLES[1]}"]
    theirs = _figures(fixed)
    for key, ours in _figures(optimum).items():
        name = key.replace("_", " ").capitalize()
        lines.append(f"{name:16}  {ours:{len(TITLES[0])}}  {theirs[key]:{len(TITLES[1])}}")
    saved = fixed.bends - optimum.bends
    if saved < 0:
        verdict = "The flow saves bends by putting two on one edge, which the optimum may not."
    elif saved:
        verdict = f"Choosing the embedding saves {counted(saved, 'bend')}."
    else:
        verdict = "This embedding happens to be as good as any."
    return "\n".join([*lines, "", verdict, ""])
