"""The method of sections."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from strmech.core.model.loads import DistributedLoad, Load
from strmech.core.model.parts import Point
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import sub
from strmech.kit.drawing.scheme import scheme
from strmech.kit.free_bodies.assembly import (
    Assembly,
    Body,
    PointOfAction,
    Stub,
    Unknown,
    cut_face,
    end_face,
)
from strmech.kit.free_bodies.equations import Equation, Known
from strmech.kit.notation import amount, size_of
from strmech.kit.worked import strategy
from strmech.kit.worked.axial_redundants import assembly_without_zero_redundants, why_not_zero, zero_redundant_steps
from strmech.kit.worked.equation_lines import known_lines, reason, solved_lines
from strmech.kit.worked.geometry_lines import direction_lines
from strmech.kit.worked.load_steps import cut_resultants, intensity_lines, loads_step, resultant_lines, resultant_rule
from strmech.kit.worked.solving import figure_for, finished, locate_section, solver_result
from strmech.kit.worked.steps import Comparison, Sentence, Step, Worked, staged
from strmech.kit.worked.support_reactions import SIGNS

_DIRECTION_DECIMALS = 12
"""A member is horizontal or vertical if its direction cosines round to 0 and 1 at this many decimals."""


def section(structure: Structure, member: str | None = None, *, at: float | str, exact: bool = False) -> Worked:
    """N, V and M at a section, from the equilibrium of the simpler side. On a beam, `at` alone is an x.

    Where equilibrium cannot give the forces on that side, they are taken from the solver, and the steps say so.
    With `exact`, and for a structure in symbols, the working is in formulas, and `at` may be one, as "L/2" or "x".

    >>> import strmech as sm
    >>> section(sm.beam(6, pin=0, roller=6).force(2, fy=-30), at=4).answers
    {'N': 0.0, 'V': -10.0, 'M': 20.0}
    """
    result = solver_result(structure, "A worked solution", exact=exact)
    structure = result.structure
    member, distance = locate_section(result, member, at)
    assembly = assembly_without_zero_redundants(structure)
    where = place_of_section(structure, member, distance)

    solution = _by_two_force_member(assembly, member)
    if solution is None:
        solution = _by_cutting(assembly, result, member, distance, where)
    steps, forces = solution

    comparison = []
    for symbol, by_hand, by_solver in zip("NVM", forces, result.forces(member, distance)):
        comparison.append(Comparison(symbol, by_hand, by_solver, structure.units.of(symbol)))
    return finished(result, f"Internal forces in {where}", [*zero_redundant_steps(assembly), *steps], comparison)


def place_of_section(structure: Structure, member: str, at: float) -> str:
    """A section in words: "AB at 2 m from A", or "AB next to its end B"."""
    part = structure.members[member]
    for node, distance in zip(part.nodes, (0, part.length)):
        if at == distance:
            return f"{member} next to its end {node}"
    return f"{member} at {amount(at, structure.units.length)} from {part.start}"


def section_after_reactions(structure: Structure, member: str | None = None, *, at: float) -> Worked:
    """The equilibrium of one side of a cut, to follow a solution that names the loads and finds the reactions."""
    whole = section(structure, member, at=at)
    return replace(whole, steps=(replace(whole.steps[-1], stage=""),))


def _by_two_force_member(assembly: Assembly, member: str) -> tuple[list[Step], list[float]] | None:
    """The steps and N, V and M, if the member is a two-force member whose force equilibrium can give."""
    if member not in assembly.bars:
        return None
    axial_force = next(unknown for unknown in assembly.unknowns if unknown.bar == member)
    groups = strategy.plan(assembly.bodies(), [axial_force], {})
    if not groups:
        return None
    text = (
        f"{member} is a two-force member: it is hinged at both ends and has no load between them. "
        f"So V = M = 0, and only its axial force is needed. Tension is positive. {SIGNS}"
    )
    steps = [Step(text, (), figure_for(assembly.structure, scheme, assembly.structure))]
    steps += loads_step(assembly.structure, assembly.loads)
    steps += strategy.solution_steps(groups, {}, recall_loads=False)
    N = strategy.values_from(groups)[axial_force]
    return steps, [N, 0.0, 0.0]


def _by_cutting(
    assembly: Assembly, result: Result, member: str, at: float, where: str
) -> tuple[list[Step], list[float]]:
    """The steps and N, V and M: first what acts on one side of the cut, then the equilibrium of that side."""
    solved_side = _simplest_determinate_side(assembly, member, at)
    if solved_side is None:
        solved_side = _side_from_solver(assembly, result, member, at)
    body, known, steps = solved_side

    last_step, forces = section_forces_step(with_cut(body), known, where)
    if known:
        steps = staged(f"The forces that act on {body.name}", steps)
        last_step = replace(last_step, stage="N, V and M at the cut")
    return [*steps, last_step], forces


def sides(assembly: Assembly, member: str, at: float, *, just_before: bool = False) -> Iterator[Body]:
    """The free bodies that the cut sets loose: the sides of the whole structure, then those of the member's own part.

    A cut through a closed loop sets nothing loose. A two-force member has no sides, since it belongs to no part.
    The cut passes just after a load that acts right at `at`, unless it is `just_before`.
    """
    if member in assembly.bars:
        return
    structure = assembly.structure
    yield from _sides_within(assembly, structure.members, structure.nodes, member, at, just_before)

    part = assembly.part_of_member[member]
    nodes_of_part = {node for node in structure.nodes if assembly.part_of_node[node] == part}
    yield from _sides_within(assembly, assembly.parts[part], nodes_of_part, member, at, just_before)


def _sides_within(
    assembly: Assembly, members: Collection[str], nodes: Collection[str], cut_member: str, at: float, just_before: bool
) -> Iterator[Body]:
    """The two sides of the cut, if it divides the piece of the structure that has these members and nodes."""
    structure = assembly.structure
    uncut_members = [name for name in members if name != cut_member]
    start, end = structure.members[cut_member].nodes
    for near_node, far_node in ((start, end), (end, start)):
        side_members, side_nodes = connected_to(near_node, structure, uncut_members, nodes)
        if far_node not in side_nodes:
            stub = Stub(cut_member, near_node, at, just_before)
            is_side_of_whole = len(members) == len(structure.members)
            name = _side_name(structure, side_members, stub, is_side_of_whole=is_side_of_whole)
            yield assembly.body(side_members, side_nodes, stub, name)


def _side_name(structure: Structure, members: Collection[str], stub: Stub, *, is_side_of_whole: bool) -> str:
    """Left or right on a horizontal beam. Otherwise a chain of members is named by the node at its far end."""
    member = structure.members[stub.member]
    is_level = len({float(y) for _, y in structure.nodes.values()}) == 1
    if is_level and is_side_of_whole:
        leftmost = min(member.nodes, key=lambda node: float(structure.nodes[node][0]))
        return f"the part to the {'left' if stub.node == leftmost else 'right'} of the cut"
    far_end = stub.node
    remaining = set(members)
    while remaining:
        onward = [name for name in remaining if far_end in structure.members[name].nodes]
        if len(onward) != 1:
            return f"the part on the same side of the cut as {stub.node}"
        start, end = structure.members[onward[0]].nodes
        far_end = end if far_end == start else start
        remaining.remove(onward[0])
    return f"the part between {far_end} and the cut"


def connected_to(
    first_node: str, structure: Structure, members: Collection[str], nodes: Collection[str]
) -> tuple[set[str], set[str]]:
    """Those of the members and nodes that can be reached from the first node by way of the others."""
    reached_members: set[str] = set()
    reached_nodes: set[str] = set()
    to_visit = [first_node]
    while to_visit:
        node = to_visit.pop()
        if node in reached_nodes or node not in nodes:
            continue
        reached_nodes.add(node)
        for name in members:
            ends = structure.members[name].nodes
            if node in ends:
                reached_members.add(name)
                to_visit += ends
    return reached_members, reached_nodes


def _simplest_determinate_side(assembly: Assembly, member: str, at: float) -> tuple[Body, Known, list[Step]] | None:
    """The side with the fewest forces of those that equilibrium can solve, its unknowns' values, and their steps."""

    def force_count(side: Body) -> int:
        return len(side.links) + len(side.loads)

    bodies = assembly.bodies()
    for side in sorted(sides(assembly, member, at), key=force_count):
        groups = strategy.plan(bodies, side.unknowns, {})
        known = strategy.values_from(groups)
        if all(unknown in known for unknown in side.unknowns):
            steps = list(loads_step(assembly.structure, assembly.loads if groups else _uncut_loads(side)))
            lead = f"First find the unknown forces that act on {side.name}. {SIGNS}"
            steps += strategy.solution_steps(groups, {}, lead=lead, recall_loads=False)
            return side, known, steps
    return None


