"""Chapter 10: a motor on a beam, from its flexibility to a stiffness that avoids resonance."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from strmech.chapters.ch10_vibration.mechanics.factors import ZONE, dynamic_factor
from strmech.chapters.ch10_vibration.mechanics.motors import FIRST_ROOTS, MotorBeam
from strmech.chapters.ch10_vibration.mechanics.mounting import Mounted, oscillator
from strmech.chapters.ch10_vibration.problems.vibration import (
    WEIGHT_AS_MASS,
    Y_MAX,
    G,
    harmonic_parts,
    omega_part,
    oscillator_picture,
    speed_step,
)
from strmech.chapters.ch10_vibration.worked import harmonic
from strmech.core.text import frac, number, sub
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained
from strmech.kit.problems.variants import coursework, require
from strmech.kit.worked.steps import Worked

_CLEAR = ZONE[0]


def _draw(dice: Dice) -> MotorBeam:
    supports = dice.pick(("cantilever", "simple", "propped", "clamped"))
    if supports == "cantilever":
        span = a = dice.pick((1.5, 2, 2.5, 3))
    else:
        span = dice.whole(5, 9)
        a = dice.whole(2, int(span) - 2)
    return MotorBeam(supports, span, a, dice.whole(15_000, 45_000, 2500), dice.whole(12, 30), G)


def _lever(system: Mounted) -> float:
    """The largest bending moment under a unit force at the motor."""
    return max(abs(peak.value) for peak in system.unit.extremes("M"))


def _parts(motor: MotorBeam, system: Mounted, force: int, speed: int) -> list[Part]:
    ratio, factor, deflection = harmonic_parts(system, force, speed)
    r, mu, lever = float(ratio.answer), float(factor.answer), _lever(system)
    hertz = Slip(60 * system.omega, "ω is in radians per second, and one revolution is 2π radians.")
    square = Slip(1 / abs(1 - r), "The ratio is squared in the formula.")
    whole = Slip(
        lever * mu * (motor.weight + force),
        "That multiplies the weight by μ too. The weight is a static load, so it is not amplified.",
    )
    spread = Slip(motor.spread_omega / math.sqrt(G), WEIGHT_AS_MASS)
    total = Slip(
        motor.spread_omega / math.sqrt(motor.span), "The formula takes the mass per metre, not the whole mass."
    )
    linear = Slip(motor.EI * r / _CLEAR, "ω grows as the square root of EI, so the ratio of frequencies is squared.")
    return [
        Part(
            "delta",
            "Flexibility δ at the motor",
            1000 * system.flexibility,
            "mm/kN",
            "Find the deflection at the motor under a unit force there.",
        ),
        omega_part(system),
        Part("n_res", "Resonant speed", system.resonant_speed, "rev/min", "Resonance occurs when θ = ω.", [hertz]),
        ratio,
        factor,
        Part(
            "mu_0",
            "Dynamic amplification factor with no damping (positive)",
            dynamic_factor(r),
            "",
            "Put γ = 0.",
            [square],
        ),
        deflection,
        Part(
            "M_max",
            "Largest bending moment in the beam, with damping (its magnitude)",
            lever * (motor.weight + mu * force),
            "kN·m",
            "Apply G + μ·F at the motor as a static force. Check the moment at any fixed support too.",
            [whole],
        ),
        Part(
            "omega_spread",
            "Lowest ω if the motor's mass were distributed uniformly along the beam",
            motor.spread_omega,
            "rad/s",
            "ω = (λ/l)²·√(EI/m̄), where m̄ is the mass per metre.",
            [spread, total],
        ),
        Part(
            "EI_new",
            "Least EI that brings r down to 0.7",
            motor.EI * (r / _CLEAR) ** 2,
            "kN·m²",
            "ω is proportional to √EI.",
            [linear],
        ),
    ]


def _rules(
    motor: MotorBeam, system: Mounted, force: int, speed: int
) -> dict[str, Callable[[Mapping[str, Any]], float]]:
    """Each answer from the student's own earlier ones, which matters most this close to resonance."""
    lever = _lever(system)
    return {
        "omega": lambda own: 1 / math.sqrt(system.mass * own["delta"] / 1000),
        "n_res": lambda own: 30 * own["omega"] / math.pi,
        "r": lambda own: math.pi * speed / 30 / own["omega"],
        "mu": lambda own: dynamic_factor(own["r"], system.gamma),
        "mu_0": lambda own: dynamic_factor(own["r"]),
        "y_max": lambda own: own["delta"] * (motor.weight + own["mu"] * force),
        "M_max": lambda own: lever * (motor.weight + own["mu"] * force),
        "EI_new": lambda own: motor.EI * (own["r"] / _CLEAR) ** 2,
    }


