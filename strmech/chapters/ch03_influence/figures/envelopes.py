"""Envelopes: two branches with the band between them, and the live load where it governs."""

from collections.abc import Sequence

from strmech.chapters.ch03_influence.figures.trains import draw_placement
from strmech.chapters.ch03_influence.mechanics.envelopes import Design, Envelope
from strmech.core.showing import picture_of
from strmech.core.text import amount, number
from strmech.kit.drawing import diagrams
from strmech.kit.drawing.canvas import LEFT, unit
from strmech.kit.drawing.diagrams import Axis
from strmech.kit.drawing.influence import path_sheet
from strmech.kit.drawing.results import is_level, panel_scale
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.sheet import Sheet, extent, fitting_scale


@picture_of.register(Design)
def design_picture(design: Design) -> Scene:
    structure, quantity = design.path.structure, design.effect.quantity
    sheet = path_sheet(design.path, design.effect, fitting_scale(structure, 560, 170))
    draw_placement(sheet, design.path, design.placement)
    axles = [design.path.point(z) for _, z, _ in design.placement.axles]
    sheet.dimensions(structure.nodes.values(), extra=axles)
    parts = f" (dead load {number(design.dead)}, live load {number(design.placement.value)})" * bool(design.dead)
    title = f"{design.effect}: {amount(design.value, structure.units.of(quantity))}{parts}"
    sheet.heading(title)
    return sheet.finish(title)


def _axis(sheet: Sheet, name: str, quantity: str, per_unit: float) -> Axis:
    along = sheet.along(name)
    axis = Axis(sheet.on(name, 0), along * sheet.scale, along * -1j * per_unit * diagrams.side_of(quantity))
    if sheet.structure.members[name].arc:
        return axis._replace(curve=lambda at: (sheet.on(name, at), sheet.along(name, at)))
    return axis


def _branches(found: Envelope, name: str) -> list[list[tuple[float, float]]]:
    """The positions and values of the lower branch, then of the upper; a bar's single value holds all along it."""
    pairs, length = found.sections[name], found.dead.structure.members[name].length
    if len(pairs) == 1:
        return [[(0.0, design.value), (length, design.value)] for design in pairs[0]]
    return [[(design.at, design.value) for design in branch] for branch in zip(*pairs)]


def draw_envelope(sheet: Sheet, found: Envelope, per_unit: float, *, values: bool = True) -> None:
    quantity, written = found.quantity, list[tuple[complex, str]]()
    for name in found.sections:
        axis, (lower, upper) = _axis(sheet, name, quantity, per_unit), _branches(found, name)
        if not any(value for _, value in lower + upper):
            continue
        low, high = ([axis.at(*point) for point in branch] for branch in (lower, upper))
        sheet.line(low + high[::-1], None, fill=quantity, opacity=0.16, bulk=0)
        sheet.lines(
            [low, high, [low[0], high[0]], [low[-1], high[-1]]][: 2 if is_level(sheet.structure) else 4],
            quantity,
            width=1.7,
        )
        dead = diagrams.samples(found.dead.diagram(quantity, name), 10, curved=bool(axis.curve))
        if any(value for _, value in dead):
            with sheet.answer():
                sheet.line([axis.at(*point) for point in dead], "faint", width=1.1, dash=True, bulk=0.3)
        for sign, branch in ((-1, lower), (1, upper)) if values and sheet.detailed else ():
            _label_peaks(sheet, axis, branch, sign, quantity, written)
    sheet.members(width=2)
    sheet.joints(pins=False)


def _label_peaks(
    sheet: Sheet,
    axis: Axis,
    branch: Sequence[tuple[float, float]],
    sign: int,
    color: str,
    written: list[tuple[complex, str]],
) -> None:
    """Label the branch where it turns, and at the member's ends, except where it lies too near the axis to read."""
    heights = [float(f"{value:.9g}") for _, value in branch]
    for i, (at, value) in enumerate(branch):
        inside = 0 < i < len(branch) - 1
        turns = not inside or (
            heights[i] != heights[i - 1] and (heights[i] - heights[i - 1]) * (heights[i + 1] - heights[i]) <= 0
        )
        tip, text = axis.at(at, value), number(value)
        near_axis = abs(value * axis.ordinate) < (3.03 if sign * value > 0 else 14.03)
        if not turns or near_axis or any(other == text and abs(spot - tip) < 30 for spot, other in written):
            continue
        written.append((tip, text))
        sheet.line([axis.at(at), tip], color, width=0.8, bulk=0)
        toward = unit(axis.at(at, sign / abs(axis.ordinate)) - axis.at(at))
        sheet.label(tip, text, color, toward=toward, gap=3, optional=sign * value < 0)


def _truss_picture(found: Envelope) -> Scene:
    structure, scenes = found.dead.structure, []
    for index, word in ((1, "Highest"), (0, "Lowest")):
        sheet = Sheet(structure, fitting_scale(structure, 620, 200))
        diagrams.draw_bar_forces(sheet, {name: pairs[0][index].value for name, pairs in found.sections.items()})
        sheet.names()
        label = ", ".join(filter(None, (f"{word} N", structure.units.force)))
        sheet.heading(f"{label} (+ tension, − compression)", "N")
        scenes.append(sheet.finish(f"{word} force in each bar"))
    return column(*scenes)


@picture_of.register(Envelope)
def envelope_picture(found: Envelope) -> Scene:
    structure, quantity = found.dead.structure, found.quantity
    if quantity == "N" and all(len(pairs) == 1 for pairs in found.sections.values()):
        return _truss_picture(found)
    low, high = (design.value for design in found.extremes())
    level, size = is_level(structure), max(abs(low), abs(high))
    sheet = Sheet(structure, panel_scale(structure) * (1 if level else 1.25))
    draw_envelope(sheet, found, (85 if level else 44) / (size or 1))
    sheet.supports(color="faint")
    left, _, right, top = extent(structure)
    if not size:
        sheet.label(sheet.at(((left + right) / 2, top)), "zero everywhere", quantity)
    label = ", ".join(filter(None, (quantity, structure.units.of(quantity))))
    if level:
        sheet.text(sheet.at((left, top)) - 44, label, quantity, align=LEFT, bold=True)
    elif quantity == "M":
        diagrams.draw_reference_fibres(sheet)
    dashed = "; dashed: dead load alone" * any(peak.value for peak in found.dead.extremes(quantity))
    sheet.heading(f"Envelope of {label}{dashed}", quantity)
    return sheet.finish(f"Envelope of {quantity}, from {number(low)} to {number(high)}")
