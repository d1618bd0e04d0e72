"""A skeleton's drawing as it grows: the corners, the frame, each rectangle, each opened cycle.

A trace holds only the finished drawing. Opening a cycle changes no direction outside it, so every
earlier state can be read from that one, by shrinking the cycles that later steps open.
"""

from collections.abc import Hashable
from dataclasses import replace
from itertools import pairwise

import networkx as nx

from orthotrace.bend_counter.fixed_embedding.corners import CornerPlaced
from orthotrace.bend_counter.fixed_embedding.no_bend import CycleOpened, FrameDrawn
from orthotrace.bend_counter.fixed_embedding.rectangle import FaceStacked
from orthotrace.bend_counter.pictures.cycles import walk_of
from orthotrace.bend_counter.pictures.queries import tagged, with_outside
from orthotrace.drawing import Drawing
from orthotrace.errors import InvalidDrawingError
from orthotrace.geometry import Point
from orthotrace.graphs import Graph, NxGraph, Representation, dart_of, twin
from orthotrace.graphs.representation import left_turns
from orthotrace.layout.compaction import place
from orthotrace.layout.compaction.wireframe import Wireframe
from orthotrace.layout.pictures.backdrops import as_drawn, undrawn
from orthotrace.layout.plain import CLEARANCE
from orthotrace.layout.reading import shape_of
from orthotrace.names import listing
from orthotrace.tracing import Face, Scene
from orthotrace.tracing.history import History, stage
from orthotrace.tracing.picture import EdgeKey, Guide, Picture


def before_drawing(history: History, name: str) -> Picture:
    """Return a scene as a plain graph, which lies as it is going to be drawn."""
    picture = history.once(with_outside, name)
    plain = picture if picture.plain or picture.bare else undrawn(picture)
    if not history.is_small(scene := history.run.scenes[name]):
        return plain
    return tagged(plain, scene.flex)


def _sides(scene: Scene, face: Face) -> list[EdgeKey]:
    walk = walk_of(scene, face)
    return list(pairwise([*walk, walk[0]]))


@stage.register
def _(event: CornerPlaced, history: History, index: int) -> Picture | None:
    """Pull each corner so far out of its edge."""
    if (scene := history.scene(index)) is None:
        return None
    picture = history.once(before_drawing, scene.name)
    if not picture.plain:
        return picture
    numbers: dict[EdgeKey, list[int]] = {}
    for at, corner in history.events(CornerPlaced):
        if at <= index and history.run.steps[at].scene == scene.name:
            numbers.setdefault(corner.edge, []).append(corner.number)
    point = {v: complex(*xy) for v, xy in picture.drawing.pos.items()}
    outline = _sides(scene, event.face)
    area = sum((point[u].conjugate() * point[v]).imag for u, v in outline)
    edges, tags = dict(picture.drawing.edges), []
    for (u, v), here in numbers.items():
        way = point[v] - point[u]
        out = way / abs(way) * (-1j if area > 0 else 1j) * CLEARANCE / 2 * ((u, v) in outline)
        spots = (point[u] + way * k / (len(here) + 1) + out for k in range(1, len(here) + 1))
        bends = tuple((round(spot.real), round(spot.imag)) for spot in spots)
        edges |= {(u, v): bends} if (u, v) in edges else {(v, u): bends[::-1]}
        tags += [Guide("tag", (bend,), f"#{k}") for bend, k in zip(bends, here, strict=True)]
    drawing, free = (
        replace(picture.drawing, edges=edges),
        history.once(with_outside, scene.name).free,
    )
    title = f"Outer corners: {event.number} of 4"
    return replace(picture, drawing=drawing, title=title, free=free, guides=tuple(tags))


def _handedness(scene: Scene, shape: Representation) -> int:
    """Return 1 if the scene's faces lie to the left of their walks, and −1 if it is mirrored."""
    a, b, c = scene.faces[0][:3]
    darts, direction = shape.graph.darts, shape.direction
    third = next(d for (u, v), d in darts.items() if u == b and v not in (a, c))
    back = direction[darts[b, a]]
    return (
        1 if left_turns(direction[darts[b, c]], back) < left_turns(direction[third], back) else -1
    )


