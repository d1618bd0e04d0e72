"""Changing a flexibility in constant time.

The colours ask only whether an edge is flexible, never how flexible. So while an edge stays
flexible, nothing changes but the sums of its two faces. Time: O(1).

    >>> from orthotrace.bend_counter.structure.counter import build_counter
    >>> from orthotrace.graphs.plane import PlaneGraph
    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> counter = build_counter(prism, flex=[1, 0, 0, 0, 0, 0, 0, 0, 0])
    >>> set_flexibility(counter, edge=0, flexibility=2)
    >>> face_cost(counter, face=1)
    2
"""

from orthotrace.bend_counter.structure.counter import Counter, counter_of
from orthotrace.bend_counter.structure.face_cost import face_cost
from orthotrace.errors import ConditionError
from orthotrace.graphs import EdgeId, NxGraph, dart_of, edge_of
from orthotrace.tracing import Edge, Event, Face, Place, Result, Trace, edge_text

LEMMA = Result(
    "le:bend-counter-update",
    "Updating the Bend-Counter",
    place=Place("Lemma 5.22", order=46),
    statement="The flexibility of a flexible edge can be set to 1, 2, 3 or 4 in constant time.",
    uses=("le:bend-counter_computation",),
    cubic=True,
    trust="proved",
)


class FlexibilityChanged(Event, result=LEMMA):
    """An edge has a new flexibility, and its two faces have new sums."""

    edge: Edge
    old: int
    new: int
    sums: tuple[tuple[Face, int], ...]

    def says(self) -> str:
        return (
            f"The flexibility of {edge_text(self.edge)} goes from {self.old} to {self.new}, "
            f"so the totals of its two faces become {self.sums[0][1]} and {self.sums[1][1]}."
        )


def set_flexibility(
    counter: Counter, edge: EdgeId, flexibility: int, trace: Trace | None = None
) -> None:
    """Give a flexible edge a flexibility from 1 to 4."""
    plane, total, old = counter.plane, counter.faces.total, counter.flex[edge]
    left, right = plane.face[dart_of(edge)], plane.behind[dart_of(edge)]
    counter.flex[edge] = flexibility
    total[left] += flexibility - old
    total[right] += flexibility - old
    if trace and flexibility != old:
        sums = tuple((plane.describe(f), total[f]) for f in (left, right))
        trace.add(
            FlexibilityChanged(plane.graph.ends(dart_of(edge)), old, flexibility, sums),
            counter.name,
        )


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, object]:
    """Take one flexible edge through the other flexibilities and back, pricing a face of it."""
    given, counter = counter_of(graph, trace)
    for face in given.faces:
        for dart in counter.faces.flexible[face]:
            costs, old = {}, counter.flex[edge_of(dart)]
            for flexibility in (*range(old + 1, 5), *range(1, old + 1)):
                set_flexibility(counter, edge_of(dart), flexibility, trace)
                costs[flexibility] = face_cost(counter, face, trace)
            return {
                "edge": given.plane.graph.ends(dart),
                "outer face": given.plane.vertices(face),
                "cost by flexibility": dict(sorted(costs.items())),
            }
    where = "this graph" if given.outer is None else "this face"
    raise ConditionError(f"this result needs a flexible edge, and {where} has none")
