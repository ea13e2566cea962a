"""The steady response to loads that all vary as sin θt."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from strmech.core import tolerances
from strmech.core.dynamics.assembly import DynamicMatrices, checked_for_dynamics
from strmech.core.dynamics.states import VibrationState, parts_of
from strmech.core.dynamics.steady import SteadyMotion
from strmech.core.dynamics.sweeps import Sweep, natural_between
from strmech.core.errors import ModelError
from strmech.core.model import fields, smooth
from strmech.core.showing import picture_of
from strmech.core.statics import influence
from strmech.core.statics.influence import FORCES, MOVEMENTS, REACTIONS, Effect, InfluenceLine
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.paths import path_over
from strmech.core.statics.piecewise import Piecewise, distinct_positions
from strmech.core.statics.result import Displacement, Forces, Result
from strmech.core.statics.solver import solve
from strmech.core.text import ascii_number

if TYPE_CHECKING:
    from strmech.core.showing import Scene
    from strmech.core.structure import Structure

_RESONANCE = 5e-8
"""A frequency within about this share of a natural one is that one."""


class Resonance(ModelError):
    """The loads have a natural frequency, and nothing takes energy away."""

    def _render_traceback_(self) -> list[str]:
        return [f"ModelError: {self}"]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Harmonic(VibrationState):
    """Amplitudes under loads that vary as sin θt, asked as a static result is.

    With no friction they have signs: a value is the one reached when the loads are at their peak. With friction
    each place has its own phase, so amplitudes are never negative; `lag` and `at_phase` give the rest.
    """

    theta: float
    friction: float
    """The loss factor γ: every stiffness is multiplied by 1 + iγ."""
    _motion: SteadyMotion

    @cached_property
    def static(self) -> Result:
        """The same loads, standing still."""
        return solve(self.structure)

    def at_phase(self, angle: float) -> VibrationState:
        """The structure at the moment when θt is this angle in radians; the loads peak at π/2."""
        angle = fields.number(angle, "at_phase", "the angle")
        return VibrationState(**parts_of(self._motion, complex(math.sin(angle), -math.cos(angle))))

    @cached_property
    def _sine_and_cosine(self) -> tuple[VibrationState, VibrationState]:
        return VibrationState(**parts_of(self._motion, 1)), VibrationState(**parts_of(self._motion, -1j))

    def forces(self, member: str | None = None, at: float | None = None) -> Forces:
        """The amplitudes of N, V and M at a section."""
        if not self.friction:
            return super().forces(member, at)
        return Forces(*map(math.hypot, *(part.forces(member, at) for part in self._sine_and_cosine)))

    def deflection(self, member: str | None = None, at: float | None = None) -> Displacement:
        """The amplitudes of the displacement of a section."""
        if not self.friction:
            return super().deflection(member, at)
        return Displacement(*map(math.hypot, *(part.deflection(member, at) for part in self._sine_and_cosine)))

    def factor(
        self, quantity: str, member: str | None = None, at: float | None = None, *, node: str | None = None
    ) -> float:
        """The dynamic factor of one quantity at a section or node: amplitude over static value; nan if that is 0."""
        effect = self._effect("factor", quantity, member, at, node)
        static = effect.of(self.static)
        return effect.of(self) / (abs(static) if self.friction else static) if static else math.nan

    def lag(
        self, quantity: str, member: str | None = None, at: float | None = None, *, node: str | None = None
    ) -> float:
        """The angle ε, from 0 up to 2π, with which a quantity varies as |amplitude| · sin(θt − ε)."""
        effect = self._effect("lag", quantity, member, at, node)
        return -cmath.phase(complex(*map(effect.of, self._sine_and_cosine))) % math.tau

    def sweep(
        self,
        thetas: Iterable[float],
        quantity: str,
        member: str | None = None,
        at: float | None = None,
        *,
        node: str | None = None,
    ) -> Sweep:
        """One amplitude at each of these frequencies, with the same loads and friction; nan at undamped resonance."""
        effect = self._effect("sweep", quantity, member, at, node)
        given = list(thetas) if isinstance(thetas, Iterable) and not isinstance(thetas, str) else []
        if len(given) < 2:
            raise ModelError(f"sweep: give two or more frequencies, such as [0.1, 0.2], not {fields.quote(thetas)}.")
        points = np.array([fields.positive(theta, "sweep", "a frequency", or_zero=True) for theta in given])
        values = []
        for theta in points.tolist():
            try:
                values.append(effect.of(_response(self.structure, self.kinematics, theta, self.friction)))
            except Resonance:
                values.append(math.nan)
        natural = natural_between(self.kinematics, float(points.min()), float(points.max()))
        return Sweep(points, np.array(values), natural, str(effect))

    def influence_line(
        self,
        quantity: str,
        *,
        node: str | None = None,
        member: str | None = None,
        at: float | None = None,
        path: str | Sequence[str] | None = None,
    ) -> InfluenceLine:
        """The amplitude of one effect, against the place of a unit downward force that pulsates at this frequency."""
        if self.friction:
            raise ModelError(
                "With friction each ordinate of an influence line has its own phase, so ordinates cannot be added. "
                "Take the line from harmonic(theta) with no friction."
            )
        effect, route = influence.effect_of(self.structure, quantity, node, member, at), path_over(self.structure, path)
        # Reciprocity holds at any one frequency, so the cause that gives the static line gives this one too.
        cause = influence.forced_open(self.structure, effect).structure.loads
        shape = VibrationState(**parts_of(SteadyMotion(self._motion.assembly, self.theta, cause), 1))
        lifts = [shape.displacement(name).uy for name in route.nodes]
        parts = [influence.on_leg(shape, leg, pair, False) for leg, pair in zip(route.legs, pairwise(lifts))]
        name = f"{effect}, θ = {ascii_number(self.theta)}"
        return InfluenceLine(route, Piecewise.joined(parts, route.stations), (lifts[0], lifts[-1]), name, effect)

    def _effect(self, place: str, quantity: str, member: str | None, at: float | None, node: str | None) -> Effect:
        if node is None:
            if quantity not in (*FORCES, *MOVEMENTS):
                raise ModelError(
                    f"{place}: at a section the quantity is N, V, M, ux, uy or rz, not {fields.quote(quantity)}. "
                    'For a reaction give node="A".'
                )
            return Effect(quantity, None, *self._section(member, at))
        if quantity not in (*REACTIONS, *MOVEMENTS) or member is not None or at is not None:
            raise ModelError(f"{place}: at a node the quantity is fx, fy, m, ux, uy or rz, with no member or at.")
        return Effect(quantity, fields.reference(node, self.structure.nodes, "node", place))

    def picture(self, *panels: str) -> Scene:
        """Dynamic beside static: "M", "V", "N" or "deflection"; by default, all that have something to show."""
        return picture_of(self, panels)

    def __repr__(self) -> str:
        friction = f", friction = {ascii_number(self.friction)}" * bool(self.friction)
        heading = f"<Harmonic: theta = {ascii_number(self.theta)}{friction}"
        return heading + super().__repr__().removeprefix(f"<Result: {self.kinematics.verdict}")


def respond(structure: Structure, theta: float, friction: float) -> Harmonic:
    """The steady state under all the structure's loads."""
    theta = fields.positive(theta, "harmonic", "theta", or_zero=True)
    friction = fields.positive(friction, "harmonic", "friction", or_zero=True)
    if friction >= 2:
        raise ModelError(f"harmonic: friction is a loss factor below 2, not {friction:g}. For 5 %, write 0.05.")
    return _response(structure, checked_for_dynamics(structure), theta, friction)


