"""A continuous beam taken apart into simply supported spans."""

from dataclasses import replace

from strmech.chapters.ch07_indeterminate.figures.symmetry import moments_picture, with_title
from strmech.chapters.ch07_indeterminate.mechanics.continuous import ContinuousBeam
from strmech.core.model.parts import RIGID
from strmech.core.text import sub
from strmech.kit.drawing.canvas import LEFT, RIGHT, UP
from strmech.kit.drawing.scene import Scene, column
from strmech.kit.drawing.scheme import scheme
from strmech.kit.drawing.sheet import Sheet, fitting_scale


def primary_picture(beam: ContinuousBeam) -> Scene:
    """The beam, over its primary structure with the support moments in their positive sense."""
    scale = fitting_scale(beam.structure)
    sheet = Sheet(replace(beam.primary.structure, loads=()), scale)
    sheet.frame()
    for joint in beam.joints:
        if joint.known is None:
            at = sheet.node(joint.node)
            for _, end in joint.ends:
                side = LEFT if end else RIGHT
                sheet.couple(at + side * 6, 1 if end else -1, "reaction", toward=side, radius=15)
            lean = 0j if joint.ends[1:] else 16 * (LEFT if joint.ends[0][1] else RIGHT)
            sheet.label(at + lean + 18 * UP, sub("M", joint.label), "reaction", bold=True)
    return column(scheme(beam.structure, scale), with_title(sheet, "Primary structure and unknowns"))


def diagram_picture(beam: ContinuousBeam, *, simple: bool = False) -> Scene:
    """Drawn as if every member ran from left to right, so that sagging is positive throughout."""
    members, own, functions = {}, beam.diagrams(simple=simple), {}
    for part in beam.segments:
        member = members[part.member] = beam.structure.members[part.member]._replace(
            start=part.left, end=part.right, releases=(RIGID, RIGID)
        )
        functions[part.member] = own[part.member].mapped(*(0.0, member.length)[:: part.sense]) * part.sense
    title = "M⁰ of the simply supported spans" if simple else "M"
    return moments_picture(replace(beam.structure, members=members), functions, title)
