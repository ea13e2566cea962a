"""Drawing a variant: a value for each symbol, and the reasons for which a draw is rejected.

A handed-out sheet is marked against the same numbers by every later release, so never change what is drawn here.
"""

import math
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from strmech.catalogue.from_file import soundness
from strmech.catalogue.from_file.reading import AssignmentFile
from strmech.core.errors import ModelError, UnstableStructure
from strmech.core.model import fields, symbols
from strmech.core.model.reading import symbols_without_values
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import ascii_number, join_names
from strmech.homework.quantities import Quantity, read_quantity, right_value
from strmech.kit.problems.problem import Dice
from strmech.kit.problems.variants import Redraw

_TRIAL_DRAWS = 200
"""A file is refused if none of so many draws is accepted."""

_MOST_REASONS = 3

_EQUAL_SIDES = 1e-9
"""The two sides of an inequality are equal if they differ by less than this share."""


class Rejected(Redraw):
    """Why a draw is no variant. `reason` is the same for all draws that fail alike, and `advice` is for this one."""

    def __init__(self, reason: str, advice: str) -> None:
        super().__init__(reason)
        self.reason = reason
        self.advice = advice


class Draw(NamedTuple):
    """An accepted draw: the value of every symbol, the solved structure, and each part's quantity by its name."""

    values: Mapping[str, float]
    result: Result
    quantities: Mapping[str, Quantity]


def draw_values(file: AssignmentFile, dice: Dice) -> dict[str, float]:
    """A value for every symbol, in alphabetical order."""
    draw_number = dice.whole(0, 10**9)
    # Each symbol has dice of its own, so its value does not depend on which others there are, or on their order.
    drawn = {symbol: Dice(f"{draw_number}/{symbol}").pick(values) for symbol, values in file.choices.items()}
    return dict(sorted({**file.fixed, **drawn}.items()))


def values_text(values: Mapping[str, float]) -> str:
    """The values as in "L = 6, q = 2.5"."""
    return ", ".join(f"{symbol} = {ascii_number(value, 10)}" for symbol, value in values.items())


def accepted_draw(file: AssignmentFile, values: Mapping[str, float]) -> Draw:
    """The draw with these values, or `Rejected`. The cheaper conditions come first."""
    structure = _structure(file, values)
    quantities = _quantities(file, structure, values)
    result = _stable_result(structure)
    _require_clear_answers(file, result, quantities)
    return Draw(values, result, quantities)


def _structure(file: AssignmentFile, values: Mapping[str, float]) -> Structure:
    try:
        structure = Structure.from_dict({**file.model, "values": values})
    except ModelError as error:
        raise Rejected("the model is invalid", str(error)) from None
    # A model lets the sides of "a < b" be equal. Whoever writes that for an assignment wants them to differ.
    for assumption in structure.symbols.assume:
        signs = re.findall("[<>]=?|[≤≥]", assumption)
        for sign, sides in zip(signs, symbols.inequalities(assumption)):
            smaller, larger = (side.value(values.__getitem__) for side in sides)
            if sign in ("<", ">") and math.isclose(smaller, larger, rel_tol=_EQUAL_SIDES):
                raise Rejected("the model is invalid", f"assume: {assumption} does not hold. Change it or the ranges.")
    return structure


def _quantities(file: AssignmentFile, structure: Structure, values: Mapping[str, float]) -> dict[str, Quantity]:
    quantities = {}
    names_by_quantity: dict[Quantity, str] = {}
    for ask in file.asks:
        try:
            quantity = read_quantity(structure, ask.address(structure, values), ask.label)
        except ModelError as error:
            raise Rejected(f"{ask.label} names no quantity", str(error)) from None
        # Two formulas for one section may differ by rounding error.
        rounded = replace(quantity, at=float(ascii_number(quantity.at, 9)))
        first_name = names_by_quantity.setdefault(rounded, ask.name)
        if first_name != ask.name:
            raise Rejected(f"{ask.label} is the same quantity as {first_name}", "Remove one, or move its place.")
        quantities[ask.name] = quantity
    return quantities


