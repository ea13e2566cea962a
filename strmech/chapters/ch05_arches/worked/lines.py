"""Influence lines of a three-hinged arch by hand: by superposition, and by zero points."""

from typing import NamedTuple

from strmech.chapters.ch05_arches.figures.arch_lines import construction_picture, superposition_picture
from strmech.chapters.ch05_arches.mechanics.cross_sections import CrossSection, checked_section
from strmech.chapters.ch05_arches.mechanics.lines import line_at
from strmech.chapters.ch05_arches.mechanics.rib import ArchSection
from strmech.chapters.ch05_arches.mechanics.three_hinged import ThreeHinged, three_hinged
from strmech.chapters.ch05_arches.mechanics.zero_points import ZeroPointConstruction, construction
from strmech.chapters.ch05_arches.worked.reactions import M0, V0, geometry
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.influence import InfluenceLine
from strmech.core.structure import Structure
from strmech.core.text import factor, number, signed_sum, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked.steps import Comparison, Step, Worked, figure


class Stand(NamedTuple):
    """A place of the unit force, at z from the left support; `left` if that is left of the section."""

    name: str
    z: float
    left: bool


def _prepared(
    structure: Structure, quantity: str, at: float, member: str | None
) -> tuple[ThreeHinged, ArchSection, str, Step]:
    arch = three_hinged(checked_for_hand_method(structure, "A worked solution"))
    cut, sizes = arch.rib.cut(at, member), geometry(arch)
    place = (
        f"{sub('x', 'K')} = {number(cut.x - arch.rib.xs[0])},  {sub('y', 'K')} = {number(arch.height(cut.x, cut.y))},  "
        f"sin φ = {number(cut.sin)},  cos φ = {number(cut.cos)}"
    )
    text = f"{sizes.text} The section K is located in the same way, with x measured from {arch.names[0]}."
    quantity = fields.choice(quantity, tuple("NVM"), "The influence line", "quantity")
    return arch, cut, quantity, Step(text, (*sizes.formulas, place))


def _stands(arch: ThreeHinged, cut: ArchSection) -> list[Stand]:
    """The corners of the line, from left to right."""
    rib = arch.rib
    zK, zC = cut.x - rib.xs[0], arch.arms[0]
    found = [Stand("left of K", zK, True)] * (zK > rib.slack)
    found += [Stand("right of K", zK, False)] * (zK < rib.span - rib.slack)
    if abs(zC - zK) > rib.slack:
        found.insert(0 if zC < zK else len(found), Stand("at the crown", zC, zC < zK))
    return found


def _compared(line: InfluenceLine, found: dict[Stand, float]) -> tuple[Comparison, ...]:
    return tuple(
        Comparison(name, value + 0.0, (line.before if left else line)(z)) for (name, z, left), value in found.items()
    )


def superposition(structure: Structure, quantity: str, *, at: float, member: str | None = None) -> Worked:
    """The line of N, V or M from the lines of the reference beam and of the thrust.

    The answers are its ordinates "left of K", "right of K" and "at the crown".
    """
    arch, cut, quantity, first = _prepared(structure, quantity, at, member)
    line = line_at(arch.rib, cut, quantity)
    span, (l1, l2), zK = arch.rib.span, arch.arms, cut.x - arch.rib.xs[0]
    of_moment, of_shear, of_thrust = arch.factors(cut)[quantity]
    name, weight = (M0, of_moment) if quantity == "M" else (V0, of_shear)
    apex, found = l1 * l2 / (span * arch.rise), {}
    table: list[tuple[str, ...]] = [("Unit force", "x", name, "H", quantity)]
    corners = [(0.0, 0.0, 0.0)]
    for stand in _stands(arch, cut):
        reaction = net_sum([1.0, -stand.z / span])
        if quantity == "M":
            beam = net_sum([reaction * zK, stand.z - zK]) if stand.left else reaction * zK
        else:
            beam = net_sum([reaction, -1.0]) if stand.left else reaction
        H = min(stand.z * l2, (span - stand.z) * l1) / (span * arch.rise)
        found[stand] = net_sum([weight * beam, of_thrust * H])
        corners.append((stand.z, weight * beam, -of_thrust * H))
        table.append((stand.name, *map(number, (stand.z, beam, H, found[stand]))))
    general = {"M": f"{M0} − H·y", "V": "Q·cos φ − H·sin φ", "N": "−Q·sin φ − H·cos φ"}[quantity]
    general = general.replace("Q", f"({V0} + H·tan β)" if arch.slope else V0)
    terms = signed_sum((c, f"{number(abs(c))}·{symbol}") for c, symbol in ((weight, name), (of_thrust, "H")) if c)
    parts = figure(superposition_picture, arch.rib, cut, line, [*corners, (span, 0.0, 0.0)])
    steps = (
        first,
        Step(
            f"The line of H is that of the beam's moment under {arch.names[1]}, over f: a triangle with this apex.",
            (f"l₁·l₂/(l·f) = {number(l1)}·{number(l2)}/({number(span)}·{factor(arch.rise)}) = {number(apex)}",),
        ),
        Step(
            "At K, y and φ are fixed numbers, so the line is a sum of two known lines."
            + " K lies outside the tie, so H drops out." * (not arch.feels_thrust(cut)),
            (f"{quantity} = {general} = {terms}",),
        ),
        Step("Both are straight but for K and the crown. Add their ordinates there.", (), parts, tuple(table)),
    )
    return Worked(f"Influence line of {quantity} by superposition", steps, _compared(line, found), 1.0)


