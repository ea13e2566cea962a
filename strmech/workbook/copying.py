"""Copying the workbook to a student's folder, without ever replacing their work."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from strmech.kit.progress.record import DELIVERY_RECORD
from strmech.workbook.editions import first_edition, sources_digest

START_PAGE = "notebooks/00-start-here.ipynb"
_FOLDERS = ("notebooks", "exercises")
_SOURCES = "#sources"
"""In the record of delivered files, the key of the `sources_digest` of each notebook as it was delivered."""


@dataclass
class Changes:
    """Paths within the folder.

    `kept` are edited files of which the workbook now has another version. `removed` and `retired` are notebooks that
    the workbook no longer has under their names: the unedited ones, and the edited ones, which stay.
    """

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    kept: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)
    retired: list[str] = field(default_factory=list)


def source() -> Path:
    """Where the workbook is: inside an installed package, or beside it in a checkout."""
    packaged = Path(__file__).parent / "files"
    return packaged if packaged.is_dir() else Path(__file__).parents[2]


def default_folder() -> Path:
    """The current folder if the workbook was copied to it, and otherwise a folder within it."""
    return Path() if Path(DELIVERY_RECORD).is_file() else Path("strmech-workbook")


def _files(root: Path) -> Iterator[str]:
    for folder in _FOLDERS:
        for path in sorted((root / folder).rglob("*")):
            relative = path.relative_to(root)
            if path.is_file() and not any(part.startswith((".", "__")) for part in relative.parts):
                yield relative.as_posix()


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _read_record(folder: Path) -> dict[str, Any]:
    """The digest of each file as it was delivered. Without a usable record, every file counts as edited."""
    try:
        record = json.loads((folder / DELIVERY_RECORD).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.part")
    draft.write_bytes(content)
    draft.replace(path)


class _Deliveries:
    """The record of what was delivered to one folder."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._as_read = _read_record(folder)
        self.digests = {name: digest for name, digest in self._as_read.items() if name != _SOURCES}
        sources = self._as_read.get(_SOURCES)
        self._sources = dict(sources) if isinstance(sources, dict) else {}

    def is_unedited(self, name: str) -> bool:
        """Whether the file is as it was delivered, or is a notebook that was only run and saved since."""
        path = self._folder / name
        if name not in self.digests or path.is_symlink() or not path.is_file():
            return False
        content = path.read_bytes()
        if _digest(content) == self.digests[name]:
            return True
        sources = sources_digest(content) if name.endswith(".ipynb") else None
        return sources is not None and sources == self._sources.get(name, first_edition().get(name))

    def note(self, name: str, content: bytes) -> None:
        """Record that the folder has this version of a file."""
        self.digests[name] = _digest(content)
        if name.endswith(".ipynb"):
            self._sources[name] = sources_digest(content)

    def forget(self, name: str) -> None:
        self.digests.pop(name)
        self._sources.pop(name, None)

    def save(self) -> None:
        record = self.digests | ({_SOURCES: self._sources} if self._sources else {})
        if record != self._as_read:
            _write(self._folder / DELIVERY_RECORD, json.dumps(record, indent=1).encode())


def copy_workbook(folder: Path, root: Path | None = None) -> Changes:
    """Add what is missing, renew what is unedited, and remove unedited notebooks that the workbook has renamed."""
    root = root or source()
    changes = Changes()
    if folder.resolve() == root.resolve():
        return changes
    deliveries = _Deliveries(folder)
    shipped = list(_files(root))
    for name in shipped:
        _deliver(name, (root / name).read_bytes(), folder, deliveries, changes)
    # Only files that are really in the workbook's folders are looked at, whatever paths the record names.
    for name in _files(folder):
        if name in deliveries.digests and name not in shipped and name.endswith(".ipynb"):
            if deliveries.is_unedited(name):
                (folder / name).unlink()
                changes.removed.append(name)
            else:
                changes.retired.append(name)
            deliveries.forget(name)
    deliveries.save()
    return changes


def _deliver(name: str, content: bytes, folder: Path, deliveries: _Deliveries, changes: Changes) -> None:
    target = folder / name
    is_new_version = deliveries.digests.get(name) != _digest(content)
    if not target.exists() and not target.is_symlink():
        _write(target, content)
        changes.added.append(name)
    elif is_new_version and not (target.is_file() and target.read_bytes() == content):
        if not deliveries.is_unedited(name):
            changes.kept.append(name)
            return
        _write(target, content)
        changes.updated.append(name)
    deliveries.note(name, content)
