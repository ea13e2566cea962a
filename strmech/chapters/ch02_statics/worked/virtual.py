"""The kinematic method: cut one link, move the mechanism, and add up the work."""

from dataclasses import replace

from strmech.chapters.ch02_statics.figures.releases import release_picture
from strmech.chapters.ch02_statics.mechanics.virtual_work import (
    ReleasedStructure,
    moved_by,
    release,
    release_in_symbols,
)
from strmech.core.model.loads import Dislocation, PointLoad, SupportMovement
from strmech.core.structure import Structure
from strmech.core.text import signed_sum
from strmech.kit.drawing.scene import Scene
from strmech.kit.free_bodies.axial import ALONG_SLOPE, beam_axis, is_along
from strmech.kit.free_bodies.exact_or_float import has_exact_numbers
from strmech.kit.notation import amount, factor, first_factor, number, sign_and_rest
from strmech.kit.worked.axial_redundants import assembly_without_zero_redundants, zero_redundant_steps
from strmech.kit.worked.solving import figure_for, finished, solver_result
from strmech.kit.worked.steps import Comparison, Step, Worked


def virtual_work(
    structure: Structure,
    quantity: str,
    *,
    node: str | None = None,
    member: str | None = None,
    at: float | None = None,
    exact: bool = False,
) -> Worked:
    """One reaction ("fx", "fy", "m" at a `node`) or force ("N", "V", "M" in a `member`), by virtual displacements.

    With `exact`, and for a structure in symbols, the working is in formulas, and `at` may be one.

    >>> import strmech as sm
    >>> round(virtual_work(sm.beam(6, pin=0, roller=6).force(2, fy=-30), "M", at=2)["M"], 9)
    40.0
    """
    result = solver_result(structure, "A worked solution", exact=exact)
    structure = result.structure
    if has_exact_numbers(structure):
        freed = release_in_symbols(result, quantity, node, member, at)
    else:
        freed = release(structure, quantity, node, member, at)

    assembly = assembly_without_zero_redundants(structure)
    steps = zero_redundant_steps(assembly)
    if assembly.zero_redundants and _is_along_beam(freed):
        text = "The beam is then free to slide along its axis once the restraint is cut, and no load does work on that."
        steps.append(Step(text, (f"{freed.symbol}·1 = 0   ⇒   {freed.symbol} = 0",)))
    else:
        is_sloping = any(link.kind == ALONG_SLOPE for link in assembly.zero_redundants)
        steps.append(_release_step(freed, changes_length=is_sloping and quantity in ("fx", "fy")))
        steps += _work_steps(freed)

    cut = freed.cut
    forces = result.forces(cut.member, cut.at) if isinstance(cut, Dislocation) else result.reaction(cut.support)
    row = Comparison(freed.symbol, freed.force, getattr(forces, quantity), structure.units.of(quantity))
    return finished(result, f"{freed.symbol} by virtual displacements", steps, [row])


def _is_along_beam(freed: ReleasedStructure) -> bool:
    """Whether the quantity is a force along the axis of a straight beam."""
    directions = {"fx": (1, 0), "fy": (0, 1)}
    if freed.quantity in directions:
        return is_along(directions[freed.quantity], beam_axis(freed.structure))
    return freed.quantity == "N"


def _release_step(freed: ReleasedStructure, *, changes_length: bool) -> Step:
    """Which restraint is cut, and how the mechanism is moved."""
    structure = freed.structure
    cut = freed.cut
    if isinstance(cut, Dislocation):
        place = f"{cut.member} at {amount(cut.at, structure.units.length)} from {structure.members[cut.member].start}"
    else:
        place = cut.support
    opening = _RELEASES[freed.quantity].format(place=place, symbol=freed.symbol)
    is_tilted = isinstance(cut, SupportMovement) and structure.supports[cut.support].links[0].kind == "R"
    if is_tilted and freed.quantity != "m":
        way = "to the right" if freed.quantity == "fx" else "up"
        opening = (
            f"Move the tilted surface under {place} by 1 {way}, "
            f"so that only the part {freed.symbol} of its reaction works."
        )
    if freed.bar:
        opening = f"Remove bar {freed.bar}, and apply its tension N to both joints. Bring them closer together by 1."

    rigid = "Every part moves as a rigid body, so the other movements follow from geometry; they are drawn enlarged."
    if changes_length:
        rigid += " The beam may also change its length, which takes no work while N = 0."

    # The picture dimensions a cut inside a member, as it would a load there.
    marks = [PointLoad(cut.member, cut.at)] if isinstance(cut, Dislocation) else []
    marked = replace(structure, loads=(*structure.loads, *marks))
    movements = [work.movement for work in freed.works()]
    picture = figure_for(marked, _mechanism_picture, structure, freed.quantity, cut, also_shown=movements)
    return Step(f"{opening} {rigid}", (), picture)


def _mechanism_picture(structure: Structure, quantity: str, cut: Dislocation | SupportMovement) -> Scene:
    return release_picture(moved_by(structure, quantity, cut))


def _work_steps(freed: ReleasedStructure) -> list[Step]:
    """The work of each load, and the equation of virtual work."""
    lines = []
    terms = [(1.0, f"{freed.symbol}·1")]
    for work in freed.works():
        letter = "φ" if work.action.m else "Δ"
        _, size = sign_and_rest(work.size)
        product = f"{first_factor(size, work.size)}·{factor(work.movement)}"
        lines.append(f"{work.name}:  {letter} = {number(work.movement)},  work {product} = {number(work.value)}")
        if work.value:
            terms.append(sign_and_rest(work.value))
    answer = amount(freed.force, freed.structure.units.of(freed.quantity))
    return [
        Step(
            "Find how far each load moves along its own arrow. One that moves against it does negative work.",
            tuple(lines),
        ),
        Step(
            "The structure is in equilibrium, so all the work adds up to zero. The other links do none.",
            (f"{signed_sum(terms)} = 0   ⇒   {freed.symbol} = {answer}",),
        ),
    ]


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
