"""The axial redundants of a straight beam, which are zero unless something acts along the beam.

In a straight beam the forces along the axis never mix with the shear forces and the moments. So a beam on two pins,
though statically indeterminate, is solved by equilibrium alone when all its loads act across it.
"""

from collections.abc import Iterator

from strmech.core import tolerances
from strmech.core.model.loads import DistributedLoad, Load, Misfit, NodeLoad, PointLoad, SupportMovement, Temperature
from strmech.core.model.parts import Link, Member, Point, Support
from strmech.core.rounding import net_sum
from strmech.core.structure import Structure
from strmech.kit.notation import negligible

ALONG_SLOPE = "axial"
"""The kind of the restraint that a pin or a fixed support gives along a sloping beam, where neither fx nor fy is it."""


def zero_axial_redundants(structure: Structure) -> list[Link]:
    """The axial redundants of a straight beam on which nothing acts along the axis. Each of them is zero.

    The list is empty for any other structure. The structure may be written in symbols, and may have other redundants
    too: it has none if the list is as long as `kinematics().redundants`.

    >>> import strmech as sm
    >>> beam = sm.beam(8, pin=(0, 8)).force(3, fy=-10)
    >>> [str(link) for link in zero_axial_redundants(beam)], zero_axial_redundants(beam.force(3, fx=2))
    (['fx at B'], [])
    """
    return axial_redundants(structure) if only_bends(structure) else []


def only_bends(structure: Structure) -> bool:
    """Whether it is a straight beam, at any slope, on which nothing acts along the axis."""
    return _is_straight_beam(structure) and not axial_actions(structure)


def axial_redundants(structure: Structure) -> list[Link]:
    """The restraints along a straight beam beyond the first, whatever its loads. Any other structure has none."""
    if not _is_straight_beam(structure):
        return []
    axis = beam_axis(structure)
    restraints = [link for node in structure.supports for link in _axial_restraints(structure, node, axis)]
    piece_of = _pieces_along_axis(structure, axis)
    held_pieces = set()
    redundants = []
    # Each piece needs one restraint. A rigid one is kept in preference to a spring.
    for link in sorted(restraints, key=lambda link: link.spring):
        piece = piece_of[link.node or ""]
        if piece in held_pieces:
            redundants.append(link)
        held_pieces.add(piece)
    return redundants


def axial_actions(structure: Structure) -> list[Load]:
    """What acts along a straight beam: forces, and any heating, misfit or support movement along its axis."""
    axis = beam_axis(structure)
    return [load for load in structure.loads if _acts_along(structure, load, axis)]


def beam_axis(structure: Structure) -> Point:
    """The unit vector along a straight beam."""
    return structure.direction(next(iter(structure.members)))


def is_along(direction: Point, axis: Point) -> bool:
    """Whether two unit vectors are parallel."""
    return negligible(direction[0] * axis[1] - direction[1] * axis[0], tolerances.SOLVED)


def _is_across(direction: Point, axis: Point) -> bool:
    return negligible(direction[0] * axis[0] + direction[1] * axis[1], tolerances.SOLVED)


def _is_sloping(axis: Point) -> bool:
    return not is_along((1, 0), axis) and not is_along((0, 1), axis)


def _is_straight_beam(structure: Structure) -> bool:
    """Whether the members lie in one line, and no support or release ties forces along it to forces across it."""
    axis = beam_axis(structure)
    for name, member in structure.members.items():
        if member.arc or not is_along(structure.direction(name), axis):
            return False
        if any(member.global_ends) and _is_sloping(axis):
            return False
    return not any(_has_oblique_restraint(support, axis) for support in structure.supports.values())


def _has_oblique_restraint(support: Support, axis: Point) -> bool:
    """A pin holds its node in every direction, so its two restraints can be taken along and across any beam."""
    for restraint in support.links:
        belongs_to_pin = support.type in ("pin", "fixed") and not restraint.stiffness
        if restraint.kind == "m" or belongs_to_pin:
            continue
        direction = restraint.direction[:2]
        if not is_along(direction, axis) and not _is_across(direction, axis):
            return True
    return False


def _axial_restraints(structure: Structure, node: str, axis: Point) -> Iterator[Link]:
    support = structure.supports[node]
    if support.type in ("pin", "fixed") and _is_sloping(axis):
        yield Link(ALONG_SLOPE, node=node)
    for restraint in support.links:
        if restraint.kind != "m" and is_along(restraint.direction[:2], axis):
            yield Link(restraint.kind, node=node, spring=bool(restraint.stiffness))


def _pieces_along_axis(structure: Structure, axis: Point) -> dict[str, frozenset[str]]:
    """For each node, the nodes that slide along the axis with it: all of them, unless a release of N parts them."""
    piece_of = {node: frozenset([node]) for node in structure.nodes}
    for member in structure.members.values():
        if _carries_axial_force(member, axis):
            joined = piece_of[member.start] | piece_of[member.end]
            piece_of |= dict.fromkeys(joined, joined)
    return piece_of


def _carries_axial_force(member: Member, axis: Point) -> bool:
    for released, in_global_axes in zip(member.releases, member.global_ends):
        # In global axes the letter V stands for the force along y, which is the axial force of a vertical member.
        axial_letter = "V" if in_global_axes and is_along((0, 1), axis) else "N"
        if axial_letter in released:
            return False
    return True


def _acts_along(structure: Structure, load: Load, axis: Point) -> bool:
    cos, sin = axis
    if isinstance(load, NodeLoad | PointLoad):
        return bool(net_sum([load.fx * cos, load.fy * sin]))
    if isinstance(load, DistributedLoad):
        along, across = load.local(*structure.direction(load.member))
        noise = tolerances.CANCELLED * max(abs(float(intensity)) for intensity in across)
        return not all(negligible(intensity, noise) for intensity in along)
    if isinstance(load, SupportMovement):
        holds_beam_axially = any(_axial_restraints(structure, load.support, axis))
        return holds_beam_axially and bool(net_sum([load.ux * cos, load.uy * sin]))
    if isinstance(load, Temperature):
        # A difference between the two faces only bends the member.
        return bool(load.strain)
    return bool(load.misfit if isinstance(load, Misfit) else load.gap)
