"""The solution of a structure, asked by the names of its nodes and members."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.exact_hooks import formula_text
from strmech.core.model import beams, fields
from strmech.core.model.loads import MemberLoad, NodeLoad, PointLoad, SupportMovement
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics.along_member import LoadedMember, over_x
from strmech.core.statics.balance import Balance, balance
from strmech.core.statics.curved_member import CurvedSpan
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.layout import Array
from strmech.core.statics.piecewise import Extreme, Piecewise, lowest_and_highest
from strmech.core.text import ascii_number, join_names

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from strmech.core.showing import Scene
    from strmech.core.structure import Structure

QUANTITIES = ("N", "V", "M", "ux", "uy", "rz", "u", "v")


def checked_quantity(quantity: str) -> str:
    if quantity not in QUANTITIES:
        raise ModelError(f"diagram: the quantity is {join_names(QUANTITIES, last='or')}, not {fields.quote(quantity)}.")
    return quantity


def _rounded(values: Any) -> str:
    show: Any = formula_text if hasattr(values[0], "free_symbols") else ascii_number
    return f"{type(values).__name__}({', '.join(f'{k}={show(x)}' for k, x in values._asdict().items())})"


class Reaction(NamedTuple):
    """What a support exerts on the structure, in global axes."""

    fx: float
    fy: float
    m: float

    def __repr__(self) -> str:
        return _rounded(self)


class Displacement(NamedTuple):
    """A movement in global axes, and a counter-clockwise rotation."""

    ux: float
    uy: float
    rz: float

    def __repr__(self) -> str:
        return _rounded(self)


class Forces(NamedTuple):
    """N is positive in tension, M when it stretches the member's local −y side, and V = dM/ds."""

    N: float
    V: float
    M: float

    def __repr__(self) -> str:
        return _rounded(self)


