"""Measured records: a column of times and a column of values."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from strmech.errors import ModelError
from strmech.model import fields
from strmech.model.tables import Rows, readings

_NUMBER = re.compile(r"[-+−]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+−]?\d+)?")
_JOINED = re.compile(r"\d[-+−\d.eE]*[;| ][-+−\d.eE;| ]*")
"""What is left between two decimal commas, if a line is wrongly split at them."""


def series(values: Any, place: str, key: str) -> np.ndarray:
    """The values as an array of finite numbers."""
    items = fields.sequence(values)
    if items is None:
        raise ModelError(f"{place}: {key} must be a list of numbers, not {fields.shown(values)}.")
    return np.array([fields.number(item, place, f"item {i} of {key}") for i, item in enumerate(items, 1)])


def read_record(
    path: str | os.PathLike[str], *, columns: Sequence[int] | None = None, encoding: str | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """The times and values in a CSV or xlsx file. In a wider table, `columns` counts them from 1, as in (1, 3)."""
    try:
        tables = [_body(rows) for rows in readings(Path(path), encoding)]
        # The right separator, or the right sheet, gives most rows of numbers.
        body = max(tables, key=lambda rows: sum(_is_data(row) for _, row in rows), default=[])
        if len(body) < 2:
            raise ModelError("No table of numbers was found. Give two columns, time and value, of two rows or more.")
        times, values = (_column(body, index) for index in _chosen(body, columns))
        for (line, _), step in zip(body[1:], np.diff(times)):
            if step <= 0:
                raise ModelError(f"Line {line}: the time does not increase. Put the times first, in order.")
    except ModelError as error:
        raise ModelError(f"{path}: {error}") from None
    return times, values


def _is_data(row: Sequence[str]) -> bool:
    return sum(bool(_NUMBER.fullmatch(cell)) for cell in row) >= 2 and not any(map(_JOINED.fullmatch, row))


def _body(rows: Rows) -> Rows:
    """The rows below any titles and headers."""
    for index, (_, row) in enumerate(rows):
        filled = [cell for cell in row if cell]
        below = rows[index + 1][1] if rows[index + 1 :] else []
        if _is_data(row) or (filled[1:] and _NUMBER.fullmatch(filled[0]) and _is_data(below)):
            return rows[index:]
    return []


def _chosen(body: Rows, columns: Any) -> list[int]:
    filled = sorted({i for _, row in body for i, cell in enumerate(row) if _NUMBER.fullmatch(cell)})
    if columns is None:
        if len(filled) != 2:
            raise ModelError(
                f"It has {len(filled)} columns of numbers. Say which hold the time and the value: columns=(1, 3). "
                "If the numbers have decimal commas, separate the columns by semicolons."
            )
        return filled
    pair = fields.sequence(columns) or []
    if len(pair) != 2 or any(type(n) is not int or not 1 <= n <= len(filled) for n in pair):
        raise ModelError(f"columns must be two whole numbers from 1 to {len(filled)}, not {fields.shown(columns)}.")
    return [filled[n - 1] for n in pair]


def _column(body: Rows, index: int) -> np.ndarray:
    values, marks = [], set[str]()
    for line, row in body:
        cell = row[index] if index < len(row) else ""
        if not _NUMBER.fullmatch(cell):
            raise ModelError(f"Line {line}: {fields.shown(cell)} is not a number. Correct the line, or remove it.")
        marks |= set(cell) & set(".,")
        if len(marks) > 1:
            raise ModelError(f"Line {line}: the column mixes points and commas. Use one, and no thousands separator.")
        values.append(fields.number(cell.replace(",", "."), f"Line {line}", "the value"))
    return np.array(values)
