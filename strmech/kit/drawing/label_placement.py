"""Choosing a place for each label, so that it is near its point and clear of lines and of other labels.

Fifty candidate places round the point are tried at once. Each has a cost: for straying from the preferred side, for
its distance, and for what the text would cover there. The cheapest one wins. All lengths are in pixels.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from strmech.kit.drawing.shapes import Box, Dot, Label, Line, Shape

# The candidates: every turn from the preferred direction, at every extra distance from the point.
_COST_BY_DEGREES = {0: 0, 35: 1, -35: 1.1, 65: 2, -65: 2.1, 95: 3.3, -95: 3.4, 135: 5, -135: 5.1, 180: 5.6}
_DISTANCES = (0, 7, 16, 28, 44)
_COST_PER_PIXEL = 0.217

_DEGREES = list(_COST_BY_DEGREES) * len(_DISTANCES)
_TURNS = np.exp(1j * np.radians(_DEGREES))
_EXTRA_DISTANCES = np.repeat(_DISTANCES, len(_COST_BY_DEGREES))
_BASE_COSTS = np.array([_COST_BY_DEGREES[angle] for angle in _DEGREES]) + _COST_PER_PIXEL * _EXTRA_DISTANCES

_COST_OF_COVERING_A_POINT = 3.1
_COST_OF_COVERING_A_LABEL = 1000
_MOST_COST_IF_OPTIONAL = 9.03

# A line is an obstacle in the form of points along it.
_SAMPLE_SPACING = 3.97
_MOST_SAMPLES = 400
_SEARCH_RADIUS = 80  # points further from a label than this plus its width are ignored

_SIDE_PADDING = 1.03
_CORNER_SHARPNESS = 2.2  # within 27° of an axis a label faces its point with a side, and otherwise with a corner
_ESCAPE_STEP = 6
_LEADER_SAMPLES = 12


class LabelRequest(NamedTuple):
    """A label that waits for a place. `label.at` is the point that it belongs to; see `Canvas.label` for the rest."""

    label: Label
    toward: complex
    gap: float
    optional: bool
    leader_beyond: float


Segment = tuple[complex, complex, float]
"""A straight piece of a line: its start, its end and its bulk, which is how much a label minds covering it."""


class _Obstacles(NamedTuple):
    points: NDArray[np.complex128]
    bulk: NDArray[np.float64]


def place_labels(
    requests: Sequence[LabelRequest], segments: Sequence[Segment], fixed: Sequence[Label]
) -> tuple[list[Label], list[Shape]]:
    """The labels in their places, clear of the `segments` and the `fixed` labels, and the shapes of their leaders."""
    obstacles = _points_along(segments)
    boxes = [label.box for label in fixed]
    placed = []
    for request in sorted(requests, key=_priority):
        label, cost = _cheapest_place(request, obstacles, boxes)
        if request.optional and cost > _MOST_COST_IF_OPTIONAL:
            continue
        # If every candidate covers another label, move outward until this one is clear.
        while overlaps_any(label.box, boxes):
            label = label.shifted(request.toward * _ESCAPE_STEP)
        boxes.append(label.box)
        placed.append((request, label))

    leaders = []
    for request, label in placed:
        leaders += _leader(request, label, boxes)
    return [label for _, label in placed], leaders


def overlaps_any(box: Box, others: Sequence[Box]) -> bool:
    """Whether the box overlaps one of the others. Boxes that only touch do not overlap."""
    left, top, right, bottom = box
    for other_left, other_top, other_right, other_bottom in others:
        if left < other_right and other_left < right and top < other_bottom and other_top < bottom:
            return True
    return False


def _priority(request: LabelRequest) -> tuple[bool, bool]:
    """Required labels choose before optional ones. In each group, those that have a leader in any case choose last."""
    always_has_leader = request.leader_beyond == 0
    return request.optional, always_has_leader


def _points_along(segments: Sequence[Segment]) -> _Obstacles:
    """Each segment is cut into equal parts a few pixels long, and the middle of each part is an obstacle."""
    starts, ends, bulk = np.array(segments or [(0j, 0j, 0)]).T
    chords = ends - starts
    counts = np.minimum(np.abs(chords) / _SAMPLE_SPACING, _MOST_SAMPLES).astype(int) + 1

    # These arrays have an entry for each point.
    segment = np.repeat(np.arange(len(counts)), counts)
    first_of_segment = np.repeat(counts.cumsum() - counts, counts)
    number_in_segment = np.arange(len(segment)) - first_of_segment
    share = (number_in_segment + 0.5) / counts[segment]
    return _Obstacles(starts[segment] + chords[segment] * share, bulk.real[segment])


def _cheapest_place(request: LabelRequest, obstacles: _Obstacles, boxes: Sequence[Box]) -> tuple[Label, float]:
    """The label at the best of the candidate places, and the cost of that place."""
    label = request.label
    left, top, right, bottom = label.box
    half_width = (right - left) / 2 + _SIDE_PADDING
    half_height = (bottom - top) / 2

    # Each candidate puts the label's nearest side or corner at the wanted distance from the point.
    directions = request.toward * _TURNS
    to_centre_x = np.clip(directions.real * _CORNER_SHARPNESS, -1, 1) * half_width
    to_centre_y = np.clip(directions.imag * _CORNER_SHARPNESS, -1, 1) * half_height
    centres = label.at + (to_centre_x + 1j * to_centre_y) + directions * (request.gap + _EXTRA_DISTANCES)

    # A row for each candidate, and a column for each point of a line.
    near = np.abs(obstacles.points - label.at) < 2 * half_width + _SEARCH_RADIUS
    offsets = obstacles.points[near] - centres[:, None]
    within_width = np.abs(offsets.real) < half_width
    within_height = np.abs(offsets.imag) < half_height + 0.03
    covered_bulk = (within_width & within_height) @ obstacles.bulk[near]

    # A row for each candidate, and a column for each other label. Labels side by side keep one more pixel apart.
    lefts, tops, rights, bottoms = np.array(boxes).reshape(-1, 4).T
    x = centres.real[:, None]
    y = centres.imag[:, None]
    overlap_in_x = (x + half_width + 1 > lefts) & (x - half_width - 1 < rights)
    overlap_in_y = (y + half_height > tops) & (y - half_height < bottoms)
    covers_a_label = (overlap_in_x & overlap_in_y).any(axis=1)

    costs = _BASE_COSTS + _COST_OF_COVERING_A_POINT * covered_bulk
    costs[covers_a_label] += _COST_OF_COVERING_A_LABEL
    # Rounded, so that of two equal costs the first wins on every machine.
    best = int(np.argmin(costs.round(6)))
    return label._replace(at=complex(centres[best])), float(costs[best])


def _leader(request: LabelRequest, label: Label, boxes: Sequence[Box]) -> list[Shape]:
    """A thin line from a label to a dot on its point, or nothing if the label is close to the point.

    A leader is left out rather than drawn through other text, where it could make a minus a plus.
    """
    point = request.label.at
    own_box = label.box
    left, top, right, bottom = own_box
    # The letters end about 2 pixels inside the top and the bottom of their box.
    nearest_x = min(max(point.real, left), right)
    nearest_y = min(max(point.imag, top + 2), bottom - 2)
    nearest = complex(nearest_x, nearest_y)
    if abs(nearest - point) <= request.leader_beyond:
        return []

    other_boxes = [box for box in boxes if box != own_box]
    for i in range(_LEADER_SAMPLES):
        sample = point + (nearest - point) * i / _LEADER_SAMPLES
        if overlaps_any((sample.real, sample.imag, sample.real, sample.imag), other_boxes):
            return []
    return [
        Line([[point, nearest]], label.color, width=0.9, guise=label.guise),
        Dot(point, radius=2.6, color=None, fill=label.color, guise=label.guise),
    ]