def zero_point(
    structure: Structure, quantity: str, *, at: float, member: str | None = None, section: CrossSection | None = None
) -> Worked:
    """The line of N, V or M from the place where a force causes none. The answers are "x_0" and the ordinates.

    With a `section`, the quantity may be "Mk1" or "Mk2", the moment about its upper or its lower core point.
    """
    name = fields.choice(quantity, (*"NVM", "Mk1", "Mk2"), "The influence line", "quantity")
    if section is not None and name in ("N", "V", "M"):
        raise ModelError(
            f"The influence line of {name} does not depend on the cross-section. Leave section out, or ask for "
            '"Mk1" or "Mk2", the moment about a kern point.'
        )
    arch, cut, quantity, first = _prepared(structure, name[0], at, member)
    offset, line, steps = 0.0, line_at(arch.rib, cut, quantity), [first]
    if name != quantity:
        offset, located = _core_point(arch, cut, name, section)
        line = (line + line_at(arch.rib, cut, "N") * offset).named(name)
        steps.append(located)
    built = construction(arch, cut, quantity, offset)
    found, lines = _ordinates(arch, cut, built, quantity, offset)
    idea, drawing = _explained(arch, built, quantity, name)
    picture = figure(construction_picture, arch, cut, line, built)
    steps += [Step(idea), _meeting(arch, built), Step(drawing, lines, picture)]
    comparison = (*_zero_compared(arch, cut, line, built), *_compared(line, found))
    return Worked(f"Influence line of {name} by its zero point", tuple(steps), comparison, 1.0)


def _core_point(arch: ThreeHinged, cut: ArchSection, name: str, section: CrossSection | None) -> tuple[float, Step]:
    """How far above the axis the core point lies, and the step that locates it."""
    if section is None:
        raise ModelError(f"The line of {name} needs the core: give section=sm.arches.CrossSection.rectangle(b, h).")
    section = checked_section(section)
    offset, side = (section.c1, "above") if name == "Mk1" else (-section.c2, "below")
    x, y = cut.beside(offset)
    place = f"{sub('x', 'k')} = {number(x - arch.rib.xs[0])},  {sub('y', 'k')} = {number(arch.height(x, y))}"
    return offset, Step(f"The core point k lies in the section, {number(abs(offset))} {side} the axis.", (place,))


def _ordinates(
    arch: ThreeHinged, cut: ArchSection, built: ZeroPointConstruction, quantity: str, offset: float
) -> tuple[dict[Stand, float], tuple[str, ...]]:
    """Those of the middle line, less the step at K on the side of the near support."""
    on_left = built.near[0] < built.far[0]
    step = built.intercept if quantity != "M" else offset * cut.sin * (-1 if on_left else 1)
    found, lines = {}, []
    for stand in _stands(arch, cut):
        outer = stand.left == on_left and stand.name != "at the crown"
        middle, jump = built.middle(arch.rib.xs[0] + stand.z), step * outer
        found[stand] = net_sum([zero_if_noise(middle, tolerances.CANCELLED * abs(built.intercept)), -jump])
        written = _middle_text(built, arch.rib.xs[0] + stand.z) + f" − {factor(jump)}" * bool(jump)
        lines.append(f"{stand.name}:  {written} = {number(found[stand])}")
    return found, tuple(lines)


