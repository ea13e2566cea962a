"""Problems on the influence lines of bars."""

import math

from strmech.chapters.ch04_trusses.mechanics.girders import girder
from strmech.chapters.ch04_trusses.problems.bar_parts import ordinate
from strmech.chapters.ch04_trusses.worked.lines import influence_line, influence_lines
from strmech.core.text import factor, frac, number, sub
from strmech.kit.problems.parts import force, with_follow_through
from strmech.kit.problems.problem import Dice, Question, Slip, explained, problem


@problem("The influence line of a chord bar")
def chord_bar_line(dice: Dice) -> Question:
    d, h = dice.pick(((4, 3), (3, 4), (3, 2), (4, 5)))
    n = dice.pick((6, 7, 8))
    truss = girder(n * d, h, n)
    span = n * d
    wrong_centre = "The moment centre of U1U2 is L2, where the diagonal meets the bottom chord."
    wrong_part = "The load is on the left part. Use the right part, which carries only its reaction."
    parts = [
        ordinate(
            truss,
            "U1U2",
            "L2",
            "The load is on the right part. Take moments about L2 for the left part.",
            Slip(-(1 - 2 / n) * d / h, wrong_centre),
        ),
        ordinate(
            truss,
            "U1U2",
            "L1",
            "The load is on the left part. Take moments about L2 for the right part.",
            Slip(-(1 - d / span) * 2 * d / h, wrong_part),
        ),
    ]
    parts = with_follow_through(parts, U1U2_L1=lambda own: own["U1U2_L2"] / 2)
    statement = "A downward unit force moves along the bottom chord. Draw the influence line of the top chord bar U1U2."
    return Question(statement, truss.picture, parts, lambda: [influence_line(truss, "U1U2")])


@problem("The design forces of a diagonal")
def diagonal_design_forces(dice: Dice) -> Question:
    d, h = dice.pick(((4, 3), (3, 4), (2, 1.5)))
    n = dice.pick((6, 8))
    q = dice.whole(2, 4)
    P = dice.whole(80, 140, 20)
    truss = girder(n * d, h, n)
    sin = h / math.hypot(d, h)
    left = -2 / n / sin
    right = (1 - 3 / n) / sin
    zero = 2 * d + d * left / (left - right)
    negative_area = left * zero / 2
    positive_area = right * (n * d - zero) / 2
    dead = q * (negative_area + positive_area)
    whole_span = Slip(q * positive_area, "The dead load covers the whole span, so the negative area counts too.")
    live_alone = "That is the live load alone. The dead load is always there too."
    parts = [
        force(
            "N_dead",
            "Force under the dead load",
            dead,
            "Multiply the dead load by the signed area of the influence line.",
            [whole_span],
        ),
        force("N_max", "Highest force", dead + P * right, "Put P at L3.", [Slip(P * right, live_alone)]),
        force("N_min", "Lowest force", dead + P * left, "Put P at L2.", [Slip(P * left, live_alone)]),
    ]
    parts = with_follow_through(
        parts, N_max=lambda own: own["N_dead"] + P * right, N_min=lambda own: own["N_dead"] + P * left
    )
    statement = (
        f"The deck is on the bottom chord. It carries a dead load of {q} kN/m, and one force of {P} kN that can stand "
        "anywhere. Find the range of the force in the diagonal U2L3, with tension positive."
    )
    share = frac(number(-left), f"{number(-left)} + {number(right)}")
    design = explained(
        (
            "The transfer line crosses zero between L2 and L3.",
            f"{sub('z', 0)} = {2 * d} + {d}·{share} = {number(zero)} m",
        ),
        (
            "The influence line consists of two triangles. The dead load covers both.",
            f"{sub('Ω', '−')} = {factor(left)}·{number(zero)}/2 = {number(negative_area)} m",
            f"{sub('Ω', '+')} = {number(right)}·{number(n * d - zero)}/2 = {number(positive_area)} m",
            f"{sub('N', 'dead')} = g·({sub('Ω', '+')} + {sub('Ω', '−')}) = "
            f"{q}·({number(positive_area)} − {number(-negative_area)}) = {number(dead)} kN",
        ),
        (
            "Put the force P on each peak in turn, where the ordinate is s.",
            *(
                f"{sub('N', name)} = {sub('N', 'dead')} + P·s = "
                f"{number(dead)} + {P}·{factor(s)} = {number(dead + P * s)} kN"
                for name, s in (("max", right), ("min", left))
            ),
        ),
        title="Design forces",
    )
    return Question(statement, truss.picture, parts, lambda: [influence_line(truss, "U2L3"), design])


