import json
import struct
import subprocess
import sys
from xml.etree import ElementTree

import networkx as nx
import pytest

from orthotrace import Drawing, OrthotraceError
from orthotrace.formats import limits, png
from orthotrace.formats.writing import OUTPUT_FORMATS, render
from tests.formats.support import AWKWARD, needs, read, shape

HOSTILE = ["\x1b[2J", "a\nb", "a\tb", "\0", "\ud800", "\uffff", "", " ", "\\input{x}", 7, (0, 1)]
TRIANGLE = Drawing(
    {"a": (0, 0), "b": (1, 0), "c": (1, 1)},
    {("a", "b"): (), ("b", "c"): (), ("a", "c"): ((0, 1),)},
    {"a": "A & <B>"},
)


def staircase(names):
    """Return a path with a bend on every edge."""
    edges = {(u, names[i + 1]): ((i + 1, i),) for i, u in enumerate(names[:-1])}
    return Drawing({name: (i, i) for i, name in enumerate(names)}, edges)


def written(drawing, format):
    return render(drawing, format, notify=[].append)


@pytest.mark.parametrize("format", ["json", "dot", "graphml"])
def test_names_and_labels_round_trip(format):
    assert shape(read(written(staircase(AWKWARD), format))) == shape(nx.path_graph(AWKWARD))
    assert read(written(TRIANGLE, format)).nodes["a"]["label"] == "A & <B>"
    names = AWKWARD + HOSTILE
    assert nx.is_isomorphic(read(written(staircase(names), format)), nx.path_graph(len(names)))


@pytest.mark.parametrize("format", [name for name in OUTPUT_FORMATS if name != "png"])
def test_no_output_can_steer_a_terminal(format):
    for drawing in (Drawing({}, {}), staircase([*HOSTILE, "\x9b2J", "\u202e"])):
        text = written(drawing, format)
        assert text.endswith("\n")
        assert not set(text) & set("\0\x1b\x9b\u202e\ud800")


def test_names_stay_text_in_svg():
    root = ElementTree.fromstring(written(staircase(AWKWARD + HOSTILE), "svg"))
    assert set(AWKWARD) <= {element.text for element in root.findall(".//{*}text")}


def test_networkx_reads_positions_and_bends_from_graphml():
    graph = nx.parse_graphml(written(TRIANGLE, "graphml"))
    assert {v: (data["x"], data["y"]) for v, data in graph.nodes.items()} == TRIANGLE.pos
    assert nx.get_edge_attributes(graph, "bends") == {("a", "c"): "0,1"}


@needs("neato")
def test_graphviz_keeps_our_names_and_routes():
    dot = written(staircase(AWKWARD + HOSTILE), "dot").encode()
    run = subprocess.run(["neato", "-n2", "-Tjson"], input=dot, capture_output=True)
    assert run.returncode == 0
    found = json.loads(run.stdout, strict=False)
    texts = [op["text"] for n in found["objects"] for op in n.get("_ldraw_", []) if "text" in op]
    assert texts[: len(AWKWARD)] == AWKWARD
    assert len(found["objects"]) == len(AWKWARD + HOSTILE)
    for edge in found["edges"]:
        tail, head = (found["objects"][edge[end]]["pos"].split(",") for end in ("tail", "head"))
        corners = [point.split(",") for point in edge["pos"].split()[::3]]
        assert corners == [tail, [head[0], tail[1]], head]


@needs("pdflatex")
def test_pdflatex_accepts_any_name(tmp_path):
    (tmp_path / "d.tex").write_text(written(staircase(AWKWARD + HOSTILE), "tikz"), "utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "d.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True)
    assert run.returncode == 0, run.stdout[-600:]


@pytest.fixture
def resvg():
    png._fonts.cache_clear()
    yield pytest.importorskip("resvg_py")
    png._fonts.cache_clear()


@pytest.fixture
def no_fonts(resvg, monkeypatch):
    real = resvg.svg_to_bytes
    monkeypatch.setattr(resvg, "svg_to_bytes", lambda **kw: real(skip_system_fonts=True, **kw))


def lone(name):
    return Drawing({name: (0, 0)}, {})


def test_png_shrinks_to_the_limit_and_then_refuses(resvg, monkeypatch):
    def area():
        width, height = struct.unpack(">II", written(staircase(HOSTILE), "png")[16:24])
        return width * height

    full = area()
    monkeypatch.setattr(limits, "MAX_PIXELS", full // 4)
    assert area() == pytest.approx(full / 4, rel=0.02)
    monkeypatch.setattr(limits, "MAX_PIXELS", full // 100)
    with pytest.raises(OrthotraceError, match="write SVG"):
        area()


def test_png_shows_names_on_a_machine_without_fonts(no_fonts):
    pytest.importorskip("font_roboto")
    assert written(lone("1"), "png") != written(lone("2"), "png")
    notices = []
    render(lone("ä東"), "png", notices.append)
    assert notices == ["No installed font has 東, so the PNG lacks them."]


def test_png_is_refused_rather_than_written_without_names(no_fonts, monkeypatch):
    monkeypatch.setitem(sys.modules, "font_roboto", None)
    with pytest.raises(OrthotraceError, match="no font"):
        written(TRIANGLE, "png")


def test_png_names_its_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "resvg_py", None)
    with pytest.raises(OrthotraceError, match=r"orthotrace\[png\]"):
        written(TRIANGLE, "png")


def test_a_png_that_runs_out_of_memory_is_made_smaller(monkeypatch):
    pytest.importorskip("resvg_py")
    whole = struct.unpack(">II", written(TRIANGLE, "png")[16:24])
    monkeypatch.setattr(png, "_MOST_IN_PROCESS", whole[0] * whole[1] // 2)
    assert struct.unpack(">II", written(TRIANGLE, "png")[16:24]) == whole
    monkeypatch.setattr(png, "_CHILD", "import os; os._exit(134)")
    smaller = render(TRIANGLE, "png", (notices := []).append)
    assert struct.unpack(">I", smaller[16:20])[0] == whole[0] // 2 and "memory" in notices[0]
