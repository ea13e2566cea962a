"""Diagrams and deflected shapes show zero as 0, and keep what is truly small."""

import pytest
import random_frames
from round_off import tiny_numbers

import strmech as sm
from strmech.statics import Piecewise

DISPLACEMENTS = ("u", "v", "ux", "uy", "rz")


def is_zero(function):
    return not any(mark.value for mark in function.landmarks())


def test_a_heated_beam_between_walls_stays_straight():
    model = sm.beam(5.1, fixed=[0, 5.1], EI=3e3, EA=7e5).to_dict()
    model["loads"] = [{"member": "AB", "alpha": 1.2e-5, "t_top": -13, "t_bottom": 31, "depth": 0.3}]
    result = sm.Structure.from_dict(model).solve()
    assert all(is_zero(result.diagram(quantity, "AB")) for quantity in DISPLACEMENTS)


def test_a_load_along_an_inclined_member_does_not_bend_it():
    strut = sm.frame({"A": (0, 0), "B": (5.1, 3.3)}, EI=3e3).fixed("A").fixed("B").distributed("AB", qx=5.1, qy=3.3)
    assert all(is_zero(strut.solve().diagram(quantity, "AB")) for quantity in DISPLACEMENTS)


def test_a_funicular_arch_does_not_bend():
    arch = sm.arch(8, 2, hinges=0, EI=2e4).distributed(qy=-3, projected=True).solve()
    assert all(is_zero(arch.diagram(quantity, "AC")) for quantity in DISPLACEMENTS)


@pytest.mark.parametrize("q", [1, 1e-9, 1e-20])
def test_a_truly_small_deflection_is_kept(q):
    lowest, _ = sm.beam(6, pin=0, roller=6, EI=2e4).distributed(qy=-q).solve().extremes("uy")
    assert lowest.value == pytest.approx(-5 * q * 6**4 / (384 * 2e4), rel=1e-9, abs=0)


@pytest.mark.parametrize(("force", "size"), [(1, 1), (1e3, 1e3)])
def test_no_ordinate_of_a_random_frame_is_rounding_error(force, size):
    for seed in (15, 44, 51, 68, 220, *range(12)):
        model = random_frames.in_other_units(random_frames.stable_frame(seed), force, size)
        result = sm.Structure.from_dict(model).solve()
        for name in result.structure.members:
            for quantity in ("N", "V", "M", *DISPLACEMENTS):
                assert not tiny_numbers(repr(result.diagram(quantity, name).landmarks()), -14), (seed, name, quantity)


def test_a_position_at_the_origin_is_0():
    # The parabola 0.09 − x², from x = −0.3, and its slope.
    parabola = Piecewise((-(0.1 + 0.2), 0.3), ((0, 0.6, -1),))
    assert parabola.extremes()[1].position == 0 and parabola.derivative().zeros() == [0]
    assert parabola.derivative().area() == 0


LINE = Piecewise((0, 2), ((0, 1),))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: Piecewise((0, 2), ((1,), (2,))), "2 breaks do not go with 2 pieces"),
        (lambda: Piecewise((0, 2, 6), ((1,),)), "3 breaks"),
        (lambda: Piecewise((0, 6, 2), ((1,), (2,))), "out of order"),
        (lambda: Piecewise((0, 2), ((1,),), seams=(1,)), "among the breaks"),
        (lambda: Piecewise.joined([LINE, LINE], [0]), "one start for each"),
        (lambda: Piecewise.joined([LINE, LINE], [0, 3]), "ends at 2, and the next starts at 3"),
        (lambda: Piecewise.fitted(abs, [1]), "both ends"),
        (lambda: LINE.integral(0, [1, 2]), "one step for each"),
        (lambda: LINE.mapped(1, 1), "two different positions"),
    ],
)
def test_a_piecewise_function_refuses_what_it_would_drop(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()


@pytest.mark.parametrize("rise", [1, 2.5, 4, 4.25, 5.5])
def test_the_moment_at_the_springing_of_a_tied_arch_is_0(rise):
    bowstring = sm.arch(20, rise, hinges=2, tie=0, EI=4e4, tie_EA=3e5).distributed(qy=-8, projected=True)
    lowest, highest = bowstring.solve().diagram("M", "CB").extremes()
    assert lowest.value == 0 and highest.value > 0
