"""Problems on the beam analogy."""

import math

from strmech.chapters.ch04_trusses.figures.free_bodies import draw_bars, draw_supports
from strmech.chapters.ch04_trusses.mechanics.girders import girder, load_deck
from strmech.chapters.ch04_trusses.problems.bar_parts import bar_force
from strmech.chapters.ch04_trusses.worked.analogy import analogy_for
from strmech.core.text import frac, number
from strmech.kit.drawing.illustration import Illustration
from strmech.kit.drawing.scene import Scene
from strmech.kit.problems.parts import force, with_follow_through
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import figure

_SHAPES = ((3, 4), (4, 3), (2, 1.5), (3, 2))
"""Pairs of a panel length and a height."""

_HALF = "The half load over the support acts on the left part too. Subtract it from the reaction."
_ONLY_VERTICAL = "That is the shear force, which is only the vertical component of the force in the diagonal."


@problem("Chord forces from the bending moment")
def chords_from_moment(dice: Dice) -> Question:
    d, h = dice.pick(_SHAPES)
    F = dice.whole(12, 48, 12)
    loaded = dice.whole(3, 4)
    truss = girder(6 * d, h, 6).force(f"U{loaded}", fy=-F)
    R = F * (6 - loaded) / 6
    other_centre = "The two chord bars of a panel have different moment centres. Follow the diagonal to this bar's own."
    parts = [
        force("M_1", "Bending moment M⁰ under U1", R * d, "Find the left reaction of the reference beam first."),
        force("M_2", "Bending moment M⁰ under U2", 2 * R * d, "Only the left reaction acts to the left of it."),
        bar_force(truss, "L1L2", "Its moment centre is U1.", Slip(2 * R * d / h, other_centre)),
        bar_force(truss, "U1U2", "Its moment centre is L2.", Slip(-R * d / h, other_centre)),
    ]
    parts = with_follow_through(parts, N_L1L2=lambda own: own["M_1"] / h, N_U1U2=lambda own: -own["M_2"] / h)
    statement = "Use the reference beam to find the forces in the two chord bars of the second panel."
    return Question(statement, truss.picture, parts, lambda: [analogy_for(truss, ["L1L2", "U1U2"])])


@problem("Web forces from the shear force")
def web_from_shear(dice: Dice) -> Question:
    d, h = dice.pick(_SHAPES)
    F = dice.whole(12, 48, 12)
    loaded = dice.whole(1, 2)
    truss = girder(6 * d, h, 6).force(f"U{loaded}", fy=-F)
    V = -F * loaded / 6
    sin = h / math.hypot(d, h)
    reaction_only = Slip(F + V, "The load stands to the left of this panel, so it belongs in the sum too.")
    parts = [
        force("V", "Shear force V⁰ to the right of the load", V, "Sum the forces on the left.", [reaction_only]),
        bar_force(truss, "U2L3", "This diagonal descends to the right.", Slip(V, _ONLY_VERTICAL)),
        bar_force(truss, "L3U4", "This diagonal rises to the right.", Slip(-V, _ONLY_VERTICAL)),
    ]
    parts = with_follow_through(parts, N_U2L3=lambda own: own["V"] / sin, N_L3U4=lambda own: -own["V"] / sin)
    statement = "Use the reference beam to find the forces in the two diagonals that meet at midspan."
    return Question(statement, truss.picture, parts, lambda: [analogy_for(truss, ["U2L3", "L3U4"])])


def _truss_of_unknown_height(span: int, q: int) -> Scene:
    height = span / 8
    truss = girder(span, height, 6)
    picture = Illustration(480 / span)
    draw_bars(picture, truss)
    draw_supports(picture, truss)
    picture.distributed((0, height), (span, height), f"q = {q} kN/m")
    picture.dimensions([(0, 0), (span, 0)], [f"{span} m"], offset=-48)
    picture.dimensions([(span, 0), (span, height)], ["h"], offset=-28)
    return picture.finish("A Pratt truss of unknown height h under a uniform load")


@problem("How high must the truss be?")
def height_of_a_truss(dice: Dice) -> Question:
    span = dice.pick((18, 24, 30))
    q = dice.whole(8, 16, 2)
    limit = q * span * dice.whole(8, 12, 2) // 8
    M = q * span**2 / 8
    h = M / limit
    parts = [
        force("M", "Largest bending moment M⁰", M, "A joint lies at midspan, so the formula for a beam holds there."),
        Part(
            "h",
            "Smallest height h",
            h,
            "m",
            "The force in the top chord has the size M⁰/h.",
            [Slip(h / 2, "Each chord carries the whole of M⁰/h. The two forces together form the couple M⁰.")],
        ),
    ]
    parts = with_follow_through(parts, h=lambda own: own["M"] / limit)
    statement = (
        f"A simply supported Pratt truss with parallel chords and six equal panels spans {span} m. Its deck carries "
        f"a uniform load of {q} kN/m. No chord bar may carry more than {limit} kN."
    )
    solution = explained(
        (
            "The floor beams do not change the bending moment at a joint, and a joint lies at midspan.",
            f"M⁰ = {frac('q·l²', '8')} = {frac(f'{q}·{span}²', '8')} = {number(M)} kN·m",
        ),
        (
            "That joint is the moment centre of the two middle bars of the top chord. Their lever arm is h.",
            f"h = {frac('M⁰', '|N|')} = {frac(number(M), str(limit))} = {number(h)} m",
        ),
    )
    return Question(statement, figure(_truss_of_unknown_height, span, q), parts, lambda: [solution])


@problem("A truss as a beam")
def truss_analogy(dice: Dice) -> Question:
    d, h = dice.pick(_SHAPES)
    F = dice.whole(8, 24, 4)
    truss = load_deck(girder(6 * d, h, 6), "top", fy=-F)
    sin = h / math.hypot(d, h)
    parts = [
        bar_force(
            truss,
            "L2L3",
            "Divide the bending moment of the beam under U2 by the height.",
            Slip(5 * F * d / h, _HALF),
            Slip(4.5 * F * d / h, "The moment centre of this bar is U2, and not the middle of the span."),
        ),
        bar_force(
            truss,
            "U2U3",
            "Its moment centre is L3.",
            Slip(-4 * F * d / h, "The two chord bars of a panel have different moment centres."),
        ),
        bar_force(
            truss,
            "U1L2",
            "Divide the shear force of the beam in the second panel by sin α.",
            Slip(2 * F / sin, _HALF),
            Slip(1.5 * F, _ONLY_VERTICAL),
        ),
    ]
    bars = ["L2L3", "U2U3", "U1L2"]
    return Question("Use the reference beam.", truss.picture, parts, lambda: [analogy_for(truss, bars)])
