"""The reactions and the thrust of a three-hinged arch or frame."""

import math
from collections.abc import Iterable

from strmech.chapters.ch05_arches.figures.arches import split_reactions
from strmech.chapters.ch05_arches.mechanics.three_hinged import (
    ReferenceBeam,
    ThreeHinged,
    reference_beam,
    sideways,
    three_hinged,
)
from strmech.core import tolerances
from strmech.core.model.parts import Point
from strmech.core.rounding import net_sum
from strmech.core.statics.actions import Action
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, frac, number, signed_sum, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked import strategy
from strmech.kit.worked.steps import Comparison, Step, Worked, figure, staged

M0, V0, R0, TIE = "M⁰", "V⁰", "R⁰", sub("N", "tie")
Found = dict[str, float]


def thrust(structure: Structure) -> Worked:
    """The reactions and the thrust: by the reference beam if the load is vertical, otherwise by moments of the halves.

    H is the thrust, positive inward. As elsewhere, H_A and H_B are horizontal reactions, positive to the right.

    >>> import strmech as sm
    >>> {name: round(value, 9) for name, value in thrust(sm.arch(16, 4).force(4, fy=-40)).answers.items()}
    {'H': 20.0, 'R_A': 30.0, 'R_B': 10.0}
    """
    arch = three_hinged(checked_for_hand_method(structure, "A worked solution"))
    result = structure.solve()
    if sideways(structure):
        steps, found = _tied(arch) if arch.rib.tie else _along_the_chord(arch)
    else:
        steps, found = by_reference_beam(reference_beam(structure))
    solver = by_solver(arch, result)
    rows = tuple(Comparison(key, value + 0.0, solver[key], structure.units.force) for key, value in found.items())
    opening = opening_text(arch)
    if steps[0].stage:
        opening = staged("The geometry and the loads", opening)
    return Worked("Reactions and thrust", (*opening, *steps), rows, result.force_scale)


def by_solver(arch: ThreeHinged, result: Result) -> Found:
    found = {"H": result.reaction(arch.names[0]).fx}
    for node, (fx, fy, _) in result.reactions.items():
        found |= {sub("H", node): fx, sub("R", node): fy}
    if arch.rib.tie:
        found[TIE] = result.forces(arch.rib.tie, 0).N
        found["H"] = found[TIE] / math.hypot(1, arch.slope)
    return found


def geometry(arch: ThreeHinged) -> Step:
    (A, C, B), (l1, l2) = arch.names, arch.arms
    base = "the tie" if arch.rib.tie else f"the chord {A}–{B}"
    sizes = f"l = {number(arch.rib.span)},  l₁ = {number(l1)},  l₂ = {number(l2)},  f = {number(arch.rise)}"
    text = (
        f"The crown hinge {C} divides the span l into l₁ and l₂. Its height f above {base} is measured vertically."
        + " That line slopes at the angle β." * bool(arch.slope)
        + " So f is the height of the hinge above the left end of that line, minus l₁·tan β." * bool(arch.slope)
        + " So f stands here for the whole rise minus the height of the tie." * bool(arch.rib.tie and not arch.slope)
    )
    return Step(text, (sizes + f",  tan β = {number(arch.slope)}" * bool(arch.slope),))


def opening_text(arch: ThreeHinged) -> list[Step]:
    structure, first = arch.rib.structure, geometry(arch)
    return [Step(first.text, first.formulas, structure.picture), *strategy.resultants_step(structure, structure.loads)]


def moments(actions: Iterable[Action], about: Point, sign: int = 1) -> tuple[float, str]:
    """The sum of the moments, counter-clockwise for `sign` = 1, and that sum written as forces times lever arms."""
    terms = []
    for (x, y), fx, fy, m in actions:
        for force, arm in ((fy, x - about[0]), (fx, about[1] - y)):
            if force and abs(arm) > tolerances.SOLVED * max(map(abs, (x, y, *about))):
                terms.append((sign * force * arm, f"{number(abs(force))}·{number(abs(arm))}"))
        terms += [(sign * m, number(abs(m)))] * bool(m)
    return net_sum(value for value, _ in terms), signed_sum(terms)


def added_terms(written: str) -> str:
    """A written sum as further terms of another sum, with its leading sign. An empty sum adds nothing."""
    if written == "0":
        return ""
    return f" − {written[1:]}" if written[0] == "−" else f" + {written}"


