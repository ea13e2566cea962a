"""What is to be sketched: a true diagram cut into pieces, and the joins between them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count, pairwise
from string import ascii_uppercase
from typing import NamedTuple

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.influence import InfluenceLine
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.kit.drawing.diagrams import side_of
from strmech.kit.drawing.influence import path_axis
from strmech.kit.drawing.sheet import is_rigid

MOST_PIECES = 16
NOTHING = 1e-6
"""A share of the largest ordinate that is only rounding error."""


class NothingToDraw(ModelError):
    """The true diagram is zero everywhere."""


class Stroke(NamedTuple):
    """One piece as drawn: its two ordinates, and how far its middle stands off the chord, which is 0 if straight."""

    start: float = 0.0
    end: float = 0.0
    bulge: float = 0.0

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2 + self.bulge

    def scaled(self, factor: float) -> "Stroke":
        return Stroke(*(factor * value for value in self))


Sketch = Sequence[Stroke]


class End(NamedTuple):
    """The start (side 0) or the end (side 1) of a piece."""

    piece: int
    side: int


class DiagramPiece(NamedTuple):
    """A segment with one formula. `points` are its ends on the board, as x + iy, and `function` runs from 0.

    `features` say what stands at each end: "hinge", "free end", "pinned end", "support", "column", "section" or "".
    """

    names: tuple[str, str]
    points: tuple[complex, complex]
    function: Piecewise
    features: tuple[str, str]

    @property
    def name(self) -> str:
        return "–".join(self.names)

    @property
    def length(self) -> float:
        return self.function.breaks[-1]

    @property
    def along(self) -> complex:
        return (self.points[1] - self.points[0]) / abs(self.points[1] - self.points[0])


class Join(NamedTuple):
    """Ends that meet: two `in_line`, or any number at a corner. With no jump, ordinates times `signs` sum to 0."""

    name: str
    ends: tuple[End, ...]
    signs: tuple[int, ...]
    in_line: bool


@dataclass(frozen=True, eq=False)
class Task:
    """`kind` is "M", "V" or "influence". `side` is +1 if positive ordinates are drawn on a piece's local +y side."""

    kind: str
    source: Result | InfluenceLine
    pieces: tuple[DiagramPiece, ...]
    joins: tuple[Join, ...]
    side: int

    @property
    def structure(self) -> Structure:
        return self.source.structure if isinstance(self.source, Result) else self.source.path.structure

    @cached_property
    def indeterminate(self) -> bool:
        return self.structure.kinematics().redundants > 0

    @cached_property
    def rigid_members(self) -> list[str]:
        return [name for name, member in self.structure.members.items() if is_rigid(member)]

    def on_rigid_member(self, index: int) -> bool:
        """Whether the unit force is on a rigid member all along this piece of an influence line."""
        if not isinstance(self.source, InfluenceLine):
            return False
        path = self.source.path
        start, end = self.source.function.breaks[index : index + 2]
        slack = tolerances.SAME_POINT * self.source.length
        legs = zip(path.legs, pairwise(path.stations))
        crossed = [leg for leg, (first, last) in legs if first < end - slack and last > start + slack]
        return all(leg.member in self.rigid_members for leg in crossed)

    @cached_property
    def peak(self) -> float:
        return max((abs(mark.value) for piece in self.pieces for mark in piece.function.landmarks()), default=0.0)

    @cached_property
    def ideal(self) -> tuple[Stroke, ...]:
        """The true diagram as strokes, with its largest ordinate 1."""
        strokes = []
        for piece in self.pieces:
            start, middle, end = (piece.function(piece.length * t) / self.peak for t in (0, 0.5, 1))
            strokes.append(Stroke(*(zero_if_noise(v, NOTHING) for v in (start, end, middle - (start + end) / 2))))
        return tuple(strokes)

    def curved(self, index: int) -> bool:
        """Whether the true piece is curved, even as an S with no bulge in the middle."""
        piece = self.pieces[index]
        powers = enumerate(piece.function.pieces[0])
        return any(abs(c) * piece.length**k > NOTHING * self.peak for k, c in powers if k > 1)

    def idle(self, index: int) -> bool:
        """Whether the true piece is zero throughout."""
        return not any(self.ideal[index]) and not self.curved(index)

    def kinked(self, join: Join) -> bool:
        """Whether the true slope changes at a join in line."""
        pieces = [(self.pieces[i], side) for i, side in join.ends]
        before, after = (piece.function.derivative()(piece.length * side) for piece, side in pieces)
        return abs(after - before) * pieces[0][0].length > NOTHING * self.peak

    def feature(self, end: End) -> str:
        return self.pieces[end.piece].features[end.side]

    def blank(self) -> list[Stroke]:
        return [Stroke()] * len(self.pieces)


def diagram_task(kind: str, structure: Structure) -> Task:
    """The M or V diagram of a loaded structure. Bars that carry neither are left out."""
    result, spare = _straight(structure).solve(), _spare_names(structure)
    pieces = []
    for name, member in structure.members.items():
        function = result.diagram(kind, name)
        if member.type == "bar" and not any(mark.value for mark in function.landmarks()):
            continue
        function = _cut_at_inflections(function) if kind == "M" else function
        inner = function.breaks[1:-1]
        names = [member.start, *(next(spare) for _ in inner), member.end]
        features = [_member_end(structure, name, 0), *[""] * len(inner), _member_end(structure, name, 1)]
        points = [complex(*structure.point(name, at)) for at in function.breaks]
        pieces += _cut(function, names, points, features)
    if not any(mark.value for piece in pieces for mark in piece.function.landmarks()):
        raise NothingToDraw(
            f"sketch: {kind} is zero everywhere, so there is nothing to draw. Add a load across a member."
        )
    return _assembled(kind, result, pieces)


