"""Every practice problem, by name."""

from __future__ import annotations

from collections.abc import Mapping
from importlib import import_module
from pkgutil import walk_packages
from types import MappingProxyType
from typing import TYPE_CHECKING

from strmech import chapters
from strmech.core.model import fields
from strmech.kit.problems.problem import Problem

if TYPE_CHECKING:
    from strmech.kit.problems.widget import Practice


def _collected() -> dict[str, Problem]:
    found: dict[str, Problem] = {}
    for module in walk_packages(chapters.__path__, "strmech.chapters."):
        if ".problems" not in module.name:
            continue
        for each in vars(import_module(module.name)).values():
            if isinstance(each, Problem) and found.setdefault(each.name, each) is not each:
                raise ValueError(f"Two problems are named {each.name}; rename the one in {module.name}.py.")
    return found


PROBLEMS: Mapping[str, Problem] = MappingProxyType(_collected())


def practice(problem: str | Problem, *, seed: int = 0) -> Practice:
    """A problem to work in a notebook, by its name in `PROBLEMS`; `seed` chooses its first numbers."""
    from strmech.kit.problems.widget import Practice

    if not isinstance(problem, Problem):
        problem = PROBLEMS[fields.reference(problem, PROBLEMS, "problem", "practice")]
    return Practice(problem, seed)
