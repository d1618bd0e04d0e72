"""All that a page may call between double braces."""

from collections.abc import Callable

from orthotrace.api import draw
from orthotrace.book import cases, figures, reference, results, tables, traces
from orthotrace.book.dependency_map import dependency_map
from orthotrace.book.glossary import glossary

_FUNCTIONS: tuple[Callable[..., object], ...] = (
    draw,
    dependency_map,
    glossary,
    cases.erratum,
    cases.flexibility_gallery,
    cases.flexibility_table,
    figures.graph_of,
    figures.outside,
    figures.picture,
    figures.row,
    figures.shapes,
    figures.spirals,
    reference.commands,
    reference.examples,
    reference.public,
    reference.shell,
    results.lesson,
    results.result,
    results.result_list,
    tables.edge_labels,
    tables.face_costs,
    tables.face_turns,
    traces.counter_run,
    traces.skeletons,
    traces.step,
    traces.trace,
)
MACROS = {function.__name__: function for function in _FUNCTIONS}
