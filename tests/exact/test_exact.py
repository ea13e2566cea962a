"""Exact answers against handbook formulas, the reference cases and the numeric solver."""

import json
import math
import random
import re
from fractions import Fraction

import pytest
import sympy
from folders import CASES, NAMES
from random_frames import stable_frame
from sympy import Rational, cos, sin, sqrt

import strmech as sm
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.text import plain
from strmech.exact.printing import source, typeset

L, a, b, h, q, P, M, EI, EA, GA, k, c, x, alpha, t = sympy.symbols("L a b h q P M EI EA GA k c x alpha t")


def same(found, expected):
    return not found.has(sympy.Float) and sympy.simplify(found - expected) == 0


def span(**supports):
    return sm.beam("L", EI="EI", assume="a < L", **(supports or {"pin": 0, "roller": "L"}))


def portal(support):
    nodes = {"A": (0, 0), "B": (0, "h"), "C": ("L", "h"), "D": ("L", 0)}
    return sm.frame(nodes, EI="EI").support("A", support).support("D", support)


def three_bars(reach):
    nodes = {"A": (f"-{reach}", "h"), "B": (0, "h"), "C": (reach, "h"), "D": (0, 0)}
    return sm.truss(nodes, "AD BD CD", EA="EA").pin("A").pin("B").pin("C").force("D", fy="-P")


CLAMPED, PROPPED = {"fixed": [0, "L"]}, {"fixed": 0, "roller": "L"}
HANDBOOK = {
    "simple span": (
        lambda: span().distributed(qy="-q"),
        lambda r: r.deflection(at="L/2").uy,
        -5 * q * L**4 / (384 * EI),
    ),
    "elastic line": (
        lambda: span().distributed(qy="-q"),
        lambda r: r.deflection("AB", at="x").uy,
        -q * x * (L**3 - 2 * L * x**2 + x**3) / (24 * EI),
    ),
    "force off centre": (
        lambda: span().force("a", fy="-P"),
        lambda r: r.deflection(at="a").uy,
        -P * a**2 * (L - a) ** 2 / (3 * EI * L),
    ),
    "end couple": (lambda: span().couple("B", "M"), lambda r: r.displacement("A").rz, -M * L / (6 * EI)),
    "triangle": (
        lambda: span().distributed(qy=[0, "-q"]),
        lambda r: r.extremes("M")[1].value,
        q * L**2 / (9 * sqrt(3)),
    ),
    "part loaded": (
        lambda: span(fixed=0).distributed((0, "a"), qy="-q"),
        lambda r: r.displacement("B").uy,
        -q * a**3 * (4 * L - a) / (24 * EI),
    ),
    "shear strain": (
        lambda: span(fixed=0, GA="GA").force("B", fy="-P"),
        lambda r: r.displacement("B").uy,
        -P * L**3 / (3 * EI) - P * L / GA,
    ),
    "propped": (lambda: span(**PROPPED).distributed(qy="-q"), lambda r: r.extremes("M")[1].value, 9 * q * L**2 / 128),
    "propped sag": (
        lambda: span(**PROPPED).distributed(qy="-q"),
        lambda r: r.extremes("uy")[0].value,
        -(39 + 55 * sqrt(33)) * q * L**4 / (65536 * EI),
    ),
    "clamped": (lambda: span(**CLAMPED).force("a", fy="-P"), lambda r: r.reaction("A").m, P * a * (L - a) ** 2 / L**2),
    "clamped, pulled": (lambda: span(**CLAMPED).force("a", fx="P"), lambda r: r.reaction("A").fx, -P * (L - a) / L),
    "settlement": (lambda: span(**CLAMPED).load(support="B", uy="-c"), lambda r: r.reaction("A").m, 6 * EI * c / L**2),
    "gradient": (
        lambda: span(**CLAMPED).load(member="AB", alpha="alpha", t_top="-t/2", t_bottom="t/2", depth="h"),
        lambda r: r.forces(at=0).M,
        -EI * alpha * t / h,
    ),
    "spring prop": (
        lambda: span(fixed=0).support("B", ky="k").distributed(qy="-q"),
        lambda r: r.reaction("B").fy,
        3 * q * L / 8 / (1 + 3 * EI / (k * L**3)),
    ),
    "two spans": (
        lambda: sm.beam("a + b", pin=0, roller=["a", "a + b"]).distributed(qy="-q"),
        lambda r: r.forces(at="a").M,
        -q * (a**3 + b**3) / (8 * (a + b)),
    ),
    "pinned portal": (
        lambda: portal("pin").distributed("BC", qy="-q"),
        lambda r: r.forces("BC", 0).M,
        -q * L**2 / (4 * (2 * h / L + 3)),
    ),
    "clamped portal": (
        lambda: portal("fixed").force("B", fx="P"),
        lambda r: r.reaction("A").m,
        P * h / 2 * (3 * h / L + 1) / (6 * h / L + 1),
    ),
    "three bars": (lambda: three_bars("h*tan(alpha)"), lambda r: r.forces("BD", 0).N, P / (1 + 2 * cos(alpha) ** 3)),
    "three bars at 45°": (lambda: three_bars("h"), lambda r: r.forces("BD", 0).N, (2 - sqrt(2)) * P),
    "rafter": (
        lambda: sm.frame({"A": (0, 0), "B": ("a", "h")}).pin("A").roller("B").distributed("AB", qy="-q"),
        lambda r: r.forces("AB", "sqrt(a**2 + h**2)/2").M,
        q * a * sqrt(a**2 + h**2) / 8,
    ),
    "tilted roller": (
        lambda: span(pin=0).roller("B", angle="alpha*180/pi").force("L/2", fy="-P"),
        lambda r: r.reaction("A").fx,
        P * sin(alpha) / (2 * cos(alpha)),
    ),
}


