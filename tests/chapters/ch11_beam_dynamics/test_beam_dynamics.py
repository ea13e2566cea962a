"""Krylov's functions, rods and the dynamic hand methods, against closed forms, tables and the general solver."""

import math
import random
import re

import numpy as np
import pytest
from folders import CASES
from pictures import assert_legible
from scipy.integrate import quad
from scipy.linalg import expm
from worked_checks import assert_agrees

import strmech as sm
from strmech import explorers
from strmech.chapters.ch11_beam_dynamics.mechanics import rods
from strmech.dynamics import krylov
from strmech.worked import dynamics

BEAM_METHODS = [dynamics.initial_parameters, dynamics.three_moments, dynamics.focal_ratios]
METHODS = [*BEAM_METHODS, dynamics.displacement_method]
BAR = {"length": 6, "EI": 3.5e4, "mass": 17 / 60}


def case(name):
    return sm.load(CASES / f"11-{name}.toml")


def shows(worked, *values):
    figures = [float(x.replace("−", "-")) for x in re.findall(r"−?\d+(?:\.\d+)?", repr(worked))]
    return all(any(x == pytest.approx(value, rel=1e-4) for x in figures) for value in values)


@pytest.mark.parametrize(
    ("lam", "functions", "reactions"),
    [
        (0, (1, 0, 0, 0), (4, 2, 3, 6, 12)),
        (1, (1.041691, 1.008336, 0.501389, 0.166865), (3.9905, 2.0072, 2.9809, 6.0310, 11.6282)),
        (2, (1.673024, 2.268079, 2.089171, 1.358781), (3.8433, 2.1184, 2.6756, 6.5143, 5.9608)),
        (3, (4.538835, 5.079497, 5.528827, 4.938377), (3.1016, 2.7018, 0.7481, 9.0745, -20.9189)),
        (3.6, (8.708010, 8.921467, 9.604769, 9.363988), (1.7138, 3.8698, -7.0245, 14.2896, -65.6141)),
        (4.8, (30.423411, 29.877465, 30.335912, 30.873629), (73.2191, -68.6656, 8.8238, -323.8545, 1414.5778)),
    ],
)
def test_the_table_of_functions(lam, functions, reactions):
    assert krylov.functions(lam) == pytest.approx(functions, abs=1e-6)
    assert krylov.unit_reactions(lam) == pytest.approx(reactions, abs=1e-4)


def test_tiny_and_large_arguments_keep_their_figures():
    z = 1e-6
    assert krylov.functions(z) == pytest.approx((1, z, z**2 / 2, z**3 / 6), rel=1e-14, abs=0)
    assert krylov.determinants(z) == pytest.approx((z**2, z**3 / 3, z**4 / 12), rel=1e-14, abs=0)
    assert krylov.determinants(300).d3 == pytest.approx(-math.exp(300) * math.cos(300) / 4, rel=1e-13)
    assert krylov.unit_reactions(5000).near == pytest.approx(5000 * (1 - math.tan(5000)), rel=1e-12)
    assert krylov.roots("clamped", 400)[-1] == pytest.approx(400.5 * math.pi, rel=1e-14)


@pytest.mark.parametrize(
    ("ends", "roots", "omega"),
    [
        ("cantilever", (1.875104069, 4.694091133, 7.854757438, 10.99554073), 34.32681),
        ("simple", math.pi * np.arange(1, 5), 96.35681),
        ("propped", (3.926602312, 7.068582746, 10.21017612, 13.35176878), 150.52773),
        ("clamped", (4.730040745, 7.853204624, 10.99560784, 14.13716549), 218.43008),
    ],
)
def test_single_spans_have_their_roots_and_orthogonal_modes(ends, roots, omega):
    assert krylov.roots(ends) == pytest.approx(roots, rel=1e-9)
    assert krylov.frequencies(ends, **BAR)[0] == pytest.approx(omega, abs=1e-5)
    x, weights = np.polynomial.legendre.leggauss(200)
    shapes = np.array([krylov.mode_shape(ends, k, (x + 1) / 2) for k in (1, 2, 3, 40)])
    assert shapes * weights @ shapes.T == pytest.approx(np.eye(4) * (1 if ends == "simple" else 2), abs=1e-9)


