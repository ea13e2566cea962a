"""Scenes as SVG text. All of a user's text is escaped here."""

from __future__ import annotations

import base64
import math
from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING

from strmech.core.text import plain, runs
from strmech.kit.drawing.palette import PALETTE, light_color
from strmech.kit.drawing.shapes import BASELINE_DROP, SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Dot, Handle, Label, Line

if TYPE_CHECKING:
    from strmech.kit.drawing.scene import Scene


_ANIMATION_TIMING = 'dur="3s" repeatCount="indefinite"'

# These keep round geometry away from ties in rounding, so that the text is the same on every machine.
_NEARLY_HALF = 0.4937
_TIE_BREAK = 0.00037


def dark_rules(scope: str) -> str:
    """CSS that repaints a picture for a dark page, under the selector `scope`."""
    rules = []
    for role, (_, dark) in PALETTE.items():
        rules.append(f"{scope} .f{role}{{fill:{dark}}}")
        rules.append(f"{scope} .s{role}{{stroke:{dark}}}")
    return "".join(rules)


def to_svg(scene: Scene, *, inline: bool = False) -> str:
    """The scene as SVG. An `inline` picture takes its colours from the page; an image carries both themes itself."""
    left, top, right, bottom = (math.floor(edge + _NEARLY_HALF) for edge in scene.box)
    width = right - left
    height = bottom - top
    opening_tag = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} {top} {width} {height}" width="{width}" '
        f'height="{height}" role="img" aria-label="{escape(plain(scene.description))}" fill="none" '
        'stroke-linecap="round" stroke-linejoin="round" text-anchor="middle" '
        "font-family=\"Arial,Helvetica,'Liberation Sans',sans-serif\">"
    )
    dark_theme = "" if inline else f"<style>@media(prefers-color-scheme:dark){{{dark_rules('svg')}}}</style>"
    background = f'<rect x="{left}" y="{top}" width="{width}" height="{height}" {_paint(fill="paper")}/>'

    elements = []
    handles = []
    for shape in scene.shapes:
        if isinstance(shape, Line):
            elements.append(_line(shape))
        elif isinstance(shape, Dot):
            elements.append(_dot(shape))
        elif isinstance(shape, Label):
            elements.append(_label(shape))
        else:
            handles.append(_handle(shape))
    # Handles go on top, where the pointer can reach them.
    return "".join([opening_tag, dark_theme, background, *elements, *handles, "</svg>"])


def to_image_tag(scene: Scene) -> str:
    """The scene as an HTML image: the one form of SVG that a notebook shows whether or not it is trusted."""
    data = base64.b64encode(to_svg(scene).encode()).decode()
    alt = escape(plain(scene.description))
    return f'<img src="data:image/svg+xml;base64,{data}" alt="{alt}" style="max-width:100%;height:auto">'


def _number(value: float) -> str:
    """The value to a tenth of a pixel. Adding 0.0 turns −0 into 0."""
    return f"{round(value + _TIE_BREAK, 1) + 0.0:g}"


def _points(points: Sequence[complex]) -> str:
    return " ".join([f"{_number(point.real)},{_number(point.imag)}" for point in points])


def _paint(*, stroke: str | None = None, fill: str | None = None) -> str:
    """Light colours as plain attributes, for any viewer, and classes by which a dark theme overrides them."""
    attributes = []
    classes = []
    if stroke:
        attributes.append(f'stroke="{light_color(stroke)}"')
        classes.append(f"s{stroke}")
    if fill:
        attributes.append(f'fill="{light_color(fill)}"')
        classes.append(f"f{fill}")
    return f'{" ".join(attributes)} class="{" ".join(classes)}"'


def _line(line: Line) -> str:
    close = "Z" if line.fill else ""
    path = "".join(f"M{_points(points)}{close}" for points in line.strokes if len(points))
    style = _paint(stroke=line.color, fill=line.fill)
    if line.color:
        style += f' stroke-width="{line.width:g}"'
    if line.dash:
        style += ' stroke-dasharray="5 4"'
    if line.opacity < 1:
        style += f' opacity="{line.opacity:g}"'
    if not line.frames:
        return f'<path d="{path}" {style}/>'
    poses = ";".join(f"M{_points(points)}{close}" for points in line.frames)
    return f'<path d="{path}" {style}><animate attributeName="d" values="{poses}" {_ANIMATION_TIMING}/></path>'


def _dot(dot: Dot) -> str:
    geometry = f'cx="{_number(dot.at.real)}" cy="{_number(dot.at.imag)}" r="{dot.radius:g}"'
    style = f'{_paint(stroke=dot.color, fill=dot.fill)} stroke-width="{dot.width:g}"'
    if not dot.frames:
        return f"<circle {geometry} {style}/>"
    shifts = ";".join(_points([centre - dot.at]) for centre in dot.frames)
    animation = f'<animateTransform attributeName="transform" type="translate" values="{shifts}" {_ANIMATION_TIMING}/>'
    return f"<circle {geometry} {style}>{animation}</circle>"


def _label(label: Label) -> str:
    if label.flush < 0:
        x, _, _, _ = label.box
        anchor = ' text-anchor="start"'
    elif label.flush > 0:
        _, _, x, _ = label.box
        anchor = ' text-anchor="end"'
    else:
        x = label.at.real
        anchor = ""
    baseline = label.at.imag + BASELINE_DROP * label.size
    place = f'x="{_number(x)}" y="{_number(baseline)}" font-size="{label.size:g}"'
    weight = ' font-weight="bold"' if label.bold else ""
    return f"<text {place}{weight}{anchor} {_paint(fill=label.color)}>{_text_with_subscripts(label)}</text>"


def _text_with_subscripts(label: Label) -> str:
    """A `dy` moves all the text that follows it, so the run after a subscript must move back up."""
    parts = []
    previous_drop = 0.0
    for run, is_subscript in runs(label.text):
        drop = label.size * SUBSCRIPT_DROP if is_subscript else 0.0
        if is_subscript:
            size = _number(label.size * SUBSCRIPT_SIZE)
            parts.append(f'<tspan dy="{_number(drop - previous_drop)}" font-size="{size}">{escape(run)}</tspan>')
        elif previous_drop:
            parts.append(f'<tspan dy="{_number(-previous_drop)}">{escape(run)}</tspan>')
        else:
            parts.append(escape(run))
        previous_drop = drop
    return "".join(parts)


def _handle(handle: Handle) -> str:
    """The script of an explorer reads `data-mapping` to turn the pointer's pixel into a point of the model."""
    mapping = f"{handle.origin.real:.3f} {handle.origin.imag:.3f} {handle.scale:.6g}"
    return (
        f'<circle cx="{_number(handle.at.real)}" cy="{_number(handle.at.imag)}" r="12" '
        f'{_paint(stroke="accent", fill="accent")} fill-opacity=".16" stroke-dasharray="2 3" '
        f'data-handle="{escape(handle.name)}" data-mapping="{mapping}"/>'
    )
