"""Choose the angles anew, as near as can be to those of regular polygons.

Turn each edge e, with its bends, left by r(e) right angles. The angle from e to the next edge f at
a vertex then grows by r(f) − r(e). The sums around each vertex and each face stay as they are. So
we get a representation of the same plane graph, with the same bends, if no angle falls below 1:

    r(e) ≤ r(f) + angle(e, f) − 1

The construction takes an extreme one of these solutions, which turns a honeycomb into staircases.

1. **Wish.** Go from face to face, and turn each edge as if its face were a regular polygon. Round
   the turns so that a long graph lies along an axis, and not on the diagonal.
2. **Fit.** Shortest paths give the greatest solution below the wishes, and the least one above.
   Their mean, rounded down, is a solution too.
3. **Level.** Turn each vertical edge that can become horizontal while the horizontal ones stay.
   Faces then form rows, like bricks.

Time: O(n), since the lengths are small whole numbers.

    >>> from orthotrace.graphs.graph import Graph
    >>> from orthotrace.layout.compaction import coordinates
    >>> ring = Graph(list(range(8)), [end for v in range(8) for end in (v, (v + 1) % 8)])
    >>> thin = Representation.blank(ring)
    >>> for edge, direction in enumerate([0, 0, 0, 1, 2, 2, 2, 3]):
    ...     thin.lay(2 * edge, direction)
    >>> regular(thin).direction == thin.direction
    False
"""

from itertools import accumulate
from math import floor
from operator import itemgetter

from orthotrace.graphs import NONE, Dart, Representation
from orthotrace.graphs.representation import STEPS
from orthotrace.layout.tightening.component import box_of

TILTS = (0.501, 0.168, 0.834)
"""What is added to a wish before it is rounded down: one for each way to lay hexagons as bricks."""


def regular(shape: Representation) -> Representation:
    """Return a representation with the same faces and bends, and with evener angles."""
    before, angle = _corners(shape)
    wish = _rounded(shape, *_wishes(shape, before, angle))
    after = before.copy()
    for dart, other in enumerate(before):
        after[other] = dart
    slack = [size - 1 for size in angle]
    rising, falling = (before, slack), (after, [slack[d] for d in after])
    low, negated = _greatest_below(wish, *rising), _greatest_below([-r for r in wish], *falling)
    turn = [(a - b) // 2 for a, b in zip(low, negated, strict=True)]
    for limits in (rising, falling):  # The second time, all turns count the other way.
        bound = [r + (r + way) % 2 for r, way in zip(turn, shape.direction[::2], strict=True)]
        turn = [-r for r in _greatest_below(bound, *limits)]
    directions = [(heading + turn[d >> 1]) & 3 for d, heading in enumerate(shape.direction)]
    return Representation(shape.graph, directions, shape.turns)


def _corners(shape: Representation) -> tuple[list[Dart], list[int]]:
    """Return the next dart clockwise from each dart, and the right angles between the two."""
    tail, direction = shape.graph.tail, shape.direction
    leaving = [NONE] * (4 * len(shape.graph.vertices))
    for dart, vertex in enumerate(tail):
        leaving[4 * vertex + direction[dart]] = dart
    before, angle = [], []
    for vertex, heading in zip(tail, direction, strict=True):
        size = 1
        while (other := leaving[4 * vertex + ((heading - size) & 3)]) == NONE:
            size += 1
        before.append(other)
        angle.append(size)
    return before, angle


def _wishes(
    shape: Representation, before: list[Dart], angle: list[int]
) -> tuple[list[float], list[Dart]]:
    """Return each edge's turn, from the first inner face that meets it, and the outer face."""
    wish: list[float | None] = [None] * len(shape.turns)
    seen, outline, turns = bytearray(len(before)), list[Dart](), shape.turns
    for root in range(len(before)):
        queue = [] if seen[root] else [root]
        for first in queue:
            if seen[first]:
                continue
            # Hot, so `twin` and `turns_along` are written out. A face's corners lie behind
            # the twins of its darts.
            darts, d, total, bends = [], first, 0, 0
            while not seen[d]:
                seen[d] = True
                darts.append(d)
                total += angle[d ^ 1]
                bends += -turns[d >> 1] if d & 1 else turns[d >> 1]
                d = before[d ^ 1]
            if 2 * len(darts) - total + bends < 0:
                outline = max(outline, darts, key=len)
                continue  # an outer face, which takes the shape that the others leave it
            mean, r = total / len(darts), wish[first >> 1] or 0.0
            for d in darts:
                if wish[d >> 1] is None:
                    wish[d >> 1] = r
                r += angle[d ^ 1] - mean
                if not seen[d ^ 1]:
                    queue.append(d ^ 1)
    return [r or 0 for r in wish], outline


def _rounded(shape: Representation, wish: list[float], outline: list[Dart]) -> list[int]:
    """Round the wishes so that the outer face, with edges of length 1, has the smallest box."""
    choices = []
    # A short outer face says nothing about the size of what is inside.
    for tilt in TILTS if len(outline) ** 2 > 8 * len(wish) else TILTS[:1]:
        turned = [shape.direction[d] + floor(wish[d >> 1] + tilt) for d in outline]
        left, bottom, right, top = box_of(accumulate((STEPS[h & 3] for h in turned), initial=0j))
        mostly_vertical = 2 * sum(heading & 1 for heading in turned) > len(turned)
        choices.append(((right - left + 1) * (top - bottom + 1), tilt + mostly_vertical))
    _, tilt = min(choices, key=itemgetter(0))
    return [floor(r + tilt) for r in wish]


def _greatest_below(bound: list[int], beside: list[Dart], slack: list[int]) -> list[int]:
    """Lower the values until the edge `beside` a dart exceeds the dart's own by at most `slack`."""
    value, least = bound.copy(), min(bound, default=0)
    buckets: list[list[int]] = [[] for _ in range(max(bound, default=0) - least + 1)]
    for edge, r in enumerate(bound):
        buckets[r - least].append(edge)
    for r, bucket in enumerate(buckets, least):
        for edge in bucket:
            if value[edge] == r:
                for dart in (2 * edge, 2 * edge + 1):
                    if r + slack[dart] < value[other := beside[dart] >> 1]:
                        value[other] = r + slack[dart]
                        buckets[value[other] - least].append(other)
    return value
