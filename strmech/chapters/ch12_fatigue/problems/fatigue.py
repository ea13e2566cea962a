"""Problems on fatigue strength under a cycle of constant amplitude."""

import math

from strmech.chapters.ch12_fatigue.figures.fatigue import cycle_picture, tests_picture
from strmech.chapters.ch12_fatigue.mechanics import fatigue_cycles
from strmech.chapters.ch12_fatigue.mechanics.fatigue_cycles import Cycle, Endurance, concentration, wohler
from strmech.chapters.ch12_fatigue.worked.endurance import bridge_check, endurance
from strmech.core.text import frac, number, power, sub
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import figure

_SIGN = "Keep the sign of the smaller extreme: it is negative if the stress reverses."


@problem("Two points of an S-N curve")
def wohler_line(dice: Dice) -> Question:
    high, low, wanted = dice.whole(240, 280, 10), dice.whole(160, 180, 10), dice.whole(200, 220, 10)
    short, long = dice.whole(4, 8) * 10_000, dice.whole(1, 3) * 1_000_000
    curve = wohler([high, low], [short, long])
    life = curve.cycles(wanted) / 1000
    straight = (short + (long - short) * (high - wanted) / (high - low)) / 1000
    steps = (
        (
            "Both tests satisfy N·σᵐ = constant, so N₂/N₁ = (σ₁/σ₂)ᵐ. Take logarithms, and solve for m.",
            f"m = {frac('ln(N₂/N₁)', 'ln(σ₁/σ₂)')} = {frac(f'ln({long}/{short})', f'ln({high}/{low})')} = "
            f"{number(curve.slope)}",
        ),
        (
            "Apply the same law between the first test and the stress σ.",
            f"N = N₁·(σ₁/σ)ᵐ = {short // 1000}·{power(f'({high}/{wanted})', number(curve.slope))} = "
            f"{number(life)} thousand",
        ),
    )
    return Question(
        f"Identical specimens break after {short:,} cycles at {high} MPa, and after {long:,} at {low} MPa. "
        "Between them, N·σᵐ is constant.",
        figure(
            tests_picture,
            [(math.log10(short), high), (math.log10(long), low)],
            ("log₁₀ N", "σ, MPa"),
        ),
        [
            Part(
                "m",
                "The exponent m",
                curve.slope,
                "",
                "Take logarithms of both ratios.",
                [Slip(1 / curve.slope, "That is 1/m.")],
            ),
            Part(
                "N",
                f"Thousands of cycles to failure at {wanted} MPa",
                life,
                "",
                "Multiply the life in one test by the ratio of stresses to the power m.",
                [Slip(straight, "The line is straight in the logarithms, not in N and σ.")],
            ),
        ],
        lambda: [explained(*steps)],
    )


@problem("The stress concentration factor of a joint")
def joint_factor(dice: Dice) -> Question:
    strength, plain, joint = dice.pick((400, 500)), dice.whole(220, 260, 10), dice.whole(130, 160, 10)
    y1, y2 = plain / strength, joint / strength
    a, mu = y1 / (2 - y1), concentration((y1 / 2, y1), (y2 / 2, y2))
    amplitude = Slip(y1 / 2, "That is the amplitude at this mean stress. Follow the line back to a mean of zero.")
    direct = Slip(plain / joint, "μ compares fully reversed cycles. Follow both lines back to a mean of zero.")
    steps = (
        (
            "Divide each fatigue limit by the ultimate strength, to get y. In a cycle from zero the mean stress is "
            "half the largest stress, so x = y/2. Test 1 is the plain steel, and test 2 is the joint.",
            f"y₁ = {frac(str(plain), str(strength))} = {number(y1)},   x₁ = {number(y1 / 2)}",
            f"y₂ = {frac(str(joint), str(strength))} = {number(y2)},   x₂ = {number(y2 / 2)}",
        ),
        (
            "Goodman's line is y = a + (1 − a)·x. Solve it for a, which is its height at x = 0.",
            f"a = {frac('y₁ − x₁', '1 − x₁')} = {frac(number(y1 / 2), number(1 - y1 / 2))} = {number(a)}",
            f"a₂ = {frac('y₂ − x₂', '1 − x₂')} = {frac(number(y2 / 2), number(1 - y2 / 2))} = {number(a / mu)}",
        ),
        (
            "The stress concentration factor is the ratio of these two heights.",
            f"μ = {frac('a', 'a₂')} = {frac(number(a), number(a / mu))} = {number(mu)}",
        ),
    )
    return Question(
        f"A steel has an ultimate strength of {strength} MPa. In cycles from zero, its fatigue limit is {plain} MPa "
        f"when plain and {joint} MPa at a joint. Use Goodman's line.",
        figure(
            tests_picture,
            [(plain / 2, plain), (joint / 2, joint)],
            ("mean, MPa", "fatigue limit, MPa"),
        ),
        [
            Part("a", "The ratio a of the plain steel", a, "", "y = a + (1 − a)x.", [amplitude]),
            Part("mu", "The stress concentration factor μ", mu, "", "Find a for the joint in the same way.", [direct]),
        ],
        lambda: [explained(*steps)],
    )


