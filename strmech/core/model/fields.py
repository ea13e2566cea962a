"""Single values of a model, checked where they enter. `place` opens each error message."""

import difflib
import math
import re
import reprlib
import unicodedata
from collections.abc import Collection, Mapping
from fractions import Fraction
from itertools import islice
from typing import Any

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import expressions, symbols
from strmech.core.model.symbols import FormulaNumber
from strmech.core.text import join_names

HEAD_KEYS = ("hinges", "title", "units", "format", "assume")
"""The keys that a TOML file must give above its first table."""

_LISTS = (list, tuple)
_DECIMAL_COMMA = re.compile(r"[-+−]?\d+,\d+([eE][-+]?\d+)?")
_LOOK_ALIKES = str.maketrans("АВСЕНКМОРТХасеорхΑΒΕΗΚΜΝΟΡΤΧ", "ABCEHKMOPTXaceopxABEHKMNOPTX")
_SYNONYMS = {
    "clamp": "fixed", "clamped": "fixed", "fix": "fixed", "pinned": "pin", "hinge": "pin", "hinged": "pin",
    "truss": "bar", "link": "bar", "frame": "beam", "moment": "m", "mz": "m", "couple": "m", "q": "qy", "w": "qy",
    "p": "fy", "f": "fy", "force": "fy", "x": "at", "position": "at", "start": "from", "end": "to",
    "elements": "members", "bars": "members", "joints": "nodes", "e": "EI", "i": "EI", "a": "EA", "ej": "EI",
    "ef": "EA",
}  # fmt: skip


def quote(value: object) -> str:
    """The value as an error quotes it, cut short if long."""
    if isinstance(value, str):
        return repr(value if len(value) <= 60 else value[:57] + "...")
    try:
        return reprlib.repr(value)
    except ValueError:
        return "a number with thousands of digits"


def suggestion(word: object, known: Collection[str], *, synonyms: bool = False) -> str:
    """A sentence offering the nearest of the known words, or nothing."""
    if not isinstance(word, str):
        return ""
    folded = {other.translate(_LOOK_ALIKES).casefold(): other for other in islice(known, 5000)}
    key = word[:100].strip().translate(_LOOK_ALIKES).casefold()
    if key in folded:
        alphabets = folded[key].casefold() != word.strip().casefold()
        return f" Did you mean {folded[key]!r}?" + (" It looks the same, in another alphabet." if alphabets else "")
    if synonyms and _SYNONYMS.get(key) in known:
        return f" Did you mean {_SYNONYMS[key]!r}?"
    near = difflib.get_close_matches(key, folded, n=1, cutoff=0.5)
    return f" Did you mean {folded[near[0]]!r}?" if near else ""


def table(value: Any, place: str, example: str) -> Mapping[Any, Any]:
    """The value, if it is a table of keys and values."""
    if type(value) is dict or isinstance(value, Mapping):
        return value
    raise ModelError(f"{place} must be a table, such as {example}, not {quote(value)}.")


def check_keys(entry: Mapping[Any, Any], known: Mapping[str, None], place: str) -> None:
    """Refuse a key that is not known here, and offer the nearest that is."""
    for key in entry:
        if key not in known:
            hint = suggestion(key, known, synonyms=True)
            if key in HEAD_KEYS:
                hint = f" If it is meant for the whole model, move `{key}` above the first [table] of the file."
            raise ModelError(f"{place}: unknown key {quote(key)}.{hint} The keys here are {join_names(known, 30)}.")


def sequence(value: Any) -> list[Any] | tuple[Any, ...] | None:
    """The value as a list, or None if it is not one."""
    if isinstance(value, _LISTS):
        return value
    return value.tolist() if getattr(value, "ndim", 0) > 0 else None


def number(value: Any, place: str, key: str) -> float:
    """The value as a finite float. Arithmetic in text, a fraction or a SymPy value gives a `FormulaNumber`."""
    kind = type(value)
    if (kind is float or kind is int) and abs(value) <= tolerances.LARGEST_NUMBER:
        return float(value)
    if isinstance(value, str) and _DECIMAL_COMMA.fullmatch(value.strip()):
        raise ModelError(
            f"{place}: {key} = {quote(value)} has a decimal comma. Write a decimal point, no thousands separator "
            f"and no quotes: {value.strip().replace(',', '.')[:60]}"
        )
    if (formula := _formula(value, f"{place}: {key}")) is not None:
        return formula
    try:
        if kind.__name__ in ("bool", "bool_") or isinstance(value, bytes) or sequence(value) is not None:
            raise TypeError
        result = float(value.replace("−", "-") if isinstance(value, str) else value)
    except (TypeError, ValueError):
        raise ModelError(f"{place}: {key} must be a plain number such as 2.5, not {quote(value)}.") from None
    except OverflowError:
        result = math.inf
    if not abs(result) <= tolerances.LARGEST_NUMBER:
        raise ModelError(f"{place}: {key} must be a finite number (at most 1e30 in size), not {quote(value)}.")
    return result


