"""Point the bridges outwards, before any coordinates exist.

Without its bridges a graph falls into *islands*, which we keep rigid. We go through them from the
outside in. An island may be turned and mirrored, and a bridge may take any free direction at its
ends. A bridge goes into its island's outer face if it can, so that blocks lie beside one another
and do not nest. The bridge with most behind it keeps to the course of the bridge before, so that a
chain of blocks becomes a strip and not a spiral. Time: O(n).

    >>> from orthotrace.graphs.graph import Graph
    >>> hook = Representation(Graph(list("abc"), [0, 1, 1, 2]), [0, 2, 1, 3], [0, 0])
    >>> unfold(hook).direction
    [0, 2, 0, 2]
"""

from collections import defaultdict
from dataclasses import dataclass, field

from orthotrace.graphs import NONE, Dart, Vertex, edge_of, twin
from orthotrace.graphs.representation import STEPS, Direction, Representation
from orthotrace.layout.compaction.wireframe import Wireframe


@dataclass
class _Island:
    """A rigid part of the graph.

    Attributes:
        entry: The bridge that leads to it, or `NONE` for the first of a component.
        outside: The face that holds its outside.
        darts: Its own darts.
        exits: The bridges that lead on, with the island behind each.
        size: The darts in it and behind it.
        course: The direction in which its chain is meant to go.
        drift: About how far to the left of that course it starts.
    """

    entry: Dart
    outside: int
    darts: list[Dart] = field(default_factory=list)
    exits: list[tuple[Dart, "_Island"]] = field(default_factory=list)
    size: int = 2
    course: Direction = 0
    drift: float = 0


def unfold(representation: Representation) -> Representation:
    """Return the representation with its straight bridges rearranged. No edge's bends change."""
    return _Unfolding(representation).run()


class _Unfolding:
    def __init__(self, old: Representation) -> None:
        self.old, self.tail = old, old.graph.tail
        self.new = Representation(old.graph, old.direction.copy(), old.turns.copy())
        frame = Wireframe(old)
        self.face = face = [NONE] * len(frame.tail)
        self.outer: list[Dart] = []  # a dart of each outer face
        for darts, turns in frame.faces():
            for dart in darts:
                face[dart] = darts[0]
            if sum(turns) < 0:
                self.outer.append(darts[0])
        self.is_bridge = [
            left == right and not turns
            for left, right, turns in zip(face[::2], face[1::2], old.turns, strict=False)
        ]
        self.around = defaultdict[Vertex, list[Dart]](list)
        self.spot: dict[Vertex, complex] = {}  # a rough place, seen from its island's first vertex

    def run(self) -> Representation:
        if not any(self.is_bridge):
            return self.old
        for dart, vertex in enumerate(self.tail):
            self.around[vertex].append(dart)
        for dart in self.outer:
            islands = [_Island(NONE, self.face[dart])]
            for island in islands:
                first = dart if island.entry == NONE else twin(island.entry)
                self._explore(island, self.tail[first])
                islands += [behind for _, behind in island.exits]
            for island in reversed(islands):
                island.exits.sort(key=lambda way: -way[1].size)
                island.size += len(island.darts) + sum(behind.size for _, behind in island.exits)
            for island in islands:
                self._lay(island)
        return self.new

    def _explore(self, island: _Island, first: Vertex) -> None:
        spot, direction = self.spot, self.old.direction
        spot[first] = 0
        vertices = [first]
        for vertex in vertices:
            for dart in self.around[vertex]:
                head = self.tail[twin(dart)]
                if not self.is_bridge[edge_of(dart)]:
                    island.darts.append(dart)
                    if head not in spot:
                        out, back = direction[dart], direction[twin(dart)]
                        spot[head] = spot[vertex] + STEPS[out] - STEPS[back] * (out != back ^ 2)
                        vertices.append(head)
                elif head not in spot:
                    island.exits.append((dart, _Island(dart, self.face[dart])))

    def _ports(self, bridge: Dart, outside: int) -> list[Direction]:
        """Return the old directions in which a bridge might leave its tail."""
        direction, own = self.old.direction, self.old.direction[bridge]
        rigid = {
            direction[dart]: dart
            for dart in self.around[self.tail[bridge]]
            if not self.is_bridge[edge_of(dart)]
        }
        if (own + 1) & 3 in rigid and (own - 1) & 3 in rigid:
            # The two free directions lie in different faces.
            return [own ^ 2 if self.face[rigid[(own + 1) & 3]] == outside else own]
        return [port & 3 for port in range(own, own + 4) if port & 3 not in rigid]

    def _lay(self, island: _Island) -> None:
        """Choose an island's image, and the directions of the bridges that leave it."""
        old, new, tail = self.old, self.new, self.tail
        ports = [self._ports(bridge, island.outside) for bridge, _ in island.exits]
        taken: set[tuple[Vertex, Direction]] = set()
        turn, mirror = 0, 1  # an old direction d becomes turn + mirror * d
        if island.entry != NONE:
            back = twin(island.entry)
            images = [
                (new.direction[back] - mirror * port, mirror)
                for port in self._ports(back, island.outside)
                for mirror in (1, -1)
            ]
            turn, mirror = images[0]
            if island.exits and island.darts:
                turn, mirror = min(images, key=lambda image: self._detour(island, ports[0], *image))
            taken.add((tail[back], new.direction[back]))
        elif ports:
            turn = -ports[0][0]  # The main chain runs east.
        for dart in island.darts:
            new.lay(dart, turn + mirror * old.direction[dart], mirror * old.turns_along(dart))
        for rank, (bridge, behind) in enumerate(island.exits):
            free = [(turn + mirror * port) & 3 for port in ports[rank]]
            free = [port for port in free if (tail[bridge], port) not in taken]
            # The first exit goes on along the course, and the others leave it sideways. At the
            # root, the second goes the opposite way.
            wanted = 2 if island.entry == NONE and rank == 1 else min(rank, 1)
            heading = behind.course = min(
                free, key=lambda port: abs(_angle(port, island.course) - wanted)
            )
            if wanted != 1:
                behind.course = (island.course + wanted) & 3
            if rank == 0:
                behind.drift = self._drift(island, turn, mirror, heading)
            new.lay(bridge, heading)
            taken.add((tail[bridge], heading))

    def _detour(
        self, island: _Island, ports: list[Direction], turn: int, mirror: int
    ) -> tuple[int, float]:
        """Return how far an image makes the first exit point off course, and lie off it."""
        heading = min((turn + mirror * p for p in ports), key=lambda d: _angle(d, island.course))
        return _angle(heading, island.course), abs(self._drift(island, turn, mirror, heading))

    def _drift(self, island: _Island, turn: int, mirror: int, heading: Direction) -> float:
        spot = self.spot[self.tail[island.exits[0][0]]]
        image = (spot if mirror > 0 else spot.conjugate()) * STEPS[turn & 3] + STEPS[heading & 3]
        return island.drift + (image / STEPS[island.course]).imag


def _angle(one: int, other: int) -> int:
    """Return the number of right angles between two directions."""
    return (0, 1, 2, 1)[(one - other) & 3]
