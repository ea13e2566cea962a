"""The predictions and coding tasks of chapter 3, against direct solutions and bugs written as a student would."""

import numpy as np
import pytest
from pytest import approx

import strmech as sm
from strmech.catalogue.practice import PREDICTIONS
from strmech.course import coding_task

HOIST = sm.beam(11, pin=0, roller=8)
COMPOUND = sm.beam(12, pin=0, roller=(6, 12), hinge=8)
BRIDGE = sm.beam(12, pin=0, roller=12)


def answer(name):
    return PREDICTIONS[name].variant().parts[0].answer


def forces(beam, section, *, z):
    return beam.force(z, fy=-1).solve().forces(at=section)


def test_a_force_on_the_overhang_overloads_the_support_and_hogs_the_span():
    assert HOIST.force(11, fy=-40).solve().reaction("B").fy == approx(55)
    assert answer("support-under-an-overhang") == "more than 40 kN"
    assert [z for z in (1, 2, 5, 7, 9, 11) if forces(HOIST, 3, z=z).M < 0] == [9, 11]
    assert answer("splice-hogs") == "those on the overhang"


def test_the_shear_force_jumps_up_as_the_force_passes():
    assert approx(1, abs=1e-3) == forces(HOIST, 3, z=3.001).V - forces(HOIST, 3, z=2.999).V
    assert answer("force-passes-the-section") == "it jumps up by 1"


def test_a_force_in_the_span_does_not_bend_the_overhang():
    assert approx(0, abs=1e-12) == forces(HOIST, 9, z=4).M
    assert answer("section-on-the-overhang") == "zero"


def test_a_force_beyond_the_hinge_hogs_the_first_span():
    assert approx(-1 / 3) == forces(COMPOUND, 2, z=10).M
    assert answer("force-beyond-the-hinge") == "negative"


def test_the_pier_is_loaded_most_from_the_hinge():
    assert max(range(13), key=lambda z: COMPOUND.force(z, fy=-1).solve().reaction("B").fy) == 8
    assert answer("highest-point-of-the-mechanism") == "the hinge C"


def test_the_reaction_of_a_continuous_beam_is_not_linear_in_the_position():
    assert sm.beam(12, pin=0, roller=(6, 12)).force(3, fy=-1).solve().reaction("B").fy == approx(11 / 16)
    assert answer("released-continuous-beam") == "a smooth curve"


def test_load_on_an_overhang_reduces_the_sagging_moment():
    in_span, everywhere = (HOIST.distributed((0, end), qy=-4).solve().forces(at=3).M for end in (8, 11))
    assert everywhere < in_span
    assert answer("load-on-the-overhang-too") == "it decreases"
    platform = sm.beam(12, pin=0, roller=8)
    patterns = {"the span only": (0, 8), "the overhang only": (8, 12), "both": (0, 12)}
    worst = max(patterns, key=lambda name: platform.distributed(patterns[name], qy=-15).solve().forces(at=4).M)
    assert answer("full-load-is-not-worst") == worst


def test_a_couple_has_one_effect_along_a_branch():
    assert [HOIST.couple(z, 16).solve().forces(at=3).M for z in (4, 10)] == approx([6, 6])
    assert answer("couple-along-a-branch") == "it stays the same"


def test_floor_beams_reduce_the_moment_under_a_wheel():
    assert BRIDGE.force(4, fy=-0.5).force(8, fy=-0.5).solve().forces(at=6).M < forces(BRIDGE, 6, z=6).M
    assert answer("wheel-above-the-section") == "smaller"


def test_the_crane_and_the_lorry_in_their_worst_positions():
    assert max(range(7), key=lambda z: BRIDGE.distributed((z, z + 6), qy=-50).solve().forces(at=4).M) == 2
    assert answer("where-the-crane-stops") == "more of the load to the right of K"

    def under_lorry(z):
        return BRIDGE.force(z, fy=-60).force(z + 2, fy=-120).force(z + 5, fy=-90).solve().forces(at=4).M

    assert max(np.arange(0, 7, 0.5), key=under_lorry) + 2 == 4
    assert answer("where-the-lorry-stops") == "with one of its axles at K"


def test_the_peaks_of_the_diagrams_lie_on_a_parabola():
    assert [forces(BRIDGE, x, z=x).M for x in (2, 4, 6)] == approx([20 / 12, 32 / 12, 36 / 12])
    assert answer("outline-of-all-diagrams") == "a curve"


def test_the_heavy_axle_is_worst_beside_midspan():
    span = sm.beam(10, pin=0, roller=10)
    assert max((2.5, 4.5, 5), key=lambda z: span.force(z, fy=-120).force(z + 3, fy=-60).solve().forces(at=z).M) == 4.5
    assert answer("heavy-axle-at-midspan") == "a little away from midspan"


WORK = {
    "moment-influence": """
def work(z, a, span):
    R_A, R_B = (span - z) / span, z / span
    if z < a:
        return R_B * (span - a)
    return R_A * a
""",
    "train-moment": """
def work(position, axles, a, span):
    M = 0
    for offset, F in axles:
        z = position + offset
        if 0 <= z <= span:
            M += F * ((span - z) / span * a - max(a - z, 0))
    return M
""",
}


@pytest.mark.parametrize(
    ("name", "right", "typed_instead", "words"),
    [
        ("moment-influence", "", "", "It is right"),
        ("moment-influence", "z < a", "z > a", "branches are swapped"),
        ("moment-influence", "R_A, R_B =", "R_B, R_A =", "reactions are swapped"),
        ("moment-influence", "return R_B", "return -R_B", "wrong sign"),
        ("train-moment", "", "", "It is right"),
        ("train-moment", "0 <= z <= span", "True", "off the beam"),
        ("train-moment", "+ offset", "- offset", "reversed"),
        ("train-moment", "F * ", "", "without the loads"),
    ],
)
def test_a_bug_planted_in_a_students_code_is_named(name, right, typed_instead, words):
    names = {}
    exec(WORK[name].replace(right, typed_instead), names)
    assert words in coding_task(name).check(names["work"]).message