@pytest.mark.parametrize("length", [1.5, 5])
def test_the_standard_spans(length):
    s, EI, b = 0.7, 3, 0.4 * length
    (A, B, C, D), (Ab, Bb, Cb, Db) = krylov.functions(s * length), krylov.functions(s * b)
    (d1, d2, d3), bare = krylov.determinants(s * length), krylov.Span(length, s, EI)
    loaded = {"q": bare.distributed(1), "P": bare.force(length - b, 1), "m": bare.couple(length - b, 1)}
    rows = {
        "pin pin M0": (-d2 / (s * EI * d1), -s * (A * B - C * D) / d1),
        "pin pin M1": (-D / (s * EI * d1), s * B / d1),
        "pin pin q": ((C * D - (A - 1) * B) / (s**3 * EI * d1), ((A - 1) * D - B * C) / (s * d1)),
        "pin pin P": ((D * Bb - B * Db) / (s**2 * EI * d1), (D * Db - B * Bb) / d1),
        "pin pin m": ((B * Cb - D * Ab) / (s * EI * d1), s * (B * Ab - D * Cb) / d1),
        "pin clamp M0": (-d3 / (s * EI * d2), -s * (B * B - A * C) / d2),
        "pin clamp q": ((D * D - (A - 1) * C) / (s**3 * EI * d2), (A * (A - 1) - B * D) / (s * d2)),
        "pin clamp P": ((D * Cb - C * Db) / (s**2 * EI * d2), (A * Db - B * Cb) / d2),
        "pin clamp m": ((C * Cb - D * Bb) / (s * EI * d2), s * (B * Bb - A * Cb) / d2),
        "clamp pin M1": (-D / d2, s * C / d2),
        "clamp pin m": ((B * Cb - D * Ab) / d2, s * (C * Ab - A * Cb) / d2),
        "clamp pin P": ((D * Bb - B * Db) / (s * d2), (A * Db - C * Bb) / d2),
        "clamp pin q": ((C * D - (A - 1) * B) / (s**2 * d2), (A * (A - 1) - C * C) / (s * d2)),
        "clamp clamp phi0": (-s * EI * d2 / d3, s**2 * EI * (B * B - A * C) / d3),
        "clamp clamp phi1": (-s * EI * D / d3, s**2 * EI * C / d3),
        "clamp clamp v1": (s**2 * EI * C / d3, -(s**3) * EI * B / d3),
        "clamp clamp v0": (-(s**2) * EI * (A * C - D * D) / d3, s**3 * EI * (A * B - C * D) / d3),
        "clamp pin phi0": (-s * EI * d1 / d2, s**2 * EI * (A * B - C * D) / d2),
        "clamp pin v1": (s**2 * EI * B / d2, -(s**3) * EI * A / d2),
        "pin clamp v0": (-s * (A * C - D * D) / d2, s**3 * EI * (A * A - B * D) / d2),
        "clamp pin v0": (-(s**2) * EI * (A * B - C * D) / d2, s**3 * EI * (A * A - C * C) / d2),
        "pin clamp phi1": (-D / d2, s**2 * EI * B / d2),
        "clamp clamp q": ((D * D - (A - 1) * C) / (s**2 * d3), ((A - 1) * B - C * D) / (s * d3)),
        "clamp clamp P": ((D * Cb - C * Db) / (s * d3), (B * Db - C * Cb) / d3),
        "clamp clamp m": ((C * Cb - D * Bb) / d3, s * (C * Bb - B * Cb) / d3),
    }
    for row, expected in rows.items():
        left, right, action = row.split()
        start = (
            loaded[action].solve(left, right) if action in loaded else bare.solve(left, right, **{action: 1})
        ).start
        assert (start.phi if left == "pin" else start.M, start.V) == pytest.approx(expected), row


