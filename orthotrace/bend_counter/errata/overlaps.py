"""Erratum 4: a demanding 3-extrovert cycle can overlap the 3-introvert ones on its face.

Let C and φ(C′) be demanding, with C′ properly inside C and a common leg face f. With f outside they
overlap, so neither belongs to D. The printed method misses this in two ways.

- With δi(f) ≥ 2 it finds |D_f| = 0, but leaves C in |D|. The cost is one too high.
- With δi(f) = 1 it counts both cycles in |D| and in |D_f|. The sets are wrong, although their two
  bends are among the outer four anyway.

The repair sets |D_f| = 0 in both cases, and always subtracts δe(f) from |D|. Which cycle is C and
which is φ(C′) depends on the reference embedding.

*Proof.* Lemma 5.18 goes through the three kinds of pair that can overlap. Lemma 5.19 counts each
cut once.

    >>> from orthotrace.lessons import run_result
    >>> print(*run_result("step:erratum-4")[0].values())
    the printed rule gives 8, the true number is 7, and the repair gives 7
"""

from dataclasses import replace

from orthotrace.bend_counter.definitions.cuts import three_edge_cuts
from orthotrace.bend_counter.definitions.embedded import reference_faces, small_setting
from orthotrace.bend_counter.definitions.rings import rings
from orthotrace.bend_counter.errata.comparison import FaceCompared, Numbers, Terms, compare_faces
from orthotrace.bend_counter.extrovert.extrovert_tree import extrovert_tree
from orthotrace.bend_counter.setting import ByFace
from orthotrace.bend_counter.structure.all_demanding import demanding_in
from orthotrace.bend_counter.structure.counter import Counter, color_tree
from orthotrace.graphs import FaceId, NxGraph
from orthotrace.tracing import Result, Trace

STEP = Result(
    "step:erratum-4",
    "Erratum 4: overlapping demanding cycles",
    section=5,
    statement="A demanding 3-extrovert cycle that overlaps a demanding 3-introvert cycle on the "
    "new outer face counts neither in |D| nor in |D_f|.",
    uses=("le:fagiolo-bianco", "le:demanding-external-algo", "le:demanding-algo"),
    example="erratum-4",
    cubic=True,
    checks=True,
    trust="proved",
)


class OverlapCompared(FaceCompared, result=STEP):
    """A face is priced with its overlapping cycles counted, by flow, and without them."""

    REPAIR = "cycles that overlap count neither in |D| nor in |D_f|"


def as_printed(counter: Counter, face: FaceId, repaired: Terms) -> Terms:
    """Return the terms when only δi ≥ 2 is an overlap, and δe is subtracted only if |D_f| > 0."""
    extrovert, introvert = counter.faces.extrovert.count[face], counter.faces.introvert.count[face]
    touching = 0 if introvert > 1 else extrovert + introvert
    demanding = demanding_in(counter, face, touching) + (0 if touching else extrovert)
    return replace(repaired, demanding=demanding, touching=touching)


def run(graph: NxGraph, trace: Trace | None = None) -> ByFace[Numbers]:
    """Return the three costs of each outer face on which the printed rule goes astray.

    It tries the printed method on each.
    """
    given = small_setting(graph)
    plane, cuts = given.plane, three_edge_cuts(given.plane)
    trees = (extrovert_tree(plane, cuts, face) for face in reference_faces(given, rings(plane)))
    counters = [color_tree(tree, given.flex) for tree in trees]
    return compare_faces(given, as_printed, OverlapCompared, trace, counters)
