"""Checks of endurance under a cycle of constant amplitude."""

from strmech.chapters.ch12_fatigue.figures.fatigue import check_picture, cycle_picture
from strmech.chapters.ch12_fatigue.mechanics import fatigue_cycles
from strmech.chapters.ch12_fatigue.mechanics.fatigue_cycles import Check, Cycle, Endurance
from strmech.core.rounding import net_sum
from strmech.core.text import factor, frac, number, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

_MAX, _MEAN = sub("σ", "max"), sub("σ", "m")


def parameters(cycle: Cycle) -> Step:
    high, low = number(cycle.maximum), factor(cycle.minimum)
    return Step(
        "The extreme of larger size counts as positive. The other is negative if the stress changes sign.",
        (
            f"{_MEAN} = {frac(f'{high} + {low}', '2')} = {number(cycle.mean)}",
            f"σ₀ = {frac(f'{high} − {low}', '2')} = {number(cycle.amplitude)}",
            f"ρ = {frac(number(cycle.minimum), high)} = {number(cycle.rho)}",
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
            "The amplitude counts μα times, where α = 1/a. The mean counts once. u is the share of R that is used.",
            (
                f"μα = {frac(number(line.mu), number(line.a))} = {number(weight)}",
                f"{_MEAN} + μα·σ₀ = {number(cycle.mean)} + {number(weight)}·{number(cycle.amplitude)} = "
                f"{number(equivalent)}",
                f"u = {frac(number(equivalent), number(R))} = {number(equivalent / R)}",
            ),
        ),
        Step(
            f"The same check can be put as a limit k·R on {_MAX}. {_verdict(check)}",
            (
                f"k = {frac('2', f'{number(weight + 1)} − {number(weight - 1)}·{factor(cycle.rho)}')} = "
                f"{number(check.factor)}",
                f"k·R = {number(check.allowed)}",
            ),
            figure(check_picture, line, cycle, R),
        ),
    )
    return Worked("Check of endurance", steps, (Comparison("u", equivalent / R, check.utilisation),))


def bridge_check(cycle: Cycle, R: float, *, m: float, beta: float, alpha: float, delta: float) -> Worked:
    """The check of a steel bridge member after SNiP 2.05.03-84, for teaching."""
    check = fatigue_cycles.bridge_check(cycle, R, m=m, beta=beta, alpha=alpha, delta=delta)
    R, m, beta, alpha, delta = map(float, (R, m, beta, alpha, delta))
    below = f"{number(alpha * beta + delta)} − {factor(net_sum([alpha * beta, -delta]))}·{factor(cycle.rho)}"
    symbol = sub("γ", "w")
    reduction = f"{symbol} = 1" if check.factor == 1 else f"{symbol} = {frac('1', below)} = {number(check.factor)}"
    steps = (
        parameters(cycle),
        Step(
            f"The factor {symbol} is 1/((αβ + δ) − (αβ − δ)ρ), but never more than 1.",
            (f"αβ = {number(alpha)}·{number(beta)} = {number(alpha * beta)}", reduction),
        ),
        Step(
            f"Compare {_MAX} with the reduced resistance, of which it uses the share u. {_verdict(check)}",
            (
                f"{symbol}·m·R = {number(check.factor)}·{number(m)}·{number(R)} = {number(check.allowed)}",
                f"u = {frac(number(check.stress), number(check.allowed))} = {number(check.utilisation)}",
            ),
        ),
    )
    return Worked("Endurance of a bridge member", steps)