def test_a_span_obeys_reciprocity_and_mohrs_integral():
    span = krylov.Span(6, 0.8, 2)
    here, there = (span.force(x, 1).solve("clamp", "pin") for x in (1, 4))
    assert here.at(4).v == pytest.approx(there.at(1).v)
    moving = span.distributed((2, -5), 1, 5).couple(2, 3).solve("pin", "pin")
    unit, M = krylov.Span(6, 0).force(3, 1).solve("pin", "pin").diagram(), moving.diagram()
    assert quad(lambda x: unit(x) * M(x) / 2, 0, 6, points=(1, 2, 3, 5))[0] == pytest.approx(moving.at(3).v)


@pytest.mark.parametrize("method", METHODS)
def test_the_two_span_and_four_span_beams(method):
    two, four = method(case("two-span-beam"), 0.25), method(case("four-span-beam"), 0.25)
    assert two.agrees and four.agrees
    assert (two["M_AB,A"], two["M_AB,B"]) == pytest.approx((-77.170045, -5.957392), abs=1e-6)
    assert shows(two, 64.01893, -21.687779, -66.667)
    moments = [four[key] for key in ("M_AB,A", "M_BC,B", "M_CD,C", "M_DE,D")]
    assert moments == pytest.approx([-1.079285, 1.958063, -2.539523, -3.682857], abs=1e-6)
    if method in BEAM_METHODS:
        assert [two[f"R_{node}"] for node in "ABC"] == pytest.approx([71.606238, 27.847374, -10.702438], abs=1e-6)


def test_the_steps_show_the_coefficients():
    assert shows(dynamics.three_moments(case("two-span-beam"), 0.25), 2 * 4.5305, 2 * 26.9899)
    assert shows(dynamics.displacement_method(case("two-span-beam"), 0.25), 0.96083, 0.124685, 51.86548, 47.779607)
    ratios = (-1.814222, -1.296957, -1.524935, -5.987393, -6.118418, -1.56174, -1.36197)
    assert shows(dynamics.focal_ratios(case("four-span-beam"), 0.25), *ratios, 2 * 3.493173, 8 * 6.598136)


@pytest.mark.parametrize(
    ("x", "ordinates"),
    [
        (2, (-0.7397, -0.1177, 0.0753, -0.0553, -0.0844)),
        (6, (0.5619, -1.0195, -0.4187, 0.3074, 0.5026)),
        (7, (0.5926, -1.0751, -0.5683, 0.4173, 0.7509)),
        (12, (-0.2753, 0.4995, -0.6479, -0.7530, 1.0005)),
        (18, (0.0679, -0.1233, 0.1599, -0.2438, -0.1790)),
    ],
)
def test_influence_ordinates_by_focal_ratios(x, ordinates):
    found = dynamics.focal_ratios(case("four-span-beam").unloaded().force(x, fy=-1), 0.25)
    assert [found[key] for key in ("M_AB,A", "M_BC,B", "M_CD,C", "M_DE,D", "R_C")] == pytest.approx(ordinates, abs=1e-4)


def test_the_t_frame():
    found = dynamics.displacement_method(case("t-frame"), 1)
    expected = {"Z_1": -1.182494, "M_AB,A": 0.626261, "M_BC,B": -15.56637, "M_BD,B": 14.430194, "M_BD,D": 13.532785}
    assert found.agrees and {key: found[key] for key in expected} == pytest.approx(expected, abs=1e-6)
    assert shows(found, -1.170749, 12.203182, 11.993263, 14.181966, 9.316035, -8.222323)
    assert_legible(found.steps[-1].picture())


