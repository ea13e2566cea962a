"""A structure in exact numbers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import MAGNITUDES, DistributedLoad, MemberLoad, PointLoad, Temperature
from strmech.core.model.parts import SupportLink
from strmech.core.model.symbols import NO_SYMBOLS, FormulaNumber, allow_formulas, formulas_in
from strmech.core.model.writing import with_numbers
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import noun_with_names
from strmech.exact.algebra import Algebra, TooLarge
from strmech.exact.numbers import Number, slots_in
from strmech.exact.signs import errors_name_place


class ExactModel:
    """`structure` holds a `Number` wherever `given` holds a float, and `sample` takes the floats at face value.

    A `lenient` model asks no question, and takes the order of its symbols from their samples.
    """

    def __init__(self, given: Structure, *, lenient: bool = False) -> None:
        self.given = checked_structure(given, "Exact work", symbolic=True)
        if curved := [name for name, member in given.members.items() if member.arc]:
            raise ModelError(
                f"Exact answers are for straight members, and {noun_with_names('member', curved)} "
                f"{'is' if len(curved) == 1 else 'are'} curved. Solve it without `exact`, or use a polygon."
            )
        if len(given.members) > tolerances.MAX_EXACT_MEMBERS or len(given.loads) > 2 * tolerances.MAX_EXACT_MEMBERS:
            limit = tolerances.MAX_EXACT_MEMBERS
            raise TooLarge(f"the limit is {limit:,} members and {2 * limit:,} loads")
        self.algebra = Algebra(given.symbols)
        self.sample = replace(given, symbols=NO_SYMBOLS)
        self._lengths: dict[Any, Number] = {}
        bare = {name: member._replace(length=None) for name, member in given.members.items()}  # type: ignore[arg-type]
        numbers: dict[Any, Number] = {}

        def exact(value: float) -> Number:
            key = value.expression.text if isinstance(value, FormulaNumber) else value
            if key not in numbers:
                with errors_name_place(f"The formula {key}"):
                    numbers[key] = self.algebra.number(value)
            return numbers[key]

        with self.algebra.signs.sampling(lenient):
            self.structure: Any = with_numbers(replace(given, members=bare, masses={}), exact)
            self.structure = replace(self.structure, members={name: self._measured(name) for name in given.members})
            self.structure = replace(self.structure, loads=tuple(self._placed_loads()))
            self._check_stiffnesses()
        self._sort_symbols()

    def _measured(self, name: str) -> Any:
        member, nodes = self.structure.members[name], self.structure.nodes
        dx, dy = (b - a for a, b in zip(nodes[member.start], nodes[member.end]))
        if (key := (dx.key, dy.key)) not in self._lengths:
            with errors_name_place(f"The length of member {name}"):
                self._lengths[key] = self.algebra.sqrt(dx * dx + dy * dy)
        return member._replace(length=self._lengths[key])

    def _placed_loads(self) -> Iterator[Any]:
        for i, (given, load) in enumerate(zip(self.given.loads, self.structure.loads), 1):
            if isinstance(load, MemberLoad):
                place, length = f"Load {i} (on member {load.member})", self.structure.members[load.member].length
                keys = {PointLoad: ("at",), DistributedLoad: ("start", "end")}.get(type(load), ())
                far = self.given.members[load.member].length
                ends = [key for key in keys if type(at := getattr(given, key)) is float and at == far]
                load = load._replace(**dict.fromkeys(ends, length))
                stops = [0, *(getattr(load, key) for key in keys), length]
                with errors_name_place(place):
                    if any(b < a for a, b in pairwise(stops)):
                        raise ModelError(f"{place} is off the member, whose length is {length.brief}. Move it.")
                if isinstance(load, Temperature) and load.depth is None and load.t_top != load.t_bottom:
                    raise ModelError(f"{place}: t_top and t_bottom differ, so add the section's `depth`.")
            yield load

    def _check_stiffnesses(self) -> None:
        """A stiffness such as "EI1 - EI2" may be positive at the samples alone."""
        given = self.given
        springs = [support[2:] for support in given.supports.values()]
        for formula in formulas_in((given.members, springs)):
            with errors_name_place(f"The stiffness {formula.expression.text}"):
                self.algebra.number(formula).sign()

    def _sort_symbols(self) -> None:
        def slots(parts: Any) -> set[int]:
            numbers = (self.algebra.number(formula) for formula in formulas_in(parts))
            return {slot for x in numbers for side in (x.top, x.bottom) for slot in slots_in(side)}

        given, algebra = self.given, self.algebra
        if not algebra.varying:
            return
        fields_of = [load._asdict() for load in given.loads]
        places = [load.get(key) for load in fields_of for key in ("at", "start", "end")]
        geometry = slots((given.nodes, places))
        geometry |= {slot for root in algebra.roots.values() for slot in slots_in(root.relation)}
        stiffnesses = slots((given.members, given.supports))
        loads = slots([load.get(key) for load in fields_of for key in (*MAGNITUDES, "alpha")])
        algebra.sizes = ((loads | stiffnesses) - geometry) & algebra.varying
        algebra.loads = algebra.sizes - stiffnesses
        # The two faces of a heated member share one term.
        faces = slots([load.get(key) for load in fields_of for key in ("t_top", "t_bottom")])
        algebra.sizes -= faces if len(faces) > 1 else set()
        algebra.loads &= algebra.sizes
        algebra.formulas.clear()

    def number(self, value: Any, place: str, key: str) -> Number:
        """A number or formula given in a question. It may bring a new symbol, such as x."""
        if isinstance(value, Number):
            return value
        with allow_formulas(self.given.symbols.values, ()) as scope:
            checked = fields.number(value, place, key)
        self.algebra.scope.own = scope.own | self.algebra.scope.own
        return self.algebra.number(checked)

    def inside(self, value: Any, first: Number, last: Number, place: str, key: str) -> Number:
        """A position between two ends. One that may or may not be there is taken to be: the question says so."""
        x, known = self.number(value, place, key), self.algebra.signs.known
        if isinstance(value, float) and not self.algebra.varying.intersection(slots_in((last - first).top)):
            miss = (value - float(last)) / float(last - first)
            x = last if -tolerances.SAME_POINT < miss < tolerances.PAST_THE_END else x
        if known(x - first) == -1 or known(last - x) == -1:
            raise ModelError(
                f"{place}: {key} = {x.brief} is off it; give a position from {first.brief} to {last.brief}."
            )
        return x

    def links(self, node: str) -> list[Any]:
        """The links of a support, with exact directions and stiffnesses."""
        support, algebra = self.structure.supports[node], self.algebra
        springs = dict(zip(("fx", "fy", "m"), support[2:]))
        found = []
        for link in self.sample.supports[node].links:
            direction: Any = link.direction
            if self.sample.supports[node].angle and not link.stiffness and link.kind != "m":
                angle = support.angle * algebra.pi / 180
                direction = (-algebra.sin(angle), algebra.cos(angle), 0)
            exact = tuple(algebra.zero + part for part in direction)
            found.append(SupportLink(link.kind, exact, link.stiffness and springs[link.kind]))
        return found

    @property
    def assumptions(self) -> tuple[str, ...]:
        """What the formulas take for granted, beyond that every symbol is positive."""
        return (*self.given.symbols.assume, *(f"{name} < pi/2" for name in self.algebra.acute))
