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
from strmech.core.text import amount, factor, number, signed_sum, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked import strategy
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

M0, V0, TIE = sub("M", 0), sub("V", 0), sub("N", "tie")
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
    return Worked("Reactions and thrust", (*opening_text(arch), *steps), rows, result.force_scale)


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
        f"The hinge {C} divides the span l into l₁ and l₂, and stands f above {base}, measured vertically."
        + " That line slopes at the angle β." * bool(arch.slope)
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


def _upright_parts(arch: ThreeHinged) -> tuple[float, float, tuple[str, str]]:
    """Moments about each support give the vertical force at the other."""
    left, right = arch.halves()
    (A, _, B), span = arch.names, arch.rib.span
    (about_B, first), (about_A, second) = (
        moments(left + right, arch.point(-1)),
        moments(left + right, arch.point(0), -1),
    )
    lines = (
        f"{sub('Y', A)} = ({first})/{number(span)} = {number(about_B / span)}",
        f"{sub('Y', B)} = ({second})/{number(span)} = {number(about_A / span)}",
    )
    return about_B / span, about_A / span, lines


def by_reference_beam(beam: ReferenceBeam) -> tuple[list[Step], Found]:
    arch, units = beam.arch, beam.arch.rib.structure.units
    (A, C, B), (Y_A, Y_B, lines) = arch.names, _upright_parts(arch)
    loads = moments(arch.halves()[0], arch.point(arch.crown), -1)[1]
    rest = "" if loads == "0" else f" − {loads[1:]}" if loads[0] == "−" else f" + {loads}"
    at_crown = f"{M0}({C}) = {number(Y_A)}·{number(arch.arms[0])}{rest} = {amount(beam.crown_moment, units.moment)}"
    H = f"H = {M0}({C})/f = {number(beam.crown_moment)}/{factor(arch.rise)} = {amount(beam.H, units.force)}"
    steps = [
        Step("Moments about each support give the reactions Y of the reference beam: same span, same load.", lines),
        Step(f"The hinge {C} carries no moment, so there the thrust H must cancel the beam's moment.", (at_crown, H)),
    ]
    lift = 0.0 if arch.rib.tie else beam.H * arch.slope
    found = {"H": beam.H, sub("R", A): net_sum([Y_A, lift]), sub("R", B): net_sum([Y_B, -lift])}
    ends = [
        f"{sub('R', node)} = {sub('Y', node)}{f' {sign} H·tan β = {number(Y)} {sign} {factor(lift)}' * bool(lift)} = "
        + amount(found[sub("R", node)], units.force)
        for node, sign, Y in ((A, "+", Y_A), (B, "−", Y_B))
    ]
    text = "The thrust acts along the sloping chord, so it has a vertical part." if lift else ""
    if arch.rib.tie:
        found[TIE] = beam.H * math.hypot(1, arch.slope)
        ends.append(f"{TIE} = H{'/cos β' * bool(arch.slope)} = {amount(found[TIE], units.force)}")
        text = "The tie takes the thrust, so the supports carry only what the beam's do."
    return [*steps, Step(text or "The vertical reactions are those of the beam.", tuple(ends))], found


def _along_the_chord(arch: ThreeHinged) -> tuple[list[Step], Found]:
    (A, C, B), (Y_A, Y_B, lines), (left, right) = arch.names, _upright_parts(arch), arch.halves()
    cos = 1 / math.hypot(1, arch.slope)
    sin, arm = arch.slope * cos, arch.rise * cos
    found: Found = {}
    pushes, parts = [_lever(arch, arm)], []
    for node, end, Y, half, way in ((A, 0, Y_A, left, 1), (B, -1, Y_B, right, -1)):
        moment, written = moments([Action(arch.point(end), fy=Y), *half], arch.point(arch.crown), -way)
        T, sign = moment / arm, "+" if way > 0 else "−"
        pushes.append(f"{sub('T', node)} = ({written})/{factor(arm)} = {number(T)}")
        R = net_sum([Y, way * T * sin])
        found |= {sub("H", node): way * T * cos, sub("R", node): R}
        parts += [
            f"{sub('H', node)} = {sign.strip('+')}{factor(T)}·{number(cos)} = {number(way * T * cos)}",
            f"{sub('R', node)} = {number(Y)} {sign} {factor(T)}·{factor(sin)} = {number(R)}",
        ]
    checks = []
    for axis, letter in (("x", "H"), ("y", "R")):
        forces = [found[sub(letter, A)], found[sub(letter, B)], *(getattr(a, f"f{axis}") for a in left + right)]
        total = net_sum(forces, tolerances.CHAINED)
        checks.append(f"{sub('ΣF', axis)} = {_added(forces)} = {number(total)}")
    level = " The chord is level, so its slope β is 0." * (not arch.slope)
    split = (
        f"The load is not all vertical. Split each reaction into an upward part Y and an inward part T along {A}–{B}. "
        "Neither T has a moment about a support, so moments about each support give the other's Y."
    )
    return [
        Step(split, lines, figure(split_reactions, arch)),
        Step(f"Moments of each half about {C} give its T, whose lever arm is d.", tuple(pushes)),
        Step(f"Resolve T by cos β and sin β.{level} H is positive to the right, and R upward.", tuple(parts)),
        Step("Check with the two sums of forces, which have not been used.", tuple(checks)),
    ], found


def _lever(arch: ThreeHinged, arm: float) -> str:
    return f"d = f{'·cos β' * bool(arch.slope)} = {number(arm)}"


def _added(forces: Iterable[float]) -> str:
    return signed_sum((force, number(abs(force))) for force in forces if force)


def _tied(arch: ThreeHinged) -> tuple[list[Step], Found]:
    (left, right), supports = arch.halves(), arch.rib.structure.supports
    (A, C, B), span = arch.names, arch.rib.span
    pin = 0 if supports[A].type == "pin" else -1
    pushes = [-load.fx for load in left + right]
    H = net_sum(pushes)
    found = {sub("H", arch.names[pin]): H}
    terms = f"{_added(pushes)} = " * (sum(map(bool, pushes)) > 1)
    lines = [f"{sub('H', arch.names[pin])} = {terms}{number(H)}"]
    for node, other, sign in ((A, -1, 1), (B, 0, -1)):
        moment, written = moments([*left, *right, Action(arch.point(pin), fx=H)], arch.point(other), sign)
        found[sub("R", node)] = moment / span
        lines.append(f"{sub('R', node)} = ({written})/{number(span)} = {number(moment / span)}")
    held = Action(arch.point(0), found.get(sub("H", A), 0.0), found[sub("R", A)])
    moment, written = moments([held, *left], arch.point(arch.crown), -1)
    arm = arch.rise / math.hypot(1, arch.slope)
    found[TIE] = moment / arm
    tie = (_lever(arch, arm), f"{TIE} = ({written})/{factor(arm)} = {number(found[TIE])}")
    whole = "The whole is a beam on a pin and a roller. Sum the horizontal forces, and the moments about each support."
    return [
        Step(whole, tuple(lines)),
        Step(f"Cut the tie, whose lever arm about {C} is d, and take moments of the left half about {C}.", tie),
    ], found
