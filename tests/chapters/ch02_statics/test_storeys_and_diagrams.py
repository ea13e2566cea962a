"""Storey schemes and whole diagrams: textbook values, and agreement with the solver."""

import json

import pytest
import random_frames as frames
from folders import CASES
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from worked_checks import assert_agrees, assert_sound, determinate_frame, reference_case
from written_equations import assert_arithmetic_holds

import strmech as sm
from strmech import worked
from strmech.chapters.ch02_statics.mechanics.storeys import storey_scheme
from strmech.chapters.ch02_statics.problems.hinged import storey_roles
from strmech.core.statics.solver import solve
from strmech.kit.problems.scoring import score

seeds = st.integers(0, 10**6)


@pytest.mark.parametrize("seed", range(12))
def test_whole_diagrams_agree_with_the_solver(seed):
    assert_sound(worked.diagrams(determinate_frame(seed)))


@settings(max_examples=40)
@given(seeds)
def test_the_printed_arithmetic_holds(seed):
    structure = determinate_frame(seed)
    name, member = next(iter(structure.members.items()))
    assert_arithmetic_holds(worked.diagrams(structure))
    assert_arithmetic_holds(worked.storeys(structure))
    assert_arithmetic_holds(worked.virtual_work(structure, "M", member=name, at=member.length / 3))


def test_every_ordinate_has_its_equation_and_the_zero_of_the_shear_is_derived():
    text = repr(worked.diagrams(sm.beam(8, pin=0, roller=8).distributed(qy=-2).force(2, fy=-8)))
    ordinates = text.partition("wherever its load changes")[2]
    assert ordinates.count("     V = ") == ordinates.count("     M = ") == 5
    assert "V_start − q·s = 2 − 2·s = 0\n     s = 2/2 = 1 m\n     distance from A:  2 + 1 = 3 m" in text


def test_a_rigid_corner_is_checked_and_a_hinge_is_not():
    nodes = {"A": (0, 0), "B": (0, 3), "C": (4, 3), "D": (8, 3), "E": (8, 0)}
    frame = sm.frame(nodes).pin("A").pin("E").hinge("C").force("C", fy=-6)
    text = repr(worked.diagrams(frame))
    # The thrust is F·l/(4·h) = 4 kN, and acts 3 m below the corner.
    assert "ΣM_B = −M_AB,B + M_BC,B = −(−12) + (−12) = 0  ✓" in text
    assert "rigid joint D" in text and "rigid joint C" not in text


def test_whole_diagrams_list_both_sides_of_a_jump_and_the_peak():
    beam = sm.beam(8, pin=0, roller=8).distributed(qy=-2).force(2, fy=-8)
    (table,) = (step.table for step in worked.diagrams(beam).steps if step.table)
    assert table[1:] == (
        ("A", "0", "14", "0"),
        ("just before 2", "0", "10", "24"),
        ("just after 2", "0", "2", "24"),
        ("3, where V = 0", "0", "0", "25"),
        ("B", "0", "−10", "0"),
    )
    with pytest.raises(sm.ModelError, match="indeterminate"):
        worked.diagrams(beam.fixed("A"))


@given(seeds)
def test_storeys_agree_with_the_solver(seed):
    structure = determinate_frame(seed)
    solution = worked.storeys(structure)
    assert_sound(solution)
    assert solution.answers == approx(worked.reactions(structure).answers, abs=1e-7)


def cases_with_verdict(verdict):
    """The reference cases of chapters 2 to 6 that state this verdict."""
    for path in sorted(CASES.glob("0[2-6]*.expect.json")):
        checks = json.loads(path.read_text(encoding="utf-8"))
        stated = [check["value"] for check in checks if check["quantity"] == "verdict"]
        # Two cantilevers state none.
        if (stated or ["determinate"]) == [verdict]:
            yield path.name.removesuffix(".expect.json")


@pytest.mark.parametrize("name", list(cases_with_verdict("determinate")))
def test_the_determinate_reference_cases_solve_by_hand(name):
    """Many of them carry no load of their own, so a force is added at every node."""
    structure = reference_case(name)
    structure = structure.load(*({"node": node, "fx": 1, "fy": -i} for i, node in enumerate(structure.nodes, 1)))
    for solution in (worked.reactions(structure), worked.storeys(structure)):
        assert_agrees(solution)
        assert any(solution.answers.values())


