"""Whether a student's structure is the one in a drawing.

Names, the origin, the direction of each member and extra nodes are all the student's choice. So the two are compared by
their shape, their supports, and the forces in them. The members of the drawing are straight.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from strmech.core.errors import ModelError, UnstableStructure
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun
from strmech.kit.problems.trials import Verdict, differing, is_left_blank

_SAMPLED_SHARES = (0.037, 0.291, 0.523, 0.771, 0.963)
"""Where along each member the two are compared. Odd numbers miss the nodes and the point loads."""

_SAME_PLACE = 1e-6
"""Two points are one within this share of the structure's size."""


class _Placed:
    """A structure whose points are complex numbers x + iy, measured from its leftmost x and its lowest y."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        xs, ys = zip(*structure.nodes.values())
        origin = complex(min(xs), min(ys))
        self.nodes = {name: complex(*point) - origin for name, point in structure.nodes.items()}
        self.slack = _SAME_PLACE * max(map(abs, self.nodes.values()))

    def samples(self, member: str) -> list[tuple[complex, complex]]:
        """Points along a member, each with the member's direction."""
        start, end = (self.nodes[node] for node in self.structure.members[member].nodes)
        return [(start + share * (end - start), (end - start) / abs(end - start)) for share in _SAMPLED_SHARES]

    def section_at(self, point: complex, direction: complex) -> tuple[str, float, int] | None:
        """The member that passes through a point in this direction, the distance along it, and −1 if it is reversed."""
        for name, member in self.structure.members.items():
            axis = complex(*self.structure.direction(name))
            local = (point - self.nodes[member.start]) / axis
            is_on_it = abs(local.imag) <= self.slack and 0 <= local.real <= member.length
            is_parallel = abs((direction / axis).imag) <= _SAME_PLACE
            if is_on_it and is_parallel and not member.arc:
                return name, local.real, round((direction / axis).real)
        return None

    def support_at(self, point: complex) -> str | None:
        """The node at a point, if it has a support."""
        return next((node for node in self.structure.supports if abs(self.nodes[node] - point) <= self.slack), None)

    def member_missing_from(self, other: "_Placed") -> str | None:
        """The first of its members of which the other structure lacks some part."""
        for name in self.structure.members:
            if any(other.section_at(*sample) is None for sample in self.samples(name)):
                return name
        return None


def judge_structure(work: Any, right: Structure, with_bugs: Mapping[str, Structure]) -> Verdict:
    """The verdict on a student's structure. `with_bugs` has the message for each known wrong version as its key."""
    if is_left_blank(work):
        return Verdict("unfinished", "It is not built yet. Your structure goes in place of the three dots.")
    if not isinstance(work, Structure):
        advice = "Leave out .solve()." if isinstance(work, Result) else "Make one with sm.beam or sm.frame."
        return Verdict("wrong", f"The check needs the structure itself. {advice}")
    drawing = _Placed(right)
    try:
        fault = _fault_in_layout(_Placed(work), drawing) or _fault_in_forces(work, drawing, with_bugs)
    except UnstableStructure as error:
        fault = f"Your structure is unstable, and the one in the drawing is stable. Look at your hinges. {error}"
    except ModelError as error:
        fault = f"Your structure cannot be solved. {error}"
    if fault:
        return Verdict("wrong", fault)
    return Verdict("right", "Your structure has the shape, the reactions and the internal forces of the drawing.")


def _fault_in_layout(yours: _Placed, drawing: _Placed) -> str | None:
    if missing := drawing.member_missing_from(yours):
        return f"Member {missing} of the drawing is not in your structure. Check the coordinates of your nodes."
    if extra := yours.member_missing_from(drawing):
        return f"Your member {extra} is not in the drawing. Check which nodes you have joined."
    for node, support in drawing.structure.supports.items():
        your_node = yours.support_at(drawing.nodes[node])
        if your_node is None:
            return f"The drawing has a support at {node}, and your structure has none there."
        if yours.structure.supports[your_node].links != support.links:
            return (
                f"Your support at {your_node} is not of the type that is drawn. Which movements does that one prevent?"
            )
    for node in yours.structure.supports:
        if drawing.support_at(yours.nodes[node]) is None:
            return f"Your structure has a support at {node}, and the drawing has none there."
    return None


def _forces(structure: Structure, drawing: _Placed) -> np.ndarray:
    """[row, component]: the reaction of each support of the drawing, and then N, V and M at its sampled sections."""
    placed = _Placed(structure)
    result = structure.solve()
    rows: list[Any] = [result.reaction(placed.support_at(drawing.nodes[x]) or x) for x in drawing.structure.supports]
    for name in drawing.structure.members:
        for sample in drawing.samples(name):
            section = placed.section_at(*sample)
            assert section is not None  # the shapes have been compared
            member, at, sense = section
            N, V, M = result.forces(member, at=at)
            # Drawing a member the other way changes the sign of M alone.
            rows.append((N, V, sense * M))
    return np.array(rows)


def _fault_in_forces(work: Structure, drawing: _Placed, with_bugs: Mapping[str, Structure]) -> str | None:
    yours = _forces(work, drawing)
    right = _forces(drawing.structure, drawing)
    if not differing(yours, right).any():
        return None
    for message, structure in with_bugs.items():
        if not differing(yours, _forces(structure, drawing)).any():
            return message

    extra_restraints = work.kinematics().redundants - drawing.structure.kinematics().redundants
    if extra_restraints:
        more_or_fewer = "more" if extra_restraints > 0 else "fewer"
        redundants = count_with_noun(abs(extra_restraints), "redundant")
        return f"Your structure has {redundants} {more_or_fewer} than the drawing. Look at the hinges."
    if not work.loads:
        return "The members and the supports are right. Now add the loads."
    if not differing(-yours, right).any():
        return "Every force has the wrong sign. Right, up and counter-clockwise are positive, so a weight is negative."
    supports = len(drawing.structure.supports)
    totals_differ = differing(yours[:supports, :2].sum(axis=0), right[:supports, :2].sum(axis=0))
    for direction, differs in zip(("horizontal", "vertical"), totals_differ):
        if differs:
            return f"Your {direction} loads do not add up to those of the drawing. Check the size and sign of each."
    return "Your loads have the right sum, but another effect. Check the position of each load, hinge and couple."
