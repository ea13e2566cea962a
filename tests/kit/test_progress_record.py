"""The progress record survives other kernels, crashes and folders that cannot be written."""

import errno
import json
import subprocess
import sys

import pytest
from workbook_copy import restart_kernel, solve

import strmech as sm
from strmech.cli import main
from strmech.course import practice
from strmech.kit.progress import record
from strmech.kit.progress.record import FOLDER, ProgressRecord, current_record

WRITER = """
import sys
from strmech.kit.progress.record import current_record
for index in range(int(sys.argv[2])):
    current_record().add("answer", writer=sys.argv[1], index=index, given="x" * 5000)
    print(index, flush=True)
"""


def start_writer(name, count):
    return subprocess.Popen([sys.executable, "-c", WRITER, name, str(count)], stdout=subprocess.PIPE, text=True)


def indices(workbook, writer):
    return [entry["index"] for entry in ProgressRecord(workbook).entries() if entry["writer"] == writer]


def test_kernels_that_write_at_once_lose_nothing(workbook):
    writers = {name: start_writer(name, 40) for name in "abcd"}
    for process in writers.values():
        process.communicate()
    assert [indices(workbook, name) for name in writers] == [list(range(40))] * 4


def test_a_killed_kernel_loses_at_most_the_entry_that_it_was_writing(workbook):
    process = start_writer("a", 10**6)
    finished = [process.stdout.readline() for _ in range(20)]
    process.kill()
    finished += process.communicate()[0].split()
    kept = indices(workbook, "a")
    assert kept == list(range(len(kept))) and len(finished) <= len(kept) <= len(finished) + 1


def test_a_file_cut_off_anywhere_loses_only_its_last_entry_and_takes_new_ones(workbook):
    writer = ProgressRecord(workbook)
    for index in range(3):
        writer.add("answer", writer="a", index=index, given="50 кН")
    (path,) = (workbook / FOLDER).iterdir()
    whole = path.read_bytes()
    last_line_start = whole.rindex(b"\n", 0, -1) + 1
    for length in range(last_line_start, len(whole) - 1):
        path.write_bytes(whole[:length])
        assert indices(workbook, "a") == [0, 1]
    writer.add("answer", writer="a", index=3)
    assert indices(workbook, "a") == [0, 1, 3]


def test_format_1_as_the_manual_gives_it_is_read_and_other_lines_are_passed_over(workbook):
    variant = practice("simple-beam", seed=4)._attempt.variant
    entry = {"format": 1, "time": 1.8e9, "event": "answer", "problem": "simple-beam", "seed": 4, "variant": variant}
    lines = [
        json.dumps(entry | {"part": "R_A", "given": "12.5"}),
        json.dumps(entry | {"part": "R_A", "given": "from a later release", "format": 2}),
        json.dumps(entry | {"part": ["R_A"], "given": 3}),
        json.dumps(entry | {"time": "noon"}),
        "[1, 2]",
        "\x00\x00",
    ]
    (workbook / FOLDER).mkdir()
    (workbook / FOLDER / "by-hand.jsonl").write_text("\n".join(lines))
    posed = practice("simple-beam")
    assert (posed.seed, posed.rows["R_A"].entry.value) == (4, "12.5")


def refuse_to_write(path, line):
    raise PermissionError(errno.EACCES, "Permission denied")


@pytest.mark.parametrize("obstacle", ["no permission", "a file in place of the folder"])
def test_a_folder_that_cannot_be_written_gives_one_note_and_practice_goes_on(workbook, monkeypatch, obstacle):
    if obstacle == "no permission":
        # Taking the permission away would not stop a test that runs as root.
        monkeypatch.setattr(record, "_append_line", refuse_to_write)
    else:
        (workbook / FOLDER).write_text("")
    first, second = practice("simple-beam"), practice("cantilever")
    solve(first)
    solve(second)
    assert first.note.value.count("Your progress cannot be saved") == 1 and "strmech lab FOLDER" in first.note.value
    assert "cannot be saved" not in second.note.value
    assert sm.course.progress().unaided == {"simple-beam", "cantilever"}


def test_outside_a_workbook_nothing_is_written_or_remembered(workbook):
    (workbook / record.DELIVERY_RECORD).unlink()
    solve(practice("simple-beam"))
    sm.settings.moment_side = "compression"
    assert [path.name for path in workbook.rglob("*")] == ["notebooks"]
    assert practice("simple-beam").rows["R_A"].entry.value == ""
    assert "This folder is not one" in sm.course.progress()._repr_html_()


def test_under_nbval_nothing_is_read_or_written(workbook, monkeypatch):
    solve(practice("simple-beam"))
    before = ProgressRecord(workbook).entries()
    monkeypatch.setenv("PYTEST_CURRENT_TEST", "notebooks/00-start-here.ipynb::Cell 3 (setup)")
    assert current_record().entries() == [] and not sm.course.progress().solved
    solve(practice("cantilever"))
    assert ProgressRecord(workbook).entries() == before != []


def test_the_moment_side_is_remembered_but_not_from_the_command_line(workbook):
    sm.settings.moment_side = "compression"
    restart_kernel()
    assert sm.settings.moment_side == "compression"
    sm.beam(4, fixed=0).force(4, fy=-1).save("beam.toml")
    assert main(["solve", "beam.toml", "--moment-side", "tension"]) == 0
    assert sm.settings.moment_side == "tension"
    restart_kernel()
    assert sm.settings.moment_side == "compression"
