"""Problems on the influence lines of compound beams, by equilibrium and by the Müller-Breslau principle."""

from strmech.chapters.ch03_influence.figures.unit_force import path_picture
from strmech.chapters.ch03_influence.problems.influence_lines import ordinate
from strmech.chapters.ch03_influence.worked.kinematic_route import kinematic
from strmech.chapters.ch03_influence.worked.static_route import static
from strmech.core.builders import beam
from strmech.core.structure import Structure
from strmech.kit.problems.parts import with_follow_through, with_quantities
from strmech.kit.problems.problem import Dice, Part, Question, Slip, problem
from strmech.kit.worked.steps import figure

_GOES_ON = "The influence line does not end at a hinge. A force on the secondary part loads the primary part too."
_NOT_AT_HINGE = "M is zero at a hinge, but this ordinate is M at K, with the force on the hinge."
_TRIANGLES = "Each part stays straight. Use similar triangles about the point of the part that does not move."


def _with_force_at_nodes(parts: list[Part], structure: Structure, address: str, **nodes: str) -> list[Part]:
    """The parts, where each one named here asks for the quantity at `address` with the unit force at a node."""
    for name, node in nodes.items():
        parts = with_quantities(parts, structure.force(node, fy=-1), **{name: address})
    return parts


@problem("A reaction of a compound beam, by equilibrium")
def compound_reaction_ordinates(dice: Dice) -> Question:
    span = dice.pick((5, 8, 10))
    arm = dice.whole(2, 3)
    secondary = dice.pick((4, 5))
    overhang = dice.whole(1, 2)
    hinge = span + arm
    tip = hinge + secondary + overhang
    structure = beam(tip, pin=0, roller=(span, hinge + secondary), hinge=hinge)
    line = structure.influence_line("fy", node="A")
    first = "Treat ABC as a beam with an overhang."
    onward = "Go straight from the ordinate at C, through zero at D."
    parts = [
        ordinate("R_C", "Ordinate at the hinge C", line(hinge), first, Slip(0, "A force at C tends to lift A.")),
        ordinate("R_E", "Ordinate at the free end E", line(tip), onward, Slip(0, _GOES_ON)),
    ]
    parts = with_follow_through(parts, R_E=lambda own: -own["R_C"] * overhang / secondary)
    parts = _with_force_at_nodes(parts, structure, "A:fy", R_C="C", R_E="E")
    statement = "Sketch the influence line of the vertical reaction at A."
    return Question(
        statement, figure(path_picture, line.path, line.effect), parts, lambda: [static(structure, "fy", node="A")]
    )


@problem("A bending moment, by the Müller-Breslau principle")
def inserted_hinge_ordinates(dice: Dice) -> Question:
    span = dice.pick((8, 10))
    a = dice.whole(2, 3)
    arm = dice.whole(2, 4)
    secondary = dice.pick((4, 5))
    overhang = dice.whole(1, 2)
    hinge = span + arm
    tip = hinge + secondary + overhang
    structure = beam(tip, pin=0, roller=(span, hinge + secondary), hinge=hinge)
    line = structure.influence_line("M", at=a)
    lifted_by_one = Slip(1, "It is the relative rotation at K that equals 1, and not the displacement.")
    parts = [
        ordinate("M_K", "Ordinate at K", line(a), "The two rotations h/a and h/b add up to 1.", lifted_by_one),
        ordinate("M_C", "Ordinate at the hinge C", line(hinge), _TRIANGLES, Slip(0, _NOT_AT_HINGE)),
        ordinate("M_E", "Ordinate at the free end E", line(tip), _TRIANGLES, Slip(0, _GOES_ON)),
    ]
    parts = with_follow_through(
        parts, M_C=lambda own: -own["M_K"] * arm / (span - a), M_E=lambda own: -own["M_C"] * overhang / secondary
    )
    parts = _with_force_at_nodes(parts, structure, f"M@{a}", M_C="C", M_E="E")
    statement = "Insert a hinge at K, and draw the mechanism. Find the ordinates of the influence line of M at K."
    return Question(
        statement, figure(path_picture, line.path, line.effect), parts, lambda: [kinematic(structure, "M", at=a)]
    )


