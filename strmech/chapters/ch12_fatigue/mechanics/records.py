"""Measured records: a column of times and a column of values."""

import os
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.kit.tables import Rows, candidate_tables

_NUMBER = re.compile(r"[-+−]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+−]?\d+)?")
_ATTEMPT = re.compile(r"(?i)\d|^(#|nan$|n/a$)")
_JOINED = re.compile(r"\d[-+−\d.eE]*[;| ][-+−\d.eE;| ]*")
"""What is left between two decimal commas, if a line is wrongly split at them."""


def series(values: Any, place: str, key: str) -> np.ndarray:
    """The values as an array of finite numbers."""
    items = fields.sequence(values)
    if items is None:
        raise ModelError(f"{place}: {key} must be a list of numbers, not {fields.quote(values)}.")
    return np.array([fields.number(item, place, f"item {i} of {key}") for i, item in enumerate(items, 1)])


def read_record(
    path: str | os.PathLike[str], *, columns: Sequence[int] | None = None, encoding: str | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """The times and values in a CSV or xlsx file. In a wider table, `columns` counts them from 1, as in (1, 3)."""
    if not isinstance(path, str | os.PathLike):
        raise ModelError(f'read_record takes the name of a file, such as "decay.csv", not {fields.quote(path)}.')
    try:
        tables = list(candidate_tables(Path(path), encoding))
        # The right separator, or the right sheet, gives most rows of numbers.
        body = max(map(_body, tables), key=lambda rows: sum(_is_data(row) for _, row in rows), default=[])
        if len(body) < 2:
            raise ModelError(
                "No table of numbers was found. Give two columns, time and value, of two rows or more, "
                "with no units in the cells, separated by commas, semicolons or tabs."
            )
        if columns is None and any(_is_one_column(rows, body) for rows in tables):
            raise ModelError(
                "It looks like one column of numbers with decimal commas. Put a column of times before it, separated "
                "by semicolons. If the commas do separate a time from a value, say so: columns=(1, 2)."
            )
        times, values = (_column(body, index) for index in _chosen(body, columns))
        for (line, _), step in zip(body[1:], np.diff(times)):
            if step <= 0:
                raise ModelError(f"Line {line}: the time does not increase. Put the times first, in order.")
    except ModelError as error:
        raise ModelError(f"{path}: {error}") from None
    return times, values


def _is_data(row: Sequence[str]) -> bool:
    return sum(bool(_NUMBER.fullmatch(cell)) for cell in row) >= 2 and not any(map(_JOINED.fullmatch, row))


def _numeric(row: Sequence[str]) -> frozenset[int]:
    return frozenset(i for i, cell in enumerate(row) if _NUMBER.fullmatch(cell))


def _body(rows: Rows) -> Rows:
    """The rows below any titles and headers. Damaged readings at the top are kept, so that they get reported."""
    shapes = Counter(_numeric(row) for _, row in rows if _is_data(row))
    if not shapes:
        return []
    usual = shapes.most_common(1)[0][0]
    start = next(i for i, (_, row) in enumerate(rows) if _is_data(row) and usual <= _numeric(row))
    while start and _is_damaged(rows[start - 1][1], usual):
        start -= 1
    return rows[start:]


def _is_one_column(rows: Rows, body: Rows) -> bool:
    """Whether `body` is only these rows cut at their decimal commas. "1,5" may well be a pair, so proof is needed."""
    lines = dict(rows)
    if any(lines.get(line) != [",".join(row)] or not _NUMBER.fullmatch(",".join(row)) for line, row in body):
        return False
    if any(len(row) != 2 for _, row in body):
        return True
    wholes = [float(row[0].replace("−", "-") or 0) for _, row in body]
    padded = any(re.match(r"0\d", row[1]) for _, row in body)
    heading = lines.get(body[0][0] - 1)
    return padded or wholes != sorted(set(wholes)) or (heading is not None and "," not in "".join(heading))


def _is_damaged(row: Sequence[str], usual: frozenset[int]) -> bool:
    """Whether a row that lacks some of the usual numbers is a reading, and not a title."""
    first = min(usual)
    return len(row) > first + 1 and bool(usual & _numeric(row)) and bool(_ATTEMPT.search(row[first]))


def _chosen(body: Rows, columns: Any) -> list[int]:
    filled = sorted({i for _, row in body for i in _numeric(row)})
    if columns is None:
        if len(filled) != 2:
            raise ModelError(
                f"It has {len(filled)} columns of numbers. Say which hold the time and the value: columns=(1, 3). "
                "If the numbers have decimal commas, separate the columns by semicolons."
            )
        return filled
    pair = fields.sequence(columns) or []
    if len(pair) != 2 or any(type(n) is not int or not 1 <= n <= len(filled) for n in pair):
        raise ModelError(f"columns must be two whole numbers from 1 to {len(filled)}, not {fields.quote(columns)}.")
    return [filled[n - 1] for n in pair]


def _column(body: Rows, index: int) -> np.ndarray:
    values, marks = [], set[str]()
    for line, row in body:
        cell = row[index] if index < len(row) else ""
        if not _NUMBER.fullmatch(cell):
            raise ModelError(f"Line {line}: {fields.quote(cell)} is not a number. Correct the line, or remove it.")
        marks |= set(cell) & set(".,")
        if len(marks) > 1:
            raise ModelError(f"Line {line}: the column mixes points and commas. Use one, and no thousands separator.")
        values.append(fields.number(cell.replace(",", "."), f"Line {line}", "the value"))
    return np.array(values)
