"""The draft of a drawing on disk. A draft is replaced only by the pad that read or wrote it; any other is set aside."""

import hashlib
import json
import os
import re
import time
import uuid
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from IPython.core.getipython import get_ipython
from jupyter_core.paths import jupyter_data_dir

from strmech.core.errors import ModelError
from strmech.sketching.pad.plan import Model, open_drawing

FOLDER = ".strmech-drafts"
_UNIQUE_ID = 32
"""A cell's id as long as this was made at random, and so is found in no unrelated notebook."""

_made_by: Counter[str] = Counter()
"""How many pads each run of a cell has made."""
_cells_run: set[str] = set()


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:12]


class Caller(NamedTuple):
    """Where a pad was asked for: the notebook, the id of the cell, and how many pads that cell had made before."""

    notebook: Path | None = None
    cell: str = ""
    ordinal: int = 0


def caller() -> Caller:
    """JupyterLab tells the kernel all this; other front ends may not."""
    kernel = getattr(get_ipython(), "kernel", None)
    request = kernel.get_parent() if kernel else {}
    cell, run = request.get("metadata", {}).get("cellId", ""), request.get("header", {}).get("msg_id", "")
    _made_by[run] += 1
    _cells_run.add(cell)
    notebook = os.environ.get("JPY_SESSION_NAME", "")
    return Caller(Path(notebook) if notebook.endswith(".ipynb") else None, cell, _made_by[run] - 1 if run else 0)


class Draft(NamedTuple):
    """`base` is the digest of the model that the drawing began from."""

    model: Model
    base: str


def read_draft(path: Path) -> Draft:
    try:
        content = json.loads(path.read_bytes())
        if isinstance(content["model"], dict):
            return Draft(open_drawing(content["model"]), content["base"])
    except (OSError, ValueError, KeyError, TypeError, RecursionError):
        pass
    raise ModelError(f"The draft {path.name} could not be read. It is kept in {path.parent}.")


class Drafts:
    """One pad's draft, beside its notebook or, if that folder is read-only, in the user's own Jupyter folder."""

    def __init__(self, who: Caller, name: str | None, source: str) -> None:
        beside = who.notebook and who.notebook.is_absolute() and who.notebook.parent.is_dir()
        home = who.notebook.parent if who.notebook and beside else Path.cwd()
        self.folders = [home / FOLDER, Path(jupyter_data_dir()) / "strmech-drafts" / digest(str(home))]
        self.who, self.cell = who, "" if name else who.cell
        notebook = who.notebook.stem if who.notebook else "sketch"
        self._stem = re.sub(r"[^\w-]+", "_", notebook)[:40]
        self._family = f"{self._stem}.{digest([notebook, name])[:6]}"
        self.name = f"{self._family}.{digest(name or [who.cell or source, who.ordinal])}.json"
        self._known: dict[Path, bytes] = {}

    def _files(self, pattern: str) -> list[Path]:
        """Newest first."""
        times: dict[Path, int] = {}
        for folder in self.folders:
            with suppress(OSError):
                times |= {path: path.stat().st_mtime_ns for path in folder.glob(pattern)}
        return sorted(times, key=times.__getitem__, reverse=True)

    def _begun_from(self, base: str, pattern: str) -> Iterator[tuple[Path, str]]:
        """The readable drafts of one model, each with its cell."""
        for path in self._files(pattern)[:60]:
            with suppress(OSError, ValueError, KeyError, TypeError):
                if (content := json.loads(path.read_bytes()))["base"] == base:
                    yield path, content["cell"]

    def find(self, base: str) -> Path | None:
        """This pad's draft, even if its notebook was renamed, or was closed before its cell was saved."""
        if own := self._files(self.name):
            with suppress(ModelError):
                if read_draft(own[0]).base != base:
                    earlier = self._begun_from(base, self.name.replace(".json", ".kept-*.json"))
                    return next((path for path, _ in earlier), own[0])
            return own[0]
        if len(self.cell) >= _UNIQUE_ID:
            for path, _ in self._begun_from(base, "*" + self.name.removeprefix(self._family)):
                return path
        with suppress(OSError, ValueError, KeyError, TypeError):
            saved = json.loads(self.who.notebook.read_bytes())["cells"] if self.who.notebook else None
            cells = {cell.get("id") for cell in saved or ()}
            return next((path for path, cell in self.strays(base) if saved is not None and cell not in cells), None)
        return None

    def strays(self, base: str) -> list[tuple[Path, str]]:
        """Drafts of the same model from cells of this notebook that have not been run."""
        found = self._begun_from(base, f"{self._family}.{'?' * 12}.json") if self.cell else ()
        return [(path, cell) for path, cell in found if cell not in _cells_run]

    def adopt(self, path: Path) -> None:
        """The pad now shows this draft, and so may replace it."""
        with suppress(OSError):
            self._known[path] = path.read_bytes()

    def release(self) -> None:
        """The pad goes on to another drawing, so the next write sets the present draft aside."""
        self._known.clear()

    def others(self) -> dict[str, Path]:
        """Every draft of this folder but the one on the pad, by its notebook and time."""
        found: dict[str, Path] = {}
        for path in [path for path in self._files("*.json") if path not in self._known][:60]:
            with suppress(OSError):
                when = time.strftime("%d %b %H:%M:%S", time.localtime(path.stat().st_mtime))
                found[f"{len(found) + 1}. {path.name.partition('.')[0]}, {when}"] = path
        return found

    def write(self, draft: Draft) -> None:
        """Whole or not at all."""
        content = json.dumps({"draft": 1, "cell": self.cell, "base": draft.base, "model": draft.model}).encode()
        for folder in self.folders:
            try:
                return self._write(folder / self.name, content)
            except OSError as error:
                cause = error.strerror
        raise ModelError(f"No draft can be kept ({cause}), so a restart would lose this drawing. Save it elsewhere.")

    def _write(self, path: Path, content: bytes) -> None:
        path.parent.mkdir(parents=True, exist_ok=True)
        tag = uuid.uuid4().hex[:8]
        part = path.with_suffix(f".{tag}.part")
        try:
            with part.open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if path.exists() and path.read_bytes() != self._known.get(path):
                path.replace(path.with_suffix(f".kept-{tag}.json"))
            part.replace(path)
        finally:
            part.unlink(missing_ok=True)
        self._known[path] = content
