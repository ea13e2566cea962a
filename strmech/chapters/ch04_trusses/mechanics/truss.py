"""A structure checked to be a determinate truss, with its joints and parts as free bodies."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from strmech.core import tolerances
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.model.loads import NodeLoad
from strmech.core.rounding import is_exact, zero_if_noise
from strmech.core.structure import Structure
from strmech.core.text import noun_with_names, sub
from strmech.kit.free_bodies.assembly import Assembly, Body, Unknown, checked_for_hand_method, force_loads
from strmech.kit.free_bodies.exact_or_float import in_floats
from strmech.kit.worked import strategy
from strmech.kit.worked.load_steps import loads_step
from strmech.kit.worked.solving import solver_result
from strmech.kit.worked.steps import Comparison, Step
from strmech.kit.worked.strategy import EquationGroup
from strmech.kit.worked.support_reactions import SIGNS, indeterminate_error

TENSION = (
    "Every bar force is drawn as a tension, pointing away from its joint. "
    "So a negative answer means that the bar is in compression."
)


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def parallel(a: complex, b: complex) -> bool:
    return abs(cross(a, b)) <= 10 * tolerances.RANK * abs(a) * abs(b)


def _of_bars(structure: Structure, method: str) -> Structure:
    """The same truss with every member typed as a bar, however its hinges were written."""
    if bent := [name for name, member in structure.members.items() if not member.is_link]:
        raise ModelError(
            f"{method} needs straight bars hinged at both ends, unlike {noun_with_names('member', bent)}. "
            'Build it with sm.truss or type = "bar"; for a frame, use worked.section.'
        )
    if loaded := dict.fromkeys(load.member for load in force_loads(structure) if not isinstance(load, NodeLoad)):
        raise ModelError(
            f"{method} needs loads at the joints, and there is a load along {noun_with_names('bar', loaded)}. "
            "Replace it by forces at the joints, as sm.trusses.load_deck does."
        )
    return replace(structure, members={name: bar._replace(type="bar") for name, bar in structure.members.items()})


class Truss:
    """Points and forces are complex numbers x + iy. `result`, the general solver's, is there to compare with.

    A method that can work in symbols passes `exact`, whether true or false; any other needs numbers. In symbols,
    `result`, the free bodies and their equations hold exact numbers. `structure`, `points` and `loads` are always in
    floats, at the sample values of any symbols, and serve to choose cuts and to draw.
    """

    def __init__(self, structure: Structure, method: str, *, exact: bool | None = None) -> None:
        checked_for_hand_method(structure, method, symbolic=exact is not None)
        self.method = method
        self.result = solver_result(_of_bars(structure, method), method, exact=False if exact is None else exact)
        structure = in_floats(self.result.structure)
        self.structure = structure
        if self.result.kinematics.redundants:
            raise indeterminate_error(self.result, "the forces in this truss")
        self.assembly = Assembly(self.result.structure, [[name] for name in structure.members])
        self.unknown = {unknown.bar: unknown for unknown in self.assembly.unknowns if unknown.bar}
        self.reactions = [unknown for unknown in self.assembly.unknowns if unknown.is_reaction]
        self.points = {node: complex(*point) for node, point in structure.nodes.items()}
        self.bars_at: dict[str, dict[str, str]] = {node: {} for node in structure.nodes}
        """For each joint its bars, each with the joint at its other end."""
        for name, bar in structure.members.items():
            self.bars_at[bar.start][name], self.bars_at[bar.end][name] = bar.end, bar.start
        self.loads = dict.fromkeys(structure.nodes, 0j)
        for load in structure.loads:
            if isinstance(load, NodeLoad):
                self.loads[load.node] += complex(load.fx, load.fy)

    def bar(self, name: str | Sequence[str]) -> str:
        """A bar by its name, or by its two joints in either order: "AB", "A-B" or ("A", "B")."""
        if (pair := fields.sequence(name)) is not None:
            if len(pair) != 2:
                raise ModelError(
                    f"{self.method} takes one bar, by its name or its two joints, not {fields.quote(name)}."
                )
            start, end = (fields.reference(node, self.points, "joint", self.method) for node in pair)
            for own, other in self.bars_at[start].items():
                if other == end:
                    return own
            raise ModelError(f"{self.method}: no bar joins {start} and {end}.")
        for own, bar in self.structure.members.items() if name not in list(self.unknown) else ():
            if name in [dash.join(ends) for dash in ("", "-") for ends in (bar.nodes, bar.nodes[::-1])]:
                return own
        return fields.reference(name, self.unknown, "bar", self.method)

    def pull(self, node: str, bar: str) -> complex:
        """The force of a unit tension on one of the bar's joints."""
        way = self.points[self.bars_at[node][bar]] - self.points[node]
        return way / abs(way)

    def part(self, nodes: Collection[str]) -> Body:
        ordered = [node for node in self.points if node in nodes]
        name = (
            "the whole truss"
            if len(ordered) == len(self.points)
            else f"the part with {noun_with_names('joint', ordered)}"
        )
        return self.assembly.body((), ordered, name=name if ordered[1:] else None)

    @cached_property
    def joints(self) -> dict[str, Body]:
        return {node: self.part([node]) for node in self.points}

    @cached_property
    def reaction_moves(self) -> list[EquationGroup]:
        bodies = [self.part(self.points)] if len(self.reactions) == 3 else self.assembly.bodies()
        return strategy.plan(bodies, self.reactions, {})

    def reaction_values(self) -> dict[Unknown, float]:
        found = strategy.values_from(self.reaction_moves)
        return {unknown: found[unknown] for unknown in self.reactions}

    def reaction_steps(self) -> list[Step]:
        lead = f"Find the reactions. {SIGNS}"
        equations = strategy.solution_steps(self.reaction_moves, {}, lead=lead, recall_loads=False)
        return [*loads_step(self.result.structure, self.assembly.loads), *equations]

    def tidy(self, force: float) -> float:
        """The force, or 0 if it is only rounding error."""
        if is_exact(force):
            return force
        return zero_if_noise(float(force), tolerances.RANK * self.result.force_scale)

    def bar_values(self, known: Mapping[Unknown, float]) -> dict[str, float]:
        return {name: self.tidy(known[unknown]) for name, unknown in self.unknown.items() if unknown in known}

    def compared(self, forces: Mapping[str, float]) -> tuple[Comparison, ...]:
        unit = self.structure.units.force
        return tuple(
            Comparison(sub("N", bar), force, self.tidy(self.result.forces(bar, at=0).N), unit)
            for bar, force in forces.items()
        )