@problem("The influence line of a diagonal")
def diagonal_line(dice: Dice) -> Question:
    (d, h), n = dice.pick(((4, 3), (3, 4), (3, 2), (2, 3))), dice.pick((6, 8))
    i = dice.whole(1, 2)
    truss, bar, sin = girder(n * d, h, n), f"U{i}L{i + 1}", h / math.hypot(d, h)
    through = "The left branch and the right branch each hold only on their own side of the cut. Check the side."
    shear = "That is the shear force of the beam. Divide it by sin α."
    parts = [
        ordinate(
            truss,
            bar,
            f"L{i}",
            "The load is on the left part, so sum the vertical forces on the right part.",
            Slip((1 - i / n) / sin, through),
            Slip(-i / n, shear),
        ),
        ordinate(
            truss,
            bar,
            f"L{i + 1}",
            "The load is on the right part, so use the left part.",
            Slip(-(i + 1) / n / sin, through),
            Slip(1 - (i + 1) / n, shear),
        ),
    ]
    statement = f"A downward unit force moves along the bottom chord. Draw the influence line of the diagonal {bar}."
    return Question(statement, truss.picture, parts, lambda: [influence_line(truss, bar)])


@problem("A vertical, with two decks")
def post_line(dice: Dice) -> Question:
    n, i = dice.pick((6, 7, 8)), dice.whole(1, 2)
    truss, bar = girder(3 * n, dice.pick((3, 4)), n), f"L{i}U{i}"
    chord = "The cut is inclined, so the two ends of the vertical lie on different parts. Which has this joint?"
    hint = "Cut the vertical and one bar of each chord, and sum the vertical forces."
    parts = [
        ordinate(truss, bar, f"L{i}", hint, Slip(i / n - 1, chord)),
        ordinate(truss, bar, f"U{i}", hint, Slip(i / n, chord)),
    ]
    return Question(
        f"Draw the influence line of the vertical {bar} twice: for a deck on the bottom chord, and on the top chord.",
        truss.picture,
        parts,
        lambda: influence_lines(truss, [(bar, "bottom"), (bar, "top")]),
    )


@problem("Bars of an overhang")
def overhang_bars(dice: Dice) -> Question:
    (d, h), n = dice.pick(((4, 3), (3, 4), (3, 2))), dice.pick((3, 4, 5))
    truss = girder(n * d, h, n, overhangs=(0, 2))
    vertical, chord, tip = f"L{n}U{n}", f"U{n}U{n + 1}", f"L{n + 2}"
    parts = [
        ordinate(
            truss,
            chord,
            tip,
            "Keep the free part: it has no reactions.",
            Slip(2 * d / h, f"The moment centre is L{n + 1}, where the other two cut bars meet, not the support."),
        ),
        ordinate(
            truss,
            vertical,
            tip,
            f"Cut out the joint L{n}.",
            Slip(-1.0, "A load on the overhang gives this support a reaction of more than 1."),
        ),
        ordinate(
            truss,
            vertical,
            f"L{n}",
            "Now the load stands on the joint that you cut out.",
            Slip(-1.0, "The load itself acts on this joint too, and balances the whole reaction."),
        ),
    ]
    return Question(
        "A downward unit force moves along the bottom chord.",
        truss.picture,
        parts,
        lambda: [influence_line(truss, bar) for bar in (chord, vertical)],
    )
