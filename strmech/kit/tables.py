"""CSV and xlsx files, read as people save them, and written so that text stays text.

openpyxl is slow to load, so it is imported only where a workbook is read or written.
"""

import csv
import io
import os
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.model.decoding import decode

Rows = list[tuple[int, list[str]]]
"""Each row that is not blank, with the number of its line."""

_MOST_BYTES = 50 * 2**20
_TOO_LARGE = "It is larger than 50 MB. Keep only the columns that are needed."
_MOST_UNZIPPED_BYTES = 4 * _MOST_BYTES
_MOST_ROWS = 200_000
_MOST_COLUMNS = 60
_ROWS_OF_A_SHEET = 2**20
"""The most that the xlsx format allows."""

_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
"""The first bytes of an .xlsx file, and of an old .xls file or a workbook with a password."""

_SEPARATORS = ",;\t|"
_FORMULA_STARTS = ("=", "+", "-", "@")
"""A spreadsheet runs a CSV cell that starts with one of these."""

_CODE_FENCE = re.compile(r"^```\w*$", re.MULTILINE)
"""The line above and below a table that was copied from a Markdown page."""

_INVISIBLE_MARK = re.compile("[\u200b-\u200f\u202a-\u202e\ufeff]")
"""Zero-width spaces, marks of writing direction, and the byte-order mark."""

_TEXT_AS_FORMULA = re.compile(r'^="(.*)"$')
"""Some programs export 007 as ="007", so that a spreadsheet keeps its leading zeros."""


def candidate_tables(path: Path, encoding: str | None = None) -> Iterator[Rows]:
    """The ways to take the file as a table: each sheet of a workbook, or the text split at each usual separator."""
    content = _file_content(path)
    if content.startswith(_WORKBOOK_SIGNATURES):
        yield from _workbook_tables(content)
        return
    text = _CODE_FENCE.sub("", decode(content, encoding))
    text = text.rstrip("\n") + "\n"
    for separator in _SEPARATORS:
        yield _csv_table(text, separator)


def table_texts(path: Path, encoding: str | None = None) -> dict[str, str]:
    """The tables of a file as text, by name, for a reader of long tables, who cannot afford a string for each cell.

    A text file holds one table, named "". A workbook has one for each sheet, with tabs between the cells and a line
    for each row. A zip archive has one for each CSV file at its top level.
    """
    content = _file_content(path)
    if not content.startswith(_WORKBOOK_SIGNATURES):
        return {"": decode(content, encoding)}
    if files := _zipped_csv_files(content):
        return {name: decode(raw, encoding) for name, raw in files.items()}
    if encoding is not None:
        raise ModelError(f"It is a workbook, so encoding={encoding!r} does not apply. Leave it out.")
    with _visible_sheets(content) as sheets:
        return {sheet.title: _sheet_text(sheet) for sheet in sheets}


