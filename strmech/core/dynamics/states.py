"""A vibrating structure, asked as a static result is."""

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
    """Reactions, forces and displacements at one moment of a steady vibration, inertia included."""

    _along: Callable[[str], dict[str, Piecewise]]

    def forces(self, member: str | None = None, at: float | None = None) -> Forces:
        """N, V and M at a section: at a jump the values just after it, and at the far end just before."""
        member, at = self._section(member, at)
        return Forces(*(self._along(member)[quantity](at) for quantity in "NVM"))

    def diagram(self, quantity: str, member: str | None = None) -> Piecewise:
        """N, V, M, ux, uy, rz, or the local displacements u and v, as a function of the distance along."""
        if member is None or quantity not in ("N", "V", "M"):
            return super().diagram(quantity, member)
        return self._along(fields.reference(member, self.structure.members, "member", "diagram"))[quantity]

    def _shape(self, name: str) -> dict[str, Piecewise]:
        return self._along(name)

    def equilibrium(self) -> NoReturn:
        """Refused, since the loads and reactions of a vibrating structure do not balance by themselves."""
        raise ModelError(
            "equilibrium() is a check of statics. In a vibration the loads and reactions do not balance: inertia "
            "forces make up the difference. Use it on solve()."
        )


def parts_of(motion: SteadyMotion, turn: complex) -> dict[str, Any]:
    """The fields of the `VibrationState` that is the real part of `turn` times a motion."""
    kinematics = motion.assembly.kinematics
    return dict(zip(("_reactions", "_displacements", "_end_forces"), motion.at_nodes(turn))) | {
        "structure": motion.structure,
        "kinematics": kinematics,
        "force_scale": motion.force_scale * abs(turn),
        "warning": kinematics.warning,
        "_along": cache(partial(motion.along, turn=turn)),
    }
