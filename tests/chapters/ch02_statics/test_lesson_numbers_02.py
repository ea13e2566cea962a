"""The numbers that chapter 2's lessons find by hand and that no cell shows, against the solver."""

import pytest

import strmech as sm
from strmech.chapters.ch02_statics.figures import examples
from strmech.homework.quantities import read_quantity, right_value

BY_HAND = {
    "TWO_FORCES": {"A:fx": -4, "A:fy": 14, "B:fy": 16, "N@4": 4, "V@4": -10, "M@4": 8, "M@4.8": 0},
    "FLOOR_BEAM": {"V@6-": -23, "V@6": 21, "M@6": -30, "AB:x@A..B": 2.167, "AB:M@A..B": 14.08},
    "WITH_COUPLE": {"A:fy": 9, "B:fy": 3, "M@2-": 18, "M@2": -12, "M@4": 6},
    "TRIANGULAR": {"V@2": 8, "M@2": 21.33, "V@5": -13, "M@5": 18.33, "AB:x@A..B": 3.464},
    "CANOPY_BEAM": {"M@2": -10, "V@4": -13, "M@4": -28},
    "PORTAL": {"A:fx": -6, "A:fy": 8, "D:fy": 16, "AB:N@B": -8, "AB:V@B": 6, "BC:M@B": 24, "BC:M@B..C": 32},
    "SHELTER": {"BC:N@B": -4.2, "BC:V@B": 5.6, "BC:N@C": 7.8, "BC:V@C": -10.4, "BC:x@B..C": 1.75, "BC:M@B..C": 16.9},
    "WINDY_SHELTER": {"C:fy": 12.25, "BC:M@B": 9, "BC:N@B": -4.65, "BC:N@C": 7.35, "BC:V@C": -9.8, "BC:M@B..C": 15.01},
    "THREE_HINGED": {"AB:N@A": -24, "AB:V@A": -12, "BC:N@B": -12, "BC:V@B": 24, "CD:V@D": -24, "DE:V@D": 12},
    "FIXED_AND_HINGED": {"A:m": 30, "V@2": 9},
    "TEE": {"CB:M@B": -20, "BD:M@B": -32, "AB:M@B": -12},
    "ONE_HINGE": {"A:fy": 5, "A:m": 10, "C:fy": 5},
    "SUSPENDED_SPAN": {"A:fy": -4, "B:fy": 24, "M@5": -20, "M@8": 40},
    "LEAN_TO": {"D:fx": 6, "A:fx": -12, "B:fy": 22, "CE:V@C": 8.05, "CE:V@E": -2.683, "CE:M@C..E": 13.5},
    "ONE_FORCE": {"A:fy": 20, "B:fy": 10},
}


@pytest.mark.parametrize("name", BY_HAND)
def test_an_example_agrees_with_the_solver(name):
    structure = getattr(examples, name)
    result = structure.solve()
    found = {address: right_value(result, read_quantity(structure, address, name), name) for address in BY_HAND[name]}
    assert found == pytest.approx(BY_HAND[name], rel=4e-4, abs=1e-9)


def test_the_best_hinges_make_both_moments_a_sixteenth():
    a = 0.1464
    result = sm.beam(3, pin=0, roller=[1, 2, 3], hinge=[1 + a, 2 - a]).distributed(qy=-1).solve()
    assert pytest.approx((1 / 16, -1 / 16), rel=1e-3) == (result.forces(at=1.5).M, result.forces(at=1).M)


def test_the_best_hinge_of_two_spans():
    a = 3 - 2 * 2**0.5
    lowest, highest = sm.beam(2, pin=0, roller=[1, 2], hinge=1 + a).distributed(qy=-1).solve().diagram("M").extremes()
    assert (lowest.value, highest.value) == pytest.approx((-0.0858, 0.0858), rel=1e-3)


def test_a_hinge_through_the_column_makes_the_side_roof_unstable():
    assert examples.LEAN_TO.hinge("C").kinematics().verdict == "mechanism"
