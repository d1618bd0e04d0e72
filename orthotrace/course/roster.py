"""Reads a class list as a spreadsheet or a learning platform saves it."""

import csv
import io
import re
import unicodedata
from pathlib import Path

from orthotrace.course.store import Student, folded, folder_name
from orthotrace.errors import FormatError
from orthotrace.formats.decoding import Notify, decode_text
from orthotrace.names import listing

ID_HEADINGS = (
    *("studentid", "sid", "sisuserid", "studentnumber", "studentno", "idnumber", "orgdefinedid"),
    *("id", "matrikelnummer", "matriculationnumber", "matricola", "rollno", "rollnumber"),
    *("netid", "userid", "username", "login", "sisloginid", "student"),
)
"""What the column of ids may be called, the likeliest first."""
EMAIL_HEADINGS = ("email", "emailaddress", "studentemail", "mail")
NAME_HEADINGS = ("name", "fullname", "studentname", "student")
FIRST_NAMES, LAST_NAMES = ("firstname", "givenname"), ("lastname", "surname", "familyname")
TOTALS = ("total", "totals", "average", "pointspossible")
LONGEST_FOLDER = 200

Row = tuple[int, list[str]]
"""A line's number and its cells."""


def read_roster(
    path: Path, notify: Notify, id_column: str = "", encoding: str | None = None
) -> tuple[Student, ...]:
    """Return the students in the order of the file, or raise `FormatError`."""
    text = decode_text(path.read_bytes(), str(path), encoding=encoding, notify=notify)
    wanted = [_bare(id_column)] if id_column else [*ID_HEADINGS, *EMAIL_HEADINGS]
    headings, rows = _table(text, wanted, path, id_column)
    if rows and not headings:
        notify(
            f"{path} has no known heading, so each line is an id, the first too: {rows[0][1][0]}"
        )
    headings = headings or wanted[:1]

    def column(names: tuple[str, ...] | list[str]) -> int | None:
        filled = (k for k in range(len(headings)) if any(any(row[k : k + 1]) for _, row in rows))
        found = {headings[k]: k for k in reversed(list(filled))}
        return next((found[name] for name in names if name in found), None)

    ids, emails = column(wanted), column(EMAIL_HEADINGS)
    names = [column(FIRST_NAMES), column(LAST_NAMES)]
    names = [column(NAME_HEADINGS)] if None in names else names
    students: dict[str, tuple[int, Student]] = {}
    for line, row in rows if ids is not None else ():
        cells = dict(enumerate(row))
        where, given = f"{path}, line {line}", cells.get(ids or 0, "")
        if any("\n" in cell for cell in row) and text.count('"') % 2:
            raise FormatError(f"{where}: a cell takes up several lines; is a quote left open?")
        if list(map(_bare, row)) == headings:
            continue  # the heading of a second list that was pasted below the first
        if not given.strip("-–`?") or _is_remark(row, headings):
            notify(f"{where} has no id, so it is left out: {' '.join(filter(None, row))[:60]}")
            continue
        name = " ".join(cells.get(k, "") for k in names if k is not None and k != ids).strip()
        email = cells.get(emails, "") if emails is not None else ""
        student = Student(_checked(given, where), name, email)
        earlier, same = students.setdefault(folded(student.id), (line, student))
        if same != student:
            raise FormatError(f"{where}: the id {student.id} is also that of line {earlier}")
        if earlier != line:
            notify(f"{where} repeats line {earlier}, so {student.id} counts once.")
    if not students:
        raise FormatError(f"{path} lists no student")
    return tuple(student for _, student in students.values())


def _bare(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading.casefold())


def _is_remark(row: list[str], headings: list[str]) -> bool:
    """Tell whether a row is a total, or a line of prose such as a footer."""
    prose = not any(row[1:]) and (row[0].startswith("#") or (" " in row[0] and any(headings[1:])))
    return prose or _bare(row[0]) in TOTALS


def _rows(text: str, separator: str, path: Path) -> list[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        rows = [(reader.line_num, list(map(_cleaned, row))) for row in reader]
    except csv.Error as error:
        raise FormatError(f"{path}, line {reader.line_num}: {error}") from None
    return [(line, row) for line, row in rows if any(row)]


def _cleaned(cell: str) -> str:
    """Return a cell without padding, invisible marks, or the wrapping that keeps a number text."""
    visible = "".join(c for c in cell if unicodedata.category(c) != "Cf" or c in "\u200c\u200d")
    text = re.sub(r"[^\S\n]+", " ", unicodedata.normalize("NFC", visible)).strip()
    return re.sub(r'^="(.*)"$|^\'(\d+)$', r"\1\2", text)


def _table(text: str, wanted: list[str], path: Path, named: str) -> tuple[list[str], list[Row]]:
    """Return the headings and the rows below them. A bare list of ids needs no heading."""
    tables = [_rows(text, separator, path) for separator in ",;\t|"]
    headed = [
        (len(list(filter(None, row))), -k, table)
        for table in tables
        for k, (_, row) in enumerate(table[:20])
        if any(_bare(cell) in wanted for cell in row)
    ]
    if headed:
        _, above, table = max(headed, key=lambda found: found[:2])
        return list(map(_bare, table[-above][1])), table[1 - above :]
    rows = max(tables, key=lambda table: sum(len(row) for _, row in table))
    bare_list = all(not any(row[1:]) and " " not in row[0] for _, row in rows)
    if not rows or (bare_list and not named):
        return [], rows
    widest = max(rows[:20], key=lambda row: len(list(filter(None, row[1]))))[1]
    raise FormatError(
        f"{path}: no column is headed {named or 'id'} among {listing(filter(None, widest))}; add "
        "a row of headings, or set id_column in course.toml to the heading of the ids"
    )


def _checked(given: str, where: str) -> str:
    if re.fullmatch(r"\d[.,]\d+E\+\d+", given, re.IGNORECASE):
        raise FormatError(
            f"{where}: a spreadsheet has rounded the id to {given}; format the column as text"
        )
    if not given.isprintable() or len(folder_name(given).encode()) > LONGEST_FOLDER:
        raise FormatError(f"{where}: {given[:40]!r} cannot be an id")
    return re.sub(r"^(\d+)[.,]00?$", r"\1", given)
