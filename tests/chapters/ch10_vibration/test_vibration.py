"""One degree of freedom, against closed forms, published tables and scipy's ODE solver."""

import math
from itertools import pairwise

import numpy as np
import pytest
import random_frames as frames
from folders import CASES
from pictures import assert_legible
from pytest import approx
from scipy.integrate import solve_ivp
from worked_checks import assert_agrees

import strmech as sm
from strmech import explorers
from strmech.dynamics.vibration import (
    MotorBeam,
    Oscillator,
    dynamic_factor,
    impact_factor,
    oscillator,
    phase_lag,
    resonance_peak,
    shock_spectrum,
)
from strmech.worked import vibration as worked

# y_G, omega, T, mu, y_max, undamped mu, undamped y_max, resonant speed, omega with the mass spread out
MOTORS = {
    "cantilever": (0.03497143, 16.90999, 0.371567, 0.0112857, 0.0351107, 0.0112960, 0.0351109, 161.478, 34.32681),
    "simple": (0.001726984, 76.09495, 0.0825703, 0.283853, 0.0019, 0.292305, 0.00190515, 726.653, 96.35681),
    "propped": (0.0009594356, 102.0921, 0.0615443, 0.630771, 0.00117303, 0.686740, 0.00119198, 974.908, 150.52773),
    "clamped": (0.0003837743, 161.4218, 0.0389240, 2.51975, 0.000725074, 57.0193, 0.00810702, 1541.46, 218.43008),
}
STUDIES = {
    "cantilever": {"span": (189.06, 66.84, 36.38, 23.63, 16.91), "EI": (7.56, 10.69, 13.10, 15.12, 16.91)},
    "simple": {
        "span": (850.77, 300.79, 163.73, 106.35, 76.09),
        "position": (105.69, 70.46, 70.46, 105.69),
        "EI": (34.03, 48.13, 58.94, 68.06, 76.09),
    },
    "propped": {
        "span": (1141.42, 403.55, 219.67, 142.68, 102.09),
        "position": (242.46, 117.43, 98.66, 132.11),
        "EI": (45.66, 64.57, 79.08, 91.31, 102.09),
    },
    "clamped": {
        "span": (1804.75, 638.08, 347.32, 225.59, 161.42),
        "position": (264.22, 143.82, 143.82, 264.22),
        "EI": (72.19, 102.09, 125.04, 144.38, 161.42),
    },
}
BEAM = sm.beam(6, pin=0, roller=6, points=4, EI=3.5e4)
SYSTEM = Oscillator(2, 0.005)


def case(name):
    return sm.load(CASES / f"10-motor-{name}.toml")


def integrated(system, force, stops, y0=0, v0=0):
    """The state at each stop, with the solver restarted there so that it never steps over a jump."""

    def rates(t, state):
        y, v = state
        return v, (force(t) - y / system.flexibility) / system.mass - system.gamma * system.omega * v

    states = [(y0, v0)]
    for a, b in pairwise(stops):
        states.append(solve_ivp(rates, (a + 1e-13, b - 1e-13), states[-1], "DOP853", rtol=1e-11, atol=1e-13).y[:, -1])
    return np.array(states).T


@pytest.mark.parametrize("name", MOTORS)
def test_the_motor_on_four_beams(name):
    motor = MotorBeam(name, 6, 6 if name == "cantilever" else 4, 3.5e4, 17, g=10)
    for damped, free in (
        (motor.oscillator(0.4), motor.oscillator()),
        (oscillator(case(name), gamma=0.4), oscillator(case(name))),
    ):
        found = [17 * free.flexibility, free.omega, free.period]
        for system in (damped, free):
            found += [system.steady(6, 160).factor, system.greatest_deflection(17, 6, 160)]
        assert [*found, free.resonant_speed, motor.spread_omega] == approx(MOTORS[name], rel=6e-6)
    for key, row in STUDIES[name].items():
        assert list(motor.study()[key].values()) == approx(row, abs=0.0051)
    solution = worked.motor(damped, 6, 160, g=10)
    assert solution.agrees and solution["y_max"] == approx(MOTORS[name][4], rel=6e-6)
    assert oscillator(motor.structure, "B", mass=1.7).flexibility == approx(motor.flexibility)


def test_damping_and_the_resonance_peak():
    system = Oscillator(2, 0.005, 0.4)
    assert (system.damped_omega / system.omega, system.decrement) == approx((0.979796, 1.282550))
    assert resonance_peak(0.4) == approx((0.959166, 2.551552))
    assert resonance_peak(1.6) == (0, 1)
    assert (dynamic_factor(1, 0.4), phase_lag(1, 0.4), phase_lag(2), phase_lag(0.5)) == approx(
        (2.5, math.pi / 2, math.pi, 0)
    )
    (C, phi), t = system.amplitude_and_phase(-0.3, 2), np.linspace(0, 2, 9)
    assert system.free(-0.3, 2)(t) == approx(C * np.exp(-2 * t) * np.sin(math.sqrt(96) * t + phi))


