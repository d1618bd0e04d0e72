"""A rectangular drawing: every face a rectangle, inside a given frame.

Here is the cube, with a corner on each edge of the outer face a–b–c–d. Its innermost face comes out
as a square:

    >>> cube = PlaneGraph.from_faces(["abcd", "baxy", "cbyz", "dczw", "adwx", "xwzy"])
    >>> shape, outline = Representation.blank(cube.graph), cube.boundary[0]
    >>> Rectangles(cube, cube.after, shape).draw([outline], dict.fromkeys(outline, 1), EAST)
    >>> [(cube.graph.ends(d), "ENWS"[shape.direction[d]]) for d in cube.boundary[5]]
    [(('y', 'x'), 'W'), (('x', 'w'), 'S'), (('w', 'z'), 'E'), (('z', 'y'), 'N')]

Two neighbouring faces lie either side by side or one above the other. Deciding which, for every
inner edge, is a *regular edge labeling* of the dual, and it fixes all the angles. We follow Kant
and He. The four sides of the frame count as faces.

1. **Peel.** Take the faces away one at a time, from the top right to the bottom left. The faces
   that have lost a neighbour form a staircase. A face may go when it has lost two, and touches the
   staircase only beside itself. Some face always may, since no three faces surround another.
2. **Stack.** Put them back in the opposite order. Each face rests on the neighbours that are back
   already, and these lie in one run around it. The one that came back first is at its bottom left
   corner. Those before that one are to its left, and those after it are below.

Time: O(size of the piece).
"""

from dataclasses import dataclass

from orthotrace.graphs import NONE, Dart, FaceId, PlaneGraph, twin
from orthotrace.graphs.representation import (
    EAST,
    NORTH,
    SOUTH,
    WEST,
    Direction,
    Representation,
    left_turns,
)
from orthotrace.tracing import Event, Face, Result, Trace

STEP = Result(
    "step:rectangular-drawing",
    "Rectangular drawings",
    section=5,
    statement="A plane graph with four outer corners, in which every 2-extrovert cycle has two of "
    "them and every 3-extrovert cycle has one, can be drawn in linear time with rectangular faces.",
    example="dodecahedron",
    needs="an R-node (a subdivision of K4)",
    trust="cited",
)

RIGHT, TOP, BOTTOM, LEFT = -2, -3, -4, -5
"""The sides of the frame, as faces."""
SIDE = {NORTH: RIGHT, WEST: TOP, SOUTH: LEFT, EAST: BOTTOM}
"""The side that a dart runs along, by its direction, if it has the inside on its left."""


class FaceStacked(Event, result=STEP):
    """A face is a rectangle, with this many neighbours to its left and below it."""

    face: Face
    left: int
    below: int

    def says(self) -> str:
        return f"Face {self.face} becomes the next rectangle, in a corner of the room that is left."


@dataclass(slots=True)
class Tile:
    """A face that the staircase has reached.

    Invariant: until the face goes, `lost` counts its neighbours that are gone, and `touching` those
    that are on the staircase.

    Attributes:
        face: The face, or a side of the frame.
        neighbours: The faces around it, counterclockwise.
        darts: Its dart towards each neighbour, or `NONE` towards a side.
        time: When it goes. The top and right sides go at 0, and the other two go last.
    """

    face: FaceId
    neighbours: list[FaceId]
    darts: list[Dart]
    gone: bool = False
    time: int = 0
    lost: int = 0
    touching: int = 0


