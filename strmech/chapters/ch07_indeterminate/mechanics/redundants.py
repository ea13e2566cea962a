"""Naming the links that the force method releases, and the structure that is left without them."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.parts import RIGID, Link, SupportLink
from strmech.core.structure import Structure
from strmech.core.text import join_names, number

_SPRINGS = {"kx": "fx", "ky": "fy", "kr": "m"}
_FORMS = (
    'Write "C:fy" for a support link (fx, fy, m, R; kx, ky, kr for a spring), "B:M" for a hinge at a node, '
    '"BC:M@2" for one along a member, "AC:N" for a cut bar, or "BC:cut@3" for a whole cut.'
)


class Redundant(NamedTuple):
    """A released link: N, V or M at a distance `at` along a member, or, with no `at`, a link of a support."""

    kind: str
    place: str
    at: float | None = None
    spring: bool = False

    @classmethod
    def of_support(cls, node: str, link: SupportLink) -> "Redundant":
        return cls(link.kind, node, spring=bool(link.stiffness))

    @property
    def is_couple(self) -> bool:
        return self.kind in ("M", "m")

    def __str__(self) -> str:
        if self.at is not None:
            return f"{self.place}:{self.kind}@{self.at:.12g}"
        return f"{self.place}:{next(k for k in _SPRINGS if _SPRINGS[k] == self.kind) if self.spring else self.kind}"

    def link(self, structure: Structure) -> SupportLink:
        """The support link that it names."""
        links = structure.supports[self.place].links
        return next(link for link in links if (link.kind, bool(link.stiffness)) == (self.kind, self.spring))

    def end(self, structure: Structure) -> int | None:
        """0 or 1 if it is at its member's first or second node."""
        return 0 if self.at == 0 else 1 if self.at == structure.members[self.place].length else None

    def node(self, structure: Structure) -> str:
        end = self.end(structure) if self.at is not None else None
        return self.place if end is None else structure.members[self.place].nodes[end]

    def words(self, structure: Structure) -> str:
        """What the force is, as a phrase."""
        if self.at is None:
            force = {"fx": "horizontal reaction", "fy": "vertical reaction", "R": "reaction", "m": "couple"}[self.kind]
            return f"the {force} {'of the spring ' * self.spring}at {self.place}"
        member, end = structure.members[self.place], self.end(structure)
        if member.is_link and self.kind == "N":
            return f"the force in bar {self.place}"
        force = {"N": "axial force", "V": "shear force", "M": "bending moment"}[self.kind]
        at = getattr(self.at, "exact", self.at)
        where = (
            f"{repr(at) if hasattr(at, 'algebra') else number(at)} from {member.start}"
            if end is None
            else member.nodes[end]
        )
        return f"the {force} in {self.place} at {where}"


Named = str | Link | Redundant
Choice = Named | Sequence[Named]
Locate = Callable[[Structure, str, str, str], float]
"""Reads a place on a member, as `distance` does."""


def read_redundants(structure: Structure, given: Choice, locate: Locate | None = None) -> tuple[Redundant, ...]:
    """The links that these names stand for, each checked to exist. Text may list several, with commas between."""
    items = [given] if isinstance(given, str | Link | Redundant) else fields.sequence(given)
    if items is None:
        raise ModelError(f"The redundants are a list of links, not {fields.quote(given)}. {_FORMS}")
    found: list[Redundant] = []
    for text in (text for item in items for text in _texts(item)):
        for redundant in _read(structure, text, locate or distance):
            if redundant in found:
                raise ModelError(f"The redundants name {redundant.words(structure)} twice; keep one.")
            found.append(redundant)
    return tuple(found)


def _texts(item: object) -> list[str]:
    if isinstance(item, Link):
        if item.member is None:
            return [str(Redundant(item.kind, str(item.node), None, item.spring and item.kind in _SPRINGS.values()))]
        return [f"{item.member}:{item.kind}" + (f"@{item.node}" if item.node else "")]
    if isinstance(item, Redundant):
        return [str(item)]
    if not isinstance(item, str):
        raise ModelError(f"A redundant is an sm.Link or text, not {fields.quote(item)}. {_FORMS}")
    parts = item.replace(",", " ").split()
    return parts if all(":" in part for part in parts) else [item]


