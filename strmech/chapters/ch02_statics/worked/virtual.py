"""The principle of virtual work: remove one restraint, displace the mechanism, and add up the work."""

from dataclasses import replace

from strmech.chapters.ch02_statics.figures.releases import release_picture
from strmech.chapters.ch02_statics.mechanics.virtual_work import (
    ReleasedStructure,
    Work,
    moved_by,
    release,
    release_in_symbols,
)
from strmech.core import tolerances
from strmech.core.model.loads import Dislocation, PointLoad, SupportMovement
from strmech.core.model.parts import Point
from strmech.core.rounding import zero_if_noise
from strmech.core.structure import Structure
from strmech.core.text import signed_sum, sub
from strmech.kit.drawing.scene import Scene
from strmech.kit.free_bodies.assembly import force_loads
from strmech.kit.free_bodies.axial import ALONG_SLOPE, beam_axis, is_along
from strmech.kit.free_bodies.equations import longest_member_length
from strmech.kit.free_bodies.exact_or_float import has_exact_numbers
from strmech.kit.notation import (
    amount,
    equalities,
    factor,
    first_factor,
    negligible,
    number,
    product_term,
    sign_and_rest,
    with_sign_removed,
)
from strmech.kit.worked.axial_redundants import assembly_without_zero_redundants, zero_redundant_steps
from strmech.kit.worked.load_steps import loads_step
from strmech.kit.worked.sections import place_of_section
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
        text = "Once the restraint is removed, the beam is free to slide along its axis, and no load does any work."
        steps.append(Step(text, (f"{freed.symbol}·1 = 0   ⇒   {freed.symbol} = 0",)))
    else:
        is_sloping = any(link.kind == ALONG_SLOPE for link in assembly.zero_redundants)
        changes_length = is_sloping and quantity in ("fx", "fy")
        steps.append(_release_step(freed, changes_length=changes_length))
        steps += loads_step(structure, freed.loads)
        steps += _work_steps(freed, is_rigid=not changes_length)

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
    """Which restraint is removed, and how the mechanism is moved."""
    structure = freed.structure
    cut = freed.cut
    place = place_of_section(structure, cut.member, cut.at) if isinstance(cut, Dislocation) else cut.support
    opening = _RELEASES[freed.quantity].format(place=place, symbol=freed.symbol)
    is_tilted = isinstance(cut, SupportMovement) and structure.supports[cut.support].links[0].kind == "R"
    if is_tilted and freed.quantity != "m":
        way = "to the right" if freed.quantity == "fx" else "upward"
        opening = (
            f"Move the inclined surface under {place} by 1 {way}, "
            f"so that only the component {freed.symbol} of its reaction does work."
        )
    if freed.bar:
        opening = f"Remove bar {freed.bar}, and apply its tension N to both joints. Move them closer together by 1."

    rigid = (
        "The structure is then a mechanism. Every part moves as a rigid body, so all the other displacements follow "
        "from geometry. They are very small, and are drawn enlarged."
    )
    if changes_length:
        rigid += " The beam may also change its length, which takes no work while N = 0."

    if len(freed.loads) > len(force_loads(structure)):
        rigid += " A distributed load that lies on both sides of the section has a resultant for each side."

    # The picture dimensions a cut inside a member, as it would a load there.
    marks = [PointLoad(cut.member, cut.at)] if isinstance(cut, Dislocation) else []
    marked = replace(structure, loads=(*structure.loads, *marks))
    movements = [work.movement for work in freed.works()]
    picture = figure_for(marked, _mechanism_picture, structure, freed.quantity, cut, also_shown=movements)
    return Step(f"{opening} {rigid}", (), picture)


def _mechanism_picture(structure: Structure, quantity: str, cut: Dislocation | SupportMovement) -> Scene:
    return release_picture(moved_by(structure, quantity, cut))


