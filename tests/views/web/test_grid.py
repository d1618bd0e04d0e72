"""The grid editor judges a drawing as the package does."""

from importlib.resources import files
from random import Random

from orthotrace import Drawing, InvalidDrawingError, draw
from orthotrace.examples.families import random_graph
from tests.views.web.browser import chromium


def nudged(drawing, random):
    """Return a drawing in which a row, a column or one point has moved."""
    axis, step = random.randrange(2), random.choice((-2, -1, 1, 2))
    chosen, whole = random.choice(list(drawing.pos.values())), random.random() < 0.8

    def moved(point):
        shift = step * (point[axis] == chosen[axis] if whole else point == chosen)
        return point[0] + shift * (1 - axis), point[1] + shift * axis

    edges = {edge: tuple(map(moved, bends)) for edge, bends in drawing.edges.items()}
    return Drawing({v: moved(point) for v, point in drawing.pos.items()}, edges)


def fault(drawing):
    try:
        drawing.check()
    except InvalidDrawingError as error:
        return str(error)
    return ""


def test_it_finds_a_fault_just_where_the_package_does():
    random = Random(1)
    sound = [draw(random_graph(12, random), compact=False) for _ in range(30)]
    drawings = [nudged(nudged(each, random), random) for each in sound for _ in range(30)]
    drawings += sound
    drawings.append(Drawing({0: (0, 0), 1: (2, 0)}, {(0, 1): ((1, 0),)}))
    cases = [
        (
            {"names": (names := list(d.pos)), "edges": [[*map(names.index, e)] for e in d.edges]},
            {"points": list(d.pos.values()), "bends": list(d.edges.values())},
        )
        for d in drawings
    ]
    with chromium() as browser:
        page = browser.new_page()
        page.add_script_tag(path=str(files("orthotrace.views.web") / "static/editors/grid.js"))
        found = page.evaluate("(all) => all.map((c) => GridEditor.faults(...c).length > 0)", cases)
    faults = list(map(fault, drawings))
    assert found == list(map(bool, faults))
    for kind in ("slanted", "both at", "runs through", "crosses", "no right angle"):
        assert any(kind in words for words in faults), kind
    assert faults.count("") > 50
