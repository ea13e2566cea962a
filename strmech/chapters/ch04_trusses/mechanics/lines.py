"""The influence line of a bar by equilibrium: a left branch, a right branch, and the panel that joins them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch04_trusses.mechanics.cuts import TrussCut, equation_of, required_chain
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.actions import Action
from strmech.core.statics.paths import path_over
from strmech.core.text import join_names, number, signed_sum
from strmech.kit.free_bodies.assembly import Unknown
from strmech.kit.free_bodies.equations import Equation, independent_equations, longest_member_length
from strmech.kit.worked.support_reactions import force_in

Ordinates = dict[str, float]
"""A value for each joint of the deck."""


def clean_ordinate(value: float) -> float:
    """An ordinate of an influence line, or 0 if it is only rounding error beside the unit force."""
    return zero_if_noise(float(value), tolerances.RANK)


def _term(share: float, symbol: str) -> tuple[float, str]:
    return share, f"{number(abs(share))}·{symbol}".removeprefix("1·")


class Straight(NamedTuple):
    """The line start + slope·z, where z is the x coordinate of the unit force."""

    start: float
    slope: float

    def at(self, x: float) -> float:
        return clean_ordinate(self.start + self.slope * x)

    @property
    def terms(self) -> list[tuple[float, str]]:
        return [term for term in ((self.start, number(abs(self.start))), _term(self.slope, "z")) if term[0]]

    def __str__(self) -> str:
        return signed_sum(self.terms)


class Branch(NamedTuple):
    """The line while the load is on the deck joints of one part. `straight` is None if it may bend between them.

    It comes from `equation`, whose free body carries the unit force if it `is_loaded`.
    """

    name: str
    joints: tuple[str, ...]
    formula: str
    straight: Straight | None
    equation: Equation
    is_loaded: bool


@dataclass(frozen=True)
class BarLineConstruction:
    cut: TrussCut
    branches: tuple[Branch, ...]
    ordinates: Ordinates

    @property
    def transfers(self) -> list[tuple[str, str]]:
        """The panels of the deck that the cut crosses."""
        return [(a, b) for a, b in pairwise(self.ordinates) if (a in self.cut.kept) != (b in self.cut.kept)]


def deck_of(truss: Truss, path: str | Sequence[str]) -> list[str]:
    """The joints of the deck, from left to right."""
    nodes = list(path_over(truss.structure, path, stringers=True, horizontal=True).nodes)
    ordered = sorted(nodes, key=lambda node: truss.points[node].real)
    if ordered not in (nodes, nodes[::-1]):
        raise ModelError(f"The path {join_names(nodes)} turns back on itself. List the deck joints from left to right.")
    return ordered


def _straight(truss: Truss, start: float, slope: float) -> Straight:
    return Straight(
        clean_ordinate(start), float(slope) if clean_ordinate(slope * longest_member_length(truss.structure)) else 0.0
    )


def reaction_lines(truss: Truss) -> dict[Unknown, Straight]:
    """From the three equations of the whole truss; nothing if there are more reactions than that."""
    if len(truss.reactions) != 3:
        return {}
    equations = independent_equations(truss.part(truss.points))
    matrix = [[e.coefficients.get(unknown, 0.0) for unknown in truss.reactions] for e in equations]
    size = longest_member_length(truss.structure)
    loads = [[-e.effect(Action((x, 0), fy=-1)) for x in (0, size)] for e in equations]
    values = np.linalg.solve(matrix, loads)
    return {u: _straight(truss, a, (b - a) / size) for u, (a, b) in zip(truss.reactions, values)}


def reaction_ordinates(truss: Truss, deck: Sequence[str]) -> dict[Unknown, Ordinates]:
    if lines := reaction_lines(truss):
        return {u: {node: line.at(truss.points[node].real) for node in deck} for u, line in lines.items()}
    results = {node: truss.structure.force(node, fy=-1).solve() for node in deck}
    return {
        u: {node: clean_ordinate(force_in(result, u.link)) for node, result in results.items()}
        for u in truss.reactions
        if u.link
    }


def _branch(
    truss: Truss, cut: TrussCut, name: str, known: Mapping[Unknown, Ordinates], deck: Sequence[str]
) -> tuple[Branch, Ordinates]:
    """With the load on the kept part. Use the other part, unless this one is a lone joint or has no support."""
    held = truss.structure.supports
    loaded = cut.kept.isdisjoint(held) or (len(cut.kept) == 1 and not cut.rest.isdisjoint(held))
    equation = equation_of(truss, cut if loaded else cut.flipped())
    own = equation.coefficients[truss.unknown[cut.bar]]
    shares = {u: -c / own for u, c in equation.coefficients.items() if u.bar != cut.bar}
    size = longest_member_length(truss.structure)
    at_zero, further = (-cut.aim.effect(x, -1j) / own * loaded for x in (0, size))
    load = _straight(truss, at_zero, (further - at_zero) / size)
    joints = tuple(node for node in deck if node in cut.kept)
    ordinates = {
        node: clean_ordinate(
            load.at(truss.points[node].real) + sum(share * known[u][node] for u, share in shares.items())
        )
        for node in joints
    }
    terms = [_term(share, u.symbol) for u, share in shares.items() if any(known[u].values())]
    terms += load.terms
    formula, straight, lines = f"N = {signed_sum(terms)}", None, reaction_lines(truss)
    if all(unknown in lines for unknown in shares):
        start, slope = (load[i] + sum(share * lines[u][i] for u, share in shares.items()) for i in (0, 1))
        straight = _straight(truss, start, slope)
        formula += f" = {straight}" * (formula != f"N = {straight}")
    return Branch(name, joints, formula, straight, equation, loaded), ordinates


def _names(cut: TrussCut, deck: Sequence[str]) -> tuple[str, str]:
    """Of the branches on the kept part and on the rest."""
    if len(cut.kept) == 1 and not cut.kept & {deck[0], deck[-1]}:
        return "load on the joint", "load elsewhere"
    if (deck[0] in cut.kept) == (deck[-1] in cut.kept):
        return "load on the kept part", "load on the other part"
    return ("left branch", "right branch") if deck[0] in cut.kept else ("right branch", "left branch")


def constructions(truss: Truss, bar: str, deck: Sequence[str]) -> list[BarLineConstruction]:
    """One for each cut that is needed; the last is the bar's own. The truss must be unloaded."""
    instead = 'Use structure.influence_line("N", member=..., path=...), which uses the Müller-Breslau principle.'
    chain, known, found = required_chain(truss, bar, instead), reaction_ordinates(truss, deck), []
    for cut in chain:
        sides = [_branch(truss, side, name, known, deck) for side, name in zip((cut, cut.flipped()), _names(cut, deck))]
        values = sides[0][1] | sides[1][1]
        known[truss.unknown[cut.bar]] = {node: values[node] for node in deck}
        branches = sorted((branch for branch, _ in sides if branch.joints), key=lambda b: deck.index(b.joints[0]))
        found.append(BarLineConstruction(cut, tuple(branches), known[truss.unknown[cut.bar]]))
    return found
