"""Structures written the way a problem states them. Units are labelled kN and m unless `units` says otherwise."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, pairwise
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.exact_hooks import exact_beam_places
from strmech.core.model import fields
from strmech.core.structure import Structure

Places = float | str | Sequence[float | str]
Members = str | Iterable[str | Sequence[str]]

_KEYS_OF_THE_WHOLE = ("title", "units", "values", "assume")
"""The options that describe the whole model. Any other is a property of its members."""


def beam(
    length: Any,
    *,
    pin: Places = (),
    roller: Places = (),
    fixed: Places = (),
    hinge: Places = (),
    points: Places = (),
    **options: Any,
) -> Structure:
    """A straight beam from x = 0 to `length`, with supports and hinges at the given x.

    Its ends, supports, hinges and extra `points` become the nodes A, B, C... from left to right. `options` are
    `title`, `units`, `values`, `assume` and the member properties `EI`, `EA`, `GA` and `mass`.

    >>> overhang = beam(8, pin=0, roller=6).distributed((0, 6), qy=-4).force(8, fy=-9)
    >>> overhang.solve().reaction("B").fy
    24.0
    """
    named_places = {"pin": pin, "roller": roller, "fixed": fixed, "hinge": hinge, "points": points}
    given = {key: _as_list(value) for key, value in named_places.items()}
    if any(map(fields.is_formula, chain([length], *given.values()))):
        xs, places = exact_beam_places(length, given, options)
    else:
        length = fields.positive(length, "The beam", "length")
        places = {key: _checked_places(values, length, key) for key, values in given.items()}
        xs = sorted({0.0, length}.union(*places.values()))

    node_at = {x: _node_name(index) for index, x in enumerate(xs)}
    nodes = {name: (x, 0) for x, name in node_at.items()}
    support_at = _supports_by_x(places)
    model = model_of(nodes, pairwise(nodes), options)
    model["supports"] = {name: support_at[x] for x, name in node_at.items() if x in support_at}
    model["hinges"] = [node_at[x] for x in places["hinge"]]
    return Structure.from_dict(model)


def frame(nodes: Mapping[str, Sequence[float]], members: Members | None = None, **options: Any) -> Structure:
    """Rigidly joined members between named nodes; with no `members`, each node is joined to the next.

    `members` is text such as "AB BC" or "N1-N2 N2-N3", or a list of pairs. `options` are as in `beam`.

    >>> knee = frame({"A": (0, 0), "B": (0, 3), "C": (4, 3)}).fixed("A").force("C", fy=-5)
    >>> knee.solve().reaction("A")
    Reaction(fx=0, fy=5, m=20)
    """
    names = [fields.name(node, "nodes") for node in fields.table(nodes, "nodes", '{"A": (0, 0), "B": (0, 3)}')]
    if members is None:
        pairs = list(pairwise(names))
    else:
        items = members.replace(",", " ").split() if isinstance(members, str) else members
        pairs = [_end_nodes(item, names) for item in items]
    return Structure.from_dict(model_of(nodes, pairs, options))


def truss(nodes: Mapping[str, Sequence[float]], bars: Members, **options: Any) -> Structure:
    """Bars hinged at both ends, listed as the members of `frame` are."""
    return frame(nodes, bars, **(options | {"type": "bar"}))


def model_of(nodes: Any, pairs: Iterable[Sequence[str]], options: Mapping[str, Any]) -> dict[str, Any]:
    """The keys of a model file, for a member between each pair of nodes and with a builder's `options`."""
    members = {}
    for start, end in pairs:
        # Without the dash, nodes 1 and 23 would give the same name as nodes 12 and 3.
        name = f"{start}-{end}" if start.isdigit() or end.isdigit() else f"{start}{end}"
        if name in members:
            raise ModelError(f"Member {name} is listed twice; remove one of them.")
        members[name] = {"nodes": [start, end]}
    model = {"nodes": nodes, "members": members, "units": {"force": "kN", "length": "m"}, "defaults": {}}
    for key, value in options.items():
        if key in _KEYS_OF_THE_WHOLE:
            model[key] = value
        else:
            model["defaults"][key] = value
    return model


def _as_list(value: Any) -> Sequence[Any]:
    """One place or several, as a list."""
    several = list(value) if isinstance(value, range) else fields.sequence(value)
    return [value] if several is None else several


def _checked_places(values: Sequence[Any], length: float, key: str) -> list[float]:
    """The x that are given for one keyword of `beam`."""
    places = []
    for value in values:
        # Twelve figures make 0.1 + 0.2 and 0.3 one node.
        figures = f"{fields.number(value, 'The beam', key):.12g}"
        x = length if figures == f"{length:.12g}" else float(figures)
        if not 0 <= x <= length:
            raise ModelError(f"The beam: {key} = {x:g} is off the beam; give an x from 0 to {length:g}.")
        places.append(x)
    return places


def _supports_by_x(places: Mapping[str, Sequence[Any]]) -> dict[Any, str]:
    """The type of the support at each x that has one."""
    support_at: dict[Any, str] = {}
    for kind in ("pin", "roller", "fixed"):
        for x in places[kind]:
            if support_at.get(x, kind) != kind:
                quoted = f"{x:g}" if isinstance(x, float) else x
                raise ModelError(f"The beam has two supports at x = {quoted}; keep one of them.")
            support_at[x] = kind
    return support_at


def _node_name(index: int) -> str:
    """A to Z, then A1 to Z1, and so on."""
    lap, letter = divmod(index, 26)
    return chr(ord("A") + letter) + (str(lap) if lap else "")


def _end_nodes(item: Any, names: Sequence[str]) -> tuple[str, str]:
    """The two nodes of a member that is given as a pair, or as text such as "AB" or "N1-N2"."""
    if not isinstance(item, str):
        pair = fields.sequence(item)
        if pair is None or len(pair) != 2:
            raise ModelError(f'A member is a pair of nodes, such as "AB" or ("A", "B"), not {fields.quote(item)}.')
        return fields.name(pair[0], "members"), fields.name(pair[1], "members")
    # Names may have several letters, so try every way of cutting the text in two.
    cuts = [(item[:i], item[i:].removeprefix("-")) for i in range(1, len(item))]
    readings = {(start, end) for start, end in cuts if start in names and end in names}
    if len(readings) != 1:
        cause = "can be read in two ways" if readings else "is not the names of two nodes"
        raise ModelError(f'The member {fields.quote(item)} {cause}. Write its two nodes with a dash: "A-B".')
    return readings.pop()
