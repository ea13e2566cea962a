"""TOML and JSON text to plain data and back, with syntax errors put in a student's terms."""

import json
import re
import tomllib
from typing import Any

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.fields import HEAD_KEYS
from strmech.core.model.reading import too_many

_KEPT = r'''"""(?:\\.|[^\\])*?"""|\'\'\'.*?\'\'\'|"(?:\\[^\n]|[^"\\\n])*+"|'[^'\n]*'|\#[^\n]*'''
_TYPED = re.compile(
    rf"""(?P<kept>{_KEPT})|[“„«‘](?P<quoted>[^“”„«»‘’"\\\n]{{0,200}})[”“»’]"""
    r"|(?P<minus>[−–])|(?P<space>[\u00a0\u2009\u202f])|(?P<word>[\w\u0300-\u036f-]++)(?P<key>(?=\s{0,80}[=.\]]))?",
    re.DOTALL,
)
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
            return json.loads(text, object_pairs_hook=_without_repeats)
        try:
            return tomllib.loads(text)
        except tomllib.TOMLDecodeError:
            return tomllib.loads(_TYPED.sub(_as_toml, text))
    except ModelError:
        raise
    except RecursionError:
        raise ModelError("Brackets are nested too deeply; a model needs no more than four levels.") from None
    except ValueError as error:
        raise _syntax_error(text, error) from None


def _refuse_oversized(text: str) -> None:
    """Count members before parsing, which is the slow part."""
    if text.count("nodes") > tolerances.MAX_MEMBERS:
        count = len(re.findall(r'nodes"?\s{0,80}[=:]\s{0,80}\[', text))
        if count > tolerances.MAX_MEMBERS:
            raise too_many("members", count, tolerances.MAX_MEMBERS)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    data: dict[str, Any] = {}
    for key, value in pairs:
        if key in data:
            raise ModelError(f"The key {key!r} stands twice in one table; remove or rename one of them.")
        data[key] = value
    return data


def _as_toml(match: re.Match[str]) -> str:
    """What people type but TOML forbids: bare keys in other alphabets, and a word processor's punctuation."""
    if match["quoted"] is not None:
        return f'"{match["quoted"]}"'
    if match["key"] is not None and not match["word"].isascii():
        return f'"{match["word"]}"'
    return "-" if match["minus"] else " " if match["space"] else match[0]


def _syntax_error(text: str, error: ValueError) -> ModelError:
    lines = text.rstrip().split("\n")
    found = re.search(r"line (\d+)", str(error))
    line = min(int(found[1]), len(lines)) if found else len(lines)
    source = lines[line - 1].strip()[:200]
    cause = re.split(r" \(at |: line ", str(error))[0][:200]
    bare = re.sub(r'"[^"]*"', '""', source).partition("#")[0]
    hint = next((hint for pattern, hint in _HINTS if re.search(pattern, bare)), None)
    if "overwrite" in cause or "twice" in cause or "Duplicate" in cause:
        hint = "A name or table is given twice. Rename one, and open each load with [[loads]]."
    hint = hint or "Check the quotes, commas and brackets on this line and the one before."
    return ModelError(f"Line {line} cannot be read ({cause}): {source!r}. {hint}")


def to_toml(data: dict[str, Any]) -> str:
    """The model as TOML, laid out as a person would: a line for each node, member and support."""
    head = {key: value for key, value in data.items() if key in HEAD_KEYS}
    blocks = [_lines(head)]
    blocks += [f"[{key}]\n{_lines(table)}" for key, table in data.items() if key not in head and key != "loads"]
    blocks += [f"[[loads]]\n{_lines(load)}" for load in data.get("loads", ())]
    return "\n".join(blocks)


def _lines(table: dict[str, Any]) -> str:
    return "".join(f"{_pair(key, value)}\n" for key, value in table.items())


def _pair(key: str, value: Any) -> str:
    return f"{key if re.fullmatch('[A-Za-z0-9_-]+', key) else _value(key)} = {_value(value)}"


def _value(value: Any) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(_pair(*item) for item in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(_value, value)) + "]"
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return str(int(value))
    # JSON's scalars are TOML's too, but for the delete character.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
