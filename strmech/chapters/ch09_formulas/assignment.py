"""Chapter 9: the deflection of a Pratt or Howe truss of any length, by induction on the number of panels."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from strmech.chapters.ch04_trusses.mechanics.girders import girder
from strmech.chapters.ch04_trusses.worked.by_sections import sections
from strmech.chapters.ch09_formulas.figures.induction import marked_bars
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import factor, frac, number, sub
from strmech.kit.problems.parts import linear, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked.steps import Step, Worked, figure, staged

_GROUPS = ("bottom", "top", "posts", "diagonals")
_DRAWN = 2
"""The k of the truss in the picture."""


class Series(NamedTuple):
    """Each inner joint of the `deck` chord carries P, and the middle joint of the `hoist` chord `extra`·P more."""

    web: str
    deck: str
    hoist: str
    extra: int
    stiffer: int
    a: float
    b: float
    P: int
    K: int
    limit: int

    def structure(self, k: int) -> Structure:
        forces = dict.fromkeys(_inner(self.deck, k), self.P)
        middle = _inner(self.hoist, k)[k - 1]
        forces[middle] = forces.get(middle, 0) + self.extra * self.P
        return _loaded(girder(2 * k * self.a, self.b, 2 * k, web=self.web), forces)

    def coefficients(self, k: int) -> tuple[float, float, float]:
        """A, B and C of Δ = P·(A·a³ + B·b³ + C·c³)/(2·b²·EA)."""
        sums = _sums(self.web, k)
        spread, single = sums[self.deck, "all"], sums[self.hoist, "middle"]
        bottom, top, posts, diagonals = (spread[group] + self.extra * single[group] for group in _GROUPS)
        return bottom + top / self.stiffer, posts, diagonals

    def stiffness_times_sag(self, A: float, B: float, C: float) -> float:
        """Δ·EA, in MN·m."""
        return self.P / 1000 * (A * self.a**3 + B * self.b**3 + C * math.hypot(self.a, self.b) ** 3) / (2 * self.b**2)


def _inner(chord: str, k: int) -> list[str]:
    return [f"{'U' if chord == 'top' else 'L'}{i}" for i in range(1, 2 * k)]


def _loaded(truss: Structure, forces: Mapping[str, float]) -> Structure:
    return truss.load(*({"node": joint, "fy": -force} for joint, force in forces.items()))


def _group(start: str, end: str) -> str:
    if start[0] == end[0]:
        return "top" if start[0] == "U" else "bottom"
    return "posts" if start[1:] == end[1:] else "diagonals"


@cache
def _sums(web: str, k: int) -> dict[tuple[str, str], dict[str, float]]:
    """2·Σ N·N̄/l² over each group of bars, with a = b = 1, under forces of 1 on a chord's inner joints or its middle."""
    truss, forces = girder(2 * k, 1, 2 * k, web=web), {}
    for chord in ("bottom", "top"):
        for which, joints in (("all", _inner(chord, k)), ("middle", _inner(chord, k)[k - 1 : k])):
            result = solve(_loaded(truss, dict.fromkeys(joints, 1)))
            forces[chord, which] = {name: result.forces(name, at=0).N for name in truss.members}
    sums = {case: dict.fromkeys(_GROUPS, 0.0) for case in forces}
    for case, N in forces.items():
        for name, bar in truss.members.items():
            sums[case][_group(*bar.nodes)] += 2 * N[name] * forces["bottom", "middle"][name] / bar.length**2
    return sums


def _draw(dice: Dice) -> Series:
    web, deck, hoist = dice.pick(("Pratt", "Howe")), dice.pick(("top", "bottom")), dice.pick(("top", "bottom"))
    a, b = dice.pick(((2.0, 1.5), (2.4, 1.8), (3.2, 2.4), (4.0, 3.0), (1.8, 2.4), (3.0, 4.0), (2.0, 2.1)))
    extra, stiffer, P = dice.whole(1, 4), dice.whole(2, 4), dice.whole(10, 40, 2)
    return Series(web, deck, hoist, extra, stiffer, a, b, P, dice.whole(7, 10), dice.pick((300, 400, 500)))


def _differences(terms: list[float]) -> list[list[float]]:
    rows = [terms]
    while len(rows[-1]) > 1:
        rows.append([after - before for before, after in zip(rows[-1], rows[-1][1:])])
    return rows


def _bar_parts(series: Series, truss: Structure, bars: tuple[str, str]) -> list[Part]:
    result = solve(truss)
    chord, diagonal = (result.forces(bar, at=0).N for bar in bars)
    other = Slip(
        -result.forces("L1L2", at=0).N,
        "That is the moment about the wrong joint. Take it where the other two bars of the cut meet.",
    )
    shear = Slip(
        diagonal * series.b / math.hypot(series.a, series.b), "That is only its vertical component. Multiply by c/b."
    )
    sign, hint = "A force is positive in tension.", "Cut through the second panel."
    return [
        Part("N_top", "Force in the marked top chord bar, for k = 2", chord, "kN", hint, [other], sign=sign),
        Part("N_diagonal", "Force in the marked diagonal, for k = 2", diagonal, "kN", hint, [shear], sign=sign),
    ]


