"""`orthotrace course`: make, hand out and grade assignments."""

import os
import signal
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

import click
from rich.console import Console
from rich.progress import track

from orthotrace.atomic import as_bytes, write_atomically
from orthotrace.cli.input import encoding_option
from orthotrace.cli.output import open_output, output_option
from orthotrace.cli.reporting import guarded, notice
from orthotrace.course import settings
from orthotrace.course.building import Builder
from orthotrace.course.checking import State, check_folder
from orthotrace.course.gradescope import write_zip
from orthotrace.course.grading import Grader, feedback_text, find_submissions, gradebook
from orthotrace.course.programs.running import Runner, user_named
from orthotrace.course.roster import read_roster
from orthotrace.course.store import Course, Store, Student, folder_name
from orthotrace.errors import OrthotraceError
from orthotrace.names import counted, listing, printable

_Value = TypeVar("_Value")

FEW = 4
"""So many students are built sooner than a pool of processes starts."""
VISIBILITIES = ("after_published", "after_due_date", "visible", "hidden")
_COLORS = {State.READY: "green", State.OPEN: "yellow", State.FAULTY: "red"}

_folder = click.Path(readable=False, path_type=Path)
_course_folder = click.argument("folder", metavar="DIR", type=_folder)
_set_option = click.option(
    "--set", "sets", multiple=True, metavar="NAME", help="Only this problem set. May be repeated."
)
_jobs_option = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(1, 60),
    default=lambda: min(os.cpu_count() or 1, 8),
    metavar="N",
    help="How many students to work on at once. By default, one for each core, up to 8.",
)


def _say(message: str) -> None:
    click.echo(printable(message), err=True)


def _for_each(
    pool: Executor, work: Callable[[Student], _Value], students: Sequence[Student], doing: str
) -> list[_Value]:
    """Return the work's result for each student. A terminal shows a progress bar meanwhile."""
    console = Console(stderr=True)
    try:
        results = pool.map(work, students)
        hidden = not console.is_terminal
        return list(
            track(results, doing, len(students), console=console, transient=True, disable=hidden)
        )
    except BrokenExecutor:
        raise OrthotraceError("a worker was ended from outside; try again with --jobs 1") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _built(folder: Path, sets: Sequence[str]) -> tuple[Store, Course]:
    """Return the stored course, with a notice if its settings have been edited since."""
    store = Store(folder / "build")
    course = store.course()
    if (folder / settings.FILE).is_file():
        try:
            current = settings.read_settings(folder).course == replace(course, students=())
        except OrthotraceError:
            current = False
        if not current:
            notice(
                f"{settings.FILE} has changed since the last build, and the build is what counts."
            )
    return store, course.only(sets)


@click.group()
def command() -> None:
    """Make, hand out and grade assignments, with other graphs for every student.

    A lecturer runs init, build and grade, in that order. A student runs check.
    """


@command.command()
@_course_folder
@guarded
def init(folder: Path) -> None:
    """Start a course in DIR, with four problem sets and a sample roster."""
    _say(f"Wrote {listing(settings.init(folder))}.")
    _say(f"Put your class in the roster, and then run: orthotrace course build {folder}")


@command.command()
@_course_folder
@click.option(
    "--replace",
    "may_replace",
    is_flag=True,
    help="Allow new variants where the secret, a kind or a difficulty has changed.",
)
@encoding_option
@_jobs_option
@guarded
def build(folder: Path, may_replace: bool, encoding: str | None, jobs: int) -> None:
    """Write each student's handout and key to DIR/build."""
    found = settings.read_settings(folder)
    students = read_roster(found.roster, notice, found.id_column, encoding)
    course, store = replace(found.course, students=students), Store(folder / "build")
    builder = Builder.into(store, course, found.secret)
    changed = builder.prepare(may_replace)
    alone = jobs == 1 or len(students) <= FEW
    pool = ThreadPoolExecutor(1) if alone else ProcessPoolExecutor(jobs, initializer=_deafen)
    moved = [
        path for paths in _for_each(pool, builder.build, students, "Building") for path in paths
    ]
    for gone, where in zip(builder.finish(), ("on the roster", "in the course"), strict=True):
        if gone:
            notice(f"No longer {where}, so not graded: {listing(gone)}. The variants stay stored.")
    if changed:
        notice(f"New variants of {listing(changed)}: hand them out. {builder.attic} has the old.")
    if moved:
        edited = counted(len(moved), "edited file")
        notice(f"To make way for new content, {edited} moved to {builder.attic}.")
    _say(
        f"Built {counted(len(course.exercises), 'exercise')} for "
        f"{counted(len(students), 'student')} ({listing((s.id for s in students), most=3)})."
    )
    _say(f"Hand out each folder in {store.root / 'handouts'}. The rest of {folder} is secret.")


