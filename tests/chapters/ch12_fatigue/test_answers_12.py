"""The answers of chapter 12's problems, from the definitions: by root search, quadrature and reservoir counting."""

import math
import re

import numpy as np
from scipy.integrate import quad
from scipy.optimize import brentq, minimize_scalar
from second_routes import second_route, stated, written_on


def plotted_values(question, axis):
    """The numbers written on a graph itself, which follow the name of its vertical axis."""
    labels = written_on(question)
    return [stated(label, "#") for label in labels[labels.index(axis) + 1 :]]


def without_commas(statement):
    """With 50000 for 50,000."""
    return re.sub(r"(?<=\d),(?=\d)", "", statement)


def complex_stiffness(gamma):
    """Sorokin's, over the elastic one: it keeps its size, and its free vibration has the decrement π·γ."""
    root = complex(-gamma / 2, 1)
    return -((root / abs(root)) ** 2)


def goodman_intercept(smallest, largest, strength):
    """The limit of a symmetric cycle, from amplitude/limit + mean/strength = 1 for a cycle that is just endured."""
    mean = (largest + smallest) / 2
    amplitude = (largest - smallest) / 2
    return brentq(lambda limit: amplitude / limit + mean / strength - 1, 1, strength)


def reservoir_ranges(record):
    """The ranges of a repeating record, largest first: fill it with water, and drain the lowest trough each time."""
    top = int(np.argmax(record))
    ground = np.array([*record[top:], *record[: top + 1]], float)
    water = np.full_like(ground, ground[0])
    ranges = []
    while (depth := water - ground).max() > 1e-9:
        drain = int(np.argmax(depth))
        ranges.append(depth[drain])
        # Water stays only behind the highest ground between it and the drain.
        to_the_left = np.maximum.accumulate(ground[drain::-1])[::-1]
        to_the_right = np.maximum.accumulate(ground[drain:])
        water = np.minimum(water, [*to_the_left[:-1], *to_the_right])
    return ranges


def detail_corners(category):
    """log N and log Δσ at the corners of the S-N curve of EN 1993-1-9: slope 3 to the fatigue limit, then 5."""
    log_cycles = np.log10([1e4, 2e6, 5e6, 1e8])
    falls = np.cumsum([0, *np.diff(log_cycles) / [3, 3, 5]])
    return log_cycles, math.log10(category) + falls[1] - falls


def cycles_to_failure(category, stress_range):
    """Read off the curve. Below its last corner, the cut-off, the life has no end."""
    log_cycles, log_ranges = detail_corners(category)
    return 10 ** np.interp(math.log10(stress_range), log_ranges[::-1], log_cycles[::-1], left=math.inf)


@second_route
def test_two_crests(question):
    first, later, cycles = stated(question.statement, "from # mm to # mm in # cycles")
    kept = brentq(lambda ratio: first * ratio**cycles - later, 0, 1)
    return {"delta": -math.log(kept), "gamma": -math.log(kept) / math.pi, "lost": 100 * (1 - kept**2)}


@second_route
def test_hysteresis_loop(question):
    amplitude = stated(question.statement, "±# mm")
    elastic, inelastic = stated(question.statement, "is # kN at the largest displacement, and # kN")

    def power(phase):
        """Force times velocity, for z = z₀·sin(phase)."""
        force = elastic * math.sin(phase) + inelastic * math.cos(phase)
        return force * amplitude * math.cos(phase)

    lost, _ = quad(power, 0, 2 * math.pi)
    stored, _ = quad(lambda z: elastic * z / amplitude, 0, amplitude)
    return {"area": lost, "psi": lost / stored}


@second_route
def test_doubtful_frequency(question):
    gamma, ratio = stated(question.statement, "γ = #. It runs at # of")
    band = stated(question.statement, "±# %") / 100

    def magnification(natural_frequency):
        """The true natural frequency is given as a multiple of the computed one."""
        return 1 / abs(complex_stiffness(gamma) - (ratio / natural_frequency) ** 2)

    worst = magnification(np.linspace(1 - band, 1 + band, 2001)).max()
    peak = minimize_scalar(lambda p: -magnification(p), bounds=(0.5, 1.5), options={"xatol": 1e-9})
    return {"worst": worst, "peak": -peak.fun}


