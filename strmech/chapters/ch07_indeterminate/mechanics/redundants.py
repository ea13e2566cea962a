"""The redundants of the force method, and how they are read from the names that a user gives them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.addresses import distance_on_member, split_address
from strmech.core.model.nodes_by_x import name_or_node_at, support_named
from strmech.core.model.parts import RIGID, Link, SupportLink
from strmech.core.structure import Structure
from strmech.core.text import join_names, number

_SPRING_NAMES = {"fx": "kx", "fy": "ky", "m": "kr"}
_SPRING_KINDS = {name: kind for kind, name in _SPRING_NAMES.items()}
_REACTION_WORDS = {"fx": "horizontal reaction", "fy": "vertical reaction", "R": "reaction", "m": "moment reaction"}
_INTERNAL_FORCE_WORDS = {"N": "axial force", "V": "shear force", "M": "bending moment"}
_FORMS = (
    'Write "C:fy" for a reaction (fx, fy, m, R; kx, ky, kr for a spring), "B:M" for a hinge at a node, '
    '"BC:M@2" for one along a member, "AC:N" for a cut bar, or "BC:cut@3" for a whole cut.'
)


class Redundant(NamedTuple):
    """A force whose restraint is released.

    It is N, V or M at a distance `at` along the member `place`; or, with no `at`, the reaction "fx", "fy", "m" or "R"
    of the support at the node `place`. `spring` tells a support's spring from a rigid link beside it.
    """

    kind: str
    place: str
    at: float | None = None
    spring: bool = False

    @classmethod
    def of_support(cls, node: str, link: SupportLink) -> Redundant:
        """The force in this link of the support at a node."""
        return cls(link.kind, node, spring=bool(link.stiffness))

    @property
    def is_couple(self) -> bool:
        """Whether it is a bending moment or the couple of a support, rather than a force."""
        return self.kind in ("M", "m")

    def __str__(self) -> str:
        if self.at is not None:
            return f"{self.place}:{self.kind}@{self.at:.12g}"
        if self.spring:
            return f"{self.place}:{_SPRING_NAMES[self.kind]}"
        return f"{self.place}:{self.kind}"

    def link(self, structure: Structure) -> SupportLink:
        """The support link that it names."""
        links = structure.supports[self.place].links
        return next(link for link in links if Redundant.of_support(self.place, link) == self)

    def end(self, structure: Structure) -> int | None:
        """0 or 1 if it is at its member's first or second node, and None if it is between them."""
        if self.at == 0:
            return 0
        if self.at == structure.members[self.place].length:
            return 1
        return None

    def node(self, structure: Structure) -> str:
        """Its node, for one that is at a support or at an end of its member."""
        if self.at is None:
            return self.place
        member = structure.members[self.place]
        return member.start if self.at == 0 else member.end

    def words(self, structure: Structure) -> str:
        """What the force is, as a phrase such as "the bending moment in BC at B"."""
        if self.at is None:
            reaction = _REACTION_WORDS[self.kind]
            if self.spring:
                return f"the {reaction} of the spring at {self.place}"
            return f"the {reaction} at {self.place}"
        member = structure.members[self.place]
        if member.is_link and self.kind == "N":
            return f"the force in bar {self.place}"
        if self.end(structure) is None:
            section = f"{_distance_text(self.at)} from {member.start}"
        else:
            section = self.node(structure)
        return f"the {_INTERNAL_FORCE_WORDS[self.kind]} in {self.place} at {section}"


def _distance_text(at: float) -> str:
    """A distance as a number; or as a formula, if it is an exact number or a float that remembers one."""
    at = getattr(at, "exact", at)
    return repr(at) if hasattr(at, "algebra") else number(at)


Named = str | Link | Redundant
Choice = Named | Sequence[Named]
"""The redundants as a user gives them: one, or a list."""
Locate = Callable[[Structure, str, str, str], float]
"""Reads a place on a member, as `distance_on_member` does."""


def support_links(structure: Structure, node: str) -> list[Redundant]:
    """The links of a support that can take a force. A fixed support under hinged members restrains no rotation."""
    links = structure.supports[node].links
    if not rigid_ends(structure, node):
        links = [link for link in links if link.kind != "m"]
    return [Redundant.of_support(node, link) for link in links]


def rigid_ends(structure: Structure, node: str) -> list[Redundant]:
    """The bending moments at the ends of members that are rigidly joined to a node: where a hinge could be put."""
    moments = []
    for name, member in structure.members.items():
        for end in (0, 1):
            if member.nodes[end] == node and "M" not in member.releases[end]:
                moments.append(Redundant("M", name, member.length * end))
    return moments


