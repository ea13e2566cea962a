"""The unit-load integral between two exact states."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from math import prod
from typing import Any

from strmech.chapters.ch06_displacements.mechanics import mohr
from strmech.chapters.ch06_displacements.mechanics.mohr import STRAINS, ForceState, Product, WorkTerm
from strmech.chapters.ch07_indeterminate.worked.integrals import Integrals
from strmech.chapters.ch09_formulas.mechanics import exact_places as places
from strmech.chapters.ch09_formulas.mechanics.exact_states import ExactCurve, Sampled, Setting
from strmech.core.model.loads import Temperature
from strmech.core.model.nodes_by_x import node_named
from strmech.core.statics import polynomials
from strmech.core.structure import Structure
from strmech.exact.numbers import Number
from strmech.exact.signs import errors_name_place


class ExactProduct(Product):
    """Its two diagrams hold this piece alone."""

    @property
    def value(self) -> Any:
        first, second = self.first.pieces[0], self.second.pieces[0]
        powers = ((a * b, i + k + 1) for i, a in enumerate(first) for k, b in enumerate(second))
        return sum(c * (self.end - self.start) ** n / n for c, n in powers) / self.stiffness


class ExactTerm(WorkTerm):
    @property
    def value(self) -> Any:
        return prod(self.factors) / self.divisor


def _exact(terms: list[WorkTerm]) -> list[WorkTerm]:
    return [ExactTerm(x.kind, x.place, x.factors, getattr(x.divisor, "exact", x.divisor)) for x in terms]


def _smooth(curve: Any) -> ExactCurve:
    """The diagram with only those breaks at which its formula changes."""
    breaks, pieces = [curve.breaks[0]], [curve.pieces[0]]
    for a, _, piece in list(curve.spans())[1:]:
        if tuple(polynomials.shift_origin(pieces[-1], a - breaks[-1])) != piece:
            breaks.append(a)
            pieces.append(piece)
    return ExactCurve([*breaks, curve.breaks[-1]], pieces)


def _pieces(first: Any, second: Any) -> Iterator[tuple[Number, Number, ExactCurve, ExactCurve]]:
    if not (any(first.pieces) and any(second.pieces)):
        return
    first, second = _smooth(first), _smooth(second)
    stops = sorted({*first.breaks, *second.breaks})
    for ends, one, other in zip(pairwise(stops), first.cut_at(stops).pieces, second.cut_at(stops).pieces):
        if one and other:
            yield *ends, ExactCurve(ends, [one]), ExactCurve(ends, [other])


class ExactIntegrals(Integrals):
    """Stiffnesses stay in the formulas, so there is no scale."""

    def __init__(self, setting: Setting, rule: str, structure: Structure | None = None) -> None:
        """`structure`, if given, has other stiffnesses than the model."""
        super().__init__(structure or setting.structure, rule)
        self.setting = setting

    def products(self, first: ForceState, second: ForceState) -> list[Product]:
        found: list[Product] = []
        for kind, (force, key) in STRAINS.items():
            for name, member in self.structure.members.items():
                if stiffness := getattr(member, key):
                    with errors_name_place(f"The order of the loads and the unit load on member {name}"):
                        pieces: Any = list(_pieces(first.forces[name][force], second.forces[name][force]))
                    found += [ExactProduct._make((kind, name, *piece, stiffness)) for piece in pieces]
        return found

    def spring_terms(self, first: ForceState, second: ForceState) -> list[WorkTerm]:
        return _exact(mohr.spring_terms(self.setting.sample, first, second))

    def imposed_terms(self, unit: ForceState) -> list[WorkTerm]:
        loads: Any = self.structure.loads
        loads = [x._replace(depth=Sampled(x.depth)) if isinstance(x, Temperature) and x.depth else x for x in loads]  # type: ignore[arg-type]
        return _exact(mohr.imposed_terms(replace(self.structure, loads=tuple(loads)), unit))

    def node(self, where: str, label: str) -> str:
        return node_named(self.setting.model.given, where, label)

    def distance(self, member: str, where: str, label: str) -> Any:
        return places.distance(self.setting.model, member, where, label)
