"""A continuous beam by the three-moment equation."""

from collections.abc import Iterator

from strmech.chapters.ch06_displacements.mechanics.multiplying import rigid_members_sentence
from strmech.chapters.ch07_indeterminate.figures.continuous import diagram_picture, primary_picture
from strmech.chapters.ch07_indeterminate.mechanics.continuous import ContinuousBeam, Joint, SpringOrHinge
from strmech.chapters.ch07_indeterminate.worked.straight_beam import zero_axial_sentence
from strmech.chapters.ch07_indeterminate.worked.three_moments_slopes import flexibility_lines, slope_line, span_name
from strmech.core.rounding import net_sum
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, frac, join_names, number, signed_sum, sub
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.worked.steps import Comparison, Step, Worked, figure, staged

_LEFT, _RIGHT, _EI = sub("θ", "L"), sub("θ", "R"), sub("EI", 0)
_MOVEMENT_RULES = {
    "s": "A vertical spring settles by s, which is its reaction divided by its stiffness.",
    "φ": "A rotational spring rotates clockwise by φ, which is its moment divided by its stiffness.",
    "γ": (
        "At a hinge the beam has the relative rotation γ, positive if it sags. The moment there is 0, or k·γ if the "
        "hinge is elastic."
    ),
}


def three_moments(structure: Structure) -> Worked:
    """The support moments and vertical reactions of a straight continuous beam.

    The answers are "M_B" (sagging positive), "R_B" (upward) and, at a fixed support, its moment reaction "m_B"
    (counter-clockwise).
    """
    checked_for_hand_method(structure, "The three-moment solution")
    beam = ContinuousBeam(structure)
    result = structure.solve()
    steps = _by_equations(beam) if _unknown(beam) else _by_statics(beam)
    return Worked("The three-moment equation", tuple(steps), tuple(_compared(beam, result)), result.force_scale)


def _by_equations(beam: ContinuousBeam) -> Iterator[Step]:
    yield from staged("The primary structure", [_primary(beam), *_known(beam)])
    yield from staged(
        "The flexibilities and end rotations of the spans", [_spans(beam), _slopes(beam), *_movements(beam)]
    )
    equations = [*_springs_and_hinges(beam), _equations(beam), *_rigid_equations(beam)]
    yield from staged("The three-moment equations", equations)
    yield from staged("The support moments and the reactions", [_solution(beam), _reactions(beam)])


def _by_statics(beam: ContinuousBeam) -> Iterator[Step]:
    """One span, whose only redundant is axial."""
    text = (
        f"{zero_axial_sentence(beam.structure, beam.zero_axial)} What is left is a simply supported beam, with no "
        "unknown support moment and so no equation to write."
    )
    yield Step(text, picture=figure(diagram_picture, beam))
    yield from _known(beam)
    yield _reactions(beam)


def _symbol(joint: Joint) -> str:
    return sub("M", joint.label)


def _unknown(beam: ContinuousBeam) -> list[Joint]:
    return [joint for joint in beam.joints if joint.known is None]


def _reference(beam: ContinuousBeam) -> float:
    return min((part.EI for span in beam.spans for part in span.segments if part.EI), default=1.0)


def _primary(beam: ContinuousBeam) -> Step:
    unknown = _unknown(beam)
    text = (
        "Insert hinges at the supports, so that the beam becomes a row of simply supported spans. The support "
        f"moments become the redundants: {join_names(map(_symbol, unknown))}. A sagging moment is positive."
    )
    if clamps := [node for node in beam.supports if beam.restrains_rotation(node)]:
        text += f" A fixed support ({join_names(clamps)}) counts as one more span, whose flexibility f is 0."
    if beam.springs_and_hinges:
        text += " For now, take any spring as rigid and any internal hinge as a rigid joint."
    if beam.zero_axial:
        text += f" {zero_axial_sentence(beam.structure, beam.zero_axial)}"
    elif sum(link.kind == "fx" for support in beam.structure.supports.values() for link in support.links) > 1:
        text += " Axial forces do not bend a straight beam, and are left out."
    return Step(text, picture=figure(primary_picture, beam))


