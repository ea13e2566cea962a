"""Arches with their sections, diagrams on a level base, thrust lines, and stresses over the depth."""

import cmath
from collections.abc import Iterable, Sequence

from strmech.chapters.ch05_arches.mechanics.axes import RationalAxis
from strmech.chapters.ch05_arches.mechanics.cross_sections import CrossSection
from strmech.chapters.ch05_arches.mechanics.pressure import ThrustLine
from strmech.chapters.ch05_arches.mechanics.rib import ArchSection, Rib
from strmech.chapters.ch05_arches.mechanics.three_hinged import ReferenceBeam, ThreeHinged
from strmech.core.showing import picture_of
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.result import Result
from strmech.core.text import number, sub
from strmech.kit.drawing import loads
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas, page_direction
from strmech.kit.drawing.diagrams import Axis, draw_hatched_area, label_values, largest_of_all, samples, side_of
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.scheme import loaded_sheet
from strmech.kit.drawing.sheet import Sheet, fitting_scale


def mark(sheet: Sheet, cut: ArchSection, name: str = "K") -> None:
    """A stroke across the axis, named on the underside."""
    at, inward = sheet.at((cut.x, cut.y)), page_direction(cut.sin, -cut.cos)
    with sheet.given():
        sheet.line([at - inward * 7, at + inward * 7], "accent", width=2)
        sheet.label(at + inward * 8, name, "accent", toward=inward, bold=True)


def section_picture(rib: Rib, cut: ArchSection) -> Scene:
    """The structural model, with a section K among its dimensions."""
    sheet = loaded_sheet(rib.structure, fitting_scale(rib.structure, 500, 200))
    mark(sheet, cut)
    sheet.names()
    sheet.dimensions(extra=[(cut.x, rib.structure.nodes[rib.nodes[0]][1])])
    return sheet.finish("An arch with a section K")


def level(function: Piecewise, scale: float, quantity: str, label: str) -> Scene:
    """A function of x on a level base, in line with the structure above it."""
    canvas = Canvas(scale)
    axis = Axis(0j, RIGHT * scale, UP * side_of(quantity) * 50 / (largest_of_all({"": function}) or 1))
    first, last = axis.at(function.breaks[0]), axis.at(function.breaks[-1])
    draw_hatched_area(canvas, function, axis, quantity)
    label_values(canvas, function, axis, quantity, [])
    canvas.line([first, last], width=1.6)
    canvas.text(first - 30, label, quantity, align=LEFT, bold=True)
    return canvas.finish(label)


def _headed(rib: Rib, symbol: str) -> str:
    return ", ".join(filter(None, (symbol, rib.structure.units.of(symbol[0]))))


@picture_of.register(ReferenceBeam)
def reference_picture(beam: ReferenceBeam, sections: Iterable[tuple[str, ArchSection]] = ()) -> Scene:
    rib = beam.arch.rib
    sheet = loaded_sheet(rib.structure, fitting_scale(rib.structure, 520, 200))
    for name, cut in {label.split()[0]: cut for label, cut in sections}.items():
        mark(sheet, cut, name)
    sheet.names()
    panels = (level(f, sheet.scale, key, _headed(rib, f"{key}⁰")) for key, f in (("M", beam.M), ("V", beam.V)))
    return column(sheet.finish("The arch"), *panels)


def cut_picture(beam: ReferenceBeam, cut: ArchSection, section_name: str = "K") -> Scene:
    """The part to the left of a section, with the height y, the slope φ, and N, V and M in their positive senses."""
    arch, rib = beam.arch, beam.arch.rib
    sheet, index = Sheet(rib.structure, fitting_scale(rib.structure, 760, 220)), rib.members.index(cut.member)
    sheet.members(rib.members[:index])
    sheet.line(sheet.path(cut.member, 0, cut.at) if cut.sense > 0 else sheet.path(cut.member, cut.at), width=3)
    sheet.joints(rib.members[:index], pins=False)
    loads.draw_loads(sheet, rib.loads_before(cut))
    at, along = sheet.at((cut.x, cut.y)), page_direction(cut.cos, cut.sin)
    loads.draw_force(
        sheet, sheet.node(rib.nodes[0]), UP, sub("R⁰" if arch.slope else "R", rib.nodes[0]), "reaction", []
    )
    if arch.feels_thrust(cut):
        foot, below = sheet.at(arch.point(arch.feet[0])), sheet.at((cut.x, arch.base(cut.x)))
        loads.draw_force(sheet, foot, page_direction(1, arch.slope), "H/cos β" if arch.slope else "H", "reaction", [])
        sheet.line([foot, below, at], "faint", width=0.9, dash=True)
        sheet.label((below + at) / 2, "y", "faint", toward=LEFT)
    sheet.lines([[at, at + 120], [at, at + along * 120]], "faint", width=0.7, bulk=0.3)
    sheet.label(at + 100 * cmath.sqrt(along), "φ", "faint", toward=RIGHT, gap=0)
    for name, tail, tip in (("N", 40, 78), ("V", 9 - 18j, 9 + 26j)):
        sheet.arrow(at + along * tail, at + along * tip, name)
        sheet.label(at + along * tip, name, name, toward=along * (1j if name == "V" else -1j), gap=7, bold=True)
    sheet.couple(at + along * 12, 1, "M", toward=along)
    sheet.label(at + along * (24 - 20j), "M", "M", toward=along * -1j, bold=True)
    sheet.label(at, section_name, "accent", toward=along * (-1 - 1j), gap=7, bold=True)
    return sheet.finish(f"The part to the left of the section {section_name}")