def _vertical_parts(arch: ThreeHinged, letter: str) -> tuple[float, float, tuple[str, ...]]:
    """Moments about each support give the vertical force at the other, which is written with this letter."""
    left, right = arch.halves()
    A, _, B = arch.names
    span = arch.rib.span
    unit = arch.rib.structure.units.force
    values, lines = [], []
    for node, centre, end, sign in ((A, B, -1, 1), (B, A, 0, -1)):
        loads = moments(left + right, arch.point(end))[1]
        moment, written = moments(left + right, arch.point(end), sign)
        unknown = signed_sum([(-sign, f"{sub(letter, node)}·{number(span)}")])
        values.append(moment / span)
        lines.append(f"{sub('ΣM', centre)} = {unknown}{added_terms(loads)} = 0")
        lines.append(f"{sub(letter, node)} = {frac(written, number(span))} = {amount(moment / span, unit)}")
    return values[0], values[1], tuple(lines)


def by_reference_beam(beam: ReferenceBeam) -> tuple[list[Step], Found]:
    """Three steps: the beam's reactions, the thrust, and the arch's reactions."""
    arch = beam.arch
    units = arch.rib.structure.units
    A, C, B = arch.names
    beam_A, beam_B, lines = _vertical_parts(arch, R0)
    loads = added_terms(moments(arch.halves()[0], arch.point(arch.crown), -1)[1])
    at_crown = (
        f"{sub(M0, C)} = {sub(R0, A)}·l₁ − ΣF·d = {number(beam_A)}·{number(arch.arms[0])}{loads} = "
        f"{amount(beam.crown_moment, units.moment)}"
    )
    in_numbers = frac(number(beam.crown_moment), number(arch.rise))
    H = f"H = {frac(sub(M0, C), 'f')} = {in_numbers} = {amount(beam.H, units.force)}"
    reference = (
        "The reference beam is simply supported, with the same span and the same load. Its quantities are marked ⁰. "
        "Take moments about each support, counter-clockwise positive, to find the reaction at the other."
    )
    hinge = (
        f"Find the beam's bending moment under {C}. Each load F to the left of {C} has a horizontal lever arm d about "
        f"it. In the arch the moment at the hinge is zero, so {sub(M0, C)} − H·f = 0, which gives the thrust H."
    )
    steps = [Step(reference, lines), Step(hinge, (at_crown, H))]

    lift = 0.0 if arch.rib.tie else beam.H * arch.slope
    found = {"H": beam.H, sub("R", A): net_sum([beam_A, lift]), sub("R", B): net_sum([beam_B, -lift])}
    ends = []
    for node, sign, of_beam in ((A, "+", beam_A), (B, "−", beam_B)):
        line = f"{sub('R', node)} = {sub(R0, node)}"
        if lift:
            line += f" {sign} H·tan β = {number(of_beam)} {sign} {factor(beam.H)}·{factor(arch.slope)}"
        ends.append(f"{line} = {amount(found[sub('R', node)], units.force)}")
    if arch.rib.tie:
        found[TIE] = beam.H * math.hypot(1, arch.slope)
        ends.append(f"{TIE} = {frac('H', 'cos β') if arch.slope else 'H'} = {amount(found[TIE], units.force)}")
        text = "The tie carries the thrust, so the reactions are vertical, and equal to those of the beam."
    elif lift:
        text = "The supports push along the sloping chord. That force has the vertical component H·tan β."
    else:
        text = "The thrust has no vertical component, so the vertical reactions are those of the beam."
    return [*steps, Step(text, tuple(ends))], found


