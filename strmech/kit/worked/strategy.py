"""The order of work in statics: one unknown at a time where possible, and the fewest together where not."""

from collections.abc import Collection, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.model.loads import DistributedLoad, Load
from strmech.core.statics.actions import Share, shares
from strmech.core.statics.layout import Array
from strmech.core.statics.nullspace import null_space
from strmech.core.structure import Structure
from strmech.core.text import amount, join_names, number
from strmech.kit.drawing.bodies import free_bodies
from strmech.kit.free_bodies.assembly import Body, Unknown
from strmech.kit.free_bodies.equations import Equation, Known, basic, candidates, moments, projection
from strmech.kit.worked.steps import Step, figure


class EquationGroup(NamedTuple):
    """Equations solved together, and what they give."""

    equations: tuple[Equation, ...]
    found: dict[Unknown, float]

    @property
    def needs(self) -> set[Unknown]:
        return {unknown for equation in self.equations for unknown in equation.coefficients} - self.found.keys()


def plan(bodies: Sequence[Body], wanted: Collection[Unknown], known: Known) -> list[EquationGroup]:
    """Moves that find as many of the wanted unknowns as equilibrium can, with none that is not needed.

    Each round takes all that can be found at once, so every unknown is reached by its shortest chain of answers.
    """
    reached, moves = dict(known), []
    while any(unknown not in reached for unknown in wanted):
        found = _singles(bodies, reached) or list(filter(None, [_pair(bodies, reached) or _together(bodies, reached)]))
        if not found:
            break
        moves += found
        reached |= found_by(found)
    needed, kept = set(wanted), []
    for move in reversed(moves):
        if needed & move.found.keys():
            kept.append(move)
            needed |= move.needs
    return list(_body_by_body(kept[::-1], dict(known)))


def _body_by_body(moves: list[EquationGroup], known: dict[Unknown, float]) -> Iterator[EquationGroup]:
    """The moves in an order that stays with one free body as long as it can.

    An unusual equation gives way to a plain one of the same body, once earlier answers allow that.
    """
    body = None
    while moves:
        ready = [move for move in moves if move.needs <= known.keys()] or moves
        body = next((body for move in ready if move.equations[0].body is body), ready[0].equations[0].body)
        move = min((move for move in ready if move.equations[0].body is body), key=lambda m: bool(m.equations[0].why))
        moves = [other for other in moves if other is not move]
        if move.equations[0].why and len(move.equations) == 1:
            move = next(
                (
                    other
                    for other in _singles([move.equations[0].body], known)
                    if other.found.keys() == move.found.keys()
                ),
                move,
            )
        known |= move.found
        yield move


def found_by(moves: Sequence[EquationGroup]) -> dict[Unknown, float]:
    return {unknown: value for move in moves for unknown, value in move.found.items()}


def _open(equation: Equation, known: Known) -> tuple[Unknown, ...]:
    return tuple(unknown for unknown in equation.coefficients if unknown not in known)


def _singles(bodies: Sequence[Body], known: Known) -> list[EquationGroup]:
    """For each unknown that stands alone in some equation: in the first such body, the plainest equation."""
    moves: dict[Unknown, EquationGroup] = {}
    for body in bodies:
        if all(unknown in known or unknown in moves for unknown in body.unknowns):
            continue
        for e in sorted(candidates(body, known), key=lambda e: (bool(e.why), len(e.coefficients))):
            if len(unknowns := _open(e, known)) == 1 and unknowns[0] not in moves:
                moves[unknowns[0]] = EquationGroup(
                    (e,), {unknowns[0]: -e.constant(known) / e.coefficients[unknowns[0]] + 0.0}
                )
    return list(moves.values())


def _pair(bodies: Sequence[Body], known: Known) -> EquationGroup | None:
    seen: dict[frozenset[Unknown], list[Equation]] = {}
    for equation in (equation for body in bodies for equation in candidates(body, known)):
        if len(unknowns := _open(equation, known)) == 2:
            for other in seen.setdefault(frozenset(unknowns), []):
                if len(found := _solve((other, equation), known)) == 2:
                    return EquationGroup((other, equation), found)
            seen[frozenset(unknowns)].append(equation)
    return None


def _together(bodies: Sequence[Body], known: Known) -> EquationGroup | None:
    """Take in bodies until their equations fix something, then drop every equation that is not needed for it."""
    equations: list[Equation] = []
    for body in bodies:
        equations += [equation for equation in basic(body) if _open(equation, known)]
        if found := _solve(equations, known):
            first = next(iter(found))
            for equation in equations[::-1]:
                if first in _solve(fewer := [other for other in equations if other is not equation], known):
                    equations = fewer
            return EquationGroup(tuple(equations), _solve(equations, known))
    return None


def scaled_matrix(equations: Sequence[Equation], unknowns: Sequence[Unknown]) -> tuple[Array, Array]:
    """The coefficients with every length divided out, and the unit of each unknown."""
    length = max(equation.unit for equation in equations) if any(e.about for e in equations) else 1.0
    units = np.array([length if unknown.is_couple else 1.0 for unknown in unknowns])
    return np.array([[e.coefficients.get(u, 0.0) / e.unit for u in unknowns] for e in equations]) * units, units


