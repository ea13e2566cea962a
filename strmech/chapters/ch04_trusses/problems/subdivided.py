"""Problems on subdivided trusses."""

import math

from strmech.chapters.ch04_trusses.figures.trusses import categories_picture
from strmech.chapters.ch04_trusses.mechanics.girders import load_deck, subdivided
from strmech.chapters.ch04_trusses.mechanics.subtrusses import categories
from strmech.chapters.ch04_trusses.problems.bar_parts import bar_force, ordinate
from strmech.chapters.ch04_trusses.worked.parts import by_parts, influence_by_parts
from strmech.kit.problems.parts import with_follow_through
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import Step, figure

_CATEGORIES = ["I: the main truss only", "II: a sub-truss only", "III: both"]


@problem("One sub-truss")
def sub_truss_forces(dice: Dice) -> Question:
    half_panel, rise = dice.pick(((4, 3), (3, 4), (3, 2), (2, 2.5)))
    F = dice.whole(12, 48, 6)
    truss = subdivided(4 * half_panel, 2 * rise, 2).force("D1", fy=-F)
    sin = rise / math.hypot(half_panel, rise)
    both_bars = Slip(-F / sin, "Two inclined bars hold the joint S1, so each takes half of the vertical force.")
    parts = [
        bar_force(truss, "D1S1", "Sum the vertical forces on joint D1."),
        bar_force(truss, "S1L0", "Treat L0–S1–L1 as a small truss on two supports, and take its joint L0.", both_bars),
        bar_force(truss, "D2S2", "Is there a load on this sub-truss?"),
    ]
    parts = with_follow_through(parts, N_S1L0=lambda own: -own["N_D1S1"] / 2 / sin)
    statement = "These three bars belong to sub-trusses only, so you need neither the reactions nor the main truss."
    return Question(statement, truss.picture, parts, lambda: [by_parts(truss)])


@problem("The categories of bars")
def bar_categories(dice: Dice) -> Question:
    deck = dice.pick(("bottom", "top"))
    truss = subdivided(24, 6, 4, deck=deck, web=dice.pick(("Pratt", "Howe")))
    apex = f"S{dice.whole(1, 4)}"
    kinds = categories(truss)
    hint = "Trace the small triangle that carries the middle deck joint of this panel. Then trace the main diagonal."
    parts = []
    for name, bar in truss.members.items():
        if apex in bar.nodes:
            answer = next(option for option in _CATEGORIES if option.startswith(f"{kinds[name]}:"))
            slips = [Slip(option, hint) for option in _CATEGORIES if option != answer]
            parts.append(Part(name, f"Category of {name}", answer, hint=hint, options=_CATEGORIES, slips=slips))
    why = (
        f"The main diagonal runs straight through {apex}. The sub-truss is the triangle from {apex} to the two ends "
        "of the panel on the deck chord, with the short vertical inside it. One half of the diagonal is a side of "
        "that triangle, and so belongs to both."
    )
    solution = explained(Step(why, (), figure(categories_picture, truss, kinds)))
    statement = f"The deck is on the {deck} chord. Classify the four bars that meet at {apex}."
    return Question(statement, truss.picture, parts, lambda: [solution])


@problem("A subdivided truss by parts")
def truss_by_parts(dice: Dice) -> Question:
    a = dice.pick((2, 3))
    h = dice.pick((4, 5, 6))
    F = dice.whole(10, 40, 10)
    truss = load_deck(subdivided(8 * a, h, 4, deck="top"), "top", fy=-F)
    unit = F * a / h
    parts = [
        bar_force(
            truss,
            "S2U2",
            "Solve the sub-truss U1–S2–U2 as a simply supported truss with one load.",
            Slip(F * math.hypot(a, h / 2) / (h / 2), "Two bars share the load at S2, so each carries half of it."),
        ),
        bar_force(
            truss,
            "L1L2",
            "It belongs to the main truss only. Take moments about U1.",
            Slip(3 * unit, "The main truss also carries the reactions of the sub-trusses."),
            Slip(7 * unit, "The load directly over the support acts on the left part too."),
        ),
        bar_force(
            truss,
            "U1D2",
            "It is a chord bar of the main truss and of a sub-truss.",
            Slip(-8 * unit, "That is its force in the main truss. Add its force in the sub-truss."),
        ),
    ]
    statement = "Solve the sub-trusses, then the main truss, and add."
    return Question(statement, truss.picture, parts, lambda: [by_parts(truss)])


@problem("The influence line of a bar of category III")
def subdivided_chord_line(dice: Dice) -> Question:
    n = dice.pick((4, 5, 6))
    d = dice.pick((6, 8))
    h = dice.pick((4, 5, 6))
    truss = subdivided(n * d, h, n)
    at_L1 = d * (1 - 1 / n) / h
    at_L2 = d * (1 - 2 / n) / h
    local = d / (2 * h)
    main_joint = "A load on a main joint puts no force in a sub-truss. The moment centre in the main truss is U1."
    parts = [
        ordinate(truss, "L1D2", "L1", main_joint),
        ordinate(truss, "L1D2", "L2", main_joint),
        ordinate(
            truss,
            "L1D2",
            "D2",
            "Take the mean of the ordinates at L1 and L2, and add the force in the sub-truss.",
            Slip((at_L1 + at_L2) / 2, "That is the ordinate of the main truss. Add the force in the sub-truss."),
        ),
    ]
    parts = with_follow_through(parts, L1D2_D2=lambda own: (own["L1D2_L1"] + own["L1D2_L2"]) / 2 + local)
    statement = "A downward unit force moves along the bottom chord. Draw the influence line of the chord bar L1D2."
    return Question(statement, truss.picture, parts, lambda: [influence_by_parts(truss, "L1D2")])


@problem("A vertical between two-tier sub-trusses")
def two_tier_post(dice: Dice) -> Question:
    n, d, h = dice.pick((4, 5, 6)), dice.pick((6, 8)), dice.pick((5, 6, 7))
    truss = subdivided(n * d, h, n, tiers=2)
    lifted = "The sub-truss passes this load to the top chord. Use the main truss's influence line for a top deck."
    sub_joint = "A load between two main joints acts on the main truss as if it stood on the top chord."
    parts = [
        ordinate(
            truss,
            "L1U1",
            "L1",
            "This is a main joint, so use the influence line for the real deck.",
            Slip(1 / n - 1, "A load on a main joint stays on the bottom chord."),
        ),
        ordinate(truss, "L1U1", "D1", sub_joint, Slip(0.5 / n, lifted)),
        ordinate(truss, "L1U1", "D2", sub_joint, Slip((3 / n - 1) / 2, lifted)),
    ]
    statement = "A downward unit force moves along the bottom chord. Draw the influence line of the vertical L1U1."
    return Question(statement, truss.picture, parts, lambda: [influence_by_parts(truss, "L1U1")])
