"""The widget that shows a scene and reports what is dragged on it."""

from importlib.resources import files

import anywidget
import traitlets

from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.svg import dark_rules, to_svg

_STYLE = """
.strmech-picture svg { max-width: 100%; height: auto; display: block; user-select: none; }
.strmech-picture { touch-action: pan-y; }
.strmech-picture [data-handle] { cursor: grab; touch-action: none; }
.strmech-picture [data-handle]:hover { fill-opacity: 0.35; }
.strmech .widget-label { width: auto; min-width: 9em; text-align: left; }
.strmech .widget-slider, .strmech .widget-dropdown { margin-right: 16px; }
.strmech .widget-html-content { line-height: 1.5; }
.strmech-boxed { border: 1px solid var(--jp-border-color2, #ccc); border-radius: 4px; }
.strmech-boxed { padding: 8px 12px; max-width: 940px; }
"""


def browser_source(name: str) -> str:
    """The text of a script or a style sheet in this folder."""
    return files("strmech.kit.explorers").joinpath(name).read_text(encoding="utf-8")


class Picture(anywidget.AnyWidget):
    """A scene as SVG. Its script sends a message to Python whenever a handle is pressed or dragged."""

    _esm = browser_source("picture.js")
    _css = _STYLE + dark_rules('[data-jp-theme-light="false"] .strmech-picture')
    svg = traitlets.Unicode().tag(sync=True)

    def show(self, scene: Scene | None) -> None:
        """Draw the scene, or clear the picture if there is none."""
        self.svg = to_svg(scene, inline=True) if scene else ""
