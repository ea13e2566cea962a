"""Positions and angles that are given as formulas."""

from typing import Any

from strmech.chapters.ch06_displacements.mechanics.places import Geometry
from strmech.chapters.ch09_formulas.mechanics.exact_states import Setting
from strmech.core.errors import ModelError
from strmech.core.model.addresses import named_distance
from strmech.core.structure import Structure
from strmech.exact import placing
from strmech.exact.models import ExactModel
from strmech.exact.numbers import Number
from strmech.exact.signs import errors_name_place
from strmech.kit.notation import number

_PLACE = "The displacement"


def _on_member(model: ExactModel, member: str, at: Number, label: str) -> Number:
    """A position such as x is taken to be on the member that it was asked for."""
    signs, length = model.algebra.signs, model.structure.members[member].length
    for room in (at, length - at):
        if signs.known(room) is None and float(room) > 0:
            signs.assume(room)
        with errors_name_place(label):
            if room < 0:
                raise ModelError(f"{label}: {at!r} is off member {member}; give a distance from 0 to {length!r}.")
    return at


def distance(model: ExactModel, member: str, where: str, label: str) -> Number:
    """A place on a member: one of its nodes, a formula, or, if not given, its middle."""
    own = model.structure.members[member]
    at = named_distance(own, where)
    if at is not None:
        return at
    if where in model.structure.nodes and where not in model.algebra.model_symbols:
        raise ModelError(f"{label}: {member} has no end at {where}. Give {own.start}, {own.end} or a distance.")
    return _on_member(model, member, placing.section(model, member, where, label)[1], label)


def typed_distance(structure: Structure, member: str, where: str, label: str) -> str:
    """The same, as text that a method will read."""
    return repr(distance(ExactModel(structure), member, where, label))


class ExactGeometry(Geometry):
    def __init__(self, setting: Setting) -> None:
        super().__init__(setting.structure)
        self.model = setting.model

    def section(self, member: str | None, at: Any) -> tuple[str, Any, str]:
        with errors_name_place(_PLACE):
            name, along = placing.section(self.model, member, at, _PLACE)
        return name, _on_member(self.model, name, along, _PLACE), number(self.model.number(at, _PLACE, "at"))

    def distance(self, first: Any, second: Any) -> Any:
        with errors_name_place("The distance between the two points"):
            return self.model.algebra.sqrt((first[0] - second[0]) ** 2 + (first[1] - second[1]) ** 2)

    def direction(self, angle: Any) -> tuple[Any, tuple[str, str]]:
        algebra, degrees = self.model.algebra, self.model.number(angle, _PLACE, "angle")
        radians = degrees * algebra.pi / 180
        if degrees.fraction is None:
            senses = number(radians), number(radians + algebra.pi)
        else:
            senses = super().direction(float(degrees))[1]
        return (algebra.cos(radians), algebra.sin(radians)), senses

    def other_place(self, where: Any) -> Any:
        """`relative_to`, with an x that is a formula told apart from a node's name."""
        if isinstance(where, str):
            named = where in self.structure.nodes or (
                where.isidentifier() and where not in self.model.algebra.model_symbols
            )
            return where if named else (None, where)
        return (None, where) if hasattr(where, "free_symbols") else where
