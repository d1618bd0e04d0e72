import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from orthotrace.baseline.embeddings import first_embedding, numbered
from orthotrace.baseline.flow import tamassia
from orthotrace.graphs import index_graph
from orthotrace.preliminaries.extrovert_cycles import bad_cycles, extrovert_cycles
from tests.strategies import biconnected_graphs


def by_definition(plane, outer):
    """Yield the edges of every simple cycle with two or three edges outside it, none a chord."""
    plain, tail, face = numbered(plane.graph), plane.tail, plane.face
    for cycle in nx.simple_cycles(plain):
        edges = {plain[u][v]["id"] for u, v in nx.utils.pairwise(cycle, cyclic=True)}
        others = [d for d in range(len(tail)) if d >> 1 not in edges]
        dual = nx.Graph([(outer, outer), *((face[d], face[d ^ 1]) for d in others)])
        outside = nx.node_connected_component(dual, outer)
        legs = [d for d in others if tail[d] in cycle and face[d] in outside]
        if len(legs) in (2, 3) and not any(tail[d ^ 1] in cycle for d in legs):
            yield sorted(edges)


@given(biconnected_graphs(most=12), st.randoms(use_true_random=False))
def test_the_list_has_each_cycle_of_the_definition_once(graph, random):
    plane = first_embedding(index_graph(graph))
    outer = random.randrange(len(plane.boundary))
    found = [sorted(cycle.edges) for cycle in extrovert_cycles(plane, outer)]
    assert sorted(found) == sorted(by_definition(plane, outer))


@given(biconnected_graphs(), st.randoms(use_true_random=False))
def test_no_cycle_is_bad_exactly_when_the_bends_suffice(graph, random):
    plane = first_embedding(index_graph(graph))
    outer = random.randrange(len(plane.boundary))
    for _ in range(4):
        bends = random.choices([0, 0, 0, 1, 2, 4], k=graph.size())
        assert bool(bad_cycles(plane, outer, bends)) == (tamassia(plane, outer, most=bends) is None)


def test_an_outer_edge_with_bends_gives_the_rest_two_legs():
    plane = first_embedding(index_graph(nx.complete_graph(4)))
    bends = [0] * 6
    bends[plane.boundary[0][0] >> 1] = 4
    assert bad_cycles(plane, 0, bends)[0].named(plane).role == "2-extrovert"
