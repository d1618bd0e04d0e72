"""The triconnected cubic graphs inside any graph: the skeletons of its R-nodes."""

from collections.abc import Iterator

import networkx as nx

from orthotrace.bend_counter.setting import flexibilities, with_choices
from orthotrace.errors import ConditionError
from orthotrace.graphs import NxGraph, dart_of, index_graph
from orthotrace.labeling.block_labels import labeled
from orthotrace.names import counted
from orthotrace.preliminaries.conditions import triconnected_cubic


def cubic_parts(graph: NxGraph) -> Iterator[tuple[NxGraph, tuple[str, ...]]]:
    """Yield the graph if it is triconnected and cubic, or else each skeleton, largest first.

    A virtual edge is as flexible as the algorithm finds it. Each graph comes with its notices.

    >>> from orthotrace.examples import from_paths
    >>> skeleton, _ = next(cubic_parts(from_paths("a12b ac ad bc bd cd")))
    >>> flexibilities(skeleton)
    {('a', 'b'): 2}
    """
    try:
        triconnected_cubic(graph)
    except ConditionError as error:
        unmet = str(error)
    else:
        yield graph, ()
        return
    nodes = labeled(index_graph(graph)).tables.rigid.values()
    if not nodes:
        raise ConditionError(f"{unmet}, and it has no R-node whose skeleton could stand in")
    given = flexibilities(graph)
    skeletons: list[tuple[str, NxGraph]] = []
    for totals in nodes:
        plane = totals.skeleton.plane
        skeleton: NxGraph = nx.Graph()
        for edge, flex in enumerate(totals.counter.flex):
            skeleton.add_edge(*plane.graph.pair(dart_of(edge)), **{"flex": flex} if flex else {})
        own = {edge: flex for edge, flex in given.items() if skeleton.has_edge(*edge)}
        skeletons.append((totals.name, with_choices(skeleton, own, graph.graph.get("outer"))))
    for name, skeleton in sorted(skeletons, key=lambda pair: -len(pair[1])):
        notices = [
            f"The graph is not triconnected and cubic, so this runs on the skeleton of its R-node "
            f"{name}. A virtual edge's flexibility is the number of turns that its component "
            "makes for free."
        ]
        if unused := sum(not skeleton.has_edge(*edge) for edge in given):
            notices.append(f"Ignored the flexibility of {counted(unused, 'edge')} outside {name}.")
        yield skeleton, tuple(notices)
