"""Where a load stands if its position is measured from the wrong end: of its member, its span or its whole beam."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from strmech.core import tolerances
from strmech.core.model import beams
from strmech.core.model.loads import DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.model.parts import Point
from strmech.core.structure import Structure
from strmech.homework.applied_loads import INTENSITIES


class Line:
    """Members end to end, on which one coordinate gives a position: a beam, a column, a chord, or an arch by its x."""

    def __init__(self, structure: Structure, member: str) -> None:
        self.structure = structure
        chain = [segment.member for segment in beams.chain(structure)]
        if member in chain:
            self.direction = 1 + 0j
            self.members = chain
        else:
            self.direction = complex(*structure.direction(member))
            self.members = self._in_line_with(member)
        nodes = {node for name in self.members for node in structure.members[name].nodes}
        self.nodes = {node: self.coordinate(structure.nodes[node]) for node in sorted(nodes)}
        self.slack = tolerances.PAST_THE_END * (max(self.nodes.values()) - min(self.nodes.values()))

    def coordinate(self, point: Point) -> float:
        return (complex(*point) / self.direction).real

    def _in_line_with(self, first: str) -> list[str]:
        """The straight members that can be reached from this one without a change of direction."""
        members = self.structure.members
        if members[first].arc:
            return [first]
        parallel = []
        for name, member in members.items():
            sine = (complex(*self.structure.direction(name)) / self.direction).imag
            if not member.arc and abs(sine) < tolerances.PAST_THE_END:
                parallel.append(name)
        found = [first]
        for reached in found:  # the list grows as it is read
            ends = set(members[reached].nodes)
            found += [name for name in parallel if name not in found and ends & set(members[name].nodes)]
        return found

    def distance_on(self, name: str, coordinate: float) -> float:
        """The distance along a member at which the coordinate has this value."""
        member = self.structure.members[name]
        start, end = (self.nodes[node] for node in member.nodes)
        share = min(max((coordinate - start) / (end - start), 0.0), 1.0)
        if member.arc and self.direction == 1 and 0 < share < 1:
            return member.arc.length_at_projection("x", abs(coordinate - start))
        return share * member.length

    def extent(self, name: str) -> list[float]:
        """The least and the greatest coordinate of a member."""
        return sorted(self.nodes[node] for node in self.structure.members[name].nodes)

    def mirrors(self, low: float, high: float) -> Iterator[tuple[str, str]]:
        """Pairs of nodes on either side of this range: the nearest, the nearest supports, and the ends of the line."""
        supports = [node for node in self.nodes if node in self.structure.supports]
        ends = [min(self.nodes, key=self.nodes.__getitem__), max(self.nodes, key=self.nodes.__getitem__)]
        # A concentrated load on a node is measured from the nodes beside it, unless it is at an end of the line.
        beside = self.slack if high - low > self.slack else -self.slack
        centres: list[float] = []
        for nodes, margin in ((list(self.nodes), beside), (supports, beside), (ends, self.slack)):
            before = [node for node in nodes if self.nodes[node] <= low + margin]
            after = [node for node in nodes if self.nodes[node] >= high - margin]
            if before and after:
                pair = max(before, key=self.nodes.__getitem__), min(after, key=self.nodes.__getitem__)
                centre = (self.nodes[pair[0]] + self.nodes[pair[1]]) / 2
                if all(abs(centre - other) > self.slack for other in centres):
                    centres.append(centre)
                    yield pair


def mirror_images(structure: Structure, pieces: Sequence[Load]) -> Iterator[tuple[tuple[str, str], list[Load]]]:
    """Each pair of nodes that the load may be mirrored between, with the load as it then stands."""
    first = pieces[0]
    if isinstance(first, DistributedLoad):
        yield from _distributed_images(structure, [piece for piece in pieces if isinstance(piece, DistributedLoad)])
    elif isinstance(first, PointLoad):
        line = Line(structure, first.member)
        yield from _concentrated_images(line, first, structure.point(first.member, first.at))
        member = structure.members[first.member]
        if member.arc:
            yield member.nodes, [first._replace(at=member.length - first.at)]
    elif isinstance(first, NodeLoad):
        # Of the members at the node, the load is placed along the one that it crosses most squarely.
        names = [name for name, member in structure.members.items() if first.node in member.nodes]
        force = complex(first.fx, first.fy) or 1j
        name = max(names, key=lambda name: abs((force / complex(*structure.direction(name))).imag))
        yield from _concentrated_images(Line(structure, name), first, structure.nodes[first.node])


def _concentrated_images(
    line: Line, load: NodeLoad | PointLoad, point: Point
) -> Iterator[tuple[tuple[str, str], list[Load]]]:
    position = line.coordinate(point)
    for start, end in line.mirrors(position, position):
        image = line.nodes[start] + line.nodes[end] - position
        if abs(image - position) <= line.slack:
            continue
        nodes_there = [node for node, coordinate in line.nodes.items() if abs(coordinate - image) <= line.slack]
        if nodes_there:
            yield (start, end), [NodeLoad(nodes_there[0], load.fx, load.fy, load.m)]
            continue
        name = next(name for name in line.members if line.extent(name)[0] < image < line.extent(name)[1])
        if line.structure.members[name].type != "bar":
            yield (start, end), [PointLoad(name, line.distance_on(name, image), load.fx, load.fy, load.m)]


def _distributed_images(
    structure: Structure, pieces: Sequence[DistributedLoad]
) -> Iterator[tuple[tuple[str, str], list[Load]]]:
    line = Line(structure, pieces[0].member)
    first = line.coordinate(structure.point(pieces[0].member, pieces[0].start))
    last = line.coordinate(structure.point(pieces[-1].member, pieces[-1].end))
    if abs(last - first) <= line.slack:
        return
    ordinates = {key: (getattr(pieces[0], key)[0], getattr(pieces[-1], key)[1]) for key in INTENSITIES}
    is_uniform = all(at_first == at_last for at_first, at_last in ordinates.values())
    for start, end in line.mirrors(min(first, last), max(first, last)):
        total = line.nodes[start] + line.nodes[end]
        if abs(total - first - last) <= line.slack:
            continue
        yield (start, end), _spread(line, pieces[0], total - first, total - last, ordinates)
        if not is_uniform:
            # The loaded segment is moved, and the load keeps its slope.
            yield (start, end), _spread(line, pieces[0], total - last, total - first, ordinates)


def _spread(
    line: Line, like: DistributedLoad, first: float, last: float, ordinates: dict[str, tuple[float, float]]
) -> list[Load]:
    """A load whose intensities run from their first ordinates at the coordinate `first` to their last at `last`."""
    loads: list[Load] = []
    for name in line.members:
        low, high = line.extent(name)
        low = max(low, min(first, last))
        high = min(high, max(first, last))
        if high - low <= line.slack:
            continue
        ends = sorted((line.distance_on(name, coordinate), coordinate) for coordinate in (low, high))
        shares = [(coordinate - first) / (last - first) for _, coordinate in ends]
        intensities: dict[str, Any] = {}
        for key, (at_first, at_last) in ordinates.items():
            intensities[key] = tuple(at_first + (at_last - at_first) * share for share in shares)
        loads.append(like._replace(member=name, start=ends[0][0], end=ends[1][0], **intensities))
    return loads
