import json

import pytest
from click.testing import CliRunner

from orthotrace.cli import main

# networkx's embedding of the tour needs more bends than the best one.
TOUR = ["--example", "tour"]


def compare(*words, stdin=None, columns=80):
    runner = CliRunner(env={"COLUMNS": str(columns)})
    return runner.invoke(main, ["compare", *words], stdin, catch_exceptions=False)


def test_the_figures_are_those_of_the_drawings():
    data = json.loads(compare(*TOUR, "--format", "json").stdout)
    assert data["format"] == "orthotrace.comparison/1"
    for side in data["optimum"], data["fixed_embedding"]:
        bends = [len(edge["bends"]) for edge in side["drawing"]["edges"]]
        assert (side["bends"], side["most_on_one_edge"]) == (sum(bends), max(bends))
    assert data["optimum"]["bends"] == 4 < data["fixed_embedding"]["bends"]


def test_pictures_stand_side_by_side_only_if_they_fit():
    wide, narrow = (compare(*TOUR, columns=n).stdout.splitlines() for n in (80, 45))
    assert wide[0].split() == ["Optimum", "Fixed", "embedding"]
    assert narrow[0] == "Optimum"
    assert "Fixed embedding" in narrow
    assert max(map(len, narrow)) <= 45
    assert wide[-1] == narrow[-1] == "Choosing the embedding saves 1 bend."


def test_ascii_output():
    assert compare(*TOUR, "--ascii").stdout.isascii()


@pytest.mark.parametrize("graph6", ["?", "@", "A_", "C~", "EwCW"])
def test_tiny_and_disconnected_graphs(graph6):
    result = compare("-", "--input-format", "graph6", stdin=graph6 + "\n")
    assert result.stdout.endswith("as good as any.\n")


def test_the_extension_chooses_json(tmp_path):
    compare(*TOUR, "-o", str(tmp_path / "both.json"))
    assert json.loads((tmp_path / "both.json").read_text())["optimum"]["bends"] == 4


def test_a_refused_graph_leaves_no_file(tmp_path):
    result = compare("-", "-o", str(tmp_path / "out.txt"), stdin="IheA@GUAo\n")
    assert (result.exit_code, list(tmp_path.iterdir())) == (1, [])
    assert "not planar" in result.stderr
