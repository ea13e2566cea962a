"""Chapter 3: the influence lines of a section of a compound beam, loaded to give its design moments."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from strmech.chapters.ch03_influence.figures.trains import approach_picture
from strmech.chapters.ch03_influence.figures.unit_force import section_picture
from strmech.chapters.ch03_influence.problems.influence_lines import ordinate
from strmech.chapters.ch03_influence.worked.fixed_loads import loading
from strmech.chapters.ch03_influence.worked.kinematic_route import kinematic
from strmech.chapters.ch03_influence.worked.trains import critical_axle
from strmech.core.builders import frame
from strmech.core.model.moving_loads import Train, UniformLoad
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.worst import Placement
from strmech.core.structure import Structure
from strmech.core.text import factor, number, sub
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.problems.parts import force, linear, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked.steps import Worked

Own = Mapping[str, Any]
"""A student's answers, by name."""

_SAGGING = "(positive when it sags)"
_STOPPED = "The influence line does not end at the hinge. A load on the secondary part loads H, so it has an effect."
_COUPLE = "The couple has the wrong sign. A counter-clockwise couple gives minus the couple times the slope."


class GirderBridge(NamedTuple):
    """`x` places the named points. `g`, `force` and `couple` are fixed; the train and the crowd `q` move."""

    x: dict[str, int]
    g: int
    force: list[int]
    couple: list[int]
    axles: list[int]
    gaps: list[float]
    q: int
    gamma: float

    @property
    def train(self) -> Train:
        return Train(self.axles, self.gaps)

    @property
    def names(self) -> list[str]:
        return sorted(self.x, key=lambda name: self.x[name])

    @property
    def carried(self) -> tuple[int, int]:
        """The two ends of the secondary part."""
        return (self.x["H"], max(self.x.values())) if self.x["C"] > self.x["H"] else (0, self.x["H"])

    def structure(self) -> Structure:
        beam = frame({name: (self.x[name], 0) for name in self.names if name != "K"})
        beam = beam.hinge("H").pin("A").roller("B").roller("C").distributed(qy=-self.g)
        return beam.force(self.force[1], fy=-self.force[0]).couple(self.couple[1], self.couple[0])

    def ordinates(self, own: Own, places: Sequence[float]) -> list[float]:
        """Of the line of M that has a student's own values at K, H and T."""
        heights = [0 if name in "ABC" else own[f"m_{name}"] for name in self.names]
        return [float(s) for s in np.interp(places, sorted(self.x.values()), heights)]

    def areas(self, own: Own) -> list[float]:
        """Of the three triangles of that line, whose apexes are at K, H and T."""
        x = self.x
        bases = {"K": x["B"] - x["A"], "H": x["C"] - x["B"], "T": x["T"] - x[self.root]}
        return [own[f"m_{name}"] * abs(base) / 2 for name, base in bases.items()]

    @property
    def root(self) -> str:
        """The support next to the tip T."""
        return min("AC", key=lambda name: abs(self.x[name] - self.x["T"]))


def _draw(dice: Dice) -> GirderBridge:
    """Drawn with the primary part on the left, and then perhaps mirrored."""
    span, arm, hung, overhang = dice.pick((12, 15, 16)), dice.whole(3, 4), dice.pick((6, 8, 10)), dice.whole(2, 3)
    hinge, end = span + arm, span + arm + hung
    tip, side = dice.pick((-overhang, -overhang, end + overhang)), dice.pick((1, -1))
    section, under = dice.whole(4, span - 4), dice.whole(2, span - 2)
    require(abs(section - under) > 1 and abs(2 * section - span) > 0.1801 * span)
    # The line is lower at the hinge than at the tip, so the train's lowest moment is found there.
    require(tip > 0 or overhang * (span - section) < arm * section)

    def placed(x: int) -> int:
        return x - min(tip, 0) if side > 0 else max(tip, end) - x

    points = {name: placed(x) for name, x in zip("AKBHCT", (0, section, span, hinge, end, tip))}
    load = [dice.whole(20, 60, 10), placed(under)]
    couple = [dice.whole(40, 80, 10) * dice.pick((1, -1)), placed(hinge + dice.whole(2, hung - 2))]
    axles = [dice.whole(40, 70, 10), dice.whole(120, 180, 20), dice.whole(80, 110, 10)]
    axles = [axles[i] for i in dice.pick(((0, 1, 2), (0, 2, 1), (1, 0, 2)))]
    gaps = [dice.pick((1.5, 2, 3)), dice.pick((1.5, 2, 2.5))]
    return GirderBridge(
        points, dice.whole(4, 10, 2), load, couple, axles, gaps, dice.whole(4, 12, 2), dice.pick((1.2, 1.4))
    )


