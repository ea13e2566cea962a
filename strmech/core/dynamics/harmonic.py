"""The steady response to harmonic loads, which all vary as sin θt.

Damping is hysteretic: every stiffness is multiplied by 1 + iγ. The argument `friction` is the loss factor γ.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from strmech.core import tolerances
from strmech.core.dynamics.assembly import DynamicMatrices
from strmech.core.dynamics.requirements import checked_kinematics
from strmech.core.dynamics.states import VibrationState, state_fields, state_of
from strmech.core.dynamics.steady import SteadyMotion
from strmech.core.dynamics.sweeps import Sweep, natural_frequencies_between
from strmech.core.errors import ModelError
from strmech.core.model import fields, smooth
from strmech.core.model.nodes_by_x import node_named
from strmech.core.showing import picture_of
from strmech.core.statics import influence
from strmech.core.statics.influence import DISPLACEMENTS, FORCES, REACTIONS, Effect, InfluenceLine
from strmech.core.statics.kinematics import Kinematics
from strmech.core.statics.layout import Array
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

_MAX_LOSS_FACTOR = 2
"""A loss factor from here up is surely a percentage."""

_FIT_TOLERANCE = 1e-9
"""How closely polynomials follow an amplitude diagram, as a share of its size."""

_SINE_PART = 1
_COSINE_PART = -1j
"""The multipliers that pick the parts of a `SteadyMotion` which vary as sin θt and as cos θt."""


class Resonance(ModelError):
    """The forcing frequency is a natural frequency, and there is no damping."""

    def _render_traceback_(self) -> list[str]:
        return [f"ModelError: {self}"]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Harmonic(VibrationState):
    """Amplitudes under loads that vary as sin θt, with the methods of a static result.

    With no damping they have signs: a value is the one reached when the loads are at their peak. With damping
    each place has its own phase angle, so amplitudes are never negative; `lag` and `at_phase` give the rest.
    """

    theta: float
    """The forcing frequency, in radians per unit of time."""
    friction: float
    """The loss factor γ: every stiffness is multiplied by 1 + iγ."""
    _motion: SteadyMotion

    @cached_property
    def static(self) -> Result:
        """The result of the same loads applied statically."""
        return solve(self.structure)

    def at_phase(self, angle: float) -> VibrationState:
        """The structure at the instant when θt is this angle in radians; the loads peak at π/2."""
        angle = fields.number(angle, "at_phase", "the angle")
        return state_of(self._motion, complex(math.sin(angle), -math.cos(angle)))

    @cached_property
    def _sine_and_cosine(self) -> tuple[VibrationState, VibrationState]:
        return state_of(self._motion, _SINE_PART), state_of(self._motion, _COSINE_PART)

    def forces(self, member: str | None = None, at: float | None = None) -> Forces:
        """The amplitudes of N, V and M at a section."""
        if not self.friction:
            return super().forces(member, at)
        sine, cosine = self._sine_and_cosine
        return Forces(*map(math.hypot, sine.forces(member, at), cosine.forces(member, at)))

    def deflection(self, member: str | None = None, at: float | None = None) -> Displacement:
        """The amplitudes of the displacement of a section."""
        if not self.friction:
            return super().deflection(member, at)
        sine, cosine = self._sine_and_cosine
        return Displacement(*map(math.hypot, sine.deflection(member, at), cosine.deflection(member, at)))

    def factor(
        self, quantity: str, member: str | None = None, at: float | None = None, *, node: str | None = None
    ) -> float:
        """The dynamic amplification factor at a section or node: amplitude over static value; nan if that is 0."""
        effect = self._effect("factor", quantity, member, at, node)
        static = effect.of(self.static)
        if static == 0:
            return math.nan
        amplitude = effect.of(self)
        # A damped amplitude has no sign.
        return amplitude / abs(static) if self.friction else amplitude / static

    def lag(
        self, quantity: str, member: str | None = None, at: float | None = None, *, node: str | None = None
    ) -> float:
        """The phase angle ε, from 0 up to 2π, with which a quantity varies as |amplitude| · sin(θt − ε)."""
        effect = self._effect("lag", quantity, member, at, node)
        sine, cosine = self._sine_and_cosine
        complex_amplitude = complex(effect.of(sine), effect.of(cosine))
        return -cmath.phase(complex_amplitude) % math.tau

    def sweep(
        self,
        thetas: Iterable[float],
        quantity: str,
        member: str | None = None,
        at: float | None = None,
        *,
        node: str | None = None,
    ) -> Sweep:
        """One amplitude at each of these frequencies, with the same loads and damping; nan at undamped resonance."""
        effect = self._effect("sweep", quantity, member, at, node)
        is_list = isinstance(thetas, Iterable) and not isinstance(thetas, str | Mapping)
        given = list(thetas) if is_list else []
        if len(given) < 2:
            raise ModelError(f"sweep: give two or more frequencies, such as [0.1, 0.2], not {fields.quote(thetas)}.")
        frequencies = np.array([fields.positive(theta, "sweep", "a frequency", or_zero=True) for theta in given])

        amplitudes = []
        for theta in frequencies.tolist():
            try:
                response = _response(self.structure, self.kinematics, theta, self.friction)
            except Resonance:
                amplitudes.append(math.nan)
            else:
                amplitudes.append(effect.of(response))
        natural = natural_frequencies_between(self.kinematics, float(frequencies.min()), float(frequencies.max()))
        return Sweep(frequencies, np.array(amplitudes), natural, str(effect))

    def influence_line(
        self,
        quantity: str,
        *,
        node: str | None = None,
        member: str | None = None,
        at: float | None = None,
        path: str | Sequence[str] | None = None,
    ) -> InfluenceLine:
        """The amplitude of one effect, against the position of a unit downward harmonic force of this frequency."""
        if self.friction:
            raise ModelError(
                "With damping each ordinate of an influence line has its own phase angle, so ordinates cannot be "
                "added. Take the influence line from harmonic(theta) with friction=0."
            )
        effect = influence.effect_of(self.structure, quantity, node, member, at)
        route = path_over(self.structure, path)
        # Reciprocity holds at any one frequency, so the unit action that gives the static line gives this one too.
        unit_action = influence.muller_breslau_shape(_with_finite_EI(self.structure), effect).structure.loads
        motion = SteadyMotion(self._motion.matrices, self.theta, unit_action, bend_to_fit=True)
        function, ends = influence.deflection_along(state_of(motion, _SINE_PART), route)
        return InfluenceLine(route, function, ends, f"{effect}, θ = {ascii_number(self.theta)}", effect)

    def _effect(self, place: str, quantity: str, member: str | None, at: float | None, node: str | None) -> Effect:
        """The checked quantity, at a section or at a node. `place` opens any error."""
        if node is None:
            if quantity not in (*FORCES, *DISPLACEMENTS):
                raise ModelError(
                    f"{place}: at a section the quantity is N, V, M, ux, uy or rz, not {fields.quote(quantity)}. "
                    'For a reaction give node="A".'
                )
            member, at = self._section(member, at)
            return Effect(quantity, member=member, at=at)
        if quantity not in (*REACTIONS, *DISPLACEMENTS) or member is not None or at is not None:
            raise ModelError(f"{place}: at a node the quantity is fx, fy, m, ux, uy or rz, with no member or at.")
        return Effect(quantity, node_named(self.structure, node, place))

    def picture(self, *panels: str) -> Scene:
        """Dynamic beside static: "M", "V", "N" or "deflection"; by default, all that have something to show."""
        return picture_of(self, panels)

    def __repr__(self) -> str:
        heading = f"<Harmonic: theta = {ascii_number(self.theta)}"
        if self.friction:
            heading += f", friction = {ascii_number(self.friction)}"
        values = super().__repr__().removeprefix(f"<Result: {self.kinematics.verdict}")
        return heading + values


def respond(structure: Structure, theta: float, friction: float) -> Harmonic:
    """The steady state under all the structure's loads."""
    theta = fields.positive(theta, "harmonic", "theta", or_zero=True)
    friction = fields.positive(friction, "harmonic", "friction", or_zero=True)
    if friction >= _MAX_LOSS_FACTOR:
        raise ModelError(f"harmonic: friction is a loss factor below 2, not {friction:g}. For 5 %, write 0.05.")
    return _response(structure, checked_kinematics(structure), theta, friction)


