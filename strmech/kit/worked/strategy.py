"""The order of work in statics: one unknown at a time where possible, and the fewest together where not.

`plan` chooses the equations and solves them. `solution_steps` and `check_line` write out the working.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.layout import Array
from strmech.core.statics.nullspace import null_space
from strmech.core.text import join_names
from strmech.kit.drawing.bodies import free_bodies
from strmech.kit.drawing.scene import Scene
from strmech.kit.free_bodies.assembly import Body, Unknown
from strmech.kit.free_bodies.equations import (
    Equation,
    Known,
    candidate_equations,
    force_sum,
    independent_equations,
    moment_sum,
)
from strmech.kit.free_bodies.exact_or_float import has_exact_numbers
from strmech.kit.notation import negligible, number, size_of
from strmech.kit.worked.equation_lines import known_lines, reason, simultaneous_lines, solved_lines
from strmech.kit.worked.equation_lines import result_text as result_text
from strmech.kit.worked.equation_lines import unit_of as unit_of
from strmech.kit.worked.geometry_lines import direction_lines
from strmech.kit.worked.load_steps import resultants_step as resultants_step
from strmech.kit.worked.solving import figure_for
from strmech.kit.worked.steps import AGREEMENT, Sentence, Step

_DEPENDENT = 10 * tolerances.RANK
"""The rank tolerance of a set of equations, in which a coefficient of about this size is already taken as zero."""


class EquationGroup(NamedTuple):
    """Equations that are solved together, usually just one, and the values that they give."""

    equations: tuple[Equation, ...]
    found: dict[Unknown, float]

    @property
    def needs(self) -> set[Unknown]:
        """The other unknowns in these equations."""
        unknowns = {unknown for equation in self.equations for unknown in equation.coefficients}
        return unknowns - self.found.keys()

    @property
    def body(self) -> Body:
        """The free body of the first equation."""
        return self.equations[0].body

    @property
    def is_unusual(self) -> bool:
        """Whether the first equation has a moment centre or an axis that needs explaining."""
        return bool(self.equations[0].why)


def values_from(groups: Sequence[EquationGroup]) -> dict[Unknown, float]:
    """The values of all the unknowns that these groups give."""
    values: dict[Unknown, float] = {}
    for group in groups:
        values |= group.found
    return values


def plan(bodies: Sequence[Body], wanted: Collection[Unknown], known: Known) -> list[EquationGroup]:
    """Equations, in order, that find as many of the wanted unknowns as equilibrium can, with none that is not needed.

    Each round takes all that can be found at once, so every unknown is reached by its shortest chain of answers.
    """
    known_so_far = dict(known)
    groups = []
    while any(unknown not in known_so_far for unknown in wanted):
        new_groups = _next_round(bodies, known_so_far)
        if not new_groups:
            break
        groups += new_groups
        known_so_far |= values_from(new_groups)
    return _ordered_by_body(_needed_for(wanted, groups), known)


def _next_round(bodies: Sequence[Body], known: Known) -> list[EquationGroup]:
    """The equations with one unknown each; failing that, two equations in two unknowns; failing that, more."""
    single_equations = _equations_in_one_unknown(bodies, known)
    if single_equations:
        return single_equations
    simultaneous = _pair_in_two_unknowns(bodies, known) or _simultaneous_equations(bodies, known)
    return [simultaneous] if simultaneous else []


def _needed_for(wanted: Collection[Unknown], groups: Sequence[EquationGroup]) -> list[EquationGroup]:
    """The groups that lead to a wanted unknown, found by working backwards from the last."""
    needed = set(wanted)
    kept = []
    for group in reversed(groups):
        if not needed.isdisjoint(group.found):
            kept.append(group)
            needed |= group.needs
    return kept[::-1]


def _ordered_by_body(groups: list[EquationGroup], known: Known) -> list[EquationGroup]:
    """The groups in an order that stays with one free body as long as it can, and takes usual equations first."""
    known = dict(known)
    waiting = groups
    ordered = []
    body = None
    while waiting:
        ready = [group for group in waiting if group.needs <= known.keys()]
        if not ready:
            # Simultaneous equations can give some of their unknowns while others are never found.
            ready = waiting
        if not any(group.body is body for group in ready):
            body = ready[0].body
        on_this_body = [group for group in ready if group.body is body]
        chosen = min(on_this_body, key=lambda group: group.is_unusual)
        waiting = [group for group in waiting if group is not chosen]

        chosen = _simplest_equivalent(chosen, known)
        ordered.append(chosen)
        known |= chosen.found
    return ordered


def _simplest_equivalent(group: EquationGroup, known: Known) -> EquationGroup:
    """An unusual equation gives way to a simpler one of the same body, once earlier answers allow that."""
    if group.is_unusual and len(group.equations) == 1:
        for other in _equations_in_one_unknown([group.body], known):
            if other.found.keys() == group.found.keys():
                return other
    return group


def _unknowns_left(equation: Equation, known: Known) -> list[Unknown]:
    return [unknown for unknown in equation.coefficients if unknown not in known]


def _equations_in_one_unknown(bodies: Sequence[Body], known: Known) -> list[EquationGroup]:
    """For each unknown that stands alone in some equation: the simplest such equation, of the first body with one."""

    def difficulty(equation: Equation) -> tuple[bool, int]:
        return bool(equation.why), len(equation.coefficients)

    group_for: dict[Unknown, EquationGroup] = {}
    for body in bodies:
        if all(unknown in known or unknown in group_for for unknown in body.unknowns):
            continue
        for equation in sorted(candidate_equations(body, known), key=difficulty):
            unknowns = _unknowns_left(equation, known)
            if len(unknowns) == 1 and unknowns[0] not in group_for:
                unknown = unknowns[0]
                value = equation.solve_for(unknown, known)
                group_for[unknown] = EquationGroup((equation,), {unknown: value})
    return list(group_for.values())


def _pair_in_two_unknowns(bodies: Sequence[Body], known: Known) -> EquationGroup | None:
    """The first two independent equations in the same two unknowns. They may be of different bodies."""
    equations_in: dict[frozenset[Unknown], list[Equation]] = {}
    for body in bodies:
        for equation in candidate_equations(body, known):
            unknowns = _unknowns_left(equation, known)
            if len(unknowns) != 2:
                continue
            earlier_equations = equations_in.setdefault(frozenset(unknowns), [])
            for earlier in earlier_equations:
                values = _solve((earlier, equation), known)
                if len(values) == 2:
                    return EquationGroup((earlier, equation), values)
            earlier_equations.append(equation)
    return None


def _simultaneous_equations(bodies: Sequence[Body], known: Known) -> EquationGroup | None:
    """Take in bodies until their equations give some unknown, then drop every equation that is not needed for it."""
    equations: list[Equation] = []
    for body in bodies:
        equations += [equation for equation in independent_equations(body) if _unknowns_left(equation, known)]
        values = _solve(equations, known)
        if values:
            first_unknown = next(iter(values))
            needed = _fewest_equations_for(first_unknown, equations, known)
            return EquationGroup(tuple(needed), _solve(needed, known))
    return None


def _fewest_equations_for(unknown: Unknown, equations: list[Equation], known: Known) -> list[Equation]:
    kept = equations
    for equation in reversed(equations):
        without_it = [other for other in kept if other is not equation]
        if unknown in _solve(without_it, known):
            kept = without_it
    return kept


def scaled_matrix(equations: Sequence[Equation], unknowns: Sequence[Unknown]) -> tuple[Array, Array]:
    """The coefficients with every length divided out, a row for each equation, and the unit of each unknown.

    Each equation is divided by its `unit`. A solution of the scaled equations, times the units, gives the unknowns.
    Exact coefficients are taken at the sample values of their symbols.
    """
    length = 1.0
    if any(equation.about is not None for equation in equations):
        length = max(equation.unit for equation in equations)
    units = np.array([length if unknown.is_couple else 1.0 for unknown in unknowns])
    rows = []
    for equation in equations:
        rows.append([float(equation.coefficients.get(unknown, 0.0)) / equation.unit for unknown in unknowns])
    return np.array(rows) * units, units


def _solve(equations: Sequence[Equation], known: Known) -> dict[Unknown, float]:
    """The values of those unknowns that the equations determine, which need not be all of them."""
    occurrences = [unknown for equation in equations for unknown in _unknowns_left(equation, known)]
    unknowns = list(dict.fromkeys(occurrences))
    if not unknowns:
        return {}
    if has_exact_numbers(equations[0].body.structure):
        return _solve_exactly(equations, unknowns, known)
    matrix, units = scaled_matrix(equations, unknowns)

    # An unknown that takes part in a solution of the equations with no loads can have any value.
    unloaded_solutions = null_space(matrix, _DEPENDENT).basis
    is_undetermined = np.linalg.norm(unloaded_solutions, axis=1) > tolerances.NEGLIGIBLE
    if is_undetermined.all():
        return {}

    # The other unknowns are the same in every solution, so the one that least squares picks will do.
    right_side = [-equation.constant(known) / equation.unit for equation in equations]
    scaled_values = np.linalg.lstsq(matrix, right_side, rcond=tolerances.RANK)[0]
    scaled_values = zero_if_noise(scaled_values, tolerances.CANCELLED * np.abs(scaled_values).max())
    values = scaled_values * units
    return {unknown: float(values[i]) for i, unknown in enumerate(unknowns) if not is_undetermined[i]}


def _solve_exactly(equations: Sequence[Equation], unknowns: Sequence[Unknown], known: Known) -> dict[Unknown, Any]:
    """The same in exact numbers, by Gauss–Jordan elimination."""
    from strmech.exact.elimination import row_reduce

    right_side = len(unknowns)
    rows = []
    for equation in equations:
        row = {column: equation.coefficients.get(unknown, 0) for column, unknown in enumerate(unknowns)}
        row[right_side] = -equation.constant(known)
        rows.append(row)
    any_length: Any = next(iter(equations[0].body.structure.members.values())).length
    algebra = any_length.algebra
    reduced_rows = row_reduce(algebra, rows, right_side + 1).rows

    values = {}
    for column, unknown in enumerate(unknowns):
        # An unknown is determined if the elimination leaves it alone in its row.
        if column in reduced_rows and reduced_rows[column].keys() <= {column, right_side}:
            values[unknown] = reduced_rows[column].get(right_side, algebra.zero)
    return values


def free_body_figure(bodies: Sequence[Body], known: Known) -> Callable[[], Scene]:
    """The free-body diagrams to go with written equations: every force has its name, and its positive direction."""
    named = [body.named_loads for body in bodies]
    return figure_for(bodies[0].structure, free_bodies, bodies, dict(known), named)


def solution_steps(
    groups: Sequence[EquationGroup], known: Known, *, lead: str = "", pictures: bool = True, recall_loads: bool = True
) -> Iterator[Step]:
    """A step for each run of equations on the same free bodies. The sentence `lead` opens the first.

    Each step recalls the values that it uses. Without `recall_loads`, the loads are left to an earlier `loads_step`.
    """
    known = dict(known)
    for bodies, same_bodies in groupby(groups, key=_bodies_of):
        run = list(same_bodies)
        before = dict(known)
        picture = free_body_figure(bodies, known) if pictures else None
        equations = [equation for group in run for equation in group.equations]
        formulas = [*known_lines(equations, known, with_loads=recall_loads), *direction_lines(equations, known)]
        for group in run:
            formulas += _working(group, known, name_bodies=len(bodies) > 1)
            known |= group.found

        sentences = [lead] if lead else []
        diagrams = "diagram" if len(bodies) == 1 else "diagrams"
        sentences.append(f"Use the free-body {diagrams} of {join_names(body.name for body in bodies)}.")
        sentences += _connection_sentences(bodies, before)
        yield Step(" ".join(sentences), tuple(formulas), picture)
        lead = ""


def _bodies_of(group: EquationGroup) -> tuple[Body, ...]:
    return tuple(dict.fromkeys(equation.body for equation in group.equations))


def _connection_sentences(bodies: Sequence[Body], known: Known) -> list[str]:
    """What the forces are that a free body takes from its neighbours, at each hinge or other connection."""
    at_node: dict[str, dict[str, None]] = {}
    for body in bodies:
        for unknown, place, _ in body.links:
            if unknown.link is None and known.get(unknown) != 0:
                at_node.setdefault(place.node, {})[unknown.symbol] = None
    sentences = [f"At {node}, the neighbouring part exerts {join_names(symbols)}." for node, symbols in at_node.items()]
    if sentences:
        sentences.append("Such a force acts on the two parts with the same value, in opposite directions.")
    return sentences


def _working(group: EquationGroup, known: Known, *, name_bodies: bool) -> list[str]:
    """The lines that say why the group's equations are chosen, write them out and solve them."""
    if len(group.equations) > 1:
        opening = f"No equation has just one unknown, so {len(group.equations)} equations are solved together."
        return [Sentence(opening), *simultaneous_lines(group.equations, group.found, known, name_bodies=name_bodies)]
    (equation,) = group.equations
    ((unknown, value),) = group.found.items()
    why = f"{equation.why} {reason(equation, known)}".strip()
    return [Sentence(why), *solved_lines(equation, unknown, value, known)]


