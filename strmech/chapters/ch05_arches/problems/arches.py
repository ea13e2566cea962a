"""Problems on three-hinged arches under fixed loads."""

from strmech.chapters.ch05_arches.figures.arches import section_picture
from strmech.chapters.ch05_arches.mechanics.axes import rational_axis
from strmech.chapters.ch05_arches.mechanics.three_hinged import reference_beam
from strmech.chapters.ch05_arches.worked import analogy
from strmech.chapters.ch05_arches.worked.analogy import sections
from strmech.chapters.ch05_arches.worked.reactions import thrust
from strmech.core.arch_builder import arch
from strmech.core.builders import frame
from strmech.core.text import frac, number, sub
from strmech.kit.problems.parts import force, reaction, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import figure

_INWARD = "The thrust is positive when the supports push inward."
_CROWN = "Take the reference beam's moment under the crown hinge, and divide by the rise."


@problem("The thrust of an arch")
def arch_thrust(dice: Dice) -> Question:
    span, rise, q, F = dice.pick((16, 24, 32)), dice.pick((5, 6, 7)), dice.whole(2, 6), dice.whole(60, 120, 10)
    bare = arch(span, rise, shape="circle").force(span / 4, fy=-F)
    structure = bare.distributed((span / 2, span), qy=-q, projected=True)
    result, along = structure.solve(), bare.distributed("CB", qy=-q).solve()
    on_arc = "The load is per horizontal metre. Multiply it by the half-span, not by the length of the arc."
    peak = reference_beam(structure).M.extremes()[1].value
    slips = [
        Slip(peak / rise, "That uses the beam's largest moment. The thrust comes from the moment under the hinge."),
        Slip(result.reaction("A").fy * span / 2 / rise, "The force on the left half has a moment about C too."),
    ]
    parts = [
        reaction(result, "B", "fy", "Take moments about A, as for a beam.", [Slip(along.reaction("B").fy, on_arc)]),
        Part("H", "Thrust H", result.reaction("A").fx, "kN", _CROWN, slips, sign=_INWARD),
    ]
    parts = with_quantities(parts, structure, H="A:fx")
    statement = "The arch is circular, with a hinge at C. The distributed load is per horizontal metre."
    return Question(statement, structure.picture, parts, lambda: [thrust(structure)])


@problem("A section of an arch")
def arch_section(dice: Dice) -> Question:
    span, rise, F = dice.pick((16, 24, 32)), dice.pick((4, 6, 8)), dice.whole(40, 120, 10)
    structure, x = arch(span, rise).force(span / 4, fy=-F), span * dice.pick((5, 7)) / 8
    beam = reference_beam(structure)
    cut, (N, V, M) = beam.arch.rib.cut(x), structure.solve().forces(at=x)
    (M0, V0), H = beam.at(cut), beam.H
    falling = "The axis descends here, so φ and sin φ are negative."
    moment_slips = [
        Slip(M0, "That is the beam's moment. Subtract H·y."),
        Slip(M0 - H * rise, "The lever arm of H is the height y of this section, not the rise."),
        Slip(M0 + H * cut.y, "The thrust reduces the beam's moment: subtract H·y."),
    ]
    parts = [
        force("M", "M at K", M, "M = M⁰ − H·y. Keep y to four figures: M is a small difference.", moment_slips),
        force("V", "V at K", V, "V = V⁰·cos φ − H·sin φ.", [Slip(V0 * cut.cos + H * cut.sin, falling)]),
        force("N", "N at K", N, "N = −V⁰·sin φ − H·cos φ.", [Slip(V0 * cut.sin - H * cut.cos, falling)]),
    ]
    parts = with_quantities(parts, structure, M=f"M@{x}", V=f"V@{x}", N=f"N@{x}")
    statement = f"The axis is the parabola y = 4f·x(l − x)/l². Find the internal forces at K, where x = {x:g} m."
    picture = figure(section_picture, beam.arch.rib, cut)
    return Question(statement, picture, parts, lambda: [sections(structure, x)])


