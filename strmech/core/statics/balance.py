"""The equilibrium check. It starts again from the model's loads, and shares no sum with the solver."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from strmech.core import tolerances
from strmech.core.model.loads import NodeLoad, SupportMovement
from strmech.core.statics.actions import Action, resultants
from strmech.core.text import ascii_number

if TYPE_CHECKING:
    from strmech.core.statics.result import Result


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
        return self.error < tolerances.NEGLIGIBLE

    def __repr__(self) -> str:
        if self.ok:
            return "In equilibrium: ΣFx = 0, ΣFy = 0, ΣM = 0, for the whole and for every node and member."
        fx, fy, m, error = (ascii_number(value, 3) for value in self)
        return f"Out of equilibrium: ΣFx = {fx}, ΣFy = {fy}, ΣM = {m}; the worst relative error is {error}."


def end_actions(result: Result, name: str) -> tuple[Action, Action]:
    """What its two nodes exert on a member."""
    structure = result.structure
    member = structure.members[name]
    first, last = (
        Action(structure.nodes[node], N * cos + V * sin, N * sin - V * cos, M)
        for node, (N, V, M), at in zip(member.nodes, result.end_forces(name), (0, member.length))
        for cos, sin in [structure.direction(name, at)]
    )
    return first.times(-1), last


def balance(result: Result) -> Balance:
    structure, unit = result.structure, result.kinematics.layout.unit
    on_node: dict[str, list[Action]] = {node: [] for node in structure.nodes}
    on_member: dict[str, list[Action]] = {name: [] for name in structure.members}
    for node, reaction in result.reactions.items():
        on_node[node].append(Action(structure.nodes[node], *reaction))
    for load in structure.loads:
        if not isinstance(load, SupportMovement):
            target = on_node[load.node] if isinstance(load, NodeLoad) else on_member[load.member]
            target += resultants(structure, load)
    outside = [action for group in (*on_node.values(), *on_member.values()) for action in group]
    for name, member in structure.members.items():
        for node, action in zip(member.nodes, end_actions(result, name)):
            on_member[name].append(action)
            on_node[node].append(action.times(-1))

    def sums(actions: list[Action], about: tuple[float, float]) -> tuple[float, float, float]:
        return sum(a.fx for a in actions), sum(a.fy for a in actions), sum(a.moment(about) for a in actions)

    def error(actions: list[Action]) -> float:
        x, y = about = actions[0].point
        fx, fy, m = sums(actions, about)
        reach = max(unit, *(abs(a.point[0] - x) + abs(a.point[1] - y) for a in actions))
        return max(abs(fx), abs(fy), abs(m) / reach) / (result.force_scale or 1)

    worst = max(map(error, (outside, *on_node.values(), *on_member.values())))
    return Balance(*sums(outside, next(iter(structure.nodes.values()))), worst)
