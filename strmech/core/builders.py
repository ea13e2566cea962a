"""Structures written the way a problem states them. Units are labelled kN and m unless `units` says otherwise."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, pairwise
from typing import Any

from strmech.core.builder_options import build
from strmech.core.errors import ModelError
from strmech.core.exact_hooks import exact_beam_places
from strmech.core.model import expressions, fields
from strmech.core.structure import Structure
from strmech.core.wrong_calls import right_call

Places = float | str | Sequence[float | str]
Members = str | Iterable[str | Sequence[str]] | Mapping[Any, Any]


@right_call("sm.beam(8, pin=0, roller=6)")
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
    `title`, `units`, `values`, `assume`, `masses`, and the member properties `EI`, `EA`, `GA` and `mass` (per length).

    A property is one value for all members, a dict such as `EI={"AB": 4000, "BC": "rigid"}`, or a list with a value for
    each member. `masses` gives point masses by node, as in `{"C": 2}`, or by x, which then becomes a node.

    >>> overhang = beam(8, pin=0, roller=6).distributed((0, 6), qy=-4).force(8, fy=-9)
    >>> overhang.solve().reaction("B").fy
    24.0
    """
    named_places = {"pin": pin, "roller": roller, "fixed": fixed, "hinge": hinge, "points": points}
    given = {key: _as_list(value) for key, value in named_places.items()}
    masses = fields.table(options.get("masses", {}), "The beam: masses", '{"B": 2}')
    masses_by_x = _masses_placed_by_x(masses, chain([length], *given.values()))
    given["masses"] = list(masses_by_x)
    if any(map(fields.is_formula, chain([length], *given.values()))):
        xs, places = exact_beam_places(length, given, options)
    else:
        length = fields.positive(length, "The beam", "length")
        places = {key: _checked_places(values, length, key) for key, values in given.items()}
        xs = sorted({0.0, length}.union(*places.values()))

    node_at = {x: _node_name(index) for index, x in enumerate(xs)}
    nodes = {name: (x, 0) for x, name in node_at.items()}
    support_at = _supports_by_x(places)
    model: dict[str, Any] = {"nodes": nodes, "members": members_between(pairwise(nodes))}
    model["supports"] = {name: support_at[x] for x, name in node_at.items() if x in support_at}
    model["hinges"] = [node_at[x] for x in places["hinge"]]

    at_nodes = {node: mass for node, mass in masses.items() if node not in masses_by_x}
    for x, mass in zip(places["masses"], masses_by_x.values()):
        if node_at[x] in at_nodes:
            raise ModelError(f"The beam has two masses at node {node_at[x]}; give their sum as one.")
        at_nodes[node_at[x]] = mass
    return build(model, options | {"masses": at_nodes}, "beam")


@right_call('sm.frame({"A": (0, 0), "B": (0, 3), "C": (4, 3)}, "AB BC", EI=2e4)')
def frame(nodes: Mapping[str, Sequence[float]], members: Members | None = None, **options: Any) -> Structure:
    """Rigidly joined members between named nodes; with no `members`, each node is joined to the next.

    `members` is text such as "AB BC" or "N1-N2 N2-N3", a list of pairs, or a dict that gives each member its keys
    of a model file, as in `{"AB": {"EI": 1}, "BC": {"EI": "rigid"}}`. `options` are as in `beam`.

    >>> knee = frame({"A": (0, 0), "B": (0, 3), "C": (4, 3)}).fixed("A").force("C", fy=-5)
    >>> knee.solve().reaction("A")
    Reaction(fx=0, fy=5, m=20)
    """
    return build({"nodes": nodes, "members": _member_entries(nodes, members)}, options, "frame")


@right_call('sm.truss({"A": (0, 0), "B": (2, 2), "C": (4, 0)}, "AB BC AC")')
def truss(nodes: Mapping[str, Sequence[float]], bars: Members, **options: Any) -> Structure:
    """Bars hinged at both ends, listed as the members of `frame` are."""
    if options.get("type", "bar") != "bar":
        raise ModelError('truss: its members are bars. To mix bars and beams, use frame, and give each bar type="bar".')
    return build({"nodes": nodes, "members": _member_entries(nodes, bars)}, options | {"type": "bar"}, "truss")


def members_between(pairs: Iterable[Sequence[str]]) -> dict[str, dict[str, Any]]:
    """The `members` of a model file, with one between each pair of nodes."""
    members: dict[str, dict[str, Any]] = {}
    for start, end in pairs:
        _add_member(members, _member_name(start, end), {"nodes": [start, end]})
    return members


def _member_name(start: str, end: str) -> str:
    # Without the dash, nodes 1 and 23 would give the same name as nodes 12 and 3.
    return f"{start}-{end}" if start.isdigit() or end.isdigit() else f"{start}{end}"


def _add_member(members: dict[str, dict[str, Any]], name: str, entry: dict[str, Any]) -> None:
    if name in members:
        raise ModelError(f"Member {name} is listed twice; remove one of them.")
    members[name] = entry


def _member_entries(nodes: Any, members: Members | None) -> dict[str, dict[str, Any]]:
    """The `members` of a model file, from any of the forms that `frame` takes."""
    names = [fields.name(node, "nodes") for node in fields.table(nodes, "nodes", '{"A": (0, 0), "B": (0, 3)}')]
    if members is None:
        return members_between(pairwise(names))
    if isinstance(members, Mapping):
        return _members_with_keys(members, names)
    if not isinstance(members, Iterable):
        raise ModelError(f'The members are text such as "AB BC", or a list of pairs, not {fields.quote(members)}.')
    items = members.replace(",", " ").split() if isinstance(members, str) else members
    return members_between(_end_nodes(item, names) for item in items)


def _members_with_keys(members: Mapping[Any, Any], names: Sequence[str]) -> dict[str, dict[str, Any]]:
    """Each value is a member's keys, or its pair of nodes. Without its nodes, the key of the dict names them."""
    entries: dict[str, dict[str, Any]] = {}
    for key, value in members.items():
        if isinstance(value, str) or fields.sequence(value) is not None:
            entry = {"nodes": list(_end_nodes(value, names))}
        else:
            entry = dict(fields.table({} if value is None else value, f"Member {key}", '{"EI": 2}'))
        if "nodes" in entry:
            name = fields.name(key, "members")
        else:
            start, end = _end_nodes(key, names)
            name = _member_name(start, end)
            entry["nodes"] = [start, end]
        _add_member(entries, name, entry)
    return entries


def _masses_placed_by_x(masses: Mapping[Any, Any], places: Iterable[Any]) -> dict[Any, Any]:
    """Those of a beam's point masses whose key is an x, and not the name of a node."""
    formulas = [expressions.parse(str(x), "The beam") for x in places if masses and fields.is_formula(x)]
    symbols = {symbol for formula in formulas for symbol in formula.symbols}

    def is_a_name(key: Any) -> bool:
        # "L" is an x on a beam of length L, and "a" is one on any beam, since nodes get capital letters.
        return isinstance(key, str) and key.isidentifier() and key[0].isupper() and key not in symbols

    return {key: mass for key, mass in masses.items() if not is_a_name(key)}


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
