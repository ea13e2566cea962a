"""The lines of a fixed-column deck, cut into fields by Fortran's rules."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from strmech.core.errors import ModelError

_WHOLE = re.compile(r"[-+]?[0-9]+")
_REAL = re.compile(r"([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+))(?:[EeDd]([-+]?[0-9]+))?")
_LAST_COLUMN = 72
"""Columns 73 to 80 of a card were kept for its serial number."""


class CardField(NamedTuple):
    """An integer if `decimals` is None; otherwise a real, which has so many decimals if it is typed with no point."""

    name: str
    width: int = 5
    decimals: int | None = None

    @property
    def format(self) -> str:
        return f"I{self.width}" if self.decimals is None else f"F{self.width}.{self.decimals}"


def _reals(*names: str) -> list[CardField]:
    return [CardField(name, 10, 2) for name in names]


def _wholes(*names: str, width: int = 5) -> list[CardField]:
    return [CardField(name, width) for name in names]


RECORDS: dict[int, tuple[str, list[CardField]]] = {
    1: ("title", []),
    2: ("counts", _wholes("nodes", "freedoms", "elements", "materials", "half-band")),
    3: ("material", [CardField("material"), CardField("E", 10, 1)]),
    4: ("number of loaded nodes", _wholes("count")),
    5: ("load", [CardField("node"), *_reals("Px", "Py", "Mz")]),
    6: ("coordinates", [CardField("node"), *_reals("X", "Y")]),
    7: ("number of released elements", _wholes("count")),
    8: (
        "releases",
        [CardField("element"), *_wholes("start x", "start y", "start φ", "end x", "end y", "end φ", width=2)],
    ),
    9: ("number of sections", _wholes("count")),
    10: ("section", [CardField("section"), *_reals("A", "I", "W")]),
    11: ("element", _wholes("element", "type", "start", "end", "section", "material")),
    12: ("number of supported nodes", _wholes("count")),
    13: ("support", [CardField("node"), *_wholes("x", "y", "φ", width=2)]),
    14: ("number of prescribed displacements", _wholes("count")),
    15: ("prescribed displacement", _wholes("node", "freedom")),
    16: ("number of springs", _wholes("count")),
    17: ("spring", [*_wholes("node", "freedom"), *_reals("stiffness")]),
    18: ("end of job", []),
}


class DeckError(ModelError):
    """A fault on one `card` of a deck, in the given `columns`."""

    def __init__(self, message: str, card: "Card", columns: tuple[int, int]) -> None:
        super().__init__(message)
        self.card, self.columns = card, columns


class Card(NamedTuple):
    """One line of a deck, taken as one of `RECORDS`."""

    record: int
    line: int
    text: str

    def fields(self) -> Iterator[tuple[CardField, int, int]]:
        """Each field with its first and last column, counted from 1."""
        last = 0
        for field in RECORDS[self.record][1]:
            yield field, last + 1, last + field.width
            last += field.width

    def fault(self, name: str, problem: str) -> DeckError:
        first, last = next((first, last) for field, first, last in self.fields() if field.name == name)
        return self.fault_in(first, last, problem, name)

    def fault_in(self, first: int, last: int, problem: str, name: str = "") -> DeckError:
        place = f"Record {self.record} ({RECORDS[self.record][0]}), line {self.line}, columns {first}-{last}"
        return DeckError(f"{place}{f' ({name})' if name else ''}: {problem}", self, (first, last))

    def values(self) -> dict[str, float]:
        """The value of each field; a blank one is 0."""
        spans = list(self.fields())
        end = spans[-1][2]
        if 0 < (column := self.text.find("\t") + 1) <= len(self.text[:end].rstrip()):
            raise self.fault_in(column, column, "a tab stands for an unknown number of columns. Type spaces instead.")
        found = {field.name: self._value(field, self.text[a - 1 : b].ljust(field.width)) for field, a, b in spans}
        if stray := re.match(r"\s*([-+.,0-9]\S*)", self.text[end:_LAST_COLUMN]):
            raise self.fault_in(
                end + stray.start(1) + 1,
                end + stray.end(1),
                f"{stray[1]!r} stands after the record's last column, {end}. Move it into its field; "
                "or, if this line is meant as another record, correct the count of lines above it.",
            )
        return found

    def _value(self, field: CardField, typed: str) -> float:
        text = typed.strip().replace("−", "-")
        if not text:
            return 0 if field.decimals is None else 0.0
        real = None if field.decimals is None else _REAL.fullmatch(text)
        if not (real or _WHOLE.fullmatch(text)):
            raise self.fault(field.name, f"{text!r} is not {_wanted(field, text)}")
        if "." not in text and typed[-1].isspace():
            point = "" if field.decimals is None else ", or give it a decimal point"
            raise self.fault(field.name, f"{text!r} does not end in the field's last column. Move it right{point}.")
        if not real:
            return int(text)
        value = float(f"{real[1]}e{int(real[2] or 0) - (0 if '.' in text else field.decimals or 0)}")
        if not math.isfinite(value):
            raise self.fault(field.name, f"{text} is too large. Check its exponent.")
        return value


def _wanted(field: CardField, text: str) -> str:
    if " " in text:
        return f"one number. Keep each number within its own columns; this field is {field.format}."
    if field.decimals is None:
        return f"a whole number ({field.format}). Check the columns, and the count of lines above."
    return f"a number ({field.format}). " + ("Write a point for the comma." if "," in text else "Check each character.")


def is_deck(text: str) -> bool:
    """Whether most lines after the title are bare numbers, as they never are in TOML or JSON."""
    if text.lstrip().startswith("{") or re.search(r"(?m)^ *\[+\w+\]", text.partition("\n")[2][:5000]):
        return False
    lines = [line for line in text[:5000].partition("/*\n")[0].split("\n")[1:] if line.strip()]
    bare = sum(bool(re.match(r"\s*\d+(?:[\s,;-]+[-+.\d]|\s*$|\s+[^\W\d])", line)) for line in lines)
    return 2 * bare > len(lines)
