"""Building the Bend-Counter.

It is the 3-extrovert tree of a reference embedding, both colourings, the counts along the tree and
the face array. Each is one pass over the one before. Time: O(n).

    >>> prism = PlaneGraph.from_faces(["abc", "xzy", "axyb", "byzc", "czxa"])
    >>> build_counter(prism, flex=[0] * 9).demanding
    [6]
"""

from dataclasses import dataclass

from orthotrace.bend_counter.ancestor_counts import AncestorCounts, count_ancestors
from orthotrace.bend_counter.colors import Coloring
from orthotrace.bend_counter.cuts import three_edge_cuts
from orthotrace.bend_counter.demanding_extrovert import demanding_extrovert
from orthotrace.bend_counter.demanding_introvert import demanding_introvert
from orthotrace.bend_counter.extrovert_coloring import color_extrovert
from orthotrace.bend_counter.extrovert_tree import ExtrovertTree, TreeNode, extrovert_tree
from orthotrace.bend_counter.face_array import FaceArray, face_array
from orthotrace.bend_counter.introvert_coloring import color_introvert
from orthotrace.bend_counter.reference_embedding import reference_face
from orthotrace.names import counted, listing
from orthotrace.preliminaries.plane import PlaneGraph
from orthotrace.tracing import Edge, Event, Result, Trace

LEMMA = Result(
    "le:bend-counter_computation",
    "Building the Bend-Counter",
    section=5,
    statement="The Bend-Counter of a triconnected cubic planar graph can be built in linear time.",
    uses=(
        "le:ref-embedding",
        "le:demanding-tree-lineartime",
        "le:addinformation-in-linear-time",
        "le:ext-demanding-counter",
    ),
    example="cycle-family",
)


@dataclass(frozen=True, slots=True)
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


@dataclass(frozen=True, slots=True)
class CounterBuilt(Event, result=LEMMA):
    """The Bend-Counter is ready."""

    cycles: int
    extrovert: tuple[str, ...]
    introvert: tuple[str, ...]

    def says(self) -> str:
        return (
            f"The Bend-Counter is ready, with {counted(self.cycles, 'cycle')} of each kind; "
            f"demanding are {listing(self.extrovert + self.introvert) or 'none'}."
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
    name: str = "G"


def build_counter(
    plane: PlaneGraph, flex: list[int], trace: Trace | None = None, name: str = "G"
) -> Counter:
    """Return the Bend-Counter. In a trace, the reference embedding is the scene with this name."""
    if trace:
        flexible = [2 * edge for edge, flexibility in enumerate(flex) if flexibility]
        ends = tuple(map(plane.graph.ends, flexible))
        trace.enter(CounterStarted(name, len(plane.graph.vertices), ends), scene=name)
    cuts = three_edge_cuts(plane)
    outer = reference_face(plane, cuts, trace)
    counter = color_tree(extrovert_tree(plane, cuts, outer, trace), flex, trace)
    counter.name = name
    if trace:
        tree = counter.tree
        trace.define(plane.scene(name, f"{name}, in its reference embedding", outer, flexible))
        introvert = tuple(tree.name(node, True) for node in counter.demanding_introvert)
        trace.add(CounterBuilt(len(cuts), tuple(map(tree.name, counter.demanding)), introvert))
        trace.leave()
    return counter


def color_tree(tree: ExtrovertTree, flex: list[int], trace: Trace | None = None) -> Counter:
    """Return the Bend-Counter over a finished tree, which does not depend on the flexibilities."""
    extrovert = color_extrovert(tree, flex, trace)
    demanding = demanding_extrovert(tree, extrovert, trace)
    introvert = color_introvert(tree, flex, extrovert, trace)
    turned = demanding_introvert(tree, introvert, trace)
    ancestors = count_ancestors(tree, extrovert, introvert, trace)
    faces = face_array(tree, flex, demanding, turned, trace)
    return Counter(
        tree.plane, flex, tree, extrovert, introvert, demanding, turned, ancestors, faces
    )
