"""The numbers in the rows of a record.

The text is taken in blocks. NumPy reads a block in which nothing is amiss. Any other block is read line by line, which
is slower but accepts more, and names the line that is at fault.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from strmech.chapters.ch12_fatigue.mechanics.record_layout import (
    NUMBER,
    SPACES,
    Layout,
    is_comment,
    is_reading_in_comment,
    split_cells,
)
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields

_BLOCK_CHARACTERS = 2**16
_STARTS_OF_A_NUMBER = list("0123456789+-. ")
_LINES_THAT_SET_A_FORMAT = 10


@dataclass
class RowReader:
    """Reads the `chosen` columns. If the record is `timed`, the first of them holds the times, which must increase.

    If the columns were not `named` by the user, a number in any other column is an error.
    `doubts` gathers what the user should be told, once for each kind.
    """

    layout: Layout
    chosen: list[int]
    timed: bool
    named: bool
    doubts: dict[str, str] = field(default_factory=dict)
    _last_time: float = -math.inf
    _blank_line: int | None = None
    _decimal_marks: dict[int, str] = field(default_factory=dict)

    def read(self, text: str) -> np.ndarray:
        """An array with a row for each chosen column."""
        parts = []
        line_number = self.layout.first.number
        for block in _blocks(text, self.layout.first.offset):
            numbers = self._read_at_once(block)
            if numbers is None:
                numbers = self._read_by_line(block, line_number)
            parts.append(numbers)
            line_number += block.count("\n") + 1
        if self._ends_within_a_number(text):
            last_line = line_number - 1
            self.doubts["cut"] = f"Line {last_line}, the last, seems to be cut off. If it is, remove it."
        return np.concatenate(parts, axis=1)

    def _must_hold_no_number(self, column: int) -> bool:
        if column >= self.layout.width:
            return True
        return not self.named and column not in self.chosen and column not in self.layout.unread

    def _read_at_once(self, block: str) -> np.ndarray | None:
        """The numbers of the block, or None if anything in it needs a closer look."""
        separator = self.layout.separator
        block, marks = _with_decimal_points(block.replace("−", "-"), separator)
        if "#" in block or len(marks | set(self._decimal_marks.values())) > 1:
            return None
        lines = block.split("\n")
        blank_lines = lines.count("")
        if not self.timed and (blank_lines or self._blank_line):
            return None
        first_line = next(filter(str.strip, lines), "")
        width = len(split_cells(first_line, separator))
        if not first_line or width <= max(self.layout.numeric):
            return None

        # Of a cell that is not wanted, one character is kept. NumPy refuses a row of another width.
        cell_types = [(str(column), "f8" if column in self.chosen else "U1") for column in range(width)]
        delimiter = None if separator == SPACES else separator
        try:
            table = np.loadtxt(lines, cell_types, comments=None, delimiter=delimiter, quotechar='"', ndmin=1)
        except ValueError:
            return None
        if len(table) != len(lines) - blank_lines:  # an open quote has swallowed some lines
            return None
        for column in filter(self._must_hold_no_number, range(width)):
            if np.isin(table[str(column)], _STARTS_OF_A_NUMBER).any():
                return None
        numbers = np.array([table[str(column)] for column in self.chosen])
        if not np.all(np.abs(numbers) <= tolerances.LARGEST_NUMBER):  # nan fails this too
            return None
        if self.timed:
            if np.any(np.diff(numbers[0], prepend=self._last_time) <= 0):
                return None
            self._last_time = numbers[0, -1]
        for mark in marks:
            self._decimal_marks = dict.fromkeys(self.chosen, mark)
        return numbers

    def _read_by_line(self, block: str, first_number: int) -> np.ndarray:
        separator = self.layout.separator
        rows = []
        for number, line in enumerate(block.split("\n"), first_number):
            if is_comment(line):
                if is_reading_in_comment(line, separator):
                    self.doubts.setdefault("comment", f"Line {number} starts with #, so its reading is left out.")
                continue
            cells = split_cells(line, separator)
            if not any(cells):
                self._blank_line = self._blank_line or number
                continue
            if self._blank_line and not self.timed:
                gap = f"Line {self._blank_line} is empty. If a reading is missing there, the later times are too early."
                self.doubts.setdefault("blank", gap)
            self._blank_line = None
            rows.append(self._read_row(cells, number))
        return np.array(rows).reshape(-1, len(self.chosen)).T

    def _read_row(self, cells: list[str], line: int) -> list[float]:
        row = [self._read_cell(cells, column, line) for column in self.chosen]
        for column, cell in enumerate(cells):
            if self._must_hold_no_number(column) and NUMBER.fullmatch(cell):
                raise ModelError(
                    f"Line {line} has a number more than the other lines: {cell}. Correct the line, or remove it."
                )
        if len(cells) <= max(self.layout.numeric):
            short = f"Line {line} has fewer cells than the other lines."
            if self.layout.separator == SPACES:  # there is no telling which cell is missing
                raise ModelError(f"{short} Correct the line, or remove it.")
            self.doubts.setdefault("short", f"{short} Check that it is not cut off.")
        if self.timed:
            if row[0] <= self._last_time:
                raise ModelError(f"Line {line}: the time does not increase. Put the times first, in order.")
            self._last_time = row[0]
        return row

    def _read_cell(self, cells: list[str], column: int, line: int) -> float:
        cell = cells[column] if column < len(cells) else ""
        if not NUMBER.fullmatch(cell):
            raise ModelError(f"Line {line}: {fields.quote(cell)} is not a number. Correct the line, or remove it.")
        for mark in ".,":
            if mark in cell and self._decimal_marks.setdefault(column, mark) != mark:
                raise ModelError(
                    f"Line {line}: the column mixes points and commas. Use one, and no thousands separator."
                )
        value = float(cell.replace(",", ".").replace("−", "-"))
        return fields.number(value, f"Line {line}", "the value")

    def _ends_within_a_number(self, text: str) -> bool:
        """Whether the text has no final line break, and its last number has fewer digits than all those above it."""
        if text.endswith("\n"):
            return False
        lines = text[-_BLOCK_CHARACTERS:].split("\n")[-_LINES_THAT_SET_A_FORMAT - 1 :]
        last_cells = [split_cells(line, self.layout.separator)[-1] for line in lines]
        if len(lines) <= _LINES_THAT_SET_A_FORMAT or not all(map(NUMBER.fullmatch, last_cells)):
            return False
        *earlier, last = [len(re.sub(r"^[-+−]?\d*", "", cell)) for cell in last_cells]
        return last < min(earlier)


def _blocks(text: str, start: int) -> Iterator[str]:
    """Runs of whole lines, each without its last line break."""
    stop = len(text) - 1 if text.endswith("\n") else len(text)
    while start < stop:
        end = text.find("\n", start + _BLOCK_CHARACTERS, stop)
        if end < 0:
            end = stop
        yield text[start:end]
        start = end + 1


def _with_decimal_points(block: str, separator: str) -> tuple[str, set[str]]:
    """The block with points for its decimal commas, and the decimal marks that it had."""
    if separator != ",":
        converted = block.replace(",", ".")
    elif '"' in block:
        # Between commas, a decimal comma can stand only within quotes.
        pieces = block.split('"')
        pieces[1::2] = [quoted.replace(",", ".") for quoted in pieces[1::2]]
        converted = '"'.join(pieces)
    else:
        converted = block
    marks = set()
    if "." in block:
        marks.add(".")
    if converted != block:
        marks.add(",")
    return converted, marks