def test_resonance_grows_and_the_steady_state_remains():
    t = np.linspace(0, 5, 41)
    assert SYSTEM.harmonic(3, 10)(t) == approx(0.015 / 2 * (np.sin(10 * t) - 10 * t * np.cos(10 * t)))
    damped = Oscillator(2, 0.005, 0.4)
    steady = damped.steady(3, 13)
    assert damped.harmonic(3, 13)(t + 20) == approx(steady.amplitude * np.sin(13 * (t + 20) - steady.lag))


def test_pulses_and_the_sudden_load():
    shares = (0, 0.02, 0.03, 0.04, 0.05, 0.1, 0.15, 0.167, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 1.3)
    factors = (0, 0.126, 0.188, 0.251, 0.313, 0.618, 0.908, 1.002, 1.176, 1.414, 1.618, 1.782, 1.902, 1.975, 2, 2)
    assert shock_spectrum(shares) == approx(factors, abs=5e-4)
    assert shock_spectrum([0.5, 1], "half sine") == approx([math.pi / 2, math.sqrt(3)])
    assert shock_spectrum([0.5], "triangle") == approx([4 / math.pi])
    assert SYSTEM.sudden(-3).peak == approx((SYSTEM.period / 2, -0.03))
    assert SYSTEM.pulse(3, 2 * SYSTEM.period)([1.3, 1.4]) == approx([0, 0], abs=1e-14)


def test_impact_factors():
    table = {
        0: (2, 2.7321, 3.2361, 3.6458, 4, 4.3166),
        0.5: (2, 2.5275, 2.9149, 3.2361, 3.5166, 3.7689),
        1: (2, 2.4142, 2.7321, 3, 3.2361, 3.4495),
    }
    for ratio, factors in table.items():
        assert [impact_factor(drop, ratio) for drop in range(6)] == approx(factors, abs=5e-5)
    assert SYSTEM.drop(2, 0.3, g=10).deflection == approx(0.3)
    assert SYSTEM.blow(6, 2) == approx((1.5, 0.75, 5, 0.3, 60))


@pytest.mark.parametrize("gamma", [0, 0.1, 1.9])
def test_duhamel_against_the_ode_solver(gamma):
    system, stops = Oscillator(2, 0.005, gamma), [0, 0.11, 0.37, 0.5, 0.93, 1.7]
    times, values = stops[1:-1], [3, -5, 1, 4]

    def jumpy(t):
        return 5 * math.exp(-t) * math.cos(17 * t) if t < 0.37 else -2

    pairs = [
        (system.duhamel((times, values), y0=0.01, v0=-0.2), lambda t: np.interp(t, times, values, 0, 0), (0.01, -0.2)),
        (system.duhamel(([0, 0.5, 0.5, 0.93], [1, 1, -2, -2])), lambda t: 1 if t < 0.5 else -2 * (t < 0.93), ()),
        (system.duhamel(jumpy, y0=0.01, until=1.7), jumpy, (0.01,)),
        (system.harmonic(3, 9, v0=0.1), lambda t: 3 * math.sin(9 * t), (0, 0.1)),
        (system.pulse(3, 0.37, "half sine"), lambda t: 3 * math.sin(math.pi * t / 0.37) * (t < 0.37), ()),
        (system.pulse(3, 0.5, "blast"), lambda t: 3 * max(1 - 2 * t, 0), ()),
        (system.sudden(3), lambda t: 3, ()),
    ]
    for motion, force, start in pairs:
        y, v = integrated(system, force, stops, *start)
        assert motion(stops) == approx(y, abs=1e-9)
        assert motion.velocity(stops) == approx(v, abs=1e-8)
    motion = pairs[0][0]
    assert motion.peak.value == approx(max(motion(np.linspace(0, motion.until, 20_001)), key=abs), rel=1e-6)


@pytest.mark.parametrize("seed", range(6))
def test_hand_methods_on_any_structure(seed):
    structure = sm.Structure.from_dict(frames.stable_frame(seed, determinate=seed % 2))
    name, member = next((name, m) for name, m in structure.members.items() if m.type != "bar")
    system = oscillator(structure, (name, 0.4 * member.length), mass=2)
    moved = (
        structure.unloaded().force(name, at=0.4 * member.length, fy=-1).solve().deflection(name, 0.4 * member.length)
    )
    assert system.flexibility == approx(-moved.uy)
    solutions = [
        worked.free(system, 0.01, -0.1),
        worked.motor(system, 3, 20),
        worked.drop(system, 1, 0.1),
        worked.blow(system, 1, 2),
    ]
    solutions += [worked.pulse(system, -3, share * system.period) for share in (0.2, 0.8)]
    for solution in solutions:
        assert_agrees(solution)
    assert_legible(system.picture())


