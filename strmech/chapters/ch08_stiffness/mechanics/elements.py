"""One member as an element: its matrix, its fixed-end forces, and what releases do to them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch08_stiffness.mechanics import formulas
from strmech.chapters.ch08_stiffness.mechanics.formulas import added, product
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.loads import MemberLoad
from strmech.core.model.parts import Member
from strmech.core.statics.curved_member import CurvedMember
from strmech.core.statics.layout import Array
from strmech.core.structure import Structure


class Law(NamedTuple):
    """S = k·z + f + N·tie. In an inextensible element tie·z = stretch, and N is unknown; in any other, tie is zero."""

    k: Array
    f: Array
    tie: Array
    stretch: float = 0.0

    def turned(self, T: Array) -> "Law":
        """The same law for displacements z⁰, where z = T·z⁰."""
        return Law(product(T.T, self.k, T), product(T.T, self.f), product(T.T, self.tie), self.stretch)


class CondensedFreedom(NamedTuple):
    """A freedom that was condensed out, with its pivot; `pivot` is None if the element's fixed length decided it."""

    freedom: int
    pivot: float | None
    spring: float = 0.0


def condense(law: Law, freedom: int, spring: float = 0.0) -> tuple[Law, CondensedFreedom]:
    """Cut one freedom from its node, or join it by a spring: one step of Gauss's elimination."""
    k, f, tie, stretch = law
    if abs(tie[freedom]) > tolerances.RANK:
        follows, offset = np.eye(6), np.zeros(6)
        follows[freedom] -= tie / tie[freedom]
        offset[freedom] = stretch / tie[freedom]
        return Law(k, added(f, k @ offset), np.zeros(6)).turned(follows), CondensedFreedom(freedom, None)
    pivot = k[freedom, freedom] + spring
    if pivot <= 0:
        raise ModelError("A pivot is zero: with these releases the element can move by itself. Take one of them away.")
    shares = k[:, freedom] / pivot
    condensed = Law(added(k, -np.outer(shares, k[freedom])), added(f, -shares * f[freedom]), tie, stretch)
    return condensed, CondensedFreedom(freedom, float(k[freedom, freedom]), spring)


class Element(NamedTuple):
    """The laws of an element, in the order of their making; all have six freedoms.

    `clamped` has no releases, and `local` has those in its own axes. `turned` is that in global axes, and `final`
    has the releases in global axes too.
    """

    clamped: Law
    local: Law
    turned: Law
    final: Law
    T: Array
    local_releases: tuple[CondensedFreedom, ...]
    global_releases: tuple[CondensedFreedom, ...]


def shear_ratio(member: Member) -> float:
    """Φ = 12EI/(GA·l²)."""
    return 12 * member.EI / (member.GA * member.length**2) if member.GA else 0.0


def element(structure: Structure, name: str, loads: Sequence[MemberLoad] = ()) -> Element:
    """The element of a member under these loads of its own."""
    member = structure.members[name]
    T = formulas.rotation(*(complex(*structure.direction(name, at)) for at in (0, member.length)))
    clamped = _curved(member, loads, T) if member.arc else _straight(structure, name, loads)
    own: dict[int, float] = {}
    aligned: dict[int, float] = {}
    for end, released in enumerate(member.releases):
        for i, force in enumerate("NVM"):
            if force in released:
                (aligned if member.global_ends[end] and force != "M" else own)[3 * end + i] = 0.0
        if (spring := member.elastic_hinges[end]) and "M" not in released:
            own[3 * end + 2] = spring
    local, first = _released(clamped, own)
    turned = local.turned(T)
    final, second = _released(turned, aligned)
    return Element(clamped, local, turned, final, T, first, second)


def _released(law: Law, springs: dict[int, float]) -> tuple[Law, tuple[CondensedFreedom, ...]]:
    done = []
    for freedom in sorted(springs, key=(-np.abs(law.tie)).round(9).item):
        law, release = condense(law, freedom, springs[freedom])
        done.append(release)
    return law, tuple(done)


def _straight(structure: Structure, name: str, loads: Sequence[MemberLoad]) -> Law:
    member = structure.members[name]
    shear, free = shear_ratio(member), formulas.free_movement(loads, member.length)
    k = formulas.frame_element(member.EA or 0.0, member.EI, member.length, shear)
    f = added(formulas.clamping_forces(loads, member.length, structure.direction(name), shear), -product(k, free))
    if member.EA:
        return Law(k, f, np.zeros(6))
    return Law(k, f, np.array([-1.0, 0, 0, 1, 0, 0]), float(free[3]))


def _curved(member: Member, loads: Sequence[MemberLoad], T: Array) -> Law:
    """k = B·F⁻¹·Bᵀ: F is the flexibility under the chord force and the end moments, and B their end forces."""
    curved = CurvedMember(member, loads)
    a = 1 / abs(curved.chord)
    B = np.array([[-1, 0, 0], [0, -a, a], [0, -1, 0], [1, 0, 0], [0, a, -a], [0, 0, 1]])
    passed, bent, _ = curved.simply_supported()
    k = B @ np.linalg.solve(curved.flexibility(), B.T)
    f = -B @ np.linalg.solve(curved.flexibility(), bent + curved.imposed()) - np.pad(passed, ((0, 0), (0, 1))).ravel()
    return Law(k, f, np.zeros(6)).turned(formulas.rotation(curved.axis) @ T.T)
