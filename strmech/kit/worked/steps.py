"""A worked solution: steps of a sentence, formulas with their numbers, and a picture."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, NamedTuple, ParamSpec

from strmech.core.hooks import Hook
from strmech.core.model import fields
from strmech.core.showing import html_of
from strmech.core.text import plain
from strmech.kit.notation import number

if TYPE_CHECKING:
    from strmech.core.statics.result import Result
    from strmech.kit.drawing.scene import Scene
    from strmech.kit.worked.reveal import StepByStep


P = ParamSpec("P")

step_by_step_of: Hook[[Worked], StepByStep] = Hook("step_by_step_of")
"""The widget that reveals a solution. It is a hook so that a solution can be written with no widget code loaded."""

save_page_of: Hook[..., None] = Hook("save_page_of")
"""Writes a solution as a page."""


def figure(draw: Callable[P, Scene], /, *arguments: P.args, **options: P.kwargs) -> Callable[[], Scene]:
    """A picture that is drawn, by `draw(*arguments, **options)`, only if it is shown."""
    return partial(draw, *arguments, **options)


@dataclass(frozen=True)
class Step:
    """`picture`, if there is one, is a function that draws it. The first row of `table` is its header."""

    text: str
    formulas: tuple[str, ...] = ()
    picture: Callable[[], Scene] | None = field(default=None, repr=False, compare=False)
    table: tuple[tuple[str, ...], ...] = ()


class Comparison(NamedTuple):
    """A quantity by the hand method and by the general solver. A displacement has a `scale` of its own."""

    symbol: str
    by_hand: float
    by_solver: float
    unit: str = ""
    scale: float | None = None


def movement_scale(result: Result) -> float:
    """The size against which displacements are compared: the largest, or if none is made, a trace of what could be."""
    moves = (abs(u) for node in result.structure.nodes for u in result.displacement(node) if not math.isnan(u))
    members = result.structure.members.values()
    softest = max(m.length / m.EA if m.is_link and m.EA else m.length**3 / m.EI for m in members)
    return max(1e-4 * result.force_scale * softest, *moves)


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
        return {plain(row.symbol): row.by_hand for row in self.comparison}

    def __getitem__(self, symbol: str) -> float:
        return self.answers[fields.reference(symbol, self.answers, "answer", self.title)]

    @property
    def agrees(self) -> bool:
        """Whether every answer equals the general solver's, to seven figures."""
        size = max([self.scale, *(abs(row.by_solver) for row in self.comparison if row.scale is None)])
        sizes = (size if row.scale is None else max(row.scale, abs(row.by_solver)) for row in self.comparison)
        return all(abs(row.by_hand - row.by_solver) <= 1e-7 * own for row, own in zip(self.comparison, sizes))

    def step_by_step(self) -> StepByStep:
        """A widget that reveals one step at a time."""
        return step_by_step_of(self)

    def save(self, path: str | os.PathLike[str], *, overwrite: bool = False) -> None:
        """Write one self-contained HTML page. A file that is not such a page is replaced only with `overwrite`."""
        save_page_of(self, path, overwrite=overwrite)

    def __repr__(self) -> str:
        lines = [self.title]
        for i, step in enumerate(self.steps, 1):
            widths = [max(len(plain(cell)) for cell in column) for column in zip(*step.table)]
            rows = ("     " + "  ".join(plain(cell).rjust(w) for cell, w in zip(row, widths)) for row in step.table)
            lines += [f"{i}. {step.text}", *rows, *(f"     {formula}" for formula in step.formulas)]
        lines += [f"{row.symbol} = {number(row.by_hand)} (solver: {number(row.by_solver)})" for row in self.comparison]
        return "\n".join(map(plain, lines))

    def _repr_html_(self) -> str:
        return html_of(self)
