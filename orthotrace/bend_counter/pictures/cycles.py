"""Building a Bend-Counter: the 3-extrovert tree, the colours, and the demanding cycles."""

from dataclasses import dataclass, field

from orthotrace.bend_counter.extrovert.color_reasons import Colored, PathColor
from orthotrace.bend_counter.extrovert.demanding_extrovert import ExtrovertJudged, Verdict
from orthotrace.bend_counter.extrovert.extrovert_tree import CycleNested, ExtrovertTreeBuilt
from orthotrace.bend_counter.extrovert.reference_embedding import ReferenceChosen
from orthotrace.bend_counter.setting import SCENE
from orthotrace.bend_counter.structure.ancestor_counts import AncestorsCounted
from orthotrace.bend_counter.structure.counter import CounterBuilt, CounterStarted
from orthotrace.names import Name, listing
from orthotrace.tracing import Cycle, edge_text
from orthotrace.tracing.description import (
    ContourPath,
    Description,
    Mark,
    Note,
    Panel,
    Style,
    describe,
)
from orthotrace.tracing.history import History, in_context
from orthotrace.tracing.phrases import edges, table, terms
from orthotrace.tracing.references import Face, Scene
from orthotrace.tracing.trees import Family

OUTER = "the outer cycle"


@dataclass
class CycleTree:
    """A skeleton's 3-extrovert tree, and the step at which each cycle was found demanding."""

    built: int = -1
    family: Family[str] | None = None
    demanding: dict[str, tuple[int, Verdict]] = field(default_factory=dict)

    def demanding_from(self, home: str | None) -> list[Verdict]:
        """Return those that demand with a face in `home` outside: φ(C) around it, elsewhere C."""
        around = set()
        while home and self.family:
            around.add(home)
            home = self.family.parent.get(home)
        turned = {f"φ({name})" for name in around}
        return [
            cycle
            for name, (_, cycle) in self.demanding.items()
            if name in turned or (isinstance(cycle, ExtrovertJudged) and name not in around)
        ]

    def panels(self, cycle: str | None, index: int) -> tuple[Panel, ...]:
        """Return the tree around C, given the name of C or of φ(C), if the run reports it."""

        def text(name: str) -> str:
            found = (n for n in (name, f"φ({name})") if n in self.demanding)
            known = [n for n in found if self.demanding[n][0] <= index]
            return f"{name} (demanding: {', '.join(known)})" if known else name

        node = cycle[2:-1] if cycle and cycle.startswith("φ(") else cycle
        return (self.family.panel("3-extrovert tree", node, text),) if self.family else ()


def _cycle_trees(history: History) -> dict[str | None, list[CycleTree]]:
    """Return the trees that were built for each scene, in order."""
    trees: dict[str | None, list[CycleTree]] = {}
    for index, step in enumerate(history.run.steps):
        if isinstance(event := step.event, ExtrovertTreeBuilt):
            parents = [(OUTER, None), *((name, up or OUTER) for name, up in event.parents)]
            trees.setdefault(step.scene, []).append(CycleTree(index, Family(parents)))
        elif isinstance(event, Verdict) and event.demanding:
            trees.setdefault(step.scene, [CycleTree()])[-1].demanding[event.name] = index, event
    return trees


def skeleton_of(history: History, index: int) -> str:
    """Return the scene of a step's Bend-Counter, if the step is on a drawing of that skeleton."""
    name = history.run.steps[index].scene or SCENE
    return SCENE if name.startswith("H") else name.removesuffix(" drawn")


def cycle_tree(history: History, index: int) -> CycleTree:
    """Return the tree that a step is about."""
    known = history.once(_cycle_trees)
    trees = known.get(history.run.steps[index].scene) or known.get(skeleton_of(history, index), [])
    return next((tree for tree in reversed(trees) if tree.built <= index), CycleTree())


def walk_of(scene: Scene, face: Face) -> tuple[Name, ...]:
    """Return all the vertices of a face that an event names by its start, if the scene has it."""
    return next((walk for walk in scene.faces if walk[: len(face.start)] == face.start), ())


def demanding_along(history: History, index: int, face: Face) -> list[tuple[int, Verdict]]:
    """Return the demanding cycles that have a leg face, each with the step that judged it."""
    scene = history.scene(index)
    walk = walk_of(scene, face) if scene else ()
    around, found = set(walk), cycle_tree(history, index).demanding.values()
    return [(at, c) for at, c in found if any(around.issuperset(leg) for leg in c.cycle.legs)]


