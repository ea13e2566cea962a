"""The principle of virtual work: release one restraint, move the mechanism, and add up the work of the loads."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import Dislocation, DistributedLoad, Load, NodeLoad, PointLoad, SupportMovement
from strmech.core.model.nodes_by_x import support_named
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.actions import Action
from strmech.core.statics.result import Displacement, Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.free_bodies.applied_loads import AppliedLoad, named_loads
from strmech.kit.free_bodies.assembly import force_loads
from strmech.kit.free_bodies.axial import zero_axial_redundants
from strmech.kit.free_bodies.exact_or_float import load_between
from strmech.kit.notation import negligible, size_of
from strmech.kit.worked.support_reactions import indeterminate_error

_MOVES = {"fx": "ux", "fy": "uy", "m": "rz"}


class Work(NamedTuple):
    """One force or couple with its `name`, and the displacement or rotation in its direction.

    `motion` is the displacement and the rotation of the rigid part that it acts on, at its point.
    """

    action: Action
    size: float
    movement: float
    name: str
    motion: Displacement

    @property
    def value(self) -> float:
        return self.size * self.movement


@dataclass(frozen=True)
class ReleasedStructure:
    """A structure with one restraint removed and moved by 1 along its force. `motion` holds the displacements."""

    structure: Structure
    quantity: str
    cut: Dislocation | SupportMovement
    motion: Result

    @property
    def symbol(self) -> str:
        if isinstance(self.cut, Dislocation):
            return self.quantity
        if self.quantity != "m" and self.structure.supports[self.cut.support].links[0].kind == "R":
            return sub("R", f"{self.cut.support},{self.quantity[1]}")
        return sub({"fx": "H", "fy": "R", "m": "M"}[self.quantity], self.cut.support)

    @property
    def bar(self) -> str | None:
        """The member, if it is an unloaded bar and so is removed whole."""
        name = self.cut.member if isinstance(self.cut, Dislocation) and self.quantity == "N" else None
        loaded = any(getattr(load, "member", None) == name for load in force_loads(self.structure))
        return name if name and self.structure.members[name].is_link and not loaded else None

    @property
    def force(self) -> float:
        """The force in the restraint: S·1 + ΣFΔ = 0."""
        return net_sum(-work.value for work in self.works())

    @property
    def loads(self) -> list[Load]:
        """The loads, with a distributed one divided at the release, so that each acts on one rigid part."""
        loads: list[Load] = []
        for load in force_loads(self.structure):
            pieces = []
            if isinstance(load, DistributedLoad) and isinstance(self.cut, Dislocation):
                at = self.cut.at if self.cut.member == load.member else 0.0
                pieces = [load_between(self.structure, load, *ends) for ends in ((0, at), (at, load.end))]
            loads += filter(None, pieces) if pieces and all(pieces) else [load]
        return loads

    def works(self) -> list[Work]:
        """The work of every load. A distributed one acts by its resultants."""
        return [self._work(applied) for applied in named_loads(self.structure, self.loads)]

    def _work(self, applied: AppliedLoad) -> Work:
        load, action, size = applied.load, applied.action, applied.magnitude
        if applied.share is not None:
            ux, uy, rz = self.motion.deflection(load.member, applied.share.at)
        elif isinstance(load, NodeLoad):
            ux, uy, rz = self.motion.displacement(load.node)
            if not action.m:
                rz = self._rotation_of_part_at(load.node)
        else:
            ux, uy, rz = self._under(load)
        rotation = self._tidy(rz, turn=True)
        if action.m:
            movement = rotation * math.copysign(1, action.m) + 0.0
        else:
            movement = self._tidy((action.fx * ux + action.fy * uy) / size)
        return Work(action, size, movement, applied.symbol, Displacement(ux, uy, rotation))

    def _rotation_of_part_at(self, node: str) -> float:
        """The rotation of a member whose end moves with the node, or 0 if there is none."""
        at_node = self.motion.displacement(node)
        for name, member in self.structure.members.items():
            if node in member.nodes and name != self.bar:
                at_end = self.motion.deflection(name, 0 if node == member.start else member.length)
                if not self._tidy(at_end.ux - at_node.ux) and not self._tidy(at_end.uy - at_node.uy):
                    return at_end.rz
        return 0.0

    def _under(self, load: PointLoad) -> Displacement:
        """A load right at the cut moves with the side before it, except at the member's far end."""
        ux, uy, rz = self.motion.deflection(load.member, load.at)
        cut, length = self.cut, self.structure.members[load.member].length
        if (
            isinstance(cut, Dislocation)
            and cut.member == load.member
            and negligible(cut.at - load.at, tolerances.SAME_POINT * size_of(length))
        ):
            (cos, sin), side = self.structure.direction(load.member, load.at), 1 if load.at == length else -1
            ux, uy = ux + side * (cut.gap * cos - cut.slip * sin), uy + side * (cut.gap * sin + cut.slip * cos)
            rz += side * cut.kink
        return Displacement(ux, uy, rz)

    def _tidy(self, movement: float, *, turn: bool = False) -> float:
        unit = self.motion.kinematics.layout.unit
        size = (unit if self.quantity in ("M", "m") else 1) / (unit if turn else 1)
        return zero_if_noise(movement, tolerances.CANCELLED * size)


