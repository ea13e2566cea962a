"""Arches against published values and closed forms."""

import math

import numpy as np
import pytest
from folders import ROOT
from pictures import labels
from pytest import approx
from scipy.integrate import quad

import strmech as sm
from strmech import explorers, worked
from strmech.statics.arches import CrossSection

BARE = sm.arch(40, 8, shape="circle")
TIMBER = CrossSection.rectangle(0.25, 0.75)
LIVE = 30, sm.UniformLoad(3)


def loaded(arch):
    return arch.force(10, fy=-75).distributed((20, 40), qy=-6, projected=True)


def case(name):
    return sm.load(ROOT / "tests" / "cases" / f"05-{name}.toml")


BRIDGE = loaded(BARE)
TABLE = {
    "0": (0, -21.5948, -147.7371),
    "1": (-34.2330, 10.7774, -148.9175),
    "2 left": (104.2772, 38.9341, -144.1413),
    "2 right": (104.2772, -31.4659, -118.2792),
    "3": (-3.3214, -9.9314, -121.9895),
    "4": (0, 11.25, -121.875),
    "5": (34.1786, 2.5437, -123.2826),
    "6": (29.2772, -3.7341, -131.2103),
    "7": (3.2670, -4.3586, -145.0382),
    "8": (0, 5.3017, -163.2543),
}


def test_the_table_of_the_circular_arch():
    assert worked.arches.thrust(BRIDGE).answers == approx({"H": 121.875, "R_A": 86.25, "R_B": 108.75})
    expected = {f"{key} at section {label}": value for label, row in TABLE.items() for key, value in zip("MVN", row)}
    assert worked.arches.sections(BRIDGE).answers == approx(expected, abs=6e-5)
    beam = sm.arches.reference_beam(BRIDGE)
    assert beam.M(np.arange(5, 40, 5)) == approx([431.25, 862.5, 918.75, 975, 956.25, 787.5, 468.75])
    assert beam.V(np.arange(5, 40, 5)) == approx([86.25, 11.25, 11.25, 11.25, -18.75, -48.75, -78.75])
    assert beam.M.extremes()[1].value == approx(985.55, abs=0.005)


def test_the_moment_peaks_between_the_sections():
    marks = BRIDGE.solve().diagram("M").landmarks()
    for peak in ((-45.528, 3.2476), (-15.026, 17.3344), (36.326, 26.6932), (-6.287, 38.0973)):
        assert any(mark[:2] == approx(peak, abs=6e-4) for mark in marks)


@pytest.mark.parametrize(("shape", "M"), [("sine", 173.07), ("parabola", 131.25), ("ellipse", 18.13)])
def test_the_same_load_on_other_axes(shape, M):
    assert worked.arches.sections(loaded(sm.arch(40, 8, shape=shape)), 10)["M at section 0 left"] == approx(
        M, abs=0.006
    )


def test_ties_and_supports_at_two_levels():
    tied, stepped = case("tied-gable-frame"), case("supports-at-two-levels")
    assert worked.arches.thrust(tied).answers == approx({"H": 20, "N_tie": 20, "R_A": 30, "R_B": 10})
    assert worked.arches.thrust(stepped).answers == approx({"H": 20, "R_A": 35, "R_B": 5})
    assert [worked.arches.sections(each, 4)["M at section 0 left"] for each in (tied, stepped)] == approx([60, 60])
    assert worked.arches.sections(stepped, 2)["V at section 0"] == approx(15 / math.sqrt(2))
    assert worked.arches.thrust(BARE.force(10, fy=-75).distributed("CB", qy=-6))["H"] == approx(125.40, abs=0.005)


