"""Graphs for a first look."""

import networkx as nx

from orthotrace.graphs.example import Example, from_paths

EXAMPLES = (
    Example(
        "tour",
        "A small graph that meets every phase of the algorithm",
        lambda: from_paths("abca xyzx ax by cp p1q p2q qz 1t tuvt"),
    ),
    Example("theta", "Three paths between two vertices", lambda: from_paths("u123v u4v u5v")),
    Example("diamond", "Two triangles on one edge", lambda: from_paths("u1v u2v uv")),
    Example("k4", "The one graph that needs two bends on an edge", lambda: nx.complete_graph(4)),
    Example("prism", "Two triangles, joined", lambda: from_paths("abca xyzx ax by cz")),
    Example("cube", "Six squares", nx.cubical_graph),
    Example("frucht", "A cubic graph with three triangles and no symmetry", nx.frucht_graph),
    Example(
        "nested",
        "A cubic graph whose 3-extrovert cycles lie inside one another",
        lambda: from_paths("abcdefgb aihg aji cne dmkj fn hlk lm"),
    ),
    Example("dodecahedron", "Twelve pentagons", nx.dodecahedral_graph),
    Example("tutte", "The Tutte graph", nx.tutte_graph),
    Example("tree", "A complete binary tree", lambda: nx.balanced_tree(2, 4)),
)
