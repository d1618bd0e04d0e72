"""`orthotrace examples`: list the named example graphs."""

import json

import click

from orthotrace.cli.common import guarded, output_option, write_output
from orthotrace.examples import EXAMPLES, Example
from orthotrace.facts.counter.setting import flexibilities


def _record(entry: Example) -> dict[str, object]:
    graph = entry.build()
    record = {
        "name": entry.name,
        "about": entry.about,
        "vertices": len(graph),
        "edges": graph.number_of_edges(),
    }
    if flex := flexibilities(graph):
        record["flex"] = [[u, v, value] for (u, v), value in flex.items()]
    if "outer" in graph.graph:
        record["outer"] = list(graph.graph["outer"])
    return record


@click.command("examples")
@click.option(
    "--format",
    "format_name",
    type=click.Choice(["text", "json"], case_sensitive=False),
    default="text",
    help="What to write. The default is text.",
)
@output_option
@guarded
def command(format_name: str, output: str | None) -> None:
    """List the named example graphs.

    Every command that takes a FILE also takes --example NAME.
    """
    records = [_record(entry) for entry in EXAMPLES.values()]
    if format_name == "json":
        write_output((json.dumps(records, ensure_ascii=False, indent=1) + "\n").encode(), output)
        return
    width = max(map(len, EXAMPLES))
    rows = [
        ("Name", "Vertices", "About"),
        *((r["name"], r["vertices"], r["about"]) for r in records),
    ]
    write_output("".join(f"{a:<{width}}  {b:>8}  {c}\n" for a, b, c in rows), output)