def _response(structure: Structure, kinematics: Kinematics, theta: float, friction: float) -> Harmonic:
    matrices = DynamicMatrices(kinematics, theta)
    if friction < _RESONANCE:
        _refuse_resonance(matrices, theta)
    stiffness_factor = complex(1, friction) if friction else 1.0
    motion = SteadyMotion(matrices, theta, structure.loads, stiffness_factor)
    values = _amplitude_fields(motion) if friction else state_fields(motion, _SINE_PART)
    return Harmonic(**values, theta=theta, friction=friction, _motion=motion)


def _with_finite_EI(structure: Structure) -> Structure:
    """The structure with an EI in its rigid members, for a question whose answer does not depend on it."""
    EI = max((member.EI for member in structure.members.values() if member.EI), default=1.0)
    members = {name: member._replace(EI=member.EI or EI) for name, member in structure.members.items()}
    return replace(structure, members=members)


def _refuse_resonance(matrices: DynamicMatrices, theta: float) -> None:
    """At the k-th natural frequency, the k-th eigenvalue of K(θ) is zero."""
    eigenvalues = np.linalg.eigvalsh(matrices.dynamic_stiffness(theta))
    resonant_modes = np.flatnonzero(np.abs(eigenvalues) < _RESONANCE) + 1
    if len(resonant_modes):
        raise Resonance(
            f"Resonance: theta = {theta:.8g} is the natural frequency of mode {resonant_modes[0]}, and without "
            "damping there is no steady state. Move theta away from it, or add hysteretic damping: friction=0.02."
        )