@pytest.mark.parametrize("name", HANDBOOK)
def test_handbook_formulas_are_reproduced(name):
    build, ask, expected = HANDBOOK[name]
    result = build().solve(exact=True)
    assert isinstance(result, Result) and same(ask(result), expected) and result.equilibrium().ok
    assert "<table" in result._repr_html_()


def test_formulas_are_printed_as_in_a_textbook():
    result = span(**CLAMPED).force("a", fy="-P").distributed(qy="-q").solve(exact=True)
    assert source(result.reaction("A").m) == "q*L**2/12 + P*a*(L - a)**2/L**2"
    sag = three_bars("a").solve(exact=True).forces("BD", 0).N
    assert source(sag) == "P*(a**2 + h**2)**(3/2)/(2*h**3 + (a**2 + h**2)**(3/2))"
    fan = sm.truss({"A": (0, 0), "B": ("L*cos(alpha)", "L*sin(alpha)"), "C": ("2*L*cos(alpha)", 0)}, "AB BC")
    assert source(fan.pin("A").pin("C").force("B", fy="-P").solve(exact=True).forces("AB", 0).N) == "-P/(2*sin(alpha))"
    assert plain(typeset((L + 2 * h) / EI)) == "(L + 2·h)/EI"
    assert plain(typeset(-5 * q * L**4 / (384 * EI))) == "−5·q·L⁴/(384·EI)"


def test_a_diagram_is_a_formula_with_its_zeros_and_area():
    moment = span(**CLAMPED).distributed(qy="-q").solve(exact=True).diagram("M")
    assert same(moment.expression, q * (6 * L * x - 6 * x**2 - L**2) / 12) and moment.area() == 0
    first, second = moment.zeros()
    assert same(first, L / 2 - L / (2 * sqrt(3))) and same(second, L / 2 + L / (2 * sqrt(3)))
    shear = span().force("a", fy="-P").solve(exact=True).diagram("V")
    assert shear.breaks == (0, a, L) and shear.zeros() == [a] and same(shear.before("a") - shear("a"), P)


def test_a_picture_is_labelled_with_formulas_and_no_samples():
    picture = span(**PROPPED).distributed(qy="-q").solve(exact=True).picture("reactions", "M").svg()
    assert all(f">{label}<" in picture for label in ("q", "L", "3·q·L/8", "9·q·L²/128", "−q·L²/8"))
    assert "kN" not in picture


def test_answers_come_back_in_the_users_own_symbols():
    span, place, force, load, stiffness, z = sympy.symbols("L a P q EI z", positive=True)
    beam = sm.beam(span, fixed=0, EI=stiffness, assume=place < span).distributed(qy=-load).force(place, fy=-force)
    assert beam.solve(exact=True).reaction("A").m == load * span**2 / 2 + force * place
    assert beam.subs({force: 0}).solve(exact=True).displacement("B").uy == -load * span**4 / (8 * stiffness)
    assert same(sm.beam(span, fixed=0).force("B", fy=-1).solve(exact=True).forces("AB", z).M, z - span)
    with pytest.raises(sm.ModelError, match="symbols are positive"):
        beam.force("B", fy=sympy.Symbol("Q", negative=True))


def test_decimals_mean_what_they_say():
    result = sm.beam(1, pin=0, roller=1, points=0.1).force(0.3, fy=-0.1).solve(exact=True)
    assert result.reaction("C").fy == Rational(3, 100) and Rational(21, 1000) == result.forces(at=0.3).M
    third = sm.beam(1, pin=0, roller=1).force(Fraction(1, 3), fy=-sqrt(2))
    assert third.solve(exact=True).reaction("B").fy == sqrt(2) / 3
    assert third.solve().reaction("B").fy == pytest.approx(2**0.5 / 3)


