"""The route of the hand solution: which equation of which free body gives each reaction and each bar force."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from strmech.chapters.ch04_trusses.mechanics.cuts import cuts_for, equation_of
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.chapters.ch04_trusses.worked.by_joints import joint_order
from strmech.core.model.parts import Link
from strmech.core.statics.actions import Action
from strmech.core.statics.result import Result
from strmech.homework.quantities import Quantity, is_bar_force, is_two_force_member
from strmech.kit.free_bodies.assembly import Assembly, Body, Unknown, cut_face
from strmech.kit.free_bodies.equations import Equation, candidate_equations
from strmech.kit.worked import strategy
from strmech.kit.worked.axial_redundants import assembly_without_zero_redundants
from strmech.kit.worked.sections import sides
from strmech.kit.worked.strategy import EquationGroup


class Route:
    """A solved structure, taken apart as the hand solution takes it. Each piece is worked out when first needed."""

    def __init__(self, result: Result) -> None:
        self.result = result
        self.structure = result.structure

    @cached_property
    def truss(self) -> Truss | None:
        """The structure as a truss, if it is a statically determinate one with its loads at the joints."""
        has_only_bars = all(is_two_force_member(self.structure, name) for name in self.structure.members)
        return Truss(self.structure, "homework") if has_only_bars and not self.result.kinematics.redundants else None

    @cached_property
    def assembly(self) -> Assembly:
        return self.truss.assembly if self.truss else assembly_without_zero_redundants(self.structure)

    @property
    def is_determinate(self) -> bool:
        """Whether equilibrium gives every force, once the axial redundants that are zero are left out."""
        return self.result.kinematics.redundants == len(self.assembly.zero_redundants)

    @cached_property
    def bodies(self) -> list[Body]:
        return self.assembly.bodies()

    @cached_property
    def groups(self) -> list[EquationGroup]:
        """The equations in order: those for the reactions, and then those for the forces in hinges and bars."""
        if self.truss:
            _, joints = joint_order(self.truss)
            return [*self.truss.reaction_moves, *joints]
        reactions = [unknown for unknown in self.assembly.unknowns if unknown.is_reaction]
        first = strategy.plan(self.bodies, reactions, {})
        if not self.is_determinate:
            return first
        return [*first, *strategy.plan(self.bodies, self.assembly.unknowns, strategy.values_from(first))]

    @cached_property
    def equations(self) -> list[Equation]:
        """The usual equations of every free body, whether or not the hand solution uses them."""
        return [equation for body in self.bodies for equation in candidate_equations(body, {})]

    def unknown_for(self, quantity: Quantity) -> Unknown | None:
        """The unknown of the free-body diagrams that this quantity is, if it is a reaction or a bar force."""
        if quantity.is_reaction:
            links = [Link(quantity.kind, node=quantity.node), Link(quantity.kind, node=quantity.node, spring=True)]
        elif is_bar_force(self.structure, quantity):
            links = [Link("N", quantity.member)]
        else:
            return None
        return next((unknown for unknown in self.assembly.unknowns if unknown.link in links), None)

    def group_for(self, quantity: Quantity) -> EquationGroup | None:
        """The equations by which the hand solution finds a reaction or a bar force, if equilibrium gives it."""
        unknown = self.unknown_for(quantity)
        if unknown is None:
            return None
        return next((group for group in self.groups if unknown in group.found), None)

    def equations_with(self, unknown: Unknown) -> Iterator[Equation]:
        """The equations that a student might use for this unknown; in a truss, those of sections too."""
        yield from (equation for equation in self.equations if unknown in equation.coefficients)
        if self.truss and unknown.bar:
            yield from (equation_of(self.truss, cut) for cut in cuts_for(self.truss, unknown.bar, {}))

    def sides_of(self, section: Quantity) -> list[Body]:
        """The free bodies that a cut at the section sets loose, the one with the fewest forces first."""
        bodies = sides(self.assembly, section.member, section.at, just_before=section.just_before)
        return sorted(bodies, key=lambda body: len(body.links) + len(body.loads))


def effect_at_cut(body: Body, section: Quantity, action: Action) -> float:
    """What a force or a couple on a free body adds to N, V or M at the body's cut."""
    assert body.stub is not None
    structure = body.structure
    face = cut_face(structure, section.member, section.at)[section.kind]
    if section.kind == "M":
        along_internal_force = action.moment(face.point)
    else:
        along_internal_force = action.fx * face.fx + action.fy * face.fy
    # The internal force balances the action. On the side after the cut, it acts in the opposite sense.
    is_before_cut = body.stub.node == structure.members[section.member].start
    return -along_internal_force if is_before_cut else along_internal_force
