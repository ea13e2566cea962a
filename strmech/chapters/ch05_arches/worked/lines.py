"""Influence lines of a three-hinged arch by hand: by superposition, and by zero points."""

from typing import NamedTuple

from strmech.chapters.ch05_arches.figures.arch_lines import construction_picture, superposition_picture
from strmech.chapters.ch05_arches.mechanics.cross_sections import CrossSection, checked_section
from strmech.chapters.ch05_arches.mechanics.lines import line_at
from strmech.chapters.ch05_arches.mechanics.rib import ArchSection
from strmech.chapters.ch05_arches.mechanics.three_hinged import ThreeHinged, three_hinged
from strmech.chapters.ch05_arches.mechanics.zero_points import ZeroPointConstruction, construction
from strmech.chapters.ch05_arches.worked.axis_geometry import axis_steps
from strmech.chapters.ch05_arches.worked.reactions import M0, R0, V0, geometry
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.influence import InfluenceLine
from strmech.core.structure import Structure
from strmech.core.text import factor, frac, number, signed_sum, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked.steps import Comparison, Step, Worked, figure, staged


class Position(NamedTuple):
    """A position of the unit force, at z from the left support; `left` if that is left of the section."""

    name: str
    z: float
    left: bool


def _prepared(
    structure: Structure, quantity: str, at: float, member: str | None
) -> tuple[ThreeHinged, ArchSection, str, list[Step]]:
    arch = three_hinged(checked_for_hand_method(structure, "A worked solution"))
    cut = arch.rib.cut(at, member)
    quantity = fields.choice(quantity, tuple("NVM"), "The influence line", "quantity")
    return arch, cut, quantity, staged("The geometry", [geometry(arch), *axis_steps(arch, cut)])


def _positions(arch: ThreeHinged, cut: ArchSection) -> list[Position]:
    """The corners of the influence line, from left to right."""
    rib = arch.rib
    zK, zC = cut.x - rib.xs[0], arch.arms[0]
    found = [Position("left of K", zK, True)] * (zK > rib.slack)
    found += [Position("right of K", zK, False)] * (zK < rib.span - rib.slack)
    if abs(zC - zK) > rib.slack:
        found.insert(0 if zC < zK else len(found), Position("at the crown", zC, zC < zK))
    return found


def _compared(line: InfluenceLine, found: dict[Position, float]) -> tuple[Comparison, ...]:
    return tuple(
        Comparison(name, value + 0.0, (line.before if left else line)(z)) for (name, z, left), value in found.items()
    )


def superposition(structure: Structure, quantity: str, *, at: float, member: str | None = None) -> Worked:
    """The influence line of N, V or M, from those of the reference beam and of the thrust.

    The answers are its ordinates "left of K", "right of K" and "at the crown".
    """
    arch, cut, quantity, first = _prepared(structure, quantity, at, member)
    line = line_at(arch.rib, cut, quantity)
    span = arch.rib.span
    l1, l2 = arch.arms
    of_moment, of_shear, of_thrust = arch.factors(cut)[quantity]
    name, weight = (M0, of_moment) if quantity == "M" else (V0, of_shear)
    terms = [(share, symbol) for share, symbol in ((weight, name), (of_thrust, "H")) if share]
    in_numbers = signed_sum((c, symbol if abs(c) == 1 else f"{number(abs(c))}·{symbol}") for c, symbol in terms)
    found = {}
    table: list[tuple[str, ...]] = [("Unit force", "z", name, "H", quantity)]
    corners = [(0.0, 0.0, 0.0)]
    ordinates: list[Step] = []
    for position in _positions(arch, cut):
        beam, beam_lines = _beam_ordinate(arch, cut, quantity, position)
        H, thrust_line = _thrust_ordinate(arch, position)
        found[position] = net_sum([weight * beam, of_thrust * H])
        corners.append((position.z, weight * beam, -of_thrust * H))
        table.append((position.name, *map(number, (position.z, beam, H, found[position]))))
        products = signed_sum((c, f"{number(abs(c))}·{factor(v)}") for c, v in ((weight, beam), (of_thrust, H)) if c)
        text = (
            f"Put the unit force {'just ' if 'K' in position.name else ''}{position.name}, at z = {number(position.z)}."
        )
        total = f"{quantity} = {in_numbers} = {products} = {number(found[position])}"
        # M has no jump at K, so one side of K is enough.
        if not (quantity == "M" and position.name == "right of K" and ordinates and corners[-2][0] == position.z):
            ordinates.append(Step(text, (*beam_lines, thrust_line, total)))

    shear = f"({V0} + H·tan β)" if arch.slope else V0
    general = {"M": f"{M0} − H·y", "V": f"{shear}·cos φ − H·sin φ", "N": f"−{shear}·sin φ − H·cos φ"}[quantity]
    peak = frac(f"{number(l1)}·{number(l2)}", f"{number(span)}·{factor(arch.rise)}")
    thrust = (
        f"The influence line of H is that of the reference beam's moment under {arch.names[1]}, divided by f. It is a "
        f"triangle, with its peak under {arch.names[1]}."
    )
    combined = (
        f"At K, y and φ are fixed numbers. So the influence line of {quantity} is a combination of those of {name} and "
        "H. Both are straight, except at K and at the crown. The unit force stands at the distance z from "
        f"{arch.names[0]}."
    )
    if not arch.feels_thrust(cut):
        combined += " K lies outside the tie, so the term with H is zero."
    picture = figure(superposition_picture, arch.rib, cut, line, [*corners, (span, 0.0, 0.0)])
    joined = "Join these ordinates by straight lines, with zero at both supports."
    steps = (
        *first,
        Step(
            thrust, (f"{frac('l₁·l₂', 'l·f')} = {peak} = {number(l1 * l2 / (span * arch.rise))}",), stage="The formula"
        ),
        Step(combined, (f"{quantity} = {general} = {in_numbers}",)),
        *staged("The ordinates", ordinates),
        Step(joined, (), picture, tuple(table), stage="The influence line"),
    )
    return Worked(f"Influence line of {quantity} by superposition", steps, _compared(line, found), 1.0)


