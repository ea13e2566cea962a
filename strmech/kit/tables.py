"""CSV and xlsx files, read as people save them, and written so that text stays text."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.model.decoding import decode

Rows = list[tuple[int, list[str]]]
"""Each row that is not blank, with the number of its line."""

_MOST_BYTES = 50 * 2**20
_MOST_ROWS, _MOST_COLUMNS = 200_000, 60


def readings(path: Path, encoding: str | None = None) -> Iterator[Rows]:
    """The ways to take the file as a table: each sheet of a workbook, or the text split at each usual separator."""
    try:
        with path.open("rb") as file:
            raw = file.read(_MOST_BYTES + 1)
    except OSError as error:
        raise ModelError(f"It cannot be read: {error.strerror}. Check the name and the folder.") from None
    if len(raw) > _MOST_BYTES:
        raise ModelError("It is larger than 50 MB. Keep only the columns that are needed.")
    if raw.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        yield from _sheets(raw)
    else:
        text = re.sub(r"(?m)^```\w*$", "", decode(raw, encoding)).rstrip("\n") + "\n"
        yield from (_split(text, separator) for separator in ",;\t|")


def _cleaned(rows: Iterable[tuple[int, Sequence[str]]]) -> Rows:
    def clean(cell: str) -> str:
        text = " ".join(re.sub("[\u200b-\u200f\u202a-\u202e\ufeff]", "", cell).split())
        return re.sub(r'^="(.*)"$', r"\1", text)

    tidied = ((line, [clean(cell) for cell in row]) for line, row in rows)
    return [(line, row) for line, row in tidied if any(row)]


def _split(text: str, separator: str) -> Rows:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        rows = [(reader.line_num, row) for row in reader]
        line, last = rows[-1] if rows else (0, [])
        if last and last[-1].endswith("\n") and text.count('"') % 2:
            start = line - last[-1].count("\n") + 1
            raise ModelError(f"Line {start} opens a quote that is never closed. Close it, or remove it.")
        return _cleaned(rows)
    except csv.Error as error:
        raise ModelError(f"Line {reader.line_num} cannot be read ({error}). Check its quotes.") from None


def _sheets(raw: bytes) -> list[Rows]:
    import openpyxl

    try:
        if sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(raw)).infolist()) > 4 * _MOST_BYTES:
            raise ValueError
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(raw), read_only=True, data_only=True)
            sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            return [_cleaned(_cells(sheet)) for sheet in sheets]
    except Exception:
        # openpyxl passes on whatever its zip and XML readers raise.
        raise ModelError(
            "It is not a workbook that can be read. Save it as .xlsx with no password, or as CSV."
        ) from None


def _cells(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    sheet.reset_dimensions()
    for line, row in zip(range(1, _MOST_ROWS), sheet.iter_rows(max_col=_MOST_COLUMNS)):
        yield line, [_shown(cell) for cell in row]


def _shown(cell: Any) -> str:
    """A whole number is padded as the spreadsheet shows it, which is how it keeps leading zeros."""
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool) and float(value).is_integer():
        return str(int(value)).zfill(len(cell.number_format) if re.fullmatch("0+", cell.number_format or "") else 0)
    return "" if value is None else str(value)


def _printable(text: str) -> str:
    return "".join(c if c.isprintable() else " " for c in text)


def write_csv(path: Path, rows: Iterable[Sequence[str | float]]) -> None:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it."""

    def cell(value: str | float) -> str:
        if not isinstance(value, str):
            return f"{value:.10g}"
        text = _printable(value)
        return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text

    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([cell(value) for value in row] for row in rows)


def write_xlsx(path: Path, rows: Iterable[Sequence[str | float]]) -> None:
    import openpyxl
    from openpyxl.cell import WriteOnlyCell

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Marks")
    sheet.freeze_panes = "B2"

    def text(value: str) -> Any:
        cell = WriteOnlyCell(sheet, _printable(value))
        cell.data_type, cell.number_format = "s", "@"
        return cell

    for row in rows:
        sheet.append([text(value) if isinstance(value, str) else value for value in row])
    book.save(path)
