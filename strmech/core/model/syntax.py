"""TOML and JSON text to plain data and back, with syntax errors put in a student's terms."""

import json
import re
import tomllib
from typing import Any

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.fields import HEAD_KEYS
from strmech.core.model.reading import too_many

_STRING_OR_COMMENT = "|".join(
    (
        r'"""(?:\\.|[^\\])*?"""',
        r"'''.*?'''",
        r'"(?:\\[^\n]|[^"\\\n])*+"',
        r"'[^'\n]*'",
        r"\#[^\n]*",
    )
)
# The pieces of a text that `_correct_for_toml` looks at. Strings and comments come first, so nothing in them changes.
_TOML_PIECE = re.compile(
    rf"(?:{_STRING_OR_COMMENT})"
    r'|[“„«‘](?P<in_typeset_quotes>[^“”„«»‘’"\\\n]{0,200})[”“»’]'
    r"|(?P<typeset_minus>[−–])"
    r"|(?P<typeset_space>[\u00a0\u2009\u202f])"
    r"|(?P<word>[\w\u0300-\u036f-]++)(?P<is_key>(?=\s{0,80}[=.\]]))?",
    re.DOTALL,
)

_LARGEST_WRITTEN_AS_INTEGER = 1e15
"""Below this, a float holds every whole number exactly."""

# Common mistakes: a pattern for the line that cannot be read, and the advice. The first that matches is given.
_HINTS = (
    (r"[=:]\s*[-+]?\d+,\d", "This looks like a decimal comma: write 2.5, not 2,5."),
    (r"\[[^\]]{0,80};", "Separate the items of a list with commas, and write decimals with a point."),
    (r"[=\[,]\s*[-+]?(\.\d|\d+\.(?!\d))", "A decimal point needs a digit on each side: 0.5 and 5.0."),
    (r"=\s*(True|False|TRUE|FALSE)\b", "Write true and false in small letters."),
    (
        r"=\s*[-+]?[\d.]+(?![\d.]|[eE][-+]?\d)\s*[*/^\w]",
        'Give a plain number, with no unit or space, or a formula in quotes: "3*a/2".',
    ),
    (r"[=\[,]\s*(-\s*[^\W\d]|[^\W\d]\w*\s*[*/^+(])", 'Put a formula in quotes, as in qy = "-q".'),
    (r"(=\s*\[?|,)\s*(?!true|false)[^\W\d]\w*\s*($|[,\]}])", 'Put names and words in quotes, such as "A" or "pin".'),
)


def parse(text: str) -> Any:
    """The data in TOML or JSON text; JSON is told by its opening brace."""
    _refuse_oversized(text)
    if text.lstrip().startswith("```"):
        # Pasted from a web page, with its fence. The lines are kept, for the numbers in errors.
        text = re.sub(r"(?m)^ *```\w*$", "", text)
    try:
        if text.lstrip().startswith("{"):
            return json.loads(text, object_pairs_hook=_table_without_repeats)
        return _parse_toml(text)
    except ModelError:  # it is a ValueError too, but is already in a student's terms
        raise
    except RecursionError:
        raise ModelError("Brackets are nested too deeply; a model needs no more than four levels.") from None
    except ValueError as error:
        raise _syntax_error(text, error) from None


def _parse_toml(text: str) -> dict[str, Any]:
    """The data in TOML text. Only a text that cannot be read as it stands is corrected."""
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return tomllib.loads(_TOML_PIECE.sub(_correct_for_toml, text))


def _refuse_oversized(text: str) -> None:
    """Count members before parsing, which is the slow part."""
    # Each member has a key `nodes`. Counting the bare word is quick, and clears nearly every model.
    if text.count("nodes") > tolerances.MAX_MEMBERS:
        count = len(re.findall(r'nodes"?\s{0,80}[=:]\s{0,80}\[', text))
        if count > tolerances.MAX_MEMBERS:
            raise too_many("members", count, tolerances.MAX_MEMBERS)


def _table_without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A JSON object as a dict. Left to itself, `json` would silently keep the last of two equal keys."""
    data: dict[str, Any] = {}
    for key, value in pairs:
        if key in data:
            raise ModelError(f"The key {key!r} stands twice in one table; remove or rename one of them.")
        data[key] = value
    return data


def _correct_for_toml(piece: re.Match[str]) -> str:
    """Correct what people type but TOML forbids: bare keys in other alphabets, and a word processor's punctuation."""
    if piece["in_typeset_quotes"] is not None:
        return f'"{piece["in_typeset_quotes"]}"'
    if piece["is_key"] is not None and not piece["word"].isascii():
        return f'"{piece["word"]}"'
    if piece["typeset_minus"]:
        return "-"
    if piece["typeset_space"]:
        return " "
    return piece[0]


def _syntax_error(text: str, error: ValueError) -> ModelError:
    """The error of the TOML or JSON parser, with the line at fault and advice on it."""
    message = str(error)
    lines = text.rstrip().split("\n")
    # An error that names no line is at the end of the text.
    line_number = len(lines)
    if named_line := re.search(r"line (\d+)", message):
        line_number = min(int(named_line[1]), len(lines))
    line = lines[line_number - 1].strip()[:200]
    # The position follows the cause: "... (at line 3, column 5)" for TOML, and "...: line 3 column 5" for JSON.
    cause = re.split(r" \(at |: line ", message)[0][:200]
    return ModelError(f"Line {line_number} cannot be read ({cause}): {line!r}. {_hint_for(line, cause)}")


def _hint_for(line: str, cause: str) -> str:
    if "overwrite" in cause or "twice" in cause or "Duplicate" in cause:
        return "A name or table is given twice. Rename one, and open each load with [[loads]]."
    without_strings = re.sub(r'"[^"]*"', '""', line)
    without_comment, _, _ = without_strings.partition("#")
    for pattern, hint in _HINTS:
        if re.search(pattern, without_comment):
            return hint
    return "Check the quotes, commas and brackets on this line and the one before."


def to_toml(data: dict[str, Any]) -> str:
    """The model as TOML, laid out as a person would: a line for each node, member and support."""
    head = {key: value for key, value in data.items() if key in HEAD_KEYS}
    blocks = [_toml_lines(head)]
    for key, table in data.items():
        if key not in head and key != "loads":
            blocks.append(f"[{key}]\n{_toml_lines(table)}")
    for load in data.get("loads", ()):
        blocks.append(f"[[loads]]\n{_toml_lines(load)}")
    return "\n".join(blocks)


def _toml_lines(table: dict[str, Any]) -> str:
    return "".join(f"{_toml_pair(key, value)}\n" for key, value in table.items())


def _toml_pair(key: str, value: Any) -> str:
    """The text `key = value`, with the key in quotes if TOML needs them."""
    if not re.fullmatch("[A-Za-z0-9_-]+", key):
        key = _toml_value(key)
    return f"{key} = {_toml_value(value)}"


def _toml_value(value: Any) -> str:
    if isinstance(value, dict):
        pairs = [_toml_pair(key, item) for key, item in value.items()]
        return "{ " + ", ".join(pairs) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(_toml_value, value)) + "]"
    if isinstance(value, float) and value.is_integer() and abs(value) < _LARGEST_WRITTEN_AS_INTEGER:
        return str(int(value))
    # JSON's scalars are TOML's too, but for the delete character.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
