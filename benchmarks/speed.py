"""Time, memory, bends and area on every family, beside the peers: `make bench`."""

import json
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import click

from benchmarks import small
from benchmarks.measure import measure
from benchmarks.report import OURS, Results, plot, tables
from orthotrace.examples.families import FAMILIES

DOCS = Path(__file__).parents[1] / "docs"
START, END = "<!-- measured -->", "<!-- end of measured -->"

SIZES = {
    OURS: (100, 1_000, 10_000, 100_000, 1_000_000),
    "orthotrace": (100, 1_000, 10_000, 100_000),
    "check_planarity": (100, 1_000, 10_000, 100_000),
    "growth": (20_000,),
    "plain growth": (20_000,),
    "trace calls": (10_000,),
    "OGDF": (100, 1_000, 10_000, 100_000),
    "tsmpy": (100, 1_000, 10_000, 100_000),
    "flow": (100, 1_000, 10_000, 100_000),
}
PEERS = ("OGDF", "tsmpy", "flow")


def _measure_family(family: str, largest: int, limit: float) -> dict[str, dict[str, object]]:
    found: dict[str, dict[str, object]] = {}
    for tool, sizes in SIZES.items():
        found[tool] = {}
        for size in (size for size in sizes if size <= largest):
            result = found[tool][str(size)] = measure(
                tool, family, size, limit if tool in PEERS else 900
            )
            shown = result.get("failed") or f"{result['seconds']:.3f} s"
            print(f"{family}, {size:,}, {tool}: {shown}", file=sys.stderr)
            if "failed" in result:
                break
    return found


@click.command()
@click.option("--largest", default=1_000_000, help="The most vertices to try.")
@click.option("--limit", default=20.0, help="Seconds after which a peer is stopped.")
@click.option("--jobs", default=1, help="Families to measure at once.")
@click.option("--save", type=click.Path(path_type=Path), help="Keep the raw figures as JSON.")
@click.option("--load", type=click.Path(exists=True, path_type=Path), help="Report saved figures.")
@click.option("--write-docs", is_flag=True, help="Put the tables and the plot into the docs.")
def main(
    largest: int, limit: float, jobs: int, save: Path | None, load: Path | None, write_docs: bool
) -> None:
    """Measure orthotrace and its peers, and print the tables as Markdown."""
    results: Results
    if load:
        results = json.loads(load.read_text())
    else:
        with ThreadPoolExecutor(jobs) as pool:
            found = pool.map(lambda family: _measure_family(family, largest, limit), FAMILIES)
            results = dict(zip(FAMILIES, found, strict=True))
    if save:
        save.write_text(json.dumps(results))
    print(text := f"{tables(results)}\n{small.tables(largest)}")
    if write_docs:
        page = DOCS / "reference" / "benchmarks.md"
        old = page.read_text("utf-8")
        page.write_text(
            f"{old.split(START)[0]}{START}\n\n{text}\n{END}{old.split(END)[1]}", "utf-8"
        )
        plot(results, DOCS / "images" / "benchmark.svg")


if __name__ == "__main__":
    main()