def _coefficient_parts(series: Series, k: int, suffix: str, hint: str) -> list[Part]:
    values, even = series.coefficients(k), series._replace(stiffer=1).coefficients(k)
    slips: list[list[Slip]] = [
        [Slip(even[0], "The top chord is stiffer than the other bars. Divide its terms.")],
        [],
        [],
    ]
    if suffix == "2":
        slips[2].append(
            Slip(values[2] / 2, "The formula has 2·b² in its denominator, or you have summed only half of the truss.")
        )
    else:
        for own, value in zip(slips, series.coefficients(k - 1)):
            own.append(Slip(value, "That is the term before. The sequence starts at k = 1, not at k = 0."))
    return [
        Part(f"{letter}_{suffix}", f"{letter} for k = {suffix}", value, "", hint, own, points=2)
        for letter, value, own in zip("ABC", values, slips)
    ]


def _design_parts(series: Series) -> list[Part]:
    A, B, C = series.coefficients(series.K)
    product, allowed = series.stiffness_times_sag(A, B, C), 2 * series.K * series.a / series.limit

    def from_coefficients(own: Mapping[str, Any]) -> float:
        return series.stiffness_times_sag(own["A_K"], own["B_K"], own["C_K"])

    chords = Slip(
        series.stiffness_times_sag(A, 0, 0), "That is the chords alone. The verticals and diagonals deform too."
    )
    half = Slip(2 * product / allowed, "The span is 2·K·a: there are K panels in each half.")
    needed, rate = product / allowed, 1 / allowed
    hint = "Put A, B and C into the formula."
    return [
        Part("sag_EA", "Δ·EA for k = K", product, "MN·m", hint, [chords], follows=from_coefficients, points=2),
        Part(
            "EA",
            "The least EA that keeps Δ within the limit",
            needed,
            "MN",
            "Divide Δ·EA by the allowed deflection.",
            [half],
            follows=linear(needed, sag_EA=(product, rate)),
            points=2,
        ),
    ]


def _coefficient_steps(series: Series) -> list[Step]:
    """A, B and C of the truss in the picture, by the unit-load method."""
    truss = series.structure(_DRAWN)
    real = solve(truss)
    virtual = solve(_loaded(truss.unloaded(), {f"L{_DRAWN}": 1}))
    rows: list[tuple[str, ...]] = [("bar", "N, kN", "N̄", "l, m", "ρ", "N·N̄·l/ρ")]
    sums = dict.fromkeys(_GROUPS, 0.0)
    for group in _GROUPS:
        ratio = series.stiffer if group == "top" else 1
        for name, bar in truss.members.items():
            if _group(*bar.nodes) == group:
                N = real.forces(name, at=0).N
                N_bar = virtual.forces(name, at=0).N
                term = N * N_bar * bar.length / ratio
                sums[group] += term
                rows.append((name, *map(number, (N, N_bar, bar.length, ratio, term))))
    groups = (
        ("A", "chords", "a", series.a, sums["bottom"] + sums["top"]),
        ("B", "verticals", "b", series.b, sums["posts"]),
        ("C", "diagonals", "c", math.hypot(series.a, series.b), sums["diagonals"]),
    )
    lines = []
    for letter, group, symbol, length, total in groups:
        in_symbols = frac(f"2·b²·{sub('S', group)}", f"P·{symbol}³")
        in_numbers = frac(f"2·{number(series.b)}²·{factor(total)}", f"{series.P}·{number(length)}³")
        lines.append(
            f"{letter} = {in_symbols} = {in_numbers} = {number(2 * series.b**2 * total / (series.P * length**3))}"
        )
    return [
        Step(
            "Find the force N in every bar in the same way. Then apply a downward unit force at the middle joint of "
            "the bottom chord, and find the virtual forces N̄. A bar has the stiffness ρ·EA, so Δ·EA = Σ N·N̄·l/ρ.",
            table=tuple(rows),
        ),
        Step(
            "Add the last column over the chords, over the verticals and over the diagonals. Each sum S equals one "
            "term of the formula for Δ·EA, and so gives its coefficient.",
            tuple(lines),
        ),
    ]


