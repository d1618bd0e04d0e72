from itertools import combinations

import networkx as nx

from orthotrace.baseline.embeddings import embeddings, first_embedding, mirrored
from orthotrace.examples import from_paths
from orthotrace.graphs import index_graph


def test_the_switches_reach_exactly_the_orders_that_euler_accepts():
    atlas = [g for g in nx.graph_atlas_g() if g.size() and max(d for _, d in g.degree) == 3]
    graphs = [g for g in atlas if nx.is_connected(g) and nx.is_planar(g)]
    for source in [*graphs, from_paths("abca xyzx ax by cp p1q p2q qz 1t tuvt")]:
        graph = index_graph(source)
        plane = first_embedding(graph)
        branches = [v for v, vertex in enumerate(source) if source.degree[vertex] == 3]
        orders = [
            mirrored(plane, set(flipped))
            for count in range(len(branches) + 1)
            for flipped in combinations(branches, count)
        ]
        planar = [p.after for p in orders if len(source) - source.size() + len(p.boundary) == 2]
        found = list(embeddings(graph))
        found += [mirrored(p, set(branches)) for p in found]
        assert sorted(p.after for p in found) == sorted(planar)
