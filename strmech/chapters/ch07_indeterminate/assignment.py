"""Chapter 7: a two-span frame with two redundants, by the force method."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from strmech.chapters.ch07_indeterminate.figures.force_method import primary_picture
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant
from strmech.chapters.ch07_indeterminate.problems.force_method import WRONG_SIDE, X1, X2
from strmech.chapters.ch07_indeterminate.worked.solution import equations, solve
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import factor, frac, number, sub
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.scheme import loaded_sheet
from strmech.kit.drawing.sheet import fitting_scale
from strmech.kit.problems.parts import force, linear, reaction, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, hides_a_slip
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked.steps import Step, Worked, staged

Pair = tuple[float, float]

_SPANS = ("AB", "BC")
_TERMS = ("delta_11", "delta_12", "delta_22", "Delta_1p", "Delta_2p")
# By the node over the column. A column under B would leave a redundant too sensitive to rounded terms.
_HINGES = {"A": ("AB:M@A", "AB:M@B"), "C": ("AB:M@B", "BC:M@C")}
_NO_LOAD = (
    "The effect of the loads is missing. The final value is that of the loaded primary structure, plus the "
    "redundants' share."
)
_NO_REDUNDANTS = "That is the primary structure under the loads alone. Add each virtual system, times its redundant."


class Frame(NamedTuple):
    """The beam ABC has a column from D up to `head`. The span `pointed` carries F at `a` from its left end."""

    lengths: dict[str, int]
    ratios: dict[str, int]
    EI: int
    head: str
    supports: dict[str, str]
    pointed: str
    F: int
    a: int
    q: int
    w: int

    @property
    def post(self) -> str:
        return f"D{self.head}"

    @property
    def spread(self) -> str:
        """The span that carries q."""
        return "BC" if self.pointed == "AB" else "AB"

    @property
    def clamped(self) -> bool:
        return self.supports["D"] == "fixed"

    def structure(self) -> Structure:
        x, h = {"A": 0, "B": self.lengths["AB"], "C": self.lengths["AB"] + self.lengths["BC"]}, self.lengths[self.post]
        nodes = {node: (x[node], h) for node in x} | {"D": (x[self.head], 0)}
        members = {name: {"nodes": list(name), "EI": ratio * self.EI} for name, ratio in self.ratios.items()}
        built = Structure.from_dict({"nodes": nodes, "members": members, "units": {"force": "kN", "length": "m"}})
        for node, kind in self.supports.items():
            built = built.support(node, kind)
        built = built.distributed(self.spread, qy=-self.q).distributed(self.post, qx=self.w)
        return built.force(self.pointed, at=self.a, fy=-self.F)

    def ends(self, member: str, X: Pair) -> Pair:
        """The moments that the redundants alone cause at a member's two ends."""
        first, second = X
        left, right, top = {
            "A": ((first, second), (second, 0), first),
            "C": ((0, first), (first, second), -second),
        }[self.head]
        return {"AB": left, "BC": right, self.post: (top * self.clamped, top)}[member]

    def rates(self, member: str, weights: Sequence[float]) -> list[float]:
        """For each unit state, a weighted sum of the member's two end moments."""
        return [float(np.dot(self.ends(member, unit), weights)) for unit in ((1, 0), (0, 1))]


def _draw(dice: Dice) -> Frame:
    head, foot, pointed = dice.pick("AC"), dice.pick(("pin", "fixed")), dice.pick(_SPANS)
    far = "C" if head == "A" else "A"
    supports = {"B": "roller", far: "pin" if foot == "pin" else "roller", "D": foot}
    lengths = {"AB": dice.whole(5, 9), "BC": dice.whole(5, 9), f"D{head}": dice.whole(3, 5)}
    left, right = dice.pick(((2, 3), (3, 2), (2, 4), (4, 2), (3, 4), (4, 3)))
    ratios = {"AB": left, "BC": right, f"D{head}": 1}
    F, a, q = dice.whole(40, 100, 10), dice.whole(2, lengths[pointed] - 2), dice.whole(8, 20, 2)
    w = dice.whole(2, 6) * dice.pick((1, -1))
    return Frame(lengths, ratios, dice.whole(6000, 12000, 2000), head, supports, pointed, F, a, q, w)


