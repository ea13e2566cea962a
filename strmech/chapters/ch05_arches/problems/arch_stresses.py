"""Problems on influence lines and stresses in arches."""

from strmech.chapters.ch05_arches.figures.arches import section_picture
from strmech.chapters.ch05_arches.mechanics.cross_sections import CrossSection
from strmech.chapters.ch05_arches.mechanics.lines import influence_line
from strmech.chapters.ch05_arches.mechanics.rib import rib_of
from strmech.chapters.ch05_arches.mechanics.three_hinged import three_hinged
from strmech.chapters.ch05_arches.mechanics.zero_points import construction
from strmech.chapters.ch05_arches.worked.lines import superposition, zero_point
from strmech.chapters.ch05_arches.worked.stress import stresses
from strmech.core.arch_builder import arch
from strmech.core.model.moving_loads import UniformLoad
from strmech.core.statics.influence import InfluenceLine
from strmech.core.text import factor, frac, number, sub
from strmech.kit.problems.parts import force, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import Worked, figure

_AXIS = "The axis is the parabola y = 4f·x(l − x)/l²."
_TENSION = "Tension is positive, and a sagging M puts the underside in tension."


@problem("An influence line of M by its zero point")
def arch_zero_point(dice: Dice) -> Question:
    span, rise = dice.pick((16, 24, 32, 40)), dice.whole(4, 8)
    structure, x = arch(span, rise), span * dice.pick((1, 2, 3)) / 8
    line, rib = influence_line(structure, "M", at=x), rib_of(structure)
    crown, far = line(span / 2), line(0.75 * span)
    zero = x + (span / 2 - x) * line(x) / (line(x) - crown)
    prolonged = Slip(
        x * (1 - 0.75 * span / zero), "The middle branch holds only as far as C. From there, go to zero at B."
    )
    beam = Slip(x * (1 - x / span), "That is the beam's ordinate. Subtract H·y.")
    hinge = Slip(span / 2, "A force on the hinge still bends K. Find where the lines A–K and B–C meet.")
    parts = [
        Part("x0", "Zero point, from A", zero, "m", "Extend the line A–K until it meets the line B–C.", [hinge]),
        Part(
            "K",
            "Ordinate under K",
            line(x),
            "m",
            "Extended to A, the middle branch has an ordinate equal to the x of K.",
            [beam],
        ),
        Part("far", f"Ordinate at z = {0.75 * span:g} m", far, "m", "Find the ordinate under C first.", [prolonged]),
    ]
    halfway = (
        "The influence line is straight from C to zero at B. So halfway between them, its ordinate is half that at C."
    )
    ending = explained((halfway, f"s = {frac(sub('s', 'C'), '2')} = {frac(number(crown), '2')} = {number(far)} m"))
    return Question(
        f"{_AXIS} Construct the influence line of M at K, where x = {x:g} m.",
        figure(section_picture, rib, rib.cut(x)),
        parts,
        lambda: [zero_point(structure, "M", at=x), ending],
    )


@problem("An influence line of N")
def arch_line_of_n(dice: Dice) -> Question:
    span, rise = dice.pick((16, 20, 24)), dice.whole(5, 8)
    structure, x = arch(span, rise), span / 8
    line, hinged = influence_line(structure, "N", at=x), three_hinged(structure)
    cut = hinged.rib.cut(x)
    side = "That is for the force on the other side of K. The influence line jumps there by sin φ."
    hint = "N = −V⁰·sin φ − H·cos φ, with V⁰ and H for this position of the force."
    thrust = Slip(
        -span / (4 * rise) * cut.cos, "That is only the term with the thrust. The beam's shear force adds −V⁰·sin φ."
    )
    real = Slip("real", "Only a zero point between K and C is real. Compare the signs of the ordinates at K and at C.")
    kind = "real" if construction(hinged, cut, "N").real else "fictitious"
    parts = [
        Part("left", "Ordinate just left of K", line.before(x), "", hint, [Slip(line(x), side)]),
        Part("right", "Ordinate just right of K", line(x), "", hint, [Slip(line.before(x), side)]),
        Part("crown", "Ordinate under C", line(span / 2), "", hint, [thrust]),
        Part(
            "kind",
            "Its zero point is",
            kind,
            "",
            "Through A, draw a line perpendicular to the tangent at K. Where does it meet B–C?",
            [real],
            ("real", "fictitious"),
        ),
    ]
    # With the force just left of K, the section lies just after the force.
    parts = with_quantities(parts, structure.force(x, fy=-1), left=f"N@{x}", right=f"N@{x}-")
    parts = with_quantities(parts, structure.force("C", fy=-1), crown=f"N@{x}")
    return Question(
        f"{_AXIS} Find the influence line of N at K, where x = {x:g} m. Tension is positive.",
        figure(section_picture, hinged.rib, cut),
        parts,
        lambda: [method(structure, "N", at=x) for method in (superposition, zero_point)],
    )


