"""The coding task of chapter 1: the reactions of a beam."""

from collections.abc import Sequence

from strmech.kit.problems.coding import function_task

Forces = Sequence[tuple[float, float]]
"""Each force as its distance a from A, and its size F, downward positive."""


@function_task(
    "the reactions of a simply supported beam",
    "A beam has a pin A at x = 0 and a roller B at x = span. It may overhang B. Each force is a pair (a, F): its "
    "distance a from A, and its size F, downward positive. Complete the function so that it returns the two vertical "
    "reactions, upward positive. Take moments about A for the reaction at B, and then sum the vertical forces.",
    cases=[(6, [(2, 30)]), (8, [(1, 12), (5, 20)]), (5, [(2, 10), (7, 15)]), (10, [(3, -8), (4, 25), (9, 6)])],
)
def beam_reactions(span: float, forces: Forces) -> tuple[float, float]:
    R_B = sum(F * a for a, F in forces) / span
    R_A = sum(F for _, F in forces) - R_B
    return R_A, R_B


@beam_reactions.bug("The two reactions are swapped. Moments about A give the reaction at B, since A has no lever arm.")
def _(span: float, forces: Forces) -> tuple[float, float]:
    R_A, R_B = beam_reactions.right(span, forces)
    return R_B, R_A


@beam_reactions.bug("Both signs are reversed. Here F is positive downward, and the reactions are positive upward.")
def _(span: float, forces: Forces) -> tuple[float, float]:
    return beam_reactions.right(span, [(a, -F) for a, F in forces])


@beam_reactions.bug("Only the last force counts. Inside the loop, add to the sums with +=; a plain = overwrites them.")
def _(span: float, forces: Forces) -> tuple[float, float]:
    return beam_reactions.right(span, forces[-1:])


@beam_reactions.bug("Only the first force counts. A return that is indented inside the loop ends it after one pass.")
def _(span: float, forces: Forces) -> tuple[float, float]:
    return beam_reactions.right(span, forces[:1])


@beam_reactions.bug("The sum of F·a is a moment. Divide it by the lever arm of the reaction at B, which is the span.")
def _(span: float, forces: Forces) -> tuple[float, float]:
    return beam_reactions.right(1, forces)


@beam_reactions.bug("A force beyond B lifts A. Its lever arm about B, span − a, is negative: do not take its size.")
def _(span: float, forces: Forces) -> tuple[float, float]:
    return sum(F * abs(span - a) for a, F in forces) / span, sum(F * a for a, F in forces) / span
