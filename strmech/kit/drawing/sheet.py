"""A canvas that knows a structure: its members, joints, supports, names and dimensions."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from itertools import pairwise
from statistics import median

from strmech.core.model.loads import DistributedLoad, NodeLoad, PointLoad
from strmech.core.model.parts import HINGED, Point
from strmech.core.statics.piecewise import distinct_positions
from strmech.core.structure import Structure
from strmech.core.text import amount, number
from strmech.kit.drawing import symbols
from strmech.kit.drawing.canvas import DOWN, LEFT, RIGHT, UP, Canvas, alignment, unit, way
from strmech.kit.drawing.symbols import HINGE_RADIUS, clearest

DETAILED = 70
"""Above this many members a picture has no room for names, values or small symbols."""

CORNERS = [unit(d) for d in (-1 - 1j, 1 - 1j, -1 + 1j, 1 + 1j)]


def extent(structure: Structure) -> tuple[float, float, float, float]:
    """The least and greatest x and y of the structure."""
    curved = (point for name, member in structure.members.items() if member.arc for point in structure.outline(name))
    xs, ys = zip(*structure.nodes.values(), *curved)
    return min(xs), min(ys), max(xs), max(ys)


def fitting_scale(structure: Structure, width: float = 560, height: float = 230) -> float:
    """Pixels per unit of length that fit the structure in a box, or in a larger one if its members need the room."""
    left, bottom, right, top = extent(structure)

    def fit(across: float, up: float) -> float:
        return 1 / max((right - left) / across, (top - bottom) / up)

    roomy = 75 / median(member.length for member in structure.members.values())
    return max(fit(width, height), min(roomy, fit(700, 520)))


class Sheet(Canvas):
    """`taken[node]` lists the directions from a node in which something is already drawn."""

    def __init__(self, structure: Structure, scale: float | None = None) -> None:
        super().__init__(scale or fitting_scale(structure))
        self.structure = structure
        self.detailed = len(structure.members) <= DETAILED
        self.taken: dict[str, list[complex]] = defaultdict(list)

    def node(self, name: str) -> complex:
        return self.at(self.structure.nodes[name])

    def on(self, member: str, at: float) -> complex:
        return self.at(self.structure.point(member, at))

    def along(self, member: str, at: float | None = None) -> complex:
        """The direction of a member: of its tangent at `at`, or else of its chord."""
        return way(*self.structure.direction(member, at))

    def path(self, member: str, start: float = 0, end: float | None = None) -> list[complex]:
        return [self.at(point) for point in self.structure.outline(member, start, end)]

    def leaving(self, member: str) -> tuple[complex, complex]:
        """The directions in which a member leaves its two nodes."""
        return self.along(member, 0), -self.along(member, self.structure.members[member].length)

    def members(
        self, names: Iterable[str] | None = None, color: str = "ink", *, width: float = 3, dash: bool = False
    ) -> None:
        """Beams are drawn thick and bars thinner."""
        strokes: dict[bool, list[list[complex]]] = {False: [], True: []}
        for name in self.structure.members if names is None else names:
            member = self.structure.members[name]
            strokes[member.type == "bar"].append(self.path(name))
            for node, direction in zip(member.nodes, self.leaving(name)):
                self.taken[node].append(direction)
        for bar, group in strokes.items():
            thickness = width * (0.65 if bar and width > 2 else 1) if self.detailed else 1
            self.lines(group, color, width=thickness, dash=dash, bulk=1.5 * self.detailed)

    def supports(self, nodes: Iterable[str] | None = None, color: str = "ink") -> None:
        shown = list(self.structure.supports if nodes is None else nodes)
        for node in shown[:: len(shown) // 60 + 1]:
            members = self.taken[node][:]
            self.taken[node] += symbols.support(self, self.node(node), self.structure.supports[node], members, color)

    def joints(self, names: Collection[str] | None = None, color: str = "ink", *, pins: bool = True) -> None:
        """Hinges and sliders. A hinge sits on the node if it frees all the members there, else on its own member."""
        if not self.detailed:
            return
        members = self.structure.members
        ends = defaultdict(list)
        for name in members if names is None else names:
            member = members[name]
            for end in zip(
                member.nodes, member.releases, member.elastic_hinges, self.leaving(name), member.global_ends
            ):
                ends[end[0]].append(end[1:])
        for node, meeting in ends.items():
            at, held = self.node(node), self.structure.supports.get(node) if pins else None
            clamped = held is not None and any(link.kind == "m" for link in held.links)
            rigid = sum("M" not in released for released, *_ in meeting)
            central = not clamped and (rigid == 0 or (rigid == 1 and any(end[0] == HINGED for end in meeting)))
            for released, spring, along, global_axes in meeting:
                if spring:
                    self.line(symbols.spiral(at + along * 11, -along, 9), color, width=1)
                if spring or ("M" in released and not (central and released == HINGED)):
                    # Far enough along its own member to be plainly clear of those that run on unbroken.
                    unbroken = [end[2] for end in meeting if "M" not in end[0] and (end[2] / along).real > 0]
                    clear = 7 / max(min((abs((other / along).imag) for other in unbroken), default=1), 0.35)
                    self.dot(at + along * (11 if spring else clear), HINGE_RADIUS * (0.75 if spring else 0.9), color)
                for i, force in enumerate(sorted(released - HINGED)):
                    symbols.slider(
                        self,
                        at + along * (14 + 14 * i + 6 * ("M" in released)),
                        RIGHT if global_axes else along,
                        force,
                        color,
                    )
            if central:
                self.dot(at, HINGE_RADIUS, color)
            elif held is not None and held.type in ("pin", "roller"):
                # A support's own pin lies beside the member, which runs on unbroken.
                self.dot(
                    at + self.taken[node][len(meeting)] * 4 if len(self.taken[node]) > len(meeting) else at,
                    2.6,
                    color,
                    width=1.2,
                )

    def frame(self, color: str = "ink", *, width: float = 3) -> None:
        """The members, supports and joints."""
        self.members(color=color, width=width)
        self.supports(color=color)
        self.joints(color=color)

    def names(self, nodes: Iterable[str] | None = None, color: str = "faint") -> None:
        for node in (self.structure.nodes if nodes is None else nodes) if self.detailed else ():
            clamped = node in self.structure.supports and self.structure.supports[node].type in ("fixed", "slider")
            toward = clearest([*CORNERS, UP, LEFT, RIGHT, DOWN], self.taken[node], limit=0.75)
            self.label(
                self.node(node),
                node if len(node) < 25 else node[:22] + "…",
                color,
                toward=toward,
                gap=13 if clamped else 7,
                bold=True,
            )
            self._tick(node, color)

    def _tick(self, node: str, color: str) -> None:
        """Mark a node that nothing else shows: one in a straight run, with no support, hinge or load."""
        structure = self.structure
        ends = [
            (released, along)
            for name, member in structure.members.items()
            if node in member.nodes
            for end, released, along in zip(member.nodes, member.releases, self.leaving(name))
            if end == node
        ]
        if len(ends) != 2 or any(released or along not in self.taken[node] for released, along in ends):
            return
        loaded = any(isinstance(load, NodeLoad) and load.node == node for load in structure.loads)
        if not loaded and node not in structure.supports and alignment(ends[0][1], ends[1][1]) < -0.99:
            self.line([self.node(node) + ends[0][1] * side for side in (-6j, 6j)], color, width=1.6, bulk=0)

    def dimensions(self, points: Iterable[Point] | None = None, *, extra: Iterable[Point] = ()) -> None:
        """Chains of dimensions below and to the right: through these points, or the nodes and the ends of the loads."""
        structure = self.structure
        marked = [*(structure.nodes.values() if points is None else points), *extra]
        xs, ys = [x for x, _ in marked], [y for _, y in marked]
        for arc in (member.arc for member in structure.members.values() if member.arc and points is None):
            xs += [arc.point(s).real for s in arc.turning_points["x"]]
            ys += [arc.point(s).imag for s in arc.turning_points["y"]]
        for load in structure.loads if self.detailed and points is None else ():
            if isinstance(load, PointLoad | DistributedLoad):
                for at in (load.at,) if isinstance(load, PointLoad) else (load.start, load.end):
                    x, y = structure.point(load.member, at)
                    xs.append(x)
                    ys += [y] * (structure.direction(load.member)[0] == 0)
        _, _, right, bottom = self.bounds()
        self._chain(xs, complex(self.offset.real, bottom + 22), RIGHT)
        self._chain(ys, complex(right + 12, self.offset.imag), UP)

    def _chain(self, positions: list[float], base: complex, along: complex) -> None:
        stops = distinct_positions(positions, 0.01 / self.scale)
        if len(stops) < 2:
            return
        if len(stops) > 15:
            stops = (stops[0], stops[-1])
        marks = [base + along * stop * self.scale for stop in stops]
        self.line([marks[0] - along * 4, marks[-1] + along * 4], "faint", width=0.8)
        self.lines(([mark - along * 5j, mark + along * 5j] for mark in marks), "faint", width=0.8, bulk=0.3)
        self.lines(([mark - 3 + 3j, mark + 3 - 3j] for mark in marks), "faint", width=1.3, bulk=0)
        for (a, b), (first, last) in zip(pairwise(stops), pairwise(marks)):
            text = (
                amount(b - a, self.structure.units.length) if abs(last - first) > 44 or along == UP else number(b - a)
            )
            self.label((first + last) / 2, text, "faint", toward=UP if along == RIGHT else RIGHT, gap=2.5, size=12)

    def tint(self, groups: Mapping[str, Iterable[str]]) -> None:
        """A broad band of colour behind each group of members."""
        for color, names in groups.items():
            strokes = map(self.path, names)
            self.lines(strokes, color, width=13, opacity=0.3, bulk=0)
