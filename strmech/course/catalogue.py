"""Every practice problem, by name."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType
from typing import TYPE_CHECKING

from strmech.course.problem import Problem
from strmech.course.problems import hinged, kinematic_method, kinematics, schemes, sections, start
from strmech.model import fields

if TYPE_CHECKING:
    from strmech.course.widget import Practice

PROBLEMS: Mapping[str, Problem] = MappingProxyType(
    {
        found.name: found
        for chapter in (start, schemes, kinematics, sections, hinged, kinematic_method)
        for found in vars(chapter).values()
        if isinstance(found, Problem)
    }
)


def practice(problem: str | Problem, *, seed: int = 0) -> Practice:
    """A problem to work in a notebook, by its name in `PROBLEMS`; `seed` chooses its first numbers."""
    from strmech.course.widget import Practice

    if not isinstance(problem, Problem):
        problem = PROBLEMS[fields.reference(problem, PROBLEMS, "problem", "practice")]
    return Practice(problem, seed)
