"""The lines of a fixed-column deck, cut into fields by Fortran's rules."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from strmech.core.errors import ModelError

_INTEGER = re.compile(r"[-+]?[0-9]+")
_REAL = re.compile(r"(?P<mantissa>[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+))(?:[EeDd](?P<exponent>[-+]?[0-9]+))?")

_LAST_COLUMN = 72
"""Columns 73 to 80 of a card were kept for its serial number."""

_CHARACTERS_EXAMINED = 5000
"""The beginning of a text is enough to tell a deck from a model file."""

_TOML_TABLE = r"(?m)^ *\[+\w+\]"
_DATA_LINE = r"\s*\d+(?:[\s,;-]+[-+.\d]|\s*$|\s+[^\W\d])"
"""A line that opens with an integer, which another number, nothing or a remark follows."""


class CardField(NamedTuple):
    """An integer if `decimals` is None; otherwise a real, which has so many decimals if it is typed with no point."""

    name: str
    width: int = 5
    decimals: int | None = None

    @property
    def format(self) -> str:
        """The Fortran format, such as I5 or F10.2."""
        if self.decimals is None:
            return f"I{self.width}"
        return f"F{self.width}.{self.decimals}"


class DeckRecord(NamedTuple):
    """One kind of line in a deck, with its fields from left to right."""

    name: str
    fields: list[CardField]


def _reals(*names: str) -> list[CardField]:
    return [CardField(name, width=10, decimals=2) for name in names]


def _integers(*names: str, width: int = 5) -> list[CardField]:
    return [CardField(name, width) for name in names]


RECORDS: dict[int, DeckRecord] = {
    1: DeckRecord("title", []),
    2: DeckRecord("counts", _integers("nodes", "freedoms", "elements", "materials", "half-band")),
    3: DeckRecord("material", [CardField("material"), CardField("E", width=10, decimals=1)]),
    4: DeckRecord("number of loaded nodes", _integers("count")),
    5: DeckRecord("load", [CardField("node"), *_reals("Px", "Py", "Mz")]),
    6: DeckRecord("coordinates", [CardField("node"), *_reals("X", "Y")]),
    7: DeckRecord("number of released elements", _integers("count")),
    8: DeckRecord(
        "releases",
        [CardField("element"), *_integers("start x", "start y", "start φ", "end x", "end y", "end φ", width=2)],
    ),
    9: DeckRecord("number of sections", _integers("count")),
    10: DeckRecord("section", [CardField("section"), *_reals("A", "I", "W")]),
    11: DeckRecord("element", _integers("element", "type", "start", "end", "section", "material")),
    12: DeckRecord("number of supported nodes", _integers("count")),
    13: DeckRecord("support", [CardField("node"), *_integers("x", "y", "φ", width=2)]),
    14: DeckRecord("number of prescribed displacements", _integers("count")),
    15: DeckRecord("prescribed displacement", _integers("node", "freedom")),
    16: DeckRecord("number of springs", _integers("count")),
    17: DeckRecord("spring", [*_integers("node", "freedom"), *_reals("stiffness")]),
    18: DeckRecord("end of job", []),
}
"""The records by their numbers, which are also their order in a deck."""


_FIELD_LABELS = {"freedoms": "degrees of freedom", "freedom": "degree of freedom", "half-band": "half-bandwidth"}


def field_label(name: str) -> str:
    """What a field of `RECORDS` is called in text, where its key is a shorter word."""
    return _FIELD_LABELS.get(name, name)


class DeckError(ModelError):
    """A mistake on one `card` of a deck, in the given `columns`."""

    def __init__(self, message: str, card: "Card", columns: tuple[int, int]) -> None:
        super().__init__(message)
        self.card = card
        self.columns = columns


class Card(NamedTuple):
    """One line of a deck, taken as one of `RECORDS`. Lines and columns are counted from 1."""

    record: int
    line: int
    text: str

    @property
    def last_column(self) -> int:
        """The last column of the record's last field."""
        return sum(field.width for field in RECORDS[self.record].fields)

    def fields(self) -> Iterator[tuple[CardField, int, int]]:
        """Each field with its first and last column."""
        last = 0
        for field in RECORDS[self.record].fields:
            first = last + 1
            last += field.width
            yield field, first, last

    def error_in_field(self, name: str, problem: str) -> DeckError:
        """The error to raise for a problem in the field of this name."""
        columns = {field.name: (first, last) for field, first, last in self.fields()}
        first, last = columns[name]
        return self.error_in_columns(first, last, problem, name)

    def error_in_columns(self, first: int, last: int, problem: str, name: str = "") -> DeckError:
        """The error to raise for a problem in these columns, which may be the field `name`."""
        place = f"Record {self.record} ({RECORDS[self.record].name}), line {self.line}, columns {first}-{last}"
        if name:
            place += f" ({field_label(name)})"
        return DeckError(f"{place}: {problem}", self, (first, last))

    def values(self) -> dict[str, float]:
        """The value of each field, by its name; a blank one is 0."""
        end = self.last_column
        self._refuse_tab(end)
        values = {}
        for field, first, last in self.fields():
            typed = self.text[first - 1 : last].ljust(field.width)
            values[field.name] = self._read_field(field, typed)
        self._refuse_number_after(end)
        return values

    def _refuse_tab(self, end: int) -> None:
        """A tab matters only if something follows it within the record's columns."""
        column = self.text[:end].rstrip().find("\t") + 1
        if column > 0:
            problem = "a tab stands for an unknown number of columns. Type spaces instead."
            raise self.error_in_columns(column, column, problem)

    def _refuse_number_after(self, end: int) -> None:
        """A remark may follow the last field, but a number there is in the wrong columns."""
        stray = re.match(r"\s*([-+.,0-9]\S*)", self.text[end:_LAST_COLUMN])
        if stray:
            first = end + stray.start(1) + 1
            last = end + stray.end(1)
            problem = (
                f"{stray[1]!r} stands after the record's last column, {end}. Move it into its field; "
                "or, if this line is meant as another record, correct the count of lines above it."
            )
            raise self.error_in_columns(first, last, problem)

    def _read_field(self, field: CardField, typed: str) -> float:
        """The number in a field. `typed` is the text of all its columns, blanks included."""
        is_integer = field.decimals is None
        text = typed.strip().replace("−", "-")
        if not text:
            return 0 if is_integer else 0.0
        pattern = _INTEGER if is_integer else _REAL
        match = pattern.fullmatch(text)
        if not match:
            raise self.error_in_field(field.name, f"{text!r} is not {_expected_content(field, text)}")

        # Early Fortran reads trailing blanks as zeros, which would multiply a number that has no decimal point.
        has_point = "." in text
        if not has_point and typed[-1].isspace():
            alternative = "" if is_integer else ", or give it a decimal point"
            problem = f"{text!r} does not end in the field's last column. Move it right{alternative}."
            raise self.error_in_field(field.name, problem)
        if field.decimals is None:
            return int(text)

        exponent = int(match["exponent"] or 0)
        if not has_point:
            exponent -= field.decimals
        value = float(f"{match['mantissa']}e{exponent}")
        if not math.isfinite(value):
            raise self.error_in_field(field.name, f"{text} is too large. Check its exponent.")
        return value


def _expected_content(field: CardField, text: str) -> str:
    """What the field should hold in place of this text, with advice. It follows the words "... is not"."""
    if " " in text:
        return f"one number. Keep each number within its own columns; this field is {field.format}."
    if field.decimals is None:
        return f"a whole number ({field.format}). Check the columns, and the count of lines above."
    advice = "Write a point for the comma." if "," in text else "Check each character."
    return f"a number ({field.format}). {advice}"


def is_deck(text: str) -> bool:
    """Whether most lines after the title are bare numbers, as they never are in TOML or JSON."""
    if text.lstrip().startswith("{"):
        return False
    _, _, after_title = text.partition("\n")
    if re.search(_TOML_TABLE, after_title[:_CHARACTERS_EXAMINED]):
        return False
    before_end_mark, _, _ = text[:_CHARACTERS_EXAMINED].partition("/*\n")
    lines = [line for line in before_end_mark.split("\n")[1:] if line.strip()]
    data_lines = [line for line in lines if re.match(_DATA_LINE, line)]
    return len(data_lines) > len(lines) / 2
