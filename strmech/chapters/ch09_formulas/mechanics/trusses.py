"""Ready-made regular trusses. Their sizes, load and stiffness are symbols, unless numbers are given."""

from collections.abc import Mapping
from fractions import Fraction
from itertools import pairwise
from typing import Any

from strmech.chapters.ch04_trusses.mechanics import truss_webs
from strmech.core.model import arguments, fields
from strmech.core.structure import Structure

_MOST_PANELS = 2000
_DRAWN_AS = {"a": 2, "b": 1}
_HALF = Fraction(1, 2)

Grid = Mapping[str, tuple[Fraction | int, Fraction | int]]


def lattice(n: int, *, a: Any = "a", b: Any = "b", P: Any = "P", EA: Any = "EA") -> Structure:
    """Kirsanov's lattice truss of n panels on two pins: (n − 1)·a long and 2·b deep, with P on each inner top joint.

    The joints are "1" to n + 1 along the bottom and n + 2 to 2n + 2 along the top. The bars are "1" to 4n: rising
    diagonals, falling ones, the bottom chord, the top chord and the two verticals. With an odd n it is unstable.
    """
    n = arguments.whole_number(n, "The lattice truss", "n", 2, _MOST_PANELS)
    xs: list[Fraction | int] = [0, *(i - _HALF for i in range(1, n)), n - 1]
    bottom = [(x, _HALF if i in (0, n) else Fraction(0)) for i, x in enumerate(xs)]
    grid = {str(i): point for i, point in enumerate([*bottom, *((x, 2 - y) for x, y in bottom)], 1)}
    ends = [(i, i + n + 3) for i in range(1, n)] + [(i + 2, i + n + 1) for i in range(1, n)]
    ends += [*pairwise(range(1, n + 2)), *pairwise(range(n + 2, 2 * n + 3)), (1, n + 2), (n + 1, 2 * n + 2)]
    bars = {str(i): (str(start), str(end)) for i, (start, end) in enumerate(ends, 1)}
    loaded = [str(i) for i in range(n + 3, 2 * n + 2)]
    return _built(grid, bars, {"1": "pin", str(n + 1): "pin"}, loaded, {"a": a, "b": b, "P": P, "EA": EA})


def warren(n: int, *, a: Any = "a", b: Any = "b", P: Any = "P", EA: Any = "EA", deck: str = "bottom") -> Structure:
    """A Warren truss of n panels, each a long and b deep, with P on every joint of the `deck` between the supports.

    Its joints and bars are named as in `sm.trusses.girder`.
    """
    return _girder("Warren", n, deck, {"a": a, "b": b, "P": P, "EA": EA})


def pratt(n: int, *, a: Any = "a", b: Any = "b", P: Any = "P", EA: Any = "EA", deck: str = "bottom") -> Structure:
    """As `warren`, but with verticals, and diagonals that fall towards midspan."""
    return _girder("Pratt", n, deck, {"a": a, "b": b, "P": P, "EA": EA})


def howe(n: int, *, a: Any = "a", b: Any = "b", P: Any = "P", EA: Any = "EA", deck: str = "bottom") -> Structure:
    """As `warren`, but with verticals, and diagonals that rise towards midspan."""
    return _girder("Howe", n, deck, {"a": a, "b": b, "P": P, "EA": EA})


def _girder(web: str, n: int, deck: str, sizes: Mapping[str, Any]) -> Structure:
    place = f"The {web} truss"
    n = arguments.whole_number(n, place, "n", 2, _MOST_PANELS)
    row = "L" if fields.choice(deck, ("bottom", "top"), place, "deck") == "bottom" else "U"
    lower: Grid = {f"L{i}": (i, 0) for i in range(n + 1)}
    upper: Grid = {f"U{i}": (i - _HALF * (web == "Warren"), 1) for i in range(web == "Warren", n + 1)}
    grid = {**lower, **upper}
    bars = {start + end: (start, end) for start, end in (*pairwise(lower), *pairwise(upper))}
    bars |= {start + end: (start, end) for start, end in truss_webs.WEBS[web](n, 0, n)}
    loaded = [joint for joint, (x, _) in grid.items() if joint[0] == row and 0 < x < n]
    return _built(grid, bars, {"L0": "pin", f"L{n}": "roller"}, loaded, sizes)


def _built(
    grid: Grid,
    bars: Mapping[str, tuple[str, str]],
    supports: Mapping[str, str],
    loaded: list[str],
    sizes: Mapping[str, Any],
) -> Structure:
    """`grid` places the joints in multiples of a and b."""
    sizes = {key: _size(value, key) for key, value in sizes.items()}
    values = {key: value for key, value in _DRAWN_AS.items() if sizes[key] == key}
    across = {x: _times(x, sizes["a"]) for x in {x for x, _ in grid.values()}}
    up = {y: _times(y, sizes["b"]) for y in {y for _, y in grid.values()}}
    weight = _times(-1, sizes["P"])
    # In a formula, the word would become a symbol of that name.
    EA = "rigid" if sizes["EA"] == "rigid" else _times(1, sizes["EA"])
    data = {
        "defaults": {"type": "bar", "EA": EA},
        "nodes": {joint: [across[x], up[y]] for joint, (x, y) in grid.items()},
        "members": {bar: {"nodes": list(ends)} for bar, ends in bars.items()},
        "supports": supports,
        "loads": [{"node": joint, "fy": weight} for joint in loaded],
    }
    return Structure.from_dict(data | ({"values": values} if values else {}))


def _size(value: Any, key: str) -> Any:
    """Text and expressions as they are, and a number as the fraction that it says."""
    if isinstance(value, str) or hasattr(value, "free_symbols"):
        return value
    number = fields.number(value, "The truss", key) if key == "P" else fields.positive(value, "The truss", key)
    return value if isinstance(value, Fraction) else Fraction(repr(number))


def _times(multiple: Fraction | int, size: Any) -> Any:
    """The product, with no rounding; a plain number wherever that is exact."""
    if not multiple:
        return 0
    if isinstance(size, str):
        return f"{multiple}*({size})"
    product = size * multiple
    return float(product) if isinstance(product, Fraction) and Fraction(repr(float(product))) == product else product
