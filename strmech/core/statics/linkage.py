"""A structure as rigid bodies and the restraints between them: geometry alone, with no stiffness and no load.

Rigidly joined members form one body, so a frame of any size may have only a handful of degrees of freedom. A node at
which every member is hinged is a body too, with no rotation.

A *pose* is the vector of all the degrees of freedom: for each body the displacement (ux, uy) of its centre, and its
rotation times its radius, which makes that a length like the other two. The *strain* of a restraint is the length by
which a pose violates it.
"""

from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from strmech.core.statics.layout import Array, Layout, M, N, V, dot, perpendicular
from strmech.core.statics.nullspace import DENSE_COLUMNS

_FEW_PAIRS = 150
"""Below this many, a plain loop is done before SciPy has checked its input."""

_HINGE = (False, False, True)
"""Which of N, V and M a hinge releases."""


def connected_groups(count: int, pairs: Array) -> Array:
    """The connected components of a graph: for each of `count` items, the number of the group that `pairs` put it in.

    >>> connected_groups(4, np.array([[0, 2], [3, 1]])).tolist()
    [0, 1, 0, 1]
    """
    if len(pairs) < _FEW_PAIRS and count < 2 * _FEW_PAIRS:
        return _components_by_union_find(count, pairs.tolist())
    order = np.argsort(pairs[:, 0], kind="stable")
    row_starts = np.searchsorted(pairs[order, 0], np.arange(count + 1)).astype(np.int32)
    neighbours = pairs[order, 1].astype(np.int32)
    graph = sparse.csr_matrix((np.ones(len(pairs)), neighbours, row_starts), shape=(count, count))
    _, groups = connected_components(graph, directed=False)
    return groups.astype(int)


def _components_by_union_find(count: int, pairs: list[list[int]]) -> Array:
    # Each item points to a lower one of its group, and the lowest points to itself.
    parents = list(range(count))
    for a, b in pairs:
        while a != parents[a]:
            a = parents[a]
        while b != parents[b]:
            b = parents[b]
        parents[max(a, b)] = min(a, b)

    groups = [0] * count
    group_count = 0
    for item, parent in enumerate(parents):
        if parent == item:
            groups[item] = group_count
            group_count += 1
        else:
            groups[item] = groups[parent]
    return np.array(groups, int)


def rigid_ends(layout: Layout) -> Array:
    """[member, end]: whether nothing is released there."""
    return ~layout.released.any(axis=2)


def hinged_ends(layout: Layout) -> Array:
    """[member, end]: whether M is released there, and nothing else."""
    return (layout.released == _HINGE).all(axis=2)


class _Restraints(NamedTuple):
    """Restraints of one kind. Each joins `body_a`, at `node_a`, to the body that `node_b` belongs to."""

    body_a: Array
    node_a: Array
    node_b: Array
    direction: Array
    """[restraint, 3]: the (fx, fy, m) that a unit force in it gives."""
    inverse_length: Array
    """1/L for a bar, and 0 for any other restraint."""


