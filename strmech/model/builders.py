"""Structures written the way a problem states them. Units are labelled kN and m unless `units` says otherwise."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Any

from strmech.errors import ModelError
from strmech.model import fields
from strmech.model.structure import Structure

Places = float | Sequence[float]
Members = str | Iterable[str | Sequence[str]]


def beam(
    length: float,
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
    `title`, `units` and the member properties `EI`, `EA`, `GA` and `mass`.

    >>> overhang = beam(8, pin=0, roller=6).distributed((0, 6), qy=-4).force(8, fy=-9)
    >>> overhang.solve().reaction("B").fy
    24.0
    """
    length = fields.positive(length, "The beam", "length")
    given = {"pin": pin, "roller": roller, "fixed": fixed, "hinge": hinge, "points": points}
    places = {key: _places(value, length, key) for key, value in given.items()}
    xs = sorted({0.0, length}.union(*places.values()))
    names = {x: _letters(i) for i, x in enumerate(xs)}
    supports: dict[str, str] = {}
    for kind in ("pin", "roller", "fixed"):
        for x in places[kind]:
            if supports.setdefault(names[x], kind) != kind:
                raise ModelError(f"The beam has two supports at x = {x:g}; keep one of them.")
    nodes = {name: (x, 0) for x, name in names.items()}
    extra = {"supports": dict(sorted(supports.items(), key=lambda item: nodes[item[0]]))}
    return _build(nodes, pairwise(nodes), options, extra | {"hinges": [names[x] for x in places["hinge"]]})


def frame(nodes: Mapping[str, Sequence[float]], members: Members | None = None, **options: Any) -> Structure:
    """Rigidly joined members between named nodes; with no `members`, each node is joined to the next.

    `members` is text such as "AB BC" or "N1-N2 N2-N3", or a list of pairs. `options` are as in `beam`.

    >>> knee = frame({"A": (0, 0), "B": (0, 3), "C": (4, 3)}).fixed("A").force("C", fy=-5)
    >>> knee.solve().reaction("A")
    Reaction(fx=0, fy=5, m=20)
    """
    names = [fields.name(node, "nodes") for node in fields.table(nodes, "nodes", '{"A": (0, 0), "B": (0, 3)}')]
    if members is None:
        return _build(nodes, pairwise(names), options, {})
    listed = members.replace(",", " ").split() if isinstance(members, str) else members
    return _build(nodes, [_ends(item, names) for item in listed], options, {})


def truss(nodes: Mapping[str, Sequence[float]], bars: Members, **options: Any) -> Structure:
    """Bars hinged at both ends, listed as the members of `frame` are."""
    return frame(nodes, bars, **(options | {"type": "bar"}))


def _build(nodes: Any, pairs: Iterable[Sequence[str]], options: dict[str, Any], extra: dict[str, Any]) -> Structure:
    members = {}
    for start, end in pairs:
        name = f"{start}-{end}" if start.isdigit() or end.isdigit() else f"{start}{end}"
        if name in members:
            raise ModelError(f"Member {name} is listed twice; remove one of them.")
        members[name] = {"nodes": [start, end]}
    defaults = {key: value for key, value in options.items() if key not in ("title", "units")}
    labels = {"title": options.get("title", ""), "units": options.get("units", {"force": "kN", "length": "m"})}
    return Structure.from_dict({"nodes": nodes, "members": members, "defaults": defaults} | labels | extra)


def _places(value: Any, length: float, key: str) -> list[float]:
    listed = list(value) if isinstance(value, range) else fields.sequence(value)
    xs = [fields.number(x, "The beam", key) for x in ([value] if listed is None else listed)]
    # Twelve figures make 0.1 + 0.2 and 0.3 one node.
    xs = [length if f"{x:.12g}" == f"{length:.12g}" else float(f"{x:.12g}") for x in xs]
    for x in xs:
        if not 0 <= x <= length:
            raise ModelError(f"The beam: {key} = {x:g} is off the beam; give an x from 0 to {length:g}.")
    return xs


def _letters(index: int) -> str:
    """A to Z, then A1 to Z1, and so on."""
    lap, letter = divmod(index, 26)
    return chr(ord("A") + letter) + (str(lap) if lap else "")


def _ends(item: Any, names: Sequence[str]) -> tuple[str, str]:
    if not isinstance(item, str):
        pair = fields.sequence(item)
        if pair is None or len(pair) != 2:
            raise ModelError(f'A member is a pair of nodes, such as "AB" or ("A", "B"), not {fields.shown(item)}.')
        return fields.name(pair[0], "members"), fields.name(pair[1], "members")
    cuts = [(item[:i], item[i:].removeprefix("-")) for i in range(1, len(item))]
    found = {(start, end) for start, end in cuts if start in names and end in names}
    if len(found) != 1:
        cause = "can be read in two ways" if found else "is not the names of two nodes"
        raise ModelError(f'The member {fields.shown(item)} {cause}. Write its two nodes with a dash: "A-B".')
    return found.pop()