def _ordinates(bridge: GirderBridge, M: InfluenceLine, V: InfluenceLine) -> list[Part]:
    x, prompt = bridge.x, "Ordinate of {} at K, with the unit force at {}"
    m_K, m_H, m_T = (float(M(x[name])) for name in "KHT")
    middle = Slip(abs(x["B"] - x["A"]) / 4, "l/4 is for a section at midspan. Use a·b/l.")
    over = Slip(-abs(x["H"] - x["B"]), "That is the moment over B. The moment at K is only a share of it.")
    hinge = Slip(0, "M is zero at a hinge, but this is M at K with the force on the hinge.")
    diagram = Slip(0, "That is the diagram for a force at K. On an influence line the force moves, and K stays.")
    onward = "Extend the branch in a straight line through its zero at the support."
    source, known = ("m_K", m_K) if bridge.root == "A" else ("m_H", m_H)
    at_hinge = ordinate("m_H", prompt.format("M", "H"), m_H, onward, over, hinge)
    at_tip = ordinate("m_T", prompt.format("M", "T"), m_T, onward)
    return [
        ordinate("m_K", prompt.format("M", "K") + f" {_SAGGING}", m_K, "The two branches meet at a·b/l.", middle),
        replace(at_hinge, follows=linear(m_H, m_K=(m_K, m_H / m_K))),
        replace(at_tip, follows=linear(m_T, **{source: (known, m_T / known)})),
        ordinate("v_H", prompt.format("V", "H") + " (V = dM/dx, x to the right)", V(x["H"]), onward, diagram),
    ]


def _fixed(bridge: GirderBridge, M: InfluenceLine, V: InfluenceLine, right: Own) -> list[Part]:
    x, g, (F, under), (m, turned) = bridge.x, bridge.g, bridge.force, bridge.couple

    def moment(own: Own) -> float:
        s, near, far = bridge.ordinates(own, (under, turned, turned + 1))
        return F * s + g * sum(bridge.areas(own)) - m * (far - near)

    def slips(line: InfluenceLine, value: float) -> list[Slip]:
        couple = line.under(couples=[(m, turned)])
        return [Slip(value - 2 * couple, _COUPLE), Slip(value - couple - g * line.area(*bridge.carried), _STOPPED)]

    loads: dict[str, Any] = {"forces": [(F, under)], "distributed": [(g, 0, M.length)], "couples": [(m, turned)]}
    M_K, V_K = M.under(**loads), V.under(**loads)
    sagging = F * M(under) + g * bridge.areas(right)[0]
    require(M_K / sagging > 0.2501 and abs(V_K) > 6.0001)
    unsigned = M_K + g * (sum(map(abs, bridge.areas(right))) - M.area())
    wrong = [*slips(M, M_K), Slip(unsigned, "The areas have been added without their signs.")]
    beyond = (x["B"], M.length) if x["H"] > x["B"] else (0, x["B"])
    tail = g * V.area(*beyond) + V.under(couples=[(m, turned)])
    hint = "Add F·s and g·Ω, and subtract the counter-clockwise couple times the slope."
    bending = force("M_fixed", f"M at K under the fixed loads {_SAGGING}", M_K, hint, wrong)
    shear = force("V_fixed", "V at K under the fixed loads (V = dM/dx)", V_K, hint, slips(V, V_K))
    rule = linear(V_K, v_H=(right["v_H"], tail / right["v_H"]))
    return [replace(bending, points=2, follows=moment), replace(shear, points=2, follows=rule)]


def _under(bridge: GirderBridge, placement: Placement) -> Callable[[Own], float]:
    forces, places, _ = zip(*placement.axles)
    return lambda own: float(np.dot(forces, bridge.ordinates(own, places)))


def _train(bridge: GirderBridge, M: InfluenceLine) -> list[Part]:
    parts = []
    for name, word, apex, worst in zip(("min", "max"), ("Minimum", "Maximum"), "HK", M.extremes(bridge.train)):
        places = [axle.position for axle in worst.axles]
        require(len(places) == 3 and all(0.01 < z < M.length - 0.01 for z in places))
        require(any(abs(z - bridge.x[apex]) < 1e-6 for z in places))
        turned = M.history(bridge.train, reverse=not worst.reverse).extremes()[name == "max"].value
        slips = [
            Slip(sum(bridge.axles) * M(bridge.x[apex]), "A resultant replaces axles only over one straight piece.")
        ]
        if turned / worst.value < 0.9699:
            slips.append(Slip(turned, "Reverse the train: the other direction is worse."))
        hint = "Put each axle on the peak in turn, with the train facing each way."
        part = force(f"M_train_{name}", f"{word} M at K from the train alone", worst.value, hint, slips)
        parts.append(replace(part, points=2, follows=_under(bridge, worst)))
    return parts[::-1]


