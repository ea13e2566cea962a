"""Fatigue against published counts, hand calculations and stepped histories."""

import math
import random

import numpy as np
import pytest
from pictures import assert_legible
from pytest import approx
from worked_checks import assert_agrees

import strmech as sm
from strmech import explorers, fatigue, worked
from strmech.dynamics.fatigue import Cycle, Detail, Endurance

ASTM = [-2, 1, -3, 5, -1, 3, -4, 4, -2]
CODE = {"m": 0.9, "beta": 1.5, "alpha": 0.72, "delta": 0.24}


def test_the_astm_e1049_example():
    cycles = fatigue.rainflow(ASTM)
    assert cycles == [(3, -0.5, 0.5), (4, -1, 0.5), (4, 1, 1), (8, 1, 0.5), (9, 0.5, 0.5), (8, 0, 0.5), (6, 1, 0.5)]
    assert fatigue.spectrum(cycles) == [(9, 0.5), (8, 1), (6, 0.5), (4, 1.5), (3, 0.5)]
    assert fatigue.spectrum(fatigue.rainflow(ASTM, repeated=True)) == [(9, 1), (7, 1), (4, 1), (3, 1)]


def test_the_curve_and_miners_sum():
    detail, record = Detail(71), np.multiply(ASTM, 10)
    assert (detail.knee, detail.cutoff) == approx((52.313247, 28.734635))
    assert [detail.cycles(s) for s in (30, 40, 60, 80, 90)] == approx([80616164, 19130593, 3313991, 1398090, 981923])
    assert detail.damage(fatigue.rainflow(record)) == approx(1.459952585e-6)
    assert detail.damage(fatigue.rainflow(record, repeated=True)) == approx(1.562255761e-6)
    assert detail.damage([(52, 1e9), (90, 0)]) == 0
    assert Detail(100, shear=True).cutoff == approx(45.7305) and Detail(100, shear=True).cycles(50) == approx(64e6)
    assert Detail(71, gamma_Mf=1.25).damage([(71, 2e6)], gamma_Ff=1.2) == approx(1.5**3)


def test_the_stack_by_hand_counts_as_the_library_does():
    rng = random.Random(0)
    for size in range(2, 40):
        record = [9, *(rng.randint(-4, 4) for _ in range(size - 1))]
        assert_agrees(worked.fatigue.rainflow(record))
        assert_agrees(worked.fatigue.rainflow(record, repeated=True))
    assert fatigue.rainflow([]) == fatigue.rainflow([3, 3, 3]) == []


@pytest.mark.parametrize(
    ("ends", "expected"),
    [((5, 5), (1, 0, 0)), ((0, -5), (0, 1, 0.5)), ((-5, 5), (-1, math.inf, 1)), ((60, 140), (3 / 7, 0.4, 2 / 7))],
)
def test_cycle_parameters(ends, expected):
    cycle = Cycle(*ends)
    assert (cycle.rho, cycle.S, cycle.beta) == approx(expected)


def test_the_check_and_the_forms_of_the_line():
    line, cycle = Endurance(0.32, 1.5), Cycle(140, 60)
    check = line.check(cycle, 360)
    assert (check.factor, check.allowed, check.utilisation) == approx((0.486956522, 175.304348, 287.5 / 360))
    assert (line.at_mean(check.factor * 5 / 7), line.at_minimum(check.factor * 3 / 7)) == approx([0.486956522] * 2)
    assert_agrees(worked.fatigue.endurance(cycle, 360, a=0.32, mu=1.5))
    curve = [Endurance(0.25).at_mean(x, bulge=0.25) for x in (0.25, 0.5, 0.75, 0.95)]
    assert curve == approx([0.545753, 0.75, 0.920753, 1], abs=1e-6)
    assert fatigue.bulge(0.25, 0.5, 0.75) == approx(0.25)
    assert fatigue.concentration((0.5, 0.65), (0.25, 0.4)) == approx(1.5)
    assert fatigue.wohler([200, 100], [1e6 / 32, 1e6]) == approx((100, 5, 0))


def test_a_bridge_diagonal_keeps_the_sign_of_its_compression():
    check = fatigue.bridge_check(Cycle(160, -160 / 6), 295, **CODE)
    assert (check.factor, check.allowed) == approx((0.684931507, 181.849315))
    assert fatigue.bridge_check(Cycle(160, 160 / 6), 295, **CODE).allowed == approx(225)
    assert fatigue.bridge_check(Cycle(160, 150), 295, **CODE).factor == 1


@pytest.mark.parametrize("seed", range(6))
def test_any_train_on_any_line_against_a_stepped_history(seed):
    rng = random.Random(seed)
    girder = sm.beam(25, pin=2, roller=[rng.randint(10, 15), 25])
    line = girder.influence_line("MV"[seed % 2], at=rng.uniform(3, 9))
    train = sm.Train([rng.uniform(100, 250) for _ in range(4)], [rng.uniform(1, 9) for _ in range(3)])
    data = {"stress": 0.5, "detail": 56, "per_day": 50, "reverse": seed > 2}
    z, way = np.linspace(-30, 55, 60_001), -1 if seed > 2 else 1
    stepped = 0.5 * sum(load * line(z + way * offset) for load, offset in zip(train.loads, train.offsets))
    damage = Detail(56).damage(fatigue.rainflow(stepped, repeated=True))
    assert fatigue.crossing(line, train, **data).years == approx(1 / (365 * 50 * damage), rel=3e-3)
    assert_agrees(worked.fatigue.life(line, train, **data))
    explorer = explorers.TrainToYears(line, train, stress=0.5).set(position=5)
    assert explorer.error is None
    assert_legible(explorer.current.scene)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: Cycle(0, 0), "no stress"),
        (lambda: Endurance(3.1), "from 0 to 1"),
        (lambda: fatigue.rainflow([1, math.nan]), "item 2"),
        (lambda: Detail(71).damage([10, 50, 20]), "use rainflow"),
        (lambda: fatigue.bridge_check(Cycle(-160, 20), 295, **CODE), "tension"),
        (lambda: fatigue.wohler([100, 200], [1e5, 1e6]), "do not fall"),
        (lambda: fatigue.wohler([200, 100], [1e5, 1e6], limit=120), "broke at 100"),
    ],
)
def test_mistakes_are_explained(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()


def test_the_figures_quoted_after_the_explorers():
    assert "175.3 MPa, so the joint passes" in repr(explorers.CycleAndLimit())
    assert f"{0.32 / 1.5 * 360:.1f} MPa, so the joint fails" in repr(
        explorers.CycleAndLimit().set(first=100, second=-100)
    )
    curve = explorers.BreakTheSpecimen.CURVE
    assert (curve.cycles(240), curve.cycles(180)) == approx((23e3, 230e3), rel=0.02)
    for values, years in (
        ({}, "15.6"),
        ({"weight": 120}, "8.99"),
        ({"weight": 80}, "31"),
        ({"category": "90"}, "32.3"),
    ):
        assert f"life of {years} years" in repr(explorers.TrainToYears().set(**values))
