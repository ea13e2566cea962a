"""Damping from two crests of a record, and the choice of a loss factor."""

import math
from typing import Any

from strmech.chapters.ch12_fatigue.figures.damping import resonance_picture
from strmech.chapters.ch12_fatigue.mechanics.damping_amplitude import loss_factor, settled_amplitude
from strmech.chapters.ch12_fatigue.mechanics.damping_decay import decrement, identify, part_in_words
from strmech.chapters.ch12_fatigue.mechanics.damping_models import Sorokin, convert
from strmech.core.model import fields
from strmech.core.text import frac, number
from strmech.kit.worked.steps import Step, Worked, figure


def measures(first: float, later: float, cycles: int) -> list[Step]:
    """From two amplitudes to every measure of damping."""
    delta = decrement(first, later, cycles)
    friction = convert(delta=delta)
    return [
        Step(
            "Each cycle divides the amplitude by the same number. Its logarithm is the decrement.",
            (f"δ = {frac('1', str(cycles))}·ln({frac(number(first), number(later))}) = {number(delta)}",),
        ),
        Step(
            "The other measures follow from it.",
            (
                f"ψ = 2δ = {number(friction.psi)}",
                f"γ = {frac('δ', 'π')} = {number(friction.gamma)}",
                f"ζ = {frac('γ/2', '√(1 + γ²/4)')} = {number(friction.zeta)}",
            ),
        ),
    ]


def decay(times: Any, values: Any, *, start: float | None = None, end: float | None = None) -> Worked:
    """The decrement from two peaks of a record, beside a fit to its free decay. For the arguments see `identify`."""
    fit = identify(times, values, start=start, end=end)
    if start is None and end is None:
        why = "Find the free decay: leave out any rest before it, the strike itself, and the noise at the end."
    else:
        why = "Only the free decay tells of the damping, and start= or end= has chosen it."
    choosing = Step(f"{why} The part {part_in_words(fit)} is used.", picture=fit.picture)
    peaks = fit.peaks
    swings = [abs(fit.values[a] - fit.values[b]) / 2 for a, b in zip(peaks[::2], peaks[1::2])]
    if len(swings) < 2:
        swings = [abs(fit.values[i] - fit.rest) for i in peaks[::2]]
    cycles = next((i for i, swing in enumerate(swings) if swing < swings[0] / 3), len(swings) - 1)
    elapsed = fit.times[peaks[2 * cycles]] - fit.times[peaks[0]]
    reading = Step(
        "Take an amplitude as half the swing between a peak and the next, so that an offset of the gauge drops out. "
        f"It falls from {number(swings[0])} to {number(swings[cycles])} in {cycles} of the periods T.",
        (f"T = {frac(number(elapsed), str(cycles))} = {number(elapsed / cycles)}",),
    )
    check = Step(
        "Noise moves single peaks. A least-squares fit to the samples of that part averages it out, and is the better "
        "value.",
        (f"δ = {number(fit.friction.delta, 3)}", f"T = {number(fit.period, 3)}"),
    )
    if swings[cycles] >= swings[0]:
        too_close = Step("The damping is so light that noise hides the fall from the first peak to the last.")
        return Worked("Damping from a decay record", (choosing, too_close, check))
    by_hand = measures(swings[0], swings[cycles], cycles)
    return Worked("Damping from a decay record", (choosing, reading, *by_hand, check))


def light_machine(gamma0: float, static: float, ratio: float, allowable: float) -> Worked:
    """The loss factor under a light machine, whose force would cause the stress `static` if it stood still."""
    threshold = 0.025 * fields.positive(allowable, "light_machine", "allowable")
    settled = settled_amplitude(gamma0, static, ratio, threshold)
    gamma0, static, ratio = float(gamma0), float(static), float(ratio)
    steps = [
        Step(
            "Friction is fully developed above a small share of the allowable stress.",
            (f"σ₀* = 0.025·{number(float(allowable))} = {number(threshold)}",),
        )
    ]
    gamma, rule = gamma0 / 2, "γ₀/2"
    for text in ("Start from half the full loss factor.", "Repeat with the loss factor that this stress calls for."):
        friction = Sorokin(gamma)
        stress = static / math.hypot(friction.a - ratio**2, friction.b)
        root = f"√(({number(friction.a)} − {number(ratio)}²)² + {number(friction.b)}²)"
        formulas = (f"γ = {rule} = {number(gamma)}", f"σ₀ = {frac(number(static), root)} = {number(stress)}")
        steps.append(Step(text, formulas))
        gamma, rule = loss_factor(gamma0, stress, threshold), "γ₀·σ₀/σ₀*" if stress < threshold else "γ₀"
    exact = Step(
        "Near resonance such passes can swing to and fro. Bisection finds the stress that agrees with its own γ.",
        (f"σ₀ = {number(settled)}", f"γ = {number(loss_factor(gamma0, settled, threshold))}"),
        figure(
            resonance_picture,
            Sorokin(loss_factor(gamma0, settled, threshold)),
        ),
    )
    return Worked("The loss factor under a light machine", (*steps, exact))
