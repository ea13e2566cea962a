"""Trying a student's function on several cases, and naming the likely bug."""

from collections.abc import Callable, Mapping, Sequence
from copy import deepcopy
from typing import Any, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.text import number

_SAME_VALUE = 1e-7
"""Code is compared far more closely than a typed answer, since it does not round."""


class FunctionTrial(NamedTuple):
    """One call: its `place` in words, its arguments, the right value, and the value that each known bug gives.

    `bugs` has the message for the student as its key.
    """

    place: str
    arguments: tuple[Any, ...]
    right: np.ndarray
    bugs: Mapping[str, np.ndarray]


class Verdict(NamedTuple):
    """`status` is "right", "wrong" or "unfinished"."""

    status: str
    message: str


def judge_function(
    function: Callable[..., Any] | None, trials: Sequence[FunctionTrial], convert: Callable[[Any], Any] = np.asarray
) -> Verdict:
    """The verdict on a function. It never raises, so an unfinished or failing function does not stop Run All.

    `convert` turns what the function returns into the array that is compared.
    """
    values = []
    for trial in trials:
        try:
            # The function may change its arguments, and the next trial needs them whole.
            returned = function(*deepcopy(trial.arguments)) if function is not None else None
            if is_left_blank(returned):
                return Verdict("unfinished", "It returns nothing yet.")
            value = np.asarray(convert(returned), float)
        except NotImplementedError:
            return Verdict("unfinished", "It is not written yet.")
        except Exception as error:
            if isinstance(error, TypeError) and "'ellipsis'" in str(error):
                return Verdict("unfinished", "It is not finished. Your code goes in place of each row of three dots.")
            return Verdict("wrong", f"For {trial.place} it stopped with {type(error).__name__}: {error}")
        if value.shape != trial.right.shape:
            return Verdict("wrong", _wrong_shape(trial, value))
        values.append(value)

    for trial, value in zip(trials, values):
        if differing(value, trial.right).any():
            return Verdict("wrong", _likely_bug(trial, value, trials, values) or _first_difference(trial, value))
    return Verdict("right", "It agrees with ours.")


def is_left_blank(value: Any) -> bool:
    """Whether it is None or `...`, or a tuple that holds one of those: what an untouched template gives."""
    items = value if isinstance(value, tuple) else (value,)
    return any(item is None or item is Ellipsis for item in items)


def differing(value: np.ndarray, right: np.ndarray) -> np.ndarray:
    """For each entry, whether it differs by more than rounding error."""
    return ~np.isclose(value, right, rtol=_SAME_VALUE, atol=tolerances.RANK * np.abs(right).max())


def _wrong_shape(trial: FunctionTrial, value: np.ndarray) -> str:
    if max(value.ndim, trial.right.ndim) <= 1:
        given, wanted = (f"{array.size} numbers" if array.ndim else "one number" for array in (value, trial.right))
        return f"For {trial.place} it returns {given}, and should return {wanted}."
    return f"For {trial.place} the shape is {value.shape}, not {trial.right.shape}."


def _likely_bug(
    failed: FunctionTrial, value: np.ndarray, trials: Sequence[FunctionTrial], values: Sequence[np.ndarray]
) -> str | None:
    """Of the bugs that give the first wrong value, the one that accounts for the most trials."""

    def trials_explained(message: str) -> int:
        pairs = [(given, trial.bugs[message]) for trial, given in zip(trials, values) if message in trial.bugs]
        return sum(not differing(given, with_bug).any() for given, with_bug in pairs)

    candidates = [message for message, with_bug in failed.bugs.items() if not differing(value, with_bug).any()]
    return max(candidates, key=trials_explained, default=None)


def _first_difference(trial: FunctionTrial, value: np.ndarray) -> str:
    wrong_entries = np.argwhere(differing(value, trial.right))
    index = tuple(wrong_entries[0].tolist())
    yours = value[index]
    ours = trial.right[index]
    subject = f"entry {list(index)}" if index else "the value"
    text = f"For {trial.place}, {subject} is {number(yours)} and should be {number(ours)}"
    text += ": check its sign." if np.isclose(yours, -ours, atol=0) else "."
    if len(wrong_entries) > 1:
        text += f" In all, {len(wrong_entries)} entries differ."
    return text
