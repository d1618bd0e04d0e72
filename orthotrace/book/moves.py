"""Figures for the proofs of Section 4.1: one case, before its move and after it."""

from collections.abc import Callable
from inspect import signature

from orthotrace.book.figures import row
from orthotrace.book.parts import Html
from orthotrace.book.traces import step
from orthotrace.layout.compaction import coordinates
from orthotrace.shapes.bent_graph import bent_graph
from orthotrace.tracing.recorder import Trace
from orthotrace.tracing.run import Run


def move(
    lemma: Callable[..., object], case: str, paths: str, faces: str, bends: str, kept: str
) -> Html:
    """Return what a lemma's function does to a graph, which must fall under this case.

    Args:
        lemma: It takes the graph, perhaps the edge that has two bends, and the kept vertex.
        case: The case of the proof.
        paths: The graph, as for `bent_graph`.
        faces: Some of its faces, the outer one first.
        bends: An edge for each bend.
        kept: The vertex that stays outside.
    """
    bent, trace = bent_graph(paths, faces, bends), Trace()
    if (shape := bent.drawn()) is None or shape.bends != sum(bent.bends):
        raise ValueError(f"{paths} has no drawing with just the bends {bends}")
    edge = [bent.bends.index(2)] if "edge" in signature(lemma).parameters else []
    lemma(bent, *edge, bent.plane.graph.vertices.index(kept), trace)
    run, words = Run(coordinates(shape), tuple(trace.steps), trace.scenes), f"Case {case}:"
    return row(step(run, words), step(run, words, "After the move.", later=1))
