"""What an example is."""

from collections.abc import Callable
from dataclasses import dataclass

import networkx as nx

from orthotrace.graphs.graph import NxGraph


@dataclass(frozen=True)
class Example:
    """A graph with a name and a reason to look at it.

    Attributes:
        erratum: The label of the erratum that it is a counterexample for, if any.
    """

    name: str
    about: str
    build: Callable[[], NxGraph]
    erratum: str = ""


def from_paths(paths: str) -> NxGraph:
    """Return the union of some paths of one-letter vertices: `a1b` is the path a–1–b."""
    graph: NxGraph = nx.Graph()
    for path in paths.split():
        nx.add_path(graph, path)
    return graph
