"""The colours of contour paths, which the two colouring rules share.

Every 3-extrovert cycle needs a bend. The colour of a contour path says whether that bend can lie
on it for nothing: on a flexible edge (orange), or where a cycle inside pays for one anyway (green).
We keep counts, not colours, because counts can be subtracted.
"""

from dataclasses import dataclass
from enum import StrEnum

TreeNode = int
"""The vertices come first, and then the cycles, each after all that it holds."""
Path = int
"""Path 3·node + k is the node's contour path on the face to the left of its leg k."""


class Color(StrEnum):
    """The colour of a contour path."""

    RED = "red"
    GREEN = "green"
    ORANGE = "orange"


@dataclass(slots=True)
class Coloring:
    """The colours of all the cycles C, or of all the cycles φ(C).

    Attributes:
        flexible: The flexible edges on each path.
        green: The cycles of case 1 that run along each path, its own cycle included. A flexible
            edge makes the path orange, but does not hide them from this count.
        fresh: Whether each node's cycle falls under case 1 of its rule.
    """

    flexible: list[int]
    green: list[int]
    fresh: list[bool]

    def color(self, path: Path) -> Color:
        """Return a path's colour."""
        return (
            Color.ORANGE if self.flexible[path] else Color.GREEN if self.green[path] else Color.RED
        )

    def case(self, path: Path) -> str:
        """Return the case of the rule that coloured a path."""
        if self.fresh[path // 3]:
            return "1"
        return "2(a)" if self.flexible[path] else "2(b)" if self.green[path] else "2(c)"

    def inherited(self, node: TreeNode) -> int:
        """Return how many green paths of the cycles inside it a node's cycle runs along."""
        return 0 if self.fresh[node] else sum(self.green[3 * node : 3 * node + 3])
