"""The least whole numbers that satisfy inequalities of the form a < b.

Read each inequality as an arc. If there is no cycle, a node's least value is the length of the
longest path that ends in it, which we find in topological order. Time: linear.

    >>> longest_paths(4, [0, 1, 0], [1, 2, 3])
    [0, 1, 2, 1]
"""

from array import array

from orthotrace.errors import InvalidDrawingError
from orthotrace.graphs import NONE


def longest_paths(size: int, lower: list[int], upper: list[int]) -> list[int]:
    """Return the least values of `size` nodes with each `lower[i]` below `upper[i]`."""
    first = array("i", [NONE]) * size  # the arcs out of each node, as a linked list
    following = array("i")
    for arc, node in enumerate(lower):
        following.append(first[node])
        first[node] = arc
    unmet = [0] * size
    for node in upper:
        unmet[node] += 1
    value = [0] * size
    ready = [node for node in range(size) if not unmet[node]]
    # A queue serves nodes by rising value, so the last arc into a node is the one that binds.
    for node in ready:
        arc = first[node]
        while arc != NONE:
            above = upper[arc]
            unmet[above] -= 1
            if not unmet[above]:
                value[above] = value[node] + 1
                ready.append(above)
            arc = following[arc]
    if len(ready) < size:
        raise InvalidDrawingError("no edge lengths fit these angles and bends")
    return value
