"""Conduction, thermal moments and fire resistance, against closed forms and reference values."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
from pictures import assert_legible
from pytest import approx
from scipy.integrate import cumulative_trapezoid, trapezoid
from scipy.optimize import brentq, minimize_scalar
from scipy.special import erfc
from worked_checks import assert_steps_legible

import strmech as sm
from strmech import explorers, worked
from strmech.chapters.ch13_plates.mechanics.fire import conduction
from strmech.plates import Box, Panel, Plate, Rigidity, fire
from strmech.plates.fire import Face, Material, Slab, heat, hot_section, resistance

HISTORY, WALL = heat(0.1), heat(0.08)
SLAB = Slab(3, 4.5, h=0.1, q=6, area=251e-6, axis=0.02)
SOLID = Material(1.5, 2.4e6)
CEILING = Rigidity.isotropic(30e6, 0.1, 0.2)
ROOM = Box(4.5, 3, 2.7, Panel(CEILING, q=6), Rigidity.isotropic(30e6, 0.08, 0.2))


@pytest.mark.parametrize(
    ("face", "reference"),
    [
        (Face.held(1000), [1000, 883.868, 770.283, 466.935, 153.316]),
        (Face(1000, 25), [517.467, 440.212, 369.822, 204.025, 65.226]),
    ],
)
def test_a_thick_slab_is_the_semi_infinite_solid(face, reference):
    history = heat(0.4, 60, material=SOLID, front=face)
    assert history.temperature(60, [0, 0.01, 0.02, 0.05, 0.1]) == approx(reference, abs=0.03)


def test_halving_cells_and_steps_quarters_the_error():
    def error(cells):
        history = heat(0.4, 60, material=SOLID, front=Face.held(1000), cells=cells, step=2000 / cells)
        return abs(history.table[-1] - 20 - 980 * erfc(history.depths / (2 * math.sqrt(1.5 * 3600 / 2.4e6)))).max()

    coarse, middle, fine = map(error, (25, 50, 100))
    assert (coarse / middle, middle / fine) == approx((4, 4), rel=0.15)


def test_a_cooling_wall_follows_its_series():
    seconds = np.array([60, 300, 600, 900, 1200, 1500, 1800])
    roots = np.array([brentq(lambda z: z * math.tan(z) - 1, n * math.pi, (n + 0.499) * math.pi) for n in range(20)])
    series = 4000 * np.exp(-np.outer(seconds / 1000, roots**2)) @ (np.sin(roots) / (2 * roots + np.sin(2 * roots)))
    assert series == approx([999.28, 891.80, 717.68, 574.87, 460.40, 368.72, 295.30], abs=0.005)
    history = heat(1, 30, material=Material(1, 1000), front=Face(0, 1), back=Face.insulated(), start=1000)
    assert history.temperature(seconds / 60, 1) == approx(series, abs=0.05)


def test_a_varying_conductivity_settles_to_its_own_steady_state():
    # With λ = 1 + T/500 the potential T + T²/1000 falls linearly, from 2000 to 0.
    material = Material(lambda T: 1 + T / 500, 1e5)
    history = heat(0.05, 60, material=material, front=Face.held(1000), back=Face.held(0), cells=20)
    assert history.temperature(60, 0.025) == approx(500 * (math.sqrt(5) - 1), abs=1e-3)


@pytest.mark.parametrize(
    ("minute", "gas", "temperatures", "s500", "D", "M_T", "kappa_T", "m"),
    [
        (30, 841.8, [753.0, 507.8, 343.3, 231.5, 106.1, 33.2], 10.4, 951.2, 51.13, 0.04480, 9.725),
        (60, 945.3, [896.2, 681.6, 518.2, 395.1, 231.1, 90.7], 21.3, 522.9, 43.60, 0.06949, 7.099),
        (90, 1006.0, [970.8, 778.9, 623.9, 501.3, 328.5, 147.3], 30.1, 339.5, 35.81, 0.08790, 4.089),
        (120, 1049.0, [1021.3, 847.2, 701.1, 582.0, 408.9, 214.5], 38.4, 232.1, 28.31, 0.10165, 2.279),
    ],
)
def test_the_slab_in_the_standard_fire(minute, gas, temperatures, s500, D, M_T, kappa_T, m):
    assert fire.iso834(minute) == approx(gas, abs=0.05)
    assert HISTORY.temperature(minute, [0, 0.01, 0.02, 0.03, 0.05, 0.1]) == approx(temperatures, abs=0.2)
    assert 1e3 * HISTORY.isotherm(minute) == approx(s500, abs=0.05)
    hot = hot_section(HISTORY, minute)
    assert (hot.D, hot.M_T, hot.kappa_T, SLAB.capacity(HISTORY, minute)) == approx((D, M_T, kappa_T, m), rel=5e-4)


def test_refining_the_slab_changes_little():
    fine = heat(0.1, cells=200, step=4)
    minutes, depths = np.meshgrid([30, 60, 120], np.linspace(0, 0.1, 11))
    assert HISTORY.temperature(minutes, depths) == approx(fine.temperature(minutes, depths), abs=0.3)
    assert HISTORY.reaches(160, 0.1) == approx(fine.reaches(160, 0.1), abs=0.03)


@pytest.mark.parametrize(("h", "moisture", "limit"), [(0.1, 1.5, "lower"), (0.01, 3, "upper"), (0.25, 0.7, "lower")])
def test_the_heat_that_came_in_is_the_heat_that_is_stored(h, moisture, limit):
    material = fire.siliceous(moisture=moisture, conductivity=limit)
    history, T = heat(h, material=material), np.linspace(20, 1200, 50_000)
    gas, front, back = fire.iso834(history.times), history.table[:, 0], history.table[:, -1]
    inflow = 25 * (gas - front) + 0.7 * 5.67e-8 * ((gas + 273.15) ** 4 - (front + 273.15) ** 4) - 9 * (back - 20)
    stored = np.interp(history.table[-1], T, cumulative_trapezoid(material.at(T)[1], T, initial=0))
    assert trapezoid(inflow, 60 * history.times) == approx(trapezoid(stored, history.depths), rel=1e-3)


class RadiatingInCelsius(Face):
    def flux(self, gas, T):
        return 25 * (gas - T) + 0.7 * 5.67e-8 * (gas**4 - T**4)

    def coefficient(self, T):
        return 25 + 4 * 0.7 * 5.67e-8 * T**3


@pytest.mark.parametrize(
    ("face", "T"),
    [(Face(fire.iso834, 25), 307), (RadiatingInCelsius(fire.iso834, 25), 467), (Face(fire.iso834, 25, 0.7), 518)],
)
def test_radiation_does_much_of_the_heating(face, T):
    assert heat(0.1, 60, front=face).temperature(60, 0.02) == approx(T, abs=0.5)


def test_the_isotherm_stays_within_the_slab():
    assert (HISTORY.isotherm(0), HISTORY.isotherm(120, 100)) == (0, approx(0.1))
    assert HISTORY.isotherm(HISTORY.reaches(500, 0.02)) == approx(0.02)
    assert (HISTORY.reaches(20, 0.1), HISTORY.reaches(500, 0.1)) == (0, None)


def test_a_hinged_square_bows_towards_the_fire_and_a_clamped_one_stays_flat():
    hot = hot_section(HISTORY, 30)
    plate = Plate(3, 3, Rigidity.of(hot.D, 0.2), M_T=hot.M_T)
    assert plate.solve().centre.w == approx(0.07367135 * 1.2 * hot.kappa_T * 9, rel=1e-4)
    assert plate.solve().centre.w == approx(0.0356, abs=5e-5)
    assert replace(plate, clamped="all").solve().centre == approx((0, -hot.M_T, -hot.M_T, 0), abs=1e-6)


def test_a_heated_cube_has_the_reference_coefficients():
    found = fire.heated_box(Box(3, 3, 3, *[Rigidity.isotropic(30e6, 0.1, 0.3)] * 2), 60, ceiling=HISTORY, walls=HISTORY)
    hot = hot_section(HISTORY, 60, nu=0.3)
    assert found.ceiling.centre[:2] == approx((-0.00127667 * hot.M_T * 9 / hot.D, -1.011587 * hot.M_T), rel=1e-3)
    assert found.joint_moment("long") == approx(-1.0339 * hot.M_T, rel=1e-3)


def test_heating_is_added_to_the_state_of_the_cold_loaded_box():
    box = Box(4.5, 3, 2.7, Panel(CEILING, q=6), CEILING, base="clamped")
    cold, hot = box.solve(), fire.heated_box(box, 60, ceiling=HISTORY, walls=HISTORY)
    # Equal plates on clamped bases cannot bow, so heating only adds −M_T everywhere.
    assert hot.ceiling.w(1, 2) == approx(cold.ceiling.w(1, 2))
    assert hot.short_wall.My(1, 2) == approx(cold.short_wall.My(1, 2) - 43.60, abs=0.02)
    assert hot.joint_moment("short", 1) == approx(cold.joint_moment("short", 1) - 43.60, abs=0.02)


def test_the_room_starts_cold_and_its_joints_stay_balanced():
    start = fire.heated_box(ROOM, 0, ceiling=HISTORY, walls=WALL)
    assert (1e3 * start.ceiling.centre.w, start.joint_moment("long")) == approx((0.909719, -1.79294), rel=2e-4)
    for walls in (WALL, None):
        hot = fire.heated_box(ROOM, 45, ceiling=HISTORY, walls=walls)
        assert hot.joint_moment("long") == approx(hot.joint_moment("long", side="long_wall"), rel=1e-4)
        assert hot.joint_moment("long") == approx(hot.ceiling.My(2.25, 0), rel=1e-4)


@pytest.mark.parametrize(
    ("h", "options", "minutes"),
    [
        (0.06, {}, 39.5),
        (0.08, {}, 64.0),
        (0.1, {}, 95.5),
        (0.12, {}, 134.2),
        (0.15, {}, 206.9),
        (0.1, {"moisture": 0}, 83.9),
        (0.1, {"moisture": 3}, 106.4),
        (0.1, {"conductivity": "upper"}, 72.8),
    ],
)
def test_insulation_times(h, options, minutes):
    assert resistance(replace(SLAB, h=h), **options).insulation == approx(minutes, abs=0.05)


@pytest.mark.parametrize(
    ("changes", "demand", "minutes", "governs"),
    [
        ({}, 3.18224, 104.0, "insulation"),
        ({"a": 4.5, "b": 3}, 3.18224, 104.0, "insulation"),
        ({"q": 10}, 5.30373, 75.6, "load bearing"),
        ({"q": 10, "top_area": 251e-6}, 5.30373, 151.7, "insulation"),
        ({"q": 10, "top_area": 251e-6, "wall_moment": 0}, 5.30373, 75.6, "load bearing"),
        ({"b": None}, 6.75, 62.8, "load bearing"),
        ({"q": 20}, 10.60746, 0, "load bearing"),
    ],
)
def test_load_bearing_times(changes, demand, minutes, governs):
    slab = replace(SLAB, **changes)
    found, by_hand = resistance(slab), worked.concrete.fire_resistance(slab)
    assert slab.demand == approx(demand, abs=1e-5)
    assert (found.load_bearing, by_hand["t_R"]) == approx((minutes, minutes), abs=0.05)
    assert (found.governs, found.time) == (governs, approx(min(minutes, 95.5), abs=0.05))
    assert found.fails_cold == ("fails cold" in found.summary) == (minutes == 0)


def test_the_ceiling_of_a_box_brings_its_sides_and_its_load():
    assert resistance(fire.ceiling(ROOM, h=0.1, area=251e-6, axis=0.02)).load_bearing == approx(104.0, abs=0.05)


def test_a_time_that_is_not_reached_is_not_invented():
    found = resistance(SLAB, 60)
    assert (found.insulation, found.load_bearing, found.time, found.governs) == (None,) * 4
    assert "not lost in the 60 min computed" in found.summary
    assert resistance(SLAB, 100).governs == "insulation"


@pytest.mark.parametrize("b", [3, 4.5, 12])
def test_the_demand_is_that_of_the_worst_pattern_of_yield_lines(b):
    def needed(x):
        """The work of the load on a hipped roof of unit height, over the rotation of its yield lines."""
        return 6 * 3 * (b / 2 - x / 3) / (4 * b / 3 + 2 * 3 / x)

    worst = minimize_scalar(lambda x: -needed(x), bounds=(0.1, b / 2), options={"xatol": 1e-9})
    assert replace(SLAB, b=b).demand == approx(-worst.fun)


@pytest.mark.parametrize("seed", range(40))
def test_the_hand_method_agrees_on_any_slab(seed):
    rng = random.Random(seed)
    h, a = rng.choice([0.04, 0.06, 0.1, 0.15, 0.3]), rng.uniform(2, 6)
    area = h * rng.uniform(0.001, 0.012)
    edges = {"top_area": rng.choice([0, 0, area]), "wall_moment": rng.choice([None, 2])}
    slab = Slab(a, rng.choice([None, rng.uniform(2, 20)]), h=h, q=1, area=area, axis=h * rng.uniform(0.1, 0.5), **edges)
    share = rng.choice([0, 0.03, 0.2, 0.5, 0.95, 1.5])
    slab = replace(slab, q=share * slab.sagging(20) / slab.demand)
    solution = worked.concrete.fire_resistance(slab)
    assert solution.agrees
    # A time that is not reached has no answer to compare. By the table above, 150 mm lose insulation in 207 min.
    assert ("t_I" in solution.answers) == (h <= 0.15)
    if share == 0:
        assert "t_R" not in solution.answers
    elif share > 1 and not slab.top_area:
        assert solution["t_R"] == 0
    assert_steps_legible(solution)


def test_results_show_themselves():
    room = fire.heated_box(ROOM, 30, ceiling=HISTORY, walls=WALL)
    cooling = heat(1, 30, material=Material(1, 1000), front=Face(0, 1), back=Face.insulated(), start=1000, cells=20)
    for result in (HISTORY, cooling, hot_section(HISTORY, 0), hot_section(WALL, 120), resistance(SLAB), room):
        assert_legible(result.picture())
        assert "<img" in result._repr_html_()


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: heat(0), "h must be positive"),
        (lambda: heat(100), "in metres"),
        (lambda: heat(0.1, -5), "minutes must be positive"),
        (lambda: heat(0.1, 400), "leaves the tables"),
        (lambda: heat(0.1, 1e9), "too many"),
        (lambda: heat(0.1, start=0), "from 20 to 1200"),
        (lambda: heat(0.1, front=1000), "Face"),
        (lambda: heat(0.1, material=Material(lambda T: np.abs(T - 500) - 1, 2e6)), "conductivity must be positive"),
        (lambda: fire.siliceous(moisture=5), "from 0 to 3"),
        (lambda: fire.siliceous(conductivity="mean"), "lower"),
        (lambda: fire.k_s(1300), "from 20 to 1200"),
        (lambda: fire.iso834(-1), "starts at 0"),
        (lambda: Face(1000, 25, 70), "emissivity"),
        (lambda: Face(-300, 25), "absolute zero"),
        (lambda: HISTORY.temperature(121, 0), "compute more minutes"),
        (lambda: HISTORY.temperature(60, 20), "in metres"),
        (lambda: HISTORY.temperature([30, 60], [0, 0.01, 0.02]), "one depth"),
        (lambda: replace(SLAB, h=100), "no thin slab"),
        (lambda: replace(SLAB, axis=0.08), "lower half"),
        (lambda: replace(SLAB, area=251), "251e-6"),
        (lambda: replace(SLAB, fc=25), "kPa"),
        (lambda: replace(SLAB, q=-6), "zero or positive"),
        (lambda: SLAB.capacity(WALL, 30), "own thickness"),
        (lambda: resistance(ROOM), "ceiling"),
        (lambda: fire.heated_box(ROOM, 30, ceiling=0.1, walls=WALL), "needs its history"),
        (lambda: fire.heated_box(ROOM, 30, ceiling=heat(0.3, 30), walls=WALL), "own thickness"),
        (lambda: fire.heated_box(ROOM.solve(), 30, ceiling=HISTORY, walls=WALL), "not yet solved"),
        (lambda: replace(SLAB, a=3000, b=4500), "in metres"),
        (lambda: resistance(SLAB, moisture=0.015), "per cent"),
        (lambda: hot_section(HISTORY, 60, E=30), "in kPa"),
        (lambda: sm.concrete.Section(100, sm.concrete.Concrete(18.5e3), sm.concrete.Bars(251e-6, 80)), "in metres"),
    ],
)
def test_bad_input_is_explained(make, words):
    with pytest.raises(sm.ModelError, match=words):
        make()


def test_a_step_that_does_not_converge_says_so(monkeypatch):
    monkeypatch.setattr(conduction, "_ITERATIONS", 1)
    with pytest.raises(sm.ModelError, match="did not converge"):
        heat(0.1)


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (explorers.ScrubTheFire, {"minute": 60}, "518 °C"),
        (explorers.ScrubTheFire, {"minute": 90}, "30.1 mm"),
        (explorers.RoomOnFire, {"minute": 0}, "−1.79"),
        (explorers.RaceOfCriteria, {"q": 10}, "75.6 min. So load bearing governs"),
        (explorers.RaceOfCriteria, {"q": 10, "top": True}, "151.7 min"),
        (explorers.RaceOfCriteria, {"q": 20}, "fails cold"),
        (explorers.RaceOfCriteria, {"h": 200}, "not lost in the 240 min"),
    ],
)
def test_captions_tell_the_truth(kind, values, words):
    assert words in repr(kind().set(**values))


def test_the_figures_quoted_after_the_explorers():
    assert (HISTORY.reaches(500, 0.02), 100 * fire.k_s(HISTORY.temperature(60, 0.02))) == approx((56, 72), abs=0.5)
    assert fire.k_s(HISTORY.temperature(60, 0.03)) == 1
    moments = [fire.heated_box(ROOM, t, ceiling=HISTORY, walls=WALL).joint_moment("long") for t in (20, 25, 30)]
    assert min(moments) == moments[1] == approx(-50, abs=0.5)
    inward = [fire.heated_box(ROOM, 30, ceiling=HISTORY, walls=walls).long_wall.centre.w > 0 for walls in (WALL, None)]
    assert inward == [True, False]
    assert 20 + (fire.iso834(60) - 20) * math.log(10) == approx(2151, abs=0.5)
    assert resistance(replace(SLAB, h=0.15)).load_bearing == approx(138, abs=0.5)
    assert [resistance(replace(SLAB, q=q)).fails_cold for q in (18.3, 18.4)] == [False, True]


def test_the_explorers_take_hinged_for_simply_supported():
    assert explorers.RoomOnFire().set(base="clamped").set(base="hinged").values["base"] == "simply supported"
    slab = explorers.SoftenTheSlab()
    simply_supported = repr(slab)
    assert repr(slab.set(edges="the walls' moments, frozen")) != simply_supported
    assert repr(slab.set(edges="hinged")) == simply_supported