def _along_the_chord(arch: ThreeHinged) -> tuple[list[Step], Found]:
    A, C, B = arch.names
    Y_A, Y_B, lines = _vertical_parts(arch, "Y")
    left, right = arch.halves()
    unit = arch.rib.structure.units.force
    cos = 1 / math.hypot(1, arch.slope)
    sin = arch.slope * cos
    arm = arch.rise * cos
    found: Found = {}
    along_chord = [_lever_arm(arch, arm)]
    components = [f"cos β = {number(cos)},  sin β = {number(sin)}"]
    for node, end, Y, half, way in ((A, 0, Y_A, left, 1), (B, -1, Y_B, right, -1)):
        forces = [Action(arch.point(end), fy=Y), *half]
        moment, written = moments(forces, arch.point(arch.crown), -way)
        T, symbol = moment / arm, sub("T", node)
        others = added_terms(moments(forces, arch.point(arch.crown))[1])
        along_chord.append(f"{sub('ΣM', C)} = {signed_sum([(way, f'{symbol}·d')])}{others} = 0")
        along_chord.append(f"{symbol} = {frac(written, number(arm))} = {amount(T, unit)}")
        H, R = way * T * cos, net_sum([Y, way * T * sin])
        found |= {sub("H", node): H, sub("R", node): R}
        sign, minus = ("+", "") if way > 0 else ("−", "−")
        components += [
            f"{sub('H', node)} = {minus}{symbol}·cos β = {minus}{factor(T)}·{number(cos)} = {amount(H, unit)}",
            f"{sub('R', node)} = {sub('Y', node)} {sign} {symbol}·sin β = "
            f"{number(Y)} {sign} {factor(T)}·{factor(sin)} = {amount(R, unit)}",
        ]
    checks = []
    for axis, letter in (("x", "H"), ("y", "R")):
        terms = [found[sub(letter, A)], found[sub(letter, B)], *(getattr(a, f"f{axis}") for a in left + right)]
        checks.append(f"{sub('ΣF', axis)} = {_added(terms)} = {number(net_sum(terms, tolerances.CHAINED))}")
    split = (
        f"The load is not all vertical. Split each reaction into an upward component Y and an inward component T along "
        f"the chord {A}–{B}. Neither T has a moment about a support, so moments about one support give Y at the other."
    )
    halves = (
        f"Take moments about {C} for the left half, and then for the right half. Each equation holds one T, whose "
        f"lever arm d is the perpendicular distance from {C} to the chord."
    )
    level = "" if arch.slope else " The chord is horizontal, so its slope β is 0."
    resolve = f"Resolve each T horizontally and vertically.{level} H is positive to the right, and R upward."
    return [
        Step(split, lines, figure(split_reactions, arch), stage="The vertical components"),
        Step(halves, tuple(along_chord), stage="The components along the chord"),
        Step(resolve, tuple(components), stage="The reactions"),
        Step("Check with the two sums of forces, which have not been used.", tuple(checks)),
    ], found


def _lever_arm(arch: ThreeHinged, arm: float) -> str:
    rule = "f·cos β" if arch.slope else "f"
    return f"d = {rule} = {amount(arm, arch.rib.structure.units.length)}"


def _added(forces: Iterable[float]) -> str:
    return signed_sum((force, number(abs(force))) for force in forces if force)


def _tied(arch: ThreeHinged) -> tuple[list[Step], Found]:
    left, right = arch.halves()
    structure = arch.rib.structure
    unit = structure.units.force
    A, C, B = arch.names
    span = arch.rib.span
    pin = 0 if structure.supports[A].type == "pin" else -1
    horizontal = sub("H", arch.names[pin])
    H = net_sum(-load.fx for load in left + right)
    found = {horizontal: H}
    lines = [
        f"{sub('ΣF', 'x')} = {horizontal}{added_terms(_added(load.fx for load in left + right))} = 0",
        f"{horizontal} = {amount(H, unit)}",
    ]
    known = [*left, *right, Action(arch.point(pin), fx=H)]
    for node, centre, end, sign in ((A, B, -1, 1), (B, A, 0, -1)):
        moment, written = moments(known, arch.point(end), sign)
        found[sub("R", node)] = moment / span
        unknown = signed_sum([(-sign, f"{sub('R', node)}·{number(span)}")])
        lines.append(f"{sub('ΣM', centre)} = {unknown}{added_terms(moments(known, arch.point(end))[1])} = 0")
        lines.append(f"{sub('R', node)} = {frac(written, number(span))} = {amount(moment / span, unit)}")

    on_left_half = [Action(arch.point(0), found.get(sub("H", A), 0.0), found[sub("R", A)]), *left]
    moment, written = moments(on_left_half, arch.point(arch.crown), -1)
    arm = arch.rise / math.hypot(1, arch.slope)
    found[TIE] = moment / arm
    tie = (
        _lever_arm(arch, arm),
        f"{sub('ΣM', C)} = {TIE}·d{added_terms(moments(on_left_half, arch.point(arch.crown))[1])} = 0",
        f"{TIE} = {frac(written, number(arm))} = {amount(found[TIE], unit)}",
    )
    whole = (
        "The whole structure stands on a pin and a roller, as a beam does. Sum the horizontal forces, and then the "
        "moments about each support, counter-clockwise positive."
    )
    half = (
        f"Cut through the hinge {C} and the tie, and take moments about {C} for the left half, with its reactions. "
        f"The lever arm d of the tie is its perpendicular distance from {C}."
    )
    return [Step(whole, tuple(lines)), Step(half, tie)], found
