"""The loads of a structure, gathered into arrays over its nodes and members."""

from typing import Any

import numpy as np

from strmech.core.errors import ModelError
from strmech.core.model.loads import DistributedLoad, MemberLoad, NodeLoad, PointLoad, SupportMovement
from strmech.core.statics import members
from strmech.core.statics.curved_member import CurvedMember
from strmech.core.statics.layout import M1, Array, Layout

_FORCES = (DistributedLoad, PointLoad)

_FEW_LOADS = 12
"""Up to this many, the formulas are quicker on plain floats than on arrays."""

_MemberForces = list[tuple[int, DistributedLoad | PointLoad]]
"""Forces on straight members, each with the number of its member."""


class Loading:
    """What the loads do while every member is a simply supported beam, before any basic force acts."""

    def __init__(self, layout: Layout) -> None:
        node_count = len(layout.xy)
        member_count = len(layout.length)
        unit = layout.unit
        self.layout = layout
        self.nodal = np.zeros((node_count, 3))
        """[node, (fx, fy, m)]: the load applied there."""
        self.ground = np.zeros((node_count, 3))
        """[node, (ux, uy, rz)]: the movement of the ground under its support."""
        self.passed = np.zeros((member_count, 2, 2))
        """[member, end, (along, across)]: the force that the member's loads pass to that end, in its chord's axes."""
        self.deformation = np.zeros((member_count, 3))
        """[member, basic deformation]: the elongation and the two end rotations that its loads cause."""

        on_straight, on_curved = self._sort_loads()
        curved = {i: CurvedMember(layout.curved[i], loads) for i, loads in on_curved.items()}
        for i, member in curved.items():
            self.deformation[i] = member.imposed()

        # At this point `deformation` holds only what is imposed; the forces add their part below.
        largest_settlement = np.abs(self.ground * (1, 1, unit)).max()
        largest_deformation = np.abs(self.deformation * (1, unit, unit)).max()
        self.largest_imposed = float(max(largest_settlement, largest_deformation))
        """The size of the largest support movement, thermal deformation or misfit, as a length."""
        self.largest_load = float(np.abs(self.nodal / (1, 1, unit)).max())
        """The size of the largest load, as a force."""

        if on_straight:
            self._add_forces_on_straight_members(on_straight)
        for i, member in curved.items():
            passed, deformation, load_size = member.simply_supported()
            self.passed[i] = passed
            self.deformation[i] += deformation
            self.largest_load = max(self.largest_load, load_size)

    def _sort_loads(self) -> tuple[_MemberForces, dict[int, list[MemberLoad]]]:
        """Enter the loads that need no beam formula. Return the forces on straight members, and all on curved ones."""
        layout = self.layout
        on_straight: _MemberForces = []
        on_curved: dict[int, list[MemberLoad]] = {}
        for load in layout.structure.loads:
            if isinstance(load, NodeLoad):
                check_couple(layout, load)
                self.nodal[layout.node_index[load.node]] += (load.fx, load.fy, load.m)
            elif isinstance(load, SupportMovement):
                self.ground[layout.node_index[load.support]] += (load.ux, load.uy, load.rz)
            else:
                i = layout.member_index[load.member]
                if i in layout.curved:
                    on_curved.setdefault(i, []).append(load)
                elif isinstance(load, _FORCES):
                    on_straight.append((i, load))
                else:
                    self.deformation[i] += members.imposed_deformation(load, layout.length[i])
        return on_straight, on_curved

    def _add_forces_on_straight_members(self, forces: _MemberForces) -> None:
        loaded_members = np.array([i for i, _ in forces])
        span_loads = _resolve_loads(forces, self.layout.axis[loaded_members])
        effects = _simple_span_effects(self.layout, loaded_members, span_loads)
        # A member may carry several loads, and `add.at` adds up the rows of them all.
        totals = np.zeros((len(self.layout.length), 6))
        np.add.at(totals, loaded_members, effects)
        self.passed = totals[:, :4].reshape(-1, 2, 2)
        self.deformation[:, M1:] += totals[:, 4:]
        self.largest_load = max(self.largest_load, float(np.abs(effects[:, :4]).max()))


def _resolve_loads(forces: _MemberForces, directions: Array) -> Array:
    """[load, field of `SpanLoad`], given the direction (cos, sin) of each load's member."""
    # A large frame repeats a few loads on members of a few directions, so each such pair is resolved once.
    resolved: dict[Any, tuple[float, ...]] = {}
    rows = []
    for (_, load), (cos, sin) in zip(forces, directions.tolist()):
        all_but_member = load[1:]
        key = (all_but_member, cos, sin)
        row = resolved.get(key)
        if row is None:
            row = tuple(members.as_span_load(load, cos, sin))
            resolved[key] = row
        rows.append(row)
    return np.array(rows)


def _simple_span_effects(layout: Layout, loaded_members: Array, span_loads: Array) -> Array:
    """[load, effect]: the four end forces and the two end rotations of `members.on_simple_span`."""
    length = layout.length[loaded_members]
    bending_flexibility = members.flexibilities_of(layout.EI)[loaded_members]
    loads = members.SpanLoad(*span_loads.T)
    # GA matters only under a couple, and inverting it takes a pass over every member.
    shear_flexibility = np.zeros(len(length))
    if loads.couple.any():
        shear_flexibility = members.flexibilities_of(layout.GA)[loaded_members]

    if len(span_loads) > _FEW_LOADS:
        return np.column_stack(members.on_simple_span(length, bending_flexibility, shear_flexibility, loads))
    one_by_one = zip(length.tolist(), bending_flexibility.tolist(), shear_flexibility.tolist(), span_loads.tolist())
    return np.array([members.on_simple_span(*arguments) for arguments in one_by_one])


def check_couple(layout: Layout, load: NodeLoad) -> None:
    """Refuse a couple on a node that nothing holds against rotation."""
    if not load.m or layout.has_rotation[layout.node_index[load.node]]:
        return
    structure = layout.structure
    support = structure.supports.get(load.node)
    if support and any(link.kind == "m" for link in support.links):
        return
    name = next(name for name, member in structure.members.items() if load.node in member.nodes)
    member = structure.members[name]
    at = 0 if member.start == load.node else member.length
    raise ModelError(
        f"The couple at node {load.node} has nothing to act on: every member is hinged there. Put it on "
        f"a member's end instead, such as member = {name!r}, at = {at:.10g}."
    )
