"""The unit-load method and the force method in symbols, each beside the exact solver."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from strmech.chapters.ch06_displacements.mechanics.displacements import Integral, define_displacement
from strmech.chapters.ch06_displacements.worked.unit_load import mohr_in_symbols, unit_load_steps
from strmech.chapters.ch07_indeterminate.mechanics.axial_redundants import (
    Releases,
    axial_redundants,
    set_axial_aside,
)
from strmech.chapters.ch07_indeterminate.mechanics.primary import Links
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Choice
from strmech.chapters.ch07_indeterminate.worked import finishing, solution
from strmech.chapters.ch07_indeterminate.worked.solution import force_method_in_symbols
from strmech.chapters.ch07_indeterminate.worked.straight_beam import statics_steps
from strmech.chapters.ch09_formulas.figures.exact_steps import in_symbols
from strmech.chapters.ch09_formulas.mechanics.exact_integrals import ExactIntegrals
from strmech.chapters.ch09_formulas.mechanics.exact_places import ExactGeometry
from strmech.chapters.ch09_formulas.mechanics.exact_primary import (
    ExactCompatibilityEquations,
    ExactPrimary,
    redundants_at_samples,
)
from strmech.chapters.ch09_formulas.mechanics.exact_states import ExactForces, Setting
from strmech.core.errors import ModelError
from strmech.core.model.loads import DistributedLoad, NodeLoad, PointLoad
from strmech.core.statics import members
from strmech.core.statics.actions import Action
from strmech.core.structure import Structure
from strmech.kit.drawing.scheme import scheme
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.free_bodies.axial import only_bends
from strmech.kit.worked.in_symbols import exact_worked
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

MOST_REDUNDANTS = 6


def _finished(setting: Setting, title: str, steps: Iterable[Step], comparison: Iterable[Any]) -> Worked:
    drawn_in_symbols = (
        replace(step, picture=figure(in_symbols, setting, step.picture)) if step.picture else step for step in steps
    )
    return exact_worked(setting.model, title, drawn_in_symbols, comparison)


@mohr_in_symbols.register(Structure)
def exact_mohr(structure: Structure, rule: str, *question: Any) -> Worked:
    """`question` is the quantity, node, member, at, angle and relative_to."""
    setting = Setting(checked_for_hand_method(structure, "The unit-load method in symbols", symbolic=True))
    geometry, integrals = ExactGeometry(setting), ExactIntegrals(setting, rule)
    quantity, node, member, at, angle, other = question
    if quantity == "area":
        raise ModelError('The area is not written in symbols. Use numbers, or find "uy" with at="x" and integrate it.')
    wanted = define_displacement(
        setting.structure, quantity, node, member, at, angle, geometry.other_place(other), geometry
    )
    loads = setting.lifted(wanted.loads)
    real: Any = setting.solved(setting.structure.loads)
    unit: Any = setting.solved(loads)
    unit.structure = replace(unit.structure, title="", units=type(structure.units)(length=unit.structure.units.length))
    terms = integrals.spring_terms(real.state, unit.state) + integrals.imposed_terms(unit.state)
    title, steps, parts = unit_load_steps(
        Integral(real, unit, integrals.products(real.state, unit.state), terms), wanted, rule
    )
    moves = (real.displacement(x.node) if isinstance(x, NodeLoad) else real.deflection(*x[:2]) for x in loads)
    work = sum(force * way for x, move in zip(loads, moves) for force, way in zip((x.fx, x.fy, x.m), move) if force)
    answer = Comparison(wanted.quantity, sum(value for _, value in parts), work, wanted.unit(setting.structure))
    return _finished(setting, title, steps, [answer])


@force_method_in_symbols.register(Structure)
def exact_force_method(structure: Structure, given: Choice | None, rule: str, movements: Sequence[Any]) -> Worked:
    setting = Setting(structure)
    is_beam_in_bending = only_bends(setting.sample)
    degree = setting.kinematics.redundants
    if is_beam_in_bending and setting.kinematics.rigid:
        degree -= len(axial_redundants(Links(setting.sample)))
    if degree > MOST_REDUNDANTS and setting.kinematics.rigid:
        raise ModelError(
            f"The force method is written in symbols for up to {MOST_REDUNDANTS} redundants, and this structure has "
            f"{degree}. Give it numbers and leave out `exact`, or use solve(exact=True) for the answers alone."
        )
    solver: Any = setting.solved(setting.structure.loads)
    links, integrals = Links(setting.sample), ExactIntegrals(setting, rule)
    at_samples = tuple(redundants_at_samples(setting, links, given))
    releases = set_axial_aside(links, at_samples) if is_beam_in_bending else Releases(at_samples)
    primary: Any = ExactPrimary(setting, links, *releases)
    chosen = [primary.with_exact_distance(redundant) for redundant in at_samples]
    found: Any = ExactCompatibilityEquations(primary, integrals)
    steps = [replace(solution.degree_step(links), picture=figure(scheme, setting.structure))]
    steps += solution.zero_axial_step(primary, chosen)
    if primary.redundants:
        checks = [_static_check(found.final), finishing.kinematic_check(found, integrals, primary.other())]
        steps = solution.indeterminate(found, integrals, steps, checks, own=given is not None)
    elif primary.zero_axial:
        steps += statics_steps(found, list(_load_resultants(found.final)))
    else:
        steps += solution.determinate(found)
    moved = [finishing.displacement(found, wanted, integrals, solver) for wanted in movements]
    forces = solution.compare_with_solver(found, solver, chosen, solver.at)
    steps = solution.with_displacements(steps, [step for step, _ in moved])
    return _finished(setting, solution.METHOD, steps, [*forces, *(x[1] for x in moved)])


def _load_resultants(final: ExactForces) -> Iterator[Action]:
    structure = final.structure
    for load in structure.loads:
        if isinstance(load, NodeLoad):
            yield Action(structure.nodes[load.node], load.fx, load.fy, load.m)
        elif isinstance(load, PointLoad | DistributedLoad):
            axis: Any = final.setting.equations.elements[load.member].axis
            (cos, sin), (centre, _, along, _, across, moment, _) = axis, members.as_span_load(load, *axis)
            point = structure.point(load.member, centre)
            yield Action(point, along * cos - across * sin, along * sin + across * cos, moment)


def _static_check(final: ExactForces) -> Step:
    structure = final.structure
    actions = [Action(structure.nodes[node], *final.state.reactions[node]) for node in structure.supports]
    actions += _load_resultants(final)
    first, point = next(iter(structure.nodes.items()))
    sums = (sum(column) for column in zip(*((x.fx, x.fy, x.moment(point)) for x in actions)))
    verdict = "✗ The structure is not in equilibrium." if any(sums) else "Each sum is exactly 0 ✓."
    return finishing.balance_step(first, verdict, list(finishing.balance_lines("whole structure", actions, point, 0)))
