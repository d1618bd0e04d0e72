"""The committed files that follow from the catalogue: a stub for each page, and the navigation."""

import json
import re
from pathlib import Path

from orthotrace.book.results import SECTIONS, reading_order
from orthotrace.tracing.catalogue import catalogue

_STUB = "---\nhide: [toc]\n---\n{{ result(%s) }}\n"
_NAVIGATION = re.compile(r"(?<=writes the list\.\n).*?(?= *# End of the written list)", re.DOTALL)


def changes(root: Path) -> dict[Path, str | None]:
    """Return each file of a checkout that is out of date, with its right text or `None` to go."""
    folder, config = root / "docs" / "results", root / "mkdocs.yml"
    wanted: dict[Path, str | None] = {p: None for p in folder.glob("*.md") if p.stem != "index"}
    for label, result in catalogue().items():
        wanted[folder / f"{result.slug}.md"] = _STUB % json.dumps(label)
    wanted[config] = _NAVIGATION.sub(_navigation(), config.read_text("utf-8"))
    return {
        path: text
        for path, text in wanted.items()
        if not path.exists() or path.read_text("utf-8") != text
    }


def rewrite(root: Path) -> list[Path]:
    """Bring a checkout up to date, and return the files that changed."""
    stale = changes(root)
    for path, text in stale.items():
        if text is None:
            path.unlink()
        else:
            path.write_text(text, "utf-8", newline="\n")
    return list(stale)


def _navigation() -> str:
    lines = []
    for section, results in reading_order().items():
        lines.append(f"      - {section}. {SECTIONS[section]}:\n")
        lines += [f"          - results/{result.slug}.md\n" for result in results]
    return "".join(lines)
