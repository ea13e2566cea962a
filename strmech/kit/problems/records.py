"""Answer records: the outputs that an answer cell leaves in a saved notebook, and how they are read back."""

import json
import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

FORMAT = 1
MEDIA_TYPE = "application/vnd.strmech.answers+json"
MOST_BYTES = 25 * 2**20
_MOST_ITEMS = 1_500_000
"""Brackets and commas; parsed JSON takes about a hundred bytes for each."""

Value = float | str | None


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
    owner: Owner
    answers: Mapping[str, Value]

    def to_json(self) -> dict[str, Any]:
        return {"format": FORMAT, **self.owner._asdict(), "answers": dict(self.answers)}


class Notebook(NamedTuple):
    """The records of a saved notebook, in the order in which they were run, and whom it was handed to."""

    records: tuple[Record, ...]
    handed_to: Owner | None
    parts: tuple[str, ...] = ()

    @property
    def owner(self) -> Owner | None:
        return self.records[-1].owner if self.records else self.handed_to

    def answers(self, assignment: str, variant: str) -> tuple[dict[str, Value], list[str]]:
        """The last answer given to each part of one variant, and the parts that were given different ones."""
        found: dict[str, Value] = {}
        repeated = []
        for owner, answers in self.records:
            if (owner.assignment, owner.variant) == (assignment, variant):
                given = {name: value for name, value in answers.items() if value is not None}
                repeated += [name for name, value in given.items() if found.get(name, value) != value]
                found |= given
        return found, list(dict.fromkeys(repeated))


def read_notebook(raw: bytes) -> Notebook:
    """Nothing in the file is run, and nothing about its shape is trusted."""
    if len(raw) > MOST_BYTES or sum(map(raw.count, (b"[", b"{", b","))) > _MOST_ITEMS:
        raise too_large_error()
    try:
        data = json.loads(raw)
    except (ValueError, RecursionError):
        cause = "is cut short, or is not a notebook" if raw.strip() else "is empty"
        raise Unusable("corrupt", f"The file {cause}. Save the notebook in JupyterLab, and hand that in.") from None
    if not (isinstance(data, dict) and isinstance(data.get("cells"), list)):
        raise Unusable("corrupt", "The file is JSON, but not a notebook. Hand in the .ipynb file.")
    cells = sorted(_get(data, "cells", list), key=lambda cell: _get(cell, "execution_count", int))
    records = tuple(record for cell in cells for record in _records(cell))
    label = _get(_get(data, "metadata", dict), "strmech", dict)
    parts = tuple(map(_text, _get(label, "parts", list)[:100]))
    return Notebook(records, _owner(label) if label.get("variant") else None, parts)


def too_large_error() -> Unusable:
    limit = MOST_BYTES // 2**20
    return Unusable("oversized", f"The file is too large to read (the limit is {limit} MB). Remove large outputs.")


def _get(table: Any, key: str, kind: type) -> Any:
    value = table.get(key) if isinstance(table, dict) else None
    return value if isinstance(value, kind) else kind()


def _text(value: Any) -> str:
    return str(value)[:200].encode(errors="replace").decode()


def _owner(entry: Any) -> Owner:
    return Owner(*(_text(_get(entry, key, str)) for key in Owner._fields))


def _records(cell: Any) -> Iterator[Record]:
    for output in _get(cell, "outputs", list)[:1000]:
        if entry := _get(_get(output, "data", dict), MEDIA_TYPE, dict):
            if entry.get("format") != FORMAT:
                found = f"Its answers have format {_text(entry.get('format'))[:20]}, and this strmech reads {FORMAT}."
                raise Unusable("unknown format", f"{found} Upgrade strmech, and mark it again.")
            answers = list(_get(entry, "answers", dict).items())[:100]
            yield Record(_owner(entry), {_text(name): _value(value) for name, value in answers})


def _value(value: Any) -> Value:
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e300 and math.isfinite(value):
        return float(value)
    return None if value is None else _text(value)