def is_formula(value: Any) -> bool:
    """Whether the value is text that is no plain number, or a number of an exact kind."""
    if not isinstance(value, str):
        return isinstance(value, FormulaNumber | Fraction) or (hasattr(value, "free_symbols") and not value.is_Float)
    try:
        float(value.replace("−", "-"))
    except ValueError:
        return True
    return False


def _formula(value: Any, place: str) -> float | None:
    if not is_formula(value):
        return None
    scope, typed = symbols.SCOPE.get(), getattr(value, "typed", isinstance(value, str))
    if isinstance(value, FormulaNumber):
        if not value.sampled and not all(scope and name in scope.values for name in value.expression.symbols):
            return float(value)
        value = value.expression.text
    try:
        text = value if isinstance(value, str) else str(value)
    except ValueError:
        text = "1e999"
    expression = expressions.parse(text, place)
    if scope is None and expression.symbols:
        raise ModelError(f"{place} must be a plain number such as 2.5, not {quote(text)}.")
    scope = scope or symbols.Scope({}, ())
    scope.adopt(value, place)
    formula = scope.formula(expression)
    formula.typed = typed or bool(expression.symbols)
    if not abs(formula) <= tolerances.LARGEST_NUMBER:
        raise ModelError(
            f"{place} = {quote(text)} has no finite value (at most 1e30 in size). "
            f"Look for a division by zero or the root of a negative number.{symbols.advice()}"
        )
    return formula


def positive(value: Any, place: str, key: str, *, or_zero: bool = False) -> float:
    """The value as a positive float."""
    result = number(value, place, key)
    if result >= tolerances.SMALLEST_NUMBER or (or_zero and result == 0):
        return result
    wanted = "at least 1e-30" if result > 0 else "zero or positive" if or_zero else "positive"
    if isinstance(result, FormulaNumber):
        raise ModelError(f"{place}: {key} must be {wanted}, but {quote(value)} is {result:g}.{symbols.advice()}")
    raise ModelError(f"{place}: {key} must be {wanted}, not {result:g}.")


def intensity(value: Any, place: str, key: str) -> tuple[float, float]:
    """A distributed load at its start and its end."""
    pair = None if type(value) is float else sequence(value)
    if pair is None:
        q = number(value, place, key)
        return q, q
    if len(pair) != 2:
        raise ModelError(
            f"{place}: {key} is one number or a pair [start, end], not {quote(value)}. "
            "If it has a decimal comma, write a point: 2.5, not 2,5."
        )
    return number(pair[0], place, key), number(pair[1], place, key)


def name(value: Any, place: str) -> str:
    """The value as a name: trimmed text, with accents composed so that equal-looking names are equal."""
    if type(value) is str and value.isascii() and value.isidentifier():
        return value
    if not isinstance(value, str):
        if isinstance(value, bool) or not hasattr(value, "__index__") or abs(value) > 10**18:
            raise ModelError(f'{place}: a name is text, such as "A", not {quote(value)}.')
        value = str(int(value))
    text = value.strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).replace("\u00a0", " ")
    if not text or not text.isprintable():
        raise ModelError(f"{place}: the name {quote(value)} is empty or holds an invisible character; retype it.")
    return str(text)


def reference(value: Any, known: Collection[str], noun: str, place: str) -> str:
    """The name of an existing node, member or case."""
    if type(value) is str and value in known:
        return value
    text = name(value, place)
    if text not in known:
        options = (
            f"The {noun}s are {join_names((x[:60] for x in known), 12)}." if known else f"The model has no {noun}s."
        )
        raise ModelError(f"{place}: there is no {noun} {quote(text)}.{suggestion(text, known)} {options}")
    return text


def choice(value: Any, options: Collection[str], place: str, key: str) -> str:
    """One of the options, whatever its letter case."""
    if isinstance(value, str):
        for option in options:
            if option.casefold() == value.strip().casefold():
                return option
    wanted = join_names((f'"{option}"' for option in options), 12, "or")
    hint = suggestion(value, options, synonyms=True)
    raise ModelError(f"{place}: {key} must be {wanted}, not {quote(value)}.{hint}")


def position(value: Any, length: float, place: str, key: str, member: str) -> float:
    """A distance along a member; one that equals an end up to rounding is that end."""
    at = number(value, place, key)
    if not -tolerances.SAME_POINT * length <= at <= length * (1 + tolerances.PAST_THE_END):
        raise ModelError(
            f"{place}: {key} = {at:.10g} is off member {member}, whose length is {length:.10g}. "
            f"Give a distance from its first node, between 0 and {length:.10g}.{symbols.advice()}"
        )
    if isinstance(at, FormulaNumber):
        # It keeps its formula: another value of a symbol may move it off the end.
        return FormulaNumber(position(float(at), length, place, key, member), at.expression, at.sampled, at.typed)
    if at >= length * (1 - tolerances.SAME_POINT):
        return length
    return at if at > tolerances.SAME_POINT * length else 0.0
