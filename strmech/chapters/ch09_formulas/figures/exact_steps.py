"""The pictures of a worked solution in symbols: the numeric ones, drawn at the samples and labelled with formulas."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from strmech.chapters.ch06_displacements.mechanics.mohr import Product
from strmech.chapters.ch06_displacements.mechanics.multiplying import Multiplied
from strmech.chapters.ch09_formulas.mechanics.exact_primary import ExactPrimary
from strmech.chapters.ch09_formulas.mechanics.exact_states import ExactCurve, ExactForces, Setting
from strmech.core.model.loads import PointLoad
from strmech.core.model.symbols import nested_values
from strmech.core.structure import Structure
from strmech.exact.numbers import Number
from strmech.kit.drawing.exact import (
    as_floats,
    draw_with_formulas,
    function_at_samples,
    numbers_in_diagram,
    numbers_in_model,
)
from strmech.kit.drawing.scene import Scene


def in_symbols(setting: Setting, picture: Any) -> Scene:
    """`picture` is a `figure` whose arguments are exact."""
    setting.algebra.spent = 0
    arguments = picture.args
    primary = next((x for x in arguments if isinstance(x, ExactPrimary)), None)
    numbers = [x for argument in arguments for x in _shown(setting, argument, primary)]
    floats = [x.numeric() if primary and isinstance(x, ExactForces) else _floats(setting, x) for x in arguments]  # type: ignore[misc]
    return draw_with_formulas(lambda: picture.func(*floats, **picture.keywords), numbers)


def _floats(setting: Setting, value: Any) -> Any:
    """The numeric twin of an argument."""
    match value:
        case Number():
            return float(value)
        case Structure():
            return setting.sample
        case ExactPrimary():
            return value.numeric
        case ExactForces():
            result, own = as_floats(value.exact, value.kinematics), value.structure
            return replace(result, structure=replace(result.structure, title=own.title, units=own.units))
        case ExactCurve():
            curve = function_at_samples(value)
            return replace(curve, noise=1e-12 * max(abs(mark.value) for mark in curve.landmarks()))
        case tuple():
            return getattr(value, "_make", tuple)(_floats(setting, part) for part in value)
    return value


def _shown(setting: Setting, value: Any, primary: ExactPrimary | None) -> Iterator[Number]:
    """The numbers that a picture may take from an argument."""
    match value:
        case Structure():
            yield from numbers_in_model(value)
        case ExactForces():
            yield from (*numbers_in_model(value.structure), *value.in_supports.values(), setting.algebra.one)
            yield from nested_values(primary.kept_reactions(value) if primary else value.state.reactions, Number)
            yield from (x for curve in nested_values(value.state.forces, ExactCurve) for x in numbers_in_diagram(curve))
        case Product():
            start, end = value.start, value.end
            ordinates: Any = [f(x) for f in (value.first, value.second) for x in (start, (start + end) / 2, end)]
            yield from (*ordinates, end - start)  # type: ignore[misc]
        case Multiplied():
            yield from nested_values([(shape.area, shape.ordinate) for shape in value.figures], Number)
        case tuple():
            # A release along a member is dimensioned as a load there would be.
            cuts = [PointLoad(x.place, x.at) for x in value if getattr(x, "at", None)]
            yield from numbers_in_model(replace(setting.structure, loads=(*setting.structure.loads, *cuts)))
