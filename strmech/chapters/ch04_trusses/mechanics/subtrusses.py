"""Sub-trusses, recognised by their geometry, and the main truss that is left without them."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from strmech.chapters.ch04_trusses.mechanics.truss import Truss, cross, parallel
from strmech.core import tolerances
from strmech.core.builders import truss as build
from strmech.core.errors import ModelError
from strmech.core.model.loads import NodeLoad
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.kit.free_bodies.assembly import checked_for_hand_method


class SubTruss(NamedTuple):
    """`joint` divides the deck bar between `ends`, and a vertical joins it to `apex`, which divides `diagonal`.

    The sub-truss rests on the main joints `pin`, an end of that diagonal, and `roller`.
    """

    joint: str
    apex: str
    ends: tuple[str, str]
    diagonal: tuple[str, str]
    pin: str
    roller: str

    @property
    def tiers(self) -> int:
        return 1 if self.roller in self.ends else 2


def _through(truss: Truss, node: str) -> tuple[tuple[str, str], list[str]] | None:
    """If just one straight line runs through a joint: its neighbours on that line, and the others."""
    bars = truss.bars_at[node]
    pairs = [pair for pair in combinations(bars, 2) if parallel(*(truss.pull(node, bar) for bar in pair))]
    if len(pairs) != 1 or node in truss.structure.supports:
        return None
    return (bars[pairs[0][0]], bars[pairs[0][1]]), [other for bar, other in bars.items() if bar not in pairs[0]]


def _sub_truss_at(truss: Truss, joint: str) -> SubTruss | None:
    deck = _through(truss, joint)
    above = _through(truss, deck[1][0]) if deck and len(deck[1]) == 1 else None
    if not deck or not above or len(above[1]) != 2 or len(set(deck[0]) & set(above[0])) != 1:
        return None
    ends, diagonal, roller = deck[0], above[0], next(node for node in above[1] if node != joint)
    pin = next(node for node in diagonal if (node in ends) == (roller in ends))
    tied = roller in ends or roller in truss.bars_at[pin].values()
    if not tied or parallel(truss.points[roller] - truss.points[pin], 1j):
        return None
    return SubTruss(joint, deck[1][0], ends, diagonal, pin, roller)


def _resolve(force: complex, one: complex, other: complex) -> tuple[float, float]:
    """The sizes of the forces along two directions that balance a force."""
    return -cross(force, other) / cross(one, other), -cross(one, force) / cross(one, other)


class Subdivision:
    """`main` is the unloaded main truss, and `parent` names the bar of it that each bar is, or is half of."""

    def __init__(self, truss: Truss) -> None:
        self.truss = truss
        self.subs: list[SubTruss] = []
        for sub in filter(None, (_sub_truss_at(truss, node) for node in truss.points)):
            if not any(_clash(sub, other) or _clash(other, sub) for other in self.subs):
                self.subs.append(sub)
        if not self.subs:
            raise ModelError(
                f"{truss.method} finds no sub-truss here. One has a joint that divides a chord bar, a vertical "
                "to a joint that divides a diagonal, and one more bar to a main joint. Use worked.trusses.joints."
            )
        self.inner = {node for sub in self.subs for node in (sub.joint, sub.apex)}
        structure = truss.structure
        members = {name: bar for name, bar in structure.members.items() if self.inner.isdisjoint(bar.nodes)}
        self.parent = {name: name for name in members}
        for sub in self.subs:
            for middle, ends in ((sub.joint, sub.ends), (sub.apex, sub.diagonal)):
                name, bar = next(iter(build({end: structure.nodes[end] for end in ends}, [ends]).members.items()))
                while name in members or name in structure.members:
                    name += "′"
                members[name] = bar
                self.parent |= {self.between(middle, end): name for end in ends}
        nodes = {node: point for node, point in structure.nodes.items() if node not in self.inner}
        self.main = replace(structure, nodes=nodes, members=members, loads=(), masses={}, hinges=())

    def between(self, one: str, other: str) -> str:
        return next(bar for bar, end in self.truss.bars_at[one].items() if end == other)

    def tie(self, sub: SubTruss) -> list[str]:
        """The bars on the straight line between the two joints that a sub-truss rests on."""
        if sub.tiers == 2:
            return [self.between(sub.pin, sub.roller)]
        return [self.between(sub.joint, end) for end in sub.ends]

    def local(self, sub: SubTruss, loads: Mapping[str, complex]) -> dict[str, float]:
        """The forces in a sub-truss: from its deck joint, its apex, and the joint on the roller."""
        pull, joint, apex = self.truss.pull, sub.joint, sub.apex
        post, deck = self.between(joint, apex), self.between(joint, sub.pin if sub.tiers == 1 else sub.ends[0])
        shared, own = self.between(apex, sub.pin), self.between(apex, sub.roller)
        forces = dict(zip((post, deck), _resolve(loads.get(joint, 0j), pull(joint, post), pull(joint, deck))))
        on_apex = loads.get(apex, 0j) + forces[post] * pull(apex, post)
        forces |= zip((shared, own), _resolve(on_apex, pull(apex, shared), pull(apex, own)))
        way = self.truss.points[sub.pin] - self.truss.points[sub.roller]
        tension, _ = _resolve(forces[own] * pull(sub.roller, own), way / abs(way), 1j)
        return forces | {bar: forces.get(bar, 0.0) + tension for bar in self.tie(sub)}

    def alone(self, sub: SubTruss, loads: Mapping[str, complex]) -> Structure:
        """A sub-truss as a structure of its own, on a pin and a roller, with the loads on its two inner joints."""
        whole = self.truss.structure
        bars = [self.between(sub.apex, joint) for joint in (sub.joint, sub.pin, sub.roller)] + self.tie(sub)
        pins = [sub.pin]
        if sub.tiers == 2:
            # The deck joint hangs on one bar, so a bar of the deck chord must hold it sideways.
            bars.append(self.between(sub.joint, sub.ends[0]))
            pins.append(sub.ends[0])
        members = {name: bar for name, bar in whole.members.items() if name in bars}
        joints = {joint for bar in members.values() for joint in bar.nodes}
        nodes = {joint: point for joint, point in whole.nodes.items() if joint in joints}
        loaded = [joint for joint in (sub.joint, sub.apex) if loads.get(joint)]
        forces = tuple(NodeLoad(joint, loads[joint].real, loads[joint].imag) for joint in loaded)
        part = replace(whole, nodes=nodes, members=members, supports={}, loads=forces, masses={}, hinges=())
        for joint in pins:
            part = part.pin(joint)
        return part.roller(sub.roller)

    def peel(self, loads: Mapping[str, complex]) -> tuple[dict[str, float], dict[str, complex]]:
        """The forces in all the sub-trusses, and the loads on the main truss with their reversed reactions added."""
        forces: dict[str, float] = {}
        passed = {node: loads.get(node, 0j) for node in self.main.nodes}
        for bar, force in (item for sub in self.subs for item in self.local(sub, loads).items()):
            forces[bar] = forces.get(bar, 0.0) + force
            for node in passed.keys() & self.truss.structure.members[bar].nodes:
                passed[node] += force * self.truss.pull(node, bar)
        return forces, passed

    def loaded_main(self, loads: Mapping[str, complex]) -> Structure:
        least = tolerances.RANK * max(map(abs, loads.values()))
        parts = {node: [zero_if_noise(x, least) for x in (f.real, f.imag)] for node, f in loads.items()}
        return replace(self.main, loads=tuple(NodeLoad(node, fx, fy) for node, (fx, fy) in parts.items() if fx or fy))

    def categories(self) -> dict[str, str]:
        shared = {bar for sub in self.subs for bar in (self.between(sub.apex, sub.pin), *self.tie(sub))}
        fourth = {bar for sub in self.subs if sub.tiers == 2 for bar in self._depending_on_the_deck(sub)}
        return {
            bar: "II"
            if bar not in self.parent
            else "III"
            if bar in shared
            else "IV"
            if self.parent[bar] in fourth
            else "I"
            for bar in self.truss.unknown
        }

    def _depending_on_the_deck(self, sub: SubTruss) -> list[str]:
        """The main bars whose force changes when a load moves from the deck chord to the other chord."""
        points, (_, loads) = self.truss.points, self.peel({sub.joint: -1j})
        for end, other in (sub.ends, sub.ends[::-1]):
            loads[end] += 1j * abs(points[sub.joint] - points[other]) / abs(points[end] - points[other])
        result = solve(self.loaded_main(loads))
        return [bar for bar in self.main.members if abs(result.forces(bar, at=0).N) > tolerances.NEGLIGIBLE]


def _clash(one: SubTruss, other: SubTruss) -> bool:
    return not {one.joint, one.apex}.isdisjoint({other.joint, other.apex, *other.ends, *other.diagonal, other.roller})


def categories(structure: Structure) -> dict[str, str]:
    """The category of each bar of a subdivided truss.

    "I" is a bar of the main truss only, "II" of a sub-truss only, and "III" of both. "IV" is a bar of the main truss
    whose force depends on which chord is loaded, beside a two-tier sub-truss.
    """
    method = "Sorting bars into categories"
    return Subdivision(Truss(checked_for_hand_method(structure, method).unloaded(), method)).categories()
