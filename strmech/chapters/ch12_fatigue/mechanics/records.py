"""Measured records: a column of times and a column of values."""

import os
import re
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from strmech.chapters.ch12_fatigue.mechanics import record_layout
from strmech.chapters.ch12_fatigue.mechanics.record_instruments import Clock, Export, without_instrument_headers
from strmech.chapters.ch12_fatigue.mechanics.record_layout import Layout, find_layout
from strmech.chapters.ch12_fatigue.mechanics.record_rows import RowReader
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.text import join_names
from strmech.kit.tables import table_texts, tidy_cell

Column = int | str
"""A header, or a place among the columns of numbers, counted from 1."""

_LINES_OF_A_RECORD = 10
"""A sheet with fewer lines than this, beside a longer one, holds notes on the test."""

_NO_TABLE = (
    "No table of numbers was found. Give two columns, time and value, of two rows or more, "
    "with no units in the cells, separated by commas, semicolons, tabs or spaces."
)


class _Table(NamedTuple):
    name: str
    export: Export
    layout: Layout


def series(values: Any, place: str, key: str) -> np.ndarray:
    """The values as an array of finite numbers."""
    is_plain_array = type(values) is np.ndarray and values.ndim == 1 and values.dtype.kind in "fiu"
    if is_plain_array:
        array = values.astype(float)
        if np.all(np.abs(array) <= tolerances.LARGEST_NUMBER):
            return array
    items = fields.sequence(values)
    if items is None:
        raise ModelError(f"{place}: {key} must be a list of numbers, not {fields.quote(values)}.")
    return np.array([fields.number(item, place, f"item {i} of {key}") for i, item in enumerate(items, 1)])


def read_record(
    path: str | os.PathLike[str],
    *,
    columns: Sequence[Column] | Column | None = None,
    rate: float | None = None,
    encoding: str | None = None,
) -> tuple[np.ndarray, np.ndarray]:
    """The times and values in a text, CSV, LabVIEW or xlsx file, or in the zip archive that phyphox exports.

    In a wider table, `columns` chooses the time and the value: by header, as in ("Time (s)", "z (m/s^2)"), or by
    counting the columns of numbers from 1, as in (1, 3). Values with no times need their sampling `rate`, in Hz;
    `columns` then chooses just one column. A line that is no reading is an error, and a doubtful one gets a warning.
    """
    if not isinstance(path, str | os.PathLike):
        raise ModelError(f'read_record takes the name of a file, such as "decay.csv", not {fields.quote(path)}.')
    if encoding is not None and not isinstance(encoding, str):
        raise ModelError(f'read_record: encoding must be a name, such as "cp1251", not {fields.quote(encoding)}.')
    if rate is not None:
        rate = fields.positive(rate, "read_record", "rate, the number of readings in a second,")
    wanted = _wanted_columns(columns, rate)
    try:
        table, doubts = _choose_table(table_texts(Path(path), encoding), wanted, rate)
        times, values, more_doubts = _read_table(table, wanted, rate)
    except ModelError as error:
        raise ModelError(f"{path}: {error}") from None
    for doubt in (*doubts, *more_doubts):
        warnings.warn(f"{path}: {doubt}", stacklevel=2)
    return times, values


def _wanted_columns(columns: Any, rate: float | None) -> list[Column]:
    """The columns that were asked for: none, the values alone, or the times and the values."""
    if columns is None:
        return []
    wanted = list(fields.one_or_several(columns))
    are_columns = all(type(column) is int or isinstance(column, str | np.integer) for column in wanted)
    if len(wanted) not in (1, 2) or not are_columns:
        raise ModelError(
            'read_record: columns must be two headers or two whole numbers, such as ("Time (s)", "z") or (1, 3), '
            f"not {fields.quote(columns)}."
        )
    if len(wanted) == 2 and rate is not None:
        raise ModelError(
            "read_record: the times come from a column or from the rate, not from both. "
            f"Leave out rate, or choose the values alone: columns={wanted[1]!r}."
        )
    return wanted


def _choose_table(texts: dict[str, str], wanted: list[Column], rate: float | None) -> tuple[_Table, list[str]]:
    """Of several sheets, the longest that has the wanted headers; and a doubt, if another could have been meant."""
    tables = []
    for name, text in texts.items():
        export = without_instrument_headers(text)
        if layout := _layout_for(export, wanted, rate):
            tables.append(_Table(name, export, layout))
    if not tables:
        raise ModelError(_NO_TABLE)
    if len(tables) == 1:
        return tables[0], []

    def length(table: _Table) -> int:
        return table.export.text.count("\n", table.layout.first.offset)

    headers = [column for column in wanted if isinstance(column, str)]
    with_headers = [table for table in tables if all(_columns_called(name, table.layout) for name in headers)]
    with_pairs = [table for table in tables if len(table.layout.numeric) > 1]
    candidates = with_headers if headers or rate else with_pairs
    longest, *others = sorted(candidates or tables, key=length, reverse=True)
    rivals = [repr(table.name) for table in others if length(table) >= _LINES_OF_A_RECORD]
    if not rivals:
        return longest, []
    doubt = (
        f"The table {longest.name!r} is read, and not {join_names(rivals, 6, 'or')}. To read another, save it alone."
    )
    return longest, [doubt]


