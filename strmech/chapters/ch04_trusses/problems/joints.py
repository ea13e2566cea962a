"""Problems on the count of a truss, the method of joints and zero-force members."""

import math
from collections.abc import Collection

from strmech.chapters.ch01_kinematics.worked import formation
from strmech.chapters.ch04_trusses.mechanics.girders import girder
from strmech.chapters.ch04_trusses.problems.bar_parts import bar_force
from strmech.chapters.ch04_trusses.worked.by_joints import joints
from strmech.chapters.ch04_trusses.worked.zero_force import zero_bars
from strmech.core import builders
from strmech.core.text import number
from strmech.kit.problems.parts import reaction, with_follow_through
from strmech.kit.problems.problem import Dice, Part, Question, Reworded, Slip, explained, problem

_VERDICTS = {
    "determinate": Reworded("stable and statically determinate", "determinate"),
    "indeterminate": Reworded("stable and statically indeterminate", "indeterminate"),
    "mechanism": Reworded("unstable", "mechanism"),
}
_WHY_NOT = {
    "determinate": "The count cannot say where the bars are. Look at each panel: one has a redundant bar.",
    "indeterminate": "A redundant bar in one panel does not make another panel stable.",
    "mechanism": "Every panel has a diagonal, so the truss is built of triangles.",
}
_SWAPPED = "Sine and cosine are swapped. The vertical component of N is N·sin α, where sin α = rise/length."
_MULTIPLIED = "The known force equals the vertical component N·sin α. So divide it by sin α; do not multiply."


@problem("Does the count decide?")
def truss_count(dice: Dice) -> Question:
    panels = dice.whole(3, 5)
    every_panel_braced = dice.pick((True, False, False))
    truss = girder(3 * panels, 3, panels).member("L0", "U1", type="bar")
    if not every_panel_braced:
        truss = truss.without(member="U1L2")
    j = len(truss.nodes)
    b = len(truss.members)
    kinematics = truss.kinematics()
    parts = [
        Part(
            "W",
            "Equations minus unknowns, 2j − (b + r)",
            kinematics.W,
            hint="Count the joints j, the bars b and the reaction components r.",
            slips=[Slip(kinematics.W + 3, "The three reaction components are unknowns too.")],
        ),
        Part(
            "verdict",
            "The truss is",
            _VERDICTS[kinematics.verdict],
            hint="Is there a panel that can change from a rectangle into a parallelogram?",
            options=list(_VERDICTS.values()),
            slips=[Slip(_VERDICTS[name], why) for name, why in _WHY_NOT.items() if name != kinematics.verdict],
        ),
    ]
    count = explained(
        (
            f"There are j = {j} joints and b = {b} bars. The pin and the roller give r = 3 reaction components.",
            f"2·j − (b + r) = 2·{j} − ({b} + 3) = {number(kinematics.W)}",
        )
    )
    statement = "The two diagonals that cross are not joined."
    return Question(statement, truss.picture, parts, lambda: [count, formation(truss)])


@problem("A truss of three bars")
def three_bar_truss(dice: Dice) -> Question:
    left, height = dice.pick(((3, 4), (4, 3), (2, 1.5), (1.5, 2)))
    right = left + dice.whole(1, 3)
    F = dice.whole(10, 40, 5)
    nodes = {"A": (0, 0), "B": (left + right, 0), "C": (left, height)}
    truss = builders.truss(nodes, "AB AC BC").pin("A").roller("B").force("C", fy=-F)
    R_A = F * right / (left + right)
    sin = height / math.hypot(left, height)
    cos = left / math.hypot(left, height)
    cos_of_BC = right / math.hypot(right, height)
    same_force = Slip(-R_A / sin, "The two inclined bars have different slopes, and so different forces.")
    parts = [
        reaction(truss.solve(), "A", "fy", "Take moments about B."),
        bar_force(
            truss,
            "AC",
            "Sum the vertical forces on joint A.",
            Slip(-R_A / cos, _SWAPPED),
            Slip(-R_A * sin, _MULTIPLIED),
        ),
        bar_force(truss, "AB", "Sum the horizontal forces on joint A."),
        bar_force(truss, "BC", "Sum the horizontal forces on joint B. The bar BC has its own slope.", same_force),
    ]
    parts = with_follow_through(
        parts,
        N_AC=lambda own: -own["R_A"] / sin,
        N_AB=lambda own: -own["N_AC"] * cos,
        N_BC=lambda own: -own["N_AB"] / cos_of_BC,
    )
    return Question(
        "Find the reaction at A, and then the three bar forces.", truss.picture, parts, lambda: [joints(truss)]
    )