class Rectangles:
    """Draws the pieces of one graph, each in time linear in its own size.

    Args:
        plane: The graph.
        after: Its face order, in which the caller has shrunk some cycles to points.
        shape: Receives the directions. Those not yet decided are `NONE`.
    """

    def __init__(self, plane: PlaneGraph, after: list[Dart], shape: Representation) -> None:
        self._plane, self._after, self._shape = plane, after, shape
        self._tiles: dict[FaceId, Tile] = {}  # those of the piece at hand

    def draw(
        self,
        paths: list[list[Dart]],
        bends: dict[Dart, int],
        heading: Direction,
        trace: Trace | None = None,
    ) -> None:
        """Draw a piece whose outline runs clockwise along the paths, starting with a heading.

        It turns right at the given bends, and where one path meets the next.
        """
        outline = []
        for path in paths:
            for d in path:
                self._shape.lay(d, heading, turns := -bends.get(d, 0))
                heading += turns
                outline.append(twin(d))
            heading -= 1
        if len({self._plane.face[d] for d in outline}) > 1:
            for tile in reversed(self._peel(outline)):
                self._stack(tile, trace)

    def _peel(self, outline: list[Dart]) -> list[Tile]:
        """Return the faces inside an outline, in the order in which they go."""
        shape, face, last = self._shape, self._plane.face, len(self._plane.boundary)
        self._tiles = tiles = {
            TOP: Tile(TOP, [], [], gone=True),
            RIGHT: Tile(RIGHT, [], [], gone=True),
            BOTTOM: Tile(BOTTOM, [], [], time=last + 1),
            LEFT: Tile(LEFT, [], [], time=last + 2),
        }
        candidates, order = [], []
        for d in outline:
            sides = SIDE[shape.direction[d]], SIDE[shape.arrival(d)]
            if face[d] not in tiles and (TOP in sides or RIGHT in sides):
                candidates.append(self._uncover(d))
        for tile in candidates:  # a face is listed again whenever it loses a neighbour
            if tile.gone or tile.lost < 2 or tile.touching != 2:
                continue
            order.append(tile)
            tile.gone, tile.time = True, len(order)
            for neighbour, d in zip(tile.neighbours, tile.darts, strict=True):
                if neighbour not in tiles:
                    candidates.append(self._uncover(twin(d)))
                elif d != NONE and not (other := tiles[neighbour]).gone:
                    other.touching -= 1
                    other.lost += 1
                    candidates.append(other)
        return order

    def _uncover(self, dart: Dart) -> Tile:
        """Put the face to the left of a dart on the staircase."""
        tile = Tile(self._plane.face[dart], *self._walk(dart))
        for other in filter(None, map(self._tiles.get, tile.neighbours)):
            if other.gone:
                tile.lost += 1
            else:
                tile.touching += 1
                other.touching += 1
        self._tiles[tile.face] = tile
        return tile

    def _walk(self, first: Dart) -> tuple[list[FaceId], list[Dart]]:
        """Return a face's neighbours and its darts towards them."""
        after, behind, shape = self._after, self._plane.behind, self._shape
        neighbours, darts, d = [], [], first
        while True:
            if (heading := shape.direction[d]) == NONE:
                neighbours.append(behind[d])
                darts.append(d)
            else:  # on the outline, where each bend leads on to the next side
                for turned in range(left_turns(heading, shape.arrival(d)) + 1):
                    neighbours.append(SIDE[(heading + turned) % 4])
                    darts.append(NONE)
            if (d := after[d]) == first:
                return neighbours, darts

    def _stack(self, tile: Tile, trace: Trace | None) -> None:
        """Put the neighbours that outlasted a face to its left and below it."""
        times = [self._tiles[neighbour].time for neighbour in tile.neighbours]
        start = corner = end = times.index(max(times))
        while times[(start - 1) % len(times)] > tile.time:
            start -= 1
        while times[(end + 1) % len(times)] > tile.time:
            end += 1
        # The neighbour at the corner joins the shorter side, so that neither is empty.
        first_below = corner + 1 if corner - start <= end - corner else corner
        for i in range(start, end + 1):
            if (d := tile.darts[i % len(times)]) != NONE:
                self._shape.lay(d, SOUTH if i < first_below else EAST)
        if trace:
            face = self._plane.describe(tile.face)
            trace.add(FaceStacked(face, first_below - start, end + 1 - first_below))
