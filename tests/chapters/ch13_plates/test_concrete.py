"""Concrete's law, the layered section and the plate of varying rigidity, against closed forms and reference values."""

import math
import random

import numpy as np
import pytest
from pictures import assert_legible
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq
from worked_checks import assert_agrees

import strmech as sm
from strmech import explorers, worked
from strmech.chapters.ch13_plates.explorers.concrete import room
from strmech.plates import Box, Panel, Plate, Rigidity
from strmech.plates.concrete import Bars, Concrete, Section, layered, soften

CONCRETE, BARS = Concrete(18.5e3), Bars(251e-6, 0.08)
STRIP = Section(0.1, CONCRETE, BARS)


def hinged(q, nu=0.2):
    return Plate(4.5, 3, Rigidity.isotropic(30e6, 0.1, nu), q=q).solve()


def random_section(seed):
    rng = random.Random(seed)
    h, Rb = rng.uniform(0.06, 0.4), rng.uniform(10e3, 50e3)
    concrete = Concrete(Rb, E0=rng.choice([None, rng.uniform(600, 1800) * Rb]))
    depths = [rng.uniform(0.7, 0.9), rng.uniform(0.1, 0.3)][: 1 + seed % 2]
    bars = [Bars(h * rng.uniform(0.002, 0.03), h * depth, fy=rng.uniform(240e3, 600e3)) for depth in depths]
    section = Section(h, concrete, bars, layers=rng.choice([300, 500]), cracks=seed % 5 != 0)
    return section, rng.choice(section.limits) * rng.uniform(0.02, 1)


def test_the_parabola_keeps_its_peak_and_so_fixes_its_modulus():
    law = Concrete(18.5)
    assert (law.E, law.slope(law.service_strain)) == approx((16818.18, 14071.10), abs=0.005)
    assert (law.stress(2.2e-3), law.slope(2.2e-3), law.stress(law.service_strain)) == approx((18.5, 0, 5.55))
    assert law.secant(1.1e-3) == approx(0.75 * law.E)


def test_a_parabola_with_the_measured_slope_peaks_too_early():
    law = Concrete(18.5, peak=1.0319e-3)
    assert law.slope(law.service_strain) == approx(30_000, rel=1e-4)


def test_the_rational_law_meets_all_three_control_points():
    law, step = Concrete(18.5, E0=30_000), 1e-9
    assert law.k == approx(5.67682, abs=5e-6)
    at = brentq(lambda strain: law.stress(strain) - 0.3 * 18.5, 0, law.peak, xtol=1e-16)
    assert (law.stress(at + step) - law.stress(at - step)) / (2 * step) == approx(30_000)
    assert (law.stress(2.2e-3), law.slope(2.2e-3)) == approx((18.5, 0))
    assert Concrete(18.5, E0=2 * math.sqrt(0.7) * 18.5 / 2.2e-3).k == approx(2)


@pytest.mark.parametrize(("layers", "share"), [(4, 0.65625), (10, 0.63), (20, 0.62625), (2000, 0.625)])
def test_an_uncracked_section_at_the_peak_converges_to_five_eighths(layers, share):
    section = Section(0.1, CONCRETE, layers=layers, cracks=False)
    D0 = CONCRETE.E * 0.1**3 / (12 * 0.96)
    assert section.limits == approx((-0.044, 0.044))
    assert section.rigidity([0, 0.022, 0.044]) / D0 == approx([1, (1 + share) / 2, share], abs=1e-6)


def test_two_layers_are_a_composite_beam():
    # With a modular ratio of 3 the transformed section has its centroid at 3h/8 and I = 13h³/96.
    assert layered([3, 1], 2, nu=0) == approx((0.75, 13 * 8 / 96))


def test_the_cracked_strip_has_the_reference_moments():
    fine = Section(0.1, CONCRETE, BARS, layers=3000)
    assert fine.moment([0.01, 0.04, 0.1]) == approx([2.2394, 8.7749, 9.4280], abs=6e-5)
    assert (fine.crushing.curvature, fine.crushing.M) == approx((0.2162, 9.5611), abs=6e-5)
    assert STRIP.moment([0.01, 0.04, 0.1, STRIP.limits[1]]) == approx([2.2394, 8.7749, 9.4280, 9.5611], rel=1e-4)
    assert [STRIP.bend(curvature).yielded for curvature in (0.04, 0.1)] == [False, True]


def test_the_first_trace_of_bending_gives_the_elastic_cracked_section():
    ratio = 200e6 / CONCRETE.E * 251e-6 / 0.08
    x = 0.08 * (math.sqrt(ratio**2 + 2 * ratio) - ratio)
    start = STRIP.bend(0)
    assert (start.z0, start.D * 0.96, start.M) == approx((x, 50200 * (0.08 - x) * (0.08 - x / 3), 0), rel=2e-4)


def test_a_section_turned_over_bends_the_other_way():
    turned = Section(0.1, CONCRETE, Bars(251e-6, 0.02))
    assert turned.moment([-0.01, -0.2]) == approx(-STRIP.moment([0.01, 0.2]))


