"""Problems that take one step at a time: the thrust, the axis, ordinates of M, a tie and the thrust line."""

import math

from strmech.chapters.ch05_arches.figures.arches import section_picture
from strmech.chapters.ch05_arches.mechanics.rib import rib_of
from strmech.chapters.ch05_arches.mechanics.three_hinged import reference_beam, three_hinged
from strmech.chapters.ch05_arches.worked.analogy import beam_step, section_formulas, sections
from strmech.chapters.ch05_arches.worked.axis_geometry import axis_steps
from strmech.chapters.ch05_arches.worked.reactions import thrust
from strmech.core.arch_builder import arch
from strmech.core.text import factor, frac, number, sub
from strmech.kit.problems.parts import force, reaction, with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.example_figures import whole_free_body
from strmech.kit.worked.steps import Step, Worked, figure

_INWARD = "The thrust is positive when the supports push inward."
_BEAM_ONLY = "That is the moment of the reference beam. Subtract H·y."


@problem("One force on an arch")
def arch_one_force(dice: Dice) -> Question:
    span = dice.pick((12, 20, 24))
    rise = dice.whole(3, 5)
    b = dice.whole(2, span // 2 - 2)
    F = span * dice.whole(2, 5)
    structure = arch(span, rise).force(span - b, fy=-F)
    result = structure.solve()
    H, R_A, _ = result.reaction("A")
    R_B = F - R_A
    swapped = "That is the other reaction. The support nearer to the force takes the larger share."
    slips = [
        Slip(R_B * span / 2 / rise, "The force acts on the right half, so it has a moment about C too."),
        Slip(R_A * span / rise, "The lever arm of the vertical reaction about C is half the span."),
    ]
    parts = [
        reaction(result, "A", "fy", "Take moments about B for the whole arch.", [Slip(R_B, swapped)]),
        reaction(result, "B", "fy", "Take moments about A for the whole arch.", [Slip(R_A, swapped)]),
        Part("H", "Thrust H", H, "kN", "Take moments about C for the unloaded half.", slips, sign=_INWARD),
    ]
    parts = with_follow_through(parts, R_B=lambda own: F - own["R_A"], H=lambda own: own["R_A"] * span / 2 / rise)
    parts = with_quantities(parts, structure, H="A:fx")
    A, B, H_A, half = sub("R", "A"), sub("R", "B"), sub("H", "A"), span // 2
    vertical = (
        f"{sub('ΣM', 'B')} = −{A}·{span} + F·{b} = 0,  {A} = {frac(f'{F}·{b}', str(span))} = {number(R_A)} kN",
        f"{sub('ΣM', 'A')} = {B}·{span} − F·{span - b} = 0,  {B} = {frac(f'{F}·{span - b}', str(span))} = "
        f"{number(R_B)} kN",
    )
    solution = explained(
        Step(
            "Take moments about each support for the whole arch. The horizontal reactions pass through both supports.",
            vertical,
            figure(whole_free_body, structure),
        ),
        (
            "Take moments about C for the left half, which carries no load. The hinge forces pass through C.",
            f"{sub('ΣM', 'C')} = {H_A}·{rise} − {A}·{half} = 0",
            f"H = {H_A} = {frac(f'{number(R_A)}·{half}', str(rise))} = {number(H)} kN",
        ),
    )
    statement = "The arch has a hinge at C. Find its reactions from the equations of equilibrium."
    return Question(statement, structure.picture, parts, lambda: [solution])


@problem("A point on a circular axis")
def arch_circular_axis(dice: Dice) -> Question:
    span = dice.pick((16, 24, 32))
    rise = span // 4 + dice.whole(-1, 1)
    x = span * dice.pick((1, 7)) / 8
    hinged = three_hinged(arch(span, rise, shape="circle"))
    cut = hinged.rib.cut(x)
    radius = rise / 2 + span**2 / (8 * rise)
    short = Slip(span**2 / (8 * rise), "That is only the second term. Add f/2.")
    tangent = Slip(cut.sin / cut.cos, "That is tan φ. Divide l/2 − x by the radius.")
    parabola = Slip(4 * rise * x * (span - x) / span**2, "That is the height of a parabola. This axis is a circle.")
    sign = "φ is positive where the axis rises to the right, and negative where it descends."
    parts = [
        Part("radius", "Radius ρ", radius, "m", "ρ = f/2 + l²/(8f).", [short]),
        Part("sin_phi", "sin φ at K", cut.sin, "", "sin φ = (l/2 − x)/ρ.", [tangent], sign=sign),
        Part("y", "Height y of K", cut.y, "m", "y = f − ρ·(1 − cos φ).", [parabola]),
    ]
    parts = with_follow_through(
        parts,
        sin_phi=lambda own: (span / 2 - x) / own["radius"],
        y=lambda own: rise - own["radius"] * (1 - math.sqrt(1 - own["sin_phi"] ** 2)),
    )
    statement = f"The axis is an arc of a circle. Find its radius, and its slope and height at K, where x = {x:g} m."
    picture = figure(section_picture, hinged.rib, cut)
    return Question(statement, picture, parts, lambda: [explained(*axis_steps(hinged, cut))])


@problem("Snow on half of an arch")
def arch_moment_ordinates(dice: Dice) -> Question:
    span = dice.pick((16, 24, 32))
    rise = span // 4 + dice.whole(-1, 1)
    q = dice.whole(4, 12, 2)
    structure = arch(span, rise, shape="circle").distributed((0, span / 2), qy=-q, projected=True)
    beam = reference_beam(structure)
    full = Slip(q * span**2 / (8 * rise), "That is the thrust under a load on the whole span.")
    parts = [Part("H", "Thrust H", beam.H, "kN", "Divide the beam's moment under C by the rise.", [full], sign=_INWARD)]
    cuts = {"K": beam.arch.rib.cut(span / 4), "L": beam.arch.rib.cut(3 * span / 4)}
    for name, cut in cuts.items():
        M0, _ = beam.at(cut)
        parabola = Slip(M0 - beam.H * 0.75 * rise, "That uses the height of a parabola. This axis is a circle.")
        prompt = f"M at the section {name}, where x = {cut.x:g} m"
        hint = "Find y on the circle, and M⁰ of the reference beam. Then M = M⁰ − H·y."
        parts.append(force(f"M_{name}", prompt, beam.forces(cut).M, hint, [Slip(M0, _BEAM_ONLY), parabola]))
    K, L = cuts.values()
    parts = with_follow_through(
        parts, M_K=lambda own: beam.at(K)[0] - own["H"] * K.y, M_L=lambda own: beam.at(L)[0] - own["H"] * L.y
    )
    parts = with_quantities(parts, structure, H="A:fx", M_K=f"M@{K.x}", M_L=f"M@{L.x}")

    def solution() -> list[Worked]:
        found = [thrust(structure)]
        for name, cut in cuts.items():
            moment = Step("Subtract the moment of the thrust.", section_formulas(beam, cut)[:1])
            steps = [*axis_steps(beam.arch, cut, name), beam_step(beam, cut), moment]
            found.append(explained(*steps, title=f"The section {name}"))
        return found

    statement = (
        "The axis is an arc of a circle, and the load is per horizontal metre. Find the thrust, and the bending moment "
        "at the two quarter points of the span. Then sketch the M diagram on paper."
    )
    return Question(statement, structure.picture, parts, solution)


@problem("Where the thrust line crosses a section")
def arch_eccentricity(dice: Dice) -> Question:
    span = dice.pick((16, 24))
    rise = dice.pick((4, 6))
    q = dice.whole(4, 12, 2)
    F = dice.whole(40, 80, 10)
    x = 0.75 * span
    structure = arch(span, rise).distributed(qy=-q, projected=True).force(span / 4, fy=-F)
    beam = reference_beam(structure)
    cut = beam.arch.rib.cut(x)
    N, _, M = beam.forces(cut)
    e = -M / N
    vertical = Slip(M / beam.H, "M/H is the vertical distance. The eccentricity is measured in the section: use N.")
    sign = "e is positive above the axis. Where the arch hogs, the thrust line lies below the axis."
    parts = [
        force("M", "M at K", M, "M = M⁰ − H·y.", [Slip(beam.at(cut)[0], _BEAM_ONLY)]),
        force("N", "N at K", N, "N = −V⁰·sin φ − H·cos φ, with φ negative on the right half."),
        Part("e", "Eccentricity e (positive above the axis)", e, "m", "e = −M/N.", [vertical], sign=sign),
    ]
    parts = with_follow_through(parts, e=lambda own: -own["M"] / own["N"])
    parts = with_quantities(parts, structure, M=f"M@{x}", N=f"N@{x}")
    ending = explained(
        (
            "Divide M by the compressive force. The result is negative, so the thrust line lies below the axis.",
            f"e = −{frac('M', 'N')} = −{frac(factor(M), factor(N))} = {number(e)} m",
        ),
        title="The eccentricity",
    )
    statement = (
        "The axis is a parabola, and the distributed load is per horizontal metre. Find where the thrust line crosses "
        f"the section K, at x = {x:g} m."
    )
    picture = figure(section_picture, beam.arch.rib, cut)
    return Question(statement, picture, parts, lambda: [sections(structure, x), ending])


@problem("A section above a raised tie")
def tied_arch_section(dice: Dice) -> Question:
    span = dice.pick((16, 24))
    rise = dice.pick((4, 8))
    F = dice.whole(40, 120, 10)
    x = 0.75 * span
    # The parabola has this height an eighth of the span from each support.
    tie_height = 7 * rise / 16
    structure = arch(span, rise, tie=tie_height).force(span / 4, fy=-F)
    beam = reference_beam(structure)
    cut = rib_of(structure).cut(x)
    M0, V0 = beam.at(cut)
    N, _, M = beam.forces(cut)
    whole_rise = Slip(beam.crown_moment / rise, "The lever arm of the tie is its distance below C, not the whole rise.")
    from_supports = Slip(M0 - beam.H * cut.y, "The thrust acts along the tie, so measure its lever arm from the tie.")
    rising = Slip(V0 * cut.sin - beam.H * cut.cos, "The axis descends here, so φ and sin φ are negative.")
    parts = [
        force("N_tie", "Force in the tie", beam.H, "Cut the tie, and take moments about C for one half.", [whole_rise]),
        force("M", "M at K", M, "Subtract from M⁰ the moment of the tie force about K.", [from_supports]),
        force("N", "N at K", N, "N = −V⁰·sin φ − H·cos φ, where H is the force in the tie.", [rising]),
    ]
    parts = with_follow_through(
        parts,
        M=lambda own: M0 - own["N_tie"] * (cut.y - tie_height),
        N=lambda own: -V0 * cut.sin - own["N_tie"] * cut.cos,
    )
    parts = with_quantities(parts, structure, N_tie="tie:N", M=f"M@{x}", N=f"N@{x}")
    statement = (
        f"The axis is a parabola with a rise of {rise} m, and the tie lies {tie_height:g} m above the supports. Find "
        f"the force in the tie, and then M and N at K, where x = {x:g} m."
    )
    return Question(statement, figure(section_picture, beam.arch.rib, cut), parts, lambda: [sections(structure, x)])
