"""Problems on the influence lines of bars."""

import math

from strmech.chapters.ch04_trusses.mechanics.girders import girder, subdivided
from strmech.chapters.ch04_trusses.worked.lines import influence_line
from strmech.chapters.ch04_trusses.worked.parts import influence_by_parts
from strmech.core.structure import Structure
from strmech.kit.problems.problem import Asked, Dice, Part, Question, Slip, problem

_SIGN = "An ordinate is positive when the unit load stretches the bar."


def _ordinate(truss: Structure, bar: str, joint: str, hint: str, *slips: Slip) -> Part:
    loaded = truss.force(joint, fy=-1)
    value = round(loaded.solve().forces(bar, at=0).N, 12) + 0.0
    prompt = f"Ordinate for {bar}, with the load at {joint}"
    return Part(f"{bar}_{joint}", prompt, value, "", hint, slips, sign=_SIGN, quantity=Asked(loaded, f"{bar}:N"))


@problem("The line of a diagonal")
def diagonal_line(dice: Dice) -> Question:
    (d, h), n = dice.pick(((4, 3), (3, 4), (3, 2), (2, 3))), dice.pick((6, 8))
    i = dice.whole(1, 2)
    truss, bar, sin = girder(n * d, h, n), f"U{i}L{i + 1}", h / math.hypot(d, h)
    through = "Each line holds only on its own side of the cut. This joint is on the other side."
    shear = "That is the beam's shear. Divide it by sin α."
    parts = [
        _ordinate(
            truss,
            bar,
            f"L{i}",
            "The load is on the left part, so project the right part's forces on y.",
            Slip((1 - i / n) / sin, through),
            Slip(-i / n, shear),
        ),
        _ordinate(
            truss,
            bar,
            f"L{i + 1}",
            "The load is on the right part, so use the left part.",
            Slip(-(i + 1) / n / sin, through),
            Slip(1 - (i + 1) / n, shear),
        ),
    ]
    statement = f"A unit downward load moves along the bottom chord. Draw the influence line of the diagonal {bar}."
    return Question(statement, truss.picture, parts, lambda: [influence_line(truss, bar)])


@problem("A post, and two decks")
def post_line(dice: Dice) -> Question:
    n, i = dice.pick((6, 7, 8)), dice.whole(1, 2)
    truss, bar = girder(3 * n, dice.pick((3, 4)), n), f"L{i}U{i}"
    chord = "The cut slants, so the two ends of the post lie on different parts. Which part has this joint?"
    hint = "Cut the post and one bar of each chord, and project on y."
    parts = [
        _ordinate(truss, bar, f"L{i}", hint, Slip(i / n - 1, chord)),
        _ordinate(truss, bar, f"U{i}", hint, Slip(i / n, chord)),
    ]
    return Question(
        f"Draw the influence line of the post {bar} twice: for a deck on the bottom chord, and on the top chord.",
        truss.picture,
        parts,
        lambda: [influence_line(truss, bar, deck) for deck in ("bottom", "top")],
    )


@problem("Bars of an overhang")
def overhang_bars(dice: Dice) -> Question:
    (d, h), n = dice.pick(((4, 3), (3, 4), (3, 2))), dice.pick((3, 4, 5))
    truss = girder(n * d, h, n, overhangs=(0, 2))
    post, chord, tip = f"L{n}U{n}", f"U{n}U{n + 1}", f"L{n + 2}"
    parts = [
        _ordinate(
            truss,
            chord,
            tip,
            "Keep the free part: it has no reactions.",
            Slip(2 * d / h, f"The moment point is L{n + 1}, where the other two cut bars meet, not the support."),
        ),
        _ordinate(
            truss,
            post,
            tip,
            f"Cut out the joint L{n}.",
            Slip(-1.0, "A load on the overhang gives this support a reaction of more than 1."),
        ),
        _ordinate(
            truss,
            post,
            f"L{n}",
            "Now the load stands on the joint that you cut out.",
            Slip(-1.0, "The load itself acts on this joint too, and goes straight into the support."),
        ),
    ]
    return Question(
        "A unit downward load moves along the bottom chord.",
        truss.picture,
        parts,
        lambda: [influence_line(truss, bar) for bar in (chord, post)],
    )


@problem("A post between two-tier sub-trusses")
def two_tier_post(dice: Dice) -> Question:
    n, d, h = dice.pick((4, 5, 6)), dice.pick((6, 8)), dice.pick((5, 6, 7))
    truss = subdivided(n * d, h, n, tiers=2)
    lifted = "The sub-truss hands this load to the top chord. Take the main truss's line for a top deck."
    sub_joint = "A load on a sub-joint acts on the main truss as if it stood on the top chord."
    parts = [
        _ordinate(
            truss,
            "L1U1",
            "L1",
            "A main joint: use the line for the real deck.",
            Slip(1 / n - 1, "A load on a main joint stays on the bottom chord."),
        ),
        _ordinate(truss, "L1U1", "D1", sub_joint, Slip(0.5 / n, lifted)),
        _ordinate(truss, "L1U1", "D2", sub_joint, Slip((3 / n - 1) / 2, lifted)),
    ]
    statement = "A unit downward load moves along the bottom chord. Draw the influence line of the post L1U1."
    return Question(statement, truss.picture, parts, lambda: [influence_by_parts(truss, "L1U1")])
