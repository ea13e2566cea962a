"""A beginner's wrong guess at a call gets an error that shows the right one."""

import inspect
from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any, ParamSpec, TypeVar

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.text import join_names

P = ParamSpec("P")
R = TypeVar("R")


class WrongCall(ModelError, TypeError):
    """The arguments do not fit the function. It is a `TypeError` too, as Python's own error would be."""


class NoSuchMethod(ModelError, AttributeError):
    """There is no method of that name. It is an `AttributeError` too, so that `hasattr` works."""


def right_call(example: str) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """A decorator: if the arguments do not fit the function, say why and show this example."""

    def decorate(function: Callable[P, R]) -> Callable[P, R]:
        @wraps(function)
        def call(*arguments: P.args, **options: P.kwargs) -> R:
            try:
                return function(*arguments, **options)
            except TypeError:
                cause = _why_they_do_not_fit(function, arguments, options)
                if cause is None:
                    raise  # the arguments fit, so the error comes from further in
            raise WrongCall(f"{function.__name__}: {cause} Write, for example: {example}")

        return call

    return decorate


def _why_they_do_not_fit(
    function: Callable[..., Any], arguments: tuple[Any, ...], options: Mapping[str, Any]
) -> str | None:
    signature = inspect.signature(function)
    try:
        signature.bind(*arguments, **options)
    except TypeError as mismatch:
        python_message = str(mismatch)
    else:
        return None
    parameters = [parameter for name, parameter in signature.parameters.items() if name != "self"]
    takes_any_keyword = any(parameter.kind is parameter.VAR_KEYWORD for parameter in parameters)
    keywords = [parameter.name for parameter in parameters if "VAR" not in parameter.kind.name]
    unknown = [key for key in options if key not in keywords]
    if unknown and not takes_any_keyword:
        # In a model file the nearest key to x is `at`, but these methods take an x as `where`.
        meant = "where" if unknown[0] in ("x", "position") and "where" in keywords else unknown[0]
        hint = fields.suggestion(meant, keywords, synonyms=True)
        known = f" Its keywords are {join_names(keywords, 12)}." if keywords else ""
        return f"it has no keyword {fields.quote(unknown[0])}.{hint}{known}"
    if "too many" in python_message:
        return "too many values are given without a name."
    return f"{python_message}."


def no_such_method(value: object, name: str, guesses: Mapping[str, str]) -> AttributeError:
    """The error for `value.name`. `guesses` maps the usual wrong names, separated by spaces, to the right call."""
    noun = type(value).__name__
    if name.startswith("_"):
        # Python and notebooks probe for many such names, and nobody reads the error.
        return AttributeError(f"{noun!r} object has no attribute {name!r}")
    guess = name.casefold().removeprefix("add_").removeprefix("get_").removeprefix("apply_").removeprefix("set_")
    for wrong_names, advice in guesses.items():
        if guess in wrong_names.casefold().split():
            return NoSuchMethod(f"A {noun} has no .{name}. {advice}")
    methods = [other for other in dir(value) if not other.startswith("_")]
    hint = fields.suggestion(guess, methods) or " Type a dot and press Tab to see what it has."
    return NoSuchMethod(f"A {noun} has no .{name}.{hint}")


STRUCTURE_GUESSES = {
    "moment torque point_moment moment_load mz couple": (
        "A couple is counter-clockwise positive. Write, for example: .couple(3, m=20)"
    ),
    "point_load pointload pl node_load nodal_load concentrated concentrated_load force": (
        "Downward is negative. Write, for example: .force(3, fy=-20)"
    ),
    "udl uniform uniform_load distributed_load dist_load line_load q q_load triangular triangular_load": (
        "Write, for example: .distributed((0, 6), qy=-4), or for a triangle .distributed((0, 6), qy=(0, -4))"
    ),
    "clamp clamped fix fixed_support": 'Write, for example: .fixed("A")',
    "pinned pin_support pinned_support": 'Write, for example: .pin("A")',
    "spring": 'Write, for example: .support("B", ky=500)',
    "slider guide guided": 'Write, for example: .support("B", "slider", angle=90)',
    "settle settlement": 'Write, for example: .load(support="B", uy=-0.01)',
    "heat temperature": 'Write, for example: .load(member="AB", alpha=1e-5, t_top=0, t_bottom=30, depth=0.4)',
    "mass point_mass": 'Give point masses to the builder, as in sm.beam(2, fixed=0, masses={"B": 2})',
    "bar element": 'Write, for example: .member("A", "C", type="bar")',
    "reaction reactions forces displacement deflection diagram extremes shear bending_moment": (
        'Solve it first, as in .solve().reaction("A") or .solve().forces(at=3).M'
    ),
    "analyse analyze run calculate": "Write .solve()",
    "show draw": "Write .picture()",
}

RESULT_GUESSES = {
    "moment moments bending bending_moment M": 'Write, for example: .forces(at=3).M, or .forces("BC", at=2).M',
    "shear shear_force V": 'Write, for example: .forces(at=3).V, or .forces("BC", at=2).V',
    "axial axial_force normal normal_force N force bar_force": 'Write, for example: .forces("BC", at=2).N',
    "rotation slope": 'Write, for example: .displacement("B").rz',
    "max_moment max_shear max_deflection maximum max min": 'Write, for example: .extremes("M"), or with "V" or "uy"',
    "show draw bmd sfd plot_moment plot_shear": 'Write, for example: .picture("M", "V")',
    "solve": "It is solved already.",
}
