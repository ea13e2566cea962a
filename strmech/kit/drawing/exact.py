"""Pictures in symbols: drawn at sample values, with each number written as the formula that it stands for.

Every symbol has a sample value, so an exact result can be turned into floats and drawn by the ordinary routines.
While they draw, a `Speller` stands in for `strmech.core.text.number`, and looks up the formula behind each float.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import combinations, pairwise
from typing import Any

import numpy as np

from strmech.core import text, tolerances
from strmech.core.errors import ModelError
from strmech.core.exact_hooks import picture_in_symbols
from strmech.core.model import fields
from strmech.core.model.parts import Units
from strmech.core.model.symbols import NO_SYMBOLS, nested_values
from strmech.core.model.writing import with_numbers
from strmech.core.showing import picture_of
from strmech.core.statics import polynomials
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.exact import diagrams
from strmech.exact.by_hand import at_samples
from strmech.exact.diagrams import Diagram
from strmech.exact.models import ExactModel
from strmech.exact.numbers import Number
from strmech.exact.printing import typeset
from strmech.exact.result import ExactResult
from strmech.exact.solver import ExactState, Solution
from strmech.exact.spans import Pieces
from strmech.kit.drawing.bodies import points_to_dimension
from strmech.kit.drawing.canvas import DOWN, RIGHT, Canvas
from strmech.kit.drawing.diagrams import function_picture, largest_ordinate
from strmech.kit.drawing.dimensions import MOST_MARKS
from strmech.kit.drawing.results import PANELS, result_picture
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.scheme import scheme
from strmech.kit.drawing.sheet import MOST_MEMBERS_IN_DETAIL, load_positions
from strmech.kit.free_bodies.assembly import Body

_LONGEST_LABEL = 24  # characters; a longer formula gets a tag such as [1], and a note under the picture
_LONGEST_NOTE = 105  # characters
_MOST_NOTES = 16
_NOTE_SPACING = 19  # pixels

_SAME_VALUE = 2e-10
"""A float stands for a formula if it is within this share of its value: wide for rounding error, narrow for chance."""


class Speller:
    """Finds the formula behind a float. The samples are in no simple ratio, so different formulas never share one.

    `notes` maps each formula that was too long for a label to its tag.
    """

    def __init__(self, numbers: Iterable[Number]) -> None:
        distinct = {number.key: number for number in numbers if number}
        by_size = []
        for number in distinct.values():
            value = float(number)
            by_size.append((abs(value), number if value > 0 else -number))
        by_size.sort(key=lambda pair: pair[0])
        self._sizes = [size for size, _ in by_size]
        self._magnitudes = [magnitude for _, magnitude in by_size]
        self.notes: dict[str, str] = {}

    def __call__(self, value: float) -> str:
        """The formula of a value, or its tag, or nothing if it is not one of the known numbers."""
        i = bisect_left(self._sizes, abs(value) * (1 - _SAME_VALUE))
        if i == len(self._sizes) or self._sizes[i] > abs(value) * (1 + _SAME_VALUE):
            return "" if value else "0"
        magnitude = self._magnitudes[i]
        signed = magnitude if value > 0 else -magnitude
        label = typeset(signed.formula, stacked=False)
        if len(label) <= _LONGEST_LABEL:
            return label
        next_tag = f"[{len(self.notes) + 1}]"
        tag = self.notes.setdefault(typeset(magnitude.formula, stacked=False), next_tag)
        return tag if value > 0 else f"−{tag}"

    def legend(self) -> Scene:
        """What each tag stands for."""
        lines = []
        for formula, tag in self.notes.items():
            lines.append(f"{tag} = {formula}" if len(formula) <= _LONGEST_NOTE else f"{tag} is too long to write here")
        if len(lines) > _MOST_NOTES:
            lines = lines[:_MOST_NOTES]
            lines[-1] += " …"
        canvas = Canvas()
        for i, line in enumerate(lines):
            canvas.text(DOWN * _NOTE_SPACING * i, line, align=RIGHT)
        return canvas.finish("the longer formulas")


@contextmanager
def _spelling(speller: Speller) -> Iterator[None]:
    token = text.SPELLING.set(speller)
    try:
        yield
    finally:
        text.SPELLING.reset(token)


def draw_with_formulas(draw: Callable[[], Scene], numbers: Iterable[Number]) -> Scene:
    """The picture that `draw` returns, with these exact numbers written as formulas and any other left out."""
    speller = Speller(numbers)
    with _spelling(speller):
        scene = draw()
    return column(scene, speller.legend()) if speller.notes else scene


def structure_at_samples(model: ExactModel, structure: Any = None) -> Structure:
    """A structure in exact numbers (by default the model's own), in floats at the sample values of its symbols."""
    floats = with_numbers(structure or model.structure, float, (float, Number))
    # Symbols bring their own units.
    units = Units() if model.algebra.model_symbols else floats.units
    return replace(floats, symbols=NO_SYMBOLS, units=units)


def numbers_in_model(structure: Any) -> Iterator[Number]:
    """The exact numbers that the picture of a structure may show: its loads, spring stiffnesses and dimensions."""
    yield from nested_values((structure.loads, structure.supports), Number)
    points = list(structure.nodes.values())
    points += [structure.point(member, at) for member, at in load_positions(structure.loads)]
    yield from _dimensions_between(points)


def _dimensions_between(points: Sequence[Any]) -> Iterator[Number]:
    """The distances in x and in y that a chain of dimensions through these points may show."""
    for coordinates in zip(*points):
        distinct = {coordinate.key: coordinate for coordinate in coordinates}
        marks = sorted(distinct.values(), key=float)
        if len(marks) <= MOST_MARKS:
            # A chain of dimensions may skip any of the marks.
            pairs = list(combinations(marks, 2))
        else:
            overall = (marks[0], marks[-1])
            pairs = [*pairwise(marks), overall]
        for start, end in pairs:
            yield end - start


def draw_at_samples(
    structure: Any, draw: Callable[..., Scene], values: Sequence[Any], also_shown: Sequence[Number] = ()
) -> Scene:
    """The picture `draw(*values)` of a structure in exact numbers: drawn in floats, and labelled with formulas.

    The values may be structures, free bodies and exact numbers, also inside lists, tuples and tables.
    """
    algebra = next(iter(structure.members.values())).length.algebra
    # Each picture gets the whole allowance of work.
    algebra.spent = 0
    numbers = [algebra.one, *numbers_in_model(structure), *nested_values((values, also_shown), Number)]
    for body in nested_values(values, Body):
        numbers += nested_values(body.loads, Number)
        numbers += _dimensions_between(points_to_dimension(body))
    floats = [value_at_samples(value) for value in values]
    return draw_with_formulas(lambda: draw(*floats), numbers)


def value_at_samples(value: Any) -> Any:
    """The value with each exact number in it turned into a float. The keys of a table stay as they are."""
    if isinstance(value, Number):
        return float(value)
    if isinstance(value, Structure):
        return at_samples(value)
    if isinstance(value, Body):
        parts = {key: value_at_samples(getattr(value, key)) for key in ("structure", "stub", "loads", "links")}
        return replace(value, **parts)
    if isinstance(value, Mapping):
        return {key: value_at_samples(item) for key, item in value.items()}
    if isinstance(value, tuple | list):
        # A named tuple, such as a load, must keep its class.
        rebuild = getattr(value, "_make", tuple)
        return rebuild(value_at_samples(item) for item in value)
    return value


def numbers_in_diagram(function: Pieces) -> Iterator[Number]:
    """The exact numbers that a diagram may show: its ordinates at the breaks and at its turning points."""
    with function.algebra.signs.sampling():
        for start, end, piece in function.spans():
            zero = start - start  # an exact number, so that adding it makes a plain 0 exact too
            length = end - start
            distances = [zero, length]
            # A turning point that has no formula gets no label.
            with suppress(ModelError):
                distances += diagrams.roots(polynomials.derivative(piece), length)
            for distance in distances:
                yield zero + polynomials.value(piece, distance)


def function_at_samples(function: Pieces) -> Piecewise:
    """An exact function in floats, at the sample values of its symbols."""
    breaks = tuple(map(float, function.breaks))
    pieces = tuple(tuple(map(float, piece)) for piece in function.pieces)
    return Piecewise(breaks, pieces)


def function_in_symbols(function: Pieces) -> Scene:
    """The graph of an exact function, with its ordinates and breaks written as formulas."""
    floats = function_at_samples(function)
    floats = replace(floats, noise=tolerances.SOLVED * largest_ordinate(floats))
    numbers = [*numbers_in_diagram(function), *function.breaks]
    return draw_with_formulas(lambda: function_picture(floats), numbers)


@picture_in_symbols.register(Structure)
def scheme_in_symbols(structure: Structure) -> Scene:
    """The picture of a structure, with its loads and dimensions written as formulas."""
    if any(member.arc for member in structure.members.values()):
        raise ModelError("A structure with curved members is drawn from numbers. Give its symbols `values`.")
    model = ExactModel(structure, lenient=True)
    return draw_with_formulas(lambda: scheme(structure_at_samples(model)), numbers_in_model(model.structure))


def as_floats(state: ExactState, kinematics: Any, *, moving: bool = False) -> Result:
    """A numeric result with the state's values at the samples, for the drawing layer alone.

    Its displacements are zero, unless `moving` asks for them and the state is a whole solution.
    """
    model = state.equations.model
    structure = structure_at_samples(model, replace(model.structure, loads=state.loaded.loads))
    reactions = np.zeros((len(structure.nodes), 3))
    for i, node in enumerate(structure.nodes):
        if node in structure.supports:
            reactions[i] = [float(component) for component in state.reaction(node)]
    end_forces = np.array([state.end_forces(name) for name in structure.members], float)

    displacements = np.zeros_like(reactions)
    if moving and isinstance(state, Solution):
        for i, node in enumerate(structure.nodes):
            displacements[i] = [math.nan if u is None else float(u) for u in state.displacement(node)]
    largest_force = max(np.abs(end_forces).max(), np.abs(reactions).max())
    return Result(structure, kinematics, reactions, displacements, end_forces, float(largest_force), None)


def state_in_symbols(state: ExactState, kinematics: Any, panels: Sequence[str]) -> Scene:
    """Panels of "reactions", "M", "V", "N" and, for a whole solution, "deflection". By default, all of them."""

    def is_shown(panel: str) -> bool:
        return not panels or panel in panels

    structure = replace(state.structure, loads=state.loaded.loads)
    numbers = list(numbers_in_model(structure))
    for node in structure.supports:
        numbers += state.reaction(node)

    for name in structure.members:
        if len(structure.members) > MOST_MEMBERS_IN_DETAIL:
            # A large structure shows only its extremes, which are usually end forces.
            for forces in state.end_forces(name):
                numbers += forces
            continue
        functions = [function for quantity, function in state.span(name).forces.items() if is_shown(quantity)]
        if isinstance(state, Solution) and is_shown("deflection"):
            functions += [state.shape(name)[quantity] for quantity in ("ux", "uy")]
        for function in functions:
            numbers += numbers_in_diagram(function)

    floats = as_floats(state, kinematics, moving=is_shown("deflection"))
    return draw_with_formulas(lambda: result_picture(floats, panels), numbers)


@picture_of.register(ExactResult)
def result_in_symbols(result: ExactResult, panels: Sequence[str]) -> Scene:
    """These panels of an exact result, or all of them, with the values written as formulas."""
    wanted = [fields.choice(panel, PANELS, "picture", "a panel") for panel in panels]
    return state_in_symbols(result.solution, result.kinematics, wanted)


@picture_of.register(Diagram)
def diagram_picture(diagram: Diagram) -> Scene:
    """The graph of an exact diagram."""
    return function_in_symbols(diagram._function)
