"""An oscillator taken from a structure, whose flexibility the static solver finds."""

from __future__ import annotations

import math
import warnings
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from strmech.chapters.ch06_displacements.mechanics.displacements import define_displacement, external_work
from strmech.chapters.ch06_displacements.mechanics.places import Where, place_arguments
from strmech.chapters.ch10_vibration.mechanics.oscillators import Oscillator
from strmech.core import tolerances
from strmech.core.errors import ModelError, NearlyUnstableWarning
from strmech.core.model import fields
from strmech.core.model.loads import NodeLoad, PointLoad
from strmech.core.model.parts import HINGED, Point
from strmech.core.showing import Pictured
from strmech.core.statics.result import Result
from strmech.core.structure import Case, Structure
from strmech.core.text import join_names

if TYPE_CHECKING:
    pass

DIRECTIONS = {"right": 0, "up": 90, "left": 180, "down": 270}
_PLACE = "The oscillator"
_METRES = ("m", "м", "metre", "metres", "meter", "meters")
_SECONDS = ("s", "с", "sec", "second", "seconds")


@dataclass(frozen=True, repr=False, kw_only=True)
class Mounted(Oscillator, Pictured):
    """An oscillator on a structure. `unit` is the structure solved under a unit force along the motion."""

    structure: Structure
    unit: Result = field(compare=False)
    load: NodeLoad | PointLoad

    @property
    def point(self) -> Point:
        load = self.load
        return self.structure.nodes[load.node] if isinstance(load, NodeLoad) else self.structure.point(*load[:2])

    @property
    def sideways(self) -> float:
        """How far the mass moves across its direction, for each unit along it. Unless 0, `omega` is an estimate."""
        share = (
            abs(external_work([self.load._replace(fx=-self.load.fy, fy=self.load.fx)], self.unit)) / self.flexibility
        )
        return share if share > 1e-9 else 0.0

    def _gravity(self, g: float | None, place: str) -> float:
        length, time = self.structure.units.length or "m", self.structure.units.time or "s"
        if g is None and not (length.lower() in _METRES and time.lower() in _SECONDS):
            raise ModelError(
                f"{place}: g is 9.81 only in m and s, and this model is in {length} and {time}. "
                "Give g in those units; in mm and s, it is g=9810."
            )
        return super()._gravity(g, place)

    def equivalent_force(self, case: Case = None) -> float:
        """The force on the mass that moves it as far as the structure's own loads do, wherever they act."""
        return external_work([self.load], self.structure.solve(case)) / self.flexibility

    def __repr__(self) -> str:
        note = f"; an estimate, as the mass also moves sideways by {self.sideways:.2g}" if self.sideways else ""
        return f"{super().__repr__()[:-1]}{note}>"


def _node_under(structure: Structure, load: NodeLoad | PointLoad) -> str:
    """The node that moves with the loaded point, which may be given as a member's end; "" if there is none."""
    if isinstance(load, NodeLoad):
        return load.node
    member = structure.members[load.member]
    for node, at, released in zip(member.nodes, (0.0, member.length), member.releases):
        if abs(load.at - at) <= tolerances.SAME_POINT * member.length and released <= HINGED:
            return node
    return ""


def _mass(structure: Structure, load: NodeLoad | PointLoad, given: float | None) -> float:
    """The one mass of the system; a model that holds any other inertia is refused."""
    node = _node_under(structure, load)
    others = [f"node {name}" for name, mass in structure.masses.items() if mass.J or (mass.m and name != node)]
    others += [f"member {name}" for name, member in structure.members.items() if member.mass]
    if others:
        raise ModelError(
            f"{_PLACE} has one point mass, "
            f"but the model has further mass or rotary inertia at {join_names(others)}. Remove it, or use `modes`."
        )
    own = structure.masses[node].m if node in structure.masses else 0
    if own and given is not None:
        raise ModelError(f"{_PLACE}: the model has a mass of {own:g} at {node} already. Give it in one place only.")
    if not own and given is None:
        raise ModelError(f"{_PLACE} has no mass. Give mass=1.5 (a weight over g), or put one in the model's [masses].")
    return own if given is None else given


def _least_flexibility(structure: Structure) -> float:
    """The order of size of the displacement under a unit force, in the stiffest member or spring; inf if none gives."""
    flexibilities = []
    for member in structure.members.values():
        if member.EA and (member.is_link or member.EI is None):
            flexibilities.append(member.length / member.EA)
        elif member.EI:
            flexibilities.append(member.length**3 / member.EI)
        if member.GA:
            flexibilities.append(member.length / member.GA)
        flexibilities += [member.length**2 / stiffness for stiffness in member.elastic_hinges if stiffness]
    longest = max(member.length for member in structure.members.values())
    for support in structure.supports.values():
        flexibilities += [1 / stiffness for stiffness in (support.kx, support.ky, support.kr / longest**2) if stiffness]
    return min(flexibilities, default=math.inf)


def oscillator(
    structure: Structure,
    where: Where | None = None,
    *,
    mass: float | None = None,
    direction: str | float = "down",
    gamma: float = 0,
) -> Mounted:
    """One mass on a massless structure, at a node, an x on a beam, or (member, at); by default, the model's own.

    `direction` is "down", "up", "left", "right", or degrees from the x axis. Only inertia along it is counted.

    >>> import strmech as sm
    >>> round(oscillator(sm.beam(3, fixed=0, EI=900), "B", mass=4).omega, 9)
    5.0
    """
    if where is None:
        if not structure.masses:
            raise ModelError(f'{_PLACE}: the model has no mass. Give a place and a mass: oscillator(s, "B", mass=1.5).')
        where = next(iter(structure.masses))
    if isinstance(direction, str):
        direction = DIRECTIONS[fields.choice(direction, DIRECTIONS, _PLACE, "direction, unless an angle,")]
    wanted = define_displacement(structure, "along", *place_arguments(where), angle=direction)
    load, unit = wanted.loads[0], wanted.state(structure)
    assert isinstance(load, NodeLoad | PointLoad)
    if unit.warning:
        warnings.warn(unit.warning, NearlyUnstableWarning, stacklevel=2)
    flexibility = external_work([load], unit)
    if flexibility <= tolerances.ROUNDING * _least_flexibility(structure):
        if any(member.EI is None for member in structure.members.values()):
            raise ModelError(
                f"{_PLACE}: {wanted.words} in this direction is prevented, by supports and by members that are rigid "
                "or have no EA. Choose another point or direction, or give the real EI or EA."
            )
        raise ModelError(
            f"{_PLACE}: {wanted.words} in this direction is prevented, by a support or by members with no EA. "
            "Choose another point or direction, or give EA."
        )
    return Mounted(_mass(structure, load, mass), flexibility, gamma, structure=structure, unit=unit, load=load)
