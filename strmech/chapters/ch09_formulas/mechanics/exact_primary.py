"""A primary structure and its compatibility equations in exact numbers.

The redundants are chosen and checked by the numeric force method, at the sample values of the symbols.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import combinations_with_replacement
from typing import Any

import numpy as np

from strmech.chapters.ch07_indeterminate.mechanics.primary import Links, PrimarySystem
from strmech.chapters.ch07_indeterminate.mechanics.primary_choice import (
    FAIRLY_INDEPENDENT,
    choose_redundants,
    redundants_for_check,
)
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Choice, Redundant, read_redundants
from strmech.chapters.ch07_indeterminate.mechanics.rigid_limit import (
    RigidLimit,
    rigid_members,
    straining_forces,
    with_common_EI,
)
from strmech.chapters.ch09_formulas.mechanics import exact_places as places
from strmech.chapters.ch09_formulas.mechanics.exact_integrals import ExactIntegrals
from strmech.chapters.ch09_formulas.mechanics.exact_states import ExactForces, Sampled, Setting
from strmech.core.errors import ModelError
from strmech.core.model.loads import DistributedLoad, NodeLoad, PointLoad
from strmech.core.model.writing import with_numbers
from strmech.core.structure import Structure
from strmech.exact import elimination
from strmech.exact.elimination import Sparse, add_multiple
from strmech.exact.numbers import Number
from strmech.exact.solver import ExactState, Loaded

NumericTwin = Callable[[], Any]
"""Makes the same state in floats, at the samples. It is called only if the state is drawn."""


def redundants_at_samples(setting: Setting, links: Links, given: Choice | None) -> Sequence[Redundant]:
    """The user's redundants, or else an automatic choice, at the samples. A distance given remembers its formula."""

    def locate(_: Structure, member: str, where: str, label: str) -> float:
        at = places.distance(setting.model, member, where, label)
        foreign = {symbol.name for symbol in at.formula.free_symbols} - setting.algebra.model_symbols
        if foreign:
            raise ModelError(
                f"{label}: the model has no symbol {min(foreign)}. Write the distance in the model's symbols."
            )
        return Sampled(at)

    if given is None:
        return _automatic_redundants(setting, links)
    # With the symbols, a formula such as L/2 can name the node at that x.
    return read_redundants(replace(setting.sample, symbols=setting.model.given.symbols), given, locate)


def _automatic_redundants(setting: Setting, links: Links) -> Sequence[Redundant]:
    """The numeric choice; but where symbols hide which loads precede a member's middle, a cut moves to its start."""
    redundants = choose_redundants(links)
    inside = [redundant for redundant in redundants if redundant.at and redundant.end(setting.sample) is None]
    for member in dict.fromkeys(redundant.place for redundant in inside):
        if _loads_are_ordered_about_middle(setting, member):
            continue
        moved = tuple(
            redundant._replace(at=0.0) if redundant.place == member and redundant.at else redundant
            for redundant in redundants
        )
        if links.independence(moved) > FAIRLY_INDEPENDENT:
            redundants = moved
    return redundants


def _loads_are_ordered_about_middle(setting: Setting, member: str) -> bool:
    """Whether each load on the member is known to be before its middle, or known to be after."""
    positions = []
    for load in setting.structure.loads:
        if getattr(load, "member", None) == member:
            positions += [getattr(load, key) for key in ("at", "start", "end") if hasattr(load, key)]
    middle = setting.structure.members[member].length / 2
    return all(setting.algebra.signs.known(position - middle) is not None for position in positions)


