"""The coding task of chapter 5: the internal forces at a section of a parabolic arch."""

import math

from strmech.kit.problems.coding import function_task

Forces = tuple[float, float, float]


def _height(x: float, span: float, rise: float) -> float:
    return 4 * rise * x * (span - x) / span**2


def _gradient(x: float, span: float, rise: float) -> float:
    return 4 * rise * (span - 2 * x) / span**2


def _forces(y: float, phi: float, M0: float, V0: float, H: float) -> Forces:
    N = -V0 * math.sin(phi) - H * math.cos(phi)
    V = V0 * math.cos(phi) - H * math.sin(phi)
    return N, V, M0 - H * y


@function_task(
    "the internal forces of a parabolic arch",
    "A parabolic arch has the given span and rise, and the thrust H. At the distance x from A, its reference beam has "
    "the bending moment M0 and the shear force V0. Complete the function so that it returns N, V and M in the arch at "
    "that section. The functions math.sin and math.cos take an angle in radians, and math.atan(t) gives the angle "
    "whose tangent is t.",
    cases=[(2, 16, 4, 60, 30, 20), (14, 16, 4, 20, -10, 20), (6, 24, 8, 270, 15, 33.75), (15, 20, 4, 150, -20, 50)],
)
def parabolic_arch_forces(x: float, span: float, rise: float, M0: float, V0: float, H: float) -> Forces:
    return _forces(_height(x, span, rise), math.atan(_gradient(x, span, rise)), M0, V0, H)


@parabolic_arch_forces.bug("Your φ is positive on the right half too. Where the axis descends, φ is negative.")
def _(x: float, span: float, rise: float, M0: float, V0: float, H: float) -> Forces:
    return _forces(_height(x, span, rise), abs(math.atan(_gradient(x, span, rise))), M0, V0, H)


@parabolic_arch_forces.bug("The derivative dy/dx is tan φ, not φ. Find the angle with math.atan.")
def _(x: float, span: float, rise: float, M0: float, V0: float, H: float) -> Forces:
    return _forces(_height(x, span, rise), _gradient(x, span, rise), M0, V0, H)


@parabolic_arch_forces.bug("The lever arm of the thrust is the height y of the section, not the rise.")
def _(x: float, span: float, rise: float, M0: float, V0: float, H: float) -> Forces:
    return _forces(rise, math.atan(_gradient(x, span, rise)), M0, V0, H)


@parabolic_arch_forces.bug("Your N has the wrong sign. Tension is positive, so the compression in an arch is negative.")
def _(x: float, span: float, rise: float, M0: float, V0: float, H: float) -> Forces:
    N, V, M = parabolic_arch_forces.right(x, span, rise, M0, V0, H)
    return -N, V, M


@parabolic_arch_forces.bug("The thrust reduces the moment of the reference beam, so H·y is subtracted from M0.")
def _(x: float, span: float, rise: float, M0: float, V0: float, H: float) -> Forces:
    N, V, _ = parabolic_arch_forces.right(x, span, rise, M0, V0, H)
    return N, V, M0 + H * _height(x, span, rise)
