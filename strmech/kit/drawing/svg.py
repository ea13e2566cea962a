"""Scenes as SVG text. All of a user's text is escaped here."""

from __future__ import annotations

import base64
import math
from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING

from strmech.core.text import plain, runs
from strmech.kit.drawing.palette import PALETTE
from strmech.kit.drawing.shapes import SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Dot, Handle, Label, Line, Shape

if TYPE_CHECKING:
    from strmech.kit.drawing.scene import Scene


_CYCLE = 'dur="3s" repeatCount="indefinite"'


def dark_rules(scope: str) -> str:
    """CSS that repaints a picture for a dark page, under this selector."""
    return "".join(
        f"{scope} .f{role}{{fill:{dark}}}{scope} .s{role}{{stroke:{dark}}}" for role, (_, dark) in PALETTE.items()
    )


def to_svg(scene: Scene, *, inline: bool = False) -> str:
    """An inline picture takes its colours from the page; an image carries both themes itself."""
    left, top, width, height = _frame(scene)
    themes = "" if inline else f"<style>@media(prefers-color-scheme:dark){{{dark_rules('svg')}}}</style>"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} {top} {width} {height}" width="{width}" '
        f'height="{height}" role="img" aria-label="{escape(plain(scene.description))}" fill="none" '
        'stroke-linecap="round" stroke-linejoin="round" text-anchor="middle" '
        f"font-family=\"Arial,Helvetica,'Liberation Sans',sans-serif\">{themes}"
        f'<rect x="{left}" y="{top}" width="{width}" height="{height}" {_paint(fill="paper")}/>'
        f"{''.join(_shape(shape) for shape in scene.shapes if not isinstance(shape, Handle))}"
        f"{''.join(_handle(shape) for shape in scene.shapes if isinstance(shape, Handle))}</svg>"
    )


def to_image_tag(scene: Scene) -> str:
    """The one form of SVG that a notebook shows whether or not it is trusted."""
    data = base64.b64encode(to_svg(scene).encode()).decode()
    alt = escape(plain(scene.description))
    return f'<img src="data:image/svg+xml;base64,{data}" alt="{alt}" style="max-width:100%;height:auto">'


def _frame(scene: Scene) -> tuple[int, int, int, int]:
    left, top, right, bottom = (math.floor(edge + 0.4937) for edge in scene.box)
    return left, top, right - left, bottom - top


def _number(value: float) -> str:
    # The offset keeps round geometry away from rounding ties, so the text is the same on every machine.
    return f"{round(value + 0.00037, 1) + 0.0:g}"


def _points(points: Sequence[complex]) -> str:
    return " ".join(f"{_number(p.real)},{_number(p.imag)}" for p in points)


def _paint(**roles: str | None) -> str:
    """Light colours as plain attributes, for any viewer, and classes by which a dark theme overrides them."""
    used = {key: role for key, role in roles.items() if role}
    fixed = " ".join(f'{key}="{PALETTE[role][0]}"' for key, role in used.items())
    return f'{fixed} class="{" ".join(key[0] + role for key, role in used.items())}"'


def _shape(shape: Shape) -> str:
    if isinstance(shape, Line):
        return _line(shape)
    return _dot(shape) if isinstance(shape, Dot) else _label(shape) if isinstance(shape, Label) else ""


def _line(line: Line) -> str:
    close = "Z" if line.fill else ""
    path = "".join(f"M{_points(points)}{close}" for points in line.strokes if len(points))
    style = _paint(stroke=line.color, fill=line.fill) + (f' stroke-width="{line.width:g}"' if line.color else "")
    style += ' stroke-dasharray="5 4"' * line.dash + f' opacity="{line.opacity:g}"' * (line.opacity < 1)
    if not line.frames:
        return f'<path d="{path}" {style}/>'
    poses = ";".join(f"M{_points(points)}{close}" for points in line.frames)
    return f'<path d="{path}" {style}><animate attributeName="d" values="{poses}" {_CYCLE}/></path>'


def _dot(dot: Dot) -> str:
    centre = f'cx="{_number(dot.at.real)}" cy="{_number(dot.at.imag)}" r="{dot.radius:g}"'
    start = f'<circle {centre} {_paint(stroke=dot.color, fill=dot.fill)} stroke-width="{dot.width:g}"'
    if not dot.frames:
        return start + "/>"
    moves = ";".join(_points([p - dot.at]) for p in dot.frames)
    return f'{start}><animateTransform attributeName="transform" type="translate" values="{moves}" {_CYCLE}/></circle>'


def _label(label: Label) -> str:
    parts, drop = [], 0.0
    for run, lowered in runs(label.text):
        wanted = label.size * SUBSCRIPT_DROP * lowered
        size = f' font-size="{_number(label.size * SUBSCRIPT_SIZE)}"' * lowered
        parts.append(
            f'<tspan dy="{_number(wanted - drop)}"{size}>{escape(run)}</tspan>' if lowered or drop else escape(run)
        )
        drop = wanted
    x = (label.box[0], label.at.real, label.box[2])[label.flush + 1]
    place = f'x="{_number(x)}" y="{_number(label.at.imag + 0.35 * label.size)}" font-size="{label.size:g}"'
    weight = ' font-weight="bold"' * label.bold + (' text-anchor="start"', "", ' text-anchor="end"')[label.flush + 1]
    return f"<text {place}{weight} {_paint(fill=label.color)}>{''.join(parts)}</text>"


def _handle(handle: Handle) -> str:
    mapping = f"{handle.origin.real:.3f} {handle.origin.imag:.3f} {handle.scale:.6g}"
    return (
        f'<circle cx="{_number(handle.at.real)}" cy="{_number(handle.at.imag)}" r="12" '
        f'{_paint(stroke="accent", fill="accent")} fill-opacity=".16" stroke-dasharray="2 3" '
        f'data-handle="{escape(handle.name)}" data-mapping="{mapping}"/>'
    )
