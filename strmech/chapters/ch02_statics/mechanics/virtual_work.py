"""The principle of virtual work: release one restraint, move the mechanism, and add up the work of the loads."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import Dislocation, DistributedLoad, NodeLoad, PointLoad, SupportMovement
from strmech.core.model.nodes_by_x import support_named
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.actions import Action
from strmech.core.statics.result import Displacement, Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.free_bodies.applied_loads import resultant_magnitude
from strmech.kit.free_bodies.assembly import force_loads
from strmech.kit.free_bodies.axial import zero_axial_redundants
from strmech.kit.free_bodies.exact_or_float import load_between, load_parts
from strmech.kit.notation import amount, negligible, size_of, with_sign_removed
from strmech.kit.worked.support_reactions import indeterminate_error

_MOVES = {"fx": "ux", "fy": "uy", "m": "rz"}


class Work(NamedTuple):
    """One force or couple, and the movement or rotation along it."""

    action: Action
    size: float
    movement: float
    name: str

    @property
    def value(self) -> float:
        return self.size * self.movement


@dataclass(frozen=True)
class ReleasedStructure:
    """A structure with one link cut and moved by 1 in the sense of its force. `motion` holds the displacements."""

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
        """The force in the link: S·1 + ΣFΔ = 0."""
        return net_sum(-work.value for work in self.works())

    def works(self) -> list[Work]:
        """The work of every load. A distributed one is cut at the release, and each piece acts by its resultant."""
        return [work for load in force_loads(self.structure) for work in self._works(load) if work.size]

    def _works(self, load: NodeLoad | PointLoad | DistributedLoad) -> Iterator[Work]:
        structure, units = self.structure, self.structure.units
        if isinstance(load, DistributedLoad):
            at = self.cut.at if isinstance(self.cut, Dislocation) and self.cut.member == load.member else 0.0
            pieces = filter(None, (load_between(structure, load, 0, at), load_between(structure, load, at, load.end)))
            for share in (share for piece in pieces for share in load_parts(structure, piece)):
                ux, uy, rz = self.motion.deflection(load.member, share.at)
                action = share.action(structure, load.member)
                if size := resultant_magnitude(share):
                    name = f"resultant {amount(size, units.force)} on {load.member}"
                    yield Work(action._replace(m=0), size, self._tidy((share.fx * ux + share.fy * uy) / size), name)
                if share.m:
                    turn = self._tidy(rz * math.copysign(1, share.m), turn=True)
                    name = f"resultant couple on {load.member}"
                    yield Work(Action(action.point, m=share.m), abs(share.m), turn, name)
            return
        if isinstance(load, NodeLoad):
            point, moved, place = structure.nodes[load.node], self.motion.displacement(load.node), f"at {load.node}"
        else:
            point, moved, place = structure.point(load.member, load.at), self._under(load), f"on {load.member}"
        for key, movement in zip(("fx", "fy", "m"), moved):
            if value := getattr(load, key):
                size = with_sign_removed(value)
                name = f"{amount(size, units.of(key))} {place}"
                action = Action(point, **{key: value})
                yield Work(action, size, self._tidy(movement * math.copysign(1, value), turn=key == "m"), name)

    def _under(self, load: PointLoad) -> Displacement:
        """A load right at the cut rides on the side before it, except at the member's far end."""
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
    """Cut the link. The motion is that of the structure forced open there; if it strains, the link is spare."""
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
                what = f"this {freed.quantity}, since cutting its link leaves no mechanism"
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
                f"virtual_work: the support at {node} has no link for {quantity}, so that reaction is zero."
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
