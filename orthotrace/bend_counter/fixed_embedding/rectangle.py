"""A rectangular drawing: every face a rectangle, inside a given frame.

Two neighbouring faces lie either side by side or one above the other. Deciding which, for every
inner edge, is a *regular edge labeling* of the dual, and it fixes all the angles. We follow Kant
and He. The four sides of the frame count as faces.

1. Take the faces away one at a time, from the top right to the bottom left. The faces that have
   lost a neighbour form a staircase. A face may go when it has lost two, and touches the staircase
   only beside itself. Some face always may, since no three faces surround another.
2. Each face rests on the neighbours that outlast it, and these lie in one run around it. The
   neighbour that lasts longest is at its bottom left corner. Those before that one are to its left,
   and those after it are below.

Time: O(size of the piece).
"""

from dataclasses import dataclass

from orthotrace.graphs import NONE, Dart, FaceId, PlaneGraph, Representation
from orthotrace.graphs.representation import EAST, NORTH, SOUTH, WEST
from orthotrace.tracing import Event, Face, Result, Trace

STEP = Result(
    "step:rectangular-drawing",
    "Rectangular drawings",
    section=5,
    statement="A plane graph with four outer corners, in which every 2-extrovert cycle has two of "
    "them and every 3-extrovert cycle has one, can be drawn in linear time with rectangular faces.",
    example="dodecahedron",
    needs="an R-node (a subdivision of K4)",
)

_HIDDEN, _ON_STAIRS, _GONE = range(3)


@dataclass(frozen=True, slots=True)
class FaceStacked(Event, result=STEP):
    """A face is a rectangle, with this many neighbours to its left and below it."""

    face: Face
    left: int
    below: int

    def says(self) -> str:
        return (
            f"Face {self.face} becomes a rectangle that rests on what is there: "
            f"{self.left} to its left and {self.below} below."
        )


class Rectangles:
    """Draws the pieces of one graph, each in time linear in its own size.

    Args:
        plane: The graph.
        after: Its face order, in which the caller has shrunk some cycles to points.
        shape: Receives the directions. Those not yet decided are `NONE`.
    """

    def __init__(self, plane: PlaneGraph, after: list[Dart], shape: Representation) -> None:
        self._plane, self._after, self._direction = plane, after, shape.direction
        self._shape = shape
        # A face is inside only one piece, so these lists never need clearing. After the faces come
        # the frame's sides, by the way in which one walks them counterclockwise.
        self._sides = sides = len(plane.boundary)
        self._state = [_HIDDEN] * sides + [_ON_STAIRS] * 4
        self._state[sides + NORTH] = self._state[sides + WEST] = _GONE
        self._lost = [0] * (sides + 4)
        self._touching = [0] * (sides + 4)
        self._time = [0] * (sides + 4)  # when each face goes
        self._time[sides + EAST], self._time[sides + SOUTH] = sides + 1, sides + 2

    def draw(
        self,
        paths: list[list[Dart]],
        bends: dict[Dart, int],
        heading: int,
        trace: Trace | None = None,
    ) -> None:
        """Draw a piece whose outline runs clockwise along the paths, starting with a heading.

        It turns right at the given bends, and where one path meets the next.
        """
        direction, face = self._direction, self._plane.face
        inside = face[paths[0][0] ^ 1]
        several = False
        for path in paths:
            for d in path:
                if d in bends:
                    self._shape.lay(d, heading, -bends[d])
                    heading -= bends[d]
                else:
                    direction[d], direction[d ^ 1] = heading & 3, (heading + 2) & 3
                if face[d ^ 1] != inside:
                    several = True
            heading -= 1
        if several:
            self._stack(self._peel([d ^ 1 for path in paths for d in path]), trace)

    def _peel(self, outline: list[Dart]) -> list[tuple[FaceId, list[FaceId], list[Dart]]]:
        """Return the faces as they go, each with its neighbours and its darts towards them."""
        face, direction, sides = self._plane.face, self._direction, self._sides
        state, lost, touching = self._state, self._lost, self._touching
        around: dict[FaceId, tuple[list[FaceId], list[Dart]]] = {}
        candidates: list[FaceId] = []

        def uncover(dart: Dart) -> None:
            f = face[dart]
            state[f] = _ON_STAIRS
            around[f] = neighbours, _ = self._walk(dart)
            for g in neighbours:
                if state[g] == _ON_STAIRS:
                    touching[f] += 1
                    touching[g] += 1
                elif state[g] == _GONE:
                    lost[f] += 1
            candidates.append(f)

        for d in outline:
            first, last = direction[d], (direction[d ^ 1] + 2) & 3
            if state[face[d]] == _HIDDEN and (first in (NORTH, WEST) or last in (NORTH, WEST)):
                uncover(d)
        order = []
        for f in candidates:
            if touching[f] == 2 and lost[f] >= 2 and state[f] == _ON_STAIRS:
                state[f] = _GONE
                neighbours, darts = around.pop(f)
                order.append((f, neighbours, darts))
                self._time[f] = len(order)
                for g, d in zip(neighbours, darts, strict=True):
                    if state[g] == _HIDDEN:
                        uncover(d ^ 1)
                    elif state[g] == _ON_STAIRS and g < sides:
                        touching[g] -= 1
                        lost[g] += 1
                        candidates.append(g)
        return order

    def _walk(self, first: Dart) -> tuple[list[FaceId], list[Dart]]:
        """Return a face's neighbours counterclockwise, and its darts: `NONE` towards a side."""
        after, face, direction = self._after, self._plane.face, self._direction
        neighbours, darts, d = [], [], first
        while True:
            if (heading := direction[d]) == NONE:
                neighbours.append(face[d ^ 1])
                darts.append(d)
            else:
                for turned in range(((direction[d ^ 1] + 2 - heading) & 3) + 1):
                    neighbours.append(self._sides + ((heading + turned) & 3))
                    darts.append(NONE)
            if (d := after[d]) == first:
                return neighbours, darts

    def _stack(
        self, order: list[tuple[FaceId, list[FaceId], list[Dart]]], trace: Trace | None
    ) -> None:
        """Put the neighbours that outlast a face to its left and below it."""
        direction, time = self._direction, self._time
        for f, neighbours, darts in reversed(order):
            times, own = [time[g] for g in neighbours], time[f]
            start = corner = end = times.index(max(times))
            while times[start - 1] > own:
                start -= 1
            while times[end + 1 - len(times)] > own:
                end += 1
            # The neighbour at the corner joins the shorter side, so that neither is empty.
            split = corner + (corner - start <= end - corner)
            for i in range(start, end + 1):
                if (d := darts[i % len(darts)]) != NONE:
                    direction[d], direction[d ^ 1] = (SOUTH, NORTH) if i < split else (EAST, WEST)
            if trace:
                trace.add(FaceStacked(self._plane.describe(f), split - start, end + 1 - split))