def _shares(drawn: Frame) -> dict[str, list[float]]:
    """What each member would add to the five terms if its stiffness were EI. For slips, and to screen a draw."""
    shares = {}
    for member, length in drawn.lengths.items():
        if member == drawn.pointed:
            a, b = drawn.a, length - drawn.a
            turns = [drawn.F * a * b * (length + far) / (6 * length) for far in (b, a)]
        elif member == drawn.post and drawn.clamped:
            turns = [-drawn.w * length**3 / part for part in (8, 24)]
        else:
            turns = [(drawn.w if member == drawn.post else drawn.q) * length**3 / 24] * 2
        first, second = (
            drawn.rates(member, (length * (2 * start + end) / 6, length * (start + 2 * end) / 6))
            for start, end in (drawn.ends(member, unit) for unit in ((1, 0), (0, 1)))
        )
        shares[member] = [*first, second[1], *drawn.rates(member, turns)]
    return shares


def _solved(terms: Sequence[float]) -> Pair:
    d11, d12, d22, D1, D2 = terms
    determinant = d11 * d22 - d12**2
    return (d12 * D2 - d22 * D1) / determinant, (d12 * D1 - d11 * D2) / determinant


def _require_well_conditioned(terms: Sequence[float], rows: Sequence[Sequence[float]]) -> None:
    """No term is a small difference of its `rows`, and errors of 0.1 % in all five move neither X by over 0.6 %."""
    require(all(abs(term) > 0.5001 * sum(map(abs, shares)) for term, shares in zip(terms, zip(*rows))))
    d11, d12, d22, D1, D2 = terms
    delta, X = np.array([[d11, d12], [d12, d22]]), np.abs(_solved(terms))
    growth = np.abs(np.linalg.inv(delta)) @ (np.abs(delta) @ X + np.abs([D1, D2]))
    require(all(X > 5.0001) and all(growth < 6.0001 * X))


def _equations(terms: Sequence[float], shares: Mapping[str, Sequence[float]]) -> list[Part]:
    alike = "You have given all members the same stiffness. Divide each member's product by its own multiple of EI."
    parts = []
    for name, term, plain in zip(_TERMS, terms, map(sum, zip(*shares.values()))):
        is_load = name.endswith("p")
        symbol, unit = ("Δ", "kN·m²") if is_load else ("δ", "m")
        pair = "the unit diagram by the load diagram" if is_load else "the two unit diagrams"
        hint = f"Multiply {pair} on each member, divide by its multiple of EI, and add."
        slips = [Slip(plain, alike)]
        sign = "A product is positive where both diagrams lie on the same side of the member."
        parts.append(
            Part(name, f"EI·{sub(symbol, name[-2:])}", term, unit, hint, slips, sign=sign, points=2 if is_load else 1)
        )
    return [*parts, _redundant(terms, 0), _redundant(terms, 1)]


def _redundant(terms: Sequence[float], i: int) -> Part:
    coupled = (
        f"You have dropped {sub('δ', 12)}. Each redundant also causes a relative rotation at the other hinge, so "
        "solve both together."
    )
    return Part(
        f"X_{i + 1}",
        f"Redundant {(X1, X2)[i]} (positive sagging)",
        _solved(terms)[i],
        "kN·m",
        "Solve δ·X + Δ = 0, and substitute both values as a check.",
        [Slip(-terms[3 + i] / terms[2 * i], coupled)],
        sign=WRONG_SIDE,
        points=2,
        follows=lambda own: _solved([own[name] for name in _TERMS])[i],
    )


def _superposed(part: Part, rates: Sequence[float], X: Pair) -> Part:
    """A final force, which is its value in the load state plus these rates times the redundants."""
    answer, added = float(part.answer), [rate * value for rate, value in zip(rates, X)]
    require(abs(answer) > max(3.0001, 0.5001 * sum(map(abs, added))))
    slips = [Slip(answer - sum(added), _NO_REDUNDANTS), Slip(sum(added), _NO_LOAD)]
    follows = linear(answer, X_1=(X[0], rates[0]), X_2=(X[1], rates[1]))
    return replace(part, slips=slips, points=2, follows=follows)