@dataclass(frozen=True, eq=False, repr=False)
class Result(Pictured):
    """A solved structure. Wherever a member may be left out, the structure is a beam or arch and positions are x."""

    structure: Structure
    kinematics: Kinematics
    _reactions: Array
    _displacements: Array
    _end_forces: Array
    force_scale: float
    """The size of the forces at work, against which rounding error is judged."""
    warning: str | None
    """A reason to distrust the answer, if there is one."""
    _spans: dict[str, LoadedMember | CurvedSpan] = field(default_factory=dict)
    _shapes: dict[str, dict[str, Piecewise]] = field(default_factory=dict)

    def reaction(self, node: str) -> Reaction:
        """The reaction of the support at a node, springs included."""
        return Reaction(*self._reactions[self.kinematics.layout.node_index[self._supported(node)]].tolist())

    def _supported(self, node: str) -> str:
        node, supports = fields.reference(node, self.structure.nodes, "node", "reaction"), self.structure.supports
        if node not in supports:
            raise ModelError(f"reaction: node {node} has no support. The supports are at {join_names(supports)}.")
        return node

    @property
    def reactions(self) -> dict[str, Reaction]:
        """The reaction of every support."""
        return {node: self.reaction(node) for node in self.structure.supports}

    def displacement(self, node: str) -> Displacement:
        """The displacement of a node; rz is nan where every member is hinged and no support holds the rotation."""
        index = self.kinematics.layout.node_index
        return Displacement(*self._displacements[index[fields.reference(node, index, "node", "displacement")]].tolist())

    def forces(self, member: str | None = None, at: float | None = None) -> Forces:
        """N, V and M at a section: at a jump the values just after it, and at the far end just before."""
        member, at = self._section(member, at)
        return Forces(*(function(at) for function in self._span(member).forces.values()))

    def deflection(self, member: str | None = None, at: float | None = None) -> Displacement:
        """The displacement of a section; at a hinge the rotation is this member's own."""
        member, at = self._section(member, at)
        return Displacement(*(self._shape(member)[name](at) for name in ("ux", "uy", "rz")))

    def end_forces(self, member: str) -> tuple[Forces, Forces]:
        """The forces that pass between a member and each of its nodes: outside any load at its very ends."""
        index = self.kinematics.layout.member_index
        start, end = self._end_forces[index[fields.reference(member, index, "member", "end_forces")]].tolist()
        return Forces(*start), Forces(*end)

    def diagram(self, quantity: str, member: str | None = None) -> Piecewise:
        """N, V, M, ux, uy, rz, or the local displacements u and v, as an exact function of the distance along."""
        checked_quantity(quantity)
        if member is None:
            chain = beams.required_chain(self.structure, "diagram")
            parts = [over_x(self.structure, name, self.diagram(quantity, name)) for name, _, _ in chain]
            return Piecewise.joined(parts, [x for _, x, _ in chain])
        member = fields.reference(member, self.structure.members, "member", "diagram")
        return self._span(member).forces[quantity] if quantity in ("N", "V", "M") else self._shape(member)[quantity]

    def extremes(self, quantity: str) -> tuple[Extreme, Extreme]:
        """The lowest and the highest value anywhere, each with its member and the distance along it."""
        names = self.structure.members
        marks = [mark._replace(member=name) for name in names for mark in self.diagram(quantity, name).extremes()]
        return lowest_and_highest(marks)

    def equilibrium(self) -> Balance:
        """The sums of the loads and reactions, and the worst imbalance of any node or member."""
        return balance(self)

    def to_dict(self) -> dict[str, Any]:
        """The verdict, reactions, displacements and forces at members' ends, as plain values fit for JSON."""
        kinematics = {key: getattr(self.kinematics, key) for key in ("W", "mechanisms", "redundants", "verdict")}
        displacements = {
            node: {"ux": ux, "uy": uy, "rz": None if math.isnan(rz) else rz}
            for node, (ux, uy, rz) in zip(self.structure.nodes, self._displacements.tolist())
        }
        members = {}
        for (name, member), ends in zip(self.structure.members.items(), self._end_forces.tolist()):
            if any(isinstance(load, PointLoad) for load in self.member_loads.get(name, ())):
                ends = self.forces(name, 0.0), self.forces(name, member.length)
            members[name] = {key: list(pair) for key, pair in zip("NVM", zip(*ends))}
        reactions = {node: reaction._asdict() for node, reaction in self.reactions.items()}
        return {"kinematics": kinematics, "reactions": reactions, "displacements": displacements, "members": members}

    @cached_property
    def member_loads(self) -> dict[str, list[MemberLoad]]:
        """The loads on each member that has any."""
        found: dict[str, list[MemberLoad]] = {}
        for load in self.structure.loads:
            if not isinstance(load, NodeLoad | SupportMovement):
                found.setdefault(load.member, []).append(load)
        return found

    def _section(self, member: str | None, at: float | None) -> tuple[str, float]:
        if at is None:
            raise ModelError("Say where the section is: at=2.0 is its distance from the member's first node.")
        return self.structure.section(member, at)

    def _span(self, name: str) -> LoadedMember | CurvedSpan:
        if name not in self._spans:
            member = self.structure.members[name]
            noise = 10 * tolerances.ROUNDING * self.force_scale
            noises = noise, noise * max(member.length, self.kinematics.layout.unit)
            loads = self.member_loads.get(name, ())
            ends, axis = self.end_forces(name), self.structure.direction(name)
            self._spans[name] = (
                CurvedSpan(member, loads, ends, noises)
                if member.arc
                else LoadedMember(member, axis, loads, ends, noises)
            )
        return self._spans[name]

    def _shape(self, name: str) -> dict[str, Piecewise]:
        if name not in self._shapes:
            nodes = [self.displacement(node) for node in self.structure.members[name].nodes]
            self._shapes[name] = self._span(name).displacements(nodes)
        return self._shapes[name]

    def picture(self, *panels: str) -> Scene:
        """These panels, of "reactions", "M", "V", "N" and "deflection"; by default, all that have something to show."""
        return picture_of(self, panels)

    def plot(self, *panels: Any, ax: Axes | None = None) -> Axes:
        """Draw the panels of `picture` with matplotlib, on `ax` or on a new figure."""
        if panels and not isinstance(panels[0], str):
            ax, panels = panels[0], panels[1:]
        return self.picture(*panels).plot(ax)

    def __repr__(self) -> str:
        shown = [f"{node}: {reaction}" for node, reaction in list(self.reactions.items())[:12]]
        more = ["..."] * (len(self.structure.supports) > len(shown))
        return "\n  ".join([f"<Result: {self.kinematics.verdict}", *shown, *more]) + ">"
