"""The part of the paper that is on the screen, and the grid on it."""

import math
from dataclasses import dataclass, replace

from strmech.kit.drawing.sheet import extent
from strmech.sketching.pad.plan import Plan
from strmech.sketching.pad.values import round_size

_MARGIN = 190 + 150j


@dataclass(frozen=True)
class Viewport:
    """`centre` is a point of the model, `scale` pixels to its unit, and `size` pixels. `grid` is a fixed step."""

    centre: complex = 4 + 2j
    scale: float = 40.0
    size: complex = 520 + 330j
    grid: float | None = None

    @property
    def step(self) -> float:
        """Unless it is fixed, a round number that leaves the lines far enough apart to aim at."""
        usual = round_size(max(self.size.imag / 24, 13) / self.scale)
        return self.grid or (0.25 if usual == 0.2 else usual)

    def pixel(self, point: complex) -> complex:
        return self.size / 2 + (point - self.centre).conjugate() * self.scale

    def point(self, pixel: complex) -> complex:
        return self.centre + (pixel - self.size / 2).conjugate() / self.scale

    def shows(self, point: complex, margin: float = 0) -> bool:
        pixel = self.pixel(point)
        return margin <= pixel.real <= self.size.real - margin and margin <= pixel.imag <= self.size.imag - margin

    def panned(self, pixels: complex) -> "Viewport":
        return replace(self, centre=self.centre - pixels.conjugate() / self.scale)

    def zoomed(self, factor: float, about: complex | None = None) -> "Viewport":
        """The point under the pixel `about` stays there. Zoom stops before rounding would show."""
        pivot = self.centre if about is None else self.point(about)
        scale = min(max(self.scale * factor, 1e-29), 1e11 / max(abs(pivot), 1e-20))
        return replace(self, scale=scale, centre=pivot + (self.centre - pivot) * self.scale / scale)

    def fitted(self, plan: Plan) -> "Viewport":
        """With the whole drawing in view, and room for its loads."""
        points = [plan.points[node] for node in plan.loose]
        if plan.structure:
            left, bottom, right, top = extent(plan.shape)
            points += [complex(left, bottom), complex(right, top)]
        points = points or [0j]
        xs, ys = [p.real for p in points], [p.imag for p in points]
        low, high = complex(min(xs), min(ys)), complex(max(xs), max(ys))
        span = high - low or (8 + 4j) * (self.grid or 0.5) / 0.5
        spare = self.size - _MARGIN + 50 * (span.imag == 0)
        room = complex(max(min(spare.real, 0.75 * self.size.real), 60), max(min(spare.imag, 0.62 * self.size.imag), 60))
        scale = 1 / max(span.real / room.real, span.imag / room.imag)
        return replace(self, centre=low + span / 2 + 8j / scale, scale=scale)

    def rulings(self, step: float) -> tuple[list[float], list[float]]:
        """The multiples of a step that are in view: of x, and of y."""
        low, high = self.point(1j * self.size.imag), self.point(self.size.real)
        xs, ys = (
            [i * step for i in range(math.ceil(first / step), math.floor(last / step) + 1)]
            for first, last in ((low.real, high.real), (low.imag, high.imag))
        )
        return xs, ys
