"""What a student can find out without the key: is every answer readable, do visible tests pass?"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from orthotrace.course import forms
from orthotrace.course.answers import key
from orthotrace.course.problem import Problem, Question
from orthotrace.course.programs.marking import mark_program
from orthotrace.course.programs.program import Case, Limits, Program, file_name
from orthotrace.course.programs.running import Runner
from orthotrace.course.records import Record
from orthotrace.course.store import Course, Student, chosen_sets
from orthotrace.course.submission import Submission
from orthotrace.errors import OrthotraceError
from orthotrace.names import counted

FILE = "sheet.json"


@dataclass(frozen=True)
class Task:
    """The public side of an exercise: its questions, or else its function and visible tests."""

    name: str
    set: str
    questions: tuple[Question, ...] = ()
    function: str = ""
    visible: tuple[Case, ...] = ()


@dataclass(frozen=True)
class Sheet(Record):
    """What a handout tells the checker. It holds no answer and no hidden case."""

    FORMAT = "orthotrace.sheet/1"

    student: str
    limits: Limits
    tasks: tuple[Task, ...]


def sheet_for(course: Course, student: Student, contents: Mapping[str, Problem | Program]) -> Sheet:
    """Return the public side of a student's exercises."""
    tasks = []
    for each in course.sets:
        for name in (exercise.name for exercise in each.exercises):
            if isinstance(content := contents[name], Problem):
                tasks.append(Task(name, each.name, tuple(part.question for part in content.parts)))
            else:
                tasks.append(Task(name, each.name, (), content.function, content.visible))
    return Sheet(student.id, course.limits, tuple(tasks))


class State(StrEnum):
    """How an exercise stands. Nothing here says that an answer is right."""

    READY = "ready"
    OPEN = "to do"
    FAULTY = "fix"


class Finding(NamedTuple):
    """How one exercise, or the submission as a whole, stands."""

    name: str
    state: State
    lines: tuple[str, ...]


def check_folder(folder: Path, sets: Iterable[str] = ()) -> list[Finding]:
    """Return a finding for each exercise of a handout, and one for faults in its files."""
    if not (folder / FILE).is_file():
        raise OrthotraceError(f"{folder} has no {FILE}; check the folder that you were handed")
    sheet = Sheet.load(folder / FILE)
    wanted = chosen_sets(sets, list(dict.fromkeys(task.set for task in sheet.tasks)))
    submission = Submission(folder)
    asked = {task.name: [q.name for q in task.questions] for task in sheet.tasks if task.questions}
    written = submission.answers(sheet.student, asked).tables
    findings = [
        _written(task, written.get(key(task.name), {}))
        if task.questions
        else _program(task, submission, Runner(sheet.limits))
        for task in sheet.tasks
        if task.set in wanted
    ]
    if submission.faults:
        findings.append(Finding("your files", State.FAULTY, tuple(submission.faults)))
    return findings


def _written(task: Task, given: Mapping[str, str]) -> Finding:
    faults, blank = [], 0
    for question in task.questions:
        try:
            if text := given.get(question.name, ""):
                forms.read(question, text)
            else:
                blank += 1
        except forms.MalformedError as error:
            faults.append(f"{question.name}: {error}")
    if faults:
        return Finding(task.name, State.FAULTY, tuple(faults))
    answers = counted(len(task.questions), "answer")
    if blank:
        return Finding(task.name, State.OPEN, (f"{blank} of {answers} blank",))
    return Finding(task.name, State.READY, (f"{answers}, well formed",))


def _program(task: Task, submission: Submission, runner: Runner) -> Finding:
    file = file_name(task.name)
    if (source := submission.source(file)) is None:
        return Finding(task.name, State.FAULTY, (f"there is no {file} to run",))
    mark = mark_program(source, file, task.function, task.visible, runner)
    if mark.feedback[-1].startswith("It failed: NotImplementedError"):
        return Finding(task.name, State.OPEN, (f"{task.function} is not written yet",))
    return Finding(task.name, State.READY if mark.credit == 1 else State.FAULTY, mark.feedback)
