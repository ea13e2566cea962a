"""The formation of a structure: discs merged by the two- and three-disc rules until all belong to the ground."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model.parts import HINGED
from strmech.core.statics.actions import Action
from strmech.core.statics.layout import Array
from strmech.core.text import count_with_noun, join_names, noun_with_names, number, roman

if TYPE_CHECKING:
    from strmech.core.structure import Structure


class Merge(NamedTuple):
    """One step: the rule used, the sentence, the discs joined, and the surplus links met.

    `discs` holds the members of each disc in `names`, and last the bars that served as links.
    """

    rule: str
    text: str
    names: tuple[str, ...]
    discs: tuple[frozenset[str], ...]
    surplus: int


@dataclass(frozen=True, repr=False)
class Formation:
    """`complete` is true when the rules join everything to the ground, which proves the structure rigid."""

    opening: str
    steps: tuple[Merge, ...]
    conclusion: str
    complete: bool
    surplus: int

    def __repr__(self) -> str:
        lines = [f"{i}. {step.text}" for i, step in enumerate(self.steps, 1)]
        return "\n".join([self.opening, *lines, self.conclusion])


@dataclass(frozen=True, eq=False)
class _Disc:
    """`points` are the nodes that move with it, and `turns` those that also turn with it.

    A `bar` may also serve as a single link, between its two `ends`.
    """

    name: str
    members: frozenset[str]
    points: frozenset[str]
    turns: frozenset[str]
    surplus: int = 0
    ground: bool = False
    ends: tuple[str, ...] = ()

    @property
    def bar(self) -> bool:
        return bool(self.ends)


class _Tie(NamedTuple):
    """A hinge, a bar or a support link between two discs, as the unit forces that it can pass."""

    name: str
    forces: tuple[Action, ...]
    bar: _Disc | None = None


def require_hand_size(structure: Structure, what: str) -> None:
    if len(structure.members) > tolerances.MAX_HAND_MEMBERS:
        raise ModelError(
            f"{what} is written for up to {tolerances.MAX_HAND_MEMBERS} members, and this structure has "
            f"{len(structure.members):,}. Use solve() or the verdict of kinematics() for it."
        )


def rigid_groups(structure: Structure) -> list[list[str]]:
    """The members, grouped by their rigid joints, in the model's order."""
    groups = {name: [name] for name in structure.members}
    holder: dict[str, str] = {}
    for name, member in structure.members.items():
        for node, released in zip(member.nodes, member.releases):
            if not released and (group := groups[holder.setdefault(node, name)]) is not groups[name]:
                group += groups[name]
                groups.update(dict.fromkeys(group, group))
    order = list(structure.members)
    return [sorted(group, key=order.index) for group in {id(group): group for group in groups.values()}.values()]


def formation(structure: Structure) -> Formation:
    require_hand_size(structure, "The formation story")
    return _Story(structure).tell()


