"""One instant of a vibration, with the same methods as a static result."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, NoReturn

from strmech.core.dynamics.steady import SteadyMotion
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.statics.piecewise import Piecewise
from strmech.core.statics.result import Forces, Result


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class VibrationState(Result):
    """Reactions, forces and displacements at one instant of a steady vibration, inertia included."""

    _along: Callable[[str], dict[str, Piecewise]]
    """From the name of a member to its diagrams, by quantity."""

    def forces(self, member: str | None = None, at: float | None = None) -> Forces:
        """N, V and M at a section: at a jump the values just after it, and at the far end just before."""
        # The inertia of a bar with mass is a load along it.
        if at is None and self._needs_no_section(member) and not self.structure.members[str(member).strip()].mass:
            at = 0
        member, at = self._section(member, at)
        diagrams = self._along(member)
        return Forces(diagrams["N"](at), diagrams["V"](at), diagrams["M"](at))

    def diagram(self, quantity: str, member: str | None = None) -> Piecewise:
        """N, V, M, ux, uy, rz, or the local displacements u and v, as a function of the distance along."""
        if member is None or quantity not in ("N", "V", "M"):
            return super().diagram(quantity, member)
        member = fields.reference(member, self.structure.members, "member", "diagram")
        return self._along(member)[quantity]

    def _shape(self, name: str) -> dict[str, Piecewise]:
        return self._along(name)

    def equilibrium(self) -> NoReturn:
        """Refused, since the loads and reactions of a vibrating structure do not balance by themselves."""
        raise ModelError(
            "equilibrium() is a check of statics. In a vibration the loads and reactions do not balance: inertia "
            "forces make up the difference. Use it on solve()."
        )


def state_fields(motion: SteadyMotion, multiplier: complex) -> dict[str, Any]:
    """The fields of the `VibrationState` that is the real part of `multiplier` times a motion."""
    kinematics = motion.matrices.kinematics
    reactions, displacements, end_forces = motion.at_nodes(multiplier)
    return {
        "structure": motion.structure,
        "kinematics": kinematics,
        "_reactions": reactions,
        "_displacements": displacements,
        "_end_forces": end_forces,
        "force_scale": motion.force_scale * abs(multiplier),
        "warning": kinematics.warning,
        # The diagrams of a member are costly, so they are made when first asked for, and kept.
        "_along": cache(partial(motion.diagrams, multiplier=multiplier)),
    }


def state_of(motion: SteadyMotion, multiplier: complex) -> VibrationState:
    """The real part of `multiplier` times a motion."""
    return VibrationState(**state_fields(motion, multiplier))
