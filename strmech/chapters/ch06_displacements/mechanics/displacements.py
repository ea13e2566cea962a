"""Generalised displacements: the unit load that defines each one, and its value.

A unit load does work equal to the displacement that goes with it: a force on a translation, a couple on a rotation,
two opposed forces on a change of distance. `Integral` finds that work by the unit-load method, from the internal
forces. `work` finds it from the general solver's displacements, as a check.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from strmech.chapters.ch06_displacements.mechanics.mohr import (
    ForceState,
    Product,
    WorkTerm,
    cause_of,
    imposed_terms,
    products,
    spring_terms,
)
from strmech.chapters.ch06_displacements.mechanics.places import (
    SUBJECT,
    Geometry,
    NodeOrSection,
    Where,
    locate,
    member_end,
    node_at_section,
    place_arguments,
)
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import DistributedLoad, Load, NodeLoad, PointLoad
from strmech.core.model.parts import Support, Units
from strmech.core.rounding import net_sum
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun

QUANTITIES = ("ux", "uy", "rz", "along", "distance", "kink", "area")

SMALL_SHARE = 1e-4
"""An answer below this share of the largest of its kind is checked against that share, and not against itself."""

_LEAST_BENDING_SHARE = 1e-2
"""The deflection of a beam under a force P is of the order of this share of P·l³/EI."""


class GeneralisedDisplacement(NamedTuple):
    """A displacement, defined by the unit `loads` that work on it. `words` name it; `action` describes the loads."""

    quantity: str
    words: str
    action: str
    sense: tuple[str, str]
    """What a positive and a negative value mean."""
    loads: tuple[Load, ...]

    @property
    def angular(self) -> bool:
        """Whether it is a rotation or a relative rotation."""
        return self.quantity in ("rz", "kink")

    def unit(self, structure: Structure) -> str:
        """The label of its unit of measurement, which is empty if the structure names no unit of length."""
        if self.angular:
            return "rad"
        length = structure.units.length
        if length and self.quantity == "area":
            return f"{length}²"
        return length

    def floor(self, real: Result) -> float:
        """A value of this displacement so small that it may be compared with zero."""
        floor = noise_floor(real, angular=self.angular)
        if self.quantity == "area":
            return floor * max(member.length for member in real.structure.members.values())
        return floor

    def state(self, structure: Structure) -> Result:
        """The virtual system: the structure solved under the unit load alone."""
        # A unit load has no dimension, so the unit of force is dropped.
        units = Units(length=structure.units.length)
        return solve(replace(structure, loads=self.loads, title="", units=units))


def define_displacement(
    structure: Structure,
    quantity: str,
    node: str | None = None,
    member: str | None = None,
    at: float | None = None,
    angle: float | None = None,
    relative_to: Where | None = None,
    geometry: Geometry | None = None,
) -> GeneralisedDisplacement:
    """One of the `QUANTITIES` at a place, with its unit load. `relative_to` is a second place."""
    geometry = geometry or Geometry(structure)
    quantity = fields.choice(quantity, QUANTITIES, SUBJECT, "the quantity")
    has_angle = angle is not None
    needs_angle = quantity == "along"
    if has_angle != needs_angle:
        raise ModelError(f'{SUBJECT}: the quantity "along" and angle=30 (degrees from the x axis) go together.')
    if quantity == "area":
        if node is not None or at is not None or relative_to is not None:
            raise ModelError(
                f'{SUBJECT}: an area has no place. Give member="AB" alone, or nothing for all the members.'
            )
        return _area_under_deflection(structure, member)

    place = locate(geometry, node, member, at)
    other = None if relative_to is None else locate(geometry, *place_arguments(relative_to))
    if quantity == "distance":
        return _change_of_distance(geometry, place, other)
    if quantity == "kink":
        if other is not None:
            raise ModelError(f'{SUBJECT}: "kink" is the relative rotation at one node. With relative_to, ask for "rz".')
        if not place.is_node and member is None:
            place = node_at_section(structure, place)
        return _relative_rotation(structure, place)
    if quantity == "rz":
        _require_one_rotation(structure, place)
        if other is not None:
            _require_one_rotation(structure, other)
    return _translation_or_rotation(geometry, quantity, angle, place, other)


def _translation_or_rotation(
    geometry: Geometry, quantity: str, angle: float | None, place: NodeOrSection, other: NodeOrSection | None
) -> GeneralisedDisplacement:
    """A unit force or couple at the place. A relative displacement has an opposite one at the `other` place."""
    noun, sense, (fx, fy, m) = _describe(geometry, quantity, angle)
    unit_action = "a unit couple" if quantity == "rz" else "a unit force"
    words = f"the {noun} of {place.words}"
    loads = [place.load(fx, fy, m)]
    if other is None:
        action = f"{unit_action} there, {sense[0]}"
    else:
        words += f" relative to {other.words}"
        action = f"{unit_action} on {place.words}, {sense[0]}, and an opposite one on {other.words}"
        loads.append(other.load(-fx, -fy, -m))
    return GeneralisedDisplacement(quantity, words, action, sense, tuple(loads))


def _describe(
    geometry: Geometry, quantity: str, angle: float | None
) -> tuple[str, tuple[str, str], tuple[float, float, float]]:
    """The name of a translation or rotation, its two senses, and the components (fx, fy, m) of its unit load."""
    if quantity == "rz":
        return "rotation", ("counter-clockwise", "clockwise"), (0, 0, 1)
    if quantity == "ux":
        return "horizontal displacement", ("to the right", "to the left"), (1, 0, 0)
    if quantity == "uy":
        return "vertical displacement", ("upward", "downward"), (0, 1, 0)
    (cos, sin), (forward, backward) = geometry.direction(angle)
    sense = (f"at {forward} to the x axis", f"at {backward} to the x axis")
    return "displacement", sense, (cos, sin, 0)


def _require_one_rotation(structure: Structure, place: NodeOrSection) -> None:
    """Refuse a node at which every member is hinged: unless a support restrains it, it has no rotation of its own."""
    if not place.is_node:
        return
    node = place.name
    support = structure.supports.get(node, Support())
    if any(link.kind == "m" for link in support.links):
        return
    meeting = _members_at(structure, node)
    for name in meeting:
        member = structure.members[name]
        end = member.nodes.index(node)
        if "M" not in member.releases[end]:
            return
    raise ModelError(
        f"{SUBJECT}: every member is hinged at {node}, so each has its own rotation there. "
        f'Name one, as in member="{meeting[0]}", or ask for their relative rotation, "kink".'
    )


def _members_at(structure: Structure, node: str) -> list[str]:
    return [name for name, member in structure.members.items() if node in member.nodes]


def _relative_rotation(structure: Structure, place: NodeOrSection) -> GeneralisedDisplacement:
    """The "kink": the rotation of the right-hand member at a node, less that of the left-hand one."""
    node = place.name
    meeting = _members_at(structure, node) if place.is_node else []
    if len(meeting) > 2:
        # Where bars prop a hinge between two beams, the beams are meant.
        beams = [name for name in meeting if structure.members[name].type != "bar"]
        meeting = beams or meeting
    if len(meeting) != 2:
        raise ModelError(
            f"{SUBJECT}: a relative rotation needs a node where two members meet, and {place.words} has "
            f"{count_with_noun(len(meeting), 'member')}. "
            'For any two sections ask for "rz" with relative_to=(member, at).'
        )

    def midpoint(name: str) -> tuple[float, float]:
        x, y = structure.point(name, structure.members[name].length / 2)
        return float(x), float(y)

    left, right = sorted(meeting, key=midpoint)
    clockwise_couple = member_end(structure, left, node).load(0, 0, -1)
    counter_clockwise_couple = member_end(structure, right, node).load(0, 0, 1)
    return GeneralisedDisplacement(
        quantity="kink",
        words=f"the relative rotation at {node}",
        action=f"two opposed unit couples beside {node}, counter-clockwise on {right} and clockwise on {left}",
        sense=(
            f"{right} rotates counter-clockwise relative to {left}",
            f"{right} rotates clockwise relative to {left}",
        ),
        loads=(counter_clockwise_couple, clockwise_couple),
    )


def _change_of_distance(
    geometry: Geometry, place: NodeOrSection, other: NodeOrSection | None
) -> GeneralisedDisplacement:
    distance = 0.0 if other is None else geometry.distance(place.point, other.point)
    if other is None or not distance:
        raise ModelError(f'{SUBJECT}: a change of distance needs a second point, elsewhere: give relative_to="B".')
    cos = (place.point[0] - other.point[0]) / distance
    sin = (place.point[1] - other.point[1]) / distance
    return GeneralisedDisplacement(
        quantity="distance",
        words=f"the change of distance between {place.words} and {other.words}",
        action="two unit forces that pull these points apart, along the line that joins them",
        sense=("the points move apart", "the points move closer"),
        loads=(place.load(cos, sin, 0), other.load(-cos, -sin, 0)),
    )


def _area_under_deflection(structure: Structure, member: str | None) -> GeneralisedDisplacement:
    """∫ uy dx over one member or all of them, which is the work of a uniform load of 1."""
    words = "the area under the deflection curve"
    if member is None:
        names = list(structure.members)
    else:
        names = [fields.reference(member, structure.members, "member", SUBJECT)]
        words += f" of {member}"
    loads = []
    for name in names:
        if structure.members[name].type == "bar":
            raise ModelError(
                f"{SUBJECT}: the bar {name} cannot carry a unit uniform load. Name a beam with member=, "
                'or find "uy" at its joints.'
            )
        loads.append(DistributedLoad(name, 0.0, structure.members[name].length, qy=(1.0, 1.0), projected=True))
    return GeneralisedDisplacement(
        quantity="area",
        words=words,
        action="a uniform upward load of 1 per horizontal length",
        sense=("upward", "downward"),
        loads=tuple(loads),
    )


@dataclass(frozen=True)
class Integral:
    """The unit-load integral for one displacement: the real and the virtual system, and every term that is not zero."""

    real: Result
    unit: Result
    pieces: Sequence[Product]
    """The integrals along members."""
    terms: Sequence[WorkTerm]
    """The terms of springs, temperature, misfit and settlement."""

    @classmethod
    def of(cls, real: Result, unit: Result) -> Integral:
        """The integral for a structure solved under its `real` loads, and under a `unit` action."""
        structure = real.structure
        real_forces = ForceState.of(real)
        virtual_forces = ForceState.of(unit)
        pieces = products(structure, real_forces, virtual_forces)
        terms = spring_terms(structure, real_forces, virtual_forces) + imposed_terms(structure, virtual_forces)
        return cls(real, unit, pieces, terms)

    @property
    def parts(self) -> list[tuple[str, float]]:
        """The cause and the value of each term, by direct integration and not by a hand rule."""
        all_terms: list[Product | WorkTerm] = [*self.pieces, *self.terms]
        return [(cause_of(term), term.value) for term in all_terms]


def by_cause(parts: Iterable[tuple[str, float]]) -> dict[str, float]:
    """The sum of the terms of each cause, from pairs of a cause and a value."""
    values_by_cause = defaultdict(list)
    for cause, value in parts:
        values_by_cause[cause].append(value)
    return {cause: net_sum(values) for cause, values in values_by_cause.items()}


def external_work(loads: Sequence[Load], result: Result) -> float:
    """The work of these forces and couples on the displacements that the general solver found."""
    works = []
    for load in loads:
        if isinstance(load, DistributedLoad):
            works.append(_work_of_distributed_load(load, result))
        elif isinstance(load, NodeLoad | PointLoad):
            works.append(_work_of_concentrated_load(load, result))
    return net_sum(works)


def _work_of_concentrated_load(load: NodeLoad | PointLoad, result: Result) -> float:
    """fx·ux + fy·uy + m·rz."""
    if isinstance(load, NodeLoad):
        displacements = result.displacement(load.node)
    else:
        displacements = result.deflection(load.member, load.at)
    forces = (load.fx, load.fy, load.m)
    # A zero force is skipped, because the rotation of a hinged node is NaN, and so is 0·NaN.
    return net_sum(force * displacement for force, displacement in zip(forces, displacements) if force)


def _work_of_distributed_load(load: DistributedLoad, result: Result) -> float:
    """∫ q·u ds, where u is the displacement in the direction of q."""
    structure = result.structure
    arc = structure.members[load.member].arc
    ux = result.diagram("ux", load.member)
    uy = result.diagram("uy", load.member)

    breaks = [*ux.breaks, *uy.breaks]
    if arc:
        # |sin| and |cos| of a projected load have a corner wherever the tangent is horizontal or vertical.
        for positions in arc.turning_points.values():
            breaks += positions
    inner_breaks = [s for s in breaks if load.start < s < load.end]
    stops = sorted({load.start, load.end, *inner_breaks})

    total = 0.0
    for s, weight in gauss_points(stops):
        cos, sin = structure.direction(load.member, s)
        # The force (x, y) on a unit length of the member, from a unit intensity of each kind.
        unit_forces = {
            "qx": (abs(sin) if load.projected else 1, 0),
            "qy": (0, abs(cos) if load.projected else 1),
            "qt": (cos, sin),
            "qn": (-sin, cos),
        }
        for key, (x, y) in unit_forces.items():
            q_start, q_end = getattr(load, key)
            if q_start or q_end:
                q = q_start + (q_end - q_start) * load.share(key, s, arc)
                total += weight * q * (x * ux(s) + y * uy(s))
    return total


def gauss_points(stops: Iterable[float], count: int = 12) -> Iterator[tuple[float, float]]:
    """Positions and weights that integrate a function which is smooth between the stops; `count` to an interval."""
    standard_points, standard_weights = np.polynomial.legendre.leggauss(count)
    for start, end in pairwise(stops):
        # The standard interval runs from −1 to 1.
        positions = start + (end - start) * (standard_points + 1) / 2
        weights = standard_weights * (end - start) / 2
        yield from zip(positions.tolist(), weights.tolist())


def noise_floor(result: Result, *, angular: bool) -> float:
    """A translation, or a rotation, so small beside the structure's others that it may be compared with zero."""
    structure = result.structure
    length = max(member.length for member in structure.members.values())
    at_nodes = np.nan_to_num([result.displacement(node) for node in structure.nodes])
    # A rotation times a length can be compared with a translation.
    at_nodes = at_nodes * (1, 1, length)
    # A loaded member deflects even between fixed nodes. Its middle would stay still under an antisymmetric load.
    in_members = [result.deflection(name, structure.members[name].length / 3)[:2] for name in result.member_loads]
    largest = max(np.abs(at_nodes).max(), np.abs(in_members).max(initial=0))
    # An arch of funicular shape may not move at all. What the solver finds is then the error of its integration.
    for member in structure.members.values():
        if member.arc and member.EI:
            largest = max(largest, _LEAST_BENDING_SHARE * result.force_scale * member.length**3 / member.EI)
    floor = SMALL_SHARE * float(largest)
    return floor / length if angular else floor


def has_axial_force(result: Result) -> bool:
    """Whether N differs from zero anywhere."""
    return any(extreme.value for extreme in result.extremes("N"))
