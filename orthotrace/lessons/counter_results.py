"""The algorithms of Section 5, each run on a triconnected cubic graph with flexibilities."""

from collections.abc import Callable, Hashable
from dataclasses import replace

from orthotrace.bend_counter.all_demanding import demanding_in
from orthotrace.bend_counter.counter import Counter, build_counter
from orthotrace.bend_counter.face_cost import face_cost
from orthotrace.bend_counter.flexibility_query import face_flexibility
from orthotrace.bend_counter.interface import BendCounter
from orthotrace.bend_counter.outer_demanding import demanding_on
from orthotrace.bend_counter.update import set_flexibility
from orthotrace.construction.fixed_embedding import shape_with
from orthotrace.errors import ConditionError
from orthotrace.facts.counter.setting import Setting, flexibilities, setting
from orthotrace.facts.preliminaries.scenes import show
from orthotrace.preliminaries.graph import NONE, NxGraph
from orthotrace.preliminaries.plane import FaceId
from orthotrace.tracing import Trace

Lesson = Callable[[NxGraph, Trace], object]
"""Runs a result on a graph, and returns its value."""


def _built(read: Callable[[Setting, Counter, Trace], object]) -> Lesson:
    def lesson(graph: NxGraph, trace: Trace) -> object:
        given = setting(graph)
        return read(given, build_counter(given.plane, given.flex, trace), trace)

    return lesson


def _each_face(read: Callable[[Counter, FaceId, Trace], object]) -> Lesson:
    return _built(
        lambda given, c, trace: {given.vertices(f): read(c, f, trace) for f in given.faces}
    )


def _each_cycle(read: Callable[[Counter, int], object], introvert: bool = False) -> Lesson:
    def values(_given: Setting, counter: Counter, _trace: Trace) -> object:
        if not counter.tree.cycles:
            raise ConditionError(
                "this result needs a 3-extrovert cycle, and the only three edges that cut this "
                "graph are those at one vertex"
            )
        return {counter.tree.name(c, introvert): read(counter, c) for c in counter.tree.cycles}

    return _built(values)


def _parents(_given: Setting, counter: Counter, _trace: Trace) -> dict[str, str | None]:
    tree = counter.tree
    return {tree.name(node): _cycle_name(counter, tree.parent[node]) for node in tree.cycles}


def _cycle_name(counter: Counter, node: int) -> str | None:
    return None if node == NONE else counter.tree.name(node)


def _entry(counter: Counter, face: FaceId, _trace: Trace) -> dict[str, object]:
    faces = counter.faces
    return {
        "τ": _cycle_name(counter, counter.tree.home[face]),
        "δe": faces.extrovert.count[face],
        "δi": faces.introvert.count[face],
        "m": len(faces.flexible[face]),
        "s": faces.total[face],
    }


def _summary(given: Setting, counter: Counter, _trace: Trace) -> dict[str, object]:
    tree = counter.tree
    turned = [tree.name(node, introvert=True) for node in counter.demanding_introvert]
    return {
        "reference face": given.vertices(tree.outer),
        "cycles": len(tree.cycles),
        "demanding": [*map(tree.name, counter.demanding), *turned],
    }


def _flexibility(counter: Counter, face: FaceId, trace: Trace) -> dict[str, object]:
    case, value = face_flexibility(counter, face, trace)
    return {"case": case, "flex": value}


def _drawn(given: Setting, counter: Counter, trace: Trace) -> dict[str, object]:
    face = min(given.faces, key=lambda f: face_cost(counter, f))
    cost, first = face_cost(counter, face, trace), len(trace.steps)
    shape = shape_with(counter, face, trace)
    scene = show(trace, given.plane, face, shape)
    trace.steps[first:] = [replace(step, scene=scene) for step in trace.steps[first:]]
    return {"outer face": given.vertices(face), "cost": cost, "bends": shape.bends}


def _updated(given: Setting, counter: Counter, trace: Trace) -> dict[str, object]:
    """Take one flexible edge through the other flexibilities and back, pricing a face of it."""
    for face in given.faces:
        for dart in counter.faces.flexible[face]:
            costs, old = {}, counter.flex[dart >> 1]
            for step in range(4):
                set_flexibility(counter, dart >> 1, flex := (old + step) % 4 + 1, trace)
                costs[flex] = face_cost(counter, face, trace)
            return {
                "edge": given.plane.graph.ends(dart),
                "outer face": given.vertices(face),
                "cost by flexibility": dict(sorted(costs.items())),
            }
    where = "this graph" if given.outer is None else "this face"
    raise ConditionError(f"this result needs a flexible edge, and {where} has none")


def _all_costs(graph: NxGraph, trace: Trace) -> dict[tuple[Hashable, ...], int]:
    given = setting(graph)
    costs = BendCounter(graph, flexibilities(graph), trace=trace).costs()
    return {face: costs[face] for face in map(given.vertices, given.faces)}


LESSONS: dict[str, Lesson] = {
    "th:bend-counter": _all_costs,
    "de:flex-f": _each_face(_flexibility),
    "th:fixed-embedding-min-bend": _built(_drawn),
    "le:ref-embedding": _built(lambda given, counter, _: given.vertices(counter.tree.outer)),
    "le:demanding-tree-lineartime": _built(_parents),
    "le:3-extrovert-coloring-linear": _each_cycle(
        lambda c, node: [c.extrovert.color(path) for path in c.tree.paths(node)]
    ),
    "le:demanding-3-extrovert-lineartime": _each_cycle(lambda c, node: c.extrovert.fresh[node]),
    "le:introvert-coloring-algo": _each_cycle(
        lambda c, node: [c.introvert.color(path) for path in c.tree.paths(node, True)], True
    ),
    "le:demanding-3-introvert-algo": _each_cycle(lambda c, node: c.introvert.fresh[node], True),
    "le:addinformation-in-linear-time": _each_cycle(
        lambda c, node: {"extr": c.ancestors.extr[node], "intr": c.ancestors.intr[node]}
    ),
    "le:ext-demanding-counter": _each_face(_entry),
    "le:bend-counter_computation": _built(_summary),
    "le:demanding-external-algo": _each_face(demanding_on),
    "le:demanding-algo": _each_face(
        lambda c, face, trace: demanding_in(c, face, demanding_on(c, face, trace), trace)
    ),
    "le:flex-f-algo": _each_face(_flexibility),
    "le:min-bend-constant-time": _each_face(face_cost),
    "le:bend-counter-update": _built(_updated),
}
