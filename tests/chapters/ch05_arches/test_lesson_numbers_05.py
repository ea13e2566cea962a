"""The numbers that the lessons of chapter 5 work out by hand and no cell shows, against the solver."""

import pytest
from pytest import approx

import strmech as sm
from strmech import explorers, worked
from strmech.statics.arches import CrossSection

PARABOLA = sm.arch(16, 4)
BRIDGE = sm.arch(40, 8, shape="circle")


def test_the_section_on_the_unloaded_half():
    assert PARABOLA.force(4, fy=-40).solve().forces(at=14) == approx((-22, 4, -15))


def test_the_heights_of_the_footbridge():
    rows = worked.arches.sections(BRIDGE.force(10, fy=-75), [5, 15, 20]).steps[-2].table[1:]
    assert [row[2] for row in rows] == ["3.8193", "7.5657", "8"]


@pytest.mark.parametrize(("height", "tie", "at_D", "at_K"), [(0, 40, 0, 0), (1.75, 71.11, 70, 31.11)])
def test_the_tied_roof(height, tie, at_D, at_K):
    roof = sm.arch(16, 4, tie=height).distributed(qy=-5, projected=True)
    found = roof.solve().forces("tie", 0).N, *(sm.arches.forces(roof, at=x).M for x in (2, 4))
    assert found == approx((tie, at_D, at_K), abs=0.005)


def test_the_funicular_shape_of_a_load_on_half_the_span():
    axis = sm.arches.rational_axis(PARABOLA.distributed((0, 8), qy=-6, projected=True))
    assert [axis.H, *axis.y([4, 6, 12])] == approx([24, 4, 4.5, 2])


@pytest.mark.parametrize(
    ("quantity", "x", "expected"),
    [
        ("M", 2, (5.818, 1.3125, 1.3125, -0.75)),
        ("V", 2, (6.4, -0.25, 0.55, -0.2)),
        ("N", 2, (-9.6, -0.125, -0.725, -1.1)),
        ("M", 12, (9.6, 1.5, 1.5, -1)),
    ],
)
def test_the_influence_lines_of_the_parabola(quantity, x, expected):
    line = sm.arches.influence_line(PARABOLA, quantity, at=x)
    x_0 = worked.arches.zero_point(PARABOLA, quantity, at=x)["x_0"]
    assert (x_0, line.before(x), line(x), line(8)) == approx(expected, abs=5e-4)


def test_the_stone_arch_has_no_tension():
    stone = sm.arch(12, 3).distributed(qy=-40, projected=True).force(3, fy=-20)
    assert sm.arches.thrust_line(stone).offset(3) == approx(0.0818, abs=5e-5)
    assert sm.arches.stresses(stone, CrossSection.rectangle(1, 0.9), at=3) == approx((-139, -472), abs=0.5)


def test_the_position_for_the_largest_axial_force():
    N, _, M = BRIDGE.force("C", fy=-30).distributed(qy=-3, projected=True).solve().forces(at=5)
    assert approx((-127.3, -92.2), abs=0.05) == (N, M)


def test_a_single_section_is_shown_as_k_and_keeps_its_number_in_the_answers():
    solution = worked.arches.sections(PARABOLA.force(4, fy=-40), 2)
    assert solution.answers == approx({"N at section 0": -34, "V at section 0": 12, "M at section 0": 25})
    assert "section 0" not in repr(solution) + solution._repr_html_()
    for shown in ("H = 20 kN", "= 1.75 m", "M⁰ = R⁰_A·x = 30·2 = 60 kN·m", "M at section K = 25"):
        assert shown in repr(solution)


@pytest.mark.parametrize(
    ("shape", "x", "shown", "not_shown"),
    [("parabola", 10, "= 6 m", "ρ"), ("circle", 10, "= 6.22132 m", "tan φ"), ("sine", 20, "y = 8 m", "parabola")],
)
def test_a_solution_uses_the_equation_of_its_own_axis(shape, x, shown, not_shown):
    text = repr(worked.arches.sections(sm.arch(40, 8, shape=shape).force(5, fy=-1), x))
    assert shown in text and not_shown not in text


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (explorers.ArchReactions, {}, "H = 20 kN"),
        (explorers.ArchReactions, {"rise": 2, "shape": "circle"}, "H = 40 kN"),
        (explorers.ArchReactions, {"rise": 1}, "H = 80 kN"),
        (explorers.BeamMinusThrust, {"shape": "parabola", "F": 0, "tie": "at a quarter of the rise"}, "42.67 kN"),
        (explorers.ArchThrustLine, {}, "M = 60 kN·m and N = −31.3 kN. So e = −M/N = 1.92 m"),
        (explorers.ArchThrustLine, {"q": 20}, "M = 60 kN·m and N = −192.3 kN. So e = −M/N = 0.312 m"),
        (explorers.ArchLineTerms, {"quantity": "V"}, "V = 0.8·V⁰ + (−0.6)·H"),
        (explorers.WorstArchLoad, {"x": 20}, "That is 63 %"),
    ],
)
def test_the_explorers_show_what_the_lessons_say(kind, values, words):
    assert words in repr(kind().set(**values))


def test_the_largest_hogging_moment_of_the_footbridge_is_where_the_shear_force_is_zero():
    loaded = BRIDGE.force(10, fy=-75).distributed((20, 40), qy=-6, projected=True)
    _, V, M = sm.arches.forces(loaded, at=3.2476)
    assert approx((0, -45.53), abs=0.005) == (V, M)


def test_the_footbridge_under_dead_load_and_the_crowd():
    dead = BRIDGE.distributed(qy=-2, projected=True)
    both = dead.distributed((0, 13.747), qy=-3, projected=True)
    assert [sm.arches.forces(arch, at=5).M for arch in (dead, both)] == approx([-16.0, 49.6], abs=0.06)
