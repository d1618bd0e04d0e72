"""A smallest graph in whose drawing the algorithm builds each shape.

Smallest means the fewest vertices, and then the fewest edges, among the biconnected planar
3-graphs, in the one vertex order that the search tried for each. Where several roots are equally
good, another order can build another shape.
"""

from functools import partial

from orthotrace.graphs.example import Example, from_paths

_SMALLEST = {
    "X": "a1b a2b a3b",
    "D": "a1b a2b ab",
    "L": "a1c a2c ad b3c b4d bd",
    "C": "ac a1c ae b2e bd bf cf d345e df",
}

EXAMPLES = tuple(
    Example(f"shape-{shape}", f"A P-component takes the {shape} shape", partial(from_paths, paths))
    for shape, paths in _SMALLEST.items()
)