class ExactPrimary:
    """Answers as a `PrimarySystem` does; `numeric` is that one, at the samples.

    Each state is any solution of the equations of equilibrium, plus the self-stress that gives each X its value.
    """

    def __init__(
        self,
        setting: Setting,
        links: Links,
        redundants: Sequence[Redundant],
        zero_axial: Sequence[Redundant] = (),
        numbers: Sequence[int] | None = None,
    ) -> None:
        self.numeric = PrimarySystem(links, redundants, zero_axial, numbers)
        self.setting = setting
        self.links = links
        self.structure = setting.structure
        self.redundants = tuple(map(self.with_exact_distance, redundants))
        self.zero_axial = tuple(map(self.with_exact_distance, zero_axial))
        self.released = (*self.redundants, *self.zero_axial)
        self.numbers = self.numeric.numbers
        self._no_load = Loaded(setting.equations, ())
        self._unit_forces = self._solve_unit_states()

    def with_exact_distance(self, redundant: Redundant) -> Redundant:
        """A distance that the user gave knows its formula. An automatic release is at an end or in the middle."""
        if redundant.at is None:
            return redundant
        halves = round(2 * redundant.at / self.setting.sample.members[redundant.place].length)
        automatic = self.structure.members[redundant.place].length * halves / 2
        exact: Any = getattr(redundant.at, "exact", automatic)
        return redundant._replace(at=exact)

    def _solve_unit_states(self) -> list[Sparse]:
        """For each released force, the combination of self-stress states in which it is 1 and the others are 0."""
        equations = self.setting.equations
        algebra = self.setting.algebra
        self_stresses = list(equations.reduced().null_space(len(equations.unknowns)).values())
        states = [self._state(self._no_load, forces) for forces in self_stresses]
        count = len(states)

        # A[i, k] is redundant i in self-stress state k. Reducing [A | I] gives the inverse of A, whose columns
        # are the combinations sought.
        rows = []
        for i, redundant in enumerate(self.released):
            row = {k: state.at(redundant) for k, state in enumerate(states)}
            row[count + i] = algebra.one
            rows.append(row)
        inverse = elimination.row_reduce(algebra, rows, 2 * count)
        return [_superposed({}, self_stresses, inverse.column(count + i)) for i in range(count)]

    def _state(self, loaded: Loaded, forces: Sparse, numeric: NumericTwin | None = None) -> ExactForces:
        return ExactForces(self.setting, ExactState(loaded, forces), numeric)

    def other(self) -> ExactPrimary:
        """Another primary structure, for an independent check."""
        zero_axial = self.numeric.zero_axial
        redundants = redundants_for_check(self.links, self.numeric.redundants, zero_axial)
        return ExactPrimary(self.setting, self.links, redundants, zero_axial)

    def _state_under(self, loads: tuple[Any, ...], numeric: NumericTwin) -> ExactForces:
        """Any state in equilibrium with the loads, less the unit states that bring its redundants to zero."""
        equations = self.setting.equations
        loaded = Loaded(equations, loads)
        particular_forces = equations.reduced([loaded.demand]).column(len(equations.unknowns))
        particular = self._state(loaded, particular_forces)
        corrections = {i: -particular.at(redundant) for i, redundant in enumerate(self.released)}
        return self._state(loaded, _superposed(particular.exact.forces, self._unit_forces, corrections), numeric)

    def under(self, loads: Sequence[Any]) -> ExactForces:
        """The state under a unit load, with every redundant zero."""
        exact_loads = self.setting.lifted(loads)
        float_loads = with_numbers(replace(self.structure, loads=exact_loads), float, Number).loads
        return self._state_under(exact_loads, lambda: self.numeric.under(float_loads))

    @cached_property
    def loaded(self) -> ExactForces:
        """The load state. Temperature and settlement cause no force."""
        forces = [load for load in self.structure.loads if isinstance(load, NodeLoad | PointLoad | DistributedLoad)]
        return self._state_under(tuple(forces), lambda: self.numeric.loaded)

    def stressed(self, X: Any, numeric: NumericTwin | None = None) -> ExactForces:
        """The state under these values of the redundants, with no load."""
        forces = _superposed({}, self._unit_forces, dict(enumerate(X)))
        return self._state(self._no_load, forces, numeric)

    @cached_property
    def units(self) -> tuple[ExactForces, ...]:
        """The unit states: that under each redundant alone, equal to 1."""

        def unit_state(i: int) -> ExactForces:
            return self._state(self._no_load, self._unit_forces[i], lambda: self.numeric.units[i])

        return tuple(unit_state(i) for i in range(len(self.redundants)))

    @cached_property
    def summed(self) -> ExactForces:
        """The state under every redundant equal to 1 at once."""
        return self.stressed([1] * len(self.redundants), lambda: self.numeric.summed)

    def combined(self, X: Any) -> ExactForces:
        """The load state plus each unit state times its X."""
        load_state = self.loaded.exact
        forces = _superposed(load_state.forces, self._unit_forces, dict(enumerate(X)))
        return self._state(load_state.loaded, forces)

    def direction(self, redundant: Redundant) -> Any:
        """The reaction (fx, fy, m) that a unit force in a released support link gives."""
        links = self.setting.equations.support_links[redundant.place]
        return next(link.direction for link in links if Redundant.of_support(redundant.place, link) == redundant)

    def kept_reactions(self, forces: ExactForces) -> dict[str, Any]:
        """The reactions of a state, without the forces in the released links."""
        reactions = {node: forces.reaction(node) for node in self.structure.supports}
        for redundant in self.released:
            if redundant.at is None:
                node = redundant.place
                force = forces.at(redundant)
                components = zip(reactions[node], self.direction(redundant))
                reactions[node] = [reaction - force * direction for reaction, direction in components]
        return reactions


def _superposed(start: Sparse, states: Sequence[Sparse], factors: dict[int, Any]) -> Sparse:
    """The forces `start`, plus each of the states times its factor."""
    total = start
    for i, factor in factors.items():
        total = add_multiple(total, states[i], factor)
    return total


