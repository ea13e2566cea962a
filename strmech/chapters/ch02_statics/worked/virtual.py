"""The kinematic method: cut one link, move the mechanism, and add up the work."""

from strmech.chapters.ch02_statics.figures.releases import release_picture
from strmech.chapters.ch02_statics.mechanics.virtual_work import release
from strmech.core.model.loads import Dislocation, SupportMovement
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, number, signed_sum
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked.steps import Comparison, Step, Worked, figure


def virtual_work(
    structure: Structure, quantity: str, *, node: str | None = None, member: str | None = None, at: float | None = None
) -> Worked:
    """One reaction ("fx", "fy", "m" at a `node`) or force ("N", "V", "M" in a `member`), by virtual displacements.

    >>> import strmech as sm
    >>> round(virtual_work(sm.beam(6, pin=0, roller=6).force(2, fy=-30), "M", at=2)["M"], 9)
    40.0
    """
    result = solve(checked_for_hand_method(structure, "A worked solution"))
    freed = release(structure, quantity, node, member, at)
    cut, units, works = freed.cut, structure.units, freed.works()
    if isinstance(cut, Dislocation):
        place = f"{cut.member} at {amount(cut.at, units.length)} from {structure.members[cut.member].start}"
        expected = getattr(result.forces(cut.member, cut.at), quantity)
    else:
        place, expected = cut.support, getattr(result.reaction(cut.support), quantity)
    opening = _RELEASES[quantity].format(place=place, symbol=freed.symbol)
    if isinstance(cut, SupportMovement) and structure.supports[cut.support].links[0].kind == "R" and quantity != "m":
        way = "to the right" if quantity == "fx" else "up"
        opening = (
            f"Move the tilted surface under {place} by 1 {way}, "
            f"so that only the part {freed.symbol} of its reaction works."
        )
    if freed.bar:
        opening = f"Remove bar {freed.bar}, and apply its tension N to both joints. Bring them closer together by 1."
    rigid = " Every part moves as a rigid body, so the other movements follow from geometry; they are drawn enlarged."
    lines = tuple(
        f"{w.name}:  {'φ' if w.action.m else 'Δ'} = {number(w.movement)},  work "
        f"{number(w.size)}·{factor(w.movement)} = {number(w.value)}"
        for w in works
    )
    total = signed_sum([(1, f"{freed.symbol}·1"), *((w.value, number(abs(w.value))) for w in works if w.value)])
    steps = (
        Step(opening + rigid, (), figure(release_picture, freed)),
        Step("Find how far each load moves along its own arrow. One that moves against it does negative work.", lines),
        Step(
            "The structure is in equilibrium, so all the work adds up to zero. The other links do none.",
            (f"{total} = 0   ⇒   {freed.symbol} = {amount(freed.force, units.of(quantity))}",),
        ),
    )
    row = Comparison(freed.symbol, freed.force, expected, units.of(quantity))
    return Worked(f"{freed.symbol} by virtual displacements", steps, (row,), result.force_scale)


_RELEASES = {
    "fx": "Remove the horizontal link at {place}, and apply its force {symbol}. Move that point 1 to the right.",
    "fy": "Remove the vertical link at {place}, and apply its force {symbol}. Lift that point by 1.",
    "m": (
        "Turn the clamp at {place} into a hinge, and apply its couple {symbol}. Turn that end by 1, counter-clockwise."
    ),
    "M": "Put a hinge in {place}, with a pair of positive moments M. Fold it by an angle of 1, the way they turn.",
    "V": "Put a slider in {place}, with a pair of positive shear forces V. Shift its sides by 1, the way they push; "
    "the two sides stay parallel.",
    "N": "Cut {place} along its axis, with a pair of tensions N. Bring the cut ends together by 1.",
}
