"""Places on a beam that are given as formulas: put in order, and found on its members."""

from collections.abc import Mapping, Sequence
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.exact_hooks import exact_beam_places, exact_point_keys, exact_spread_keys
from strmech.core.model import beams, fields
from strmech.core.model.reading import read_symbols
from strmech.core.model.symbols import allow_formulas, text_of, text_with_symbols
from strmech.core.structure import Structure
from strmech.exact.algebra import Algebra
from strmech.exact.models import ExactModel
from strmech.exact.numbers import Number
from strmech.exact.signs import errors_name_place


def _as_typed(number: Number) -> Any:
    """As it would be typed: a plain number if it is a short decimal."""
    fraction = number.fraction
    if fraction is not None and 10**9 % fraction.denominator == 0:
        return float(fraction)
    if not number.formula.free_symbols:
        return number.formula
    return text_with_symbols(repr(number), number.algebra.scope.own)


def _ordered_by_values(algebra: Algebra) -> Any:
    """Where every symbol has a value, a builder takes the order from the values."""
    return algebra.signs.sampling(algebra.scope.sample.keys() <= algebra.scope.values.keys())


@exact_beam_places.register(object)
def beam_places(
    length: Any, given: Mapping[str, Sequence[Any]], options: Mapping[str, Any]
) -> tuple[list[Any], dict[str, list[Any]]]:
    """Every x of a beam's nodes in order, and those of each kind."""
    with allow_formulas(*read_symbols(options)) as scope:
        length = fields.positive(length, "The beam", "length")
        checked = {key: [fields.number(x, "The beam", key) for x in xs] for key, xs in given.items()}
    algebra = Algebra(scope.symbols())
    length, places = algebra.number(length), {key: list(map(algebra.number, xs)) for key, xs in checked.items()}
    with errors_name_place("The beam"), _ordered_by_values(algebra):
        for key, xs in places.items():
            if off := [x for x in xs if not 0 <= x <= length]:
                raise ModelError(
                    f"The beam: {key} = {off[0].brief} is off the beam; give an x from 0 to {length.brief}."
                )
        ordered = sorted(dict.fromkeys([algebra.zero, *(x for xs in places.values() for x in xs), length]))
    return list(map(_as_typed, ordered)), {key: list(map(_as_typed, xs)) for key, xs in places.items()}


class ExactAxis(beams.BeamAxis):
    """The axis of a beam in exact numbers. Comparing two of them raises an error if their order is not known."""

    def __init__(self, model: ExactModel, place: str) -> None:
        members, nodes = model.structure.members, model.structure.nodes
        # The order of the members is that at the sample values of the symbols.
        names = [segment.member for segment in beams.required_chain(model.sample, place)]
        segments = [beams.Segment(name, nodes[members[name].start][0], nodes[members[name].end][0]) for name in names]
        super().__init__(model.structure, segments, place)

    def same(self, x: Number, other: Number) -> bool:
        return x == other

    def quote(self, x: Number) -> str:
        return x.brief

    def as_typed(self, number: Number) -> Any:
        return _as_typed(number)


def section(model: ExactModel, member: str | None, at: Any, place: str = "The section") -> tuple[str, Number]:
    """A member and the distance along it. With no member, `at` is an x; at a node, the member that starts there."""
    if member is not None:
        name = fields.reference(member, model.structure.members, "member", place)
        return name, model.inside(at, model.algebra.zero, model.structure.members[name].length, place, "at")
    axis: Any = ExactAxis(model, place)
    return axis.locate(model.inside(at, axis.left, axis.right, place, "x"))


def _geometry_with(structure: Structure, values: Sequence[Any], place: str) -> tuple[ExactModel, list[Number]]:
    """The structure's geometry, which is all that placing a load needs, and these values in its algebra."""
    with allow_formulas(structure.symbols.values, structure.symbols.assume) as scope:
        scope.sample.update(structure.symbols.sample)
        checked = [fields.number(value, place, "x") for value in values]
    model = ExactModel(structure.unloaded(), lenient=True)
    model.algebra.scope.own = scope.own | model.algebra.scope.own
    return model, [model.algebra.number(value) for value in checked]


@exact_point_keys.register(Structure)
def place_keys(structure: Structure, where: Any, place: str) -> dict[str, Any]:
    """The keys that put a load at this x of a beam."""
    model, (x,) = _geometry_with(structure, [where], place)
    with errors_name_place(place), _ordered_by_values(model.algebra):
        return ExactAxis(model, place).point_keys(x)


@exact_spread_keys.register(Structure)
def spread_keys(structure: Structure, ends: Any, intensities: Mapping[str, Any], place: str) -> list[dict[str, Any]]:
    """A distributed load between two x (None: the whole beam), as one load for each member under it."""
    with allow_formulas(structure.symbols.values, ()) as scope:
        ordinates = [q for key, value in intensities.items() for q in fields.intensity(value, place, key)]
    texts = [text_with_symbols(text_of(q), scope.own) for q in ordinates]
    model, numbers = _geometry_with(structure, [*texts, *(ends or ())], place)
    axis = ExactAxis(model, place)
    left, right = numbers[-2:] if ends else (axis.left, axis.right)
    pairs = {key: (numbers[2 * i], numbers[2 * i + 1]) for i, key in enumerate(intensities)}
    with errors_name_place(place), _ordered_by_values(model.algebra):
        return axis.spread_keys(left, right, pairs)
