"""Fire resistance by hand, from the slab's temperatures: the far face, the yield lines and the critical temperature."""

import math

import numpy as np

from strmech.chapters.ch13_plates.figures.fire import race_picture, slab_picture
from strmech.chapters.ch13_plates.mechanics.fire.criteria import RISE, Resistance, Slab, resistance
from strmech.chapters.ch13_plates.mechanics.fire.history import History
from strmech.chapters.ch13_plates.mechanics.fire.materials import AMBIENT, STEEL_STRENGTH, TEMPERATURES, k_s
from strmech.core.text import frac, number, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure, staged

_KS, _S500, _FC, _T_I, _T_R = sub("k", "s"), sub("s", 500), sub("f", "c"), sub("t", "I"), sub("t", "R")
_UNIT = "kN·m/m"
_AS, _FY = sub("A", "s"), sub("f", "y")

CAPACITY = f"m = F·(d − F/(2·{_FC}))"
INTERPOLATED_TIME = f"t₁ + (t₂ − t₁)·{frac('T − T₁', 'T₂ − T₁')}"


def _crossing(symbol: str, history: History, depth: float, level: float) -> tuple[float | None, tuple[str, ...]]:
    """When a depth passes a temperature, by interpolating between the two computed times on either side."""
    record = history.temperature(history.times, depth)
    i = int(np.argmax(record > level))
    if i == 0:
        return None, (f"T = {number(record[-1])} °C after {number(history.minutes)} min, which is below that",)
    (t0, t1), (T0, T1) = history.times[i - 1 : i + 1], record[i - 1 : i + 1]
    minute = float(t0 + (t1 - t0) * (level - T0) / (T1 - T0))
    share = frac(f"{level:.2f} − {T0:.2f}", f"{T1:.2f} − {T0:.2f}")
    return minute, (f"{symbol} = {INTERPOLATED_TIME} = {t0:.2f} + {number(t1 - t0, 3)}·{share} = {number(minute)} min",)


def _temperatures(slab: Slab, history: History) -> Step:
    minutes = np.linspace(0, history.minutes, 9)
    s500, bars = history.isotherm(minutes), history.temperature(minutes, slab.axis)
    columns = (minutes, history.temperature(minutes, slab.h), bars, k_s(bars), 1e3 * s500)
    header = ("t, min", "far face, °C", "reinforcement, °C", _KS, f"{_S500}, mm", f"capacity, {_UNIT}")
    rows = [tuple(number(x, 3) for x in row) for row in zip(*columns, slab.capacity(history, minutes))]
    return Step(
        f"Compute the temperatures in the standard fire. The reinforcement keeps the fraction {_KS} of its strength, "
        f"and the concrete is hotter than 500 °C to the depth {_S500}.",
        picture=figure(slab_picture, slab),
        table=(header, *rows),
    )


def demand_step(slab: Slab) -> Step:
    load, r = f"{number(slab.q)}·{number(slab.span)}²", number(slab.ratio)
    if not slab.ratio:
        formula = f"{frac('qb²', '8')} = {frac(load, '8')}"
        return Step(
            "The slab spans one way, so the load requires the moment capacity of a simply supported strip.",
            (f"{formula} = {number(slab.demand)} {_UNIT}",),
        )
    formula = f"{frac('qb²', '24')}·(√(3 + (b/a)²) − b/a)² = {frac(load, '24')}·(√(3 + {r}²) − {r})²"
    text = "Find the moment capacity that the load requires on the yield lines. Here b is the shorter side."
    return Step(text, (f"{formula} = {number(slab.demand)} {_UNIT}",))


def force_formula(slab: Slab, moment: float, force: float) -> str:
    """The force in the reinforcement that gives this moment capacity: the smaller root of a quadratic equation."""
    fc, d = number(slab.fc), number(slab.d)
    in_numbers = f"{fc}·({d} − √({d}² − 2·{number(moment)}/{fc}))"
    return f"F = {_FC}·(d − √(d² − 2·m/{_FC})) = {in_numbers} = {number(force)} kN/m"


def critical_temperature(slab: Slab) -> tuple[float, float, list[Step]]:
    """The force and the temperature at which the bottom reinforcement alone just carries the load."""
    fc, d, cold = slab.fc, slab.d, slab.area * slab.fy
    force = fc * (d - math.sqrt(d**2 - 2 * slab.demand / fc))
    share = min(force / cold, 1)
    i = next(i for i, k in enumerate(STEEL_STRENGTH) if k < share)
    (T0, T1), (k0, k1) = TEMPERATURES[i - 1 : i + 1], STEEL_STRENGTH[i - 1 : i + 1]
    critical = T0 + (T1 - T0) * (k0 - share) / (k0 - k1)
    yield_force = f"{number(1e6 * slab.area)}·{number(slab.fy / 1e3)}/1000"
    needed = Step(
        f"Set the capacity {CAPACITY} equal to that moment, and solve for the force F that the reinforcement must "
        f"carry. Then divide F by the yield force of the cold reinforcement.",
        (
            force_formula(slab, slab.demand, force),
            f"{_KS} = {frac('F', f'{_AS}·{_FY}')} = {frac(number(force), yield_force)} = {number(share)}",
        ),
    )
    between = frac(f"{k0} − {number(share)}", f"{k0} − {k1}")
    in_symbols = f"T₁ + (T₂ − T₁)·{frac(f'k₁ − {_KS}', 'k₁ − k₂')}"
    hot = Step(
        f"Interpolate in the table of {_KS}, to find the critical temperature of the reinforcement.",
        (f"T = {in_symbols} = {T0} + {T1 - T0}·{between} = {number(critical)} °C",),
    )
    return force, critical, [needed, hot]


