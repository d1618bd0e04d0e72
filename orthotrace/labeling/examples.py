"""Graphs on which inner components with only the X and D shapes give a wrong label.

A search through all smaller biconnected planar 3-graphs found none to replace `erratum-1` or
`erratum-1b`.
"""

import networkx as nx

from orthotrace.graphs.example import Example, from_paths

EXAMPLES = (
    Example(
        "erratum-1",
        "The label of u–4 needs an inner L shape",
        lambda: from_paths("u123v u4v u5v"),
        "step:erratum-1",
    ),
    Example(
        "erratum-1b",
        "With only X and D inside, the optimum comes out too high",
        lambda: from_paths("a1b x2y a3x b4y acb xzy cz"),
        "step:erratum-1",
    ),
    Example(
        "erratum-1c",
        "The label of 4–11 needs an inner C shape",
        lambda: nx.from_graph6_bytes(b"K??ED@OB@oP_"),
        "step:erratum-1",
    ),
)