class ExactCompatibilityEquations:
    """The fields of `CompatibilityEquations`, with every coefficient found as a product of two states' diagrams."""

    def __init__(self, primary: ExactPrimary, integrals: ExactIntegrals) -> None:
        self.primary = primary
        self._algebra = primary.setting.algebra
        self.delta = self._flexibility_matrix(integrals)
        load_state = primary.loaded.state
        self.load_terms = self._array([integrals.value(load_state, unit.state) for unit in primary.units])
        self.imposed_terms = self._array([self._imposed_term(integrals, unit) for unit in primary.units])
        self.movements = self._support_movements()
        self.idle_pivots, self.idle = self._unstrained_combinations(rigid_bends=True)
        self.axial = [self._axial_equation(primary.stressed(combination)) for combination in self.idle]
        self.rigid_limits = self._rigid_limits()
        self.X = self._solve()
        self.final = primary.combined(self.X)

    def _array(self, values: Sequence[Any]) -> Any:
        """An array of exact numbers. Adding the exact zero converts any plain integer."""
        return np.array([self._algebra.zero + value for value in values], object)

    def _flexibility_matrix(self, integrals: ExactIntegrals) -> Any:
        states = [unit.state for unit in self.primary.units]
        count = len(states)
        delta = np.empty((count, count), object)
        for i, k in combinations_with_replacement(range(count), 2):
            delta[i, k] = self._algebra.zero + integrals.value(states[i], states[k])
            delta[k, i] = delta[i, k]
        return delta

    def _imposed_term(self, integrals: ExactIntegrals, unit: ExactForces) -> Any:
        """The work of a unit state on heating, misfit and the movement of the supports that are kept."""
        state = replace(unit.state, reactions=self.primary.kept_reactions(unit))
        return sum(term.value for term in integrals.imposed_terms(state))

    def _support_movements(self) -> Any:
        """The real movement along each redundant: that of the ground under a support link, and otherwise zero."""
        equations = self.primary.setting.equations
        ground = Loaded(equations, self.primary.structure.loads).ground
        movements = []
        for redundant in self.primary.redundants:
            if redundant.at is None:
                node = equations.layout.node_index[redundant.place]
                movements.append(ground[node] @ self.primary.direction(redundant))
            else:
                movements.append(0)
        return self._array(movements)

    def _unstrained_combinations(
        self, *, rigid_bends: bool, without: Sequence[int] = ()
    ) -> tuple[tuple[int, ...], list[Any]]:
        """The pivots of the combinations of redundants that strain nothing, and those combinations.

        They are sought among the unit states' forces, whose formulas are shorter than those of δ. The redundants
        `without` take no part. With `rigid_bends`, rigid members count as elastic in bending.
        """
        units = self.primary.units
        count = len(units)
        if not count:
            return (), []
        forces = []
        for name, member in self.primary.structure.members.items():
            basic_forces = [unit.exact.basic(name)[0] for unit in units]
            for mix in straining_forces(member, rigid_bends=rigid_bends):
                forces.append([basic @ np.array(mix, object) for basic in basic_forces])
        for node, kind, is_spring in units[0].in_supports:
            if is_spring:
                forces.append([unit.in_supports[node, kind, is_spring] for unit in units])
        elastic_rows = [{i: force for i, force in enumerate(row) if force} for row in forces]
        elastic_rows += [{i: self._algebra.one} for i in without]
        by_pivot = elimination.row_reduce(self._algebra, elastic_rows, count).null_space(count)
        combinations = [self._array([sparse.get(i, 0) for i in range(count)]) for sparse in by_pivot.values()]
        return tuple(by_pivot), combinations

    def _rigid_limits(self) -> list[RigidLimit]:
        """Σ∫ m·M ds over the rigid members, for each combination that bends them and strains nothing."""
        primary = self.primary
        if not rigid_members(primary.structure):
            return []
        integrals = ExactIntegrals(primary.setting, "auto", with_common_EI(primary.structure, self._algebra.one))
        limits = []
        # Leaving out the pivots of the purely axial combinations leaves those that bend something.
        for pivot, combination in zip(*self._unstrained_combinations(rigid_bends=False, without=self.idle_pivots)):
            m = primary.stressed(combination).state
            terms = []
            for other in (*primary.units, primary.loaded):
                terms.append(sum(piece.value for piece in integrals.products(m, other.state)))
            limits.append(RigidLimit(combination, pivot, self._array(terms)))
        return limits

    def _axial_equation(self, idle: ExactForces) -> Any:
        """Σ n·N·l, with n of this idle state, and N of each unit state in turn and then of the load state."""
        members = self.primary.structure.members
        n_times_length = {name: _mean_N(idle, name) * member.length for name, member in members.items()}
        terms = []
        for state in (*self.primary.units, self.primary.loaded):
            terms.append(sum(nl * _mean_N(state, name) for name, nl in n_times_length.items() if nl))
        return self._array(terms)

    def _solve(self) -> Any:
        gaps = self.load_terms + self.imposed_terms - self.movements
        equations = np.column_stack([self.delta, gaps]).tolist()
        for pivot, axial_equation in zip(self.idle_pivots, self.axial):
            equations[pivot] = axial_equation.tolist()
        for limit in self.rigid_limits:
            equations[limit.pivot] = limit.equation.tolist()
        matrix = [equation[:-1] for equation in equations]
        right_side = [-equation[-1] for equation in equations]
        return self._array(elimination.solve_dense(self._algebra, matrix, right_side))


def _mean_N(state: ExactForces, member: str) -> Number:
    basic_forces, _ = state.exact.basic(member)
    return basic_forces[0]
