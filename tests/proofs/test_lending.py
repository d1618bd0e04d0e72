"""Each claim in the proofs of Lemma 4.7, of the tables of Section 6, and so of erratum 1."""

import math

from hypothesis import given, settings

import orthotrace
from orthotrace.graphs import index_graph
from orthotrace.preliminaries.components import components
from orthotrace.shapes.contours import fewest_bends
from tests.strategies import biconnected_graphs


def inner_components(graph):
    """Yield each inner component with the step that priced it, under the first edge as root."""
    indexed = index_graph(graph)
    priced = [e for e in orthotrace.trace(graph, compact=False) if e.kind.endswith("-priced")]
    for part in components(indexed, 0)[1:]:
        same = (e for e in priced if getattr(e, "node", "") == part.name)
        (event,) = {e for e in same if set(e.poles) == set(part.poles) and is_over(e, part)}
        yield indexed, part, event


def is_over(event, part):
    """A P-node is priced with the same poles for each of its parents."""
    if event.kind != "parallel-priced":
        return True
    below = {name for _, name in part.children if name != "Q"}
    return below == {name for name in event.children if not name.startswith("edge")}


@given(biconnected_graphs(least=5, most=12))
@settings(max_examples=25)
def test_the_tables_give_the_least_cost_and_the_turns_that_are_free(graph):
    for indexed, part, event in inner_components(graph):
        if event.kind == "series-priced":
            true = [fewest_bends(indexed, part, k) for k in range(5)]
            free = event.vertices + event.lent
            assert free >= 1
            assert true == [event.base + max(0, k - free) for k in range(5)]
            assert all(cost in (true[k], math.inf) for k, cost in enumerate(event.costs))
        else:
            shapes = [fewest_bends(indexed, part, k) for k in range(1, 5)]
            lending = [min(shapes[k:]) for k in range(4)]  # a shape can lend fewer turns too
            lends = event.costs.best
            assert min(shapes[:2]) == min(shapes) == event.costs.cheapest
            assert lending.count(lending[0]) == lends
            assert all(cost >= lending[0] + k - lends for k, cost in enumerate(lending, 1))
