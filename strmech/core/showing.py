"""How values show themselves. The kit and the chapters register the functions that draw them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from strmech.core.hooks import Hook

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    # The one name of a later layer that the core knows, and only a type checker reads it.
    from strmech.kit.drawing.scene import Scene

picture_of: Hook[..., Scene] = Hook("picture_of")
"""The picture of a value. Any further arguments are the options of its `picture` method."""

html_of: Hook[[Any], str] = Hook("html_of")
"""What a notebook shows for a value that is more than a picture."""


class Pictured:
    """A value with a picture, which a notebook shows and matplotlib can plot."""

    def picture(self) -> Scene:
        """The picture that a notebook shows for this value."""
        return picture_of(self)

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the picture with matplotlib, on `ax` or on a new figure."""
        return self.picture().plot(ax)

    def _repr_html_(self) -> str:
        return html_of(self)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))


@html_of.register(Pictured)
def _picture_alone(value: Pictured) -> str:
    return value.picture()._repr_html_()
