"""Damping against tabulated values, closed forms and records made from known motions."""

import cmath
import math

import numpy as np
import pytest
from pytest import approx

import strmech as sm
from strmech import damping, explorers
from strmech.kit.tables import write_xlsx


@pytest.mark.parametrize(
    ("name", "row"),
    [
        ("concrete", (0.62832, 0.31416, 0.049938, 0.9950125, 0.0997506, 5.7248, 0.9987523, 10.025)),
        ("brickwork", (0.50265, 0.25133, 0.039968, 0.9968051, 0.0798722, 4.5812, 0.9992010, 12.52)),
        ("timber", (0.31416, 0.15708, 0.024992, 0.9987508, 0.0499688, 2.8642, 0.9996876, 20.0125)),
        ("steel", (0.15708, 0.07854, 0.012499, 0.9996875, 0.0249961, 1.4323, 0.9999219, 40.00625)),
    ],
)
def test_the_measures_of_each_material(name, row):
    f = damping.material(name)
    lag, peak = math.degrees(f.phase(0)), f.magnification(math.sqrt(f.a))
    assert (f.psi, f.delta, f.zeta, f.a, f.b, lag, f.frequency_ratio, peak) == approx(row, rel=4e-5)
    for key in ("psi", "delta", "zeta"):
        assert damping.convert(**{key: getattr(f, key)}).gamma == approx(f.gamma)


def test_both_laws_in_steady_and_free_motion():
    friction, dashpot = damping.Sorokin(0.1), damping.Viscous(0.05)
    for law, expected in (
        (friction, (1.330388, 10.012492, 0.332597, 0.124912)),
        (dashpot, (1.330380, 10, 0.332595, 0.130412)),
    ):
        assert (*map(law.magnification, (0.5, 1, 2)), law.transmission(3)) == approx(expected, abs=1e-6)
    assert friction.free([0.5, 1], 20, 0.01) == approx([-0.005295095, 0.001752768], abs=1e-9)
    assert friction.free(1e-7, 20, 0, 3) / 1e-7 == approx(3)
    for law, area in ((friction, math.pi * friction.b), (dashpot, math.pi * 0.1 * 3)):
        z, force = law.loop(3)
        assert np.diff(z) @ (force[1:] + force[:-1]) / 2 == approx(area, rel=1e-3)


def test_every_mode_of_a_system_has_the_same_peak():
    friction, K = damping.Sorokin(0.1), [[2, -1], [-1, 2]]
    for stiffness, shape in ((1, [1, 1]), (3, [1, -1])):
        z = friction.steady(K, np.eye(2), shape, math.sqrt(friction.a * stiffness))
        assert (abs(z[0]) * stiffness, cmath.phase(z[0])) == approx((10.025, -math.pi / 2))


def test_friction_that_depends_on_amplitude():
    assert damping.settled_amplitude(0.025, 0.04, 1, 5) == approx(math.sqrt(0.04 * 5 / 0.025), rel=1e-4)
    assert damping.settled_amplitude(0.1, 1, 1, 5) == approx(10.012492)
    assert damping.absorption(2, 0.5, 2, 0.1, 2) == approx(0.45)
    assert damping.cycle_amplitude(10, 9) == approx(9.5, rel=1e-3)
    assert [damping.Sorokin(0.1).worst_ratio(r, 0.2) for r in (0.6, 1.1, 1.8)] == approx([0.75, 0.9975031, 1.5])


@pytest.mark.parametrize("zeta", [0.002, 0.01, 0.05, 0.15])
@pytest.mark.parametrize(("noise", "within"), [(0, 1e-6), (0.015, 0.06)])
def test_a_decay_gives_back_its_damping(zeta, noise, within):
    t = np.arange(-0.5, 12, 0.013)
    z = 7 + (t > 0) * np.exp(-zeta * 15 * t) * np.sin(15 * math.sqrt(1 - zeta**2) * t)
    found = damping.identify(t + 100, 1e-4 * (z + np.random.default_rng(0).normal(0, noise, len(t))))
    assert found.friction.zeta == approx(zeta, rel=within)
    assert found.period == approx(2 * math.pi / 15 / math.sqrt(1 - zeta**2), rel=within / 5)
    assert "least-squares" in repr(sm.worked.damping.decay(found.times, found.values))


