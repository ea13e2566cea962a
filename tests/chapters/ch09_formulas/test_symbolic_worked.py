"""Mohr's integral and the force method in symbols: handbook formulas, and the solver on random frames."""

import random
import subprocess
import sys

import pytest
import random_frames as frames
import sympy
from pictures import assert_legible, labels

import strmech as sm
from strmech.chapters.ch06_displacements.mechanics.multiplying import RULES
from strmech.chapters.ch07_indeterminate.mechanics.primary import Links
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Redundant, rigid_ends, support_links
from strmech.cli import main
from strmech.core.text import plain
from strmech.worked.displacements import mohr
from strmech.worked.force_method import solve

L, P, q, a, h, x, k, c, t, EI, EA, GA, alpha = sympy.symbols("L P q a h x k c t EI EA GA alpha")

SIMPLE = sm.beam("L", pin=0, roller="L", EI="EI")
CANTILEVER = sm.beam("L", fixed=0, EI="EI")
PROPPED = sm.beam("L", fixed=0, roller="L", EI="EI")
CLAMPED = sm.beam("L", fixed=[0, "L"], EI="EI", assume="a < L")
PORTAL = sm.frame({"A": (0, 0), "B": (0, "h"), "C": ("L", "h"), "D": ("L", 0)}, EI="EI")
FAN = sm.truss({"A": ("-a", "a"), "B": (0, "a"), "C": ("a", "a"), "D": (0, 0)}, "AD BD CD", EA="EA")
FAN = FAN.pin("A").pin("B").pin("C")


def assert_gives(worked, name, expected):
    assert worked.agrees and "✗" not in repr(worked)
    assert sympy.simplify(worked[name] - expected) == 0


def written_on(step):
    return {plain(label.text) for label in labels(step.picture())}


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize(
    ("structure", "quantity", "place", "expected"),
    [
        (SIMPLE.distributed(qy="-q"), "uy", {"at": "L/2"}, -5 * q * L**4 / (384 * EI)),
        (SIMPLE.distributed(qy="-q"), "uy", {"at": x}, -q * x * (L**3 - 2 * L * x**2 + x**3) / (24 * EI)),
        (SIMPLE.distributed(qy=[0, "-q"]), "rz", {"node": "A"}, -7 * q * L**3 / (360 * EI)),
        (SIMPLE.force("L/2", fy="-P"), "rz", {"at": "L", "relative_to": 0}, P * L**2 / (8 * EI)),
        (CANTILEVER.distributed(qy=["-q", 0]), "uy", {"node": "B"}, -q * L**4 / (30 * EI)),
        (CLAMPED.force("a", fy="-P"), "uy", {"at": "a"}, -P * a**3 * (L - a) ** 3 / (3 * EI * L**3)),
    ],
)
def test_handbook_displacements_by_every_rule(structure, quantity, place, expected, rule):
    assert_gives(mohr(structure, quantity, rule=rule, **place), quantity, expected)


def test_every_cause_of_a_displacement():
    deep = sm.beam("L", fixed=0, EI="EI", GA="GA", EA="EA").force("L", fx="P", fy="-P")
    drop = P * L**3 / (3 * EI) + P * L / GA
    assert_gives(mohr(deep, "uy", node="B"), "uy", -drop)
    assert_gives(mohr(deep, "along", node="B", angle=30), "along", sympy.sqrt(3) / 2 * P * L / EA - drop / 2)
    assert_gives(mohr(deep, "distance", node="B", relative_to="L/2"), "distance", P * L / (2 * EA))
    warm = CANTILEVER.load(member="AB", alpha="alpha", t_top="t", t_bottom=0, depth="h")
    assert_gives(mohr(warm, "uy", node="B"), "uy", -alpha * t * L**2 / (2 * h))
    sprung = SIMPLE.support("B", ky="k").force("L/2", fy="-P").load(support="A", uy="-c")
    assert_gives(mohr(sprung, "uy", at="L/2"), "uy", -P * L**3 / (48 * EI) - P / (4 * k) - c / 2)


