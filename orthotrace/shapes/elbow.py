"""The first turn of an S-component is free, and further turns never save a bend.

A chain has an *elbow*: a vertex of degree 2, or a pole of a component, where it can turn once
without a bend. Turning further never pays, since any drawing can be unwound to spirality 0 with no
more bends.

More is true, and the tables of Section 6 rest on it. The cost of a chain is flat up to some number
T ≥ 1 of *free turns*, and then rises by exactly one for each turn. The cost of a P- or R-component
is flat up to the T ≥ 1 turns that it *lends*, and then rises by at least one for each turn.

    >>> from orthotrace.examples import from_paths
    >>> run(from_paths("abcda"))
    {'S1': [0, 0, 0, 1, 2, 3]}
"""

from collections.abc import Hashable, Sequence

from orthotrace.graphs import NxGraph
from orthotrace.names import counted, listing
from orthotrace.preliminaries.claims import ClaimError, biconnected, designated_edge
from orthotrace.preliminaries.components import NamedComponent
from orthotrace.shapes.contours import fewest_bends
from orthotrace.shapes.turn_numbers import series_components
from orthotrace.tracing import Event, Place, Result, Trace

LEMMA = Result(
    "le:elbow",
    "The first turn is free",
    place=Place("Lemma 4.7", order=18),
    statement="An S-component needs as many bends at spirality 1 as at spirality 0, and at least "
    "as many at every higher spirality.",
    uses=("th:RN03", "le:spqr-tree-3-graph", "le:k-spiral"),
    example="all-node-kinds",
    checks=True,
    trust="proved",
)

SPIRALITIES = range(6)


class ElbowChecked(Event, result=LEMMA):
    """An S-component's fewest bends at each spirality, from 0."""

    component: NamedComponent
    costs: tuple[int, ...]

    def says(self) -> str:
        return (
            f"{self.component} needs {counted(self.costs[0], 'bend')} at spirality 0 and at "
            f"spirality 1, and then {listing(self.costs[2:])}, which is never fewer."
        )


def check(component: NamedComponent, costs: Sequence[int]) -> None:
    """Raise `ClaimError` unless the costs of the spiralities 0, 1, ... are as the lemma says."""
    if costs[1] != costs[0] or min(costs) < costs[0]:
        raise ClaimError(f"from spirality 0 on, {component} needs {listing(costs)} bends")


def run(
    graph: NxGraph, trace: Trace | None = None, edge: tuple[Hashable, Hashable] | None = None
) -> dict[str, list[int]]:
    """Return each S-component's costs, with an edge (the first) as the reference.

    It prices each S-component at the spiralities 0 to 5, by a flow for each of its embeddings.
    """
    indexed = biconnected(graph)
    table = {}
    for component in series_components(indexed, designated_edge(indexed, edge)):
        table[component.name] = costs = [fewest_bends(indexed, component, k) for k in SPIRALITIES]
        check(component.named(indexed), costs)
        if trace:
            trace.add(ElbowChecked(component.named(indexed), tuple(costs)))
    return table
