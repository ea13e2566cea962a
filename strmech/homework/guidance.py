"""Help with one step of a homework problem: a hint, and the free-body diagram. Neither shows an answer."""

from __future__ import annotations

from dataclasses import replace

from strmech.core.model.loads import NodeLoad, PointLoad
from strmech.core.text import join_names
from strmech.homework.quantities import Quantity, is_bar_force, reading_of, zero_of_shear
from strmech.homework.route import Route
from strmech.kit.drawing.bodies import free_bodies
from strmech.kit.drawing.scene import Scene
from strmech.kit.drawing.scheme import scheme
from strmech.kit.free_bodies.assembly import Body
from strmech.kit.free_bodies.equations import Equation
from strmech.kit.worked.sections import from_member_end, with_cut

_UNIT_LOADS = {"ux": "a unit force to the right", "uy": "a unit force upward", "rz": "a unit couple"}
_AT_A_CUT = {
    "N": "Sum the forces along the member",
    "V": "Sum the forces perpendicular to the member",
    "M": "Take moments about the cut",
}
_INDETERMINATE = (
    "Equilibrium alone does not give this force. Choose the redundants, find them from the compatibility equations, "
    "and then use equilibrium for the rest."
)


def hint(route: Route, quantity: Quantity) -> str:
    """Which free body to take, and which equation."""
    if quantity.is_displacement:
        return (
            f"Use the unit-load method. Apply {_UNIT_LOADS[quantity.kind]} there: this is the virtual system. "
            "Find its internal forces, and integrate their products with those of the real loads, member by member."
        )
    if quantity.kind == "x":
        return "Write V in this segment as a function of the distance x, and solve V = 0."
    if quantity.is_reaction or is_bar_force(route.structure, quantity):
        return _hint_for_unknown(route, quantity)
    cut = "Cut where V = 0" if quantity.segment else "Cut at the section"
    side = _side_kept(route, quantity)
    return f"{cut}, and draw the free-body diagram of {side.name}. {_AT_A_CUT[quantity.kind]}."


def _hint_for_unknown(route: Route, quantity: Quantity) -> str:
    group = route.group_for(quantity)
    if group is None:
        is_axial_and_zero = route.is_determinate and quantity.is_reaction
        return "Look at what acts along the axis of the beam." if is_axial_and_zero else _INDETERMINATE
    uses = join_names(_equation_words(equation) for equation in group.equations)
    if len(group.equations) > 1:
        return f"No equation has this as its only unknown. Solve these together: {uses}."
    needed = sorted(unknown.symbol for unknown in group.needs)
    with_known = f" You need {join_names(needed)} first." if needed else " The equation has no other unknown."
    return f"Use {uses}. {group.equations[0].why}".strip() + with_known


def _equation_words(equation: Equation) -> str:
    return f"{equation.title} = 0 on the free-body diagram of {equation.body.name}"


def _side_kept(route: Route, quantity: Quantity) -> Body:
    """The simpler side of the cut or, in a closed loop, the piece of the member before the cut."""
    if quantity.segment:
        # The true place of the peak is an answer, so the cut is drawn well away from it.
        start, end = quantity.segment
        is_in_first_half = zero_of_shear(quantity, reading_of(route.result)) < (start + end) / 2
        quantity = replace(quantity, at=start + (end - start) * (0.75 if is_in_first_half else 0.25), segment=None)
    sides = route.sides_of(quantity)
    if sides:
        return sides[0]
    first_node = route.structure.members[quantity.member].start
    piece, _ = from_member_end(route.assembly, route.result, quantity.member, quantity.at, first_node)
    return piece


def free_body(route: Route, quantity: Quantity) -> Scene:
    """The free-body diagram for the step, with every unknown as a symbol. For a displacement, the virtual system."""
    if quantity.is_displacement:
        return _virtual_system(route, quantity)
    if not (quantity.is_reaction or is_bar_force(route.structure, quantity)):
        return free_bodies([with_cut(_side_kept(route, quantity))], {})
    group = route.group_for(quantity)
    if group is not None:
        return free_bodies(list(dict.fromkeys(equation.body for equation in group.equations)), {})
    unknown = route.unknown_for(quantity)
    with_it = [body for body in route.bodies if unknown in body.unknowns]
    return free_bodies(with_it[:1] or route.bodies[:1], {})


def _virtual_system(route: Route, displacement: Quantity) -> Scene:
    fx, fy, m = (float(displacement.kind == kind) for kind in ("ux", "uy", "rz"))
    if displacement.node:
        load: NodeLoad | PointLoad = NodeLoad(displacement.node, fx, fy, m)
    else:
        load = PointLoad(displacement.member, displacement.at, fx, fy, m)
    units = route.structure.units._replace(force="")
    return scheme(replace(route.structure, loads=(load,), units=units, title="The virtual system"))