class _Story:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        points = np.array(list(structure.nodes.values()))
        self.centre, self.size = tuple(points.mean(axis=0)), float(np.ptp(points, axis=0).max())
        self.order = {name: i for i, name in enumerate(structure.nodes)}
        self.turning = {n for m in structure.members.values() for n, r in zip(m.nodes, m.releases) if "M" not in r}
        self.links = {
            node: [link for link in support.links if link.kind != "m" or node in self.turning]
            for node, support in structure.supports.items()
        }
        self.named, self.known = 0, dict[tuple[_Disc, _Disc], list[_Tie]]()
        pinned = frozenset(n for n in self.links if self._rank(self._support(n, turns=False)) == 2)
        clamped = frozenset(n for n in pinned if any(link.kind == "m" for link in self.links[n]))
        self.discs = [_Disc("the ground", frozenset(), pinned, clamped, ground=True)]
        self.discs += map(self._first_disc, rigid_groups(structure))
        held = {node for disc in self.discs for node in disc.turns}
        for node in sorted(self.turning - held, key=self.order.__getitem__):
            self.discs.append(_Disc(f"joint {node}", frozenset(), frozenset([node]), frozenset([node])))

    def _first_disc(self, group: list[str]) -> _Disc:
        members = [self.structure.members[name] for name in group]
        ends = [(node, released) for member in members for node, released in zip(member.nodes, member.releases)]
        points, turns = frozenset(n for n, r in ends if r <= HINGED), frozenset(n for n, r in ends if not r)
        if members[0].is_link:
            return _Disc(f"bar {group[0]}", frozenset(group), points, turns, ends=members[0].nodes)
        return self._disc(self._new_name(), frozenset(group), points, turns, ground=False)

    def _new_name(self) -> str:
        self.named += 1
        return f"disc {roman(self.named)}"

    def _disc(
        self, name: str, members: frozenset[str], points: frozenset[str], turns: frozenset[str], *, ground: bool
    ) -> _Disc:
        """A disc known to be rigid, whose surplus links therefore follow from counting."""
        links = 0
        for member in (self.structure.members[name] for name in members):
            links -= 3
            for node, released in zip(member.nodes, member.releases):
                links += sum(node in (turns if force == "M" else points) for force in "NVM" if force not in released)
        if ground:
            links += sum(
                n in (turns if link.kind == "m" else points) for n, held in self.links.items() for link in held
            )
        surplus = links - 2 * len(points) - len(turns) + (0 if ground else 3)
        return _Disc(name, members, points, turns, surplus, ground)

    def tell(self) -> Formation:
        opening, steps = self._opening(), []
        fault = ""
        while len(self.discs) > 1:
            if step := next(self._merges(), None):
                steps.append(self._merge(*step))
                fault = ""
                continue
            fault = fault or self._fault()
            if not self._as_links():
                break
        if len(self.discs) > 1:
            return Formation(
                opening, tuple(steps), self._stuck(fault or self._fault()), False, sum(d.surplus for d in self.discs)
            )
        surplus = self.discs[0].surplus
        spare = f"with {count_with_noun(surplus, 'surplus link')}" if surplus else "with no surplus link"
        ending = f"Everything now belongs to the ground: the structure is rigid, {spare}."
        return Formation(opening, tuple(steps), ending, True, surplus)

    def _opening(self) -> str:
        order = list(self.structure.members)
        parts = [
            f"{disc.name} is {noun_with_names('member', sorted(disc.members, key=order.index))}"
            + (f", with {count_with_noun(disc.surplus, 'surplus link')} in its closed rings" if disc.surplus else "")
            for disc in self.discs
            if disc.members and not disc.bar
        ]
        bars = "each bar serves as a disc or as one link" if any(disc.bar for disc in self.discs) else ""
        text = "; ".join(filter(None, [*parts, bars]))
        return text[0].upper() + text[1:] + "."

    def _support(self, node: str, *, turns: bool) -> list[Action]:
        point = self.structure.nodes[node]
        return [Action(point, *link.direction) for link in self.links[node] if turns or link.kind != "m"]

    def _rows(self, forces: Sequence[Action]) -> Array:
        rows = [(f.fx, f.fy, f.m + f._replace(m=0).moment(self.centre) / self.size) for f in forces]
        return np.array(rows).reshape(-1, 3)

    def _rank(self, forces: Sequence[Action]) -> int:
        return int(np.linalg.matrix_rank(self._rows(forces), tol=10 * tolerances.RANK)) if forces else 0

    def _ties(self, a: _Disc, b: _Disc) -> list[_Tie]:
        """Everything that joins two discs. It is kept: a bar stays a true link after it joins a third disc."""
        if (a, b) not in self.known:
            self.known[a, b] = [*self._hinges(a, b), *self._bars(a, b), *self._sliders(a, b), *self._sliders(b, a)]
        return [tie for tie in self.known[a, b] if tie.bar is None or tie.bar in self.discs]

    def _hinges(self, a: _Disc, b: _Disc) -> Iterator[_Tie]:
        ground, other = (a, b) if a.ground else (b, a)
        nodes = (a.points & b.points) | (other.points & self.links.keys() if ground.ground else frozenset())
        for node in sorted(nodes, key=self.order.__getitem__):
            point = self.structure.nodes[node]
            if (
                ground.ground
                and node in self.links
                and not (node in ground.points and self._rank(self._support(node, turns=False)) < 2)
            ):
                kind = self.structure.supports[node].type
                word = {"fixed": "clamp" if node in other.turns else "pin", None: "spring support"}.get(kind, kind)
                if forces := self._support(node, turns=node in other.turns):
                    yield _Tie(f"the {word} at {node}", tuple(forces))
            else:
                couple = [Action(point, m=1)] * (node in a.turns and node in b.turns)
                yield _Tie(f"the hinge {node}", (Action(point, fx=1), Action(point, fy=1), *couple))

    def _bars(self, a: _Disc, b: _Disc) -> Iterator[_Tie]:
        only_a, only_b = a.points - b.points, b.points - a.points
        for disc in self.discs:
            if disc not in (a, b) and not only_a.isdisjoint(disc.ends) and not only_b.isdisjoint(disc.ends):
                start, end = (complex(*self.structure.nodes[node]) for node in disc.ends)
                way = (end - start) / abs(end - start)
                yield _Tie(disc.name, (Action((start.real, start.imag), way.real, way.imag),), disc)

    def _as_links(self) -> bool:
        """Let each disc that is held by just two hinges serve as a link between them; say whether there was one."""
        before = self.discs
        self.discs = [replace(disc, ends=ends) if (ends := self._two_hinges(disc)) else disc for disc in before]
        self.known.clear()
        return self.discs != before

    def _two_hinges(self, disc: _Disc) -> tuple[str, ...]:
        others = {
            node for name, member in self.structure.members.items() if name not in disc.members for node in member.nodes
        }
        touched = sorted(disc.points & (others | self.links.keys()), key=self.order.__getitem__)
        clamped = any(link.kind == "m" for node in disc.turns for link in self.links.get(node, ()))
        sliding = any(r - HINGED for member in self.structure.members.values() for r in member.releases)
        plain = len({self.structure.nodes[node] for node in touched}) == len(touched) == 2
        return tuple(touched) if plain and not (disc.ground or disc.bar or clamped or sliding) else ()

    def _sliders(self, a: _Disc, b: _Disc) -> Iterator[_Tie]:
        for name, member in self.structure.members.items():
            for node, released in zip(member.nodes, member.releases) if name in a.members else ():
                if released - HINGED and node in b.points:
                    point = self.structure.nodes[node]
                    axis = member.release_axis(node == member.end, complex(*self.structure.direction(name)))
                    cos, sin = axis.real, axis.imag
                    ways = {"N": Action(point, cos, sin), "V": Action(point, -sin, cos)}
                    ways |= {"M": Action(point, m=1)} if node in b.turns else {}
                    if forces := tuple(way for force, way in ways.items() if force not in released):
                        yield _Tie(f"the slider at {node}", forces)

    def _neighbours(self, disc: _Disc) -> list[_Disc]:
        reach = set(disc.points | (self.links.keys() if disc.ground else frozenset()))
        reach |= {n for bar in self.discs if bar.bar and bar.points & disc.points for n in bar.points}
        sliding = any(r - HINGED for m in self.structure.members.values() for r in m.releases)
        return [d for d in self.discs if d is not disc and (sliding or d.ground or d.points & reach)]

    def _merges(self) -> Iterator[tuple[tuple[_Disc, ...], list[list[_Tie]]]]:
        """Every possible step, the plainest first: the ground and grown discs before single bars."""
        ranked = sorted(self.discs, key=_seniority)
        for a in ranked:
            pairs = ((b, self._ties(a, b)) for b in self._neighbours(a))
            for b, ties in sorted(pairs, key=lambda pair: (pair[0].bar, len(pair[1]))):
                if self._rank(_forces(ties)) == 3:
                    yield (a, b), [ties]
        for a in ranked:
            near = [b for b in sorted(self._neighbours(a), key=_seniority) if len(_forces(self._ties(a, b))) >= 2]
            for b, c in combinations(near, 2):
                if (found := self._triangle(a, b, c)) and self._rigid(found):
                    yield (a, b, c), found

    def _triangle(self, a: _Disc, b: _Disc, c: _Disc) -> list[list[_Tie]] | None:
        """The ties of each pair, if each pair has a hinge, real or virtual."""
        pairs = [[t for t in self._ties(*pair) if t.bar not in (a, b, c)] for pair in ((a, b), (a, c), (b, c))]
        return pairs if all(len(_forces(ties)) >= 2 and self._rank(_forces(ties)) == 2 for ties in pairs) else None

    def _rigid(self, pairs: list[list[_Tie]]) -> bool:
        ab, ac, bc = (self._rows(_forces(ties)) for ties in pairs)
        matrix = np.block([[ab, 0 * ab], [0 * ac, ac], [-bc, bc]])
        return np.linalg.matrix_rank(matrix, tol=10 * tolerances.RANK) == 6

    def _merge(self, discs: tuple[_Disc, ...], pairs: list[list[_Tie]]) -> Merge:
        used = {*discs, *(tie.bar for ties in pairs for tie in ties if tie.bar)}
        points = frozenset[str]().union(*(disc.points for disc in used))
        used |= {disc for disc in self.discs if disc.bar and points.issuperset(disc.ends)}
        points = points.union(*(disc.points for disc in used))
        ground = any(disc.ground for disc in discs)
        name = (
            "the ground"
            if ground
            else next((d.name for d in discs if d.name.startswith("disc")), "") or self._new_name()
        )
        members, turns = (frozenset[str]().union(*(getattr(d, key) for d in used)) for key in ("members", "turns"))
        merged = self._disc(name, members, points, turns, ground=ground)
        surplus = merged.surplus - sum(disc.surplus for disc in used)
        rule, text = self._two(discs, pairs[0], name) if len(discs) == 2 else self._three(discs, pairs, name)
        text = (
            text[0].upper()
            + text[1:]
            + (f" That leaves {count_with_noun(surplus, 'link')} to spare." if surplus else "")
        )
        self.discs = [merged, *(disc for disc in self.discs if disc not in used)]
        links = members.difference(*(disc.members for disc in discs))
        return Merge(rule, text, tuple(disc.name for disc in discs), (*(d.members for d in discs), links), surplus)

    def _two(self, discs: tuple[_Disc, ...], ties: list[_Tie], name: str) -> tuple[str, str]:
        a, b = sorted(discs, key=_seniority)
        joins = f"It becomes part of {name}." if name == a.name else f"Together they are {name}."
        if b.name.startswith("bar") and len(ties) == 2 and len(_forces(ties)) == 3 and len(b.points - a.points) == 1:
            (joint,), link = b.points - a.points, min(ties, key=lambda tie: len(tie.forces))
            if a.name.startswith("bar"):
                return "triangle", f"{a.name}, {b.name} and {link.name} make a hinged triangle, which is rigid: {name}."
            return "dyad", f"joint {joint} is fixed to {a.name} by {b.name} and {link.name}, which are not in line."
        sizes = sorted(len(tie.forces) for tie in ties)
        hinged = any(len(tie.forces) == 2 and not any(force.m for force in tie.forces) for tie in ties)
        if sizes == [1, 2] and hinged:
            why = ": a hinge, and a link whose axis misses it"
        elif sizes == [1, 1, 1] and not any(force.m for force in _forces(ties)):
            why = ": three links that neither meet at a point nor are all parallel"
        else:
            why = f": {count_with_noun(sum(sizes), 'link')}, which leave it no motion"
        return "two discs", f"{b.name} is joined to {a.name} by {_names(ties)}{why}. {joins}"

    def _three(self, discs: tuple[_Disc, ...], pairs: list[list[_Tie]], name: str) -> tuple[str, str]:
        names, hinges = join_names(disc.name for disc in discs), "; ".join(map(self._hinge, pairs))
        return "three discs", (
            f"{names} are joined in pairs by three hinges: {hinges}. "
            f"The three are not on one line, so together they are {'part of ' * (name == 'the ground')}{name}."
        )

    def _hinge(self, ties: list[_Tie]) -> str:
        if len(ties) == 1 and not any(force.m for force in ties[0].forces):
            return ties[0].name
        return f"a virtual hinge {self._meeting(_forces(ties))}, made by {_names(ties)}"

    def _meeting(self, forces: Sequence[Action]) -> str:
        """Where the axes of links of rank 2 cross: the centre of the rotation that they allow."""
        ux, uy, turn = np.linalg.svd(self._rows(forces))[2][-1]
        if abs(turn) < tolerances.NEGLIGIBLE:
            return "at infinity"
        point = self.centre + self.size * np.array([-uy, ux]) / turn
        x, y = np.where(np.abs(point) < tolerances.NEGLIGIBLE * self.size, 0.0, point)
        return f"at ({number(x)}, {number(y)})"

    def _stuck(self, fault: str) -> str:
        left = join_names(disc.name for disc in self.discs if not disc.ground)
        fault = fault or f"No rule joins {left} to the ground or to one another."
        return f"{fault} The rules go no further, so they do not prove the structure rigid; the rank test must decide."

    def _fault(self) -> str:
        """The rule that is broken, if one plainly is."""
        solid = [disc for disc in self.discs if not disc.bar] if len(self.discs) > 3 else self.discs
        solid = sorted(solid, key=_seniority)
        for a, b, c in combinations(solid[:12], 3):
            if (pairs := self._triangle(a, b, c)) and not a.points & b.points & c.points:
                hinges = "; ".join(map(self._hinge, pairs))
                return f"The three hinges between {a.name}, {b.name} and {c.name} lie on one line: {hinges}."
        for a, b in combinations(solid, 2):
            forces = _forces(ties := self._ties(a, b))
            if len(forces) >= 3:
                meeting = self._meeting(forces) if self._rank(forces) == 2 else "at infinity"
                fault = "are all parallel" if meeting == "at infinity" else f"all meet {meeting}"
                return f"The links that join {b.name} to {a.name} ({_names(ties)}) {fault}."
        return ""


def _seniority(disc: _Disc) -> tuple[bool, bool, int, str]:
    """The ground, then discs by their numerals, then bars in the model's order."""
    return disc.bar, not disc.ground, 0 if disc.bar else len(disc.name), "" if disc.bar else disc.name


def _forces(ties: list[_Tie]) -> list[Action]:
    return [force for tie in ties for force in tie.forces]


def _names(ties: list[_Tie]) -> str:
    return join_names(tie.name for tie in ties)
