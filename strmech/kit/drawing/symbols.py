"""The textbook's symbols for supports, springs and releases.

All lengths are in pixels. `at` is the pixel of the node, and `out` the unit direction from the node to the ground,
so `at + out * (a + b * 1j)` is `a` pixels toward the ground and `b` pixels to one side.
"""

from collections.abc import Sequence

from strmech.core.model.parts import Support
from strmech.kit.drawing.canvas import (
    CLOCKWISE,
    COUNTER_CLOCKWISE,
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Canvas,
    alignment,
    arc,
    page_direction,
    unit,
)

HINGE_RADIUS = 3.8

UP_LEFT = unit(-1 - 1j)
UP_RIGHT = unit(1 - 1j)
DOWN_LEFT = unit(-1 + 1j)
DOWN_RIGHT = unit(1 + 1j)

IN_LINE = 0.9
"""Two directions whose cosine reaches this, so within 26° of each other, are too close to hold a symbol each."""

_PIN_DEPTH = 18
_ROLLER_DEPTH = 13
_TRIANGLE_HALF_BASE = 10j
_WHEEL_RADIUS = 2.7
_WHEEL_ROOM = 3.2  # from the centre of a wheel to the surface that it rolls on
_SPRING_LENGTH = 30
_SPIRAL_INNER_RADIUS = 3
_HATCH_MARKS = 6


def clearest_direction(options: Sequence[complex], taken: Sequence[complex], *, limit: float = 0.6) -> complex:
    """The first of the `options` that is clear of the directions `taken`, or else the least crowded one.

    All are unit directions on the page. An option is clear if the cosine of its angle to each one taken is below
    `limit`, so a higher limit accepts a narrower gap.

    >>> clearest_direction([DOWN, UP], taken=[DOWN, LEFT]) == UP
    True
    """

    def crowding(option: complex) -> float:
        return max((alignment(option, other) for other in taken), default=-1)

    for option in options:
        if crowding(option) < limit:
            return option
    return min(options, key=crowding)


def draw_ground(canvas: Canvas, at: complex, out: complex, color: str, half: float = 15) -> None:
    """Draw the ground: a line through the pixel `at`, `half` pixels to each side, and hatched on the side `out`."""
    side = out * CLOCKWISE
    canvas.line([at - side * half, at + side * half], color, width=1.6)
    hatching = []
    for i in range(1, _HATCH_MARKS + 1):
        start = at + side * (half * (2 * i / _HATCH_MARKS - 1))
        # Each mark slants 6 pixels into the ground and 5 back along it.
        hatching.append([start, start + out * 6 - side * 5])
    canvas.lines(hatching, color, width=0.9)


def draw_support(canvas: Canvas, at: complex, held: Support, members: Sequence[complex], color: str) -> list[complex]:
    """Draw the support `held` at the pixel `at`, and return the directions that it takes up.

    `members` are the unit directions in which members leave the node. The symbol keeps clear of them.
    """
    taken: list[complex] = []
    if held.type == "fixed":
        out = _direction_of_wall(members)
        draw_ground(canvas, at, out, color, half=17)
        taken += [out, out * CLOCKWISE, out * COUNTER_CLOCKWISE]
    elif held.type == "pin":
        out = clearest_direction((DOWN, UP, LEFT, RIGHT), members, limit=IN_LINE)
        _triangle(canvas, at, out, _PIN_DEPTH, color)
        draw_ground(canvas, at + out * _PIN_DEPTH, out, color)
        taken.append(out)
    elif held.type in ("roller", "slider"):
        taken.append(_support_on_wheels(canvas, at, held, members, color))
    elif held.type == "guide":
        # A rotational restraint is a grey square, 16 pixels wide, round the node.
        corners = (8 + 8j, 8 - 8j, -8 - 8j, -8 + 8j)
        canvas.line([at + corner for corner in corners], color, fill="ghost", width=1.4)

    for stiffness, options in ((held.ky, (DOWN, UP)), (held.kx, (LEFT, RIGHT))):
        if stiffness:
            out = clearest_direction(options, [*members, *taken], limit=IN_LINE)
            _spring(canvas, at, out, color)
            taken.append(out)
    if held.kr:
        out = clearest_direction((DOWN_LEFT, DOWN_RIGHT, UP_LEFT, UP_RIGHT), [*members, *taken])
        _rotational_spring(canvas, at, out, color, alone=held.type is None)
        taken.append(out)
    return taken