def _known(beam: ContinuousBeam) -> Iterator[Step]:
    unit = beam.structure.units.moment
    if lines := [f"{_symbol(j)} = {amount(j.known, unit)}" for j in beam.joints if j.known is not None]:
        text = (
            "At an end support that is free to rotate, equilibrium gives the moment: that of any overhang or couple "
            "there."
        )
        yield Step(text, (",   ".join(lines),))


def _spans(beam: ContinuousBeam) -> Step:
    EI = _reference(beam)
    text = "Each span has the flexibility f = l/EI."
    text += f" To keep the numbers simple, multiply it, and each equation, by {_EI} = {number(EI)}." * (EI != 1)
    text += rigid_members_sentence(beam.structure)
    lines: list[str] = []
    for span in beam.spans:
        own = span.segments[0].EI
        if span.prismatic and own is None:
            lines.append(f"{span_name(span)}:  f = 0")
        elif span.prismatic and own is not None:
            symbol, times = ("f", "") if EI == 1 else (f"{_EI}·f", f"{number(EI)}·")
            product = frac(times + number(span.length), number(own))
            in_symbols = frac("l" if EI == 1 else f"{_EI}·l", "EI")
            lines.append(f"{span_name(span)}:  {symbol} = {in_symbols} = {product} = {number(EI * span.length / own)}")
        else:
            lines += flexibility_lines(span)
    if not all(span.prismatic for span in beam.spans):
        text += (
            " A span with steps in EI, or with shear strain, has no single f. Multiply its unit moment diagrams "
            f"instead: 6{sub('δ', 'LL')} or 6{sub('δ', 'RR')} replaces 2f, and 6{sub('δ', 'LR')} replaces f."
        )
    return Step(text, tuple(lines))


def _slopes(beam: ContinuousBeam) -> Step:
    text = (
        f"Find the rotations {_LEFT} and {_RIGHT} at the left and right ends of the simply supported spans, positive "
        "when a span sags. The first line holds for a uniform load q, and a force P at a from the left and b from "
        "the right. In other cases, multiply the span's diagram M⁰ by the triangle of a unit moment at that end."
    )
    table = (
        f"{symbol} = {frac('q·l³', '24·EI')} + {frac(f'P·a·b·(l + {far})', '6·l·EI')}"
        for symbol, far in ((_LEFT, "b"), (_RIGHT, "a"))
    )
    lines = []
    for part in (part for span in beam.spans for part in span.segments if part.curvature):
        lines.append(f"{part.member}:  κ = {frac('α·Δt', 'h')} = {number(part.curvature)}")
    if lines:
        text += " An underside warmer by Δt gives a curvature κ, which adds κ times the area of that triangle."
    lines += [slope_line(beam.spans[index], end) for joint in _unknown(beam) for index, end in joint.ends]
    if any(beam.spans[j.ends[1][0]].M0(beam.structure.nodes[j.node][0]) for j in beam.joints if j.ends[1:]):
        text += " A couple on an inner support loads the span to its right; the unknown is the moment just left of it."
    picture = figure(diagram_picture, beam, simple=True)
    bent = any(mark.value for span in beam.spans for mark in span.M0.landmarks())
    return Step(text, (",   ".join(table), *lines), picture if bent else None)


def _movements(beam: ContinuousBeam) -> Iterator[Step]:
    lines = []
    for span in beam.spans:
        if span.chord_rotation:
            rise_over_length = frac(number(span.chord_rotation * span.length), number(span.length))
            lines.append(
                f"{span_name(span)}:  ψ = {frac('Δy', 'l')} = {rise_over_length} = {number(span.chord_rotation)}"
            )
    rotations = {joint.node: joint.support_rotation for joint in beam.joints}
    lines += [f"fixed support {node}:  ψ = {number(rotation)}" for node, rotation in rotations.items() if rotation]
    if lines:
        text = (
            "The supports move. If the right end of a span rises by Δy more than its left end, the chord between "
            "them rotates counter-clockwise by ψ."
        )
        yield Step(text, tuple(lines))


def _movement_symbol(part: SpringOrHinge) -> str:
    return sub(part.kind, part.label)


