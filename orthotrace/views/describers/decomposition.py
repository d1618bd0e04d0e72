"""Phases, the embedding, blocks and SPQR-trees; and these two trees around any later step."""

from collections.abc import Collection, Hashable, Iterable

import networkx as nx

from orthotrace.api import draw
from orthotrace.construction.assembly import PHASES, GraphDrawn, PhaseStarted
from orthotrace.labeling.block_labels import BlockLabeled, BridgeLabeled
from orthotrace.labeling.rerooting import DartComputed
from orthotrace.names import Name, counted
from orthotrace.preliminaries.blocks import BlocksFound, block_name
from orthotrace.preliminaries.embedding import GraphEmbedded
from orthotrace.preliminaries.graph import NxGraph
from orthotrace.preliminaries.spqr import BlockDecomposed, NodeFound
from orthotrace.tracing import Edge, edge_text
from orthotrace.views.description import Description, Inset, Note, Panel, Style, describe
from orthotrace.views.phrases import edges, table, terms, vertices
from orthotrace.views.replay import Replay, in_context
from orthotrace.views.trees import Family

MOST_INSET_EDGES = 12
_KINDS = {"S": "series", "P": "parallel", "R": "rigid"}


class BlockTree:
    """The BC-tree that a run reports. A node is known by its text."""

    def __init__(self, replay: Replay) -> None:
        self._drawing = replay.backdrop(None).drawing
        self.members: dict[str, tuple[Name, ...]] = {}
        for _, found in replay.events(BlocksFound):
            self.members |= {block_name(b): block for b, block in enumerate(found.blocks)}
            self.members |= {self.bridge(edge): edge for edge in found.bridges}
        self._at: dict[Name, list[str]] = {}
        for node, members in self.members.items():
            for vertex in members:
                self._at.setdefault(vertex, []).append(node)
        self._family = Family(self._parents().items())
        self._labels = {e.block: (i, e.label) for i, e in replay.events(BlockLabeled)}
        self._labels |= {self.bridge(e.edge): (i, e.label) for i, e in replay.events(BridgeLabeled)}

    @staticmethod
    def bridge(edge: Edge) -> str:
        """Return a bridge's node, whichever way round the edge is given."""
        first, second = sorted(edge, key=repr)
        return f"bridge {edge_text((first, second))}"

    def _parents(self) -> dict[str, str | None]:
        parents: dict[str, str | None] = {}
        for root in self.members:
            waiting = [] if root in parents else [root]
            parents.setdefault(root, None)
            for node in waiting:
                for vertex in self.members[node]:
                    if below := [other for other in self._at[vertex] if other not in parents]:
                        parents[cut := f"cut vertex {vertex}"] = node
                        parents |= dict.fromkeys(below, cut)
                        waiting += below
        return parents

    @property
    def cut_vertices(self) -> list[Name]:
        """The vertices that lie in several blocks."""
        return [vertex for vertex, nodes in self._at.items() if len(nodes) > 1]

    def block_at(self, vertex: Name) -> str | None:
        """Return the full block that holds a vertex, or else one of its bridges."""
        return self._at[vertex][0] if vertex in self._at else None

    def edges_among(self, members: Iterable[Name]) -> list[Edge]:
        """Return the graph's edges between these vertices."""
        inside: dict[Hashable, Name] = {name: name for name in members}
        return [
            (inside[u], inside[v]) for u, v in self._drawing.edges if u in inside and v in inside
        ]

    def panels(self, current: str | None, index: int) -> tuple[Panel, ...]:
        """Return the tree with the labels that are known at a step, if the run reports it."""

        def text(node: str) -> str:
            known, label = self._labels.get(node, (index + 1, 0))
            return f"{node}: label {label}" if known <= index else node

        return (self._family.panel("BC-tree", current, text),) if self.members else ()


class SpqrTrees:
    """The SPQR-trees that a run reports."""

    def __init__(self, replay: Replay) -> None:
        self.nodes = {event.node: event for _, event in replay.events(NodeFound)}
        self._filled = {(e.node, e.parent): i for i, e in replay.events(DartComputed)}
        self._trees: dict[str, tuple[str, Family[str]]] = {}
        for _, event in replay.events(BlockDecomposed):
            parents = {child: parent for parent, child in event.links}
            family = Family((node, parents.get(node)) for node in event.nodes)
            self._trees |= dict.fromkeys(event.nodes, (event.block, family))

    def below(self, node: str, parents: Collection[str | None]) -> list[Edge]:
        """Return the real edges of a node's component, which ends at these neighbours."""
        reached = [node] if node in self.nodes else []
        seen = {node, *parents}
        for name in reached:
            beyond = [other for _, other in self.nodes[name].virtual if other not in seen]
            reached += (other for other in beyond if other in self.nodes)
            seen.update(beyond)
        return [edge for name in reached for edge in self.nodes[name].real]

    def behind(self, node: str, poles: Edge) -> str | None:
        """Return the neighbour of an S- or R-node at the virtual edge between these poles."""
        virtual = self.nodes[node].virtual if node in self.nodes else ()
        return next((other for edge, other in virtual if set(edge) == set(poles)), None)

    def panels(
        self, node: str, index: int | None = None, parent: str | None = None, marked: bool = True
    ) -> tuple[Panel, ...]:
        """Return the tree around a node. With an index, show the darts that are filled by then."""
        if node not in self._trees:
            return ()
        block, family = self._trees[node]

        def text(name: str) -> str:
            role = " (its parent now)" * (name == parent)
            if index is None:
                return f"{name} {_KINDS.get(name[:1], '')}{role}"
            above = family.parent[name] or ""
            darts = {"↑": (name, above), "↓": (above, name)}
            filled = "".join(a for a, d in darts.items() if self._filled.get(d, index + 1) <= index)
            return f"{name} {filled}".rstrip() + role

        title = f"SPQR-tree of {block}" + " (↑↓ filled darts)" * (index is not None)
        return (family.panel(title, node if marked else None, text),)


