"""What can be asked of a structure: a reaction, an internal force or a displacement, named by an address."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import arguments, beams, fields
from strmech.core.model.addresses import distance_on_member, split_address
from strmech.core.model.curves import root_by_bisection
from strmech.core.model.loads import DistributedLoad, PointLoad
from strmech.core.model.parts import Link
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import join_names
from strmech.kit.worked.support_reactions import force_in

REACTIONS = ("fx", "fy", "m", "R")
"""R is the whole reaction of an inclined roller, at right angles to its surface."""

INTERNAL_FORCES = ("N", "V", "M")
DISPLACEMENTS = ("ux", "uy", "rz")

_FORMS = (
    'Write a reaction as "A:fy", a force at a section as "BC:M@2", a bar force as "AB:N" and a displacement as "B:uy".'
)


@dataclass(frozen=True)
class Quantity:
    """A quantity at a `node`, or on a `member` at the distance `at` from its first node.

    At a concentrated load the section is just after it, unless it is `just_before`. With a `segment` in place of `at`,
    the section is the one where V = 0 between those two distances: "M" is then the peak moment, and "x" its distance.
    """

    kind: str
    node: str = ""
    member: str = ""
    at: float = 0.0
    just_before: bool = False
    segment: tuple[float, float] | None = None

    @property
    def is_reaction(self) -> bool:
        return self.kind in REACTIONS

    @property
    def is_internal_force(self) -> bool:
        return self.kind in INTERNAL_FORCES

    @property
    def is_displacement(self) -> bool:
        return self.kind in DISPLACEMENTS

    def address(self, structure: Structure) -> str:
        """The text that `read_quantity` reads as this quantity."""
        if self.node:
            return f"{self.node}:{self.kind}"
        if self.segment:
            start, end = (self._distance_text(structure, at) for at in self.segment)
            return f"{self.member}:{self.kind}@{start}..{end}"
        if is_bar_force(structure, self):
            return f"{self.member}:N"
        node = end_node(structure, self)
        side = "-" if self.just_before else ""
        if not node and structure.members[self.member].arc and beams.chain(structure):
            x, _ = structure.point(self.member, self.at)
            return f"{self.kind}@{_short_text(x)}{side}"
        return f"{self.member}:{self.kind}@{node or self._distance_text(structure, self.at)}{side}"

    def _distance_text(self, structure: Structure, at: float) -> str:
        """Where nodes are numbered, the distance 2 is written 2.0, so as not to be read as the node 2."""
        text = _short_text(at)
        return f"{text}.0" if text in structure.members[self.member].nodes else text


def _short_text(distance: float) -> str:
    """Twelve figures hide rounding error, and still name the same section."""
    return f"{distance + 0.0:.12g}"


Reading = Callable[[Quantity], float]
"""A function that gives the value of a quantity with no `segment`, or nan if it has none."""


def end_node(structure: Structure, section: Quantity) -> str:
    """The node at which the section lies, or an empty text if it lies between the member's ends."""
    member = structure.members[section.member]
    if section.at == 0:
        return member.start
    return member.end if section.at == member.length else ""


def is_two_force_member(structure: Structure, name: str) -> bool:
    """Whether the member is straight, hinged at both ends and free of forces between them."""
    is_loaded = any(isinstance(load, PointLoad | DistributedLoad) and load.member == name for load in structure.loads)
    return structure.members[name].is_link and not is_loaded


def is_bar_force(structure: Structure, quantity: Quantity) -> bool:
    """Whether it is the axial force of a two-force member, which is the same at every section."""
    return quantity.kind == "N" and is_two_force_member(structure, quantity.member)


def read_quantity(structure: Structure, address: str, place: str) -> Quantity:
    """The quantity that an address names. `place` opens the error if it names none.

    >>> import strmech as sm
    >>> read_quantity(sm.beam(6, pin=0, roller=6), "V@2-", "ask")
    Quantity(kind='V', node='', member='AB', at=2.0, just_before=True, segment=None)
    """
    arguments.instance(address, str, place, 'a quantity as text, such as "A:fy"')
    if ":" not in address and "@" in address:
        return _section_by_x(structure, address, place)
    owner, kind, where = split_address(address, f"{place}: the quantity", _FORMS)
    is_member = owner in structure.members and (bool(where) or kind not in (*REACTIONS, *DISPLACEMENTS))
    if owner in structure.nodes and not is_member:
        if where:
            raise ModelError(f"{place}: {owner} is a node, so nothing follows the quantity. Write {owner}:{kind}.")
        return _at_node(structure, owner, kind, place)
    member = fields.reference(owner, [*structure.members, *structure.nodes], "node or member", place)
    return _on_member(structure, member, kind, where, place)


def _at_node(structure: Structure, node: str, kind: str, place: str) -> Quantity:
    fields.choice(kind, (*REACTIONS, *DISPLACEMENTS, *INTERNAL_FORCES), place, f"the quantity at {node}")
    if kind in INTERNAL_FORCES:
        sections = [f'"{name}:{kind}@{node}"' for name, member in structure.members.items() if node in member.nodes]
        raise ModelError(
            f"{place}: {kind} belongs to a member, not to the node {node}. Write {join_names(sections, last='or')}."
        )
    if kind in REACTIONS and node not in structure.supports:
        raise ModelError(f"{place}: node {node} has no support. The supports are at {join_names(structure.supports)}.")
    if kind == "R" and all(restraint.kind != "R" for restraint in structure.supports[node].links):
        raise ModelError(f'{place}: R is the reaction of an inclined roller. Write "{node}:fy" or "{node}:fx".')
    return Quantity(kind, node=node)


