"""The students of a course, from a table with a column of ids."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.text import join_names
from strmech.kit.tables import Rows, candidate_tables


def comparison_key(text: str) -> str:
    """Letters and digits alone, with no case or accents."""
    return "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if c.isalnum())


def _headers(names: str) -> list[str]:
    return [comparison_key(name) for name in names.split(",")]


_IDS = _headers(
    "student id, student id number, student number, student no, student code, id number, sis user id, org defined id,"
    "matriculation number, matric number, matric no, matrikelnummer, matr nr, registration number, reg no, roll number,"
    "roll no, candidate number, номер зачётной книжки, зачётная книжка, зачётка, номер зачётки, студенческий билет,"
    "номер студенческого билета, номер залікової книжки, залікова книжка, индивидуальный номер, id студента,"
    "код студента, шифр, id, sid, uid, ид, user id, username, login, login id, sis login id, netid, логин, код,"
    "идентификатор, ідентифікатор, email, email address, identifier"
)
"""In order of preference: an id that the university gave is kept longer than one that a program did."""
_FULL_NAMES = _headers("full name, student name, student, name, фио, піб, полное имя, студент")
_FIRST_NAMES = _headers("first name, given name, forename, vorname, имя, ім'я")
_LAST_NAMES = _headers("last name, surname, family name, nachname, фамилия, прізвище")
_NOT_STUDENTS = _headers("points possible, student test, test student")
_FOOTERS = _headers("total, totals, sum, count, average, mean, итого, всего, разом, усього")
_PLAIN = re.compile(r"(?!(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))\w(?:[\w.@+-]{0,38}\w)?", re.IGNORECASE)


class Student(NamedTuple):
    """`stem` stands for the id in file names. `aliases` are the student's other ids, by their squashed headers."""

    id: str
    name: str
    stem: str
    aliases: dict[str, str]


class Roster(NamedTuple):
    students: tuple[Student, ...]
    column: str


def read_roster(path: Path, *, id_column: str | None = None, encoding: str | None = None) -> Roster:
    try:
        tables = list(candidate_tables(path, encoding))
        wanted = [comparison_key(id_column)] if id_column else _IDS
        found = [table for rows in tables if (table := _from_header(rows, wanted))]
        if not found:
            raise _no_ids(tables, id_column)
        # The right separator gives the header most cells; the sheets of a workbook tie, and the first is taken.
        return _students(max(found, key=lambda rows: len(rows[0][1])), wanted)
    except ModelError as error:
        raise ModelError(f"{path}: {error}") from None


def _from_header(rows: Rows, wanted: Sequence[str]) -> Rows:
    for index, (_, row) in enumerate(rows[:40]):
        if any(comparison_key(cell) in wanted for cell in row):
            return rows[index:]
    return []


def _no_ids(tables: Sequence[Rows], id_column: str | None) -> ModelError:
    rows = [[cell for cell in row if cell] for table in tables for _, row in table[:10]]
    if not rows:
        return ModelError('It is empty. A roster has a column headed "id", with a row for each student.')
    seen = join_names(fields.quote(cell) for cell in sorted(rows, key=lambda row: -len(row))[0])
    fix = "Check its spelling." if id_column else 'Head that column "id", or name it with --id-column.'
    return ModelError(f"No column is headed {repr(id_column) if id_column else 'as student ids'}; found {seen}. {fix}")


def _students(table: Rows, wanted: Sequence[str]) -> Roster:
    (_, header), keys = table[0], [comparison_key(cell) for cell in table[0][1]]
    rows = [(line, dict(zip(keys, row))) for line, row in table[1:] if row != header]
    rows = [(line, row) for line, row in rows if not _is_canvas_filler(row)]
    if rows and _is_footer(rows[-1][1]):
        rows.pop()
    for line, cells in table[1:]:
        if any(cells[len(header) :]):
            raise ModelError(f"Line {line} has more cells than the header. Quote any cell that holds the separator.")
    present = [key for key in wanted if key in keys]
    key = next((key for key in present if any(row.get(key) for _, row in rows)), present[0])
    column = header[keys.index(key)]
    if keys.count(key) > 1:
        raise ModelError(f"Two columns are headed {fields.quote(column)}. Rename one of them.")
    found: dict[str, tuple[int, Student]] = {}
    for line, row in rows:
        id_ = _checked(row.get(key, ""), f"Line {line}, column {fields.quote(column)}")
        aliases = {other: row[other] for other in _IDS if row.get(other)}
        first_line, first = found.setdefault(id_, (line, Student(id_, _name(row), "", aliases)))
        if first.name != _name(row):
            raise ModelError(f"Lines {first_line} and {line} give the id {id_!r} to two names. Correct one of them.")
    if not found:
        raise ModelError(f"There is no student under the header {fields.quote(column)}. Add a row for each.")
    alike = Counter(id_.casefold() for id_ in found)
    students = (student._replace(stem=_stem(id_, alike[id_.casefold()] > 1)) for id_, (_, student) in found.items())
    return Roster(tuple(students), column)


def _is_footer(row: dict[str, str]) -> bool:
    """Sum and Mean are names too: a row with an id and a second name or a long number is a student's."""
    first, *others = [cell for cell in row.values() if cell] or [""]
    ids = [row[key] for key in _IDS if row.get(key)]
    counts_only = all(re.fullmatch(r"\d{1,4}(?:[.,]\d+)?(?: \D+)?", id_) or id_ == first for id_ in ids)
    named = any(re.search(r"[^\W\d]", cell) and not cell[0].isdigit() for cell in others)
    return comparison_key(first) in _FOOTERS and (not ids or (counts_only and not named))


def _is_canvas_filler(row: dict[str, str]) -> bool:
    """A Canvas gradebook has rows for posting policies and points, and one for a test student."""
    name = comparison_key(row.get("student", ""))
    return "sisuserid" in row and not row["sisuserid"] and (name in _NOT_STUDENTS or not (name or row.get("id")))


def _checked(text: str, place: str) -> str:
    if not text:
        raise ModelError(f"{place}: the id is blank. Fill it in, remove the row, or choose another --id-column.")
    if re.fullmatch(r"\d[.,]\d+E\+\d+", text):
        raise ModelError(f"{place}: a spreadsheet has rounded the id to {text}. Export it again, with ids as text.")
    if len(text) > 120:
        raise ModelError(f"{place}: {fields.quote(text)} is too long for an id. Check the quotes on this line.")
    return fields.name(text, place)


def _name(row: dict[str, str]) -> str:
    full, first, last = (
        next((row[key] for key in keys if row.get(key)), "") for keys in (_FULL_NAMES, _FIRST_NAMES, _LAST_NAMES)
    )
    if first and last:
        return f"{first} {last}"
    # Beside a first or a last name alone, a column headed "name" holds the other.
    return " ".join(dict.fromkeys(filter(None, [first, full, last])))


def _stem(id_: str, clashes: bool) -> str:
    """The id itself if every file system takes it, and otherwise what is plain of it, made unique by a hash."""
    if _PLAIN.fullmatch(id_) and not clashes:
        return id_
    plain = re.sub(r"\W+", "-", id_).strip("-")[:30] or "student"
    return f"{plain}-{hashlib.sha256(id_.encode()).hexdigest()[:8]}"
