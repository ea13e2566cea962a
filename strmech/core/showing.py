"""How values show themselves. Drawing is imported only at the moment something is shown."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from strmech.kit.drawing.scene import Scene


class Pictured:
    """A value with a picture, which a notebook shows and matplotlib can plot."""

    def picture(self) -> Scene:
        raise NotImplementedError

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the picture with matplotlib, on `ax` or on a new figure."""
        return self.picture().plot(ax)

    def _repr_html_(self) -> str:
        return self.picture()._repr_html_()

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))
