"""The code examples of the README and the docs. Each page has a process and a folder to itself."""

import shutil
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

from tests.docs import examples

ROOT = Path(__file__).parents[2]


def run_page(text):
    command = [sys.executable, examples.__file__]
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The files that examples take for granted."""
    if not shutil.which("bash"):
        pytest.skip("bash is not installed")
    monkeypatch.chdir(tmp_path)
    nx.write_gml(nx.frucht_graph(), "graph.gml")
    cubic = (nx.cubical_graph(), nx.frucht_graph())
    Path("cubic.g6").write_bytes(b"".join(nx.to_graph6_bytes(g, header=False) for g in cubic))


PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if examples.blocks(page.read_text("utf-8"))],
    ids=lambda page: page.relative_to(ROOT).as_posix(),
)
def test_the_examples_of_a_page_work(page, folder):
    run_page(page.read_text("utf-8"))


@pytest.mark.parametrize(
    "block",
    [
        "python\nassert 1 == 2",
        "pycon\n>>> 1 + 1\n3",
        "sh\ncat missing.txt",
        "console\n$ echo one\ntwo",
    ],
)
def test_a_wrong_example_is_noticed(block, folder):
    with pytest.raises(AssertionError):
        run_page(f"Text.\n\n```{block}\n```\n")
