"""An upgrade renews notebooks that were only run, and never loses a student's own work."""

import hashlib
import json

import nbformat
import pytest
from folders import ROOT
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from strmech.kit.problems.records import MEDIA_TYPE
from strmech.kit.progress.record import DELIVERY_RECORD
from strmech.workbook import copying
from strmech.workbook.copying import copy_workbook
from strmech.workbook.editions import first_edition, sources_digest

NAME = "notebooks/a.ipynb"


def publish(release, name, text):
    for old in release.glob("notebooks/*"):
        old.unlink()
    (release / "notebooks").mkdir(parents=True, exist_ok=True)
    nbformat.write(new_notebook(cells=[new_markdown_cell(text), new_code_cell("1 + 1")]), release / name)


def run_and_save(notebook):
    notebook.cells[1].execution_count = 7
    notebook.cells[1].outputs = [new_output("stream", text="2")]
    notebook.cells.append(new_code_cell(""))
    notebook.metadata["language_info"] = {"name": "python", "version": "3.13"}


def edit_code(notebook):
    notebook.cells[1].source += " + 1"


def add_a_note(notebook):
    notebook.cells.append(new_markdown_cell("Ask about this."))


def record_an_answer(notebook):
    notebook.cells[1].outputs = [new_output("display_data", data={MEDIA_TYPE: {"answers": {"R_A": 12.5}}})]


def change(path, action):
    notebook = nbformat.read(path, 4)
    action(notebook)
    nbformat.write(notebook, path)
    return path.read_bytes()


@pytest.fixture
def folders(tmp_path):
    release, book = tmp_path / "release", tmp_path / "book"
    publish(release, NAME, "old")
    copy_workbook(book, release)
    return release, book


def test_a_notebook_that_was_only_run_is_left_until_there_is_a_new_version(folders):
    release, book = folders
    saved = change(book / NAME, run_and_save)
    assert copy_workbook(book, release) == copying.Changes() and (book / NAME).read_bytes() == saved
    publish(release, NAME, "new")
    assert copy_workbook(book, release).updated == [NAME]
    assert (book / NAME).read_bytes() == (release / NAME).read_bytes()


@pytest.mark.parametrize("work", [edit_code, add_a_note, record_an_answer])
@pytest.mark.parametrize(("new_name", "reported_as"), [(NAME, "kept"), ("notebooks/b.ipynb", "retired")])
def test_a_notebook_with_work_in_it_is_kept_and_named(folders, work, new_name, reported_as):
    release, book = folders
    saved = change(book / NAME, work)
    publish(release, new_name, "new")
    assert getattr(copy_workbook(book, release), reported_as) == [NAME]
    copy_workbook(book, release)
    assert (book / NAME).read_bytes() == saved


def test_a_renamed_notebook_is_removed_if_unedited_but_a_copy_of_it_stays(folders):
    release, book = folders
    (book / "notebooks/mine.ipynb").write_bytes(change(book / NAME, run_and_save))
    publish(release, "notebooks/b.ipynb", "new")
    assert copy_workbook(book, release).removed == [NAME]
    assert sorted(path.name for path in (book / "notebooks").iterdir()) == ["b.ipynb", "mine.ipynb"]


@pytest.mark.parametrize(("work", "reported_as"), [(run_and_save, "updated"), (edit_code, "kept")])
def test_a_folder_from_the_first_release_is_upgraded_too(folders, monkeypatch, work, reported_as):
    release, book = folders
    delivered = (book / NAME).read_bytes()
    # That release recorded a digest of each whole file, and nothing else.
    (book / DELIVERY_RECORD).write_text(json.dumps({NAME: hashlib.sha256(delivered).hexdigest()}))
    monkeypatch.setattr(copying, "first_edition", lambda: {NAME: sources_digest(delivered)})
    change(book / NAME, work)
    publish(release, NAME, "new")
    assert getattr(copy_workbook(book, release), reported_as) == [NAME]


def test_the_first_edition_lists_every_released_notebook():
    released = {path.stem for path in (ROOT / "tests/released/notebooks").glob("[0-9]*.*")}
    assert len(released) > 30 and {f"notebooks/{stem}.ipynb" for stem in released} <= first_edition().keys()
