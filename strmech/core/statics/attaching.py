"""Putting a deformed member back between its nodes.

Integrating its strains gives a member's shape as if its start were fixed. A rigid-body motion must be added, so that
each end follows its node in every direction that is not released.
"""

from collections.abc import Sequence

import numpy as np

from strmech.core.model.parts import Member
from strmech.core.statics.layout import END, START

Triple = Sequence[float]
"""(N, V, M) at a section, or (ux, uy, rz) of a node."""


def end_rotation(member: Member, end: int, node_rotation: float, moment: float) -> float:
    """The rotation of a member's end that carries this bending moment: its node's, plus M/k of an elastic hinge."""
    k = member.elastic_hinges[end]
    if not k:
        return node_rotation
    # A sagging moment makes the slope grow across the hinge, in the direction from the member's start to its end.
    if end == START:
        return node_rotation + moment / k
    return node_rotation - moment / k


def rigid_motion(
    member: Member, chord: complex, nodes: Sequence[Triple], moments: Sequence[float], shape: tuple[complex, float]
) -> tuple[complex, float]:
    """The translation ux + i·uy of a member's start, and the rotation about it, that bring it on to its nodes.

    `nodes` holds (ux, uy, rz) of its two nodes, and `moments` the bending moments at its two ends. `shape` is the
    translation and rotation that its strains give its end while its start is fixed.
    """
    L = abs(chord)
    # Each row is one equation: the coefficients of ux, uy and rotation·L, and then the right-hand side.
    rows = []
    for end, (strain_translation, strain_rotation) in ((START, (0j, 0.0)), (END, shape)):
        ux, uy, rz = nodes[end]
        translation_needed = complex(ux, uy) - strain_translation
        rotation_needed = end_rotation(member, end, rz, moments[end]) - strain_rotation
        # A rotation about the start moves the end at right angles to the chord.
        moved_by_rotation = 1j * chord / L if end == END else 0j
        in_global_axes = np.array([1, 1j, moved_by_rotation, translation_needed])
        in_release_axes = in_global_axes / member.release_axis(end, chord)

        released = member.releases[end]
        if "N" not in released:
            rows.append(in_release_axes.real)
        if "V" not in released:
            rows.append(in_release_axes.imag)
        if "M" not in released:
            rows.append(np.array([0, 0, 1, rotation_needed * L]))

    # There may be up to six equations, but the solution of the structure has made them agree.
    equations = np.array(rows)
    ux, uy, rotation_times_L = np.linalg.lstsq(equations[:, :3], equations[:, 3], rcond=None)[0]
    return complex(ux, uy), float(rotation_times_L) / L