def test_a_direction_is_told_only_where_it_is_certain():
    assert "downward" in mohr(CANTILEVER.force("L", fy="-P"), "uy", node="B").steps[-1].text
    both = mohr(CANTILEVER.force("L", fy="P").distributed(qy="-q"), "uy", node="B")
    assert "The result is" not in repr(both)


@pytest.mark.parametrize(
    ("structure", "redundants", "expected"),
    [
        (PROPPED.distributed(qy="-q"), None, 3 * q * L / 8),
        (PROPPED.distributed(qy="-q"), "A:m", q * L**2 / 8),
        (PROPPED.distributed(qy="-q"), "AB:M@L/2", q * L**2 / 16),
        (PROPPED.load(support="B", uy="-c"), "B:fy", -3 * EI * c / L**3),
        (PROPPED.load(support="B", uy="-c"), "A:m", 3 * EI * c / L**2),
        (
            PROPPED.load(member="AB", alpha="alpha", t_top="t", t_bottom=0, depth="h"),
            None,
            3 * EI * alpha * t / (2 * h * L),
        ),
        (CANTILEVER.support("B", ky="k").force("L", fy="-P"), None, P * k * L**3 / (k * L**3 + 3 * EI)),
        (CLAMPED.force("a", fy="-P"), "A:m B:m B:fx", P * a * (L - a) ** 2 / L**2),
        (CLAMPED.force("a", fx="P"), "B:fx A:m B:m", -P * a / L),
        (PORTAL.pin("A").pin("D").distributed("BC", qy="-q"), "A:fx", q * L**3 / (4 * h * (2 * h + 3 * L))),
        (PORTAL.fixed("A").fixed("D").distributed("BC", qy="-q"), "BC:cut@L/2", -q * L**3 / (4 * h * (h + 2 * L))),
        (FAN.force("D", fy="-P"), "BD:N", (2 - sympy.sqrt(2)) * P),
        (FAN.load(member="BD", misfit="c"), "BD:N", -(sympy.sqrt(2) - 1) * EA * c / a),
    ],
)
def test_handbook_redundants(structure, redundants, expected):
    assert_gives(solve(structure, redundants), "X_1", expected)


def test_numbers_become_fractions():
    worked = solve(sm.beam(5, fixed=0, roller=5, EI=7).distributed(qy=-1), exact=True, displacement="AB:uy@5/2")
    assert (worked["X_1"], worked["uy_AB@5/2"]) == (sympy.Rational(15, 8), -sympy.Rational(625, 192 * 7))
    assert "15/8 kN" in repr(worked)


def test_the_page_is_written_and_drawn_in_symbols():
    worked = solve(PROPPED.distributed(qy="-q"), displacement="AB:uy@L/2")
    assert "δ_11 = L³/(3·EI)" in repr(worked) and "Δ_1p = −q·L⁴/(8·EI)" in repr(worked)
    drawn = [step for step in worked.steps if step.picture]
    assert {"−q·L²/2", "9·q·L²/128", "3·q·L/8", "L/2"} <= set().union(*map(written_on, drawn))
    product = mohr(SIMPLE.distributed(qy="-q"), "uy", at="L/2", rule="vereshchagin").steps[3]
    assert {"Ω_2 = q·L³/96", "y_2 = −L/8"} <= written_on(product)
    for step in (*drawn, product):
        assert_legible(step.picture())


def test_a_slanting_unit_force_is_labelled():
    assert "1" in written_on(mohr(CANTILEVER.force("L", fy="-P"), "along", node="B", angle=30).steps[0])


def test_redundants_may_be_links():
    assert_gives(solve(PROPPED.distributed(qy="-q"), sm.Link("M", "AB", "A")), "X_1", -q * L**2 / 8)


def test_no_check_adds_a_length_to_a_number():
    page = repr(solve(PORTAL.fixed("A").fixed("D").distributed("BC", qy="-q"), "BC:cut"))
    assert "Compatibility check" in page and "+ 1)" not in page


