"""A canvas that knows a structure: its members, joints, supports, names and dimensions."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from statistics import median

from strmech.core.model.loads import DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.model.parts import Member, Point
from strmech.core.structure import Structure
from strmech.kit.drawing import symbols
from strmech.kit.drawing.canvas import CLOCKWISE, DOWN, LEFT, RIGHT, UP, Canvas, alignment, page_direction
from strmech.kit.drawing.dimensions import draw_dimension_chain
from strmech.kit.drawing.joints import MemberEnd, draw_releases, is_full_hinge
from strmech.kit.drawing.shapes import SMALL_TEXT
from strmech.kit.drawing.symbols import DOWN_LEFT, DOWN_RIGHT, UP_LEFT, UP_RIGHT, clearest_direction

MOST_MEMBERS_IN_DETAIL = 70
"""Above this many members a picture has no room for names, values or small symbols."""

CORNERS = [UP_LEFT, UP_RIGHT, DOWN_LEFT, DOWN_RIGHT]
"""The four diagonal directions on the page."""

MEMBER_BULK = 1.5
"""A label minds covering a member more than it minds an ordinary line."""

RIGID_THICKENING = 2.2
"""A rigid member is drawn this many times as thick as one that bends."""

_MOST_SUPPORTS = 60
_LONGEST_NAME = 24
_BAR_THINNING = 0.65

# Lengths in pixels.
_COMFORTABLE_MEMBER = 75
_LARGEST_WIDTH = 700
_LARGEST_HEIGHT = 520
_SUPPORT_PIN_RADIUS = 2.6
_SUPPORT_PIN_OFFSET = 4
_HALF_TICK = 6
_RIGID_LABEL_GAP = 7
_ROOM_FOR_RIGID = 3
_DIMENSIONS_BELOW = 22
_DIMENSIONS_BESIDE = 12


def extent(structure: Structure) -> tuple[float, float, float, float]:
    """The rectangle round the structure, as (left, bottom, right, top) in the model's units, with y upward."""
    points = list(structure.nodes.values())
    for name, member in structure.members.items():
        if member.arc:
            points += structure.outline(name)
    xs, ys = zip(*points)
    return min(xs), min(ys), max(xs), max(ys)


def fitting_scale(structure: Structure, width: float = 560, height: float = 230) -> float:
    """Pixels per unit of length that fit the structure in `width` by `height` pixels.

    If that would make its members too short to label, the structure may outgrow the box, up to the size of a page.
    """
    left, bottom, right, top = extent(structure)

    def scale_to_fit(box_width: float, box_height: float) -> float:
        return 1 / max((right - left) / box_width, (top - bottom) / box_height)

    typical_length = median(member.length for member in structure.members.values())
    comfortable_scale = _COMFORTABLE_MEMBER / typical_length
    largest_scale = scale_to_fit(_LARGEST_WIDTH, _LARGEST_HEIGHT)
    return max(scale_to_fit(width, height), min(comfortable_scale, largest_scale))


def is_rigid(member: Member) -> bool:
    """Whether it is a beam that cannot bend. A bar may take EI = "rigid" from the defaults, but has no use for it."""
    return member.EI is None and member.type != "bar"


def load_positions(loads: Iterable[Load]) -> list[tuple[str, float]]:
    """Where each load on a member acts, starts or ends: the member, and the distance from its first node."""
    positions = []
    for load in loads:
        if isinstance(load, PointLoad):
            positions.append((load.member, load.at))
        elif isinstance(load, DistributedLoad):
            positions.append((load.member, load.start))
            positions.append((load.member, load.end))
    return positions


