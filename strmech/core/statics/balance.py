"""The equilibrium check. It starts again from the model's loads, and shares no sum with the solver."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from strmech.core import tolerances
from strmech.core.model.loads import NodeLoad, SupportMovement
from strmech.core.model.parts import Point
from strmech.core.statics.actions import Action, resultants
from strmech.core.text import ascii_number

if TYPE_CHECKING:
    from strmech.core.statics.result import Forces, Result


class Balance(NamedTuple):
    """ΣFx, ΣFy and ΣM about the first node, over all loads and reactions.

    `error` is the worst imbalance of the whole, of a node or of a member, relative to the forces at work.
    """

    fx: float
    fy: float
    m: float
    error: float

    @property
    def ok(self) -> bool:
        """Whether everything balances, to rounding error."""
        return self.error < tolerances.NEGLIGIBLE

    def __repr__(self) -> str:
        if self.ok:
            return "In equilibrium: ΣFx = 0, ΣFy = 0, ΣM = 0, for the whole and for every node and member."
        fx, fy, m, error = (ascii_number(value, 3) for value in self)
        return f"Out of equilibrium: ΣFx = {fx}, ΣFy = {fy}, ΣM = {m}; the worst relative error is {error}."


def end_actions(result: Result, name: str) -> tuple[Action, Action]:
    """What its two nodes exert on a member, in global axes."""
    structure = result.structure
    member = structure.members[name]
    at_start, at_end = result.end_forces(name)
    on_start = _on_forward_face(structure.nodes[member.start], structure.direction(name, 0), at_start)
    on_end = _on_forward_face(structure.nodes[member.end], structure.direction(name, member.length), at_end)
    # The start of a member faces backward, so there the same N, V and M act the opposite way.
    return on_start.times(-1), on_end


def _on_forward_face(point: Point, direction: Point, forces: Forces) -> Action:
    """N along local x, V along local −y and M counter-clockwise, in global axes."""
    cos, sin = direction
    N, V, M = forces
    return Action(point, fx=N * cos + V * sin, fy=N * sin - V * cos, m=M)


def balance(result: Result) -> Balance:
    """The equilibrium of three kinds of free body: the whole structure, each node and each member."""
    structure = result.structure
    on_node: dict[str, list[Action]] = {node: [] for node in structure.nodes}
    on_member: dict[str, list[Action]] = {name: [] for name in structure.members}
    for node, reaction in result.reactions.items():
        on_node[node].append(Action(structure.nodes[node], *reaction))
    for load in structure.loads:
        if isinstance(load, NodeLoad):
            on_node[load.node] += resultants(structure, load)
        elif not isinstance(load, SupportMovement):
            on_member[load.member] += resultants(structure, load)

    # So far the lists hold only the external forces, which are all that act on the whole.
    on_whole = []
    for actions in (*on_node.values(), *on_member.values()):
        on_whole += actions

    for name, member in structure.members.items():
        for node, action in zip(member.nodes, end_actions(result, name)):
            on_member[name].append(action)
            on_node[node].append(action.times(-1))

    free_bodies = (on_whole, *on_node.values(), *on_member.values())
    worst = max(_imbalance(actions, result.kinematics.layout.unit) for actions in free_bodies)
    first_node = next(iter(structure.nodes.values()))
    fx, fy, m = _sums(on_whole, about=first_node)
    return Balance(fx, fy, m, error=worst / (result.force_scale or 1))


def _sums(actions: list[Action], about: Point) -> tuple[float, float, float]:
    """ΣFx, ΣFy and ΣM."""
    fx = sum(action.fx for action in actions)
    fy = sum(action.fy for action in actions)
    m = sum(action.moment(about) for action in actions)
    return fx, fy, m


def _imbalance(actions: list[Action], least_arm: float) -> float:
    """The largest of the three sums on a free body, as a force: ΣM is divided by the size of the body."""
    x0, y0 = actions[0].point
    fx, fy, m = _sums(actions, about=(x0, y0))
    arm = least_arm
    for action in actions:
        x, y = action.point
        arm = max(arm, abs(x - x0) + abs(y - y0))
    return max(abs(fx), abs(fy), abs(m) / arm)
