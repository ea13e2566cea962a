"""The beginning and the end of a hand method that is written once, for floats and for exact numbers alike.

The method computes with the numbers of `result.structure`. Exact code is imported only when these are exact.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from strmech.core.model import arguments
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.kit.drawing.results import result_picture
from strmech.kit.drawing.scene import Scene
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.free_bodies.exact_or_float import has_exact_numbers
from strmech.kit.worked.steps import Comparison, Step, Worked, figure


def solver_result(structure: Structure, method: str, *, exact: bool) -> Result:
    """The general solver's answer, to compare with: in exact numbers with `exact`, or if a symbol has no value."""
    arguments.instance(exact, bool, method, "exact=True or exact=False")
    checked_for_hand_method(structure, method, symbolic=True)
    if exact or structure.unknowns:
        from strmech.exact.by_hand import ResultInExactNumbers

        return ResultInExactNumbers(structure)
    return solve(structure)


def locate_section(result: Any, member: str | None, at: Any) -> tuple[str, float]:
    """A section as a checked member name and distance. In exact numbers, `at` may be a formula."""
    if has_exact_numbers(result.structure):
        return result.section(member, at)
    return result.structure.section(member, at)


def figure_for(
    structure: Structure, draw: Callable[..., Scene], *values: Any, also_shown: Iterable[Any] = ()
) -> Callable[[], Scene]:
    """The picture `draw(*values)`, which is labelled with formulas if the structure is in exact numbers.

    `also_shown` are the exact numbers that the picture works out for itself, and so cannot take from the values.
    """
    if has_exact_numbers(structure):
        from strmech.kit.drawing.exact import draw_at_samples

        return figure(draw_at_samples, structure, draw, values, tuple(also_shown))
    return figure(draw, *values)


def diagrams_figure(result: Any, panels: Sequence[str]) -> Callable[[], Scene]:
    """The picture of these panels of the result."""
    if has_exact_numbers(result.structure):
        return figure(result.in_formulas.picture, *panels)
    return figure(result_picture, result, panels)


def finished(result: Any, title: str, steps: Iterable[Step], comparison: Iterable[Comparison]) -> Worked:
    """The worked solution. In exact numbers, its answers are SymPy expressions."""
    if has_exact_numbers(result.structure):
        from strmech.kit.worked.in_symbols import exact_worked

        return exact_worked(result.model, title, steps, comparison, result.conditions)
    return Worked(title, tuple(steps), tuple(comparison), result.force_scale)
