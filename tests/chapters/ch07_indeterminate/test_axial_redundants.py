"""A straight beam with no axial action is solved with its bending redundants alone."""

import re

import numpy as np
import pytest
from worked_checks import assert_sound, assert_steps_legible

import strmech as sm
from strmech.worked.force_method import equations, solve, symmetry, three_moments

approx = pytest.approx
SENTENCE = "axial redundant is zero"
FIXED = sm.beam(6, fixed=(0, 6)).distributed(qy=-4)
TWO_PINS = sm.beam(8, pin=(0, 8)).distributed(qy=-5).force(3, fy=-10)


def test_a_beam_on_two_pins_is_solved_by_statics():
    worked = solve(TWO_PINS)
    assert (worked["X_1"], worked["R_A"], worked["R_B"]) == approx((0, 20 + 10 * 5 / 8, 20 + 10 * 3 / 8))
    assert len(worked.steps) == 4
    assert "ΣM_A = R_B·8 − 160 − 30 = 0" in repr(worked)
    assert_sound(worked)
    assert_steps_legible(worked)


@pytest.mark.parametrize("method", [solve, symmetry, three_moments])
@pytest.mark.parametrize(("beam", "reaction"), [(FIXED, 12), (TWO_PINS, 26.25)])
def test_every_method_says_once_that_the_axial_redundant_is_zero(method, beam, reaction):
    worked = method(beam)
    assert repr(worked).count(SENTENCE) == 1
    assert "strains nothing" not in repr(worked) and "bends nothing" not in repr(worked)
    assert worked["R_A"] == approx(reaction)
    assert_sound(worked)


@pytest.mark.parametrize(
    ("choice", "expected", "equation"),
    [
        (None, [12, -12, 0], "2·X_1 − 1·X_2 − 36 = 0"),
        ("A:m B:m", [12, -12], "2·X_1 − 1·X_2 − 36 = 0"),
        ("0:m 6:m", [12, -12], "2·X_1 − 1·X_2 − 36 = 0"),
        ("B:fx A:m B:m", [0, 12, -12], "2·X_2 − 1·X_3 − 36 = 0"),
        ("A:m AB:N B:m", [12, 0, -12], "2·X_1 − 1·X_3 − 36 = 0"),
    ],
)
def test_a_fixed_beam_has_two_equations_and_every_X_keeps_its_number(choice, expected, equation):
    worked = solve(FIXED, choice, displacement=["AB:uy", "AB:ux"])
    assert [value for key, value in worked.answers.items() if key.startswith("X")] == approx(expected)
    assert equation in repr(worked)
    # Two virtual systems, three coefficients (the mixed one names both systems) and two load terms.
    assert len(re.findall(r"[Vv]irtual system \d", repr(worked))) == 2 + (3 + 1) + 2
    assert worked["uy_AB@3"] == approx(-4 * 6**4 / 384)
    assert equations(FIXED, choice).X.tolist() == approx(expected)
    assert_sound(worked)


def test_the_arrays_of_the_bending_redundants():
    assert equations(FIXED, "A:m B:m").delta == approx(np.array([[6 / 3, -6 / 6], [-6 / 6, 6 / 3]]))


def test_several_axial_redundants_may_be_named_in_part():
    beam = sm.beam(8, pin=(0, 4, 8)).distributed(qy=-2)
    for choice in (None, "B:M", "4:M", "B:M C:fx", "B:M C:fx A:fx"):
        worked = solve(beam, choice)
        assert worked["X_1"] == approx(-2 * 4**2 / 8) and SENTENCE in repr(worked)
        assert_sound(worked)


@pytest.mark.parametrize("end", [(3, 4), (0, 5), (-5, 0)])
@pytest.mark.parametrize("choice", [None, "A:m B:m", "B:fx B:fy B:m"])
def test_the_beam_may_lie_at_any_slope(end, choice):
    beam = sm.frame({"A": (0, 0), "B": end}).fixed("A").fixed("B").distributed("AB", qn=-12)
    worked = solve(beam, choice)
    assert worked["M_AB,A"] == approx(-12 * 5**2 / 12) and SENTENCE in repr(worked)
    X = equations(beam, choice).X
    assert [worked[f"X_{i + 1}"] for i in range(len(X))] == approx(X)
    assert_sound(worked)


ELASTIC = sm.beam(6, fixed=(0, 6), EI=100, EA=600)


@pytest.mark.parametrize(
    ("beam", "thrust"),
    [
        (ELASTIC.force(2, fx=-3), 2),
        (ELASTIC.force(2, fx=-3e-9, fy=-1), 2e-9),
        (ELASTIC.distributed(qx=-1), 3),
        (ELASTIC.load(member="AB", alpha=1e-3, t_top=10, t_bottom=10), 6),
        (ELASTIC.load(member="AB", misfit=0.01), 1),
        (ELASTIC.load(support="B", ux=-0.01), 1),
    ],
)
def test_an_axial_action_keeps_the_axial_redundant(beam, thrust):
    worked = solve(beam)
    assert worked["H_A"] == approx(thrust) and SENTENCE not in repr(worked)
    with pytest.raises(sm.ModelError, match="Too few"):
        solve(beam, "A:m B:m")


def test_a_tilted_roller_pushes_along_the_axis():
    worked = solve(sm.beam(8, pin=(0, 8), points=4).roller(4, angle=30).distributed(qy=-2))
    assert worked["H_A"] and SENTENCE not in repr(worked)
    assert_sound(worked)


def test_settlement_and_a_temperature_difference_are_no_axial_action():
    settled = solve(ELASTIC.load(support="B", uy=-0.06), "A:m B:m")
    curled = solve(ELASTIC.load(member="AB", alpha=1e-3, t_top=-5, t_bottom=5, depth=0.5), "A:m B:m")
    assert (settled["X_1"], curled["X_1"]) == approx((6 * 100 * 0.06 / 6**2, 100 * 1e-3 * 10 / 0.5))


def test_too_few_bending_redundants_are_counted_without_the_axial_one():
    with pytest.raises(sm.ModelError, match=r"Too few.*2 redundants.*Release 1 more"):
        solve(FIXED, "A:m")


def test_a_spring_beside_a_rigid_restraint_takes_nothing_in_three_moments():
    data = sm.beam(6, fixed=0, roller=6).distributed(qy=-8).to_dict()
    data["supports"] = {"A": {"type": "fixed", "kr": 1}, "B": {"type": "roller", "ky": 1}}
    assert three_moments(sm.Structure.from_dict(data))["M_A"] == approx(-8 * 6**2 / 8)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: solve(FIXED, exact="False"), "True or False"),
        (lambda: solve(FIXED, [sm.Link("M", "AB", "A", spring=True), "B:m"]), "spring=True"),
        (lambda: equations(FIXED).primary.stressed([1.0]), "one value for each"),
        (lambda: equations(FIXED).primary.under([("AB", 2, -1)]), "list of loads"),
        (lambda: symmetry("beam.toml"), "needs a structure"),
    ],
)
def test_an_argument_that_would_be_misread_is_refused(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()
