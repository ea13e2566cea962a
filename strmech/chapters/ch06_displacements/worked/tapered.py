"""Members of varying section: Simpson's rule on panels that are halved until two results agree."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch06_displacements.mechanics.displacements import (
    Integral,
    define_displacement,
    external_work,
    gauss_points,
    has_axial_force,
)
from strmech.chapters.ch06_displacements.mechanics.mohr import STRAINS, Product, ordinate_at
from strmech.chapters.ch06_displacements.mechanics.multiplying import piece_name, rigid_members_sentence
from strmech.chapters.ch06_displacements.mechanics.places import Where
from strmech.chapters.ch06_displacements.worked.terms import compare_with_solver, diagrams_step, sum_step, term_steps
from strmech.chapters.ch06_displacements.worked.unit_load import in_stages, states_step
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import Dislocation
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import factor, frac, number
from strmech.kit.free_bodies.axial import axial_redundants
from strmech.kit.worked.steps import Step, Worked

Law = Callable[[float], float]
_PLACE = "A varying section"
_MOST_HALVINGS = 12

_PANELS_AGREE = 1e-10
"""Panels are halved until two results differ by less than this share of (largest ordinate)·(length)."""


class Tapered(NamedTuple):
    """A piece, and its stiffness as a function of the distance along its member."""

    piece: Product
    law: Law

    def ordinates(self, s: float) -> tuple[float, float, float]:
        """The two forces and the stiffness, on the piece's own side of any jump."""
        piece = self.piece
        inside = min(max(s, piece.start + 1e-13 * piece.end), piece.end * (1 - 1e-13))
        first, second = (ordinate_at(f, s, piece, before=s == piece.end) for f in (piece.first, piece.second))
        return first, second, self.law(inside)

    def integrand(self, s: float) -> float:
        first, second, stiffness = self.ordinates(s)
        return first * second / stiffness

    def stations(self, panels: int) -> list[float]:
        return np.linspace(self.piece.start, self.piece.end, 2 * panels + 1).tolist()

    def simpson(self, panels: int) -> float:
        f = [self.integrand(s) for s in self.stations(panels)]
        weighted = f[0] + 4 * sum(f[1::2]) + 2 * sum(f[2:-1:2]) + f[-1]
        weighted = zero_if_noise(weighted, tolerances.CANCELLED * 6 * panels * max(map(abs, f)))
        return weighted * (self.piece.end - self.piece.start) / (6 * panels)


def _checked(law: Law, key: str, member: str) -> Law:
    if not callable(law):
        raise ModelError(f"{_PLACE}: {key} of {member} must be a function, such as lambda s: 2e4 - 1e3 * s.")
    return lambda s: fields.positive(law(s), _PLACE, f"{key} of {member} at {number(s)}")


def _require_bending(structure: Structure, name: str) -> None:
    """Refuse a varying EI for a member in which it could have no effect, or which is declared not to bend."""
    member = structure.members[name]
    if member.EI is None:
        raise ModelError(
            f'{_PLACE}: member {name} has EI = "rigid", so its EI cannot vary. Give it a number in the structure, or '
            "leave it out of EI=."
        )
    is_loaded = any(getattr(load, "member", None) == name for load in structure.loads)
    if member.type == "bar" and not is_loaded:
        raise ModelError(f"{_PLACE}: {name} is a bar, which does not bend, so EI has no effect. Give its EA= instead.")


def _forces_depend_on(laws: Mapping[tuple[str, str], Law], real: Result) -> bool:
    """Whether the forces depend on the varying stiffnesses. In a beam on two pins, only N is indeterminate."""
    redundants = real.kinematics.redundants
    if not redundants:
        return False
    if redundants > len(axial_redundants(real.structure)):
        return True
    return any(key == "EA" for _, key in laws) and has_axial_force(real)


def _laws(structure: Structure, given: Mapping[str, Mapping[str, Law] | None]) -> dict[tuple[str, str], Law]:
    laws = {}
    for key, table in given.items():
        if table is None:
            continue
        for name, law in fields.table(table, f"{_PLACE}: {key}", '{"AB": lambda s: 2e4 - 1e3 * s}').items():
            member = fields.reference(name, structure.members, "member", _PLACE)
            if key == "EI":
                _require_bending(structure, member)
            laws[member, key] = _checked(law, key, member)
    if not laws:
        raise ModelError(f'{_PLACE}: say how a stiffness varies, as in EI={{"AB": lambda s: 2e4 - 1e3 * s}}.')
    return laws


def _halved(tapered: Tapered) -> list[float]:
    """Simpson's results on 1, 2, 4… panels, until two agree."""
    piece = tapered.piece
    size = max(abs(tapered.integrand(s)) for s in tapered.stations(4)) * (piece.end - piece.start)
    results = [tapered.simpson(2**i) for i in range(3)]
    while abs(results[-1] - results[-2]) > _PANELS_AGREE * size:
        if len(results) > _MOST_HALVINGS:
            raise ModelError(
                f"{_PLACE}: Simpson's rule does not converge on {piece.member}. Its stiffness must vary smoothly and "
                "must not come near zero. Put a node wherever it changes suddenly."
            )
        results.append(tapered.simpson(2 ** len(results)))
    # A limit below the accuracy that the halving has reached is zero.
    results[-1] = zero_if_noise(results[-1], _PANELS_AGREE * size)
    return results