def _moment(joint: Joint) -> str:
    return _symbol(joint) if joint.known is None else factor(joint.known)


def _springs_and_hinges(beam: ContinuousBeam) -> Iterator[Step]:
    lines = []
    for part in beam.springs_and_hinges:
        terms = [(part.simple, number(abs(part.simple)))] * bool(part.simple)
        terms += [(x, f"{number(abs(x))}·{_moment(joint)}") for joint, x in part.factors if joint.known != 0]
        right = f"{number(1 / part.flexibility)}·{_movement_symbol(part)}" if part.flexibility else "0"
        lines.append(f"{'hinge' if part.kind == 'γ' else 'spring'} {part.label}:  {signed_sum(terms)} = {right}")
    if lines:
        rules = (
            rule for kind, rule in _MOVEMENT_RULES.items() if any(part.kind == kind for part in beam.springs_and_hinges)
        )
        text = (
            f"Each spring or hinge brings one more unknown, and one more equation. {' '.join(rules)} The force in it "
            "is that of the simply supported spans, plus a share c of each support moment near it. By virtual work, "
            "its movement adds c times as much to the end rotations at that support."
        )
        yield Step(text, tuple(lines))


def _equation(beam: ContinuousBeam, joint: Joint) -> str:
    EI, (factors, load) = _reference(beam), beam.equation(joint)
    terms = []
    for other, value in factors.items():
        if not value:
            continue
        size = number(abs(value) * EI)
        if other == joint and joint.ends[1:] and all(beam.spans[i].prismatic for i, _ in joint.ends):
            size = f"2·({' + '.join(number(3 * EI * beam.spans[i].flexibility(e, e)) for i, e in joint.ends)})"
        terms.append((value, f"{size}·{_moment(other)}"))
    six = "6" if EI == 1 else f"6·{number(EI)}"
    for part in beam.springs_and_hinges:
        terms += [
            (x, f"{six}·{number(abs(x))}·{_movement_symbol(part)}") for other, x in part.factors if other == joint
        ]
    slopes = [beam.spans[index].slope(end) for index, end in joint.ends]
    right = [(-1.0, f"{six}·({signed_sum((x, number(abs(x))) for x in slopes)})")] * any(slopes)
    if beam.relative_rotation(joint):
        tilts = {end: beam.spans[index].chord_rotation for index, end in joint.ends}
        after, before = (tilts.get(end, joint.support_rotation or 0.0) for end in (0, 1))
        right.append((1.0, f"{six}·({number(after)} − {factor(before)})"))
    total = f" = {number(load * EI)}" if right else ""
    return f"{joint.label}:  {signed_sum(terms)} = {signed_sum(right)}{total}"


def _equations(beam: ContinuousBeam) -> Step:
    f0, f1, M = sub("f", "i"), sub("f", "i+1"), [sub("M", i) for i in ("i−1", "i", "i+1")]
    movement_terms = "".join(
        f" + 6Σc·{kind}" for kind in _MOVEMENT_RULES if any(part.kind == kind for part in beam.springs_and_hinges)
    )
    general = f"{f0}·{M[0]} + 2({f0} + {f1})·{M[1]} + {f1}·{M[2]}{movement_terms}"
    general += f" = −6({sub('θ', 'R,i')} + {sub('θ', 'L,i+1')})"
    if any(map(beam.relative_rotation, _unknown(beam))):
        general += f" + 6({sub('ψ', 'i+1')} − {sub('ψ', 'i')})"
    text = (
        "The real beam is continuous over support i, so the spans i and i + 1 have the same rotation there. This is "
        "the three-moment equation. Write it at each support whose moment is unknown."
    )
    return Step(text, (general, *(_equation(beam, joint) for joint in _unknown(beam))))