class Sheet(Canvas):
    """A canvas for one structure, at `scale` pixels per unit of length. It is blank until its methods draw on it.

    Nodes and members are given by name. A position on a member is the distance along it from its first node, in the
    model's units. What comes back is in pixels, with y downward.

    `detailed` says whether there is room for names, values and small symbols. `taken[node]` lists the unit directions
    from a node in which something is already drawn, so that the next symbol can keep clear of them.
    """

    def __init__(self, structure: Structure, scale: float | None = None) -> None:
        super().__init__(scale or fitting_scale(structure))
        self.structure = structure
        self.detailed = len(structure.members) <= MOST_MEMBERS_IN_DETAIL
        self.taken: dict[str, list[complex]] = defaultdict(list)

    def node(self, name: str) -> complex:
        """The pixel of a node."""
        return self.at(self.structure.nodes[name])

    def on(self, member: str, at: float) -> complex:
        """The pixel of the point at the distance `at` along a member."""
        return self.at(self.structure.point(member, at))

    def along(self, member: str, at: float | None = None) -> complex:
        """The unit direction of a member on the page: of its tangent at the distance `at`, or else of its chord.

        Times `COUNTER_CLOCKWISE`, it is the member's local +y axis.
        """
        return page_direction(*self.structure.direction(member, at))

    def path(self, member: str, start: float = 0, end: float | None = None) -> list[complex]:
        """The pixels that trace a member, straight or curved, or its part between two distances along it."""
        return [self.at(point) for point in self.structure.outline(member, start, end)]

    def leaving(self, member: str) -> tuple[complex, complex]:
        """The unit directions on the page in which a member leaves its first node and its second."""
        length = self.structure.members[member].length
        return self.along(member, 0), -self.along(member, length)

    def members(
        self,
        names: Iterable[str] | None = None,
        color: str = "ink",
        *,
        width: float = 3,
        dash: bool = False,
        thicken_rigid: bool = True,
    ) -> None:
        """Draw these members, or all of them. Beams are `width` pixels thick, bars thinner and rigid members thicker.

        Give `thicken_rigid=False` in a picture where thickness means something else.
        """
        if names is None:
            names = self.structure.members
        beams = []
        bars = []
        rigid = []
        for name in names:
            member = self.structure.members[name]
            if member.type == "bar":
                bars.append(self.path(name))
            elif thicken_rigid and is_rigid(member):
                rigid.append(self.path(name))
            else:
                beams.append(self.path(name))
            for node, direction in zip(member.nodes, self.leaving(name)):
                self.taken[node].append(direction)

        if self.detailed:
            # A line that is thin already is not thinned further.
            bar_width = width * _BAR_THINNING if width > 2 else width
            self.lines(beams, color, width=width, dash=dash, bulk=MEMBER_BULK)
            self.lines(bars, color, width=bar_width, dash=dash, bulk=MEMBER_BULK)
            self.lines(rigid, color, width=width * RIGID_THICKENING, dash=dash, bulk=MEMBER_BULK * RIGID_THICKENING)
        else:
            self.lines(beams, color, width=1, dash=dash, bulk=0)
            self.lines(bars, color, width=1, dash=dash, bulk=0)
            self.lines(rigid, color, width=RIGID_THICKENING, dash=dash, bulk=0)

    def label_rigid_members(self) -> None:
        """Write "rigid" beside each rigid member, or "EI = ∞" if it still has axial or shear strain."""
        if not self.detailed:
            return
        for name, member in self.structure.members.items():
            if not is_rigid(member):
                continue
            text = "rigid" if member.EA is None and member.GA is None else "EI = ∞"
            middle = member.length / 2
            # Loads mostly come from above or from the left, so the other side is tried first.
            side = self.along(name, middle) * CLOCKWISE
            if alignment(side, DOWN + RIGHT / 10) < 0:
                side = -side
            self.label(self.on(name, middle), text, "faint", toward=side, gap=_RIGID_LABEL_GAP, size=SMALL_TEXT)

    def supports(self, nodes: Iterable[str] | None = None, color: str = "ink") -> None:
        """Draw the supports at these nodes, or all of them; of very many, an even sample.

        Draw the members first, so that the symbols can keep clear of them.
        """
        supported = list(self.structure.supports if nodes is None else nodes)
        stride = len(supported) // _MOST_SUPPORTS + 1
        for node in supported[::stride]:
            support = self.structure.supports[node]
            directions = symbols.draw_support(self, self.node(node), support, self.taken[node], color)
            self.taken[node] += directions

    def joints(self, names: Collection[str] | None = None, color: str = "ink", *, pins: bool = True) -> None:
        """Draw the hinges and other releases of these members, or of all of them.

        A hinge sits on the node if it frees all the members there, and otherwise on its own member.
        Give `pins=False` in a picture that shows no supports: they are then ignored, and their pins are left out.
        """
        if not self.detailed:
            return
        for node, ends in self._member_ends(names).items():
            at = self.node(node)
            support = self.structure.supports.get(node) if pins else None
            rotation_restrained = support is not None and any(link.kind == "m" for link in support.links)
            hinge_on_node = not rotation_restrained and is_full_hinge(ends)
            draw_releases(self, at, ends, color, hinge_on_node=hinge_on_node)

            if not hinge_on_node and support is not None and support.type in ("pin", "roller"):
                # A support's own pin lies beside the member, which runs on unbroken.
                # In `taken`, the direction of the support comes next after those of the members.
                after_members = self.taken[node][len(ends) :]
                if after_members:
                    at += after_members[0] * _SUPPORT_PIN_OFFSET
                self.dot(at, _SUPPORT_PIN_RADIUS, color, width=1.2)

    def _member_ends(self, names: Iterable[str] | None) -> dict[str, list[MemberEnd]]:
        """The ends of these members, or of all of them, by node."""
        if names is None:
            names = self.structure.members
        ends = defaultdict(list)
        for name in names:
            member = self.structure.members[name]
            directions = self.leaving(name)
            for i, node in enumerate(member.nodes):
                end = MemberEnd(member.releases[i], member.elastic_hinges[i], directions[i], member.global_ends[i])
                ends[node].append(end)
        return ends

    def frame(self, color: str = "ink", *, width: float = 3) -> None:
        """Draw all the members, `width` pixels thick, with the supports and the joints."""
        self.members(color=color, width=width)
        self.supports(color=color)
        self.joints(color=color)

    def names(self, nodes: Iterable[str] | None = None, color: str = "faint") -> None:
        """Write the names of these nodes, or of all of them. Call it after the loads, to keep clear of them."""
        if not self.detailed:
            return
        if nodes is None:
            nodes = self.structure.nodes
        for node in nodes:
            support = self.structure.supports.get(node)
            has_wall = support is not None and support.type in ("fixed", "slider")
            gap = 13 if has_wall else 7
            if any(is_rigid(member) and node in member.nodes for member in self.structure.members.values()):
                gap += _ROOM_FOR_RIGID
            # The limit lets a name sit at 45° between two members.
            toward = clearest_direction([*CORNERS, UP, LEFT, RIGHT, DOWN], self.taken[node], limit=0.75)
            text = node if len(node) <= _LONGEST_NAME else node[: _LONGEST_NAME - 2] + "…"
            self.label(self.node(node), text, color, toward=toward, gap=gap, bold=True)
            self._tick_if_unmarked(node, color)

    def _tick_if_unmarked(self, node: str, color: str) -> None:
        """Mark a node that nothing else shows: one in a straight run, with no support, hinge or load."""
        structure = self.structure
        if node in structure.supports:
            return
        meeting = [name for name, member in structure.members.items() if node in member.nodes]
        if len(meeting) != 2:
            return
        first, second = self._member_ends(meeting)[node]
        if first.releases or second.releases:
            return
        both_drawn = first.along in self.taken[node] and second.along in self.taken[node]
        straight = alignment(first.along, second.along) < -0.99
        loaded = any(isinstance(load, NodeLoad) and load.node == node for load in structure.loads)
        if both_drawn and straight and not loaded:
            at = self.node(node)
            across = first.along * _HALF_TICK * 1j
            self.line([at - across, at + across], color, width=1.6, bulk=0)

    def dimensions(self, points: Iterable[Point] | None = None, *, extra: Iterable[Point] = ()) -> None:
        """Draw chains of dimensions below and to the right of everything so far.

        They run through `points`, or by default through the nodes, the crowns of arches and the ends of the loads,
        and in either case through the `extra` points. All are points (x, y) of the model.
        """
        marked = list(self.structure.nodes.values() if points is None else points)
        marked += extra
        xs = [x for x, _ in marked]
        ys = [y for _, y in marked]
        if points is None:
            more_xs, more_ys = self._marks_between_nodes()
            xs += more_xs
            ys += more_ys

        _, _, right, bottom = self.bounds()
        length_unit = self.structure.units.length
        draw_dimension_chain(self, xs, complex(self.offset.real, bottom + _DIMENSIONS_BELOW), RIGHT, length_unit)
        draw_dimension_chain(self, ys, complex(right + _DIMENSIONS_BESIDE, self.offset.imag), UP, length_unit)

    def _marks_between_nodes(self) -> tuple[list[float], list[float]]:
        """The values of x and of y that locate the outermost points of curved members, and the loads on members."""
        structure = self.structure
        xs = []
        ys = []
        for member in structure.members.values():
            if member.arc:
                xs += [member.arc.point(at).real for at in member.arc.turning_points["x"]]
                ys += [member.arc.point(at).imag for at in member.arc.turning_points["y"]]
        if self.detailed:
            for name, at in load_positions(structure.loads):
                x, y = structure.point(name, at)
                xs.append(x)
                # Its x locates a load on any member but a vertical one.
                cosine, _ = structure.direction(name)
                if cosine == 0:
                    ys.append(y)
        return xs, ys

    def tint(self, groups: Mapping[str, Iterable[str]]) -> None:
        """Draw a broad, pale band along members. `groups` maps each colour to the names of its members."""
        for color, names in groups.items():
            self.lines([self.path(name) for name in names], color, width=13, opacity=0.3, bulk=0)
