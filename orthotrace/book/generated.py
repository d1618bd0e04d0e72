"""The part of the site that follows from the catalogue. `mkdocs.yml` names this module as a hook.

So a new result gets its page, its line in the navigation and its events' schema just by existing.
"""

import json
from typing import TYPE_CHECKING

from orthotrace.book.results import SECTIONS, reading_order
from orthotrace.tracing.catalogue import catalogue
from orthotrace.tracing.schema import schema_text

if TYPE_CHECKING:
    from mkdocs.config.defaults import MkDocsConfig
    from mkdocs.structure.files import Files

_PAGE = "---\nhide: [toc]\n---\n{{ result(%s) }}\n"


def sources() -> dict[str, str]:
    """Return the text of each file, by its path below `docs/`."""
    pages = {f"results/{r.slug}.md": _PAGE % json.dumps(r.label) for r in catalogue().values()}
    return pages | {"reference/trace-1.schema.json": schema_text()}


def on_config(config: "MkDocsConfig") -> None:
    """Add each section's results to the navigation."""
    tab = next(entry["Results"] for entry in config["nav"] if "Results" in entry)
    for section, results in reading_order().items():
        tab.append({f"{section}. {SECTIONS[section]}": [f"results/{r.slug}.md" for r in results]})


def on_files(files: "Files", config: "MkDocsConfig") -> None:
    """Add the files, in place of any older copy."""
    from mkdocs.structure.files import File

    for path, text in sources().items():
        if older := files.get_file_from_path(path):
            files.remove(older)
        files.append(File.generated(config, path, content=text))
