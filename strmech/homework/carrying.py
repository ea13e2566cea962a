"""Follow-through: what a right method gives after wrong earlier answers.

The equations of statics are linear. So the error in a later answer follows from the errors in the earlier ones by the
same equation with its loads left out. An error is held as an array, with the share that comes from each earlier answer.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.statics.layout import Array
from strmech.homework.quantities import Quantity, end_node, reading_of, value_of, zero_of_shear
from strmech.homework.route import Route, effect_at_cut
from strmech.kit.free_bodies.assembly import Body, Unknown
from strmech.kit.free_bodies.equations import Equation

ErrorAt = Callable[[Quantity], Array]
"""The error in N, V or M at any section of one member."""


class Carried(NamedTuple):
    """A value that follows rightly from wrong answers, and the quantities that those answers were for."""

    value: float
    sources: tuple[Quantity, ...]


def carried_values(route: Route, quantity: Quantity, earlier: Mapping[Quantity, float]) -> list[Carried]:
    """The values that the usual equations give for the quantity, from these answers. Unchanged values are left out."""
    read = reading_of(route.result)
    wrong = {source: given - value_of(source, read) for source, given in earlier.items()}
    if quantity.is_displacement or not any(wrong.values()):
        return []
    errors = dict(zip(wrong, np.diag(list(wrong.values()))))
    right = value_of(quantity, read)

    def sources_of(error: Array) -> tuple[Quantity, ...]:
        largest = np.abs(error).max()
        return tuple(source for source, share in zip(wrong, error) if abs(share) > largest / 100)

    found = []
    unknown = route.unknown_for(quantity)
    if unknown is not None:
        for error in _errors_in_unknown(route, unknown, errors):
            found.append(Carried(right + float(error.sum()), sources_of(error)))
    elif quantity.member:
        section = replace(quantity, kind="V", at=zero_of_shear(quantity, read)) if quantity.segment else quantity
        for error_at in _errors_in_member(route, replace(section, segment=None), errors):

            def mistaken(other: Quantity, error_at: ErrorAt = error_at) -> float:
                return read(other) + float(error_at(other).sum())

            error = np.abs(error_at(section))
            if quantity.segment:
                error = error + np.abs(error_at(replace(section, kind="M")))
            found.append(Carried(value_of(quantity, mistaken), sources_of(error)))
        found += _at_own_position(route, quantity, earlier)
    noise = tolerances.NEGLIGIBLE * route.result.force_scale
    return [carried for carried in found if carried.sources and abs(carried.value - right) > noise]


def _at_own_position(route: Route, peak: Quantity, earlier: Mapping[Quantity, float]) -> list[Carried]:
    """The right M at the student's own position of the peak."""
    position = replace(peak, kind="x")
    at = earlier.get(position, math.nan)
    if peak.kind != "M" or not 0 <= at <= route.structure.members[peak.member].length:
        return []
    return [Carried(route.result.forces(peak.member, at).M, (position,))]


def _errors_in_unknowns(route: Route, errors: Mapping[Quantity, Array]) -> Iterator[dict[Unknown, Array]]:
    """The errors in all the reactions and the forces in hinges and bars, in several ways.

    The student may have found an unknown that was not asked for as the hand solution does, or from their own answers.
    """
    answered = {unknown: error for source, error in errors.items() if (unknown := route.unknown_for(source))}
    no_error = np.zeros(len(errors))
    yield _along_the_route(route, answered, no_error)
    # The equations are listed from the whole structure down to its single parts, and a student may start at either end.
    for equations in (route.equations, route.equations[::-1]):
        from_answers = dict(answered)
        for equation in equations:
            wanted = [unknown for unknown in equation.coefficients if unknown not in from_answers]
            if len(wanted) == 1:
                error = _error_from(equation, wanted[0], from_answers, no_error)
                if error.any():
                    from_answers[wanted[0]] = error
        if len(from_answers) > len(answered):
            yield _along_the_route(route, from_answers, no_error)


def _error_from(equation: Equation, unknown: Unknown, known: Mapping[Unknown, Array], no_error: Array) -> Array:
    """The error in one unknown of an equation, from those in its others."""
    terms = (factor * known[other] for other, factor in equation.coefficients.items() if other is not unknown)
    return -sum(terms, no_error) / equation.coefficients[unknown]