class Linkage:
    """The rigid bodies of a structure and their restraints. The ground is the last body, and cannot move.

    By node and member:
        `node_body`, `member_body`: the body that each belongs to.
        `is_bar`: whether a member is hinged at both ends. It is then a restraint, not a body.
    By body:
        `centre`, `radius`: the mean of its points, and their root-mean-square distance from that.
        `columns[body, 3]`: the places of its degrees of freedom in a pose; `dof_count` for one that it lacks.
    By restraint:
        `body_a`, `body_b`: the bodies that it joins; `arm_a`, `arm_b`: from their centres to where it acts.
        `direction`: the unit vector along which it stops relative displacement, or zero.
        `rotation_arm`: if it stops relative rotation, the length that makes that a strain; or else zero.
        `inverse_length`: 1/L for a bar, and 0 for any other restraint.
    """

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self._find_bodies()
        self._measure_bodies()
        self._number_degrees_of_freedom()
        self._find_restraints()

    def _find_bodies(self) -> None:
        layout = self.layout
        is_rigid = rigid_ends(layout)
        self.is_bar = np.all(hinged_ends(layout), axis=1)
        self.node_body = connected_groups(len(layout.xy), layout.ends[is_rigid.all(axis=1)])
        self._bodies_with_nodes = int(self.node_body.max()) + 1

        # A member belongs to the body at its rigid end. With no rigid end, it is a bar or else a body by itself.
        rigid_node = np.where(is_rigid[:, 0], layout.ends[:, 0], layout.ends[:, 1])
        self.member_body = self.node_body[rigid_node]
        is_separate = ~(is_rigid.any(axis=1) | self.is_bar)
        self.ground = self._bodies_with_nodes + int(is_separate.sum())
        self.member_body[is_separate] = np.arange(self._bodies_with_nodes, self.ground)

    def _measure_bodies(self) -> None:
        layout = self.layout
        body_count = self.ground + 1
        # The points of a body are its nodes and the ends of its members.
        in_body = ~self.is_bar
        points = np.concatenate([layout.xy, layout.xy[layout.ends[in_body].ravel()]])
        bodies = np.concatenate([self.node_body, np.repeat(self.member_body[in_body], 2)])
        point_counts = np.maximum(np.bincount(bodies, minlength=body_count), 1)

        centre_x = np.bincount(bodies, points[:, 0], body_count) / point_counts
        centre_y = np.bincount(bodies, points[:, 1], body_count) / point_counts
        self.centre = np.array([centre_x, centre_y]).T
        arms = points - self.centre[bodies]
        radius = np.sqrt(np.bincount(bodies, dot(arms, arms), body_count) / point_counts)
        self.radius = np.where(radius > 0, radius, layout.unit)

    def _number_degrees_of_freedom(self) -> None:
        is_free = np.ones((self.ground + 1, 3), bool)
        # A body that is only a hinged node has no rotation.
        is_free[: self._bodies_with_nodes, 2] = False
        is_free[self.node_body[self.layout.has_rotation], 2] = True
        is_free[self.ground] = False
        self.dof_count = int(is_free.sum())
        numbers = is_free.cumsum().reshape(-1, 3) - 1
        self.columns = np.where(is_free, numbers, self.dof_count)

    def _find_restraints(self) -> None:
        kinds = (self._bar_restraints(), self._joint_restraints(), self._support_restraints())
        body_a, node_a, node_b, direction, inverse_length = map(np.concatenate, zip(*kinds))
        body_b = self.node_body[node_b]

        # A restraint between two points of one body restrains nothing.
        joins_two = body_a != body_b
        self.body_a = body_a[joins_two]
        self.body_b = body_b[joins_two]
        self.arm_a = self.layout.xy[node_a[joins_two]] - self.centre[self.body_a]
        self.arm_b = self.layout.xy[node_b[joins_two]] - self.centre[self.body_b]
        self.direction = direction[joins_two, :2]
        self.inverse_length = inverse_length[joins_two]

        radius_a = np.where(self.body_a == self.ground, np.inf, self.radius[self.body_a])
        smaller_radius = np.minimum(radius_a, self.radius[self.body_b])
        self.rotation_arm = direction[joins_two, 2] * smaller_radius

    def _bar_restraints(self) -> _Restraints:
        """A bar keeps the distance between its two nodes."""
        layout = self.layout
        bars = np.flatnonzero(self.is_bar)
        starts, ends = layout.ends[bars].T
        direction = np.zeros((len(bars), 3))
        direction[:, :2] = layout.axis[bars]
        return _Restraints(self.node_body[starts], starts, ends, direction, 1 / layout.length[bars])

    def _joint_restraints(self) -> _Restraints:
        """A released end of any other member has one restraint for each of N, V and M that it still transmits."""
        layout = self.layout
        is_joint = ~(rigid_ends(layout) | self.is_bar[:, None])
        is_transmitted = is_joint[:, :, None] & ~layout.released
        member, end, force = np.nonzero(is_transmitted)

        # A unit value of that force, first in the axes of the joint and then in global ones.
        local = np.eye(3)[force]
        axis = layout.guide[member, end]
        unit_force = axis * local[:, N, None] + perpendicular(axis) * local[:, V, None]
        direction = np.column_stack([unit_force, local[:, M]])
        nodes = layout.ends[member, end]
        return _Restraints(self.member_body[member], nodes, nodes, direction, np.zeros(len(nodes)))

    def _support_restraints(self) -> _Restraints:
        links = self.layout.support_links
        nodes = np.array([node for node, _ in links], int)
        direction = np.array([link.direction for _, link in links]).reshape(-1, 3)
        return _Restraints(np.full(len(nodes), self.ground), nodes, nodes, direction, np.zeros(len(nodes)))

    def _translations_and_rotations(self, pose: Array) -> tuple[Array, Array]:
        """Of every body. The zero that is appended stands for each degree of freedom that a body lacks."""
        by_body = np.append(pose, 0.0)[self.columns]
        return by_body[:, :2], by_body[:, 2] / self.radius

    def displacements(self, pose: Array, bodies: Array, points: Array, *, finite: bool) -> Array:
        """The (ux, uy) of each point as a point of its body: exact if `finite`, or else to first order."""
        translation, rotation = self._translations_and_rotations(pose)
        arms = points - self.centre[bodies]
        if finite:
            return translation[bodies] + _tip_displacements(arms, rotation[bodies])
        return translation[bodies] + perpendicular(arms) * rotation[bodies, None]

    def matrix(self) -> Any:
        """The compatibility matrix: the first-order strain of each restraint for each degree of freedom.

        It is the transpose of the equilibrium matrix of the bodies, and is sparse if it is large.
        """
        return self._jacobian(self.direction, self.arm_a, self.arm_b, self.rotation_arm)

    def strains(self, pose: Array) -> tuple[Array, Any]:
        """The exact strain of each restraint in a finite pose, and the matrix of its derivatives."""
        translation, rotation = self._translations_and_rotations(pose)
        rotation_a = rotation[self.body_a]
        rotation_b = rotation[self.body_b]
        tip_a = _tip_displacements(self.arm_a, rotation_a)
        tip_b = _tip_displacements(self.arm_b, rotation_b)
        relative = translation[self.body_b] + tip_b - translation[self.body_a] - tip_a

        # A joint or a support is a guide on body a: it rotates with that body, and acts at b's displaced point.
        is_guide = self.inverse_length == 0
        direction = self.direction + _tip_displacements(self.direction, np.where(is_guide, rotation_a, 0.0))
        arm_a = self.arm_a + tip_a + np.where(is_guide[:, None], relative, 0.0)
        arm_b = self.arm_b + tip_b

        # A bar along e, whose ends move by d relative to each other, has (L′² − L²) / 2L = (e + d/2L)·d.
        per_length = relative * self.inverse_length[:, None]
        strain = dot(direction + per_length / 2, relative) + self.rotation_arm * (rotation_b - rotation_a)
        return strain, self._jacobian(direction + per_length, arm_a, arm_b, self.rotation_arm)

    def rotations(self) -> Any:
        """The matrix that takes a pose to the first-order rotation of every bar and body."""
        # A bar rotates by the relative displacement of its ends across it, over its length.
        across = perpendicular(self.direction) * self.inverse_length[:, None]
        of_bars = sparse.csr_array(self._jacobian(across, self.arm_a, self.arm_b, np.zeros(len(across))))

        rotating = np.flatnonzero(self.columns[:, 2] < self.dof_count)
        places = (np.arange(len(rotating)), self.columns[rotating, 2])
        of_bodies = sparse.csr_array((1 / self.radius[rotating], places), shape=(len(rotating), self.dof_count))

        matrix = sparse.vstack([of_bars, of_bodies])
        return matrix.toarray() if self.dof_count <= DENSE_COLUMNS else sparse.csr_array(matrix)

    def _jacobian(self, direction: Array, arm_a: Array, arm_b: Array, rotation_arm: Array) -> Any:
        """For each restraint, the force and moment that it puts on body a and on body b, as a row of a matrix."""
        count = len(direction)
        moment_a = dot(direction, perpendicular(arm_a)) + rotation_arm
        moment_b = dot(direction, perpendicular(arm_b)) + rotation_arm
        values = np.empty((count, 6))
        values[:, 0:2] = -direction
        values[:, 2] = -moment_a / self.radius[self.body_a]
        values[:, 3:5] = direction
        values[:, 5] = moment_b / self.radius[self.body_b]

        rows = np.arange(count)
        columns = np.concatenate([self.columns[self.body_a], self.columns[self.body_b]], axis=1)
        # One extra column collects the degrees of freedom that do not exist, and is then dropped.
        shape = (count, self.dof_count + 1)
        if self.dof_count <= DENSE_COLUMNS:
            dense = np.zeros(shape)
            dense[rows[:, None], columns] = values
            return dense[:, :-1]
        places = (np.repeat(rows, 6), columns.ravel())
        return sparse.csr_array((values.ravel(), places), shape=shape)[:, :-1]


def _tip_displacements(arms: Array, angles: Array) -> Array:
    """How the tip of each arm moves as the arm rotates through a finite angle."""
    # This is 1 − cos, in a form that loses no digits at small angles.
    shortening = 2 * np.sin(angles / 2) ** 2
    return perpendicular(arms) * np.sin(angles)[:, None] - arms * shortening[:, None]
