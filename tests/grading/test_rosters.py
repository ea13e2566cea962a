"""Rosters as people save them."""

import openpyxl
import pytest

from strmech import ModelError
from strmech.grading.roster import read_roster

PLAIN = "id,name\n0042,Студент Первый\nab7,Студент Второй\n"
PEOPLE = [("0042", "Студент Первый"), ("ab7", "Студент Второй")]


def read(tmp_path, content, **options):
    path = tmp_path / "roster.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_roster(path, **options)


def people(roster):
    return [(student.id, student.name) for student in roster.students]


@pytest.mark.parametrize(
    "content",
    [
        *(PLAIN.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1251")),
        *(PLAIN.replace(",", separator) for separator in (";", "\t", "|", ", ")),
        "sep=;\r\nGroup 3, autumn;;\r\n;;\r\n" + PLAIN.replace(",", ";").replace("\n", ";\r\n\r\n"),
        PLAIN.replace("id,name", " Student_ID ,FULL NAME").replace("0042", '="0042"'),
        PLAIN.replace("id,name", "Номер зачётной книжки,Ф.И.О.") + "ab7,Студент Второй\n",
        f"```csv\n{PLAIN}Total:,2\n```",
        "ID,First name,Last name,ID number\n1,Студент,Первый,0042\n2,Студент,Второй,ab7",
    ],
)
def test_the_same_roster_saved_in_other_ways(tmp_path, content):
    assert people(read(tmp_path, content)) == PEOPLE


def test_a_canvas_gradebook_loses_its_rows_that_are_not_students(tmp_path):
    text = 'Student,ID,SIS User ID\n,,\n    Points Possible,,\n"One, A",11,0042\n"Student, Test",12,\n'
    assert people(read(tmp_path, text)) == [("0042", "One, A")]
    assert people(read(tmp_path, text, id_column="id")) == [("11", "One, A")]


def test_a_blank_name_does_not_drop_a_student(tmp_path):
    assert people(read(tmp_path, "id,student\n1,\n2,Two\n")) == [("1", ""), ("2", "Two")]


def test_a_workbook_keeps_the_zeros_that_it_shows(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Class")
    for row in (["Group 3"], [], [None, "ID", "Name"], [None, 42, "One"], [None, "007", "Two"], [None, 123.0, "Three"]):
        sheet.append(row)
    sheet["B4"].number_format = "0000"
    book.save(tmp_path / "roster.xlsx")
    assert people(read_roster(tmp_path / "roster.xlsx")) == [("0042", "One"), ("007", "Two"), ("123", "Three")]


def test_every_id_gets_a_file_name_of_its_own_that_is_safe_everywhere(tmp_path):
    ids = ["../../up", "a/b", "a\\b", "a-b", "CON", "nul.txt", "Ab", "aB", "=1+1", "x" * 100, "Иван", ".", "a."]
    stems = [student.stem for student in read(tmp_path, "id\n" + "\n".join(ids)).students]
    assert len({stem.casefold() for stem in stems}) == len(ids)
    assert all(stem.replace("-", "").isalnum() and len(stem) < 41 and stem != "CON" for stem in stems)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "is empty"),
        ("id,name\n", "no student"),
        ("who,group\n1,2\n", "found 'who' and 'group'.*--id-column"),
        ("id,name\n1,One\n,Two\n", "Line 3, column 'id': the id is blank"),
        ("id,name\n1,One\n1,Two\n", "Lines 2 and 3"),
        ("id\n2.02612E+11\n", "Line 2.*rounded"),
        ("id,ID\n1,2\n", "Two columns"),
        ('id,name\n1,"One\n2,Two\n3,Three\n', "Line 2.*quote"),
        ("id\n1,One\n2,Two\n", "Line 2.*more cells"),
        (b"\xd0\xcf\x11\xe0 an old workbook", "Save it as .xlsx"),
        (b"PK\x03\x04 cut short", "Save it as .xlsx"),
    ],
)
def test_a_bad_roster_is_refused_with_its_line(tmp_path, content, words):
    with pytest.raises(ModelError, match=f"roster.csv: .*{words}"):
        read(tmp_path, content)
