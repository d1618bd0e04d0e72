"""The files that a student handed in. What is wrong with them is noted, and stops nothing."""

import io
import os
import tokenize
from collections.abc import Iterable, Mapping
from pathlib import Path

from orthotrace.course import answers
from orthotrace.course.marking import shortened
from orthotrace.course.store import folded
from orthotrace.errors import FormatError
from orthotrace.formats.decoding import decode_text

LARGEST = 256 * 1024
"""The most bytes in one file."""
DEEPEST = 2
"""How many folders deep a file may lie, as it does when an archive is unpacked."""
MOST_FAULTS = 5


class Submission:
    """One student's folder.

    Attributes:
        faults: What the student and the lecturer should know about it.
    """

    def __init__(self, folder: Path) -> None:
        self.faults: list[str] = []
        self._folder = folder
        self._files: list[Path] = []
        for parent, folders, names in os.walk(folder):
            deeper = len(Path(parent).relative_to(folder).parts) < DEEPEST
            folders[:] = sorted(name for name in folders if deeper and name[0] not in "._")
            self._files += (Path(parent, name) for name in sorted(names))

    def answers(
        self, student: str, asked: Mapping[str, Iterable[str]], complete: bool = True
    ) -> answers.Answers:
        """Return the written answers, given the names of the questions of each exercise.

        Unless `asked` is `complete`, other exercises in the file are no fault.
        """
        data = self._read(answers.FILE) if asked else None
        try:
            found = answers.read_answers(data or b"")
        except FormatError as error:
            self.faults.append(str(error))
            return answers.Answers()
        faults = found.faults
        if found.student and folded(found.student) != folded(student):
            faults.insert(0, f"it is the sheet of {shortened(found.student)}, not of {student}")
        if data is not None and not found.tables.keys() - {""}:
            faults.insert(0, "it holds no exercise")
        known = {answers.key(name): set(map(answers.key, names)) for name, names in asked.items()}
        known[""] = {"format", "student"}
        for table, given in found.tables.items():
            strays = [name for name in given if given[name] and name not in known.get(table, ())]
            if strays and (complete or table in known):
                where = (
                    f"[{shortened(table.replace('_', '-'))}]" if table else "the top of the file"
                )
                faults.append(f"{where} has no question {shortened(', '.join(strays))}")
        if len(faults) > MOST_FAULTS:
            faults[MOST_FAULTS:] = [f"and {len(faults) - MOST_FAULTS} more faults"]
        self.faults += (f"{answers.FILE}: {fault}" for fault in faults)
        return found

    def source(self, name: str) -> str | None:
        """Return the text of a Python file, or `None` if there is none to run."""
        if (data := self._read(name)) is None:
            return None
        try:
            declared = tokenize.detect_encoding(io.BytesIO(data).readline)[0]
        except (SyntaxError, ValueError):
            declared = None
        try:
            return decode_text(data, name, declared=declared)
        except FormatError as error:
            self.faults.append(str(error))
            return None

    def _read(self, name: str) -> bytes | None:
        # Windows hides the .txt that Notepad adds.
        found = [path for path in self._files if folded(path.name) in (name, f"{name}.txt")]
        if not found:
            self.faults.append(f"{name} is missing")
            return None
        path = min(found, key=lambda path: len(path.parts))
        if len(found) > 1:
            self.faults.append(f"there are several {name}; {path.relative_to(self._folder)} counts")
        try:
            if path.is_symlink() or not path.is_file():  # A link could point at the key.
                self.faults.append(f"{name} is not a plain file")
            elif path.stat().st_size > LARGEST:
                self.faults.append(f"{name} is larger than {LARGEST // 1024} kB")
            else:
                return path.read_bytes()
        except OSError as error:
            self.faults.append(f"{name}: {error.strerror}")
        return None
