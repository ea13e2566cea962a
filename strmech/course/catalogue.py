"""Every practice problem, by name."""

from __future__ import annotations

from collections.abc import Mapping
from importlib import import_module
from pkgutil import iter_modules
from types import MappingProxyType
from typing import TYPE_CHECKING

from strmech.course import problems
from strmech.course.problem import Problem
from strmech.model import fields

if TYPE_CHECKING:
    from strmech.course.widget import Practice


def _collected() -> dict[str, Problem]:
    found: dict[str, Problem] = {}
    for module in iter_modules(problems.__path__):
        for each in vars(import_module(f"{problems.__name__}.{module.name}")).values():
            if isinstance(each, Problem) and found.setdefault(each.name, each) is not each:
                raise ValueError(f"Two problems are named {each.name}; rename the one in {module.name}.py.")
    return found


PROBLEMS: Mapping[str, Problem] = MappingProxyType(_collected())


def practice(problem: str | Problem, *, seed: int = 0) -> Practice:
    """A problem to work in a notebook, by its name in `PROBLEMS`; `seed` chooses its first numbers."""
    from strmech.course.widget import Practice

    if not isinstance(problem, Problem):
        problem = PROBLEMS[fields.reference(problem, PROBLEMS, "problem", "practice")]
    return Practice(problem, seed)
