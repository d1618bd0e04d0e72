"""Packs an autograder for Gradescope: two scripts, the stored build, and this very package."""

import stat
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import orthotrace
from orthotrace.course.store import Course, Store

LEFT_OUT = "formats/__init__.py"
"""It imports networkx. Without it, the grader runs on the standard library alone."""


def write_zip(stream: BinaryIO, store: Store, course: Course, visibility: str) -> None:
    """Write the autograder for a course, which may be a part of what the store holds."""
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in _entries(store, course, visibility):
            entry = zipfile.ZipInfo(name)  # It has a fixed date, so equal builds give equal zips.
            entry.create_system = 3  # Unix, or else unzip ignores the mode
            entry.external_attr = (stat.S_IFREG | (0o644 if "/" in name else 0o755)) << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)


def _entries(store: Store, course: Course, visibility: str) -> Iterator[tuple[str, bytes]]:
    package = Path(orthotrace.__file__).parent
    for script in ("setup.sh", "run_autograder"):
        text = (package / "course" / "templates" / script).read_text("utf-8")
        yield script, text.replace("@VISIBILITY@", visibility).encode()
    yield f"build/{store.course_file.name}", course.dumps().encode()
    for student in course.students:
        store.contents(course, student)  # A damaged build must fail here, not at the deadline.
    for path in (store.programs_file, *map(store.instances_file, course.students)):
        yield f"build/{path.relative_to(store.root).as_posix()}", path.read_bytes()
    for path in sorted(package.rglob("*")):
        name = path.relative_to(package).as_posix()
        if path.is_file() and "__pycache__" not in name and name != LEFT_OUT:
            yield f"orthotrace/{name}", path.read_bytes()
