"""Formulas in a model: reading them, keeping them, and never giving a sample for an answer."""

import math
import pickle
from fractions import Fraction

import pytest
import sympy

import strmech as sm
from strmech.core.model.expressions import parse

MODEL = """
assume = ["a < L"]
[nodes]
A = [0, 0]
B = ["L", 0]
[members]
AB = { nodes = ["A", "B"], EI = "E*I" }
[supports]
A = "pin"
B = "roller"
[[loads]]
member = "AB"
at = "a"
fy = "-S - N"
case = "live"
"""


@pytest.mark.parametrize(
    "text, value",
    [
        ("-a**2", -4),
        ("2**3**2/a", 256),
        ("a^-1", 0.5),
        ("1 - 2 - 3", -4),
        ("8/a/2", 2),
        ("−3·a²", -12),
        ("(a + 2)**(3/2)", 8),
        ("1.5e1 + .5", 15.5),
        ("sin(30°) + cos(pi)", -0.5),
        ("sqrt(lambda)", math.sqrt(2)),
    ],
)
def test_arithmetic_has_its_usual_meaning(text, value):
    assert parse(text, "x").value(lambda name: 2) == pytest.approx(value)


@pytest.mark.parametrize(
    "text, cause",
    [
        ("__import__('os')", "out of place"),
        ("open('f')", "only functions"),
        ("a.real", "out of place"),
        ("[a]", "out of place"),
        ("2a", r"write \* before"),
        ("10 kN", "leave units out"),
        ("2,5*a", "comma"),
        ("(a", "ends too soon"),
        ("", "ends too soon"),
        ("9**9**9**9", "too high"),
        ("((a**9)**9)**9", "too high"),
        ("1e999999999*a", "too large"),
        ("a**b", "whole number"),
        ("2**(1/0)", "whole number"),
        ("(" * 200 + "a" + ")" * 200, "nested"),
        ("-" * 900 + "a", "nested"),
        ("a+" * 5000 + "a", "longer"),
        ("cos(30)", "radians"),
        ("1/(a - a)", "division by zero"),
        ("sqrt(-a)", "negative"),
        ("2*inf", "cannot be a symbol"),
    ],
    ids=lambda text: text[:20],
)
def test_anything_but_small_arithmetic_is_refused_with_its_place(text, cause):
    with pytest.raises(sm.ModelError, match=f"Node B: x.*{cause}"):
        sm.frame({"A": (0, 0), "B": (text, 1)})


def test_the_names_of_sympys_own_are_plain_symbols():
    E, I, S, N, L, a = map(sympy.Symbol, "EISNLa")  # noqa: E741
    turn = sm.loads(MODEL).solve({"live": 1.5}, exact=True).displacement("B").rz
    assert sympy.simplify(turn - 3 * (S + N) * a * (L**2 - a**2) / (12 * E * I * L)) == 0


@pytest.mark.parametrize("suffix", [".toml", ".json"])
@pytest.mark.parametrize("values", ["", "values = { L = 6, a = 6, E = 1, I = 1, S = 1, N = '1/3' }"])
def test_formulas_survive_saving(tmp_path, suffix, values):
    structure = sm.loads(values + MODEL)
    structure.save(tmp_path / f"model{suffix}")
    for again in (sm.load(tmp_path / f"model{suffix}"), pickle.loads(pickle.dumps(structure))):
        data = again.to_dict()
        assert again == structure and data["assume"] == ["a < L"] and data["members"]["AB"]["EI"] == "E*I"
        assert data["loads"] == [{"member": "AB", "at": "a", "fy": "-S - N", "case": "live"}]


def test_a_fraction_stays_a_number_in_a_dict_and_exact_in_a_file(tmp_path):
    third = Fraction(1, 3)
    beam = sm.beam(sympy.sqrt(2), pin=0, roller=third).force(1, fy=-third)
    data = beam.to_dict()
    assert 3 * data["nodes"]["B"][0] == pytest.approx(1) and 3 * data["loads"][0]["fy"] == pytest.approx(-1)
    beam.save(tmp_path / "beam.toml")
    for again in (sm.Structure.from_dict(data), sm.load(tmp_path / "beam.toml")):
        assert again.solve(exact=True).diagram("M").breaks == (0, third, 1, sympy.sqrt(2))


def test_a_shape_in_symbols_gives_no_matrix_of_samples():
    with pytest.raises(sm.ModelError, match="needs numbers"):
        print(sm.loads(MODEL).kinematics().matrix.array)


def test_values_serve_the_numeric_solver_and_leave_the_formulas():
    structure = sm.loads("values = { L = 6, a = 2, E = 2, I = 3, S = 4, N = 5 }" + MODEL)
    assert pytest.approx(12) == structure.solve().forces("AB", "a").M
    assert structure.solve(exact=True).reaction("B").fy.free_symbols == set(sympy.symbols("S N a L"))


def test_symbols_are_replaced_all_at_once_and_within_the_assumptions():
    structure = sm.loads(MODEL)
    assert structure.subs(S="N", N=0, a="L/4").solve(exact=True).reaction("B").fy == sympy.Symbol("N") / 4
    assert structure.subs(L=6, a=2, E=1, I=1, S=4, N=5).solve().reaction("B").fy == pytest.approx(3)
    for values, cause in (
        ({"L": 1, "a": 2}, "assumes a < L"),
        ({"l": 2}, "no symbol 'l'"),
        ({"a": "2*L"}, "cannot hold"),
    ):
        with pytest.raises(sm.ModelError, match=cause):
            structure.subs(values)


@pytest.mark.parametrize(
    "head, cause",
    [
        ('assume = ["a = L"]', "inequality"),
        ('assume = ["a < L", "L < a/2"]', "cannot hold"),
        ("values = { a = -2 }", "positive"),
        ("values = { pi = 3 }", "cannot be a symbol"),
        ('values = { a = "L" }', "plain number"),
    ],
)
def test_bad_values_and_assumptions_are_named(head, cause):
    with pytest.raises(sm.ModelError, match=cause):
        sm.loads(MODEL.replace('assume = ["a < L"]', head))


def test_a_formula_without_quotes_or_a_product_without_its_sign_is_pointed_out():
    with pytest.raises(sm.ModelError, match="formula in quotes"):
        sm.loads(MODEL.replace('"-S - N"', "-S"))
    with pytest.warns(UserWarning, match=r"write q\*L"):
        sm.loads(MODEL.replace("-S - N", "-qL")).solve(exact=True)