def _explained(arch: ThreeHinged, built: ZeroPointConstruction, quantity: str, name: str) -> tuple[str, str]:
    """Why there is a zero point, and how the line is drawn from it."""
    on_left, point = built.near[0] < built.far[0], "K" if name == quantity else "k"
    near, C, far = arch.names[:: 1 if on_left else -1]
    rule = {
        "M": f"passes through {point}",
        "V": "is parallel to the tangent at K",
        "N": "is normal to the tangent at K",
    }
    idea = (
        f"With the force between K and {C}, the other half is unloaded, so its reaction lies on the line {far}–{C}. "
        f"And {name} = 0 if the reaction at {near} {rule[quantity]}."
        + " The tie's pull counts as part of each reaction, so both start from the line of the tie."
        * bool(arch.rib.tie)
    )
    start = {"M": f"the horizontal distance from {near} to {point}", "V": "cos φ", "N": "sin φ"}[quantity]
    start = "−" * (quantity == ("N" if on_left else "V")) + start
    outer_rule = f"meets the middle line under {point}" if quantity == "M" else "is parallel to the middle line"
    outer_rule += ". It holds as far as K, which leaves a step of c·sin φ there" * (name != quantity)
    drawing = (
        f"Under {near}, set off {start}, which is {number(built.intercept)}. The middle line runs from there "
        f"{'through the zero point' if built.zero else 'level'}, and holds from K to {C}. From {C} the line goes "
        f"straight to zero at {far}. The last piece starts from zero at {near}, and {outer_rule}."
    )
    return idea, drawing


def _middle_text(built: ZeroPointConstruction, x: float) -> str:
    if built.zero is None:
        return number(built.intercept)
    way = 1 if built.near[0] < built.far[0] else -1
    return (
        f"{number(built.intercept)}·(1 − "
        f"{number(way * (x - built.near[0]))}/{factor(way * (built.zero[0] - built.near[0]))})"
    )


def _meeting(arch: ThreeHinged, built: ZeroPointConstruction) -> Step:
    if built.zero is None:
        return Step("These two lines are parallel. The zero point is at infinity, and the middle line is level.")
    way, (xC, yC) = 1 if built.near[0] < built.far[0] else -1, arch.point(arch.crown)
    own, other = way * built.direction[1] / built.direction[0], (yC - built.far[1]) / abs(xC - built.far[0])
    step = built.far[1] - built.near[1]
    equation = f"{number(own)}·u = {f'{number(step)} + ' * bool(step)}{factor(other)}·({number(arch.rib.span)} − u)"
    u = way * (built.zero[0] - built.near[0])
    x0 = zero_if_noise(built.zero[0] - arch.rib.xs[0], arch.rib.slack)
    kind = (
        "It lies between K and the crown, so it is real: the influence line crosses zero there."
        if built.real
        else "It is not between K and the crown, so it is fictitious: it fixes the middle line, but a force there "
        "would have to act through a rigid arm, and the influence line does not vanish."
    )
    return Step(
        f"Equate the heights of the two lines, at the distance u inward from {arch.names[0 if way > 0 else 2]}. "
        f"They meet at the zero point O. {kind}",
        (equation, f"u = {number(u)},  {sub('x', 0)} = {number(x0)}"),
    )


def _zero_compared(
    arch: ThreeHinged, cut: ArchSection, line: InfluenceLine, built: ZeroPointConstruction
) -> list[Comparison]:
    """The zero point, beside the place where the solver's middle line, prolonged, crosses zero."""
    start, end = sorted((cut.x - arch.rib.xs[0], arch.arms[0]))
    if built.zero is None or end - start < 1e-6 * arch.rib.span or line(start) == line.before(end):
        return []
    crossing = start + (end - start) * line(start) / (line(start) - line.before(end))
    by_hand, by_solver = (zero_if_noise(x, arch.rib.slack) for x in (built.zero[0] - arch.rib.xs[0], crossing))
    return [Comparison(sub("x", 0), by_hand, by_solver, arch.rib.structure.units.length)]
