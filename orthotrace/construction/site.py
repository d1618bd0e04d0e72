"""The work in progress, which the builders of all components share.

The paper builds every shape of every node from the leaves up, and merges the ones it needs. We
know all the costs already, so we go from the root down and build only the shape that the parent
asks for. Each component is told the direction in which it starts, so none is ever turned or
mirrored afterwards.
"""

from dataclasses import dataclass, field

from orthotrace.graphs import Dart, Representation
from orthotrace.labeling.tables import Tables

BUILT, BUILT_TITLE = "built", "The drawing so far"
"""The scene that shows the finished representation, of which each step has built a part."""


@dataclass
class Site:
    """The representation so far, and the components that wait to be built.

    Attributes:
        tables: The costs of all components.
        shape: The representation. A dart without a direction has `NONE`.
        chains: Waiting S-components: the first dart, whose direction is set, and the left turns.
        parts: Waiting P- and R-components: the dart that leaves the first pole backwards, and the
            left turns from the edge before the component to the edge after it. Both are laid.
    """

    tables: Tables
    shape: Representation
    chains: list[tuple[Dart, int]] = field(default_factory=list)
    parts: list[tuple[Dart, int]] = field(default_factory=list)

    def start(self, dart: Dart, direction: int, turns: int) -> None:
        """Lay an edge of a P- or R-node if it is real, or else let its S-component wait."""
        if self.tables.tree.is_virtual(dart):
            self.shape.direction[dart] = direction % 4
            self.chains.append((dart, turns))
        else:
            self.shape.lay(dart, direction, turns)