@pytest.mark.parametrize(
    ("name", "words"),
    [
        *((name, "mechanism") for name in cases_with_verdict("mechanism")),
        *((name, "instantaneously changeable") for name in cases_with_verdict("instantaneous")),
    ],
)
def test_storeys_refuse_the_reference_cases_that_can_move(name, words):
    with pytest.raises(sm.UnstableStructure, match=words):
        worked.storeys(reference_case(name))


@pytest.mark.parametrize("name", list(cases_with_verdict("indeterminate")))
def test_virtual_work_refuses_a_spare_bar_of_a_reference_truss(name):
    structure = reference_case(name)
    with pytest.raises(sm.ModelError, match="indeterminate"):
        worked.virtual_work(structure, "N", member=structure.kinematics().redundant_links[0].member)


def test_the_hinged_beam_passes_its_upper_span_down():
    solution = worked.storeys(reference_case("02-two-span-hinged-beam"))
    assert [solution[f"R_P{i}"] for i in (1, 4, 7)] == approx([2, 5, 1])


def test_the_secondary_frame_leans_on_the_main_one():
    structure = reference_case("02-two-span-frame")
    scheme = storey_scheme(solve(structure))
    assert [(storey.body.members, storey.role) for storey in scheme.storeys] == [
        (("CP4", "P4D"), "secondary"),
        (("AP1", "P1P2", "P2C", "CB"), "main"),
    ]
    assert [value for unknown, value in scheme.forces().items() if not unknown.is_reaction] in (
        approx([-1, 2]),
        approx([2, -1]),
    )
    assert worked.storeys(structure).answers == approx({"H_A": -2, "R_A": -5 / 3, "R_B": 11 / 3, "H_D": 1})


def test_a_span_between_two_hinges_is_suspended():
    scheme = storey_scheme(solve(reference_case("02-clamp-link-two-rollers")))
    assert [(storey.role, storey.level) for storey in scheme.storeys] == [("suspended", 1), ("main", 0), ("main", 0)]


def test_storeys_say_when_the_horizontal_reactions_are_open():
    assert "cannot find H_A and H_D" in repr(
        worked.storeys(sm.beam(12, fixed=(0, 12), hinge=(4, 8)).force(6, fx=3, fy=-1))
    )


def test_storeys_refuse_an_indeterminate_beam():
    with pytest.raises(sm.ModelError, match="statically indeterminate"):
        worked.storeys(sm.beam(6, fixed=0, roller=6).force(2, fy=-1))


@settings(max_examples=20)
@given(seeds)
def test_storeys_work_on_curved_frames(seed):
    assert_sound(worked.storeys(frames.curved_frame(seed, determinate=True)[0]))


@settings(max_examples=15)
@given(seeds)
def test_storeys_work_with_a_release_in_global_axes(seed):
    structure, *_ = frames.frame_with_global_release(seed, determinate=True)
    assert_sound(worked.storeys(structure))


def test_a_ring_closed_by_a_hinge_and_a_slider_at_one_node_is_one_storey():
    members = {
        "AB": {"nodes": ["A", "B"], "releases": {"A": ["N"]}},
        "BC": {"nodes": ["B", "C"]},
        "AC": {"nodes": ["A", "C"], "type": "bar"},
    }
    ring = sm.Structure.from_dict({"nodes": {"A": [0, 0], "B": [4, 0], "C": [4, 3]}, "members": members})
    solution = worked.storeys(ring.fixed("A").force("C", fx=5))
    assert solution.answers == approx({"H_A": -5, "R_A": 0, "M_A": 5 * 3})


def test_a_primary_part_may_be_answered_as_main():
    parts = [part for seed in range(6) for part in storey_roles.variant(seed).parts if part.answer == "primary"]
    assert parts
    for part in parts:
        assert score([part], {part.name: "main"}).score == score([part], {part.name: "primary"}).score > 0
        assert score([part], {part.name: "secondary"}).score == 0
