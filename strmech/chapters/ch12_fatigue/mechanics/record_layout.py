"""How the text of a record is laid out: its separator, its columns of numbers, its header and its first reading."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.kit.tables import tidy_cell

SPACES = " "
"""As a separator, any run of spaces and tabs, which is what `numpy.savetxt` and fixed-width tables have."""

_SEPARATORS = (",", ";", "\t", "|", SPACES)
_SEPARATORS_FOR_ONE_COLUMN = (";", "\t", "|", ",", SPACES)
"""The comma comes late, since beside a lone number it is more likely a decimal comma."""

_LINES_SAMPLED = 120
_LONGEST_LINE = 100_000

NUMBER = re.compile(r"[-+−]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+−]?\d+)?")
_JOINED = re.compile(r"\d[-+−\d.eE]*[;| ][-+−\d.eE;| ]*")
"""What is left between two decimal commas, if a line is wrongly split at them."""

_SPREADSHEET_ERROR = r"#N/A|#[A-Z/0]+[!?]"
_COMMENT = re.compile(rf"\s*(```\w*$|(?!{_SPREADSHEET_ERROR})#)")
_FAILED_READING = re.compile(rf"(?i)[-+]?(nan|inf)|n/?a|null|none|err(or)?|over\w*|\?+|--|{_SPREADSHEET_ERROR}")
_MISTYPED_NUMBER = re.compile(r"[-+−]?\d[-+\d.,; ]*\D{0,2}[-+\d.,;eE ]*\D?|\D{0,2}\d*[.,]\d[-+\d.,;eE ]*")
_DATE_OR_CLOCK = re.compile(r"\d{1,4}([-./])\d\d?\1\d{2,4}\b|\d\d?:\d\d")
_NAME_OF_TIME = re.compile(r"(?i)\W*(t|time|zeit|temps|tiempo|время|час|x_value|[mµu]?s|sec\w*)\b")


class Line(NamedTuple):
    """A line of the text. Its `number` counts from 1, and `offset` is the place of its first character."""

    number: int
    offset: int
    text: str


@dataclass(frozen=True)
class Layout:
    """Columns are counted from 0, among all the cells of a row.

    `numeric` are the columns of numbers, and `unread` those with digits that are no numbers, such as clock times.
    `headers` are the rows above the `first` reading that may name the columns, the likeliest first.
    `doubts` name the lines that are taken for titles but could be readings.
    """

    separator: str
    width: int
    numeric: tuple[int, ...]
    unread: tuple[int, ...]
    headers: tuple[list[str], ...]
    first: Line
    doubts: tuple[str, ...]


def lines_of(text: str) -> Iterator[Line]:
    """The lines, one at a time, so that a long text is not copied."""
    for number, match in enumerate(re.finditer(r"(?m)^.*$", text), 1):
        yield Line(number, match.start(), match[0])


def split_cells(line: str, separator: str) -> list[str]:
    """The cells of one line, without their quotes."""
    if len(line) > _LONGEST_LINE:
        raise ModelError(f"A line has {len(line)} characters. Write each reading on a line of its own.")
    if separator == SPACES:
        line = " ".join(line.split())
    if '"' in line:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    else:
        cells = line.split(separator)
    return [cell if NUMBER.fullmatch(cell) else tidy_cell(cell) for cell in cells]


def is_comment(line: str) -> bool:
    """Whether the line starts with #, or is the fence of a Markdown block."""
    return bool(_COMMENT.match(line))


def is_reading_in_comment(line: str, separator: str) -> bool:
    """Whether a comment holds numbers and nothing else."""
    cells = split_cells(line.lstrip("# "), separator)
    return all(NUMBER.fullmatch(cell) for cell in cells)


