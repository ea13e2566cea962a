"""A student's own solver, tried stage by stage. Each stage gets our inputs, so one mistake does not spoil the rest."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from strmech.chapters.ch08_stiffness.mechanics import formulas
from strmech.chapters.ch08_stiffness.mechanics.assembly import Matrices, apply_supports
from strmech.core.builders import frame
from strmech.core.errors import ModelError
from strmech.core.model import fields
from strmech.core.structure import Structure
from strmech.kit.problems.trials import FunctionTrial, Verdict, judge_function


@dataclass(frozen=True, repr=False)
class Report:
    """The verdict on each stage."""

    verdicts: dict[str, Verdict]

    @property
    def ok(self) -> bool:
        return all(verdict.status == "right" for verdict in self.verdicts.values())

    def __getitem__(self, stage: str) -> Verdict:
        return self.verdicts[fields.reference(stage, self.verdicts, "stage", "check_solver")]

    def __repr__(self) -> str:
        marks = {"right": "✓", "wrong": "✗", "unfinished": "…"}
        return "\n".join(f"{marks[status]} {stage}: {message}" for stage, (status, message) in self.verdicts.items())


def _element(m: Matrices) -> Iterator[FunctionTrial]:
    for name, member in m.structure.members.items():
        # A rigid member has constraints in place of the bending terms, so it cannot test them.
        if member.EI is None:
            continue
        EA, EI, length = member.EA or 0.0, member.EI, member.length
        k = formulas.frame_element(EA, EI, length)
        flip, order = np.array([1, 1, -1, 1, 1, -1]), formulas.AXIAL + formulas.BENDING
        swapped = k.copy()
        swapped[2::3, 2::3] = k[2::3, 2::3][::-1]
        slips = {
            "The 6EI/l² terms have the signs of clockwise rotations; ours are counter-clockwise.": k
            * np.outer(flip, flip),
            "4EI/l and 2EI/l have changed places: the end that rotates needs the larger couple.": swapped,
            "The axial terms EA/l are missing.": formulas.frame_element(0, EI, length),
            "The degrees of freedom must go node by node: u, v, φ at the start, then at the end.": k[
                np.ix_(order, order)
            ],
            "Only one triangle is filled in; k is symmetric.": np.triu(k),
        }
        yield FunctionTrial(f"element {name}", (EA, EI, length), k, slips)


def _rotation(m: Matrices) -> Iterator[FunctionTrial]:
    for name, member in m.structure.members.items():
        chord = complex(*m.structure.nodes[member.end]) - complex(*m.structure.nodes[member.start])
        way = chord / abs(chord)
        T = formulas.rotation_matrix(way)
        slips = {
            "This is Tᵀ. The first row of T is (c, s, 0), and the second (−s, c, 0).": T.T,
            "Divide dx and dy by the length to get c and s.": formulas.rotation_matrix(chord),
            "A rotation is the same in both axes, so its diagonal entry is 1.": T * [1, 1, 0, 1, 1, 0],
            "c and s have changed places.": formulas.rotation_matrix(complex(way.imag, way.real)),
            "The signs of dx and dy are lost; arctan(dy/dx) does that.": formulas.rotation_matrix(-way),
        }
        yield FunctionTrial(f"element {name}", (chord.real, chord.imag), T, slips)


def _to_global(m: Matrices) -> Iterator[FunctionTrial]:
    for name, k in m.k.items():
        T = m.T[name]
        slips = {
            "This is T k Tᵀ, which rotates the element the wrong way. Use Tᵀ k T.": T @ k @ T.T,
            "In numpy * multiplies entry by entry; the matrix product is @.": T.T * k * T,
            "The displacements are transformed, but not the forces: multiply by Tᵀ on the left.": k @ T,
            "The left factor must be transposed.": T @ k @ T,
        }
        yield FunctionTrial(f"element {name}", (k, T), T.T @ k @ T, slips)


def _assemble(m: Matrices) -> Iterator[FunctionTrial]:
    overwritten, diagonal = np.zeros_like(m.K), np.diag(m.K.diagonal())
    for name, places in m.freedoms.items():
        overwritten[np.ix_(places, places)] = m.k0[name]
    slips = {
        "Each element overwrites the last where they share a node. Add with +=.": overwritten,
        "Only the diagonal is filled in. A block is K[np.ix_(places, places)].": diagonal,
        "K is still empty: K[places][:, places] changes a copy. Use K[np.ix_(places, places)].": 0 * m.K,
    }
    yield FunctionTrial("K", (m.size, list(m.k0.values()), list(m.freedoms.values())), m.K, slips)


def _support(m: Matrices) -> Iterator[FunctionTrial]:
    K, P = apply_supports(m.K, m.P, m.held)
    held, values = list(m.held), list(m.held.values())
    unmoved, rows_only, no_one = apply_supports(m.K, m.P, dict.fromkeys(held, 0.0))[1], m.K.copy(), K.copy()
    unmoved[held], rows_only[held], no_one[held, held] = values, K[held], 0
    slips = {
        "Before clearing a column, subtract it, times the support's movement, from P.": (K, unmoved),
        "The column times the movement is subtracted from P, not added.": (K, 2 * unmoved - P),
        "Clear the column as well as the row, so that K stays symmetric.": (rows_only, unmoved),
        "The diagonal entry of a restrained degree of freedom must be 1, or K is singular.": (no_one, P),
        "P is unchanged. The entry of a restrained degree of freedom becomes its prescribed value.": (K, m.P),
    }
    joined = {message: np.column_stack(pair) for message, pair in slips.items()}
    yield FunctionTrial("K with P as its last column", (m.K, m.P, m.held), np.column_stack((K, P)), joined)


def _end_forces(m: Matrices) -> Iterator[FunctionTrial]:
    for name, k in m.k.items():
        T, z0, f = m.T[name], m.z0[name], m.f[name]
        S = k @ T @ z0 + f
        slips = {
            "The fixed-end forces are missing: S = k z + f.": S - f,
            "The fixed-end forces are subtracted from P, but added here.": S - 2 * f,
            "k is in local axes, so transform the displacements first: z = T z⁰.": k @ z0 + f,
            "From global to local axes is T, not Tᵀ.": k @ T.T @ z0 + f,
            "These forces are in global axes; leave them in the element's own.": T.T @ S,
        }
        yield FunctionTrial(f"element {name}", (k, T, z0, f), S, slips)


_STAGES = {
    "element": _element,
    "rotation": _rotation,
    "to_global": _to_global,
    "assemble": _assemble,
    "support": _support,
    "end_forces": _end_forces,
}


def _test_frame() -> Structure:
    """Members lean both ways, one is loaded and a support settles, so that every mistake shows."""
    nodes = {"A": (0, 0), "B": (3, 4), "C": (9, 4), "D": (11.5, -2)}
    bare = frame(nodes, "AB BC DC", EI=6e3, EA=2e5).fixed("A").pin("D")
    return bare.distributed("BC", qy=-6).force("B", fx=9).load(support="D", uy=-0.01)


def check_solver(structure: Structure | None = None, **stages: Callable[..., Any] | None) -> Report:
    """Try your own functions against ours, on a test frame or on this structure. Give any of these, by name:

    `element(EA, EI, l)`, `rotation(dx, dy)`, `to_global(k, T)`, `assemble(size, matrices, freedoms)`,
    `support(K, P, held)` and `end_forces(k, T, z0, f)`. A function that fails or is unfinished is only reported.

    >>> check_solver(to_global=lambda k, T: T.T @ k @ T).ok
    True
    """
    for stage in stages:
        fields.reference(stage, _STAGES, "stage", "check_solver")
    m = Matrices(_test_frame() if structure is None else structure)
    if all(member.EI is None for member in m.structure.members.values()):
        raise ModelError(
            "check_solver: every member is rigid, so none has a stiffness matrix to try your functions on. Give a "
            "member its EI, or leave the structure out to use the test frame. nine_steps() solves this structure."
        )
    wanted = [stage for stage in _STAGES if stage in stages or not stages]
    verdicts = {}
    for stage in wanted:
        # The stage `support` returns K and P, which are compared as one array.
        convert = np.column_stack if stage == "support" else np.asarray
        verdicts[stage] = judge_function(stages.get(stage), list(_STAGES[stage](m)), convert)
    return Report(verdicts)
