"""Pictures in symbols: drawn at sample values, with each number written as the formula that it stands for."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import combinations, pairwise
from typing import Any

import numpy as np

from strmech.core import text
from strmech.core.errors import ModelError
from strmech.core.exact_hooks import picture_in_symbols
from strmech.core.model import fields
from strmech.core.model.loads import DistributedLoad, PointLoad
from strmech.core.model.parts import Units
from strmech.core.model.symbols import NO_SYMBOLS, leaves
from strmech.core.model.writing import with_numbers
from strmech.core.showing import picture_of
from strmech.core.statics import polynomials
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.exact import diagrams
from strmech.exact.diagrams import Diagram
from strmech.exact.models import ExactModel
from strmech.exact.numbers import Number
from strmech.exact.printing import typeset
from strmech.exact.result import ExactResult
from strmech.exact.solver import ExactState, Solution
from strmech.exact.spans import Pieces
from strmech.kit.drawing.canvas import RIGHT, Canvas
from strmech.kit.drawing.diagrams import function_picture
from strmech.kit.drawing.results import PANELS, result_picture
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.scheme import scheme

_LONGEST_LABEL, _LONGEST_NOTE, _MOST_NOTES = 24, 105, 16


class Speller:
    """Finds the formula behind a float. The samples are in no simple ratio, so different formulas never share one."""

    def __init__(self, numbers: Iterable[Number]) -> None:
        found = {number.key: number for number in numbers if number}.values()
        self._known = sorted(
            ((abs(value := float(x)), x if value > 0 else -x) for x in found), key=lambda pair: pair[0]
        )
        self.notes: dict[str, str] = {}

    def __call__(self, value: float) -> str:
        i = bisect_left(self._known, abs(value) * (1 - 2e-10), key=lambda pair: pair[0])
        if i == len(self._known) or self._known[i][0] > abs(value) * (1 + 2e-10):
            return "" if value else "0"
        size = self._known[i][1]
        if len(label := typeset((size if value > 0 else -size).formula, stacked=False)) <= _LONGEST_LABEL:
            return label
        tag = self.notes.setdefault(typeset(size.formula, stacked=False), f"[{len(self.notes) + 1}]")
        return tag if value > 0 else f"−{tag}"

    def key(self) -> list[Scene]:
        """What each tag stands for."""
        canvas, notes = Canvas(), list(self.notes.items())
        for i, (formula, tag) in enumerate(notes[:_MOST_NOTES]):
            line = f"{tag} = {formula}" if len(formula) <= _LONGEST_NOTE else f"{tag} is too long to write here"
            canvas.text(19j * i, line + " …" * (i == _MOST_NOTES - 1 < len(notes) - 1), align=RIGHT)
        return [canvas.finish("the longer formulas")] if notes else []


@contextmanager
def _spelling(speller: Speller) -> Iterator[None]:
    token = text.SPELLING.set(speller)
    try:
        yield
    finally:
        text.SPELLING.reset(token)


def draw_with_formulas(draw: Callable[[], Scene], numbers: Iterable[Number]) -> Scene:
    """The picture, with these numbers written as formulas and any other left out."""
    speller = Speller(numbers)
    with _spelling(speller):
        scene = draw()
    return column(scene, *key) if (key := speller.key()) else scene


def structure_at_samples(model: ExactModel, structure: Any = None) -> Structure:
    """A structure in exact numbers (by default the model's own) at its samples. Symbols bring their own units."""
    floats = with_numbers(structure or model.structure, float, (float, Number))
    return replace(floats, symbols=NO_SYMBOLS, units=Units() if model.algebra.model_symbols else floats.units)


def of_scheme(structure: Any) -> Iterator[Number]:
    """The loads, stiffnesses and dimensions that a scheme may show."""
    yield from leaves((structure.loads, structure.supports), Number)
    points = list(structure.nodes.values())
    for load in structure.loads:
        if isinstance(load, PointLoad | DistributedLoad):
            stops = (load.at,) if isinstance(load, PointLoad) else (load.start, load.end)
            points += [structure.point(load.member, at) for at in stops]
    for axis in zip(*points):
        marks = sorted({x.key: x for x in axis}.values(), key=float)
        pairs = combinations(marks, 2) if len(marks) < 16 else [*pairwise(marks), (marks[0], marks[-1])]
        yield from (b - a for a, b in pairs)


def of_function(function: Pieces) -> Iterator[Number]:
    """The ordinates at the breaks, and those turning points that have a formula."""
    with function.algebra.signs.sampling():
        for a, b, piece in function.spans():
            stops = [a - a, b - a]
            with suppress(ModelError):
                stops += diagrams.roots(polynomials.derivative(piece), b - a)
            yield from (a - a + polynomials.value(piece, t) for t in stops)


def function_at_samples(function: Pieces) -> Piecewise:
    return Piecewise(tuple(map(float, function.breaks)), tuple(tuple(map(float, p)) for p in function.pieces))


def function_in_symbols(function: Pieces) -> Scene:
    floats = function_at_samples(function)
    floats = replace(floats, noise=1e-12 * max(abs(mark.value) for mark in floats.landmarks()))
    return draw_with_formulas(lambda: function_picture(floats), [*of_function(function), *function.breaks])


@picture_in_symbols.register(Structure)
def scheme_in_symbols(structure: Structure) -> Scene:
    if any(member.arc for member in structure.members.values()):
        raise ModelError("A structure with curved members is drawn from numbers. Give its symbols `values`.")
    model = ExactModel(structure, lenient=True)
    return draw_with_formulas(lambda: scheme(structure_at_samples(model)), of_scheme(model.structure))


def as_floats(state: ExactState, kinematics: Any, *, moving: bool = False) -> Result:
    """A numeric result with the state's values at the samples, for the drawing layer alone."""
    model = state.equations.model
    structure = structure_at_samples(model, replace(model.structure, loads=state.loaded.loads))
    reactions = np.array([state.reaction(x) if x in structure.supports else [0] * 3 for x in structure.nodes], float)
    ends = np.array([state.end_forces(name) for name in structure.members], float)
    moves = np.zeros_like(reactions)
    if moving and isinstance(state, Solution):
        moves[:] = [[math.nan if u is None else float(u) for u in state.displacement(x)] for x in structure.nodes]
    size = max(np.abs(ends).max(), np.abs(reactions).max())
    return Result(structure, kinematics, reactions, moves, ends, float(size), None)


def state_in_symbols(state: ExactState, kinematics: Any, panels: Sequence[str]) -> Scene:
    """Panels of "reactions", "M", "V", "N" and, for a whole solution, "deflection"."""
    structure = replace(state.structure, loads=state.loaded.loads)
    moving = isinstance(state, Solution) and (not panels or "deflection" in panels)
    numbers = [*of_scheme(structure), *(x for node in structure.supports for x in state.reaction(node))]
    for name in structure.members if len(structure.members) <= 70 else ():
        functions = [function for key, function in state.span(name).forces.items() if not panels or key in panels]
        functions += [state.shape(name)[key] for key in ("ux", "uy")] if moving else []  # type: ignore[attr-defined]
        numbers += [x for function in functions for x in of_function(function)]
    if len(structure.members) > 70:
        numbers += [x for name in structure.members for end in state.end_forces(name) for x in end]
    floats = as_floats(state, kinematics, moving=moving)
    return draw_with_formulas(lambda: result_picture(floats, panels), numbers)


@picture_of.register(ExactResult)
def result_in_symbols(result: ExactResult, panels: Sequence[str]) -> Scene:
    wanted = [fields.choice(panel, PANELS, "picture", "a panel") for panel in panels]
    return state_in_symbols(result.solution, result.kinematics, wanted)


@picture_of.register(Diagram)
def diagram_picture(diagram: Diagram) -> Scene:
    """The graph of an exact diagram."""
    return function_in_symbols(diagram._function)
