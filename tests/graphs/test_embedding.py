import random
from itertools import pairwise

import networkx as nx
import pytest

from orthotrace.errors import NotPlanarError
from orthotrace.graphs import index_graph, kuratowski, rotation
from orthotrace.graphs.embedding import embed
from orthotrace.tracing import Trace


@pytest.fixture(params=["networkx", "planarity"])
def library(request, monkeypatch):
    if request.param == "planarity":
        pytest.importorskip("planarity")
        monkeypatch.setattr(rotation, "LARGE", 1)
    else:
        monkeypatch.setattr(rotation, "has_planarity", lambda: False)


def random_3_graph(seed):
    """Edges join vertices with close numbers, which makes bridges and 2-edge cuts common."""
    rng = random.Random(seed)
    n, reach = rng.randint(1, 70), rng.choice([4, 7, 10, 70])
    graph = nx.empty_graph(rng.sample(range(n), n))
    for _ in range(rng.randint(n, 8 * n)):
        u = rng.randrange(n)
        v = (u + rng.randint(1, reach)) % n
        if u != v and graph.degree[u] < 3 and graph.degree[v] < 3:
            graph.add_edge(u, v)
    return graph


def refusal(graph):
    """Return the error, having checked that its paths are a subdivision of K3,3 in the graph."""
    with pytest.raises(NotPlanarError) as caught:
        embed(index_graph(graph))
    paths = caught.value.paths
    left, right = {p[0] for p in paths}, {p[-1] for p in paths}
    assert len(left) == len(right) == 3
    assert len({(p[0], p[-1]) for p in paths}) == len(paths) == 9
    vertices = [*left, *right, *(v for p in paths for v in p[1:-1])]
    assert len(set(vertices)) == len(vertices)
    assert all(graph.has_edge(*edge) for p in paths for edge in pairwise(p))
    return caught.value


def test_every_graph_gets_an_embedding_or_a_k33(library):
    refused = 0
    for graph in map(random_3_graph, range(250)):
        if not nx.is_planar(graph):
            refused += bool(refusal(graph))
            continue
        plane = embed(index_graph(graph))
        parts = [part for part in nx.connected_components(graph) if len(part) > 1]
        assert sum(map(len, parts)) - graph.size() + len(plane.boundary) == 2 * len(parts)
        assert all(plane.tail[d ^ 1] == plane.tail[e] for d, e in enumerate(plane.after))
    assert 50 < refused < 200


@pytest.mark.parametrize("n", [0, 1, 5])
def test_graphs_without_edges_have_no_faces(library, n):
    assert embed(index_graph(nx.empty_graph(n))).boundary == []


def test_the_message_shortens_long_paths_and_defuses_names():
    graph = nx.relabel_nodes(nx.complete_bipartite_graph(3, 3), {0: "\x1b[2J"})
    graph.remove_edge(1, 4)
    nx.add_path(graph, [1, *range(100, 200), 4])
    message = str(refusal(graph))
    assert r"K3,3 with \x1b[2J, 1 and 2 on one side and 3, 4 and 5 on the other" in message
    assert "1–100–101–…–198–199–4 (101 edges)" in message


def test_a_moebius_ladder_costs_a_few_whole_planarity_tests(monkeypatch):
    """Two thirds of its edges lie in every K3,3, so no chunk of edges can be deleted."""
    sizes = []

    def counting(count, tail):
        sizes.append(max(0, len(tail) // 2 - count))  # a test costs by the independent cycles
        return rotation.planar_order(count, tail)

    monkeypatch.setattr(kuratowski, "planar_order", counting)
    refusal(nx.circulant_graph(3000, [1, 1500]))
    assert sum(sizes) < 4 * 1500


def test_the_event_counts_the_faces():
    trace = Trace()
    embed(index_graph(nx.cubical_graph()), trace)
    assert trace.steps[0].event.says().endswith("12 edges have an embedding with 6 faces.")
