"""The solution of a structure, asked by the names of its nodes and members."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, NoReturn

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.exact_hooks import formula_text
from strmech.core.model import beams, fields
from strmech.core.model.loads import DistributedLoad, MemberLoad, NodeLoad, PointLoad, SupportMovement
from strmech.core.model.nodes_by_x import node_at, node_named, x_meant
from strmech.core.rounding import is_exact
from strmech.core.showing import Pictured, picture_of
from strmech.core.statics.along_member import LoadedMember, as_function_of_x
from strmech.core.statics.balance import Balance, balance
from strmech.core.statics.curved_member import LoadedCurvedMember
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.layout import Array
from strmech.core.statics.piecewise import Extreme, Piecewise, lowest_and_highest
from strmech.core.text import ascii_number, join_names
from strmech.core.wrong_calls import RESULT_GUESSES, no_such_method, right_call

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from strmech.core.showing import Scene
    from strmech.core.structure import Structure

QUANTITIES = ("N", "V", "M", "ux", "uy", "rz", "u", "v")

_MOST_REACTIONS_SHOWN = 12

_DIAGRAM_ROUNDING = 10 * tolerances.ROUNDING
"""A diagram is integrated from the end forces, and so has more rounding error than they have."""


def checked_quantity(quantity: str) -> str:
    """The name of a diagram, if it is one of `QUANTITIES`."""
    if quantity not in QUANTITIES:
        raise ModelError(f"diagram: the quantity is {join_names(QUANTITIES, last='or')}, not {fields.quote(quantity)}.")
    return quantity


def _short_repr(values: Any) -> str:
    """A named tuple with its floats rounded, or with its SymPy formulas as text."""
    as_text: Any = formula_text if is_exact(values[0]) else ascii_number
    parts = [f"{name}={as_text(value)}" for name, value in values._asdict().items()]
    return f"{type(values).__name__}({', '.join(parts)})"


class Reaction(NamedTuple):
    """What a support exerts on the structure, in global axes."""

    fx: float
    fy: float
    m: float

    def __repr__(self) -> str:
        return _short_repr(self)


class Displacement(NamedTuple):
    """A movement in global axes, and a counter-clockwise rotation."""

    ux: float
    uy: float
    rz: float

    def __repr__(self) -> str:
        return _short_repr(self)


class Forces(NamedTuple):
    """N is positive in tension, M when the member's local −y side is in tension, and V = dM/ds."""

    N: float
    V: float
    M: float

    def __repr__(self) -> str:
        return _short_repr(self)


