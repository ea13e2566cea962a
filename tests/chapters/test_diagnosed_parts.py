"""A part that asks for a quantity of a structure is diagnosed from it, where none of its listed mistakes matches."""

from collections import defaultdict
from dataclasses import replace

import pytest

from strmech.catalogue.assignments import by_chapter, of_chapter
from strmech.core.model.loads import DistributedLoad, NodeLoad, PointLoad
from strmech.core.text import plain
from strmech.course import PROBLEMS
from strmech.homework.feedback import conversion
from strmech.kit.problems.marking import judge_parts
from strmech.kit.problems.scoring import score


def test_each_part_is_its_quantity_times_one_factor_in_every_variant():
    factors = defaultdict(set)
    for problem in [*PROBLEMS.values(), *by_chapter().values()]:
        for seed in range(3):
            parts = [part for part in problem.variant(seed).parts if part.quantity]
            if not parts:
                break
            for part in parts:
                factors[problem.name, part.name].add(conversion(part))
    assert {part: found for part, found in factors.items() if None in found or len(found) > 1} == {}
    assert len(factors) >= 189


def posed(problem, name):
    """A problem's parts, and the structure of the one with this name."""
    parts = PROBLEMS[problem].variant(0).parts
    return parts, next(part for part in parts if part.name == name).quantity.structure


def only_load(structure, kind):
    (load,) = (load for load in structure.loads if isinstance(load, kind))
    return load


def feedback_on(parts, name, value):
    """The message for this one answer, typed to four figures."""
    typed = {part.name: "" for part in parts} | {name: f"{value:.4g}"}
    return plain(judge_parts(parts, typed)[name].feedback.message)


def test_a_shear_force_without_the_force_on_the_overhang_names_that_force():
    parts, beam = posed("overhang", "V_B")
    span = beam.members["AB"].length
    q = -only_load(beam, DistributedLoad).qy[0]
    F = -only_load(beam, NodeLoad).fy
    assert f"the {F:g} kN force at C is left out" in feedback_on(parts, "V_B", -q * span / 2)


def test_a_bar_force_without_the_force_at_the_ridge_names_that_force():
    parts, roof = posed("truss-joints", "N_L0L1")
    forces = {load.node: -load.fy for load in roof.loads}
    P = forces.pop("U2")
    (F,) = forces.values()
    panel, rise = roof.nodes["U1"]
    # F stands at a quarter of the span, so the reaction at L0 is 3F/4.
    assert f"the {P:g} kN force at U2 is left out" in feedback_on(parts, "N_L0L1", 0.75 * F * panel / rise)


def test_a_thrust_without_the_distributed_load_names_that_load():
    parts, arch = posed("arch-thrust", "H")
    half_span, rise = arch.nodes["C"]
    q = -only_load(arch, DistributedLoad).qy[0]
    F = -only_load(arch, PointLoad).fy
    message = feedback_on(parts, "H", F / 4 * half_span / rise)
    assert f"the {q:g} kN/m uniform load on CB is left out" in message


def test_a_deflection_in_millimetres_without_the_force_at_the_tip_names_that_force():
    parts, beam = posed("overhang-tip", "uy")
    span, arm = beam.members["AB"].length, beam.members["BC"].length
    q = -only_load(beam, DistributedLoad).qy[0]
    P = -only_load(beam, NodeLoad).fy
    rotation_at_B = q * span**3 / (24 * beam.members["AB"].EI)
    assert f"the {P:g} kN force at C is left out" in feedback_on(parts, "uy", 1000 * rotation_at_B * arm)


def test_a_support_moment_without_the_force_in_the_second_span_names_that_force():
    parts, beam = posed("two-unequal-spans", "M_B")
    l1, l2 = beam.members["AB"].length, beam.members["BC"].length
    q = -only_load(beam, DistributedLoad).qy[0]
    force = only_load(beam, PointLoad)
    message = feedback_on(parts, "M_B", -q * l1**3 / (8 * (l1 + l2)))
    assert f"the {-force.fy:g} kN force {force.at:g} m from B on BC is left out" in message


@pytest.mark.parametrize("seed", range(3))
def test_in_an_assignment_the_diagnosis_adds_to_the_feedback_and_changes_no_marks(seed):
    question = of_chapter(4).variant(seed)
    F, (extra, post) = question.given["F"], question.given["extra"]
    panels = len(question.given["depths"]) - 1
    joint = f"{'U' if question.given['deck'] == 'top' else 'L'}{post}"
    # All the load at that joint is left out. The rest is symmetric, but for the F that is missing there.
    answers = {part.name: part.answer for part in question.parts}
    answers["R_A"] = round(panels * F / 2 - F * (panels - post) / panels, 3)
    answers["R_B"] = round(panels * F / 2 - F * post / panels, 3)

    diagnosed = score(question.parts, answers).parts
    listed_only = score([replace(part, quantity=None) for part in question.parts], answers).parts
    assert [(each.kind, each.points) for each in diagnosed] == [(each.kind, each.points) for each in listed_only]
    cause = f"the {F + extra} kN force at {joint} is left out"
    assert any(cause in plain(each.message) for each in diagnosed)
    assert not any("left out" in each.message for each in listed_only)