def _induction_steps(series: Series) -> list[Step]:
    """A, B and C for k = K, from their tables of differences."""
    K = series.K
    first = [series.coefficients(k) for k in range(1, 7)]
    table = (("k", "A", "B", "C"), *((str(k), *(number(x, 6) for x in row)) for k, row in enumerate(first, 1)))
    differences = []
    lines = []
    for letter, terms in zip("ABC", zip(*first)):
        # Rounding makes a difference that is zero on paper exactly 0.
        rows = [[round(x, 9) + 0.0 for x in row] for row in _differences(list(terms))[:5]]
        for order, row in enumerate(rows[1:], 1):
            differences.append(f"{letter}, differences of order {order}:  {', '.join(number(x, 6) for x in row)}")
            if len({round(x, 6) for x in row}) == 1:
                break
        leading = [row[0] for row in rows]
        products = " + ".join(f"{number(x, 6)}·{math.comb(K - 1, j)}" for j, x in enumerate(leading) if x)
        value = sum(x * math.comb(K - 1, j) for j, x in enumerate(leading))
        lines.append(f"{sub(letter, 'K')} = {products} = {number(value, 6)}")
    binomials = ", ".join(str(math.comb(K - 1, j)) for j in range(5))
    return [
        Step("Repeat the calculation for k = 1 to 6.", table=table),
        Step(
            "Subtract each term from the next, and repeat until a row is constant. The fourth differences of A are "
            "equal, so we take A to be a polynomial of degree four.",
            tuple(differences),
        ),
        Step(
            f"Newton's formula gives the term for k = K = {K}. Let {sub('d', 'j')} be the first entry among the "
            f"differences of order j, and {sub('d', 0)} the first term. Multiply each by the binomial coefficient of "
            f"K − 1 and j. For j = 0 to 4 these are {binomials}.",
            (f"term = Σ {sub('d', 'j')}·{frac('(K − 1)!', 'j!·(K − 1 − j)!')}", *lines),
        ),
    ]


def _design_steps(series: Series, answers: Mapping[str, Any]) -> list[Step]:
    span = 2 * series.K * series.a
    product = number(answers["sag_EA"], 5)
    lengths = (series.a, series.b, math.hypot(series.a, series.b))
    terms = (f"{number(answers[f'{letter}_K'], 6)}·{number(length)}³" for letter, length in zip("ABC", lengths))
    in_numbers = frac(f"{number(series.P / 1000)}·({' + '.join(terms)})", f"2·{number(series.b)}²")
    return [
        Step(
            "Substitute the coefficients into the formula, with P in MN.",
            (f"Δ·EA = {frac('P·(A·a³ + B·b³ + C·c³)', '2·b²')} = {in_numbers} = {product} MN·m",),
        ),
        Step(
            f"The deflection Δ may be at most the span L divided by {series.limit}.",
            (
                f"L = 2·K·a = 2·{series.K}·{number(series.a)} = {number(span)} m",
                f"EA = {frac(f'(Δ·EA)·{series.limit}', 'L')} = {frac(f'{product}·{series.limit}', number(span))} = "
                f"{number(answers['EA'])} MN",
            ),
        ),
    ]


def _solution(series: Series, answers: Mapping[str, Any], bars: tuple[str, str]) -> list[Worked]:
    induction = explained(
        *staged("The coefficients for k = 2", _coefficient_steps(series)),
        *staged("The coefficients for k = K, by induction", _induction_steps(series)),
        *staged("The required stiffness", _design_steps(series, answers)),
        title="The induction",
    )
    return [sections(series.structure(_DRAWN), bars), induction]


@coursework("09-regular-truss", "A truss of any length")
def regular_truss(dice: Dice) -> Question:
    series = _draw(dice)
    truss, bars = series.structure(_DRAWN), ("U1U2", "U1L2" if series.web == "Pratt" else "L1U2")
    fourth = _differences([series.coefficients(k)[0] for k in range(1, 6)])[4][0]
    third = Slip(fourth / 24, "That is the coefficient of k⁴. The fourth difference is 4! = 24 times as large.")
    parts = [
        *_bar_parts(series, truss, bars),
        *_coefficient_parts(
            series,
            _DRAWN,
            "2",
            "Find the real force N and the virtual force N̄ in every bar, and add up N·N̄·l/EA by groups.",
        ),
        Part("fourth", "The fourth difference of A", fourth, "", "It takes five terms.", [third], points=2),
        *_coefficient_parts(series, series.K, "K", "Extend the table of differences, or use a closed form."),
        *_design_parts(series),
    ]
    parts = with_quantities(parts, truss, N_top=f"{bars[0]}:N", N_diagonal=f"{bars[1]}:N")
    require(all(abs(float(part.answer)) > 0.5001 for part in parts))
    statement = (
        f"A {series.web} truss has 2k panels, each a = {number(series.a)} m long and b = {number(series.b)} m deep. "
        f"Its diagonals, of length c, {'fall' if series.web == 'Pratt' else 'rise'} towards midspan; the picture "
        f"shows k = 2. Every inner joint of the {series.deck} chord carries P = {series.P} kN, and a lifting hoist "
        f"adds {series.extra}·P at the middle joint of the {series.hoist} chord. The top chord has the stiffness "
        f"{series.stiffer}·EA, and every other bar EA. The middle joint of the bottom chord moves down by Δ = P·(A·a³ "
        "+ B·b³ + C·c³)/(2·b²·EA), where A comes from the chords, B from the verticals and C from the diagonals. The "
        f"truss to be built has k = K = {series.K}, and may deflect by 1/{series.limit} of its span."
    )
    picture = figure(marked_bars, truss, dict.fromkeys(bars, "?"))
    answers = {part.name: part.answer for part in parts}
    return Question(statement, picture, parts, lambda: _solution(series, answers, bars), series._asdict())