def _forces(drawn: Frame, result: Result, X: Pair) -> list[Part]:
    along, hint = (
        drawn.a / drawn.lengths[drawn.pointed],
        "Take the value under the loads, and add the value in each virtual system times its X.",
    )
    M_K = force("M_K", "Bending moment at K (positive sagging)", result.forces(drawn.pointed, drawn.a).M, hint)
    middle = result.forces(drawn.post, drawn.lengths[drawn.post] / 2).M
    M_E = force("M_E", "Bending moment at E (positive with the column's right side in tension)", middle, hint)
    near, side = ("AB", 1) if drawn.head == "A" else ("BC", -1)
    lifted = drawn.rates(near, (-side / drawn.lengths[near], side / drawn.lengths[near]))
    R_D = reaction(result, "D", "fy", "The column carries the end shear of the span that meets it.")
    return [
        _superposed(M_K, drawn.rates(drawn.pointed, (1 - along, along)), X),
        _superposed(
            replace(M_E, sign="In the column, M is positive with the right side in tension."),
            drawn.rates(drawn.post, (0.5, 0.5)),
            X,
        ),
        _superposed(R_D, lifted, X),
    ]


def _deflection(drawn: Frame, result: Result) -> Part:
    span, a, ratio = drawn.pointed, drawn.a, drawn.ratios[drawn.pointed]
    length, b = drawn.lengths[span], drawn.lengths[span] - a
    sag, scale = -1000 * result.deflection(span, a).uy, 1000 * a * b / (6 * length * ratio * drawn.EI)
    simple = scale * 2 * drawn.F * a * b
    require(sag > max(2.0001, 0.3001 * simple))

    def multiplied(own: Mapping[str, Any]) -> float:
        start, end = drawn.ends(span, (own["X_1"], own["X_2"]))
        return float(scale * (a * start + 2 * length * own["M_K"] + b * end))

    slips = [
        Slip(simple, "That is the primary structure under the loads alone. Multiply by the final diagram."),
        Slip(sag * ratio, "You have divided by the column's EI. The span has its own multiple of it."),
    ]
    hint = "Put a unit force at K on the primary structure, and multiply its diagram by the final one."
    prompt, sign = "Deflection of K (positive downward)", "The unit force points down, and its moment is sagging."
    return Part("v_K", prompt, sag, "mm", hint, slips, sign=sign, points=2, follows=multiplied)


def _degree(drawn: Frame) -> Part:
    links = sum({"roller": 1, "pin": 2, "fixed": 3}[kind] for kind in drawn.supports.values())
    slips = [Slip(links, "That is the number of reactions. Three of them are needed for equilibrium.")]
    return Part(
        "n",
        "Degree of static indeterminacy",
        links - 3,
        hint="n = 3K − H, including the loops closed through the ground.",
        slips=slips,
    )


def _picture(drawn: Frame, structure: Structure, redundants: Sequence[Redundant]) -> Scene:
    scale, h = fitting_scale(structure, 520, 200), drawn.lengths[drawn.post]
    sheet, lee = loaded_sheet(structure, scale), 1 if drawn.w > 0 else -1
    for name, member, at, toward in (("K", drawn.pointed, drawn.a, 1j), ("E", drawn.post, h / 2, lee)):
        spot = sheet.on(member, at)
        sheet.line([spot - 6 * toward, spot + 6 * toward], "ink")
        sheet.label(spot, name, "faint", toward=toward, gap=9)
    for span in _SPANS:
        length = drawn.lengths[span]
        start, end = (
            (0, length) if span == drawn.spread else (0, drawn.a) if 2 * drawn.a > length else (drawn.a, length)
        )
        sheet.label(sheet.on(span, (start + end) / 2), f"{drawn.ratios[span]}EI", "ink", toward=1j, gap=6)
    sheet.label(sheet.on(drawn.post, h / 4), "EI", "ink", toward=lee, gap=6)
    sheet.names()
    sheet.dimensions()
    return column(sheet.finish("A frame with the sections K and E"), primary_picture(structure, redundants, scale))


