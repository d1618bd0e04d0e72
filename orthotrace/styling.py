"""What a graph says about its looks. The layout ignores it, and the pictures show it."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from itertools import permutations
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import networkx as nx

Ends = tuple[Hashable, Hashable]
LOOKS = ("shape", "color", "outline")


@dataclass(frozen=True)
class Styling:
    """Arrows, edge labels, and the shapes and colours of vertices.

    Attributes:
        arrows: Each `(tail, head)`. An edge that points both ways is there twice.
        edge_labels: The text on some edges, under both orders of their ends.
        looks: For some vertices, a `shape` as Graphviz or yEd names it, a `color` to fill it with,
            and an `outline`. A colour is a name or `#rrggbb`.
    """

    arrows: frozenset[Ends] = frozenset()
    edge_labels: dict[Ends, str] = field(default_factory=dict)
    looks: dict[Hashable, dict[str, str]] = field(default_factory=dict)

    @classmethod
    def of(cls, graph: "nx.Graph[Any]") -> "Styling":
        """Return what a graph's direction and attributes say. Repeated edges share their labels."""
        arrows, labels, directed = set[Ends](), dict[Ends, str](), graph.is_directed()
        texts: dict[frozenset[Hashable], dict[str, Hashable]] = {}
        plain = not directed and not any(d for _, near in graph.adjacency() for d in near.values())
        for u, v, data in () if plain else graph.edges(data=True):
            both, head = data.get("both_ways"), data.get("head", v if directed else None)
            arrows.update(ends for ends in ((u, v), (v, u)) if both or ends[1] == head)
            if data.get("label") is not None and (text := str(data["label"])).strip():
                said = texts.setdefault(frozenset((u, v)), {})
                said[text] = None if both else head
        for ends, said in texts.items():
            opposed = len(set(said.values()) - {None}) > 1
            lines = (
                f"{text} (to {graph.nodes[head].get('label', head)})"
                if opposed and head in ends
                else text
                for text, head in said.items()
            )
            labels |= dict.fromkeys(permutations(ends, 2), "\n".join(lines))
        looks = {
            vertex: look
            for vertex, data in graph.nodes.items()
            if data and (look := {k: data[k] for k in LOOKS if isinstance(data.get(k), str)})
        }
        return cls(frozenset(arrows), labels, looks)

    def arrow(self, source: Hashable, target: Hashable) -> str:
        """Return where an edge has arrowheads: at `target`, its `source`, `both`, or nowhere."""
        ahead, back = (source, target) in self.arrows, (target, source) in self.arrows
        return "both" if ahead and back else "target" if ahead else "source" if back else ""

    def of_edge(self, source: Hashable, target: Hashable) -> dict[str, str]:
        """Return an edge's `arrow` and `label`, as far as it has them."""
        found = {
            "arrow": self.arrow(source, target),
            "label": self.edge_labels.get((source, target)),
        }
        return {key: value for key, value in found.items() if value}
