"""The free decay is found within records whose damping is known by construction."""

import math

import numpy as np
import pytest
from decay_records import KINDS, decay_record, ringing
from pictures import assert_legible
from pytest import approx
from round_off import text_of, tiny_numbers

import strmech as sm
from strmech.dynamics.damping import identify

T = np.arange(0, 60, 0.01)
TWO_TESTS = ringing(T - 5, 12, 0.03) + 0.5 * ringing(T - 35, 12, 0.01)


@pytest.mark.parametrize("kind", KINDS)
def test_the_damping_is_found_in_spite_of(kind):
    for seed in range(6):
        record = decay_record(kind, seed)
        found = identify(record.times, record.values)
        assert found.friction.zeta == approx(record.zeta, rel=0.07)
        assert found.period == approx(record.period, rel=0.01)
        assert found.start > record.free - record.period
        assert all(found.start <= found.times[i] <= found.end for i in found.peaks)


def test_either_end_can_be_chosen():
    assert identify(T, TWO_TESTS).friction.zeta == approx(0.03, rel=1e-3)
    second = identify(T, TWO_TESTS, start=36)
    assert (second.friction.zeta, second.start) == approx((0.01, 36), rel=1e-3)
    first = identify(T, TWO_TESTS, end=8)
    assert (first.friction.zeta, first.end) == approx((0.03, 8), rel=1e-3)
    assert "from t = 36 to 50" in repr(sm.worked.damping.decay(T, TWO_TESTS, start=36, end=50))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"start": 9, "end": 6}, "start the earlier"),
        ({"start": 500}, "runs from 0 to 59.99"),
        ({"end": 3000}, "units of its times"),
        ({"start": 0, "end": 60}, "chosen part"),
        ({"start": "soon"}, "start"),
    ],
)
def test_a_wrong_part_is_refused(options, words):
    with pytest.raises(sm.ModelError, match=words):
        identify(T, TWO_TESTS, **options)


@pytest.mark.parametrize("seed", range(4))
def test_noise_and_steady_motion_have_no_decay(seed):
    noise = np.random.default_rng(seed).normal(size=len(T))
    for values in (noise, noise.cumsum(), np.sin(9 * T) + 0.05 * noise, (T < 20) * np.sin(9 * T) + 0.02 * noise):
        with pytest.raises(sm.ModelError, match="identify"):
            identify(T, values)


@pytest.mark.parametrize("origin", [0, 1.7e9])
def test_the_part_is_stated_and_drawn(origin):
    found = identify(T + origin, TWO_TESTS)
    assert found.start - origin == approx(5 + math.pi / 24, abs=0.02)  # the first crest
    assert ("from t = 1700000005" if origin else "from t = 5.13") in text_of(found.picture())
    assert_legible(found.picture())


def test_a_level_of_zero_is_zero():
    found = identify(T, ringing(T - 5, 12, 0.03))
    assert found.rest == 0
    assert not tiny_numbers(text_of(sm.worked.damping.decay(found.times, found.values)))
