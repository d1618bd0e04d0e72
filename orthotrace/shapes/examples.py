"""Graphs on which the proofs of Section 4 have a bend to move."""

from orthotrace.graphs.example import Example, from_paths

EXAMPLES = (
    Example(
        "three-bends",
        "One of its best drawings has three bends on one edge",
        lambda: from_paths("a1d b2c ab ac bd cd"),
    ),
    Example(
        "outer-triangle",
        "With a outside, one of its best drawings has a triangle as the outer face",
        lambda: from_paths("abca xy1zx ax by cz"),
    ),
    Example(
        "interlaced-cycles",
        "With v outside, two 2-extrovert cycles share just one edge, which may get two bends",
        lambda: from_paths("vc vd vw c1w2d ab ac bd a3456b"),
    ),
    Example(
        "crowded-outer-edge",
        "One of its best drawings has two bends on an outer edge of a 2-extrovert cycle",
        lambda: from_paths("u1v u2v u3v"),
    ),
)