@problem("Edge stresses and the kern moment")
def arch_edge_stresses(dice: Dice) -> Question:
    span, rise, q, F = dice.pick((16, 24)), dice.pick((4, 6)), dice.whole(10, 20, 2), dice.whole(30, 60, 10)
    width, depth, x = dice.pick((0.2, 0.25)), dice.pick((0.6, 0.75, 0.9)), 0.75 * span
    structure = arch(span, rise).distributed(qy=-q, projected=True).force(span / 4, fy=-F)
    section, rib = CrossSection.rectangle(width, depth), rib_of(structure)
    N, _, M = structure.solve().forces(at=x)
    (under, top), (upper, lower) = section.stresses(N, M), section.core_moments(N, M)
    swapped, bending = "That is the other edge. M hogs here.", "That is the bending stress alone. Add N/A."
    wrong_point = Slip(lower, "That is about the lower kern point. For the upper one, add N·h/6, with N negative.")
    kern_moment = "Moment about the upper kern point (sagging positive)"
    parts = [
        force("Mk1", kern_moment, upper, "M + N·h/6, with their signs.", [wrong_point]),
        *(
            Part(
                name,
                prompt,
                own,
                "kN/m²",
                hint,
                [Slip(other, swapped), Slip(own - N / section.A, bending)],
                sign=_TENSION,
            )
            for name, prompt, own, other, hint in (
                ("under", "Stress at the underside", under, top, "N/A + M/W, with W = bh²/6."),
                ("top", "Stress at the top", top, under, "N/A − M/W."),
            )
        ),
    ]
    return Question(
        f"{_AXIS} The distributed load is per horizontal metre. The section K, at x = {x:g} m, is a rectangle "
        f"{width:g} m wide and {depth:g} m deep. Ignore the curvature.",
        figure(section_picture, rib, rib.cut(x)),
        parts,
        lambda: [stresses(structure, section, at=x)],
    )


@problem("The worst position of a live load")
def arch_live_load(dice: Dice) -> Question:
    span, rise, p, F = dice.pick((20, 40)), dice.pick((4, 5, 8)), dice.whole(2, 6), dice.whole(20, 60, 10)
    structure, x, section = arch(span, rise), span / 4, CrossSection.rectangle(0.25, 0.6)
    moment, axial = (influence_line(structure, quantity, at=x) for quantity in "MN")
    worst = moment.extremes(F, UniformLoad(p))[1]
    M, N, most = worst.value, axial.under(worst), axial.extremes(F, UniformLoad(p))[0].value
    apart = "That uses the largest N, which needs another position of the load. Keep the load where it is."
    whole = Slip(
        F * moment(x), "That is the force alone. Add the distributed load, on the positive part of the influence line."
    )
    left = Slip(
        N + F * (axial.before(x) - axial(x)),
        "That is with the force just left of K. The influence line of N jumps there.",
    )
    top, never = (section.stresses(each, M).top for each in (N, most))
    parts = [
        force(
            "M",
            "Largest sagging M at K",
            M,
            "Put the force on the peak, and the distributed load from A to the zero point.",
            [whole],
        ),
        force(
            "N",
            "N that goes with it",
            N,
            "Put the same loads, in the same positions, on the influence line of N.",
            [Slip(most, apart), left],
        ),
        Part("top", "Stress at the top", top, "kN/m²", "N/A − M/W.", [Slip(never, apart)], sign=_TENSION),
    ]

    def solution() -> list[Worked]:
        (_, _, end), A, W = worst.stretches[0], number(section.A), number(section.W2)
        ending = explained(
            (f"Put the force just right of K, and the distributed load from A to x = {number(end)} m.",),
            (
                "Find the area Ω of each influence line under the distributed load. That of M is a triangle. That of N "
                "is a triangle from A to K, and a trapezium from K to the end of the load, where the middle branch has "
                f"the ordinate {number(axial(end))}.",
                *_areas(moment, axial, x, end),
            ),
            (
                "Multiply the force F by its ordinate s, and the intensity p by the area.",
                _loaded("M", moment, F, x, p, end) + " kN·m",
                _loaded("N", axial, F, x, p, end) + " kN",
            ),
            (
                "Find the area and the section modulus of the rectangle, and then the stress at the top.",
                f"A = b·h = 0.25·0.6 = {A} m²,  W = {frac('b·h²', '6')} = {frac('0.25·0.6²', '6')} = {W} m³",
                f"σ₂ = {frac('N', 'A')} − {frac('M', 'W')} = {frac(number(N), A)} − {frac(number(M), W)} = "
                f"{number(top)} kN/m²",
            ),
            title="The load in its worst position",
        )
        return [
            zero_point(structure, "M", at=x),
            superposition(structure, "N", at=x),
            ending,
        ]

    statement = (
        f"{_AXIS} The live load is one force of {F} kN and {p} kN per horizontal metre of any length. Place it for the "
        f"largest sagging moment at K, where x = {x:g} m; a force at K stands just right of it. The section is "
        "0.25 m wide and 0.6 m deep."
    )
    rib = rib_of(structure)
    return Question(statement, figure(section_picture, rib, rib.cut(x)), parts, solution)


def _areas(moment: InfluenceLine, axial: InfluenceLine, x: float, end: float) -> tuple[str, str]:
    triangle = frac(f"{factor(axial.before(x))}·{number(x)}", "2")
    trapezium = f"{frac(f'{number(axial(x))} + {factor(axial(end))}', '2')}·{number(end - x)}"
    return (
        f"{sub('Ω', 'M')} = {frac(f'{number(moment(x))}·{number(end)}', '2')} = {number(moment.area(0, end))} m²",
        f"{sub('Ω', 'N')} = {triangle} + {trapezium} = {number(axial.area(0, end))} m",
    )


def _loaded(symbol: str, line: InfluenceLine, F: float, x: float, p: float, end: float) -> str:
    ordinate, area = line(x), line.area(0, end)
    in_numbers = f"{F}·{factor(ordinate)} + {p}·{factor(area)}"
    return f"{symbol} = F·s + p·{sub('Ω', symbol)} = {in_numbers} = {number(F * ordinate + p * area)}"
