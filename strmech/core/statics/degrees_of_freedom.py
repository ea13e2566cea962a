"""The degrees of freedom of the nodes: which are restrained, and the equation number of each free one.

Each node has its own *node axes*. They are the global axes, except on an inclined roller, where x runs along the
surface and y is normal to it. So every rigid support restrains whole degrees of freedom.
"""

import numpy as np

from strmech.core.statics.layout import ROTATION, Array, Layout, X, Y

_RESTRAINED_BY = {"fx": X, "fy": Y, "R": Y, "m": ROTATION}
"""The degree of freedom, in node axes, that each kind of support link restrains."""


class DegreesOfFreedom:
    """Three for each node. Every array here is [node, (x, y, rotation)]."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.restrained = np.zeros((len(layout.xy), 3), bool)
        """True where a rigid support holds the node."""
        self.springs = [(node, link) for node, link in layout.support_links if link.stiffness]
        """The elastic supports. They restrain nothing, and enter the equations as elements."""
        self.inclined_axes: dict[int, Array] = {}
        """For each node on an inclined roller, a matrix whose columns are its node axes."""
        for node, link in layout.support_links:
            if link.kind == "R":
                normal_x, normal_y, _ = link.direction
                self.inclined_axes[node] = np.array([[normal_y, normal_x, 0], [-normal_x, normal_y, 0], [0, 0, 1]])
            if not link.stiffness:
                self.restrained[node, _RESTRAINED_BY[link.kind]] = True

        self.free = ~self.restrained
        """True where the displacement is an unknown. A node where every member is hinged has no rotation."""
        self.free[:, ROTATION] &= layout.has_rotation
        self.count = int(self.free.sum())
        running_number = self.free.cumsum().reshape(-1, 3) - 1
        self.equation_numbers = np.where(self.free, running_number, self.count)
        """From 0 up for the free degrees of freedom, and `count` for all the others."""

    def to_node_axes(self, vectors: Array) -> Array:
        """Forces or displacements in global axes, resolved along the node axes."""
        vectors = vectors.copy()
        for node, axes in self.inclined_axes.items():
            vectors[node] = axes.T @ vectors[node]
        return vectors

    def to_global_axes(self, vectors: Array) -> Array:
        """The inverse of `to_node_axes`."""
        vectors = vectors.copy()
        for node, axes in self.inclined_axes.items():
            vectors[node] = axes @ vectors[node]
        return vectors

    def restrained_part(self, vectors: Array) -> Array:
        """Vectors in global axes, resolved along the node axes, with 0 wherever no rigid support acts."""
        return np.where(self.restrained, self.to_node_axes(vectors), 0.0)

    def reactions(self, unbalanced: Array) -> Array:
        """The part of the forces that the nodes lack which the supports can give; the rest is rounding error."""
        reactions = self.to_global_axes(self.restrained_part(unbalanced))
        for node, spring in self.springs:
            if spring.kind != "m" and node in self.inclined_axes:
                # The roller and the spring together can give a force in any direction.
                reactions[node, :ROTATION] = unbalanced[node, :ROTATION]
            else:
                component = _RESTRAINED_BY[spring.kind]
                reactions[node, component] = unbalanced[node, component]
        # A fixed support under hinged members still takes a couple put on its node.
        reactions[:, ROTATION] = np.where(self.layout.has_rotation, reactions[:, ROTATION], unbalanced[:, ROTATION])
        return reactions

    def displacements(self, solution: Array, ground: Array, reactions: Array) -> Array:
        """ux, uy and rz in global axes, from `solution[equation]` and the movements of the ground.

        Where every member is hinged, rz is that of the support, or nan if no support holds the rotation.
        """
        layout = self.layout
        scaled = np.append(solution, 0.0)[self.equation_numbers]
        free_part = scaled / (1, 1, layout.unit)
        displacements = self.to_global_axes(free_part + self.restrained_part(ground))

        displacements[~layout.has_rotation, ROTATION] = np.nan
        for name, support in layout.structure.supports.items():
            node = layout.node_index[name]
            if layout.has_rotation[node]:
                continue
            restraint = next((link for link in support.links if link.kind == "m"), None)
            if restraint is None:
                continue
            displacements[node, ROTATION] = ground[node, ROTATION]
            if restraint.stiffness:
                displacements[node, ROTATION] -= reactions[node, ROTATION] / restraint.stiffness
        return displacements
