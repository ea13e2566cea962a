"""A worked solution: steps of a sentence, formulas with their numbers, and a picture."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple, ParamSpec

from strmech.core.hooks import Hook
from strmech.core.model import fields
from strmech.core.showing import html_of
from strmech.core.text import plain
from strmech.kit.notation import number

if TYPE_CHECKING:
    from strmech.core.model.parts import Member
    from strmech.core.statics.result import Result
    from strmech.kit.drawing.scene import Scene
    from strmech.kit.worked.reveal import StepByStep


P = ParamSpec("P")

AGREEMENT = 1e-7
"""Two answers agree, and a check holds, if they are out by no more than this share of the values at work."""

_LEAST_DISPLACEMENT_SHARE = 1e-4
"""Where the nodes hardly move, displacements are compared against this share of what the loads could cause."""

AGREES = "This agrees with the general solver."
DIFFERS = "This differs from the general solver."

_INDENT = " " * 5

step_by_step_of: Hook[[Worked], StepByStep] = Hook("step_by_step_of")
"""The widget that reveals a solution. It is a hook so that a solution can be written with no widget code loaded."""

save_page_of: Hook[..., None] = Hook("save_page_of")
"""Writes a solution as a page."""


def figure(draw: Callable[P, Scene], /, *arguments: P.args, **options: P.kwargs) -> Callable[[], Scene]:
    """A picture that is drawn, by `draw(*arguments, **options)`, only if it is shown."""
    return partial(draw, *arguments, **options)


class Sentence(str):
    """A line among the formulas of a step that is prose, and is set as a paragraph."""


@dataclass(frozen=True)
class Step:
    """One step of a solution: a sentence, with its formulas, picture and table.

    `picture`, if there is one, is a function that draws it. The first row of `table` is its header. A step with a
    `stage` opens a group of steps with that title, which runs to the next such step and can be folded away.
    """

    text: str
    formulas: tuple[str, ...] = ()
    picture: Callable[[], Scene] | None = field(default=None, repr=False, compare=False)
    table: tuple[tuple[str, ...], ...] = ()
    stage: str = ""


def staged(title: str, steps: Iterable[Step]) -> list[Step]:
    """The steps as one stage with this title, in place of any stages that they had."""
    return [replace(step, stage="" if index else title) for index, step in enumerate(steps)]


class Comparison(NamedTuple):
    """A quantity by the hand method and by the general solver. A displacement has a `scale` of its own."""

    symbol: str
    by_hand: float
    by_solver: float
    unit: str = ""
    scale: float | None = None


def displacement_scale(result: Result) -> float:
    """The size against which displacements are compared: the largest of them, with a floor for when all are zero."""
    structure = result.structure
    largest_flexibility = max(_flexibility_scale(member) for member in structure.members.values())
    scale = _LEAST_DISPLACEMENT_SHARE * result.force_scale * largest_flexibility
    for node in structure.nodes:
        for component in result.displacement(node):
            # A hinge has no single rotation, and gives NaN for it.
            if not math.isnan(component):
                scale = max(scale, abs(component))
    return scale


def _flexibility_scale(member: Member) -> float:
    """The order of size of the displacement that a unit force causes in the member."""
    if member.EA and (member.is_link or member.EI is None):
        return member.length / member.EA
    if member.GA and member.EI is None:
        return member.length / member.GA
    return member.length**3 / member.EI if member.EI else 0.0


@dataclass(frozen=True, repr=False)
class Worked:
    """A solution by one method. Index it by a symbol, such as "R_A", for the value that the method found."""

    title: str
    steps: tuple[Step, ...]
    comparison: tuple[Comparison, ...] = ()
    scale: float = 0.0
    """The size of the forces at work, against which the two answers are compared."""

    @property
    def answers(self) -> Mapping[str, float]:
        """The values that the method found, by their symbols."""
        return {plain(row.symbol): row.by_hand for row in self.comparison}

    def __getitem__(self, symbol: str) -> float:
        answers = self.answers
        return answers[fields.reference(symbol, answers, "answer", self.title)]

    @property
    def agrees(self) -> bool:
        """Whether every answer equals the general solver's, to seven figures."""
        forces = [abs(row.by_solver) for row in self.comparison if row.scale is None]
        force_scale = max([self.scale, *forces])

        def row_agrees(row: Comparison) -> bool:
            scale = force_scale if row.scale is None else max(row.scale, abs(row.by_solver))
            return abs(row.by_hand - row.by_solver) <= AGREEMENT * scale

        return all(row_agrees(row) for row in self.comparison)

    def step_by_step(self) -> StepByStep:
        """A widget that reveals one step at a time."""
        return step_by_step_of(self)

    def save(self, path: str | os.PathLike[str], *, overwrite: bool = False) -> None:
        """Write one self-contained HTML page. A file that is not such a page is replaced only with `overwrite`."""
        save_page_of(self, path, overwrite=overwrite)

    def __repr__(self) -> str:
        lines = [self.title]
        for step_number, step in enumerate(self.steps, 1):
            if step.stage:
                lines.append(f"-- {step.stage}")
            lines.append(f"{step_number}. {step.text}")
            lines += [_INDENT + line for line in _table_lines(step.table)]
            lines += [_INDENT + formula for formula in step.formulas]
        agrees = self.agrees
        for row in self.comparison:
            by_solver = "" if agrees else f" (solver: {number(row.by_solver)})"
            lines.append(f"{row.symbol} = {number(row.by_hand)}{by_solver}")
        if self.comparison:
            lines.append(AGREES if agrees else DIFFERS)
        return "\n".join(plain(line) for line in lines)

    def _repr_html_(self) -> str:
        return html_of(self)


@dataclass(frozen=True, repr=False)
class WorkedWithKeys(Worked):
    """A solution whose `answers` were released under other keys than the symbols that it shows."""

    keys: tuple[tuple[str, str], ...] = ()
    """Pairs of a symbol and its key."""

    @property
    def answers(self) -> Mapping[str, float]:
        key_of = dict(self.keys)
        return {plain(key_of.get(row.symbol, row.symbol)): row.by_hand for row in self.comparison}


def _table_lines(table: tuple[tuple[str, ...], ...]) -> list[str]:
    """The table as plain text, with its columns aligned on the right."""
    widths = []
    for column in zip(*table):
        widths.append(max(len(plain(cell)) for cell in column))
    lines = []
    for row in table:
        cells = [plain(cell).rjust(width) for cell, width in zip(row, widths)]
        lines.append("  ".join(cells))
    return lines
