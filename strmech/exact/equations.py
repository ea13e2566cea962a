"""The equations of equilibrium in exact numbers: their rank, and the forces that they allow."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import sympy

from strmech.core.exact_hooks import exact_kinematics
from strmech.core.model.parts import Link
from strmech.core.statics.kinematics import Kinematics, analyse
from strmech.core.statics.layout import Layout
from strmech.core.structure import Structure, checked_structure
from strmech.core.text import count_with_noun
from strmech.exact import elimination
from strmech.exact.elements import ExactElement
from strmech.exact.elimination import Reduced, Sparse
from strmech.exact.models import ExactModel
from strmech.exact.numbers import Number

_AXES = ("fx", "fy", "m")


class ExactUnknown(NamedTuple):
    """One of a member's unknowns, or one of a support's links: `which` counts them. `column` is its part of G."""

    link: Link
    which: int
    column: Sparse
    rigid: bool


class Equations:
    """G·S = Y for the nodes: what the links need from each node equals its load. Row 3·node + axis is one equation."""

    def __init__(self, model: ExactModel) -> None:
        self.model, self.algebra = model, model.algebra
        self.layout = layout = Layout(model.sample)
        structure, alike = model.structure, dict[Any, ExactElement]()
        self.elements: dict[str, ExactElement] = {}
        self.unknowns: list[ExactUnknown] = []
        for name, member in structure.members.items():
            (x0, y0), (x1, y1) = (structure.nodes[node] for node in member.nodes)
            chord, stiffnesses = (x1 - x0, y1 - y0), (member.EI, member.EA, member.GA, *member.elastic_hinges)
            key = (chord[0].key, chord[1].key, *map(id, stiffnesses), member.releases, member.global_ends)
            if key not in alike:
                alike[key] = ExactElement(self.algebra, member, chord)
            element = self.elements[name] = alike[key]
            for k, forces in element.columns.items():
                link = Link("M", name, member.nodes[k - 1]) if k else Link("N", name)
                column = {row: value for row, value in zip(self.rows_of(name), forces) if value}
                self.unknowns.append(ExactUnknown(link, k, column, k == 0 and member.EA is None))
        self.support_links = {node: model.links(node) for node in structure.supports}
        for node, links in self.support_links.items():
            first = 3 * layout.node_index[node]
            for k, own in enumerate(links):
                if own.kind != "m" or layout.has_rotation[first // 3]:
                    column = {first + i: -part for i, part in enumerate(own.direction) if part}
                    spring = own.stiffness is not None
                    self.unknowns.append(ExactUnknown(Link(own.kind, None, node, spring), k, column, not spring))
        self.rows = [3 * i + k for i, turns in enumerate(layout.has_rotation) for k in range(2 + turns)]

    def rows_of(self, member: str) -> list[int]:
        return [
            3 * self.layout.node_index[node] + k
            for node in self.model.structure.members[member].nodes
            for k in range(3)
        ]

    @cached_property
    def place(self) -> dict[int, int]:
        """The rows in order along the structure, which keeps an elimination narrow."""
        xy = self.layout.xy
        long = int((xy.max(axis=0) - xy.min(axis=0)).argmax())
        return {
            row: i for i, row in enumerate(sorted(self.rows, key=lambda r: (xy[r // 3, long], xy[r // 3, 1 - long])))
        }

    def reduced(self, loads: Sequence[Mapping[int, Number]] = (), last: Sequence[int] = ()) -> Reduced:
        """[G | loads] reduced, in the unknowns' own numbers. Those in `last` are the first to be taken as redundant.

        Rigid links come first, so a self-stress among them alone is a null vector by itself.
        """
        count, unknowns = len(self.unknowns), self.unknowns

        def rank(j: int) -> tuple[bool, bool, int]:
            return j in last, not unknowns[j].rigid, min(map(self.place.__getitem__, unknowns[j].column), default=0)

        order = [*sorted(range(count), key=rank), *range(count, count + len(loads))]
        columns = [*(unknown.column for unknown in unknowns), *loads]
        rows: dict[int, Sparse] = {row: {} for row in self.rows}
        for i, j in enumerate(order):
            for row in columns[j].keys() & rows.keys():
                rows[row][i] = columns[j][row]
        found = elimination.row_reduce(self.algebra, list(rows.values()), len(order)).rows
        renumbered = {order[pivot]: {order[i]: value for i, value in row.items()} for pivot, row in found.items()}
        return Reduced(renumbered, self.algebra.one)

    def movements(self, strains: Mapping[int, Number]) -> Reduced:
        """Gᵀ·u = these strains of the links, reduced. Columns are in the order of `place`, and the strains last."""
        size = len(self.rows)
        rows = [
            {self.place[row]: value for row, value in self.unknowns[j].column.items()} | {size: strain}
            for j, strain in strains.items()
        ]
        return elimination.row_reduce(self.algebra, rows, size + 1)

    def kinematics(self, rank: int) -> Kinematics:
        """The numeric analysis, which draws the motions, with the counts of the exact rank."""
        numeric, redundants = analyse(self.model.sample), len(self.unknowns) - rank
        mechanisms, symbolic = numeric.W + redundants, bool(self.model.given.unknowns)
        numeric = replace(numeric, structure=self.model.given, warning=None if symbolic else numeric.warning)
        if mechanisms >= numeric.mechanisms or self.algebra.doubtful:
            return numeric
        verdict = numeric.verdict if mechanisms else "indeterminate" if redundants else "determinate"
        warning = (
            "In exact arithmetic this structure has fewer mechanisms than it has in decimals. If its coordinates "
            "are rounded, that hides a motion, and the forces mean nothing. Give them as fractions or formulas."
        )
        if self.algebra.model_symbols:
            warning = "The formulas hold in general, but at the values given the structure is unstable."
        counts = {"mechanisms": mechanisms, "redundants": redundants, "verdict": verdict, "warning": warning}
        return replace(numeric, motions=numeric.motions[:mechanisms], **counts)  # type: ignore[arg-type]


class Equilibrium:
    """G·S = Y, exactly: `equations` names the rows as (node, "fx" | "fy" | "m"), and `links` the columns.

    Y holds the loads on the nodes. S holds each member's axial force over its length, its end moments, and the
    reactions.
    """

    def __init__(self, structure: Structure) -> None:
        self._own = own = Equations(ExactModel(checked_structure(structure, "equilibrium", symbolic=True).unloaded()))
        self._structure = structure
        nodes = list(structure.nodes)
        self.equations = tuple((nodes[row // 3], _AXES[row % 3]) for row in own.rows)
        self.links = tuple(unknown.link for unknown in own.unknowns)
        self.rank = len(own.reduced().rows)

    def _rows(self) -> list[Sparse]:
        unknowns = self._own.unknowns
        return [{j: x.column[row] for j, x in enumerate(unknowns) if row in x.column} for row in self._own.rows]

    @cached_property
    def matrix(self) -> Any:
        """G, as a SymPy matrix."""
        entries = {(i, j): value.formula for i, row in enumerate(self._rows()) for j, value in row.items()}
        return sympy.ImmutableMatrix(sympy.SparseMatrix(len(self.equations), len(self.links), entries))

    @cached_property
    def determinant(self) -> Any:
        """det G, for a structure with W = 0. Where it vanishes, the structure is unstable."""
        if len(self.equations) != len(self.links):
            return self.kinematics.matrix.determinant
        return elimination.determinant(self._own.algebra, self._rows()).formula

    @cached_property
    def motions(self) -> tuple[dict[str, tuple[Any, Any]], ...]:
        """Independent fields of velocities (vx, vy) of the nodes that strain no link."""
        own = self._own
        still = own.movements(dict.fromkeys(range(len(self.links)), own.algebra.zero))
        return tuple(
            {
                node: tuple(motion.get(own.place[3 * i + k], own.algebra.zero).formula for k in range(2))
                for node, i in own.layout.node_index.items()
            }
            for motion in still.null_space(len(own.rows)).values()
        )

    @cached_property
    def kinematics(self) -> Kinematics:
        return replace(self._own.kinematics(self.rank), structure=self._structure)

    def __repr__(self) -> str:
        sizes = f"{count_with_noun(len(self.equations), 'equation')}, {count_with_noun(len(self.links), 'link')}"
        return f"<Equilibrium: {sizes}, rank {self.rank}>"


def equilibrium(structure: Structure) -> Equilibrium:
    """The exact equilibrium matrix of a structure, with its rank, determinant and motions.

    >>> import strmech as sm
    >>> pair = sm.truss({"A": (0, 0), "B": ("a", "h"), "C": ("2*a", 0)}, "AB BC").pin("A").pin("C")
    >>> equilibrium(pair).determinant
    2*a*h
    """
    return Equilibrium(structure)


@exact_kinematics.register(Structure)
def kinematics_of(structure: Structure) -> Kinematics:
    """The kinematic analysis, from the exact rank of the equations of equilibrium."""
    return equilibrium(structure).kinematics
