"""Cut every face into rectangles.

Walk around a face and count left turns minus right turns. At a right turn the face has a reflex
corner, and we prolong the side that we came along. That cut ends on the first later side whose
count is one higher than that of the prolonged side. Cuts nest like brackets, so they never cross,
and one stack finds all their ends. The walk goes round twice, for the cuts that pass its start.
A vertex of degree 1 is two reflex corners in one place.

An inner face turns left four times in all, so each of its cuts ends somewhere, and only
rectangles remain. In the outer face, the cuts that find no end run out to infinity.

The cuts are never built. A cut lies on the line of the side that it prolongs, and all that it asks
is to arrive before the side that it meets is over: one inequality between two parallel lines.
Time: O(n).

A square with an edge hanging into it needs two cuts, both from the loose end:

    >>> from orthotrace.graphs.graph import Graph
    >>> from orthotrace.graphs.representation import Representation
    >>> graph = Graph(list("abcd"), [0, 1, 1, 2, 2, 0, 0, 3])
    >>> shape = Representation(graph, [0, 3, 1, 0, 3, 2, 1, 3], [1, 1, 1, 0])
    >>> refine(Wireframe(shape)).cuts
    2
"""

from dataclasses import dataclass, field

from orthotrace.graphs import Dart, dart_of, twin
from orthotrace.layout.compaction.wireframe import COMPASS, Wireframe
from orthotrace.names import Name, counted
from orthotrace.tracing import Edge, Event, Result, Trace, edge_text

LEMMA = Result(
    "step:rectangular-refinement",
    "Cutting faces into rectangles",
    section=2,
    statement="One cut from each reflex corner divides every inner face of an orthogonal "
    "representation into rectangles, and all the cuts can be found in O(n) time.",
    trust="cited",
)


class CornerCut(Event, result=LEMMA):
    """A cut leaves a reflex corner: at `vertex`, or if that is `None`, at a bend of `edge`."""

    vertex: Name | None
    edge: Edge
    heading: str
    meets: Edge

    def says(self) -> str:
        corner = f"the bend of {edge_text(self.edge)}" if self.vertex is None else self.vertex
        return (
            f"A cut runs {self.heading} from the reflex corner at {corner} "
            f"to the side that holds {edge_text(self.meets)}."
        )


class FacesRefined(Event, result=LEMMA):
    """Every inner face has been cut into rectangles."""

    faces: int
    cuts: int

    def says(self) -> str:
        return (
            f"With {counted(self.cuts, 'cut')} in {counted(self.faces, 'face')}, "
            "every bounded region is a rectangle."
        )


@dataclass
class Refinement:
    """What the cuts ask of the coordinates.

    Attributes:
        lower: For each axis, the points whose coordinate must be less than
        upper: that of the points in the same places here.
        outer_faces: How many there are: one for each component with an edge.
    """

    lower: tuple[list[int], list[int]] = field(default_factory=lambda: ([], []))
    upper: tuple[list[int], list[int]] = field(default_factory=lambda: ([], []))
    outer_faces: int = 0

    @property
    def cuts(self) -> int:
        """The number of cuts that end on a side."""
        return sum(map(len, self.lower))


def refine(frame: Wireframe, trace: Trace | None = None) -> Refinement:
    """Return the inequalities that keep every face from running into itself."""
    tail, direction = frame.tail, frame.direction
    refinement = Refinement()
    lower, upper = refinement.lower, refinement.upper
    faces = 0
    for darts, turns in frame.faces():
        faces += 1
        if min(turns) >= 0:
            continue  # a rectangle already
        refinement.outer_faces += sum(turns) < 0
        corners = [corner for corner in zip(darts, turns, strict=True) if corner[1]]
        waiting: list[tuple[int, Dart]] = []  # the count that a cut waits for, and its corner
        count = 0
        for first_round in (True, False):
            for dart, turn in corners:
                while waiting and waiting[-1][0] == count:
                    corner = waiting.pop()[1]
                    start, end, heading = tail[twin(corner)], tail[twin(dart)], direction[dart]
                    lower[heading & 1].append(start if heading < 2 else end)
                    upper[heading & 1].append(end if heading < 2 else start)
                    if trace:
                        trace.add(_cut(frame, corner, dart))
                if first_round:
                    if turn < 0:
                        waiting.append((count + 1, dart))
                        if turn == -2:
                            waiting.append((count, dart))
                elif not waiting:
                    break
                count += turn
    if trace:
        trace.add(FacesRefined(faces, refinement.cuts))
    return refinement


def _cut(frame: Wireframe, corner: Dart, side: Dart) -> CornerCut:
    graph, point = frame.graph, frame.tail[twin(corner)]
    return CornerCut(
        graph.names[point] if point < len(graph.vertices) else None,
        graph.ends(dart_of(frame.edge_of(corner))),
        COMPASS[(frame.direction[side] - 1) & 3],
        graph.ends(dart_of(frame.edge_of(side))),
    )
