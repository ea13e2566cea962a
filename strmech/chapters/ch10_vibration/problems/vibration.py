"""Problems on the free and harmonic vibration of one mass."""

import math

from strmech.chapters.ch10_vibration.figures import mass_picture
from strmech.chapters.ch10_vibration.mechanics.factors import dynamic_factor
from strmech.chapters.ch10_vibration.mechanics.motors import MotorBeam
from strmech.chapters.ch10_vibration.mechanics.mounting import Mounted, oscillator
from strmech.chapters.ch10_vibration.mechanics.oscillators import Oscillator
from strmech.chapters.ch10_vibration.worked import harmonic
from strmech.chapters.ch10_vibration.worked.harmonic import free, frequency
from strmech.core.builders import beam, frame
from strmech.core.text import frac, number, sub
from strmech.kit.drawing.scene import Scene
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import Worked, figure

G = 10
WEIGHT_AS_MASS = "The weight is used as the mass. Divide it by g: kN over m/s² gives tonnes."
Y_MAX = sub("y", "max")


def in_mm(symbol: str, metres: float, unit: str = "mm") -> Worked:
    return explained(
        ("Convert from metres to millimetres.", f"{symbol} = {number(1000 * metres)} {unit}"), title="The answer"
    )


def omega_part(system: Oscillator) -> Part:
    slips = [
        Slip(system.omega / math.sqrt(G), WEIGHT_AS_MASS),
        Slip(system.frequency, "That is f, in cycles per second. The circular frequency is 2π times as large."),
    ]
    return Part("omega", "Natural circular frequency ω", system.omega, "rad/s", "ω = 1/√(m·δ), with δ in m/kN.", slips)


def harmonic_parts(system: Oscillator, force: float, speed: float) -> list[Part]:
    """The ratio, the damped factor and the greatest deflection, for a motor at `speed` rev/min."""
    theta, weight, gamma = math.pi * speed / 30, G * system.mass, system.gamma
    r, mu, _, _ = system.steady(force, theta)
    per_kN = 1000 * system.flexibility
    ratio_slips = [
        Slip(speed / system.omega, "The speed is in rev/min. Convert it to rad/s first: θ = π·n/30."),
        Slip(1 / r, "The ratio is inverted: r is the forcing frequency divided by the natural frequency."),
    ]
    factor_slips = [
        Slip(dynamic_factor(r, gamma / 2), "The formula takes γ, which is twice the damping ratio ζ."),
        Slip(dynamic_factor(r), "Damping is left out. In the resonance zone it must be included."),
    ]
    deflection_slips = [
        Slip(
            per_kN * mu * (weight + force),
            "The weight is a static load. The factor μ multiplies only the harmonic force.",
        ),
        Slip(
            per_kN * mu * force,
            "That is only the amplitude of the vibration. Add the static deflection under the weight.",
        ),
        Slip(
            per_kN * (weight - mu * force),
            "The mass moves both up and down, so add the amplitude to the static deflection at any phase angle.",
        ),
    ]
    greatest = 1000 * system.greatest_deflection(weight, force, theta)
    return [
        Part("r", "Frequency ratio r", r, "", "r = θ/ω, with both in rad/s.", ratio_slips),
        Part("mu", "Dynamic amplification factor μ, with damping", mu, "", "μ = 1/√((1 − r²)² + γ²·r²).", factor_slips),
        Part(
            "y_max",
            f"Greatest deflection {Y_MAX} at the motor, with damping",
            greatest,
            "mm",
            "δ·(G + μ·F).",
            deflection_slips,
        ),
    ]


def speed_step(speed: float) -> Worked:
    formula = f"θ = {frac('π·n', '30')} = {frac(f'π·{speed}', '30')} = {number(math.pi * speed / 30)} rad/s"
    return explained(
        ("Convert the speed n to a circular frequency. One revolution is 2π radians, and one minute is 60 s.", formula),
        title="The forcing frequency",
    )


def oscillator_picture(system: Mounted, text: str = "m") -> Scene:
    return figure(mass_picture, system, text)()


@problem("The frequency of a mass on an overhang")
def natural_frequency(dice: Dice) -> Question:
    span, arm, weight, EI = dice.whole(4, 8), dice.whole(1, 3), dice.whole(8, 30, 2), dice.whole(10_000, 40_000, 5000)
    system = oscillator(beam(span + arm, pin=0, roller=span, EI=EI), "C", mass=weight / G)
    clamped = Slip(
        1000 * arm**3 / (3 * EI), "B is not a fixed support. The span bends too, so the overhang rotates at B."
    )
    parts = [
        Part(
            "delta",
            "Flexibility δ at the mass",
            1000 * system.flexibility,
            "mm/kN",
            "Use the unit-load method: multiply the moment diagram of a unit force at C by itself.",
            [clamped],
        ),
        omega_part(system),
        Part("T", "Period T", system.period, "s", "T = 2π/ω.", [Slip(1 / system.omega, "One cycle is 2π radians.")]),
    ]
    return Question(
        f"A machine weighing {weight} kN stands at C, on a light beam with EI = {EI} kN·m². Take g = 10 m/s².",
        lambda: oscillator_picture(system),
        parts,
        lambda: [frequency(system), in_mm("δ", system.flexibility, "mm/kN")],
    )


