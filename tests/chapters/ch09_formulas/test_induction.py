"""Recurrences, their closed forms, and the formulas of regular trusses."""

import random
import re
import subprocess
import sys
from fractions import Fraction

import pytest
import sympy as sp

import strmech as sm
from strmech import explorers
from strmech.chapters.ch09_formulas.mechanics.recurrences import shortest
from strmech.induction import Family, howe, lattice, pratt, recurrence, warren

P, a, b, EA, L, k, n = sp.symbols("P a b EA L k n")
c = sp.sqrt(a**2 + b**2)
Z1, Z2, Z3 = sp.cos(sp.pi * k / 2), sp.sin(sp.pi * k / 2), (-1) ** k
# M. N. Kirsanov, Magazine of Civil Engineering, no. 5, 2015.
PUBLISHED = (
    (
        10 * k**4 - 20 * k**3 + 8 * k**2 + 2 * k - 147
        + 72 * (k + 1) * Z1 + 72 * (2 - k) * Z2 + (1 - 2 * k) * (4 * k**2 - 4 * k + 75) * Z3
    ) / 48,
    k - sp.S.Half + (2 - k) * Z1 - (k + 1) * Z2 - 3 * Z3 / 2,
    ((k - 2) * (k + 1) + (6 * k - 1) * Z1 + (5 - 6 * k) * Z2 + 3 * (1 - 2 * k) * Z3) / 4,
)  # fmt: skip
LATTICES = Family(lambda k: lattice(2 * k), index="k")


def same(one, other):
    return sp.expand(one - other) == 0


def midspan(result, k):
    return -result.displacement(f"L{k}").uy


def lattice_force(times, less):
    return LATTICES.induce(lambda result, k: result.forces(str(times * k - less), at=0).N)


@pytest.fixture(scope="module")
def sag():
    return LATTICES.induce(lambda result, k: -result.displacement(str(k + 1)).uy)


def single_bar(length=1, force=1):
    """A tie whose end moves by force times length."""
    return sm.truss({"A": (0, 0), "B": (length, 0)}, "AB").pin("A").roller("B").force("B", fx=force)


def stretch(result, n):
    return result.displacement("B").ux


@pytest.mark.parametrize(
    ("form", "order"),
    [
        (n**3 - n / 2, 4),
        (n * (-1) ** n + 3, 3),
        (n * sp.sin(sp.pi * n / 2), 4),
        (sp.cos(2 * sp.pi * n / 3) + 2**n, 3),
        (sp.sqrt(3) * sp.sin(sp.pi * n / 3), 2),
        ((2 + sp.sqrt(3)) ** n + (2 - sp.sqrt(3)) ** n, 2),
        (2 ** (n / 2) * sp.cos(sp.pi * n / 4), 2),
        (n / sp.Integer(3) ** n, 2),
        (sp.Integer(0), 0),
    ],
)
@pytest.mark.parametrize("start", [-2, 3])
def test_a_closed_form_is_recovered_from_its_terms(form, order, start):
    found = recurrence([sp.simplify(form.subs(n, i)) for i in range(start, start + 2 * order + 4)], start=start)
    assert (found.order, found.fitted, found.checked, found.holds_from) == (order, 2 * order, 4, start)
    assert not found.formula.has(sp.I)
    for i in (start, 20, 21, 22):
        assert abs((found.formula - form).subs(n, i).evalf(40, chop=True)) < 1e-20
        assert float(found(i)) == pytest.approx(float(form.subs(n, i)), rel=1e-12)