def test_direction_and_loads_away_from_the_mass():
    slope = sm.frame({"A": (0, 0), "B": (3, 4)}, EI=1000).fixed("A")
    square = oscillator(slope, "B", mass=1, direction=math.degrees(math.atan2(-3, 4)))
    assert (square.flexibility, square.sideways) == approx((125 / 3000, 0))
    assert oscillator(slope, "B", mass=1).sideways == approx(4 / 3)
    assert "estimate" in repr(oscillator(slope, "B", mass=1))
    assert worked.motor(square, 0, 1, g=10)["y_max"] == approx(6 * 125 / 3000)
    assert oscillator(sm.beam(4, fixed=0).force(2, fy=-16), "B", mass=1).equivalent_force() == approx(5)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: oscillator(BEAM), "no mass"),
        (lambda: oscillator(BEAM, "B"), "no mass"),
        (lambda: oscillator(BEAM, "A", mass=1), "prevented"),
        (lambda: oscillator(BEAM, "B", mass=1, direction="left"), "prevented"),
        (lambda: oscillator(BEAM, "B", mass=1, direction="y"), '"down"'),
        (lambda: oscillator(sm.beam(3, fixed=0, mass=1), "B", mass=1), "member AB"),
        (lambda: oscillator(case("simple"), "C", mass=1), "one place only"),
        (lambda: oscillator(case("simple"), 1, mass=1), "node C"),
        (lambda: Oscillator(1, 1, 2), "without vibrating"),
        (lambda: SYSTEM.steady(1, 10), "grows without limit"),
        (lambda: SYSTEM.duhamel(math.sin), "until"),
        (lambda: SYSTEM.duhamel([1, 2, 3]), "pair of lists"),
        (lambda: SYSTEM.duhamel(([0, 2, 1], [1, 2, 3])), "must rise"),
        (lambda: SYSTEM.duhamel(([0, 1], [1])), "as many"),
        (lambda: SYSTEM.duhamel(lambda t: math.nan, until=1), "finite"),
        (lambda: SYSTEM.duhamel(math.sin, until=1)(2), "followed only"),
        (lambda: oscillator(sm.frame({"A": (0, 0), "B": (2, 2)}).fixed("A"), "B", mass=1, direction=45), "prevented"),
        (lambda: SYSTEM.free(1)(-1), "starts at"),
        (lambda: SYSTEM.free(1, until=1e9).peak, "periods"),
        (lambda: Oscillator(1, 1, 0.1).drop(1, 1), "no damping"),
        (lambda: MotorBeam("simple", 6, 6, 1, 1), "on a support"),
        (lambda: worked.frequency(BEAM), "takes an oscillator"),
    ],
)
def test_what_is_refused(call, words):
    with pytest.raises(sm.ModelError, match=words):
        call()


@pytest.mark.parametrize(
    ("kind", "values", "words"),
    [
        (explorers.PullAndRelease, {"mass": 8}, "ω = 10 rad/s"),
        (explorers.PullAndRelease, {"gamma": 0.2}, "period is 0.316 s, and each peak is 0.532"),
        (explorers.StartTheMotor, {"ratio": 1, "gamma": 0}, "grows by π times the static displacement"),
        (explorers.StartTheMotor, {"ratio": 0.9, "gamma": 0}, "one in every 10 periods"),
        (explorers.StartTheMotor, {"ratio": 1}, "μ = 10, and its phase angle is 90° behind the force"),
        (explorers.MotorOnBeam, {}, "y_max = 1.9 mm"),
        (explorers.MotorOnBeam, {"supports": "clamped", "gamma": 0}, "y_max = 8.11 mm"),
        (explorers.PulseLength, {"share": 1}, "μ = 2, reached during the pulse. The mass is left at rest"),
        (explorers.DropTheWeight, {"height": 0}, "4 mm: μ = 2"),
        (explorers.DropTheWeight, {"height": 80}, f"μ = {1 + math.sqrt(41):.2g}"),
    ],
)
def test_captions_tell_the_truth(kind, values, words):
    assert words in repr(kind().set(**values))


@pytest.mark.parametrize(
    "deflection",
    [
        lambda system, unit, **g: system.drop(0.1, 0.2 * unit, **g).deflection,
        lambda system, unit, **g: sm.worked.vibration.drop(system, 0.1, 0.2 * unit, **g)["y_max"],
        lambda system, unit, **g: sm.worked.vibration.motor(system, 6 * unit, 160, **g)["y_max"],
    ],
)
def test_a_model_in_millimetres_needs_its_own_g(deflection):
    metres = sm.vibration.oscillator(sm.beam(6, pin=0, roller=6, EI=3.5e4), 4, mass=1.7)
    beam = sm.beam(6000, pin=0, roller=6000, EI=3.5e13, units={"force": "N", "length": "mm"})
    millimetres = sm.vibration.oscillator(beam, 4000, mass=1.7)
    with pytest.raises(sm.ModelError, match="g=9810"):
        deflection(millimetres, 1000)
    assert deflection(millimetres, 1000, g=9810) == approx(1000 * deflection(metres, 1))
