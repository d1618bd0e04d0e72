"""Graphs that show the results of Section 2."""

from orthotrace.graphs.example import Example, from_paths

EXAMPLES = (
    Example(
        "bad-cycle",
        "A prism with four vertices of degree 2, none of them on its inner triangle",
        lambda: from_paths("a1b2c34a xyzx ax by cz"),
    ),
    Example(
        "all-node-kinds",
        "A biconnected graph with S-, P- and R-nodes",
        lambda: from_paths("ab bc cde c1e ef fg fh gh gi hi i2a"),
    ),
)
