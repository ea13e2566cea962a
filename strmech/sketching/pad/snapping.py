"""From the pointer's pixel to a node, a point of a member, or a point of the grid."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from strmech.sketching.pad.plan import Plan, Spot
from strmech.sketching.pad.values import Value, snap_value
from strmech.sketching.pad.viewport import Viewport

REACH = 9
"""How many pixels the pointer may miss by."""


def foot(point: complex, stroke: Sequence[complex]) -> tuple[float, float]:
    """How far a point is from a polyline of equal steps, and the share of the line before its nearest point."""
    found = [(abs(point - stroke[0]), 0.0)]
    for i, (a, b) in enumerate(pairwise(stroke)):
        share = min(max(((point - a) / (b - a)).real, 0), 1) if a != b else 0
        found.append((abs(point - a - (b - a) * share), (i + share) / (len(stroke) - 1)))
    return min(found)


def _foot_on(plan: Plan, member: str, point: complex) -> tuple[float, float]:
    if plan.shape.members[member].arc:
        return foot(point, [complex(*each) for each in plan.shape.outline(member)])
    return foot(point, [plan.points[node] for node in plan.ends(member)])


def node_near(plan: Plan, view: Viewport, pixel: complex, reach: float = REACH, skip: str | None = None) -> str | None:
    point = view.point(pixel)
    gaps = {node: abs(point - other) * view.scale for node, other in plan.points.items() if node != skip}
    return min((node for node, gap in gaps.items() if gap <= reach), key=gaps.__getitem__, default=None)


def member_near(
    plan: Plan, view: Viewport, pixel: complex, reach: float = REACH, skip: Collection[str] = ()
) -> str | None:
    point = view.point(pixel)
    gaps = {name: _foot_on(plan, name, point)[0] * view.scale for name in plan.model["members"] if name not in skip}
    return min((name for name, gap in gaps.items() if gap <= reach), key=gaps.__getitem__, default=None)


def along(plan: Plan, view: Viewport, member: str, pixel: complex) -> float:
    """The nearest stop on a member: an end, its middle, or where it crosses the grid.

    A curve, or a member placed by formulas, has its stops at 24ths of its length.
    """
    found, share = plan.shape.members[member], _foot_on(plan, member, view.point(pixel))[1]
    if found.arc or plan.in_formulas(member):
        return round(share * 24) / 24 * found.length
    start, end = (plan.points[node] for node in found.nodes)
    level = abs((end - start).real) >= abs((end - start).imag)
    first, last = (start.real, end.real) if level else (start.imag, end.imag)
    on_grid = (snap_value(first + (last - first) * share, view.step) - first) / (last - first)
    stops = [0, 1, 0.5, *[on_grid] * (1e-9 < on_grid < 1 - 1e-9)]
    return min(stops, key=lambda stop: abs(stop - share)) * found.length


def on_paper(plan: Plan, view: Viewport, pixel: complex) -> Spot:
    """The nearest point of the grid; but close to the x or y of a node, that very number or formula."""
    point = view.point(pixel)

    def coordinate(axis: int, wanted: float) -> Value:
        ruled = snap_value(wanted, view.step)
        gaps = {node: abs((p.real, p.imag)[axis] - wanted) for node, p in plan.points.items()}
        node = min(gaps, key=gaps.__getitem__, default=None)
        if node is None:
            return ruled
        own = plan.model["nodes"][node][axis]
        reach = view.step / 2 if isinstance(own, str) else abs(ruled - wanted)
        return own if gaps[node] <= reach else ruled

    return Spot((coordinate(0, point.real), coordinate(1, point.imag)))


def on_structure(plan: Plan, view: Viewport, pixel: complex, reach: float = 2 * REACH) -> Spot | None:
    """The node or the stop on a member that the pointer means, if it is near either."""
    if (node := node_near(plan, view, pixel)) is not None:
        return plan.at_node(node)
    member = member_near(plan, view, pixel, reach)
    return None if member is None else _stop(plan, view, member, pixel)


def _stop(plan: Plan, view: Viewport, member: str, pixel: complex) -> Spot:
    at = along(plan, view, member, pixel)
    if at in (0, plan.shape.members[member].length):
        return plan.at_node(plan.ends(member)[at > 0])
    return plan.on_member(member, at)


def anywhere(plan: Plan, view: Viewport, pixel: complex, moving: str | None = None) -> Spot:
    """Where the end of a member would go. A node that is `moving` does not catch on itself or its own members."""
    own = plan.members_at(moving) if moving is not None else []
    paper = on_paper(plan, view, pixel)
    for probe, reach in ((pixel, REACH - 2), (view.pixel(plan.point(paper.point)), 0.01)):
        if (node := node_near(plan, view, probe, reach, moving)) is not None:
            return plan.at_node(node)
        if (member := member_near(plan, view, probe, reach, own)) is not None:
            return _stop(plan, view, member, probe)
    return paper


def on_grid(view: Viewport, pixel: complex) -> complex:
    point = view.point(pixel)
    return complex(snap_value(point.real, view.step), snap_value(point.imag, view.step))
