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
from strmech.core.text import amount, factor, frac, number, power, signed_sum, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure, staged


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
        "Apply a unit force to the mass, in the direction of its motion. "
        "The flexibility δ is the displacement that this force causes. "
        "Find it by the unit-load method, with this loading as both the real and the virtual system."
    )
    if system.unit.kinematics.redundants:
        text += " The structure is statically indeterminate, so its forces are taken from the general solver."
    if system.sideways:
        text += (
            f" The mass also moves sideways, by {number(system.sideways, 2)} of δ. "
            f"Its inertia in that direction is neglected, "
            "so what follows is an estimate."
        )
    bars = all(member.is_link for member in system.structure.members.values())
    if not bars:
        text += " In this integral, M and m are bending moments and not masses."
    opening = Step(text, picture=lambda: system.unit.picture("reactions", "N" if bars else "M"))
    steps, parts = term_steps(Integral.of(system.unit, system.unit), "auto")
    terms = [value for _, value in parts]
    delta = net_sum(terms)
    if len(terms) > 1:
        written = signed_sum((term, number(abs(term))) for term in terms if term)
        steps = [*steps, Step("The flexibility is the sum of these terms.", (f"δ = {written} = {number(delta)}",))]
    return staged("Flexibility at the mass", [opening, *steps]), delta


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
        f"T = {frac('2π', 'ω')} = {frac('2π', number(omega))} = {number(2 * math.pi / omega)} {time}",
    )
    rows = (
        beside("delta", delta, system.flexibility, unit),
        beside("omega", omega, system.omega, f"rad/{time}"),
        beside("T", 2 * math.pi / omega, system.period, time),
    )
    text = "The mass m and the flexibility δ give the natural circular frequency ω and the period T."
    return Worked("The natural frequency", (*steps, Step(text, formulas, stage="Natural frequency")), rows)


def free(system: Oscillator, y0: float = 0, v0: float = 0) -> Worked:
    """The free motion from a displacement and a velocity: its amplitude "C" and its phase angle "phi"."""
    start, (_, length, time) = frequency(system), units_of(system)
    y0 = fields.number(y0, "The motion", "y0")
    v0 = fields.number(v0, "The motion", "v0")
    motion, (size, angle) = system.free(y0, v0), system.amplitude_and_phase(y0, v0)
    omega = start["omega"]
    alpha, damped = system.gamma * omega / 2, omega * math.sqrt(1 - system.gamma**2 / 4)
    name = sub("ω", "d") if alpha else "ω"
    steps = []
    if alpha:
        formulas = (
            f"α = {frac('γ·ω', '2')} = {frac(f'{number(system.gamma)}·{number(omega)}', '2')} = "
            f"{number(alpha)} 1/{time}",
            f"{name} = √(ω² − α²) = √({number(omega)}² − {number(alpha)}²) = {number(damped)} rad/{time}",
            f"decrement = {frac('2π·α', name)} = {frac(f'2π·{number(alpha)}', number(damped))} = "
            f"{number(2 * math.pi * alpha / damped)}",
        )
        steps.append(
            Step("Damping makes the amplitude decay at the rate α, and lowers the frequency a little.", formulas)
        )
    sine = net_sum([v0, alpha * y0]) / damped
    C, phi = math.hypot(y0, sine), math.atan2(y0, sine)
    if alpha:
        quotient = frac(f"{number(v0)} + {number(alpha)}·{factor(y0)}", number(damped))
        coefficient = f"B = {frac('v₀ + α·y₀', name)} = {quotient} = {number(sine)}"
        decay = power("e", "−αt") + "·"
        decay_in_numbers = power("e", f"−{number(alpha)}t") + "·"
    else:
        coefficient = f"B = {frac('v₀', 'ω')} = {frac(number(v0), number(omega))} = {number(sine)}"
        decay = decay_in_numbers = ""
    oscillation = f"y₀·cos({name}·t) + B·sin({name}·t)"
    general = f"y = {decay}({oscillation})" if alpha else f"y = {oscillation}"
    text = "The motion is a cosine plus a sine. The initial displacement y₀ and velocity v₀ give their coefficients."
    steps.append(Step(text, (general, coefficient)))
    combined = (
        f"C = √(y₀² + B²) = √({factor(y0)}² + {factor(sine)}²) = {amount(C, length)}",
        f"φ = atan2(y₀, B) = atan2({number(y0)}, {number(sine)}) = {number(phi)} rad",
        f"y = C·{decay}sin({name}·t + φ) = {number(C)}·{decay_in_numbers}sin({number(damped)}t + {factor(phi)})",
    )
    steps.append(
        Step("Combine them into one sine, with the amplitude C and the phase angle φ.", combined, motion.picture)
    )
    rows = beside("C", C, size, length), Comparison("phi", phi, angle, "rad", 1)
    return Worked(
        "Free vibration", (*start.steps, *staged("Amplitude and phase angle", steps)), (*start.comparison, *rows)
    )


def motor(system: Oscillator, force: float, theta: float, *, g: float | None = None) -> Worked:
    """The amplification factor "mu" under force·sin θt, and "y_max", which includes the weight's deflection."""
    start, (force_unit, length, _) = frequency(system), units_of(system)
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
    )
    phase_angle = math.degrees(math.atan2(gamma * r, 1 - r**2))
    phase = f"ρ = atan2(γ·r, 1 − r²) = atan2({number(gamma * r)}, {number(1 - r**2)}) = {number(phase_angle)}°"
    speed = f"n = {frac('30·ω', 'π')} = {frac(f'30·{number(omega)}', 'π')} = {number(30 * omega / math.pi)} rev/min"
    total = f"{number(delta)}·({number(weight)} + {number(mu)}·{number(abs(force))})"
    steps = (
        Step(
            f"The frequency ratio r gives the dynamic amplification factor μ. The motor runs {zone}.",
            factors,
            figure(resonance_picture, gamma, r),
            stage="Steady-state response",
        ),
        Step("The displacement follows the force with a delay, which is the phase angle ρ.", (phase,)),
        Step(
            f"The weight of the mass acts as a static force G = "
            f"{amount(weight, force_unit)} in the direction of the motion. So μ multiplies only the harmonic force F.",
            (f"{sub('y', 'max')} = δ·(G + μ·F) = {total} = {amount(greatest, length)}",),
        ),
        Step("Resonance occurs when θ = ω. The motor then has the speed n.", (speed,)),
    )
    rows = (
        beside("mu", mu, steady.factor),
        beside(sub("y", "max"), greatest, system.greatest_deflection(weight, force, theta), length),
    )
    return Worked("Steady-state vibration under a motor", (*start.steps, *steps), (*start.comparison, *rows))