def test_the_three_rational_axes():
    trapezium = sm.arches.rational_axis(sm.arch(16, 3).force(4, fy=-30).force(12, fy=-30))
    assert [trapezium.H, *trapezium.y([2, 4, 12])] == approx([40, 1.5, 3, 3])
    assert trapezium.structure().solve().diagram("N")([2, 6, 14]) == approx([-50, -40, -50])
    parabola = sm.arches.rational_axis(BARE.distributed(qy=-6, projected=True))
    assert (parabola.H, parabola.y(10)) == approx((150, 6))
    assert sm.arches.forces(sm.arches.pressure_axis(sm.arch(40, 8), 2), at=7) == approx((-58, 0, 0), abs=1e-7)


@pytest.mark.parametrize("load", [{"qy": -5}, {"qy": (-2, -9), "projected": True}])
def test_short_parabolas_follow_any_other_rational_axis(load):
    axis = sm.arches.rational_axis(BARE.distributed(**load))
    result = axis.structure().solve()
    assert result.reaction("A")[:2] == approx(BARE.distributed(**load).solve().reaction("A")[:2])
    assert max(abs(peak.value) for peak in result.extremes("M")) < 1e-4 * axis.beam.M(20)


def test_an_equilateral_pointed_arch_rises_upright():
    arch = sm.arches.pointed(6, 3 * math.sqrt(3), radius=6)
    assert (*arch.direction("AC", 0), arch.members["CB"].length) == approx((0, 1, 2 * math.pi), abs=1e-9)


@pytest.mark.parametrize(
    ("quantity", "zero", "ordinates"),
    [
        ("M", 13.747246, (3.181454, 3.181454, -2.274184, 1.362908)),
        ("V", 15.930428, (-0.268618, 0.587222, -0.218632, 0.318604)),
        ("N", -12.752833, (-0.202795, -0.720036, -1.328420, -0.922831)),
    ],
)
def test_the_lines_of_the_circular_arch(quantity, zero, ordinates):
    expected = dict(zip(("left of K", "right of K", "at the crown"), ordinates))
    assert worked.arches.superposition(BARE, quantity, at=5).answers == approx(expected, abs=1e-6)
    built = worked.arches.zero_point(BARE, quantity, at=5)
    assert built.answers == approx(expected | {"x_0": zero}, abs=1e-6)
    assert ("fictitious" in repr(built)) == (quantity == "N")
    line = sm.arches.influence_line(BARE, quantity, at=5)
    assert line(10) == approx(ordinates[3], abs=1e-6)
    assert line.under(forces=[(75, 10)], distributed=[(6, 20, 40)]) == approx(TABLE["1"]["MVN".index(quantity)], 1e-5)


def test_parallel_lines_give_a_level_middle_line():
    solution = worked.arches.zero_point(sm.arch(16, 8), "N", at=4)
    assert solution.agrees and solution["right of K"] == solution["at the crown"] == approx(-math.sqrt(0.5))


def test_edge_stresses_and_core_moments():
    for options, expected in (
        ({"side": "left"}, (3680.4, -5217.9)),
        ({}, (3818.3, -5080.0)),
        ({"side": "left", "curved": True}, (3719.1, -5179.9)),
    ):
        assert sm.arches.stresses(BRIDGE, TIMBER, at=10, **options) == approx(expected, abs=0.06)
        assert [*worked.arches.stresses(BRIDGE, TIMBER, at=10, **options).answers.values()] == approx(
            expected, abs=0.06
        )
    assert TIMBER.core_moments(-144.1413, 104.2772) == approx((86.2595, 122.2949), abs=1e-4)
    assert sm.arches.thrust_line(BRIDGE).offset(10, side="left") == approx(0.7234, abs=5e-5)
    assert TIMBER.neutral_shift(29) == approx(1.6165e-3, abs=5e-8)
    assert TIMBER.stresses(0, TIMBER.W1, radius=1.5) == approx((1.1996, -0.8531), abs=5e-5)


@pytest.mark.parametrize("radius", [0.8, -2, 1e7])
def test_curved_bar_stresses_add_up_to_the_forces(radius):
    widths = {CrossSection.rectangle(2, 1): lambda y: 2, CrossSection.round(1): lambda y: 2 * math.sqrt(0.25 - y * y)}
    for section, width in widths.items():

        def moment(y, power, section=section, width=width):
            return section.stress(-3, 2, y, radius=radius) * width(y) * (-y) ** power

        assert [quad(moment, -0.5, 0.5, (power,))[0] for power in (0, 1)] == approx([-3, 2])