@pytest.mark.parametrize(
    ("name", "method", "omega"),
    [
        ("two-span-beam", "force", (0.35078063, 1.03387441, 1.39212785, 2.61688781)),
        ("four-span-beam", "force", (0.34195581, 0.49512498)),
        ("t-frame", "displacement", (0.8034652, 1.11247578, 2.4028162)),
    ],
)
def test_frequency_equations(name, method, omega):
    found = dynamics.frequencies(case(name), len(omega), method=method)
    assert found.agrees and list(found.answers.values()) == pytest.approx(omega, rel=1e-7)


@pytest.mark.parametrize("method", ["force", "displacement"])
def test_a_mode_with_its_unknown_at_rest_is_not_missed(method):
    found = dynamics.frequencies(sm.beam(2, pin=0, roller=(1, 2), mass=1), method=method)
    assert list(found.answers.values()) == pytest.approx([math.pi**2, 3.926602312**2], rel=1e-7)
    assert_agrees(dynamics.frequencies(sm.beam(9, fixed=0, roller=6, mass=1), 3, method=method))


def loaded_at_random(structure, rng):
    for name, member in structure.members.items():
        at = rng.choice([0, member.length / 3, member.length])
        structure = structure.load(
            {"member": name, "at": at, "fx": 2, "fy": rng.uniform(-9, 9), "m": rng.uniform(-9, 9)},
            {"member": name, "qy": [rng.uniform(-3, 3), 1], "from": 0.2 * member.length, "to": 0.7 * member.length},
            {"node": member.end, "fy": -3, "m": 4 * (member.end not in structure.hinges)},
        )
    return structure


@pytest.mark.parametrize("seed", range(6))
def test_any_beam(seed):
    rng = random.Random(seed)
    ends = [{"pin": 0, "roller": (4, 9, 12)}, {"fixed": (0, 12), "roller": 5}, {"pin": 2, "roller": (6, 10)}][seed % 3]
    beam = loaded_at_random(sm.beam(12, points=7, EI=rng.uniform(1, 9), mass=2, **ends), rng)
    theta = rng.uniform(0.05, 0.6)
    for method in METHODS:
        if (method, seed % 3) == (dynamics.focal_ratios, 2):
            with pytest.raises(sm.ModelError, match="no overhang"):
                method(beam, theta)
        else:
            assert_agrees(method(beam, theta))


