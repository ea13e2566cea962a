"""The textbook's symbols for supports, springs and releases. `out` points from the node to the ground."""

from collections.abc import Sequence

from strmech.core.model.parts import Support
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas, alignment, arc, unit, way

HINGE_RADIUS = 3.8


def clearest(options: Sequence[complex], taken: Sequence[complex], *, limit: float = 0.6) -> complex:
    """The first direction that is clear of those taken, or else the least crowded one."""

    def crowding(option: complex) -> float:
        return max((alignment(option, other) for other in taken), default=-1)

    return next((option for option in options if crowding(option) < limit), min(options, key=crowding))


def ground(canvas: Canvas, at: complex, out: complex, color: str, half: float = 15) -> None:
    side = out * 1j
    canvas.line([at - side * half, at + side * half], color, width=1.6)
    marks = (at + side * (half * (i / 3 - 1)) for i in range(1, 7))
    canvas.lines(([mark, mark + out * 6 - side * 5] for mark in marks), color, width=0.9)


def support(canvas: Canvas, at: complex, held: Support, members: Sequence[complex], color: str) -> list[complex]:
    """Draw a support clear of the members that leave its node; returns the directions that it takes up."""
    taken: list[complex] = []
    if held.type == "fixed":
        away = -sum(members)
        if len(members) > 1 or abs(abs(away.imag) - 0.85) < 0.14:
            away = max((DOWN, LEFT, RIGHT, UP), key=lambda option: alignment(option, away))
        ground(canvas, at, unit(away), color, 17)
        taken += [unit(away), unit(away) * 1j, unit(away) * -1j]
    elif held.type == "pin":
        taken.append(out := clearest((DOWN, UP, LEFT, RIGHT), members, limit=0.9))
        _triangle(canvas, at, out, 18, color)
        ground(canvas, at + out * 18, out, color)
    elif held.type in ("roller", "slider"):
        normal = way(*held.normal)
        taken.append(out := clearest((-normal, normal), members, limit=0.9 if abs(normal.imag) > 0.3 else 0.3))
        depth = 13 if held.type == "roller" else 2
        if held.type == "roller":
            _triangle(canvas, at, out, depth, color)
        else:
            canvas.line([at + out * (1 - 13j), at + out * (1 + 13j)], color, width=3)
        for side in (-5.5j, 5.5j):
            canvas.dot(at + out * (depth + 3.2 + side), 2.7, color, width=1.1)
        ground(canvas, at + out * (depth + 6.4), out, color)
    elif held.type == "guide":
        canvas.line([at + 8 * corner for corner in (1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j)], color, fill="ghost", width=1.4)
    for stiffness, options in ((held.ky, (DOWN, UP)), (held.kx, (LEFT, RIGHT))):
        if stiffness:
            taken.append(out := clearest(options, [*members, *taken], limit=0.9))
            zigzag = [at + out * (8 + 3 * i + (5j if i % 2 else -5j)) for i in range(6)]
            canvas.line([at, at + out * 6.5, *zigzag, at + out * 24.5, at + out * 30], color)
            ground(canvas, at + out * 30, out, color, 11)
    if held.kr:
        out = clearest([unit(d) for d in (-1 + 1j, 1 + 1j, -1 - 1j, 1 - 1j)], [*members, *taken], limit=0.6)
        reach = 24 if held.type is None else 31
        canvas.line([*spiral(at, out, 13 if held.type is None else 10), at + out * reach], color)
        ground(canvas, at + out * reach, out, color, 8)
        taken.append(out)
    return taken


def _triangle(canvas: Canvas, at: complex, out: complex, depth: float, color: str) -> None:
    canvas.line([at, at + out * (depth + 10j), at + out * (depth - 10j)], color, fill="paper", width=1.3)


def spiral(at: complex, out: complex, radius: float) -> list[complex]:
    """Two turns that end at `radius` in the direction `out`."""
    turns = arc(0, 1, -720, -360)[:-1] + arc(0, 1, -360, 0)
    return [at + out * turn * (3 + (radius - 3) * i / (len(turns) - 1)) for i, turn in enumerate(turns)]


def slider(canvas: Canvas, at: complex, along: complex, force: str, color: str) -> None:
    """A release of V is two plates across the member; a release of N is a sleeve along it."""
    if force == "V":
        canvas.line([at - along * 1.5, at + along * 1.5], "paper", width=4, bulk=0)
        canvas.lines(([at + along * (x - 9j), at + along * (x + 9j)] for x in (-3, 3)), color, width=1.8)
    else:
        canvas.line([at + along * 2, at + along * 3], "paper", width=4, bulk=0)
        canvas.line([at + along * p for p in (-6 - 5j, 7 - 5j, 7 + 5j, -6 + 5j)], color, width=1.5)
