"""The natural frequency, free motion and steady vibration of one mass on a structure."""

import math

from strmech.chapters.ch06_displacements.mechanics.displacements import Integral, external_work
from strmech.chapters.ch06_displacements.worked.terms import term_steps
from strmech.chapters.ch10_vibration.figures import resonance_picture
from strmech.chapters.ch10_vibration.mechanics.factors import ZONE
from strmech.chapters.ch10_vibration.mechanics.mounting import Mounted
from strmech.chapters.ch10_vibration.mechanics.oscillators import Oscillator
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.rounding import net_sum
from strmech.core.text import amount, factor, frac, number, power, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure


def beside(symbol: str, by_hand: float, by_solver: float, unit: str = "") -> Comparison:
    return Comparison(symbol, by_hand, by_solver, unit, abs(by_hand))


def units_of(system: Oscillator) -> tuple[str, str, str]:
    """The labels of force, length and time."""
    if not isinstance(system, Mounted):
        return "", "", "s"
    units = system.structure.units
    return units.force, units.length, units.time or "s"


def _flexibility(system: Oscillator) -> tuple[list[Step], float]:
    if not isinstance(system, Mounted):
        return [], system.flexibility
    text = (
        "Apply a unit force to the mass, along its motion. "
        "The flexibility δ is Mohr's integral with this as both the real and the unit state."
    )
    if system.unit.kinematics.redundants:
        text += " The structure is indeterminate, so its forces are taken from the general solver."
    if system.sideways:
        text += (
            f" The mass also moves sideways, by {number(system.sideways, 2)} of δ. Its inertia that way is left out, "
            "so what follows is an estimate."
        )
    bars = all(member.is_link for member in system.structure.members.values())
    opening = Step(text, picture=lambda: system.unit.picture("reactions", "N" if bars else "M"))
    steps, parts = term_steps(Integral.of(system.unit, system.unit), "auto")
    return [opening, *steps], net_sum(value for _, value in parts)


def frequency(system: Oscillator) -> Worked:
    """The flexibility "delta", and from it "omega" and the period "T"."""
    if not isinstance(system, Oscillator):
        raise ModelError(
            f"This method takes an oscillator, not {fields.quote(system)}. "
            'Make one with sm.vibration.oscillator(structure, "B", mass=1.5).'
        )
    (steps, delta), (force, length, time) = _flexibility(system), units_of(system)
    omega, unit = 1 / math.sqrt(system.mass * delta), f"{length}/{force}" if force and length else ""
    formulas = (
        f"δ = {amount(delta, unit)}",
        f"ω = {frac('1', '√(m·δ)')} = {frac('1', f'√({number(system.mass)}·{number(delta)})')} = "
        f"{number(omega)} rad/{time}",
        f"T = {frac('2π', 'ω')} = {number(2 * math.pi / omega)} {time}",
    )
    rows = (
        beside("delta", delta, system.flexibility, unit),
        beside("omega", omega, system.omega, f"rad/{time}"),
        beside("T", 2 * math.pi / omega, system.period, time),
    )
    return Worked(
        "The natural frequency", (*steps, Step("The mass and the flexibility give the frequency.", formulas)), rows
    )


