"""Statics by hand in symbols: closed forms, and the numeric solver once numbers are put in."""

import re

import pytest
import sympy
from pictures import labels
from pytest import approx
from symbolic_frames import VALUES, frame_in_symbols
from worked_checks import assert_sound
from written_equations import assert_arithmetic_holds

import strmech as sm
from strmech import worked
from strmech.core.text import plain

L, a, b, h, q, P, x, M0, q1, q2, alpha = sympy.symbols("L a b h q P x M0 q1 q2 alpha")

OVERHANG = sm.beam("L + a", pin=0, roller="L").distributed(qy="-q")
SPAN = sm.beam("L", pin=0, roller="L", assume="a < L")
PORTAL = {"A": (0, 0), "B": (0, "h"), "C": ("L/2", "h"), "D": ("L", "h"), "E": ("L", 0)}


def assert_answers(solution, expected):
    assert_sound(solution)
    for symbol, formula in expected.items():
        assert sympy.simplify(solution[symbol] - formula) == 0, symbol


@pytest.mark.parametrize(
    ("structure", "expected"),
    [
        (OVERHANG, {"R_A": q * (L**2 - a**2) / (2 * L), "R_B": q * (L + a) ** 2 / (2 * L)}),
        (SPAN.distributed(qy=[0, "-q"]), {"R_A": q * L / 6, "R_B": q * L / 3}),
        (SPAN.distributed(qy=["-q1", "-q2"]), {"R_A": L * (2 * q1 + q2) / 6}),
        (SPAN.distributed((0, "a"), qy="-q"), {"R_B": q * a**2 / (2 * L)}),
        (SPAN.couple("a", "M0"), {"R_A": M0 / L, "R_B": -M0 / L}),
        (sm.beam(6, pin=0, roller=6).force(2, fy="-P"), {"R_A": 2 * P / 3}),
        (sm.beam("a + b", fixed=0, hinge="a", roller="a + b").distributed(qy="-q"), {"M_A": q * a * (a + b) / 2}),
        (SPAN.roller("B", angle=30).force("L/2", fy="-P"), {"R_B": P / sympy.sqrt(3)}),
        (SPAN.roller("B", angle="alpha*180/pi").distributed(qy="-q"), {"H_A": q * L * sympy.tan(alpha) / 2}),
        (
            sm.frame(PORTAL, "AB BC CD DE")
            .pin("A")
            .pin("E")
            .hinge("C")
            .distributed("BC", qy="-q")
            .distributed("CD", qy="-q"),
            {"H_A": q * L**2 / (8 * h)},
        ),
        (
            sm.frame({"A": (0, 0), "B": ("a", "h")}, ["AB"]).pin("A").roller("B").distributed("AB", qy="-q"),
            {"R_B": q * sympy.sqrt(a**2 + h**2) / 2},
        ),
    ],
)
@pytest.mark.parametrize("method", [worked.reactions, worked.diagrams, worked.storeys])
def test_reactions_are_those_of_the_tables(method, structure, expected):
    assert_answers(method(structure), expected)


def test_the_steps_are_written_with_formulas():
    text = repr(worked.reactions(OVERHANG))
    assert "rectangle on AB, downward:  Q_1 = q·L,  acting at L/2 from A" in text
    assert "ΣM_A = R_B·L − Q_1·L/2 − Q_2·(L + a/2) = 0" in text
    assert "R_B·L − (q·L)·L/2 − (q·a)·(L + a/2) = 0" in text


def test_exact_gives_fractions_for_a_structure_in_numbers():
    beam = sm.beam(3, pin=0, roller=3).force(1, fy=-10)
    assert worked.reactions(beam, exact=True)["R_A"] == sympy.Rational(20, 3)