def test_an_automatic_cut_asks_no_needless_question():
    ring = PORTAL.member("D", "A", EI="EI").pin("A").roller("D").assuming("a < L").force("BC", at="a", fy="-P")
    assert_gives(solve(ring), "R_D", P * a / L)
    with pytest.raises(sm.ModelError, match="The answer depends on it"):
        solve(ring, "BC:cut@L/2")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: solve(PROPPED, "B:fy A:m"), "Too many redundants"),
        (lambda: solve(PROPPED, "AB:N@L/3"), "axial force in AB at L/3 from A"),
        (lambda: solve(PROPPED, "AB:M@2*L"), "off it"),
        (lambda: solve(PROPPED, "AB:M@x"), "no symbol x"),
        (lambda: solve(PORTAL.pin("A").pin("D"), "BC:M@D"), "no end at D"),
        (lambda: solve(sm.beam("L", roller=[0, "L"])), "is a mechanism"),
        (lambda: solve(sm.beam(9, pin=0, roller=range(1, 10)), exact=True), "up to 6 redundants"),
        (lambda: mohr(CLAMPED.force("a", fy="-P"), "uy", at="L/2"), "The answer depends on it"),
        (lambda: mohr("beam", "uy", node="B"), "needs a structure"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(sm.ModelError, match=message):
        call()


def test_long_formulas_are_refused():
    ends = ["a", "a+b", "a+b+c", "a+b+c+d", "a+b+c+d+e", "a+b+c+d+e+f"]
    with pytest.raises(sm.ModelError, match="too long for a page"):
        solve(sm.beam(ends[-1], fixed=0, roller=ends).distributed(qy="-q"))


def in_symbols(seed):
    """A random frame with up to three redundants, scaled by symbols, with its numbers rounded."""
    for attempt in range(1000 * seed, 1000 * seed + 1000):
        data = frames.stable_frame(attempt)
        squares = {name: round(frames.length(data, name) ** 2) for name in data["members"]}
        if len(squares) < 4 and sm.Structure.from_dict(data).kinematics().redundants in (1, 2, 3):
            break

    def scaled(value, symbol, unit):
        if isinstance(value, list):
            return [scaled(each, symbol, unit) for each in value]
        return f"{round(value / unit) or 1}*{symbol}"

    for load in data["loads"]:
        span = frames.length(data, load["member"]) if "member" in load else 0
        for key in load.keys() & {"at", "from", "to"}:
            load[key] = f"{round(4 * load[key] / span)}/4*sqrt({squares[load['member']]})*a"
        if load.get("from", 0) == load.get("to", 1):
            del load["to"]
        for key in load.keys() & {"fx", "fy", "m", "qx", "qy", "qn", "qt", "t_top", "t_bottom"}:
            load[key] = scaled(load[key], {"f": "P", "m": "P*a", "q": "P/a", "t": "t"}[key[0]], 2)
        for key in load.keys() & {"misfit", "ux", "uy", "rz"}:
            load[key] = scaled(load[key], "c/a" if key == "rz" else "c", 2e-3)
        load |= {"alpha": "alpha", "depth": "a/4"} if "depth" in load else {}
    sizes = {"EI": "EI", "EA": "EI/a**2", "GA": "EI/a**2", "kx": "EI/a**3", "ky": "EI/a**3", "kr": "EI/a"}
    for entry in (*data["members"].values(), *data["supports"].values()):
        entry |= {key: scaled(entry[key], sizes[key], 3e3) for key in sizes if isinstance(entry.get(key), float)}
        for node, value in entry.get("elastic_hinges", {}).items():
            entry["elastic_hinges"][node] = scaled(value, "EI/a", 3e3)
    data["nodes"] = {name: [f"{round(value)}*a" for value in point] for name, point in data["nodes"].items()}
    return sm.Structure.from_dict(data), squares


def random_choice(structure, squares, rng):
    """Names of redundants for a structure with a = 1, as formulas in a."""
    links, found = Links(structure), {}
    options = {link: str(link) for node in structure.supports for link in support_links(structure, node)}
    options |= {end: f"{end.place}:M@{node}" for node in structure.nodes for end in rigid_ends(structure, node)}
    for name, member in structure.members.items():
        options |= {Redundant(f, name, member.length / 4): f"{name}:{f}@sqrt({squares[name]})*a/4" for f in "NVM"}
    for option in rng.sample(list(options), len(options)):
        if links.independence([*found, option]) > 1e-3:
            found[option] = options[option]
    return list(found.values())


@pytest.mark.parametrize("seed", range(8))
def test_random_frames_agree_with_both_solvers(seed):
    (structure, squares), rng = in_symbols(seed), random.Random(seed)
    values = {
        name: value
        for name, value in {"a": 1, "P": 3, "EI": 700, "t": 5, "c": 0.01, "alpha": 1e-3}.items()
        if name in structure.unknowns
    }
    numeric = structure.subs(values)
    result, member = numeric.solve(), rng.choice(list(squares))
    middle = result.deflection(member, numeric.members[member].length / 2)
    for choice in (None, random_choice(numeric, squares, rng), random_choice(numeric, squares, rng)):
        worked = solve(structure, choice, rule=rng.choice(RULES), displacement=f"{member}:uy")
        assert worked.agrees and "✗" not in repr(worked)
        assert float(worked.comparison[-1].by_hand.subs(values)) == pytest.approx(middle.uy, abs=1e-10)
    moved = mohr(structure, "ux", member=member, at=f"sqrt({squares[member]})*a/2", rule=rng.choice(RULES))
    assert moved.agrees and float(moved["ux"].subs(values)) == pytest.approx(middle.ux, abs=1e-10)
    if seed % 4 == 0:
        assert all("" not in written_on(step) for step in (*worked.steps, *moved.steps) if step.picture)


def test_the_command_line(tmp_path, capsys):
    symbols, numbers = tmp_path / "symbols.toml", tmp_path / "numbers.toml"
    PROPPED.distributed(qy="-q").save(symbols)
    sm.beam(5, fixed=0, roller=5).distributed(qy=-1).save(numbers)
    for arguments, status, expected in (
        ([symbols], 0, "X_1 = 3·q·L/8"),
        ([symbols, "--method", "mohr", "--find", "AB:uy"], 0, "uy = −q·L⁴/(192·EI)"),
        ([symbols, "--method", "mohr"], 2, "what to find"),
        ([symbols, "--method", "stiffness"], 2, "written in symbols"),
        ([numbers, "--exact", "--redundants", "AB:M@5/2"], 0, "X_1 = 25/16"),
        ([numbers, "--exact", "--method", "stiffness"], 2, "mohr or force"),
    ):
        assert main(["explain", *map(str, arguments), "--text"]) == status
        assert expected in "".join(capsys.readouterr())


def test_numeric_work_does_not_import_sympy():
    code = (
        "import sys, strmech as sm; beam = sm.beam(6, fixed=0, roller=6).distributed(qy=-8);"
        "sm.worked.force_method.solve(beam)._repr_html_(); sm.worked.displacements.mohr(beam, 'uy', at=3);"
        "sys.exit('sympy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


BRACKET = sm.frame({"A": (0, 0), "B": (0, "h"), "C": ("L", "h")}, "AB AC")


@pytest.mark.parametrize(
    ("structure", "words"),
    [
        (SIMPLE.couple("B", "qL^2/8"), "write q*L"),
        (SIMPLE.distributed(qy="-q*x/L"), "x is read as a constant"),
        (BRACKET.member("B", "C", EI="2*EI").fixed("A").pin("C").force("B", fx="P"), "EI is 1 for members AB and AC"),
    ],
)
def test_the_first_step_names_a_likely_slip(structure, words):
    assert words in solve(structure).steps[0].text