@problem("Free vibration of a water tower")
def free_swing(dice: Dice) -> Question:
    height, mass, EI = dice.whole(6, 12), dice.whole(10, 40, 5), dice.whole(200_000, 600_000, 100_000)
    y0, v0 = dice.whole(10, 30, 5), dice.whole(80, 200, 20)
    tower = frame({"A": (0, 0), "B": (0, height)}, EI=EI).fixed("A")
    system = oscillator(tower, "B", mass=mass, direction="right")
    size, omega = system.amplitude_and_phase(y0, v0)[0], system.omega
    added = Slip(
        y0 + v0 / omega,
        "The sine and cosine terms have their peaks at different times. "
        "Add the squares of their coefficients, and take the root.",
    )
    inertia = size / 1000 / system.flexibility
    at_start = Slip(
        y0 / 1000 / system.flexibility,
        "That is the force at t = 0. The force is greatest when the displacement equals the amplitude.",
    )
    parts = [
        Part("omega", "Natural circular frequency ω", omega, "rad/s", "For a cantilever, δ = l³/(3·EI)."),
        Part("C", "Amplitude C", size, "mm", "C = √(y₀² + (v₀/ω)²).", [added]),
        Part("J", "Greatest inertia force", inertia, "kN", "J = m·ω²·C, with C in metres.", [at_start]),
    ]
    last = (
        "The inertia force is greatest when the displacement equals the amplitude C.",
        f"C = {number(size)} mm",
        f"J = m·ω²·C = {mass}·{number(omega)}²·{number(size / 1000)} = {number(inertia)} kN",
    )
    return Question(
        f"A tank of {mass} t stands on a light column with EI = {EI} kN·m². It starts {y0} mm to the right of "
        f"rest, moving to the right at {v0} mm/s. Neglect damping, and the effect of the weight on bending.",
        lambda: oscillator_picture(system),
        parts,
        lambda: [free(system, y0 / 1000, v0 / 1000), explained(last, title="The inertia force")],
    )


@problem("Decay of a damped vibration")
def dying_swing(dice: Dice) -> Question:
    first, last, cycles = dice.whole(12, 20), dice.whole(3, 6), dice.whole(3, 6)
    decrement = math.log(first / last) / cycles
    gamma = 2 * decrement / math.hypot(2 * math.pi, decrement)
    slips = [
        Slip(decrement * cycles, "That is for all the cycles together. The decrement is for one."),
        Slip(decrement / math.log(10), "The decrement uses the natural logarithm."),
    ]
    parts = [
        Part(
            "decrement",
            "Logarithmic decrement",
            decrement,
            "",
            "In each cycle the amplitude falls by the same ratio.",
            slips,
        ),
        Part(
            "gamma",
            "Damping γ",
            gamma,
            "",
            "The decrement is very nearly π·γ.",
            [Slip(gamma / 2, "That is ζ; γ = 2ζ.")],
        ),
        Part(
            "mu",
            "Dynamic amplification factor at r = 1",
            1 / gamma,
            "",
            "At r = 1 only the damping term is left under the root.",
        ),
    ]
    steps = (
        (
            "The decrement Λ is the natural logarithm of the ratio of two successive amplitudes. "
            "In n cycles, the amplitude falls from C₀ to Cₙ.",
            f"Λ = {frac('ln(C₀/Cₙ)', 'n')} = {frac(f'ln({first}/{last})', str(cycles))} = {number(decrement)}",
        ),
        (
            "Solve Λ = π·γ/√(1 − γ²/4) for γ. The approximation γ = Λ/π is within 1 % of the result.",
            f"γ = {frac('2·Λ', '√(4π² + Λ²)')} = {frac(f'2·{number(decrement)}', f'√(4π² + {number(decrement)}²)')} = "
            f"{number(gamma)}",
        ),
        (
            "At resonance r = 1, so only the damping term remains in μ = 1/√((1 − r²)² + γ²·r²).",
            f"μ = {frac('1', 'γ')} = {frac('1', number(gamma))} = {number(1 / gamma)}",
        ),
    )
    return Question(
        f"A floor is displaced downward and released. "
        f"Its amplitude falls from {first} mm to {last} mm in {cycles} whole cycles.",
        lambda: Oscillator(1, 0.004, gamma).free(first, until=0.4 * (cycles + 1)).picture(),
        parts,
        lambda: [explained(*steps)],
    )


@problem("A motor near resonance")
def motor_near_resonance(dice: Dice) -> Question:
    span, weight, force = dice.whole(5, 8), dice.whole(12, 24, 2), dice.whole(2, 5)
    motor = MotorBeam("simple", span, dice.whole(2, span - 2), dice.whole(20_000, 50_000, 5000), weight, G)
    system = oscillator(motor.structure, "B", mass=weight / G, gamma=dice.pick((0.2, 0.3, 0.4)))
    speed = 10 * round(system.resonant_speed * dice.pick((0.85, 0.9, 1.1, 1.15)) / 10)
    theta = math.pi * speed / 30
    return Question(
        f"A motor weighing {weight} kN runs at {speed} rev/min, with an out-of-balance force of {force} kN. "
        f"The beam is light, with EI = {number(motor.EI)} kN·m² and γ = {system.gamma}. Take g = 10 m/s².",
        lambda: oscillator_picture(system),
        [omega_part(system), *harmonic_parts(system, force, speed)],
        lambda: [
            speed_step(speed),
            harmonic.motor(system, force, theta, g=G),
            in_mm(Y_MAX, system.greatest_deflection(weight, force, theta)),
        ],
    )