def diagrams(rib: Rib, result: Result) -> Scene:
    """M, V and N on a level base; on the members themselves if some are upright."""
    if len(rib.roof) < len(rib.members):
        return result.picture("M", "V", "N")
    return column(*(level(rib.diagram(result, key), 520 / rib.span, key, _headed(rib, key)) for key in "MVN"))


def split_reactions(arch: ThreeHinged) -> Scene:
    """The arch freed of its supports, with each reaction in two components: vertical, and along the chord."""
    sheet = Sheet(arch.rib.structure, fitting_scale(arch.rib.structure, 460, 190))
    sheet.members()
    sheet.joints(pins=False)
    loads.draw_loads(sheet)
    A, _, B = arch.names
    sheet.line([sheet.node(A), sheet.node(B)], "faint", width=1, dash=True)
    for node, sign in ((A, 1), (B, -1)):
        for letter, along in (("Y", UP), ("T", page_direction(sign, sign * arch.slope))):
            loads.draw_force(sheet, sheet.node(node), along, sub(letter, node), "reaction", sheet.taken[node])
    sheet.names()
    return sheet.finish("The reactions, split along the chord")


@picture_of.register(RationalAxis)
def rational_picture(axis: RationalAxis) -> Scene:
    sheet = loaded_sheet(axis.beam.arch.rib.structure)
    sheet.line([sheet.at(point) for point in samples(axis.y)], "accent", width=2, dash=True)
    sheet.names()
    sheet.heading("The funicular shape, dashed", "accent")
    return sheet.finish("The funicular shape")


def thrust_sheet(line: ThrustLine, scale: float | None = None) -> Sheet:
    """The thrust line over the axis, or over the depth of the rib with its kern shaded."""
    sheet, section = Sheet(line.rib.structure, scale), line.section
    if section:
        stretches = list(line.rib.stretches(16))

        def edge(cuts: Sequence[ArchSection], offset: float) -> list[complex]:
            return [sheet.at(cut.beside(offset)) for cut in cuts]

        core = (edge(cuts, section.c1) + edge(cuts[::-1], -section.c2) for cuts in stretches)
        sheet.lines(core, None, fill="faint", opacity=0.35, bulk=0)
        sheet.lines((edge(cuts, offset) for cuts in stretches for offset in (-section.h1, section.h2)), width=1.3)
    sheet.frame(width=0.5 if section else 3)
    sheet.offset = UP * section.h2 * sheet.scale if section else 0j
    loads.draw_loads(sheet)
    sheet.offset = 0j
    sheet.lines(([sheet.at(point) for point in stroke] for stroke in line.strokes()), "reaction", width=2.2, dash=True)
    sheet.names()
    return sheet


def stress_canvas(
    section: CrossSection, N: float, M: float, *, radius: float | None = None, size: float | None = None
) -> tuple[Canvas, Axis]:
    """The stress over the depth, tension to the right. `size` is the stress that is drawn 90 pixels long."""
    canvas, depth = Canvas(), section.h1 + section.h2
    stress = Piecewise.fitted(lambda h: section.stress(N, M, h, radius=radius), (-section.h1, section.h2))
    edges = section.stresses(N, M, radius=radius)
    axis = Axis(0j, UP * 120 / depth, RIGHT * 90 / (size or max(map(abs, edges)) or 1))
    draw_hatched_area(canvas, stress, axis, "M")
    canvas.line([axis.at(-section.h1), axis.at(section.h2)], width=2)
    for height, value, name, toward in zip((-section.h1, section.h2), edges, ("underside", "top"), (DOWN, UP)):
        canvas.label(axis.at(height, value), f"{name}: {number(value)}", "M", toward=toward)
    return canvas, axis


def stress_block(
    section: CrossSection, N: float, M: float, *, radius: float | None = None, unit: str = "", size: float | None = None
) -> Scene:
    """The stress over the depth, beside the section's kern and the resultant."""
    canvas, axis = stress_canvas(section, N, M, radius=radius, size=size)
    left = -210.0
    for low, high, style in ((-section.h1, section.h2, None), (-section.c2, section.c1, "ghost")):
        corners = [axis.at(h) + left + x for h, x in ((low, 0), (low, 44), (high, 44), (high, 0), (low, 0))]
        canvas.line(corners, fill=style)
    canvas.text(axis.at((section.c1 - section.c2) / 2) + left + 22, "kern", size=12)
    if N and abs(M / N) < 1.5 * (section.h1 + section.h2):
        at = axis.at(-M / N) + left - 3
        canvas.arrow(at - 44, at, "reaction", reverse=N > 0)
        canvas.label(at - 44, "N" if N > 0 else "−N", "reaction", toward=LEFT, bold=True)
    canvas.reserve(left - 70 + 0j, 150 + 0j)
    canvas.heading(f"Stress{f', {unit}' * bool(unit)} (+ tension)", "M", x=-70)
    return canvas.finish("The stress over the depth")


@picture_of.register(ThrustLine)
def thrust_picture(line: ThrustLine) -> Scene:
    return thrust_sheet(line).finish("The thrust line")
