"""The force method against closed forms, and against the general solver on random structures."""

import math
import random

import numpy as np
import pytest
import random_frames as frames
from folders import CASES
from pictures import assert_legible
from worked_checks import assert_agrees, assert_steps_legible

import strmech as sm
from strmech.chapters.ch06_displacements.mechanics import mohr
from strmech.chapters.ch07_indeterminate.mechanics.primary import Links, PrimarySystem
from strmech.chapters.ch07_indeterminate.mechanics.redundant_equations import compatibility_equations
from strmech.chapters.ch07_indeterminate.mechanics.redundants import (
    Redundant,
    rigid_ends,
    support_links,
)
from strmech.chapters.ch07_indeterminate.mechanics.released_structure import structure_without
from strmech.chapters.ch07_indeterminate.worked.finishing import kinematic_check, static_check
from strmech.chapters.ch07_indeterminate.worked.integrals import Integrals
from strmech.worked.force_method import equations, solve

approx = pytest.approx


def case(name):
    return sm.load(CASES / f"07-{name}.toml")


def assert_sound(worked):
    assert_agrees(worked)
    assert "✗" not in repr(worked)


def test_the_knee_frame_has_its_closed_forms():
    q, span, EI = 14, 4, 1e4
    # X2 is to the right here, so its mixed terms change sign against a leftward one.
    found = equations(case("knee-frame"), ["C:fy", sm.Link("fx", node="C")])
    assert found.delta * EI / span**3 == approx(np.array([[4 / 3, -1 / 2], [-1 / 2, 1 / 3]]))
    assert found.load_terms * EI / q / span**4 == approx([-5 / 8, 1 / 4])
    assert found.X.tolist() == approx([24, -6])
    assert found.final.result.extremes("M")[1].value == approx(9 * q * span**2 / 98)
    worked = solve(case("knee-frame"), displacement="B:rz")
    assert (worked["M_AB,A"], worked["M_AB,B"], worked["rz_B"]) == approx((8, -16, -0.0016))
    leftward = found.primary.stressed(np.array([1, -1])).state
    assert mohr.elastic_work(case("knee-frame"), leftward, leftward) == approx(8 * span**3 / 3 / EI)
    assert mohr.elastic_work(case("knee-frame"), leftward, found.primary.loaded.state) == approx(
        -7 * q * span**4 / 8 / EI
    )


def test_the_portal_is_cut_in_the_middle_and_only_the_shear_bends_it():
    found = equations(case("portal-sway"))
    assert [x.kind for x in found.primary.redundants] == ["N", "V", "M"]
    assert (found.delta[1, 1] / 2, found.load_terms[1] / 2) == approx((0.0039, 0.0312))
    assert found.X.tolist() == approx([-13, -8, 0])
    worked = solve(case("portal-sway"), displacement="B:ux")
    assert (worked["M_A"], worked["H_A"], worked["ux_B"]) == approx((28, -13, 0.008533333333))


