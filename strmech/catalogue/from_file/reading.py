"""The `[assignment]` table of a model file, checked. What needs the structure is checked in `draws`."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from strmech.catalogue.from_file.asks import Ask, read_asks, read_text
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import expressions, fields
from strmech.core.model.reading import read_symbols

_KEYS = dict.fromkeys(("name", "title", "statement", "vary", "ask"))
_RANGE_KEYS = dict.fromkeys(("from", "to", "step"))
_RANGE_EXAMPLE = "{ from = 4, to = 8, step = 0.5 }"
_MOST_VALUES = 1000

_NAME = re.compile(r"\w(?:[\w .-]{0,58}\w)?")
"""The name begins the names of files, so it holds nothing that could lead to another folder or hide a file."""


@dataclass(frozen=True)
class AssignmentFile:
    """What the file says. `model` has the keys of the structure, and `fixed` its `values`.

    `choices` has the values that each varied symbol may take, in rising order.
    """

    name: str
    title: str
    statement: str
    model: Mapping[str, Any]
    fixed: Mapping[str, float]
    choices: Mapping[str, tuple[float, ...]]
    asks: tuple[Ask, ...]


def read_assignment(data: Mapping[str, Any], file_stem: str) -> AssignmentFile:
    """The assignment in the keys of a model file. It is named after the file unless it has a `name`."""
    if "assignment" not in data:
        raise ModelError(
            "It has no [assignment] table, so it is only a model. Add [assignment.vary] with a range for each symbol, "
            f'as in L = {_RANGE_EXAMPLE}, and an [[assignment.ask]] with find = "A:fy" for each part.'
        )
    table = fields.table(data["assignment"], "assignment", '{ name = "frame-1", vary = {...}, ask = [...] }')
    fields.check_keys(table, _KEYS, "assignment")
    model = {key: value for key, value in data.items() if key != "assignment"}
    _check_model_size(model)
    name = _read_name(table, file_stem)
    title = read_text(table.get("title", model.get("title", "")), "assignment: title")
    fixed, _ = read_symbols(model)
    return AssignmentFile(
        name=name,
        title=title or name,
        statement=read_text(table.get("statement", ""), "assignment: statement"),
        model=model,
        fixed={symbol: float(value) for symbol, value in fixed.items()},
        choices=_read_choices(table.get("vary", {})),
        asks=read_asks(table.get("ask", ())),
    )


def _check_model_size(model: Mapping[str, Any]) -> None:
    members = model.get("members")
    if isinstance(members, Mapping) and len(members) > tolerances.MAX_HAND_MEMBERS:
        raise ModelError(
            f"members: there are {len(members):,}, too many to work by hand. "
            f"Keep to {tolerances.MAX_HAND_MEMBERS} or fewer."
        )


def _read_name(table: Mapping[str, Any], file_stem: str) -> str:
    if "name" in table:
        name = read_text(table["name"], "assignment: name")
        what = f"the name {fields.quote(name)}"
    else:
        # Some systems store an accent in a file's name apart from its letter.
        name = unicodedata.normalize("NFC", file_stem)
        what = f"it has no name, and the file's, {fields.quote(name)},"
    if not _NAME.fullmatch(name):
        raise ModelError(
            f"assignment: {what} cannot begin the names of the students' files. "
            'Use up to 60 letters and digits, with - or _ between them, as in name = "frame-1".'
        )
    return name


def _read_choices(value: Any) -> dict[str, tuple[float, ...]]:
    table = fields.table(value, "assignment.vary", f"{{ L = {_RANGE_EXAMPLE} }}")
    if not table:
        raise ModelError(
            "assignment.vary: nothing varies, so every student would get the same numbers. Write a length or a load "
            f'as a symbol, such as "L", and add L = {_RANGE_EXAMPLE} under [assignment.vary].'
        )
    choices = {}
    for symbol, entry in table.items():
        is_reserved = symbol in expressions.FUNCTIONS or symbol in expressions.PI_NAMES
        if is_reserved or not expressions.NAME.fullmatch(symbol):
            raise ModelError(
                f"assignment.vary: {fields.quote(symbol)} cannot be a symbol. Use a name such as L or q_1."
            )
        place = f"assignment.vary.{symbol}"
        values = _read_range(entry, place) if isinstance(entry, Mapping) else _read_list(entry, place)
        # Sorted and without repeats, so that only the set of values decides the variants, and not how it is written.
        choices[symbol] = tuple(sorted(set(values)))
    return choices


def _read_list(entry: Any, place: str) -> list[float]:
    if not isinstance(entry, list) or not entry:
        raise ModelError(
            f"{place} must be a range such as {_RANGE_EXAMPLE} or a list such as [4, 5, 6], "
            f"not {fields.quote(entry)}. A symbol with one value goes under [values]."
        )
    if len(entry) > _MOST_VALUES:
        raise ModelError(f"{place}: the list has {len(entry):,} values. Keep to {_MOST_VALUES:,} or fewer.")
    return [_positive_number(value, place, "each value") for value in entry]


def _read_range(entry: Mapping[str, Any], place: str) -> list[float]:
    fields.check_keys(entry, _RANGE_KEYS, place)
    for key in _RANGE_KEYS:
        if key not in entry:
            raise ModelError(f"{place}: {key} is missing. Write the range as {_RANGE_EXAMPLE}.")
    # In fractions of the decimals as typed, 0.1 + 0.2 is 0.3, and no rounding error can drop the last value.
    first, last, step = (Fraction(repr(_positive_number(entry[key], place, key))) for key in _RANGE_KEYS)
    if first > last:
        raise ModelError(f"{place}: from = {entry['from']} is above to = {entry['to']}. Exchange them.")
    count = (last - first) // step + 1
    if count > _MOST_VALUES:
        raise ModelError(
            f"{place}: the range has {count:,} values, and the limit is {_MOST_VALUES:,}. "
            "Make step larger, or the range narrower."
        )
    if count == 1 and first < last:
        raise ModelError(f"{place}: step = {entry['step']} is longer than the range, so nothing varies. Shorten it.")
    return [float(first + i * step) for i in range(count)]


def _positive_number(value: Any, place: str, key: str) -> float:
    if isinstance(value, str):
        raise ModelError(
            f"{place}: {key} must be a plain number with no quotes, not {fields.quote(value)}. "
            "Formulas belong in the model."
        )
    number = fields.number(value, place, key)
    if number <= 0:
        advice = "" if key == "step" else ' Symbols are positive, so put a sign in the model, as in qy = "-q".'
        raise ModelError(f"{place}: {key} must be above zero, not {number:g}.{advice}")
    return number
