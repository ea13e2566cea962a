"""The hand methods for trusses, on textbook trusses and on random ones."""

import json
import math
import random

import numpy as np
import pytest
from folders import CASES, MODELS
from worked_checks import assert_agrees, assert_steps_legible

import strmech as sm
from strmech import explorers
from strmech.chapters.ch04_trusses.mechanics.girders import girder, load_deck, subdivided
from strmech.worked import trusses


def case(name):
    checks = json.loads((CASES / f"{name}.expect.json").read_text(encoding="utf-8"))
    bar_forces = [check for check in checks if check["quantity"] == "N"]
    assert bar_forces
    return sm.load(CASES / f"{name}.toml"), bar_forces


def sound(solution):
    assert_agrees(solution)
    assert "✗" not in repr(solution)
    return solution


def drawn(solution):
    assert_steps_legible(sound(solution))
    return repr(solution)


def random_truss(seed):
    """Each new joint hangs on two earlier ones; odd seeds grow from two pins."""
    rng = random.Random(seed)
    nodes, bars = {"J0": (0, 0), "J1": (1, 3)}, [] if seed % 2 else [("J0", "J1")]
    for i in range(2, 8):
        nodes[f"J{i}"] = (2 * i + rng.random(), 3 * (i % 2) + rng.random())
        bars += [(f"J{i - 1}", f"J{i}"), (f"J{i}", f"J{max(i - rng.choice((2, 2, 4)), 0) if i > 3 else i - 2}")]
    truss = sm.truss(nodes, bars).pin("J0")
    truss = truss.pin("J1") if seed % 2 else truss.roller("J6", angle=rng.choice((0, 20)))
    for node in rng.sample(list(nodes), 3):
        truss = truss.force(node, fx=rng.randint(-5, 5), fy=-rng.randint(1, 9))
    return truss


@pytest.mark.parametrize("seed", range(6))
def test_every_method_meets_the_solver_on_a_random_truss(seed):
    truss = random_truss(seed)
    assert len(sound(trusses.joints(truss)).answers) == len(truss.members)
    for bar in list(truss.members)[seed % 3 :: 3]:
        drawn(trusses.section(truss, bar))
        drawn(trusses.influence_line(truss, bar, ["J0", "J2", "J4", "J6", "J7"]))


def test_the_zero_force_rules_find_exactly_the_bars_that_hang_on_unloaded_joints():
    """The joints stand at random, so no two bars are in line, and only the rule for two bars applies."""
    with_idle_bars = 0
    for seed in range(12):
        truss = random_truss(seed)
        free = truss.nodes.keys() - truss.supports.keys() - {load.node for load in truss.loads}
        idle = set()
        for joint in [*reversed(truss.nodes)] * len(truss.nodes):
            bars = {name for name, bar in truss.members.items() if joint in bar.nodes} - idle
            if joint in free and len(bars) <= 2:
                idle |= bars
        solution = trusses.zero_bars(truss)
        assert solution.answers == {f"N_{bar}": 0 for bar in idle} and solution.agrees
        with_idle_bars += bool(idle)
    assert with_idle_bars >= 4


@pytest.mark.parametrize("name", ["04-pratt-beam-analogy", "04-5-subdivided-uniform-load"])
def test_textbook_forces_by_joints_and_by_sections(name):
    truss, checks = case(name)
    solution = sound(trusses.joints(truss))
    assert "3 equations left over" in repr(solution)
    for check in checks:
        key, expected = f"N_{check['member']}", pytest.approx(check["value"], abs=1e-9)
        assert solution[key] == expected and trusses.section(truss, check["member"])[key] == expected


@pytest.mark.parametrize("name", sorted(path.stem for path in CASES.glob("04-[123467]-*.toml")))
def test_textbook_influence_lines(name):
    truss, checks = case(name)
    methods = [trusses.influence_line] + [trusses.influence_by_parts] * ("subdivided" in name)
    lines = {(check["member"], tuple(check["path"])) for check in checks}
    solved = {line: [sound(method(truss, *line)) for method in methods] for line in lines}
    for check in checks:
        path = check["path"]
        x = truss.nodes[path[0]][0] + check["load_at"]
        for solution in solved[check["member"], tuple(path)]:
            ordinate = np.interp(x, [truss.nodes[node][0] for node in path], list(solution.answers.values()))
            assert ordinate == pytest.approx(check["value"], abs=1e-9)


