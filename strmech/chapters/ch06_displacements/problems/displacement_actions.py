"""Problems on temperature, support movement, springs and reciprocity."""

from dataclasses import replace

from strmech.chapters.ch06_displacements.problems.displacements import in_small_units, movement
from strmech.chapters.ch06_displacements.worked.unit_load import mohr, shares
from strmech.core.builders import beam, frame
from strmech.core.text import frac, number, sub
from strmech.kit.problems.parts import with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem


@problem("A frame under a temperature change")
def heated_hook(dice: Dice) -> Question:
    height, span, alpha, depth = dice.whole(3, 4), dice.whole(4, 6), 1.2e-5, 0.4
    inside, over_beam, over_post = dice.whole(20, 30, 5), dice.whole(0, 10, 5), dice.whole(35, 45, 5)
    structure = frame({"A": (0, 0), "B": (0, height), "C": (span, height)}).fixed("A")
    for name, outside in (("AB", over_post), ("BC", over_beam)):
        structure = structure.load(member=name, alpha=alpha, t_top=outside, t_bottom=inside, depth=depth)
    tip = structure.solve().displacement("C")
    longer = alpha * (inside + over_post) / 2 * height, alpha * (inside + over_beam) / 2 * span
    post = alpha * (inside - over_post) / depth * height * span
    axial = "The members also lengthen, by α·t₀·l. With temperature, the axial term is never dropped."
    parts = [
        movement(
            "ux",
            "Horizontal displacement of C",
            tip.ux,
            "The unit force causes an axial force in BC and a bending moment in AB.",
            (tip.ux - longer[1], axial),
        ),
        movement(
            "uy",
            "Vertical displacement of C",
            tip.uy,
            "A bending term is positive where m puts the warmer face in tension.",
            (tip.uy - longer[0], axial),
            (tip.uy - 2 * post, "The column is warmer outside, and the beam inside: their terms have opposite signs."),
        ),
    ]
    parts = with_quantities(parts, structure, ux="C:ux", uy="C:uy")
    return Question(
        f"The picture gives the temperature rise of each face, in °C. Both sections are symmetric and {depth} m deep; "
        "α = 1.2×10⁻⁵ per °C.",
        structure.picture,
        parts,
        lambda: in_small_units(*(mohr(structure, key, node="C") for key in ("ux", "uy"))),
    )


@problem("A foundation settles and rotates")
def tilted_footing(dice: Dice) -> Question:
    height, span, drop, turn = dice.whole(3, 6), dice.whole(2, 4), dice.whole(10, 25, 5) / 1000, dice.whole(1, 3) / 1000
    structure = frame({"A": (0, 0), "B": (0, height), "C": (span, height)}).fixed("A")
    structure = structure.load(support="A", uy=-drop, rz=-turn)
    tip, minus = structure.solve().displacement("C"), "Δ = −Σ r·c: the minus is part of the formula."
    parts = [
        movement(
            "ux",
            "Horizontal displacement of C",
            tip.ux,
            "Only the virtual moment reaction at A does work, on the rotation of the support.",
        ),
        movement(
            "uy",
            "Vertical displacement of C",
            tip.uy,
            "Both the vertical reaction and the moment reaction of the virtual system do work.",
            (-drop, "The rotation of the support lowers C too."),
            (
                -drop + turn * span,
                "Count each reaction and its movement in one direction; a clockwise rotation is negative.",
            ),
        ),
    ]
    parts = with_quantities(parts, structure, ux="C:ux", uy="C:uy")
    return Question(
        f"The support A settles by {number(1000 * drop)} mm and rotates clockwise by {number(turn)} rad. There is no "
        "load.",
        structure.picture,
        [replace(part, sign=f"{minus} {part.sign}") for part in parts],
        lambda: in_small_units(*(mohr(structure, key, node="C") for key in ("ux", "uy"))),
    )


@problem("A beam on a spring support")
def soft_bearing(dice: Dice) -> Question:
    span, P, k, EI = dice.whole(4, 8, 2), dice.whole(20, 60, 10), dice.whole(1000, 3000, 500), 30_000
    structure = beam(span, pin=0, points=span / 2, EI=EI).support("C", ky=k).force("B", fy=-P)
    result, found = structure.solve(), shares(structure, "uy", node="B")
    parts = [
        movement(
            "uy",
            "Deflection of the support C",
            result.displacement("C").uy,
            "A spring shortens by its force divided by its stiffness.",
            (-P / k, "The spring carries only its own reaction, half of the force."),
            name="C",
        ),
        movement(
            "uy",
            "Deflection of B",
            result.displacement("B").uy,
            "Add R·r/k to the bending term.",
            (found["bending"], "That is bending alone. The spring support also moves down."),
            (found["bending"] + 2 * found["springs"], "Multiply the spring's movement by the virtual reaction, r = ½."),
            name="B",
        ),
    ]
    parts = with_quantities(parts, structure, C="C:uy", B="B:uy")
    return Question(
        f"EI = {EI} kN·m², and the spring has k = {k} kN/m.",
        structure.picture,
        parts,
        lambda: in_small_units(*(mohr(structure, "uy", node=node) for node in "CB")),
    )


@problem("One test answers another question")
def reciprocal_readings(dice: Dice) -> Question:
    span, at, P, Q, lift = dice.pick((8, 10)), dice.pick((3, 5, 6)), dice.whole(10, 20, 5), dice.whole(24, 48, 8), 10
    bare = beam(span + 2, fixed=0, roller=span, points=at, EI=10_000)
    tested = bare.force("D", fy=-P)
    rise = float(number(1000 * tested.solve().displacement("B").uy))
    follows = float(number(1000 * bare.load(support="C", uy=lift / 1000).solve().displacement("B").uy))
    tip, reaction = rise * Q / P, Q * follows / lift
    parts = [
        movement(
            "uy",
            "Deflection of D",
            tip / 1000,
            "By Betti's theorem, the work of each force on the other's displacement is the same.",
            (rise / 1000, "The displacements are equal only if the forces are."),
            (rise * P / Q / 1000, "The ratio is inverted: the larger force moves the beam more."),
        ),
        Part(
            "R_C",
            "Reaction at C (positive upward)",
            reaction,
            "kN",
            "The force and the reaction together do no work on the displacements of the second test.",
            [
                Slip(
                    Q * at / span,
                    "That is the reaction of a simply supported beam, but A is fixed. Use the second test.",
                )
            ],
            sign="B rises against the force, which does negative work; so the reaction does positive work.",
        ),
    ]
    solution = explained(
        (
            "By Betti's theorem, the work of the test force P on the new displacement Δ of D equals the work of the "
            "new force Q on the displacement of B in the first test.",
            f"P·Δ = Q·{sub('Δ', 'B')}",
            f"Δ = {frac(f'{Q}·{rise}', str(P))} = {number(tip)} mm, upward",
        ),
        (
            "By Rayleigh's second theorem, the force Q and the reaction R together do no work on the displacements "
            "of the second test, in which C rises by c.",
            f"R·c − Q·{sub('Δ', 'B')} = 0",
            f"R = {frac(f'{Q}·{follows}', str(lift))} = {number(reaction)} kN",
        ),
    )
    return Question(
        f"In one test, a downward force of {P} kN at D raised B by {rise} mm. In another, raising the support C by "
        f"{lift} mm raised B by {follows} mm. Now the beam carries only the force shown. You do not need EI.",
        bare.force("B", fy=-Q).picture,
        parts,
        lambda: [solution],
    )
