"""A worked solution whose answers are formulas, and are compared with the exact solver's with no tolerance."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from strmech.exact.models import ExactModel
from strmech.exact.slips import likely_slips
from strmech.kit.notation import number
from strmech.kit.worked.steps import Comparison, Step, Worked


@dataclass(frozen=True, repr=False)
class ExactWorked(Worked):
    """Its answers are SymPy expressions."""

    equal: bool = False

    @property
    def agrees(self) -> bool:
        """Whether every answer equals the general solver's exactly, for all values of the symbols."""
        return self.equal


def exact_worked(
    model: ExactModel,
    title: str,
    steps: Iterable[Step],
    comparison: Iterable[Comparison],
    conditions: Sequence[str] = (),
) -> ExactWorked:
    """The solution with its answers turned from exact numbers into SymPy expressions.

    The first step also warns of any formula that looks like a mistake, and says what the answers take for granted:
    the model's assumptions, and the further inequalities in `conditions`.
    """
    rows = []
    equal = True
    for row in comparison:
        # Adding zero makes a plain 0 exact too.
        by_hand = model.algebra.zero + row.by_hand
        by_solver = model.algebra.zero + row.by_solver
        # An answer that is too long to write is refused here, and not when it is shown.
        number(by_hand)
        equal = equal and by_hand == by_solver
        rows.append(Comparison(row.symbol, by_hand.formula, by_solver.formula, row.unit))

    first, *rest = steps
    sentences = [*likely_slips(model.given), first.text]
    assumed = [*model.assumptions, *conditions]
    if assumed:
        sentences.append(f"The formulas hold for {', '.join(assumed)}.")
    first = replace(first, text=" ".join(sentences))
    return ExactWorked(title, (first, *rest), tuple(rows), equal=equal)
