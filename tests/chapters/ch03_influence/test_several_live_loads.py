"""Absolute moments under trains with lane loads, trains that are not turned round, and arguments that are refused."""

import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from twins import LENGTH, random_beam, random_train

import strmech as sm
from strmech import worked
from strmech.statics import moving

SPAN = sm.beam(20, pin=0, roller=20)
TANDEM = sm.Train([150, 150], [1.4])
LORRY = sm.Train([60, 24], [3])
LINE = SPAN.influence_line("M", at=5)


@pytest.mark.parametrize("order", [1, -1])
def test_a_tandem_with_a_lane_load(order):
    low, high = moving.absolute_moments(SPAN, *[TANDEM, sm.UniformLoad(9)][::order])
    # M = 300·x·(19.3 − x)/20 + 4.5·x·(20 − x) = 379.5·x − 19.5·x²
    assert (low.value, high.value) == approx((0, 379.5**2 / 78), rel=1e-12)
    assert high.x == approx(379.5 / 39, rel=1e-8)


def test_a_lane_load_covers_only_the_spans_where_it_is_adverse():
    low, high = moving.absolute_moments(sm.beam(16, pin=0, roller=(8, 16)), sm.UniformLoad(5))
    assert (low.value, low.x) == approx((-5 * 8**2 / 8, 8))
    assert (high.value, high.x) == approx((49 / 512 * 5 * 8**2, 7 / 16 * 8))
    assert high.placement.stretches == (approx((5, 0, 8)),)


def test_a_lane_of_fixed_length_and_independent_forces():
    high = moving.absolute_moments(SPAN, sm.UniformLoad(6, 4), 30, 10)[1]
    assert (high.value, high.x) == approx((6 * 4 * (20 / 4 - 4 / 8) + 40 * 20 / 4, 10))


def test_no_downward_load_makes_a_cantilever_sag():
    low, high = moving.absolute_moments(sm.beam(5, fixed=0), LORRY, sm.UniformLoad(2), sm.UniformLoad(3, 1))
    assert (low.value, high.value) == approx((-(60 * 5 + 24 * 2 + 2 * 12.5 + 3 * 4.5), 0))


@pytest.mark.parametrize("seed", range(8))
def test_the_search_meets_the_exact_method_for_one_train(seed):
    beam, train = random_beam(seed), random_train(seed)
    searched = moving.absolute_moments(beam, train, sm.UniformLoad(0))
    for found, exact in zip(searched, moving.absolute_moments(beam, train)):
        assert found.value == approx(exact.value, rel=1e-10, abs=1e-9)


def brute_force(beam, loads, step=0.05):
    """The extremes over a grid of sections and load positions, from one solution for each position of a force."""
    xs = np.arange(0, LENGTH + step / 2, step)
    bare, path = beam.unloaded(), beam.influence_line("fy", node=next(iter(beam.supports))).path
    moments = np.array([replace(bare, loads=tuple(path.loads(1, z))).solve().diagram("M")(xs) for z in xs.tolist()])
    strips = (moments[1:] + moments[:-1]) / 2 * step
    dead = beam.solve().diagram("M")
    low, high = np.minimum(dead(xs), dead.before(xs)), np.maximum(dead(xs), dead.before(xs))
    for load in loads:
        if isinstance(load, sm.Train):
            weights = np.zeros(round(load.offsets[-1] / step) + 1)
            weights[[round(offset / step) for offset in load.offsets]] = load.loads
            # An axle at an end of the beam may be just on it, or just off it.
            runs = [(rows, w) for rows in (moments, moments[1:], moments[:-1]) for w in (weights, weights[::-1])]
            effects = np.vstack([np.apply_along_axis(np.convolve, 0, rows, w) for rows, w in runs])
        elif load.length:
            effects = np.apply_along_axis(np.convolve, 0, strips, np.full(round(load.length / step), load.q))
        else:
            effects = np.array([part(load.q * strips, 0).sum(axis=0) for part in (np.minimum, np.maximum)])
        low, high = low + effects.min(axis=0, initial=0), high + effects.max(axis=0, initial=0)
    return low.min(), high.max()


@pytest.mark.parametrize("seed", range(8))
def test_absolute_moments_with_lanes_meet_a_dense_sweep(seed):
    rng, beam = random.Random(seed), random_beam(seed, loaded=seed % 3 > 0)
    others = [sm.UniformLoad(9), sm.UniformLoad(25, 3), sm.UniformLoad(-4), sm.Train([40, -15], [2])]
    loads = [*rng.sample(others, 2), random_train(seed)]
    low, high = moving.absolute_moments(beam, *loads)
    assert (low.value, high.value) == approx(brute_force(beam, loads), abs=2e-4 * (high.value - low.value))

    envelope = moving.envelope(beam, "M", *loads)
    near = [design.x + side * 10.0**-n for design in (low, high) for side in (-1, 1) for n in range(1, 6)]
    nearby = [design.value for x in near if 0 <= x <= LENGTH for design in envelope.at(x)]
    assert low.value - 1e-8 <= min(nearby) and max(nearby) <= high.value + 1e-8


