import math

import networkx as nx
from hypothesis import given, settings

from orthotrace.construction.assembly import label, represent
from orthotrace.construction.tightening.roots import MOST_BUILT, compact_roots
from orthotrace.preliminaries.compaction import coordinates
from orthotrace.preliminaries.graph import index_graph
from tests.graphs import planar_graphs


@settings(max_examples=80, derandomize=True, deadline=None)
@given(planar_graphs(most=30))
def test_the_chosen_roots_are_optimal(graph):
    labeled = label(index_graph(graph))
    assert represent(labeled, root_edges=compact_roots(labeled)).bends == labeled.block_labels.bends


def test_each_component_gets_a_root_of_its_own():
    comb = nx.hexagonal_lattice_graph(3, 3)
    labeled = label(index_graph(nx.disjoint_union_all([comb, comb, nx.complete_graph(4)])))
    roots = compact_roots(labeled)
    assert {labeled.blocks.plane.graph.tail[2 * edge] // len(comb) for edge in roots} >= {0, 1}
    usual, chosen = (coordinates(represent(labeled, root_edges=edges)) for edges in ([], roots))
    assert chosen.bends == usual.bends
    assert math.prod((chosen.width, chosen.height)) < math.prod((usual.width, usual.height))


def test_large_graphs_keep_the_usual_root():
    assert compact_roots(label(index_graph(nx.circular_ladder_graph(MOST_BUILT)))) == []
