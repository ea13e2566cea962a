"""The tools of the pad: their names, keys, hints and icons."""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

from strmech.core.model.parts import SUPPORT_TYPES, Support
from strmech.kit.drawing import symbols
from strmech.kit.drawing.canvas import UP, Canvas
from strmech.kit.drawing.svg import to_svg


class Tool(NamedTuple):
    label: str
    key: str
    hint: str


_TILT = "Click a node or a member. To tilt it, drag from there toward the ground."
TOOLS = {
    "select": Tool("Select", "v", "Drag anything to move it, or a round grip to resize it. Drag the paper to pan."),
    "member": Tool("Member", "m", "Drag from end to end, or click corner after corner. Esc ends the line."),
    "bar": Tool("Bar", "b", "A bar is hinged at both ends. Drag from end to end, or click joint after joint."),
    "hinge": Tool("Hinge", "h", "Click a node or a member. Click a hinge to take it out."),
    "fixed": Tool("Fixed", "x", "Click a node or a member to put a fixed support there."),
    "pin": Tool("Pin", "p", "Click a node or a member to put a pin support there."),
    "roller": Tool("Roller", "r", _TILT),
    "slider": Tool("Guided", "s", f"A guided support slides, but does not rotate. {_TILT}"),
    "guide": Tool("No rotation", "g", "A rotational restraint prevents rotation only. Click a node or a member."),
    "force": Tool("Force", "f", "Click the structure for a downward force, or drag in the direction of the force."),
    "couple": Tool("Couple", "c", "Click for a counter-clockwise couple, or drag to the right for a clockwise one."),
    "spread": Tool("Distributed", "d", "Click a member to load all of it, or drag along the part to load."),
    "mass": Tool("Mass", "w", "Click a node or a member. A mass has no weight: it acts only in a mode."),
    "erase": Tool("Erase", "e", "Click what you want to remove."),
    "section": Tool("Section", "k", "Click a support for its reaction, or drag the section along the members."),
}

_OUTLINES = {
    "select": [-5 - 10j, -5 + 7j, -1 + 3j, 2 + 10j, 5 + 9j, 2 + 2j, 8 + 2j],
    "erase": [-11 + 3j, 2 - 10j, 11 - 2j, 1 + 8j, -6 + 8j],
}


@cache
def icon(tool: str) -> str:
    """A small SVG of what the tool draws."""
    canvas = Canvas()
    if tool in SUPPORT_TYPES:
        at = {"fixed": 4j, "guide": 2j, "slider": -2j}.get(tool, -12j)
        canvas.line([at, -12j], width=3)
        symbols.draw_support(canvas, at, Support(tool), [UP], "ink")
    elif tool in _OUTLINES:
        canvas.line(_OUTLINES[tool], fill="ghost", width=1.5)
    elif tool == "force":
        canvas.arrow(-12j, 12j, "load")
    elif tool == "couple":
        canvas.couple(7j, 1, "load", radius=14)
    elif tool == "spread":
        canvas.line([-14 - 8j, 14 - 8j], "load")
        canvas.arrows(((x - 8j, x + 8j) for x in (-14, -5, 5, 14)), "load", width=1.2, head=7)
    elif tool == "bar":
        canvas.line([-13 + 8j, 13 - 8j], width=2)
        canvas.dot(-13 + 8j, 3.4)
        canvas.dot(13 - 8j, 3.4)
    else:
        canvas.line([-14 + 8j, 14 - 8j] if tool == "member" else [-16, 16], width=3)
    if tool in ("hinge", "mass"):
        canvas.dot(0j, *((5, "ink") if tool == "hinge" else (7, "load")), fill="paper" if tool == "hinge" else "load")
    if tool == "section":
        canvas.line([-11j, 11j], "accent", width=2.6)
    return to_svg(replace(canvas.finish(""), box=(-20, -14, 20, 14)), inline=True)
