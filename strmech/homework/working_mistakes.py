"""Mistakes in the working for one quantity. The model is read rightly, so the other answers may well be right."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from strmech.core import tolerances
from strmech.core.model.loads import DistributedLoad, NodeLoad
from strmech.core.statics.actions import resultants
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.homework.applied_loads import load_name
from strmech.homework.mistakes import COMMON, RARE, USUAL, Mistake, giving
from strmech.homework.quantities import Quantity, Reading, end_node, is_bar_force, reading_of, value_of, zero_of_shear
from strmech.homework.route import Route, effect_at_cut
from strmech.homework.structure_mistakes import reference_beam_model
from strmech.homework.wording import description, sign_convention, unit_of
from strmech.kit.free_bodies.assembly import Body
from strmech.kit.worked.support_reactions import force_in

_UNIT_FACTORS = {1e3: COMMON, 1e6: USUAL / 2, 1e2: RARE, 1e1: RARE}
"""Between N and kN or mm and m; between N·mm and kN·m; and between cm and m or mm."""

_STIFFNESS_FACTORS = {1e4: RARE, 1e5: RARE, 1e8: RARE, 1e9: RARE, 1e12: RARE}
"""A displacement also goes wrong by the factors between the units of E and of I."""

_ON_THE_FREE_BODY = "Draw the free-body diagram of the side that you keep, with every load and reaction on it."


def working_mistakes(route: Route, quantity: Quantity) -> Iterator[Mistake]:
    """The mistakes in the working for this quantity. Their `value` holds for it alone."""
    structure = route.structure
    read = reading_of(route.result)
    right = value_of(quantity, read)
    yield from _sign_and_units(structure, quantity, right)
    if quantity.segment:
        yield from _with_peak(structure, quantity, read)
        if quantity.kind == "M":
            section = replace(quantity, at=zero_of_shear(quantity, read), segment=None)
            yield from _on_free_bodies(route, section, right)
    elif quantity.is_reaction:
        yield from _with_reaction(route, quantity, read)
    elif is_bar_force(structure, quantity):
        yield from _with_bar(route, quantity, right)
    elif quantity.is_internal_force:
        yield from _on_the_other_side(structure, quantity, read)
        yield from _in_resolving(structure, quantity, read)
        yield from _on_free_bodies(route, quantity, right)


def _sign_and_units(structure: Structure, quantity: Quantity, right: float) -> Iterator[Mistake]:
    if quantity.kind != "x":
        cause = "the opposite sign convention is used"
        yield giving(-right, "sign", cause, sign_convention(structure, quantity), 2 * COMMON)
    unit = unit_of(structure, quantity)
    wanted = f" The answer is wanted in {unit}." if unit else ""
    advice = f"Convert all the data to one unit of force and one of length before you start.{wanted}"
    factors = _UNIT_FACTORS | _STIFFNESS_FACTORS if quantity.is_displacement else _UNIT_FACTORS
    for factor, weight in factors.items():
        for value in (right * factor, right / factor):
            yield giving(value, "units", "the units are mixed, as N with kN or mm with m", advice, weight)
    if quantity.kind == "rz":
        yield giving(math.degrees(right), "units", "the rotation is in degrees", "Give it in radians.", USUAL)


def _with_peak(structure: Structure, peak: Quantity, read: Reading) -> Iterator[Mistake]:
    assert peak.segment is not None
    member = structure.members[peak.member]
    advice = "M has its peak where V = 0, which need not be in the middle. Write V as a function of x, and solve V = 0."
    middles = {sum(peak.segment) / 2: "the loaded segment", member.length / 2: peak.member}
    for at, what in middles.items():
        value = at if peak.kind == "x" else read(Quantity("M", member=peak.member, at=at))
        yield giving(value, "peak misplaced", f"the peak of M is taken at the middle of {what}", advice, COMMON)
    if peak.kind == "x":
        at = zero_of_shear(peak, read)
        advice = f"Give the distance from {member.start}."
        yield giving(member.length - at, "wrong place", f"it is measured from {member.end}", advice, USUAL)
        yield giving(at - peak.segment[0], "wrong place", "it is measured from the segment's start", advice, USUAL)


def _with_reaction(route: Route, reaction: Quantity, read: Reading) -> Iterator[Mistake]:
    structure = route.structure
    advice = "A sum of moments about one support gives the reaction at the other."
    for node in structure.supports:
        other = replace(reaction, node=node)
        if node != reaction.node and reaction.kind != "R" and read(other):
            cause = f"the {description(structure, other)} is given in its place"
            yield giving(read(other), "wrong place", cause, advice, USUAL / (len(structure.supports) - 1))

    yield from _with_arm_from_own_support(route, reaction, read(reaction))
    reference = reference_beam_model(structure)
    if reaction.kind == "fx" and reference and not route.result.kinematics.redundants:
        yield from _thrust_from_largest_moment(*reference, read(reaction))


def _with_arm_from_own_support(route: Route, reaction: Quantity, right: float) -> Iterator[Mistake]:
    """In the sum of moments that gives a reaction, a load's lever arm is measured from that reaction's support."""
    group = route.group_for(reaction)
    if group is None or len(group.equations) > 1 or group.equations[0].about is None:
        return
    structure = route.structure
    (equation,) = group.equations
    own_coefficient = equation.coefficients[next(iter(group.found))]
    advice = "Measure every lever arm in a sum of moments from the same point, the moment centre."
    for load in equation.body.loads:
        actions = resultants(structure, load)
        moment = sum(map(equation.effect, actions))
        about_support = sum(action.moment(structure.nodes[reaction.node]) for action in actions)
        mistaken = math.copysign(about_support, moment)
        cause = f"the lever arm of {load_name(structure, load)} is measured from {reaction.node}"
        yield giving(right - (mistaken - moment) / own_coefficient, "load misplaced", cause, advice, USUAL / 2)


def _thrust_from_largest_moment(reference: Structure, hinge: str, thrust: float) -> Iterator[Mistake]:
    if not reference.kinematics().rigid:
        return
    result = solve(reference)
    name, member = next((name, member) for name, member in reference.members.items() if hinge in member.nodes)
    under_hinge = result.end_forces(name)[member.nodes.index(hinge)].M
    largest = max(abs(extreme.value) for extreme in result.extremes("M"))
    if under_hinge:
        cause = f"the thrust is found from the largest moment of the reference beam, and not from that under {hinge}"
        advice = f"The thrust makes M zero at the hinge, so take the reference beam's moment under {hinge}."
        yield giving(thrust * largest / abs(under_hinge), "wrong place", cause, advice, USUAL)


def _on_the_other_side(structure: Structure, section: Quantity, read: Reading) -> Iterator[Mistake]:
    advice = (
        f"{section.kind} jumps there. Make the cut on the side that is asked for, and keep only what lies on one side."
    )
    node = end_node(structure, section)
    if not node:
        other_side = replace(section, just_before=not section.just_before)
        cause = f"the section of {section.member} is taken on the other side of the load that acts there"
        yield giving(read(other_side), "wrong side", cause, advice, COMMON)
        return
    for name, member in structure.members.items():
        if name != section.member and node in member.nodes and member.type != "bar":
            other_side = Quantity(section.kind, member=name, at=0.0 if member.start == node else member.length)
            cause = f"the section is taken on the other side of {node}, in {name}"
            yield giving(read(other_side), "wrong side", cause, advice, COMMON / 2)


def _in_resolving(structure: Structure, section: Quantity, read: Reading) -> Iterator[Mistake]:
    """N and V of a sloping member are the components of one force, along the member and at right angles to it."""
    cos, sin = structure.direction(section.member, section.at)
    if section.kind == "M" or min(abs(cos), abs(sin)) < tolerances.PAST_THE_END:
        return
    N = read(replace(section, kind="N"))
    V = read(replace(section, kind="V"))
    fx = N * cos + V * sin
    fy = N * sin - V * cos

    def resolved(cos: float, sin: float) -> float:
        return fx * cos + fy * sin if section.kind == "N" else fx * sin - fy * cos

    name = section.member
    advice = f"Draw the horizontal and the vertical force at the cut, and resolve each along {name} and across it."
    swapped = resolved(math.copysign(sin, cos), math.copysign(cos, sin))
    yield giving(swapped, "sine and cosine", f"sine and cosine of the slope of {name} are swapped", advice, COMMON / 2)
    cause = f"the slope of {name} is given the wrong sign"
    yield giving(resolved(cos, -sin), "sign of slope", cause, f"Where it falls to the right, φ < 0. {advice}", USUAL)
    cause = f"the forces are not resolved, as if {name} were level"
    yield giving(resolved(math.copysign(1, cos), 0), "force not resolved", cause, advice, USUAL)


def _on_free_bodies(route: Route, section: Quantity, right: float) -> Iterator[Mistake]:
    """One term of the equation for the section is missing, has the wrong sign, or has the wrong lever arm."""
    # Most students keep the simpler side.
    for body, weight in zip(route.sides_of(section), (USUAL, RARE)):
        terms = dict(_terms_at_cut(route, body, section))
        for name, term in terms.items():
            if term and len(terms) > 1:
                cause = f"{name} is left off the free-body diagram of {body.name}"
                yield giving(right - term, "term omitted", cause, _ON_THE_FREE_BODY, weight)
                cause = f"the term of {name} has the wrong sign, in the equilibrium of {body.name}"
                yield giving(right - 2 * term, "sign of a term", cause, _ON_THE_FREE_BODY, weight / 2)
        yield from _with_the_cut_load(route.structure, body, section, right, weight)


def _terms_at_cut(route: Route, body: Body, section: Quantity) -> Iterator[tuple[str, float]]:
    """Each load and reaction on the body by name, with what it adds to the quantity."""
    structure = route.structure
    for load in body.loads:
        term = sum(effect_at_cut(body, section, action) for action in resultants(structure, load))
        yield load_name(structure, load), term
    for unknown, _, unit_action in body.links:
        if unknown.link is not None:
            force = force_in(route.result, unknown.link)
            yield f"the force {unknown.symbol}", force * effect_at_cut(body, section, unit_action)


def _with_the_cut_load(
    structure: Structure, body: Body, section: Quantity, right: float, weight: float
) -> Iterator[Mistake]:
    """Mistakes with a distributed load that the section cuts through."""
    for whole in structure.loads:
        if not (isinstance(whole, DistributedLoad) and whole.member == section.member):
            continue
        for portion in body.loads:
            if not (isinstance(portion, DistributedLoad) and portion.member == whole.member and portion != whole):
                continue
            if {portion.start, portion.end} - {section.at} - {whole.start, whole.end}:
                continue
            name = load_name(structure, whole)
            term = sum(effect_at_cut(body, section, action) for action in resultants(structure, portion))
            all_of_it = sum(effect_at_cut(body, section, action) for action in resultants(structure, whole))
            advice = "Cut first. Take the resultant of only the load on your free body, at the centroid of that part."
            cause = f"all of {name} is put on {body.name}, though the section cuts through it"
            yield giving(right - term + all_of_it, "resultant before cut", cause, advice, weight)
            if section.kind == "M":
                cause = f"the lever arm of {name} is doubled, as in q·x² for q·x²/2"
                yield giving(right + term, "resultant misplaced", cause, advice, weight)


def _with_bar(route: Route, bar: Quantity, right: float) -> Iterator[Mistake]:
    structure = route.structure
    name = bar.member
    cos, sin = map(abs, structure.direction(name))
    if min(cos, sin) > tolerances.PAST_THE_END:
        advice = f"Mark the angle of {name} on the free-body diagram. The component next to the angle takes the cosine."
        cause = f"sine and cosine of the slope of {name} are swapped"
        yield giving(right * sin / cos, "sine and cosine", cause, advice, COMMON / 2)
        yield giving(right * cos / sin, "sine and cosine", cause, advice, USUAL)
        advice = "A lever arm is measured at right angles to the bar, from the moment centre."
        cause = f"the lever arm of {name} is measured vertically, or only its horizontal component is found"
        yield giving(right * cos, "lever arm", cause, advice, USUAL)
        advice = f"Divide the vertical component by the sine of the slope of {name}."
        yield giving(
            right * sin, "force not resolved", f"only the vertical component in {name} is found", advice, USUAL
        )
        if route.truss:
            cause = f"{name} is given all the shear force of its panel, as if the chords were parallel"
            advice = "A sloping chord carries a part of the shear. Take moments about the point where the chords meet."
            value = math.copysign(_panel_shear(route, name) / sin, right)
            yield giving(value, "sloping chord", cause, advice, USUAL / 2)
    if route.truss:
        yield from _at_the_joint(route, bar, right)


def _panel_shear(route: Route, name: str) -> float:
    """The sum of the vertical loads and reactions to the left of the bar's middle."""
    structure = route.structure
    middle, _ = structure.point(name, structure.members[name].length / 2)
    forces = [(load.node, load.fy) for load in structure.loads if isinstance(load, NodeLoad)]
    forces += [(node, reaction.fy) for node, reaction in route.result.reactions.items()]
    return sum(fy for node, fy in forces if structure.nodes[node][0] < middle)


