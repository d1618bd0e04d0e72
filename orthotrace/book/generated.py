"""The part of the site that follows from the catalogue. `mkdocs.yml` names this module as a hook.

So a new result gets its page, its line in the navigation and its events' schema just by existing.
The playground's Python comes from here too.
"""

from typing import TYPE_CHECKING

from orthotrace.book.results import page, reading_order
from orthotrace.book.runtime import runtime
from orthotrace.tracing.catalogue import catalogue
from orthotrace.tracing.schema import schema_text

if TYPE_CHECKING:
    from mkdocs.config.defaults import MkDocsConfig
    from mkdocs.structure.files import Files


def sources() -> dict[str, bytes]:
    """Return the content of each file, by its path below `docs/`."""
    pages = {f"results/{r.slug}.md": page(r) for r in catalogue().values()}
    pages["reference/trace-1.schema.json"] = schema_text()
    return {path: words.encode() for path, words in pages.items()} | runtime()


def on_config(config: "MkDocsConfig") -> None:
    """Add the results of each part of the paper to the navigation."""
    tab = next(entry["Results"] for entry in config["nav"] if "Results" in entry)
    for heading, results in reading_order().items():
        tab.append({heading: [f"results/{r.slug}.md" for r in results]})


def on_files(files: "Files", config: "MkDocsConfig") -> None:
    """Add the files, in place of any older copy."""
    from mkdocs.structure.files import File

    for path, content in sources().items():
        if older := files.get_file_from_path(path):
            files.remove(older)
        files.append(File.generated(config, path, content=content))
