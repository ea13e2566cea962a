"""Problems on the forces in trusses."""

import math
from dataclasses import replace

from strmech.chapters.ch01_kinematics.worked import formation
from strmech.chapters.ch04_trusses.mechanics.girders import girder, load_deck, subdivided
from strmech.chapters.ch04_trusses.worked import by_joints
from strmech.chapters.ch04_trusses.worked.analogy import beam_analogy
from strmech.chapters.ch04_trusses.worked.by_sections import section
from strmech.chapters.ch04_trusses.worked.parts import by_parts
from strmech.chapters.ch04_trusses.worked.zero_force import zero_bars
from strmech.core.structure import Structure
from strmech.kit.problems.parts import force
from strmech.kit.problems.problem import Asked, Dice, Part, Question, Slip, explained, problem


def _bar(truss: Structure, bar: str, hint: str, *slips: Slip) -> Part:
    part = force(f"N_{bar}", f"Force in {bar} (tension positive)", truss.solve().forces(bar, at=0).N, hint, slips)
    return replace(part, quantity=Asked(truss, f"{bar}:N"))


@problem("Does the count decide?")
def truss_count(dice: Dice) -> Question:
    panels = dice.whole(3, 5)
    truss, braced = girder(3 * panels, 3, panels), dice.pick((True, False, False))
    truss = truss.member("L0", "U1", type="bar")
    if not braced:
        truss = truss.without(member="U1L2")
    joints, bars, k = len(truss.nodes), len(truss.members), truss.kinematics()
    verdicts = {
        "determinate": "The count cannot say where the bars are. Look at each panel: one has a bar to spare.",
        "indeterminate": "A spare bar in one panel does not brace another.",
        "mechanism": "Every panel has a diagonal, so the truss is a chain of triangles.",
    }
    slips = [Slip(k.W + 3, "Subtract the three support links as well.")]
    parts = [
        Part("W", "Degrees of freedom W", k.W, hint="W = 2J − bars − support links.", slips=slips),
        Part(
            "verdict",
            "The truss is",
            k.verdict,
            hint="Can any panel shear?",
            options=list(verdicts),
            slips=[Slip(name, why) for name, why in verdicts.items() if name != k.verdict],
        ),
    ]
    count = explained(("Count the joints, bars and support links.", f"W = 2·{joints} − {bars} − 3 = {k.W}"))
    return Question(
        "The two diagonals that cross are not joined.", truss.picture, parts, lambda: [count, formation(truss)]
    )


@problem("A roof, joint by joint")
def truss_joints(dice: Dice) -> Question:
    panel, rise = dice.pick(((4, 3), (2, 1.5), (3, 2), (3, 1.25)))
    F, P = dice.whole(12, 36, 6), dice.whole(10, 30, 4)
    roof = girder(4 * panel, 2 * rise, 4, outline="triangular").force(dice.pick(("U1", "L1")), fy=-F).force("U2", fy=-P)
    R, length = 3 * F / 4 + P / 2, math.hypot(panel, rise)
    idle = len(zero_bars(roof).answers)
    parts = [
        Part(
            "idle",
            "Number of zero-force bars",
            idle,
            hint="Look for unloaded joints with three bars, two of them in line.",
            slips=[
                Slip(idle - 1, "Strike out the bars that you have found, and look again at their other ends."),
                Slip(
                    idle + 1,
                    "That rule needs an unloaded joint. A load across the two bars in line makes the third one work.",
                ),
            ],
        ),
        _bar(
            roof,
            "L0U1",
            "Find the reaction at L0, then project that joint's forces on y.",
            Slip(-R * length / panel, "Sine and cosine are swapped: the vertical part of a bar is rise/length."),
            Slip(-R * rise / length, "The reaction equals the bar's vertical part: divide by sin α, do not multiply."),
            Slip(-(F + P) / 2 * length / rise, "The load is not symmetric, so the reactions are not equal."),
        ),
        _bar(
            roof,
            "L0L1",
            "Project the forces of joint L0 on x.",
            Slip(R * length / rise, "The tie balances only the horizontal part of the rafter's force."),
        ),
    ]
    return Question("Use the method of joints.", roof.picture, parts, lambda: [zero_bars(roof), by_joints.joints(roof)])


