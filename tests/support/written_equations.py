"""Reading back the equations that a solution in symbols prints, to check them as a student would."""

import re

from strmech.core.model.expressions import parse
from strmech.core.text import plain

_POWERS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_EQUATION = re.compile(r"Σ[FM]_\S+ = (.*?) = 0(?:   ⇒|  |$)")
_ANSWER = re.compile(r"(?:⇒   |,  )([A-Z](?:_[\w,]+′*)?) = (.*?)(?=,  | kN| \((?:tension|compression)|$)")
_UNKNOWN = re.compile(r"(?<![\w])(?:[A-Z]_[\w,]+′*|[NVM](?!\w))")


def value_of(text, values):
    """A printed formula, with these numbers for its symbols."""
    text = text.replace("−", "-").replace("·", "*").replace("π", "pi").replace("α", "alpha")
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "**" + power[0].translate(_POWERS), text)
    text = re.sub(r"√(\w+)", r"sqrt(\1)", text).replace("√", "sqrt")
    return parse(text, "A printed formula").value(values.__getitem__)


def residuals(solution, values):
    """The left side of each printed equation of equilibrium, with the printed answers and these numbers put in."""
    found = []
    for step in solution.steps:
        lines = [plain(line) for line in step.formulas]
        answers = {symbol: value_of(text, values) for line in lines for symbol, text in _ANSWER.findall(line)}
        for line in lines:
            for left_side in _EQUATION.findall(line):
                numeric = _UNKNOWN.sub(lambda unknown, answers=answers: f"({answers[unknown[0]]:.15f})", left_side)
                found.append(value_of(numeric, values))
    return found