def find_layout(text: str, *, one_column: bool = False) -> Layout | None:
    """The layout, or None if there is no table. With `one_column`, a line such as 1,5 is one number and not two."""
    sample = _sample_lines(text)
    separator, rows = _best_separator(sample, _SEPARATORS, least_numbers=2)
    lone_separator, lone_rows = _best_separator(sample, _SEPARATORS_FOR_ONE_COLUMN, least_numbers=1)
    # A few titles may hold two numbers above a single column, as a few may hold one above two columns.
    mostly_lone_numbers = len(lone_rows) > max(10, 4 * len(rows))
    if one_column or len(rows) < 2 or mostly_lone_numbers:
        separator, rows = lone_separator, lone_rows
    if len(rows) < 2:
        return None

    usual = Counter(map(_numeric_columns, rows)).most_common(1)[0][0]
    titles, first, doubts = _find_first_reading(text, separator, usual)
    readings = [row for row in rows if min(usual) in _numeric_columns(row)]
    width = Counter(map(len, readings)).most_common(1)[0][0]
    headers = _header_rows(titles, separator, width, usual)
    if headers:
        width = max(width, len(headers[0]))

    numeric = []
    unread = []
    for column in range(width):
        cells = [row[column] for row in readings if column < len(row)]
        if any(NUMBER.fullmatch(cell) or cell.casefold() == "nan" for cell in cells):
            numeric.append(column)
        elif sum(bool(re.match(r"[-+−]?\d", cell)) for cell in cells) > len(readings) / 2:
            unread.append(column)
    return Layout(separator, width, tuple(numeric), tuple(unread), headers, first, doubts)


def could_be_one_column(text: str, layout: Layout) -> bool:
    """Whether every reading looks like 1,5, which is either a pair or one number with a decimal comma."""
    return layout.separator == "," and all(NUMBER.fullmatch(line) for line in _sample_readings(text, layout))


def is_surely_one_column(text: str, layout: Layout) -> bool:
    """Whether readings such as 1,5 cannot be pairs of a time and a value."""
    rows = [line.split(",") for line in _sample_readings(text, layout)]
    if any(len(row) != 2 for row in rows):
        return True
    wholes = [float(whole.replace("−", "-").rstrip("+-") or 0) for whole, _ in rows]
    has_leading_zero = any(re.match(r"0\d", decimals) for _, decimals in rows)
    heading = line_above(text, layout.first)
    has_one_name = bool(heading) and "," not in heading
    return has_leading_zero or has_one_name or wholes != sorted(set(wholes))


def line_above(text: str, line: Line) -> str:
    """The text of the line before this one, trimmed."""
    end = max(line.offset - 1, 0)
    return text[text.rfind("\n", 0, end) + 1 : end].strip()


def _sample_readings(text: str, layout: Layout) -> list[str]:
    return [tidy_cell(line) for line in _sample_lines(text, layout.first.offset)]


def _sample_lines(text: str, start: int = 0) -> list[str]:
    """Lines spread evenly over the text, so that a preamble cannot outvote the readings. A short text gives all."""
    stride = (len(text) - start) // _LINES_SAMPLED
    lines = []
    while start < len(text):
        end = text.find("\n", start)
        if end < 0:
            end = len(text)
        line = text[start:end]
        if line.strip() and not is_comment(line):
            lines.append(line)
            end = text.find("\n", max(end, start + stride))
        if end < 0:
            break
        start = end + 1
    return lines


def _numeric_columns(row: Sequence[str]) -> frozenset[int]:
    return frozenset(column for column, cell in enumerate(row) if NUMBER.fullmatch(cell))


def _best_separator(lines: list[str], separators: Sequence[str], least_numbers: int) -> tuple[str, list[list[str]]]:
    """The first separator that gives the most rows of numbers, and those rows."""
    best_separator = separators[0]
    best_rows: list[list[str]] = []
    for separator in separators:
        rows = [split_cells(line, separator) for line in lines]
        rows = [row for row in rows if len(_numeric_columns(row)) >= least_numbers]
        rows = [row for row in rows if not any(map(_JOINED.fullmatch, row))]
        if len(rows) > len(best_rows):
            best_separator, best_rows = separator, rows
        if len(best_rows) == len(lines):
            break
    return best_separator, best_rows


