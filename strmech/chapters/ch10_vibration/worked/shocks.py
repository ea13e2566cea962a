"""A rectangular pulse, a horizontal impact and a falling weight."""

import math

from strmech.chapters.ch10_vibration.mechanics.mounting import Mounted
from strmech.chapters.ch10_vibration.mechanics.oscillators import Oscillator
from strmech.chapters.ch10_vibration.worked.harmonic import beside, frequency, units_of
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.text import amount, factor, frac, number, sub
from strmech.kit.worked.steps import Step, Worked, staged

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
            "The duration t₁ is less than half a period, so the peak displacement occurs after the pulse.",
            (ratio, f"μ = 2·sin(π·t₁/T) = 2·sin(π·{number(share)}) = {number(mu)}"),
        )
    else:
        mu = 2.0
        step = Step(
            "The duration t₁ is half a period or more, so the peak occurs during the pulse, as under a sudden load.",
            (ratio, "μ = 2"),
        )
    greatest = mu * force * start["delta"]
    formula = f"{_Y_MAX} = μ·F·δ = {number(mu)}·{factor(force)}·{number(start['delta'])} = {amount(greatest, length)}"
    last = Step(
        "The dynamic amplification factor μ multiplies the static displacement F·δ.", (formula,), motion.picture
    )
    return Worked(
        "A rectangular pulse",
        (*start.steps, *staged("Response to the pulse", [step, last])),
        (*start.comparison, beside(_Y_MAX, greatest, motion.peak.value, length)),
    )


def _speed(system: Oscillator, value: float) -> str:
    _, length, time = units_of(system)
    return amount(value, length and f"{length}/{time}")


def _collision(system: Oscillator, mass: float, speed: float) -> tuple[Step, float]:
    kept = mass / (mass + system.mass)
    formulas = (
        f"{frac('M', 'M + m')} = {frac(number(mass), f'{number(mass)} + {number(system.mass)}')} = {number(kept)}",
        f"v₀ = {frac('M', 'M + m')}·v = {number(kept)}·{number(speed)} = {_speed(system, kept * speed)}",
    )
    text = (
        "The mass M arrives at the speed v, and stays attached to the mass m. Momentum is conserved: M·v = (M + m)·v₀. "
        "Only the fraction M/(M + m) of the kinetic energy remains."
    )
    return Step(text, formulas), kept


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
        f"{_Y_MAX} = {frac('v₀', 'ω*')} = {frac(number(kept * speed), number(omega))} = {amount(greatest, length)}",
        f"{sub('F', 'max')} = {frac(_Y_MAX, 'δ')} = {frac(number(greatest), number(delta))} = "
        f"{amount(greatest / delta, force)}",
    )
    peak = Oscillator(mass + system.mass, system.flexibility).free(v0=found.speed).peak.value
    rows = (
        beside(_Y_MAX, greatest, peak, length),
        beside(sub("F", "max"), greatest / delta, peak / system.flexibility, force),
    )
    vibration = Step(
        "The two masses vibrate freely together, at the frequency ω*. They start from y = 0 with the speed v₀.",
        formulas,
    )
    steps = (*start.steps, *staged("Collision and free vibration", [collision, vibration]))
    return Worked("A horizontal impact", steps, rows)


def drop(system: Oscillator, mass: float, height: float, *, g: float | None = None) -> Worked:
    """The factor "mu" and the added deflection "y_max" by the energy balance, beside the peak of the motion."""
    start, (force, length, _) = frequency(system), units_of(system)
    if isinstance(system, Mounted) and system.load.fx:
        raise ModelError(
            'The impact: a weight falls vertically. Use direction="down", or `blow` for a horizontal impact.'
        )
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
        f"{_Y_MAX} = μ·{_Y_ST} = {number(mu)}·{number(static)} = {amount(mu * static, length)}",
        f"F = μ·M·g = {number(mu)}·{number(mass)}·{number(g)} = {amount(mu * mass * g, force)}",
    )
    arrival = Step(
        f"Find the speed v of the mass M after it falls through the height h, and the deflection {_Y_ST} under its "
        f"weight, applied statically.",
        falling,
    )
    energy = Step(
        "At the greatest deflection y the masses are at rest. "
        "So the remaining kinetic energy, plus the work of the falling weight through y, equals the strain energy.",
        (f"M·g·h·{frac('M', 'M + m')} + M·g·y = {frac('y²', '2·δ')}",),
    )
    solving = Step(
        f"Put y = μ·{_Y_ST}, and take the larger root of this quadratic equation. "
        f"It gives the impact factor μ, and the equivalent static force F.",
        balance,
    )
    steps = (*staged("Fall and collision", [arrival, collision]), *staged("Energy balance", [energy, solving]))
    joined = Oscillator(mass + system.mass, system.flexibility)
    peak = joined.duhamel(([0, joined.period], [mass * g] * 2), v0=found.speed, until=joined.period).peak.value
    rows = beside("mu", mu, peak / (mass * g * system.flexibility)), beside(_Y_MAX, mu * static, peak, length)
    return Worked("A falling weight", (*start.steps, *steps), rows)