def _response(structure: Structure, kinematics: Kinematics, theta: float, friction: float) -> Harmonic:
    assembly = DynamicMatrices(kinematics, theta)
    if friction < _RESONANCE:
        _refuse_resonance(assembly)
    motion = SteadyMotion(assembly, theta, structure.loads, complex(1, friction) if friction else 1.0)
    parts = parts_of(motion, 1)
    if friction:
        parts = _amplitudes(parts, parts_of(motion, -1j))
    return Harmonic(**parts, theta=theta, friction=friction, _motion=motion)


def _refuse_resonance(assembly: DynamicMatrices) -> None:
    values = np.linalg.eigvalsh(assembly.dynamic_stiffness(assembly.top))
    if len(near := np.flatnonzero(np.abs(values) < _RESONANCE)):
        raise Resonance(
            f"Resonance: theta = {assembly.top:.8g} is the natural frequency of mode {near[0] + 1}, and without "
            "damping there is no steady motion. Move theta away from it, or add internal friction: friction=0.02."
        )


def _amplitudes(sine: dict[str, Any], cosine: dict[str, Any]) -> dict[str, Any]:
    """The fields of a state whose every value is the amplitude of these two parts."""

    @cache
    def along(name: str) -> dict[str, Piecewise]:
        return {key: _modulus(part, cosine["_along"](name)[key]) for key, part in sine["_along"](name).items()}

    arrays = {key: np.hypot(sine[key], cosine[key]) for key in ("_reactions", "_displacements", "_end_forces")}
    return sine | arrays | {"_along": along}


def _modulus(sine: Piecewise, cosine: Piecewise) -> Piecewise:
    """√(sine² + cosine²), which has a kink where both pass through zero."""
    noise, slack = max(sine.noise, cosine.noise), tolerances.SAME_POINT * sine.breaks[-1]
    small, large = sorted((sine, cosine), key=lambda part: np.abs(part(smooth.POINTS * part.breaks[-1])).max())
    kinks = [x for x in large.zeros() if abs(small(x)) <= 100 * noise]
    corners = distinct_positions([*sine.corners, *cosine.corners, *kinks], slack)
    first, second = replace(sine, noise=0.0), replace(cosine, noise=0.0)

    def sample(x: Any) -> Any:
        values = np.hypot(first(x), second(x))
        return values * (values.max() > noise)

    edges = smooth.refine_panels(sample, corners, 1e-9)
    pieces, breaks = smooth.powers(sample(smooth.positions(edges)), edges), tuple(edges.tolist())
    noise = max(noise, tolerances.NEGLIGIBLE * float(sample(smooth.positions(edges)).max()))
    return Piecewise(breaks, tuple(pieces), noise, tuple(x for x in breaks if x not in corners))