@problem("A fatigue check")
def welded_hanger(dice: Dice) -> Question:
    cycle, R = Cycle(dice.whole(120, 160, 10), dice.whole(40, 80, 10)), dice.pick((360, 400))
    a, mu = dice.pick((0.3, 0.32)), dice.pick((1.2, 1.5, 1.7))
    check, mean, amplitude = Endurance(a, mu).check(cycle, R), cycle.mean, cycle.amplitude
    slips = [
        Slip(mean + mu * a * amplitude, "α is 1/a: a cyclic stress is more damaging than a constant stress."),
        Slip(mean + amplitude / a, "The stress concentration factor μ of the joint is missing."),
        Slip(mean + 2 * mu / a * amplitude, "σ₀ is the amplitude: half the range."),
    ]
    whole = Slip(2 * amplitude, "That is the range. The amplitude is half of it.")
    return Question(
        f"The stress in a hanger cycles as shown. Its steel has a = {a} and R = {R} MPa, and its weld has μ = {mu}.",
        figure(cycle_picture, cycle),
        [
            Part("amplitude", "Amplitude σ₀", amplitude, "MPa", "Measure it from the mean.", [whole]),
            Part(
                "equivalent", "Equivalent static stress", check.utilisation * R, "MPa", "Add μα·σ₀ to the mean.", slips
            ),
            Part(
                "k",
                "The factor k",
                check.factor,
                "",
                "It is the largest stress divided by the equivalent static stress.",
            ),
        ],
        lambda: [endurance(cycle, R, a=a, mu=mu)],
    )


@problem("Stress reversal in a diagonal")
def reversing_diagonal(dice: Dice) -> Question:
    tension, compression, area = dice.whole(900, 1300, 100), dice.whole(200, 400, 50), dice.pick((80, 100))
    cycle, beta = Cycle(10 * tension / area, -10 * compression / area), dice.pick((1.5, 1.8))
    code = {"m": 0.9, "beta": beta, "alpha": 0.72, "delta": 0.24}
    check = fatigue_cycles.bridge_check(cycle, 295, **code)
    unsigned = fatigue_cycles.bridge_check(Cycle(cycle.first, -cycle.second), 295, **code)
    stresses = (
        "Divide each axial force by the area. The factor 10 converts kN/cm² to MPa.",
        f"{sub('σ', 'max')} = {frac(sub('N', 'max'), 'A')} = {frac(f'10·{tension}', str(area))} = "
        f"{number(cycle.first)} MPa",
        f"{sub('σ', 'min')} = {frac(sub('N', 'min'), 'A')} = {frac(f'10·(−{compression})', str(area))} = "
        f"{number(cycle.second)} MPa",
    )
    return Question(
        f"A bridge diagonal of {area} cm² goes from {tension} kN of tension to {compression} kN of compression. "
        f"Take R = 295 MPa, m = 0.9, α = 0.72, δ = 0.24 and the stress concentration factor β = {beta}.",
        figure(cycle_picture, Cycle(tension, -compression), "N, kN"),
        [
            Part("rho", "Stress ratio ρ", cycle.rho, hint="Divide the smaller extreme by the larger.", sign=_SIGN),
            Part(
                "factor",
                f"The factor {sub('γ', 'w')}",
                check.factor,
                "",
                "1/((αβ + δ) − (αβ − δ)ρ).",
                [Slip(unsigned.factor, _SIGN)],
            ),
            Part(
                "used",
                "Ratio of the largest stress to the allowed stress",
                check.utilisation,
                "",
                "Multiply R by m and by that factor.",
                [Slip(unsigned.utilisation, _SIGN)],
            ),
        ],
        lambda: [explained(stresses, title="The extreme stresses"), bridge_check(cycle, 295, **code)],
    )
