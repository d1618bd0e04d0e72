"""Straight-line pictures of small biconnected plane graphs, which hint at no bend.

Put the outer face on a regular polygon, a hub in every other face, and each inner vertex at the
mean of its neighbours. By Tutte's theorem no edges cross, but nested cycles come out tiny. So
vertices then push away from the edges that they face, while springs hold the outer ones. No step
covers half the gap between a vertex and an edge, so the embedding stays.
Points are complex numbers.

    >>> points = straight_lines(("abcd", "adc", "acb"))
    >>> round(abs(points["a"] - points["c"]))
    2
"""

import cmath
import math
from collections.abc import Sequence

from orthotrace.course.problem import cycle_edges

ROUNDS = 40

Points = dict[str, complex]


def straight_lines(faces: Sequence[str]) -> Points:
    """Return a point for each vertex, about the unit disc. The first face is the outer one."""
    outer = faces[0]
    points = {
        v: -1j * cmath.exp(-2j * math.pi * (k + 0.5) / len(outer)) for k, v in enumerate(outer)
    }
    points |= _barycentres(faces[1:], points)
    _spread(faces, points)
    return points


def _barycentres(faces: Sequence[str], fixed: Points) -> Points:
    """Solve for the inner vertices by Gauss–Jordan elimination. Each hub is its face's mean."""
    inner = sorted(set("".join(faces)) - set(fixed))
    rows = {v: dict.fromkeys([*inner, ""], 0j) for v in inner}  # "" holds the constant
    for face in faces:
        for k, v in enumerate(face):
            for u, weight in [(face[k - 1], 1.0), *((u, 1 / len(face)) for u in face)]:
                if v in rows:
                    rows[v][v] += weight
                    rows[v]["" if u in fixed else u] -= weight * fixed.get(u, 1)
    for v, pivot in rows.items():
        for row in rows.values():
            if row is not pivot and (factor := row[v] / pivot[v]):
                for u, value in pivot.items():
                    row[u] -= factor * value
    return {v: -row[""] / row[v] for v, row in rows.items()}


def facing(faces: Sequence[str]) -> list[tuple[str, str, str]]:
    """Return each vertex with the ends of each other edge on one of its faces."""
    found = {(v, e[0], e[1]) for f in faces for e in cycle_edges(f) for v in f if v not in e}
    return sorted(found)


def gap(point: complex, start: complex, end: complex) -> tuple[complex, float]:
    """Return the way from a segment to a point, and where along the segment it starts."""
    along = ((point - start) / (end - start)).real
    along = 0.0 if along < 0 else 1.0 if along > 1 else along
    return point - start - along * (end - start), along


def _spread(faces: Sequence[str], points: Points) -> None:
    pairs, home = facing(faces), {v: points[v] for v in faces[0]}
    edges = sorted({edge for face in faces for edge in cycle_edges(face)})
    ideal = 1.1 / math.sqrt(len(points))
    for turn in range(ROUNDS):
        force = dict.fromkeys(points, 0j)
        room = dict.fromkeys(points, 0.12 * (1 - turn / ROUNDS) ** 2 + 0.002)
        for v, a, b in pairs:
            way, along = gap(points[v], points[a], points[b])
            distance = abs(way)
            push = way * (ideal / distance) ** 4
            force[v] += push
            force[a] -= push * (1 - along)
            force[b] -= push * along
            if (safe := distance / 3) < 0.13:
                for u in (v, a, b):
                    room[u] = min(room[u], safe)
        for edge in edges:
            way = points[edge[0]] - points[edge[1]]
            push = way * (3 * (ideal / abs(way)) ** 4 - 0.3)
            force[edge[0]] += push
            force[edge[1]] -= push
        for v, point in home.items():
            force[v] += 4 * (point - points[v])
        for v in points:
            if strength := abs(force[v]):
                points[v] += force[v] * min(0.15, room[v] / strength)
