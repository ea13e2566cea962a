"""Reading back the equations that a solution prints, to check them as a student would.

Every chain of equalities is worked out: the equation in names, the same in numbers, and the line that solves it.
A name has the value that the solution itself prints for it, so the three are checked against each other.
"""

import math
import re
from itertools import pairwise

from strmech.core.model.expressions import parse
from strmech.core.text import plain
from strmech.kit.worked.steps import Sentence

_POWERS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_NUMBER = r"\d+(?:\.\d+)?(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?"
_NAME = r"(?:cos|sin) [αβθψ]|[A-Za-zΔφ]\u0304?(?:_[A-Za-z0-9,]+)?[′″‴]*(?![a-z])"
_TOKEN = re.compile(rf"(?P<function>sqrt|cos\(|sin\(|tan\(|pi)|(?P<name>{_NAME})|(?P<number>{_NUMBER})")
_NOT_MATHEMATICS = re.compile(
    r"   \(.*\)$| \((?:tension|compression|zero-force member)\)|  ✓|acting at "
    r"|(?: horizontally| vertically)? from \S+$|(?<=[\d⁰¹²³⁴⁵⁶⁷⁸⁹)]) (?:kN·m|kN/m²?|kN|m)(?!\w)"
)
_DEFINED_IN_WORDS = re.compile(r"(?<= = )[qpw]·[bcd](?:/2)? = ")
"""The area of a figure in the letters for its height and its base, which are given no values."""

_FOUR_FIGURES = 5.1e-4
_EXACT = 1e-11


def value_of(text, values):
    """A printed formula, with these numbers for its symbols."""
    text = text.replace("−", "-").replace("·", "*").replace("×", "*").replace("π", "pi").replace("α", "alpha")
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**({power[0].translate(_POWERS)})", text)
    text = re.sub(r"√(\w+)", r"sqrt(\1)", text).replace("√", "sqrt")
    return parse(text, "A printed formula").value(values.__getitem__)


def _chains(step):
    """Each chain of equalities in the step, as the list of its members. The name of a sum is left out."""
    for line in step.formulas:
        if isinstance(line, Sentence):
            continue
        text = _DEFINED_IN_WORDS.sub("", plain(line).rpartition(":  ")[2])
        for chain in re.split("   ⇒   |,  ", text):
            members = _NOT_MATHEMATICS.sub("", chain).split(" = ")
            if len(members) > 1:
                yield members[1:] if members[0].startswith("Σ") else members


def _value_and_error(text, value_of_name, rounding):
    """The value of one member, and how far the rounding of each number in it can move that value."""
    inputs = {}

    def as_input(token):
        if token["function"]:
            return token[0]
        key = f"v{len(inputs)}"
        inputs[key] = value_of_name(token[0]) if token["name"] else value_of(token[0], {})
        return key

    formula = _TOKEN.sub(as_input, text)
    value = value_of(formula, inputs)
    error = sum(abs(value_of(formula, inputs | {key: size * (1 + rounding)}) - value) for key, size in inputs.items())
    return value, error


def assert_arithmetic_holds(solution, values=None):
    """Every printed equality holds: to four figures or, with `values` for the symbols, exactly."""
    rounding = _EXACT if values else _FOUR_FIGURES
    symbols = values or {}
    earlier = dict(symbols)
    checked = 0
    for step in solution.steps:
        chains = list(_chains(step))
        definitions = [(i, chain[0], chain[-1]) for i, chain in enumerate(chains) if _defines(chain, symbols)]
        for index, chain in enumerate(chains):

            def value_of_name(name, index=index, definitions=definitions):
                """Its latest value in this step; or else the value that the step goes on to find; or an earlier one."""
                own = [(i, text) for i, defined, text in definitions if defined == name]
                texts = [text for i, text in reversed(own) if i <= index] + [text for _, text in own]
                return value_of(texts[0], symbols) if texts else earlier[name]

            members = [_value_and_error(member, value_of_name, rounding) for member in chain]
            for (left, left_error), (right, right_error) in pairwise(members):
                holds = math.isclose(left, right, rel_tol=_EXACT, abs_tol=1.5 * (left_error + right_error))
                assert holds, f"{' = '.join(chain)} does not hold: {left} and {right}"
                checked += 1
        for _, name, text in definitions:
            value = value_of(text, symbols)
            # A reaction, a bar force or a load has one value throughout.
            if re.fullmatch(r"[FHRXYNQ]_\w+", name) and name in earlier:
                assert math.isclose(value, earlier[name], rel_tol=2 * rounding), f"{name} has two values"
            earlier[name] = value
    assert checked, solution


def _defines(chain, symbols):
    """Whether it runs from a name to a value."""
    names_in_value = {token["name"] for token in _TOKEN.finditer(chain[-1]) if token["name"]}
    return bool(re.fullmatch(_NAME, chain[0])) and chain[0] not in symbols and names_in_value <= symbols.keys()