def _amplitude_fields(motion: SteadyMotion) -> dict[str, Any]:
    """The fields of a `VibrationState` in which every value is an amplitude, √(sine part² + cosine part²)."""
    sine = state_fields(motion, _SINE_PART)
    cosine = state_fields(motion, _COSINE_PART)

    @cache
    def amplitude_diagrams(member: str) -> dict[str, Piecewise]:
        sines = sine["_along"](member)
        cosines = cosine["_along"](member)
        return {quantity: _amplitude_diagram(sines[quantity], cosines[quantity]) for quantity in sines}

    amplitudes = dict(sine)
    for key in ("_reactions", "_displacements", "_end_forces"):
        amplitudes[key] = np.hypot(sine[key], cosine[key])
    amplitudes["_along"] = amplitude_diagrams
    return amplitudes


def _amplitude_diagram(sine: Piecewise, cosine: Piecewise) -> Piecewise:
    """√(sine² + cosine²). That is no polynomial, so polynomials are fitted to it between its corners."""
    noise = max(sine.noise, cosine.noise)
    corners = [*sine.corners, *cosine.corners, *_common_zeros(sine, cosine, noise)]
    distinct_corners = distinct_positions(corners, tolerances.SAME_POINT * sine.breaks[-1])

    # Rounding single values to zero would put small steps in the curve, which no polynomial could follow.
    unrounded_sine = replace(sine, noise=0.0)
    unrounded_cosine = replace(cosine, noise=0.0)

    def amplitude(x: Array) -> Array:
        values = np.hypot(unrounded_sine(x), unrounded_cosine(x))
        return values if values.max() > noise else np.zeros_like(values)

    edges = smooth.refine_panels(amplitude, distinct_corners, _FIT_TOLERANCE)
    samples = amplitude(smooth.sample_positions(edges))
    polynomials = tuple(smooth.panel_polynomials(samples, edges))
    breaks = tuple(edges.tolist())
    smooth_breaks = tuple(x for x in breaks if x not in distinct_corners)
    fit_noise = max(noise, tolerances.NEGLIGIBLE * float(samples.max()))
    return Piecewise(breaks, polynomials, fit_noise, smooth_breaks)


def _common_zeros(sine: Piecewise, cosine: Piecewise, noise: float) -> list[float]:
    """Where both parts pass through zero, so that the amplitude has a corner, as |x| does."""

    def size(part: Piecewise) -> float:
        return np.abs(part(smooth.POINTS * part.breaks[-1])).max()

    # The zeros of the larger part are the better defined.
    smaller, larger = sorted((sine, cosine), key=size)
    return [x for x in larger.zeros() if abs(smaller(x)) <= 100 * noise]
