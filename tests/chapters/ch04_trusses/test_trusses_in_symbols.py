"""The methods of joints and of sections in symbols."""

import pytest
import sympy
from pictures import labels
from pytest import approx
from worked_checks import assert_sound
from written_equations import assert_arithmetic_holds

import strmech as sm
from strmech.core.text import plain
from strmech.worked import trusses

a, h, P = sympy.symbols("a h P")
ROOF = sm.truss({"A": (0, 0), "B": ("2*a", 0), "C": ("a", "h")}, "AB BC AC").pin("A").roller("B").force("C", fy="-P")
IN_ROOF = {"AB": P * a / (2 * h), "AC": -P * sympy.sqrt(a**2 + h**2) / (2 * h)}


@pytest.mark.parametrize("bar", IN_ROOF)
def test_a_roof_triangle_has_the_textbook_forces(bar):
    for solution in (trusses.joints(ROOF), trusses.section(ROOF, bar)):
        assert_sound(solution)
        assert sympy.simplify(solution[f"N_{bar}"] - IN_ROOF[bar]) == 0


def test_a_sense_is_named_only_if_it_holds_for_all_values():
    assert "(compression)" in repr(trusses.section(ROOF, "AC"))
    pushed_sideways = repr(trusses.section(ROOF.force("C", fx="H"), "AC"))
    assert "(compression)" not in pushed_sideways and "(tension)" not in pushed_sideways


def test_exact_keeps_the_square_roots_of_a_truss_in_numbers():
    solution = trusses.joints(ROOF.subs(a=1, h=1, P=10), exact=True)
    assert solution["N_AC"] == -5 * sympy.sqrt(2)


def test_the_picture_of_a_cut_gives_the_lever_arm_as_a_formula():
    nodes = {"A": (0, 0), "B": ("a", 0), "C": ("2*a", 0), "D": (0, "h"), "E": ("a", "h")}
    bracket = sm.truss(nodes, "AB BC DE DB BE EC").pin("A").pin("D").force("C", fy="-P")
    solution = trusses.section(bracket, "DE")
    assert solution["N_DE"] == P * a / h
    assert "c = h" in [plain(label.text) for label in labels(solution.steps[-2].picture())]


@pytest.mark.parametrize(
    ("web", "outline"), [("Pratt", "parabola"), ("Warren", "parallel"), ("K", "parallel"), ("Howe", "triangular")]
)
def test_girders_match_the_numeric_solver_once_numbers_are_put_in(web, outline):
    values = {"P": 7, "H": 3}
    truss = sm.trusses.girder(12, 2, 4, web=web, outline=outline).force("L1", fy="-P").force("U2", fx="H")
    result = truss.subs(values).solve()
    solutions = [trusses.joints(truss), *(trusses.section(truss, bar) for bar in list(truss.members)[1::4])]
    numeric = truss.subs(values)
    for solution in (trusses.joints(numeric), *(trusses.section(numeric, bar) for bar in truss.members)):
        assert_arithmetic_holds(solution)
    for solution in solutions:
        assert solution.agrees
        assert_arithmetic_holds(solution, values)
        for symbol, formula in solution.answers.items():
            assert float(formula.subs(values)) == approx(result.forces(symbol[2:], 0).N, abs=1e-9)