def _statement(drawn: Frame) -> str:
    first, second = (f"in {hinge[:2]} at {hinge[-1]}" for hinge in _HINGES[drawn.head])
    return (
        f"The beam ABC is continuous, and rigidly joined to the column at {drawn.head}. The column's stiffness is EI "
        f"= {drawn.EI} kN·m², that of AB is {drawn.ratios['AB']}EI, and that of BC is {drawn.ratios['BC']}EI. "
        f"Consider bending only. Use the primary structure shown, with two hinges: {X1} is the bending moment "
        f"{first}, and {X2} that {second}. M is positive with the beam's underside or the column's right side in "
        "tension. K is under the force, and E is halfway up the column. Keep four significant figures."
    )


def _solution(drawn: Frame, structure: Structure, own: Mapping[str, Any]) -> list[Worked]:
    X, h = (own["X_1"], own["X_2"]), drawn.lengths[drawn.post]
    loaded = drawn.w * h**2 / (-8 if drawn.clamped else 8)
    base, top = drawn.ends(drawn.post, X)
    minus, column = ("−", "a cantilever") if drawn.clamped else ("", "simply supported")
    M_p, M_base, M_top = sub("M", "p"), sub("M", "base"), sub("M", "top")
    in_millimetres = Step(
        "Give the deflection of K in millimetres, positive downward.", (f"{sub('v', 'K')} = {number(own['v_K'])} mm",)
    )
    at_E = Step(
        f"In the primary structure the column is {column}, with the height h and the load w to the right. At E, add "
        "the moment of that load to the mean of the moments that the redundants cause at the column's base and top.",
        (
            f"{M_p} = {minus}{frac('w·h²', '8')} = {minus}{frac(f'{factor(drawn.w)}·{h}²', '8')} = {number(loaded)} "
            "kN·m",
            f"{sub('M', 'E')} = {M_p} + {frac(f'{M_base} + {M_top}', '2')} = {number(loaded)} + "
            f"{frac(f'{number(base)} + {factor(top)}', '2')} = {number(loaded + (base + top) / 2)} kN·m",
        ),
    )
    solution = solve(structure, _HINGES[drawn.head], displacement=f"{drawn.pointed}:uy@{drawn.a}")
    *steps, deflection = solution.steps
    closing = staged("The deflection of K and the moment at E", [deflection, in_millimetres, at_E])
    return [replace(solution, steps=(*steps, *closing))]


@coursework("07-redundant-frame", "A statically indeterminate frame")
def redundant_frame(dice: Dice) -> Question:
    drawn = _draw(dice)
    shares = _shares(drawn)
    rows = [[share / drawn.ratios[member] for share in shares[member]] for member in shares]
    estimate = [sum(each) for each in zip(*rows)]
    _require_well_conditioned(estimate, rows)
    require(not any(map(hides_a_slip, _equations(estimate, shares))))

    structure = drawn.structure()
    result, X = structure.solve(), _solved(estimate)
    finals = [*_forces(drawn, result, X), _deflection(drawn, result)]
    require(not any(map(hides_a_slip, finals)))

    found = equations(structure, _HINGES[drawn.head])
    terms = [float(drawn.EI * term) for term in (*found.delta[0], found.delta[1, 1], *found.load_terms)]
    parts = [_degree(drawn), *_equations(terms, shares), *finals]
    first, second = _HINGES[drawn.head]
    parts = with_quantities(
        parts,
        structure,
        X_1=first,
        X_2=second,
        M_K=f"{drawn.pointed}:M@{drawn.a}",
        M_E=f"{drawn.post}:M@{drawn.lengths[drawn.post] / 2}",
        v_K=f"{drawn.pointed}:uy@{drawn.a}",
    )
    return Question(
        _statement(drawn),
        lambda: _picture(drawn, structure, found.primary.redundants),
        parts,
        lambda: _solution(drawn, structure, {part.name: part.answer for part in parts}),
        drawn._asdict(),
    )
