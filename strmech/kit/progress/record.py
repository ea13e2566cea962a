"""The progress record: a log of what a student did, kept in their workbook folder and nowhere else.

Every kernel appends to a file of its own, one line of JSON for each entry, and no line is ever rewritten. So kernels
cannot spoil one another's entries, and a crash in mid-write damages only the last line. The manual has the format.
"""

import json
import os
import secrets
import time
import warnings
from functools import cache
from pathlib import Path
from typing import Any

from strmech.core.settings import recall_setting, remember_setting

FORMAT = 1
FOLDER = ".strmech-progress"

DELIVERY_RECORD = ".strmech-files.json"
"""The file that marks a folder as a student's copy of the workbook."""

Entry = dict[str, Any]


class ProgressRecord:
    """The record in one workbook folder. With no folder, nothing is read, written or remembered."""

    def __init__(self, workbook: Path | None) -> None:
        self.workbook = workbook
        self._own_file = f"{time.strftime('%Y%m%d-%H%M%S')}-{secrets.token_hex(4)}.jsonl"
        self._read_so_far: dict[str, tuple[int, list[Entry]]] = {}
        """For each file, its size when it was last read, and its entries."""
        self._unsaved: list[Entry] = []
        self._latest_time = 0.0
        self._has_complained = False

    def entries(self) -> list[Entry]:
        """The entries of all kernels, oldest first."""
        if self.workbook is None:
            return []
        try:
            paths = sorted((self.workbook / FOLDER).glob("*.jsonl"))
        except OSError:
            paths = []
        entries = [entry for path in paths for entry in self._entries_in(path)] + self._unsaved
        entries.sort(key=lambda entry: entry["time"])
        if entries:
            self._latest_time = max(self._latest_time, entries[-1]["time"])
        return entries

    def _entries_in(self, path: Path) -> list[Entry]:
        try:
            size = path.stat().st_size
            if self._read_so_far.get(path.name, (None,))[0] != size:
                lines = path.read_bytes().split(b"\n")
                self._read_so_far[path.name] = size, [entry for entry in map(_parse_line, lines) if entry]
        except OSError:
            return []
        return self._read_so_far[path.name][1]

    def add(self, event: str, **details: Any) -> str | None:
        """Append an entry. The first time that this fails, a note for the student comes back."""
        if self.workbook is None:
            return None
        # A clock may tick coarsely, or be put back. An entry must still sort after all that came before it.
        self._latest_time = max(time.time(), self._latest_time + 1e-5)
        entry = {"format": FORMAT, "time": self._latest_time, "event": event, **details}
        try:
            _append_line(self.workbook / FOLDER / self._own_file, json.dumps(entry))
        except OSError as error:
            self._unsaved.append(entry)
            return self._complain_once(error)
        return None

    def _complain_once(self, error: OSError) -> str | None:
        if self._has_complained:
            return None
        self._has_complained = True
        return (
            f"Your progress cannot be saved in {self.workbook}: {error.strerror}. You can go on practising, but your "
            "answers will be forgotten when this kernel stops. To keep them, work in a folder that you can write to: "
            "strmech lab FOLDER"
        )


def _parse_line(line: bytes) -> Entry | None:
    """The entry on a line; None if the line is cut off or damaged, or comes from a later format."""
    try:
        entry = json.loads(line)
    except (ValueError, RecursionError):
        return None
    if not isinstance(entry, dict) or entry.get("format") != FORMAT or not isinstance(entry.get("event"), str):
        return None
    has_a_time = isinstance(entry.get("time"), int | float) and 0 <= entry["time"] < 1e11
    return entry if has_a_time else None


def _append_line(path: Path, line: str) -> None:
    path.parent.mkdir(exist_ok=True)
    with path.open("a+b") as file:
        # If the last line was cut off, this one must not be joined to it.
        if file.seek(0, os.SEEK_END) > 0:
            file.seek(-1, os.SEEK_END)
            if file.read(1) != b"\n":
                line = "\n" + line
        file.write(f"{line}\n".encode())
        file.flush()
        os.fsync(file.fileno())


def _is_under_nbval() -> bool:
    """A kernel that nbval starts inherits the name of the running test, which is a cell of a notebook."""
    return ".ipynb::" in os.environ.get("PYTEST_CURRENT_TEST", "")


def workbook_folder() -> Path | None:
    """The student's copy of the workbook that the current folder is in, if any."""
    if _is_under_nbval():
        return None
    try:
        here = Path.cwd()
        return next((folder for folder in (here, *here.parents) if (folder / DELIVERY_RECORD).is_file()), None)
    except OSError:
        return None


@cache
def _record_in(workbook: Path | None, process: int) -> ProgressRecord:
    return ProgressRecord(workbook)


def current_record() -> ProgressRecord:
    """The record of the workbook that this kernel runs in."""
    # A forked process must not write to its parent's file.
    return _record_in(workbook_folder(), os.getpid())


@recall_setting.register(str)
def _recall_setting(name: str) -> Any:
    chosen = [entry for entry in current_record().entries() if entry["event"] == "setting" and name in entry]
    return chosen[-1][name] if chosen else None


@remember_setting.register(str)
def _remember_setting(name: str, value: str) -> None:
    if _recall_setting(name) != value and (note := current_record().add("setting", **{name: value})):
        warnings.warn(note, stacklevel=4)
