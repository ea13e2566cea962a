"""From a structure to its equations, and from their solution to reactions, end forces and displacements."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.statics import members
from strmech.core.statics.flat_arches import flat_arch_warning
from strmech.core.statics.kinematics import analyse
from strmech.core.statics.layout import Array, Layout, perpendicular
from strmech.core.statics.loading import Loading
from strmech.core.statics.result import Result
from strmech.core.statics.system import Jammed, System
from strmech.core.text import noun_with_names

if TYPE_CHECKING:
    from strmech.core.structure import Structure


class CannotFit(ModelError):
    """Inextensible members are forced to change length; `excess` is by how much each is too long."""

    def __init__(self, excess: dict[str, float]) -> None:
        largest = max(map(abs, excess.values()))
        members = noun_with_names("member", (name for name, value in excess.items() if abs(value) > 1e-6 * largest))
        super().__init__(
            f"The heating, misfit or support movement would change the length of {members}, but a member with no EA "
            "is inextensible, so the force would be infinite. Give EA there, or under [defaults]."
        )
        self.excess = excess

    def __reduce__(self) -> tuple[type, tuple[dict[str, float]]]:
        return type(self), (self.excess,)

    def _render_traceback_(self) -> list[str]:
        return [f"ModelError: {self}"]


def solve(structure: Structure) -> Result:
    """The linear static solution under all the structure's loads."""
    kinematics = analyse(structure)
    kinematics.require_rigid()
    layout = kinematics.layout
    loading, freedoms = Loading(layout), _Freedoms(layout)
    blocks, patterns = members.equilibrium_blocks(layout), members.release_patterns(layout)
    known = members.forced_by_releases(layout, loading.passed)
    system = _equations(loading, freedoms, blocks, patterns, known)
    try:
        unknowns, movements = system.solve()
    except Jammed as jam:
        names = list(layout.member_index)
        raise CannotFit({names[i]: float(excess) for i, excess in zip(jam.elements, jam.excess)}) from None

    unit, count = layout.unit, len(layout.length)
    basic = known + np.einsum("eij,ej->ei", patterns, unknowns[:count] * (1, unit, unit))
    force = max(float(np.abs(basic / (1, unit, unit)).max()), system.force_floor)
    noise = tolerances.ROUNDING * force * np.array([1, 1, unit])
    unbalanced = needed_at_nodes(loading, blocks, basic) - loading.nodal
    reactions = _without(freedoms.along_links(unbalanced), noise)
    displacements = freedoms.displacements(movements, loading.ground, reactions)
    # With a very flexible and a very stiff part, rounding error in the first may exceed true movement in the second.
    least = loading.largest * system.stiffest
    reach = max(_largest(displacements * (1, 1, unit)), least)
    reach = max(min(reach, 1e7 * least), loading.imposed)
    displacements = _without(displacements, tolerances.ROUNDING / 100 * reach * np.array([1, 1, 1 / unit]))
    end_forces = _without(member_end_forces(layout, basic, loading.passed), noise)
    warning = kinematics.warning
    if not warning and kinematics.redundants and system.rigid.any():
        warning = flat_arch_warning(layout, system, unknowns)
    return Result(structure, kinematics, reactions, displacements, end_forces, force, warning)


def _largest(values: Array) -> float:
    return float(np.fmax.reduce(np.abs(values), axis=None))


def _without(values: Array, noise: Array) -> Array:
    return np.where(np.abs(values) <= noise, 0.0, values)


class _Freedoms:
    """The displacements of each node, along axes that follow a tilted roller, and which of them are free."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.held = np.zeros((len(layout.xy), 3), bool)
        self.tilted: dict[int, Array] = {}
        """For each node on a tilted roller: columns along the surface, normal to it, and about z."""
        self.springs = [(node, link) for node, link in layout.support_links if link.stiffness]
        for node, link in layout.support_links:
            if link.kind == "R":
                x, y, _ = link.direction
                self.tilted[node] = np.array([[y, x, 0], [-x, y, 0], [0, 0, 1]])
            if not link.stiffness:
                self.held[node, {"fx": 0, "m": 2}.get(link.kind, 1)] = True
        self.free = ~self.held
        self.free[:, 2] &= layout.turns
        self.count = int(self.free.sum())
        self.slots = np.where(self.free, self.free.cumsum().reshape(-1, 3) - 1, self.count)

    def turned(self, vectors: Array, *, back: bool = False) -> Array:
        """Vectors at the nodes, from global axes to the nodes' own, or back."""
        vectors = vectors.copy()
        for node, axes in self.tilted.items():
            vectors[node] = (axes if back else axes.T) @ vectors[node]
        return vectors

    def along_links(self, forces: Array) -> Array:
        """The part of the forces that the supports can give; the rest is rounding error."""
        given = self.turned(self.turned(forces) * self.held, back=True)
        for node, link in self.springs:
            axes = slice(2, 3) if link.kind == "m" else slice(0, 2) if node in self.tilted else link.direction.index(1)
            given[node, axes] = forces[node, axes]
        # A clamp under hinged members still takes a couple put on its node.
        given[:, 2] = np.where(self.layout.turns, given[:, 2], forces[:, 2])
        return given

    def displacements(self, movements: Array, ground: Array, reactions: Array) -> Array:
        layout = self.layout
        own = np.append(movements, 0.0)[self.slots] / (1, 1, layout.unit) + self.turned(ground) * self.held
        displacements = self.turned(own, back=True)
        displacements[~layout.turns, 2] = np.nan
        for name, support in layout.structure.supports.items():
            node = layout.node_index[name]
            if not layout.turns[node] and (holds := [link for link in support.links if link.kind == "m"]):
                give = reactions[node, 2] / holds[0].stiffness if holds[0].stiffness else 0.0
                displacements[node, 2] = ground[node, 2] - give
        return displacements


