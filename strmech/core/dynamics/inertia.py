"""The exact dynamic stiffness of a prismatic piece, as K(ω) = K(0) − ω² M(ω).

M is a power series in λ⁴ = mω²l⁴/EI across the piece and in (kl)² = mω²l²/EA along it. Its first term is the
consistent mass matrix. It converges up to the first frequency of the piece with both ends clamped, so a member is
taken in pieces that stay well below that: no pole is ever met, and nothing cancels or overflows.
"""

import math
from functools import cache

import numpy as np

from strmech.core.model.parts import Member
from strmech.core.statics.layout import Array

TERMS = 48
_BENDING, _AXIAL = 3.5, 2.0
"""The greatest λ and kl of a piece; its first poles are at 4.73 and π."""


def pieces_needed(member: Member, omega: float) -> int:
    """How many equal pieces keep the member clear of its poles up to this frequency."""
    bending = (member.mass / member.EI) ** 0.25 * math.sqrt(omega) / _BENDING
    axial = math.sqrt(member.mass / member.EA) * omega / _AXIAL if member.EA else 0.0
    return max(1, math.ceil(member.length * max(bending, axial)))


def clamped_frequency(member: Member) -> float:
    """A little above the first frequency of a member with mass, were both its ends clamped."""
    bending = (4.74 / member.length) ** 2 * math.sqrt(member.EI / member.mass)
    return min(bending, 3.15 / member.length * math.sqrt(member.EA / member.mass)) if member.EA else bending


def _times(first: Array, second: Array) -> Array:
    return np.convolve(first, second)[: TERMS + 1]


def _over(above: Array, below: Array) -> Array:
    quotient = np.zeros(TERMS + 1)
    for k in range(TERMS + 1):
        quotient[k] = (above[k] - quotient[:k] @ below[k:0:-1]) / below[0]
    return quotient


@cache
def _series() -> tuple[Array, Array]:
    """[term, 6, 6]: M across and along a piece of unit length and mass, for (u, v, φ) at each end."""
    powers = range(TERMS + 1)
    # Krylov's functions A, B/λ, C/λ² and D/λ³, in powers of z = λ⁴.
    a, b, c, d = (np.array([1 / math.factorial(4 * k + i) for k in powers]) for i in range(4))
    z_d = np.append(0.0, d[:-1])
    tops = (_times(a, b) - _times(c, z_d), _times(a, c) - _times(d, z_d), _times(b, c) - _times(a, d), b, c, d)
    force, mixed, near, far_force, far_mixed, far = (_over(top, _times(c, c) - _times(b, d)) for top in tops)
    across, along = np.zeros((2, 6, 6, TERMS + 1))
    across[np.ix_((1, 2, 4, 5), (1, 2, 4, 5))] = [
        [force, mixed, -far_force, far_mixed],
        [mixed, near, -far_mixed, far],
        [-far_force, -far_mixed, force, -mixed],
        [far_mixed, far, -mixed, near],
    ]
    cos, sinc = (np.array([(-1) ** k / math.factorial(2 * k + i) for k in powers]) for i in range(2))
    along[0, 0] = along[3, 3] = _over(cos, sinc)
    along[0, 3] = along[3, 0] = -_over(np.eye(TERMS + 1)[0], sinc)
    return -across.transpose(2, 0, 1)[1:], -along.transpose(2, 0, 1)[1:]


def mass_series(member: Member, length: float, top: float) -> Array:
    """[term, 6, 6]: M of a piece of this length in its own axes, in powers of (ω/top)²."""
    across, along = _series()
    powers, sizes = np.arange(TERMS)[:, None, None], np.array([1, 1, length] * 2)
    load = member.mass * (top * length) ** 2
    unit = across * (load * length**2 / member.EI) ** powers + along * (load / (member.EA or math.inf)) ** powers
    return member.mass * length * unit * np.outer(sizes, sizes)