def _at_the_joint(route: Route, bar: Quantity, right: float) -> Iterator[Mistake]:
    """One term of the equation by which the method of joints finds this bar is missing or has the wrong sign."""
    group = route.group_for(bar)
    if group is None or len(group.equations) > 1:
        return
    (equation,) = group.equations
    own_coefficient = equation.coefficients[next(iter(group.found))]
    body = equation.body.name
    advice = "Draw every bar force as a tension, pulling on the joint, and substitute known forces with their signs."
    for unknown in sorted(group.needs, key=lambda unknown: unknown.symbol):
        assert unknown.link is not None
        term = -equation.coefficients[unknown] * force_in(route.result, unknown.link) / own_coefficient
        cause = f"{unknown.symbol} enters the equilibrium of {body} with the wrong sign"
        yield giving(right - 2 * term, "sign of a term", cause, advice, USUAL)
        cause = f"{unknown.symbol} is left off the free-body diagram of {body}"
        yield giving(right - term, "term omitted", cause, advice, USUAL / 2)
    for load in equation.body.loads:
        term = -sum(map(equation.effect, resultants(route.structure, load))) / own_coefficient
        cause = f"{load_name(route.structure, load)} is left off the free-body diagram of {body}"
        yield giving(right - term, "term omitted", cause, "A load on a joint enters that joint's equations.", USUAL)
