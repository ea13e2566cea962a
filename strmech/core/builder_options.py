"""The options that `beam`, `frame`, `truss` and `arch` share, turned into the keys of a model file."""

import warnings
from collections.abc import Mapping, Sequence
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, join_names, noun_with_names
from strmech.core.wrong_calls import WrongCall

_KEYS_OF_THE_WHOLE = ("title", "units", "values", "assume", "masses")
_MEMBER_PROPERTIES = ("EI", "EA", "GA", "mass", "type")

_LARGEST_RATIO = 100
"""A stiffness up to this may be a multiple of the default of 1. A larger one is surely in real units."""

_ON_A_BEAM = "Give the x of each support and hinge, as in sm.beam(8, fixed=0, hinge=5, roller=8)"
_ON_A_FRAME = 'Add supports and hinges by methods, as in sm.frame(nodes).fixed("A").hinge("B").roller("C")'
_SUPPORT_WORDS = [
    "support",
    "supports",
    "clamp",
    "clamped",
    "fix",
    "fixed",
    "pin",
    "pins",
    "pinned",
    "roller",
    "rollers",
    "hinge",
    "hinges",
    "hinged",
    "left",
    "right",
]
_ADVICE = {
    "e i a ej ef": "Give the products EI and EA, as in EI=2e4",
    "load loads q qy w udl p f fy force forces": "Add loads by methods, as in .distributed(qy=-4).force(3, fy=-20)",
    "m point_mass point_masses": 'Give point masses as masses={"B": 2}, and mass per length as mass=0.5',
}


def build(model: dict[str, Any], options: Mapping[str, Any], builder: str) -> Structure:
    """The structure of a model that has its nodes and members, with a builder's options. The model is changed."""
    model["units"] = {"force": "kN", "length": "m"}
    model["defaults"] = {}
    for key, value in options.items():
        if key in _KEYS_OF_THE_WHOLE:
            model[key] = value
        elif key not in _MEMBER_PROPERTIES:
            raise _unknown_option(key, builder)
        elif isinstance(value, Mapping) or fields.sequence(value) is not None:
            _give_each_member(model["members"], key, value, builder)
        else:
            model["defaults"][key] = value
    structure = Structure.from_dict(model)
    _warn_of_forgotten_stiffness(structure, model, builder)
    return structure


def _unknown_option(key: str, builder: str) -> WrongCall:
    known = [*_MEMBER_PROPERTIES, *_KEYS_OF_THE_WHOLE]
    hint = fields.suggestion(key, known) or f" Its other options are {join_names(known, 12)}."
    if key.casefold() in _SUPPORT_WORDS:
        hint = f" {_ON_A_BEAM if builder == 'beam' else _ON_A_FRAME}"
    for words, advice in _ADVICE.items():
        if key.casefold() in words.split():
            hint = f" {advice}"
    return WrongCall(f"{builder}: unknown key {fields.quote(key)}.{hint}")


def _give_each_member(members: dict[str, dict[str, Any]], key: str, values: Any, builder: str) -> None:
    """`values` is a dict by the members' names, or a list with one value for each member in order."""
    place = f"{builder}, {key}"
    if not isinstance(values, Mapping):
        values = _by_name(list(members), fields.sequence(values) or (), place)
    seen = set()
    for typed_name, value in values.items():
        if key == "mass" and any(typed_name in entry["nodes"] for entry in members.values()):
            raise ModelError(f"{place}: that is mass per length, by member. For a point mass write masses={values!r}.")
        name = fields.reference(typed_name, members, "member", place)
        if name in seen or key in members[name]:
            raise ModelError(f"{place}: member {name} is given its {key} twice; keep one of them.")
        seen.add(name)
        members[name][key] = value


def _by_name(names: Sequence[str], values: Sequence[Any], place: str) -> dict[str, Any]:
    if len(values) != len(names):
        raise ModelError(
            f"{place}: the list has {count_with_noun(len(values), 'value')}, for {noun_with_names('member', names)}. "
            f'Give one for each, or name them, as in {{"{names[0]}": 4000}}.'
        )
    return dict(zip(names, values))


def _warn_of_forgotten_stiffness(structure: Structure, model: Mapping[str, Any], builder: str) -> None:
    """Beside EI = 20000, a member left with the default of 1 is as good as a string. That is seldom what was meant."""
    for key, member_type in (("EI", "beam"), ("EA", "bar")):
        if key in model["defaults"]:
            continue
        entries = dict(zip(structure.members, model["members"].values()))
        alike = {name: member for name, member in structure.members.items() if member.type == member_type}
        forgotten = [name for name in alike if key not in entries[name]]
        if forgotten and any((getattr(member, key) or 0) > _LARGEST_RATIO for member in alike.values()):
            warnings.warn(
                f"{builder}: no {key} is given for {noun_with_names('member', forgotten)}, so it is taken as 1 there, "
                f"beside far larger values. Give every member its {key}.",
                stacklevel=5,  # the user's line: past `build`, the builder and its `right_call`
            )