@problem("A cut through a sloping chord")
def truss_section(dice: Dice) -> Question:
    d, end, step, F = dice.pick((3, 4)), dice.pick((1, 2)), dice.pick((1, 1.5)), dice.whole(20, 60, 10)
    truss = girder(4 * d, end + 2 * step, 4, outline="trapezoidal", end_height=end).force("L2", fy=-F)
    near, far, R = end + step, end + 2 * step, F / 2
    parts = [
        _bar(
            truss,
            "L1L2",
            "Take moments about U1, where the other two cut bars meet.",
            Slip(R * 2 * d / far, "That is about U2, where the cut diagonal has an arm. The moment point is U1."),
        ),
        _bar(
            truss,
            "U1U2",
            "Take moments about L2.",
            Slip(-R * 2 * d / far, "The arm is at right angles to the sloping bar, so it is less than the height."),
        ),
        _bar(
            truss,
            "U1L2",
            "Carry the two cut chords on until they meet, to the left of the support.",
            Slip(
                R * math.hypot(d, near) / near,
                "V/sin α needs parallel chords. A sloping chord takes part of the shear.",
            ),
        ),
    ]
    statement = (
        f"Each half of the top chord is straight. Cut the second panel; its posts are {near:g} m and {far:g} m high."
    )
    bars = "L1L2", "U1U2", "U1L2"
    return Question(statement, truss.picture, parts, lambda: [section(truss, bar) for bar in bars])


@problem("A truss as a beam")
def truss_analogy(dice: Dice) -> Question:
    (d, h), F = dice.pick(((3, 4), (4, 3), (2, 1.5), (3, 2))), dice.whole(8, 24, 4)
    truss, sin = load_deck(girder(6 * d, h, 6), "top", fy=-F), h / math.hypot(d, h)
    half = "The half load over the support acts on the cut part too. Subtract it from the reaction."
    parts = [
        _bar(
            truss,
            "L2L3",
            "Divide the beam's moment under U2 by the height.",
            Slip(5 * F * d / h, half),
            Slip(4.5 * F * d / h, "The moment point of this bar is U2, not the middle of the span."),
        ),
        _bar(
            truss,
            "U2U3",
            "Its moment point is L3.",
            Slip(-4 * F * d / h, "The two chords of a panel have different moment points."),
        ),
        _bar(
            truss,
            "U1L2",
            "Divide the beam's shear in the second panel by sin α.",
            Slip(2 * F / sin, half),
            Slip(1.5 * F, "That is the shear, which is only the vertical part of the diagonal's force."),
        ),
    ]
    return Question("Use the reference beam.", truss.picture, parts, lambda: [beam_analogy(truss)])


@problem("A subdivided truss by parts")
def truss_by_parts(dice: Dice) -> Question:
    a, h, F = dice.pick((2, 3)), dice.pick((4, 5, 6)), dice.whole(10, 40, 10)
    truss, unit = load_deck(subdivided(8 * a, h, 4, deck="top"), "top", fy=-F), F * a / h
    parts = [
        _bar(
            truss,
            "S2U2",
            "Solve the sub-truss U1–S2–U2 as a simple span with one load.",
            Slip(F * math.hypot(a, h / 2) / (h / 2), "Two bars share the load at S2: each lifts half of it."),
        ),
        _bar(
            truss,
            "L1L2",
            "It belongs to the main truss only. Take moments about U1.",
            Slip(3 * unit, "The main truss also carries the reactions of the sub-trusses."),
            Slip(7 * unit, "The load right over the support acts on the cut part too."),
        ),
        _bar(
            truss,
            "U1D2",
            "It is a chord of the main truss and of a sub-truss.",
            Slip(-8 * unit, "That is the main truss's share. Add the force that it has in the sub-truss."),
        ),
    ]
    return Question(
        "Solve the sub-trusses, then the main truss, and add.", truss.picture, parts, lambda: [by_parts(truss)]
    )
