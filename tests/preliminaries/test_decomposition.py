"""Blocks and SPQR-trees, against networkx's connectivity."""

import networkx as nx
from hypothesis import given

from orthotrace.graphs import index_graph
from orthotrace.graphs.embedding import embed
from orthotrace.preliminaries.blocks import find_blocks
from orthotrace.preliminaries.spqr import Kind, spqr_tree
from tests.strategies import biconnected_graphs, planar_graphs


@given(planar_graphs(most=60))
def test_blocks_and_bridges(source):
    graph = index_graph(source)
    blocks = find_blocks(embed(graph))
    found = [{graph.vertices[v] for v in blocks.vertices(b)} for b in range(len(blocks.edges))]
    found += [set(graph.ends(d)) for component in blocks.components for d in component.bridges]
    assert sorted(map(sorted, found)) == sorted(map(sorted, nx.biconnected_components(source)))
    assert len(blocks.components) == nx.number_connected_components(source)


@given(biconnected_graphs(most=40))
def test_skeletons_are_cycles_bundles_and_triconnected(source):
    tree = spqr_tree(find_blocks(embed(index_graph(source))))
    assert sorted(node.number for node, _ in tree.descend(tree.nodes[0])) == list(
        range(len(tree.nodes))
    )
    for node in tree.nodes:
        if node.kind is Kind.SERIES:
            edges = [*map(tree.plane.graph.ends, node.darts), *map(tree.poles, node.links)]
        else:
            edges = list(map(tree.poles, node.darts))
        skeleton = nx.MultiGraph(edges)
        degrees = {degree for _, degree in skeleton.degree}
        expected = {Kind.SERIES: ({2}, 2), Kind.PARALLEL: ({3}, 1), Kind.RIGID: ({3}, 3)}[node.kind]
        assert (degrees, nx.node_connectivity(nx.Graph(skeleton))) == expected
