"""An exact solution in the form that the hand methods compute with: exact numbers, and not SymPy expressions."""

from __future__ import annotations

from copy import copy
from dataclasses import replace
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.model.expressions import parse
from strmech.core.model.parts import Support, Units
from strmech.core.model.symbols import NO_SYMBOLS
from strmech.core.model.writing import with_numbers
from strmech.core.statics.result import Displacement, Forces, Reaction, Result
from strmech.core.structure import Structure
from strmech.exact import placing
from strmech.exact.equations import Equations
from strmech.exact.numbers import Number
from strmech.exact.result import ExactResult
from strmech.exact.signs import errors_name_place
from strmech.exact.solver import Solution

_SECTION = "The section"

_SAMPLE_POSITION = 0.41372
"""A section at a new symbol is drawn at this share of the length, which is in no simple ratio to any other."""


class ExactSupport(Support):
    """A support whose angle, and so the direction of its restraint, is an exact number."""

    @property
    def normal(self) -> Any:
        """The unit normal of the rolling surface."""
        degrees: Any = self.angle
        if not degrees:
            return 0, 1
        algebra = degrees.algebra
        radians = degrees * algebra.pi / 180
        return -algebra.sin(radians), algebra.cos(radians)


def at_samples(structure: Structure) -> Structure:
    """A structure in exact numbers, in floats at the sample values of its symbols."""
    supports = {node: Support(*support) for node, support in structure.supports.items()}
    return with_numbers(replace(structure, supports=supports), float, Number)


def _with_stiffness(structure: Structure, stiffness: Any) -> Structure:
    members = {}
    for name, member in structure.members.items():
        members[name] = member._replace(EI=stiffness, EA=stiffness, GA=None, elastic_hinges=(None, None))
    return replace(structure, members=members)


class ResultInExactNumbers(Result):
    """The forces of `solve(exact=True)`. Its `structure` holds exact numbers too, all of one algebra.

    `in_formulas` is the same result as a user gets it.
    """

    def __init__(self, given: Structure) -> None:
        self.in_formulas = ExactResult(given)
        self.model = self.in_formulas.model
        self.solution = self.in_formulas.solution
        self.conditions: list[str] = []
        """What the answers take for granted of the place that was asked for."""

        supports = {node: ExactSupport(*support) for node, support in self.model.structure.supports.items()}
        # Symbols bring their own units.
        units = Units() if self.model.algebra.model_symbols else given.units
        structure = replace(self.model.structure, supports=supports, symbols=NO_SYMBOLS, units=units)
        # The fields of a `Result` are frozen. Exact numbers have no rounding error to judge against a scale.
        vars(self).update(structure=structure, kinematics=self.solution.kinematics, force_scale=0.0, warning=None)

    def reaction(self, node: Any) -> Reaction:
        """The reaction of the support at a node, by its name."""
        components: Any = self.solution.reaction(node)
        return Reaction(*components)

    def end_forces(self, member: str) -> tuple[Forces, Forces]:
        """N, V and M at the member's two ends."""
        ends: Any = self.solution.end_forces(member)
        return Forces(*ends[0]), Forces(*ends[1])

    def diagram(self, quantity: str, member: Any = None) -> Any:
        """N, V or M along a member, as a polynomial for each segment."""
        return self.solution.diagram(quantity, member)

    def forces(self, member: Any = None, at: Any = None) -> Forces:
        """N, V and M at a distance along a member."""
        with errors_name_place(_SECTION):
            return Forces(*(self.diagram(quantity, member)(at) for quantity in "NVM"))

    def displacement(self, node: Any) -> Displacement:
        """The displacement of a node, by its name."""
        return Displacement(*self.solution.displacement(node))

    def deflection(self, member: Any = None, at: Any = None) -> Displacement:
        """The displacement at a distance along a member."""
        with errors_name_place(f"The point of {member} at {at!r}"):
            return Displacement(*(self.diagram(quantity, member)(at) for quantity in Displacement._fields))

    def forced_open(self, movement: Any) -> ResultInExactNumbers:
        """The same geometry under this one imposed movement, with EI = EA = 1 so that no member is rigid."""
        model = copy(self.model)
        model.structure = _with_stiffness(model.structure, model.algebra.one)
        model.sample = _with_stiffness(model.sample, 1.0)
        moved = copy(self)
        moved.solution = Solution(Equations(model), (movement,))
        return moved

    def section(self, member: str | None, at: Any) -> tuple[str, Any]:
        """A member and the distance along it. `at` may be a formula; with no member, it is an x on a beam.

        A position such as "x" is taken to be on the member or the beam that it was asked for.
        """
        algebra = self.model.algebra
        name = str(at).strip()
        if name.isidentifier() and name in self.structure.nodes and name not in algebra.model_symbols:
            raise ModelError(f"{_SECTION}: {name} is a node, and at is a distance. Give a number or a formula.")

        with errors_name_place(_SECTION):
            first, last = self._range_of(member)
            self._choose_sample(name, first, last)
            position = self.model.inside(at, first, last, _SECTION, "x" if member is None else "at")
            self._assume_between(first, position, last)
            return placing.section(self.model, member, position)

    def _range_of(self, member: str | None) -> tuple[Any, Any]:
        """The first and last position on the member, or with no member on the beam."""
        if member is None:
            axis = placing.ExactAxis(self.model, _SECTION)
            return axis.left, axis.right
        name, start = placing.section(self.model, member, 0)
        return start, self.structure.members[name].length

    def _choose_sample(self, name: str, first: Number, last: Number) -> None:
        """Give a position that is one new symbol a sample value between the two ends, so that it can be drawn."""
        sample = float(first) + _SAMPLE_POSITION * float(last - first)
        if name.isidentifier() and sample > 0 and name in parse(name, _SECTION).symbols:
            self.model.algebra.scope.sample.setdefault(name, sample)

    def _assume_between(self, first: Number, position: Number, last: Number) -> None:
        signs = self.model.algebra.signs
        for low, high in ((first, position), (position, last)):
            if signs.known(high - low) is None and float(high - low) > 0:
                signs.assume(high - low)
                self.conditions.append(f"{low!r} < {high!r}")
            if high < low:
                raise ModelError(f"{_SECTION}: {position.brief} is off it; give from {first.brief} to {last.brief}.")
