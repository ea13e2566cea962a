"""The arithmetic of the lessons' typeset equations, worked out again.

Where two neighbouring members of a chain of equalities hold only numbers, they must agree to the digits shown.
"""

import ast
import math
import operator
import re
from itertools import pairwise

_MATHS = re.compile(r"\$\$(.+?)\$\$|\$([^$]+)\$", re.DOTALL)
_BETWEEN_EQUATIONS = re.compile(r"\\qquad|\\quad|\\Rightarrow|\\\\(?!\s*&\s*=)|\\(?:begin|end)\{\w+\*?\}|;(?<!\\;)")
_UNIT = re.compile(r"(?:\\[ ,;]|~|\s)*\\(?:text|mathrm)\{[^{}]*\}.*", re.DOTALL)
_OPERATORS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}
_OPERATORS |= {ast.Pow: operator.pow, ast.USub: operator.neg, ast.UAdd: operator.pos}
_FUNCTIONS = {"sqrt": math.sqrt} | {
    name: lambda degrees, name=name: getattr(math, name)(math.radians(degrees)) for name in ("sin", "cos", "tan")
}


def _as_python(latex):
    text = re.sub(r"\\left|\\right|\\[ ,;!]|\\\\|&|\\checkmark|\s", "", latex).rstrip(".,")
    text = re.sub(r"\\[dt]?frac(\d)(\d)", r"\\frac{\1}{\2}", text)
    text = re.sub(r"\\sqrt(\d)", r"\\sqrt{\1}", text)
    text = re.sub(r"\\(sin|cos|tan)([\d.]+)\^(?:\\circ|\{\\circ\})", r"\1(\2)", text)
    text = text.replace("\\cdot", "*").replace("\\times", "*").replace("[", "(").replace("]", ")")
    for _ in range(6):
        text = re.sub(r"\^\{([^{}]*)\}", r"**(\1)", text)
        text = re.sub(r"\\sqrt\{([^{}]*)\}", r"sqrt(\1)", text)
        text = re.sub(r"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
    text = re.sub(r"\^(\d)", r"**(\1)", text)
    return re.sub(r"(?<=[\d)])(?=[(a-z])|(?<=\))(?=\d)", "*", text)


def _evaluate(node):
    match node:
        case ast.Constant(value=int(value) | float(value)):
            return value
        case ast.UnaryOp(op, operand):
            return _OPERATORS[type(op)](_evaluate(operand))
        case ast.BinOp(left, op, right):
            return _OPERATORS[type(op)](_evaluate(left), _evaluate(right))
        case ast.Call(ast.Name(name), [argument]):
            return _FUNCTIONS[name](_evaluate(argument))
    raise SyntaxError


def _member(latex):
    """The value, the unit and the rounding that its digits allow; None if it holds a symbol."""
    unit = _UNIT.search(latex)
    text = _as_python(_UNIT.sub("", latex))
    try:
        value = _evaluate(ast.parse(text, mode="eval").body)
    except (SyntaxError, KeyError, ArithmeticError, TypeError, ValueError):
        return None
    numbers = [float(number) for number in re.findall(r"\d+\.\d+", text)]
    plain = re.fullmatch(r"[-+]?\d+(?:\.(\d+))?", text)
    if plain:
        rounding = 0.51 * 10 ** -len(plain[1] or "") if plain[1] or abs(value) >= 100 else 0
    else:
        # Decimals in an expression may have been rounded to four figures.
        rounding = 1e-3 * max([abs(value), *numbers]) if numbers else 0
    return value, re.sub(r"[\s.,]|\\[ ,;]", "", unit[0]) if unit else "", rounding


def equalities(markdown):
    """Each equality between numbers, as its text and whether it holds. A change of unit is passed over."""
    for display, inline in _MATHS.findall(re.sub(r"^> ?", "", markdown, flags=re.MULTILINE)):
        for chain in _BETWEEN_EQUATIONS.split(display or inline):
            texts = chain.split("=")
            for (left_text, left), (right_text, right) in pairwise(zip(texts, map(_member, texts))):
                if left and right and left[1] in ("", right[1]):
                    holds = abs(left[0] - right[0]) <= left[2] + right[2] + 1e-9 * abs(left[0])
                    yield " ".join(f"{left_text} = {right_text}".split()), holds
