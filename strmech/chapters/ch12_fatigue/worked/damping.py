"""Damping from two peaks of a record, and the choice of a loss factor."""

import math
from typing import Any

from strmech.chapters.ch12_fatigue.figures.damping import resonance_picture
from strmech.chapters.ch12_fatigue.mechanics.damping_amplitude import loss_factor, settled_amplitude
from strmech.chapters.ch12_fatigue.mechanics.damping_decay import decrement, identify, part_in_words
from strmech.chapters.ch12_fatigue.mechanics.damping_models import Sorokin, convert
from strmech.core.model import fields
from strmech.core.text import frac, number, sub
from strmech.kit.worked.steps import Step, Worked, figure

_STATIC = sub("σ", "st")


def measures(first: float, later: float, cycles: int) -> list[Step]:
    """From two amplitudes to every measure of damping."""
    delta = decrement(first, later, cycles)
    friction = convert(delta=delta)
    gamma = number(friction.gamma)
    return [
        Step(
            "Each cycle divides the amplitude by the same number. The natural logarithm of that number is the "
            "logarithmic decrement δ. In n cycles, the amplitude falls from z₀ to zₙ.",
            (
                f"δ = {frac('1', 'n')}·ln({frac('z₀', 'zₙ')}) = "
                f"{frac('1', str(cycles))}·ln({frac(number(first), number(later))}) = {number(delta)}",
            ),
        ),
        Step(
            "The decrement gives the specific damping capacity ψ, the loss factor γ and the damping ratio ζ.",
            (
                f"ψ = 2δ = 2·{number(delta)} = {number(friction.psi)}",
                f"γ = {frac('δ', 'π')} = {frac(number(delta), 'π')} = {number(friction.gamma)}",
                f"ζ = {frac('γ/2', '√(1 + γ²/4)')} = {frac(f'{gamma}/2', f'√(1 + {gamma}²/4)')} = "
                f"{number(friction.zeta)}",
            ),
        ),
    ]


def decay(times: Any, values: Any, *, start: float | None = None, end: float | None = None) -> Worked:
    """The decrement from two peaks of a record, beside a fit to its free decay. For the arguments see `identify`."""
    fit = identify(times, values, start=start, end=end)
    if start is None and end is None:
        why = "Find the free decay: leave out any rest before it, the impact itself, and the noise at the end."
    else:
        why = "Only the free decay shows the damping, and start= or end= has chosen it."
    choosing = Step(f"{why} The part {part_in_words(fit)} is used.", picture=fit.picture)
    peaks = fit.peaks
    amplitudes = [abs(fit.values[a] - fit.values[b]) / 2 for a, b in zip(peaks[::2], peaks[1::2])]
    if len(amplitudes) < 2:
        amplitudes = [abs(fit.values[i] - fit.rest) for i in peaks[::2]]
    cycles = next((i for i, amplitude in enumerate(amplitudes) if amplitude < amplitudes[0] / 3), len(amplitudes) - 1)
    elapsed = fit.times[peaks[2 * cycles]] - fit.times[peaks[0]]
    reading = Step(
        "Take an amplitude as half the difference between a peak and the next valley, so that an offset of the gauge "
        "cancels. "
        f"It falls from {number(amplitudes[0])} to {number(amplitudes[cycles])} in the time Δt, which is n = "
        f"{cycles} periods.",
        (f"T = {frac('Δt', 'n')} = {frac(number(elapsed), str(cycles))} = {number(elapsed / cycles)}",),
    )
    check = Step(
        "Noise changes the heights of single peaks. "
        "A least-squares fit to the samples of that part averages the noise out, and gives the better "
        "value.",
        (f"δ = {number(fit.friction.delta, 3)}", f"T = {number(fit.period, 3)}"),
    )
    if amplitudes[cycles] >= amplitudes[0]:
        too_close = Step("The damping is so light that noise hides the fall from the first peak to the last.")
        return Worked("Damping from a decay record", (choosing, too_close, check))
    by_hand = measures(amplitudes[0], amplitudes[cycles], cycles)
    return Worked("Damping from a decay record", (choosing, reading, *by_hand, check))


def light_machine(gamma0: float, static: float, ratio: float, allowable: float) -> Worked:
    """The loss factor under a light machine, whose force would cause the stress `static` if applied statically."""
    threshold = 0.025 * fields.positive(allowable, "light_machine", "allowable")
    settled = settled_amplitude(gamma0, static, ratio, threshold)
    gamma0, static, ratio = float(gamma0), float(static), float(ratio)
    steps = [
        Step(
            "The loss factor has its full value γ₀ above the stress amplitude σ₀*, which is 2.5 % of the allowable "
            "stress.",
            (f"σ₀* = 0.025·{sub('σ', 'allowable')} = 0.025·{number(float(allowable))} = {number(threshold)}",),
        )
    ]
    gamma = gamma0 / 2
    rule = f"γ₀/2 = {number(gamma0)}/2"
    texts = (
        f"Start from half the full loss factor. "
        f"With the frequency ratio r and the static stress {_STATIC}, find the stress amplitude σ₀.",
        "Repeat with the loss factor that corresponds to this stress amplitude.",
    )
    for text in texts:
        friction = Sorokin(gamma)
        stress = static / math.hypot(friction.a - ratio**2, friction.b)
        root = f"√(({number(friction.a)} − {number(ratio)}²)² + {number(friction.b)}²)"
        formulas = (
            f"γ = {rule} = {number(gamma)}",
            f"a = {frac('4 − γ²', '4 + γ²')} = {number(friction.a)},   b = {frac('4·γ', '4 + γ²')} = "
            f"{number(friction.b)}",
            f"σ₀ = {frac(_STATIC, '√((a − r²)² + b²)')} = {frac(number(static), root)} = {number(stress)}",
        )
        steps.append(Step(text, formulas))
        gamma = loss_factor(gamma0, stress, threshold)
        rule = "γ₀"
        if stress < threshold:
            rule = f"γ₀·σ₀/σ₀* = {number(gamma0)}·{number(stress)}/{number(threshold)}"
    exact = Step(
        "Near resonance this iteration can oscillate without converging. "
        "Bisection finds the stress that agrees with its own γ.",
        (f"σ₀ = {number(settled)}", f"γ = {number(loss_factor(gamma0, settled, threshold))}"),
        figure(
            resonance_picture,
            Sorokin(loss_factor(gamma0, settled, threshold)),
        ),
    )
    return Worked("The loss factor under a light machine", (*steps, exact))