def test_the_left_and_right_lines_are_written_in_the_reactions():
    text = drawn(trusses.influence_line(case("04-1-warren-top-deck")[0], "n2-n3", "top"))
    assert "N_n2-n3 = −5.25·R_B" in text and "N_n2-n3 = −2.25·R_A" in text and "−1.575 and −1.575" in text
    assert "no reaction is needed" in drawn(trusses.influence_line(case("04-3-overhanging-truss")[0], "n7-n8"))


def test_the_beam_analogy_gives_the_textbook_forces():
    truss, checks = case("04-pratt-beam-analogy")
    solution = trusses.beam_analogy(truss)
    assert "b0-t0, b3-t3 and b6-t6" in drawn(solution) and len(solution.answers) == 22
    expected = {f"N_{check['member']}": check["value"] for check in checks}
    assert solution.answers == pytest.approx({key: expected[key] for key in solution.answers})


@pytest.mark.parametrize("web", ["Howe", "Warren", "K"])
@pytest.mark.parametrize("outline", ["parallel", "parabola"])
def test_the_beam_analogy_with_overhangs_and_sloping_chords(web, outline):
    truss = load_deck(girder(12, 3, 4, web=web, outline=outline, overhangs=(1, 1)), "bottom", qy=-2)
    assert "N_L2L3" in sound(trusses.beam_analogy(truss.force("U2", fy=-7))).answers


def test_each_zero_force_rule_and_striking_out():
    roof = girder(16, 6, 4, outline="triangular").force("U2", fy=-12)
    solution = trusses.zero_bars(roof)
    assert set(solution.answers) == {"N_L1U1", "N_U1L2", "N_L2U2", "N_L2U3", "N_L3U3"}
    assert "With L1U1 left out" in drawn(solution)
    assert "Joint U0 has no net force on it, and two bars" in repr(
        trusses.zero_bars(girder(8, 3, 2, web="Howe").force("L1", fy=-1))
    )
    assert "Joint b0 has its external force along b0-t0 (rule 3)" in repr(
        trusses.zero_bars(case("04-pratt-beam-analogy")[0])
    )


def test_idle_bars_that_no_rule_finds_are_owned_up_to():
    solution = trusses.zero_bars(load_deck(girder(16, 4, 4, outline="parabola"), "bottom", qy=-1))
    assert not solution.answers and "U1L2 and L2U3, which no single joint shows" in repr(solution)


def test_a_k_truss_chord_needs_one_cut_of_four_bars_and_a_diagonal_two_cuts():
    truss = load_deck(girder(18, 4, 6, web="K"), "bottom", fy=-10)
    chord, diagonal = trusses.section(truss, "U1U2"), trusses.section(truss, "U2-M1")
    assert chord.answers == pytest.approx({"N_U1U2": -25 * 3 / 4}) and "Cut through U1U2, L1L2, L1M1 and M1U1" in drawn(
        chord
    )
    assert diagonal["N_M1U2"] == pytest.approx(-15 / 2 * math.hypot(3, 2) / 2) and "No single cut" in drawn(diagonal)


def test_a_truss_with_no_two_bar_joint():
    hexagon = sm.load(MODELS / "hexagon.toml")
    assert "solved together" in drawn(trusses.joints(hexagon))
    with pytest.raises(sm.ModelError, match=r"No single cut gives AD.*replacement"):
        trusses.section(hexagon, "AD")
    assert "No single cut" in repr(explorers.CutTruss(hexagon)) and "No single cut" in repr(
        explorers.BarInfluence(hexagon)
    )
    nodes = {"A": (0, 0), "B": (9, 0), "C": (4, 8), "D": (3, 2), "E": (6, 2), "G": (4, 4)}
    nested = sm.truss(nodes, "AB BC CA DE EG GD AD BE CG").pin("A").roller("B").force("G", fy=-10)
    assert "so we use the method of sections" in drawn(trusses.joints(nested))
    for truss in (hexagon, nested):
        assert explorers.JointByJoint(truss).set(step=2).error is None


def test_a_bar_is_found_by_a_pair_of_joints():
    roof = sm.truss({"1": (0, 0), "2": (8, 0), "3": (4, 3)}, "1-2 2-3 3-1").pin("1").roller("2").force("3", fy=-6)
    assert trusses.section(roof, (2, 1))["N_1-2"] == pytest.approx(4)
    assert trusses.influence_line(roof, ("1", "3"), "top")["y_3"] == pytest.approx(-5 / 6)