def _solve(equations: Sequence[Equation], known: Known) -> dict[Unknown, float]:
    """Those unknowns that the equations fix."""
    unknowns = list(dict.fromkeys(unknown for equation in equations for unknown in _open(equation, known)))
    if not unknowns:
        return {}
    matrix, units = scaled_matrix(equations, unknowns)
    loose = np.linalg.norm(null_space(matrix, 10 * tolerances.RANK).basis, axis=1) > tolerances.NEGLIGIBLE
    if loose.all():
        return {}
    values = np.linalg.lstsq(matrix, [-e.constant(known) / e.unit for e in equations], rcond=tolerances.RANK)[0]
    values[np.abs(values) < 1e-11 * np.abs(values).max()] = 0
    return {unknown: float(value) for unknown, value, free in zip(unknowns, values * units, loose) if not free}


def result_text(structure: Structure, unknown: Unknown, value: float) -> str:
    return f"{unknown.symbol} = {amount(value, unit_of(structure, unknown) if value else '')}"


def unit_of(structure: Structure, unknown: Unknown) -> str:
    return structure.units.moment if unknown.is_couple else structure.units.force


def solution_steps(
    moves: Sequence[EquationGroup], known: Known, *, lead: str = "", pictures: bool = True
) -> Iterator[Step]:
    """A step for each run of moves on one body. `lead` opens the first."""
    known = dict(known)
    for bodies, run in groupby(moves, key=lambda move: tuple(dict.fromkeys(e.body for e in move.equations))):
        picture = figure(free_bodies, bodies, dict(known)) if pictures else None
        group, formulas, together = list(run), [], False
        whys = list(dict.fromkeys(e.why for move in group for e in move.equations if e.why))
        for move in group:
            structure = bodies[0].structure
            results = ",  ".join(result_text(structure, *item) for item in move.found.items())
            lines = [(f"{e.body.name}:  " if len(bodies) > 1 else "") + e.written(known) for e in move.equations]
            if len(whys) > 1:
                lines = [f"{line}  ({e.why[:-1]})" if e.why else line for line, e in zip(lines, move.equations)]
            formulas += [f"{lines[0]}   ⇒   {results}"] if len(lines) == 1 else [*lines, f"⇒   {results}"]
            together |= len(lines) > 1
            known |= move.found
        advice = ["No equation has a single unknown, so these are solved together."] * together
        text = [lead, f"Take {join_names(body.name for body in bodies)}.", *advice, *whys * (len(whys) == 1)]
        yield Step(" ".join(filter(None, text)), tuple(formulas), picture)
        lead = ""


def check(body: Body, moves: Sequence[EquationGroup], known: Known) -> str | None:
    """An equation of the body that was not used and holds the answers, written out with its sum."""
    equations = [equation for move in moves for equation in move.equations]
    used = {e.title for e in equations if e.about or (e.body.members, e.body.nodes) == (body.members, body.nodes)}
    nodes = dict.fromkeys(node for name in body.members for node in body.structure.members[name].nodes)
    options = [projection(body, "y"), *(moments(body, node) for node in nodes), projection(body, "x")]
    usable = [e for e in options if e.title not in used and not _open(e, known) and any(map(known.get, e.coefficients))]
    if not usable:
        return None
    best = max(usable, key=lambda equation: sum(bool(known[unknown]) for unknown in equation.coefficients))
    total = best.constant(known)
    size = max(abs(c * known[unknown]) for unknown, c in best.coefficients.items())
    return best.written(known) + "  ✓" if abs(total) <= 1e-7 * size else f"{best.title} = {number(total)}, not 0  ✗"


def resultants_step(
    structure: Structure, loads: Sequence[Load], lead: str = "Replace each distributed load by"
) -> Iterator[Step]:
    """How each distributed load is replaced by forces, if there is any."""
    lines: list[str] = []
    for load in loads:
        if isinstance(load, DistributedLoad):
            lines += (_share_text(structure, load.member, share) for share in shares(structure, load))
    if lines:
        text = f"{lead} the resultant: the area of its figure, acting at the centroid."
        yield Step(text, tuple(dict.fromkeys(lines)))


def _share_text(structure: Structure, name: str, share: Share) -> str:
    units, member = structure.units, structure.members[name]
    product = "½·" * (share.shape == "triangle") + f"{number(abs(share.intensity))}·{number(share.base)} = "
    size = ("" if share.shape == "load" else product) + amount(np.hypot(share.fx, share.fy), units.force)
    place = f"{amount(share.at, units.length)} from {member.start}"
    if member.arc or 0 < abs(structure.direction(name)[0]) < 1:
        x, y = structure.point(name, share.at)
        place = (
            f"x = {number(x)}"
            if not share.fx
            else f"y = {number(y)}"
            if not share.fy
            else f"({number(x)}, {number(y)})"
        )
    couple = f", with a couple of {amount(share.m, units.moment)}" if share.m else ""
    return f"{share.shape} on {name}:  {size}, at {place}{couple}"