def _crowd(bridge: GirderBridge, M: InfluenceLine) -> list[Part]:
    q, x = bridge.q, bridge.x
    low, high = (placement.value for placement in M.extremes(UniformLoad(q)))
    everywhere = Slip(q * M.area(), "A live load need not be everywhere. Cover only the parts of one sign.")
    stopped = Slip(low - q * M.area(*sorted((x["H"], x["C"]))), _STOPPED)
    prompt = "{} M at K from the crowd alone"
    highest = force("M_crowd_max", prompt.format("Maximum"), high, "Cover every positive part.", [everywhere])
    lowest = force("M_crowd_min", prompt.format("Minimum"), low, "Cover every negative part.", [everywhere, stopped])
    return [
        replace(highest, points=2, follows=lambda own: q * sum(max(area, 0) for area in bridge.areas(own))),
        replace(lowest, points=2, follows=lambda own: q * sum(min(area, 0) for area in bridge.areas(own))),
    ]


def _design(bridge: GirderBridge, right: Own, name: str, word: str) -> Part:
    def total(own: Own) -> float:
        return float(own["M_fixed"] + bridge.gamma * (own[f"M_train_{name}"] + own[f"M_crowd_{name}"]))

    value, fixed = total(right), right["M_fixed"]
    require(abs(value) > 0.5001 * fixed)
    slips = [
        Slip(value - fixed, "The fixed loads are always there. Add their moment, with its sign."),
        Slip(fixed + (value - fixed) / bridge.gamma, "The load factor is missing from the moving loads."),
    ]
    hint = "Add the factored train and crowd of that sign to the moment of the fixed loads."
    return replace(force(f"M_{name}", f"{word} design moment at K", value, hint, slips), points=2, follows=total)


def _with_sections(parts: list[Part], structure: Structure, x_K: int) -> list[Part]:
    """The parts, where those with loads in known places ask for M or V at K."""
    M, V = f"M@{x_K}", f"V@{x_K}"
    bare = structure.unloaded()
    parts = with_quantities(parts, bare.force(x_K, fy=-1), m_K=M)
    parts = with_quantities(parts, bare.force("H", fy=-1), m_H=M, v_H=V)
    parts = with_quantities(parts, bare.force("T", fy=-1), m_T=M)
    return with_quantities(parts, structure, M_fixed=M, V_fixed=V)


def _picture(bridge: GirderBridge, M: InfluenceLine) -> Scene:
    return column(approach_picture(M.path, M.effect, bridge.train), section_picture(M))


def _solution(bridge: GirderBridge, M: InfluenceLine, right: Own) -> list[Worked]:
    structure, at, areas = bridge.structure(), bridge.x["K"], bridge.areas(right)
    crowd, design = [], []
    for name, sign in (("max", 1), ("min", -1)):
        covered = " + ".join(factor(area) for area in areas if sign * area > 0)
        by_train, by_crowd = right[f"M_train_{name}"], right[f"M_crowd_{name}"]
        crowd.append(f"M = p·ΣΩ = {bridge.q}·({covered}) = {number(by_crowd)} kN·m")
        design.append(
            f"{sub('M', name)} = {number(right['M_fixed'])} + {bridge.gamma}·({number(by_train)} + "
            f"{factor(by_crowd)}) = {number(right[f'M_{name}'])} kN·m"
        )
    ending = explained(
        ("The crowd covers the triangles of one sign: first the positive ones, then the negative.", *crowd),
        ("The fixed loads always act. Add the factored moving loads of each sign.", *design),
    )
    return [
        *(kinematic(structure, quantity, at=at) for quantity in "MV"),
        *(loading(structure, quantity, at=at) for quantity in "MV"),
        *(critical_axle(M, bridge.train, lowest=lowest) for lowest in (False, True)),
        ending,
    ]


@coursework("03-moving-loads", "Moving loads on a compound beam")
def moving_loads(dice: Dice) -> Question:
    bridge = _draw(dice)
    structure = bridge.structure()
    M, V = (structure.influence_line(quantity, at=bridge.x["K"]) for quantity in "MV")
    parts = _ordinates(bridge, M, V)
    parts += [*_fixed(bridge, M, V, {part.name: part.answer for part in parts}), *_train(bridge, M), *_crowd(bridge, M)]
    right = {part.name: part.answer for part in parts}
    designs = [_design(bridge, right, "max", "Maximum"), _design(bridge, right, "min", "Minimum")]
    right |= {part.name: part.answer for part in designs}
    parts = _with_sections(parts, structure, bridge.x["K"])
    statement = (
        "The girder has a hinge at H. The lowest drawing shows its fixed loads, which are design values already. "
        f"The train may cross it facing either way. At the same time a crowd of {bridge.q} kN/m may cover any "
        f"parts of it, under the train too. In the design moments at the section K, both moving loads have the load "
        f"factor γ = {bridge.gamma}. The unit force of an influence line points down."
    )
    return Question(
        statement, lambda: _picture(bridge, M), parts + designs, lambda: _solution(bridge, M, right), bridge._asdict()
    )