@problem("Supports at two levels")
def arch_on_a_slope(dice: Dice) -> Question:
    step, top, F = dice.pick((2, 4)), dice.pick((6, 7, 8)), dice.whole(20, 80, 10)
    nodes = {"A": (0, 0), "D": (4, 5), "C": (8, top), "E": (12, top), "B": (16, step)}
    structure = frame(nodes).pin("A").pin("B").hinge("C").force("D", fy=-F)
    result = structure.solve()
    H = result.reaction("A").fx
    rises = [
        Slip(2 * F / top, "Measure the rise from the chord A–B, not from the level of A."),
        Slip(2 * F / (top - step), "Measure the rise from the chord A–B, not from the level of B."),
    ]
    beam = (
        "That is the beam's reaction. The thrust acts along the sloping chord, and has the vertical component H·tan β."
    )
    lifts = [Slip(0.75 * F, beam), Slip(0.75 * F - H * step / 16, "At the lower support, H·tan β is added.")]
    parts = [
        Part("H", "Thrust H", H, "kN", _CROWN, rises, sign=_INWARD),
        reaction(result, "A", "fy", "Add the vertical component of the thrust to the beam's reaction.", lifts),
        reaction(result, "B", "fy", "The two vertical reactions add up to the load.", [Slip(0.25 * F, beam)]),
    ]
    parts = with_quantities(parts, structure, H="A:fx")
    return Question(
        "The frame has a hinge at C. Find its thrust and its vertical reactions.",
        structure.picture,
        parts,
        lambda: [thrust(structure)],
    )


@problem("A raised tie")
def arch_with_a_tie(dice: Dice) -> Question:
    height, rise, q = dice.pick((2, 3)), dice.pick((5, 7, 8)), dice.whole(2, 9)
    run = dice.pick((1, 2))
    nodes = {"A": (0, 0), "D": (run, height), "C": (6, rise), "E": (12 - run, height), "B": (12, 0)}
    structure = frame(nodes).pin("A").roller("B").hinge("C").member("D", "E", name="tie", type="bar")
    structure = structure.distributed(qy=-q, projected=True)
    result = structure.solve()
    N, M = result.forces("tie", 0).N, result.forces("DC", 0).M
    sloping = structure.unloaded().distributed(qy=-q).solve().forces("tie", 0).N
    slips = [
        Slip(18 * q / rise, "The lever arm of the tie is its distance below C, not the whole rise."),
        Slip(sloping, "The load is per horizontal metre, not per metre of the sloping member."),
    ]
    below = Slip(M - N * height, "Below the tie there is no thrust: the support's reaction is vertical.")
    parts = [
        force("N", "Force in the tie", N, "Cut the tie, and take moments of one half about C.", slips),
        force("M", "M at D, positive if the inside is in tension", M, "Look at the part A–D alone.", [below]),
    ]
    parts = with_quantities(parts, structure, N="tie:N", M="DC:M@D")
    at_the_tie = explained(
        (
            "Cut just below D, and keep the part A–D. The tie does not act on it, and the reaction at A is vertical. "
            "D lies at the horizontal distance x from A, so the load q·x on this part has the lever arm x/2.",
            f"M = {sub('R', 'A')}·x − {frac('q·x²', '2')} = "
            f"{6 * q}·{run} − {frac(f'{q}·{run}²', '2')} = {number(M)} kN·m",
        ),
        title="The bending moment at D",
    )
    statement = "The frame has a hinge at C and a tie D–E. One uniform load, per horizontal metre, covers its span."
    return Question(statement, structure.picture, parts, lambda: [thrust(structure), at_the_tie])


@problem("Design the axis")
def arch_without_bending(dice: Dice) -> Question:
    span, rise, first, second = (
        dice.pick((12, 16, 20)),
        dice.whole(3, 5),
        dice.whole(40, 70, 10),
        dice.whole(10, 30, 10),
    )
    structure = arch(span, rise).force(span / 4, fy=-first).force(3 * span / 4, fy=-second)
    axis = rational_axis(structure)
    peak = axis.beam.M(span / 4)
    hint, parabola = "y = M⁰/H.", Slip(0.75 * rise, "That is the parabola, which suits a uniform load only.")
    scaled = Slip(float(rise), "The axis must pass through C, but it need not be highest there. Use y = M⁰/H.")
    largest = Slip(peak / rise, "Take the beam's moment under the hinge, not its largest one.")
    H = structure.solve().reaction("A").fx
    parts = [
        Part("H", "Thrust H", H, "kN", _CROWN, [largest], sign=_INWARD),
        Part("y1", "Height under the left force", axis.y(span / 4), "m", hint, [parabola, scaled]),
        Part("y2", "Height under the right force", axis.y(3 * span / 4), "m", hint, [parabola]),
    ]
    parts = with_quantities(parts, structure, H="A:fx")
    statement = "Keep the hinges A, C and B where they are, and reshape the axis so that these forces cause no bending."
    return Question(statement, structure.picture, parts, lambda: [analogy.rational_axis(structure)])
