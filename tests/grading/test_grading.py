"""Handing out, answering and marking, from end to end."""

import io
import json
import os
import re
import tracemalloc
import zipfile

import nbformat
import numpy as np
import openpyxl
import pytest
from folders import ROOT
from handing_in import BEAM, graded, record, right_answers, saved, solved, write
from nbclient import NotebookClient

from strmech import ModelError
from strmech.cli import main
from strmech.course import AnswerSheet, Part, Slip, assignment
from strmech.kit.problems.records import read_notebook
from strmech.kit.problems.scoring import score

ROSTER = "id,name\n0042,Student One\nab7,Étudiant Deux\n1003,Student Three\n"


def assign(root, *options, chapter="2"):
    return main(["assign", chapter, "--roster", str(root / "roster.csv"), "--out", str(root / "out"), *options])


def zipped(files, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def outcomes(rows):
    return {id_: (row["status"], float(row["score"])) for id_, row in rows.items()}


def everything(root):
    return {path: path.read_bytes() for path in root.rglob("*") if path.is_file()}


def test_a_handed_out_notebook_is_answered_in_a_kernel_and_marked(tmp_path, capsys):
    write(tmp_path, {"roster.csv": ROSTER})
    assert assign(tmp_path, "--secret", "autumn", "--sheets", "--key", str(tmp_path / "key")) == 0
    path = tmp_path / "out/0042/02-hinged-beam-0042.ipynb"
    notebook = nbformat.read(path, 4)
    nbformat.validate(notebook)
    assert main(["check", str(path)]) == 1
    working = {cell.id: cell.source for cell in nbformat.read(ROOT / "solutions/02-hinged-beam.ipynb", 4).cells}
    for cell in notebook.cells:
        if cell.cell_type == "code" and " = ..." in cell.source:
            cell.source = working[cell.id].replace("M_max=M_max", "M_max=-M_max")
    nbformat.write(NotebookClient(notebook).execute(), path)
    assert "Every part is answered" in notebook.cells[-1].outputs[0].data["text/plain"]
    assert main(["check", str(path)]) == 0
    before = everything(tmp_path / "out")
    rows = graded(tmp_path, "out", "--secret", "autumn", "--solutions")
    assert outcomes(rows) == {"0042": ("marked", 19), "ab7": ("never run", 0), "1003": ("never run", 0)}
    assert {row["max"] for row in rows.values()} == {"20"} and everything(tmp_path / "out") == before
    page = (tmp_path / "results/feedback/0042.html").read_text()
    assert "the sign is not" in page and "finished diagrams" in page
    assert "wrong sign" in (tmp_path / "results/summary.html").read_text()
    assert "Right answer" not in (tmp_path / "results/feedback/ab7.html").read_text()
    assert graded(tmp_path, "out", "--overwrite")["0042"]["status"] == "wrong variant"
    assert "same --secret" in capsys.readouterr().out


def test_a_sheet_for_credit_holds_neither_answers_nor_the_secret_and_the_key_holds_answers(tmp_path):
    write(tmp_path, {"roster.csv": ROSTER})
    assign(tmp_path, "--secret", "autumn", "--sheets", "--key", str(tmp_path / "key"))
    peak = f"{right_answers('ab7', 'autumn')['M_max']:.4g}"
    handed_out = list((tmp_path / "out/ab7").iterdir())
    assert {path.suffix for path in handed_out} == {".ipynb", ".html"}
    for path in handed_out:
        text = re.sub(r"data:image[^\"]*", "", path.read_text())
        assert peak not in text and "autumn" not in text and "marks()" not in text
    assert all(peak in (tmp_path / "key" / f"02-hinged-beam{end}.html").read_text() for end in ("", "-ab7"))
    assert assign(tmp_path, "--key", str(tmp_path / "out/key")) == 2


def test_nothing_is_overwritten_unasked_and_a_late_student_is_added(tmp_path, capsys):
    write(tmp_path, {"roster.csv": ROSTER, "in/0042/a.ipynb": solved("0042")})
    assign(tmp_path)
    path = tmp_path / "out/0042/02-hinged-beam-0042.ipynb"
    first = path.read_text()
    write(tmp_path, {"roster.csv": ROSTER + "late,Student Four\n", path: "my work"})
    assign(tmp_path)
    assert path.read_text() == "my work" and (tmp_path / "out/late").is_dir()
    assert f"as they are: {path}." in capsys.readouterr().out
    assert assign(tmp_path, "--overwrite") == 0 and path.read_text() == first
    graded(tmp_path)
    write(tmp_path, {"results/marks.csv": "corrected by hand"})
    common = ["grade", "2", str(tmp_path / "in"), "--roster", str(tmp_path / "roster.csv"), "--out"]
    assert main([*common, str(tmp_path / "results")]) == 2
    assert (tmp_path / "results/marks.csv").read_text() == "corrected by hand"
    assert main([*common, str(tmp_path / "roster.csv")]) == main([*common, str(tmp_path / "in")]) == 2


LAYOUTS = {
    "folders": ("0042/a.ipynb", "group/Deux Etudiant/b.ipynb", "1003/work/c.ipynb"),
    "flat": ("0042.ipynb", "02-hinged-beam-ab7 (1).ipynb", "homework_1003.ipynb"),
    "moodle": (
        "Student One_51_assignsubmission_file_/a.ipynb",
        "Étudiant Deux_52_assignsubmission_file/02-hinged-beam-ab7.ipynb",
        "Three Student_53_assignsubmission_file_02-hinged-beam-0042.ipynb",
    ),
    "canvas": (
        "onestudent_11_901_a.ipynb",
        "deuxetudiant_LATE_12_902_b-1.ipynb",
        "threestudent_13_903_02-hinged-beam-0042.ipynb",
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("source", ["in", "in.zip"])
def test_identity_comes_from_the_export_so_a_copy_earns_nothing(tmp_path, layout, source):
    files = dict(zip(LAYOUTS[layout], (solved("0042"), "{ cut short", solved("0042"))))
    files |= {"__MACOSX/._a.ipynb": "x", "0042/.ipynb_checkpoints/a-checkpoint.ipynb": solved("0042", R_A=1)}
    write(tmp_path, {"roster.csv": ROSTER, "in.zip": zipped(files)} | {f"in/{k}": v for k, v in files.items()})
    expected = {"0042": ("marked", 20), "ab7": ("corrupt", 0), "1003": ("wrong variant", 0)}
    assert outcomes(graded(tmp_path, source)) == expected


def test_namesakes_short_ids_and_strangers(tmp_path):
    files = {
        "Same Name_7_assignsubmission_file/x.ipynb": solved("2"),
        "Same Name_8_assignsubmission_file/x.ipynb": solved("1"),
        "Not Listed_3_assignsubmission_file/homework 3.ipynb": solved("9"),
        "Untitled.ipynb": solved("02"),
    }
    write(tmp_path, {"roster.csv": "id,name\n1,Same Name\n2,Same Name\n3,Other\n02,\n", "in.zip": zipped(files)})
    full = ("marked", 20)
    assert outcomes(graded(tmp_path, "in.zip")) == {"1": full, "2": full, "3": ("missing", 0), "02": full}
    assert "Not Listed" in (tmp_path / "results/unmatched.csv").read_text()


def test_each_bad_submission_gets_its_reason_and_the_rest_are_marked(tmp_path):
    cases = {
        "good": ("marked", solved("good")),
        "utf16": ("marked", solved("utf16").encode("utf-16")),
        "empty": ("corrupt", ""),
        "binary": ("corrupt", bytes(range(256))),
        "list": ("corrupt", "[1, 2]"),
        "deep": ("corrupt", "[" * 100_000),
        "odd": ("never run", '{"cells": [1, null, {"outputs": [{"data": 3}], "execution_count": "x"}], "metadata": 1}'),
        "huge": ("oversized", b" " * (26 * 2**20)),
        "swarm": ("oversized", "[" + "[]," * 10**6 + "[]]"),
        "other": ("wrong variant", saved(record("other", {"R_A": 1}) | {"assignment": "03-other"})),
        "study": ("wrong variant", solved("self-study")),
        "future": ("unknown format", saved(record("future", {}, format=2))),
    }
    files = {f"in/{id_}/a.ipynb": content for id_, (_, content) in cases.items()}
    files |= {"in/pdf/a.pdf": "%PDF", "in/good/a.pdf": "%PDF", "in/badzip/a.zip": "PK"}
    files |= {"in/own/a.zip": zipped({"work/a.ipynb": solved("own")})}
    write(tmp_path, files | {"roster.csv": "\n".join(["id", *cases, "pdf", "badzip", "own", "link", "absent"])})
    (tmp_path / "in/link.ipynb").symlink_to(tmp_path / "roster.csv")
    rows = graded(tmp_path)
    expected = {id_: status for id_, (status, _) in cases.items()}
    expected |= {"pdf": "missing", "badzip": "corrupt", "own": "marked", "link": "corrupt", "absent": "missing"}
    assert outcomes(rows) == {id_: (status, 20 * (status == "marked")) for id_, status in expected.items()}
    assert all(bool(row["reason"]) == (row["status"] != "marked") for row in rows.values())
    assert all((tmp_path / "results" / row["feedback"]).is_file() for row in rows.values())


def test_of_duplicates_the_last_saved_counts_and_of_repeats_the_last_run(tmp_path):
    right = right_answers("ab7")
    repeats = json.loads(saved(*(record("ab7", each) for each in ({"R_A": 1e4}, right, {"R_A": None}))))
    repeats["cells"].reverse()
    files = {"0042/a.ipynb": solved("0042", M_max=None), "0042/b.ipynb": solved("0042"), "0042/c.ipynb": saved()}
    write(tmp_path / "in", files | {"ab7/a.ipynb": json.dumps(repeats), "../roster.csv": ROSTER})
    os.utime(tmp_path / "in/0042/b.ipynb", (1e9, 1e9))
    rows = graded(tmp_path)
    assert outcomes(rows) == {"0042": ("duplicated", 18), "ab7": ("marked", 20), "1003": ("missing", 0)}
    assert "b.ipynb (20 points)" in rows["0042"]["reason"] and "R_A had more than one" in rows["ab7"]["reason"]


def test_zip_entries_neither_escape_nor_fill_memory(tmp_path):
    bomb = b"0" * (60 * 2**20)
    lying = bytearray(zipped({"a.ipynb": bomb}))
    lying[lying.rindex(b"PK\x01\x02") + 24 : lying.rindex(b"PK\x01\x02") + 28] = (100).to_bytes(4, "little")
    files = {
        "../../a/x.ipynb": solved("a"),
        "/b/x.ipynb": bomb,
        "c/x.zip": bytes(lying),
        "d/x.zip": zipped({"x.ipynb": solved("d")}, zipfile.ZIP_BZIP2),
        "e/x.zip": zipped({"again.zip": zipped({"x.ipynb": solved("e")})}),
        "f/x.zip": zipped({f"{i}.ipynb": "" for i in range(100)}),
    }
    root = tmp_path / "one/two"
    write(root, {"roster.csv": "id\na\nb\nc\nd\ne\nf\n", "in.zip": zipped(files)})
    tracemalloc.start()
    rows = graded(root, "in.zip")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert [row["status"] for row in rows.values()] == [
        "marked",
        "oversized",
        "corrupt",
        "corrupt",
        "missing",
        "oversized",
    ]
    assert peak < 58 * 2**20 and not list(tmp_path.rglob("*.ipynb"))


def test_names_and_answers_stay_text(tmp_path):
    id_, tag = "=1+'/../x\"", "<script>alert(1)</script>"
    roster = f"id;name\n{id_};@SUM(1){tag}\n"
    answers = {"R_A": tag, "R_B": {"a": 1}, "R_C": 10**400, "V_H": float("nan"), "M_B": "\ud800", "V_K": 5e-324}
    write(tmp_path, {"roster.csv": roster, "in/<b>.ipynb": saved(record(id_, answers | {"M_K": 1e299, "V_K": 1e200}))})
    assert assign(tmp_path, "--sheets") == 0
    (row,) = graded(tmp_path).values()
    assert (row["id"], row["name"], row["status"], row["score"]) == ("'" + id_, f"'@SUM(1){tag}", "marked", "0")
    cell = openpyxl.load_workbook(tmp_path / "results/marks.xlsx").active["A2"]
    assert (cell.value, cell.data_type) == (id_, "s")
    (path,) = (tmp_path / "out").glob("*/*.ipynb")
    assert not any(tag in page.read_text() for page in [path, *tmp_path.rglob("*.html")])
    names = {}
    exec(nbformat.read(path, 4).cells[2].source, names)
    assert id_ in repr(names["sheet"])


PARTS = [
    Part("R", "R", 40.0, slips=[Slip(60.0, "The other reaction.")], points=4),
    Part("M", "M", 80.0, points=4, follows=lambda own: 2 * own["R"]),
    Part("n", "n", 3, slips=[Slip(2, "A hinge is missed.")], points=2),
    Part("side", "side", "left", options=["left", "right"], points=2),
]


@pytest.mark.parametrize(
    ("answers", "points"),
    [
        ({"R": 40.4, "M": "80", "n": 3, "side": " Left"}, [4, 4, 2, 2]),
        ({"R": 40.41, "M": -80, "n": -3, "side": "right"}, [2, 2, 0, 0]),
        ({"R": 60, "M": 120, "n": 2}, [1, 4, 0, 0]),
        ({"R": 60, "M": 80}, [1, 4, 0, 0]),
        ({"R": 40, "M": 120}, [4, 0, 0, 0]),
        ({"R": 40_000, "M": 84.1}, [2, 0, 0, 0]),
        ({"R": 0, "M": 0}, [0, 0, 0, 0]),
        ({"R": "forty", "M": 80}, [0, 4, 0, 0]),
    ],
)
def test_points_follow_the_stated_rules(answers, points):
    assert [scored.points for scored in score(PARTS, answers).parts] == points


def test_a_sheet_echoes_what_it_records_and_warns_of_what_cannot_be_marked(capsys):
    parts = dict.fromkeys("abcdef", "kN") | {"side": ["left", "right"]}
    sheet = AnswerSheet("x", student="1", variant="v", parts=parts, given={})
    sheet.answer(a=np.array([2.5]), b="1/4 kN", c=(12, 5), d=float("nan"), e=np.zeros(2), f=..., side="LEFT")
    assert [sheet.answers[name] for name in ("a", "b", "f", "side")] == [2.5, 0.25, None, "left"]
    assert "not a comma" in capsys.readouterr().out
    sheet.check()
    assert "Not complete: c, d, e and f" in capsys.readouterr().out
    with pytest.raises(ModelError, match="Did you mean 'side'"):
        sheet.answer(Side="left")
    with pytest.raises(ModelError, match="for credit"):
        sheet.marks()
    with pytest.raises(ModelError, match="no assignment for chapter 99"):
        assignment(99)


def test_a_record_of_format_1_is_read():
    text = """{"cells": [{"execution_count": 2, "outputs": [{"data": {"application/vnd.strmech.answers+json": {
        "format": 1, "assignment": "02-hinged-beam", "student": "0042", "variant": "abc",
        "answers": {"R_A": 12, "carried": "left", "R_B": null}}}}]}]}"""
    assert read_notebook(text.encode()).answers(BEAM.name, "abc") == ({"R_A": 12, "carried": "left"}, [])


def test_the_assignment_in_the_instructors_guide_is_handed_out_and_marked(tmp_path):
    (code,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs/instructors.md").read_text(), re.DOTALL)
    write(tmp_path, {"roster.csv": "id\n0042\n", "own.py": code})
    assert assign(tmp_path, chapter=str(tmp_path / "own.py")) == 0
    (path,) = (tmp_path / "out").glob("*/*.ipynb")
    notebook = nbformat.read(path, 4)
    for cell in notebook.cells:
        cell.source = cell.source.replace("R = ...", "R = 7").replace("M = ...", "M = -7 * sheet.given.length")
    nbformat.write(NotebookClient(notebook).execute(), path)
    row = graded(tmp_path, "out", chapter=str(tmp_path / "own.py"))["0042"]
    assert (row["part R"], row["part M"], row["max"]) == ("0", "3", "5")
