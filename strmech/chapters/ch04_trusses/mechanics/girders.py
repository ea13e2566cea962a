"""Trusses by their outline and web. The lower joints are L0, L1... from the left, and the upper ones U0, U1..."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from strmech.chapters.ch04_trusses.mechanics import truss_webs
from strmech.chapters.ch04_trusses.mechanics.truss_webs import Bars
from strmech.core import tolerances
from strmech.core.builders import truss
from strmech.core.errors import ModelError
from strmech.core.model import arguments, fields
from strmech.core.model.parts import Point
from strmech.core.statics.paths import path_over
from strmech.core.structure import Structure, checked_structure

OUTLINES = ("parallel", "triangular", "trapezoidal", "parabola", "circle", "ellipse")
WEBS = tuple(truss_webs.WEBS)
_PLACE = "The truss"
_LOWER_SHARE = {"top": 0.0, "bottom": 1.0, "both": 0.5}
_SHAPE_OPTIONS = ("web", "outline", "end_height", "shaped", "overhangs")


def girder(
    span: float,
    height: float,
    panels: int,
    *,
    web: str = "Pratt",
    outline: str = "parallel",
    end_height: float | None = None,
    shaped: str = "top",
    overhangs: Sequence[int] = (0, 0),
    **options: Any,
) -> Structure:
    """A truss on a pin and a roller, `span` apart, with `panels` equal panels between them.

    `overhangs` adds panels on the left and the right. The outline runs over the whole length: `height` deep in the
    middle, and `end_height` at the ends (by default 0; half the height for a trapezoid or a complex web). `shaped` is
    the chord that follows it: "top", "bottom" or "both". `options` are as in `sm.truss`.

    >>> bridge = load_deck(girder(18, 4, 6), "top", fy=-10)
    >>> round(bridge.solve().forces("L2L3", at=0).N, 6)
    30.0
    """
    span, height = fields.positive(span, _PLACE, "span"), fields.positive(height, _PLACE, "height")
    web, outline = fields.choice(web, WEBS, _PLACE, "web"), fields.choice(outline, OUTLINES, _PLACE, "outline")
    lower = _LOWER_SHARE[fields.choice(shaped, _LOWER_SHARE, _PLACE, "shaped")]
    left, right, count = _layout(panels, overhangs, web)
    panel, end = span / (right - left), _end_height(end_height, height, outline, web)

    def joint(i: float, level: float) -> Point:
        """`level` is 0 on the lower chord and 1 on the upper."""
        depth = end + _bulge(outline, abs(2 * i / count - 1), height - end, count * panel / 2)
        return i * panel, level * depth - lower * (depth - end)

    nodes = {f"L{i}": joint(i, 0) for i in range(count + 1)}
    upper = range(1 if web == "Warren" else 0, count + 1)
    nodes |= {f"U{i}": joint(i - 0.5 * (web == "Warren"), 1) for i in upper}
    nodes |= {f"M{i}": joint(i, 0.5) for i in range(count + 1)}
    bars = [*pairwise(f"L{i}" for i in range(count + 1)), *pairwise(f"U{i}" for i in upper)]
    bars += truss_webs.WEBS[web](count, left, right)
    bars = bars if end else _pointed(bars, count, web)
    used = {node for bar in bars for node in bar}
    built = truss({node: point for node, point in nodes.items() if node in used}, bars, **options)
    built = built.pin(f"L{left}").roller(f"L{right}")
    if not built.kinematics().rigid:
        raise ModelError(f"{_PLACE}: a {web} web of {count} panels in this outline is unstable. Change panels or web.")
    return built


def _count(value: Any, key: str, least: int) -> int:
    return arguments.whole_number(value, _PLACE, key, least, tolerances.MAX_MEMBERS // 8)


def _layout(panels: Any, overhangs: Any, web: str) -> tuple[int, int, int]:
    """The numbers of the two supported joints, and of the last joint."""
    pair = fields.sequence(overhangs)
    if pair is None or len(pair) != 2:
        raise ModelError(f"{_PLACE}: overhangs is two numbers of panels, as in (0, 2), not {fields.quote(overhangs)}.")
    left, beyond = (_count(value, "an overhang", 0) for value in pair)
    right = left + _count(panels, "panels", 4 if web in ("double-diagonal", "multiple lattice") else 2)
    if web == "double-diagonal" and (right + beyond) % 2:
        raise ModelError(f"{_PLACE}: a double-diagonal web needs an even number of panels, not {right + beyond}.")
    return left, right, right + beyond


def _end_height(given: Any, height: float, outline: str, web: str) -> float:
    blunt = outline == "trapezoidal" or web in truss_webs.COMPLEX_WEBS
    if given is None:
        return height if outline == "parallel" else height / 2 * blunt
    end = fields.positive(given, _PLACE, "end_height", or_zero=True)
    if outline == "parallel" and end != height:
        raise ModelError(f"{_PLACE}: parallel chords have one height. Leave out end_height, or choose another outline.")
    if end > height:
        raise ModelError(f"{_PLACE}: end_height = {end:g} must not be above height = {height:g}.")
    if not end and web in truss_webs.COMPLEX_WEBS:
        raise ModelError(f"{_PLACE}: a {web} web needs a vertical at each end. Give an end_height above 0.")
    return end


def _bulge(outline: str, out: float, rise: float, half: float) -> float:
    """The depth beyond that of the ends, where `out` is 0 in the middle and 1 at an end."""
    if out == 1 or not rise:
        return 0.0
    if outline == "circle":
        if rise > half:
            raise ModelError(f"{_PLACE}: a circle can rise by half the length, {half:g}, at most. Lower the height.")
        radius = (half**2 + rise**2) / (2 * rise)
        return rise - radius + math.sqrt(radius**2 - (out * half) ** 2)
    return rise * {"parabola": 1 - out**2, "ellipse": math.sqrt(1 - out**2)}.get(outline, 1 - out)


def _pointed(bars: Bars, count: int, web: str) -> Bars:
    """Where the chords meet, an end vertical shrinks to one joint and the end diagonal is a chord."""
    same = {} if web == "Warren" else {f"{row}{i}": f"L{i}" for row in "UM" for i in (0, count)}
    kept: dict[frozenset[str], tuple[str, str]] = {}
    for start, end in bars:
        bar = same.get(start, start), same.get(end, end)
        kept.setdefault(frozenset(bar), bar)
    return [bar for ends, bar in kept.items() if len(ends) == 2]


def subdivided(
    span: float, height: float, panels: int, *, tiers: int = 1, deck: str = "bottom", **options: Any
) -> Structure:
    """A `girder` of `panels` main panels, each with a sub-truss that carries one more joint of the `deck` chord.

    Panel i gains the deck joint Di, and the joint Si in the middle of its diagonal. With one tier a sub-truss passes
    its load to the deck chord, and with two to the other chord. `options` are those of `girder`.
    """
    if isinstance(tiers, bool) or tiers not in (1, 2):
        raise ModelError(f"{_PLACE}: tiers is 1 or 2, not {fields.quote(tiers)}.")
    near, far = "UL" if fields.choice(deck, ("top", "bottom"), _PLACE, "deck") == "top" else "LU"
    # The shape is the main girder's. Stiffnesses, masses and the rest belong to the bars and joints of the whole truss.
    shape = {key: options.pop(key) for key in _SHAPE_OPTIONS if key in options}
    main = girder(span, height, panels, **shape)
    nodes, bars = dict(main.nodes), [member.nodes for member in main.members.values()]
    for i in range(sum(node[0] == "L" for node in nodes) - 1):
        diagonals = [bar for bar in ((f"U{i}", f"L{i + 1}"), (f"L{i}", f"U{i + 1}")) if bar in bars]
        if len(diagonals) != 1 or (f"L{i}", f"U{i}") not in bars or (f"L{i + 1}", f"U{i + 1}") not in bars:
            raise ModelError(
                f"{_PLACE}: a sub-truss needs a panel with two verticals and one diagonal, unlike panel {i + 1}. "
                'Use the web "Pratt", "Howe" or "Warren with verticals", and an end_height above 0.'
            )
        for middle, (start, end) in ((f"D{i + 1}", (f"{near}{i}", f"{near}{i + 1}")), (f"S{i + 1}", diagonals[0])):
            nodes[middle] = (nodes[start][0] + nodes[end][0]) / 2, (nodes[start][1] + nodes[end][1]) / 2
            bars.remove((start, end))
            bars += [(start, middle), (middle, end)]
        row = near if tiers == 1 else far
        corner = next(node for node in (f"{row}{i}", f"{row}{i + 1}") if node not in diagonals[0])
        bars += [(f"D{i + 1}", f"S{i + 1}"), (f"S{i + 1}", corner)]
    pin, roller = main.supports
    return truss(nodes, bars, **options).pin(pin).roller(roller)


def load_deck(
    structure: Structure, path: str | Sequence[str], *, qy: float = 0, fy: float = 0, case: str | None = None
) -> Structure:
    """With a load on the joints of a deck: "top", "bottom" or a list of joints. Downward is negative.

    `qy` is per unit of horizontal length, and each joint takes half of the panel on either side. `fy` is a force on
    every joint, halved at the two ends.
    """
    checked_structure(structure, "load_deck")
    qy, fy = fields.number(qy, "load_deck", "qy"), fields.number(fy, "load_deck", "fy")
    if not qy and not fy:
        raise ModelError("load_deck: give a load, such as qy=-5 per unit of length or fy=-10 on each joint.")
    route = path_over(structure, path, stringers=True, horizontal=True)
    forces = dict.fromkeys(route.nodes, 0.0)
    for leg in route.legs:
        for node in (leg.start, leg.end):
            forces[node] += (qy * leg.length + fy) / 2
    named = {} if case is None else {"case": case}
    return structure.load(*({"node": node, "fy": force} | named for node, force in forces.items()))