def _panel_steps(structure: Structure, tapered: Tapered, results: list[float]) -> list[Step]:
    piece = tapered.piece
    force, key = STRAINS[piece.kind]
    header = ("s", force, force.lower(), key, f"f = {force}·{force.lower()}/{key}")
    rows = [tuple(map(number, (s, *tapered.ordinates(s), tapered.integrand(s)))) for s in tapered.stations(2)]
    a, b, c, d, e = (factor(tapered.integrand(s)) for s in tapered.stations(2))
    length = number(piece.end - piece.start)
    formulas = (
        f"1 panel:  {frac('l', '6')}·(f₀ + 4·f₂ + f₄) = {frac(length, '6')}·({a} + 4·{c} + {e}) = "
        f"{number(results[0], 6)}",
        f"2 panels:  {frac('l', '12')}·(f₀ + 4·f₁ + 2·f₂ + 4·f₃ + f₄) = {frac(length, '12')}·({a} + 4·{b} + 2·{c} + "
        f"4·{d} + {e}) = {number(results[1], 6)}",
        f"4 panels: {number(results[2], 6)};  in the limit: {number(results[-1], 6)}",
    )
    text = (
        f"On {piece_name(structure, piece)}, {key} varies, so it stays inside the integral. Find the integrand f at "
        "five equally spaced points, f₀ to f₄, and apply Simpson's rule. Double the number of panels until the "
        "result no longer changes."
    )
    return [Step(text, formulas, table=(header, *rows))]


def _extra_strains(tapered: Tapered) -> list[Dislocation]:
    """The strain beyond that of the uniform member, gathered into many small dislocations for the solver."""
    piece, cuts = tapered.piece, []
    for s, weight in gauss_points(tapered.stations(16), 8):
        jump = piece.first(s) * (1 / tapered.law(s) - 1 / piece.stiffness) * weight
        cuts.append(Dislocation(piece.member, s, *((jump, 0, 0) if piece.kind == "axial" else (0, 0, jump))))
    return cuts


def varying(
    structure: Structure,
    quantity: str,
    *,
    EI: Mapping[str, Law] | None = None,
    EA: Mapping[str, Law] | None = None,
    node: str | None = None,
    member: str | None = None,
    at: float | None = None,
    angle: float | None = None,
    relative_to: Where | None = None,
) -> Worked:
    """As `mohr`, for a determinate structure in which `EI[member](s)` or `EA[member](s)` varies along members."""
    checked_structure(structure, _PLACE)
    laws, members = _laws(structure, {"EI": EI, "EA": EA}), dict(structure.members)
    for (name, key), law in laws.items():
        middle = law(members[name].length / 2)
        members[name] = members[name]._replace(EI=middle) if key == "EI" else members[name]._replace(EA=middle)
    structure = replace(structure, members=members)
    wanted = define_displacement(structure, quantity, node, member, at, angle, relative_to)
    integral = Integral.of(structure.solve(), wanted.state(structure))
    if _forces_depend_on(laws, integral.real):
        raise ModelError(
            f"{_PLACE}: the structure is statically indeterminate, so its forces depend on how the section varies. "
            "Divide the member into short uniform ones, and use mohr()."
        )
    found = [(piece, laws.get((piece.member, STRAINS[piece.kind][1]))) for piece in integral.pieces]
    tapers, uniform = [Tapered(p, law) for p, law in found if law], [p for p, law in found if not law]
    steps, parts = term_steps(replace(integral, pieces=uniform), "auto")
    drawn = {piece.kind for piece in uniform}
    steps += [diagrams_step(integral, k) for k in STRAINS if k not in drawn and any(t.piece.kind == k for t in tapers)]
    for tapered in tapers:
        results = _halved(tapered)
        steps += _panel_steps(structure, tapered, results)
        parts.append((tapered.piece.kind, results[-1]))
    strained = solve(replace(structure, loads=(*structure.loads, *(c for t in tapers for c in _extra_strains(t)))))
    values, unit = [value for _, value in parts], wanted.unit(structure)
    scale = max([*map(abs, values), wanted.floor(integral.real)])
    opening = states_step(integral, wanted)
    opening = replace(opening, text=opening.text + rigid_members_sentence(structure))
    return Worked(
        f"The unit-load method for {wanted.words}, with a varying section",
        in_stages([opening], steps, sum_step(parts, unit, wanted.sense)),
        (compare_with_solver(wanted.quantity, net_sum(values), external_work(wanted.loads, strained), unit, scale),),
        scale,
    )