@pytest.mark.parametrize("seed", range(6))
def test_any_frame(seed):
    rng = random.Random(seed)
    nodes = {"A": (0, 0), "B": (rng.choice([0, 1]), 4), "C": (5, rng.choice([4, 5])), "D": (6, 0), "E": (8, 5)}
    frame = sm.frame(nodes, "AB BC DC CE", EI=rng.uniform(5, 9), mass=0.5).fixed("A")
    frame = [frame.pin("D").hinge("B"), frame.roller("D", angle=20), frame.support("D", ky=3, kr=2)][seed % 3]
    frame = sm.Structure.from_dict(frame.to_dict() | {"masses": {"E": {"m": 2, "J": seed % 2}}})
    assert_agrees(dynamics.displacement_method(loaded_at_random(frame, rng), rng.uniform(0.1, 2)))
    if seed < 2:
        assert_agrees(dynamics.frequencies(frame))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: dynamics.three_moments(sm.beam(8, pin=0, roller=(4, 8)), 1), "needs mass"),
        (lambda: dynamics.three_moments(case("t-frame"), 1), "one level beam"),
        (lambda: krylov.Span(1, 1).fitted("pin", "pin", {"phi0": 1}), "phi0"),
        (lambda: rods.Rod(1, EA=1, mass=1, ends="fixed-fixed").forced(1, 0.5), "Say where it acts"),
        (lambda: rods.Rod(1, EA=1, mass=1).struck(5, 0.5, 1), "function of time"),
        (lambda: dynamics.three_moments(case("two-span-beam"), (math.pi / 6) ** 2), "span BC is in resonance"),
        (lambda: dynamics.focal_ratios(sm.beam(8, fixed=0, roller=6, mass=1), 1), "no overhang"),
        (lambda: dynamics.initial_parameters(case("two-span-beam").hinge("B"), 1), "has a hinge"),
        (lambda: dynamics.initial_parameters(case("two-span-beam"), 9), "lose their figures"),
        (lambda: dynamics.initial_parameters(case("two-span-beam"), -1), "theta"),
        (lambda: dynamics.displacement_method(sm.beam(8, fixed=0, mass=1, EA=5), 1), "has an EA"),
        (lambda: dynamics.displacement_method(case("t-frame").load(support="A", uy=1), 1), "support movement"),
        (lambda: krylov.Span(1, math.pi).solve("pin", "pin"), "no steady amplitude"),
        (lambda: krylov.Span(1, 1).solve("pin", "pin", phi0=1), "phi0"),
        (lambda: dynamics.frequencies(sm.beam(8, fixed=0, roller=6, mass=1, EA=5), method="force"), "along the beam"),
        (lambda: krylov.functions(800), "too large"),
        (lambda: krylov.roots("simple", 1.5), "whole number from 1"),
        (lambda: rods.Rod(1, EA=1, mass=1).forced(math.pi / 2, 0), "natural frequency"),
        (lambda: rods.Rod(2, EA=1, mass=1).shifted(math.pi / 2, 2, at=1), "natural frequency of the piece"),
        (lambda: rods.bending_frequencies("simple", N=-9600, **BAR), "buckles"),
    ],
)
def test_refusals(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()


def test_rods():
    rod = rods.Rod(1, EA=1, mass=1)
    assert rods.Rod(1, EA=2e11, mass=7800).speed == pytest.approx(5063.7, abs=0.05)
    assert rod.frequencies(3) == pytest.approx(np.array([1, 3, 5]) * math.pi / 2)
    assert rod.mode_shape(2, [0, 1 / 3, 1]) == pytest.approx([0, 1, -1])
    assert (rod.forced(1, 0).N, *rod.forced(1, 1)) == pytest.approx((1.850816, 1.557408, 1), abs=1e-6)
    held, loose = (rods.Rod(4, EA=2, mass=3, ends=ends) for ends in ("fixed-fixed", "free-free"))
    assert (*held.forced(1e-5, 1, at=1), held.forced(1e-5, 0, at=1).N) == pytest.approx((0.375, -0.25, 0.75))
    assert loose.forced(1e-4, 1) == pytest.approx((-1 / 12e-8, 0.25))


@pytest.mark.parametrize("ends", rods.ENDS)
def test_an_imposed_shift_does_what_the_force_that_causes_it_does(ends):
    rod = rods.Rod(4, EA=2, mass=3, ends=ends)
    shift = rod.forced(0.7, 1.5, at=1.5).u
    for x in (0, 1, 1.5, 3, 4):
        assert rod.shifted(0.7, x, shift=shift, at=1.5) == pytest.approx(rod.forced(0.7, x, at=1.5))


def test_a_rod_on_shaking_ground():
    rod = rods.Rod(1, EA=1, mass=1)
    assert (*rod.shifted(1, 0), *rod.shifted(1, 1)) == pytest.approx((1, math.tan(1), 1 / math.cos(1), 0))
    assert rod.shifted(1, 1, at=1) == pytest.approx((1, 1 / math.tan(1)))


def test_a_pulse_turns_its_sign_at_a_free_end_and_doubles_at_a_fixed_one():
    def blow(t):
        return float(t < 0.2)

    free, fixed = (rods.Rod(1, EA=1, mass=1, ends=ends) for ends in ("free-free", "fixed-free"))
    assert [free.struck(blow, 0.5, t) for t in (0.3, 0.6, 1.6, 2.6, 3.6)] == [0, -1, 1, -1, 1]
    assert [fixed.struck(blow, 0.5, t) for t in (0.6, 1.6, 2.6, 3.6)] == [-1, -1, 1, 1]
    assert fixed.struck(blow, 0, 1.1) == -2


def transfer(x, theta, N):
    """(v, φ, M, V) at x from those at 0, for EI = m = 1, by the matrix exponential."""
    return expm(x * np.array([[0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1], [theta**2, 0, N, 0]]))


@pytest.mark.parametrize("ends", krylov.ENDS)
def test_frequencies_under_an_axial_force(ends):
    bar = {"length": 1, "EI": 1, "mass": 1}
    critical = rods.buckling_load(ends, length=1, EI=1)
    for N in (-critical, -0.6 * critical, 30):
        rows = {"cantilever": [[0, 0, 1, 0], [0, -N, 0, 1]], "clamped": np.eye(4)[:2]}.get(ends, np.eye(4)[::2])
        first, second = rods.bending_frequencies(ends, 2, N=N, **bar)
        assert first < second
        for omega in (first, second):
            small, large = sorted(
                np.linalg.svd((rows @ transfer(1, omega, N))[:, [1 if ends == "simple" else 2, 3]])[1]
            )
            assert small < 1e-9 * large
    assert rods.bending_frequencies(ends, N=-critical, **bar)[0] == 0


def test_half_the_euler_load_and_the_functions_of_a_pressed_bar():
    assert rods.buckling_load("simple", length=6, EI=3.5e4) == pytest.approx(9595.45, abs=0.005)
    assert rods.bending_frequencies("simple", N=-9595.45 / 2, **BAR)[0] == pytest.approx(68.1346, abs=1e-4)
    for x, theta, N in ((2, 1.5, -3), (2, 0.5, 4), (2, 0, -1), (0.1, 1, 1), (1, 0, 0)):
        assert rods.axial_functions(x, theta, EI=1, mass=1, N=N) == pytest.approx(transfer(x, theta, N)[0])


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (explorers.RootsAndShapes, {"lam": 7.07}, "Mode 2"),
        (explorers.ShakeTheSpan, {"ratio": 4}, "Resonance"),
        (explorers.EachSectionItsFactor, {"theta": 0.25}, "1.16 at A, 0.357 over B and 2.6 in"),
        (explorers.JointStiffness, {"theta": 1}, "0.961 (AB) − 1.17 (BC) + 12.2 (BD) = 12."),
        (explorers.WaveInRod, {"end": "fixed", "t": 1.2}, "compression 2 times"),
        (explorers.TowardsBuckling, {"share": 0.5}, "68.13"),
    ],
)
def test_what_the_explorers_say(kind, values, words):
    assert words in kind().set(**values).current.caption


@pytest.mark.parametrize("method", [dynamics.initial_parameters, dynamics.three_moments])
def test_each_reaction_is_the_jump_in_shear_plus_the_force_on_its_node(method):
    beam = sm.beam(12, fixed=0, roller=(4, 10), mass=1).force(2, fy=-100).force("B", fy=-30).force(12, fy=-5)
    beam = beam.force("AB", at=0, fy=-7).force("BC", at=6, fy=11)
    lines = re.findall(r"R_\w = V_right − V_left \+ F = (\S+) − (\S+) \+ (\S+) = (\S+)", repr(method(beam, 0.1)))
    rows = [[float(cell.strip("()").replace("−", "-")) for cell in line] for line in lines]
    assert sorted(F for _, _, F, _ in rows) == [-11, 7, 30]
    for right, left, F, R in rows:
        assert right - left + F == pytest.approx(R, abs=0.02)


@pytest.mark.parametrize("ends", ["clamped", "both ends fixed"])
def test_an_explorer_takes_the_name_of_a_span_or_its_label(ends):
    assert "λ = 4.73" in repr(explorers.RootsAndShapes().set(ends=ends, lam=4.73))
