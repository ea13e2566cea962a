"""Single values of a model, checked where they enter.

`place` opens each error message, as in "Member AB", and `key` names the value, as in "EI". A large model calls these
functions for every value, so several begin with a quick test for the commonest case.
"""

import difflib
import math
import operator
import re
import reprlib
import unicodedata
from collections.abc import Collection, Mapping
from fractions import Fraction
from itertools import islice
from types import FunctionType
from typing import Any

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import expressions, symbols
from strmech.core.model.symbols import FormulaNumber
from strmech.core.text import join_names

HEAD_KEYS = ("hinges", "title", "units", "format", "assume")
"""The keys that a TOML file must give above its first table."""

_LISTS = (list, tuple)
_LONGEST_QUOTE = 60
_LARGEST_NUMERIC_NAME = 10**18
_DECIMAL_COMMA = re.compile(r"[-+−]?\d+,\d+([eE][-+]?\d+)?")

_WORDS_FOR_INFINITY = ("rigid", "stiff", "inextensible", "infinite", "infinity", "infty", "inf", "oo", "none")

# Limits that keep the search for a suggestion quick in a large model.
_MAX_CANDIDATES = 5000
_MAX_COMPARED_LENGTH = 100

# Cyrillic and Greek letters, and the Latin ones that they look like.
_LOOK_ALIKES = str.maketrans("АВСЕНКМОРТХасеорхΑΒΕΗΚΜΝΟΡΤΧ", "ABCEHKMOPTXaceopxABEHKMNOPTX")

# Words that people bring from other books and programs, and ours for the same thing.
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
        if len(value) > _LONGEST_QUOTE:
            value = value[: _LONGEST_QUOTE - 3] + "..."
        return repr(value)
    try:
        return reprlib.repr(value)
    except ValueError:  # Python refuses to print so long an integer
        return "a number with thousands of digits"


def suggestion(word: object, known: Collection[str], *, synonyms: bool = False) -> str:
    """A sentence offering the nearest of the known words, or nothing."""
    if not isinstance(word, str):
        return ""
    # Words are compared in small Latin letters.
    candidates = {other.translate(_LOOK_ALIKES).casefold(): other for other in islice(known, _MAX_CANDIDATES)}
    sought = word[:_MAX_COMPARED_LENGTH].strip().translate(_LOOK_ALIKES).casefold()
    if sought in candidates:
        match = candidates[sought]
        if match.casefold() == word.strip().casefold():
            return f" Did you mean {match!r}?"
        return f" Did you mean {match!r}? It looks the same, in another alphabet."
    if synonyms and _SYNONYMS.get(sought) in known:
        return f" Did you mean {_SYNONYMS[sought]!r}?"
    close_matches = difflib.get_close_matches(sought, candidates, n=1, cutoff=0.5)
    if close_matches:
        return f" Did you mean {candidates[close_matches[0]]!r}?"
    return ""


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
    """The value if it is a list or a tuple, its items if it is an array, and otherwise None."""
    if isinstance(value, _LISTS):
        return value
    is_array = getattr(value, "ndim", 0) > 0
    return value.tolist() if is_array else None


def one_or_several(value: Any) -> list[Any] | tuple[Any, ...]:
    """The items of a list, or a single value as a list of one."""
    items = sequence(value)
    return [value] if items is None else items


def number(value: Any, place: str, key: str) -> float:
    """The value as a finite float. Arithmetic in text, a fraction or a SymPy value gives a `FormulaNumber`."""
    kind = type(value)
    if (kind is float or kind is int) and abs(value) <= tolerances.LARGEST_NUMBER:
        return float(value)
    if isinstance(value, str) and _DECIMAL_COMMA.fullmatch(value.strip()):
        with_point = value.strip().replace(",", ".")
        raise ModelError(
            f"{place}: {key} = {quote(value)} has a decimal comma. Write a decimal point, no thousands separator "
            f"and no quotes: {with_point[:_LONGEST_QUOTE]}"
        )
    if is_formula(value):
        return _read_formula(value, f"{place}: {key}")
    result = _as_float(value)
    if result is None:
        raise ModelError(f"{place}: {key} must be a plain number such as 2.5, not {quote(value)}.")
    if not abs(result) <= tolerances.LARGEST_NUMBER:  # nan fails this too
        raise ModelError(f"{place}: {key} must be a finite number (at most 1e30 in size), not {quote(value)}.")
    return result


def _as_float(value: Any) -> float | None:
    """The value as a float, which may be inf or nan; None if it is no number."""
    # `float` would take each of these, but none is meant as a number. NumPy has a boolean class of its own.
    is_boolean = type(value).__name__ in ("bool", "bool_")
    try:
        if is_boolean or isinstance(value, bytes) or sequence(value) is not None:
            return None
        if isinstance(value, str):
            value = value.replace("−", "-")
        return float(value)
    except (TypeError, ValueError):
        return None
    except OverflowError:
        return math.inf


