import shutil
from pathlib import Path

import pytest

from orthotrace.book import stubs
from orthotrace.book.glossary import term_of
from orthotrace.errors import OrthotraceError

markdown = pytest.importorskip("markdown", reason="the docs extra is not installed")

ROOT = Path(__file__).parents[2]


def html(text):
    extensions = ["fenced_code", "tables", "orthotrace.book.extension:BookExtension"]
    return markdown.markdown(text, extensions=extensions)


def test_the_stubs_match_the_catalogue():
    assert list(stubs.changes(ROOT)) == [], "run `python -m orthotrace.book`"


def test_rewriting_mends_missing_and_stray_stubs(tmp_path):
    results = shutil.copytree(ROOT / "docs" / "results", tmp_path / "docs" / "results")
    config = (ROOT / "mkdocs.yml").read_text("utf-8")
    (tmp_path / "mkdocs.yml").write_text(config.replace("th-main", "th-gone"), "utf-8")
    (results / "th-main.md").rename(results / "th-gone.md")
    changed = {path.name for path in stubs.rewrite(tmp_path)}
    assert changed == {"th-main.md", "th-gone.md", "mkdocs.yml"}
    assert (tmp_path / "mkdocs.yml").read_text("utf-8") == config
    assert stubs.changes(tmp_path) == {}


@pytest.mark.parametrize(
    ("call", "error"),
    [
        ('picture("prsim")', OrthotraceError),
        ('picture("prism", red=("az", "no edge"))', ValueError),
        ('step("prism", "words that no step says")', LookupError),
        ('trace("prism", only="le:shape-cost-set-P")', LookupError),
        ('shell("orthotrace draw --example prsim")', RuntimeError),
        ("no_such_macro()", NameError),
    ],
)
def test_a_failing_macro_stops_the_build(call, error):
    with pytest.raises(error):
        html("{{ " + call + " }}")


def test_macros_in_code_stay_as_they_are():
    assert html("`{{ a }}`\n\n```\n${{ b }}\n```").count("{{") == 2


def test_a_bare_doctest_is_code():
    assert '<code class="language-pycon">&gt;&gt;&gt; 1\n1\n</code>' in html("See:\n\n>>> 1\n1")


def test_a_term_is_explained_once_under_each_heading():
    page = html("Leg faces, a leg face, `pole`, [pole](a), legal.\n\n## Poles\n\n**A** leg face.")
    abbr = f'<abbr tabindex="0" title="{term_of("leg face").meaning}">'
    assert page.count("<abbr") == 2
    assert f"<p>{abbr}Leg faces</abbr>, a leg face, " in page
    assert f"<strong>A</strong> {abbr}leg face</abbr>.</p>" in page


def test_subscripts_are_lowered_but_names_are_not():
    assert html("|D_f| + x_e, set_flex, `x_e`") == (
        "<p>|D<sub>f</sub>| + x<sub>e</sub>, set_flex, <code>x_e</code></p>"
    )
