"""Explorers of induction: finding a recurrence, and what the finished formula says."""

from __future__ import annotations

from fractions import Fraction
from functools import cache
from typing import TYPE_CHECKING

from strmech.chapters.ch09_formulas.figures.induction import sequence_graph
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.statics.solver import solve
from strmech.core.text import count_with_noun, number, plain
from strmech.kit.drawing.canvas import RIGHT
from strmech.kit.drawing.graphs import Graph, ticks
from strmech.kit.drawing.scene import row
from strmech.kit.drawing.sheet import Sheet
from strmech.kit.explorers.base import Explorer, View, choice, slider

if TYPE_CHECKING:
    from strmech.chapters.ch09_formulas.mechanics.families import Formula

_SPAN = 20
_WIDTH = 440


@cache
def _warren_sag() -> Formula:
    from strmech.chapters.ch09_formulas.mechanics.families import Family
    from strmech.chapters.ch09_formulas.mechanics.trusses import warren

    family = Family(lambda k: warren(2 * k), index="k")
    return family.induce(lambda result, k: -result.displacement(f"L{k}").uy)


def _short(value: Fraction) -> str:
    return str(value).replace("-", "−") if len(str(value)) < 12 else f"about {number(float(value))}"


class LockTheRecurrence(Explorer):
    """The coefficients of a formula, term by term, until the shortest recurrence predicts the rest.

    With no formula it shows the deflection of a Warren truss.
    """

    def __init__(self, formula: Formula | None = None) -> None:
        from strmech.chapters.ch09_formulas.mechanics.families import Formula

        formula = _warren_sag() if formula is None else formula
        if not isinstance(formula, Formula) or not formula.terms:
            raise ModelError(f"LockTheRecurrence needs a non-zero formula from induce, not {fields.quote(formula)}.")
        self.rules = {plain(rule.name).replace("_", ""): rule for _, rule in formula.terms}
        self.count = len(formula.solved)
        self.start = formula.solved.start
        super().__init__(
            coefficient=choice("Coefficient", self.rules, list(self.rules)[-1]),
            seen=slider("Terms seen", 1, self.count - 1, 1, 3),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"seen": x / self._step - self._first + 0.5}

    def view(self, coefficient: str, seen: float) -> View:
        from strmech.chapters.ch09_formulas.mechanics.recurrences import next_term, shortest

        rule, count = self.rules[coefficient], round(seen)
        guessed = list(rule.terms[:count])
        weights = shortest(guessed)
        while len(guessed) < self.count:
            guessed.append(next_term(weights, guessed))
        graph = sequence_graph(rule.terms, self.start, rule.index, rule.name)
        self._step = graph.size[0] / (graph.xs[-1] - graph.xs[0])
        self._first = self.start - graph.xs[0]
        for i, (term, guess) in enumerate(zip(rule.terms, guessed)):
            color = "accent" if i < count else "faint"
            with graph.given() if i < count else graph.answer():
                graph.dot(graph.point(self.start + i, float(term)), 3, color, fill=color)
            if i >= count and graph.ys[0] <= guess <= graph.ys[-1]:
                ring = "reaction" if guess == term else "load"
                with graph.answer():
                    graph.dot(graph.point(self.start + i, float(guess)), 6.5, ring, fill=None, width=1.6)
        top, foot = (graph.point(self.start + count - 0.5, y) for y in (graph.ys[-1], graph.ys[0]))
        with graph.given():
            graph.line([top, foot], "accent", width=1, dash=True)
        graph.handle(top, "seen")
        graph.text(
            complex(graph.size[0] - 230, graph.point(0, graph.ys[-1]).imag - 24),
            "● solved    ○ predicted",
            "faint",
            align=RIGHT,
        )
        scene = graph.finish(f"{plain(rule.name)} and its predictions")
        return View(scene, _verdict(rule.terms, guessed, count, len(weights)))


