"""The exact solution of a structure, asked by the names of its nodes and members."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING, Any

import sympy

from strmech.core.exact_hooks import exact_result
from strmech.core.model import fields
from strmech.core.model.loads import DistributedLoad, NodeLoad, PointLoad
from strmech.core.model.nodes_by_x import node_at, node_named, x_meant
from strmech.core.showing import picture_of
from strmech.core.statics import members
from strmech.core.statics.balance import Balance
from strmech.core.statics.result import Displacement, Forces, Reaction, Result, checked_quantity
from strmech.core.structure import Structure
from strmech.core.wrong_calls import right_call
from strmech.exact import diagrams, placing
from strmech.exact.diagrams import Diagram
from strmech.exact.equations import Equations
from strmech.exact.models import ExactModel
from strmech.exact.printing import source
from strmech.exact.signs import errors_name_place
from strmech.exact.slips import likely_slips
from strmech.exact.solver import Solution
from strmech.exact.spans import Pieces

if TYPE_CHECKING:
    from strmech.core.showing import Scene


def _formulas(numbers: Any) -> list[Any]:
    return [sympy.nan if number is None else number.formula for number in numbers]


@exact_result.register(Structure)
class ExactResult(Result):
    """A `Result` that holds SymPy numbers or formulas. A position may be a formula too, such as "L/2" or "x"."""

    def __init__(self, structure: Structure) -> None:
        vars(self)["structure"] = structure
        self.model, self._as_one = ExactModel(structure), False
        self._solution = Solution(Equations(self.model), self.model.structure.loads)

    @property
    def solution(self) -> Solution:
        """The solution in the library's own exact numbers. Each question gets the whole allowance of work."""
        self.model.algebra.spent *= self._as_one
        return self._solution

    @contextmanager
    def as_one_question(self) -> Iterator[None]:
        """A whole report shares one allowance, so that one too long to read is refused soon."""
        self.model.algebra.spent, self._as_one = 0, True
        try:
            yield
        finally:
            self._as_one = False

    @cached_property
    def kinematics(self) -> Any:
        return self.solution.kinematics

    @cached_property
    def warning(self) -> str | None:
        return " ".join(filter(None, [self.kinematics.warning, *likely_slips(self.structure)])) or None

    @property
    def assumptions(self) -> tuple[str, ...]:
        """What the formulas take for granted, beyond that every symbol is positive."""
        return self.model.assumptions

    @right_call('.reaction("A").fy, or .reactions for all')
    def reaction(self, node: str | float) -> Reaction:
        return Reaction(*_formulas(self.solution.reaction(self._supported_node(node))))

    @right_call('.displacement("B").uy')
    def displacement(self, node: str | float) -> Displacement:
        x = x_meant(self.structure, node, "displacement")
        if x is not None and node_at(self.structure, x, "displacement") is None:
            return self.deflection(at=node)
        node = node_named(self.structure, node, "displacement")
        return Displacement(*_formulas(self.solution.displacement(node)))

    def end_forces(self, member: str) -> tuple[Forces, Forces]:
        start, end = self.solution.end_forces(fields.reference(member, self.structure.members, "member", "end_forces"))
        return Forces(*_formulas(start)), Forces(*_formulas(end))

    @right_call('.forces("BC", at=2).M, or on a beam .forces(at=2).M')
    def forces(self, member: str | None = None, at: Any = None) -> Forces:
        if at is None and self._needs_no_section(member):
            at = 0
        return Forces(*self._at(member, at, ("N", "V", "M")))

    @right_call('.deflection("BC", at=2).uy, or on a beam .deflection(at=2).uy')
    def deflection(self, member: str | None = None, at: Any = None) -> Displacement:
        return Displacement(*self._at(member, at, ("ux", "uy", "rz")))

    def _at(self, member: str | None, at: Any, quantities: tuple[str, ...]) -> list[Any]:
        if at is None:
            self._section(member, at)
        solution = self.solution
        with errors_name_place("The section"):
            name, distance = placing.section(self.model, member, at)
            return _formulas([solution.diagram(quantity, name)(distance) for quantity in quantities])

    @right_call('.diagram("M", "BC"), or on a beam .diagram("M")')
    def diagram(self, quantity: str, member: str | None = None) -> Any:
        """N, V, M, ux, uy, rz, u or v, as a formula for each piece."""
        quantity, solution = checked_quantity(quantity), self.solution
        if member is not None:
            name = fields.reference(member, self.structure.members, "member", "diagram")
            return Diagram(solution.diagram(quantity, name), self.model)
        breaks: list[Any] = []
        pieces = []
        for name, start, end in placing.ExactAxis(self.model, "diagram").segments:
            function, cos = solution.diagram(quantity, name), solution.equations.elements[name].axis[0]
            breaks[-1:] = [*(start + x * cos for x in function.breaks[:-1]), end]
            pieces += [[c / cos**k for k, c in enumerate(piece)] for piece in function.pieces]
        return Diagram(Pieces(breaks, pieces), self.model)

    def extremes(self, quantity: str) -> Any:
        quantity, solution = checked_quantity(quantity), self.solution
        with errors_name_place(f"The extremes of {quantity}"):
            found = {name: diagrams.landmarks(solution.diagram(quantity, name)) for name in self.structure.members}
            return diagrams.lowest_and_highest([x._replace(member=name) for name in found for x in found[name]])

    def equilibrium(self) -> Balance:
        """The sums of the loads and reactions. `error` is 0 if they and every node balance exactly, and 1 if not."""
        solution, structure = self.solution, self.model.structure
        outside: list[Any] = [(structure.nodes[node], *solution.reaction(node)) for node in structure.supports]
        on_nodes: dict[str, list[Any]] = {
            node: [*solution.reaction(node)] if node in structure.supports else [0] * 3 for node in structure.nodes
        }
        for load in structure.loads:
            if isinstance(load, NodeLoad):
                outside.append((structure.nodes[load.node], *load[1:4]))
                on_nodes[load.node] = [a + b for a, b in zip(on_nodes[load.node], load[1:4])]
            elif isinstance(load, PointLoad | DistributedLoad):
                cos, sin = solution.equations.elements[load.member].axis
                centre, _, along, _, across, moment, _ = members.as_span_load(load, cos, sin)
                force = along * cos - across * sin, along * sin + across * cos
                outside.append((structure.point(load.member, centre), *force, moment))
        for name, member in structure.members.items():
            cos, sin = solution.equations.elements[name].axis
            for node, (N, V, M), way in zip(member.nodes, solution.end_forces(name), (1, -1)):
                given = N * cos + V * sin, N * sin - V * cos, M
                on_nodes[node] = [a + way * b for a, b in zip(on_nodes[node], given)]
        terms: list[Any] = [(fx, fy, m + x * fy - y * fx) for (x, y), fx, fy, m in outside]
        sums: list[Any] = [sum(column, self.model.algebra.zero) for column in zip(*terms)]
        fx, fy, m = _formulas(sums)
        return Balance(fx, fy, m, float(any(sums) or any(map(any, on_nodes.values()))))

    def to_dict(self) -> dict[str, Any]:
        """The keys of a numeric result, with each value as text such as "q*L/2"."""
        with self.as_one_question():
            return self._as_text()

    def _as_text(self) -> dict[str, Any]:
        def texts(values: Any) -> dict[str, str | None]:
            return {key: None if value is sympy.nan else source(value) for key, value in values._asdict().items()}

        ends = {}
        for name in self.structure.members:
            pair = self.end_forces(name)
            if any(isinstance(load, PointLoad) for load in self.member_loads.get(name, ())):
                pair = self.forces(name, 0), self.forces(name, self.model.structure.members[name].length)
            ends[name] = {key: [source(value) for value in both] for key, both in zip("NVM", zip(*pair))}
        return {
            "kinematics": {key: getattr(self.kinematics, key) for key in ("W", "mechanisms", "redundants", "verdict")},
            "reactions": {node: texts(reaction) for node, reaction in self.reactions.items()},
            "displacements": {node: texts(self.displacement(node)) for node in self.structure.nodes},
            "members": ends,
        }

    def picture(self, *panels: str) -> Scene:
        """The panels of a numeric result, drawn at sample values of the symbols and labelled with formulas."""
        return picture_of(self, panels)
