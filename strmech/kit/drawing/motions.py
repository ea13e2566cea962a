"""Pictures of kinematic analysis: how a structure moves, and which of its restraints are redundant."""

import math
from collections.abc import Sequence

from strmech.core.showing import picture_of
from strmech.core.statics.formation import Merge
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.motion import MechanismMotion
from strmech.core.structure import Structure
from strmech.kit.drawing.canvas import UP, page_vector, unit
from strmech.kit.drawing.palette import SERIES
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.shapes import SMALL_TEXT
from strmech.kit.drawing.sheet import Sheet, fitting_scale
from strmech.kit.drawing.symbols import HINGE_RADIUS

# The share of the full displacement in each frame of an animation. The last frame repeats the first.
_FRAMES = 12
_SHARES = [math.cos(2 * math.pi * i / _FRAMES) for i in range(_FRAMES + 1)]

# Lengths in pixels.
_SUPPORT_SHADING = 34
_NODE_ARROW = 30


def draw_motion(sheet: Sheet, motion: MechanismMotion, reach: float = 24, *, animate: bool = True) -> None:
    """Draw the moving members of a mechanism in their displaced position, going to and fro if `animate` is set.

    A displacement of 1, the largest of a normalised motion, is drawn as `reach` pixels.
    """
    moving = set(motion.moving_members)
    plain_strokes = []
    hinge_shifts = {}
    with sheet.answer():
        for (name, member), end_displacements in zip(sheet.structure.members.items(), motion.ends.tolist()):
            if name not in moving:
                continue
            end_shifts = [page_vector(ux, uy) * reach for ux, uy in end_displacements]
            poses = _rigid_poses(sheet, name, end_shifts)
            if not sheet.detailed:
                plain_strokes.append(poses[0])
                continue
            width = 2 if member.type == "bar" else 3
            sheet.line(poses[0], "load", width=width, frames=poses if animate else ())
            for node, shift, releases in zip(member.nodes, end_shifts, member.releases):
                if "M" in releases:
                    hinge_shifts[node] = shift

        sheet.lines(plain_strokes, "load", width=1, bulk=0)
        for node, shift in hinge_shifts.items():
            at = sheet.node(node)
            track = [at + shift * share for share in _SHARES]
            sheet.dot(track[0], HINGE_RADIUS, "load", frames=track if animate else ())


def _rigid_poses(sheet: Sheet, name: str, end_shifts: Sequence[complex]) -> list[list[complex]]:
    """For each frame, the pixels of a member that moves as a rigid body, its two ends by `end_shifts` pixels."""
    start, end = (sheet.node(node) for node in sheet.structure.members[name].nodes)
    start_shift, end_shift = end_shifts
    path = sheet.path(name)
    # A rigid motion is linear in the position, taken as a complex number, so this holds on a curved member too.
    shifts = [start_shift + (end_shift - start_shift) * (at - start) / (end - start) for at in path]
    poses = []
    for share in _SHARES:
        poses.append([at + shift * share for at, shift in zip(path, shifts)])
    return poses


def draw_kinematics(sheet: Sheet, k: Kinematics) -> None:
    """Draw the structure, with its redundant restraints shaded and the first motion of its mechanism, if it has one."""
    if sheet.detailed:
        _shade_redundants(sheet, k)
    motion = k.motions[0] if k.motions else None
    moving = set(motion.moving_members) if motion else set()
    # While the answer is hidden, all the members and joints look alike.
    with sheet.given("ink"):
        sheet.members([name for name in k.structure.members if name in moving], "ghost")
    sheet.members([name for name in k.structure.members if name not in moving])
    sheet.supports()
    with sheet.given("ink"):
        sheet.joints(color="faint" if moving else "ink")

    if motion and moving:
        draw_motion(sheet, motion)
    elif motion:
        # Only nodes move, as between two sliders, so arrows must show it.
        with sheet.answer():
            for node in motion.moving_nodes:
                at = sheet.node(node)
                ux, uy = motion[node]
                sheet.arrow(at, at + unit(page_vector(ux, uy)) * _NODE_ARROW, "load")
    sheet.names()


def _shade_redundants(sheet: Sheet, k: Kinematics) -> None:
    """A band on each member, and a round patch on each support, that has a redundant restraint."""
    # A dict drops repeats and keeps the order.
    members = dict.fromkeys(link.member for link in k.redundant_links if link.member)
    supports = dict.fromkeys(link.node for link in k.redundant_links if link.member is None and link.node)
    sheet.tint({"N": members})
    for node in supports:
        # A dot cannot be translucent, so the patch is a very short, thick line with round ends.
        at = sheet.node(node)
        sheet.line([at, at + 0.1], "N", width=_SUPPORT_SHADING, opacity=0.3, bulk=0)


def verdict_words(k: Kinematics) -> str:
    """The verdict of a kinematic analysis, as it is written in a heading or a sentence."""
    return "instantaneously unstable" if k.verdict == "instantaneous" else k.verdict


@picture_of.register(Kinematics)
def kinematics_picture(k: Kinematics) -> Scene:
    """The picture of `draw_kinematics`, under the verdict."""
    sheet = Sheet(k.structure)
    draw_kinematics(sheet, k)
    heading = verdict_words(k).capitalize()
    if k.redundants and sheet.detailed:
        heading += "; shaded: can be self-stressed"
    with sheet.answer():
        sheet.heading(heading)
    return sheet.finish(k.summary)


def merge_picture(structure: Structure, step: Merge, earlier: Sequence[Merge]) -> Scene:
    """The rigid bodies that one step of the formation joins, each in its own colour.

    Members that neither this step nor the `earlier` ones have reached are grey.
    """
    scale = fitting_scale(structure, width=440, height=150)
    sheet = Sheet(structure, scale)
    reached: set[str] = set()
    for merge in (*earlier, step):
        reached.update(*merge.discs)

    # The members of each body, in the order of the structure. The last group is the bars that serve as links.
    groups = [[name for name in structure.members if name in members] for members in step.discs]
    sheet.tint(dict(zip(SERIES, groups[:-1])))
    sheet.members([name for name in structure.members if name not in reached], "ghost")
    sheet.members([name for name in structure.members if name in reached])
    sheet.supports()
    sheet.joints()
    for body_name, members in zip(step.names, groups):
        if members and not body_name.startswith("bar"):
            # Lengths are compared in whole pixels, so that of equal members the first is chosen.
            longest = max(members, key=lambda name: round(structure.members[name].length * scale))
            middle = sheet.on(longest, structure.members[longest].length / 2)
            sheet.label(middle, body_name, toward=UP, gap=9, size=SMALL_TEXT)
    sheet.names()
    return sheet.finish(step.text)
