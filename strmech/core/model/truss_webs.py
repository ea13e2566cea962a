"""The webs of a truss, as pairs of joints. L is on the lower chord, U on the upper, and M the middle of a post."""

from collections.abc import Callable, Iterable

Bars = list[tuple[str, str]]


def _posts(places: Iterable[int]) -> Bars:
    return [(f"L{i}", f"U{i}") for i in places]


def _diagonal(panel: int, descends: bool, reach: int = 1) -> tuple[str, str]:
    return (f"U{panel}", f"L{panel + reach}") if descends else (f"L{panel}", f"U{panel + reach}")


def _crosses(panels: Iterable[int], reach: int = 1) -> Bars:
    return [_diagonal(i, descends, reach) for i in panels for descends in (True, False)]


def _k(post: int, toward: int) -> Bars:
    """A post in two halves, and the half-diagonals from its middle to the next joints of the chords."""
    middle = f"M{post}"
    return [(f"L{post}", middle), (middle, f"U{post}"), (middle, f"U{toward}"), (middle, f"L{toward}")]


def falls_rightward(panel: int, left: int, right: int) -> bool:
    """Whether the way from the nearer support, to midspan or to the tip, runs to the right in this panel."""
    return panel >= right or left <= panel < (left + right) / 2


def _pratt(n: int, left: int, right: int) -> Bars:
    return _posts(range(n + 1)) + [_diagonal(i, falls_rightward(i, left, right)) for i in range(n)]


def _howe(n: int, left: int, right: int) -> Bars:
    return _posts(range(n + 1)) + [_diagonal(i, not falls_rightward(i, left, right)) for i in range(n)]


def _warren(n: int, left: int, right: int) -> Bars:
    return [bar for i in range(n) for bar in ((f"L{i}", f"U{i + 1}"), (f"U{i + 1}", f"L{i + 1}"))]


def _warren_with_verticals(n: int, left: int, right: int) -> Bars:
    return _posts(range(n + 1)) + [_diagonal(i, (i - left) % 2 == 1) for i in range(n)]


def _k_web(n: int, left: int, right: int) -> Bars:
    half = n // 2
    middle = _posts(range(half, n - half + 1)) + [_diagonal(half, True)] * (n % 2)
    return middle + [bar for i in range(half) for bar in _k(i, i + 1) + _k(n - i, n - i - 1)]


def _double_diagonal(n: int, left: int, right: int) -> Bars:
    long = [bar for i in range(n // 2) for bar in (_diagonal(i, True, 2), _diagonal(n - i - 2, False, 2))]
    return [*_posts(range(n + 1)), _diagonal(0, True), _diagonal(n - 1, False), *long]


def _rhombic(n: int, left: int, right: int) -> Bars:
    """The rhombs alone could fold, so one post stiffens them."""
    return _k(0, 1) + _k(n, n - 1) + _crosses(range(1, n - 1)) + _posts([n // 2])


def _double_lattice(n: int, left: int, right: int) -> Bars:
    return _posts([0, n]) + _crosses(range(n))


def _crossed(n: int, left: int, right: int) -> Bars:
    return _posts(range(n + 1)) + _crosses(range(n))


def _multiple_lattice(n: int, left: int, right: int) -> Bars:
    """Diagonals two panels long. Posts next to the ends tie the overlaid webs together."""
    return _k(0, 1) + _k(n, n - 1) + _crosses(range(n - 1), 2) + _posts([1, n - 1])


WEBS: dict[str, Callable[[int, int, int], Bars]] = {
    "Pratt": _pratt,
    "Howe": _howe,
    "Warren": _warren,
    "Warren with verticals": _warren_with_verticals,
    "K": _k_web,
    "double-diagonal": _double_diagonal,
    "rhombic": _rhombic,
    "double lattice": _double_lattice,
    "crossed": _crossed,
    "multiple lattice": _multiple_lattice,
}
"""Each takes the number of panels, and the numbers of the two supported joints."""

COMPLEX = tuple(WEBS)[5:]