def test_a_section_may_be_at_a_formula():
    R_A = q * (L**2 - a**2) / (2 * L)
    anywhere = worked.section(OVERHANG, "AB", at="x")
    assert_answers(anywhere, {"V": R_A - q * x, "M": R_A * x - q * x**2 / 2})
    assert "hold for x < L" in repr(anywhere)
    assert_answers(worked.section(OVERHANG, at="L/2"), {"M": q * L**2 / 8 - q * a**2 / 4})
    short_cantilever = sm.beam(1, fixed=0).distributed(qy=-2)
    assert_answers(worked.section(short_cantilever, at="x", exact=True), {"M": -((1 - x) ** 2)})


def test_an_unknown_order_is_asked_for_and_then_used():
    beam = SPAN.force("a", fy="-P")
    with pytest.raises(sm.ModelError, match=r"The section of AB: is .*\? .* assume"):
        worked.section(beam, at="x")
    assert_answers(worked.section(beam.assuming("x < a"), at="x"), {"M": P * x * (L - a) / L})
    assert_answers(worked.section(beam.assuming("a < x"), at="x"), {"M": P * a * (L - x) / L})


def test_virtual_work_gives_the_moment_under_a_force():
    assert_answers(worked.virtual_work(SPAN.force("a", fy="-P"), "M", at="a"), {"M": P * a * (L - a) / L})


def test_diagrams_give_both_sides_of_a_jump_and_the_peak():
    def rows(structure):
        (table,) = [step.table for step in worked.diagrams(structure).steps if step.table]
        return {plain(label): plain(M) for label, _, _, M in table}

    at_couple = rows(SPAN.couple("a", "M0"))
    assert at_couple["just before a"] == "M_0·a/L"
    assert at_couple["just after a"] == "−(M_0·(L − a))/L"
    assert rows(SPAN.distributed(qy=[0, "-q"]))["√3·L/3, where V = 0"] == "√3·q·L²/27"


def test_a_zero_of_the_shear_that_depends_on_the_symbols_is_marked_so():
    assert "holds only if its distance lies between 0 and L" in repr(worked.diagrams(OVERHANG))
    assert "holds only if" not in repr(worked.diagrams(SPAN.distributed(qy="-q")))


def test_a_free_body_is_labelled_with_formulas():
    picture = worked.section(OVERHANG, "AB", at="x").steps[-1].picture()
    assert {"q", "x", "N", "V", "M"} <= {plain(label.text) for label in labels(picture)}


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: worked.section(OVERHANG, "AB", at="2*L"), "is off it"),
        (lambda: worked.section(OVERHANG, "AB", at="B"), "B is a node"),
        (lambda: worked.reactions(OVERHANG, exact="False"), "exact=True or exact=False"),
        (lambda: worked.reactions(OVERHANG.fixed("A")), "indeterminate"),
    ],
)
def test_what_cannot_be_worked_in_symbols_says_why(call, message):
    with pytest.raises(sm.ModelError, match=message):
        call()


@pytest.mark.parametrize("seed", range(1, 11))
def test_random_frames_match_the_numeric_solver_once_numbers_are_put_in(seed):
    structure, numeric, lengths = frame_in_symbols(seed)
    result = numeric.solve()
    name, member = next(iter(numeric.members.items()))

    def value(formula):
        return approx(float(formula.subs(VALUES)), abs=1e-9 * result.force_scale)

    reactions = worked.reactions(structure)
    section = worked.section(structure, name, at=f"{lengths[name]}/3")
    diagrams = worked.diagrams(structure)
    for solution in (reactions, section, diagrams):
        assert solution.agrees
        assert_arithmetic_holds(solution, VALUES)

    by_numbers = worked.reactions(numeric)
    assert re.findall(r"Σ\S+", repr(reactions)) == re.findall(r"Σ\S+", repr(by_numbers))
    for row in by_numbers.comparison:
        assert row.by_solver == value(reactions[plain(row.symbol)])
    for quantity, expected in zip("NVM", result.forces(name, member.length / 3)):
        assert expected == value(section[quantity])
