"""Every practice problem, prediction, coding task and figure, by name."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from types import MappingProxyType, ModuleType
from typing import TYPE_CHECKING, TypeVar

from strmech.catalogue import all_coding_tasks, all_figures, all_predictions, all_problems
from strmech.core.lazy import origins
from strmech.core.model import fields
from strmech.kit.problems.problem import Problem

if TYPE_CHECKING:
    from strmech.kit.drawing.scene import Scene
    from strmech.kit.problems.coding import CodingTask
    from strmech.kit.problems.prediction_widget import Predict
    from strmech.kit.problems.widget import Practice


T = TypeVar("T")


class _ByName(Mapping[str, T]):
    """The names are known at once, and an item's chapter is imported only when the item is looked up."""

    def __init__(self, namespace: ModuleType) -> None:
        self._namespace = namespace
        self._generators = {name.replace("_", "-"): name for name in origins(namespace.__file__)}

    def __getitem__(self, name: str) -> T:
        return getattr(self._namespace, self._generators[name])

    def __contains__(self, name: object) -> bool:
        return name in self._generators

    def __iter__(self) -> Iterator[str]:
        return iter(self._generators)

    def __len__(self) -> int:
        return len(self._generators)

    def __repr__(self) -> str:
        return repr(dict(self))


PROBLEMS: Mapping[str, Problem] = MappingProxyType(_ByName(all_problems))
PREDICTIONS: Mapping[str, Problem] = _ByName(all_predictions)
CODING_TASKS: Mapping[str, CodingTask] = _ByName(all_coding_tasks)
FIGURES: Mapping[str, Callable[[], Scene]] = _ByName(all_figures)


def practice(problem: str | Problem, *, seed: int | None = None) -> Practice:
    """A problem to work in a notebook, by its name in `PROBLEMS`.

    In a copy of the workbook it reopens as it was left. `seed` chooses its numbers instead.
    """
    # The widget libraries are slow to import, and marking needs none of them.
    from strmech.kit.problems.widget import Practice

    if not isinstance(problem, Problem):
        problem = PROBLEMS[fields.reference(problem, PROBLEMS, "problem", "practice")]
    return Practice(problem, seed)


def predict(problem: str | Problem) -> Predict:
    """A prediction, by its name or as a `Problem` of one part. The student commits, explores, and then is told."""
    from strmech.kit.problems.prediction_widget import Predict

    if not isinstance(problem, Problem):
        problem = PREDICTIONS[fields.reference(problem, PREDICTIONS, "prediction", "predict")]
    return Predict(problem)


def coding_task(name: str) -> CodingTask:
    """A coding task, by its name. It shows its statement, and its `check` tries the student's work."""
    return CODING_TASKS[fields.reference(name, CODING_TASKS, "coding task", "coding_task")]


def figure(name: str) -> Scene:
    """A figure of the lessons, by its name."""
    return FIGURES[fields.reference(name, FIGURES, "figure", "figure")]()