@pytest.mark.parametrize("seed", range(15))
def test_any_recurrence_is_found_and_none_shorter_exists(seed):
    rng = random.Random(seed)
    weights = [Fraction(rng.randint(-3, 3), rng.choice((1, 1, 2))) for _ in range(rng.randint(1, 4))]
    terms = [Fraction(rng.randint(-5, 5)) for _ in range(len(weights) + rng.randint(0, 2))]
    while len(terms) < 24:
        terms.append(sum(w * term for w, term in zip(weights, reversed(terms))))
    found = recurrence(terms[:16])
    assert [found(i) for i in range(1, 25)] == terms
    assert found.fitted == 2 * sp.Matrix(8, 8, lambda i, j: terms[i + j]).rank()
    # Linear and quadratic factors have roots in radicals, so these must give a formula.
    characteristic = sp.Poly([1, *(-sp.Rational(weight) for weight in weights)], n)
    if all(factor.degree() <= 2 for factor, _ in characteristic.factor_list()[1]):
        assert found.formula is not None
    for i in (found.holds_from, 24) if found.formula is not None else ():
        assert complex(found.formula.subs(n, i).evalf(30)) == pytest.approx(float(terms[i - 1]), abs=1e-12)


@pytest.mark.parametrize("period", [5, 7, 8])
def test_any_period_has_a_real_closed_form(period):
    found = recurrence([i % period for i in range(1, 2 * period + 5)])
    assert [float(found.formula.subs(n, i)) for i in (40, 41)] == pytest.approx([40 % period, 41 % period], abs=1e-9)


def test_irregular_first_terms_are_kept_apart():
    found = recurrence([7, -1, *(i * i for i in range(3, 15))])
    assert (found.formula, found.order, found.holds_from) == (n**2, 3, 3)
    assert (found(1), found(2), found(30)) == (7, -1, 900)
    assert "holds from n = 3" in repr(found)


def test_a_cubic_without_simple_roots_leaves_the_recurrence():
    found = recurrence([0, 0, 1, 1, 2, 4, 7, 13, 24, 44])
    assert (found.formula, found.weights, found(12)) == (None, (1, 1, 1), 149)
    assert "no simple closed form" in repr(found) and "no simple closed form" in found._repr_html_()


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ([], "too few"),
        ([1, 4, 9, 16, 25, 36, 49], "Give at least 10"),
        ([1, 2, 3, 4, 5, 6, 7, 8, 9, 11], "No recurrence is confirmed"),
        ([Fraction(1, i) for i in range(1, 30)], "follow none"),
        ([2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43], "follow none"),
        ([1 / 3] * 9, "rounded"),
        ([1, "2"], "term 2"),
        ([sp.sqrt(2)] * 9, "term 1"),
        (5, "list of numbers"),
        (range(10**9), "200 terms at most"),
    ],
)
def test_nothing_is_guessed(terms, words):
    with pytest.raises(sm.ModelError, match=words):
        recurrence(terms)


def test_a_short_decimal_means_what_it_says():
    assert recurrence([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8]).formula == n / 10


@pytest.mark.parametrize("panels", range(2, 16))
def test_the_lattice_stands_only_with_an_even_number_of_panels(panels):
    truss = lattice(panels)
    equations, motions = sm.exact.equilibrium(truss), (0, 2, 0, 1)[panels % 4]
    assert (len(truss.members), len(truss.nodes)) == (4 * panels, 2 * panels + 2)
    assert len(equations.equations) == len(equations.links) == equations.rank + motions
    assert (equations.determinant == 0) == bool(motions)
    assert lattice(panels, a=2, b=1, P=1, EA=1).kinematics().verdict == ("instantaneous" if motions else "determinate")


def test_the_sag_of_the_lattice_has_the_published_coefficients(sag):
    assert same(sag.factor, P / (2 * b**2 * EA))
    assert [term.part for term in sag.terms] == [a**3, b**3, c**3]
    rules = [term.coefficient for term in sag.terms]
    assert all(same(rule.formula, form) for rule, form in zip(rules, PUBLISHED))
    assert [rule.order for rule in rules] == [13, 7, 9]
    assert rules[0].terms[:12] == (0, -12, 16, 16, 104, 128, 436, 568, 1192, 1492, 2752, 3352)
    assert rules[1].terms[:13] == (0, 0, 8, 0, 0, 8, 16, 0, 0, 16, 24, 0, 0)
    assert rules[2].terms[:11] == (0, -5, 8, 3, 5, -10, 29, 14, 18, -7, 58)
    assert [rule(26) for rule in rules] == [85108, 48, 85] and rules[2](25) == 150
    assert (sag.solved, sag.checked, sag.holds_from) == (range(1, 31), 4, 1)