def _along_the_route(route: Route, known: Mapping[Unknown, Array], no_error: Array) -> dict[Unknown, Array]:
    """These errors, with those that the equations of the hand solution bring to the other unknowns."""
    found = dict(known)
    for group in route.groups:
        unknowns = list(dict.fromkeys(each for equation in group.equations for each in equation.coefficients))
        wanted = [unknown for unknown in unknowns if unknown not in found]
        if not wanted:
            continue
        matrix = [[equation.coefficients.get(unknown, 0.0) for unknown in wanted] for equation in group.equations]
        right_sides = [
            -sum((factor * found.get(unknown, no_error) for unknown, factor in equation.coefficients.items()), no_error)
            for equation in group.equations
        ]
        solution = np.linalg.lstsq(np.array(matrix), np.array(right_sides), rcond=None)[0]
        found |= {unknown: error for unknown, error in zip(wanted, solution) if unknown in group.found}
    return {unknown: found.get(unknown, no_error) for unknown in route.assembly.unknowns}


def _errors_in_unknown(route: Route, unknown: Unknown, errors: Mapping[Quantity, Array]) -> Iterator[Array]:
    """The error that each equation with this reaction or bar force brings to it."""
    answered = {route.unknown_for(source) for source in errors}
    # A student can have used an equation only with every other reaction and bar force in it at hand.
    usable = [
        equation
        for equation in route.equations_with(unknown)
        if all(other is unknown or other in answered or other.link is None for other in equation.coefficients)
    ]
    for known in _errors_in_unknowns(route, errors):
        yield known[unknown]
        for equation in usable:
            yield _error_from(equation, unknown, known, np.zeros(len(errors)))


def _errors_in_member(route: Route, section: Quantity, errors: Mapping[Quantity, Array]) -> Iterator[ErrorAt]:
    """The error that each free body brings, and those that come of going on from an earlier ordinate."""
    no_error = np.zeros(len(errors))

    def by_equilibrium_of(body: Body, known: Mapping[Unknown, Array]) -> ErrorAt:
        return lambda cut: sum(
            (known[unknown] * effect_at_cut(body, cut, action) for unknown, _, action in body.links), no_error
        )

    for body, known in product(route.sides_of(section), _errors_in_unknowns(route, errors)):
        yield by_equilibrium_of(body, known)
    if not route.structure.members[section.member].arc:
        yield from _from_earlier_ordinates(route, section, errors)


def _from_earlier_ordinates(route: Route, section: Quantity, errors: Mapping[Quantity, Array]) -> Iterator[ErrorAt]:
    """An error in N or V stays the same along a straight member, and one in M grows by the area of that in V."""
    no_error = np.zeros(len(errors))
    ordinates: dict[str, list[tuple[float, Array]]] = {"N": [], "V": [], "M": []}
    for source, error in errors.items():
        if source.is_internal_force and not source.segment and error.any():
            seen = _seen_from(route, section.member, source, error)
            if seen is not None:
                ordinates[source.kind].append(seen)

    def nearest(kind: str) -> list[tuple[float, Array]]:
        return sorted(ordinates[kind], key=lambda ordinate: abs(ordinate[0] - section.at))[:1]

    def going_on(axial: Array, shear: Array, moment: Array, start: float) -> ErrorAt:
        return lambda cut: {"N": axial, "V": shear, "M": moment + shear * (cut.at - start)}[cut.kind]

    for _, axial in nearest("N"):
        yield going_on(axial, no_error, no_error, 0.0)
    shears = [no_error, *(error for _, error in nearest("V"))]
    for shear, (start, moment) in product(shears, [(0.0, no_error), *nearest("M")]):
        yield going_on(no_error, shear, moment, start)


def _seen_from(route: Route, name: str, source: Quantity, error: Array) -> tuple[float, Array] | None:
    """An ordinate's position on the member `name`, and its error there. It may lie across a joint of two members."""
    structure = route.structure
    if source.member == name:
        return source.at, error
    member = structure.members[name]
    node = end_node(structure, source)
    if node not in member.nodes or sum(node in other.nodes for other in structure.members.values()) != 2:
        return None
    at = 0.0 if node == member.start else member.length
    if source.kind == "M":
        # Two members that both start or both end at the joint have opposite positive sides.
        is_continued = (node == member.start) != (node == structure.members[source.member].start)
        return at, error if is_continued else -error
    sine = (complex(*structure.direction(name)) / complex(*structure.direction(source.member, source.at))).imag
    return (at, error) if abs(sine) < tolerances.PAST_THE_END else None
