"""Fitted curves in Miner's sum, arguments that must not be ignored, and zeros that must be 0."""

import math
import random

import numpy as np
import pytest
from pictures import assert_legible
from pytest import approx
from round_off import text_of, tiny_numbers
from worked_checks import assert_agrees

import strmech as sm
from strmech import damping, explorers, fatigue, worked

CURVE = fatigue.wohler([200, 100], [125_000, 1_000_000], limit=60)  # N = 10⁶·(100/σ)³
LINE = sm.beam(12, pin=0, roller=12).influence_line("M", at=6)
AXLE = sm.Train([100], [])


def test_miners_sum_on_a_fitted_curve():
    cycles = [(200, 25_000), (100, 300_000), (60, 1e9)]
    assert CURVE.damage(cycles) == approx(0.2 + 0.3)
    assert CURVE.damage([(100, 25_000)], gamma_Ff=2) == approx(0.2)
    solution = worked.fatigue.miner(cycles, CURVE)
    assert "D = Σ n/N = 0.5" in repr(solution)
    assert_legible(solution.steps[0].picture())
    assert "D = 0" in text_of(worked.fatigue.miner([(50, 1e9)], CURVE))


def test_a_crossing_on_a_fitted_curve():
    # One cycle of the range 0.5·PL/4 = 150.
    options = {"stress": 0.5, "detail": CURVE, "per_day": 10}
    found = fatigue.crossing(LINE, AXLE, **options)
    assert found.years == approx(1e6 / 1.5**3 / 3650)
    assert "ranges" in text_of(found)
    assert_agrees(worked.fatigue.life(LINE, AXLE, **options))


def test_a_record_of_one_rise_is_half_a_cycle():
    assert fatigue.rainflow([0, 5, 10]) == [(10, 5, 0.5)]


def test_a_rigid_beam_has_the_same_moments():
    line = sm.beam(12, pin=0, roller=12, EI="rigid").influence_line("M", at=6)
    assert fatigue.crossing(line, AXLE, stress=0.5, detail=71, per_day=10).damage == approx((150 / 71) ** 3 / 2e6)
    assert_agrees(worked.fatigue.life(line, AXLE, stress=0.5, detail=71, per_day=10))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: fatigue.rainflow([0, 5, 1], repeated="False"), "True or False"),
        (lambda: worked.fatigue.rainflow([0, 5, 1], repeated="no"), "True or False"),
        (lambda: fatigue.Detail(71, 1.35), "shear must be"),
        (lambda: fatigue.crossing(LINE, AXLE, stress=1, detail=71, per_day=1, reverse="False"), "True or False"),
        (lambda: worked.fatigue.miner([(100, 1)], (100, 3)), "wohler"),
        (lambda: worked.fatigue.miner([(100, 1)], fatigue.Wohler(100, -3)), "slope"),
        (lambda: damping.absorption(2, 0.5, 2, k=2), "needs beta"),
        (lambda: damping.Sorokin(0.1).steady(np.array([[1 + 0.1j]]), [[1]], [1], 1), "real"),
    ],
)
def test_an_argument_that_would_be_misread_is_refused(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()


def test_rounding_error_in_stresses_is_zero():
    assert fatigue.Cycle(0.1 + 0.2, -0.3).mean == 0
    assert fatigue.Cycle(3e-12, -1e-12).mean == approx(1e-12, rel=1e-9, abs=0)
    assert fatigue.reversals(100 * np.sin(np.linspace(0, 2 * math.pi, 9))) == [0, 100, -100, 0]
    check = worked.fatigue.bridge_check(fatigue.Cycle(160, -30), 295, m=1, beta=3, alpha=0.1, delta=0.3)
    assert not tiny_numbers(text_of(check))


@pytest.mark.parametrize("scale", [1, 1e-9])
@pytest.mark.parametrize("seed", range(12))
def test_no_rounding_error_is_printed_in_a_life(seed, scale):
    dice = random.Random(seed)
    span = dice.choice([6, 7.3, 12])
    supports = dice.choice([{"pin": 0, "roller": [span, 2 * span]}, {"fixed": 0, "roller": span}])
    line = sm.beam(2 * span, **supports).influence_line(dice.choice("MV"), at=span * dice.choice([0.3, 0.5, 1.5]))
    train = sm.Train([200 * scale] * 3, [dice.choice([1.5, span / 2, span]), dice.choice([2, span])])
    options = {"stress": 1 / scale, "detail": 71, "per_day": 60}
    text = text_of(worked.fatigue.life(line, train, **options)) + text_of(fatigue.crossing(line, train, **options))
    text += repr(explorers.TrainToYears(line, train, stress=1 / scale))
    assert not tiny_numbers(text, below=-12)


@pytest.mark.parametrize("reverse", [False, True])
def test_the_extreme_stresses_are_written_as_loads_times_ordinates(reverse):
    """The shear force at a quarter of the span jumps from −1/4 to 3/4, and the axles cross the span one at a time."""
    line = sm.beam(8, pin=0, roller=8).influence_line("V", at=2)
    text = repr(worked.fatigue.life(line, sm.Train([100, 60], [9]), stress=1, detail=71, per_day=10, reverse=reverse))
    assert "ΣF·s = 100·0.75 = 75" in text
    assert "ΣF·s = 100·(−0.25) = −25" in text
