"""Fire resistance by hand, from the slab's temperatures: the far face, the yield lines and the critical temperature."""

import math

import numpy as np

from strmech.chapters.ch13_plates.figures.fire import race_picture, slab_picture
from strmech.chapters.ch13_plates.mechanics.fire.criteria import RISE, Resistance, Slab, resistance
from strmech.chapters.ch13_plates.mechanics.fire.history import History
from strmech.chapters.ch13_plates.mechanics.fire.materials import AMBIENT, STEEL_STRENGTH, TEMPERATURES, k_s
from strmech.core.text import frac, number, sub
from strmech.kit.worked.steps import Comparison, Step, Worked, figure

_KS, _S500, _FC, _T_I, _T_R = sub("k", "s"), sub("s", 500), sub("f", "c"), sub("t", "I"), sub("t", "R")
_UNIT = "kN·m/m"


def _crossing(symbol: str, history: History, depth: float, level: float) -> tuple[float | None, tuple[str, ...]]:
    """When a depth passes a temperature, by interpolating between the two computed times on either side."""
    record = history.temperature(history.times, depth)
    i = int(np.argmax(record > level))
    if i == 0:
        return None, (f"T = {number(record[-1])} °C after {number(history.minutes)} min, which is below that",)
    (t0, t1), (T0, T1) = history.times[i - 1 : i + 1], record[i - 1 : i + 1]
    minute = float(t0 + (t1 - t0) * (level - T0) / (T1 - T0))
    share = frac(f"{level:.2f} − {T0:.2f}", f"{T1:.2f} − {T0:.2f}")
    return minute, (f"{symbol} = {t0:.2f} + {number(t1 - t0, 3)}·{share} = {number(minute)} min",)


def _temperatures(slab: Slab, history: History) -> Step:
    minutes = np.linspace(0, history.minutes, 9)
    s500, bars = history.isotherm(minutes), history.temperature(minutes, slab.axis)
    columns = (minutes, history.temperature(minutes, slab.h), bars, k_s(bars), 1e3 * s500)
    header = ("t, min", "far face, °C", "bars, °C", _KS, f"{_S500}, mm", f"capacity, {_UNIT}")
    rows = [tuple(number(x, 3) for x in row) for row in zip(*columns, slab.capacity(history, minutes))]
    return Step(
        f"Compute the temperatures in the standard fire. The bars keep the share {_KS} of their strength, "
        f"and the concrete is hotter than 500 °C to the depth {_S500}.",
        picture=figure(slab_picture, slab),
        table=(header, *rows),
    )


def demand_step(slab: Slab) -> Step:
    load, r = f"{number(slab.q)}·{number(slab.span)}²", number(slab.ratio)
    if not slab.ratio:
        formula = f"{frac('qb²', '8')} = {frac(load, '8')}"
        return Step("The load needs the moment of a simple strip.", (f"{formula} = {number(slab.demand)} {_UNIT}",))
    formula = f"{frac('qb²', '24')}·(√(3 + (b/a)²) − b/a)² = {frac(load, '24')}·(√(3 + {r}²) − {r})²"
    text = "The load needs this moment on the yield lines, with b the shorter side."
    return Step(text, (f"{formula} = {number(slab.demand)} {_UNIT}",))


def critical_temperature(slab: Slab) -> tuple[float, float, list[Step]]:
    """The force and the temperature at which the bottom bars alone just carry the load."""
    fc, d, cold = slab.fc, slab.d, slab.area * slab.fy
    force = fc * (d - math.sqrt(d**2 - 2 * slab.demand / fc))
    share = min(force / cold, 1)
    i = next(i for i, k in enumerate(STEEL_STRENGTH) if k < share)
    (T0, T1), (k0, k1) = TEMPERATURES[i - 1 : i + 1], STEEL_STRENGTH[i - 1 : i + 1]
    critical = T0 + (T1 - T0) * (k0 - share) / (k0 - k1)
    root = f"{number(fc)}·({number(d)} − √({number(d)}² − 2·{number(slab.demand)}/{number(fc)}))"
    needed = Step(
        f"Set m = F·(d − F/2{_FC}) equal to that, and solve for the force F that the bars must still give.",
        (f"F = {root} = {number(force)} kN/m", f"{_KS} = {frac(number(force), number(cold))} = {number(share)}"),
    )
    between = frac(f"{k0} − {number(share)}", f"{k0} − {k1}")
    hot = Step(
        "The table of strengths gives the bars' critical temperature.",
        (f"T = {T0} + {T1 - T0}·{between} = {number(critical)} °C",),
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
        lines.append(f"F = {number(1e6 * area)}·{number(k_s(T))}·{number(slab.fy / 1e3)}/1000 = {number(F)} kN/m")
        if math.isclose(moment, F * (depth - F / (2 * slab.fc)), abs_tol=1e-12):
            arm = f"{written} − {frac(number(F), f'2·{number(slab.fc)}')}"
            lines.append(f"{name} = {number(F)}·({arm}) = {number(moment)} {_UNIT}")
        else:
            limit = "the walls" if name == "m′" and moment == slab.wall_moment else "the concrete that is left"
            lines.append(f"{name} = {number(moment)} {_UNIT}, limited by {limit}")
    return tuple(lines)


def _halving(slab: Slab, history: History) -> tuple[float | None, Step]:
    early, late = 0.0, history.minutes
    if slab.capacity(history, late) >= slab.demand:
        return None, Step(f"After {number(late)} min the slab still has enough.", _capacity(slab, history, late))
    for _ in range(45):
        middle = (early + late) / 2
        early, late = (middle, late) if slab.capacity(history, middle) >= slab.demand else (early, middle)
    text = (
        f"The capacity falls steadily. Halve the interval in which it passes the need, to {_T_R} = {number(late)} min."
    )
    return late, Step(text, _capacity(slab, history, late))


def _load_bearing(slab: Slab, history: History) -> tuple[float | None, list[Step]]:
    enough = slab.capacity(history, 0) >= slab.demand
    verdict = "is enough" if enough else "is too little: it fails before the fire starts"
    steps = [demand_step(slab), Step(f"What the cold slab can carry {verdict}.", _capacity(slab, history, 0))]
    if not enough:
        return 0.0, steps
    if slab.q and not slab.top_area:
        force, critical, found = critical_temperature(slab)
        minute, formulas = _crossing(_T_R, history, slab.axis, critical)
        # The short route holds while the concrete that balances the bars is still below 500 °C.
        if slab.h - history.isotherm(history.minutes if minute is None else minute) >= force / slab.fc:
            return minute, [*steps, *found, Step("Load bearing (R) is lost when the bars get that hot.", formulas)]
    minute, step = _halving(slab, history)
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
    all_steps = (_temperatures(slab, history), warm, *steps, ending)
    return Worked("Fire resistance of the slab", all_steps, _compared((insulation, load_bearing), solved))