def _uncut_loads(side: Body) -> list[Load]:
    """The loads on a side, less any distributed load that the cut passes through."""
    return [load for load in side.loads if not isinstance(load, DistributedLoad) or load in side.structure.loads]


def _side_from_solver(assembly: Assembly, result: Result, member: str, at: float) -> tuple[Body, Known, list[Step]]:
    """The piece of the member before the cut, the solver's forces at its start, and the step that quotes them."""
    structure = assembly.structure
    start = structure.members[member].start
    side, known = from_member_end(assembly, result, member, at, start)
    text = (
        "The structure is statically indeterminate here, so equilibrium alone cannot find what acts on either side. "
        f"Take the forces at the member's end {start} from the general solver."
    )
    cause = why_not_zero(structure)
    if cause:
        text += f" {cause} By hand, it is found by the force method."
    lines = tuple(strategy.result_text(structure, unknown, value) for unknown, value in known.items())
    quoted = Step(text, lines, figure_for(structure, scheme, structure))
    return side, known, [quoted, *loads_step(structure, _uncut_loads(side))]


def from_member_end(
    assembly: Assembly, result: Result, member: str, at: float, node: str
) -> tuple[Body, dict[Unknown, float]]:
    """The piece of the member between one of its nodes and the cut, with the solver's forces at that node."""
    structure = assembly.structure
    which_end = structure.members[member].nodes.index(node)
    end_forces = result.end_forces(member)[which_end]
    unit_actions = end_face(structure, member, node)

    known = {}
    for letter, value in zip("NVM", end_forces):
        on_end = (PointOfAction(node, member), unit_actions[letter])
        known[Unknown(sub(letter, node), (on_end,))] = value
    piece = assembly.body((), (), Stub(member, node, at), f"the part between {node} and the cut")
    # The three end forces stand for all that the rest of the structure does to the piece.
    return _with_unknowns(replace(piece, links=()), known), known


