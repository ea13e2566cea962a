"""Reactions and sections by hand: textbook values, and agreement with the solver on any structure."""

import pytest
import random_frames as frames
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from worked_checks import assert_sound, determinate_frame, reference_case, some_section

import strmech as sm
from strmech.kit.worked.sections import section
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
    assert "4·6 = 24 kN, at 3 m from A" in text
    assert "ΣM_A = R_B·6 − 30·2 − 24·3 = 0   ⇒   R_B = 22 kN" in text
    assert "ΣF_y = 32 + 22 − 30 − 24 = 0  ✓" in text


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
    assert_sound(reactions(structure))
    assert_sound(section(structure, name, at=0.4 * structure.members[name].length))


@settings(max_examples=15)
@given(seeds)
def test_a_section_of_a_member_with_a_release_in_global_axes(seed):
    structure, name, *_ = frames.frame_with_global_release(seed, determinate=True)
    assert_sound(section(structure, name, at=structure.members[name].length / 3))


def test_the_values_of_symbols_serve_the_hand_methods():
    beam = sm.beam("L", pin=0, roller="L", assume="a < L").force("a", fy="-P")
    given_values = sm.Structure.from_dict(beam.to_dict() | {"values": {"L": 6, "a": 2, "P": 9}})
    assert reactions(given_values)["R_B"] == approx(9 * 2 / 6)
