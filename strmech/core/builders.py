"""Structures written the way a problem states them. Units are labelled kN and m unless `units` says otherwise."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, pairwise
from typing import Any

from strmech.core.errors import ModelError
from strmech.core.exact_hooks import exact_beam_places
from strmech.core.model import fields
from strmech.core.model.curves import arc_of, root_by_bisection
from strmech.core.model.reading_curves import read_curves
from strmech.core.structure import Structure

Places = float | str | Sequence[float | str]
Members = str | Iterable[str | Sequence[str]]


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
    named = {"pin": pin, "roller": roller, "fixed": fixed, "hinge": hinge, "points": points}
    given = {key: _listed(value) for key, value in named.items()}
    if any(map(fields.is_formula, chain([length], *given.values()))):
        xs, places = exact_beam_places(length, given, options)
    else:
        length = fields.positive(length, "The beam", "length")
        places = {key: _places(value, length, key) for key, value in given.items()}
        xs = sorted({0.0, length}.union(*places.values()))
    names = {x: _letters(i) for i, x in enumerate(xs)}
    supports: dict[str, str] = {}
    for kind in ("pin", "roller", "fixed"):
        for x in places[kind]:
            if supports.setdefault(names[x], kind) != kind:
                raise ModelError(
                    f"The beam has two supports at x = {f'{x:g}' if isinstance(x, float) else x}; keep one of them."
                )
    nodes = {name: (x, 0) for x, name in names.items()}
    extra = {"supports": dict(sorted(supports.items(), key=lambda item: list(nodes).index(item[0])))}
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


def arch(
    span: float,
    rise: float,
    *,
    shape: str = "parabola",
    hinges: int = 3,
    crown: float | None = None,
    step: float = 0,
    tie: float | None = None,
    **options: Any,
) -> Structure:
    """An arch from A at (0, 0) over C to B at (`span`, `step`), standing `rise` above its chord at midspan.

    `shape` is "parabola", "circle", "sine" or "ellipse". `hinges` is 3, 2 (none at C), 1 (clamps, and one at C) or 0.
    C is at x = `crown`, by default midspan. A `tie` at this height above the chord, 0 included, replaces the pin at B
    by a roller; a raised one runs from D to E, and `tie_EA` is its stiffness. `options` are as in `beam`.

    >>> arch(16, 4).distributed(qy=-5, projected=True).solve().reaction("A")
    Reaction(fx=40, fy=40, m=0)
    """
    span, step = fields.positive(span, "The arch", "span"), fields.number(step, "The arch", "step")
    rise = fields.number(rise, "The arch", "rise")
    if hinges not in (0, 1, 2, 3) or (tie is not None and hinges < 2):
        raise ModelError(f"The arch: hinges is 0, 1, 2 or 3, and 2 or 3 with a tie, not {fields.quote(hinges)}.")
    curve = {"shape": shape, "span": [[0, 0], [span, step]], "through": [span / 2, step / 2 + rise]}
    axis = read_curves({"axis": curve}, {})["axis"]
    whole = arc_of(axis, axis.start, axis.end)
    if len(whole.turning_points["x"]) > 2:
        raise ModelError(
            f"The arch: a circle with rise = {rise:g} overhangs its supports. Lower it, or use a model file."
        )
    crown = span / 2 if crown is None else fields.number(crown, "The arch", "crown")
    if not 0 < crown < span:
        raise ModelError(f"The arch: crown = {crown:g} must be an x between 0 and {span:g}.")
    middle = whole.reaching("x", crown)
    top = whole.point(middle).imag if crown != span / 2 else step / 2 + rise
    nodes = {"A": (0.0, 0.0), "C": (crown, top), "B": (span, step)}
    if tie is not None and (height := fields.number(tie, "The arch", "tie")):
        if not 0 < height / (top - step * crown / span) < 1:
            raise ModelError(f"The arch: tie = {height:g} must lie between the chord and the hinge C.")

        def above(s: float) -> float:
            return ((point := whole.point(s)).imag - step * point.real / span) / height - 1

        ends = (
            whole.point(root_by_bisection(above, 0, middle)),
            whole.point(root_by_bisection(lambda s: -above(s), middle, whole.length)),
        )
        nodes = dict(
            sorted((nodes | {name: (p.real, p.imag) for name, p in zip("DE", ends)}).items(), key=lambda n: n[1])
        )
    held = "pin" if hinges > 1 else "fixed"
    extra = {"supports": {"A": held, "B": held if tie is None else "roller"}, "hinges": ["C"] * (hinges % 2)}
    stiffness = options.pop("tie_EA", options.get("EA", "rigid"))
    data = _build(nodes, pairwise(nodes), options, extra).to_dict() | {"curves": {"axis": curve}}
    data["members"] = {name: entry | {"curve": "axis"} for name, entry in data["members"].items()}
    if tie is not None:
        data["members"]["tie"] = {"nodes": ["D", "E"] if "D" in nodes else ["A", "B"], "type": "bar", "EA": stiffness}
    return Structure.from_dict(data)


def _build(nodes: Any, pairs: Iterable[Sequence[str]], options: dict[str, Any], extra: dict[str, Any]) -> Structure:
    members = {}
    for start, end in pairs:
        name = f"{start}-{end}" if start.isdigit() or end.isdigit() else f"{start}{end}"
        if name in members:
            raise ModelError(f"Member {name} is listed twice; remove one of them.")
        members[name] = {"nodes": [start, end]}
    defaults = {key: value for key, value in options.items() if key not in ("title", "units", "values", "assume")}
    labels = {"title": options.get("title", ""), "units": options.get("units", {"force": "kN", "length": "m"})}
    labels |= {key: options[key] for key in ("values", "assume") if key in options}
    return Structure.from_dict({"nodes": nodes, "members": members, "defaults": defaults} | labels | extra)


def _listed(value: Any) -> Sequence[Any]:
    listed = list(value) if isinstance(value, range) else fields.sequence(value)
    return [value] if listed is None else listed


def _places(values: Sequence[Any], length: float, key: str) -> list[float]:
    xs = [fields.number(x, "The beam", key) for x in values]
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
            raise ModelError(f'A member is a pair of nodes, such as "AB" or ("A", "B"), not {fields.quote(item)}.')
        return fields.name(pair[0], "members"), fields.name(pair[1], "members")
    cuts = [(item[:i], item[i:].removeprefix("-")) for i in range(1, len(item))]
    found = {(start, end) for start, end in cuts if start in names and end in names}
    if len(found) != 1:
        cause = "can be read in two ways" if found else "is not the names of two nodes"
        raise ModelError(f'The member {fields.quote(item)} {cause}. Write its two nodes with a dash: "A-B".')
    return found.pop()
