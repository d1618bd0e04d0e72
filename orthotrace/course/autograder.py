"""What `run_autograder` starts on Gradescope: it grades one submission and writes the results.

Gradescope says who handed it in. The id in `answers.toml` is never believed, or a student could
hand in a friend's sheet.
"""

import json
import os
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from orthotrace.course.grading import Grader, Report
from orthotrace.course.programs.running import Runner, user_named
from orthotrace.course.store import Store, Student, folded
from orthotrace.errors import OrthotraceError
from orthotrace.names import printable

USER = "nobody"


def identify(students: Sequence[Student], user: Mapping[str, Any]) -> Student | None:
    """Return the student behind a Gradescope user: by student id, or else by email address."""
    sid, email = (folded(str(user.get(name) or "")) for name in ("sid", "email"))
    for matches in (
        [s for s in students if folded(s.id) == sid],
        [s for s in students if email and email in (folded(s.email), folded(s.id))],
        [s for s in students if folded(s.id) == email.partition("@")[0]],
    ):
        if len(matches) == 1:
            return matches[0]
    return None


def results(root: Path, visibility: str) -> dict[str, Any]:
    """Return the content of `results.json`. A group gets the best of its members' variants."""
    store = Store(root / "source" / "build")
    course = store.course()
    users = json.loads((root / "submission_metadata.json").read_bytes()).get("users") or []
    students = [student for user in users if (student := identify(course.students, user))]
    if not students:
        who = ", ".join(str(user.get("email")) for user in users) or "your account"
        message = f"The roster has no student for {who}, so nothing was graded. Tell your lecturer."
        return {"score": 0, "output": message, "tests": [_receipt([message])]}
    runner = Runner(course.limits, user_named(USER) if os.geteuid() == 0 else None)
    grader = Grader(store, course, runner)
    reports = [grader.grade(student, root / "submission") for student in students]
    report = max(reports, key=lambda report: report.score)
    return {"tests": [_receipt(report.faults), *_tests(report, course.site, visibility)]}


def _receipt(faults: Sequence[str]) -> dict[str, Any]:
    """Return the test that a student sees at once. It tells nothing about right and wrong."""
    return {
        "name": "Your files",
        "score": 0,
        "max_score": 0,
        "status": "failed" if faults else "passed",
        "output": "\n".join(map(printable, faults)) or "Every file and answer could be read.",
        "visibility": "visible",
    }


def _tests(report: Report, site: str, visibility: str) -> list[dict[str, Any]]:
    return [
        {
            "name": grade.exercise.name,
            "score": grade.score,
            "max_score": grade.exercise.points,
            "output": "\n".join(grade.feedback(site)),
            "visibility": visibility,
        }
        for grade in report.grades
    ]


if __name__ == "__main__":
    try:
        found = results(Path(sys.argv[1]), sys.argv[2])
    except (OrthotraceError, OSError) as error:
        sys.exit(f"Error: {error}")
    Path(sys.argv[1], "results", "results.json").write_text(json.dumps(found, indent=1))
