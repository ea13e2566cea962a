"""Problems on hysteretic damping."""

import math

from strmech.chapters.ch12_fatigue.figures.damping import crests_picture, loop_picture, resonance_picture
from strmech.chapters.ch12_fatigue.mechanics.damping_amplitude import settled_amplitude
from strmech.chapters.ch12_fatigue.mechanics.damping_data import LOSS_FACTORS
from strmech.chapters.ch12_fatigue.mechanics.damping_decay import decrement
from strmech.chapters.ch12_fatigue.mechanics.damping_models import Sorokin, material
from strmech.chapters.ch12_fatigue.worked.damping import light_machine, measures
from strmech.core.text import frac, number
from strmech.kit.problems.problem import Dice, Part, Question, Slip, explained, problem
from strmech.kit.worked.steps import figure


def decay_parts(first: float, later: float, cycles: int) -> list[Part]:
    """The decrement and the loss factor, from two peaks."""
    delta = decrement(first, later, cycles)
    slips = [
        Slip(delta * cycles, "That is the fall over all the cycles. Divide by their number."),
        Slip(delta / math.log(10), "The decrement is a natural logarithm, not one to base 10."),
    ]
    halved = Slip(delta / (2 * math.pi), "That is the damping ratio ζ. The loss factor is twice as large.")
    doubled = Slip(2 * delta, "That is the specific damping capacity ψ. Divide it by 2π.")
    return [
        Part(
            "delta",
            "Logarithmic decrement δ",
            delta,
            hint="Take the natural logarithm of the ratio of the peaks, and divide by the number of cycles.",
            slips=slips,
        ),
        Part(
            "gamma",
            "Loss factor γ",
            delta / math.pi,
            hint="δ = πγ.",
            slips=[halved, doubled],
            follows=lambda own: own["delta"] / math.pi,
        ),
    ]


@problem("Damping from two peaks")
def two_crests(dice: Dice) -> Question:
    first, later, cycles = dice.whole(10, 18), dice.whole(3, 6), dice.whole(3, 6)
    delta = decrement(first, later, cycles)
    lost = 100 * (1 - math.exp(-2 * delta))
    slips = [
        Slip(200 * delta, "ψ = 2δ is not the fraction lost: the energy falls during the cycle."),
        Slip(
            100 * (1 - math.exp(-delta)),
            "That is the loss of amplitude. The energy is proportional to the square of the amplitude.",
        ),
    ]
    share = Part(
        "lost",
        "Percentage of the energy lost in one cycle",
        lost,
        "%",
        "Compare the squares of two successive peaks.",
        slips,
    )
    energy = (
        "The energy is proportional to the square of the amplitude, so one cycle multiplies it by exp(−2δ).",
        f"loss = 100·(1 − exp(−2δ)) = 100·(1 − exp(−2·{number(delta)})) = {number(lost)} %",
    )
    return Question(
        f"A floor is struck. Its peaks fall from {first} mm to {later} mm in {cycles} cycles.",
        figure(crests_picture, first, later, cycles, 0.2),
        [*decay_parts(first, later, cycles), share],
        lambda: [explained(*measures(first, later, cycles), energy)],
    )


@problem("Reading a hysteresis loop")
def hysteresis_loop(dice: Dice) -> Question:
    z0, elastic, inelastic = dice.whole(2, 5), dice.whole(40, 60, 5), dice.whole(4, 7)
    area, psi = math.pi * inelastic * z0, 2 * math.pi * inelastic / elastic
    box = Slip(4 * inelastic * z0, "The loop is an ellipse, not a parallelogram.")
    whole = Slip(psi / 2, "The stored energy is the area of a triangle: ½S₀z₀.")
    steps = (
        (
            "The energy lost is the area of the loop. Without the elastic force, the loop is an ellipse with the "
            "semi-axes z₀ and R₀, where R₀ is the force at z = 0.",
            f"ΔW = π·R₀·z₀ = π·{inelastic}·{z0} = {number(area)} J",
        ),
        (
            "Divide by the largest stored energy. S₀ is the elastic force at the displacement z₀.",
            f"ψ = {frac('ΔW', '½·S₀·z₀')} = {frac(number(area), f'½·{elastic}·{z0}')} = {number(psi)}",
        ),
    )
    return Question(
        f"A beam is cycled by ±{z0} mm. The force is {elastic} kN at the largest displacement, "
        f"and {inelastic} kN as the displacement passes through zero.",
        figure(loop_picture, z0, elastic, inelastic),
        [
            Part("area", "Energy lost in a cycle", area, "J", "ΔW = πR₀z₀, and 1 kN·mm is 1 J.", [box]),
            Part("psi", "Specific damping capacity ψ", psi, "", "ψ = ΔW/W.", [whole]),
        ],
        lambda: [explained(*steps)],
    )