def test_a_force_on_a_core_point_leaves_the_far_edge_unstressed():
    tee = CrossSection(A=0.3, I=0.02, h1=0.6, h2=0.2)
    assert (tee.c1, tee.c2) == approx((1 / 9, 1 / 3))
    assert tee.stresses(-9, 1) == approx((0, -40)) and tee.stresses(-9, -3) == approx((-120, 0))


def test_the_worst_position_by_both_methods():
    first, second, third = sm.arches.worst_stress(BARE, TIMBER, *LIVE, at=5, by="forces").trials
    assert approx((161.0480, -46.6720, -157.7809, -102.2455), abs=1e-4) == (first.M, first.N, second.M, second.N)
    assert (*first.stresses, *second.stresses) == approx((6622.5, -7120.3, -7277.3, 6186.7), abs=0.06)
    assert TIMBER.stresses(third.N, first.M).top == approx(-7550, abs=5)
    exact = sm.arches.worst_stress(BARE, TIMBER, *LIVE, at=5)
    assert [trial.placement.value for trial in exact.trials] == approx([6708.4, -7280.4, 6189.9, -7123.5], abs=0.06)
    assert worked.arches.worst_load(BARE, TIMBER, *LIVE, at=5).answers == approx(
        {"lowest": -7280.4, "highest": 6708.4}, abs=0.06
    )
    expected = ((134.660, 131.902, -104.117, 13.3829), (-136.824, -139.582, 89.947, 14.1219))
    for line, values in zip(sm.arches.stress_lines(BARE, TIMBER, at=5), expected):
        assert (line.before(5), line(5), line(20), line.function.zeros()[1]) == approx(values, abs=6e-4)


def test_the_slips_quoted_in_the_notebooks():
    beam, line = sm.arches.reference_beam(BRIDGE), sm.arches.influence_line(BARE, "M", at=5)
    assert beam.M(5) - beam.H * 3.8 == approx(-31.875)
    assert (line(30), 2 * line(20) - line(10)) == approx((-1.137, -5.911), abs=1e-3)
    under = sm.arches.stress_lines(BARE, TIMBER, at=5)[0]
    assert under.under(forces=[(30, 5)], distributed=[(3, 0, 13.383)]) == approx(6630, abs=5)


def test_a_frame_that_leans_outward_has_a_thrust_but_no_table():
    nodes = {"A": (0, 0), "D": (-1, 3), "C": (4, 4), "B": (8, 0)}
    frame = sm.frame(nodes).pin("A").pin("B").hinge("C").force("C", fy=-10)
    assert worked.arches.thrust(frame)["H"] == approx(5)
    with pytest.raises(sm.ModelError, match="AD overhangs"):
        worked.arches.sections(frame)


def test_a_deck_joins_the_ordinates_under_its_posts():
    direct, deck = (sm.arches.core_lines(BARE, TIMBER, at=5, panel=panel)[0] for panel in (False, [8, 16, 24, 32]))
    assert deck([4, 20]) == approx([direct(8) / 2, (direct(16) + direct(24)) / 2])
    assert direct.before(5) - direct(5) == approx(0.125 * 15 / 29)


@pytest.mark.parametrize(("shape", "rise"), [("circle", 10), ("ellipse", 4)])
def test_an_upright_springing_has_no_moment_at_its_pin(shape, rise):
    result = sm.arch(20, rise, shape=shape).force(5, fy=-10).solve()
    assert result.diagram("V")(0) == approx(-25 / rise, rel=1e-9)
    written = [label.text for label in labels(worked.arches.sections(result.structure).steps[-1].picture())]
    assert "−7.5" in written and not [text for text in written if "×10" in text or "0.000" in text]