def with_legs(cycle: Cycle, name: str) -> tuple[Mark, ...]:
    """Return the marks of a cycle and of its legs."""
    return edges(cycle.legs, "its legs", Style.OTHER), Mark(cycle, Style.FOCUS, name)


@describe.register
def _(event: CounterStarted) -> Description:
    purpose = (
        "It tells in O(1) how many bends the skeleton needs with any face outside.",
        "A flexible edge takes some bends for free.",
    )
    note = Note("The Bend-Counter", purpose)
    return Description((edges(event.flexible, "flexible edges"),), (note,))


@describe.register
def _(event: ReferenceChosen) -> Description:
    rows = (
        (event.faces, "faces"),
        (f"− {event.leg_faces}", "leg faces, which a cut passes through"),
        (f"= {event.faces - event.leg_faces}", "faces that can be the reference"),
    )
    why = Note("", ("With such a face outside, no two 3-extrovert cycles cross.",))
    return Description((Mark(event.face, Style.FOCUS, "outer face"),), (terms("", *rows), why))


@describe.register
def _(event: ExtrovertTreeBuilt) -> Description:
    meaning = "A cycle is 3-extrovert if just three edges, its legs, leave it outwards."
    return Description(panels=(Note("", (meaning,)),))


@in_context.register
def _(event: ExtrovertTreeBuilt, history: History, index: int) -> Description:
    return Description(panels=cycle_tree(history, index).panels(OUTER, index))


@describe.register
def _(event: CycleNested) -> Description:
    rows = ("legs", listing(map(edge_text, event.cycle.legs))), ("inside", event.parent or OUTER)
    facts = terms(event.name, *rows, result=False)
    return Description(with_legs(event.cycle, event.name), (facts,))


def _reason(path: PathColor) -> str:
    if path.edge:
        return f"{edge_text(path.edge)} is flexible"
    if path.child:
        return f"a green path of {path.child}"
    return "the cycle pays, on any path" if path.case == "1" else "a bend here would cost"


@describe.register
def _(event: Colored) -> Description:
    marks = tuple(
        Mark(ContourPath(event.cycle, k), Style(path.color), path.color)
        for k, path in enumerate(event.paths)
    )
    ends = [leg[0] for leg in event.cycle.legs]
    rows = (
        (f"{ends[k - 2]} to {ends[k]}", path.color, f"{path.case}: {_reason(path)}")
        for k, path in enumerate(event.paths)
    )
    paths = table(f"Contour paths of {event.name}", ("path", "colour", "rule"), rows)
    return Description((edges(event.cycle.legs, "legs", Style.OTHER), *marks), (paths,))


@describe.register
def _(event: Verdict) -> Description:
    verdict = terms(
        f"Does {event.name} need a bend of its own?",
        (event.flexible_edges, "flexible edges on it"),
        (event.inherited_green, "green paths of other cycles on it"),
        ("yes", "it has neither") if event.demanding else ("no", "one of these gives it a bend"),
    )
    return Description(with_legs(event.cycle, event.name), (verdict,))


@describe.register
def _(event: AncestorsCounted) -> Description:
    rows = (
        ("extr", event.extr - event.demanding, f"+ {event.demanding:d}", f"= {event.extr}"),
        (
            "intr",
            event.intr - event.introvert_demanding,
            f"+ {event.introvert_demanding:d}",
            f"= {event.intr}",
        ),
    )
    sums = table("Demanding cycles up to the root", ("", "above", event.name, ""), rows)
    key = Note("", ("extr counts each demanding C on the way, and intr each demanding φ(C).",))
    return Description((Mark(event.cycle, Style.FOCUS, event.name),), (sums, key))


@in_context.register
def _(
    event: CycleNested | Colored | Verdict | AncestorsCounted, history: History, index: int
) -> Description:
    return Description(panels=cycle_tree(history, index).panels(event.name, index))


@describe.register
def _(event: CounterBuilt) -> Description:
    rows = (
        ("3-extrovert", listing(event.extrovert) or "none"),
        ("3-introvert", listing(event.introvert) or "none"),
    )
    return Description(panels=(terms("Demanding cycles", *rows, result=False),))


@in_context.register
def _(event: CounterBuilt, history: History, index: int) -> Description:
    tree = cycle_tree(history, index)
    marks = tuple(
        Mark(e.cycle, Style.FOCUS, "demanding C")
        if isinstance(e, ExtrovertJudged)
        else Mark(e.cycle, Style.OTHER, "demanding φ(C)")
        for _, e in tree.demanding.values()
    )
    return Description(marks, tree.panels(None, index))
