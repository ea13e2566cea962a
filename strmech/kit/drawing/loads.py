"""Loads and reactions as arrows with their values.

All lengths are in pixels, and directions are unit directions on the page. `taken` is a list of the directions from a
point in which something is already drawn, such as `sheet.taken[node]`. A function that is given such a list keeps clear
of those directions, and adds the one that it uses.
"""

import math
from collections.abc import Iterable, Mapping, Sequence

from strmech.core.model.loads import DistributedLoad, Load, Misfit, NodeLoad, PointLoad, SupportMovement, Temperature
from strmech.core.model.parts import Support
from strmech.core.statics.actions import Action
from strmech.core.text import amount, number
from strmech.kit.drawing.canvas import CLOCKWISE, COUNTER_CLOCKWISE, DOWN, LEFT, RIGHT, UP, alignment, page_direction
from strmech.kit.drawing.distributed_loads import draw_distributed_loads
from strmech.kit.drawing.sheet import CORNERS, Sheet
from strmech.kit.drawing.symbols import IN_LINE, UP_LEFT, UP_RIGHT, clearest_direction

Names = Mapping[str, str]
"""The names to write before the sizes of one load's components, by "fx", "fy" and "m"."""

ARROW = 42
"""The length of the arrow of a force, whatever its size."""

ARROW_GAP = 5
"""An arrow stops this far from its point, clear of a hinge there."""

_MOST_LOADS = 300
_ARROW_IN_LINE = 0.93  # the cosine of 22°: an arrow closer than that to a member would be lost in it
_ARROW_SIDESTEP = 11
_ABOVE_DISTRIBUTED_LOAD = 28
_COUPLE_BESIDE_HINGE = 26

_REACTION_ARROW = 32
_REACTION_SIDESTEP = 13
_REACTION_COUPLE_RADIUS = 27
# From a node to the near end of the arrow of its reaction.
_PAST_NODE = 14
_PAST_SUPPORT = 31
_PAST_SPRING = 40

_SETTLEMENT_OFFSET = 24 + 12j
_SETTLEMENT_ARROW = 24


def draw_force(
    sheet: Sheet, at: complex, along: complex, text: str, color: str, taken: list[complex], *, length: float = ARROW
) -> complex:
    """Draw a force at the pixel `at`, acting in the direction `along`, and return the pixel of its far end.

    The arrow pushes on the point, or pulls at it if there is no room behind. An empty `text` gives no label.
    """
    side = clearest_direction((-along, along), taken, limit=_ARROW_IN_LINE)
    near = at + side * ARROW_GAP
    if any(alignment(side, other) >= _ARROW_IN_LINE for other in taken):
        # Both sides are taken, as for an axial force within a beam. Push beside the line, above it if possible.
        side = -along
        upward = along * (COUNTER_CLOCKWISE if along.real > 0 else CLOCKWISE)
        near = at + clearest_direction((upward, -upward), taken) * _ARROW_SIDESTEP
    far = near + side * length
    sheet.arrow(near, far, color, reverse=side == -along)
    taken.append(side)

    if text:
        is_nearly_horizontal = abs(side.imag) < 0.3
        if is_nearly_horizontal:
            # Above the shaft, a little way in from its end.
            sheet.label(far - side * 12, text, color, toward=UP, gap=5)
        else:
            sheet.label(far, text, color, toward=side, gap=3)
    return far


def draw_couple(sheet: Sheet, at: complex, sign: float, text: str, color: str, taken: list[complex]) -> None:
    """Draw a couple round the pixel `at`, counter-clockwise if `sign` is positive. An empty `text` gives no label."""
    # The arc is wide, so it looks for 60° of room on each side.
    toward = clearest_direction((UP, LEFT, RIGHT, DOWN, *CORNERS), taken, limit=0.5)
    middle = sheet.couple(at, sign, color, toward=toward)
    taken.append(toward)
    if text:
        sheet.label(middle, text, color, toward=toward)


def _draw_action(
    sheet: Sheet,
    action: Action,
    color: str,
    taken: list[complex],
    names: Names,
    *,
    stack_height: float = 0,
    whole: bool = False,
) -> None:
    """The components of a force and a couple, each drawn the way it acts and labelled with its size.

    The vertical arrow is long enough to stand out of distributed loads that are `stack_height` pixels high.
    """
    at = sheet.at(action.point)
    units = sheet.structure.units

    def size_text(component: str) -> str:
        text = amount(abs(getattr(action, component)), units.of(component))
        if component in names:
            text = f"{names[component]} = {text}"
        return text if sheet.detailed else ""

    if whole and action.fx and action.fy:
        along = page_direction(action.fx, action.fy)
        tip = at + along * ARROW
        sheet.arrow(at + along * ARROW_GAP, tip, color)
        sheet.label(tip, amount(math.hypot(action.fx, action.fy), units.force), color, toward=along)
    else:
        vertical_length = max(ARROW, stack_height + _ABOVE_DISTRIBUTED_LOAD)
        for component, axis, length in (("fy", UP, vertical_length), ("fx", RIGHT, ARROW)):
            value = getattr(action, component)
            if value:
                along = axis if value > 0 else -axis
                draw_force(sheet, at, along, size_text(component), color, taken, length=length)
    if action.m:
        draw_couple(sheet, at, action.m, size_text("m"), color, taken)


