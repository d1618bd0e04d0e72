"""The measurements as Markdown tables and as a log-log plot."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from benchmarks.tools import PHASES

Family = dict[str, dict[str, Any]]
"""The measurements by tool, and then by size."""
Results = dict[str, Family]

OURS = "orthotrace[fast]"
COMPARED = (OURS, "orthotrace", "check_planarity", "OGDF", "tsmpy", "flow")


def _seconds(family: Family, tool: str, size: int) -> float:
    return family[tool][str(size)]["seconds"]


def _per_vertex(family: Family, size: int) -> float:
    return _seconds(family, OURS, size) / family[OURS][str(size)]["vertices"]


RATIOS: dict[str, Callable[[Family], float]] = {
    "A": lambda f: _seconds(f, OURS, 100_000) / _seconds(f, "check_planarity", 100_000),
    "B": lambda f: _seconds(f, "orthotrace", 100_000) / _seconds(f, "check_planarity", 100_000),
    "C": lambda f: _seconds(f, "OGDF", 1_000) / _seconds(f, OURS, 1_000),
    "D": lambda f: f["growth"]["20000"]["ratio"],
    "E": lambda f: f["plain growth"]["20000"]["ratio"],
    "F": lambda f: _per_vertex(f, 1_000_000) / _per_vertex(f, 10_000),
    "G": lambda f: f[OURS]["1000000"]["megabytes"] / 1000,
    "H": lambda f: f["trace calls"]["10000"]["ratio"],
}


def table(title: str, columns: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    """Return a table under a heading."""
    header = list(columns)
    lines = [header, ["---", *["--:"] * (len(header) - 1)], *rows]
    return f"### {title}\n\n" + "".join(f"| {' | '.join(line)} |\n" for line in lines)


def _ratio(name: str, family: Family) -> str:
    try:
        return f"{RATIOS[name](family):.2f}"
    except KeyError:  # not measured, or the tool failed
        return "–"


def _cell(family: Family, tool: str, size: int, figure: str = "seconds") -> str:
    found = family[tool].get(str(size), {})
    if figure not in found:
        return found.get("failed", "–")
    return f"{found[figure]:.3g}" if figure == "seconds" else f"{found[figure]:,}"


def tables(results: Results) -> str:
    """Return all the tables."""
    sizes = [int(size) for size in next(iter(results.values()))[OURS]]
    middle = min(100_000, sizes[-1])
    quality = [(tool, "bends") for tool in (OURS, "OGDF", "tsmpy", "flow")]
    quality += [(OURS, "area"), ("tsmpy", "area")]

    def rows(cells: Callable[[Family], Iterable[str]]) -> list[list[str]]:
        return [[name, *cells(family)] for name, family in results.items()]

    def phases(family: Family) -> list[str]:
        found = family[OURS][str(middle)]
        times = (f"{found['phases'][phase]:.2f}" for phase in PHASES)
        return [*times, f"{found['megabytes']:.0f}", f"{found['bends']:,}", f"{found['area']:.1e}"]

    parts = [
        table("Ratios", ["Family", *RATIOS], rows(lambda f: (_ratio(r, f) for r in RATIOS))),
        table(
            "Seconds, with the `fast` extra",
            ["Family", *(f"{size:,}" for size in sizes)],
            rows(lambda f: (_cell(f, OURS, size) for size in sizes)),
        ),
        table(
            f"Seconds by phase, memory, bends and area at {middle:,} vertices",
            ["Family", *PHASES, "MB", "bends", "area"],
            rows(phases),
        ),
        *(
            table(
                f"Seconds beside the peers at {size:,} vertices",
                ["Family", *(f"`{tool}`" for tool in COMPARED)],
                rows(lambda f, size=size: (_cell(f, tool, size) for tool in COMPARED)),
            )
            for size in (1_000, 10_000)
        ),
        table(
            "Bends and area at 1,000 vertices",
            ["Family", *(f"{figure}: {tool.split('[')[0]}" for tool, figure in quality)],
            rows(lambda f: (_cell(f, tool, 1_000, figure) for tool, figure in quality)),
        ),
    ]
    return "\n".join(parts)


def plot(results: Results, path: Path) -> None:
    """Write an SVG of time against size: all tools on one family, and ours on all families."""
    import matplotlib as mpl
    from matplotlib.figure import Figure

    mpl.rcParams.update({"svg.hashsalt": "orthotrace", "svg.fonttype": "none", "font.size": 9})
    figure = Figure(figsize=(9, 4.8), layout="constrained")
    left, right = figure.subplots(1, 2, sharey=True, sharex=True)
    curves = [(left, tool, results["random cubic"][tool]) for tool in COMPARED]
    curves += [(right, name, family[OURS]) for name, family in results.items()]
    for number, (axes, label, by_size) in enumerate(curves):
        points = [(m["vertices"], m["seconds"]) for m in by_size.values() if "seconds" in m]
        if points:
            marker = "osD^vxP*<>h"[number % 11]  # the colours repeat after ten
            axes.loglog(*zip(*points, strict=True), marker=marker, markersize=4, label=label)
    for axes, title in ((left, "Random cubic graphs"), (right, "orthotrace[fast], by family")):
        axes.set(title=title, xlabel="vertices")
        axes.grid(alpha=0.3)
        axes.legend(fontsize=7.5, loc="upper left")
    left.set_ylabel("CPU seconds")
    figure.savefig(path, metadata={"Date": None, "Creator": None})