def _deafen() -> None:
    """Leave Ctrl-C to the main process, which lets each worker finish its student."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@command.command()
@click.argument("folder", type=_folder, default=".")
@_set_option
@guarded
def check(folder: Path, sets: tuple[str, ...]) -> None:
    """Tell whether the answers in FOLDER are well formed, and run the visible tests.

    It does not know whether a written answer is right. The status is 1 if something needs fixing.
    """
    findings = check_folder(folder, sets)
    width = max(len(finding.name) for finding in findings)
    with open_output(None) as output:
        for name, state, (first, *rest) in findings:
            label = (
                click.style(f"{state:5}", _COLORS[state]) if output.is_terminal else f"{state:5}"
            )
            output.write(f"{label}  {printable(name):{width}}  {printable(first)}\n")
            output.write("".join(f"{'':{width + 9}}{printable(line)}\n" for line in rest))
        ready, to_do, faulty = (sum(each.state is state for each in findings) for state in State)
        output.write(
            f"\n{ready} ready, {to_do} to do, {faulty} to fix. Ready does not mean right.\n"
        )
    if faulty:
        sys.exit(1)


@command.command()
@_course_folder
@click.argument("submissions", type=_folder)
@output_option
@click.option(
    "--feedback",
    type=_folder,
    metavar="FOLDER",
    help="Where the feedback goes. By default, a folder `feedback` beside the gradebook.",
)
@_set_option
@click.option("--user", metavar="NAME", help="Run students' code as this user. It takes root.")
@_jobs_option
@guarded
def grade(
    folder: Path,
    submissions: Path,
    output: str | None,
    feedback: Path | None,
    sets: tuple[str, ...],
    user: str | None,
    jobs: int,
) -> None:
    """Grade the folders in SUBMISSIONS, each named by a student's id, and write a CSV gradebook.

    Students' code runs within limits, but not in a security sandbox.
    """
    store, course = _built(folder, sets)
    grader = Grader(store, course, Runner(course.limits, user_named(user) if user else None))
    handed_in = find_submissions(course.students, submissions, notice)
    if feedback is None:
        beside = Path(output).parent if output and not _is_stream(output) else folder
        feedback = beside / "-".join(["feedback", *map(folder_name, sets)])
    with open_output(output, *_own_files(folder, store)) as book:
        feedback.mkdir(parents=True, exist_ok=True)
        reports = _for_each(
            ThreadPoolExecutor(jobs),
            lambda student: grader.grade(student, handed_in.get(student)),
            course.students,
            "Grading",
        )
        for report in reports:
            path = feedback / f"{folder_name(report.student.id)}.txt"
            write_atomically(path, feedback_text(course, report))
            if report.faults:
                shown = [*report.faults[:3], *["…"] * (len(report.faults) > 3)]
                notice(f"{report.student.id}: {'; '.join(shown)}")
        book.write(as_bytes(gradebook(course, reports)))
    graded = f"{len(handed_in)} of {counted(len(reports), 'student')}"
    _say(f"Graded {graded}. The feedback is in {feedback}.")


def _is_stream(path: str) -> bool:
    return path == "-" or (os.path.exists(path) and not os.path.isfile(path))


def _own_files(folder: Path, store: Store) -> list[Path]:
    """Return the files of a course that no output may take the place of."""
    files = [folder / settings.FILE, folder / "roster.csv", store.course_file, store.programs_file]
    with suppress(OrthotraceError):
        files.append(settings.read_settings(folder).roster)
    return [*files, *store.root.glob("instances/*")]


@command.command()
@_course_folder
@click.option(
    "-o",
    "--output",
    type=click.Path(readable=False),
    metavar="PATH",
    help="The zip to write. By default, DIR/build/autograder.zip.",
)
@_set_option
@click.option(
    "--visibility",
    type=click.Choice(VISIBILITIES),
    default=VISIBILITIES[0],
    show_default=True,
    help="When students see scores and feedback. Feedback gives answers away.",
)
@guarded
def gradescope(folder: Path, output: str | None, sets: tuple[str, ...], visibility: str) -> None:
    """Write an autograder for Gradescope, from the last build."""
    store, course = _built(folder, sets)
    name = "-".join(["autograder", *map(folder_name, sets)])
    path = output or str(store.root / f"{name}.zip")
    with open_output(path, *_own_files(folder, store)) as archive:
        write_zip(archive.stream, store, course, visibility)
    _say(f"Wrote {path}. It holds every key, so upload it to Gradescope and nowhere else.")