def _layout_for(export: Export, wanted: list[Column], rate: float | None) -> Layout | None:
    """The layout, with lines such as 1,5 taken as pairs or as single numbers, whichever the call implies."""
    text = export.text
    layout = find_layout(text)
    if layout and export.untimed and record_layout.could_be_one_column(text, layout):
        return find_layout(text, one_column=True)
    if layout is None or len(wanted) == 2 or not record_layout.could_be_one_column(text, layout):
        return layout
    if rate is None:
        if record_layout.is_surely_one_column(text, layout):
            raise ModelError(
                "It looks like one column of numbers with decimal commas. Give its sampling rate in Hz, as in "
                "rate=100. If the commas do separate a time from a value, say so: columns=(1, 2)."
            )
        return layout
    # "x,y" names two columns, but "deflection, mm" names one.
    has_two_names = re.search(r"\S,\S", record_layout.line_above(text, layout.first))
    asks_for_half = any(column == 2 or (isinstance(column, str) and "," not in column) for column in wanted)
    if has_two_names or (asks_for_half and (layout.headers or wanted == [2])):
        return layout
    return find_layout(text, one_column=True)


def _read_table(table: _Table, wanted: list[Column], rate: float | None) -> tuple[np.ndarray, np.ndarray, list[str]]:
    """The times, the values, and whatever the user should be told about them."""
    _, export, layout = table
    clock = export.clock
    if clock and len(wanted) == 2 and _comparable(str(wanted[0])) == _comparable(clock.name):
        wanted = wanted[1:]
    if rate is not None:
        clock = Clock(0.0, 1 / rate, "")
    timed = len(wanted) == 2 or (rate is None and not export.untimed)

    chosen = _choose_columns(layout, wanted, timed)
    reader = RowReader(layout, chosen, timed, named=bool(wanted))
    numbers = reader.read(export.text)
    if export.segments > 1:
        reader.doubts.pop("blank", None)  # the headers between segments have left empty lines
    doubts = [*layout.doubts, *reader.doubts.values()]
    if layout.unread and not wanted and timed:
        doubts.append(
            f"Cell {layout.unread[0] + 1} of each line is no plain number, so the times and values are taken from "
            f"{_list_columns(layout)}. If that is right, say so: columns=(1, 2)."
        )
    if timed:
        return numbers[0], numbers[1], doubts

    if clock is None:
        raise ModelError("It has no times, and its header gives no one interval. Give the sampling rate: rate=100.")
    if export.segments > 1:
        doubts.append(f"Its {export.segments} segments have no times, and are taken to follow each other with no gap.")
    counts = np.arange(numbers.shape[1])
    times = counts / rate if rate else clock.start + counts * clock.interval
    return times, numbers[0], doubts


def _choose_columns(layout: Layout, wanted: list[Column], timed: bool) -> list[int]:
    """The places in a row of the time, if the record is `timed`, and of the value."""
    count = len(layout.numeric)
    if timed and count == 1 and len(wanted) < 2:
        raise ModelError(
            "It has one column of numbers. Give its sampling rate in Hz, as in rate=100, or put a column of times "
            "before it. If it has two, take any units out of the cells."
        )
    if timed and len(wanted) == 1:
        raise ModelError(
            f"columns={wanted[0]!r} chooses the values alone. Choose the times too, as in columns=(1, {wanted[0]!r}), "
            "or give the sampling rate in Hz, as in rate=100."
        )
    if not wanted:
        if timed and count > 2:
            raise ModelError(
                f"It has {count} columns of numbers: {_list_columns(layout)}. Say which hold the time and the value, "
                "by header or by number: columns=(1, 3). "
                "If the numbers have decimal commas, separate the columns by semicolons."
            )
        if not timed and count > 1:
            raise ModelError(
                f"It has {count} columns of numbers: {_list_columns(layout)}. Say which holds the values, by header "
                "or by number: columns=2. A rate is only for a record that has no times."
            )
        return list(layout.numeric)

    value_column, *namesakes = _find_column(wanted[-1], layout)
    if namesakes:
        raise ModelError(f"Several columns are called {wanted[-1]!r}. Choose by number: {_list_columns(layout)}.")
    if not timed:
        return [value_column]
    # Where each channel has its own column of times, that column stands just before it.
    time_columns = _find_column(wanted[0], layout)
    time_column = max((column for column in time_columns if column < value_column), default=time_columns[0])
    if time_column == value_column:
        raise ModelError("columns chooses one column twice. Give that of the times, and then that of the values.")
    return [time_column, value_column]


def _find_column(column: Column, layout: Layout) -> list[int]:
    """The places in a row of the columns that have this header or number."""
    if not isinstance(column, str):
        if not 1 <= column <= len(layout.numeric):
            raise ModelError(f"columns must be whole numbers from 1 to {len(layout.numeric)}, not {column}.")
        return [layout.numeric[column - 1]]
    if found := _columns_called(column, layout):
        return found
    hint = fields.suggestion(column, layout.headers[0]) if layout.headers else " It has no header, so choose by number."
    raise ModelError(f"No column is called {fields.quote(column)}.{hint} The columns are {_list_columns(layout)}.")


def _comparable(header: str) -> str:
    return tidy_cell(header).casefold()


def _columns_called(name: str, layout: Layout) -> list[int]:
    """The columns with exactly this header or, failing that, with this header in other capitals."""
    for simplify in (tidy_cell, _comparable):
        for row in layout.headers:
            found = [column for column, header in enumerate(row) if header and simplify(header) == simplify(name)]
            if found:
                return found
    return []


def _list_columns(layout: Layout) -> str:
    """Each column of numbers by its number, and by its header or its first reading."""
    first_row = record_layout.split_cells(layout.first.text, layout.separator)
    entries = []
    for number, column in enumerate(layout.numeric, 1):
        if layout.headers and column < len(layout.headers[0]):
            entries.append(f"{number} {fields.quote(layout.headers[0][column])}")
        elif column < len(first_row):
            entries.append(f"{number} (from {first_row[column]})")
        else:
            entries.append(str(number))
    return join_names(entries, 12)
