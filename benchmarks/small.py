"""Area at every size, speed on small graphs, and what each pass of tightening gains."""

import json
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from random import Random
from statistics import geometric_mean, median
from unittest.mock import patch

import networkx as nx

from benchmarks import tools
from benchmarks.report import table
from orthotrace import draw
from orthotrace.examples.families import FAMILIES, random_cubic, random_graph, uneven_tree

LEAST = Path(__file__).parents[1] / "tests/layout/tightening/least-area.jsonl"
SIZES = (12, 100, 240, 1_000, 2_990, 3_040, 3_100, 10_000, 100_000)
PASSES = {
    "unfolding": {"unfold": lambda shape: shape},
    "angles": {"regular": lambda shape: shape},
    "trees": {"improvement.redraw_trees": lambda _: None},
    "sweep": {"improvement.sweep": lambda *_, **__: None},
    "bridges": {"improvement.move": lambda *_: None},
    "search": {"search": lambda *_: None},
}
"""For each pass, what takes the place of its function when it is left out."""


def area(graph: nx.Graph) -> int:
    drawing = draw(graph)
    return (drawing.width + 1) * (drawing.height + 1)


def seconds(jobs: list[Callable[[], object]]) -> float:
    start = time.process_time()
    for job in jobs:
        job()
    return time.process_time() - start


def ogdf_over_ours(graphs: list[nx.Graph]) -> str:
    theirs, ours = [*map(tools.ogdf, graphs)], [lambda g=g: draw(g) for g in graphs]
    return f"{median(seconds(theirs) / seconds(ours) for _ in range(9)):.2f}"


def _targets(least: dict[nx.Graph, int], largest: int) -> Iterator[list[str]]:
    makers = FAMILIES | {"random binary tree": uneven_tree}
    targets = {"binary tree": 4, "random binary tree": 4, "chain of blocks": 5, "honeycomb": 3}
    for name, most in targets.items():
        graphs = (makers[name](size, Random(1)) for size in SIZES if size <= largest)
        found = [area(graph) / len(graph) for graph in graphs]
        yield [
            f"Grid points for each vertex: {name}",
            f"{min(found):.1f} to {max(found):.1f}",
            f"at most {most}",
        ]
    cubic = [random_cubic(1000, Random(seed)) for seed in range(1, 9)]
    ratios = [area(graph) / tools.tsmpy(graph)()()["area"] for graph in cubic]
    spread = f"{geometric_mean(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f})"
    yield ["Area over tsmpy's: 8 random cubic graphs of 1,000 vertices", spread, "at most 1"]
    mean = geometric_mean(area(graph) / known for graph, known in least.items())
    yield ["Area over the least known: 60 graphs of 12 vertices", f"{mean:.3f}", "at most 1.06"]
    yield ["OGDF's time over ours: those 60", ogdf_over_ours(list(least)), "at least 1"]
    for size, target in ((12, 1), (100, 5)):
        sets = {
            "one of each family": [make(size, Random(1)) for make in FAMILIES.values()],
            "10 random cubic graphs": [random_cubic(size, Random(seed)) for seed in range(10)],
        }
        for name, graphs in sets.items():
            yield [
                f"The same at {size} vertices: {name}",
                ogdf_over_ours(graphs),
                f"at least {target}",
            ]


def _gains(sets: dict[str, list[nx.Graph]]) -> Iterator[list[str]]:
    whole = {graph: area(graph) for graphs in sets.values() for graph in graphs}
    for name, stand_ins in PASSES.items():
        with ExitStack() as stack:
            for path, stand_in in stand_ins.items():
                module, _, function = f"orthotrace.layout.tightening.{path}".rpartition(".")
                stack.enter_context(patch.object(sys.modules[module], function, stand_in))
            means = [geometric_mean(area(g) / whole[g] for g in graphs) for graphs in sets.values()]
        yield [f"`{name}`", *(f"{mean:.2f}" for mean in means)]


def tables(largest: int = SIZES[-1]) -> str:
    """Measure, and return two tables."""
    rows = map(json.loads, LEAST.read_text().splitlines())
    least = {nx.from_graph6_bytes(row["graph6"].encode()): row["area"] for row in rows}
    sets = {
        "The 60 of 12 vertices": list(least),
        "40 random graphs of 60": [random_graph(60, Random(seed)) for seed in range(40)],
        "The families at 1,000": [make(1000, Random(1)) for make in FAMILIES.values()],
    }
    return "\n".join(
        [
            table("Area, and small graphs", ["", "Measured", "Target"], _targets(least, largest)),
            table(
                "Area without one pass of tightening, over that with all",
                ["Without", *sets],
                _gains(sets),
            ),
        ]
    )


if __name__ == "__main__":
    print(tables())
