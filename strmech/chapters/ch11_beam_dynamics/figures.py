"""Pictures of vibrating bars: dynamic moments beside static ones, mode shapes, and forces along a rod."""

from collections.abc import Mapping, Sequence

from strmech.chapters.ch07_indeterminate.figures.symmetry import diagram_sheet, with_title
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.kit.drawing import diagrams
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas
from strmech.kit.drawing.results import is_level
from strmech.kit.drawing.scene import Scene, column, grid
from strmech.kit.drawing.sheet import Sheet, extent, fitting_scale


def moments_picture(static: Result, dynamic: Mapping[str, Piecewise], scale: float | None = None) -> Scene:
    """Dynamic and static moments to one scale. Given a `scale`, the picture keeps its size as they change."""
    structure = static.structure
    still = {name: static.diagram("M", name) for name in structure.members}
    size, level = max(map(diagrams.largest_of_all, (still, dynamic))), is_level(structure)
    views = []
    for title, functions in (("Dynamic M", dynamic), ("Static M", still)):
        sheet = diagram_sheet(
            structure, functions, scale or fitting_scale(structure, 560 if level else 300), size * 0.8
        )
        if scale:
            sheet.reserve_region(*extent(structure), 45 + 62j)
        views.append(with_title(sheet, ", ".join(filter(None, (title, structure.units.moment))), "M"))
    return column(*views) if level else grid(views)


def swinging_sheet(span: Structure, shape: Sequence[float], scale: float, height: float = 40) -> Sheet:
    """A level bar with the two extreme positions of a shape, given at equal steps along it."""
    sheet, length = Sheet(span, scale), extent(span)[2]
    with sheet.given("ink", width=3):
        sheet.members(color="ghost", width=2)
    sheet.supports()
    size = max(map(abs, shape)) or 1
    points = [complex(length * scale * i / (len(shape) - 1), -height * v / size) for i, v in enumerate(shape)]
    sheet.line([sheet.at((0, 0)) + point.conjugate() for point in points], "accent", width=1, dash=True)
    sheet.line([sheet.at((0, 0)) + point for point in points], "accent", width=3)
    sheet.reserve_region(0, 0, length, 0, complex(50, height + 22))
    return sheet


def rod_canvas(forces: Sequence[float], *, fixed: bool, width: float = 520, per_unit: float = 30) -> Canvas:
    """A rod over the diagram of N, given at equal steps along it. The rod is tinted where N acts."""
    canvas, step, base = Canvas(), width / (len(forces) - 1), 105j
    for i, N in enumerate(forces):
        if abs(N) > 0.021:
            left, right = max(step * (i - 0.5), 0), min(step * (i + 0.5), width)
            corners = [left - 9j, right - 9j, right + 9j, left + 9j]
            with canvas.answer():
                canvas.line(
                    corners, None, fill="M" if N > 0 else "load", opacity=round(min(abs(N) / 1.5, 1), 2), bulk=0
                )
    canvas.line([-9j, width - 9j, width + 9j, 9j, -9j], width=1.5)
    if fixed:
        canvas.line([-22j, 22j], width=2.5)
        canvas.lines(([1j * y, 1j * y - 8 + 8j] for y in range(-22, 18, 7)), width=1)
    with canvas.answer():
        for color, clip in (("M", max), ("load", min)):
            outline = [base + complex(step * i, -per_unit * clip(N, 0)) for i, N in enumerate(forces)]
            canvas.line([base, *outline, base + width], None, fill=color, opacity=0.35, bulk=0)
        canvas.line([base + complex(step * i, -per_unit * N) for i, N in enumerate(forces)], width=1.6)
    canvas.line([base, base + width], "faint", width=1)
    with canvas.given():
        canvas.text(base - 12 + per_unit * UP, "tension +", "M", align=LEFT)
    canvas.text(base - 12 + per_unit * DOWN, "compression −", "load", align=LEFT)
    canvas.text(base + width + 10, "N", align=RIGHT, bold=True)
    canvas.reserve(base + 2.1 * per_unit * DOWN, width + 70 - 34j)
    return canvas


def rod_picture(length: str, force: str, *, fixed: bool = True) -> Scene:
    """A rod with a force on its right end, and with its length written under it."""
    canvas = Canvas()
    canvas.line([-7j, 380 - 7j, 380 + 7j, 7j, -7j], width=1.5)
    if fixed:
        canvas.line([-22j, 22j], width=2.5)
        canvas.lines(([1j * y, 1j * y - 8 + 8j] for y in range(-22, 18, 7)), width=1)
    if force:
        canvas.arrow(382 + 0j, 430 + 0j, "load")
        canvas.text(438 + 0j, force, "load", align=RIGHT)
    canvas.lines([[36j, 380 + 36j], [31j, 41j], [380 + 31j, 380 + 41j]], "faint", width=1)
    canvas.text(190 + 42j, length, "faint", align=DOWN)
    return canvas.finish(f"A rod, {length} long")
