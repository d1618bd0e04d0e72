"""Building the Bend-Counter.

It is the 3-extrovert tree of a reference embedding, both colourings, the counts along the tree and
the face array. Each is one pass over the one before. Time: O(n).

    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> build_counter(prism, flex=[0] * 9).demanding
    [6]
"""

from dataclasses import dataclass

from orthotrace.bend_counter.definitions.colors import Coloring, TreeNode
from orthotrace.bend_counter.extrovert.extrovert_tree import ExtrovertTree, extrovert_tree
from orthotrace.bend_counter.extrovert.reference_embedding import reference
from orthotrace.bend_counter.introvert.demanding_introvert import judge_all
from orthotrace.bend_counter.setting import SCENE, Setting, setting
from orthotrace.bend_counter.structure.ancestor_counts import AncestorCounts, count_ancestors
from orthotrace.bend_counter.structure.face_array import FaceArray, face_array
from orthotrace.graphs import NxGraph, PlaneGraph, dart_of
from orthotrace.names import counted, listing
from orthotrace.tracing import Edge, Event, Place, Result, Trace

LEMMA = Result(
    "le:bend-counter_computation",
    "Building the Bend-Counter",
    place=Place("Lemma 5.17", order=41),
    statement="The Bend-Counter of a triconnected cubic planar graph can be built in linear time.",
    uses=(
        "le:ref-embedding",
        "le:demanding-tree-lineartime",
        "le:addinformation-in-linear-time",
        "le:ext-demanding-counter",
    ),
    example="cycle-family",
    cubic=True,
    trust="proved",
)


class CounterStarted(Event, result=LEMMA):
    """The Bend-Counter of a skeleton is about to be built."""

    skeleton: str
    vertices: int
    flexible: tuple[Edge, ...]

    def says(self) -> str:
        return (
            f"Build the Bend-Counter of {self.skeleton}, which has {self.vertices} vertices "
            f"and {counted(len(self.flexible), 'flexible edge')}."
        )


class CounterBuilt(Event, result=LEMMA):
    """The Bend-Counter is ready."""

    cycles: int
    extrovert: tuple[str, ...]
    introvert: tuple[str, ...]

    def says(self) -> str:
        return (
            f"The Bend-Counter is ready, with {counted(self.cycles, 'cut')} and both cycles of "
            f"each. Demanding: {listing(self.extrovert + self.introvert) or 'none'}."
        )


@dataclass(slots=True)
class Counter:
    """The Bend-Counter of a triconnected cubic plane graph.

    Attributes:
        plane: The graph.
        flex: Each edge's flexibility, from 0 to 4.
        tree: The 3-extrovert tree of a reference embedding.
        extrovert: The colours of the cycles C.
        introvert: The colours of the cycles φ(C).
        demanding: The demanding cycles C.
        demanding_introvert: The cycles C with a demanding φ(C).
        ancestors: extr(C) and intr(C).
        faces: The face array.
        name: The scene that shows the graph in a trace.
        answers: What is known of equal counters, if this one is shared.
    """

    plane: PlaneGraph
    flex: list[int]
    tree: ExtrovertTree
    extrovert: Coloring
    introvert: Coloring
    demanding: list[TreeNode]
    demanding_introvert: list[TreeNode]
    ancestors: AncestorCounts
    faces: FaceArray
    name: str = SCENE
    answers: dict[object, object] | None = None


def build_counter(
    plane: PlaneGraph, flex: list[int], trace: Trace | None = None, name: str = SCENE
) -> Counter:
    """Return the Bend-Counter. In a trace, the reference embedding is the scene with this name."""
    if trace:
        flexible = tuple(plane.graph.ends(dart_of(e)) for e, free in enumerate(flex) if free)
        trace.enter(CounterStarted(name, len(plane.graph.vertices), flexible), scene=name)
    tree = extrovert_tree(plane, *reference(plane, flex, trace, name), trace)
    counter = color_tree(tree, flex, trace)
    counter.name = name
    if trace:
        extrovert = tuple(map(tree.name, counter.demanding))
        introvert = tuple(tree.name(node, True) for node in counter.demanding_introvert)
        trace.add(CounterBuilt(len(tree.cycles), extrovert, introvert))
        trace.leave()
    return counter


def color_tree(tree: ExtrovertTree, flex: list[int], trace: Trace | None = None) -> Counter:
    """Return the Bend-Counter over a finished tree, which does not depend on the flexibilities."""
    extrovert, introvert, demanding, turned = judge_all(tree, flex, trace)
    ancestors = count_ancestors(tree, extrovert, introvert, trace)
    faces = face_array(tree, flex, demanding, turned, trace)
    return Counter(
        tree.plane, flex, tree, extrovert, introvert, demanding, turned, ancestors, faces
    )


def counter_of(graph: NxGraph, trace: Trace | None = None) -> tuple[Setting, Counter]:
    """Return what a graph carries, and its Bend-Counter: where each query starts, if run alone."""
    given = setting(graph)
    return given, build_counter(given.plane, given.flex, trace)


def run(graph: NxGraph, trace: Trace | None = None) -> dict[str, object]:
    """Return the reference face, the number of cycles, and the demanding ones."""
    given, counter = counter_of(graph, trace)
    tree = counter.tree
    turned = [tree.name(node, introvert=True) for node in counter.demanding_introvert]
    return {
        "reference face": given.plane.vertices(tree.outer),
        "cycles": len(tree.cycles),
        "demanding": [*map(tree.name, counter.demanding), *turned],
    }
