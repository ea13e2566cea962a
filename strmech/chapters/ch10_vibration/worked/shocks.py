"""A rectangular pulse, a horizontal blow and a falling weight."""

import math

from strmech.chapters.ch10_vibration.mechanics.mounting import Mounted
from strmech.chapters.ch10_vibration.mechanics.oscillators import Oscillator
from strmech.chapters.ch10_vibration.worked.harmonic import beside, frequency, units_of
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.text import amount, factor, frac, number, sub
from strmech.kit.worked.steps import Step, Worked

_Y_MAX, _Y_ST = sub("y", "max"), sub("y", "st")


def pulse(system: Oscillator, force: float, duration: float) -> Worked:
    """The greatest displacement "y_max" under a rectangular pulse, beside the peak of Duhamel's integral."""
    start, length = frequency(system), units_of(system)[1]
    if system.gamma:
        raise ModelError(
            "The pulse: the hand formula holds with no damping. Set gamma=0, or use the oscillator's `pulse`."
        )
    force = fields.number(force, "The pulse", "force")
    duration = fields.number(duration, "The pulse", "duration")
    motion, share = system.pulse(force, duration), duration / start["T"]
    ratio = f"{frac('t₁', 'T')} = {frac(number(duration), number(start['T']))} = {number(share)}"
    if share < 0.5:
        mu = 2 * math.sin(math.pi * share)
        step = Step(
            "The force goes before half a period has passed, so the peak comes after it.",
            (ratio, f"μ = 2·sin(π·{number(share)}) = {number(mu)}"),
        )
    else:
        mu = 2.0
        step = Step("The force lasts half a period or more, so the mass reaches its peak under it.", (ratio, "μ = 2"))
    greatest = mu * force * start["delta"]
    formula = f"{_Y_MAX} = μ·F·δ = {number(mu)}·{factor(force)}·{number(start['delta'])} = {amount(greatest, length)}"
    last = Step("The factor multiplies the static displacement.", (formula,), motion.picture)
    return Worked(
        "A rectangular pulse",
        (*start.steps, step, last),
        (*start.comparison, beside(_Y_MAX, greatest, motion.peak.value, length)),
    )


def _in_brief(start: Worked) -> tuple[Step, ...]:
    """Without the terms of Mohr's integral, whose M and m are moments and not masses."""
    return (*start.steps[:-1][:1], start.steps[-1])


def _speed(system: Oscillator, value: float) -> str:
    _, length, time = units_of(system)
    return amount(value, length and f"{length}/{time}")


def _collision(system: Oscillator, mass: float, speed: float) -> tuple[Step, float]:
    kept = mass / (mass + system.mass)
    formulas = (
        f"{frac('M', 'M + m')} = {frac(number(mass), f'{number(mass)} + {number(system.mass)}')} = {number(kept)}",
        f"v₀ = {number(kept)}·{number(speed)} = {_speed(system, kept * speed)}",
    )
    return Step(
        "The masses stick together. Momentum is kept, but only this share of the kinetic energy.", formulas
    ), kept


def blow(system: Oscillator, mass: float, speed: float) -> Worked:
    """The greatest displacement "y_max" and force "F_max" after a mass strikes horizontally and sticks."""
    start, (force, length, time) = frequency(system), units_of(system)
    mass = fields.number(mass, "The impact", "mass")
    speed = fields.number(speed, "The impact", "speed")
    found, delta = system.blow(mass, speed), start["delta"]
    collision, kept = _collision(system, mass, speed)
    omega = 1 / math.sqrt((mass + system.mass) * delta)
    greatest = kept * speed / omega
    formulas = (
        f"ω* = {frac('1', '√((M + m)·δ)')} = {frac('1', f'√({number(mass + system.mass)}·{number(delta)})')} = "
        f"{number(omega)} rad/{time}",
        f"{_Y_MAX} = {frac('v₀', 'ω*')} = {amount(greatest, length)}",
        f"{sub('F', 'max')} = {frac(_Y_MAX, 'δ')} = {amount(greatest / delta, force)}",
    )
    peak = Oscillator(mass + system.mass, system.flexibility).free(v0=found.speed).peak.value
    rows = (
        beside(_Y_MAX, greatest, peak, length),
        beside(sub("F", "max"), greatest / delta, peak / system.flexibility, force),
    )
    return Worked(
        "A horizontal blow", (*_in_brief(start), collision, Step("Both masses now vibrate freely.", formulas)), rows
    )


def drop(system: Oscillator, mass: float, height: float, *, g: float | None = None) -> Worked:
    """The factor "mu" and the added deflection "y_max" by the energy balance, beside the peak of the motion."""
    start, (force, length, _) = frequency(system), units_of(system)
    if isinstance(system, Mounted) and system.load.fx:
        raise ModelError('The impact: a weight falls vertically. Use direction="down", or `blow` for a sideways hit.')
    g = system._gravity(g, "The impact")
    mass = fields.number(mass, "The impact", "mass")
    height = fields.number(height, "The impact", "height")
    found = system.drop(mass, height, g=g)
    speed, static = math.sqrt(2 * g * height), mass * g * start["delta"]
    collision, kept = _collision(system, mass, speed)
    mu = 1 + math.sqrt(1 + 2 * height * kept / static)
    falling = (
        f"v = √(2·g·h) = √(2·{number(g)}·{number(height)}) = {_speed(system, speed)}",
        f"{_Y_ST} = M·g·δ = {number(mass)}·{number(g)}·{number(start['delta'])} = {amount(static, length)}",
    )
    balance = (
        f"μ = 1 + √(1 + {frac('2·h', _Y_ST)}·{frac('M', 'M + m')}) = 1 + √(1 + "
        f"{frac(f'2·{number(height)}', number(static))}·{number(kept)}) = {number(mu)}",
        f"{_Y_MAX} = μ·{_Y_ST} = {amount(mu * static, length)}",
        f"μ·M·g = {amount(mu * mass * g, force)}",
    )
    steps = (
        Step("Find the speed of the falling mass M, and the deflection that it would cause at rest.", falling),
        collision,
        Step("The energy that is kept, and the further work of the weight, go into the structure.", balance),
    )
    joined = Oscillator(mass + system.mass, system.flexibility)
    peak = joined.duhamel(([0, joined.period], [mass * g] * 2), v0=found.speed, until=joined.period).peak.value
    rows = beside("mu", mu, peak / (mass * g * system.flexibility)), beside(_Y_MAX, mu * static, peak, length)
    return Worked("A falling weight", (*_in_brief(start), *steps), rows)