def _on_member(structure: Structure, member: str, kind: str, where: str, place: str) -> Quantity:
    if ".." in where:
        fields.choice(kind, ("M", "x"), place, "the quantity at the section where V = 0")
        start, end = sorted(_distance(structure, member, text.strip(), place) for text in where.split("..", 1))
        return Quantity(kind, member=member, segment=(start, end))
    fields.choice(kind, (*INTERNAL_FORCES, *DISPLACEMENTS), place, f"the quantity on {member}")
    just_before = False
    if where not in structure.members[member].nodes:
        where, just_before = _without_side(where)
    at = _distance(structure, member, where, place)
    if kind == "N" and is_two_force_member(structure, member):
        return Quantity("N", member=member)
    is_inside = 0 < at < structure.members[member].length
    return Quantity(kind, member=member, at=float(at), just_before=just_before and is_inside)


def _distance(structure: Structure, member: str, where: str, place: str) -> float:
    """The distance along the member. One that misses a concentrated load only by rounding is that of the load."""
    at = float(distance_on_member(structure, member, where, place))
    slack = tolerances.SAME_POINT * structure.members[member].length
    for load in structure.loads:
        if isinstance(load, PointLoad) and load.member == member and abs(load.at - at) <= slack:
            return float(load.at)
    return at


def _without_side(where: str) -> tuple[str, bool]:
    """The place without a closing − or +, and whether that was a −."""
    if where.endswith(("-", "−", "+")):
        return where[:-1].strip(), not where.endswith("+")
    return where, False


def _section_by_x(structure: Structure, address: str, place: str) -> Quantity:
    """An address such as "M@3", on a beam or an arch."""
    kind, _, where = (text.strip() for text in address.partition("@"))
    where, just_before = _without_side(where)
    try:
        x = float(where)
    except ValueError:
        raise ModelError(f"{place}: after @ comes the x of the section, not {fields.quote(where)}. {_FORMS}") from None
    member, at = structure.section(None, x)
    if just_before and at == 0:
        # Just before a node lies the far end of the member before it.
        members = [segment.member for segment in beams.chain(structure)]
        if member != members[0]:
            member = members[members.index(member) - 1]
            at = structure.members[member].length
    return _on_member(structure, member, kind, f"{at!r}{'-' if just_before else ''}", place)


def reading_of(result: Result) -> Reading:
    """The function that reads quantities from a solved structure."""

    def read(quantity: Quantity) -> float:
        if quantity.member:
            diagram = result.diagram(quantity.kind, quantity.member)
            return float(diagram.before(quantity.at) if quantity.just_before else diagram(quantity.at))
        if quantity.is_displacement:
            return float(getattr(result.displacement(quantity.node), quantity.kind))
        support = result.structure.supports.get(quantity.node)
        if support is None:
            return 0.0
        if quantity.kind != "R":
            return float(getattr(result.reaction(quantity.node), quantity.kind))
        if any(restraint.kind == "R" for restraint in support.links):
            return force_in(result, Link("R", node=quantity.node))
        # A roller that has been taken as level.
        return result.reaction(quantity.node).fy if support.type == "roller" else math.nan

    return read


def value_of(quantity: Quantity, read: Reading) -> float:
    """The value of any quantity; nan for a peak where V does not pass through zero."""
    if quantity.segment is None:
        return read(quantity)
    at = zero_of_shear(quantity, read)
    if quantity.kind == "x" or math.isnan(at):
        return at
    return read(replace(quantity, at=at, segment=None))


def zero_of_shear(peak: Quantity, read: Reading) -> float:
    """The distance at which V = 0 within the quantity's segment; nan if V has one sign at both its ends."""
    assert peak.segment is not None
    start, end = peak.segment
    # V may jump at the ends of the segment, so it is read a little way inside them.
    margin = 100 * tolerances.SAME_POINT * (end - start)

    def shear(at: float) -> float:
        return read(Quantity("V", member=peak.member, at=at))

    at_start = shear(start + margin)
    at_end = shear(end - margin)
    if not at_start * at_end < 0:
        return math.nan
    # The factor `at_end` makes the function a rising one, as the bisection needs.
    return root_by_bisection(lambda at: shear(at) * at_end, start + margin, end - margin)


def right_value(result: Result, quantity: Quantity, place: str) -> float:
    """The quantity's value in the solved structure, or an error that says why it has none."""
    value = value_of(quantity, reading_of(result))
    if not math.isnan(value):
        return value + 0.0  # adding zero turns −0.0 into 0.0
    address = quantity.address(result.structure)
    if quantity.segment:
        raise ModelError(f"{place}: V does not change sign in {address}, so M has no peak there. Name a section.")
    members = result.structure.members
    first_member = next(name for name, member in members.items() if quantity.node in member.nodes)
    raise ModelError(
        f"{place}: {quantity.node} is a hinge, where each member has a rotation of its own. "
        f'Name one, as in "{first_member}:rz@{quantity.node}".'
    )