def _find_first_reading(text: str, separator: str, usual: frozenset[int]) -> tuple[list[Line], Line, tuple[str, ...]]:
    """The titles, the first reading, and any doubts. A damaged reading counts as the first, so that it is reported."""
    above = []
    for line in lines_of(text):
        cells = split_cells(line.text, separator)
        if usual <= _numeric_columns(cells) and not is_comment(line.text):
            break
        if any(cells):
            above.append(line)
    first = line

    def cells_of(title: Line) -> list[str]:
        """The cells from the first column of numbers on."""
        return split_cells(title.text, separator)[min(usual) :] or [""]

    doubtful = []
    while above and not is_comment(above[-1].text):
        cells = cells_of(above[-1])
        under_header = len(above) > 1 and _is_header(cells_of(above[-2]), len(usual))
        if _is_damaged_reading(cells) or (under_header and _could_be_reading(cells)):
            first = above.pop()
            continue
        if _could_be_reading(cells):
            doubtful.append(above[-1])
        break
    for title in above:
        if is_comment(title.text):
            is_doubtful = is_reading_in_comment(title.text, separator)
        else:
            cells = cells_of(title)
            is_doubtful = len(cells) >= len(usual) and bool(NUMBER.fullmatch(cells[0]))
        if is_doubtful and title not in doubtful:
            doubtful.append(title)

    doubts = [
        f"Line {title.number}, {fields.quote(title.text)}, is taken for a title. If it is a reading, correct it."
        for title in sorted(doubtful)[:3]
    ]
    return above, first, tuple(doubts)


def _is_damaged_reading(cells: list[str]) -> bool:
    """Whether a row that lacks some of the usual numbers is surely a reading, and not a title."""
    time, *others = cells
    if all(_FAILED_READING.fullmatch(cell) for cell in cells if cell) and any(cells):
        return True
    if _DATE_OR_CLOCK.match(time):
        return False
    if not others and time.isdigit():  # perhaps the number of readings
        return False
    if _MISTYPED_NUMBER.fullmatch(time) or NUMBER.fullmatch(time):
        return True
    is_attempt = _FAILED_READING.fullmatch(time) or not any(map(str.isalpha, time))
    return bool(is_attempt) and bool(_numeric_columns(others))


def _could_be_reading(cells: list[str]) -> bool:
    """Whether a row holds a number, as both the title "Rate,100" and the damaged reading "oops,100" do."""
    if _NAME_OF_TIME.match(cells[0]):
        return False
    starts_with_digit = cells[0][:1].isdigit() and not _DATE_OR_CLOCK.match(cells[0])
    return starts_with_digit or bool(_numeric_columns(cells))


def _is_header(cells: list[str], count: int) -> bool:
    """Whether the row names the time, and then the other columns."""
    names = [cell for cell in cells if any(map(str.isalpha, cell))]
    return len(names) >= count and bool(_NAME_OF_TIME.match(cells[0]))


def _header_rows(titles: list[Line], separator: str, width: int, usual: frozenset[int]) -> tuple[list[str], ...]:
    """The last few titles that have a cell for each column of numbers: names, units and the like."""
    rows = []
    for title in reversed(titles[-4:]):
        text = title.text.lstrip("# ") if is_comment(title.text) else title.text
        cells = _spaced_names(text, width) if separator == SPACES else split_cells(text, separator)
        if len(cells) > max(usual) and any(map(str.isalpha, text)):
            rows.append(cells)
    # A row that names the time goes first, and of two such the upper, since units stand below names.
    with_time = [row for row in reversed(rows) if any(map(_NAME_OF_TIME.match, row))]
    return (*with_time, *(row for row in rows if row not in with_time))


def _spaced_names(header: str, width: int) -> list[str]:
    """The names above columns that are separated by spaces. A name may itself hold a space, as "Time (s)" does."""
    splittings = (
        re.split(r"\s{2,}|\t", header.strip()),
        re.split(r"[,;]", header),
        re.split(r"\s+(?![\s(\[])", header.strip()),
        split_cells(header, SPACES),
    )
    for names in splittings:
        if len(names) == width:
            return [tidy_cell(name).strip('",') for name in names]
    return []