def _is_zero(bar: str, zero_force: Collection[str], hint: str) -> Part:
    answer, other = ("yes", "no") if bar in zero_force else ("no", "yes")
    return Part(
        bar, f"Is {bar} a zero-force member?", answer, hint=hint, options=["yes", "no"], slips=[Slip(other, hint)]
    )


@problem("Find the zero-force members")
def zero_force_members(dice: Dice) -> Question:
    web = dice.pick(("Pratt", "Howe", "Warren with verticals"))
    loaded = dice.pick(("L1", "U1", "L2", "U2", "L3", "U3"))
    truss = girder(16, 3, 4, web=web).force(loaded, fy=-dice.whole(10, 40, 10))
    solution = zero_bars(truss)
    zero_force = [symbol.removeprefix("N_") for symbol in solution.answers]
    parts = [
        _is_zero("L2U2", zero_force, "Look at the end of L2U2 that no diagonal meets. Is that joint loaded?"),
        _is_zero("L0L1", zero_force, "Look at joint L0. Does any other force on it have a horizontal component?"),
        Part(
            "count",
            "Number of zero-force members",
            len(zero_force),
            hint="Try the three rules at every joint with two or three bars. A reaction is an external force.",
            slips=[
                Slip(len(zero_force) + 1, "Rule 2 does not hold at a joint that is loaded across its collinear bars.")
            ],
        ),
    ]
    return Question("Use the three rules. You need no calculation.", truss.picture, parts, lambda: [solution])


@problem("A roof, joint by joint")
def truss_joints(dice: Dice) -> Question:
    panel, rise = dice.pick(((4, 3), (2, 1.5), (3, 2), (3, 1.25)))
    F = dice.whole(12, 36, 6)
    P = dice.whole(10, 30, 4)
    roof = girder(4 * panel, 2 * rise, 4, outline="triangular").force(dice.pick(("U1", "L1")), fy=-F).force("U2", fy=-P)
    R = 3 * F / 4 + P / 2
    length = math.hypot(panel, rise)
    zero_force = len(zero_bars(roof).answers)
    parts = [
        Part(
            "idle",
            "Number of zero-force members",
            zero_force,
            hint="Look for unloaded joints with three bars, two of them collinear.",
            slips=[
                Slip(zero_force - 1, "Leave out the bars that you have found, and look again at their other ends."),
                Slip(zero_force + 1, "Rule 2 does not hold at a joint that is loaded across its collinear bars."),
            ],
        ),
        bar_force(
            roof,
            "L0U1",
            "Find the reaction at L0, and then sum the vertical forces on that joint.",
            Slip(-R * length / panel, _SWAPPED),
            Slip(-R * rise / length, _MULTIPLIED),
            Slip(-(F + P) / 2 * length / rise, "The load is not symmetric, so the reactions are not equal."),
        ),
        bar_force(
            roof,
            "L0L1",
            "Sum the horizontal forces on joint L0.",
            Slip(R * length / rise, "This bar balances only the horizontal component of the force in L0U1."),
        ),
    ]
    parts = with_follow_through(parts, N_L0L1=lambda own: -own["N_L0U1"] * panel / length)
    return Question("Use the method of joints.", roof.picture, parts, lambda: [zero_bars(roof), joints(roof)])


@problem("A cantilever truss")
def cantilever_by_joints(dice: Dice) -> Question:
    d, h = dice.pick(((3, 4), (2, 1.5), (3, 2), (3, 1.25)))
    tip = dice.whole(6, 18, 3)
    inner = dice.whole(4, 20, 4)
    nodes = {"A": (0, 0), "B": (d, 0), "C": (2 * d, h), "D": (0, h), "E": (d, h)}
    truss = builders.truss(nodes, "AB BC DE BD BE CE").pin("A").pin("D").force("C", fy=-tip).force("E", fy=-inner)
    sin = h / math.hypot(d, h)
    cos = d / math.hypot(d, h)
    forgot_BE = Slip(tip / sin, "The vertical BE also acts on joint B. It brings the load from E down to it.")
    parts = [
        bar_force(truss, "BC", "Start at joint C, and sum the vertical forces.", Slip(-tip / cos, _SWAPPED)),
        bar_force(truss, "CE", "Sum the horizontal forces on joint C."),
        bar_force(truss, "BE", "Sum the vertical forces on joint E."),
        bar_force(truss, "BD", "Sum the vertical forces on joint B.", forgot_BE),
        bar_force(truss, "AB", "Sum the horizontal forces on joint B. Both inclined bars have a component."),
    ]
    parts = with_follow_through(
        parts,
        N_CE=lambda own: -own["N_BC"] * cos,
        N_BD=lambda own: -own["N_BC"] - own["N_BE"] / sin,
        N_AB=lambda own: (own["N_BC"] - own["N_BD"]) * cos,
    )
    return Question("Use the method of joints. You need no reactions.", truss.picture, parts, lambda: [joints(truss)])