def _cut_at_inflections(moment: Piecewise) -> Piecewise:
    """Where a load changes sign, M is an S, which one bulge cannot draw."""
    inner = []
    for start, end, polynomial in moment.spans():
        if len(polynomial) == 4 and abs(polynomial[3]) * (end - start) ** 3 > moment.noise:
            at = -polynomial[2] / (3 * polynomial[3])
            inner += [start + at] * (0.2003 < at / (end - start) < 0.7997)
    breaks = tuple(sorted((*moment.breaks, *inner)))
    return moment + Piecewise(breaks, ((0.0,),) * (len(breaks) - 1)) if inner else moment


def line_task(line: InfluenceLine) -> Task:
    """An influence line, on a level axis under its structure."""
    path, function = line.path, line.function
    structure, slack = _straight(path.structure), tolerances.SAME_POINT * line.length
    if not any(mark.value for mark in function.landmarks()):
        raise NothingToDraw(
            f"sketch: the influence line of {line.name} is zero everywhere. Choose another section or path."
        )
    axis, under = path_axis(path, 1, 1)
    spare, effect = _spare_names(structure), line.effect
    section = complex(*structure.point(effect.member, effect.at)) if effect and effect.member else None
    names, features = [], []
    for x in function.breaks:
        node = next((node for node, at in zip(path.nodes, path.stations) if abs(at - x) <= slack), None)
        cut = section is not None and abs(complex(*path.point(x)) - section) <= slack
        names.append(node or ("K" if cut and "K" not in structure.nodes else next(spare)))
        features.append("section" if cut else _on_path(line, node) if node else "")
    points = [axis.at(x) if under else axis.origin + x for x in function.breaks]
    pieces = _cut(function, names, points, features)
    return _assembled("influence", line, pieces)


def _straight(structure: Structure) -> Structure:
    if structure.unknowns:
        raise ModelError(f"sketch: {structure.unknowns[0]} has no value. Give the symbols numbers with subs().")
    for name, member in structure.members.items():
        if member.arc:
            raise ModelError(f"sketch: member {name} is curved, and only straight members can be sketched on.")
    return structure


def _spare_names(structure: Structure) -> Iterator[str]:
    """Names for the points inside members. K is kept for a section, and others look like symbols or numbers."""
    letters = [letter for letter in ascii_uppercase if letter not in "HIKMNORV"]
    return (name for i in count() for letter in letters if (name := letter + "′" * i) not in structure.nodes)


def _cut(function: Piecewise, names: list[str], points: list[complex], features: list[str]) -> list[DiagramPiece]:
    parts = (Piecewise((0.0, b - a), (polynomial,), function.noise) for a, b, polynomial in function.spans())
    return [DiagramPiece(*each) for each in zip(pairwise(names), pairwise(points), parts, pairwise(features))]


def _rigid_ends(structure: Structure, node: str) -> list[bool]:
    """For each member at a node, whether it can carry a moment there."""
    return ["M" not in m.releases[m.nodes.index(node)] for m in structure.members.values() if node in m.nodes]


def _clamped(structure: Structure, node: str) -> bool:
    return node in structure.supports and any(link.kind == "m" for link in structure.supports[node].links)


def _member_end(structure: Structure, name: str, side: int) -> str:
    member = structure.members[name]
    node = member.nodes[side]
    rigid = _rigid_ends(structure, node)
    if "M" in member.releases[side]:
        return "hinge"
    if _clamped(structure, node) or sum(rigid) > 1:
        return "support" if node in structure.supports else ""
    return "hinge" if len(rigid) > 1 else "pinned end" if node in structure.supports else "free end"


def _on_path(line: InfluenceLine, node: str) -> str:
    structure = line.path.structure
    if node in structure.supports:
        return "support"
    legs = [structure.members[leg.member] for leg in line.path.legs if leg.member and node in (leg.start, leg.end)]
    if any("M" in member.releases[member.nodes.index(node)] for member in legs):
        return "hinge"
    x, y = structure.nodes[node]
    feet = (other for m in structure.members.values() if node in m.nodes for other in m.nodes)
    below = (structure.nodes[foot] for foot in feet if foot in structure.supports)
    return "column" if any(foot[0] == x and foot[1] < y for foot in below) else ""


def _assembled(kind: str, source: Result | InfluenceLine, pieces: list[DiagramPiece]) -> Task:
    if len(pieces) > MOST_PIECES:
        raise ModelError(
            f"sketch: this diagram has {len(pieces)} pieces, and there is room for {MOST_PIECES}. "
            "Take a smaller structure or fewer loads."
        )
    meeting = defaultdict(list)
    for side in (1, 0):
        for i, piece in enumerate(pieces):
            meeting[piece.names[side]].append(End(i, side))
    joins = []
    for name, ends in meeting.items():
        leaving = [pieces[i].along * (1 - 2 * side) for i, side in ends]
        in_line = len(ends) == 2 and abs(sum(leaving)) < 1e-6
        clamped = isinstance(source, Result) and _clamped(source.structure, name)
        if kind != "M" and in_line:
            joins.append(Join(name, tuple(ends), (-1, 1), True))
        elif kind == "M" and len(ends) > 1 and (in_line or not clamped):
            joins.append(Join(name, tuple(ends), tuple(1 - 2 * side for _, side in ends), in_line))
    # An influence line is positive upward, whichever way its path runs.
    side = side_of(kind) if kind != "influence" else round(pieces[0].along.real)
    return Task(kind, source, tuple(pieces), tuple(joins), side)
