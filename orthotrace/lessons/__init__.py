"""Run any result of the paper on a graph.

>>> value, run = run_result("le:shape-cost-set-inner-Q")
>>> value["u", "v"], run[0].says()
((0, 1, inf, inf, inf), 'Edge u–1 costs 0 straight and 1 bent, and cannot turn twice.')
"""

from orthotrace.lessons.running import run_result
from orthotrace.tracing.index import find_result, results

__all__ = ["find_result", "results", "run_result"]