def with_cut(body: Body) -> Body:
    """The body with N, V and M on its cut face, as its last three unknowns."""
    assert body.stub is not None
    member, node, at, _ = body.stub
    is_before_cut = node == body.structure.members[member].start
    sign = 1 if is_before_cut else -1
    # The cut is on the member, at no node.
    place = PointOfAction("", member)
    internal_forces = []
    for symbol, unit_action in cut_face(body.structure, member, at).items():
        on_face = (place, unit_action.times(sign))
        internal_forces.append(Unknown(symbol, (on_face,)))
    return _with_unknowns(body, internal_forces)


def _with_unknowns(body: Body, unknowns: Iterable[Unknown]) -> Body:
    """The body with more unknowns, each of which acts at one place."""
    links = list(body.links)
    for unknown in unknowns:
        place, unit_action = unknown.unit_actions[0]
        links.append((unknown, place, unit_action))
    return replace(body, links=tuple(links))


def cut_equations(body: Body) -> list[tuple[Unknown, Equation]]:
    """N, V and M of a body made by `with_cut`, each with the equation that holds neither of the other two.

    The forces are summed along the member and perpendicular to it, and the moments about the cut.
    """
    assert body.stub is not None
    structure = body.structure
    cut_point = structure.point(body.stub.member, body.stub.at)
    axes = _axes_along_and_across(*structure.direction(body.stub.member, body.stub.at))
    equations = [Equation(body, sub("ΣF", name), along=direction) for name, direction in axes.items()]
    equations.append(Equation(body, sub("ΣM", "cut"), about=cut_point))
    return list(zip(body.unknowns[-3:], equations))


def axes_sentence(body: Body) -> str:
    """After a space, the sentence that defines the axes t and n at the cut. It is empty if x and y serve."""
    assert body.stub is not None
    name = body.stub.member
    if "t" not in _axes_along_and_across(*body.structure.direction(name, body.stub.at)):
        return ""
    start, end = body.structure.members[name].nodes
    return f" The axis t runs along the member from {start} to {end}, and n is 90° counter-clockwise from t."


def section_forces_step(body: Body, known: Known, where: str) -> tuple[Step, list[float]]:
    """The step that finds N, V and M from the equilibrium of a body made by `with_cut`, and their three values.

    `where` names the section in the step's text.
    """
    assert body.stub is not None
    structure = body.structure
    pairs = cut_equations(body)
    equations = [equation for _, equation in pairs]
    lines = known_lines(equations, known, with_loads=False)
    partial = cut_resultants(structure, body.named_loads)
    if partial:
        rule = "The cut passes through a distributed load. Only the load on this free body counts, so it has its own"
        lines.append(Sentence(f"{rule} resultant. {resultant_rule(structure, partial)}"))
        lines += intensity_lines(structure, body.stub.member, body.stub.at)
        lines += resultant_lines(structure, partial)
    lines += direction_lines(equations, known)

    forces = []
    for unknown, equation in pairs:
        value = equation.solve_for(unknown, known)
        forces.append(value)
        lines += [Sentence(reason(equation, known)), *solved_lines(equation, unknown, value, known)]

    text = (
        f"Cut {where}, and draw the free-body diagram of {body.name}. On the cut, draw the axial force N, "
        f"the shear force V and the bending moment M in their positive directions.{axes_sentence(body)}"
    )
    return Step(text, tuple(lines), strategy.free_body_figure([body], known)), forces


def _axes_along_and_across(cos: float, sin: float) -> dict[str, Point]:
    """The axis along a member of this direction, then the one across it, by name. They are x and y where possible."""
    x_axis = (1.0, 0.0)
    y_axis = (0.0, 1.0)
    direction = (round(size_of(cos), _DIRECTION_DECIMALS), round(size_of(sin), _DIRECTION_DECIMALS))
    if direction == x_axis:
        return {"x": x_axis, "y": y_axis}
    if direction == y_axis:
        return {"y": y_axis, "x": x_axis}
    return {"t": (cos, sin), "n": (-sin, cos)}
