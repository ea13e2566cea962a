"""Compatibility in exact numbers, when some members have EI = "rigid".

A self-stress that lies wholly in rigid members strains nothing, so compatibility cannot say how much of it there is.
As in the numeric solver, the answer is the limit as one common EI of those members grows without bound.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from strmech.core.model.loads import DistributedLoad, PointLoad
from strmech.core.statics.rigid_members import RigidCannotFit
from strmech.exact.algebra import Algebra
from strmech.exact.elements import ExactElement
from strmech.exact.elimination import Sparse, add_multiple, dot, row_reduce
from strmech.exact.equations import Equations
from strmech.exact.numbers import Number


def split_self_stresses(
    algebra: Algebra, states: Sequence[Sparse], strained: Callable[[Sparse], Sparse], imposed: Sparse
) -> tuple[list[Sparse], list[Sparse]]:
    """Self-stresses that strain something, and those that strain nothing. Together they span all the `states`."""
    strains = [strained(state) for state in states]
    delta = [dict(enumerate(dot(algebra, state, strain) for strain in strains)) for state in states]
    reduced = row_reduce(algebra, delta, len(states))
    elastic = [states[pivot] for pivot in reduced.rows]
    rigid = []
    for mix in reduced.null_space(len(states)).values():
        state: Sparse = {}
        for i, factor in mix.items():
            state = add_multiple(state, states[i], factor)
        # If it does work on the imposed strains, no finite force can make the members fit.
        if dot(algebra, state, imposed):
            raise RigidCannotFit
        rigid.append(state)
    return elastic, rigid


class CommonEI:
    """The strains that the rigid members would have with EI = 1, and with no other flexibility."""

    def __init__(self, equations: Equations, loads_on: Mapping[str, Sequence[Any]]) -> None:
        self._equations = equations
        self._elements: dict[str, ExactElement] = {}
        for name, element in equations.elements.items():
            member = element.member
            if member.EI is None:
                bending_only = member._replace(EI=equations.algebra.one, EA=None, GA=None, elastic_hinges=(None, None))
                chord = element.axis[0] * member.length, element.axis[1] * member.length
                self._elements[name] = ExactElement(equations.algebra, bending_only, chord)
        self._unknowns = {
            (unknown.link.member, unknown.which): j
            for j, unknown in enumerate(equations.unknowns)
            if unknown.link.member in self._elements
        }

        self.under_loads: Sparse = {}
        """The strain of each unknown under the forces on its own member."""
        for name, element in self._elements.items():
            forces = [load for load in loads_on.get(name, ()) if isinstance(load, DistributedLoad | PointLoad)]
            _, _, deformations = element.loaded(forces)
            for which, pattern in element.patterns.items():
                self.under_loads[self._unknowns[name, which]] = pattern @ deformations

    def strained(self, forces: Mapping[int, Number]) -> Sparse:
        """The strains under these values of the unknowns."""
        strains: Sparse = {}
        for (name, which), j in self._unknowns.items():
            if name is not None and j in forces:
                flexibilities = self._elements[name].between_unknowns[which]
                column = {self._unknowns[name, other]: value for other, value in flexibilities.items()}
                strains = add_multiple(strains, column, forces[j])
        return strains
