"""Every practice problem, by name."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import TYPE_CHECKING

from strmech.catalogue import all_problems
from strmech.core.lazy import origins
from strmech.core.model import fields
from strmech.kit.problems.problem import Problem

if TYPE_CHECKING:
    from strmech.kit.problems.widget import Practice


class _Problems(Mapping[str, Problem]):
    """The names are known at once, and a problem's chapter is imported only when the problem is looked up."""

    def __init__(self) -> None:
        self._generators = {name.replace("_", "-"): name for name in origins(all_problems.__file__)}

    def __getitem__(self, name: str) -> Problem:
        return getattr(all_problems, self._generators[name])

    def __contains__(self, name: object) -> bool:
        return name in self._generators

    def __iter__(self) -> Iterator[str]:
        return iter(self._generators)

    def __len__(self) -> int:
        return len(self._generators)

    def __repr__(self) -> str:
        return repr(dict(self))


PROBLEMS: Mapping[str, Problem] = MappingProxyType(_Problems())


def practice(problem: str | Problem, *, seed: int = 0) -> Practice:
    """A problem to work in a notebook, by its name in `PROBLEMS`; `seed` chooses its first numbers."""
    # The widget libraries are slow to import, and marking needs none of them.
    from strmech.kit.problems.widget import Practice

    if not isinstance(problem, Problem):
        problem = PROBLEMS[fields.reference(problem, PROBLEMS, "problem", "practice")]
    return Practice(problem, seed)
