"""Equilibrium with a unit force at a variable position z, so that every answer is an expression a + b·z."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch03_influence.worked.ordinates import describe_effect, symbol_of
from strmech.core import tolerances
from strmech.core.model import beams
from strmech.core.model.loads import Load, NodeLoad
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.actions import Action
from strmech.core.statics.influence import REACTIONS, Effect, node_under
from strmech.core.statics.layout import Array
from strmech.core.statics.paths import Path
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import number, signed_sum, sub
from strmech.kit.free_bodies.assembly import Assembly, Body, Unknown
from strmech.kit.free_bodies.equations import Equation
from strmech.kit.worked import strategy
from strmech.kit.worked.sections import sides, with_cut
from strmech.kit.worked.support_reactions import indeterminate_error

Values = Mapping[Unknown, Array]
"""Each is linear in z, and so is held as its two values at the ends of the segment."""


class UnitForceSegment(NamedTuple):
    """The unit force between two positions: the `loads` that stand for it, and what each is at those two ends."""

    start: float
    end: float
    loads: dict[Load, tuple[Action, Action]]

    def term(self, equation: Equation) -> Array:
        """What the unit force adds to an equation."""
        own = (self.loads[load] for load in equation.body.loads)
        return sum((np.array([equation.effect(action) for action in ends]) for ends in own), np.zeros(2))

    def written(self, values: Array) -> str:
        slope = (values[1] - values[0]) / (self.end - self.start) if self.end > self.start else 0.0
        small = 1e-10 * max(abs(values))
        slope = zero_if_noise(slope, small / self.end) if slope else 0.0
        first = values[0] - slope * self.start
        terms = [(first, number(abs(first)))] * bool(abs(first) > small)
        terms += [(slope, "z" if number(abs(slope)) == "1" else f"{number(abs(slope))}z")] * bool(slope)
        return signed_sum(sorted(terms, key=lambda term: bool(term[0] < 0)))


def stretch_of(path: Path, start: float, end: float) -> UnitForceSegment:
    """The force on one leg; if the two positions are the same, on the node of the path that is there."""
    nodes, (leg, _) = path.structure.nodes, path.locate((start + end) / 2)
    if start == end:
        node = path.nodes[node_under(path, start) or 0]
        return UnitForceSegment(
            start, end, {NodeLoad(node, fy=-1): (Action(nodes[node], fy=-1), Action(nodes[node], fy=-1))}
        )
    if leg.member is None:
        first, last = nodes[leg.start], nodes[leg.end]
        leaving, arriving = (Action(first, fy=-1), Action(first)), (Action(last), Action(last, fy=-1))
        return UnitForceSegment(
            start, end, {NodeLoad(leg.start, fy=-0.5): leaving, NodeLoad(leg.end, fy=-0.5): arriving}
        )
    (load,) = path.loads(1.0, (start + end) / 2)
    return UnitForceSegment(start, end, {load: (Action(path.point(start), fy=-1), Action(path.point(end), fy=-1))})


class Derivation(NamedTuple):
    """The effect at the two ends of a segment, the equations that give it, and the free bodies that they are of."""

    values: Array
    formulas: tuple[str, ...]
    bodies: tuple[Body, ...]
    outline: tuple[str, ...]
    """Which sums are taken and what they give: the same for two segments that need only one derivation."""


def derive(structure: Structure, effect: Effect, stretch: UnitForceSegment) -> Derivation:
    assembly = Assembly(replace(structure, loads=tuple(stretch.loads)))
    for moves, weights in _routes(assembly, effect):
        if strategy.values_from(moves).keys() >= weights.keys():
            return _carried_out(moves, weights, stretch, symbol_of(effect))
    raise indeterminate_error(solve(structure.unloaded()), describe_effect(structure, effect))


def _routes(assembly: Assembly, effect: Effect) -> Iterator[tuple[list[strategy.EquationGroup], dict[Unknown, float]]]:
    """Ways to the effect, best first: the moves, and the unknowns that add up to it."""
    structure, bodies = assembly.structure, assembly.bodies()
    if beams.spans(structure):
        bodies = [assembly.body_of_parts([part]) for part in range(len(assembly.parts))]
    if effect.member is None:
        index = REACTIONS.index(effect.quantity)
        held = (u for u in assembly.unknowns if u.is_reaction and u.unit_actions[0][0].node == effect.node)
        weights = {u: share for u in held if (share := u.unit_actions[0][1][1:][index])}
        yield strategy.plan(bodies, weights, {}), weights
    elif effect.member in assembly.bars:
        (force,) = (unknown for unknown in assembly.unknowns if unknown.bar == effect.member)
        halves = sorted(_cut_through(assembly, force), key=lambda body: len(body.loads))
        through = strategy.plan([bodies[0], *halves], [force], {})
        yield through, {force: 1.0}
        yield strategy.plan(bodies, [force], {}), {force: 1.0}
    else:
        for side in sorted(sides(assembly, effect.member, effect.at), key=lambda b: len(b.links) + len(b.loads)):
            equation, force = _at_cut(with_cut(side), effect)
            needed = [unknown for unknown in equation.coefficients if unknown is not force]
            moves = strategy.plan(bodies, needed, {})
            if strategy.values_from(moves).keys() >= set(needed):
                yield [*moves, strategy.EquationGroup((equation,), {force: 0.0})], {force: 1.0}


def _at_cut(body: Body, effect: Effect) -> tuple[Equation, Unknown]:
    """The one equation of a side that holds the wanted force of the cut, and neither of the other two."""
    force, _, action = body.links["NVM".index(effect.quantity) - 3]
    if effect.quantity == "M":
        return Equation(body, sub("ΣM", "K"), about=action.point), force
    for axis, along in (("x", (1.0, 0.0)), ("y", (0.0, 1.0))):
        if abs(action.fx * along[1] - action.fy * along[0]) < 1e-12:
            return Equation(body, sub("ΣF", axis), along=along), force
    why = f"Axis n points along {effect.quantity}."
    return Equation(body, sub("ΣF", "n"), along=(action.fx, action.fy), why=why), force


def _cut_through(assembly: Assembly, force: Unknown) -> list[Body]:
    """The two sides of a cut through this bar and at most two other links, if there is such a cut."""
    joins = {
        u: [assembly.part_at(place) for place, _ in u.unit_actions]
        for u in assembly.unknowns
        if len(u.unit_actions) == 2
    }
    start, goal = joins[force]

    def reached(cut: frozenset[Unknown]) -> dict[int, list[Unknown]]:
        ways, queue = {start: list[Unknown]()}, [start]
        for part in queue:
            for link, ends in joins.items():
                if link not in cut and part in ends and (other := sum(ends) - part) not in ways:
                    ways[other] = [*ways[part], link]
                    queue.append(other)
        return ways

    # Any cut must cross the shortest way that is left between the bar's two ends.
    cuts = [frozenset([force])]
    for cut in cuts:
        ways = reached(cut)
        if goal not in ways:
            rest = set(range(len(assembly.parts))) - ways.keys()
            names = (f"the side of {place.node}" for place, _ in force.unit_actions)
            return [assembly.body_of_parts(parts, name) for parts, name in zip((set(ways), rest), names)]
        cuts += [cut | {link} for link in ways[goal] if len(cut) < 3]
    return []


def _carried_out(
    moves: Sequence[strategy.EquationGroup], weights: Mapping[Unknown, float], stretch: UnitForceSegment, symbol: str
) -> Derivation:
    known: dict[Unknown, Array] = {}
    lines, bodies, unloaded_unknowns, outline = [], [], [], []
    for move in moves:
        found = _solved(move, known, stretch)
        if any(values.any() for values in found.values()) or found.keys() & weights.keys():
            results = ",  ".join(f"{u.symbol} = {stretch.written(values)}" for u, values in found.items())
            texts = [_written(equation, known, stretch) for equation in move.equations]
            lines += [f"{texts[0]}   ⇒   {results}"] if len(texts) == 1 else [*texts, f"⇒   {results}"]
            lines += [f"({equation.why[:-1]})" for equation in move.equations if equation.why]
            outline += [*(f"{equation.body.name}: {equation.title}" for equation in move.equations), results]
            bodies += [equation.body for equation in move.equations]
        else:
            unloaded_unknowns += [unknown.symbol for unknown in found]
        known |= found
    values = sum((share * known[unknown] for unknown, share in weights.items()), np.zeros(2))
    if list(weights.values()) != [1.0]:
        parts = signed_sum((share, f"{number(abs(share))}·{u.symbol}") for u, share in weights.items())
        lines.append(f"the component {symbol} = {parts} = {stretch.written(values)}")
    opening = [f"with the force here, {' = '.join(unloaded_unknowns)} = 0"] * bool(unloaded_unknowns)
    return Derivation(values, (*opening, *lines), tuple(dict.fromkeys(bodies)), tuple(outline))


def _solved(move: strategy.EquationGroup, known: Values, stretch: UnitForceSegment) -> dict[Unknown, Array]:
    unknowns = list(dict.fromkeys(u for equation in move.equations for u in equation.coefficients if u not in known))
    matrix, units = strategy.scaled_matrix(move.equations, unknowns)
    constants = []
    for equation in move.equations:
        terms = np.array(
            [stretch.term(equation), *(c * known[u] for u, c in equation.coefficients.items() if u in known)]
        )
        total = terms.sum(axis=0)
        constants.append(-zero_if_noise(total, tolerances.CANCELLED * abs(terms).sum(axis=0)) / equation.unit + 0.0)
    values = np.linalg.lstsq(matrix, np.array(constants), rcond=1e-10)[0]
    values = zero_if_noise(values, tolerances.CANCELLED * abs(values).max())
    return {u: row * unit + 0.0 for u, row, unit in zip(unknowns, values, units) if u in move.found}


def _written(equation: Equation, known: Values, stretch: UnitForceSegment) -> str:
    terms = []
    for unknown, c in equation.coefficients.items():
        if unknown not in known or known[unknown].any():
            bare = unknown.is_couple or (equation.about is None and number(abs(c)) == "1")
            terms.append((c, unknown.symbol if bare else f"{unknown.symbol}·{number(abs(c))}"))
    if (load := stretch.term(equation)).any():
        sign = 1 if load.min() >= 0 else -1
        arm = stretch.written(load * sign)
        arm = f"({arm})" if " " in arm or arm.startswith("−") else arm
        terms.append((sign, "1" if arm == "1" and equation.about is None else f"1·{arm}"))
    return f"{equation.body.name}:  {equation.title} = {signed_sum(terms)} = 0"