def _piece(history: History, name: str, start: int) -> Picture:
    """Return the drawing once the frame or the cycle that starts at this index is complete."""
    scene, finished = history.run.scenes[name], history.once(as_drawn, name)
    shape = shape_of(finished.drawing)
    graph: NxGraph = nx.Graph(list(finished.drawing.edges))
    opened = [
        (at, e) for at, e in history.events(CycleOpened) if history.run.steps[at].scene == name
    ]
    shrunk: dict[Hashable, str] = {}
    for at, cycle in reversed(opened):  # from the inside out
        if at > start:
            cut = nx.restricted_view(graph, [], cycle.cycle.legs)
            shrunk |= dict.fromkeys(
                nx.node_connected_component(cut, cycle.cycle.legs[0][0]), cycle.name
            )
    keys = [(v in shrunk, shrunk.get(v, v)) for v in finished.drawing.pos]
    number = {key: k for k, key in enumerate(dict.fromkeys(keys))}
    tail = [number[keys[v]] for v in shape.graph.tail]
    darts = [d for d in range(len(tail)) if tail[d] != tail[twin(d)]]
    right = -_handedness(scene, shape)
    # A child that still owes its parent's bend has two legs that leave the same way. Until it is
    # opened, the bend lies beside it.
    for dart in (shape.graph.dart(e.edge) for at, e in opened if at <= start and e.bend == "child"):
        for near, turn in (dart, -right), (twin(dart), right):
            if (
                sum(
                    tail[d] == tail[near] and shape.direction[d] == shape.direction[near]
                    for d in darts
                )
                > 1
            ):
                shape.lay(twin(near), shape.direction[twin(near)], turn)
    small = Graph(list(number), [tail[d] for d in darts])
    turns = [shape.turns_along(d) for d in darts[::2]]
    frame = Wireframe(Representation(small, [shape.direction[d] for d in darts], turns))
    points: list[Point] = list(zip(*place(frame)[:2], strict=True))
    edges: dict[EdgeKey, tuple[Point, ...]] = dict.fromkeys(finished.drawing.edges, ())
    for edge, bend in zip(frame.bent, points[len(number) :], strict=True):
        edges[shape.graph.pair(darts[dart_of(edge)])] += (bend,)
    pos = {v: points[number[key]] for v, key in zip(finished.drawing.pos, keys, strict=True)}
    hidden = frozenset(edge for edge in edges if pos[edge[0]] == pos[edge[1]])
    held = {
        name: listing(sorted(str(v) for v in shrunk if shrunk[v] == name), most=10)
        for name in shrunk.values()
    }
    note = " ".join(f"{name} holds {members}." for name, members in held.items())
    return replace(finished, drawing=Drawing(pos, edges), shrunk=shrunk, hidden=hidden, note=note)


@stage.register
def _(
    event: FrameDrawn | CycleOpened | FaceStacked, history: History, index: int
) -> Picture | None:
    """Show the rectangle at hand with just the faces that are stacked so far."""
    scene, run = history.scene(index), history.run
    if scene is None or not scene.points or not history.is_small(scene):
        return None
    start = index
    while (
        start and isinstance(run[start], FaceStacked) and run.steps[start - 1].scene == scene.name
    ):
        start -= 1
    try:
        picture = history.once(_piece, scene.name, start)
    except InvalidDrawingError:  # a slice of a run may lack some of the cycles
        return None
    faces: list[tuple[int, list[EdgeKey]]] = []
    for at in range(start + (not isinstance(run[start], FaceStacked)), len(run)):
        if not isinstance(stacked := run[at], FaceStacked) or run.steps[at].scene != scene.name:
            break
        faces.append((at, picture.keys(_sides(scene, stacked.face))))
    later = [edge for at, sides in faces if at > index for edge in sides]
    hidden: set[Hashable] = {*picture.hidden, *(edge for edge in later if later.count(edge) == 2)}
    joined = {v for edge in picture.drawing.edges if edge not in hidden for v in edge}
    hidden |= set(picture.vertices) - joined
    boxes = []
    for at, sides in faces:
        xs, ys = zip(
            *(point for edge in sides for point in picture.drawing.route(*edge)), strict=True
        )
        (left, right), (low, high) = (min(xs), max(xs)), (min(ys), max(ys))
        if any(left < x < right and low < y < high for x, y in zip(xs, ys, strict=True)):
            return None  # a filtered run does not tell which cycles are shrunk
        boxes += [Guide("face", ((left, low), (right, high)))] * (at <= index)
    return replace(
        picture, title="The skeleton so far", hidden=frozenset(hidden), guides=tuple(boxes)
    )