def _phases(current: str | None) -> Panel:
    rows = [PHASES[phase].rstrip(".").split(": ", 1) for phase in PHASES]
    return table("The phases", ("", ""), rows, (i for i, p in enumerate(PHASES) if p == current))


@describe.register
def _(event: PhaseStarted) -> Description:
    return Description(panels=(_phases(event.phase),))


@describe.register
def _(event: GraphDrawn) -> Description:
    rows = ("width", event.width), ("height", event.height), ("bends", event.bends)
    return Description(panels=(terms("The finished drawing", *rows),))


@in_context.register
def _(event: GraphDrawn, replay: Replay, index: int) -> Description:
    drawing = replay.run.drawing
    bent = ((drawing.ids[u], drawing.ids[v]) for (u, v), bends in drawing.edges.items() if bends)
    return Description((edges(bent, "bent edges"),))


@describe.register
def _(event: GraphEmbedded) -> Description:
    rows = ("vertices", event.vertices), ("edges", event.edges), ("faces", event.faces)
    note = "Any planar embedding will do for now. The picture already shows the final drawing."
    return Description(panels=(terms("The embedding", *rows, result=False), Note("", (note,))))


@describe.register
def _(event: BlocksFound) -> Description:
    rows = ((block_name(b), len(block)) for b, block in enumerate(event.blocks))
    blocks = table("Blocks with cycles", ("block", "vertices"), rows)
    panel = blocks if event.blocks else Note("", ("Without a cycle, no bend is needed.",))
    return Description((edges(event.bridges, "bridges"),), (panel,))


@in_context.register
def _(event: BlocksFound, replay: Replay, index: int) -> Description:
    tree = replay.once(BlockTree)
    cuts = vertices(tree.cut_vertices, "cut vertices", Style.OTHER)
    return Description((cuts,), tree.panels(None, index))


@describe.register
def _(event: BlockDecomposed) -> Description:
    kinds = [node[:1] for node in event.nodes]
    skeletons = {"S": "a cycle", "P": "three parallel edges", "R": "triconnected"}
    rows = ((counted(kinds.count(k), f"{k}-node"), what) for k, what in skeletons.items())
    return Description(panels=(terms("Skeletons", *rows, result=False),))


@in_context.register
def _(event: BlockDecomposed, replay: Replay, index: int) -> Description:
    trees, root = replay.once(SpqrTrees), event.nodes[0]
    block = edges(trees.below(root, ()), f"block {event.block}")
    return Description((block,), trees.panels(root, marked=False))


@describe.register
def _(event: NodeFound) -> Description:
    poles = [pole for edge, _ in event.virtual for pole in edge]
    marks = (vertices(poles, "ends of virtual edges", Style.OTHER), edges(event.real, "real edges"))
    if len(event.real) + len(event.virtual) <= MOST_INSET_EDGES:
        return Description(marks, (_skeleton(event),))
    if not event.virtual:
        return Description(marks, (Note("", ("The skeleton is the whole block.",)),))
    rows = ((edge_text(edge), node) for edge, node in event.virtual)
    virtual = table(f"Virtual edges of {event.node}", ("edge", "stands for"), rows)
    return Description(marks, (virtual,))


def _skeleton(event: NodeFound) -> Inset:
    """Return a node's skeleton, with the neighbour's name in the middle of each virtual edge."""
    skeleton: NxGraph = nx.Graph(event.real)
    for (u, v), node in event.virtual:
        nx.add_path(skeleton, [u, (node,), v])
        skeleton.nodes[node,]["label"] = f"⟨{node}⟩"
    drawing = draw(skeleton)
    virtual = frozenset(edge for edge in drawing.edges if tuple in map(type, edge))
    return Inset(f"Skeleton of {event.node}", drawing, virtual)


@in_context.register
def _(event: NodeFound, replay: Replay, index: int) -> Description:
    return Description(panels=replay.once(SpqrTrees).panels(event.node))
