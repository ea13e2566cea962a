"""Pictures of kinematic analysis: how a structure moves, and which of its links are spare."""

import math
from collections.abc import Sequence

from strmech.core.showing import picture_of
from strmech.core.statics.formation import Merge
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.motion import MechanismMotion
from strmech.core.structure import Structure
from strmech.kit.drawing.canvas import UP, unit
from strmech.kit.drawing.palette import SERIES
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.sheet import Sheet, fitting_scale
from strmech.kit.drawing.symbols import HINGE_RADIUS

_SWING = [math.cos(2 * math.pi * i / 12) for i in range(13)]


def draw_motion(sheet: Sheet, motion: MechanismMotion, reach: float = 24, *, animate: bool = True) -> None:
    """The moving members in their displaced place, swinging to and fro where the picture can move."""
    moving, still, hinges = set(motion.moving_members), [], dict[str, tuple[complex, complex]]()
    for (name, member), ends in zip(sheet.structure.members.items(), motion.ends.tolist()):
        points = [(sheet.node(node), complex(ux, -uy) * reach) for node, (ux, uy) in zip(member.nodes, ends)]
        if name not in moving:
            continue
        # A rigid motion is linear in the position, taken as a complex number.
        (first, start), (last, end) = points
        moves = [(at, start + (end - start) * (at - first) / (last - first)) for at in sheet.path(name)]
        poses = [[at + move * share for at, move in moves] for share in _SWING]
        if sheet.detailed:
            with sheet.answer():
                sheet.line(poses[0], "load", width=2 if member.type == "bar" else 3, frames=poses if animate else ())
            hinges |= {node: point for node, point, free in zip(member.nodes, points, member.releases) if "M" in free}
        else:
            still.append(poses[0])
    with sheet.answer():
        sheet.lines(still, "load", width=1, bulk=0)
        for at, move in hinges.values():
            sheet.dot(
                at + move, HINGE_RADIUS, "load", frames=[at + move * share for share in _SWING] if animate else ()
            )


def draw_kinematics(sheet: Sheet, k: Kinematics) -> None:
    """Redundant links on a band of colour, and the first motion."""
    structure = k.structure
    spare = k.redundant_links if sheet.detailed else ()
    sheet.tint({"N": dict.fromkeys(link.member for link in spare if link.member)})
    for node in dict.fromkeys(link.node for link in spare if link.member is None and link.node):
        sheet.line([sheet.node(node), sheet.node(node) + 0.1], "N", width=34, opacity=0.3, bulk=0)
    moving = set(k.motions[0].moving_members if k.motions else ())
    with sheet.given("ink"):
        sheet.members([name for name in structure.members if name in moving], "ghost")
    sheet.members([name for name in structure.members if name not in moving])
    sheet.supports()
    with sheet.given("ink"):
        sheet.joints(color="faint" if moving else "ink")
    if k.motions:
        draw_motion(sheet, k.motions[0])
        for node in k.motions[0].moving_nodes if not moving else ():
            at, (ux, uy) = sheet.node(node), k.motions[0][node]
            with sheet.answer():
                sheet.arrow(at, at + unit(complex(ux, -uy)) * 30, "load")
    sheet.names()


def verdict_words(k: Kinematics) -> str:
    return {"instantaneous": "instantaneously changeable"}.get(k.verdict, k.verdict)


@picture_of.register(Kinematics)
def kinematics_picture(k: Kinematics) -> Scene:
    sheet = Sheet(k.structure)
    draw_kinematics(sheet, k)
    shaded = "; shaded: can be self-stressed" * bool(k.redundants and sheet.detailed)
    with sheet.answer():
        sheet.heading(verdict_words(k).capitalize() + shaded)
    return sheet.finish(k.summary)


def merge_picture(structure: Structure, step: Merge, earlier: Sequence[Merge]) -> Scene:
    """The discs that one step of the formation joins, each in its own colour, and what is not yet reached in grey."""
    scale = fitting_scale(structure, 440, 150)
    sheet = Sheet(structure, scale)
    reached = frozenset[str]().union(*(members for merge in (*earlier, step) for members in merge.discs))
    order = list(structure.members)
    sheet.tint({color: sorted(members, key=order.index) for color, members in zip(SERIES, step.discs[:-1])})
    sheet.members([name for name in order if name not in reached], "ghost")
    sheet.members([name for name in order if name in reached])
    sheet.supports()
    sheet.joints()
    for name, members in zip(step.names, step.discs):
        if members and not name.startswith("bar"):
            longest = max(
                sorted(members, key=order.index), key=lambda member: round(structure.members[member].length * scale)
            )
            sheet.label(sheet.on(longest, structure.members[longest].length / 2), name, toward=UP, gap=9, size=12)
    sheet.names()
    return sheet.finish(step.text)