@pytest.mark.parametrize("seed", range(20))
def test_any_section_balances_the_integrals_of_its_law_and_agrees_with_the_hand_method(seed):
    section, curvature = random_section(seed)
    bent, law = section.bend(curvature), section.concrete

    def stress(z):
        strain = curvature * (z - bent.z0)
        return 0 if section.cracks and strain > 0 else math.copysign(law.stress(min(abs(strain), law.peak)), strain)

    forces = [(b.depth, b.area * np.clip(b.E * curvature * (b.depth - bent.z0), -b.fy, b.fy)) for b in section.bars]
    N, M = (
        quad(lambda z, n=n: stress(z) * z**n, 0, section.h, points=[bent.z0])[0] + sum(F * z**n for z, F in forces)
        for n in (0, 1)
    )
    assert abs(N) < 5e-3 * abs(M) / section.h
    assert M - N * bent.z0 == approx(bent.M, rel=2e-3)
    assert_agrees(worked.concrete.layered_section(section, curvature))
    assert_legible(bent.picture())
    assert_legible(section.picture())


def test_the_softening_square_has_the_reference_deflection():
    # Rb and the peak are chosen so that D0 = 1 and a face peaks at a curvature of 0.06.
    law = Concrete(12 * 0.96 / 0.1**3 * 0.003 / 2, peak=0.003)
    found = soften(Plate(1, 1, Rigidity.of(1, 0.2), q=1).solve(), Section(0.1, law, cracks=False))
    assert (found.history[0], found.centre.w) == approx((0.004062, 0.004898), abs=1e-6)


def test_a_lightly_loaded_ceiling_keeps_its_moments_and_sinks_as_its_rigidity_falls():
    slab, wall = (Rigidity.isotropic(30e6, h, 0.2) for h in (0.1, 0.08))
    linear = Box(4.5, 3, 2.7, Panel(slab, q=0.01), wall).solve().ceiling
    found = soften(linear, STRIP, terms=31, points=64)
    assert found.centre.w == approx(linear.centre.w * slab.Dx / STRIP.rigidity(0), rel=1e-3)
    assert found.centre.My == approx(linear.centre.My, rel=0.03)


def test_a_yielding_plate_converges_with_more_sines():
    coarse, fine = (soften(hinged(14), STRIP, terms=terms, points=3 * terms).centre.w for terms in (13, 21))
    assert coarse == approx(fine, rel=5e-3)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: Concrete(-1), "Rb must be positive"),
        (lambda: Concrete(18.5, peak=2.2), "2.2e-3"),
        (lambda: Concrete(18.5e3, E0=30_000), "same unit"),
        (lambda: CONCRETE.stress(0.003), "crushes"),
        (lambda: CONCRETE.stress("much"), "finite number"),
        (lambda: Bars(251e-6, 0.08, fy=500), "kPa"),
        (lambda: Section(0.1, Concrete(18.5), BARS), "kPa"),
        (lambda: Section(0.1, CONCRETE), "no reinforcement"),
        (lambda: Section(0, CONCRETE, BARS), "h must be positive"),
        (lambda: Section(0.1, CONCRETE, Bars(251e-6, 80)), "outside"),
        (lambda: Section(0.1, CONCRETE, Bars(251, 0.08)), "251e-6"),
        (lambda: Section(0.1, CONCRETE, BARS, layers=2.5), "whole number"),
        (lambda: Section(0.1, CONCRETE, BARS, layers=2).bend(-0.01), "more layers"),
        (lambda: Section(0.1, 18.5e3, BARS), "is given as"),
        (lambda: STRIP.bend(0.3), "crushes"),
        (lambda: layered([0, 0], 0.1), "at least one"),
        (lambda: soften(hinged(40), STRIP), "cannot carry q = 40"),
        (lambda: soften(hinged(14), STRIP, most=3), "not converged"),
        (lambda: soften(hinged(6, nu=0.3), STRIP), "nu = 0.2"),
        (lambda: soften(hinged(6).plate, STRIP), "solved plate"),
        (lambda: worked.concrete.layered_section(CONCRETE, 0.01), "needs a Section"),
    ],
)
def test_bad_input_is_explained(make, words):
    with pytest.raises(sm.ModelError, match=words):
        make()


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (explorers.ThreeControlPoints, {"law": "parabola with the slope"}, "1.03 ‰"),
        (explorers.ThreeControlPoints, {"law": "parabola with the peak"}, "14.1 GPa"),
        (explorers.ThreeControlPoints, {"law": "rational curve"}, "k = 5.68"),
        (explorers.BendTheStrip, {"curvature": 0.04}, "M = 8.77"),
        (explorers.BendTheStrip, {"curvature": 0.3}, "crushes at κ = 0.216"),
        (explorers.BendTheStrip, {"curvature": 0.3, "area": 1501}, "before the reinforcement yields"),
    ],
)
def test_captions_tell_the_truth(kind, values, words):
    assert words in repr(kind().set(**values))


def test_the_figures_quoted_after_the_explorers():
    assert [STRIP.bend(curvature).yielded for curvature in (0.0415, 0.0425)] == [False, True]
    # The bars just yield at crushing when the axis is at 2.2/4.7 of their depth: 924 mm²/m.
    assert [Section(0.1, CONCRETE, Bars(area, 0.08)).crushing.yielded for area in (901e-6, 951e-6)] == [True, False]
    assert STRIP.rigidity(0.04) < 260.4
    slab = explorers.SoftenTheSlab()
    assert ["crushes" in repr(slab.set(q=q)) for q in (20.5, 24)] == [False, True]
    for plate, q in ((hinged, 15), (lambda q: room(q).solve().ceiling, 21)):
        before, after = (soften(plate(load), STRIP, terms=9).curvature(2.25, 1.5) for load in (q - 1, q + 0.5))
        assert before < 0.042 < after