def _beam_ordinate(arch: ThreeHinged, cut: ArchSection, quantity: str, position: Position) -> tuple[float, list[str]]:
    """The reference beam's M (for M) or V (for V and N) at the section, under the unit force; and its working."""
    span = arch.rib.span
    x = cut.x - arch.rib.xs[0]
    reaction = net_sum([1.0, -position.z / span])
    symbol, R = sub(R0, arch.names[0]), number(reaction)
    first = f"{symbol} = 1 − {frac('z', 'l')} = 1 − {frac(number(position.z), number(span))} = {R}"
    if quantity == "M" and position.left:
        value = net_sum([reaction * x, position.z - x])
        working = f"{M0} = {symbol}·x − 1·(x − z) = {R}·{number(x)} − 1·{number(net_sum([x, -position.z]))}"
    elif quantity == "M":
        value = reaction * x
        working = f"{M0} = {symbol}·x = {R}·{number(x)}"
    elif position.left:
        value = net_sum([reaction, -1.0])
        working = f"{V0} = {symbol} − 1 = {R} − 1"
    else:
        value = reaction
        working = f"{V0} = {symbol}"
    return value, [first, f"{working} = {number(value)}"]


def _thrust_ordinate(arch: ThreeHinged, position: Position) -> tuple[float, str]:
    """The thrust under the unit force, and its working."""
    span = arch.rib.span
    l1, l2 = arch.arms
    if position.z <= l1:
        rule, distance, arm = "z·l₂", position.z, l2
    else:
        rule, distance, arm = "(l − z)·l₁", net_sum([span, -position.z]), l1
    H = distance * arm / (span * arch.rise)
    in_numbers = frac(f"{number(distance)}·{number(arm)}", f"{number(span)}·{factor(arch.rise)}")
    return H, f"H = {frac(rule, 'l·f')} = {in_numbers} = {number(H)}"


def zero_point(
    structure: Structure, quantity: str, *, at: float, member: str | None = None, section: CrossSection | None = None
) -> Worked:
    """The influence line of N, V or M, from its zero point. The answers are "x_0" and the ordinates.

    With a `section`, the quantity may be "Mk1" or "Mk2", the moment about its upper or its lower kern point.
    """
    name = fields.choice(quantity, (*"NVM", "Mk1", "Mk2"), "The influence line", "quantity")
    if section is not None and name in ("N", "V", "M"):
        raise ModelError(
            f"The influence line of {name} does not depend on the cross-section. Leave section out, or ask for "
            '"Mk1" or "Mk2", the moment about a kern point.'
        )
    arch, cut, quantity, first = _prepared(structure, name[0], at, member)
    offset, line, steps = 0.0, line_at(arch.rib, cut, quantity), first
    if name != quantity:
        offset, located = _kern_point(arch, cut, name, section)
        line = (line + line_at(arch.rib, cut, "N") * offset).named(name)
        steps.append(located)
    built = construction(arch, cut, quantity, offset)
    found, lines = _ordinates(arch, cut, built, quantity, offset)
    idea, drawing, outer = _explained(arch, built, quantity, name)
    picture = figure(construction_picture, arch, cut, line, built)
    steps += staged("The zero point", [Step(idea), _meeting(arch, built, quantity)])
    steps += staged("The influence line", [Step(drawing, lines), Step(outer, (), picture)])
    comparison = (*_zero_compared(arch, cut, line, built), *_compared(line, found))
    return Worked(f"Influence line of {name} by its zero point", tuple(steps), comparison, 1.0)


