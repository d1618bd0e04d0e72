from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest

from orthotrace import draw
from orthotrace.drawing import Drawing
from orthotrace.examples import example
from orthotrace.tracing.description import Style
from orthotrace.views.figure import INK, PENS, strokes
from orthotrace.views.replay import Replay
from orthotrace.views.steps import step_svg
from orthotrace.views.svg import drawing_svg, picture_svg
from tests.views.samples import awkward_run, first_of_each_kind, in_every_style, tour


def elements(svg, name):
    return ElementTree.fromstring(svg.encode()).findall(f"{{*}}g[@class='{name}']/*")


def words(svg):
    return [text.text for text in elements(svg, "words")]


def test_every_part_of_a_drawing_is_there():
    svg = drawing_svg(draw(example("tutte")))
    assert [len(elements(svg, name)) for name in ("vertex", "edge", "bend")] == [46, 69, 4]
    assert sorted(map(int, words(svg))) == list(range(46))


def test_the_empty_drawing_has_a_size():
    root = ElementTree.fromstring(drawing_svg(Drawing({}, {})))
    assert min(float(root.get("width")), float(root.get("height"))) > 0


def test_names_stay_text_and_collide_with_nothing():
    drawing = awkward_run().drawing
    svg = drawing_svg(drawing)
    assert {"<b>&amp;</b>]]>", r"\x1b[2J", r"\x00", r"\ud800\uffff", "中文名字"} <= set(words(svg))
    boxes = {}
    for vertex, rect in zip(drawing.pos, elements(svg, "vertex"), strict=True):
        x, y, width, height = (float(rect.get(key)) for key in ("x", "y", "width", "height"))
        boxes[vertex] = (x, y, x + width, y + height)

    def meet(a, b):
        return a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]

    assert not any(meet(a, b) for a, b in combinations(boxes.values(), 2))
    for edge, line in zip(drawing.edges, elements(svg, "edge"), strict=True):
        points = [tuple(map(float, point.split(","))) for point in line.get("points").split()]
        for ends in map(sorted, pairwise(points)):
            assert {v for v in boxes if meet(boxes[v], (*ends[0], *ends[1]))} <= set(edge)


def contrast(*colours):
    """Return the ratio that WCAG 2 defines."""

    def luminance(colour):
        shares = (byte / 255 for byte in bytes.fromhex(colour[1:]))
        r, g, b = (s / 12.92 if s <= 0.04045 else ((s + 0.055) / 1.055) ** 2.4 for s in shares)
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05

    low, high = sorted(map(luminance, colours))
    return high / low


@pytest.mark.parametrize("page", ["#ffffff", "#0d1117"])
def test_it_is_legible_on_light_and_dark_pages(page):
    assert contrast(PENS["edge"].stroke, page) >= 3
    assert contrast(PENS["bend"].fill, page) >= 3
    assert contrast(INK, PENS["vertex"].fill) >= 7


def test_styles_differ_without_colour_and_have_a_legend():
    svg = picture_svg(in_every_style(draw(example("tour"))))
    assert len({(PENS[s].dashes, PENS[s].width, len(strokes(s))) for s in Style}) == len(Style)
    assert [len(elements(svg, style)) for style in Style] == [3] * len(Style)
    assert len(elements(svg, "virtual")) == 2 + 1
    assert {"A title", "in red", "flexible or virtual edge"} <= set(words(svg))


@pytest.mark.parametrize("run", [tour, awkward_run])
def test_a_step_of_any_kind_can_be_exported(run):
    replay = Replay(run())
    for index in first_of_each_kind(run()).values():
        svg = step_svg(replay, index)
        assert words(svg)[0].startswith(f"Step {index + 1}. ")
        assert len(elements(svg, "vertex")) >= len(replay.picture(index).vertices)


def test_jupyter_gets_pictures():
    run = tour()
    index = first_of_each_kind(run)["parallel-priced"]
    assert run.drawing._repr_svg_() == run._repr_svg_() == drawing_svg(run.drawing)
    assert "spiralities" in words(run[index]._repr_svg_())
    assert run.svg(index)._repr_svg_() == step_svg(run, index)
    assert Drawing({i: (i, 0) for i in range(10_001)}, {})._repr_svg_() is None
