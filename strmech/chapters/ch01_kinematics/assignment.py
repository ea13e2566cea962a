"""Chapter 1: the count and the verdict for a hall with an annex, and how near its frame is to a degenerate one."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from strmech.chapters.ch01_kinematics.problems.kinematics import VERDICTS
from strmech.chapters.ch01_kinematics.worked import formation
from strmech.core.builders import frame
from strmech.core.statics.equilibrium import EquilibriumMatrix
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.layout import Layout
from strmech.core.structure import Structure
from strmech.core.text import factor, frac, join_names, number, sub
from strmech.kit.problems.parts import force, linear, reaction
from strmech.kit.problems.problem import Asked, Dice, Part, Question, Reworded, Slip, explained
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked.steps import Step, Worked, staged

_HOLDS = {
    "too few": "Two restraints cannot remove the three degrees of freedom of a rigid body.",
    "concurrent": "The axis of LM passes through the hinge J, so the annex can start to rotate about J.",
    "just enough": "There are three restraints, whose lines neither meet at a point nor are all parallel.",
    Reworded("one redundant", "one spare"): "Two hinges are four restraints, and three of them would hold it.",
}
_FRAME = ["AE", "EP", "PG", "GQ"], ["GB", "QT"]


class Hall(NamedTuple):
    """`beams` are joined rigidly, except at `hinges`. `bars` are hinged at both ends."""

    nodes: dict[str, list[float]]
    beams: list[str]
    bars: list[str]
    hinges: list[str]
    supports: dict[str, str]
    F: int

    @property
    def side(self) -> int:
        """+1 if T is on the right, and −1 if on the left."""
        return 1 if self.nodes["T"][0] > self.nodes["A"][0] else -1

    @property
    def sizes(self) -> tuple[float, float, float, float, float]:
        """The horizontal distances a, b, c and t from A to P, G, Q and T in turn, and the height h."""
        a, b, c, t = (abs(self.nodes[end][0] - self.nodes[start][0]) for start, end in ("AP", "PG", "GQ", "QT"))
        return a, b, c, t, self.nodes["P"][1]

    def structure(self) -> Structure:
        data = frame(self.nodes, " ".join(self.beams + self.bars)).to_dict()
        for bar in self.bars:
            data["members"][bar]["type"] = "bar"
        loads = [{"node": "P", "fy": -self.F}]
        return Structure.from_dict(data | {"hinges": self.hinges, "supports": self.supports, "loads": loads})

    def bare(self, lean: float) -> Structure:
        """The frame with this offset of QT, and without the annex, the brace and the skylight."""
        nodes = {name: self.nodes[name] for name in "AEPGQB"} | {"T": [self.nodes["Q"][0] + self.side * lean, 0]}
        return Hall(nodes, *_FRAME, ["P"], dict.fromkeys("ABT", "pin"), self.F).structure()


def _draw(dice: Dice) -> Hall:
    """Drawn with the annex on the left, and then perhaps mirrored."""
    a, b, c, t, h = dice.whole(4, 6), dice.whole(3, 4), dice.whole(2, 3), dice.whole(2, 5), dice.whole(4, 6)
    # The virtual hinge is near the line AP, but not so near that linear theory fails.
    gap = abs(1 - c * a / (b * t))
    require(0.1499 < gap < 0.4001 and (1 + a / t) / gap < 13.0001)
    g, q = a + b, a + b + c
    nodes: dict[str, tuple[float, float]] = {"A": (0, 0), "S": (0, h / 2), "E": (0, h), "U": (2, h), "P": (a, h)}
    nodes |= {"G": (g, h), "Q": (q, h), "B": (g, 0), "T": (q + t, 0), "Y": (a + 1, h + 2), "V": (g, h + 2)}
    beams, bars = ["AS", "SE", "EU", "UP", "PG", "GQ", "PY", "YV", "JK", "KL"], ["GB", "QT"]
    hinges, supports = ["P"], dict.fromkeys("ABT", "pin")
    if dice.pick((True, False)):
        nodes["X"], beams, hinges = (q, h + 2), [*beams, "VX", "XQ"], [*hinges, "V", "Q"]
    else:
        bars.append("VG")
    sound = (("hinge", "roller"), ("hinge", "pin"), ("hinge", dice.pick((1, 3))), ("bar", "pin"))
    loose = (("bar", "roller"), ("bar", dice.whole(1, 3)))
    joint, foot = dice.pick(dice.pick((sound, sound, loose, (("hinge", 2),))))
    nodes |= {"J": (-2, h), "K": (-4, h), "L": (-4, 0)}
    if isinstance(foot, int):
        nodes |= {"L": (-4, h / 2), "M": (-4 - foot, 0)}
        bars, supports = [*bars, "LM"], supports | {"M": "pin"}
    else:
        supports["L"] = str(foot)
    (bars if joint == "bar" else beams).append("EJ")
    hinges += ["J"] * (joint == "hinge")
    # A loose annex always comes with a rigid brace, so that W is negative in every variant.
    (beams if dice.pick((True, False)) or (joint, foot) in loose else bars).append("SU")
    side = dice.pick((1, -1))
    left = min(side * x for x, _ in nodes.values())
    placed = {name: [side * x - left, y] for name, (x, y) in nodes.items()}
    return Hall(placed, beams, bars, hinges, supports, dice.whole(10, 60, 5))


def _counts(hall: Hall, k: Kinematics) -> list[Part]:
    D, H, C = (k.counts["chebyshev"].numbers[symbol] for symbol in "DHC")
    own = [node for node in "AL" if hall.supports.get(node) == "pin"]
    ground = "The ground is not counted in D."
    multiple = "Three bodies meet at P, so that hinge counts as two simple ones."
    twice = "A pin support is in C as two restraints. Do not count it in H as well."
    feet = "The pin under a bar is that bar's own hinge. The bar and its pin together are one restraint."
    ring = "A rigidly jointed loop has three redundant restraints inside it. Cut it, and count the cut in C."
    rings = "SU" in hall.beams
    bars = sum(node in hall.supports for node in "BTM")
    wrong_H = [Slip(H - 1, multiple), Slip(H + len(own), twice)]
    wrong_C = [Slip(C + 2 * bars, feet), *[Slip(C - 3, ring)] * rings]
    three = "W is 3 too high. Either the ground is in D, or a closed loop has not been cut."
    wrong_W = [Slip(k.W + 3, three), Slip(k.W + 2, multiple), Slip(k.W - 2 * len(own), twice)]
    total = linear(k.W, D=(D, 3), H=(H, -2), C=(C, -1))
    return [
        Part("D", "Rigid bodies D", D, hint="Rigidly joined members are one body.", slips=[Slip(D + 1, ground)]),
        Part(
            "H",
            "Simple hinges H between bodies",
            H,
            hint="At each hinge, count one fewer than the bodies that meet there.",
            slips=wrong_H,
        ),
        Part(
            "C",
            "Single restraints C",
            C,
            hint="A bar or a roller is 1, a pin under a body 2, and a cut loop 3.",
            slips=wrong_C,
        ),
        Part("W", "The count W", k.W, hint="W = 3D − 2H − C.", slips=wrong_W, points=2, follows=total),
    ]


def _hold(hall: Hall, k: Kinematics) -> str:
    """How the annex is held. Every self-stress state but those of the brace belongs to the annex."""
    if not k.rigid:
        return "too few" if k.verdict == "mechanism" else "concurrent"
    return "one redundant" if k.redundants > (3 if "SU" in hall.beams else 1) else "just enough"


def _judgement(hall: Hall, k: Kinematics) -> list[Part]:
    if k.rigid:
        wrong = dict.fromkeys(("instantaneous", "mechanism"), "The two rules join every body to the ground.")
        wrong["determinate"] = "A stable structure with W < 0 has −W redundant restraints."
    else:
        count = "W ≤ 0 is necessary, but not sufficient: a redundant in one place can hide a fault in another."
        wrong = dict.fromkeys(("determinate", "indeterminate"), count)
        wrong["mechanism"] = "It does start to move. But can the motion go on, with no member changing its length?"
        wrong["instantaneous"] = "It does move. Follow the motion further: nothing stops it."
    slips = [Slip(VERDICTS[key], message) for key, message in wrong.items() if key != k.verdict]
    prompt = "The restraints that join the annex JKL to the hall and the ground are"
    hint = "A hinge is two restraints. Count them all, and see whether their lines meet at a point."
    story = "Join the frame to the ground by the three-body rule. Then add the skylight and the annex."
    verdicts = list(VERDICTS.values())
    return [
        Part("annex", prompt, _hold(hall, k), hint=hint, options=list(_HOLDS), points=2),
        Part("verdict", "The whole structure is", VERDICTS[k.verdict], "", story, slips, verdicts, points=2),
    ]


def _degenerate(hall: Hall) -> list[Part]:
    a, b, c, t, h = hall.sizes
    critical = c * a / b
    state = EquilibriumMatrix(Layout(hall.bare(critical))).self_stress()[0]
    N = {link.member: value for link, value in state.items() if link.kind == "N"}

    def vertical_bar(own: Mapping[str, Any]) -> float:
        return float(-h * (1 + own["t_0"] / a) / math.hypot(own["t_0"], h))

    height = "Height e, above the beam PQ, of the virtual hinge O of the bars GB and QT"
    ground = Slip(c * h / t + h, "That is its height above the ground. Measure it from the beam.")
    lean = "Offset t (the horizontal distance from Q to T) at which the frame is instantaneously unstable"
    origin = Slip(critical + c, "That is the distance from B. The offset is measured from Q.")
    prompt = "With that offset and no load: the force in GB when QT has a tension of 1 kN (positive in tension)"
    alone = Slip(-h / math.hypot(critical, h), "The hinge P passes a force too, along the line AP.")
    survivor = force(
        "N_0", prompt, N["GB"] / N["QT"], "Sum the forces on the beam PQ. The force at P acts along AP.", [alone]
    )
    return [
        Part("e", height, c * h / t, "m", "Extend both axes, and use similar triangles.", [ground], points=2),
        Part("t_0", lean, critical, "m", "O must lie on the line AP.", [origin], points=2),
        replace(survivor, points=2, follows=vertical_bar),
    ]


def _nearby(hall: Hall) -> list[Part]:
    (a, b, c, t, h), F, side = hall.sizes, hall.F, hall.side
    result, rise, e = hall.bare(t).solve(), b * h / a, c * h / t
    thrust, N = result.reaction("A").fx, result.forces("QT", at=0).N
    slips = [
        Slip(side * F * a / h, "The beam PQ takes a share of F too. Take moments about O for it."),
        Slip(-side * F * b / e, "The force at P acts along AP, so its vertical component has a moment about O too."),
    ]
    pushed = reaction(result, "A", "fx", "The force at P acts along AP. Take moments about O for the beam PQ.", slips)
    part = Slip(-side * thrust, "That is only the horizontal component of the bar's force.")
    bar = force("N_QT", "Force in QT (positive in tension)", N, "Sum the horizontal forces on the frame.", [part])
    prompt = f"Offset t at which {sub('H', 'A')} keeps its sign and has half that size"
    hint = "The horizontal reaction is inversely proportional to the gap between O and the line AP."
    closer = Slip(2 * c * h / (e + rise), "That halves the gap between O and the line AP, and so doubles the reaction.")
    safe = Part("t_safe", prompt, c * h / (2 * e - rise), "m", hint, [closer], points=2)
    return [
        replace(pushed, points=2, follows=lambda own: side * F * b / (rise - own["e"])),
        replace(bar, follows=linear(N, H_A=(thrust, N / thrust)), quantity=Asked(result.structure, "QT:N")),
        replace(safe, follows=lambda own: c * h / (2 * own["e"] - rise)),
    ]


def _solution(hall: Hall, k: Kinematics) -> list[Worked]:
    a, b, c, t, h = hall.sizes
    e = c * h / t
    rise = b * h / a
    layout = [
        Step(f"The restraints of the annex: {_hold(hall, k)}. {_HOLDS[_hold(hall, k)]}"),
        Step(
            f"Remove the annex. The frame is h = {h} m high, P is a = {a} m from A horizontally, and the offset of QT "
            f"is t = {t} m. The axes of GB and QT meet at O, a height e above G. The line AP passes a height p above "
            "G. Both heights follow from similar triangles.",
            (
                f"e = {frac('GQ·h', 't')} = {frac(f'{c}·{h}', str(t))} = {number(e)} m",
                f"p = {frac('PG·h', 'a')} = {frac(f'{b}·{h}', str(a))} = {number(rise)} m",
            ),
        ),
    ]
    steps = [
        *staged("The layout", layout),
        *staged("The unstable position", _unstable_steps(hall)),
        *staged("The forces near that position", _nearby_steps(hall)),
    ]
    return [formation(k.structure), explained(*steps)]


def _unstable_steps(hall: Hall) -> list[Step]:
    a, b, c, _, h = hall.sizes
    critical = c * a / b
    length = math.hypot(critical, h)
    X = -critical / length
    t_0, N_0 = sub("t", "0"), sub("N", "0")
    return [
        Step(
            "The three hinges A, P and O are on one line when e = p.",
            (f"{t_0} = {frac('GQ·h', 'p')} = {frac(f'{c}·{h}', number(b * h / a))} = {number(critical)} m",),
            lambda: hall.bare(critical).kinematics().picture(),
        ),
        Step(
            f"QT then has the length L = {number(length)} m. Give it a tension of 1 kN. AEP is a two-force member, so "
            "its force on the beam PQ acts along AP: X towards T, and X·h/a upward. Sum the forces on the beam, "
            "first towards T and then upward.",
            (
                f"X + {frac(t_0, 'L')} = 0",
                f"X = −{frac(number(critical), number(length))} = {number(X)} kN",
                f"X·{frac('h', 'a')} − {N_0} − {frac('h', 'L')} = 0",
                f"{N_0} = {factor(X)}·{frac(str(h), str(a))} − {frac(str(h), number(length))} = "
                f"{number(X * h / a - h / length)} kN",
            ),
        ),
        Step(
            "All three forces pass through O, so their moments balance too. They need no load: the frame is unstable."
        ),
    ]


def _nearby_steps(hall: Hall) -> list[Step]:
    a, b, c, t, h = hall.sizes
    rise = b * h / a
    gap = rise - c * h / t
    X = hall.F * b / gap
    length = math.hypot(t, h)
    safe_e = rise - 2 * gap
    N_QT = sub("N", "QT")
    return [
        Step(
            "Go back to the offset as drawn, and take moments about O for the beam PQ with the load. The two bars "
            "have no moment. Slide the force of AEP along AP until it is above G: there only X has a lever arm, p − e. "
            f"The pin A pushes on AEP with the same X, towards T, which is to the "
            f"{'right' if hall.side > 0 else 'left'}.",
            (
                "F·PG − X·(p − e) = 0",
                f"X = {frac('F·PG', 'p − e')} = {frac(f'{hall.F}·{b}', factor(gap))} = {number(X)} kN",
                f"{sub('H', 'A')} = {'−' if hall.side < 0 else ''}X = {number(hall.side * X)} kN",
            ),
        ),
        Step(
            f"Sum the horizontal forces on the beam. QT has the length L = {number(length)} m.",
            (
                f"X + {N_QT}·{frac('t', 'L')} = 0",
                f"{N_QT} = −{factor(X)}·{frac(number(length), str(t))} = {number(-X * length / t)} kN",
            ),
        ),
        Step(
            "Half the reaction needs twice the gap p − e. Call the new height of O e′.",
            (
                f"e′ = p − 2·(p − e) = {number(rise)} − 2·{factor(gap)} = {number(safe_e)} m",
                f"t = {frac('GQ·h', 'e′')} = {frac(f'{c}·{h}', number(safe_e))} = {number(c * h / safe_e)} m",
            ),
        ),
    ]


@coursework("01-kinematic-analysis", "Kinematic analysis of a hall")
def kinematic_analysis(dice: Dice) -> Question:
    hall = _draw(dice)
    structure = hall.structure()
    k = structure.kinematics()
    brace = "The brace SU is rigidly joined at both ends. " * ("SU" in hall.beams)
    statement = (
        f"A hall has a frame AEPQ on a pin and two bars, a skylight on its roof, and an annex JKL. The bars "
        f"{join_names(hall.bars, 9)} are hinged at both ends: count each as one link. All other "
        "members form rigid bodies, "
        f"and are rigidly joined except at {join_names(hall.hinges, 9)}. {brace}Count and judge the whole structure. "
        "From e onwards, remove the annex. To change the offset of QT, move T along the ground and fit a new bar."
    )
    parts = [*_counts(hall, k), *_judgement(hall, k), *_degenerate(hall), *_nearby(hall)]
    return Question(statement, structure.picture, parts, lambda: _solution(hall, k), hall._asdict())