def test_a_three_hinged_truss():
    nodes = {"A": (0, 0), "D": (1, 4), "E": (3, 3), "C": (6, 5), "G": (9, 3), "H": (11, 4), "B": (12, 0)}
    truss = sm.truss(nodes, "AD AE DE DC EC CG CH GH GB HB").pin("A").pin("B").force("D", fx=3, fy=-8)
    for solution in (trusses.joints(truss), trusses.section(truss, "DE"), trusses.influence_line(truss, "EC", "top")):
        drawn(solution)


def test_categories_and_forces_of_the_textbook_subdivided_trusses():
    truss, checks = case("04-5-subdivided-uniform-load")
    kinds, solution = trusses.categories(truss), trusses.by_parts(truss)
    bars = ["n3-n4", "n4-n5", "n3-p4", "p4-p5", "p3-p5", "n4-p4", "p4-n5"]
    assert [kinds[bar] for bar in bars] == ["III", "III", "III", "I", "I", "II", "II"]
    assert [solution[f"N_{check['member']}"] for check in checks] == pytest.approx([check["value"] for check in checks])
    assert ("n3-n4", "III", "−4", "−0.5", "−4.5") in solution.steps[-1].table
    kinds = trusses.categories(case("04-7-subdivided-two-tier")[0])
    assert [kinds[bar] for bar in ("n5-p5", "p5-p7", "p5-p6", "p6-n7", "n5-n6")] == ["IV", "III", "III", "I", "I"]


@pytest.mark.parametrize("tiers", [1, 2])
@pytest.mark.parametrize(("deck", "web"), [("top", "Howe"), ("bottom", "Pratt")])
def test_parts_add_up_under_any_joint_loads(tiers, deck, web):
    truss, rng = subdivided(18, 5, 3, tiers=tiers, deck=deck, web=web, outline="trapezoidal"), random.Random(tiers)
    for node in truss.nodes:
        truss = truss.force(node, fx=rng.uniform(-3, 3), fy=rng.uniform(-9, 2))
    drawn(trusses.by_parts(truss))
    for bar in list(truss.members)[::5]:
        sound(trusses.influence_by_parts(truss, bar, deck))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: trusses.joints(sm.beam(4, pin=0, roller=4)), "hinged at both ends"),
        (lambda: trusses.joints(girder(8, 3, 2).distributed("L0L1", qy=-1)), "along bar L0L1"),
        (lambda: trusses.joints(girder(8, 3, 2, web="crossed")), "2 redundants"),
        (lambda: trusses.section(girder(8, 3, 2), "L0L9"), "L0L9"),
        (lambda: trusses.beam_analogy(girder(8, 3, 2).force("U1", fx=1)), "vertical loads"),
        (lambda: trusses.section(girder(8, 3, 2), ("L0", "L2")), "no bar joins L0 and L2"),
        (lambda: trusses.section(girder(8, 3, 2), ["L0"]), "takes one bar"),
        (lambda: sm.trusses.load_deck(None, "top", fy=-1), "needs a structure"),
        (lambda: trusses.by_parts(girder(16, 3, 4)), "no sub-truss"),
        (lambda: trusses.influence_line(girder(8, 3, 2), "L0L1", ["L0", "L2", "L1"]), "turns back"),
    ],
)
def test_what_a_method_cannot_do_is_refused(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (
            explorers.TrussAndBeam,
            {"outline": "parabola"},
            "33.8 kN, and the diagonals, apart from any at a support, up to 0 kN",
        ),
        (explorers.CutTruss, {"bar": "L2L3"}, f"N_L2L3 = {(50 * 8 - 20 * 4) / (2 + 3 * 8 / 9):.4g} kN"),
        (explorers.JointByJoint, {"step": 1}, "N_L0U1 = −40 kN"),
        (explorers.BarInfluence, {"bar": "U2L3", "x": 9.5}, f"N = −{(5 / 8 / 3 - 3 / 8 / 2) / 0.6:.4g}"),
        (explorers.BarInfluence, {"bar": "L3U3", "deck": "top", "x": 12}, "N = −1 with"),
        (explorers.PeelSubTrusses, {"x": 9}, "Main truss 0.625, sub-truss 0.5: N = 1.125"),
        (explorers.PeelSubTrusses, {"tiers": "two tiers", "bar": "L1U1"}, "category IV"),
    ],
)
def test_captions_tell_the_truth(kind, values, words):
    assert words in repr(kind().set(**values))


