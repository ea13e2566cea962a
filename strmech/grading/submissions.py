"""The files that students handed in, from a folder or a zip. Nothing is unpacked to disk, changed or run."""

import io
import os
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import NamedTuple

from strmech.core.errors import ModelError
from strmech.kit.problems.records import MOST_BYTES, Notebook, Unusable, read_notebook, too_large_error

_MOST_INNER_FILES = 30
"""Notebooks read from one student's own zip."""


class Submission(NamedTuple):
    """One file: its path within what was exported, when it was saved, and its notebook or why it has none."""

    path: tuple[str, ...]
    saved: float
    content: Notebook | Unusable

    @property
    def name(self) -> str:
        return "/".join(self.path)


class _File(NamedTuple):
    path: tuple[str, ...]
    saved: float
    read: Callable[[], bytes]


def submissions(source: Path, *, skip: Path | None = None) -> Iterator[Submission]:
    """Every file under a folder or in a zip, but for hidden ones and those in the folder `skip`."""
    if source.is_dir():
        for file in _in_folder(source, skip.resolve() if skip else None):
            path = source.joinpath(*file.path)
            # A name in another code page than the system's could not be written into the results.
            file = file._replace(path=tuple(part.encode(errors="replace").decode() for part in file.path))
            if _is_zip(file) and not path.is_symlink():
                yield from _unzipped(file, partial(zipfile.ZipFile, path), inner=True)
            else:
                yield _read(file)
    elif source.is_file() and zipfile.is_zipfile(source):
        whole = _File((), 0, bytes)
        yield from _unzipped(whole, partial(zipfile.ZipFile, source), inner=True)
    else:
        cause = "is not a folder, nor a whole zip file" if source.exists() else "does not exist"
        raise ModelError(f"{source} {cause}. Give the folder or the zip that holds the students' notebooks.")


def _hidden(name: str) -> bool:
    if "_assignsubmission_" in name and not name.startswith("._"):
        # Moodle demands two names, so a student with one is often entered with a full stop for the other.
        return False
    return (name.startswith(".") and name != "..") or name in ("__MACOSX", "__pycache__", "Thumbs.db", "desktop.ini")


def _is_zip(file: _File) -> bool:
    return file.path[-1].lower().endswith(".zip")


def _in_folder(root: Path, skip: Path | None) -> Iterator[_File]:
    for folder, folders, names in os.walk(root):
        here = Path(folder)
        folders[:] = sorted(name for name in folders if not _hidden(name) and (here / name).resolve() != skip)
        for path in (here / name for name in sorted(names) if not _hidden(name)):
            yield _File(path.relative_to(root).parts, path.lstat().st_mtime, partial(_from_disk, path))


def _from_disk(path: Path) -> bytes:
    if path.is_symlink() or not path.is_file():
        raise Unusable("corrupt", "It is a link or a device, not a file. Hand in the notebook itself.")
    try:
        with path.open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except OSError as error:
        raise Unusable("corrupt", f"The file cannot be read: {error.strerror}.") from None


def _read(file: _File) -> Submission:
    try:
        if ".ipynb" not in file.path[-1].lower():
            raise Unusable("missing", "It is not a notebook. Hand in the .ipynb file.")
        content: Notebook | Unusable = read_notebook(file.read())
    except Unusable as fault:
        # A fresh one, since the traceback would keep the file's bytes in memory.
        content = Unusable(fault.status, str(fault))
    return Submission(file.path, file.saved, content)


def _unzipped(whole: _File, opened: Callable[[], zipfile.ZipFile], *, inner: bool) -> Iterator[Submission]:
    """`inner` says whether zips within this one are opened too, as a student's own is within an export."""
    try:
        with opened() as archive:
            files = [
                _entry(archive, entry, whole.path) for entry in archive.infolist() if entry.filename[-1:] not in "/"
            ]
            files = [file for file in files if file.path[len(whole.path) :] and not any(map(_hidden, file.path))]
            if not inner:
                files = [file for file in files if ".ipynb" in file.path[-1].lower()] or files[:1]
                if len(files) > _MOST_INNER_FILES:
                    raise Unusable("oversized", f"The zip holds {len(files)} notebooks. Hand in the one alone.")
            for file in files:
                if inner and _is_zip(file):
                    yield from _unzipped(file, partial(_in_memory, file), inner=False)
                else:
                    yield _read(file)
    except Unusable as fault:
        yield Submission(whole.path, whole.saved, Unusable(fault.status, str(fault)))
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        if not whole.path:
            raise ModelError("The zip is damaged. Download it again, or unpack it and give the folder.") from None
        yield Submission(whole.path, whole.saved, Unusable("corrupt", "The zip is damaged. Hand in the notebook."))


def _in_memory(file: _File) -> zipfile.ZipFile:
    raw = file.read()
    if len(raw) > MOST_BYTES or raw.count(b"PK\x01\x02") > 20_000:
        raise too_large_error()
    return zipfile.ZipFile(io.BytesIO(raw))


def _entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, within: tuple[str, ...]) -> _File:
    name = entry.filename
    if not entry.flag_bits & 0x800 and not name.isascii():
        # Without the UTF-8 flag Python assumes an old DOS code page, but most programs wrote UTF-8 all the same.
        with suppress(UnicodeError):
            name = name.encode("cp437").decode()
    try:
        saved = datetime(*entry.date_time).timestamp()
    except (ValueError, OverflowError):
        saved = 0
    parts = [part for part in name.replace("\\", "/").split("/") if part not in ("", ".")]
    return _File((*within, *parts), saved, partial(_from_zip, archive, entry))


def _from_zip(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    """Only deflated data can be unpacked a piece at a time, and so kept within a limit whatever size it declares."""
    if entry.file_size > MOST_BYTES:
        raise too_large_error()
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or entry.flag_bits & 1:
        raise Unusable("corrupt", "It is zipped with a password or an unusual method. Hand in the notebook itself.")
    try:
        with archive.open(entry) as file:
            return file.read(MOST_BYTES + 1)
    except Exception:
        # zipfile passes on whatever its decompressor raises.
        raise Unusable("corrupt", "The file is damaged within its zip. Hand it in again.") from None