@problem("A shear force, by the Müller-Breslau principle")
def shear_release_ordinates(dice: Dice) -> Question:
    secondary = dice.whole(4, 6)
    arm = dice.whole(1, 2)
    span = dice.pick((8, 10))
    a = dice.whole(2, 3)
    left_support = secondary + arm
    section = left_support + a
    structure = beam(left_support + span, pin=0, roller=(left_support, left_support + span), hinge=secondary)
    line = structure.influence_line("V", at=section)
    parallel = "The two parts beside K stay parallel. One rotates about C, and the other about D."
    share = "The two faces share the displacement of 1 in proportion to their distances from C and from D."
    parts = [
        ordinate("V_left", "Ordinate just to the left of K", line.before(section), parallel, Slip(-0.5, share)),
        ordinate("V_right", "Ordinate just to the right of K", line(section), parallel, Slip(0.5, share)),
        ordinate("V_B", "Ordinate at the hinge B", line(secondary), _TRIANGLES, Slip(0, "B moves with the part BK.")),
    ]
    parts = with_follow_through(parts, V_right=lambda own: own["V_left"] + 1, V_B=lambda own: -own["V_left"] * arm / a)
    parts = _with_force_at_nodes(parts, structure, f"V@{section}", V_B="B")
    statement = (
        "Insert a shear release at K, and draw the mechanism. Find the ordinates of the influence line of V at K."
    )
    return Question(
        statement, figure(path_picture, line.path, line.effect), parts, lambda: [kinematic(structure, "V", at=section)]
    )


@problem("A bridge with a suspended span")
def suspended_span_ordinates(dice: Dice) -> Question:
    span = dice.pick((8, 10, 12))
    arm = dice.whole(2, 3)
    suspended = dice.pick((6, 8))
    first_hinge = span + arm
    second_hinge = first_hinge + suspended
    length = second_hinge + arm + span
    section = first_hinge + 2
    structure = beam(length, pin=0, roller=(span, length - span, length), hinge=(first_hinge, second_hinge))
    reaction = structure.influence_line("fy", node="B")
    over_pier = structure.influence_line("M", at=span)
    moment = structure.influence_line("M", at=section)
    stops = Slip(1, "B is lifted by 1, and C is farther from the centre of rotation A.")
    at_rest = Slip(float(reaction(first_hinge)), "D belongs to the right-hand primary part, which stays at rest.")
    whole_span = 2 + arm
    wrong_span = Slip(
        whole_span * (suspended + arm - 2) / (suspended + 2 * arm),
        "The suspended part rests on the hinges, so its span is CD. Both primary parts stay at rest.",
    )
    not_at_C = Slip(0, "M is zero at the hinge C, but this is M over B. A force at C has a lever arm about B.")
    lift = "Lift B by 1. Which parts can move?"
    hinge_at_B = "Insert a hinge over B. The span AB stays at rest."
    parts = [
        ordinate("R_C", "Ordinate of the reaction at B, with the force at C", reaction(first_hinge), lift, stops),
        ordinate("R_D", "Ordinate of the reaction at B, with the force at D", 0, lift, at_rest),
        ordinate("M_C", "Ordinate of M over B, with the force at C", over_pier(first_hinge), hinge_at_B, not_at_C),
        ordinate("M_K", "Ordinate of M at K, with the force at K", moment(section), "Insert a hinge at K.", wrong_span),
    ]
    parts = _with_force_at_nodes(parts, structure, "B:fy", R_C="C")
    parts = _with_force_at_nodes(parts, structure, f"M@{span}", M_C="C")
    return Question(
        "Sketch the influence lines of the reaction at B, of M over B, and of M at K.",
        figure(path_picture, moment.path, moment.effect),
        parts,
        lambda: [kinematic(structure, "fy", node="B"), *(kinematic(structure, "M", at=x) for x in (span, section))],
    )