def test_twenty_six_terms_only_just_determine_the_first_coefficient(sag):
    terms = sag.terms[0].coefficient.terms
    assert len(shortest(terms[:26])) == 13
    with pytest.raises(sm.ModelError, match="Give at least 30"):
        recurrence(terms[:26])


@pytest.mark.parametrize(("panels", "value"), [(6, 159.27423651), (8, 32.59942072), (24, 49.58245945)])
def test_the_sag_of_a_fixed_span_under_a_fixed_load(sag, panels, value):
    sizes = {a: sp.Rational(20, panels - 1), b: 1, P: sp.Rational(1, panels - 1), EA: 1, k: panels // 2}
    assert float(sag.expression.subs(sizes)) == pytest.approx(value, abs=1e-8)
    assert f"= {value:.4g} m" in repr(explorers.JaggedSag().set(k=panels // 2, b=1))


def test_the_formula_holds_far_beyond_the_trusses_that_were_solved(sag):
    solved = -lattice(2 * 75, a=1.5, b=2, P=3, EA=7).solve().displacement("76").uy
    assert float(sag(75).subs({a: 1.5, b: 2, P: 3, EA: 7})) == pytest.approx(solved, rel=1e-8)


@pytest.mark.parametrize(
    ("times", "less", "form"),
    [
        (5, 1, k**2 - k - 3 * (Z1 + Z2) + 3),
        (5, 0, k**2 - k + 3 * (Z1 + Z2) + 1),
        (7, 1, -(k**2 - k + 3 * (Z1 + Z2) - 3)),
        (7, 0, -(k**2 - k - 3 * (Z1 + Z2) - 5)),
    ],
)
def test_the_chord_forces_of_the_lattice(times, less, form):
    found = lattice_force(times, less)
    assert same(found.expression, form * P * a / (4 * b)) and found.holds_from <= 3


def test_the_thrust_is_the_same_for_every_length():
    assert LATTICES.induce(lambda result, k: result.reaction("1").fx).expression == -P * a / (2 * b)


def test_the_limits_for_many_panels(sag):
    def far(formula):
        huge = 10**9 + 1
        return float(formula.subs({a: 20 / (2 * k - 1), P: 1 / (2 * k - 1), b: 3, EA: 1}).subs(k, huge))

    chords = [far(lattice_force(times, 1).expression) for times in (5, 7)]
    assert chords == pytest.approx([20 / (16 * 3), -20 / (16 * 3)], rel=1e-6)
    assert far(sag.expression / k) == pytest.approx(3 / 16, rel=1e-6)


def test_the_pratt_truss_by_the_beam_analogy():
    i = sp.Symbol("i")
    chords = sp.summation(i**2 * (2 * k - i) + (i - 1) ** 2 * (2 * k - i + 1), (i, 1, k))
    found = Family(lambda k: pratt(2 * k), index="k").induce(midspan)
    assert same(found.expression, P * (chords * a**3 + k**2 * b**3 + k**2 * c**3) / (2 * b**2 * EA))
    assert found.terms[0].coefficient.terms[:7] == (1, 14, 69, 216, 525, 1086, 2009)


@pytest.mark.parametrize(("build", "deck"), [(warren, "top"), (warren, "bottom"), (howe, "top")])
def test_a_girder_formula_predicts_the_numeric_solver(build, deck):
    found = Family(lambda k: build(2 * k, deck=deck), index="k").induce(midspan)
    numeric = sm.trusses.girder(42 * 3, 2, 42, web=build.__name__.title(), EA=5)
    row = deck[0] == "t"
    joints = [name for name, (x, y) in numeric.nodes.items() if y == 2 * row and 0 < x < 126]
    solved = midspan(numeric.load(*({"node": joint, "fy": -7} for joint in joints)).solve(), 21)
    assert float(found.expression.subs({a: 3, b: 2, P: 7, EA: 5, k: 21})) == pytest.approx(solved, rel=1e-9)
    assert len(found.terms) == (2 if build is warren else 3)


@pytest.mark.parametrize("seed", range(4))
def test_a_random_family_predicts_the_numeric_solver(seed):
    """Cantilevers of a skew panel, with diagonals and loads that repeat with their own periods."""
    rng = random.Random(seed)
    lean, period = Fraction(rng.randint(-1, 1), 3), rng.randint(1, 3)
    width, depth = rng.choice((("a", "b"), ("a", "2*a"), ("3", "2"), ("a + b", "b"), ("a", "sqrt(3)*a")))
    falls = [rng.random() < 0.5 for _ in range(period)]

    def build(n):
        nodes = {f"L{i}": [f"{i}*({width})", 0] for i in range(n + 1)}
        nodes |= {f"U{i}": [f"({i + lean})*({width})", depth] for i in range(n + 1)}
        bars = [(f"{row}{i}", f"{row}{i + 1}") for row in "LU" for i in range(n)]
        bars += [(f"L{i + 1}", f"U{i + 1}") for i in range(n)]
        bars += [(f"U{i}", f"L{i + 1}") if falls[i % period] else (f"L{i}", f"U{i + 1}") for i in range(n)]
        return {
            "nodes": nodes,
            "members": {x + y: {"nodes": [x, y], "type": "bar", "EA": "EA" if x[0] == y[0] else "EB"} for x, y in bars},
            "supports": {"L0": "pin", "U0": "pin"},
            "loads": [{"node": f"U{n}", "fx": "Q", "fy": "-P"}],
        }

    found = Family(build).induce(lambda result, n: result.displacement(f"L{n}").uy)
    values = {"a": 2, "b": 3, "P": 5, "Q": 7, "EA": 11, "EB": 13}
    far = sm.Structure.from_dict(build(47))
    used = {name: value for name, value in values.items() if sp.Symbol(name) in found.expression.free_symbols}
    solved = far.subs(**used).solve().displacement("L47").uy
    assert float(found.expression.subs(used).subs(n, 47)) == pytest.approx(solved, rel=1e-8)


def test_parts_may_share_a_sum_as_their_denominator():
    found = Family(lambda n: single_bar(force=f"({n}*a + 3*b)/(a + b)")).induce(stretch)
    assert sp.cancel(found.expression - (n * a + 3 * b) / (a + b)) == 0
    assert sp.cancel(found(3)) == 3


def test_a_part_of_the_first_member_alone_is_irregular():
    found = Family(lambda n: single_bar("b" if n == 1 else f"{n}*a")).induce(stretch)
    assert (found.expression, found.holds_from, found(1)) == (n * a, 2, b)
    assert repr(found).startswith("Δ = a·C\nC = n\nFor n ≥ 2.") and found.worked().agrees


def test_a_quantity_that_is_always_zero():
    found = Family(pratt, start=2).induce(lambda result, n: result.reaction("L0").fx, name="H")
    assert found.expression == 0 and repr(found).startswith("H = 0") and found.worked().agrees


def test_quantities_share_the_solutions():
    built = []
    family = Family(lambda n: built.append(n) or single_bar(n, n))
    assert family.induce(stretch).expression == n**2
    assert family.induce(lambda result, n: result.reaction("A").fx).expression == -n
    assert built == list(range(1, 11))


def test_an_indeterminate_family_may_have_a_formula():
    """A second pin shortens the bottom chord alone, so it takes the mean of that chord's forces."""
    found = Family(lambda k: pratt(2 * k).pin(f"L{2 * k}"), index="k").induce(
        lambda result, k: result.reaction("L0").fx
    )
    i = sp.Symbol("i")
    assert same(found.expression, sp.summation(P * a * i * (2 * k - i) / (2 * b), (i, 0, k - 1)) / k)


def test_a_changeable_member_is_named():
    with pytest.raises(sm.UnstableStructure, match=r"For n = 3: .*Skip such structures"):
        Family(lattice, start=2).induce(lambda result, n: result.reaction("1").fx)


def propped(k, **sizes):
    return pratt(2 * k, **sizes).roller(f"L{k}")


def middle_reaction(result, k):
    return result.reaction(f"L{k}").fy


@pytest.mark.parametrize(
    ("build", "quantity", "words"),
    [
        (lambda k: pratt(2 * k, a=f"L/{2 * k}"), midspan, "not a sum of fixed parts.*under a root"),
        (lambda n: single_bar(f"L/{n}"), stretch, "no recurrence of order 6 or less.*denominator"),
        (propped, middle_reaction, "not a sum of fixed parts.*indeterminate"),
        (lambda k: propped(k, a=4, b=3), middle_reaction, "no recurrence.*indeterminate"),
        (lambda n: single_bar(1, n**9) if n < 12 else None, stretch, "no recurrence.*n = 1 to 11.*For n = 12"),
        (lambda n: single_bar("n"), stretch, "another index"),
        (lambda n: single_bar(), lambda result, n: result.displacement("B"), "For n = 1: .*one finite value"),
        (lambda n: single_bar(), lambda result, n: result.displacement("B").rz, "one finite value"),
        (lambda n: single_bar("a"), lambda result, n: stretch(result, n) * (n / 3), "rounded"),
        (lambda n: single_bar(), lambda result, n: result.displacement("C"), "For n = 1: .*no node 'C'"),
        (lambda n: None, stretch, "For n = 1: .*needs a structure"),
        (pratt, midspan, "For n = 1: .*from 2"),
        (single_bar(), stretch, "needs a function"),
    ],
)
def test_a_family_without_a_formula_is_told_why(build, quantity, words):
    with pytest.raises(sm.ModelError, match=words):
        Family(build).induce(quantity, most=16)


def test_the_worked_form_ends_on_a_truss_that_the_fit_never_saw(sag):
    solution = sag.worked()
    assert solution.agrees and "k = 31" in solution.steps[-1].text
    assert "85108" in solution._repr_html_() and "not a proof" in sag._repr_html_()
    assert "(10·k⁴ − 20·k³ + 8·k² + 2·k − 147 + 72·(k + 1)·cos(π·k/2) − 72·(k − 2)·sin(π·k/2)" in repr(sag)


def test_the_worked_form_exposes_a_pattern_that_changes_later():
    assert not Family(lambda n: single_bar(min(n, 8))).induce(stretch).worked().agrees


def test_the_explorers_say_what_the_notebooks_quote(sag):
    lock = explorers.LockTheRecurrence(sag)
    for name, seen in (("C1", 26), ("C2", 14), ("C3", 18)):
        assert f"order {seen // 2}. The recurrence is found" in repr(lock.set(coefficient=name, seen=seen))
        assert "is found" not in repr(lock.set(seen=seen - 2))
    assert "gets 1 term right" in repr(lock.set(coefficient="C2", seen=1))
    assert "2 independent motions" in repr(explorers.OddOrEven().set(n=9))
    rounded = explorers.RoundTheJoints()
    assert "up to 56.6" in repr(rounded.set(figures=3)) and "up to 57." in repr(rounded.set(figures=5))
    assert repr(rounded.set(panels="7", figures=2)).endswith("2.75 mm.")
    assert re.search(r"up to 1(29|30)\d\d mm. It warns", repr(rounded.set(figures=5)))


def test_the_sag_is_jagged_and_the_curves_of_two_depths_cross(sag):
    def curve(depth):
        sizes = ({a: 20 / (2 * i - 1), b: depth, P: 1 / (2 * i - 1), EA: 1} for i in range(3, 25))
        return {i: float(sag(i).subs(each)) for i, each in enumerate(sizes, 3)}

    low, high = curve(4), curve(5)
    assert min(low, key=low.get) == 6 and round(low[7] / low[6]) == 10
    assert high[4] < low[4] and high[23] > low[23]


def test_sympy_is_not_imported_until_it_is_needed():
    code = "import sys, strmech as sm; sm.explorers, sm.worked, sm.course; sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_a_quantity_without_the_index_is_told_the_cure():
    with pytest.raises(sm.ModelError, match="lambda result, n"):
        Family(warren).induce(lambda result: 1)