def read_redundants(structure: Structure, given: Choice, locate: Locate | None = None) -> tuple[Redundant, ...]:
    """The redundants that these names stand for, each checked to exist. Text may list several, with commas between."""
    items = [given] if isinstance(given, str | Link | Redundant) else fields.sequence(given)
    if items is None:
        raise ModelError(f"The redundants are a list of restraints, not {fields.quote(given)}. {_FORMS}")
    redundants: list[Redundant] = []
    for item in items:
        for text in _as_texts(item):
            for redundant in _read_text(structure, text, locate or distance_on_member):
                if redundant in redundants:
                    raise ModelError(f"The redundants name {redundant.words(structure)} twice; keep one.")
                redundants.append(redundant)
    return tuple(redundants)


def _as_texts(item: object) -> list[str]:
    """One item of the user's list, as texts of the form "place:kind@where"."""
    if isinstance(item, Link):
        return [_link_text(item)]
    if isinstance(item, Redundant):
        # Its own text rounds the distance, which would move the release a little.
        return [str(item) if item.at is None else f"{item.place}:{item.kind}@{float(item.at)!r}"]
    if not isinstance(item, str):
        raise ModelError(f"A redundant is an sm.Link or text, not {fields.quote(item)}. {_FORMS}")
    parts = item.replace(",", " ").split()
    is_a_list = all(":" in part for part in parts)
    return parts if is_a_list else [item]


def _link_text(link: Link) -> str:
    if link.spring and (link.member is not None or link.kind not in _SPRING_NAMES | _SPRING_KINDS):
        raise ModelError(
            f"Redundant {fields.quote(link)}: spring=True names the spring of a support, whose kind is fx, fy or m. "
            "Leave it out for any other restraint."
        )
    if link.member is None:
        is_spring = link.spring and link.kind in _SPRING_NAMES
        return str(Redundant(link.kind, str(link.node), spring=is_spring))
    if link.node:
        return f"{link.member}:{link.kind}@{link.node}"
    return f"{link.member}:{link.kind}"


def _read_text(structure: Structure, text: str, locate: Locate) -> list[Redundant]:
    """The redundant that one text names, or for a whole cut all of them."""
    place, kind, where = split_address(text, "A redundant", _FORMS)
    label = f"Redundant {fields.quote(text)}"
    is_reaction = kind in _REACTION_WORDS or kind in _SPRING_KINDS
    if is_reaction and not where:
        node = support_named(structure, place, label)
        return [_read_reaction(structure, node, kind, label)]
    if kind not in ("N", "V", "M", "cut"):
        raise ModelError(f"{label}: that is not a kind of restraint. {_FORMS}")

    if not where and place not in structure.members:
        place = name_or_node_at(structure, place, label)
    names_a_node = place in structure.nodes and place not in structure.members
    if names_a_node and not where:
        # "B:M" is short for "AB:M@B".
        where = place
        place = _member_meant_at(structure, place, kind, label)
    name = fields.reference(place, structure.members, "member", label)
    at = locate(structure, name, where, label)
    return _forces_at_section(structure, name, at, kind, label)


def _forces_at_section(structure: Structure, name: str, at: float, kind: str, label: str) -> list[Redundant]:
    """The internal force of this kind, or for a "cut" every one that the section carries."""
    member = structure.members[name]
    end = Redundant("M", name, at).end(structure)
    if end is not None and member.global_ends[end] and kind != "M":
        raise ModelError(f"{label}: that end slides in global axes already. Cut {name} a little way along instead.")
    if kind != "cut":
        forces = [kind]
    elif member.is_link:
        forces = ["N"]
    else:
        forces = ["N", "V", "M"]
    already_released = RIGID if end is None else member.releases[end]
    if already_released.issuperset(forces):
        raise ModelError(f"{label}: {name} is released there already, so there is no such restraint. Choose another.")
    return [Redundant(force, name, at) for force in forces if force not in already_released]


def _read_reaction(structure: Structure, node: str, kind: str, label: str) -> Redundant:
    """The named link of a support. Where there is no rigid link "fy", that name means the spring "ky", and so on."""
    if kind in _SPRING_KINDS:
        meanings = [Redundant(_SPRING_KINDS[kind], node, spring=True)]
    else:
        meanings = [Redundant(kind, node), Redundant(kind, node, spring=True)]
    links = support_links(structure, node)
    for meaning in meanings:
        if meaning in links:
            return meaning
    names = join_names(f'"{link}"' for link in links) or "none that can take a force"
    raise ModelError(f"{label}: the support at {node} has no such restraint. Its restraints are {names}.")


def _member_meant_at(structure: Structure, node: str, kind: str, label: str) -> str:
    """The member whose end is released, when only the node is named."""
    if kind == "M":
        names = [moment.place for moment in rigid_ends(structure, node)]
        if not names:
            raise ModelError(f"{label}: every member is hinged at {node} already. Choose another restraint.")
        # Between two members, a hinge in either is the same hinge.
        if len(names) <= 2:
            return names[0]
    else:
        names = [name for name, member in structure.members.items() if node in member.nodes]
    options = join_names((f'"{name}:{kind}@{node}"' for name in names), last="or")
    raise ModelError(f"{label}: say which member is released at {node}: {options}.")
