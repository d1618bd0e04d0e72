"""The code examples of the README and the docs. Each page has a process and a folder to itself."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

from tests.docs import examples

ROOT = Path(__file__).parents[2]
SECRET = "00112233445566778899aabbccddeeff"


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


def start_homework():
    """Make the folder of the students' guide: one exercise is wrong, and one is still blank."""
    kinds = ("bad-cycle", "place-bends", "spirality", "code-turn-number")
    head = f'format = "orthotrace.course/1"\ntitle = "Example"\nsecret = "{SECRET}"\n[[set]]\n'
    exercises = "".join(f'[[set.exercises]]\nkind = "{kind}"\n' for kind in kinds)
    Path("course.toml").write_text(head + exercises, "utf-8")
    Path("roster.csv").write_text("id\ns001\n", "utf-8")
    run_page("```sh\northotrace course build .\ncp -r build/keys/s001 s001\n```")
    answers = Path("s001/answers.toml")
    text = re.sub(r"(?m)^bends = .*", 'bends = "a-k"', answers.read_text("utf-8"))
    answers.write_text(re.sub(r"(?m)^(left|right|spirality) = .*", r'\1 = ""', text), "utf-8")


PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if examples.blocks(page.read_text("utf-8"))],
    ids=lambda page: page.relative_to(ROOT).as_posix(),
)
def test_the_examples_of_a_page_work(page, folder):
    if page.name == "students.md":
        start_homework()
    run_page(page.read_text("utf-8"))


def test_the_links_of_the_readme_lead_to_files():
    targets = re.findall(r"\]\((?!\w+:)([^)#]+)", (ROOT / "README.md").read_text("utf-8"))
    assert [target for target in targets if not (ROOT / target).exists()] == []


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
