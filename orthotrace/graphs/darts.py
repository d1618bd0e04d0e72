"""Darts: the two ways along an edge.

Vertices, edges, darts and faces are small integers that index flat lists. Edge e has the darts 2e
and 2e + 1. Other modules use these accessors, but for a few loops that are marked as hot.

    >>> dart_of(3), twin(6), edge_of(7)
    (6, 7, 3)
    >>> of_twins(["a", "b", "b", "c"])  # from the tails of the path a–b–c to its heads
    ['b', 'a', 'c', 'b']
"""

from typing import TypeVar

Vertex = int
Dart = int
EdgeId = int
FaceId = int
NONE = -1
"""No vertex, dart, face or node."""

Value = TypeVar("Value")


def twin(dart: Dart) -> Dart:
    """Return the dart that runs the other way along the same edge."""
    return dart ^ 1


def edge_of(dart: Dart) -> EdgeId:
    """Return the edge that a dart runs along."""
    return dart >> 1


def dart_of(edge: EdgeId) -> Dart:
    """Return an edge's forward dart, which runs in the way that the input gave it."""
    return 2 * edge


def darts_of(edge: EdgeId) -> tuple[Dart, Dart]:
    """Return both darts of an edge, the forward one first."""
    return 2 * edge, 2 * edge + 1


def is_forward(dart: Dart) -> bool:
    """Tell whether a dart is the one that `dart_of` gives for its edge."""
    return not dart & 1


def of_twins(values: list[Value]) -> list[Value]:
    """Given a value for each dart, return for each dart the value of its twin."""
    swapped = values.copy()
    swapped[::2], swapped[1::2] = values[1::2], values[::2]
    return swapped


def for_darts(values: list[Value]) -> list[Value]:
    """Given a value for each edge, return for each dart the value of its edge."""
    both = values * 2
    both[::2] = both[1::2] = values
    return both