def needed_at_nodes(loading: Loading, blocks: Array, basic: Array) -> Array:
    """The forces that the nodes must give the members, to hold these basic forces and the members' own loads."""
    layout = loading.layout
    at_ends = np.einsum("eij,ej->ei", blocks, basic).reshape(-1, 2, 3)
    axis = layout.axis[:, None]
    at_ends[:, :, :2] -= loading.passed[:, :, :1] * axis + loading.passed[:, :, 1:] * perpendicular(axis)
    slots = (3 * layout.ends[:, :, None] + np.arange(3)).ravel()
    return np.bincount(slots, at_ends.ravel(), 3 * len(layout.xy)).reshape(-1, 3)


def _equations(loading: Loading, freedoms: _Freedoms, blocks: Array, patterns: Array, known: Array) -> System:
    """The members, then the springs, as elements; couples are divided and rotations multiplied by a length."""
    layout = loading.layout
    unit, count = layout.unit, len(layout.length)
    to_force = np.array([1, 1, 1 / unit])
    scaled = patterns * (1, unit, unit)
    own = members.flexibilities(layout)
    total = count + len(freedoms.springs)
    columns, flexibility, deformation = np.zeros((total, 6, 3)), np.zeros((total, 3, 3)), np.zeros((total, 3))
    active, ends, length = np.zeros((total, 3), bool), np.zeros((total, 2), int), np.full(total, unit)
    columns[:count] = blocks @ scaled * np.concatenate([to_force, to_force])[:, None]
    flexibility[:count] = scaled.transpose(0, 2, 1) @ own @ scaled
    deformation[:count] = np.einsum("eij,ei->ej", scaled, loading.deformation + np.einsum("eij,ej->ei", own, known))
    active[:count], ends[:count], length[:count] = patterns.any(axis=1), layout.ends, layout.length
    ground = loading.ground / to_force
    for i, (node, link) in enumerate(freedoms.springs, count):
        columns[i, :3, 0], ends[i], active[i, 0] = link.direction, node, True
        flexibility[i, 0, 0] = (unit**2 if link.kind == "m" else 1) / (link.stiffness or 1)
        deformation[i, 0] = ground[node] @ link.direction
    slots = freedoms.slots[ends].reshape(-1, 6)
    slots[count:, 3:] = freedoms.count
    if freedoms.tilted:
        for i, end in np.argwhere(np.isin(ends, list(freedoms.tilted))):
            columns[i, 3 * end : 3 * end + 3] = freedoms.tilted[ends[i, end]].T @ columns[i, 3 * end : 3 * end + 3]
    if loading.imposed:
        moved = freedoms.turned(ground) * freedoms.held
        deformation -= np.einsum("eij,ei->ej", columns, moved[ends].reshape(-1, 6))
    loads = freedoms.turned(loading.nodal - needed_at_nodes(loading, blocks, known)) * to_force
    sizes = (loading.largest, loading.imposed, layout.rank_tolerance)
    return System(columns, slots, flexibility, active, length, loads[freedoms.free], deformation, *sizes)


def member_end_forces(layout: Layout, basic: Array, passed: Array) -> Array:
    """[member, end, (N, V, M)] between the node and the member: outside any load that stands at its very end."""
    forces = np.empty((len(basic), 2, 3), basic.dtype)
    forces[:, :, 0] = basic[:, :1] + passed[:, :, 0] * (1, -1)
    forces[:, :, 1] = ((basic[:, 2] - basic[:, 1]) / layout.length)[:, None] - passed[:, :, 1] * (1, -1)
    forces[:, :, 2] = basic[:, 1:]
    for i in layout.curved:
        turned = (forces[i, :, 0] - 1j * forces[i, :, 1]) * complex(*layout.axis[i]) / (layout.tangent[i] @ (1, 1j))
        forces[i, :, 0], forces[i, :, 1] = turned.real, -turned.imag
    return forces * ~(layout.released & (~layout.global_ends[:, :, None] | (False, False, True)))
