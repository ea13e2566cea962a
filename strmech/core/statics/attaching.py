"""Putting a strained member back between its nodes."""

from collections.abc import Sequence

import numpy as np

from strmech.core.model.parts import Member

Triple = Sequence[float]


def rigid_motion(
    member: Member, chord: complex, nodes: Sequence[Triple], moments: Triple, shape: tuple[complex, float]
) -> tuple[complex, float]:
    """The movement and turn of a member's first end that bring it on to its nodes, wherever it must follow them.

    `shape` is the movement and turn that its strains give its second end, while the first is held. `moments` are
    those at its two ends, which turn an elastic hinge.
    """
    span, rows = abs(chord), []
    for end, ((ux, uy, rz), (move, turn)) in enumerate(zip(nodes, ((0j, 0.0), shape))):
        if spring := member.elastic_hinges[end]:
            rz += moments[end] / spring * (-1 if end else 1)
        local = np.array([1, 1j, 1j * chord / span * end, complex(ux, uy) - move]) / member.release_axis(end, chord)
        conditions = {"N": local.real, "V": local.imag, "M": (0, 0, 1, (rz - turn) * span)}
        rows += [row for force, row in conditions.items() if force not in member.releases[end]]
    table = np.array(rows)
    x, y, tilt = np.linalg.lstsq(table[:, :3], table[:, 3], rcond=None)[0]
    return complex(x, y), float(tilt) / span
