"""Arguments of public functions, checked where they enter. As in `fields`, `place` opens each error."""

import math
from typing import Any, TypeVar

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields

T = TypeVar("T")


def instance(value: Any, kind: type[T], place: str, wanted: str) -> T:
    """The value, if it is of this class. `wanted` tells the user what to give, best by an example."""
    if not isinstance(value, kind):
        raise ModelError(f"{place} needs {wanted}, not {fields.quote(value)}.")
    return value


def flag(value: Any, place: str, key: str) -> bool:
    """The value as True or False. Text is refused, since Python takes even "False" for true."""
    if isinstance(value, str):
        raise ModelError(f"{place}: {key} is True or False, without quotes, not {fields.quote(value)}.")
    return bool(value)


def whole_number(value: Any, place: str, key: str, low: int, high: int | None = None) -> int:
    """The value as a whole number from `low` to `high`, both included."""
    try:
        count = fields.number(value, place, key)
    except ModelError:
        count = math.nan
    too_large = high is not None and count > high
    if not count.is_integer() or count < low or too_large:
        limits = f"from {low} up" if high is None else f"from {low} to {high}"
        raise ModelError(f"{place}: {key} must be a whole number {limits}, not {fields.quote(value)}.")
    return int(count)


def number_between(value: Any, place: str, key: str, low: float, high: float, advice: str = "") -> float:
    """The value as one number from `low` to `high`. `advice` is a sentence that ends the error."""
    number = fields.number(value, place, key)
    if not low <= number <= high:
        raise _out_of_range(number, place, key, low, high, advice)
    return number


def finite_array(values: Any, place: str, key: str) -> np.ndarray:
    """A number, or an array of them, as finite floats."""
    try:
        array = np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        array = np.array(np.nan)
    if not np.isfinite(array).all():
        raise ModelError(f"{place}: {key} must be a finite number or a list of them, not {fields.quote(values)}.")
    return array


def array_between(values: Any, place: str, key: str, low: float, high: float, advice: str = "") -> np.ndarray:
    """A number, or an array of them, from `low` to `high`. One that passes a limit by rounding is that limit."""
    array = finite_array(values, place, key)
    slack = tolerances.SAME_POINT * (high - low)
    outside = array[(array < low - slack) | (array > high + slack)]
    if outside.size:
        raise _out_of_range(outside[0], place, key, low, high, advice)
    return np.clip(array, low, high)


def _out_of_range(number: float, place: str, key: str, low: float, high: float, advice: str) -> ModelError:
    return ModelError(f"{place}: {key} must be from {low:g} to {high:g}, not {number:g}. {advice}".strip())
