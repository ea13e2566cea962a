"""Chapter 6: the displacement of a frame's sliding bearing under loads, a temperature change and settlement."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from strmech.chapters.ch06_displacements.problems.displacements import in_small_units, movement
from strmech.chapters.ch06_displacements.worked.unit_load import mohr
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import factor, frac, number, sub
from strmech.kit.problems.parts import linear, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked.steps import Step, Worked, staged

_INSIDE = "positive with the inside in tension"
_SIGN = "Here a moment is positive when it causes tension in the underside of the beam, or the column's face towards C."


class LoadedBay(NamedTuple):
    """The column AB is at x = 0. F acts to the right at K, P down at T, and q down on BC.

    `EI`, `depth` and `outside` have a value for the "column" and one for the "beam". `settlement` is in mm.
    """

    nodes: dict[str, list[int]]
    roller: str
    F: int
    P: int
    q: int
    EI: dict[str, int]
    depth: dict[str, float]
    alpha: float
    inside: int
    outside: dict[str, int]
    sinks: str
    settlement: int

    @property
    def side(self) -> int:
        return 1 if self.nodes["C"][0] > 0 else -1

    @property
    def span(self) -> int:
        return abs(self.nodes["C"][0])

    @property
    def members(self) -> dict[str, list[str]]:
        """From A towards C, each named so that its bottom is the inside of the frame."""
        return {"column": ["AK"[:: self.side], "KB"[:: self.side]], "beam": ["BC"[:: self.side]]}

    def bare(self) -> Structure:
        root = "C" if self.nodes["T"][0] * self.side > 0 else "B"
        overhang = (root + "T")[:: 1 if self.nodes["T"][0] > 0 else -1]
        kinds = {name: kind for kind, names in self.members.items() for name in names} | {overhang: "beam"}
        members = {name: {"nodes": list(name), "EI": self.EI[kind]} for name, kind in kinds.items()}
        bay = Structure.from_dict({"nodes": self.nodes, "members": members, "units": {"force": "kN", "length": "m"}})
        return bay.pin("A" if self.roller == "C" else "C").roller(self.roller)

    def loaded(self) -> Structure:
        return self.bare().force("K", fx=self.F).force("T", fy=-self.P).distributed(self.members["beam"][0], qy=-self.q)

    def heated(self) -> Structure:
        bay = self.bare()
        for kind, names in self.members.items():
            faces = {"t_top": self.outside[kind], "t_bottom": self.inside, "depth": self.depth[kind]}
            for name in names:
                bay = bay.load(member=name, alpha=self.alpha, **faces)
        return bay

    def settled(self) -> Structure:
        return self.bare().load(support=self.sinks, uy=-self.settlement / 1000)

    def area(self, state: Result, quantity: str, kind: str) -> float:
        return sum(state.diagram(quantity, name).area() for name in self.members[kind])

    def corner(self, state: Result) -> float:
        """M at the top of the column."""
        return state.end_forces(self.members["column"][1])[self.side > 0].M


def _draw(dice: Dice) -> LoadedBay:
    side, span, height, overhang = dice.pick((1, -1)), dice.pick((5, 6, 8)), dice.whole(4, 5), dice.whole(2, 3)
    tip = dice.pick((-overhang, span + overhang))
    nodes = {"A": [0, 0], "K": [0, dice.whole(2, height - 2)], "B": [0, height]}
    nodes |= {"C": [side * span, height], "T": [side * tip, height]}
    EI = dice.whole(20_000, 40_000, 10_000)
    sunny, shaded = dice.pick((("column", "beam"), ("beam", "column")))
    inside = dice.whole(15, 25, 5)
    return LoadedBay(
        nodes,
        roller=dice.pick("AC"),
        F=dice.whole(12, 30, 2) * dice.pick((1, -1)),
        P=dice.whole(6, 14, 2),
        q=dice.whole(10, 20, 2),
        EI={"column": EI, "beam": EI * dice.whole(2, 3)},
        depth={"column": dice.pick((0.3, 0.4)), "beam": dice.pick((0.5, 0.6))},
        alpha=1.2e-5,
        inside=inside,
        outside={sunny: inside + dice.whole(10, 20, 5), shaded: inside - dice.whole(20, 30, 5)},
        sinks=dice.pick("AC"),
        settlement=dice.whole(10, 30, 5),
    )


def _clear(*terms: float) -> float:
    """Their sum, which must not be a small difference of large numbers."""
    require(abs(sum(terms)) > 0.30001 * sum(map(abs, terms)))
    return sum(terms)


def _ordinates(bay: LoadedBay, real: Result, unit: Result) -> list[Part]:
    top, middle = bay.corner(real), real.forces(bay.members["beam"][0], at=bay.span / 2).M
    require(abs(middle) > 10.001)
    simple = Slip(
        bay.q * bay.span**2 / 8, "q·l²/8 is only the rise of the parabola. Add the mean of the two end moments."
    )
    hint = "Join the span's end moments by a straight line, and add the parabola of the load q to it."
    below = "Find the horizontal reaction, and draw the free-body diagram of the column below B."
    return [
        Part("M_B", f"M at the top of the column ({_INSIDE})", top, "kN·m", below, sign=_SIGN, points=2),
        Part(
            "M_mid",
            f"M at the middle of BC ({_INSIDE})",
            middle,
            "kN·m",
            hint,
            [simple],
            sign=_SIGN,
            points=2,
            follows=linear(middle, M_B=(top, 0.5)),
        ),
        Part(
            "m_B",
            f"m at B, for a unit force to the right at the roller ({_INSIDE})",
            bay.corner(unit),
            "m",
            "The horizontal reaction at the pin is equal and opposite to the unit force.",
            sign=_SIGN,
        ),
    ]


def _under_load(bay: LoadedBay, real: Result, unit: Result) -> list[Part]:
    EI, span, height = bay.EI, bay.span, bay.nodes["B"][1]
    M_B, m_B, M_mid = bay.corner(real), bay.corner(unit), real.forces(bay.members["beam"][0], at=span / 2).M
    column, beam = (
        sum((real.diagram("M", name) * unit.diagram("M", name)).area() for name in names) / EI[kind]
        for kind, names in bay.members.items()
    )
    segment = bay.q * span**3 / 12 * m_B / 2 / EI["beam"]
    _clear(segment, beam - segment)
    turn_column, turn_beam = -bay.side * bay.area(real, "M", "column") / EI["column"], -bay.side * beam / m_B
    _clear(turn_column, turn_beam)

    def beam_term(own: Mapping[str, Any]) -> float:
        """The integral over the beam, in thousandths, for a unit ordinate of 1 at B."""
        change = span / 6 * (own["M_B"] - M_B + 2 * (own["M_mid"] - M_mid)) / EI["beam"]
        return float(1000 * (beam / m_B + change))

    one_EI = "The column and the beam have different stiffnesses. Divide each product by its own EI."
    straight = height * M_B * m_B / 3 / EI["column"]
    parts = [
        movement(
            "ux",
            "The column's share of the roller's displacement under the loads",
            column,
            "Multiply AK and KB separately, and divide by the column's EI.",
            (straight, "The slope of M changes at K, so take the segments AK and KB separately."),
            (column * EI["column"] / EI["beam"], one_EI),
            name="u_column",
        ),
        movement(
            "ux",
            "The beam's share of it",
            beam,
            "Use Simpson's rule on BC. On the overhang, m = 0.",
            (
                beam - segment,
                "M is a parabola on BC. Add the area q·l³/12 of the parabolic segment, times the middle ordinate of m.",
            ),
            (beam * EI["beam"] / EI["column"], one_EI),
            name="u_beam",
        ),
        movement(
            "ux",
            "Displacement of the roller under the loads",
            _clear(column, beam),
            "Add the two shares.",
            name="u_load",
        ),
        movement(
            "rz",
            "Rotation of A under the loads",
            real.displacement("A").rz,
            "A unit couple at A gives a constant m in the column, which falls to zero along BC.",
            (turn_beam, "The column is missing. A unit couple at A bends it from end to end."),
            (turn_column + turn_beam * EI["beam"] / EI["column"], one_EI),
            name="phi_A",
        ),
    ]
    rules = [
        lambda own: 1000 * column * own["M_B"] / M_B * own["m_B"] / m_B,
        lambda own: beam_term(own) * own["m_B"],
        lambda own: own["u_column"] + own["u_beam"],
        lambda own: 1000 * turn_column * own["M_B"] / M_B - bay.side * beam_term(own),
    ]
    return [replace(part, points=points, follows=rule) for part, points, rule in zip(parts, (2, 2, 1, 3), rules)]


def _heat_terms(bay: LoadedBay, unit: Result) -> tuple[list[float], float]:
    """The bending terms of the column and the beam, and the axial term of both, in m."""
    bending, axial = [], 0.0
    for kind in bay.members:
        bending.append(bay.alpha * (bay.inside - bay.outside[kind]) / bay.depth[kind] * bay.area(unit, "M", kind))
        axial += bay.alpha * (bay.inside + bay.outside[kind]) / 2 * bay.area(unit, "N", kind)
    return bending, axial


def _without_load(bay: LoadedBay, unit: Result, u_load: float) -> list[Part]:
    terms, axial = _heat_terms(bay, unit)
    bending, m_B = _clear(*terms), bay.corner(unit)
    heat, sunk = _clear(bending, axial), unit.reaction(bay.sinks).fy * bay.settlement / 1000
    alike = "One member is warmer inside, and the other outside. Their terms have opposite signs."
    parts = [
        movement(
            "ux",
            "Displacement of the roller from the thermal curvatures alone",
            bending,
            "Multiply each α·Δt/h by the area of m. The term is positive where m puts the warmer face in tension.",
            *((sign * (terms[0] - terms[1]), alike) for sign in (1, -1)),
            name="u_curvature",
        ),
        movement(
            "ux",
            "Its total displacement from the change of temperature",
            heat,
            "Add α·t₀ times the area of n, for the column and for the beam.",
            (bending, "The members also lengthen, by α·t₀·l. With temperature, the axial term is never dropped."),
            name="u_heat",
        ),
        replace(
            movement(
                "ux",
                "Its displacement from the settlement",
                sunk,
                "Find the virtual reaction r at the support that settles.",
                name="u_settle",
            ),
            sign="Δ = −Σ r·c. Count r and c in the same direction, and keep the minus.",
        ),
        movement(
            "ux",
            "Its displacement under all three causes together",
            _clear(u_load / 1000, heat, sunk),
            "Add the three displacements, with their signs.",
            name="travel",
        ),
    ]
    rules = [
        lambda own: 1000 * bending * own["m_B"] / m_B,
        lambda own: own["u_curvature"] + 1000 * axial * (1 if own["m_B"] * m_B > 0 else -1),
        lambda own: 1000 * sunk * own["m_B"] / m_B,
        lambda own: own["u_load"] + own["u_heat"] + own["u_settle"],
    ]
    return [replace(part, points=points, follows=rule) for part, points, rule in zip(parts, (2, 2, 2, 1), rules)]


def _with_addresses(parts: list[Part], bay: LoadedBay, loaded: Structure, unit: Structure) -> list[Part]:
    """The parts, where each whole moment or displacement asks for that of the frame under its own cause."""
    corner = f"{bay.members['column'][1]}:M@B"
    middle = f"{bay.members['beam'][0]}:M@{bay.span / 2}"
    travel = f"{bay.roller}:ux"
    heated = bay.heated()
    settled = bay.settled()
    together = replace(loaded, loads=(*loaded.loads, *heated.loads, *settled.loads))
    parts = with_quantities(parts, loaded, M_B=corner, M_mid=middle, u_load=travel, phi_A="A:rz")
    parts = with_quantities(parts, unit, m_B=corner)
    parts = with_quantities(parts, heated, u_heat=travel)
    parts = with_quantities(parts, settled, u_settle=travel)
    return with_quantities(parts, together, travel=travel)


def _ordinate_steps(bay: LoadedBay, found: Mapping[str, float]) -> list[Step]:
    """M and m at the top of the column, and M at the middle of the beam."""
    height = bay.nodes["B"][1]
    height_of_K = bay.nodes["K"][1]
    H, M_B, m_B = sub("H", "A"), sub("M", "B"), sub("m", "B")
    # A force to the right on the column puts its left face in tension above that force.
    minus = "−" if bay.side > 0 else ""
    if bay.roller == "C":
        reaction = -bay.F
        reaction_text = "The pin A gives the only horizontal reaction. Forces are positive to the right."
        reaction_line = f"{sub('ΣF', 'x')} = {H} + F = 0,  so  {H} = −F = {number(reaction)} kN"
        unit_force = -1
        unit_text = "In the virtual system, the pin A balances the unit force, so the horizontal force at A is −1."
    else:
        reaction = 0
        reaction_text = "The roller A gives no horizontal reaction. Forces are positive to the right."
        reaction_line = f"{H} = 0"
        unit_force = 1
        unit_text = "In the virtual system, the horizontal force at A is the unit force itself."
    start, end = bay.loaded().solve().end_forces(bay.members["beam"][0])
    end_moments = frac(f"{sub('M', 'left')} + {sub('M', 'right')}", "2")
    return [
        Step(reaction_text, (reaction_line,)),
        Step(
            "Cut the column just below B, and take moments about the cut for the part below it. The column has the "
            "height h, and F acts at the height a. M is positive with the inside in tension.",
            (
                f"{M_B} = {minus}[{H}·h + F·(h − a)] = {minus}[{factor(reaction)}·{height} + "
                f"{factor(bay.F)}·({height} − {height_of_K})] = {number(found['M_B'])} kN·m",
            ),
        ),
        Step(
            f"The end moments of the span BC come from {M_B}, which passes round the corner, and from the hogging "
            "moment of the overhang at its own end. At the middle, add the rise of the parabola to their mean.",
            (
                f"{sub('M', 'left')} = {number(start.M)} kN·m,   {sub('M', 'right')} = {number(end.M)} kN·m",
                f"{sub('M', 'mid')} = {end_moments} + {frac('q·l²', '8')} = "
                f"{frac(f'{number(start.M)} + {factor(end.M)}', '2')} + {frac(f'{bay.q}·{bay.span}²', '8')} = "
                f"{number(found['M_mid'])} kN·m",
            ),
        ),
        Step(
            f"{unit_text} Its lever arm about B is h.",
            (f"{m_B} = {minus}[{factor(unit_force)}·{height}] = {number(found['m_B'])} m",),
        ),
    ]


def _solution(bay: LoadedBay, parts: list[Part]) -> list[Worked]:
    found = {part.name: float(part.answer) for part in parts}
    displacements = {
        "The displacement of the roller under the loads": mohr(bay.loaded(), "ux", node=bay.roller),
        "The rotation of A under the loads": mohr(bay.loaded(), "rz", node="A"),
        "The displacement of the roller from the temperature change": mohr(bay.heated(), "ux", node=bay.roller),
        "The displacement of the roller from the settlement": mohr(bay.settled(), "ux", node=bay.roller),
    }
    # Each displacement is one stage of the whole solution.
    stages = [
        replace(solution, title=title, steps=tuple(staged(title, solution.steps)))
        for title, solution in displacements.items()
    ]

    def added(total: str, **terms: float) -> str:
        symbols = " + ".join(sub("u", name) for name in terms)
        values = " + ".join(map(factor, terms.values()))
        return f"{sub('u', total)} = {symbols} = {values} = {number(sum(terms.values()))} mm"

    summary = explained(
        (
            "Under the loads, add the terms of the column and of the beam.",
            added("load", column=found["u_column"], beam=found["u_beam"]),
        ),
        (
            "For the temperature change, add the terms of curvature and of axial strain.",
            added("temperature", curvature=found["u_curvature"], axial=found["u_heat"] - found["u_curvature"]),
        ),
        (
            "Add the displacements from the three causes.",
            added("total", load=found["u_load"], temperature=found["u_heat"], settlement=found["u_settle"]),
        ),
        title="The total displacement of the bearing",
    )
    ordinates = explained(*_ordinate_steps(bay, found), title="The ordinates of the moment diagrams")
    return [ordinates, *in_small_units(*stages), summary]


def _statement(bay: LoadedBay) -> str:
    return (
        f"The roller at {bay.roller} is a sliding bearing. Find its horizontal displacement. The column AB has "
        f"EI = {bay.EI['column']} kN·m² and is {bay.depth['column']} m deep; the beam has EI = {bay.EI['beam']} kN·m² "
        f"and is {bay.depth['beam']} m deep. Both sections are symmetric. Under the loads, consider bending only. "
        "The inside of the frame is the underside of BC and the column's face towards C. It warms by "
        f"{bay.inside} °C, while the column's outside changes by {number(bay.outside['column'])} °C and the top of BC "
        f"by {number(bay.outside['beam'])} °C; α = 1.2×10⁻⁵ per °C. "
        f"The support {bay.sinks} settles by {bay.settlement} mm."
    )


@coursework("06-sliding-bearing", "The displacement of a sliding bearing")
def sliding_bearing(dice: Dice) -> Question:
    bay = _draw(dice)
    unit = bay.bare().force(bay.roller, fx=1).solve()
    terms, axial = _heat_terms(bay, unit)
    _clear(_clear(*terms), axial)
    real = bay.loaded().solve()
    parts = [*_ordinates(bay, real, unit), *_under_load(bay, real, unit)]
    parts += _without_load(bay, unit, 1000 * real.displacement(bay.roller).ux)
    parts = _with_addresses(parts, bay, real.structure, unit.structure)
    return Question(_statement(bay), real.structure.picture, parts, lambda: _solution(bay, parts), bay._asdict())
