"""The solved notebooks are nbgrader sources."""

import csv
import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from folders import ROOT
from handing_in import right_answers

SOURCE = ROOT / "solutions/02-hinged-beam.ipynb"


def test_generate_autograde_and_export(tmp_path):
    if not os.environ.get("STRMECH_REQUIRE_NBGRADER"):
        pytest.importorskip("nbgrader")

    def nbgrader(*arguments):
        # nbgrader runs alembic by its bare name, and this Python's environment need not be activated.
        env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
        command = [sys.executable, "-m", "nbgrader", *arguments]
        done = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True)
        assert done.returncode == 0, done.stderr.decode()

    (tmp_path / "source/beam").mkdir(parents=True)
    shutil.copy(SOURCE, tmp_path / "source/beam")
    nbgrader("generate_assignment", "beam")
    release = tmp_path / "release/beam" / SOURCE.name
    assert not any(word in release.read_text() for word in ("BEGIN", "marks()", "on_carried"))
    typed = {name: repr(value) for name, value in right_answers("owner").items()} | {"M_max": "..."}
    for student in ("owner", "copier"):
        notebook = nbformat.read(release, 4)
        for cell in notebook.cells:
            cell.source = cell.source.replace("raise NotImplementedError()", "\n".join(map(" = ".join, typed.items())))
        (tmp_path / "submitted" / student / "beam").mkdir(parents=True)
        nbformat.write(notebook, tmp_path / "submitted" / student / "beam" / SOURCE.name)
    nbgrader("autograde", "beam")
    nbgrader("export")
    with (tmp_path / "grades.csv").open() as file:
        rows = {row["student_id"]: (float(row["score"]), float(row["max_score"])) for row in csv.DictReader(file)}
    assert rows["owner"] == (18, 20) and rows["copier"][0] < 8
