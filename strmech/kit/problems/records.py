"""Answer records: the outputs that an answer cell leaves in a saved notebook, and how they are read back."""

import json
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

FORMAT = 1
MEDIA_TYPE = "application/vnd.strmech.answers+json"

# A notebook that is handed in may hold anything, so there is a limit to everything that is read from it.
MOST_BYTES = 25 * 2**20
_MOST_ITEMS = 1_500_000
"""Brackets and commas; parsed JSON takes about a hundred bytes for each."""
_MOST_OUTPUTS_OF_A_CELL = 1000
_MOST_PARTS = 100
_LONGEST_TEXT = 200
_LONGEST_FORMAT_NAME = 20
_LARGEST_NUMBER = 1e300

Value = float | str | None
"""An answer as it is recorded: a number, text, or None for no answer."""


class Unusable(Exception):
    """A file that cannot be marked: `status` is a word or two, and the message gives the reason."""

    def __init__(self, status: str, reason: str) -> None:
        super().__init__(reason)
        self.status = status


class Owner(NamedTuple):
    """Whose sheet a record says that it belongs to. It is only a claim."""

    assignment: str
    student: str
    variant: str


class Record(NamedTuple):
    """The answers that one call of `sheet.answer` recorded, by the parts' names."""

    owner: Owner
    answers: Mapping[str, Value]

    def to_json(self) -> dict[str, Any]:
        """The record as it is stored in a cell's output, under `MEDIA_TYPE`."""
        return {"format": FORMAT, **self.owner._asdict(), "answers": dict(self.answers)}


class Notebook(NamedTuple):
    """The records of a saved notebook, in the order in which they were run, and whom it was handed to."""

    records: tuple[Record, ...]
    handed_to: Owner | None
    parts: tuple[str, ...] = ()
    """The names of the parts, as the notebook's metadata lists them."""

    @property
    def owner(self) -> Owner | None:
        """The owner of the last record, or if there are no records, whoever it was handed to."""
        return self.records[-1].owner if self.records else self.handed_to

    def answers(self, assignment: str, variant: str) -> tuple[dict[str, Value], list[str]]:
        """The last answer given to each part of one variant, and the parts that were given different ones."""
        latest: dict[str, Value] = {}
        changed_parts = []
        for owner, answers in self.records:
            if owner.assignment != assignment or owner.variant != variant:
                continue
            for name, value in answers.items():
                if value is None:
                    continue
                if name in latest and latest[name] != value:
                    changed_parts.append(name)
                latest[name] = value
        return latest, list(dict.fromkeys(changed_parts))


def read_notebook(raw: bytes) -> Notebook:
    """The answer records in the bytes of a notebook. Nothing in it is run, and nothing about its shape is trusted."""
    notebook = _parse_notebook(raw)
    cells_in_order_run = sorted(notebook["cells"], key=lambda cell: _field(cell, "execution_count", int))
    records: list[Record] = []
    for cell in cells_in_order_run:
        records += _records_in(cell)

    metadata = _field(notebook, "metadata", dict)
    label = _field(metadata, "strmech", dict)
    handed_to = _owner_in(label) if label.get("variant") else None
    part_names = _field(label, "parts", list)[:_MOST_PARTS]
    return Notebook(tuple(records), handed_to, tuple(_safe_text(name) for name in part_names))


def _parse_notebook(raw: bytes) -> dict[str, Any]:
    """The file's JSON, which is sure to have a list of "cells"."""
    if len(raw) > MOST_BYTES:
        raise too_large_error()
    item_count = raw.count(b"[") + raw.count(b"{") + raw.count(b",")
    if item_count > _MOST_ITEMS:
        raise too_large_error()
    try:
        notebook = json.loads(raw)
    except (ValueError, RecursionError):
        cause = "is cut short, or is not a notebook" if raw.strip() else "is empty"
        raise Unusable("corrupt", f"The file {cause}. Save the notebook in JupyterLab, and hand that in.") from None
    if not (isinstance(notebook, dict) and isinstance(notebook.get("cells"), list)):
        raise Unusable("corrupt", "The file is JSON, but not a notebook. Hand in the .ipynb file.")
    return notebook


def too_large_error() -> Unusable:
    """The error for a file that is too large to be read safely."""
    limit = MOST_BYTES // 2**20
    return Unusable("oversized", f"The file is too large to read (the limit is {limit} MB). Remove large outputs.")


def _field(table: Any, key: str, kind: type) -> Any:
    """`table[key]` if that exists and is of this kind. Otherwise the kind's empty value, such as 0, "" or []."""
    if isinstance(table, dict) and isinstance(table.get(key), kind):
        return table[key]
    return kind()


def _safe_text(value: Any) -> str:
    """The value as short text. JSON can hold characters that UTF-8 cannot write, and those are replaced."""
    text = str(value)[:_LONGEST_TEXT]
    return text.encode(errors="replace").decode()


def _owner_in(entry: Any) -> Owner:
    return Owner(
        assignment=_safe_text(_field(entry, "assignment", str)),
        student=_safe_text(_field(entry, "student", str)),
        variant=_safe_text(_field(entry, "variant", str)),
    )


def _records_in(cell: Any) -> Iterator[Record]:
    for output in _field(cell, "outputs", list)[:_MOST_OUTPUTS_OF_A_CELL]:
        by_media_type = _field(output, "data", dict)
        entry = _field(by_media_type, MEDIA_TYPE, dict)
        if entry:
            yield _read_record(entry)


def _read_record(entry: dict[str, Any]) -> Record:
    if entry.get("format") != FORMAT:
        its_format = _safe_text(entry.get("format"))[:_LONGEST_FORMAT_NAME]
        raise Unusable(
            "unknown format",
            f"Its answers have format {its_format}, and this strmech reads {FORMAT}. "
            "Upgrade strmech, and mark it again.",
        )
    stored_answers = list(_field(entry, "answers", dict).items())[:_MOST_PARTS]
    answers = {_safe_text(name): _safe_value(value) for name, value in stored_answers}
    return Record(_owner_in(entry), answers)


def _safe_value(value: Any) -> Value:
    """A finite number as a float, None as it is, and anything else as text."""
    if value is None:
        return None
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    # Infinity and NaN fail this comparison too.
    if is_number and abs(value) < _LARGEST_NUMBER:
        return float(value)
    return _safe_text(value)
