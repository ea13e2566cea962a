"""Zero axial redundants and rigid members in solutions in symbols, and arguments of induction."""

import pytest
import sympy
from worked_checks import assert_sound

import strmech as sm
from strmech.worked.force_method import solve

q, L, P, EI, h = sympy.symbols("q L P EI h")


def assert_equal(found, expected):
    plain_symbols = {symbol: sympy.Symbol(symbol.name) for symbol in found.free_symbols}
    assert sympy.simplify(found.subs(plain_symbols) - expected) == 0


@pytest.mark.parametrize(("choice", "key"), [("B:m", "X_1"), ("L:m", "X_1"), ("B:m B:fx", "X_1"), ("B:fx B:m", "X_2")])
def test_a_guided_beam_has_one_bending_redundant(choice, key):
    beam = sm.beam("L", fixed=0, EI="EI").support("B", type="slider", angle=90).distributed(qy="-q")
    worked = solve(beam, choice, displacement="L:uy")
    assert_equal(worked[key], q * L**2 / 6)
    assert_equal(worked["uy_B"], -q * L**4 / (24 * EI))
    assert "axial redundant is zero" in repr(worked)
    assert_sound(worked)


def test_a_beam_on_two_pins_is_solved_by_statics():
    worked = solve(sm.beam("L", pin=(0, "L")).force("L/3", fy="-P"))
    assert_equal(worked["R_A"], 2 * P / 3)
    assert len(worked.steps) == 4 and "ΣM_A = R_B·L − P·L/3 = 0" in repr(worked)
    assert_sound(worked)


def test_axial_redundants_do_not_count_towards_the_limit():
    beam = sm.beam("4*L", pin=(0, "L", "2*L", "3*L", "4*L")).distributed(qy="-q")
    assert_equal(solve(beam)["R_A"], 11 * q * L / 28)


def test_an_axial_force_in_symbols_is_an_axial_action():
    worked = solve(sm.beam("L", pin=(0, "L")).force("L/3", fx="P"))
    assert_equal(worked["H_A"], -2 * P / 3)
    assert "axial redundant is zero" not in repr(worked)


def test_the_sway_of_a_portal_with_a_rigid_girder():
    nodes = {"A": (0, 0), "B": (0, "h"), "C": ("L", "h"), "D": ("L", 0)}
    portal = sm.frame(nodes, {"AB": {"EI": "EI"}, "BC": {"EI": "rigid"}, "CD": {"EI": "EI"}}).fixed("A").fixed("D")
    worked = solve(portal.force("B", fx="P"), displacement="B:ux")
    assert_equal(worked["ux_B"], P * h**3 / (24 * EI))
    assert_sound(worked)
    cantilever = sm.beam("2*L", fixed=0, points="L", EI={"AB": "EI", "BC": "rigid"}).force("C", fy="-P")
    assert_equal(sm.worked.displacements.mohr(cantilever, "uy", node="C")["uy"], -7 * P * L**3 / (3 * EI))


def test_a_truss_of_rigid_bars_does_not_move():
    assert sm.induction.pratt(2, EA="rigid").solve(exact=True).displacement("L1").uy == 0


@pytest.mark.parametrize("terms", [{n: n * n for n in range(12)}, set(range(12))])
def test_the_terms_of_a_recurrence_need_an_order(terms):
    with pytest.raises(sm.ModelError, match="list of numbers"):
        sm.induction.recurrence(terms)
