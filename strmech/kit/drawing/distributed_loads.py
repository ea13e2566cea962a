"""Distributed loads as bands of arrows: all to one scale, and stacked where they overlap.

A load that runs on over several members is stored as one load on each of them. It is still drawn and labelled as one.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from strmech.core import tolerances
from strmech.core.model.loads import DistributedLoad
from strmech.core.text import amount, number
from strmech.kit.drawing.canvas import CLOCKWISE, COUNTER_CLOCKWISE, RIGHT, UP, alignment
from strmech.kit.drawing.sheet import Sheet

# Lengths in pixels.
_TALLEST_BAND = 24
_TALLEST_BAND_WITHOUT_DETAIL = 8
_GAP_TO_MEMBER = 3
_GAP_BETWEEN_BANDS = 17  # room for the value of the lower one
_ARROW_SPACING = 17
_SHORTEST_ARROW = 5.03
_HEAD_LENGTH = 6

# The same, for a load along its member, which is drawn as a row of arrows beside it.
_AXIAL_BAND = 12
_AXIAL_ARROW_SPACING = 24
_AXIAL_ARROW = 18
_SHORTEST_AXIAL_ARROW = 2.06
_AXIAL_ARROW_RISE = 5
_AXIAL_LABEL_RISE = 10

_NEARLY_AXIAL = 0.95  # the cosine of 18°

# These keep round geometry away from ties in rounding.
_PIXEL_TIE_BREAK = 0.137
_COUNT_TIE_BREAK = 0.013


class _End(NamedTuple):
    """An end of a band, in a form that equals the end of another band that continues it. x and y are whole pixels."""

    component: str
    projected: bool
    x: int
    y: int
    intensity_text: str


class _Band(NamedTuple):
    """One `component` of a load: "qx", "qy", "qn" or "qt". `intensities` are its values at its two `ends`."""

    load: DistributedLoad
    component: str
    intensities: tuple[float, float]
    ends: tuple[_End, _End]

    @property
    def peak(self) -> float:
        """The intensity of the larger size, with its sign."""
        return max(self.intensities, key=abs)

    def direction(self, tangent: complex) -> complex:
        """The direction on the page in which the peak intensity acts, where the member has this tangent."""
        positive = {"qx": RIGHT, "qy": UP, "qt": tangent, "qn": tangent * COUNTER_CLOCKWISE}[self.component]
        return positive if self.peak > 0 else -positive


class _Station(NamedTuple):
    """The place of one arrow.

    `foot` is its pixel on the base of the band, and `outward` the direction from there away from the member. `acting`
    is the direction of the peak intensity, and `share` is the intensity here over that peak.
    """

    foot: complex
    outward: complex
    acting: complex
    share: float


def draw_distributed_loads(sheet: Sheet, loads: Sequence[DistributedLoad], color: str) -> dict[str, float]:
    """Draw the loads, and return for each loaded member how many pixels its stack of bands stands out from it."""
    painter = _BandPainter(sheet, loads, color)
    # The longest go first, and so lie nearest to the member. Lengths are rounded so that equal ones keep their order.
    for band in sorted(painter.bands, key=lambda band: -round(band.load.end - band.load.start, 9)):
        painter.draw(band)
    return painter.stack_heights


class _BandPainter:
    """Draws the bands of one picture, and remembers how they are stacked and which have been labelled."""

    def __init__(self, sheet: Sheet, loads: Sequence[DistributedLoad], color: str) -> None:
        self.sheet = sheet
        self.color = color
        self.stack_heights: dict[str, float] = {}
        # For each side of each member: the start, the end and the top of every band drawn there.
        self._stacks: dict[tuple[str, bool], list[tuple[float, float, float]]] = defaultdict(list)
        self._arch_outlines: dict[str, list[complex]] = {}
        self._labelled_ends: set[_End] = set()

        self.bands = []
        for load in loads:
            for component in ("qy", "qx", "qn", "qt"):
                if any(getattr(load, component)):
                    self.bands.append(self._band(load, component))

        self._largest_intensity = max((abs(band.peak) for band in self.bands), default=1)
        self._bands_at = Counter(end for band in self.bands for end in band.ends)
        self._intensity_at = {end: abs(q) for band in self.bands for end, q in zip(band.ends, band.intensities)}
        # Following a load from member to member is slow, so it is not done in a large structure.
        self._end_pairs = [set(band.ends) for band in self.bands] if sheet.detailed else []

    def _band(self, load: DistributedLoad, component: str) -> _Band:
        intensities = getattr(load, component)
        over_an_arch = load.projected and component == "qy" and self.sheet.structure.members[load.member].arc
        ends = []
        for position, intensity in zip((load.start, load.end), intensities):
            at = self.sheet.on(load.member, position)
            if over_an_arch:
                crown = min(point.imag for point in self._arch_outline(load.member))
                at = complex(at.real, crown)
            x = round(at.real + _PIXEL_TIE_BREAK)
            y = round(at.imag + _PIXEL_TIE_BREAK)
            ends.append(_End(component, load.projected, x, y, number(intensity)))
        return _Band(load, component, intensities, (ends[0], ends[1]))

    def _arch_outline(self, name: str) -> list[complex]:
        """The pixels of all the members on this one's curve, so that a load over an arch stands on one base."""
        if name not in self._arch_outlines:
            members = self.sheet.structure.members
            arc = members[name].arc
            on_curve = [
                other for other, member in members.items() if arc and member.arc and member.arc.curve == arc.curve
            ]
            points = [point for other in on_curve for point in self.sheet.path(other)]
            for other in (name, *on_curve):
                self._arch_outlines[other] = points
        return self._arch_outlines[name]

    def draw(self, band: _Band) -> None:
        """Draw a band on top of those already on its member."""
        load = band.load
        tangent = self.sheet.along(load.member, (load.start + load.end) / 2)
        cosine = abs(alignment(band.direction(tangent), tangent))
        projected = load.projected and band.component in ("qx", "qy")
        # A load on a projection has a base of its own, so it can be a band unless it is exactly axial.
        is_axial = cosine >= 1 if projected else cosine > _NEARLY_AXIAL

        if is_axial:
            outward = tangent * COUNTER_CLOCKWISE
            lift = self._add_to_stack(load, outward, tangent, _AXIAL_BAND)
            base = self._base_on_member(load, _AXIAL_ARROW_SPACING)
            tops = self._draw_axial_arrows(_stations(band, base, lift, is_axial=True))
        else:
            outward = -band.direction(tangent)
            height = self._height(band)
            lift = self._add_to_stack(load, outward, tangent, height)
            if projected:
                base = self._base_on_projection(load, outward, tangent)
            else:
                base = self._base_on_member(load, _ARROW_SPACING)
            tops = self._draw_transverse_arrows(load, _stations(band, base, lift, is_axial=False), height)
        if self.sheet.detailed:
            self._label(band, tops, outward)

    def _height(self, band: _Band) -> float:
        """The height in pixels of a band at its peak.

        Even the smallest load gets 30 % of the height of the largest, so that it can be seen. Within one load the
        heights are in true proportion, so that its outline runs on straight from member to member.
        """
        tallest = _TALLEST_BAND if self.sheet.detailed else _TALLEST_BAND_WITHOUT_DETAIL
        load_peak = self._peak_of_whole_load(band)
        load_height = tallest * (0.3 + 0.7 * load_peak / self._largest_intensity)
        return load_height * abs(band.peak) / load_peak

    def _peak_of_whole_load(self, band: _Band) -> float:
        """The size of the largest intensity of the load, followed over the members that it runs on to."""
        ends = set(band.ends)
        while True:
            continuations = [pair for pair in self._end_pairs if len(pair & ends) == 1 and not pair <= ends]
            if not continuations:
                break
            ends.update(*continuations)
        return max(abs(band.peak), *(self._intensity_at[end] for end in ends))

    def _add_to_stack(self, load: DistributedLoad, outward: complex, tangent: complex, height: float) -> float:
        """Make room for a band above those that it overlaps, and return the pixels from the member to its base."""
        on_negative_side = alignment(outward, tangent * CLOCKWISE) > 0
        stack = self._stacks[load.member, on_negative_side]
        lift: float = _GAP_TO_MEMBER
        for start, end, top in stack:
            overlaps = start < load.end - tolerances.SAME_POINT and end > load.start + tolerances.SAME_POINT
            if overlaps:
                lift = max(lift, top + _GAP_BETWEEN_BANDS)
        stack.append((load.start, load.end, lift + height))
        self.stack_heights[load.member] = max(self.stack_heights.get(load.member, 0), lift + height)
        return lift

    def _base_on_member(self, load: DistributedLoad, spacing: float) -> list[tuple[complex, complex]]:
        """Pixels on the member about `spacing` apart, each with the tangent there."""
        length = load.end - load.start
        count = _interval_count(length * self.sheet.scale, spacing)
        positions = [load.start + length * i / count for i in range(count + 1)]
        return [(self.sheet.on(load.member, at), self.sheet.along(load.member, at)) for at in positions]

    def _base_on_projection(
        self, load: DistributedLoad, outward: complex, tangent: complex
    ) -> list[tuple[complex, complex]]:
        """Pixels on a straight line that is square to the load and clears the member, each with this tangent."""
        loaded_part = self.sheet.path(load.member, load.start, load.end)
        is_curved = self.sheet.structure.members[load.member].arc
        to_clear = self._arch_outline(load.member) if is_curved else loaded_part
        level = max(alignment(point, outward) for point in to_clear)

        def projection(point: complex) -> complex:
            return point + outward * (level - alignment(point, outward))

        first = projection(loaded_part[0])
        last = projection(loaded_part[-1])
        count = _interval_count(abs(last - first), _ARROW_SPACING)
        return [(first + (last - first) * i / count, tangent) for i in range(count + 1)]

    def _draw_axial_arrows(self, stations: list[_Station]) -> list[complex]:
        """An arrow between each two stations, as long as the mean intensity. Returns the outer edge of the row."""
        arrows = []
        for first, second in pairwise(stations):
            middle = (first.foot + second.foot) / 2 + first.outward * _AXIAL_ARROW_RISE
            mean_share = (first.share + second.share) / 2
            arrow = first.acting * _AXIAL_ARROW * mean_share
            if abs(arrow) > _SHORTEST_AXIAL_ARROW:
                arrows.append((middle - arrow / 2, middle + arrow / 2))
        self.sheet.arrows(arrows, self.color, width=1.1, head=_HEAD_LENGTH)
        return [station.foot + station.outward * _AXIAL_LABEL_RISE for station in stations]

    def _draw_transverse_arrows(self, load: DistributedLoad, stations: list[_Station], height: float) -> list[complex]:
        """A shaded band with an arrow at each station. Returns the tails of the arrows."""
        feet = [station.foot for station in stations]
        tops = [station.foot + station.outward * height * station.share for station in stations]
        # On a straight member the first and last stations are enough for the outline.
        step = 1 if self.sheet.structure.members[load.member].arc else len(stations) - 1
        self.sheet.line([*tops[::step], *feet[::-step]], None, fill=self.color, opacity=0.09)
        self.sheet.line(tops[::step], self.color, width=1.2)
        arrows = [(top, foot) for top, foot in zip(tops, feet) if abs(top - foot) > _SHORTEST_ARROW]
        self.sheet.arrows(arrows, self.color, width=1, head=_HEAD_LENGTH)
        return tops

    def _label(self, band: _Band, tops: list[complex], outward: complex) -> None:
        """A uniform load is labelled once, and a varying one at its ends, however many members it runs over."""
        start_intensity, end_intensity = band.intensities
        if start_intensity == end_intensity:
            if self._labelled_ends.isdisjoint(band.ends):
                middle = (tops[len(tops) // 2] + tops[(len(tops) - 1) // 2]) / 2
                self._write_intensity(band, start_intensity, middle, outward)
            self._mark_uniform_load_labelled(band)
            return

        largest_ends = []
        for intensity, top, end in zip(band.intensities, (tops[0], tops[-1]), band.ends):
            load_stops_here = self._bands_at[end] == 1
            is_largest = abs(intensity) == self._largest_intensity
            if intensity and end not in self._labelled_ends and (load_stops_here or is_largest):
                self._write_intensity(band, intensity, top, outward)
            if is_largest:
                largest_ends.append(end)
        self._labelled_ends.update(largest_ends)

    def _mark_uniform_load_labelled(self, band: _Band) -> None:
        """Mark the ends of this band, and of every uniform band that continues one already labelled."""
        self._labelled_ends.update(band.ends)
        while True:
            adjoining = [pair for pair in self._end_pairs if len(pair & self._labelled_ends) == 1]
            uniform = [pair for pair in adjoining if len({end.intensity_text for end in pair}) == 1]
            # A very short band has both ends on one pixel, and so adds no end that is not marked already.
            new_ends = set().union(*uniform) - self._labelled_ends
            if not new_ends:
                break
            self._labelled_ends |= new_ends

    def _write_intensity(self, band: _Band, intensity: float, at: complex, outward: complex) -> None:
        # Where a load has changed sign, its band lies on the other side of the base.
        toward = outward if intensity * band.peak > 0 else -outward
        text = amount(abs(intensity), self.sheet.structure.units.intensity)
        self.sheet.label(at, text, self.color, toward=toward, gap=3)


def _interval_count(length: float, spacing: float) -> int:
    return max(2, round(length / spacing + _COUNT_TIE_BREAK))


def _stations(band: _Band, base: list[tuple[complex, complex]], lift: float, *, is_axial: bool) -> list[_Station]:
    """A station for each pixel and tangent of the `base`, `lift` pixels out from it."""
    start_intensity, end_intensity = band.intensities
    peak = band.peak
    count = len(base) - 1
    stations = []
    for i, (point, tangent) in enumerate(base):
        acting = band.direction(tangent)
        outward = tangent * COUNTER_CLOCKWISE if is_axial else -acting
        intensity = start_intensity + (end_intensity - start_intensity) * i / count
        stations.append(_Station(point + outward * lift, outward, acting, intensity / peak))
    return stations
