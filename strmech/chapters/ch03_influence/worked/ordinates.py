"""What the hand methods share: the line that is asked for, and the ordinates by which it is checked."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from strmech.core.errors import ModelError
from strmech.core.statics.influence import DISPLACEMENTS, Effect, InfluenceLine, effect_of, influence_line
from strmech.core.statics.piecewise import Piecewise
from strmech.core.structure import Structure
from strmech.core.text import amount, number, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method


def effect_and_line(
    structure: Structure, quantity: str, node: Any, member: Any, at: Any, path: Any, **options: Any
) -> tuple[Effect, InfluenceLine]:
    """The effect, which must be a force, and the general solver's line of it."""
    effect = effect_of(checked_for_hand_method(structure, "A worked solution"), quantity, node, member, at)
    if quantity in DISPLACEMENTS:
        raise ModelError(f"This hand method is for a reaction, N, V or M. For {quantity}, use s.influence_line(...).")
    if effect.member and quantity != "N" and structure.members[effect.member].type == "bar":
        raise ModelError(f'{effect.member} is a bar, and a moving load gives it no {quantity}. Ask for its "N".')
    return effect, influence_line(structure, effect, path, **options)[0]


def symbol_of(effect: Effect | None) -> str:
    if effect is None:
        return "S"
    letter = {"fx": "H", "fy": "R", "m": "M"}.get(effect.quantity, effect.quantity)
    return sub(letter, effect.node) if effect.node else letter


def describe_effect(structure: Structure, effect: Effect) -> str:
    if effect.member is None:
        return symbol_of(effect)
    member = structure.members[effect.member]
    place = f" at {amount(effect.at, structure.units.length)} from {member.start}" * (member.type != "bar")
    return f"{effect.quantity} in {effect.member}{place}"


def ordinate_unit(line: InfluenceLine) -> str:
    return line.path.structure.units.length if line.effect and line.effect.quantity in ("M", "m") else ""


def size_of(line: InfluenceLine) -> float:
    """The size of an ordinate, against which two answers are compared."""
    return line.length if line.effect and line.effect.quantity in ("M", "m") else 1.0


class Ordinate(NamedTuple):
    """A position, and at a jump its `side`: "−" for just before and "+" for just after."""

    position: float
    side: str

    @property
    def name(self) -> str:
        return f"s({number(self.position)}{self.side})"

    def of(self, function: Piecewise) -> float:
        return function.before(self.position) if self.side == "−" else function(self.position)


def ordinates(function: Piecewise, positions: Sequence[float]) -> Iterator[Ordinate]:
    jumps = [jump.position for jump in function.jumps()]
    for x in positions:
        jumping = any(abs(x - other) <= 1e-9 * function.breaks[-1] for other in jumps)
        yield from (Ordinate(x, side) for side in (("−", "+") if jumping else ("",)))