def address(text: str, what: str, forms: str) -> tuple[str, str, str]:
    """The three parts of "place:kind@where"; the last may be empty."""
    place, _, rest = text.rpartition(":")
    kind, _, where = rest.partition("@")
    if not place.strip() or not kind.strip():
        raise ModelError(f"{what} cannot be read from {fields.quote(text)}. {forms}")
    return place.strip(), kind.strip(), where.strip()


def distance(structure: Structure, name: str, where: str, label: str) -> float:
    """A place on a member: one of its nodes, a distance from the first, or, if not given, its middle."""
    member = structure.members[name]
    if not where:
        return member.length / 2
    if where in member.nodes:
        return member.length * member.nodes.index(where)
    try:
        at = float(where)
    except ValueError:
        raise ModelError(
            f"{label}: after @ comes a distance along {name}, or its node {member.start} or {member.end}."
        ) from None
    return fields.position(at, member.length, label, "the distance", name)


def _read(structure: Structure, text: str, locate: Locate) -> list[Redundant]:
    place, kind, where = address(text, "A redundant", _FORMS)
    label = f"Redundant {fields.quote(text)}"
    if kind in ("fx", "fy", "m", "R", *_SPRINGS) and not where:
        return [_support_link(structure, fields.reference(place, structure.supports, "support", label), kind, label)]
    if kind not in ("N", "V", "M", "cut"):
        raise ModelError(f"{label}: that is no kind of link. {_FORMS}")
    if place in structure.nodes and place not in structure.members and not where:
        place, where = _member_at(structure, place, kind, label), place
    name = fields.reference(place, structure.members, "member", label)
    member, at = structure.members[name], locate(structure, name, where, label)
    end = Redundant("M", name, at).end(structure)
    absent = RIGID if end is None else member.releases[end]
    if end is not None and member.global_ends[end] and kind != "M":
        raise ModelError(f"{label}: that end slides in global axes already. Cut {name} a little way along instead.")
    kinds = ["N"] if kind == "cut" and member.is_link else "NVM" if kind == "cut" else [kind]
    if absent.issuperset(kinds):
        raise ModelError(f"{label}: {name} is released there already, so there is no such link. Choose another.")
    return [Redundant(force, name, at) for force in kinds if force not in absent]


def _support_link(structure: Structure, node: str, kind: str, label: str) -> Redundant:
    own = support_links(structure, node)
    wanted = Redundant(_SPRINGS.get(kind, kind), node, None, kind in _SPRINGS)
    for option in (wanted, wanted._replace(spring=True)):
        if option in own:
            return option
    names = join_names(f'"{link}"' for link in own) or "none that can take a force"
    raise ModelError(f"{label}: the support at {node} has no such link. Its links are {names}.")


def support_links(structure: Structure, node: str) -> list[Redundant]:
    """The links of a support; a clamp under hinged members holds no rotation."""
    turns = bool(rigid_ends(structure, node))
    links = structure.supports[node].links
    return [Redundant(x.kind, node, None, bool(x.stiffness)) for x in links if x.kind != "m" or turns]


def rigid_ends(structure: Structure, node: str) -> list[Redundant]:
    """The hinges that could be put in at a node."""
    return [
        Redundant("M", name, member.length * end)
        for name, member in structure.members.items()
        for end in (0, 1)
        if member.nodes[end] == node and "M" not in member.releases[end]
    ]


def _member_at(structure: Structure, node: str, kind: str, label: str) -> str:
    names = [hinge.place for hinge in rigid_ends(structure, node)] if kind == "M" else []
    if len(names) in (1, 2):
        return names[0]
    if kind == "M" and not names:
        raise ModelError(f"{label}: every member is hinged at {node} already. Choose another link.")
    names = names or [name for name, member in structure.members.items() if node in member.nodes]
    options = join_names((f'"{name}:{kind}@{node}"' for name in names), last="or")
    raise ModelError(f"{label}: say which member is released at {node}: {options}.")
