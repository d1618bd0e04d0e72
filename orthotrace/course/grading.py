"""Grades submissions against the stored build, and writes the gradebook and the feedback."""

import csv
import io
import math
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from orthotrace.course.answers import key
from orthotrace.course.marking import Mark, mark_problem
from orthotrace.course.problem import Problem
from orthotrace.course.programs.marking import mark_program
from orthotrace.course.programs.program import Program, file_name
from orthotrace.course.programs.running import Runner
from orthotrace.course.store import Course, Exercise, Store, Student, folded, folder_name
from orthotrace.course.submission import Submission
from orthotrace.formats.decoding import Notify
from orthotrace.formats.spreadsheet import safe_cell
from orthotrace.names import printable

_NOTHING = Mark(0, ("Nothing was handed in.",))


def points_text(points: float) -> str:
    """Return points with at most two decimals."""
    return f"{points:.2f}".rstrip("0").removesuffix(".")


@dataclass(frozen=True)
class Grade:
    """The outcome of one exercise."""

    exercise: Exercise
    title: str
    mark: Mark

    @property
    def score(self) -> float:
        """The points, rounded down to a hundredth so that no mistake is rounded away."""
        return math.floor(100 * self.mark.credit * self.exercise.points + 1e-6) / 100

    def feedback(self, site: str) -> list[str]:
        """Return the lines for the student, with a link to the lemma if something is wrong."""
        if (source := self.mark.source) is None:
            return list(self.mark.feedback)
        link = f"Read {source.heading}: {source.link(site)}"
        return [*self.mark.feedback, link, f"Watch it run: orthotrace lemma '{source.label}'"]


@dataclass(frozen=True)
class Report:
    """The outcome of one student. `faults` tells what was missing or could not be read."""

    student: Student
    grades: tuple[Grade, ...]
    faults: tuple[str, ...]

    @property
    def score(self) -> float:
        """The points of all the exercises."""
        return round(sum(grade.score for grade in self.grades), 2)


@dataclass(frozen=True)
class Grader:
    """Grades the exercises of `course`, which may be a part of what the store holds."""

    store: Store
    course: Course
    runner: Runner

    def grade(self, student: Student, folder: Path | None) -> Report:
        """Return a student's report. Without a folder, nothing was handed in."""
        contents, exercises = self.store.contents(self.course, student), self.course.exercises
        if folder is None:
            grades = [Grade(each, contents[each.name].title, _NOTHING) for each in exercises]
            return Report(student, tuple(grades), ("nothing was handed in",))
        submission = Submission(folder)
        written = self._written(student, submission, contents)
        grades = []
        for exercise in exercises:
            content = contents[exercise.name]
            if isinstance(content, Problem):
                mark = mark_problem(content, written.get(key(exercise.name), {}))
            else:
                mark = self._mark_program(content, file_name(exercise.name), submission)
            grades.append(Grade(exercise, content.title, mark))
            submission.faults += (f"[{exercise.name}] {fault}" for fault in mark.malformed)
        return Report(student, tuple(grades), tuple(submission.faults))

    def _written(
        self, student: Student, submission: Submission, contents: dict[str, Problem | Program]
    ) -> dict[str, dict[str, str]]:
        asked = {
            name: [part.question.name for part in content.parts]
            for name, content in contents.items()
            if isinstance(content, Problem)
        }
        return submission.answers(student.id, asked, self.course.complete).tables

    def _mark_program(self, program: Program, file: str, submission: Submission) -> Mark:
        if (source := submission.source(file)) is None:
            return Mark(0, (f"There is no {file} that can be run.",), program.source)
        mark = mark_program(source, file, program.function, program.hidden, self.runner)
        return mark if mark.credit == 1 else replace(mark, source=program.source)


def find_submissions(
    students: Iterable[Student], folder: Path, notify: Notify
) -> dict[Student, Path]:
    """Return each student's folder. A name that differs only in case or padding will do."""
    owners = {folded(folder_name(student.id)): student for student in students}
    found: dict[Student, Path] = {}
    for path in sorted(folder.iterdir()):
        student = owners.get(folded(path.name))
        if student is None or not path.is_dir():
            if not path.name.startswith((".", "__MACOSX")):
                why = "is not on the roster as last built" if path.is_dir() else "is not a folder"
                notify(f"{path} {why}, so it was not graded.")
            continue
        if student in found:
            exact = path.name == folder_name(student.id)
            path, other = (path, found[student]) if exact else (found[student], path)
            notify(f"{student.id} has two folders; {path} was graded, and {other} was not.")
        found[student] = path
    return found


def gradebook(course: Course, reports: Sequence[Report]) -> str:
    """Return the CSV text with a row for each student."""
    stream = io.StringIO()
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerow(["student", "score", "max_score", *(each.name for each in course.exercises)])
    most = sum(exercise.points for exercise in course.exercises)
    for report in reports:
        points = [report.score, most, *(grade.score for grade in report.grades)]
        writer.writerow([safe_cell(report.student.id), *map(points_text, points)])
    return stream.getvalue()


def feedback_text(course: Course, report: Report) -> str:
    """Return a student's feedback as plain text."""
    most = points_text(sum(exercise.points for exercise in course.exercises))
    lines = [course.title, f"{report.student.id}: {points_text(report.score)} of {most} points"]
    if report.faults:
        lines += ["", "About your submission:", *(f"  {fault}" for fault in report.faults)]
    for grade in report.grades:
        points = f"{points_text(grade.score)} of {points_text(grade.exercise.points)}"
        lines += ["", f"[{grade.exercise.name}] {grade.title}: {points}"]
        for line in grade.feedback(course.site):
            wrapped = textwrap.wrap(line, 96, break_long_words=False, break_on_hyphens=False)
            lines += (f"  {piece}" for piece in wrapped)
    return "\n".join([*map(printable, lines), ""])
