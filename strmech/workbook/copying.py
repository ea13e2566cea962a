"""Copying the workbook to a student's folder, without ever replacing their work."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

START_PAGE = "notebooks/00-start-here.ipynb"
_FOLDERS = ("notebooks", "exercises")
_RECORD = ".strmech-files.json"


@dataclass
class Changes:
    """Paths within the folder. `kept` are edited files of which the workbook now has another version."""

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    kept: list[str] = field(default_factory=list)


def source() -> Path:
    """Where the workbook is: inside an installed package, or beside it in a checkout."""
    packaged = Path(__file__).parent / "files"
    return packaged if packaged.is_dir() else Path(__file__).parents[2]


def default_folder() -> Path:
    """The current folder if the workbook was copied to it, and otherwise a folder within it."""
    return Path() if Path(_RECORD).is_file() else Path("strmech-workbook")


def _files(root: Path) -> Iterator[str]:
    for folder in _FOLDERS:
        for path in sorted((root / folder).rglob("*")):
            relative = path.relative_to(root)
            if path.is_file() and not any(part.startswith((".", "__")) for part in relative.parts):
                yield relative.as_posix()


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _read_record(folder: Path) -> dict[str, str]:
    """The digest of each file as it was delivered. Without a usable record, every file counts as edited."""
    try:
        record = json.loads((folder / _RECORD).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.part")
    draft.write_bytes(content)
    draft.replace(path)


def copy_workbook(folder: Path, root: Path | None = None) -> Changes:
    """Add what is missing, and renew a file only if it is still exactly as it was delivered."""
    root, changes = root or source(), Changes()
    if folder.resolve() == root.resolve():
        return changes
    record = _read_record(folder)
    before = dict(record)
    for name in _files(root):
        content, target = (root / name).read_bytes(), folder / name
        shipped = _digest(content)
        present = _digest(target.read_bytes()) if target.is_file() else None
        if not target.exists() and not target.is_symlink():
            _write(target, content)
            changes.added.append(name)
        elif present != shipped:
            if present is None or present != record.get(name) or target.is_symlink():
                changes.kept += [name] * (record.get(name) != shipped)
                continue
            _write(target, content)
            changes.updated.append(name)
        record[name] = shipped
    if record != before:
        _write(folder / _RECORD, json.dumps(record, indent=1).encode())
    return changes
