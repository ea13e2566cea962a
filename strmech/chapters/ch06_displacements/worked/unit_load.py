"""Any displacement of a plane structure by the unit-load method (Mohr's integral)."""

from collections.abc import Sequence
from typing import Any

from strmech.chapters.ch06_displacements.figures.displacements import both_states
from strmech.chapters.ch06_displacements.mechanics.displacements import (
    GeneralisedDisplacement,
    Integral,
    by_cause,
    define_displacement,
    external_work,
    has_axial_force,
)
from strmech.chapters.ch06_displacements.mechanics.mohr import STRAINS
from strmech.chapters.ch06_displacements.mechanics.multiplying import RULES, stiffness_sentences
from strmech.chapters.ch06_displacements.mechanics.places import Where
from strmech.chapters.ch06_displacements.worked.terms import Parts, compare_with_solver, sum_step, term_steps
from strmech.core.errors import ModelError
from strmech.core.hooks import Hook
from strmech.core.model import fields
from strmech.core.rounding import net_sum
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import frac, join_names
from strmech.kit.free_bodies.axial import axial_redundants
from strmech.kit.worked.axial_redundants import axial_redundants_sentence
from strmech.kit.worked.steps import Step, Worked, figure, staged

_FORMULAS = {
    **{kind: f"Σ∫{frac(f'{force}·{force.lower()}', key)} ds" for kind, (force, key) in STRAINS.items()},
    "springs": f"Σ{frac('R·r', 'k')}",
    "temperature": f"Σ∫(α·t₀·n + {frac('α·Δt', 'h')}·m) ds",
    "misfit": "Σ n·λ",
    "settlement": "Σ(−r·c)",
}


mohr_in_symbols: Hook[..., Worked] = Hook("mohr_in_symbols")
"""The same solution in exact numbers, which chapter 9 supplies."""


def states_step(integral: Integral, wanted: GeneralisedDisplacement) -> Step:
    text = (
        f"To find {wanted.words}, remove the loads and apply {wanted.action}. This is the virtual system. The "
        "structure under its actual loads is the real system."
    )
    redundants = integral.real.kinematics.redundants
    structure = integral.real.structure
    if (
        redundants
        and axial_redundants(structure)
        and not (has_axial_force(integral.real) or has_axial_force(integral.unit))
    ):
        text += axial_redundants_sentence(structure)
        redundants -= len(axial_redundants(structure))
    if redundants:
        text += (
            " The structure is statically indeterminate, so the forces of both systems are taken from the general "
            "solver."
        )
    return Step(
        text,
        picture=figure(both_states, integral.real, integral.unit),
    )


def _formula_step(integral: Integral, causes: list[str]) -> Step:
    members = integral.real.structure.members.values()
    text = (
        "By the principle of virtual work, the work 1·Δ of the unit load on the real displacement equals the work of "
        "the virtual internal forces on the real strains. Capital letters are real forces, and small letters are "
        "virtual ones."
    )
    text += stiffness_sentences(integral.real.structure)
    absent = [kind for kind, (_, key) in STRAINS.items() if not any(getattr(member, key) for member in members)]
    # Members with no EI are rigid, which has just been said.
    absent = [kind for kind in absent if kind != "bending"]
    if absent and not all(member.is_link for member in members):
        keys = join_names((STRAINS[kind][1] for kind in absent), last="or")
        text += f" No member has {keys}, so {join_names(absent)} deformation under load is neglected."
    unset = {STRAINS[piece.kind][1] for piece in integral.pieces if piece.stiffness == 1}
    if unset:
        text += f" Where no {join_names(sorted(unset), last='or')} is given it is taken as 1."
    return Step(text, ("Δ = " + " + ".join(_FORMULAS[name] for name in causes),) if causes else ())


def in_stages(opening: Sequence[Step], terms: Sequence[Step], closing: Step) -> tuple[Step, ...]:
    """The steps of a unit-load solution, in its three stages."""
    return (
        *staged("The real and the virtual system", opening),
        *staged("The terms of the integral", terms),
        *staged("The displacement", [closing]),
    )


def unit_load_steps(
    integral: Integral, wanted: GeneralisedDisplacement, rule: str
) -> tuple[str, tuple[Step, ...], Parts]:
    """The title and the steps of a solution, and the terms that they find."""
    steps, parts = term_steps(integral, rule)
    opening = states_step(integral, wanted), _formula_step(integral, list(by_cause(parts)))
    closing = sum_step(parts, wanted.unit(integral.real.structure), wanted.sense)
    return f"The unit-load method for {wanted.words}", in_stages(opening, steps, closing), parts


def mohr(
    structure: Structure,
    quantity: str,
    *,
    node: str | None = None,
    member: str | None = None,
    at: Any = None,
    rule: str = "auto",
    angle: Any = None,
    relative_to: Where | None = None,
    exact: bool = False,
) -> Worked:
    """A displacement by the unit-load method; the answer has the name of the quantity.

    `quantity` is "ux", "uy", "rz", "along" (with `angle`, in degrees), "distance", "kink" (the relative rotation
    at a hinge) or "area" (under the deflection curve). `relative_to` is a second place, which makes the displacement
    relative. With `exact`, and for a structure in symbols, the working and the answer are formulas, and so may `at`
    and `angle` be.

    >>> import strmech as sm
    >>> round(mohr(sm.beam(2, fixed=0, EI=100).force(2, fy=-3), "uy", node="B")["uy"], 9)
    -0.08
    """
    rule = fields.choice(rule, RULES, "Multiplying diagrams", "the rule")
    if exact not in (True, False):
        raise ModelError(f"The unit-load method: exact must be True or False, not {fields.quote(exact)}.")
    if checked_structure(structure, "The unit-load method", symbolic=True).unknowns or exact:
        return mohr_in_symbols(structure, rule, quantity, node, member, at, angle, relative_to)
    wanted = define_displacement(structure, quantity, node, member, at, angle, relative_to)
    integral = Integral.of(structure.solve(), wanted.state(structure))
    title, steps, parts = unit_load_steps(integral, wanted, rule)
    values, unit = [value for _, value in parts], wanted.unit(structure)
    scale = max([*map(abs, values), wanted.floor(integral.real)])
    return Worked(
        title,
        steps,
        (
            compare_with_solver(
                wanted.quantity, net_sum(values), external_work(wanted.loads, integral.real), unit, scale
            ),
        ),
        scale,
    )


def shares(
    structure: Structure,
    quantity: str,
    *,
    node: str | None = None,
    member: str | None = None,
    at: float | None = None,
    angle: float | None = None,
    relative_to: Where | None = None,
) -> dict[str, float]:
    """What each cause adds to the displacement that `mohr` finds; a cause with no term is left out."""
    checked_structure(structure, "The shares of a displacement")
    wanted = define_displacement(structure, quantity, node, member, at, angle, relative_to)
    return by_cause(Integral.of(structure.solve(), wanted.state(structure)).parts)
