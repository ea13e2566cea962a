"""Any structure as a question: its parts, with hints and follow-through, and its hand solution."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from strmech.chapters.ch02_statics.worked.whole_diagrams import diagrams
from strmech.chapters.ch04_trusses.worked.by_joints import joints
from strmech.chapters.ch06_displacements.worked.unit_load import mohr
from strmech.chapters.ch07_indeterminate.worked.solution import solve as force_method
from strmech.core.errors import ModelError
from strmech.core.model import beams
from strmech.core.structure import Structure
from strmech.homework import guidance, wording
from strmech.homework.carrying import carried_values
from strmech.homework.diagnosis import examiner_of
from strmech.homework.quantities import Quantity, is_bar_force, reading_of, zero_of_shear
from strmech.homework.route import Route
from strmech.kit.problems.problem import Asked, Part, explained
from strmech.kit.worked.sections import section
from strmech.kit.worked.steps import Step, Worked
from strmech.kit.worked.support_reactions import reactions


def parts_for(structure: Structure, quantities: Mapping[str, Quantity], place: str) -> list[Part]:
    """A part for each quantity, under its name. Each may follow from the answers to those before it.

    `place` opens the error for a quantity that has no value.
    """
    examiner = examiner_of(structure)
    route = examiner.route
    parts = []
    earlier: dict[str, Quantity] = {}
    for name, quantity in quantities.items():
        answer = examiner.right(quantity, place)
        parts.append(
            Part(
                name,
                wording.prompt(structure, quantity),
                answer,
                wording.unit_of(structure, quantity),
                guidance.hint(route, quantity),
                sign=wording.sign_convention(structure, quantity),
                follows=_follow_through(route, name, quantity, dict(earlier)),
                quantity=Asked(structure, quantity.address(structure)),
                free_body=partial(guidance.free_body, route, quantity),
            )
        )
        earlier[name] = quantity
    return parts


def _follow_through(
    route: Route, name: str, quantity: Quantity, earlier: Mapping[str, Quantity]
) -> Callable[[Mapping[str, Any]], float] | None:
    """A part's `follows`. Several equations give most quantities, so it takes the one that fits the answer."""
    if not earlier or quantity.is_displacement:
        return None

    def follows(own: Mapping[str, Any]) -> float:
        answers = {source: own[source_name] for source_name, source in earlier.items()}
        values = [carried.value for carried in carried_values(route, quantity, answers)]
        right = examiner_of(route.structure).right(quantity)
        return min([*values, right], key=lambda value: abs(value - own[name]))

    return follows


def hand_solution(structure: Structure, quantities: Sequence[Quantity] | None = None) -> list[Worked]:
    """The hand solution for these quantities, or with none for the reactions and all the internal forces."""
    route = examiner_of(structure).route
    try:
        return list(_solutions(route, quantities))
    except ModelError as error:
        text = f"No hand solution can be written. {error} These are the results of the general solver."
        return [explained(Step(text, picture=route.result.picture))]


def _solutions(route: Route, quantities: Sequence[Quantity] | None) -> Iterator[Worked]:
    structure = route.structure
    if not route.is_determinate:
        yield force_method(structure)
    elif route.truss:
        yield joints(structure)
    elif quantities is None and not beams.has_curved_member(structure):
        yield diagrams(structure)
    else:
        yield reactions(structure)

    sections: dict[tuple[str, float], None] = {}
    for quantity in quantities or ():
        if quantity.segment:
            sections[quantity.member, zero_of_shear(quantity, reading_of(route.result))] = None
        elif quantity.is_internal_force and not (route.truss and is_bar_force(structure, quantity)):
            sections[quantity.member, quantity.at] = None
    for member, at in sections:
        yield section(structure, member, at=at)

    for quantity in quantities or ():
        if quantity.is_displacement and quantity.node:
            yield mohr(structure, quantity.kind, node=quantity.node)
        elif quantity.is_displacement:
            yield mohr(structure, quantity.kind, member=quantity.member, at=quantity.at)