# The magnification at resonance is 1/γ to within γ²/8.
@second_route(rel=1e-4)
def test_light_fan(question):
    gamma0, allowable = stated(question.statement, "γ₀ = # and an allowable stress of # MPa")
    static = stated(question.statement, "would cause # MPa")
    threshold = allowable / 40
    # σ₀ = static/γ, where γ = γ₀·σ₀/σ₀* below the threshold and γ₀ above it.
    below_threshold = math.sqrt(static * threshold / gamma0)
    return {"threshold": threshold, "stress": max(below_threshold, static / gamma0)}


@second_route
def test_wohler_line(question):
    statement = without_commas(question.statement)
    short, high, long, low = stated(statement, "after # cycles at # MPa, and after # at # MPa")
    wanted = stated(question.parts[1].prompt, "Thousands of cycles to failure at # MPa")
    m = brentq(lambda m: short * high**m / (long * low**m) - 1, 1, 30)
    return {"m": m, "N": long * low**m / wanted**m / 1000}


@second_route
def test_joint_factor(question):
    strength = stated(question.statement, "strength of # MPa")
    plain, joint = stated(question.statement, "limit is # MPa when plain and # MPa at a joint")
    plain_limit = goodman_intercept(0, plain, strength)
    joint_limit = goodman_intercept(0, joint, strength)
    return {"a": plain_limit / strength, "mu": plain_limit / joint_limit}


@second_route
def test_welded_hanger(question):
    a, R, mu = stated(question.statement, "a = # and R = # MPa, and its weld has μ = #")
    smallest, largest = sorted(plotted_values(question, "σ, MPa"))
    # Scale the cycle up until it reaches Goodman's line of the weld, which runs from a·R/μ to R.
    mean = (largest + smallest) / 2
    amplitude = largest - mean
    reserve = brentq(lambda n: n * amplitude - a * R / mu * (1 - n * mean / R), 0, 10)
    return {"amplitude": amplitude, "equivalent": R / reserve, "k": reserve * largest / R}


@second_route
def test_reversing_diagonal(question):
    area, tension, compression = stated(question.statement, "# cm² goes from # kN of tension to # kN of compression")
    R, m, alpha, delta = stated(question.statement, "R = # MPa, m = #, α = #, δ = #")
    beta = stated(question.statement, "β = #")
    # 1 kN/cm² is 10 MPa.
    largest = 10 * tension / area
    smallest = -10 * compression / area
    # The code's rule, written as a static stress: α·β weighs the range, and δ twice the mean.
    equivalent = max(largest, alpha * beta * (largest - smallest) + delta * (largest + smallest))
    return {"rho": smallest / largest, "factor": largest / equivalent, "used": equivalent / (m * R)}


@second_route
def test_count_the_cycles(question):
    ranges = reservoir_ranges(plotted_values(question, "σ, MPa"))
    return {"largest": ranges[0], "second": ranges[1], "cubes": sum(size**3 for size in ranges) / 1e6}


@second_route
def test_detail_curve(question):
    category, high, low = stated(question.statement, "category # is subjected to stress ranges of # MPa and # MPa")
    return {
        "knee": brentq(lambda size: cycles_to_failure(category, size) - 5e6, category / 2, category),
        "high": cycles_to_failure(category, high) / 1e6,
        "low": cycles_to_failure(category, low) / 1e6,
    }


@second_route
def test_crane_year(question):
    category = stated(question.statement, "category #")
    rows = [stated(row, "# of # MPa") for row in without_commas(question.statement).split(";")]
    damage = sum(count / cycles_to_failure(category, size) for count, size in rows)
    return {"D": damage, "life": 1 / damage}


@second_route
def test_lorry_life(question):
    per_day = stated(question.statement, "crosses # times a day")
    W, category, days = stated(question.statement, "W = # cm³ and a detail of category #. A year has # days")
    labels = written_on(question)
    axles = [stated(label, "# kN") for label in labels if label.endswith(" kN")]
    spacing, a, b = (stated(label, "# m") for label in labels if label.endswith(" m"))
    span = a + b

    def moment_at_K(force, x):
        if not 0 <= x <= span:
            return 0.0
        left_reaction = force * (span - x) / span
        return left_reaction * a - force * max(a - x, 0)

    # Steps of half a metre bring each axle on to K and on to each support.
    positions = np.arange(0, span + spacing + 1, 0.5)
    moments = [moment_at_K(axles[0], x) + moment_at_K(axles[1], x - spacing) for x in positions]
    ranges = reservoir_ranges([1000 * M / W for M in moments])
    damage_per_crossing = sum(1 / cycles_to_failure(category, size) for size in ranges)
    return {"range": ranges[0], "life": 1 / (damage_per_crossing * per_day * days)}
