"""One tool on one graph, in a fresh process: `python -m benchmarks.measure TOOL FAMILY SIZE`."""

import gc
import json
import resource
import subprocess
import sys
import time
from random import Random
from statistics import fmean
from typing import Any

from benchmarks.tools import TOOLS
from orthotrace.examples.families import FAMILIES

Measurement = dict[str, Any]
"""Has `seconds` and `megabytes` with the tool's own figures, or else `failed` with the reason."""

MOST_RUNS, ENOUGH_SECONDS = 20, 3.0
RATIO_TOOLS = ("trace calls", "growth", "plain growth")


def measure(tool: str, family: str, size: int, limit: float) -> Measurement:
    """Return the figures of a fresh process, which is stopped after `limit` seconds."""
    command = [sys.executable, "-m", "benchmarks.measure", tool, family, str(size)]
    try:
        done = subprocess.run(command, capture_output=True, text=True, timeout=limit, check=False)
    except subprocess.TimeoutExpired:
        return {"failed": f"> {limit:g} s"}
    if done.returncode:
        last = (done.stderr.strip().splitlines() or ["crashed"])[-1]
        return {"failed": last.split(":")[0].rsplit(".", 1)[-1]}
    return json.loads(done.stdout.splitlines()[-1])


def _run(tool: str, family: str, size: int) -> Measurement:
    graph = FAMILIES[family](size, Random(1))
    graph.name = family
    job = TOOLS[tool](graph)
    enough = ENOUGH_SECONDS * (4 if tool in RATIO_TOOLS else 1)
    times: list[float] = []
    while len(times) < MOST_RUNS and sum(times) < enough:
        gc.collect()
        start = time.process_time()
        figures = job()
        times.append(time.process_time() - start)
        found = figures()
        del figures
    # A long run averages over the machine's noise, so short ones must too. The first one warms up.
    found |= {"seconds": fmean(times[1:] or times), "vertices": len(graph)}
    unit = 1 if sys.platform == "darwin" else 1024
    return found | {"megabytes": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6}


if __name__ == "__main__":
    print(json.dumps(_run(sys.argv[1], sys.argv[2], int(sys.argv[3]))))
