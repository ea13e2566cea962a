"""The webs of a truss, as pairs of joints.

L is on the lower chord, U on the upper, and M the middle of a vertical. Joints are numbered from 0 at the left, and
panel i lies between the joints i and i + 1.
"""

from collections.abc import Callable, Iterable

Bars = list[tuple[str, str]]


def _verticals(joints: Iterable[int]) -> Bars:
    return [(f"L{i}", f"U{i}") for i in joints]


def _diagonal(panel: int, *, descends: bool, span: int = 1) -> tuple[str, str]:
    """The diagonal that starts in this panel and runs `span` panels to the right, down or up."""
    if descends:
        return f"U{panel}", f"L{panel + span}"
    return f"L{panel}", f"U{panel + span}"


def _crossed_diagonals(panels: Iterable[int], span: int = 1) -> Bars:
    bars = []
    for panel in panels:
        bars.append(_diagonal(panel, descends=True, span=span))
        bars.append(_diagonal(panel, descends=False, span=span))
    return bars


def _k_panel(vertical: int, toward: int) -> Bars:
    """A vertical in two halves, and the half-diagonals from its middle to the chords' joints numbered `toward`."""
    middle = f"M{vertical}"
    halves = [(f"L{vertical}", middle), (middle, f"U{vertical}")]
    half_diagonals = [(middle, f"U{toward}"), (middle, f"L{toward}")]
    return halves + half_diagonals


def _k_end_panels(panels: int) -> Bars:
    return _k_panel(0, toward=1) + _k_panel(panels, toward=panels - 1)


def falls_rightward(panel: int, left: int, right: int) -> bool:
    """Whether the way from the nearer support, to midspan or to the tip, runs to the right in this panel.

    Between parallel chords, a diagonal that descends along that way is in tension under a uniform downward load.
    `left` and `right` are the numbers of the supported joints.
    """
    midspan = (left + right) / 2
    in_left_half_of_span = left <= panel < midspan
    in_right_overhang = panel >= right
    return in_left_half_of_span or in_right_overhang


def _pratt(panels: int, left: int, right: int) -> Bars:
    """Verticals, and diagonals that descend away from the supports."""
    diagonals = [_diagonal(i, descends=falls_rightward(i, left, right)) for i in range(panels)]
    return _verticals(range(panels + 1)) + diagonals


def _howe(panels: int, left: int, right: int) -> Bars:
    """Verticals, and diagonals that rise away from the supports."""
    diagonals = [_diagonal(i, descends=not falls_rightward(i, left, right)) for i in range(panels)]
    return _verticals(range(panels + 1)) + diagonals


def _warren(panels: int, left: int, right: int) -> Bars:
    """A zigzag without verticals. The upper joint i + 1 stands over the middle of panel i."""
    bars = []
    for i in range(panels):
        apex = f"U{i + 1}"
        bars.append((f"L{i}", apex))
        bars.append((apex, f"L{i + 1}"))
    return bars


def _warren_with_verticals(panels: int, left: int, right: int) -> Bars:
    """Verticals, and diagonals that rise and descend in turn. The one at the left support rises."""
    diagonals = [_diagonal(i, descends=(i - left) % 2 == 1) for i in range(panels)]
    return _verticals(range(panels + 1)) + diagonals


def _k_web(panels: int, left: int, right: int) -> Bars:
    """K panels that open toward the middle. A middle panel, which an odd number leaves, has a single diagonal."""
    half = panels // 2
    bars = _verticals(range(half, panels - half + 1))
    if panels % 2 == 1:
        bars.append(_diagonal(half, descends=True))
    for i in range(half):
        bars += _k_panel(i, toward=i + 1)
        bars += _k_panel(panels - i, toward=panels - i - 1)
    return bars


def _double_diagonal(panels: int, left: int, right: int) -> Bars:
    """Verticals, a short diagonal at each end, and diagonals two panels long that descend toward the middle."""
    bars = _verticals(range(panels + 1))
    bars.append(_diagonal(0, descends=True))
    bars.append(_diagonal(panels - 1, descends=False))
    for i in range(panels // 2):
        bars.append(_diagonal(i, descends=True, span=2))
        bars.append(_diagonal(panels - i - 2, descends=False, span=2))
    return bars


def _rhombic(panels: int, left: int, right: int) -> Bars:
    """Crossed diagonals between K end panels. The rhombs alone are unstable, so one vertical is added."""
    return _k_end_panels(panels) + _crossed_diagonals(range(1, panels - 1)) + _verticals([panels // 2])


def _double_lattice(panels: int, left: int, right: int) -> Bars:
    """Crossed diagonals, with verticals only at the two ends."""
    return _verticals([0, panels]) + _crossed_diagonals(range(panels))


def _crossed(panels: int, left: int, right: int) -> Bars:
    """Crossed diagonals, with a vertical at every joint."""
    return _verticals(range(panels + 1)) + _crossed_diagonals(range(panels))


def _multiple_lattice(panels: int, left: int, right: int) -> Bars:
    """Crossed diagonals two panels long. Verticals next to the ends tie the overlaid webs together."""
    return _k_end_panels(panels) + _crossed_diagonals(range(panels - 1), span=2) + _verticals([1, panels - 1])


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

COMPLEX_WEBS = ("double-diagonal", "rhombic", "double lattice", "crossed", "multiple lattice")
"""The webs in which bars cross without a joint."""
