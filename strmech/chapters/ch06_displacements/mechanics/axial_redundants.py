"""A straight beam that is held along its axis more than once: on two pins, or fixed at both ends.

The extra horizontal reactions are redundant. With no load along the axis they are zero, and play no part in bending.
"""

from strmech.core.statics.result import Result
from strmech.core.structure import Structure


def axial_redundants(structure: Structure) -> int:
    """How many redundants of a horizontal beam are forces along its axis; 0 for any other structure."""
    members = structure.members.values()
    is_horizontal = len({y for _, y in structure.nodes.values()}) == 1 and not any(member.arc for member in members)
    if not is_horizontal:
        return 0
    links = [link for support in structure.supports.values() for link in support.links]
    # An inclined roller joins the axial forces to the bending.
    if any(link.direction[0] and link.direction[1] for link in links):
        return 0
    restraints = sum(1 for link in links if link.direction[0])
    sliding_joints = sum(1 for member in members for released in member.releases if "N" in released)
    # Along the axis, each member and each restraint is an unknown. Each node and each sliding joint is an equation.
    return max(len(members) + restraints - len(structure.nodes) - sliding_joints, 0)


def axial_redundants_sentence(structure: Structure) -> str:
    """For a beam with no axial load: a sentence, after a space, that disposes of its axial redundants, if any."""
    count = axial_redundants(structure)
    if not count:
        return ""
    if count == 1:
        return " With no axial load, the redundant horizontal reaction is zero."
    return " With no axial load, the redundant horizontal reactions are zero."


def has_axial_force(result: Result) -> bool:
    """Whether N differs from zero anywhere."""
    return any(extreme.value for extreme in result.extremes("N"))
