"""Accidents of real exports that must not cost a student their marks."""

import os
import sys

import pytest
from handing_in import graded, solved, write

from strmech.course import Part
from strmech.grading.roster import read_roster
from strmech.kit.problems.scoring import score

IDS = ("2025", "2026", "2027")


def scores(root, files):
    write(root, {"roster.csv": "\n".join(["id", *IDS])} | {f"in/{name}": text for name, text in files.items()})
    return [float(row["score"]) for row in graded(root).values()]


@pytest.mark.parametrize("folder", ["2026", "Statics 2026", "submissions_2026_12_20"])
def test_the_folder_of_a_class_is_nobodys(tmp_path, folder):
    assert scores(tmp_path, {f"{folder}/{id_}/a.ipynb": solved(id_) for id_ in IDS}) == [20, 20, 20]


@pytest.mark.parametrize("name", ["A B_2026_assignsubmission_file/a.ipynb", "ba_2026_77_a.ipynb"])
def test_a_sites_number_may_be_another_students_id(tmp_path, name):
    assert scores(tmp_path, {name: solved("2025")}) == [20, 0, 0]


def test_a_student_with_one_name_is_not_a_hidden_file(tmp_path):
    assert scores(tmp_path, {". Mononym_5_assignsubmission_file/a.ipynb": solved("2025")}) == [20, 0, 0]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_damaged_zip_named_in_another_code_page_stops_nothing(tmp_path):
    name = os.fsdecode("Работа.zip".encode("cp1251"))
    assert scores(tmp_path, {f"2025/{name}": "PK", "2026/a.ipynb": solved("2026")}) == [0, 20, 0]


def test_of_two_notebooks_with_one_time_the_fuller_counts(tmp_path):
    files = {"2025/final.ipynb": solved("2025"), "2025/old.ipynb": solved("2025", M_max=None)}
    write(tmp_path / "in", files)
    for name in files:
        os.utime(tmp_path / "in" / name, (1e9, 1e9))
    assert scores(tmp_path, {}) == [20, 0, 0]


def test_a_misfiled_sheet_is_mentioned_in_its_owners_row(tmp_path):
    write(tmp_path, {"roster.csv": "id\na\nb\n", "in/b/x.ipynb": solved("a")})
    assert "another student's name" in graded(tmp_path)["a"]["reason"]


@pytest.mark.parametrize(
    ("last", "count"), [("Sum,Wai,17", 2), ("Mean,,20260017", 2), ("Total,,1", 1), ("Total,students,", 1)]
)
def test_a_surname_is_not_a_footer(tmp_path, last, count):
    write(tmp_path, {"roster.csv": f"surname,first name,id\nOne,A,16\n{last}\n"})
    assert len(read_roster(tmp_path / "roster.csv").students) == count


@pytest.mark.parametrize("follows", [lambda own: own["A"] ** 0.5, lambda own: {4: 2}[own["A"]]])
def test_an_answer_from_which_nothing_follows_stops_nothing(follows):
    parts = [Part("A", "A", 4.0), Part("a", "a", 2.0, follows=follows)]
    assert score(parts, {"A": -7.0, "a": 3.0}).score == 0
