"""The loads of a structure, gathered into arrays over its nodes and members."""

from typing import Any

import numpy as np

from strmech.core.errors import ModelError
from strmech.core.model.loads import DistributedLoad, MemberLoad, NodeLoad, PointLoad, SupportMovement
from strmech.core.statics import members
from strmech.core.statics.curved_member import CurvedMember
from strmech.core.statics.layout import Array, Layout

_FORCES = (DistributedLoad, PointLoad)
_FEW_LOADS = 12
"""Up to this many, the formulas are quicker on plain floats than on arrays."""


class Loading:
    """What the loads do while every member is a simply supported span.

    `nodal[node]` is the load applied there, `ground[node]` the movement under its support, `passed[member, end]`
    the force along and across the member that its loads pass to that end, and `deformation[member]` the basic
    deformations that the loads cause. `imposed` is the size of the largest movement or strain forced on it.
    """

    def __init__(self, layout: Layout) -> None:
        count = len(layout.length)
        self.layout = layout
        self.nodal, self.ground = np.zeros((len(layout.xy), 3)), np.zeros((len(layout.xy), 3))
        self.passed, self.deformation = np.zeros((count, 2, 2)), np.zeros((count, 3))
        self._on_arcs: dict[int, list[MemberLoad]] = {}
        rows = self._gather()
        arcs = {i: CurvedMember(layout.curved[i], loads) for i, loads in self._on_arcs.items()}
        for i, arc in arcs.items():
            self.deformation[i] = arc.imposed()
        unit = layout.unit
        self.imposed = float(
            max(np.abs(self.ground * (1, 1, unit)).max(), np.abs(self.deformation * (1, unit, unit)).max())
        )
        self.largest = float(np.abs(self.nodal / (1, 1, unit)).max())
        """The size of the largest load, as a force."""
        if rows:
            self._add_spans(np.array(rows))
        for i, arc in arcs.items():
            self.passed[i], bent, size = arc.simply_supported()
            self.deformation[i] += bent
            self.largest = max(self.largest, size)

    def _gather(self) -> list[Any]:
        """Take in all but the forces on straight members, and return those as rows for `_add_spans`."""
        layout, forces = self.layout, list[tuple[int, Any]]()
        for load in layout.structure.loads:
            if isinstance(load, NodeLoad):
                check_couple(layout, load)
                self.nodal[layout.node_index[load.node]] += (load.fx, load.fy, load.m)
            elif isinstance(load, SupportMovement):
                self.ground[layout.node_index[load.support]] += (load.ux, load.uy, load.rz)
            elif (i := layout.member_index[load.member]) in layout.curved:
                self._on_arcs.setdefault(i, []).append(load)
            elif isinstance(load, _FORCES):
                forces.append((i, load))
            else:
                self.deformation[i] += members.imposed_deformation(load, layout.length[i])
        if not forces:
            return []
        # A large frame repeats a few loads on members of a few directions, so each pair is resolved once.
        axes, resolved, rows = layout.axis[[i for i, _ in forces]].tolist(), dict[Any, tuple[float, ...]](), []
        for (i, load), (cos, sin) in zip(forces, axes):
            if (row := resolved.get(key := (load[1:], cos, sin))) is None:
                row = resolved[key] = members.as_span_load(load, cos, sin)
            rows.append((i, *row))
        return rows

    def _add_spans(self, rows: Array) -> None:
        layout = self.layout
        index = rows[:, 0].astype(int)
        shear = members.inverse(layout.GA)[index] if rows[:, -1].any() else 0.0
        spans = layout.length[index], np.array(layout.EI)[index], shear + np.zeros(len(rows))
        if len(rows) > _FEW_LOADS:
            effects = np.column_stack(members.on_simple_span(*spans, list(rows[:, 1:].T)))
        else:
            each = zip(*(array.tolist() for array in spans), rows[:, 1:].tolist())
            effects = np.array([members.on_simple_span(*arguments) for arguments in each])
        slots = (6 * index[:, None] + np.arange(6)).ravel()
        totals: Array = np.bincount(slots, effects.ravel(), 6 * len(layout.length)).reshape(-1, 6)
        self.passed = totals[:, :4].reshape(-1, 2, 2)
        self.deformation[:, 1:] += totals[:, 4:]
        self.largest = max(self.largest, float(np.abs(effects[:, :4]).max()))


def check_couple(layout: Layout, load: NodeLoad) -> None:
    """Refuse a couple on a node that nothing holds against rotation."""
    if not load.m or layout.turns[layout.node_index[load.node]]:
        return
    support = layout.structure.supports.get(load.node)
    if not (support and any(link.kind == "m" for link in support.links)):
        name, member = next(item for item in layout.structure.members.items() if load.node in item[1].nodes)
        raise ModelError(
            f"The couple at node {load.node} has nothing to act on: every member is hinged there. Put it on "
            f"a member's end instead, such as member = {name!r}, "
            f"at = {0 if member.start == load.node else member.length:.10g}."
        )
