"""The `[[assignment.ask]]` tables: what to find, under which name, and for how many points."""

import keyword
import re
import unicodedata
from collections.abc import Mapping
from typing import Any, NamedTuple

from strmech.core.errors import ModelError
from strmech.core.model import expressions, fields
from strmech.core.structure import Structure

_KEYS = dict.fromkeys(("find", "name", "points", "prompt"))
_MOST_PARTS = 40
_LONGEST_NAME = 40

_TAKEN_NAMES = ("sheet", "self", "__debug__")
"""A notebook has `name = ...` and `sheet.answer(name=name)` for each part, and these would break one or the other."""

_REACTION_LETTERS = {"fx": "H", "fy": "R", "m": "M"}

_SIDE_SIGNS = ("-", "−", "+")
"""After a place, these choose the side of a concentrated load."""


class Ask(NamedTuple):
    """One part. `find` is an address whose places may be formulas, as in "BC:M@L/2". `label` opens its errors."""

    find: str
    name: str
    points: float
    prompt: str
    label: str

    def symbols(self, structure: Structure) -> set[str]:
        """The symbols in its places."""
        formulas = self._formulas(structure).values()
        return {symbol for formula in formulas for symbol in formula.symbols}

    def address(self, structure: Structure, values: Mapping[str, float]) -> str:
        """The address with a number in place of each formula."""
        head, places, side = _split(self.find)
        if not places:
            return self.find
        formulas = self._formulas(structure)
        texts = [repr(formulas[place].value(values.__getitem__)) if place in formulas else place for place in places]
        return f"{head}@{'..'.join(texts)}{side}"

    def _formulas(self, structure: Structure) -> dict[str, expressions.Expression]:
        """Each place that is not an end of the member, by its text."""
        head, places, _ = _split(self.find)
        member = structure.members.get(head.rpartition(":")[0].strip())
        if ":" in head and member is None:
            return {}  # `read_quantity` says what is wrong with the name
        ends = member.nodes if member else ()
        return {place: expressions.parse(place, f"{self.label}: the place") for place in places if place not in ends}


def _split(find: str) -> tuple[str, list[str], str]:
    """What stands before the @, the places after it, and the sign that chooses a side.

    >>> _split("AB:V@L/3-"), _split("AB:M@a..B"), _split("A:fy")
    (('AB:V', ['L/3'], '-'), ('AB:M', ['a', 'B'], ''), ('A:fy', [], ''))
    """
    head, _, where = find.partition("@")
    side = where[-1] if where.endswith(_SIDE_SIGNS) else ""
    places = where.removesuffix(side).split("..") if where else []
    return head, [place.strip() for place in places], side


def read_asks(value: Any) -> tuple[Ask, ...]:
    """The parts, in the order of the file."""
    entries = fields.one_or_several(value)
    if not entries:
        raise ModelError('assignment.ask: nothing is asked. Add [[assignment.ask]], and under it find = "A:fy".')
    if len(entries) > _MOST_PARTS:
        raise ModelError(f"assignment.ask: there are {len(entries)} parts. Keep to {_MOST_PARTS} or fewer.")
    asks: dict[str, Ask] = {}
    for position, entry in enumerate(entries, 1):
        ask = _read_ask(entry, f"assignment.ask {position}")
        if ask.name in asks:
            raise ModelError(
                f"{ask.label}: the name {ask.name} is also that of {fields.quote(asks[ask.name].find)}. "
                f'Give one of them another, as in name = "{ask.name}_2".'
            )
        asks[ask.name] = ask
    return tuple(asks.values())


def _read_ask(entry: Any, place: str) -> Ask:
    entry = fields.table(entry, place, '{ find = "A:fy", points = 2 }')
    fields.check_keys(entry, _KEYS, place)
    find = read_text(entry.get("find", ""), f"{place}: find")
    if not find:
        raise ModelError(f'{place}: find is missing. Say what to find, as in find = "A:fy" or find = "BC:M@L/2".')
    label = f"{place} ({fields.quote(find)})"
    name = read_text(entry["name"], f"{label}: name") if "name" in entry else _usual_name(find)
    _check_name(name, label)
    points = float(fields.positive(entry.get("points", 1), label, "points", or_zero=True))
    return Ask(find, name, points, read_text(entry.get("prompt", ""), f"{label}: prompt"), label)


def read_text(value: Any, place: str) -> str:
    """The text on one line, with accents composed and nothing invisible in it."""
    if not isinstance(value, str):
        raise ModelError(f"{place} must be text in quotes, not {fields.quote(value)}.")
    visible = "".join(character if character.isprintable() else " " for character in value)
    return unicodedata.normalize("NFC", " ".join(visible.split()))


def _usual_name(find: str) -> str:
    """The name of a part that is given none. Handed-out sheets record answers by it, so it must never change.

    >>> [_usual_name(find) for find in ("A:fy", "A:fx", "A:m", "BC:M@L/2", "AB:N", "B:uy", "V@3")]
    ['R_A', 'H_A', 'M_A', 'M_BC', 'N_AB', 'uy_B', 'V']
    """
    head, _, _ = _split(find)
    owner, _, kind = (text.strip() for text in head.rpartition(":"))
    letter = _REACTION_LETTERS.get(kind, kind)
    return re.sub(r"\W", "_", f"{letter}_{owner}" if owner else letter)


def _check_name(name: str, label: str) -> None:
    # Python changes a name to this form as it reads it, so a student who typed M₁ or ℓ would record M1 or l.
    as_python_reads_it = unicodedata.normalize("NFKC", name)
    if keyword.iskeyword(name) or name in _TAKEN_NAMES:
        cause = "the notebook or Python uses that word"
    elif not name.isidentifier() or name != as_python_reads_it or len(name) > _LONGEST_NAME:
        cause = f"a name is a letter and then plain letters, digits or _, up to {_LONGEST_NAME} in all"
    else:
        return
    raise ModelError(
        f"{label}: a student cannot type the name {fields.quote(name)} in sheet.answer(...), as {cause}. "
        'Give another, as in name = "M_1".'
    )