@problem("How near to resonance?")
def doubtful_frequency(dice: Dice) -> Question:
    name, band, ratio = dice.pick(("concrete", "brickwork", "timber")), dice.pick((10, 15)), dice.whole(70, 80, 2) / 100
    friction = material(name)
    worst = friction.worst_ratio(ratio, band / 100)
    height, peak = friction.magnification(worst), 1 / friction.b
    near = [
        Slip(
            friction.magnification(ratio),
            "That is for the computed frequency. Take the end of the band that is nearer to resonance.",
        ),
        Slip(
            friction.magnification(ratio / (1 + band / 100)),
            "The machine runs below resonance, so a lower natural frequency gives the larger amplitude.",
        ),
    ]
    top = [
        Slip(1 / (2 * friction.gamma), "γ is not the damping ratio. The peak is about 1/γ, or 1/(2ζ)."),
        Slip(1 / friction.psi, "That is 1/ψ. The peak is about 1/γ."),
    ]
    root = f"√(({number(friction.a)} − {number(worst)}²)² + {number(friction.b)}²)"
    gamma = friction.gamma
    steps = (
        (
            "The machine runs below resonance, so the lowest natural frequency p₀ in the band is the nearest to it. "
            "Divide the computed frequency ratio r₀ by 1 minus the uncertainty ε.",
            f"r = {frac('r₀', '1 − ε')} = {frac(str(ratio), f'1 − {number(band / 100)}')} = {number(worst)}",
        ),
        (
            "Hysteretic damping multiplies the stiffness by a + ib. Find a and b from the loss factor.",
            f"a = {frac('4 − γ²', '4 + γ²')} = {frac(f'4 − {gamma}²', f'4 + {gamma}²')} = {number(friction.a)}",
            f"b = {frac('4·γ', '4 + γ²')} = {frac(f'4·{gamma}', f'4 + {gamma}²')} = {number(friction.b)}",
        ),
        (
            "The dynamic amplification factor is the amplitude divided by the static displacement.",
            f"{frac('1', '√((a − r²)² + b²)')} = {frac('1', root)} = {number(height)}",
        ),
        (
            "At the resonance peak r² = a, so only b remains under the root.",
            f"{frac('1', 'b')} = {frac('1', number(friction.b))} = {number(peak)}",
        ),
    )
    return Question(
        f"A heavy machine stands on {name}, with γ = {friction.gamma}. It runs at {ratio} of the computed natural "
        f"frequency. The true natural frequency may differ from that computed by ±{band} %.",
        figure(resonance_picture, friction),
        [
            Part(
                "worst",
                "Largest dynamic amplification factor within that band",
                height,
                "",
                "Divide the ratio by 1 ± the band.",
                near,
            ),
            Part(
                "peak",
                "Dynamic amplification factor at resonance",
                peak,
                "",
                "Only the damping force resists the load there.",
                top,
            ),
        ],
        lambda: [explained(*steps)],
    )


@problem("A light machine at resonance")
def light_fan(dice: Dice) -> Question:
    allowable, static = dice.whole(160, 240, 20), dice.whole(2, 6) / 100
    gamma0, threshold = LOSS_FACTORS["steel"], 0.025 * allowable
    stress = settled_amplitude(gamma0, static, 1, threshold)
    full = Slip(static / gamma0, "That stress is below σ₀*, so the loss factor is less than γ₀.")
    hint = "σ₀ = static stress/γ, and γ = γ₀σ₀/σ₀*. Solve the two together."
    return Question(
        f"A fan runs at the natural frequency of a steel beam with γ₀ = {gamma0} and an allowable stress of "
        f"{allowable} MPa. Applied statically, its force would cause {static} MPa.",
        figure(resonance_picture, Sorokin(gamma0)),
        [
            Part(
                "threshold",
                "The amplitude σ₀* at which γ reaches γ₀",
                threshold,
                "MPa",
                "It is 2.5 % of the allowable stress.",
            ),
            Part("stress", "Steady-state stress amplitude σ₀", stress, "MPa", hint, [full]),
        ],
        lambda: [light_machine(gamma0, static, 1, allowable)],
    )
