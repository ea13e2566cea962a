"""A primary system and its canonical equations in exact numbers. The numeric one, at the samples, vets the choice."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from strmech.chapters.ch07_indeterminate.mechanics.primary import Links, PrimarySystem
from strmech.chapters.ch07_indeterminate.mechanics.primary_choice import another, choose_redundants
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Choice, Redundant, read_redundants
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


def redundants_at_samples(setting: Setting, links: Links, given: Choice | None) -> Sequence[Redundant]:
    """The redundants at the samples; a distance that the user gave remembers its formula."""

    def locate(_: Structure, member: str, where: str, label: str) -> float:
        at = places.distance(setting.model, member, where, label)
        if new := {symbol.name for symbol in at.formula.free_symbols} - setting.algebra.model_symbols:
            raise ModelError(f"{label}: the model has no symbol {min(new)}. Write the distance in the model's symbols.")
        return Sampled(at)

    if given is not None:
        return read_redundants(setting.sample, given, locate)
    found = choose_redundants(links)
    for name in dict.fromkeys(x.place for x in found if x.at and x.end(setting.sample) is None):
        moved = tuple(x._replace(at=0.0) if x.place == name and x.at else x for x in found)
        if not _middle_is_placed(setting, name) and links.freedom(moved) > 1e-3:
            found = moved
    return found


def _middle_is_placed(setting: Setting, member: str) -> bool:
    """Whether each load on the member is known to be before its middle, or known to be after."""
    own = [load._asdict() for load in setting.structure.loads if getattr(load, "member", None) == member]
    stops = [load[key] for load in own for key in ("at", "start", "end") if key in load]
    middle = setting.structure.members[member].length / 2
    return all(setting.algebra.signs.known(stop - middle) is not None for stop in stops)


class ExactPrimary:
    """Answers as a `PrimarySystem` does. Each state is one of equilibrium, plus the self-stress that sets each X."""

    def __init__(self, setting: Setting, links: Links, redundants: Sequence[Redundant]) -> None:
        self.numeric = PrimarySystem(links, redundants)
        self.setting, self.links, self.structure = setting, links, setting.structure
        self.redundants = tuple(map(self._placed, redundants))
        self._no_load = Loaded(setting.equations, ())
        free = list(setting.equations.reduced().null_space(len(setting.equations.unknowns)).values())
        states, count = [self._state(self._no_load, forces) for forces in free], len(free)
        rows = [
            {k: state.at(x) for k, state in enumerate(states)} | {count + i: setting.algebra.one}
            for i, x in enumerate(self.redundants)
        ]
        inverse = elimination.row_reduce(setting.algebra, rows, 2 * count)
        self._units = [_mixed({}, free, inverse.column(count + i)) for i in range(count)]

    def _placed(self, redundant: Redundant) -> Redundant:
        """An automatic release is at an end or in the middle."""
        if (at := redundant.at) is None:
            return redundant
        halves = round(2 * at / self.setting.sample.members[redundant.place].length)
        exact: Any = getattr(at, "exact", self.structure.members[redundant.place].length * halves / 2)
        return redundant._replace(at=exact)

    def _state(self, loaded: Loaded, forces: Sparse, numeric: Callable[[], Any] | None = None) -> ExactForces:
        return ExactForces(self.setting, ExactState(loaded, forces), numeric)

    def other(self) -> ExactPrimary:
        return ExactPrimary(self.setting, self.links, another(self.links, self.numeric.redundants))

    def _carrying(self, loads: tuple[Any, ...], numeric: Callable[[], Any]) -> ExactForces:
        equations = self.setting.equations
        loaded = Loaded(equations, loads)
        some = self._state(loaded, equations.reduced([loaded.demand]).column(len(equations.unknowns)))
        surplus = {i: -some.at(x) for i, x in enumerate(self.redundants)}
        return self._state(loaded, _mixed(some.exact.forces, self._units, surplus), numeric)

    def under(self, loads: Sequence[Any]) -> ExactForces:
        """The state under a unit load."""
        lifted = self.setting.lifted(loads)
        floats = with_numbers(replace(self.structure, loads=lifted), float, Number).loads
        return self._carrying(lifted, lambda: self.numeric.under(floats))

    @cached_property
    def loaded(self) -> ExactForces:
        loads = tuple(x for x in self.structure.loads if isinstance(x, NodeLoad | PointLoad | DistributedLoad))
        return self._carrying(loads, lambda: self.numeric.loaded)

    def stressed(self, X: Any, numeric: Callable[[], Any] | None = None) -> ExactForces:
        return self._state(self._no_load, _mixed({}, self._units, dict(enumerate(X))), numeric)

    @cached_property
    def units(self) -> tuple[ExactForces, ...]:
        def unit(i: int) -> ExactForces:
            return self._state(self._no_load, self._units[i], lambda: self.numeric.units[i])

        return tuple(map(unit, range(len(self._units))))

    @cached_property
    def summed(self) -> ExactForces:
        return self.stressed([1] * len(self._units), lambda: self.numeric.summed)

    def combined(self, X: Any) -> ExactForces:
        state = self.loaded.exact
        return self._state(state.loaded, _mixed(state.forces, self._units, dict(enumerate(X))))

    def direction(self, redundant: Redundant) -> Any:
        """That of a released support link."""
        links = self.setting.equations.support_links[redundant.place]
        return next(x.direction for x in links if (x.kind, bool(x.stiffness)) == (redundant.kind, redundant.spring))

    def kept_reactions(self, forces: ExactForces) -> dict[str, Any]:
        reactions = {node: forces.reaction(node) for node in self.structure.supports}
        for x in (x for x in self.redundants if x.at is None):
            reactions[x.place] = [r - forces.at(x) * way for r, way in zip(reactions[x.place], self.direction(x))]
        return reactions


def _mixed(start: Sparse, states: Sequence[Sparse], amounts: dict[int, Any]) -> Sparse:
    for i, amount in amounts.items():
        start = add_multiple(start, states[i], amount)
    return start


class ExactCanonical:
    """The fields of `CompatibilityEquations`, with every coefficient found as a product of two states' diagrams."""

    def __init__(self, primary: ExactPrimary, integrals: ExactIntegrals) -> None:
        self.primary, self._algebra = primary, primary.setting.algebra
        units, count = [unit.state for unit in primary.units], len(primary.units)
        self.delta = np.empty((count, count), object)
        for i, k in zip(*np.triu_indices(count)):
            self.delta[i, k] = self.delta[k, i] = self._algebra.zero + integrals.value(units[i], units[k])
        self.load_terms = self._array([integrals.value(primary.loaded.state, unit) for unit in units])
        kept = (replace(unit.state, reactions=primary.kept_reactions(unit)) for unit in primary.units)
        self.imposed_terms = self._array([sum(x.value for x in integrals.imposed_terms(unit)) for unit in kept])
        equations = primary.setting.equations
        ground, index = Loaded(equations, primary.structure.loads).ground, equations.layout.node_index
        self.movements = self._array(
            [ground[index[x.place]] @ primary.direction(x) if x.at is None else 0 for x in primary.redundants]
        )
        self.idle_pivots, self.idle = self._idle()
        self.axial = [self._axial(primary.stressed(mix)) for mix in self.idle]
        rows = np.column_stack([self.delta, self.load_terms + self.imposed_terms - self.movements]).tolist()
        for pivot, row in zip(self.idle_pivots, self.axial):
            rows[pivot] = row.tolist()
        self.X = self._array(elimination.solve_dense(self._algebra, [x[:-1] for x in rows], [-x[-1] for x in rows]))
        self.final = primary.combined(self.X)

    def _array(self, values: Sequence[Any]) -> Any:
        return np.array([self._algebra.zero + value for value in values], object)

    def _idle(self) -> tuple[tuple[int, ...], list[Any]]:
        """The mixes of redundants that strain nothing. They are sought among the forces, which are short."""
        equations, units = self.primary.setting.equations, [unit.exact.forces for unit in self.primary.units]
        elastic = (j for j, unknown in enumerate(equations.unknowns) if not unknown.rigid)
        rows = [{i: unit[j] for i, unit in enumerate(units) if j in unit} for j in elastic]
        mixes = elimination.row_reduce(self._algebra, rows, len(units)).null_space(len(units))
        return tuple(mixes), [self._array([mix.get(i, 0) for i in range(len(units))]) for mix in mixes.values()]

    def _axial(self, idle: ExactForces) -> Any:
        """Σ n·N·l for each unit state and the load state, with the mean N of each member."""
        members = self.primary.structure.members
        stretch = {name: idle.exact.basic(name)[0][0] * member.length for name, member in members.items()}
        states = (*self.primary.units, self.primary.loaded)
        return self._array([sum(n * x.exact.basic(name)[0][0] for name, n in stretch.items() if n) for x in states])
