import json
import re
from html import unescape

import networkx as nx
import pytest
from click.testing import CliRunner

import orthotrace
from orthotrace.cli import main
from orthotrace.examples import example
from orthotrace.tracing.description import Branch, Tree
from orthotrace.views.figure import Layout
from orthotrace.views.replay import Replay
from orthotrace.views.web import run_html
from orthotrace.views.web.panels import panels_html
from orthotrace.views.web.stepper import stepper_html
from tests.views.web.browser import chromium, watched

pytestmark = pytest.mark.xdist_group("web")

NAMES = (
    "</script><img src=x onerror=alert(1)>",
    '"><b>&amp;',
    "<!--",
    "{style}",
    "x" * 300,
    "東京",
)

# For each step: its sentence, and the pen and the place of each part of its marks.
WALK = """() => {
  const seen = [];
  for (let k = 0; k < document.querySelector("input").max; k++) {
    const scene = document.querySelector(".ot-shown");
    const groups = [...scene.querySelectorAll(".focus, .other, .red, .green, .orange")];
    const place = (part) => part.getAttribute("points") ??
      `${part.x.baseVal.value + part.width.baseVal.value / 2},${part.y.baseVal.value + 14}`;
    const marks = groups.flatMap((g) => [...g.children].map((p) => [g.classList[0], place(p)]));
    seen.push([document.querySelector(".ot-now .ot-says").textContent, marks]);
    document.querySelector("[data-move=next]").click();
  }
  return seen;
}"""


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


@pytest.fixture(scope="module")
def run():
    return orthotrace.trace(example("tour"))


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    path = tmp_path_factory.mktemp("stepper") / "run.html"
    done = CliRunner().invoke(main, ["trace", "--example", "tour", "-o", str(path)])
    assert done.exit_code == 0, done.output
    return path.as_uri()


@pytest.fixture
def page(browser, address):
    with watched(browser, address) as opened:
        opened.goto(address)
        yield opened


def says(page):
    return page.locator(".ot-now .ot-says").text_content()


def expected_marks(picture):
    drawing, layout = picture.drawing, Layout(picture.drawing)
    parts = [(style, drawing.route(*edge)) for edge, style in picture.edge_styles.items()]
    parts += [(style, [drawing.pos[v]]) for v, style in picture.vertex_styles.items()]
    return sorted(
        [str(style), " ".join(f"{layout.x[x]},{layout.y[y]}" for x, y in points)]
        for style, points in parts
    )


def test_every_step_shows_its_sentence_and_the_marks_of_the_other_views(page, run):
    replay = Replay(run)
    seen = [(sentence, sorted(marks)) for sentence, marks in page.evaluate(WALK)]
    assert seen == [(e.says(), expected_marks(replay.picture(i))) for i, e in enumerate(run)]
    assert sum(bool(marks) for _, marks in seen) > len(run) / 2


def test_buttons_keys_and_slider(page, run):
    page.get_by_role("button", name="Next step").click()
    assert says(page) == run[1].says()
    for key, index in (("ArrowRight", 2), ("ArrowLeft", 1), ("End", -1), ("ArrowRight", -1)):
        page.keyboard.press(key)
        assert says(page) == run[index].says()
    page.get_by_role("button", name="First step").click()
    page.get_by_role("button", name="Skip").click()
    assert says(page) == next(step for step in run.steps[1:] if not step.depth).event.says()
    slider = page.get_by_role("slider")
    slider.fill("40")
    slider.press("ArrowRight")
    assert says(page) == run[40].says()
    assert slider.get_attribute("aria-valuetext") == f"Step 41 of {len(run)}"


def test_keys_work_before_anything_has_the_focus(page, run):
    page.keyboard.press("ArrowRight")
    assert says(page) == run[1].says()


def test_each_step_has_a_link(browser, address, run):
    with watched(browser, address) as page:
        page.goto(f"{address}#step-30")
        assert says(page) == run[29].says()
        page.keyboard.press("ArrowRight")
        page.wait_for_url("**#step-31")
        page.get_by_text("All steps").click()
        page.locator(".ot-steps a[href='#step-7']").click()
        page.get_by_role("link", name="Step 7 of").wait_for()
        assert says(page) == run[6].says()


def test_without_javascript_it_is_a_list(browser, address, run):
    with watched(browser, address, java_script_enabled=False) as page:
        page.goto(address)
        assert page.locator("ol > li .ot-says:visible").count() == len(run)
        assert page.locator(".ot-scene svg").first.is_visible()
        assert page.get_by_role("button").count() == 0


def test_names_stay_text_and_fit_a_phone(browser, tmp_path):
    run = orthotrace.trace(
        nx.relabel_nodes(example("prism"), dict(zip("abcxyz", NAMES, strict=True)))
    )
    path = tmp_path / "names.html"
    path.write_text(run_html(run), "utf-8")
    with watched(browser, path.as_uri(), viewport={"width": 340, "height": 700}) as page:
        page.goto(path.as_uri())
        assert [sentence for sentence, _ in page.evaluate(WALK)] == [e.says() for e in run]
        assert page.locator("img").count() == 0
        for step in range(1, len(run), 5):
            page.get_by_role("slider").fill(str(step))
            assert page.evaluate("document.documentElement.scrollWidth") <= 340


def test_a_run_without_steps_still_shows_its_graph(browser, tmp_path, run):
    path = tmp_path / "empty.html"
    path.write_text(run_html(run.only([])), "utf-8")
    with watched(browser, path.as_uri()) as page:
        page.goto(path.as_uri())
        assert page.get_by_text("No steps.").is_visible()
        assert page.locator(".ot-scene svg").is_visible()


def test_chosen_steps_are_numbered_afresh(run):
    html = stepper_html(run, "part", [4, 9])
    assert re.findall(r'<li id="(.*?)"', html) == ["part-1", "part-2"]
    sentences = re.findall(r'class="ot-says">(.*?)</p>', html)
    assert list(map(unescape, sentences)) == [run[4].says(), run[9].says()]


def test_a_mark_is_spelled_out_once(run):
    html = stepper_html(run)
    marks = json.loads(re.search(r'class="ot-marks">(.*?)<', html)[1])
    uses = " ".join(re.findall(r'data-marks="(.*?)"', html)).split()
    assert len(marks) == len(set(map(str, marks))) < len(uses)


def test_a_tree_becomes_nested_lists():
    tree = Tree("", tuple(map(Branch, (0, 1, 2, 1), "abcd")))
    nesting = re.sub(r"</?(div|span)[^>]*>", "", panels_html([tree]))
    assert nesting == "<ul><li>a<ul><li>b<ul><li>c</li></ul></li><li>d</li></ul></li></ul>"