def _kern_point(arch: ThreeHinged, cut: ArchSection, name: str, section: CrossSection | None) -> tuple[float, Step]:
    """How far above the axis the kern point lies, and the step that locates it."""
    if section is None:
        raise ModelError(
            f"The influence line of {name} needs the kern: give section=sm.arches.CrossSection.rectangle(b, h)."
        )
    section = checked_section(section)
    offset, side = (section.c1, "above") if name == "Mk1" else (-section.c2, "below")
    x, y = cut.beside(offset)
    c = number(abs(offset))
    along_x, along_y = ("−", "+") if offset > 0 else ("+", "−")
    x_K, y_K = number(cut.x - arch.rib.xs[0]), number(arch.height(cut.x, cut.y))
    across = f"{x_K} {along_x} {c}·{factor(cut.sin)} = {number(x - arch.rib.xs[0])}"
    lines = [f"{sub('x', 'k')} = x {along_x} c·sin φ = {across}"]
    if arch.slope:
        lines.append(f"{sub('y', 'k')} = {number(arch.height(x, y))}, measured vertically from the chord")
    else:
        upward = f"{y_K} {along_y} {c}·{number(cut.cos)} = {number(arch.height(x, y))}"
        lines.append(f"{sub('y', 'k')} = y {along_y} c·cos φ = {upward}")
    return offset, Step(f"The kern point k lies in the section, at c = W/A = {c} {side} the axis.", tuple(lines))


def _ordinates(
    arch: ThreeHinged, cut: ArchSection, built: ZeroPointConstruction, quantity: str, offset: float
) -> tuple[dict[Position, float], tuple[str, ...]]:
    """Those of the middle branch, less the step at K on the side of the near support."""
    on_left = built.near[0] < built.far[0]
    step = built.intercept if quantity != "M" else offset * cut.sin * (-1 if on_left else 1)
    found, lines = {}, []
    for position in _positions(arch, cut):
        outer = position.left == on_left and position.name != "at the crown"
        middle, jump = built.middle(arch.rib.xs[0] + position.z), step * outer
        found[position] = net_sum([zero_if_noise(middle, tolerances.CANCELLED * abs(built.intercept)), -jump])
        written = _middle_text(built, arch.rib.xs[0] + position.z) + f" − {factor(jump)}" * bool(jump)
        lines.append(f"{position.name}:  s = {written} = {number(found[position])}")
    return found, tuple(lines)


def _explained(arch: ThreeHinged, built: ZeroPointConstruction, quantity: str, name: str) -> tuple[str, str, str]:
    """Why there is a zero point, how the middle branch is drawn from it, and how the two outer branches are drawn."""
    on_left = built.near[0] < built.far[0]
    point = "K" if name == quantity else "k"
    near, C, far = arch.names if on_left else arch.names[::-1]
    rule = {
        "M": f"passes through {point}",
        "V": "is parallel to the tangent at K",
        "N": "is perpendicular to the tangent at K",
    }
    idea = (
        f"Put the unit force between K and {C}. The other half is then unloaded, so its reaction acts along the line "
        f"{far}–{C}. The only force between {near} and the section is the reaction at {near}. So {name} = 0 if that "
        f"reaction {rule[quantity]}. The unit force must then act through the point O where these two lines meet."
    )
    if arch.rib.tie:
        idea += " The force in the tie counts as a part of each reaction, so both lines start at the level of the tie."
    start = {"M": f"the horizontal distance from {near} to {point}", "V": "cos φ", "N": "sin φ"}[quantity]
    if quantity == ("N" if on_left else "V"):
        start = f"−{start}"
    middle = (
        f"The middle branch holds from K to {C}. Extended to {near}, it has the ordinate s₀, which is {start}: "
        f"s₀ = {number(built.intercept)}."
    )
    if built.zero:
        middle += f" It is zero under O, so at the distance u from {near} its ordinate is s = s₀·(1 − u/u₀)."
    else:
        middle += " It is horizontal, so every ordinate of it is s₀."
    if quantity != "M":
        middle += f" On the side of K towards {near}, subtract the jump, which is s₀ too."
    elif name != quantity:
        middle += f" On the side of K towards {near}, allow for a small jump of the size c·sin φ."
    outer_rule = f"meets the middle branch under {point}" if quantity == "M" else "is parallel to the middle branch"
    outer = (
        f"From {C} the influence line goes straight to zero at {far}. The last branch starts from zero at "
        f"{near}, and {outer_rule}. It holds as far as K."
    )
    return idea, middle, outer