def _rigid_equations(beam: ContinuousBeam) -> Iterator[Step]:
    if not beam.rigid_equations:
        return
    text = (
        "Some support moments bend only rigid spans and strain nothing, so the equations do not determine them. "
        "Suppose that all rigid members have one EI, however large, and write the equations for their bending alone. "
        "That EI cancels, so take f = l. This replaces the equation at "
        f"{join_names(j.label for j in beam.rigid_equations)}."
    )
    lines = []
    for joint, (factors, right_side) in beam.rigid_equations.items():
        terms = [(value, f"{number(abs(value))}·{_moment(other)}") for other, value in factors.items() if value]
        lines.append(f"{joint.label}:  {signed_sum(terms)} = {number(right_side)}")
    yield Step(text, tuple(lines))


def _collected(beam: ContinuousBeam, joint: Joint) -> tuple[dict[Joint, float], float]:
    """The joint's equation as it was written, with the known moments moved to the right-hand side."""
    if joint in beam.rigid_equations:
        factors, right_side = beam.rigid_equations[joint]
        scale = 1.0
    else:
        factors, right_side = beam.equation(joint)
        scale = _reference(beam)
    known = [-value * other.known for other, value in factors.items() if other.known is not None]
    unknown = {other: value * scale for other, value in factors.items() if other.known is None and value}
    return unknown, net_sum([right_side, *known]) * scale


def _solution(beam: ContinuousBeam) -> Step:
    unit = beam.structure.units.moment
    unknown = _unknown(beam)
    lines: tuple[str, ...] = ()
    quotient = ""
    text = "Solve the equations together, by Gaussian elimination."
    if not beam.springs_and_hinges:
        text = "Move any known moments to the right-hand side, and solve"
        text += "." if len(unknown) == 1 else " the equations together, by Gaussian elimination."
        for joint in unknown:
            factors, right_side = _collected(beam, joint)
            terms = [(value, f"{number(abs(value))}·{_symbol(other)}") for other, value in factors.items()]
            lines += (f"{signed_sum(terms)} = {number(right_side)}",)
            if len(unknown) == 1:
                quotient = f"{frac(number(right_side), number(factors[joint]))} = "
    lines += tuple(f"{_symbol(joint)} = {quotient}{amount(beam.moments[joint], unit)}" for joint in unknown)
    for part, value in beam.movements.items():
        lines += (
            f"{_movement_symbol(part)} = {amount(value, beam.structure.units.length if part.kind == 's' else 'rad')}",
        )
    text += " To draw M, join the support moments by straight lines, and add each span's own M⁰ to them."
    return Step(text, lines, figure(diagram_picture, beam))


def _reactions(beam: ContinuousBeam) -> Step:
    text = (
        "Start from the reaction R⁰ of the simply supported spans, including the load on any overhang. For each span "
        "beside the support, add the shear caused by the moments at its far end and its near end."
    )
    units = beam.structure.units
    difference = f"{sub('M', 'far')} − {sub('M', 'near')}"
    lines = [f"R = R⁰ + Σ{frac(difference, 'l')}"]
    for node in beam.supports:
        simple, terms = beam.reaction_terms(node)
        shears = (frac(f"{number(far)} − {factor(near)}", number(length)) for far, near, length in terms)
        total = " + ".join([number(simple), *shears])
        lines.append(f"{sub('R', node)} = {total} = {amount(beam.reaction(node), units.force)}")
    clamps = list(filter(beam.restrains_rotation, beam.supports))
    lines += [f"{sub('m', node)} = {amount(beam.couple(node), units.moment)}" for node in clamps]
    return Step(
        text
        + (
            " The moment reaction m of a fixed support, positive counter-clockwise, balances the bending moments "
            "beside it."
        )
        * bool(clamps),
        tuple(lines),
    )


def _compared(beam: ContinuousBeam, result: Result) -> Iterator[Comparison]:
    units = beam.structure.units
    for joint in beam.joints:
        index, end = joint.ends[0]
        if joint.known != 0:
            solved = beam.spans[index].segments[-end].end_moments(result)[end]
            yield Comparison(_symbol(joint), beam.moments[joint], solved, units.moment)
    for node in beam.supports:
        yield Comparison(sub("R", node), beam.reaction(node), result.reaction(node).fy, units.force)
        if beam.restrains_rotation(node):
            yield Comparison(sub("m", node), beam.couple(node), result.reaction(node).m, units.moment)