def draw_reactions(sheet: Sheet, values: Iterable[tuple[str, Sequence[float]]]) -> None:
    """Draw reactions beyond the support symbols, each pointing the way it acts and labelled with its size.

    `values` pairs a node with its (fx, fy, m): x to the right, y upward and m counter-clockwise.
    """
    for node, (fx, fy, m) in values:
        members = _member_directions(sheet, node)
        if fy:
            _draw_reaction_force(sheet, node, fy, UP, members)
        if fx:
            _draw_reaction_force(sheet, node, fx, RIGHT, members)
        if m:
            # The arc is wide, so it looks for 73° of room on each side.
            toward = clearest_direction((UP_LEFT, UP_RIGHT, UP), members, limit=0.3)
            middle = sheet.couple(sheet.node(node), m, "reaction", toward=toward, radius=_REACTION_COUPLE_RADIUS)
            sheet.label(middle, amount(abs(m), sheet.structure.units.moment), "reaction", toward=toward)
            sheet.taken[node].append(toward)


def _member_directions(sheet: Sheet, node: str) -> list[complex]:
    """The directions in which members leave a node."""
    directions = []
    for name, member in sheet.structure.members.items():
        if node in member.nodes:
            directions.append(sheet.leaving(name)[member.nodes.index(node)])
    return directions


def _draw_reaction_force(sheet: Sheet, node: str, value: float, axis: complex, members: list[complex]) -> None:
    """One component, positive along `axis`, which is `UP` or `RIGHT`. It stands below or to the left if it can."""
    taken = sheet.taken[node]
    side = clearest_direction((DOWN, UP) if axis == UP else (LEFT, RIGHT), members, limit=IN_LINE)
    symbol_in_the_way = any(alignment(side, other) > 0.5 for other in taken)
    distance = _distance_past_symbol(sheet.structure.supports[node], axis) if symbol_in_the_way else _PAST_NODE
    near = sheet.node(node) + side * distance
    if any(alignment(side, direction) >= IN_LINE for direction in members):
        # Members leave on both sides, so the arrow goes beside one: below it, if it is horizontal.
        sideways = side * (COUNTER_CLOCKWISE if side == LEFT else CLOCKWISE)
        near += sideways * _REACTION_SIDESTEP
    far = near + side * _REACTION_ARROW
    acts_toward_node = alignment(side, axis * value) < 0
    sheet.arrow(near, far, "reaction", reverse=acts_toward_node)

    text = amount(abs(value), sheet.structure.units.force)
    if axis == UP:
        sheet.label((near + far) / 2, text, "reaction", toward=RIGHT, gap=7)
    else:
        # Below the shaft, a little way in from its end.
        sheet.label(far - side * 10, text, "reaction", toward=DOWN, gap=6)
    taken.append(side)


def _distance_past_symbol(support: Support, axis: complex) -> float:
    spring_stiffness = support.ky if axis == UP else support.kx
    if spring_stiffness:
        return _PAST_SPRING
    if support.type == "fixed":
        return _PAST_NODE
    return _PAST_SUPPORT


def draw_loads(
    sheet: Sheet,
    loads: Sequence[Load] | None = None,
    color: str = "load",
    *,
    whole: bool = False,
    names: Sequence[Names] = (),
) -> None:
    """Draw these loads, or all those of the structure; in a large structure, a sample with no values.

    With `whole`, an inclined force is one arrow, not two components. `names` has an entry for each load, if any.
    """
    structure = sheet.structure
    if loads is None:
        loads = structure.loads
    stride = len(loads) // _MOST_LOADS + 1
    names = (names or [{}] * len(loads))[::stride]
    loads = loads[::stride]

    distributed = [load for load in loads if isinstance(load, DistributedLoad)]
    stack_heights = draw_distributed_loads(sheet, distributed, color)
    taken_within_members: dict[tuple[str, float], list[complex]] = {}
    for load, own_names in zip(loads, names):
        if isinstance(load, NodeLoad):
            _draw_node_load(sheet, load, color, own_names, stack_heights, whole=whole)
        elif isinstance(load, PointLoad):
            taken = _taken_at(sheet, load, taken_within_members)
            _draw_point_load(sheet, load, color, taken, own_names, stack_heights.get(load.member, 0), whole=whole)
        elif sheet.detailed and isinstance(load, Temperature | Misfit):
            _label_initial_strain(sheet, load, color)
        elif sheet.detailed and isinstance(load, SupportMovement):
            _draw_settlement(sheet, load, color)
    if sheet.detailed:
        for load in distributed:
            _keep_names_out_of(sheet, load)