def _solution(motor: MotorBeam, system: Mounted, force: int, speed: int, parts: list[Part]) -> list[Worked]:
    found = {part.name: number(float(part.answer)) for part in parts}
    per_metre = number(system.mass / motor.span)
    root = number(FIRST_ROOTS[motor.supports])
    unit_moment = number(_lever(system))
    span = number(motor.span)
    EI = number(motor.EI)
    r = found["r"]
    M_max = sub("M", "max")
    undamped = (
        "With no damping, γ = 0 and only the first term under the root remains.",
        f"μ₀ = {frac('1', '|1 − r²|')} = {frac('1', f'|1 − {r}²|')} = {found['mu_0']}",
    )
    moment = (
        f"Under a unit force at the motor, the largest bending moment has the magnitude M₁ = {unit_moment} m. "
        "At its greatest deflection the beam carries the force G + μ·F there, so multiply M₁ by that force.",
        f"{M_max} = M₁·(G + μ·F) = {unit_moment}·({number(motor.weight)} + {found['mu']}·{force}) = "
        f"{found['M_max']} kN·m",
    )
    distributed = (
        f"Distribute the mass m uniformly along the span l. "
        f"For these supports, the first root of the frequency equation is λ = {root}.",
        f"m̄ = {frac('m', 'l')} = {frac(number(system.mass), span)} = {per_metre} t/m",
        f"ω = (λ/l)²·√(EI/m̄) = ({root}/{span})²·√({EI}/{per_metre}) = {found['omega_spread']} rad/s",
    )
    stiffened = (
        "ω is proportional to √EI, so r = θ/ω is inversely proportional to √EI. Make the new ratio equal to 0.7.",
        f"{sub('EI', 'new')} = EI·(r/0.7)² = {EI}·({r}/0.7)² = {found['EI_new']} kN·m²",
    )
    rest = explained(
        ("Convert from metres to millimetres.", f"δ = {found['delta']} mm/kN", f"{Y_MAX} = {found['y_max']} mm"),
        undamped,
        moment,
        distributed,
        stiffened,
        title="The bending moment, and changes to the beam",
    )
    return [speed_step(speed), harmonic.motor(system, force, math.pi * speed / 30, g=G), rest]


@coursework("10-motor-on-beam", "A motor on a beam")
def motor_on_beam(dice: Dice) -> Question:
    motor, force, gamma = _draw(dice), dice.whole(2, 7), dice.pick((0.2, 0.25, 0.3, 0.4))
    speed = dice.whole(400, 1500, 25)
    require(0.0801 < abs(speed / motor.oscillator().resonant_speed - 1) < 0.2201)
    system = oscillator(motor.structure, "B", mass=motor.weight / G, gamma=gamma)
    rules = _rules(motor, system, force, speed)
    parts = [replace(part, points=2, follows=rules.get(part.name)) for part in _parts(motor, system, force, speed)]
    statement = (
        f"A motor of weight G = {number(motor.weight)} kN stands at B. It runs at n = {speed} rev/min, with an "
        f"out-of-balance force F = {force} kN. The beam has EI = {number(motor.EI)} kN·m² and damping γ = "
        f"{gamma}; neglect its own mass. Take g = 10 m/s²."
    )
    given = {"supports": motor.supports, "span": motor.span, "a": motor.a, "EI": motor.EI, "G": motor.weight}
    given |= {"F": force, "n": speed, "gamma": gamma, "g": G}
    return Question(
        statement,
        lambda: oscillator_picture(system, "motor"),
        parts,
        lambda: _solution(motor, system, force, speed, parts),
        given,
    )