def _verdict(terms: tuple[Fraction, ...], guessed: list[Fraction], seen: int, order: int) -> str:
    found = f"The shortest recurrence that fits {count_with_noun(seen, 'term')} has order {order}."
    if 2 * order > seen:
        found += f" It takes {2 * order} to determine one of that order, so this is one of many."
    right = next((i for i in range(seen, len(terms)) if terms[i] != guessed[i]), len(terms))
    if right == len(terms):
        return f"{found} The recurrence is found: every prediction is right, {len(terms) - seen} in all."
    lucky = f"It gets {count_with_noun(right - seen, 'term')} right, and then" if right > seen else "Next it"
    return f"{found} {lucky} predicts {_short(guessed[right])}, where the truss gives {_short(terms[right])}."


@cache
def _unit_lattice(k: int) -> list[tuple[float, float, float]]:
    """For each bar of the lattice with a = b = P = 1, its two projections and the product of its tensions.

    A tension is a force per length, under the load and under a unit force at midspan. A stretch of the whole truss
    along x leaves it as it is, and one along y divides it, so one solution serves for every a and b.
    """
    from strmech.chapters.ch09_formulas.mechanics.trusses import lattice

    truss = lattice(2 * k, a=1, b=1, P=1, EA=1)
    states = solve(truss), solve(truss.unloaded().force(str(k + 1), fy=-1))
    bars = []
    for name, bar in truss.members.items():
        (x0, y0), (x1, y1) = (truss.nodes[node] for node in bar.nodes)
        S, s = (state.end_forces(name)[0].N / bar.length for state in states)
        bars.append((x1 - x0, y1 - y0, S * s))
    return bars


@cache
def _sag(k: int, b: float) -> float:
    """Δ·EA for a total load of 1 on the span."""
    a = _SPAN / (2 * k - 1)
    total = sum(product * abs(complex(dx * a, dy * b)) ** 3 for dx, dy, product in _unit_lattice(k))
    return total / (b**2 * (2 * k - 1))


class JaggedSag(Explorer):
    """The deflection of a lattice truss against k, with its span and its total load held fixed."""

    KS = range(3, 25)

    def __init__(self) -> None:
        super().__init__(
            k=slider("k, half the panels", self.KS[0], self.KS[-1], 1, 4),
            b=slider("Half-depth b, m", 1, 5, 0.25, 4),
            other=slider("Compare with b, m", 1, 5, 0.25, 4),
        )

    def drag(self, handle: str, x: float, y: float) -> dict[str, float]:
        return {"b": y / 2} if handle == "b" else {"k": x / _WIDTH * 25}

    def view(self, k: float, b: float, other: float) -> View:
        half = round(k)
        curves = {depth: [(each, _sag(each, depth)) for each in self.KS] for depth in (other, b)}
        values = [0.0, *(sag for curve in curves.values() for _, sag in curve)]
        graph = Graph(
            ("k", range(0, 26, 5)),
            ("Δ·EA per unit of total load, m", ticks(min(values), max(values))),
            width=_WIDTH,
            height=210,
        )
        for depth, curve in curves.items():
            color = "accent" if depth == b else "N"
            graph.curve(curve, color, dash=depth != b)
            graph.label(graph.point(*curve[-1]), f"b = {number(depth)}", color, toward=RIGHT, gap=14)
        graph.handle_on_curve(half, _sag(half, b), "k")
        graph.reserve(graph.point(25, graph.ys[0]) + 70, graph.point(0, graph.ys[0]) - 44)
        caption = (
            f"With {2 * half} panels and b = {number(b)} m, Δ·EA = {number(_sag(half, b))} m times the total load."
        )
        if other != b:
            caption += f" With b = {number(other)} m it is {number(_sag(half, other))} m."
        return View(row(graph.finish("The deflection against k"), self._truss(half, b).finish("the truss")), caption)

    def _truss(self, k: int, b: float) -> Sheet:
        from strmech.chapters.ch09_formulas.mechanics.trusses import lattice

        sheet = Sheet(lattice(2 * k, a=round(_SPAN / (2 * k - 1), 6), b=b, P=1, EA=1), 12)
        sheet.offset = -50j
        sheet.supports()
        sheet.members(width=1.2)
        sheet.handle(sheet.node(str(3 * k + 2)), "b")
        sheet.reserve_region(0, 0, _SPAN, 10, 14 + 24j)
        return sheet