@pytest.mark.parametrize(
    "motion",
    [
        np.sin,
        np.zeros_like,
        np.sqrt,
        lambda t: t * np.sin(t),
        lambda t: np.exp(-t / 40) * (np.cos(t) + np.cos(2.7 * t)),
    ],
)
def test_anything_but_one_decay_is_refused(motion):
    t = np.arange(0, 60, 0.1)
    with pytest.raises(sm.ModelError, match="identify"):
        damping.identify(t, motion(t))


@pytest.mark.filterwarnings("ignore:.*'Rate,100', is taken for a title")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        "0,1.5\n0.5,-2.25\n1,3",
        "Rate;100;Channels;1\nt;z\n0;1,5\n0,5;-2,25\n1;3",
        "Test,3,2024\nRate,100\n0,1.5\n0.5,-2.25\n1,3",
        "Test 4\n\nчас;z\r\n0,0;1,5\r\n0,5;−2,25\r\n1,0;3,0\r\n",
        "t\tz\n0,0\t1,5\n0,5\t-2,25\n1,0\t3e0\n",
        'sep=,\nt,z,note\n"0","1,5",start\n"0,5","-2,25",\n1,3,\n',
        "```\n| t | z |\n|---|---|\n| 0 | 1.5 |\n| .5 | -2.25 |\n| 1 | 3 |\n```",
    ],
)
def test_a_record_is_read_as_people_save_it(tmp_path, text, encoding):
    (tmp_path / "r.csv").write_bytes(text.encode(encoding))
    assert np.array(damping.read_record(tmp_path / "r.csv")).tolist() == [[0, 0.5, 1], [1.5, -2.25, 3]]


@pytest.mark.parametrize(("top", "columns"), [("", None), ("t,z\n", None), ("Test 4\n", (1, 2))])
def test_pairs_of_whole_numbers_are_not_taken_for_decimals(tmp_path, top, columns):
    (tmp_path / "r.csv").write_text(top + "0,0\n1,80\n2,20")
    assert np.array(damping.read_record(tmp_path / "r.csv", columns=columns)).tolist() == [[0, 1, 2], [0, 80, 20]]


def test_a_workbook_with_more_columns(tmp_path):
    write_xlsx(tmp_path / "r.xlsx", [["n", "t", "z"], [1, 0, 1e-5], [2, 0.5, 2.5]])
    assert np.array(damping.read_record(tmp_path / "r.xlsx", columns=(2, 3))).tolist() == [[0, 0.5], [1e-5, 2.5]]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "No table"),
        ("0;1\n1;oops\n2;3", "Line 2"),
        ("0;oops\n1;2\n2;3", "Line 1"),
        ("t;z\n0;n/a\n1;n/a\n2;3\n3;4", "Line 2"),
        ("t;z\nO,5;1\n2;3\n3;4", "Line 2"),
        ("t;z\nNaN;1\n2;3\n3;4", "Line 2"),
        ("t,z\n0,\n2,3\n3,4", "Line 2"),
        ("0;1\n0;2", "does not increase"),
        ("0,5\n1,25\n-0,75", "one column"),
        ("z\n0,5\n1,25\n2,75", "one column"),
        ("0,05\n1,25\n2,75", "one column"),
        ("0,5\n1\n2,75", "one column"),
        ("0,0,1,5\n0,5,2,5", "4 columns"),
        ("0;1,234\n1;2.5", "mixes"),
    ],
)
def test_a_bad_record_says_where(tmp_path, text, words):
    (tmp_path / "r.csv").write_text(text)
    with pytest.raises(sm.ModelError, match=words):
        damping.read_record(tmp_path / "r.csv")


def test_the_figures_quoted_after_the_explorers():
    assert "reach 10." in repr(explorers.ResonanceBand().set(ratio=0.9))
    light = repr(explorers.ResonanceBand().set(ratio=1, light=True))
    assert f"amplification factor is {math.sqrt(60 / 0.1):.3g}" in light
    assert "δ = 0.63" in repr(explorers.LoopAndDecay().set(frequency=2))


def test_a_record_is_named_by_its_file():
    with pytest.raises(sm.ModelError, match="name of a file"):
        damping.read_record([0, 1])