def is_formula(value: Any) -> bool:
    """Whether the value is text that is no plain number, or a number of an exact kind."""
    if isinstance(value, str):
        return _as_float(value) is None
    if isinstance(value, FormulaNumber | Fraction):
        return True
    is_sympy = hasattr(value, "free_symbols")
    return is_sympy and not value.is_Float


def _read_formula(value: Any, place: str) -> float:
    """The value of a formula in the model that is being read. Outside a model, it may have no symbols."""
    scope = symbols.SCOPE.get()
    typed_as_text = getattr(value, "typed", isinstance(value, str))
    if isinstance(value, FormulaNumber):
        # It comes from another model. If that gave its symbols values and this one does not, only its number is kept.
        known_here = scope.values if scope else {}
        if not value.sampled and any(symbol not in known_here for symbol in value.expression.symbols):
            return float(value)
        value = value.expression.text
    try:
        text = value if isinstance(value, str) else str(value)
    except ValueError:  # too many digits to print, so let it be refused as too large
        text = "1e999"
    expression = expressions.parse(text, place)

    if scope is None:
        if expression.symbols:
            raise ModelError(f"{place} must be a plain number such as 2.5, not {quote(text)}.")
        scope = symbols.Scope(values={}, assume=())
    for symbol in expression.symbols:
        if symbol.casefold() in _WORDS_FOR_INFINITY and symbol not in scope.values:
            raise ModelError(
                f"{place} = {quote(text)} would make {symbol} a symbol, which is a finite number. Only EI, EA and GA "
                'can be infinite, written as "rigid" and nothing else. In place of a rigid spring, use a support\'s '
                "type; in place of a rigid elastic hinge, no hinge."
            )
    scope.keep_sympy_symbols(value, place)
    formula = scope.formula(expression)
    formula.typed = typed_as_text or bool(expression.symbols)
    if not abs(formula) <= tolerances.LARGEST_NUMBER:
        raise ModelError(
            f"{place} = {quote(text)} has no finite value (at most 1e30 in size). "
            f"Look for a division by zero or the root of a negative number.{symbols.sample_advice()}"
        )
    return formula


def positive(value: Any, place: str, key: str, *, or_zero: bool = False) -> float:
    """The value as a positive float."""
    result = number(value, place, key)
    if result >= tolerances.SMALLEST_NUMBER or (or_zero and result == 0):
        return result
    if result > 0:
        wanted = "at least 1e-30"
    elif or_zero:
        wanted = "zero or positive"
    else:
        wanted = "positive"
    if isinstance(result, FormulaNumber):
        raise ModelError(f"{place}: {key} must be {wanted}, but {quote(value)} is {result:g}.{symbols.sample_advice()}")
    raise ModelError(f"{place}: {key} must be {wanted}, not {result:g}.")


def intensity(value: Any, place: str, key: str) -> tuple[float, float]:
    """The intensity of a distributed load at its start and its end, from one number or a pair."""
    pair = None if type(value) is float else sequence(value)
    if pair is None:
        if isinstance(value, FunctionType):
            raise ModelError(f"{place}: {key} cannot be a function. Give its values at the ends, as in {key}=(0, -4).")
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
        integer = _as_integer(value)
        if integer is None or abs(integer) > _LARGEST_NUMERIC_NAME:
            raise ModelError(f'{place}: a name is text, such as "A", not {quote(value)}.')
        value = str(integer)
    text = value.strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).replace("\N{NO-BREAK SPACE}", " ")
    if not text or not text.isprintable():
        raise ModelError(f"{place}: the name {quote(value)} is empty or holds an invisible character; retype it.")
    return str(text)


def _as_integer(value: Any) -> int | None:
    """The value if it is one integer, of Python's or another library's kind; otherwise None."""
    if isinstance(value, bool):
        return None
    try:
        return operator.index(value)
    except TypeError:
        return None


def reference(value: Any, known: Collection[str], noun: str, place: str) -> str:
    """The name of an existing node, member or case."""
    if type(value) is str and value in known:
        return value
    text = name(value, place)
    if text in known:
        return text
    if known:
        names = join_names((other[:_LONGEST_QUOTE] for other in known), 12)
        options = f"The {noun}s are {names}."
    else:
        options = f"The model has no {noun}s."
    raise ModelError(f"{place}: there is no {noun} {quote(text)}.{suggestion(text, known)} {options}")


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
            f"Give a distance from its first node, between 0 and {length:.10g}.{symbols.sample_advice()}"
        )
    if isinstance(at, FormulaNumber):
        # It keeps its formula: another value of a symbol may move it off the end.
        distance = position(float(at), length, place, key, member)
        return FormulaNumber(distance, at.expression, at.sampled, at.typed)
    if at >= length * (1 - tolerances.SAME_POINT):
        return length
    if at <= tolerances.SAME_POINT * length:
        return 0.0
    return at
