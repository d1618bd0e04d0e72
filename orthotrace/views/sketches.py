"""Small pictures of the four shapes and of the spirals. The dots are the poles."""

from orthotrace.views.description import Sketch

_SHAPES = {
    "X": (((0, 0), (0, 1), (2, 1)), ((0, 0), (2, 0), (2, 1))),
    "D": (((0, 0), (0, 1), (2, 1), (2, 0)), ((0, 0), (2, 0))),
    "L": (((1, 0), (0, 0), (0, 2), (2, 2), (2, 1)), ((1, 0), (1, 1), (2, 1))),
    "C": (((1, 0), (0, 0), (0, 2), (3, 2), (3, 0), (2, 0)), ((1, 0), (1, 1), (2, 1), (2, 0))),
}

_SPIRALS = (
    ((0, 0), (2, 0)),
    ((0, 0), (0, 1), (1, 1)),
    ((0, 0), (0, 1), (2, 1), (2, 0)),
    ((0, 0), (0, 2), (2, 2), (2, 1), (1, 1)),
    ((1, 0), (0, 0), (0, 2), (3, 2), (3, 0), (2, 0)),
)


def shape_sketch(shape: str, caption: str = "", lit: bool = False) -> Sketch:
    """Return the outline of the shape `X`, `D`, `L` or `C`: the two paths between its poles."""
    sides = _SHAPES[shape]
    return Sketch(caption or shape, sides, (sides[0][0], sides[0][-1]), lit)


def spiral_sketch(turns: int, caption: str = "", lit: bool = False) -> Sketch:
    """Return a path that turns 0 to 4 times to one side."""
    path = _SPIRALS[turns]
    return Sketch(caption or f"{turns}-spiral", (path,), (path[0], path[-1]), lit)
