"""Where a flexible edge cannot stay straight for free.

The C shape of an R-component needs its reference edge straight (erratum 1). The colours count on
that edge being flexible, and recolouring for each edge would be quadratic. But the colours are
wrong only if some cycle depends on the edge: it has no other flexible edge, and runs along no
demanding cycle. Then a straight edge costs that cycle a bend, so the C shape is not among the
cheapest and nobody asks its price. One pass finds all such edges. Time: O(n).
"""

from orthotrace.bend_counter.definitions.colors import paths_of
from orthotrace.bend_counter.extrovert.color_reasons import entry, next_flexible
from orthotrace.bend_counter.structure.counter import Counter
from orthotrace.graphs import Dart


def relied_on(counter: Counter) -> set[Dart]:
    """Return the darts whose edge some cycle depends on, when the dart's face is outside."""
    tree = counter.tree
    following = next_flexible(counter.plane, counter.flex)
    darts = set()
    for introvert, colors in ((False, counter.extrovert), (True, counter.introvert)):
        for node in range(0 if introvert else tree.cycles.start, tree.cycles.stop):
            flexible = [colors.flexible[path] for path in paths_of(node)]
            if sum(flexible) == 1 and not colors.inherited(node):
                darts.add(following[entry(tree, paths_of(node)[flexible.index(1)], introvert)])
    return darts