def _capacity(slab: Slab, history: History, minute: float) -> tuple[str, ...]:
    """m and m′ at one time, each as a force times its lever arm."""
    s500 = float(history.isotherm(minute))
    bottom, top = history.temperature(minute, [slab.axis, slab.d])
    sides = [("m", slab.area, bottom, slab.sagging(bottom, s500), slab.d, number(slab.d))]
    if slab.top_area:
        written = f"{number(slab.d)} − {number(s500)}"
        sides.append(("m′", slab.top_area, top, slab.hogging(s500, top), slab.d - s500, written))
    lines = []
    for name, area, T, moment, depth, written in sides:
        F = area * k_s(T) * slab.fy
        lines.append(
            f"F = {_AS}·{_KS}·{_FY} = {number(1e6 * area)}·{number(k_s(T))}·{number(slab.fy / 1e3)}/1000 = "
            f"{number(F)} kN/m"
        )
        if math.isclose(moment, F * (depth - F / (2 * slab.fc)), abs_tol=1e-12):
            arm = f"{written} − {frac(number(F), f'2·{number(slab.fc)}')}"
            depth_symbol = "d" if name == "m" else f"d − {_S500}"
            in_symbols = f"F·({depth_symbol} − {frac('F', f'2·{_FC}')})"
            lines.append(f"{name} = {in_symbols} = {number(F)}·({arm}) = {number(moment)} {_UNIT}")
        else:
            limit = "the walls" if name == "m′" and moment == slab.wall_moment else "the concrete that is left"
            lines.append(f"{name} = {number(moment)} {_UNIT}, limited by {limit}")
    return tuple(lines)


def _bisection(slab: Slab, history: History) -> tuple[float | None, Step]:
    early, late = 0.0, history.minutes
    if slab.capacity(history, late) >= slab.demand:
        return None, Step(
            f"After {number(late)} min the slab still has enough capacity.", _capacity(slab, history, late)
        )
    for _ in range(45):
        middle = (early + late) / 2
        early, late = (middle, late) if slab.capacity(history, middle) >= slab.demand else (early, middle)
    text = (
        f"The capacity falls steadily. Bisection finds the time at which it equals the required moment: {_T_R} = "
        f"{number(late)} min."
    )
    return late, Step(text, _capacity(slab, history, late))


def _load_bearing(slab: Slab, history: History) -> tuple[float | None, list[Step]]:
    enough = slab.capacity(history, 0) >= slab.demand
    verdict = "is enough" if enough else "is too small: the slab fails before the fire starts"
    steps = [demand_step(slab), Step(f"The moment capacity of the cold slab {verdict}.", _capacity(slab, history, 0))]
    if not enough:
        return 0.0, steps
    if slab.q and not slab.top_area:
        force, critical, found = critical_temperature(slab)
        minute, formulas = _crossing(_T_R, history, slab.axis, critical)
        # The short route holds while the concrete that balances the bars is still below 500 °C.
        if slab.h - history.isotherm(history.minutes if minute is None else minute) >= force / slab.fc:
            return minute, [
                *steps,
                *found,
                Step("Load-bearing capacity (R) is lost when the reinforcement reaches that temperature.", formulas),
            ]
    minute, step = _bisection(slab, history)
    return minute, [*steps, step]


def _compared(by_hand: tuple[float | None, float | None], solved: Resistance) -> tuple[Comparison, ...]:
    """A time that only one of the two routes reaches shows as a difference."""
    rows = zip((_T_I, _T_R), by_hand, (solved.insulation, solved.load_bearing))
    return tuple(
        Comparison(symbol, math.nan if own is None else own, math.nan if other is None else other, "min")
        for symbol, own, other in rows
        if (own, other) != (None, None)
    )


def fire_resistance(slab: Slab, minutes: float = 240, *, moisture: float = 1.5, conductivity: str = "lower") -> Worked:
    """The times "t_I" and "t_R" in minutes, where they are reached. The temperatures themselves are computed."""
    solved = resistance(slab, minutes, moisture=moisture, conductivity=conductivity)
    history = solved.history
    insulation, formulas = _crossing(_T_I, history, slab.h, AMBIENT + RISE)
    warm = Step(f"Insulation (I) is lost when the far face reaches {AMBIENT:g} + {RISE:g} °C.", formulas)
    load_bearing, steps = _load_bearing(slab, history)
    found = Resistance(slab, history, insulation, load_bearing)
    ending = Step(found.summary, picture=figure(race_picture, found))
    all_steps = (
        *staged("Temperatures", [_temperatures(slab, history)]),
        *staged("Insulation", [warm]),
        *staged("Load-bearing capacity", steps),
        *staged("Fire resistance", [ending]),
    )
    return Worked("Fire resistance of the slab", all_steps, _compared((insulation, load_bearing), solved))