def test_a_train_that_is_not_turned_round():
    span = sm.beam(16, pin=0, roller=16)
    line = span.influence_line("V", at=6)
    for reverse, least in ((False, -(24 * 6 + 60 * 3) / 16), (True, -(60 * 6 + 24 * 3) / 16)):
        found = [
            line.extremes(LORRY, reverse=reverse)[0].value,
            moving.extremes(line, LORRY, reverse=reverse)[0].value,
            moving.envelope(span, "V", LORRY, reverse=reverse).at(6)[0].value,
            moving.stepped_envelope(span, "V", LORRY, step=1, reverse=reverse).at(6)[0].value,
            worked.influence.critical_axle(line, LORRY, lowest=True, reverse=reverse)["S"],
        ]
        assert found == approx([least] * 5)


@pytest.mark.parametrize(("lanes", "of_lane"), [([], 0), ([sm.UniformLoad(2)], 25)])
def test_absolute_moments_of_a_train_that_is_not_turned_round(lanes, of_lane):
    low = moving.absolute_moments(sm.beam(5, fixed=0), LORRY, *lanes, reverse=False)[0]
    assert low.value == approx(-60 * 5 - of_lane) and not low.placement.reverse


def test_the_equivalent_load_of_a_train_that_is_not_turned_round():
    found = [moving.equivalent_load(LORRY, 4, alpha, reverse=False) for alpha in (0, 1)]
    assert found == approx([(60 + 24 / 4) / 2, 60 / 2])


@pytest.mark.parametrize(
    ("path", "nodes"),
    [([0, 12], "ABCD"), ([12.0, 4.5], "DCB"), ((0, "C"), "ABC"), (np.array([0, 4.5, 8]), "ABC"), (["9/2", 12], "BCD")],
)
def test_a_path_may_be_given_by_x(path, nodes):
    beam = sm.beam(12, pin=0, roller=8, points=4.5)
    assert beam.influence_line("fy", node=8, path=path).path.nodes == tuple(nodes)


def test_with_floor_beams_the_xs_of_a_path_are_its_only_nodes():
    line = sm.beam(12, pin=0, roller=12, points=[4, 6, 8]).influence_line("M", at=6, path=[0, 4, 8, 12], panel=True)
    assert line([4, 6, 8]) == approx([2, 2, 2])


def test_the_envelope_on_each_side_of_a_support_and_of_a_floor_beam():
    found = moving.envelope(sm.beam(12, pin=0, roller=8), "V", 10)
    assert [design.value for design in (*found.at(8, before=True), *found.at(8))] == approx([-10, 0, 0, 10])
    found = moving.envelope(sm.beam(12, pin=0, roller=12), "V", 9, panel=[4, 8])
    assert [design.value for design in (*found.at(4, before=True), *found.at(4))] == approx([0, 6, -3, 3])


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: sm.Train(), r"sm.Train\(loads="),
        (lambda: sm.Train(100, 50, 30), r"sm.Train\(loads="),
        (lambda: sm.Train([100, 50], 1.5), r"gaps=\[1.5\]"),
        (lambda: sm.Train([100, 50], spacing=[2]), r"no argument spacing.*sm.Train\(loads="),
        (lambda: sm.Train([(100, 0), (50, 2)]), r"sm.Train\(loads="),
        (lambda: sm.Train([100, 50], [2], reverse=False), r"extremes\(train, reverse=False\)"),
        (lambda: sm.UniformLoad(qy=-9), r"no argument qy.*sm.UniformLoad\(q=9\)"),
        (lambda: sm.UniformLoad(9, 2, 6), "length=4"),
        (lambda: sm.UniformLoad(9, (2, 6)), "length=4"),
        (lambda: LINE.extremes(LORRY, reverse="False"), "True or False"),
        (lambda: LINE.history(LORRY, reverse="no"), "True or False"),
        (lambda: LINE.history(sm.UniformLoad(1, 2), reverse=True), "in both directions"),
        (lambda: moving.extremes(LINE, moving.RailwayLoad(), reverse="None"), "True or False"),
        (lambda: SPAN.influence_line("M", at=2, horizontal="False"), "True or False"),
        (lambda: SPAN.influence_line("M", at=2, path=[0, 7]), "no node at x = 7"),
        (lambda: moving.envelope(SPAN, "V", 1).at(3, before="False"), "True or False"),
        (lambda: worked.influence.critical_axle(LINE, LORRY, lowest="False"), "True or False"),
        (lambda: moving.absolute_moments(SPAN, LORRY, moving.RailwayLoad()), "sm.moving.envelope"),
        (lambda: moving.equivalent_load(LORRY, 4, 1.5, reverse=False), "left leg"),
    ],
)
def test_a_wrong_call_is_told_the_right_one(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()
