"""Chapter 2: reactions, sections and the largest moment of a compound beam."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from strmech.chapters.ch02_statics.worked.storey_schemes import storeys
from strmech.core.builders import frame
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import factor, frac, number, sub
from strmech.kit.problems.parts import force, linear, reaction, with_quantities
from strmech.kit.problems.problem import Asked, Dice, Part, Question, Slip, explained
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked import sections
from strmech.kit.worked.steps import Step, Worked

_SIDES = ("left", "right")


class Beam(NamedTuple):
    """`x` places the named points. `side` is +1 if the secondary part is right of the hinge, and −1 if left."""

    x: dict[str, int]
    side: int
    forces: list[list[int]]
    couple: list[int]
    q: int
    stretch: list[int]

    @property
    def supports(self) -> tuple[str, str]:
        """The outer supports of the primary part and of the secondary part."""
        return ("A", "C") if self.side > 0 else ("C", "A")

    def structure(self) -> Structure:
        names = sorted(self.x, key=lambda name: self.x[name])
        beam = frame({name: (self.x[name], 0) for name in names}).hinge("H").roller("B")
        beam = beam.pin(self.supports[0]).roller(self.supports[1]).distributed(self.stretch, qy=-self.q)
        for size, at in self.forces:
            beam = beam.force(at, fy=-size)
        return beam.couple(self.couple[1], self.couple[0])


def _draw(dice: Dice) -> Beam:
    """Drawn with the primary part on the left, and then perhaps mirrored."""
    span, arm, hung, overhang = dice.pick((6, 8, 10)), dice.whole(1, 3), dice.pick((4, 5, 8)), dice.whole(1, 2)
    hinge, end = span + arm, span + arm + hung
    tip = dice.pick((-overhang, end + overhang))
    side, section = dice.pick((1, -1)), dice.whole(2, span - 2)
    under, turned = hinge + dice.whole(1, hung - 1), hinge + dice.whole(1, hung - 1)
    require(under != turned and 2 * section != span)
    stretch = dice.pick(((0, span), (0, hinge), (min(tip, 0), span)))

    def placed(x: int) -> int:
        return x - min(tip, 0) if side > 0 else max(tip, end) - x

    names = "AKBHCT" if side > 0 else "CKBHAT"
    points = {name: placed(x) for name, x in zip(names, (0, section, span, hinge, end, tip))}
    forces = [[dice.whole(20, 60, 4), placed(under)], [dice.whole(4, 16, 2), placed(tip)]]
    couple = [dice.whole(8, 32, 4) * dice.pick((1, -1)), placed(turned)]
    return Beam(points, side, forces, couple, dice.whole(6, 16, 2), sorted(map(placed, stretch)))


def _reactions(beam: Beam, result: Result) -> list[Part]:
    x, (main, outer) = beam.x, beam.supports
    V = result.forces(at=x["H"]).V
    right = {node: result.reaction(node).fy for node in "ABC"}
    lever = {node: (x["H"] - x[other]) / (x[node] - x[other]) for node, other in ((main, "B"), ("B", main))}
    hint = "Take moments about H, for the secondary part alone."
    turned = "The couple has the wrong sign in your moment equation. Counter-clockwise is positive."
    without = "The couple is missing. It enters every moment equation of its part, with no lever arm."
    share = beam.couple[0] / (x[outer] - x["H"])
    parts = {
        outer: reaction(
            result, outer, "fy", hint, [Slip(right[outer] + 2 * share, turned), Slip(right[outer] + share, without)]
        )
    }
    for node in (main, "B"):
        passed = beam.side * V * lever[node]
        slips = [
            Slip(
                right[node] - passed, "The force of the secondary part at the hinge is missing from the primary part."
            ),
            Slip(
                right[node] - 2 * passed,
                "The hinge force acts on the two parts in opposite directions. Reverse it for the primary part.",
            ),
        ]
        part = reaction(result, node, "fy", "Take moments about the primary part's other support.", slips)
        rate = beam.side * lever[node]
        parts[node] = replace(part, follows=linear(right[node], V_H=(V, rate)))
    shear = force("V_H", "Shear force at the hinge H", V, "Sum the vertical forces on the secondary part.")
    shear = replace(shear, follows=linear(V, **{f"R_{outer}": (right[outer], -beam.side)}))
    return [*(parts[node] for node in "ABC"), shear]


def _sections(beam: Beam, result: Result) -> list[Part]:
    x, main = beam.x, beam.supports[0]
    R, V_H = result.reaction(main).fy, result.forces(at=x["H"]).V
    (_, V, M), arm, over = result.forces(at=x["K"]), abs(x["K"] - x[main]), result.forces(at=x["B"]).M
    whole = "The resultant acts at the middle of the loaded length on your free body, not at its end."
    parts = [
        force("M_B", "Bending moment over B", over, "Use the free-body diagram of the part between B and H."),
        force("V_K", "Shear force at K", V, "Cut at K, and use the part that has only one support."),
        force("M_K", "Bending moment at K", M, "Take moments about K.", [Slip(M - beam.q * arm**2 / 2, whole)]),
    ]
    rules = [
        linear(over, V_H=(V_H, x["B"] - x["H"])),
        linear(V, **{f"R_{main}": (R, beam.side)}),
        linear(M, **{f"R_{main}": (R, arm)}),
    ]
    return [replace(part, follows=rule) for part, rule in zip(parts, rules)]


def _peak(beam: Beam, result: Result) -> list[Part]:
    x, q, main = beam.x, beam.q, beam.supports[0]
    V = result.forces(at=x["K"]).V
    place, middle = x["K"] + V / q, (x[main] + x["B"]) / 2
    require(abs(place - middle) < abs(x["B"] - middle) - 1.0001)
    largest = result.forces(at=place).M
    centre = "The maximum is where V is zero. Unequal end moments move it away from the middle of the span."
    simple = Slip(q * (x["B"] - x[main]) ** 2 / 8, "ql²/8 holds only with no moments at the span's ends.")

    def height(own: Mapping[str, Any]) -> float:
        return float(own["M_K"] + own["V_K"] ** 2 / (2 * q))

    where = "Distance from the beam's left end to the largest sagging moment of the span that holds K"
    hint = "To the right of K, V decreases by q for each metre. Measure from the left end of the whole beam."
    peak = force("M_max", "That moment", largest, "To M at K, add the area of V from K to V = 0.", [simple])
    member, _ = result.structure.section(None, place)
    start, end = result.structure.members[member].nodes
    return [
        Part("x_max", where, place, "m", hint, [Slip(middle, centre)], follows=linear(place, V_K=(V, 1 / q))),
        replace(peak, follows=height, quantity=Asked(result.structure, f"{member}:M@{start}..{end}")),
    ]


def _solution(beam: Beam, result: Result) -> list[Worked]:
    x, q, structure = beam.x, beam.q, result.structure
    _, V, M = result.forces(at=x["K"])
    V_K = sub("V", "K")
    peak = explained(
        (
            "To the right, V decreases by q for each metre. So it is zero at the distance s to the right of K. "
            "A negative s lies to the left of K.",
            f"s = {frac(V_K, 'q')} = {frac(number(V), str(q))} = {number(V / q)} m",
            f"x = {sub('x', 'K')} + s = {x['K']} + {factor(V / q)} = {number(x['K'] + V / q)} m",
        ),
        (
            "Between K and that section, M changes by the area of the diagram of V, which is a triangle.",
            f"{sub('M', 'max')} = {sub('M', 'K')} + {frac(f'{V_K}·s', '2')} = "
            f"{number(M)} + {frac(f'{factor(V)}·{factor(V / q)}', '2')} = {number(M + V**2 / (2 * q))} kN·m",
        ),
        Step("The finished diagrams.", picture=lambda: result.picture("M", "V")),
    )
    return [storeys(structure), *(sections.section(structure, at=x[name]) for name in "HBK"), peak]


@coursework("02-hinged-beam", "A compound beam")
def hinged_beam(dice: Dice) -> Question:
    beam = _draw(dice)
    result = beam.structure().solve()
    side, other = _SIDES[:: -beam.side]
    carried = Part(
        "carried",
        "The side of H on which the secondary part lies",
        side,
        hint="Which part would be unstable if the two were separated at the hinge?",
        slips=[Slip(other, "That part has two supports of its own, so it is stable alone. It is the primary part.")],
        options=_SIDES,
    )
    numbers = [*_reactions(beam, result), *_sections(beam, result), *_peak(beam, result)]
    require(all(abs(float(part.answer)) > 2.0001 for part in numbers))
    statement = (
        "The beam has a hinge at H. Find its reactions, the internal forces at H, B and K, "
        "and the largest moment in the span of its primary part."
    )
    parts = [replace(carried, points=2), *(replace(part, points=2) for part in numbers)]
    x = beam.x
    parts = with_quantities(
        parts, result.structure, V_H=f"V@{x['H']}", M_B=f"M@{x['B']}", V_K=f"V@{x['K']}", M_K=f"M@{x['K']}"
    )
    given = {key: value for key, value in beam._asdict().items() if key != "side"}
    return Question(statement, result.structure.picture, parts, lambda: _solution(beam, result), given)
