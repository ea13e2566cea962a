"""The ordinates of the diagrams of one member, each with its equation, and the check of a rigid joint."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from strmech.chapters.ch02_statics.mechanics.characteristic_sections import (
    CharacteristicSection,
    characteristic_sections,
    middle_section,
    shear_polynomial,
)
from strmech.core.model.loads import PointLoad
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import frac, signed_sum, sub
from strmech.kit.free_bodies.applied_loads import unused_letter
from strmech.kit.free_bodies.assembly import Assembly, Body, PointOfAction, Unknown, end_face
from strmech.kit.free_bodies.axial import is_along
from strmech.kit.free_bodies.equations import Known, independent_equations, is_inclined
from strmech.kit.notation import amount, equalities, factor, number, sign_and_rest
from strmech.kit.worked import strategy
from strmech.kit.worked.equation_lines import known_lines, one_line, result_text
from strmech.kit.worked.geometry_lines import coefficient_lines, direction_lines
from strmech.kit.worked.load_steps import cut_resultants, intensity_lines, resultant_lines
from strmech.kit.worked.sections import axes_sentence, cut_equations, section_forces_step, sides, with_cut
from strmech.kit.worked.steps import Sentence, Step


class SolvedCut(NamedTuple):
    """A section, the free body that ends at it, the lines that give N, V and M there, and their values."""

    section: CharacteristicSection
    body: Body
    lines: list[str]
    forces: list[float]


def member_steps(
    assembly: Assembly, result: Result, known: Known, name: str, quantities: str, *, with_example: bool
) -> tuple[list[Step], list[SolvedCut]]:
    """The steps that give the ordinates of these `quantities` in a member, and the cuts, from its first node on.

    Every cut keeps the same side. With `with_example`, a cut at the middle is first written out in full.
    """
    structure = assembly.structure
    sections, remarks = characteristic_sections(result, name)
    middle = middle_section(result, name)
    side = _simplest_side(assembly, name, middle or sections[0])
    cuts = [_solve_cut(assembly, known, name, section, side, quantities) for section in sections]

    steps = []
    if with_example and middle is not None:
        where = f"{name} at its middle, {amount(middle.at, structure.units.length)} from {_start(structure, name)}"
        step, _ = section_forces_step(_body_at(assembly, name, middle, side), known, where)
        steps.append(replace(step, text=f"One section is written out in full, to show the method. {step.text}"))
    steps.append(_ordinates_step(name, [cut for cut in cuts if not cut.section.is_zero_of_shear], known))
    for index, cut in enumerate(cuts):
        if cut.section.is_zero_of_shear:
            before = next(other for other in reversed(cuts[:index]) if not other.section.is_zero_of_shear)
            steps.append(_zero_of_shear_step(result, name, before, cut))

    text = f"Collect the ordinates of {name}. Distances are from {_start(structure, name)}."
    rows = [(cut.section.label, *map(number, cut.forces)) for cut in cuts]
    steps.append(Step(" ".join([text, *remarks]), table=(("At", *"NVM"), *rows)))
    return steps, cuts


def _start(structure: Structure, name: str) -> str:
    return structure.members[name].start


def _simplest_side(assembly: Assembly, name: str, section: CharacteristicSection) -> int:
    """Which of the `sides` of the cut has the fewest forces on it."""
    force_counts = [len(side.links) + len(side.named_loads) for side in sides(assembly, name, section.at)]
    return force_counts.index(min(force_counts))


def _body_at(assembly: Assembly, name: str, section: CharacteristicSection, side: int) -> Body:
    return with_cut(list(sides(assembly, name, section.at, just_before=section.just_before))[side])


def _solve_cut(
    assembly: Assembly, known: Known, name: str, section: CharacteristicSection, side: int, quantities: str
) -> SolvedCut:
    structure = assembly.structure
    with section.taken_to_exist():
        body = _body_at(assembly, name, section, side)
        lines = list(intensity_lines(structure, name, section.at))
        lines += resultant_lines(structure, cut_resultants(structure, body.named_loads))
        if structure.members[name].arc:
            # The axes t and n are different at every section.
            lines += direction_lines([equation for _, equation in cut_equations(body)], known)
        forces = []
        for unknown, equation in cut_equations(body):
            value = equation.solve_for(unknown, known)
            forces.append(value)
            if unknown.symbol in quantities:
                lines += [*coefficient_lines(equation, known), one_line(equation, unknown, value, known)]
    return SolvedCut(section, body, lines, forces)


def _place(structure: Structure, name: str, section: CharacteristicSection) -> str:
    member = structure.members[name]
    if section.at in (0, member.length) and not section.label.startswith("just"):
        return f"At the end {section.label}"
    distance = f"{amount(section.at, structure.units.length)} from {member.start}"
    if section.label.startswith("just"):
        return f"At {distance}, just {'before' if section.just_before else 'after'} the concentrated load"
    return f"At {distance}"


def _ordinates_step(name: str, cuts: Sequence[SolvedCut], known: Known) -> Step:
    """The ends of the member, and the places where its load changes."""
    assert cuts[0].body.stub is not None
    structure = cuts[0].body.structure
    largest = cuts[-1].body if cuts[0].body.stub.node == _start(structure, name) else cuts[0].body
    equations = [equation for _, equation in cut_equations(largest)]
    lines = known_lines(equations, known, with_loads=False)
    if not structure.members[name].arc:
        lines += direction_lines(equations, known)
    already_written: list[str] = []
    for cut in cuts:
        lines.append(Sentence(f"{_place(structure, name, cut.section)}:"))
        lines += [line for line in cut.lines if line not in already_written]
        # The resultants and their lever arms are the same on both sides of a concentrated load.
        already_written = [line for line in cut.lines if ":  " in line] if cut.section.just_before else []
    text = (
        f"Cut {name} at its ends, and wherever its load changes. Each time, use the free-body diagram of "
        f"{largest.name}; the picture shows the longest such part. Each line is an equation of equilibrium, already "
        f"solved for the internal force at the cut.{axes_sentence(largest)}"
    )
    if any(cut_resultants(structure, cut.body.named_loads) for cut in cuts):
        text += " A resultant with a prime is that of the load on the free body alone, and is found anew for each cut."
    return Step(text, _with_each_sentence_once(lines), strategy.free_body_figure([largest], known))


def _with_each_sentence_once(lines: Sequence[str]) -> tuple[str, ...]:
    return tuple(line for i, line in enumerate(lines) if not isinstance(line, Sentence) or line not in lines[:i])


def _zero_of_shear_step(result: Result, name: str, before: SolvedCut, cut: SolvedCut) -> Step:
    """Where V = 0, from V at the section `before` it and the load that follows, and the ordinates there."""
    structure = result.structure
    text = f"V passes through zero in {name}, and M has a maximum or a minimum there, because V is the slope of M."
    lines: list[str] = []
    if structure.members[name].arc:
        text += " On a curved member, that section is found numerically."
    else:
        with cut.section.taken_to_exist():
            lines += _zero_of_shear_lines(result, name, before, cut.section.at)
    lines += [Sentence(f"{_place(structure, name, cut.section)}:"), *cut.lines]
    return Step(text, tuple(lines))


def _zero_of_shear_lines(result: Result, name: str, before: SolvedCut, at: Any) -> Iterator[str]:
    """V = V₀ − q·s − k·s²/2, where the load has the intensity q at s = 0, and that grows at the rate k."""
    structure = result.structure
    unit = structure.units.length
    start = before.section.at
    _, V_0, _ = before.forces
    _, linear, quadratic = shear_polynomial(result, name, start)
    q, k = -linear, -2 * quadratic
    s = unused_letter(structure, "suv")
    q_name, k_name = unused_letter(structure, "qpw"), unused_letter(structure, "kgj")
    V_name = sub("V", "start")

    origin = f"the section {amount(start, unit)} from {_start(structure, name)}" if start else _start(structure, name)
    sentence = (
        f"Measure {s} from {origin}, where the shear force is {V_name}. The load perpendicular to the member, "
        f"per unit of its length, has the intensity {q_name} there; it is positive if it makes V decrease."
    )
    if is_inclined(structure.direction(name)):
        sentence += (
            " A vertical load is multiplied by the cosine of the member's slope to give this intensity, or by the "
            "square of that cosine if the load is given per unit of horizontal projection."
        )
    force = structure.units.force
    per_length = f"{force}/{unit}" if force and unit else ""
    values = [f"{V_name} = {amount(V_0, force if V_0 else '')}", f"{q_name} = {amount(q, per_length if q else '')}"]
    in_names = f"{V_name} − {q_name}·{s}"
    in_numbers = f"{number(V_0)} − {factor(q)}·{s}"
    if k:
        sentence += f" The intensity changes by {k_name} per unit of length."
        values.append(f"{k_name} = {amount(k, per_length and f'{per_length}²')}")
        in_names += f" − {frac(f'{k_name}·{s}²', '2')}"
        in_numbers += f" − {frac(f'{factor(k)}·{s}²', '2')}"
    yield Sentence(sentence)
    yield ",  ".join(values)
    yield f"{in_names} = {in_numbers} = 0"

    distance = at - start
    if not k:
        working = frac(number(V_0), factor(q))
    elif not q:
        working = f"√({frac(f'2·{factor(V_0)}', factor(k))})"
    else:
        # Of the two roots of the quadratic equation, the one that lies on the segment.
        sense = 1 if float(k * distance + q) > 0 else -1
        is_plain_number = number(q).replace(".", "").isdecimal()
        squared = f"{number(q)}²" if is_plain_number else f"({number(q)})²"
        root = f"√({squared} + 2·{factor(k)}·{factor(V_0)})"
        working = frac(signed_sum([sign_and_rest(-q), (sense, root)]), factor(k))
    yield equalities(s, working, amount(distance, unit))
    if start:
        yield f"distance from {_start(structure, name)}:  {number(start)} + {factor(distance)} = {amount(at, unit)}"


def joint_checks(assembly: Assembly, result: Result, known: Known, cuts: dict[str, list[SolvedCut]]) -> list[Step]:
    """A step for each rigid corner: the forces at the ends of its members must be in equilibrium."""
    structure = assembly.structure
    steps = []
    for node in structure.nodes:
        meeting = [name for name in cuts if node in structure.members[name].nodes]
        if not _is_rigid_corner(structure, node, meeting):
            continue
        body, end_forces = _joint_body(assembly, node, {name: cuts[name] for name in meeting})
        values = {**known, **end_forces}
        lines = [",  ".join(result_text(structure, *each) for each in end_forces.items())]
        lines += [strategy.checked(equation, values, result.force_scale) for equation in independent_equations(body)]
        example = sub("M", f"{meeting[0]},{node}")
        text = (
            f"Check the rigid joint {node}. Cut each member next to it, and apply the internal forces from the tables "
            f"to the joint. {example} is M in {meeting[0]} at {node}."
        )
        steps.append(Step(text, tuple(lines)))
    return steps


def _is_rigid_corner(structure: Structure, node: str, meeting: Sequence[str]) -> bool:
    """Whether two members that are rigidly joined at the node meet at an angle."""
    directions = []
    for name in meeting:
        member = structure.members[name]
        if "M" not in member.releases[member.nodes.index(node)]:
            directions.append(structure.direction(name, 0.0 if node == member.start else member.length))
    return any(not is_along(direction, directions[0]) for direction in directions[1:])


def _joint_body(assembly: Assembly, node: str, cuts: dict[str, list[SolvedCut]]) -> tuple[Body, Known]:
    """The joint as a free body, and the values of N, V and M at the ends of its members."""
    structure = assembly.structure
    joint = assembly.body((), [node])
    links = [link for link in joint.links if link[0].link is not None]
    loads = list(joint.loads)
    end_forces = {}
    for name, member_cuts in cuts.items():
        cut = member_cuts[0] if node == _start(structure, name) else member_cuts[-1]
        for (letter, on_member), value in zip(end_face(structure, name, node).items(), cut.forces):
            on_joint = (PointOfAction(node), on_member.times(-1))
            unknown = Unknown(sub(letter, f"{name},{node}"), (on_joint,))
            links.append((unknown, *on_joint))
            end_forces[unknown] = value
        # A load at the very end of a member lies between the cut and the joint.
        on_member_loads = [load for load in assembly.loads if isinstance(load, PointLoad) and load.member == name]
        loads += [load for load in on_member_loads if load.at == cut.section.at]
    return replace(joint, links=tuple(links), loads=tuple(loads)), end_forces
