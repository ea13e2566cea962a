"""Reactions and sections by hand: textbook values, and agreement with the solver on any structure."""

from dataclasses import replace

import pytest
import random_frames as frames
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from worked_checks import assert_sound, determinate_frame, reference_case, some_section
from written_equations import assert_arithmetic_holds

import strmech as sm
from strmech.core.text import plain
from strmech.kit.worked.sections import section
from strmech.kit.worked.steps import Sentence
from strmech.kit.worked.support_reactions import reactions

seeds = st.integers(0, 10**6)


@given(seeds)
def test_reactions_by_hand_agree_with_the_solver(seed):
    assert_sound(reactions(determinate_frame(seed)))


@given(seeds)
def test_a_section_of_a_determinate_structure_needs_no_solver(seed):
    structure = determinate_frame(seed)
    member, at = some_section(structure, seed)
    solution = section(structure, member, at=at)
    assert_sound(solution)
    assert "from the general solver" not in repr(solution)


@given(seeds)
def test_a_section_of_any_structure_agrees_with_the_solver(seed):
    """Spare links take their forces from the solver, so only a cut inside the member is sure to leave work to do."""
    structure = sm.Structure.from_dict(frames.stable_frame(seed))
    member, at = some_section(structure, seed)
    for place in (at, 0.63 * structure.members[member].length):
        assert_sound(section(structure, member, at=place))


def test_a_simple_beam_is_solved_as_a_textbook_does():
    text = repr(reactions(sm.beam(6, pin=0, roller=6).force(2, fy=-30).distributed(qy=-4)))
    assert "Q = q·b = 4·6 = 24 kN,  acting at 6/2 = 3 m from A" in text
    assert "Take moments about A, because the line of action of R_A passes through A" in text
    assert "ΣM_A = R_B·6 − F·2 − Q·3 = 0\n     R_B·6 − 30·2 − 24·3 = 0\n     R_B = (30·2 + 24·3)/6 = 22 kN" in text
    assert "ΣF_y = R_A + R_B − F − Q = 32 + 22 − 30 − 24 = 0  ✓" in text


def test_a_known_reaction_is_named_before_its_value_is_put_in():
    frame = sm.frame({"A": (0, 0), "B": (0, 3), "C": (4, 3)}).pin("A").roller("C").force("B", fx=6)
    text = repr(section(frame, "AB", at=3))
    assert "H_A is negative, so it acts opposite to its assumed direction: to the left." in text
    assert "ΣM_cut = M + H_A·3 = 0\n     M + (−6)·3 = 0\n     M = 6·3 = 18 kN·m" in text


def test_no_load_takes_the_name_of_a_node_or_a_symbol():
    beam = sm.frame({"F": (0, 0), "B": ("L", 0)}).fixed("F").force("B", fy="-2*P").couple("B", "3*M0")
    text = repr(reactions(beam.distributed("FB", qy="-Q/L")))
    assert "W = 2·P" in text and "C_0 = 3·M_0" in text and "S = " in text


def test_two_equal_loads_at_one_point_have_two_names():
    text = repr(reactions(sm.beam(4, fixed=0).force(3, fy=-5).force(3, fy=-5)))
    assert "ΣF_y = R_A − F_1 − F_2 = 0" in text


@given(seeds)
def test_the_printed_arithmetic_holds(seed):
    structure = determinate_frame(seed)
    member, at = some_section(structure, seed)
    assert_arithmetic_holds(reactions(structure))
    assert_arithmetic_holds(section(structure, member, at=at))
    assert_arithmetic_holds(section(structure, member, at=0.37 * structure.members[member].length))


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("R_B·6 − F·2", "R_B·6 + F·2"),
        ("− 30·2 − 24·3", "− 30·2 − 24·4"),
        ("30·2 + 24·3", "30·2 − 24·3"),
        ("22 kN", "23 kN"),
    ],
)
def test_a_misprint_in_any_line_would_be_noticed(right, wrong):
    solution = reactions(sm.beam(6, pin=0, roller=6).force(2, fy=-30).distributed(qy=-4))
    steps = []
    for step in solution.steps:
        lines = [plain(line).replace(right, wrong) for line in step.formulas if not isinstance(line, Sentence)]
        steps.append(replace(step, formulas=tuple(lines)))
    with pytest.raises(AssertionError, match="does not hold"):
        assert_arithmetic_holds(replace(solution, steps=tuple(steps)))


def test_supports_at_two_levels_need_two_equations_together():
    assert "solved together" in repr(reactions(reference_case("05-supports-at-two-levels")))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda s: reactions(s.fixed("A")), "cannot give R_A, M_A and R_B"),
        (lambda s: reactions(s.roller("A")), "slide horizontally"),
        (lambda s: reactions(s.solve()), "needs a structure"),
        (lambda s: section(s, "AB", at=9), "off member AB"),
        (lambda s: reactions(sm.beam(200, fixed=0, points=range(200))), "up to 150 members"),
    ],
)
def test_a_method_that_does_not_apply_says_why(call, message):
    with pytest.raises(sm.ModelError, match=message):
        call(sm.beam(6, pin=0, roller=6).force(2, fy=-1))


@settings(max_examples=20)
@given(seeds)
def test_reactions_and_sections_of_curved_frames(seed):
    structure, name = frames.curved_frame(seed, determinate=True)
    for solution in (reactions(structure), section(structure, name, at=0.4 * structure.members[name].length)):
        assert_sound(solution)
        assert_arithmetic_holds(solution)


@settings(max_examples=15)
@given(seeds)
def test_a_section_of_a_member_with_a_release_in_global_axes(seed):
    structure, name, *_ = frames.frame_with_global_release(seed, determinate=True)
    assert_sound(section(structure, name, at=structure.members[name].length / 3))


def test_the_values_of_symbols_serve_the_hand_methods():
    beam = sm.beam("L", pin=0, roller="L", assume="a < L").force("a", fy="-P")
    given_values = sm.Structure.from_dict(beam.to_dict() | {"values": {"L": 6, "a": 2, "P": 9}})
    assert reactions(given_values)["R_B"] == approx(9 * 2 / 6)