def test_a_level_tie_is_solved_without_an_undefined_angle():
    text = repr(worked.arches.thrust(sm.arch(24, 6, tie=0).force(3, fx=5)))
    assert "β" not in text and "H_A = −5\n" in text


def test_the_thrust_line_of_a_two_hinged_semicircle():
    line = sm.arches.thrust_line(sm.arch(2, 1, shape="circle", hinges=2).force("C", fy=-1))
    assert line.offset(1) == approx(math.pi / 2 - 1)
    ring = sm.load(ROOT / "notebooks" / "models" / "squeezed-ring.toml").solve()
    assert approx(10 / math.pi) == ring.forces("left", 0).M


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: worked.arches.thrust(sm.arch(16, 4, hinges=2)), "has 0 hinges"),
        (lambda: worked.arches.thrust(BARE.roller("B")), "two pins"),
        (lambda: worked.arches.thrust(sm.arch(16, 4, tie=0).pin("B")), "a pin and a roller on a horizontal surface"),
        (lambda: worked.arches.thrust(sm.beam(6, pin=(0, 6), hinge=3)), "lie on one line"),
        (lambda: worked.arches.thrust(sm.beam(8, pin=(0, 6), hinge=3)), "one line from A to C"),
        (lambda: worked.arches.sections(BARE.force("C", fx=1)), "at node C is not one"),
        (lambda: worked.arches.sections(BRIDGE, 41), "off the arch"),
        (lambda: worked.arches.zero_point(sm.arch(16, 4, tie=2), "M", at=1), "below the tie"),
        (lambda: worked.arches.zero_point(BARE, "N", at=20), "superposition"),
        (lambda: sm.arches.rational_axis(BARE), "no thrust"),
        (lambda: sm.arches.rational_axis(sm.arch(16, 4, tie=2).force(8, fy=-1)), "raised tie"),
        (lambda: sm.arches.pointed(6, 6, radius=4), "overhang"),
        (lambda: CrossSection(1, 0.1, 1, 1).stresses(1, 1, radius=5), "depends on the shape"),
        (lambda: TIMBER.stress(1, 1, 0.75), "from -0.375 to 0.375"),
        (lambda: TIMBER.stresses(1, 1, radius=0.3), "half the depth"),
        (lambda: sm.arches.stresses(BRIDGE, (0.25, 0.75), at=5), "CrossSection.rectangle"),
    ],
)
def test_what_does_not_apply_is_refused(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (
            explorers.BeamMinusThrust,
            {"shape": "parabola", "F": 0},
            "32 kN. The shaded gap is the arch's moment, and it",
        ),
        (explorers.FindTheAxis, {"D": 3, "E": 3}, "Nothing bends"),
        (explorers.FindTheAxis, {"D": 4.5, "E": 1.5, "F": 0}, "Nothing bends"),
        (explorers.ZeroPoint, {"x": 13.75}, "passes through K"),
        (explorers.ZeroPoint, {"quantity": "V", "K": 10}, "fictitious"),
        (explorers.ResultantAndCore, {"K": 3, "F": 36}, "within the kern"),
        (explorers.ResultantAndCore, {"K": 3, "F": 38}, "outside the kern"),
        (explorers.CurvedBar, {"ratio": 0.5}, "1.200 times"),
        (explorers.CurvedBar, {"ratio": 0.2}, "has 1.07"),
        (explorers.WorstArchLoad, {"x": 20, "start": 13.4}, "the largest possible compression"),
    ],
)
def test_captions_tell_the_truth(kind, values, words):
    assert words in repr(kind().set(**values))


def test_the_level_part_of_a_broken_tie_carries_the_beams_moment_over_its_arm():
    roof = sm.load(ROOT / "notebooks" / "models" / "broken-tie.toml")
    solution = worked.section(roof, member="FG", at=0)
    assert solution.agrees and solution["N"] == approx(10 * 8 / (5 - 1))
    assert worked.section(roof, member="FD", at=0)["N"] == approx(20 / 4)
