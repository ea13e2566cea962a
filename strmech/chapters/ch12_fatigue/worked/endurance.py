"""Fatigue checks under a cycle of constant amplitude."""

from strmech.chapters.ch12_fatigue.figures.fatigue import check_picture, cycle_picture
from strmech.chapters.ch12_fatigue.mechanics import fatigue_cycles
from strmech.chapters.ch12_fatigue.mechanics.fatigue_cycles import Check, Cycle, Endurance
from strmech.core.rounding import net_sum
from strmech.core.text import factor, frac, number, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

_MAX, _MIN, _MEAN = sub("σ", "max"), sub("σ", "min"), sub("σ", "m")


def parameters(cycle: Cycle) -> Step:
    high, low = number(cycle.maximum), factor(cycle.minimum)
    return Step(
        f"Find the mean stress, the amplitude and the stress ratio. The extreme of larger magnitude, {_MAX}, counts as "
        f"positive. The other, {_MIN}, is negative if the stress changes sign.",
        (
            f"{_MEAN} = {frac(f'{_MAX} + {_MIN}', '2')} = {frac(f'{high} + {low}', '2')} = {number(cycle.mean)}",
            f"σ₀ = {frac(f'{_MAX} − {_MIN}', '2')} = {frac(f'{high} − {low}', '2')} = {number(cycle.amplitude)}",
            f"ρ = {frac(_MIN, _MAX)} = {frac(number(cycle.minimum), high)} = {number(cycle.rho)}",
        ),
        figure(cycle_picture, cycle, "σ"),
    )


def _verdict(check: Check) -> str:
    return "The detail passes." if check.ok else "The detail fails."


def endurance(cycle: Cycle, R: float, *, a: float, mu: float = 1.0) -> Worked:
    """The check by an equivalent static stress, beside that by the factor k."""
    line = Endurance(a, mu)
    check, R, weight = line.check(cycle, R), float(R), line.mu / line.a
    equivalent = cycle.mean + weight * cycle.amplitude
    steps = (
        parameters(cycle),
        Step(
            "The equivalent static stress is the mean stress plus μα times the amplitude, where α = 1/a. "
            "The utilisation u is that stress divided by the resistance R.",
            (
                f"μα = {frac('μ', 'a')} = {frac(number(line.mu), number(line.a))} = {number(weight)}",
                f"{_MEAN} + μα·σ₀ = {number(cycle.mean)} + {number(weight)}·{number(cycle.amplitude)} = "
                f"{number(equivalent)}",
                f"u = {frac(f'{_MEAN} + μα·σ₀', 'R')} = {frac(number(equivalent), number(R))} = "
                f"{number(equivalent / R)}",
            ),
        ),
        Step(
            f"The same check can be written as a limit k·R on {_MAX}. {_verdict(check)}",
            (
                f"k = {frac('2', '(μα + 1) − (μα − 1)·ρ')} = "
                f"{frac('2', f'{number(weight + 1)} − {number(weight - 1)}·{factor(cycle.rho)}')} = "
                f"{number(check.factor)}",
                f"k·R = {number(check.factor)}·{number(R)} = {number(check.allowed)}",
            ),
            figure(check_picture, line, cycle, R),
        ),
    )
    return Worked("Fatigue check", steps, (Comparison("u", equivalent / R, check.utilisation),))


def bridge_check(cycle: Cycle, R: float, *, m: float, beta: float, alpha: float, delta: float) -> Worked:
    """The check of a steel bridge member after SNiP 2.05.03-84, for teaching."""
    check = fatigue_cycles.bridge_check(cycle, R, m=m, beta=beta, alpha=alpha, delta=delta)
    R, m, beta, alpha, delta = map(float, (R, m, beta, alpha, delta))
    below = f"{number(alpha * beta + delta)} − {factor(net_sum([alpha * beta, -delta]))}·{factor(cycle.rho)}"
    symbol = sub("γ", "w")
    reduction = f"{symbol} = {frac('1', '(αβ + δ) − (αβ − δ)·ρ')} = {frac('1', below)} = {number(check.factor)}"
    if check.factor == 1:
        reduction = f"(αβ + δ) − (αβ − δ)·ρ = {below} ≤ 1,   so {symbol} = 1"
    steps = (
        parameters(cycle),
        Step(
            f"Find the factor {symbol} that reduces the resistance for fatigue. It is never taken as more than 1.",
            (f"αβ = {number(alpha)}·{number(beta)} = {number(alpha * beta)}", reduction),
        ),
        Step(
            f"Compare {_MAX} with the reduced resistance. Their ratio is the utilisation u. {_verdict(check)}",
            (
                f"{symbol}·m·R = {number(check.factor)}·{number(m)}·{number(R)} = {number(check.allowed)}",
                f"u = {frac(_MAX, f'{symbol}·m·R')} = {frac(number(check.stress), number(check.allowed))} = "
                f"{number(check.utilisation)}",
            ),
        ),
    )
    return Worked("Fatigue check of a bridge member", steps)
