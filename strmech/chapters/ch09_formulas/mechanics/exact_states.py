"""Exact states of force, which answer the same questions as the numeric ones that the steps are written for."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from types import SimpleNamespace
from typing import Any

import numpy as np

from strmech.chapters.ch06_displacements.mechanics import mohr
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant
from strmech.core.model.parts import Units
from strmech.core.model.symbols import NO_SYMBOLS
from strmech.core.model.writing import with_numbers
from strmech.core.statics.kinematics import Kinematics, analyse
from strmech.core.statics.result import Displacement, Forces
from strmech.core.structure import Structure
from strmech.exact import solver
from strmech.exact.equations import Equations
from strmech.exact.models import ExactModel
from strmech.exact.numbers import Number
from strmech.exact.signs import errors_name_place
from strmech.exact.spans import Pieces
from strmech.exact.writing import sign, terms_in


class Sampled(float):
    """An exact number at the samples of its symbols, for numeric code to hand back."""

    exact: Number

    def __new__(cls, exact: Number) -> Sampled:
        made = super().__new__(cls, float(exact))
        made.exact = exact
        return made


class ExactCurve(Pieces):
    """A diagram along a member, or along one piece of it."""

    def before(self, x: Number) -> Number:
        return self(x, after=False)

    def derivative(self) -> ExactCurve:
        return ExactCurve(self.breaks, super().derivative().pieces)

    def area(self) -> Number:
        return self.integral()(self.breaks[-1])

    def landmarks(self) -> list[Any]:
        """The ordinates at the breaks, and at a parabola's peak if that is short and is sure to be on its piece."""
        marks = []
        for a, b, piece in self.spans():
            peak = -piece[1] / (2 * piece[2]) if len(piece) == 3 else None
            inside = peak and terms_in(peak) <= 6 and sign(peak) == 1 and sign(b - a - peak) == 1
            own = ExactCurve((a, b), [piece])
            marks += [SimpleNamespace(position=x, value=own(x)) for x in (a, *([a + peak] if inside else []), b)]
        return marks


class Setting:
    """A model twice over: `structure` in exact numbers, and `sample` in floats."""

    def __init__(self, given: Structure) -> None:
        self.model = model = ExactModel(given)
        self.algebra, self.equations = model.algebra, Equations(model)
        units = Units() if model.algebra.model_symbols else given.units
        # Exact directions come from the model's own links. Here the angle only tells which links there are.
        supports = {x: own._replace(angle=float(own.angle)) for x, own in model.structure.supports.items()}
        self.structure: Any = replace(model.structure, supports=supports, symbols=NO_SYMBOLS, units=units)
        self.sample = with_numbers(self.structure, Sampled, Number)

    @cached_property
    def kinematics(self) -> Kinematics:
        return analyse(self.sample)

    def lifted(self, loads: Sequence[Any]) -> tuple[Any, ...]:
        """Unit loads with every number exact."""
        zero = self.algebra.zero
        return tuple(x._replace(fx=zero + x.fx, fy=zero + x.fy, m=zero + x.m) for x in loads)

    def solved(self, loads: tuple[Any, ...]) -> ExactForces:
        """The general solver's answer."""
        return ExactForces(self, solver.Solution(self.equations, loads))


class ExactForces:
    """Stands for both a primary structure's `Forces` and a `Result`. `numeric` makes the former at the samples."""

    def __init__(self, setting: Setting, exact: Any, numeric: Callable[[], Any] | None = None) -> None:
        self.setting, self.exact, self.numeric = setting, exact, numeric
        self.structure = replace(setting.structure, loads=exact.loaded.loads)

    @property
    def result(self) -> ExactForces:
        return self

    @property
    def kinematics(self) -> Kinematics:
        return self.setting.kinematics

    @property
    def loading(self) -> Any:
        return SimpleNamespace(passed=np.array([self.exact.basic(name)[1] for name in self.structure.members]))

    def reaction(self, node: str) -> list[Number]:
        return self.exact.reaction(node)

    def end_forces(self, member: str) -> list[Forces]:
        return [Forces(*end) for end in self.exact.end_forces(member)]

    def diagram(self, quantity: str, member: str) -> ExactCurve:
        function = self.exact.span(member).forces[quantity]
        return ExactCurve(function.breaks, function.pieces)

    def extremes(self, quantity: str) -> Iterator[Any]:
        """Every ordinate that may be the largest, as symbols seldom tell which is."""
        return (mark for name in self.structure.members for mark in self.diagram(quantity, name).landmarks())

    def displacement(self, node: str) -> Displacement:
        return Displacement(*self.exact.displacement(node))

    def deflection(self, member: str, at: Number) -> Displacement:
        with errors_name_place(f"The section of {member} at {at!r}"):
            return Displacement(*(self.exact.shape(member)[key](at) for key in Displacement._fields))

    @cached_property
    def in_supports(self) -> dict[tuple[Any, str, bool], Number]:
        """The force in each support link, by its node, its kind and whether it is a spring."""
        links = enumerate(unknown.link for unknown in self.setting.equations.unknowns)
        zero, forces = self.setting.algebra.zero, self.exact.forces
        return {(x.node, x.kind, x.spring): forces.get(j, zero) for j, x in links if x.member is None}

    def at(self, redundant: Redundant) -> Number:
        """The force in a link. At a load inside a member, it is the force just after the load."""
        if redundant.at is None:
            return self.in_supports[redundant.place, redundant.kind, redundant.spring]
        if (end := redundant.end(self.structure)) is not None:
            return getattr(self.end_forces(redundant.place)[end], redundant.kind)
        with errors_name_place(f"The section of {redundant.place} at {redundant.at!r}"):
            return self.diagram(redundant.kind, redundant.place)(redundant.at)

    @cached_property
    def state(self) -> mohr.ForceState:
        """The same forces, ready for the unit-load integral."""
        members = self.structure.members
        forces: Any = {name: {key: self.diagram(key, name) for key in "NVM"} for name in members}
        moments: Any = {name: tuple(end.M for end in self.end_forces(name)) for name in members}
        reactions: Any = {node: self.reaction(node) for node in self.structure.supports}
        springs: Any = {(node, kind): force for (node, kind, spring), force in self.in_supports.items() if spring}
        return mohr.ForceState(forces, moments, reactions, springs)