@dataclass(frozen=True, eq=False, repr=False)
class Result(Pictured):
    """A solved structure. Wherever a member may be left out, the structure is a beam or arch and positions are x."""

    structure: Structure
    kinematics: Kinematics
    _reactions: Array
    """[node, (fx, fy, m)]."""
    _displacements: Array
    """[node, (ux, uy, rz)]."""
    _end_forces: Array
    """[member, end, (N, V, M)]."""
    force_scale: float
    """The size of the forces at work, against which rounding error is judged."""
    warning: str | None
    """A reason to distrust the answer, if there is one."""
    # The force diagrams and the deflected shape of a member are worked out when first asked for, and kept here.
    _spans: dict[str, LoadedMember | LoadedCurvedMember] = field(default_factory=dict)
    _shapes: dict[str, dict[str, Piecewise]] = field(default_factory=dict)

    @right_call('.reaction("A").fy, or .reactions for all')
    def reaction(self, node: str | float) -> Reaction:
        """The reaction of the support at a node, springs included."""
        i = self.kinematics.layout.node_index[self._supported_node(node)]
        return Reaction(*self._reactions[i].tolist())

    def _supported_node(self, node: str | float) -> str:
        """The name of the node, if there is such a node and it has a support."""
        node = node_named(self.structure, node, "reaction")
        supports = self.structure.supports
        if node not in supports:
            raise ModelError(f"reaction: node {node} has no support. The supports are at {join_names(supports)}.")
        return node

    @property
    def reactions(self) -> dict[str, Reaction]:
        """The reaction of every support."""
        return {node: self.reaction(node) for node in self.structure.supports}

    @right_call('.displacement("B").uy')
    def displacement(self, node: str | float) -> Displacement:
        """The displacement of a node; rz is nan where every member is hinged and no support holds the rotation."""
        x = x_meant(self.structure, node, "displacement")
        if x is not None and node_at(self.structure, x, "displacement") is None:
            return self.deflection(at=x)
        i = self.kinematics.layout.node_index[node_named(self.structure, node, "displacement")]
        return Displacement(*self._displacements[i].tolist())

    @right_call('.forces("BC", at=2).M, or on a beam .forces(at=2).M')
    def forces(self, member: str | None = None, at: float | None = None) -> Forces:
        """N, V and M at a section: at a jump the values just after it, and at the far end just before.

        A truss bar needs no `at`, unless a force acts on it between its joints.
        """
        if at is None and self._needs_no_section(member):
            at = 0
        member, at = self._section(member, at)
        diagrams = self._span(member).forces
        return Forces(diagrams["N"](at), diagrams["V"](at), diagrams["M"](at))

    @right_call('.deflection("BC", at=2).uy, or on a beam .deflection(at=2).uy')
    def deflection(self, member: str | None = None, at: float | None = None) -> Displacement:
        """The displacement of a section; at a hinge the rotation is this member's own."""
        member, at = self._section(member, at)
        shape = self._shape(member)
        return Displacement(shape["ux"](at), shape["uy"](at), shape["rz"](at))

    def end_forces(self, member: str) -> tuple[Forces, Forces]:
        """The forces that pass between a member and each of its nodes: outside any load at its very ends."""
        member_index = self.kinematics.layout.member_index
        member = fields.reference(member, member_index, "member", "end_forces")
        start, end = self._end_forces[member_index[member]].tolist()
        return Forces(*start), Forces(*end)

    @right_call('.diagram("M", "BC"), or on a beam .diagram("M")')
    def diagram(self, quantity: str, member: str | None = None) -> Piecewise:
        """N, V, M, ux, uy, rz, or the local displacements u and v, as an exact function of the distance along."""
        checked_quantity(quantity)
        if member is None:
            return self._diagram_of_whole_beam(quantity)
        member = fields.reference(member, self.structure.members, "member", "diagram")
        if quantity in ("N", "V", "M"):
            return self._span(member).forces[quantity]
        return self._shape(member)[quantity]

    def _diagram_of_whole_beam(self, quantity: str) -> Piecewise:
        """The diagrams of the members of a beam or an arch, joined into one function of x."""
        parts = []
        starts = []
        for name, x_start, _ in beams.required_chain(self.structure, "diagram"):
            parts.append(as_function_of_x(self.structure, name, self.diagram(quantity, name)))
            starts.append(x_start)
        return Piecewise.joined(parts, starts)

    @right_call('.extremes("M")')
    def extremes(self, quantity: str) -> tuple[Extreme, Extreme]:
        """The lowest and the highest value anywhere, each with its member and the distance along it."""
        marks = []
        for name in self.structure.members:
            for mark in self.diagram(quantity, name).extremes():
                marks.append(mark._replace(member=name))
        return lowest_and_highest(marks)

    def equilibrium(self) -> Balance:
        """The sums of the loads and reactions, and the worst imbalance of any node or member."""
        return balance(self)

    def to_dict(self) -> dict[str, Any]:
        """The verdict, reactions, displacements and forces at members' ends, as plain values fit for JSON."""
        kinematics = {key: getattr(self.kinematics, key) for key in ("W", "mechanisms", "redundants", "verdict")}
        displacements = {}
        for node, (ux, uy, rz) in zip(self.structure.nodes, self._displacements.tolist()):
            displacements[node] = {"ux": ux, "uy": uy, "rz": None if math.isnan(rz) else rz}
        members = {}
        for (name, member), (start, end) in zip(self.structure.members.items(), self._end_forces.tolist()):
            # The forces given are those just inside the member, which differ if a point load stands at its very end.
            if any(isinstance(load, PointLoad) for load in self.member_loads.get(name, ())):
                start = self.forces(name, 0.0)
                end = self.forces(name, member.length)
            members[name] = {force: [at_start, at_end] for force, at_start, at_end in zip("NVM", start, end)}
        reactions = {node: reaction._asdict() for node, reaction in self.reactions.items()}
        return {"kinematics": kinematics, "reactions": reactions, "displacements": displacements, "members": members}

    @cached_property
    def member_loads(self) -> dict[str, list[MemberLoad]]:
        """The loads on each member that has any."""
        by_member: dict[str, list[MemberLoad]] = {}
        for load in self.structure.loads:
            if not isinstance(load, NodeLoad | SupportMovement):
                by_member.setdefault(load.member, []).append(load)
        return by_member

    def _section(self, member: str | None, at: float | None) -> tuple[str, float]:
        """The member that holds the section, and the distance along it."""
        if at is None:
            raise ModelError(
                "Say where the section is: at=2.0 is its distance from the member's first node. "
                'Write, for example: .forces("BC", at=2), or on a beam .forces(at=2)'
            )
        return self.structure.section(member, at)

    def _needs_no_section(self, member: Any) -> bool:
        """Whether it is a two-force member, which has the same forces at every section."""
        if not isinstance(member, str) and str(member) not in self.structure.members:
            return False
        name = fields.reference(member, self.structure.members, "member", "forces")
        is_loaded = any(isinstance(load, PointLoad | DistributedLoad) for load in self.member_loads.get(name, ()))
        return self.structure.members[name].is_link and not is_loaded

    def _span(self, name: str) -> LoadedMember | LoadedCurvedMember:
        """The member with its diagrams of N, V and M."""
        if name in self._spans:
            return self._spans[name]
        member = self.structure.members[name]
        loads = self.member_loads.get(name, ())
        ends = self.end_forces(name)
        force_noise = _DIAGRAM_ROUNDING * self.force_scale
        moment_noise = force_noise * max(member.length, self.kinematics.layout.unit)
        noise = (force_noise, moment_noise)
        if member.arc:
            self._spans[name] = LoadedCurvedMember(member, loads, ends, noise)
        else:
            self._spans[name] = LoadedMember(member, self.structure.direction(name), loads, ends, noise)
        return self._spans[name]

    def _shape(self, name: str) -> dict[str, Piecewise]:
        """The member's diagrams of u, v, ux, uy and rz."""
        if name not in self._shapes:
            nodes = [self.displacement(node) for node in self.structure.members[name].nodes]
            self._shapes[name] = self._span(name).displacements(nodes)
        return self._shapes[name]

    def picture(self, *panels: str) -> Scene:
        """These panels, of "reactions", "M", "V", "N" and "deflection"; by default, all that have something to show."""
        return picture_of(self, panels)

    def plot(self, *panels: Any, ax: Axes | None = None) -> Axes:
        """Draw the panels of `picture` with matplotlib, on `ax` or on a new figure."""
        # The axes may also come first, as in the `plot(ax)` of every other value.
        if panels and not isinstance(panels[0], str):
            ax = panels[0]
            panels = panels[1:]
        return self.picture(*panels).plot(ax)

    if not TYPE_CHECKING:  # or a type checker would accept any name

        def __getattr__(self, name: str) -> NoReturn:
            raise no_such_method(self, name, RESULT_GUESSES)

    def __repr__(self) -> str:
        reactions = list(self.reactions.items())
        lines = [f"<Result: {self.kinematics.verdict}"]
        for node, reaction in reactions[:_MOST_REACTIONS_SHOWN]:
            lines.append(f"{node}: {reaction}")
        if len(reactions) > _MOST_REACTIONS_SHOWN:
            lines.append("...")
        return "\n  ".join(lines) + ">"