def check_line(body: Body, groups: Sequence[EquationGroup], known: Known) -> str | None:
    """An equation of the body that was not used, written out with the answers in it. None if there is no such one."""

    def answers_tested_by(equation: Equation) -> int:
        return sum(1 for unknown in equation.coefficients if known[unknown])

    complete = [equation for equation in _unused_equations(body, groups) if not _unknowns_left(equation, known)]
    best = max(complete, key=answers_tested_by, default=None)
    if best is None or answers_tested_by(best) == 0:
        return None
    return checked(best, known)


def checked(equation: Equation, known: Known, scale: float = 0.0) -> str:
    """An equation with no unknown left, written out, and whether it holds. `scale` is a typical force."""
    residual = equation.constant(known)
    sizes = [size_of(coefficient * known[unknown]) for unknown, coefficient in equation.coefficients.items()]
    if negligible(residual, AGREEMENT * max([scale * equation.unit, *sizes])):
        return equation.written(known) + "  ✓"
    return f"{equation.title} = {number(residual)}, not 0  ✗"


def _unused_equations(body: Body, groups: Sequence[EquationGroup]) -> list[Equation]:
    """The body's usual equations, less its own sums of forces that were used and any moment centre that was used."""
    used_titles = set()
    for group in groups:
        for equation in group.equations:
            is_of_this_body = equation.body.members == body.members and equation.body.nodes == body.nodes
            if is_of_this_body or equation.about is not None:
                used_titles.add(equation.title)
    nodes = dict.fromkeys(node for name in body.members for node in body.structure.members[name].nodes)
    moment_sums = [moment_sum(body, node) for node in nodes]
    equations = [force_sum(body, "y"), *moment_sums, force_sum(body, "x")]
    return [equation for equation in equations if equation.title not in used_titles]
