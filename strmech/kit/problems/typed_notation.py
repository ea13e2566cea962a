"""From the way that students write a number to plain arithmetic: names, units, powers, roots and angles."""

import re

_RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = str.maketrans(_RAISED_DIGITS + "⁻", "0123456789-")
_RAISED_NUMBER = re.compile(f"⁻?[{_RAISED_DIGITS}]+")

_CYRILLIC_WORDS = {"мин": "min", "хв": "min", "рад": "rad", "Па": "Pa", "Гц": "Hz", "Вт": "W", "Дж": "J"}
_CYRILLIC_LETTERS = str.maketrans("кКНнмМГг", "kkNNmMGg")
"""The symbols of units, as Russian and Ukrainian books write them. The letter с is centi before м, and else seconds."""

_OTHER_NAMES = {"degrees": r"°|deg(?:rees?)?", "%": r"%|per ?cent", "years": r"years?", "°C": r"°?[Cs]"}
"""Patterns for the units that have several names. A Cyrillic С has become s by the time they are tried."""

_BETWEEN_FACTORS = r"[\s*·⋅×.\-]*"
_NUMBER = r"(?:\d+[.,]?\d*|\.\d+)"
_FUNCTIONS = "sqrt|sin|cos|tan|ln|exp"


def without_name(text: str) -> str:
    """What follows the last equals sign, exact or approximate, so that R_A = 50 is 50."""
    return re.split("[=≈]", text)[-1].strip()


def without_unit(text: str, unit: str) -> str:
    """The text with the unit taken off its end, however that is spelt: kN·m, kNm, kN-m or кН·м; kW/m² or kW/m2."""
    if not unit:
        return text
    pattern = _OTHER_NAMES.get(unit) or _pattern_of(unit)
    # Each end of the text is tried in turn, the longest first, because Cyrillic changes its length.
    for start in range(1, len(text)):
        if re.fullmatch(pattern, _in_latin_letters(text[start:]), flags=re.IGNORECASE):
            return text[:start].rstrip()
    return text


def _pattern_of(unit: str) -> str:
    pattern = ""
    for character in unit:
        if character == "·":
            pattern += _BETWEEN_FACTORS
        elif character in _RAISED_DIGITS:
            pattern += rf"(?:{character}|(?:\^|\*\*)?{character.translate(_LOWERED)})"
        elif character == "/":
            pattern += r"\s*/\s*"
        else:
            pattern += re.escape(character)
    return pattern


def _in_latin_letters(text: str) -> str:
    for word, latin in _CYRILLIC_WORDS.items():
        text = text.replace(word, latin)
    return re.sub("[сС]", "s", text.replace("см", "cm")).translate(_CYRILLIC_LETTERS)


def as_arithmetic(text: str) -> str:
    """Powers, roots, π and angles as Python would have them. An angle with its unit becomes deg(...) or rad(...).

    >>> as_arithmetic("3.75²"), as_arithmetic("12 cos 36.87°"), as_arithmetic("2√3")
    ('3.75**(2)', '12*cos(deg(36.87))', '2*sqrt(3)')
    """
    text = _RAISED_NUMBER.sub(lambda power: f"**({power[0].translate(_LOWERED)})", text)
    # Some keyboards have no degree sign, and offer one of these look-alikes.
    text = text.replace("º", "°").replace("˚", "°")
    text = text.replace("π", "pi").replace("√", "sqrt").replace("÷", "/").replace("⋅", "·")
    text = re.sub(rf"({_FUNCTIONS})\s*({_NUMBER}(?:\s*(?:°|deg|rad))?)", r"\1(\2)", text)
    text = re.sub(rf"({_NUMBER})\s*(?:°|deg(?:rees?)?)", r"deg(\1)", text)
    text = re.sub(rf"({_NUMBER})\s*rad(?:ians?)?", r"rad(\1)", text)
    # A number or a bracket just before a function or π multiplies it.
    return re.sub(rf"(?<=[\d)])\s*(?={_FUNCTIONS}|pi)", "*", text)