def _middle_text(built: ZeroPointConstruction, x: float) -> str:
    if built.zero is None:
        return number(built.intercept)
    way = 1 if built.near[0] < built.far[0] else -1
    share = frac(number(way * (x - built.near[0])), number(way * (built.zero[0] - built.near[0])))
    return f"{number(built.intercept)}·(1 − {share})"


def _meeting(arch: ThreeHinged, built: ZeroPointConstruction, quantity: str) -> Step:
    if built.zero is None:
        return Step("These two lines are parallel. The zero point is at infinity, and the middle branch is horizontal.")
    way = 1 if built.near[0] < built.far[0] else -1
    near, C, far = arch.names[::way]
    x_C, y_C = arch.point(arch.crown)
    span = number(arch.rib.span)
    run, climb = way * built.direction[0], built.direction[1]
    own = climb / run
    if quantity == "M":
        rule = f"{frac('height', 'distance')} = {frac(number(climb * arch.rib.span), number(run * arch.rib.span))}"
    else:
        tangent = "tan φ" if quantity == "V" else frac("1", "tan φ")
        rule = tangent if (quantity == "V") == (way > 0) else f"−{tangent}"
    other = (y_C - built.far[1]) / abs(x_C - built.far[0])
    step = built.far[1] - built.near[1]
    higher = f"{number(step)} + " if step else ""
    u = way * (built.zero[0] - built.near[0])
    x0 = zero_if_noise(built.zero[0] - arch.rib.xs[0], arch.rib.slack)
    arm, height, length = "l₂" if way > 0 else "l₁", y_C - built.far[1], abs(x_C - built.far[0])
    slope = "tan γ" if step else f"f/{arm}"
    if step:
        solved = [
            f"tan γ = {frac(number(height), number(length))} = {number(other)}",
            f"u₀·tan α = {higher}(l − u₀)·tan γ",
            f"u₀ = {frac(f'{higher}l·tan γ', 'tan α + tan γ')} = "
            f"{frac(f'{higher}{span}·{factor(other)}', f'{number(own)} + {factor(other)}')} = {number(u)}",
        ]
    else:
        in_numbers = frac(f"{span}·{factor(height)}", f"{number(height)} + {number(length)}·{factor(own)}")
        solved = [
            f"u₀·tan α = (l − u₀)·{frac('f', arm)}",
            f"u₀ = {frac('l·f', f'f + {arm}·tan α')} = {in_numbers} = {number(u)}",
        ]
    lines = (
        f"tan α = {rule} = {number(own)}",
        *solved,
        f"{sub('x', 0)} = {'u₀' if way > 0 else 'l − u₀'} = {number(x0)}",
    )
    kind = (
        "O lies between K and the crown, so the zero point is real: the influence line crosses zero there."
        if built.real
        else "O is not between K and the crown, so the zero point is fictitious: it fixes the middle branch, but the "
        "influence line itself is not zero there."
    )
    text = (
        f"Towards the middle of the span, the line from {near} rises at the angle α, and the line {far}–{C} has the "
        f"slope {slope}. Their heights are equal at O, at the horizontal distance u₀ from {near}. {kind}"
    )
    return Step(text, lines)


def _zero_compared(
    arch: ThreeHinged, cut: ArchSection, line: InfluenceLine, built: ZeroPointConstruction
) -> list[Comparison]:
    """The zero point, beside the place where the solver's middle branch, prolonged, crosses zero."""
    start, end = sorted((cut.x - arch.rib.xs[0], arch.arms[0]))
    if built.zero is None or end - start < 1e-6 * arch.rib.span or line(start) == line.before(end):
        return []
    crossing = start + (end - start) * line(start) / (line(start) - line.before(end))
    by_hand, by_solver = (zero_if_noise(x, arch.rib.slack) for x in (built.zero[0] - arch.rib.xs[0], crossing))
    return [Comparison(sub("x", 0), by_hand, by_solver, arch.rib.structure.units.length)]
