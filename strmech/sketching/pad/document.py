"""A drawing over time: its history, its draft, and the files that it is opened from and saved to."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.model.files import written_by_hand
from strmech.core.structure import Structure
from strmech.sketching.pad.drafts import Caller, Draft, Drafts, digest, read_draft
from strmech.sketching.pad.plan import Model, Plan, open_drawing

_MOST_STEPS = 200

Step = tuple[Model, dict[Path, bytes]]
"""A drawing as it was, and the contents of the files that it was read from or written to."""


class Document:
    """`greeting` says what became of an earlier draft, and `offered` is one that was found but not opened."""

    def __init__(self, source: Any, name: str | None, who: Caller | None) -> None:
        """With no caller, no draft is read or kept."""
        self.original = open_drawing(source)
        self.plan = Plan(self.original)
        self.past: list[Step] = []
        self.future: list[Step] = []
        self.source = Path(source).resolve() if isinstance(source, str | os.PathLike) else None
        self.file = "sketch.toml"
        self._saved: dict[Path, bytes] = {}
        if self.source:
            self._note_file(Path(source))
        self.greeting, self.trouble = "", ""
        self.offered: Path | None = None
        self.drafts = Drafts(who, name, str(self.source or digest(self.original))) if who else None
        if self.drafts and (path := self.drafts.find(digest(self.original))):
            self._restore(self.drafts, path)
        elif self.drafts and (strays := self.drafts.strays(digest(self.original))):
            self.offered, self.greeting = (
                strays[0][0],
                "Another cell of this notebook has a drawing that began like this.",
            )

    def _restore(self, drafts: Drafts, path: Path) -> None:
        try:
            draft = read_draft(path)
        except ModelError as error:
            self.greeting = str(error)
            return
        if draft.model == self.original or digest(draft.model) == draft.base:
            drafts.adopt(path)
        elif draft.base == digest(self.original):
            drafts.adopt(path)
            self.plan = Plan(draft.model)
            self.greeting = "Your drawing is back as you left it. “Start over” returns to what the cell asks for."
        else:
            self.offered = path
            self.greeting = "The model has changed since you drew on it. This is the new one; your drawing is kept."

    def _keep(self) -> None:
        self.trouble, self.offered = "", None
        try:
            if self.drafts:
                self.drafts.write(Draft(self.plan.model, digest(self.original)))
        except ModelError as error:
            self.trouble = str(error)

    def change(self, plan: Plan) -> None:
        """One step of the history, unless nothing differs."""
        if plan.model != self.plan.model:
            self.past = [*self.past[-(10 if plan.large else _MOST_STEPS) :], (self.plan.model, self._saved)]
            self.plan, self.future = plan, []
            self._keep()

    def _step(self, source: list[Step], target: list[Step]) -> None:
        if source:
            target.append((self.plan.model, self._saved))
            model, self._saved = source.pop()
            self.plan = Plan(model)
            self._keep()

    def undo(self) -> None:
        self._step(self.past, self.future)

    def redo(self) -> None:
        self._step(self.future, self.past)

    def replace(self, model: Model) -> None:
        """Go on to another drawing. The present one stays among the drafts, and Undo returns to it."""
        plan = Plan(model)
        if self.drafts and self.plan.model not in (model, self.original):
            self.drafts.release()
        self.change(plan)
        self._saved = {path: x for path, x in self._saved.items() if path == self.source and model == self.original}

    def open(self, path: Path) -> None:
        self.replace(open_drawing(path))
        self._note_file(path)

    def _note_file(self, path: Path) -> None:
        self.file = str(path if path.suffix.lower() in (".toml", ".json") else path.with_suffix(".toml"))
        with suppress(OSError):
            self._saved[path.resolve()] = path.read_bytes()

    def would_lose(self, path: Path) -> bool:
        """Whether a file holds anything typed by hand, or a model other than an earlier state of this drawing."""
        return path.read_bytes() != self._saved.get(path.resolve()) or written_by_hand(path, Structure.from_dict)

    def save(self, path: Path, *, overwrite: bool) -> None:
        structure = self.plan.require_structure()
        structure.save(path, overwrite=overwrite)
        self._note_file(path)
        if path.resolve() == self.source:
            self.original = structure.to_dict()
            self._keep()