def test_one_stiffness_throughout_changes_the_portal():
    portal = sm.frame({"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}).fixed("A").fixed("D").force("B", fx=26)
    assert solve(portal)["M_A"] == approx(31.2)


def test_a_spring_prop_is_cut_and_still_gives_way():
    beam = sm.beam(3, fixed=0, EI=9).support("B", ky=1).force("B", fy=-10)
    for choice in (None, "B:ky", sm.Link("fy", node="B", spring=True), "A:m"):
        assert solve(beam, choice)["R_B"] == approx(5)


@pytest.mark.parametrize("rule", ["vereshchagin", "simpson", "trapezoid", "fictitious"])
def test_every_rule_gives_the_same_coefficients(rule):
    text = repr(solve(case("knee-frame"), "C:fy C:fx", rule=rule))
    assert "= 85.33" in text and "= −2240" in text and "✗" not in text


def test_a_determinate_structure_is_told_so_and_still_gives_a_displacement():
    worked = solve(sm.beam(3, fixed=0, EI=9).force("B", fy=-2), displacement="B:uy")
    assert "statically determinate" in repr(worked) and worked["uy_B"] == approx(-2)


@pytest.mark.parametrize("choice", [None, "B:fy", "A:fy", "C:fy", "AB:M@3", "BC:V@1"])
@pytest.mark.parametrize(("name", "moment"), [("load", -35), ("settlement", 12.5), ("temperature", -9)])
def test_the_two_span_beam_by_any_primary_system(name, moment, choice):
    worked = solve(case(f"two-span-{name}"), choice)
    assert worked["M_AB,B"] == approx(moment)
    assert_sound(worked)


@pytest.mark.parametrize("choice", [None, "A:m", "A:M", "AB:M@1", "AB:V@2"])
def test_a_propped_cantilever_under_a_force_and_a_settlement(choice):
    beam = sm.beam(8, fixed=0, roller=8, EI=500)
    final = equations(beam.force(4, fy=-16), choice).final.result
    assert approx((-3 * 16 * 8 / 16, 5 * 16 * 8 / 32)) == (final.forces(at=0).M, final.forces(at=4).M)
    assert solve(beam.load(support="B", uy=-0.1), choice)["M_AB,A"] == approx(-3 * 500 * 0.1 / 64)


def test_a_clamped_beam_shares_an_axial_force_by_the_lever_rule_and_says_why():
    worked = solve(sm.beam(8, fixed=(0, 8)).force(4, fy=-10).force(2, fx=12))
    assert (worked["M_AB,A"], worked["M_AB,B"], worked["H_A"], worked["H_B"]) == approx((-10, -10, -9, -3))
    assert "bends nothing" in repr(worked)


@pytest.mark.parametrize(("name", "degree"), [("closed-loop", 3), ("closed-loop-hinge", 2), ("three-loops", 9)])
def test_loops_are_counted_and_cut(name, degree):
    structure = case(name)
    worked = solve(structure.distributed(next(iter(structure.members)), qn=3))
    assert worked.steps[0].formulas[0].endswith(f"= {degree}")
    assert_sound(worked)


def test_a_ring_pinched_by_two_forces():
    half = {"shape": "circle", "rise": 2}
    members = {"L": {"nodes": ["A", "B"], "curve": half}, "R": {"nodes": ["B", "A"], "curve": half}}
    ring = sm.Structure.from_dict({"nodes": {"A": [0, 0], "B": [0, 4]}, "members": members})
    ring = ring.pin("A").roller("B", angle=90).force("B", fy=-10)
    for choice in (None, "L:M@1 L:M@4 R:M@2"):
        worked = solve(ring, choice, displacement="B:uy")
        # The ring flattens under the forces, which stretches its inside: the right-hand side on the way along L.
        assert worked["M_L,A"] == approx(10 * 2 / math.pi)
        assert worked["uy_B"] == approx(-10 * 8 * (math.pi / 4 - 2 / math.pi))
        assert_sound(worked)


BRACED = sm.truss({"A": (0, 0), "B": (0, 3), "C": (4, 3), "D": (4, 0)}, "AB BC CD DA AC BD", EA=1e5)
BRACED = BRACED.pin("A").roller("D").force("B", fx=12)


@pytest.mark.parametrize(
    ("structure", "expected"),
    [
        (sm.beam(6, fixed=0, roller=6), ["B:fy"]),
        (sm.beam(12, pin=0, roller=(4, 8, 12)), ["AB:M@4", "BC:M@4"]),
        (BRACED, ["BD:N@2.5"]),
        (sm.arch(12, 3, hinges=2), ["B:fx"]),
        (case("knee-frame"), ["C:fx", "C:fy"]),
    ],
)
def test_the_choice_is_a_tutors(structure, expected):
    assert list(map(str, equations(structure).primary.redundants)) == expected


@pytest.mark.parametrize(
    "structure",
    [
        BRACED.load(member="AC", misfit=0.002),
        sm.arch(12, 3, hinges=2).force(4, fy=-10),
        sm.arch(12, 3, hinges=0, shape="circle", EA=100).force(4, fy=-10),
        sm.beam(6, pin=0, roller=6).force(2, fy=-3),
        case("portal-sway"),
    ],
)
def test_every_picture_is_legible(structure):
    worked = solve(structure)
    assert_sound(worked)
    assert_steps_legible(worked)


@pytest.mark.parametrize(
    ("choice", "words", "verdict"),
    [
        ("C:fy", "Too few", None),
        ("C:fy C:fx A:m", "Too many", "mechanism"),
        ("A:m C:fy AB:M@B", "Too many", "mechanism"),
        ("AB:M@1 AB:M@2 AB:M@3", "Too many", "mechanism"),
        ("BC:M@1 BC:M@2", "cannot all be released", "instantaneous"),
        ("A:fx C:fx", "cannot all be released", "mechanism"),
        ("C:M A:m", "needed for stability", None),
        ("C:m", "no such restraint", None),
        ("C:fy C:fy", "twice", None),
        ("BC:M@9", "BC", None),
        ("BC:M@x", "after @", None),
        ("BC:Q", "not a kind of restraint", None),
        ("nonsense", "cannot be read", None),
        ([3], "sm.Link or text", None),
    ],
)
def test_a_bad_choice_is_refused_and_shown_moving(choice, words, verdict):
    with pytest.raises(sm.ModelError, match=words) as caught:
        solve(case("knee-frame"), choice)
    if verdict:
        assert caught.value.kinematics.verdict == verdict
        assert_legible(caught.value.kinematics.picture())


def test_wrong_redundants_pass_the_static_check_and_fail_the_kinematic_one():
    found = equations(case("knee-frame"))
    vars(found)["X"] = -found.load_terms / found.delta.diagonal()
    assert "✓" in static_check(found).text
    assert kinematic_check(found, Integrals(found.primary.structure, "auto")).formulas[-1].endswith("✗")


def test_a_large_frame_is_abridged():
    nodes = {f"N{i}_{k}": (5 * i, 3 * k) for i in range(4) for k in range(5)}
    pairs = [(f"N{i}_{k}", f"N{i}_{k + 1}") for i in range(4) for k in range(4)]
    frame = sm.frame(nodes, pairs + [(f"N{i}_{k}", f"N{i + 1}_{k}") for i in range(3) for k in range(1, 5)])
    for i in range(4):
        frame = frame.fixed(f"N{i}_0")
    worked = solve(frame.force("N0_4", fx=10))
    assert_sound(worked)
    assert "abridged" in repr(worked) and len(worked.steps) < 20


def random_choice(links, rng):
    structure = links.structure
    options = [link for node in structure.supports for link in support_links(structure, node)]
    options += [hinge for node in structure.nodes for hinge in rigid_ends(structure, node)]
    options += [
        Redundant(k, name, m.length * rng.uniform(0.1, 0.9)) for name, m in structure.members.items() for k in "NVM"
    ]
    rng.shuffle(options)
    found = []
    for least in (0.05, 1e-3):
        for option in options:
            found += [option] * (links.independence([*found, option]) > least)
    return found


@pytest.mark.parametrize("seed", range(40))
def test_every_primary_system_agrees_with_the_solver(seed):
    structure, rng = sm.Structure.from_dict(frames.stable_frame(seed)), random.Random(seed)
    exact, links = structure.solve(), Links(structure)
    systems = [
        equations(structure),
        *(compatibility_equations(PrimarySystem(links, random_choice(links, rng))) for _ in range(3)),
    ]
    for found in systems:
        assert structure_without(structure, found.primary.redundants).kinematics().verdict == "determinate"
        result, slack = found.final.result, 1e-8 * exact.force_scale
        for name in structure.members:
            assert np.array(result.end_forces(name)) == approx(np.array(exact.end_forces(name)), abs=slack)
        for node in structure.supports:
            assert result.reaction(node) == approx(exact.reaction(node), abs=slack)
    assert len(found.primary.units) == len(found.delta) == len(found.load_terms) == exact.kinematics.redundants
    for unit, row, free in zip(found.primary.units[:2], found.delta, found.load_terms):
        by_rule = Integrals(structure, "auto").lines
        assert sum(x.value for x in by_rule(unit.state, found.primary.units[-1].state)) == approx(row[-1], abs=1e-11)
        assert sum(x.value for x in by_rule(unit.state, found.primary.loaded.state)) == approx(free, abs=1e-10)
    name = rng.choice(list(structure.members))
    worked = solve(structure, displacement=[f"{name}:{kind}@0.4" for kind in ("ux", "uy", "rz")])
    assert_sound(worked)
    assert [row.by_hand for row in worked.comparison[-3:]] == approx(exact.deflection(name, 0.4), rel=1e-7, abs=1e-10)


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        ("CloseTheGap", {"X": 10}, "= 0 mm. The tip is back"),
        ("PickTheRedundants", {}, "X_1 = 24 kN and X_2 = −6 kN"),
        ("PickTheRedundants", {"C_side": False, "C_up": False, "corner": True, "beam": True}, "instantaneously"),
        ("PickTheRedundants", {"C_side": False, "C_up": False, "A_turn": True, "beam": True}, "X_2 = 20 kN·m"),
        ("StifferTakesMore", {"ratio": 3}, f"{-40 * 6 / 4 / (2 + 2):g} kN·m at B".replace("-", "−")),
        ("SinkTheProp", {}, "moment at A is −12 kN·m"),
        ("SinkTheProp", {"drop": 5, "heat": 16}, "moment at A is 0 kN·m"),
    ],
)
def test_the_explorers_say_what_the_closed_forms_do(kind, values, words):
    assert words in repr(getattr(sm.explorers, kind)().set(**values))


def test_a_load_term_is_named_for_its_cause():
    beam = sm.beam(4, fixed=[0, 4], EA=1e5)
    long, warm = beam.load(member="AB", misfit=0.001), beam.load(member="AB", alpha=1e-5, t_top=9, t_bottom=9)
    for structure, symbol in ((long, "Δ_1λ ="), (warm, "Δ_1t ="), (warm.load(support="A", ux=0.001), "Δ_1tc =")):
        assert symbol in repr(solve(structure, "B:fx A:m B:m"))