def _zipped_csv_files(content: bytes) -> dict[str, bytes]:
    """The CSV files at the top level of a zip archive. Anything else has none."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
    except zipfile.BadZipFile:
        return {}
    entries = [entry for entry in archive.infolist() if re.fullmatch(r"(?i)[^/]+\.csv", entry.filename)]
    if sum(entry.file_size for entry in entries) > _MOST_BYTES:
        raise ModelError(_TOO_LARGE)
    try:
        return {entry.filename: archive.read(entry) for entry in entries}
    except Exception:
        # zipfile passes on whatever its decompressors raise.
        raise ModelError("It is a zip archive that cannot be read. Unpack it, and name the CSV file.") from None


def _file_content(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            # `read` reserves as much memory as it is asked for. A pipe gives its size as 0.
            size = os.fstat(file.fileno()).st_size or _MOST_BYTES
            content = file.read(min(size, _MOST_BYTES) + 1)
    except OSError as error:
        raise ModelError(f"It cannot be read: {error.strerror}. Check the name and the folder.") from None
    if len(content) > _MOST_BYTES:
        raise ModelError(_TOO_LARGE)
    return content


def _tidy_rows(rows: Iterable[tuple[int, Sequence[str]]]) -> Rows:
    """The rows that are not blank, with each cell as a person would read it."""
    table = []
    for line, row in rows:
        cells = [tidy_cell(cell) for cell in row]
        if any(cells):
            table.append((line, cells))
    return table


def tidy_cell(cell: str) -> str:
    """The cell as a person would read it."""
    visible = _INVISIBLE_MARK.sub("", cell)
    single_spaced = " ".join(visible.split())
    return _TEXT_AS_FORMULA.sub(r"\1", single_spaced)


def _csv_table(text: str, separator: str) -> Rows:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        rows = [(reader.line_num, row) for row in reader]
    except csv.Error as error:
        raise ModelError(f"Line {reader.line_num} cannot be read ({error}). Check its quotes.") from None
    _require_closed_quotes(text, rows)
    return _tidy_rows(rows)


def _require_closed_quotes(text: str, rows: Rows) -> None:
    """After a quote that is never closed, the CSV reader silently takes the rest of the file as one cell."""
    if not rows:
        return
    last_line, last_row = rows[-1]
    if not last_row:
        return
    last_cell = last_row[-1]
    has_odd_quote = text.count('"') % 2 == 1
    if has_odd_quote and last_cell.endswith("\n"):
        opening_line = last_line - last_cell.count("\n") + 1
        raise ModelError(f"Line {opening_line} opens a quote that is never closed. Close it, or remove it.")


def _workbook_tables(content: bytes) -> list[Rows]:
    """A table for each visible sheet."""
    with _visible_sheets(content) as sheets:
        return [_tidy_rows(_sheet_rows(sheet)) for sheet in sheets]


@contextmanager
def _visible_sheets(content: bytes) -> Iterator[list[Any]]:
    """The sheets are read only as their rows are asked for, so faults within the `with` block are caught too."""
    import openpyxl

    try:
        entries = zipfile.ZipFile(io.BytesIO(content)).infolist()
        if sum(entry.file_size for entry in entries) > _MOST_UNZIPPED_BYTES:
            raise ValueError
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            yield [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    except Exception:
        # openpyxl passes on whatever its zip and XML readers raise.
        raise ModelError(
            "It is not a workbook that can be read. Save it as .xlsx with no password, or as CSV."
        ) from None


def _sheet_rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    # Some programs record a wrong size for the sheet, which would cut it short.
    sheet.reset_dimensions()
    rows = sheet.iter_rows(max_col=_MOST_COLUMNS)
    for line, row in zip(range(1, _MOST_ROWS), rows):
        yield line, [_cell_text(cell) for cell in row]


def _sheet_text(sheet: Any) -> str:
    sheet.reset_dimensions()
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    for line, row in enumerate(sheet.iter_rows(max_col=_MOST_COLUMNS, values_only=True), 1):
        if line > _ROWS_OF_A_SHEET:
            raise ValueError
        cells = list(row)
        while cells and cells[-1] is None:
            cells.pop()
        writer.writerow([tidy_cell(cell) if isinstance(cell, str) else cell for cell in cells])
    return text.getvalue()


def _cell_text(cell: Any) -> str:
    """A whole number is padded as the spreadsheet shows it, which is how it keeps leading zeros."""
    value = cell.value
    if value is None:
        return ""
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    if not (is_number and float(value).is_integer()):
        return str(value)
    digits = str(int(value))
    if re.fullmatch("0+", cell.number_format or ""):
        return digits.zfill(len(cell.number_format))
    return digits


def _printable(text: str) -> str:
    return "".join(character if character.isprintable() else " " for character in text)


def write_csv(path: Path, rows: Iterable[Sequence[str | float]]) -> None:
    """Write the rows as CSV. Text that a spreadsheet would run as a formula gets an apostrophe before it."""
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        for row in rows:
            writer.writerow([_csv_cell(value) for value in row])


def _csv_cell(value: str | float) -> str:
    if not isinstance(value, str):
        return f"{value:.10g}"
    text = _printable(value)
    if text.lstrip().startswith(_FORMULA_STARTS):
        return "'" + text
    return text


def write_xlsx(path: Path, rows: Iterable[Sequence[str | float]]) -> None:
    """Write the rows as a workbook of one sheet, whose first row and first column stay in view."""
    import openpyxl
    from openpyxl.cell import WriteOnlyCell

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Marks")
    sheet.freeze_panes = "B2"

    def text_cell(value: str) -> Any:
        """A cell of the string type and the text format, so it is never taken for a formula or a number."""
        cell = WriteOnlyCell(sheet, _printable(value))
        cell.data_type = "s"
        cell.number_format = "@"
        return cell

    for row in rows:
        sheet.append([text_cell(value) if isinstance(value, str) else value for value in row])
    book.save(path)
