"""Building an S-component with a given spirality.

The joints take the turns while they can: one at a vertex, and what it lends at a component. Each
further turn is a bend on a real edge of its own. Which joints turn is free, so we spread the turns
evenly. At the root, the chain is the S-node's whole cycle, and turns four times.
Time: O(length of the chain).
"""

from orthotrace.construction.site import Site
from orthotrace.graphs import Dart, edge_of, twin
from orthotrace.names import Name, counted
from orthotrace.tracing import Edge, Event, Result, Trace

STEP = Result(
    "step:build-series",
    "Building an S-component",
    section=7,
    statement="An S-component can be given any spirality of finite cost, at that cost, in time "
    "linear in its number of children.",
    uses=("le:shape-cost-set-S",),
    needs="an S-node (a block with a cycle that is not triconnected)",
    trust="sketched",
)


class SeriesBuilt(Event, result=STEP):
    """An S-component has its turns: at vertices, inside components (by their poles), and bends."""

    node: str
    edges: tuple[Edge, ...]
    spirality: int
    vertices: tuple[Name, ...]
    components: tuple[tuple[Edge, int], ...]
    bends: tuple[Edge, ...]

    def says(self) -> str:
        if not self.spirality:
            return f"{self.node} runs straight."
        lent = sum(turns for _, turns in self.components)
        return (
            f"{self.node} makes {counted(self.spirality, 'turn')}: {len(self.vertices)} at "
            f"vertices, {lent} inside components and {len(self.bends)} as bends."
        )


def build_series(
    site: Site, first: Dart, turns: int, trace: Trace | None = None, closed: bool = False
) -> None:
    """Lay the chain that starts with a dart whose direction is set, making this many left turns."""
    tree, shape = site.tables.tree, site.shape
    mate, tail = tree.mate, tree.plane.tail
    darts, d = [first], mate[twin(first)]
    while d != first:
        darts.append(d)
        d = mate[twin(d)]
    joints = [twin(d) for d in (darts if closed else darts[:-1])]
    share, missing = _share(site, joints, abs(turns))
    bent = [darts[(2 * i + 1) * len(darts) // (2 * missing)] for i in range(missing)]
    sign, heading = -1 if turns < 0 else 1, shape.direction[first]
    for d in darts:
        bend = sign if d in bent else 0
        shape.lay(d, heading, bend)
        heading += bend + sign * share.get(twin(d), 0)
    parts = [joint for joint in joints if tail[mate[joint]] != tail[joint]]
    site.parts += [(joint, sign * share.get(joint, 0)) for joint in parts]
    if trace:
        graph, node = tree.plane.graph, tree.home(edge_of(first))
        vertices = tuple(graph.names[tail[j]] for j in share if tail[mate[j]] == tail[j])
        lent = tuple((tree.poles(joint), share.get(joint, 0)) for joint in parts)
        edges, bends = tuple(map(graph.ends, darts)), tuple(map(graph.ends, bent))
        trace.add(SeriesBuilt(node.name, edges, abs(turns), vertices, lent, bends))


def _share(site: Site, joints: list[Dart], turns: int) -> tuple[dict[Dart, int], int]:
    """Return the turns of the joints that take any, and how many turns none could take."""
    tables = site.tables
    share: dict[Dart, int] = {}
    for turn in range(turns):
        start = (2 * turn + 1) * len(joints) // (2 * turns)
        for i in range(start - len(joints), start):
            component = tables.shapes.get(tables.link(joints[i]))
            if share.get(joints[i], 0) < (component.best if component else 1):
                share[joints[i]] = share.get(joints[i], 0) + 1
                break
        else:
            return share, turns - turn
    return share, 0
