"""Displacements by the unit-load method: closed forms, and random structures against the general solver."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
import random_frames as frames
from folders import CASES
from pytest import approx
from random_frames import curved_frame
from worked_checks import assert_agrees, assert_steps_legible

import strmech as sm
from strmech.chapters.ch06_displacements.mechanics.multiplying import RULES
from strmech.core.text import plain
from strmech.worked.displacements import bent_cantilever, betti, mohr, reciprocity, shares, spatial, varying


def case(name):
    return sm.load(CASES / f"06-{name}.toml")


def assert_exact(solution, *, drawn=False):
    for row in solution.comparison:
        assert row.by_hand == approx(row.by_solver, rel=1e-8, abs=1e-8 * solution.scale), solution
    assert_agrees(solution)
    if drawn:
        assert_steps_legible(solution)


def section(rng, structure):
    name = rng.choice(list(structure.members))
    return name, rng.choice([0, 1, rng.random(), rng.random()]) * structure.members[name].length


def random_structure(seed, **options):
    return curved_frame(seed)[0] if seed % 10 == 9 else sm.Structure.from_dict(frames.stable_frame(seed, **options))


@pytest.mark.parametrize("seed", range(24))
def test_every_rule_gives_any_displacement_of_any_frame(seed):
    structure, rng = random_structure(seed, determinate=seed % 2), random.Random(seed)
    result = structure.solve()
    for rule in RULES[: 1 if seed % 10 == 9 else None]:
        (member, at), other = section(rng, structure), rng.choice([None, section(rng, structure)])
        quantity, angle = rng.choice([("ux", None), ("uy", None), ("rz", None), ("along", 37)])
        found = mohr(structure, quantity, member=member, at=at, rule=rule, angle=angle, relative_to=other)
        assert_exact(found, drawn=seed % 3 == 0 and rule == RULES[seed % 5])
        ux, uy, rz = np.subtract(result.deflection(member, at), result.deflection(*other) if other else 0)
        along = ux * math.cos(math.radians(37)) + uy * math.sin(math.radians(37))
        expected = {"ux": ux, "uy": uy, "rz": rz, "along": along}[quantity]
        assert found[quantity] == approx(expected, rel=1e-8, abs=1e-8 * found.scale)
    first, second = rng.sample(list(structure.nodes), 2)
    assert_exact(mohr(structure, "distance", node=first, relative_to=second))


@pytest.mark.parametrize(
    ("name", "quantity", "node", "expected"),
    [
        ("bent-cantilever", "uy", "D", 11 / 6 * 10 * 2**3 / 1e4),
        ("bent-cantilever", "ux", "D", -10 * 2**3 / 1e4),
        ("bent-cantilever", "rz", "B", 10 * 2**2 / 1e4),
        ("truss-deflection", "uy", "E", -(3 + 2 * 2**0.5) * 10 * 2 / 1e5),
        ("truss-deflection", "uy", "B", -(2 + 2 * 2**0.5) * 10 * 2 / 1e5),
        ("temperature-hook", "uy", "A", 180 * 1.2e-5 * 2),
        ("temperature-hook", "ux", "A", -745 * 1.2e-5 * 2),
        ("temperature-knee", "ux", "C", 437.5 * 1.2e-5 * 3),
        ("support-movement", "ux", "B", 3 * 0.02 / 6),
    ],
)
def test_textbook_displacements(name, quantity, node, expected):
    for rule in RULES:
        assert mohr(case(name), quantity, node=node, rule=rule)[quantity] == approx(expected)


@pytest.mark.parametrize(("slenderness", "percent"), [(2, 26), (5, 4.16), (8, 1.625), (10, 1.04)])
def test_what_shear_adds_to_a_cantilever(slenderness, percent):
    h = 2 / slenderness
    found = shares(sm.beam(2, fixed=0, EI=h**3 / 12, GA=h / 2.6 / 1.2).distributed(qy=-1), "uy", node="B")
    assert found["bending"] == approx(-(2**4) / 8 / (h**3 / 12))
    assert 100 * found["shear"] / found["bending"] == approx(percent)


def test_the_three_strains_of_a_quarter_circle():
    curve = {"shape": "circle", "through": [2**0.5, 2**0.5]}
    member = {"nodes": ["A", "B"], "curve": curve, "EI": 3, "EA": 5, "GA": 7}
    data = {"nodes": {"A": [2, 0], "B": [0, 2]}, "members": {"AB": member}, "supports": {"A": "fixed"}}
    hook = sm.Structure.from_dict(data).force("B", fy=1)
    expected = {"bending": math.pi * 8 / 12, "axial": math.pi * 2 / 20, "shear": math.pi * 2 / 28}
    assert shares(hook, "uy", node="B") == approx(expected)
    # At the angle θ from A, the load has the moment −R·cos θ, and a unit force to the right −R·(1 − sin θ).
    assert shares(hook, "ux", node="B")["bending"] == approx(2**3 / (2 * 3))


def test_the_kink_at_a_hinge_and_a_change_of_distance():
    beam = sm.beam(5, fixed=0, hinge=2, roller=5, EI=10).force("B", fy=-6)
    assert mohr(beam, "kink", node="B")["kink"] == approx(6 * 2**2 / 20 + 6 * 2**3 / 30 / 3)
    assert mohr(beam, "rz", node="B", member="AB")["rz"] == approx(-6 * 2**2 / 20)
    assert mohr(case("truss-deflection"), "distance", node="E", relative_to="B")["distance"] == approx(-20 * 2 / 2e5)


def test_one_stiffness_for_all_bars_overrates_the_sag():
    data = case("truss-deflection").to_dict()
    for entry in data["members"].values():
        entry["EA"] = 1e5
    assert mohr(sm.Structure.from_dict(data), "uy", node="E")["uy"] == approx(-1.566e-3, abs=5e-7)


def test_the_check_can_fail_however_small_the_displacement():
    found = mohr(sm.beam(4, fixed=0, EI=1e15).force(4, fy=-1e3), "uy", node="B")
    (row,) = found.comparison
    assert found.agrees and not replace(found, comparison=(row._replace(by_hand=row.by_hand * 1.00001),)).agrees


def test_a_large_structure_is_abridged():
    beam = sm.beam(80, pin=0, roller=80, points=list(range(1, 80))).distributed(qy=-1)
    found = mohr(beam, "uy", at=40)
    assert found["uy"] == approx(-5 * 80**4 / 384) and "abridged" in repr(found) and len(found.steps) < 12


BEAM = sm.beam(6, fixed=0, hinge=2, roller=6).force(4, fy=-1)
CRANK = bent_cantilever({"A": (0, 0, 0), "B": (1, 0, 0)}, EI=1)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: mohr(BEAM, "rz", node="B"), "its own rotation"),
        (lambda: mohr(BEAM, "uy"), "needs one place"),
        (lambda: mohr(BEAM, "uy", node="A", member="BC"), "no end at A"),
        (lambda: mohr(BEAM, "along", node="B"), "go together"),
        (lambda: mohr(BEAM, "distance", node="B", relative_to="B"), "second point"),
        (lambda: mohr(BEAM, "kink", node="A"), "two members meet"),
        (lambda: mohr(BEAM, "uy", node="B", rule="guess"), "the rule"),
        (lambda: varying(BEAM, "uy", node="B", EI={"AB": lambda s: 1.5 - s}), "must be positive"),
        (lambda: varying(BEAM, "uy", node="B", EI={"AB": 3}), "must be a function"),
        (lambda: varying(BEAM, "uy", node="B", EI={"AB": lambda s: 1 + (s > 0.7)}), "does not converge"),
        (lambda: varying(BEAM.fixed("C"), "uy", node="B", EI={"AB": lambda s: 1 + s}), "indeterminate"),
        (lambda: reciprocity(BEAM, ("m", "C"), ("uy", "B")), "gives no m"),
        (lambda: betti(BEAM, BEAM.fixed("C")), "one structure"),
        (lambda: betti(BEAM, BEAM.load(support="C", uy=1)), "forces and couples"),
        (lambda: spatial(CRANK, "uz"), "has no GJ"),
        (lambda: bent_cantilever({"A": (0, 0), "B": (1, 0)}), "three coordinates"),
    ],
)
def test_a_bad_question_is_told_why(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()


def test_a_bar_of_uniform_and_of_varying_section():
    bar = sm.beam(4, fixed=0, EA=1).distributed((0, 2), qx=-1).force(4, fx=1)
    assert mohr(bar, "ux", node="B")["ux"] == approx(2)
    found = varying(bar, "ux", node="B", EA={"AB": lambda s: 3 - s / 2})
    assert found["ux"] == approx(10 * math.log(1.5) - 4 + 2 * math.log(2), rel=1e-9) and found.agrees
    for row, expected in enumerate((13 / 9, 1.441221741)):
        lines = [step.formulas[row] for step in found.steps if "varies" in step.text]
        assert sum(float(line.rpartition("= ")[2]) for line in lines) == approx(expected, rel=5e-6)


@pytest.mark.parametrize("seed", range(4))
def test_any_determinate_frame_may_taper(seed):
    structure, rng = random_structure(seed, determinate=True), random.Random(seed)
    member, at = section(rng, structure)
    EI, EA = (dict.fromkeys(structure.members, lambda s, k=k: k * (1 + s / 4) ** 3) for k in (1e3, 1e5))
    assert_exact(varying(structure, "uy", member=member, at=at, EI=EI, EA=EA))


def test_the_classical_reciprocal_pairs():
    simple, clamped = sm.beam(6, pin=0, roller=6, EI=2), sm.beam(6, fixed=(0, 6), EI=2)
    assert reciprocity(simple, ("uy", 3), ("rz", "A")).answers == approx({"δ_12": 36 / 32, "δ_21": 36 / 32})
    assert reciprocity(clamped, ("m", "A"), ("fy", "A")).answers == approx({"r_12": 12 / 36, "r_21": 12 / 36})
    propped = reciprocity(sm.beam(6, fixed=0, roller=6), ("fy", "B"), ("uy", 3))
    assert propped.answers == approx({"r_12": -5 / 16, "δ_21": 5 / 16})


@pytest.mark.parametrize("seed", range(14))
def test_reciprocity_holds_in_any_frame(seed):
    structure, rng = random_structure(seed, strains=False, inextensible=0), random.Random(seed)
    forces = replace(structure, loads=tuple(x for x in structure.loads if hasattr(x, "fx") or hasattr(x, "qx")))
    member, at = section(rng, structure)
    assert_exact(betti(forces, structure.unloaded().force(member, at=at, fx=2, fy=-3)))
    links = [(x.kind, node) for node, held in structure.supports.items() for x in held.links if x.kind != "R"]
    moves = [(key, section(rng, structure)) for key in ("uy", "rz")]
    for first, second in [moves] + [(rng.choice(links), x) for x in (moves[0], links[0]) if seed % 10 != 9]:
        assert_exact(reciprocity(structure, first, second), drawn=seed < 2)


def test_the_cranked_bar_whose_terms_nearly_cancel():
    E, G, h = 2e8, 0.769e8, 0.1
    points = {"A": (0, 0, 0), "B": (3, 0, 0), "C": (3, 2, 0), "D": (3, 2, -1)}
    bar = bent_cantilever(points, EI=E * math.pi * h**4 / 64, GJ=G * math.pi * h**4 / 32)
    found = spatial(
        bar.section("BC", EIx=E * h**4 / 24, EIy=E * h**4 / 96).distributed("BC", qz=-3).force("D", fx=-3), "uy"
    )
    assert found["uy"] == approx(-1.14022277e-3, rel=1e-8)
    assert [row[:2] for row in found.steps[-1].table[1:]] == [("bending", "0.0227"), ("torsion", "−0.02384")]
    assert_exact(found, drawn=True)


def test_many_pieces_approach_a_quarter_circle_loaded_across_its_plane():
    points = {f"P{i}": (math.cos(t), math.sin(t), 0) for i, t in enumerate(np.linspace(0, math.pi / 2, 25))}
    found = spatial(bent_cantilever(points, EI=2, GJ=3).force("P24", fz=1), "uz")
    assert found["uz"] == approx(math.pi / 8 + (3 * math.pi / 4 - 2) / 3, rel=2e-3)


@pytest.mark.parametrize("seed", range(6))
def test_any_bent_cantilever_agrees_with_the_equations_of_a_rod(seed):
    rng = random.Random(seed)

    def some(*keys, low=-5):
        return {key: rng.uniform(low, 5) for key in keys}

    points = rng.sample([(x, y, z) for x in range(2) for y in range(3) for z in range(3)], 4)
    bar = bent_cantilever(dict(zip("ABCD", points)), **some("EIx", "EIy", "GJ", low=1))
    bar = bar.section("BC", roll=25, **some("EA", "GAx", "GAy", low=1)).distributed("BC", **some("qx", "qy", "qz"))
    bar = bar.force("D", **some("fx", "fy", "fz")).couple("C", **some("mx", "my", "mz"))
    for quantity in ("ux", "uy", "uz", "rx", "ry", "rz"):
        assert_exact(spatial(bar, quantity, node=rng.choice("ABCDD")), drawn=quantity == "uz")


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        ("UnitLoadProbe", {}, f"Δ = {(5 * 4**4 / 8 + 40 * 4 * 3) / 20:g} mm"),
        ("UnitLoadProbe", {"angle": 180, "place": 5}, f"Δ = −{40 * 3**2 / 2 / 20:g} mm"),
        ("UnitLoadProbe", {"action": "couple"}, f"Δ = −{(5 * 4**3 / 6 + 40 * 3) / 20:.4g} mrad"),
        ("MultiplyDiagrams", {"q": 3}, f"= {3 * 4**4 / 8:g}."),
        ("WhichStrain", {"depth": 2.4}, f"shear deformation give {100 * 0.0416 / 1.0416:.3g} %"),
        ("CrankedBar", {"x": 3, "y": 2}, f"gives {100 * 12 / (12 + 0.77 * 35 / 3):.3g} %"),
        ("CrankedBar", {"x": 3, "y": 2, "section": "narrow rectangle, GJ = 0.1 EI"}, "gives 91.1 %"),
        ("HeatAndSettle", {"inside": 0, "outside": 0, "sink": 20}, "sways by 10 mm"),
        ("SwapTheLoads", {"first": 4, "second": 10}, "δ_21 = −4 mm. The force at 2 moves point 1 by δ_12 = −4 mm"),
    ],
)
def test_the_explorers_read_what_closed_forms_give(kind, values, words):
    assert words in repr(getattr(sm.explorers, kind)().set(**values))


def test_the_explorer_sums_to_the_solver_when_the_frame_is_held():
    frame = sm.frame({"A": (0, 0), "B": (0, 3), "C": (6, 3)}).pin("A").pin("C")
    frame = frame.load(member="BC", alpha=1.2e-5, t_top=20, t_bottom=20)
    assert mohr(frame, "ux", node="B")["ux"] == approx(-1.2e-5 * 20 * 6)
    assert "sways by −1.44 mm" in repr(sm.explorers.HeatAndSettle().set(held=True))


def test_the_area_under_a_deflection_curve():
    simple = sm.beam(6, pin=0, roller=6, points=3, EI=1e4).distributed(qy=-4)
    assert_exact(mohr(simple, "area"), drawn=True)
    assert mohr(simple, "area")["area"] == approx(-4 * 6**5 / (120 * 1e4))
    assert mohr(simple, "area", member="AB")["area"] == approx(-4 * 6**5 / (240 * 1e4))
    for structure in (sm.arch(12, 3, hinges=2).force(3, fy=-5), case("bent-cantilever"), case("temperature-knee")):
        assert_exact(mohr(structure, "area"))
    for structure, options, words in (
        (simple, {"node": "B"}, "has no place"),
        (simple, {"exact": True}, "not written in symbols"),
        (case("truss-deflection"), {}, "cannot carry"),
    ):
        with pytest.raises(sm.ModelError, match=words):
            mohr(structure, "area", **options)


def test_a_misfit_makes_up_for_a_centroid_off_mid_depth():
    tee = sm.beam(6, fixed=0).load(member="AB", alpha=1e-5, t_top=30, t_bottom=0, depth=0.6)
    tee = tee.load(member="AB", misfit=1e-5 * (20 - 15) * 6)
    assert mohr(tee, "ux", node="B")["ux"] == approx(1e-5 * 20 * 6)


def test_simpsons_rule_is_written_in_symbols_then_ordinates_then_numbers():
    cantilever = sm.beam(4, fixed=0).distributed(qy=-3)
    found = mohr(cantilever, "uy", node="B", rule="simpson")
    assert [step.stage for step in found.steps if step.stage] == [
        "The real and the virtual system",
        "The terms of the integral",
        "The displacement",
    ]
    # M = −q·x²/2 and m = x, with x measured from the tip.
    assert [plain(line) for line in found.steps[3].formulas] == [
        "∫M·m ds = l/6·(M_a·m_a + 4·M_mid·m_mid + M_b·m_b)",
        "M_a = −24,   M_mid = −6,   M_b = 0",
        "m_a = 4,   m_mid = 2,   m_b = 0",
        "AB:  4/6·((−24)·4 + 4·(−6)·2 + 0·0) = −96",
    ]


def test_two_simpson_panels_show_their_five_ordinates():
    # M = q·x·(l − x)/2 and m = −x·(l − x)/2, at x = 0, 1, 2, 3 and 4.
    page = repr(mohr(sm.beam(4, pin=0, roller=4).distributed(qy=-2), "area"))
    assert "4/12·(0·0 + 4·3·(−1.5) + 2·4·(−2) + 4·3·(−1.5) + 0·0) = −17.33" in page


def test_the_strain_explorer_takes_the_short_name_of_the_simply_supported_beam():
    assert sm.explorers.WhichStrain().set(kind="simple beam").values["kind"] == "simply supported beam"
