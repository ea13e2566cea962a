"""The two half models of a symmetric structure solved, and the whole put together from them."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from strmech.chapters.ch06_displacements.mechanics.mohr import Triple
from strmech.chapters.ch07_indeterminate.mechanics.axial_redundants import (
    Releases,
    set_axial_aside,
)
from strmech.chapters.ch07_indeterminate.mechanics.half_model import HalfModel
from strmech.chapters.ch07_indeterminate.mechanics.primary import Links, PrimarySystem
from strmech.chapters.ch07_indeterminate.mechanics.redundant_equations import (
    CompatibilityEquations,
    compatibility_equations,
)
from strmech.chapters.ch07_indeterminate.mechanics.symmetry import (
    KINDS,
    ON_AXIS,
    Mirror,
    NotSymmetric,
    is_force,
    with_whole_hinges,
)
from strmech.chapters.ch07_indeterminate.mechanics.symmetry_redundants import half_model_redundants
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.loads import NodeLoad
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.actions import resultants
from strmech.core.statics.piecewise import Piecewise
from strmech.core.structure import Structure
from strmech.kit.free_bodies.axial import only_bends

Diagrams = dict[str, Piecewise]
"""The N, V and M of one member."""


class Split:
    """A structure as its two `halves`, the symmetric and the antisymmetric.

    If a single horizontal restraint spoils the symmetry, statics gives its force, which then counts as a load:
    `anchor` is its node, and `anchor_force` that force.
    """

    def __init__(self, structure: Structure) -> None:
        structure.kinematics().require_rigid()
        self.structure = structure
        self.anchor = ""
        self.anchor_force = 0.0
        hinged = with_whole_hinges(structure)
        try:
            self.mirror = Mirror(hinged)
        except NotSymmetric:
            anchor = _only_horizontal_restraint(structure)
            if anchor is None:
                raise
            self.anchor = anchor
            self.anchor_force = _horizontal_reaction(hinged)
            self.mirror = Mirror(_with_force_for_restraint(hinged, anchor, self.anchor_force))
        if all(self.mirror.side(node) == ON_AXIS for node in structure.nodes):
            raise ModelError(
                "The whole structure lies on its axis, so it has no two halves. "
                "Use worked.force_method.solve(structure)."
            )
        self.halves = [Half(self.mirror, kind, self.anchor) for kind in KINDS]

    @cached_property
    def forces(self) -> dict[str, Diagrams]:
        """N, V and M of each member under the whole load."""
        symmetric, antisymmetric = (half.forces for half in self.halves)
        forces = {}
        for name in symmetric:
            forces[name] = {force: symmetric[name][force] + antisymmetric[name][force] for force in "NVM"}
        return forces

    def reaction(self, node: str) -> Triple:
        """The reaction (fx, fy, m) of a support under the whole load."""
        symmetric, antisymmetric = (half.reaction(node) for half in self.halves)
        fx, fy, m = (net_sum(parts) for parts in zip(symmetric, antisymmetric))
        if node == self.anchor:
            fx += self.anchor_force
        return fx, fy, m


def _only_horizontal_restraint(structure: Structure) -> str | None:
    """The node of the pin or fixed support that alone can take a horizontal force, if there is such a one."""
    nodes = []
    for node, support in structure.supports.items():
        nodes += [node for link in support.links if link.direction[0] != 0]
    if len(nodes) == 1 and structure.supports[nodes[0]].type in ("pin", "fixed"):
        return nodes[0]
    return None


def _horizontal_reaction(structure: Structure) -> float:
    """The one horizontal reaction, from ΣFx = 0."""
    forces = [resultant for load in filter(is_force, structure.loads) for resultant in resultants(structure, load)]
    size = sum(abs(force.fx) + abs(force.fy) for force in forces)
    return zero_if_noise(sum(-force.fx for force in forces) + 0.0, tolerances.SOLVED * size)


def _with_force_for_restraint(structure: Structure, node: str, fx: float) -> Structure:
    """The structure with this support free to move horizontally, and a load in place of its horizontal reaction."""
    support = structure.supports[node]
    rolling = support._replace(type="roller" if support.type == "pin" else "slider", angle=0.0)
    supports = {**structure.supports, node: rolling}
    return replace(structure, supports=supports, loads=(*structure.loads, NodeLoad(node, fx)))


class Half(HalfModel):
    """A half model with its solution by the force method, and the forces that this gives in the whole structure."""

    @cached_property
    def equations(self) -> CompatibilityEquations:
        """The compatibility equations of the half model."""
        links = Links(self.model)
        added_supports = [node for node in self.axis if node not in self.whole.supports]
        chosen = half_model_redundants(links, added_supports)
        releases = Releases(tuple(chosen))
        if only_bends(self.mirror.structure):
            releases = set_axial_aside(links, chosen)
        primary = PrimarySystem(links, releases.redundants, releases.zero_axial)
        # A rigid member on the axis gives half of its EI to this half, as any other does.
        return compatibility_equations(primary, self._axial_weights(), dict.fromkeys(self.along, 0.5))

    def _axial_weights(self) -> dict[str, float]:
        """The axial flexibility of inextensible members on the axis, as a multiple of that of the others."""
        if self.kind == "symmetric":
            # The half has only half of the cross-section.
            return dict.fromkeys(self.along, 2.0)
        # A column that stands for a roller must not shorten at all.
        columns = [self.column_under(node) for node in self.axis]
        return {column: 0.0 for column in columns if column}

    @cached_property
    def forces(self) -> dict[str, Diagrams]:
        """N, V and M of the whole structure under this kind of load: the half, plus its reflection."""
        forces = {}
        for name, member in self.whole.members.items():
            parts = []
            if name in self.members:
                parts.append(self._over_full_length(name))
            image = self.mirror.members[name]
            if image in self.members:
                reflected = self.mirror.forces(image, self._over_full_length(image))
                parts.append({force: diagram * KINDS[self.kind] for force, diagram in reflected.items()})
            forces[name] = {
                "N": _sum_of([part["N"] for part in parts], self._noise),
                "V": _sum_of([part["V"] for part in parts], self._noise),
                "M": _sum_of([part["M"] for part in parts], self._noise * member.length),
            }
        return forces

    @cached_property
    def _noise(self) -> float:
        """The rounding error of a force, from the largest of the states that are added up."""
        primary = self.equations.primary
        sizes = [abs(X) * unit.result.force_scale for X, unit in zip(self.equations.X.tolist(), primary.units)]
        return tolerances.CANCELLED * max([primary.loaded.result.force_scale, *sizes])

    def _over_full_length(self, name: str) -> Diagrams:
        """The half model's diagrams over the member's full length, with zero beyond the axis."""
        diagrams = dict(self.equations.final.state.forces[name])
        if name not in self.cut:
            return diagrams
        left_length = self.members[name].length
        right_length = self.whole.members[name].length - left_length
        zero = Piecewise((0.0, right_length), ((),))
        starts_at_cut = self.members[name].start == self.cut[name]
        for force, diagram in diagrams.items():
            if starts_at_cut:
                diagrams[force] = Piecewise.joined([zero, diagram], [0.0, right_length])
            else:
                diagrams[force] = Piecewise.joined([diagram, zero], [0.0, left_length])
        return diagrams

    def reaction(self, node: str) -> Triple:
        """At a support of the whole structure. On the axis, the forces of the added restraints cancel."""
        reactions = self.equations.final.state.reactions
        no_reaction = (0.0, 0.0, 0.0)
        in_half = np.array(reactions.get(node, no_reaction))
        fx, fy, m = reactions.get(self.mirror.nodes[node], no_reaction)
        reflected = np.array([-fx, fy, -m]) * KINDS[self.kind]
        fx, fy, m = zero_if_noise(in_half + reflected, self._noise).tolist()
        return fx, fy, m


def _sum_of(diagrams: list[Piecewise], noise: float) -> Piecewise:
    first, *others = diagrams
    return replace(sum(others, first), noise=noise)
