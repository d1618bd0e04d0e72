"""The trees that hang off a figure.

>>> twigs = Twigs(Figure([[1], [0, 2], [1]], [False] * 3))
>>> twigs.parent, twigs.size
([1, -1, 1], [1, 3, 1])
"""

from orthotrace.graphs import NONE
from orthotrace.layout.tightening.figure import Figure


class Twigs:
    """The vertices that go when leaves are removed again and again. A tree keeps its centre.

    Attributes:
        vertices: Those vertices, each before its parent.
        parent: For each point, its neighbour towards the rest, or `NONE` if it stays.
        children: The inverse of `parent`.
        size: How many vertices hang from each point, itself included.
    """

    def __init__(self, figure: Figure) -> None:
        degree = [len(around) for around in figure.neighbours]
        self.parent = [NONE] * len(degree)
        self.children: list[list[int]] = [[] for _ in degree]
        self.size = [1] * len(degree)
        self.vertices: list[int] = []
        leaves = [point for point, count in enumerate(degree) if count == 1]
        for leaf in leaves:
            parent = next((p for p in figure.neighbours[leaf] if self.parent[p] == NONE), NONE)
            if parent != NONE and not figure.is_bend[parent]:
                self.vertices.append(leaf)
                self.parent[leaf] = parent
                self.children[parent].append(leaf)
                self.size[parent] += self.size[leaf]
                degree[parent] -= 1
                if degree[parent] == 1:
                    leaves.append(parent)

    def below(self, roots: list[int]) -> list[int]:
        """Return some vertices and all that hang from them, each after its parent."""
        vertices = roots.copy()
        for vertex in vertices:
            vertices += self.children[vertex]
        return vertices