def _stable_result(structure: Structure) -> Result:
    try:
        result = solve(structure)
    except UnstableStructure as error:
        raise Rejected("the structure is unstable", str(error)) from None
    except ModelError as error:
        raise Rejected("the structure cannot be solved", str(error)) from None
    amplification = soundness.force_amplification(result)
    if amplification > soundness.MOST_AMPLIFICATION:
        raise Rejected(
            "the structure is nearly unstable",
            f"A load at a node can cause a force {amplification:.3g} times its size, and the limit is "
            f"{soundness.MOST_AMPLIFICATION:.0f}. Move the hinges further from lining up, or the supports apart.",
        )
    return result


def _require_clear_answers(file: AssignmentFile, result: Result, quantities: Mapping[str, Quantity]) -> None:
    scales = soundness.answer_scales(result, list(quantities.values()))
    for ask, scale in zip(file.asks, scales):
        try:
            answer = right_value(result, quantities[ask.name], ask.label)
        except ModelError as error:
            raise Rejected(f"{ask.label} has no value", str(error)) from None
        if abs(answer) <= soundness.NEAR_ZERO * scale:
            raise Rejected(
                f"{ask.label} is zero, or below {soundness.NEAR_ZERO:.1%} of the largest of its kind",
                "Such an answer cannot be marked within 1 %. Ask for another quantity, or change the loads.",
            )


def trial_draw(file: AssignmentFile) -> Draw:
    """An accepted draw, which shows that the file works; or an error that says why it does not."""
    dice = Dice("trial")
    counts: Counter[str] = Counter()
    examples: dict[str, str] = {}
    for _ in range(_TRIAL_DRAWS):
        values = draw_values(file, dice)
        try:
            _require_ranges(file, values)
            draw = accepted_draw(file, values)
        except Rejected as rejection:
            counts[rejection.reason] += 1
            examples.setdefault(rejection.reason, f"(as with {values_text(values)}). {rejection.advice}")
        else:
            _refuse_unused_ranges(file, draw)
            return draw
    sentences = [f"None of {_TRIAL_DRAWS} draws gives a variant."]
    for reason, count in counts.most_common(_MOST_REASONS):
        how_many = "every one" if count == _TRIAL_DRAWS else count
        sentences.append(f"In {how_many}, {reason} {examples[reason]}")
    raise ModelError("\n".join(sentences))


def _require_ranges(file: AssignmentFile, values: Mapping[str, float]) -> None:
    """Refuse a symbol, in the model or in a place, that has neither a range nor a value."""
    missing = symbols_without_values({**file.model, "values": values})
    if missing:
        raise _no_range_error(missing[0], "the model", values)
    structure = _structure(file, values)
    for ask in file.asks:
        for symbol in sorted(ask.symbols(structure) - values.keys()):
            if symbol in structure.nodes:
                raise ModelError(
                    f"{ask.label}: {symbol} is a node, but not an end of a member named before the colon. "
                    "After @, give an end of that member or a distance along it."
                )
            raise _no_range_error(symbol, ask.label, values)


def _no_range_error(symbol: str, user: str, values: Mapping[str, float]) -> ModelError:
    return ModelError(
        f"assignment.vary: {user} uses the symbol {symbol}, which has no range.{fields.suggestion(symbol, values)} "
        f"Add {symbol} = {{ from = 4, to = 8, step = 0.5 }} under [assignment.vary], or one value under [values]."
    )


def _refuse_unused_ranges(file: AssignmentFile, draw: Draw) -> None:
    # With no assumptions to mention it, a symbol is missed only if a part of the structure uses it.
    model = {**file.model, "assume": ()}
    in_places = {symbol for ask in file.asks for symbol in ask.symbols(draw.result.structure)}
    unused = []
    for symbol in sorted(file.choices.keys() - in_places):
        others = {other: value for other, value in draw.values.items() if other != symbol}
        if symbol not in symbols_without_values({**model, "values": others}):
            unused.append(symbol)
    if unused:
        raise ModelError(
            f"assignment.vary: neither the model nor any find uses {join_names(unused, last='or')}. "
            f'Remove the range, or write the symbol in quotes where its number stands, as in "{unused[0]}".'
        )
