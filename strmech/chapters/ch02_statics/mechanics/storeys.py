"""The parts of a compound structure, and which of them support which (the storey scheme)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from strmech.core import tolerances
from strmech.core.statics.result import Result
from strmech.core.text import roman
from strmech.kit.free_bodies.assembly import Assembly, Body, Unknown
from strmech.kit.free_bodies.clusters import rigid_clusters
from strmech.kit.free_bodies.equations import independent_equations
from strmech.kit.free_bodies.exact_or_float import in_floats
from strmech.kit.worked import strategy
from strmech.kit.worked.axial_redundants import assembly_without_zero_redundants
from strmech.kit.worked.support_reactions import indeterminate_error


class Storey(NamedTuple):
    """Rigid parts that are stable only together, and so are solved together. `level` 0 is the lowest.

    `role` is "main" for a primary part, or else "secondary" or "suspended".
    """

    parts: frozenset[int]
    body: Body
    level: int
    role: str
    rests_on: tuple[str, ...]

    @property
    def role_in_words(self) -> str:
        """The standard term for the role: "primary", "secondary" or "suspended"."""
        return "primary" if self.role == "main" else self.role


@dataclass(frozen=True)
class StoreyScheme:
    """`storeys` run from the top down. `axial` holds the horizontal forces of a straight beam, found separately."""

    assembly: Assembly
    storeys: tuple[Storey, ...]
    axial: tuple[Unknown, ...]

    def solve(self) -> Iterator[tuple[Storey, list[strategy.EquationGroup], dict[Unknown, float]]]:
        """Each part with its equations, and all that is known before them."""
        known: dict[Unknown, float] = {}
        for storey in self.storeys:
            wanted = [
                u for part in storey.parts for u in self.assembly.body_of_parts([part]).unknowns if u not in self.axial
            ]
            bodies = [storey.body, *self.assembly.bodies(storey.parts)[1:]]
            moves = strategy.plan(bodies, wanted, known)
            yield storey, moves, dict(known)
            known |= {u: value for u, value in strategy.values_from(moves).items() if u not in self.axial}

    def forces(self) -> dict[Unknown, float]:
        """The value of every unknown but the `axial` ones."""
        return {u: value for _, moves, _ in self.solve() for u, value in strategy.values_from(moves).items()}


def storey_scheme(result: Result) -> StoreyScheme:
    """A part rests on another if loading it can stress that other one."""
    structure = result.structure
    scheme = _scheme(assembly_without_zero_redundants(structure, rigid_clusters(in_floats(structure))), result)
    # Give each hinge, and any load on it, to the lowest part that meets there.
    groups = [scheme.assembly.parts[part] for storey in scheme.storeys[::-1] for part in sorted(storey.parts)]
    lowest_first = [*filter(None, groups), *([bar] for bar in scheme.assembly.bars)]
    return _scheme(assembly_without_zero_redundants(structure, lowest_first), result)


def _scheme(assembly: Assembly, result: Result) -> StoreyScheme:
    axial = _axial(assembly)
    below = _dependence(assembly, axial, result)
    groups = list(dict.fromkeys(frozenset(j for j in below[i] if i in below[j]) for i in below))
    groups.sort(key=lambda group: len(below[min(group)]))
    levels: dict[frozenset[int], int] = {}
    for group in groups:
        under = [other for other in levels if min(other) in below[min(group)]]
        levels[group] = max((levels[other] + any(assembly.parts[i] for i in other) for other in under), default=0)
    order = list(assembly.structure.nodes)
    bodies = {group: assembly.body_of_parts(group) for group in groups}
    solid = [group for group in groups if bodies[group].members]
    solid.sort(
        key=lambda g: min(order.index(n) for m in bodies[g].members for n in assembly.structure.members[m].nodes)
    )
    for i, group in enumerate(solid, 1):
        bodies[group] = replace(bodies[group], name=f"part {roman(i)} ({bodies[group].name.removeprefix('part ')})")
    storeys = []
    for group in sorted(groups, key=lambda g: (-levels[g], g not in solid, solid.index(g) if g in solid else 0)):
        links = [unknown for unknown in bodies[group].unknowns if unknown not in axial]
        touched = {assembly.part_at(place) for unknown in links for place, _ in unknown.unit_actions} & below[
            min(group)
        ]
        carriers = tuple(bodies[other].name.partition(" (")[0] for other in solid if other != group and other & touched)
        grounded = any(unknown.is_reaction or unknown.bar for unknown in links)
        role = "main" if levels[group] == 0 else "secondary" if grounded else "suspended"
        storeys.append(Storey(group, bodies[group], levels[group], role, carriers))
    return StoreyScheme(assembly, tuple(_carried_first(storeys, below)), axial)


def _carried_first(storeys: list[Storey], below: dict[int, set[int]]) -> Iterator[Storey]:
    while storeys:
        free = next(s for s in storeys if not any(o is not s and min(s.parts) in below[min(o.parts)] for o in storeys))
        storeys = [storey for storey in storeys if storey is not free]
        yield free


def _axial(assembly: Assembly) -> tuple[Unknown, ...]:
    """On one horizontal line, forces along it never mix with those across it."""
    ways = [unknown.unit_actions[0][1] for unknown in assembly.unknowns]
    if len({y for _, y in assembly.structure.nodes.values()}) > 1 or any(way.fx and way.fy for way in ways):
        return ()
    return tuple(unknown for unknown, way in zip(assembly.unknowns, ways) if way.fx)


def _dependence(assembly: Assembly, axial: Sequence[Unknown], result: Result) -> dict[int, set[int]]:
    """For each part, the parts that a load on it can stress, itself included."""
    rows = [
        (i, e)
        for i in range(len(assembly.parts))
        for e in independent_equations(assembly.body_of_parts([i]))[bool(axial) :]
    ]
    unknowns = [u for u in assembly.unknowns if u not in axial and any(u in e.coefficients for _, e in rows)]
    if len(unknowns) != len(rows):
        raise indeterminate_error(result, "the forces between the parts", loaded=assembly.structure)
    influence = np.abs(np.linalg.inv(strategy.scaled_matrix([e for _, e in rows], unknowns)[0])) > tolerances.NEGLIGIBLE
    below = {i: {i} for i in range(len(assembly.parts))}
    for (part, _), stressed in zip(rows, influence.T):
        below[part] |= {
            assembly.part_at(place) for u, on in zip(unknowns, stressed) if on for place, _ in u.unit_actions
        }
    for middle in below:
        for part in (part for part in below if middle in below[part]):
            below[part] |= below[middle]
    return below