def _work_steps(freed: ReleasedStructure, *, is_rigid: bool) -> list[Step]:
    """The displacement of each load, and the equation of virtual work."""
    structure = freed.structure
    works = freed.works()
    lines = []
    in_names = [(1.0, f"{freed.symbol}·1")]
    in_numbers = list(in_names)
    moved_across = []
    for count, work in enumerate(works, 1):
        letter = "φ" if work.action.m else "Δ"
        symbol = sub(letter, count) if len(works) > 1 else letter
        lines.append(_displacement_line(structure, work, symbol, is_rigid=is_rigid))
        in_names.append((1.0, f"{work.name}·{symbol}"))
        size_sign, size = sign_and_rest(work.size)
        in_numbers.append((size_sign, f"{first_factor(size, work.size)}·{factor(work.movement)}"))
        if work.movement:
            moved_across.append(product_term(-work.size, work.movement))

    answer = amount(freed.force, structure.units.of(freed.quantity) if freed.force else "")
    equation = dict.fromkeys(f"{signed_sum(terms)} = 0" for terms in (in_names, in_numbers))
    displacements = (
        "Find the displacement Δ of each force in its own direction, and the rotation φ of each couple. A motion "
        "against the load is negative. On a part that rotates about a point, Δ is the angle of rotation times the "
        "lever arm of the force about that point."
    )
    principle = (
        "The structure is in equilibrium, so the total virtual work is zero. "
        "The other restraints do no work, because nothing moves in their directions."
    )
    solved = equalities(freed.symbol, signed_sum(moved_across), answer)
    return [*([Step(displacements, tuple(lines))] if lines else []), Step(principle, (*equation, solved))]


def _displacement_line(structure: Structure, work: Work, symbol: str, *, is_rigid: bool) -> str:
    """The displacement of a force, from the rotation of its part and its lever arm about the centre of rotation."""
    ux, uy, rotation = work.motion
    if work.action.m or not is_rigid or not rotation or not work.movement:
        return f"{work.name}:  {symbol} = {number(work.movement)}"
    x, y = work.action.point
    centre = _point_name(structure, (x - uy / rotation, y + ux / rotation))
    angle = with_sign_removed(rotation)
    sense = "counter-clockwise" if float(rotation) > 0 else "clockwise"
    product = signed_sum([product_term(angle, work.movement / angle)])
    label = f"{work.name}, on the part that rotates {sense} by {number(angle)} about {centre}"
    return f"{label}:  {equalities(symbol, product, number(work.movement))}"


def _point_name(structure: Structure, point: Point) -> str:
    """The node at the point, or else its coordinates."""
    noise = tolerances.NEGLIGIBLE * longest_member_length(structure)
    for node, place in structure.nodes.items():
        if all(negligible(a - b, noise) for a, b in zip(place, point)):
            return node
    x, y = (number(zero_if_noise(coordinate, noise)) for coordinate in point)
    return f"the point ({x}, {y})"


_RELEASES = {
    "fx": (
        "Remove the horizontal restraint at {place}, and apply its reaction {symbol}. "
        "Give that point a virtual displacement of 1 to the right."
    ),
    "fy": (
        "Remove the vertical restraint at {place}, and apply its reaction {symbol}. "
        "Give that point a virtual displacement of 1 upward."
    ),
    "m": (
        "Remove the rotational restraint at {place}, and apply its couple {symbol}. "
        "Give that end a virtual rotation of 1, counter-clockwise."
    ),
    "M": (
        "Put a hinge in {place}, and apply a positive bending moment M to each side of it. "
        "Give the two sides a relative rotation of 1, in the directions of these moments."
    ),
    "V": (
        "Put a shear release in {place}, and apply a positive shear force V to each side of it. "
        "Give the two sides a relative displacement of 1, in the directions of these forces. They stay parallel."
    ),
    "N": (
        "Put an axial release in {place}, and apply a tension N to each side of it. "
        "Move the two sides towards each other by 1."
    ),
}