def straight(name):
    return not any(member.arc for member in sm.load(CASES / f"{name}.toml").members.values())


@pytest.mark.parametrize("name", [name for name in NAMES if name[:2] in ("01", "07", "09") and straight(name)])
def test_reference_cases_come_out_exactly(name):
    structure, result = sm.load(CASES / f"{name}.toml"), None
    for check in json.loads((CASES / f"{name}.expect.json").read_text()):
        quantity, expected = check["quantity"], check["value"]
        if quantity in ("W", "mechanisms", "redundants", "verdict"):
            assert getattr(structure.kinematics(exact=True), quantity) == expected
        elif "path" not in check:
            result = result or structure.solve(exact=True)
            ask = result.reaction if quantity in ("fx", "fy", "m") else result.displacement
            found = getattr(
                result.forces(check["member"], check["at"]) if "member" in check else ask(check["node"]), quantity
            )
            assert not found.has(sympy.Float) and float(found) == pytest.approx(expected, rel=1e-7, abs=1e-12)
            if name.startswith("07") and found.is_Rational:
                assert found == Rational(expected).limit_denominator(10**6)


def rounded(value):
    if isinstance(value, dict):
        return {key: item if key in ("at", "from", "to") else rounded(item) for key, item in value.items()}
    return (
        list(map(rounded, value))
        if isinstance(value, list)
        else float(f"{value:.2g}")
        if type(value) is float
        else value
    )


def small_frame(seed):
    frames = (stable_frame(100 * seed + i) for i in range(100))
    return next(x for x in frames if len(x["members"]) < 6 and sm.Structure.from_dict(x).kinematics().redundants < 4)


def in_symbols(seed):
    """A random frame scaled by L, with three of its loads and stiffnesses as symbols too."""
    rng, data = random.Random(seed), rounded(small_frame(seed))
    data["nodes"] = {name: [f"{x:g}*L", f"{y:g}*L"] for name, (x, y) in data["nodes"].items()}
    data["values"] = {"L": 1.5}
    for load in data["loads"]:
        for key in load.keys() & {"at", "from", "to"}:
            load[key] = f"{math.floor(load[key] * 100)}*L/100"
    slots = [(e, key) for e in (*data["members"].values(), *data["loads"]) for key in ("EI", "fy", "m") if key in e]
    for name, (entry, key) in zip("ESN", rng.sample(slots, min(3, len(slots)))):
        data["values"][name], entry[key] = abs(entry[key]), name if entry[key] > 0 else f"-{name}"
    for entry in data["members"].values():
        if "releases" in entry and rng.random() < 0.5:
            entry["releases"] = {node: [{"N": "fx", "V": "fy"}[x]] for node, (x,) in entry["releases"].items()}
    return sm.Structure.from_dict(data)


@pytest.mark.parametrize("seed", range(24))
def test_formulas_equal_numbers_after_substitution(seed):
    structure = in_symbols(seed)
    numeric, exact = solve(structure), structure.solve(exact=True)
    values = {sympy.Symbol(name): Rational(str(value)) for name, value in structure.symbols.values.items()}
    name = random.Random(seed).choice(list(structure.members))
    forces = [(exact.reaction(node), numeric.reaction(node)) for node in structure.supports]
    forces.append((exact.forces(name, "0.777*L"), numeric.forces(name, "0.777*L")))
    moves = [(exact.deflection(name, "0.777*L"), numeric.deflection(name, "0.777*L"))]
    moves += [(exact.displacement(node), numeric.displacement(node)) for node in structure.members[name].nodes]
    for pairs in (forces, moves):
        found = [float(value.xreplace(values).evalf(30)) for ours, _ in pairs for value in ours]
        expected = [value for _, theirs in pairs for value in theirs]
        size = max(abs(value) for value in expected if value == value)
        assert found == pytest.approx(expected, abs=1e-7 * size + 1e-13, nan_ok=True)
    assert exact.equilibrium().ok


def test_the_exact_rank_sees_what_rounding_hides():
    def hinges(rise):
        return sm.truss({"A": (0, 0), "B": (1, rise), "C": (3, 1)}, "AB BC").pin("A").pin("C")

    assert hinges("1/3").kinematics(exact=True).verdict == "instantaneous"
    assert sm.exact.equilibrium(hinges("1/3")).motions == ({"A": (0, 0), "B": (Rational(-1, 3), 1), "C": (0, 0)},)
    assert hinges(0.333333333333).kinematics().verdict == "instantaneous"
    nearly = hinges(0.333333333333).kinematics(exact=True)
    assert nearly.verdict == "determinate" and "rounded" in nearly.warning
    assert sympy.solve(sm.exact.equilibrium(hinges("h")).determinant, h) == [Rational(1, 3)]
    with pytest.raises(sm.UnstableStructure):
        hinges("1/3").force("B", fy=-1).solve(exact=True)


