"""A student's own structure as a problem on the page."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence

from strmech.core.errors import ModelError
from strmech.core.model import beams, fields
from strmech.core.structure import Structure
from strmech.homework.diagnosis import examiner_of, too_large
from strmech.homework.order import usual_quantities
from strmech.homework.quantities import Quantity, read_quantity
from strmech.homework.questions import hand_solution, parts_for
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.problems.problem import Problem, Question
from strmech.kit.problems.widget import Practice

_STATEMENT = (
    "Solve the structure on paper, and type your answers from the top, with three or four significant figures. "
    "The first one that is wrong shows the step to look at."
)


class Homework(Practice):
    """A problem with one set of numbers, whose answers show only when the student asks for the solution."""

    has_variants = False


def homework(structure: Structure, ask: str | Sequence[str] | None = None) -> Homework:
    """Your own structure as a problem that checks your answers, and names the mistakes that would give a wrong one.

    It asks for the reactions, the bar forces and the characteristic ordinates, in the order of the hand solution.
    `ask` chooses the parts instead, as in `ask=["A:fy", "BC:M@2", "B:uy"]`. Each part is named by its quantity.

    >>> import strmech as sm
    >>> problem = homework(sm.beam(6, pin=0, roller=6).force(2, fy=-30), ask=["A:fy", "AB:M@2"])
    >>> problem.check(**{"A:fy": 20})["A:fy"].status
    'right'
    """
    structure = checked_for_hand_method(structure, "homework")
    if not structure.loads:
        raise ModelError("homework: the structure has no loads, so there is nothing to find. Add its loads first.")
    if ask is None:
        in_order = usual_quantities(examiner_of(structure).route)
        quantities = {quantity.address(structure): quantity for quantity in in_order}
    else:
        quantities = _chosen_quantities(structure, ask)

    # The solution for the whole diagrams covers every ordinate of a straight member.
    is_whole = ask is None and not beams.has_curved_member(structure)
    solved = None if is_whole else list(quantities.values())
    statement = f"{_STATEMENT} {too_large(structure)}".strip()
    parts = parts_for(structure, quantities, "homework")
    question = Question(statement, structure.picture, parts, lambda: hand_solution(structure, solved))
    # The progress record keeps the work on each structure under a name of its own.
    code = hashlib.sha256(repr(structure.to_dict()).encode()).hexdigest()[:8]
    return Homework(Problem(f"homework-{code}", "Check my homework", lambda dice: question), seed=0)


def _chosen_quantities(structure: Structure, ask: str | Sequence[str]) -> dict[str, Quantity]:
    addresses = fields.one_or_several(ask)
    if not addresses:
        raise ModelError('homework: ask is empty. Leave it out, or name quantities, as in ask=["A:fy", "AB:M@2"].')
    return {str(address).strip(): read_quantity(structure, address, "homework, ask") for address in addresses}
