"""The exact dynamic stiffness of a prismatic piece of a member, as K(ω) = K(0) − ω² M(ω).

M is a power series in λ⁴ = mω²l⁴/EI for bending, and in (kl)² = mω²l²/EA for axial motion. Its first term is the
consistent mass matrix. It converges up to the first frequency of the piece with both ends fixed, so a member is
taken in pieces that stay well below that: no pole is ever met, and nothing cancels or overflows.

A rigid member has λ = 0. The first term is then all of M, which on a straight shape is the inertia of a rigid body.
"""

import math
from functools import cache

import numpy as np

from strmech.core.model.parts import Member
from strmech.core.statics.layout import Array

TERMS = 48
"""Enough for the series of M to converge to rounding error at the limits below."""

_STIFFNESS_TERMS = TERMS + 1
"""The series of K has one more, which is K(0)."""

_MAX_LAMBDA = 3.5
_MAX_KL = 2.0
"""The greatest λ and kl of a piece."""

_FIXED_END_LAMBDA = 4.74
_FIXED_END_KL = 3.15
"""Just above the first poles, which are at λ = 4.730 and kl = π."""


def carries_waves(member: Member) -> bool:
    """Whether the member has mass and can deform, so that it has infinitely many modes of its own."""
    return bool(member.mass and (member.EI or member.EA))


def pieces_needed(member: Member, omega: float) -> int:
    """How many equal pieces keep the member clear of its poles up to this frequency."""
    bending_wavenumber = (member.mass / member.EI) ** 0.25 * math.sqrt(omega) if member.EI else 0.0
    axial_wavenumber = math.sqrt(member.mass / member.EA) * omega if member.EA else 0.0
    pieces_per_length = max(bending_wavenumber / _MAX_LAMBDA, axial_wavenumber / _MAX_KL)
    return max(1, math.ceil(member.length * pieces_per_length))


def fixed_end_frequency(member: Member) -> float:
    """A little above the first frequency of a member with mass, were both its ends fixed; infinite if it has none."""
    bending = axial = math.inf
    if member.EI:
        bending = (_FIXED_END_LAMBDA / member.length) ** 2 * math.sqrt(member.EI / member.mass)
    if member.EA:
        axial = _FIXED_END_KL / member.length * math.sqrt(member.EA / member.mass)
    return min(bending, axial)


def mass_series(member: Member, length: float, max_omega: float) -> Array:
    """[term, 6, 6]: M of a piece of this length, in powers of (ω / max_omega)², for (u, v, φ) at each end."""
    bending, axial = _unit_mass_series()
    m_omega2_l2 = member.mass * (max_omega * length) ** 2
    lambda_to_4 = m_omega2_l2 * length**2 / member.EI if member.EI else 0.0
    kl_squared = m_omega2_l2 / member.EA if member.EA else 0.0

    powers = np.arange(TERMS)[:, None, None]
    dimensionless = bending * lambda_to_4**powers + axial * kl_squared**powers
    scales = np.array([1, 1, length, 1, 1, length])
    return member.mass * length * dimensionless * np.outer(scales, scales)


@cache
def _unit_mass_series() -> tuple[Array, Array]:
    """[term, 6, 6]: M in bending and in axial motion, for a piece of unit length and mass."""
    # K = K(0) − ω²M, so M is the rest of the series of K, with the opposite sign.
    bending = -_bending_stiffness_series().transpose(2, 0, 1)[1:]
    axial = -_axial_stiffness_series().transpose(2, 0, 1)[1:]
    return bending, axial


def _bending_stiffness_series() -> Array:
    """[6, 6, term]: K in bending for l = EI = 1, in powers of z = λ⁴."""
    # Krylov's functions A, B/λ, C/λ² and D/λ³.
    powers = range(_STIFFNESS_TERMS)
    a = np.array([1 / math.factorial(4 * k) for k in powers])
    b = np.array([1 / math.factorial(4 * k + 1) for k in powers])
    c = np.array([1 / math.factorial(4 * k + 2) for k in powers])
    d = np.array([1 / math.factorial(4 * k + 3) for k in powers])
    z_times_d = np.append(0.0, d[:-1])
    determinant = _multiply(c, c) - _multiply(b, d)

    # At z = 0 these are the static coefficients: 12, 6 and 4 at the end that moves, and 12, 6 and 2 at the far end.
    shear = _divide(_multiply(a, b) - _multiply(c, z_times_d), determinant)
    coupling = _divide(_multiply(a, c) - _multiply(d, z_times_d), determinant)
    moment = _divide(_multiply(b, c) - _multiply(a, d), determinant)
    far_shear = _divide(b, determinant)
    far_coupling = _divide(c, determinant)
    far_moment = _divide(d, determinant)

    v_and_phi = (1, 2, 4, 5)
    stiffness = np.zeros((6, 6, _STIFFNESS_TERMS))
    stiffness[np.ix_(v_and_phi, v_and_phi)] = [
        [shear, coupling, -far_shear, far_coupling],
        [coupling, moment, -far_coupling, far_moment],
        [-far_shear, -far_coupling, shear, -coupling],
        [far_coupling, far_moment, -coupling, moment],
    ]
    return stiffness


def _axial_stiffness_series() -> Array:
    """[6, 6, term]: K in axial motion for l = EA = 1, in powers of (kl)²."""
    powers = range(_STIFFNESS_TERMS)
    one = np.array([1.0 if k == 0 else 0.0 for k in powers])
    cos = np.array([(-1) ** k / math.factorial(2 * k) for k in powers])
    sin_over_kl = np.array([(-1) ** k / math.factorial(2 * k + 1) for k in powers])
    near = _divide(cos, sin_over_kl)  # kl / tan kl
    far = _divide(one, sin_over_kl)  # kl / sin kl

    u = (0, 3)
    stiffness = np.zeros((6, 6, _STIFFNESS_TERMS))
    stiffness[np.ix_(u, u)] = [
        [near, -far],
        [-far, near],
    ]
    return stiffness


def _multiply(first: Array, second: Array) -> Array:
    """The product of two power series."""
    return np.convolve(first, second)[:_STIFFNESS_TERMS]


def _divide(numerator: Array, denominator: Array) -> Array:
    """The quotient of two power series, by long division."""
    quotient = np.zeros(_STIFFNESS_TERMS)
    for k in range(_STIFFNESS_TERMS):
        from_earlier_terms = quotient[:k] @ denominator[k:0:-1]
        quotient[k] = (numerator[k] - from_earlier_terms) / denominator[0]
    return quotient