def test_an_identity_between_cosines_is_not_taken_for_rigidity():
    nodes = {name: (f"cos({turn}°)", f"sin({turn}°)") for name, turn in zip("ABC", (10, 110, 250))}
    ring = sm.frame(nodes).roller("A", angle=100).roller("B", angle=200).roller("C", angle=340)
    with pytest.raises(sm.UnstableStructure):
        ring.force("A", fy=-1).solve(exact=True)


def test_the_determinant_is_that_of_the_matrix():
    found = sm.exact.equilibrium(portal("pin").hinge("B"))
    assert same(found.determinant, found.matrix.det()) and found.rank == found.matrix.rank() == len(found.links)


@pytest.mark.parametrize(
    "ask, question",
    [
        (lambda: sm.beam("L", pin=0, roller="a"), "The beam: is a < L"),
        (lambda: sm.beam("L", fixed=0).force("AB", at="a", fy=-1).solve(exact=True), r"Load 1 .*: is a < L"),
        (lambda: sm.frame({"A": ("a", 0), "B": ("L", 0)}).fixed("A").solve(exact=True), "member AB: is a < L"),
        (lambda: span().force("a", fy=-1).solve(exact=True).forces(at="L/2"), r"section: is 2\*a < L"),
        (lambda: span().force("a", fy="P - Q").solve(exact=True).extremes("M"), "is [PQ] < [PQ]"),
        (lambda: sm.beam(2, fixed=0, EI="L - a").solve(exact=True), "stiffness L - a: is a < L"),
    ],
)
def test_an_unknown_order_is_asked_for(ask, question):
    with pytest.raises(sm.ModelError, match=question + ".*assume"):
        ask()


def test_each_order_gives_its_own_formula():
    def middle(order):
        return span().assuming(order).force("a", fy="-P").solve(exact=True).forces(at="L/2").M

    assert same(middle("a < L/2"), P * a / 2) and same(middle("a > L/2"), P * (L - a) / 2)
    chained = sm.beam("L", pin="a", roller="b", assume="a < b < L").force("L", fy="-P").solve(exact=True)
    assert same(chained.reaction("B").fy, -P * (L - b) / (b - a)) and chained.assumptions == ("a < b < L",)


@pytest.mark.parametrize(
    "build, cause",
    [
        (lambda: sm.beam(2000, pin=0, roller=2000, points=range(2000)), "too large.*1,200 members"),
        (lambda: sm.beam(99, pin=0, roller=range(1, 100)), "too large.*redundants"),
        (lambda: sm.beam(1, fixed=0).force(1, fy="(a+b+c+d+e+f+g+h)**18"), "too large.*terms"),
        (lambda: sm.arch(10, 2), "straight members"),
        (lambda: span(**CLAMPED).load(member="AB", misfit="c"), "Give EA"),
        (lambda: span().force("AB", at="L/2", fy="1/(a - a*b/b)"), "zero"),
    ],
)
def test_what_exact_work_cannot_do_is_refused(build, cause):
    with pytest.raises(sm.ModelError, match=cause):
        build().solve(exact=True)


_LETTERS = sm.beam("L", pin=0, roller="L", EI="EI")
_BRACKET = sm.frame({"A": (0, 0), "B": (0, "h"), "C": ("L", "h")}, "AB AC")


@pytest.mark.parametrize(
    ("structure", "words"),
    [
        (_LETTERS.couple("B", "qL^2/8"), "write q*L"),
        (_LETTERS.distributed(qy="-q*x/L"), "x is read as a constant"),
        (_BRACKET.member("B", "C", EI="2*EI").fixed("A").pin("C").force("B", fx="P"), "EI is 1 for members AB and AC"),
    ],
)
def test_a_likely_slip_is_named(structure, words):
    with pytest.warns(UserWarning, match=re.escape(words)):
        assert words in structure.solve(exact=True).warning


def test_formulas_that_are_meant_get_no_warning():
    ratio = _BRACKET.member("B", "C", EI="k").fixed("A").force("C", fy="-P_L")
    at_a_position = _LETTERS.assuming("x < L").force("x", fy="-P")
    for structure in (at_a_position, _LETTERS.couple("B", "q*L^2/8"), ratio):
        assert structure.solve(exact=True).warning is None


def test_slips_that_cannot_be_read_are_told_the_cure():
    with pytest.raises(sm.ModelError, match="List them"):
        _LETTERS.assuming("a < L, b < a")
    with pytest.raises(sm.ModelError, match="root with sqrt"):
        _LETTERS.force("B", fy="-P*√2")