def _draw_node_load(
    sheet: Sheet, load: NodeLoad, color: str, names: Names, stack_heights: Mapping[str, float], *, whole: bool
) -> None:
    structure = sheet.structure
    heights = [height for name, height in stack_heights.items() if load.node in structure.members[name].nodes]
    action = Action(structure.nodes[load.node], load.fx, load.fy, load.m)
    _draw_action(sheet, action, color, sheet.taken[load.node], names, stack_height=max(heights, default=0), whole=whole)


def _taken_at(sheet: Sheet, load: PointLoad, within_members: dict[tuple[str, float], list[complex]]) -> list[complex]:
    """The directions taken at the point of a load. Loads at one point share a list: a node's, or one kept here."""
    member = sheet.structure.members[load.member]
    if load.at == 0 and sheet.taken[member.start]:
        return sheet.taken[member.start]
    if load.at == member.length and sheet.taken[member.end]:
        return sheet.taken[member.end]
    along = sheet.along(load.member, load.at)
    return within_members.setdefault((load.member, load.at), [along, -along])


def _draw_point_load(
    sheet: Sheet, load: PointLoad, color: str, taken: list[complex], names: Names, stack_height: float, *, whole: bool
) -> None:
    structure = sheet.structure
    member = structure.members[load.member]
    action = Action(structure.point(load.member, load.at), load.fx, load.fy, load.m)

    start_releases, end_releases = member.releases
    at_released_end = (load.at == 0 and start_releases) or (load.at == member.length and end_releases)
    if load.m and at_released_end:
        # Beside a hinge it matters which side a couple is on, so draw it plainly on its own member.
        inset = min(_COUPLE_BESIDE_HINGE / sheet.scale, member.length / 3)
        position = inset if load.at == 0 else member.length - inset
        along = sheet.along(load.member, load.at)
        _draw_action(sheet, Action(structure.point(load.member, position), m=load.m), color, [along, -along], names)
        action = action._replace(m=0)
    _draw_action(sheet, action, color, taken, names, stack_height=stack_height, whole=whole)


def _keep_names_out_of(sheet: Sheet, load: DistributedLoad) -> None:
    """Where a downward load reaches a node, mark the corner that its arrows fill as taken."""
    acts_downward = min(load.qy) < 0
    is_steep = abs(sheet.along(load.member).real) <= 0.5
    if not acts_downward or is_steep:
        return
    member = sheet.structure.members[load.member]
    reaches_node = (load.start == 0, load.end == member.length)
    for node, direction, reaches in zip(member.nodes, sheet.leaving(load.member), reaches_node):
        if reaches:
            sheet.taken[node].append(UP_RIGHT if direction.real > 0 else UP_LEFT)


def _label_initial_strain(sheet: Sheet, load: Temperature | Misfit, color: str) -> None:
    """At the middle of the member: its lack of fit, or the change of temperature on each face."""
    middle = sheet.on(load.member, sheet.structure.members[load.member].length / 2)
    top = sheet.along(load.member) * COUNTER_CLOCKWISE
    if isinstance(load, Misfit):
        size = amount(abs(load.misfit), sheet.structure.units.length)
        fault = "too long" if load.misfit > 0 else "too short"
        sheet.label(middle, f"{size} {fault}", color, toward=top, gap=6)
        return
    for degrees, side in ((load.t_top, top), (load.t_bottom, -top)):
        plus = "+" if degrees > 0 else ""
        sheet.label(middle, f"{plus}{number(degrees)}°", color, toward=side, gap=6)


def _draw_settlement(sheet: Sheet, load: SupportMovement, color: str) -> None:
    """Thin arrows beside the support for its displacements, and a curved one for its rotation."""
    node = sheet.node(load.support)
    corner = node + _SETTLEMENT_OFFSET
    # The arrows lie to the right of the corner and below it, whichever way they point.
    horizontal = (corner, corner + RIGHT * _SETTLEMENT_ARROW)
    vertical = (corner + DOWN * _SETTLEMENT_ARROW, corner)
    for value, (tail, tip) in ((load.ux, horizontal), (load.uy, vertical)):
        if value:
            sheet.arrow(tail, tip, color, reverse=value < 0, width=1, head=7)
            text = f"moves {amount(abs(value), sheet.structure.units.length)}"
            sheet.label((tail + tip) / 2, text, color, toward=RIGHT, gap=6)
    if load.rz:
        draw_couple(sheet, node, load.rz, f"turns {number(abs(load.rz))} rad", color, sheet.taken[load.support])
