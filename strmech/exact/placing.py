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


def _written(number: Number) -> Any:
    """As it would be typed: a plain number if it is a short decimal."""
    fraction = number.fraction
    if fraction is not None and 10**9 % fraction.denominator == 0:
        return float(fraction)
    if not number.formula.free_symbols:
        return number.formula
    return text_with_symbols(repr(number), number.algebra.scope.own)


def _valued(algebra: Algebra) -> Any:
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
    with errors_name_place("The beam"), _valued(algebra):
        for key, xs in places.items():
            if off := [x for x in xs if not 0 <= x <= length]:
                raise ModelError(
                    f"The beam: {key} = {off[0].brief} is off the beam; give an x from 0 to {length.brief}."
                )
        ordered = sorted(dict.fromkeys([algebra.zero, *(x for xs in places.values() for x in xs), length]))
    return list(map(_written, ordered)), {key: list(map(_written, xs)) for key, xs in places.items()}


def chain(model: ExactModel, place: str) -> list[tuple[str, Number, Number]]:
    """Each member of a beam with the x of its ends."""
    members, nodes = model.structure.members, model.structure.nodes
    names = (name for name, _, _ in beams.required_chain(model.sample, place))
    return [(name, nodes[members[name].start][0], nodes[members[name].end][0]) for name in names]


def _along(model: ExactModel, stretch: tuple[str, Number, Number], x: Number) -> Number:
    name, start, end = stretch
    return (x - start) * model.structure.members[name].length / (end - start)


def section(model: ExactModel, member: str | None, at: Any, place: str = "The section") -> tuple[str, Number]:
    """A member and the distance along it. With no member, `at` is an x; at a node, the member that starts there."""
    if member is not None:
        name = fields.reference(member, model.structure.members, "member", place)
        return name, model.inside(at, model.algebra.zero, model.structure.members[name].length, place, "at")
    found = chain(model, place)
    x = model.inside(at, found[0][1], found[-1][2], place, "x")
    stretch = next((each for each in found if x == each[1]), None)
    stretch = stretch or next((each for each in found[:-1] if x < each[2]), found[-1])
    return stretch[0], _along(model, stretch, x)


def _bare(structure: Structure, values: Sequence[Any], place: str) -> tuple[ExactModel, list[Number]]:
    """The structure's geometry, which is all that placing a load needs, and these values in its algebra."""
    with allow_formulas(structure.symbols.values, structure.symbols.assume) as scope:
        scope.sample.update(structure.symbols.sample)
        checked = [fields.number(value, place, "x") for value in values]
    model = ExactModel(structure.unloaded(), lenient=True)
    model.algebra.scope.own = scope.own | model.algebra.scope.own
    return model, [model.algebra.number(value) for value in checked]


def _require_on(found: list[tuple[str, Number, Number]], x: Number, place: str) -> None:
    if not found[0][1] <= x <= found[-1][2]:
        raise ModelError(
            f"{place}: x = {x.brief} is off the beam; give an x from {found[0][1].brief} to {found[-1][2].brief}."
        )


@exact_point_keys.register(Structure)
def place_keys(structure: Structure, where: Any, place: str) -> dict[str, Any]:
    """The keys that put a load at this x of a beam."""
    model, (x,) = _bare(structure, [where], place)
    with errors_name_place(place), _valued(model.algebra):
        _require_on(chain(model, place), x, place)
        name, at = section(model, None, x, place)
    member = model.structure.members[name]
    return {"member": name, "at": _written(at)} if at and at != member.length else {"node": member.nodes[bool(at)]}


@exact_spread_keys.register(Structure)
def spread_keys(structure: Structure, ends: Any, intensities: Mapping[str, Any], place: str) -> list[dict[str, Any]]:
    """A distributed load between two x (None: the whole beam), as one load for each member under it."""
    with allow_formulas(structure.symbols.values, ()) as scope:
        checked = [q for key, value in intensities.items() for q in fields.intensity(value, place, key)]
    pairs = [text_with_symbols(text_of(q), scope.own) for q in checked]
    model, numbers = _bare(structure, [*pairs, *(ends or ())], place)
    found, loads = chain(model, place), []
    left, right = numbers[-2:] if ends else (found[0][1], found[-1][2])
    with errors_name_place(place), _valued(model.algebra):
        for x in (left, right):
            _require_on(found, x, place)
        if left >= right:
            raise ModelError(f"{place}: the stretch ({left.brief}, {right.brief}) must run from left to right.")
        for stretch in (each for each in found if each[2] > left and each[1] < right):
            a, b = max(stretch[1], left), min(stretch[2], right)
            entry = {"member": stretch[0]}
            entry |= {
                key: _written(_along(model, stretch, x)) for key, x in (("from", a), ("to", b)) if x not in stretch
            }
            for key, first, last in zip(intensities, numbers[::2], numbers[1::2]):
                entry[key] = [_written(first + (last - first) * (x - left) / (right - left)) for x in (a, b)]  # type: ignore[assignment]
            loads.append(entry)
    return loads
