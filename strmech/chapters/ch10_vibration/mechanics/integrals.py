"""Duhamel's integral, in complex form.

With the root s = −α + i·ω_d, the state z = v + α·y + i·ω_d·y obeys z' = s·z + F/m. So a force adds
∫ F(τ)·exp(s·(t − τ)) dτ to m·z. Each function here returns that integral as a function of an array of times.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from strmech.core.errors import ModelError
from strmech.core.model import fields

Array = NDArray[Any]
History = Callable[[Array], Array]
PLACE = "The load history"


def _remainder(x: Array, order: int) -> Array:
    """(eˣ − 1)/x for order 1 and (eˣ − 1 − x)/x² for order 2, without loss of figures near zero."""
    small = np.abs(x) < 0.01
    safe = np.where(small, 1, x)
    direct = (np.exp(safe) - 1 - (order - 1) * safe) / safe**order
    return np.where(small, np.polyval([1 / math.factorial(k + order) for k in range(5, -1, -1)], x), direct)


def of_sine(root: complex, force: float, theta: float) -> History:
    """For F·sin θt; one expression serves at resonance too."""

    def of_exponential(rate: complex, t: Array) -> Array:
        return np.exp(rate * t) * t * _remainder((root - rate) * t, 1)

    return lambda t: force * (of_exponential(1j * theta, t) - of_exponential(-1j * theta, t)) / 2j


def _stepped(root: complex, knots: Array, gained: Callable[[Array, Array], Array]) -> History:
    """`gained(i, h)` is the integral over the time h that follows knot i."""
    steps, states = np.diff(knots), [0j]
    for decay, gain in zip(np.exp(root * steps).tolist(), gained(np.arange(len(steps)), steps).tolist()):
        states.append(states[-1] * decay + gain)
    at_knots = np.array(states)

    def history(t: Array) -> Array:
        i = np.maximum(np.searchsorted(knots, t, side="right") - 1, 0)
        since = np.maximum(t - knots[i], 0)
        return at_knots[i] * np.exp(root * since) + gained(i, since)

    return history


def of_samples(root: complex, times: Array, values: Array) -> History:
    """Exact for a force that is straight between the samples, and zero before and after them."""
    steps = np.diff(times)
    starts = np.append(values[:-1], 0)
    slopes = np.append(np.diff(values) / np.where(steps > 0, steps, np.inf), 0)

    def gained(i: Array, h: Array) -> Array:
        return h * (starts[i] * _remainder(root * h, 1) + slopes[i] * h * _remainder(root * h, 2))

    return _stepped(root, times, gained)


def of_function(root: complex, force: Callable[[float], float], knots: Array) -> History:
    """By adaptive quadrature from knot to knot."""
    from scipy.integrate import quad

    def checked(t: float) -> float:
        return fields.number(force(t), PLACE, "every value of the function")

    def over(start: float, h: float) -> complex:
        if start + h > knots[-1] * (1 + 1e-9):
            raise ModelError(f"{PLACE} was followed only to t = {knots[-1]:g}. For a later time, raise `until`.")

        def integrand(share: float) -> complex:
            return checked(start + share * h) * np.exp(root * h * (1 - share))

        return h * quad(integrand, 0, 1, epsabs=1e-11 * size, epsrel=1e-10, complex_func=True, full_output=True)[0]

    size = max(abs(checked(t)) for t in knots.tolist())
    return _stepped(root, knots, lambda i, h: np.array(list(map(over, knots[i].tolist(), h.tolist())), complex))


def samples(load: Any) -> tuple[Array, Array]:
    """The load as checked arrays of times and forces."""
    columns = [fields.sequence(column) for column in fields.sequence(load) or ()]
    if len(columns) != 2 or columns[0] is None or columns[1] is None:
        raise ModelError(
            f"{PLACE} is a function of time, or a pair of lists (times, forces), not {fields.quote(load)}."
        )
    times = np.array([fields.number(t, PLACE, "a time") for t in columns[0]])
    values = np.array([fields.number(value, PLACE, "a force") for value in columns[1]])
    if len(times) != len(values) or len(times) < 2:
        raise ModelError(f"{PLACE} has {len(times)} times and {len(values)} forces; give as many of each, two or more.")
    if times[0] < 0 or (np.diff(times) < 0).any() or times[-1] == times[0]:
        raise ModelError(f"{PLACE}: the times must rise, from zero or later. For a jump, give one time twice.")
    return times, values