def release(
    structure: Structure, quantity: str, node: str | None, member: str | None, at: float | None
) -> ReleasedStructure:
    """Remove the restraint, and impose a unit displacement there. If that strains the structure, it is redundant."""
    if node is not None and quantity in list(_MOVES):
        node = support_named(structure, node, "virtual_work")
    cut = _unit_movement(structure, quantity, node, member, at, structure.section)
    return moved_by(structure, quantity, cut)


def moved_by(structure: Structure, quantity: str, cut: Dislocation | SupportMovement) -> ReleasedStructure:
    """The structure with this unit movement in the restraint of the quantity."""
    motion = solve(replace(_evenly_stiff(structure), loads=(cut,)))
    freed = ReleasedStructure(structure, quantity, cut, motion)
    _require_mechanism(freed)
    return freed


def release_in_symbols(result: Any, quantity: str, node: str | None, member: str | None, at: Any) -> ReleasedStructure:
    """The same as `release`, for the structure of a result in exact numbers."""
    if node is not None and quantity in list(_MOVES):
        node = support_named(result.model.given, node, "virtual_work")
    cut = _unit_movement(result.structure, quantity, node, member, at, result.section)
    freed = ReleasedStructure(result.structure, quantity, cut, result.forced_open(cut))
    _require_mechanism(freed)
    return freed


def _require_mechanism(freed: ReleasedStructure) -> None:
    """Refuse a motion that strains the structure.

    A beam whose axial redundants are zero may change its length, since it has no axial force to do work on that.
    """
    structure = freed.structure
    motion = freed.motion
    if not motion.kinematics.redundants:
        return
    may_change_length = bool(zero_axial_redundants(structure))
    noise = tolerances.NEGLIGIBLE * motion.force_scale
    for name in structure.members:
        for N, V, M in motion.end_forces(name):
            bends = not negligible(V, noise) or not negligible(M, noise * motion.kinematics.layout.unit)
            changes_length = not negligible(N, noise)
            if bends or (changes_length and not may_change_length):
                what = f"this {freed.quantity}, since removing its restraint leaves no mechanism"
                raise indeterminate_error(motion, what, loaded=structure)


def _unit_movement(
    structure: Structure,
    quantity: str,
    node: str | None,
    member: str | None,
    at: Any,
    locate: Callable[[str | None, Any], tuple[str, Any]],
) -> Dislocation | SupportMovement:
    """The movement on which a positive value of the quantity does unit work. `locate` reads a section."""
    cut: Dislocation | SupportMovement
    if quantity in list(_MOVES):
        if node is None or member is not None or at is not None:
            raise ModelError(f'virtual_work: a reaction is named by its node alone, as in "{quantity}", node="A".')
        if not any(link.direction[list(_MOVES).index(quantity)] for link in structure.supports[node].links):
            raise ModelError(
                f"virtual_work: the support at {node} has no restraint for {quantity}, so that reaction is zero."
            )
        cut = SupportMovement(node, **{_MOVES[quantity]: 1.0})  # type: ignore[arg-type]
    elif quantity in ("N", "V", "M"):
        if at is None and member is not None and quantity == "N":
            at = structure.members[locate(member, 0)[0]].length / 2
        if at is None or node is not None:
            raise ModelError(f'virtual_work: name the section, as in "{quantity}", member="AB", at=2.0.')
        jump = {"N": (-1.0, 0.0, 0.0), "V": (0.0, 1.0, 0.0), "M": (0.0, 0.0, -1.0)}[quantity]
        cut = Dislocation(*locate(member, at), *jump)
    else:
        raise ModelError(f"virtual_work: the quantity is fx, fy, m, N, V or M, not {fields.quote(quantity)}.")
    return cut


def _evenly_stiff(structure: Structure) -> Structure:
    """The same geometry with stiffnesses of one size, so that any resistance to the motion shows plainly."""
    members = {
        name: member._replace(EI=member.length**3, EA=member.length, GA=None, elastic_hinges=(None, None))
        for name, member in structure.members.items()
    }
    unit = max(member.length for member in members.values())
    supports = {
        node: held._replace(kx=float(bool(held.kx)), ky=float(bool(held.ky)), kr=bool(held.kr) * unit**2)
        for node, held in structure.supports.items()
    }
    return replace(structure, members=members, supports=supports)