def test_the_figures_quoted_in_the_notebooks():
    assert girder(24, 3, 6).influence_line("N", member="U2L3", path="bottom").function.zeros()[1] == pytest.approx(9.6)
    bridge = girder(16, 4, 4, outline="trapezoidal", end_height=2).force("L2", fy=-40)
    assert bridge.direction("U1L2") == pytest.approx((0.8, -0.6))
    assert trusses.section(bridge, "U1L2")["N_U1L2"] == pytest.approx(20 * 8 / (16 * 0.6))


def fink():
    """No joint beyond the first three has only two unknown bars."""
    nodes = {name: (2 * i, 4 - abs(4 - i)) for i, name in enumerate("ABCDEFGHI")}
    nodes |= {"J": (2.5, 0), "K": (5, 0), "L": (6.5, 2), "P": (13.5, 0), "Q": (11, 0), "R": (9.5, 2)}
    bars = "AB BC CD DE EF FG GH HI AJ JK KQ QP PI BJ JC CK CL DL KL LE HP PG GQ GR FR QR RE"
    return load_deck(sm.truss(nodes, bars).pin("A").roller("I"), list("ABCDEFGHI"), fy=-10)


def test_cremona_on_textbook_trusses():
    pratt, checks = case("04-pratt-beam-analogy")
    solution = sound(trusses.cremona(pratt))
    for check in checks:
        assert solution[f"N_{check['member']}"] == pytest.approx(check["value"], abs=1e-9)
    assert "a section gives" in drawn(trusses.cremona(fink()))
    assert trusses.cremona(fink())["N_KQ"] == pytest.approx(5 * 16**2 / 8 / 4)


@pytest.mark.parametrize("seed", range(6))
def test_cremona_on_a_random_strip_of_triangles(seed):
    rng = random.Random(seed)
    nodes = {f"J{i}": (2 * i + rng.random(), 3 * (i % 2) + 2 * rng.random()) for i in range(7)}
    bars = [(f"J{i}", f"J{i + k}")[:: rng.choice((1, -1))] for k in (1, 2) for i in range(7 - k)]
    truss = sm.truss(nodes, bars).pin("J0").roller(rng.choice(("J4", "J6")), angle=rng.choice((0, 20)))
    for node in rng.sample(list(nodes), 4):
        truss = truss.force(node, fx=rng.randint(-9, 9), fy=-rng.randint(1, 9))
    drawn(trusses.cremona(truss))


@pytest.mark.parametrize(
    ("truss", "words"),
    [
        (girder(18, 3, 6, web="rhombic").force("L1", fy=-1), "do not cross"),
        (girder(16, 5, 4, web="K").force("M1", fy=-1), "M1 is inside"),
        (girder(16, 5, 4).force("L0", fy=-1), "no force reaches a bar"),
    ],
)
def test_cremona_refuses(truss, words):
    with pytest.raises(sm.ModelError, match=words):
        trusses.cremona(truss)


@pytest.mark.parametrize("up", [1, -1])
def test_arched_and_suspended_trusses(up):
    """With H = M0/f = 80/4, moments of the left half about D give the chord EC."""
    nodes = {"A": (0, 0), "D": (4, 1), "E": (4, 4), "C": (8, 4), "F": (12, 4), "G": (12, 1), "B": (16, 0)}
    truss = sm.truss({name: (x, up * y) for name, (x, y) in nodes.items()}, "AD AE DE DC EC CF CG FG FB GB")
    truss = truss.pin("A").pin("B").force("E", fy=-40)
    for solution in (trusses.joints(truss), trusses.cremona(truss), trusses.section(truss, "EC")):
        assert sound(solution)["N_EC"] == pytest.approx(-up * (30 * 4 - 20 * 1) / 3)


def test_a_subdivided_truss_keeps_the_options_of_a_truss():
    truss = subdivided(24, 6, 4, EA="k", values={"k": 500})
    assert truss.unknowns == ()
    assert {member.EA for member in truss.members.values()} == {500}
