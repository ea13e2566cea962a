"""Zero is written 0 in the force method and its shortcuts, while a truly small value is kept."""

import homework_structures as homework
import pytest
import random_frames as frames
from round_off import text_of, tiny_numbers
from worked_checks import assert_agrees

import strmech as sm
from strmech.worked.force_method import solve, symmetry, three_moments, two_hinged_arch

RULES = ("auto", "vereshchagin", "simpson", "trapezoid", "fictitious")


def solutions(seed, load_factor):
    beam, frame, arch = (
        homework.with_loads_times(build(seed, rigid=0.2), load_factor)
        for build in (homework.beam, homework.frame, homework.arch)
    )
    rule = RULES[seed % len(RULES)]
    found = [solve(beam, rule=rule, displacement=["AB:uy", "AB:rz"]), solve(frame, rule=rule, displacement="D:ux")]
    found.append(two_hinged_arch(arch))
    if len(beam.members) > 1:
        found.append(three_moments(beam))
    if seed % 2:
        found += [symmetry(beam), symmetry(frame)]
    return found


@pytest.mark.parametrize("seed", range(20))
def test_no_rounding_error_is_printed(seed):
    load_factor, below = (1e-9, -19) if seed % 3 == 0 else (1, -12)
    for worked in solutions(seed, load_factor):
        assert_agrees(worked)
        assert not tiny_numbers(text_of(worked) if seed < 4 else repr(worked), below)


@pytest.mark.parametrize("seed", [21, 36, 97])
def test_no_rounding_error_comes_from_tilted_supports_or_sloping_members(seed):
    assert not tiny_numbers(text_of(solve(sm.Structure.from_dict(frames.stable_frame(seed)))), -14)


@pytest.mark.parametrize("rule", RULES)
def test_a_portal_with_unequal_legs(rule):
    portal = sm.frame({"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, -1)}, EI=2e4).fixed("A").fixed("D")
    assert not tiny_numbers(repr(solve(portal.distributed("BC", qy=-12).force("B", fx=20), rule=rule)))


@pytest.mark.parametrize("method", [solve, symmetry, three_moments])
def test_a_tiny_load_is_kept(method):
    worked = method(sm.beam(8, pin=0, roller=(4, 8)).distributed(qy=-2e-12))
    assert worked["R_B"] == pytest.approx(10 * 2e-12 * 4 / 8, rel=1e-9, abs=0)
    assert "10⁻¹¹" in repr(worked)
