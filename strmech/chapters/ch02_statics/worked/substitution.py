"""Constraint replacement: exchange restraints for substitutes, then require zero force in the substitutes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, islice
from typing import Any

import numpy as np

from strmech.chapters.ch02_statics.figures.releases import exchange_picture, state_picture
from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import Load, NodeLoad, PointLoad
from strmech.core.model.nodes_by_x import node_named, support_named
from strmech.core.model.parts import HINGED, RIGID, Link, Support, SupportLink
from strmech.core.rounding import net_sum, zero_if_noise
from strmech.core.statics.layout import Array
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, frac, join_names, number, signed_sum, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method, force_loads
from strmech.kit.worked.steps import Comparison, Sentence, Step, Worked, figure
from strmech.kit.worked.support_reactions import force_in

Removed = str | Link
Added = tuple[str, str] | Link

_RESTRAINT_WORDS = {"fx": "horizontal", "fy": "vertical", "m": "rotational"}


def _without_noise(value: float, link: Link, state: Result) -> float:
    """A force or moment in the link, or 0 if it is only rounding error beside the forces of this state."""
    lever_arm = state.kinematics.layout.unit if link.kind in "Mm" else 1
    return zero_if_noise(float(value), tolerances.CHAINED * state.force_scale * lever_arm)


def _force_in(state: Result, link: Link) -> float:
    return _without_noise(force_in(state, link), link, state)


@dataclass(frozen=True)
class Substitution:
    """The substitute system under the load and under each X = 1.

    `effects[k, i]` is the force in substitute k due to X_i = 1, and `load_effects[k]` that due to the load.
    """

    removed: tuple[Link, ...]
    added: tuple[Link, ...]
    loaded: Result
    unit_states: tuple[Result, ...]

    @property
    def effects(self) -> Array:
        return np.array([[_force_in(state, link) for state in self.unit_states] for link in self.added])

    @property
    def load_effects(self) -> Array:
        return np.array([_force_in(self.loaded, link) for link in self.added])

    @property
    def singular(self) -> bool:
        unit = self.loaded.kinematics.layout.unit
        rows, columns = ([unit if link.kind in "Mm" else 1 for link in each] for each in (self.added, self.removed))
        scaled = self.effects * columns / np.array(rows)[:, None]
        return bool(np.linalg.svd(scaled, compute_uv=False)[-1] < 10 * tolerances.RANK)


def substitute(structure: Structure, remove: Sequence[Removed], add: Sequence[Added]) -> Substitution:
    if len(remove) != len(add) or not remove:
        raise ModelError(
            f"replacement: {len(remove)} restraints are removed and {len(add)} added; give as many of each."
        )
    system = replace(structure, loads=tuple(force_loads(structure)))
    added, removed, pairs = [], [], []
    for item in add:
        system, link = _with(system, item)
        added.append(link)
    for name in remove:
        link = _existing(structure, name)
        if link in removed:
            raise ModelError(f"replacement: {link} is listed twice; remove each restraint once.")
        removed.append(link)
        pairs.append(_unit_force(structure, link))
        system = _without(system, link)
    k = system.kinematics()
    if k.verdict != "determinate" or len(system.nodes) < len(structure.nodes):
        raise ModelError(
            f"replacement: the substitute system must be stable and determinate, and this one is not. {k.summary} "
            "Put the substitute restraints somewhere else."
        )
    return Substitution(
        tuple(removed), tuple(added), solve(system), tuple(solve(replace(system, loads=p)) for p in pairs)
    )


def _require_one_place(link: Link) -> None:
    """Refuse a member or a node that the kind of the restraint has no use for."""
    if link.kind == "N" and link.node is not None:
        raise ModelError(
            f'replacement: a bar is named by its member alone, as in sm.Link("N", member="AB"), '
            f"and not also by the node {link.node}."
        )
    if link.kind not in ("N", "M") and link.member is not None:
        raise ModelError(
            f'replacement: a support\'s restraint is named by its node alone, as in sm.Link("fy", node="A"), and not '
            f'also by the member {link.member}. For the moment at the end of a member, the kind is "M".'
        )


def _existing(structure: Structure, item: Removed) -> Link:
    link = item if isinstance(item, Link) else Link("N", fields.name(item, "replacement"))
    _require_one_place(link)
    if link.kind not in ("N", "M"):
        node = support_named(structure, link.node, "replacement")
        kinds = [held.kind for held in structure.supports[node].links]
        return Link(fields.reference(link.kind, kinds, "restraint", f"replacement, support {node}"), None, node)
    name = fields.reference(link.member, structure.members, "member", "replacement")
    member = structure.members[name]
    if link.kind == "N":
        if not member.is_link or any(getattr(load, "member", None) == name for load in force_loads(structure)):
            raise ModelError(
                f"replacement: {name} is not an unloaded bar with two hinges, so it is not a two-force member."
            )
        return Link("N", name)
    node = fields.reference(link.node, member.nodes, "end", f"replacement, member {name}")
    if member.releases[member.nodes.index(node)]:
        raise ModelError(f"replacement: {name} is already released at {node}; choose a rigid end.")
    return Link("M", name, node)


def _unit_force(structure: Structure, link: Link) -> tuple[Load, ...]:
    """What a unit force in the link does to the rest of the structure."""
    node = link.node or ""
    if link.member is None:
        return (
            NodeLoad(node, *next(held.direction for held in structure.supports[node].links if held.kind == link.kind)),
        )
    member, (cos, sin) = structure.members[link.member], structure.direction(link.member)
    if link.kind == "N":
        return NodeLoad(member.start, cos, sin), NodeLoad(member.end, -cos, -sin)
    at, sign = (0.0, -1.0) if node == member.start else (member.length, 1.0)
    return PointLoad(link.member, at, m=sign), NodeLoad(node, m=-sign)


def _without(structure: Structure, link: Link) -> Structure:
    node = link.node or ""
    if link.member is None:
        return _supported(structure, node, [held for held in structure.supports[node].links if held.kind != link.kind])
    if link.kind == "N":
        return structure.without(member=link.member)
    # At an elastic hinge the spring is the moment link, so it is what goes.
    member = structure.members[link.member]
    first, last = (None if end == node else spring for end, spring in zip(member.nodes, member.elastic_hinges))
    members = {**structure.members, link.member: member._replace(elastic_hinges=(first, last))}
    return replace(structure, members=members).hinge(node, member=link.member)


def _with(structure: Structure, item: Added) -> tuple[Structure, Link]:
    if not isinstance(item, Link):
        ends = fields.sequence(item)
        if ends is None or len(ends) != 2:
            raise ModelError(
                f'replacement: a new bar is a pair of nodes, such as ("A", "C"), not {fields.quote(item)}.'
            )
        name = f"{ends[0]}{ends[1]}"
        while name in structure.members:
            name += "′"
        return structure.member(ends[0], ends[1], name=name, type="bar"), Link("N", name)
    _require_one_place(item)
    node = node_named(structure, item.node, "replacement")
    if item.kind == "M":
        return _rigid_end(structure, fields.reference(item.member, structure.members, "member", "replacement"), node)
    held = structure.supports[node].links if node in structure.supports else []
    new = [
        link for link in Support("fixed").links if link.kind == item.kind and link.kind not in (h.kind for h in held)
    ]
    if not new or (item.kind != "m" and sum(link.kind != "m" for link in held) > 1):
        raise ModelError(
            f"replacement: {item} cannot be added; a new support restraint is an fx, fy or m not yet held."
        )
    return _supported(structure, node, [*held, *new]), Link(item.kind, None, node)


def _rigid_end(structure: Structure, name: str, node: str) -> tuple[Structure, Link]:
    member = structure.members[name]
    if member.type == "bar" or dict(zip(member.nodes, member.releases)).get(node) != HINGED:
        raise ModelError(
            f"replacement: {name} is not a beam with a hinge at {node}, so no rigid connection can go there."
        )
    members = dict(structure.members)
    ends = {other: dict(zip(m.nodes, m.releases)).get(node) for other, m in members.items() if other != name}
    held = any(link.kind == "m" for link in structure.supports.get(node, Support()).links) or RIGID in ends.values()
    # At a full hinge there is nothing to be rigid with, so the link goes to the first other beam.
    partners = [] if held else [other for other, end in ends.items() if end == HINGED and members[other].type == "beam"]
    for each in (name, *partners[:1]):
        first, last = (RIGID if end == node else free for end, free in zip(members[each].nodes, members[each].releases))
        members[each] = members[each]._replace(releases=(first, last))
    hinges = tuple(hinge for hinge in structure.hinges if hinge != node)
    return replace(structure, members=members, hinges=hinges), Link("M", name, node)


def _supported(structure: Structure, node: str, links: Sequence[SupportLink]) -> Structure:
    """With these links at the node. Springs become rigid links, which changes no force in a determinate system."""
    ways = [link.direction for link in links if link.kind != "m"]
    clamped = len(ways) < len(links)
    if len(ways) == 2 and any(link.kind == "R" for link in links):
        spring = {f"k{link.kind[1]}": 1.0 for link in links if link.kind in ("fx", "fy")}
        angle = structure.supports[node].angle
        return structure.support(node, "slider" if clamped else "roller", angle=angle, **spring)
    if len(ways) == 1:
        angle = {"fx": 90.0, "fy": 0.0}.get(next(link.kind for link in links if link.kind != "m"))  # type: ignore[assignment]
        return structure.support(
            node, "slider" if clamped else "roller", angle=structure.supports[node].angle if angle is None else angle
        )
    kind = ("fixed" if clamped else "pin") if ways else "guide" if clamped else None
    return structure.support(node, kind) if kind else structure.without(support=node)


def _suggestions(
    structure: Structure, remove: Sequence[Removed] | None
) -> Iterator[tuple[Sequence[Removed], Sequence[Added]]]:
    """Exchanges to try: bars for bars in a truss, long ones first; otherwise support links for hinges or supports."""
    members, links = structure.members, structure.kinematics().matrix.links
    joined = {frozenset(member.nodes) for member in members.values()}
    bars: list[Added] = [pair for pair in combinations(structure.nodes, 2) if frozenset(pair) not in joined]
    others: list[Added] = [
        Link("M", n, end) for n, m in members.items() for end, free in zip(m.nodes, m.releases) if free
    ]
    others += [Link(kind, None, node) for kind in ("m", "fx", "fy") for node in structure.supports]
    longest_first = sorted(members, key=lambda name: -float(f"{members[name].length:.9g}"))
    removable: list[Removed] = [name for name in longest_first if members[name].type == "bar"]
    removable += [link for link in reversed(links) if link.member is None]
    additions = bars if all(member.is_link for member in members.values()) else others + bars
    for removed in [remove] if remove else [[link] for link in removable]:
        yield from ((removed, chosen) for chosen in islice(combinations(additions, len(removed)), 300))


def _chosen(structure: Structure, remove: Sequence[Removed] | None) -> Substitution:
    """The first exchange that can be built up one rigid body at a time, or else any that is stable."""
    for link in remove or ():
        _existing(structure, link)
    fallback = None
    for links, bars in islice(_suggestions(structure, remove), 400):
        try:
            found = substitute(structure, links, bars)
        except ModelError:
            continue
        story = found.loaded.kinematics.formation
        if story.complete and all(step.rule != "three discs" for step in story.steps):
            return found
        fallback = fallback or found
    if fallback is None:
        raise ModelError(
            'replacement: no exchange was found. Name the restraints, as remove="AB", add=("A", "C") for bars, '
            'or remove=sm.Link("fy", node="B"), add=sm.Link("m", node="A") for supports.'
        )
    return fallback


def _listed(value: Any) -> Any:
    single = isinstance(value, str | Link) or fields.sequence(value) is None
    return [value] if single else list(value)


def replacement(
    structure: Structure, remove: Removed | Sequence[Removed] | None = None, add: Added | Sequence[Added] | None = None
) -> Worked:
    """The forces X in the removed restraints, from L·X + S_F = 0; if L is singular, the proof of instability.

    `remove` names bars, or any `Link`. `add` gives new bars as pairs of nodes, or any `Link`. What is left out is
    chosen. Each takes one restraint or a list. The answer is "X", or for several "X_1", "X_2" and so on.
    """
    k = checked_for_hand_method(structure, "A worked solution").kinematics()
    if k.W:
        raise ModelError(f"replacement is for structures with W = 0, and this one has W = {k.W}. {k.summary}")
    removed = None if remove is None else _listed(remove)
    if add is None:
        found = _chosen(structure, removed)
    else:
        added = _listed(add)
        found = substitute(structure, removed or [], [add] if all(isinstance(item, str) for item in added) else added)  # type: ignore[list-item]
    several = len(found.removed) > 1
    symbols = [sub("X", i) for i in range(1, len(found.removed) + 1)] if several else ["X"]
    divisor = "the determinant of these equations" if several else "the coefficient of X"
    steps = list(_states(structure, found, symbols))
    equations = _equations(found, symbols)
    stage = "The forces in the real structure"
    condition = (
        "The real structure does not have the substitute restraint. So the force in it, from the load and from "
        f"{join_names(symbols)} together, must be zero."
    )
    if found.singular:
        text = f"{condition} But {divisor} is zero, so no finite X satisfies this under a general load. "
        steps.append(Step(text + k.summary, equations, k.picture, stage=stage))
        return Worked("Constraint replacement", tuple(steps))
    result = solve(structure)
    solution = np.linalg.solve(found.effects, -found.load_effects)
    values = np.array([_without_noise(X, link, result) for X, link in zip(solution, found.removed)])
    rows = tuple(
        Comparison(x, float(value), _force_in(result, link), structure.units.of(link.kind))
        for x, value, link in zip(symbols, values, found.removed)
    )
    answers = [amount(row.by_hand, row.unit if row.by_hand else "") for row in rows]
    if several:
        results = ",  ".join(f"{x} = {answer}" for x, answer in zip(symbols, answers))
        solved = (Sentence("Solve these equations together."), results)
    else:
        quotient = frac(number(-found.load_effects[0]), factor(found.effects[0, 0]))
        solved = (Sentence("Solve for X."), f"X = {quotient} = {answers[0]}")
    text = f"{condition} Since {divisor} is not zero, the real structure is also proved stable."
    steps.append(Step(text, (*equations, *solved), stage=stage))
    steps.append(_superposed(found, values, result))
    return Worked("Constraint replacement", tuple(steps), rows, result.force_scale)


def _force_names(found: Substitution, link: Link) -> tuple[str, list[str]]:
    """The names of the force in a substitute restraint: under the load, and under each X = 1."""
    letter = "N" if all(each.kind == "N" for each in found.added) else "S"
    if len(found.added) == 1:
        return sub(letter, "F"), [f"{letter}\u0304"]
    row = found.added.index(link) + 1
    return sub(letter, f"{row},F"), [sub(letter, f"{row},{i}") for i in range(1, len(found.removed) + 1)]


def _equations(found: Substitution, symbols: Sequence[str]) -> tuple[str, ...]:
    """For each substitute restraint, that its force is zero: in names, and then in numbers."""
    lines = []
    for link, effects, load_effect in zip(found.added, found.effects, found.load_effects):
        by_load, by_units = _force_names(found, link)
        in_names = [f"{name}·{x}" for name, x in zip(by_units, symbols)]
        in_numbers = [(effect, f"{number(abs(effect))}·{x}") for effect, x in zip(effects, symbols)]
        lines.append(f"{' + '.join(in_names)} + {by_load} = 0")
        lines.append(f"{signed_sum([*in_numbers, (load_effect, number(abs(load_effect)))])} = 0")
    return tuple(lines)


def _states(structure: Structure, found: Substitution, symbols: list[str]) -> Iterator[Step]:
    removed = join_names(f"{_words(link)} (its force is {x})" for link, x in zip(found.removed, symbols))
    text = (
        f"Remove {removed}. Add {join_names(map(_words, found.added))} instead. "
        "This substitute system is stable and statically determinate."
    )
    yield Step(
        text,
        (),
        figure(
            exchange_picture,
            structure,
            found.loaded.structure,
            found.removed,
            found.added,
        ),
        stage="The substitute system",
    )
    cases = [("the load", found.loaded), *((f"{x} = 1 alone", state) for x, state in zip(symbols, found.unit_states))]
    for index, (name, state) in enumerate(cases):
        lines = []
        for link in found.added:
            by_load, by_units = _force_names(found, link)
            lines.append(f"{_words(link)}:  {[by_load, *by_units][index]} = {number(_force_in(state, link))}")
        picture = figure(state_picture, state, unit_state=state is not found.loaded)
        text = f"Solve the substitute system under {name}, by equilibrium. Note the force in each substitute restraint."
        yield Step(text, tuple(lines), picture, stage=f"The substitute system under {name}")


def _superposed(found: Substitution, values: Array, result: Result) -> Step:
    lines = []
    kept = [
        link
        for link in result.kinematics.matrix.links
        if link not in (*found.removed, *result.kinematics.matrix.idle_links())
    ]
    for link in [
        link for link in kept if not link.spring and any(_force_in(state, link) for state in found.unit_states)
    ][:3]:
        parts = [(_force_in(state, link), x) for state, x in zip(found.unit_states, values)]
        own = _force_in(found.loaded, link)
        products = "".join(f" + {factor(s)}·{factor(x)}" for s, x in parts)
        total = net_sum([own, *(s * x for s, x in parts)], tolerances.CHAINED)
        lines.append(f"{_force_words(link)}:  {number(own)}{products} = {number(total)}")
    text = (
        "Every other force follows by superposition. Take its value under the load, and add its value under each "
        "X = 1 times that X."
    )
    if lines:
        text += " For example:"
    return Step(text, tuple(lines), figure(state_picture, result))


def _force_words(link: Link) -> str:
    if link.member is None:
        return f"reaction of {_words(link)}"
    return f"axial force in {link.member}" if link.kind == "N" else f"moment in {link.member} at {link.node}"


def _words(link: Link) -> str:
    if link.member is None:
        return f"the {_RESTRAINT_WORDS.get(link.kind, 'inclined')} restraint at {link.node}"
    return f"bar {link.member}" if link.kind == "N" else f"the rigid connection of {link.member} at {link.node}"