def _direction_of_wall(members: Sequence[complex]) -> complex:
    """From the node into a fixed support: straight on from a single member, or else along the nearest axis."""
    away = -sum(members)
    # A member that rises at between 45° and 82° is a leaning column, which stands on level ground.
    is_leaning_column = abs(abs(away.imag) - 0.85) < 0.14
    if len(members) > 1 or is_leaning_column:
        return unit(max((DOWN, LEFT, RIGHT, UP), key=lambda option: alignment(option, away)))
    return unit(away)


def _support_on_wheels(canvas: Canvas, at: complex, held: Support, members: Sequence[complex], color: str) -> complex:
    """Draw a roller, as a triangle on wheels, or a guided support, as a plate on wheels. Returns `out`."""
    normal = page_direction(*held.normal)
    # A wall may as well stand on either side, so it gives members a wider berth than a floor does.
    rolls_on_a_wall = abs(normal.imag) <= 0.3
    out = clearest_direction((-normal, normal), members, limit=0.3 if rolls_on_a_wall else IN_LINE)
    if held.type == "roller":
        depth = _ROLLER_DEPTH
        _triangle(canvas, at, out, depth, color)
    else:
        depth = 2  # to the far face of the plate, which is 26 pixels long
        canvas.line([at + out * (1 - 13j), at + out * (1 + 13j)], color, width=3)
    for sideways in (-5.5j, 5.5j):
        canvas.dot(at + out * (depth + _WHEEL_ROOM + sideways), _WHEEL_RADIUS, color, width=1.1)
    draw_ground(canvas, at + out * (depth + 2 * _WHEEL_ROOM), out, color)
    return out


def _triangle(canvas: Canvas, at: complex, out: complex, depth: float, color: str) -> None:
    base = [at + out * (depth + _TRIANGLE_HALF_BASE), at + out * (depth - _TRIANGLE_HALF_BASE)]
    canvas.line([at, *base], color, fill="paper", width=1.3)


def _spring(canvas: Canvas, at: complex, out: complex, color: str) -> None:
    """A zigzag with a short straight lead at each end."""
    zigzag = (6.5, 8 - 5j, 11 + 5j, 14 - 5j, 17 + 5j, 20 - 5j, 23 + 5j, 24.5)
    foot = at + out * _SPRING_LENGTH
    canvas.line([at, *(at + out * corner for corner in zigzag), foot], color)
    draw_ground(canvas, foot, out, color, half=11)


def _rotational_spring(canvas: Canvas, at: complex, out: complex, color: str, *, alone: bool) -> None:
    """A spiral tied to the ground. Beside another symbol it is tighter, and its ground is further off."""
    radius = 13 if alone else 10
    reach = 24 if alone else 31
    foot = at + out * reach
    canvas.line([*spiral(at, out, radius), foot], color)
    draw_ground(canvas, foot, out, color, half=8)


def spiral(at: complex, out: complex, radius: float) -> list[complex]:
    """The pixels of two turns round `at`, which end `radius` pixels from it in the direction `out`."""
    directions = arc(0, 1, -720, -360)[:-1] + arc(0, 1, -360, 0)
    points = []
    for i, direction in enumerate(directions):
        distance = _SPIRAL_INNER_RADIUS + (radius - _SPIRAL_INNER_RADIUS) * i / (len(directions) - 1)
        points.append(at + out * direction * distance)
    return points


def draw_slider(canvas: Canvas, at: complex, along: complex, force: str, color: str) -> None:
    """Draw a release of the `force` "V" or "N" at the pixel `at`, on a member with the unit direction `along`.

    A release of V is two plates across the member; a release of N is a sleeve along it.
    """
    if force == "V":
        gap = [at - along * 1.5, at + along * 1.5]
        canvas.line(gap, "paper", width=4, bulk=0)
        plates = [[at + along * (x - 9j), at + along * (x + 9j)] for x in (-3, 3)]
        canvas.lines(plates, color, width=1.8)
    else:
        gap = [at + along * 2, at + along * 3]
        canvas.line(gap, "paper", width=4, bulk=0)
        sleeve = [at + along * corner for corner in (-6 - 5j, 7 - 5j, 7 + 5j, -6 + 5j)]
        canvas.line(sleeve, color, width=1.5)