def free(system: Oscillator, y0: float = 0, v0: float = 0) -> Worked:
    """The free motion from a displacement and a velocity: its amplitude "C" and its phase "phi"."""
    start, (_, length, time) = frequency(system), units_of(system)
    y0 = fields.number(y0, "The motion", "y0")
    v0 = fields.number(v0, "The motion", "v0")
    motion, (size, angle) = system.free(y0, v0), system.amplitude_and_phase(y0, v0)
    omega, steps = start["omega"], list(start.steps)
    alpha, damped = system.gamma * omega / 2, omega * math.sqrt(1 - system.gamma**2 / 4)
    name = sub("ω", "d") if alpha else "ω"
    if alpha:
        formulas = (
            f"α = {frac('γ·ω', '2')} = {frac(f'{number(system.gamma)}·{number(omega)}', '2')} = "
            f"{number(alpha)} 1/{time}",
            f"{name} = √(ω² − α²) = {number(damped)} rad/{time}",
            f"decrement = {frac('2π·α', name)} = {number(2 * math.pi * alpha / damped)}",
        )
        steps.append(Step("Damping makes the swing decay, and slows it a little.", formulas))
    sine = net_sum([v0, alpha * y0]) / damped
    C, phi = math.hypot(y0, sine), math.atan2(y0, sine)
    fitted = (
        f"B = {frac('v₀ + α·y₀', name)} = {frac(f'{number(v0)} + {number(alpha)}·{factor(y0)}', number(damped))} "
        f"= {number(sine)}",
        f"C = √(y₀² + B²) = {amount(C, length)}",
        f"φ = atan2(y₀, B) = {number(phi)} rad",
        f"y = {number(C)}·{(power('e', f'−{number(alpha)}t') + '·') * bool(alpha)}sin({number(damped)}t "
        f"+ {factor(phi)})",
    )
    steps.append(
        Step(
            "The cosine's coefficient is y₀. That of the sine, B, gives the starting velocity.", fitted, motion.picture
        )
    )
    rows = beside("C", C, size, length), Comparison("phi", phi, angle, "rad", 1)
    return Worked("Free vibration", tuple(steps), (*start.comparison, *rows))


def motor(system: Oscillator, force: float, theta: float, *, g: float | None = None) -> Worked:
    """The dynamic factor "mu" under force·sin θt, and "y_max", which includes the deflection under the weight."""
    start, (_, length, _) = frequency(system), units_of(system)
    force = fields.number(force, "The motor", "force")
    theta = fields.number(theta, "The motor", "theta")
    steady, g = system.steady(force, theta), system._gravity(g, "The motor")
    weight = system.mass * g
    if isinstance(system, Mounted):
        # By reciprocity, the force along the motion that moves the mass as far as its weight does.
        weight *= round(abs(external_work([system.load._replace(fx=0, fy=-1)], system.unit)) / system.flexibility, 12)
    delta, omega, gamma = start["delta"], start["omega"], system.gamma
    r = theta / omega
    mu = 1 / math.sqrt((1 - r**2) ** 2 + (gamma * r) ** 2)
    greatest = delta * (weight + mu * abs(force))
    zone = (
        "inside the resonance zone, where damping matters" if ZONE[0] <= r <= ZONE[1] else "outside the resonance zone"
    )
    root = f"√((1 − {number(r)}²)² + ({number(gamma)}·{number(r)})²)"
    factors = (
        f"r = {frac('θ', 'ω')} = {frac(number(theta), number(omega))} = {number(r)}",
        f"μ = {frac('1', '√((1 − r²)² + (γ·r)²)')} = {frac('1', root)} = {number(mu)}",
        f"ρ = atan2(γ·r, 1 − r²) = {number(math.degrees(math.atan2(gamma * r, 1 - r**2)))}°",
    )
    total = f"{number(delta)}·({number(weight)} + {number(mu)}·{number(abs(force))})"
    steps = (
        Step(f"The motor runs {zone}.", factors, figure(resonance_picture, gamma, r)),
        Step(
            "The weight G is static, so the factor multiplies the harmonic force alone.",
            (f"{sub('y', 'max')} = δ·(G + μ·F) = {total} = {amount(greatest, length)}",),
        ),
        Step("Resonance comes when θ = ω.", (f"n = {frac('30·ω', 'π')} = {number(30 * omega / math.pi)} rev/min",)),
    )
    rows = (
        beside("mu", mu, steady.factor),
        beside(sub("y", "max"), greatest, system.greatest_deflection(weight, force, theta), length),
    )
    return Worked("A motor's steady vibration", (*start.steps, *steps), (*start.comparison, *rows))
