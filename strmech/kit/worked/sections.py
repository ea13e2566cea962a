"""The method of sections."""

from collections.abc import Iterator
from dataclasses import replace

from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import amount, sub
from strmech.kit.drawing.bodies import free_bodies
from strmech.kit.drawing.scheme import scheme
from strmech.kit.free_bodies.assembly import (
    Assembly,
    Body,
    PointOfAction,
    Stub,
    Unknown,
    checked_for_hand_method,
    cut_face,
)
from strmech.kit.free_bodies.equations import Equation, Known
from strmech.kit.worked import strategy
from strmech.kit.worked.steps import Comparison, Step, Worked, figure


def section(structure: Structure, member: str | None = None, *, at: float) -> Worked:
    """N, V and M at a section, from the equilibrium of the simpler side. On a beam, `at` alone is an x.

    Where equilibrium cannot give the forces on that side, they are taken from the solver, and the steps say so.

    >>> import strmech as sm
    >>> section(sm.beam(6, pin=0, roller=6).force(2, fy=-30), at=4).answers
    {'N': 0.0, 'V': -10.0, 'M': 20.0}
    """
    member, at = checked_for_hand_method(structure, "A worked solution").section(member, at)
    result, assembly = solve(structure), Assembly(structure)
    where = f"{member} at {amount(at, structure.units.length)} from {structure.members[member].start}"
    steps, values = _in_bar(assembly, member) if member in assembly.bars else ([], [])
    if not steps:
        body, known, steps = _simplest_side(assembly, result, member, at)
        steps += strategy.resultants_step(
            structure, body.loads, f"Cut first. Of the load that lies on {body.name}, take"
        )
        last, values = balance(with_cut(body), known, where)
        steps.append(last)
    rows = zip("NVM", values, result.forces(member, at), map(structure.units.of, "NVM"))
    return Worked(f"Forces in {where}", tuple(steps), tuple(Comparison(*row) for row in rows), result.force_scale)


def _in_bar(assembly: Assembly, member: str) -> tuple[list[Step], list[float]]:
    (force,) = (unknown for unknown in assembly.unknowns if unknown.bar == member)
    moves = strategy.plan(assembly.bodies(), [force], {})
    if not moves:
        return [], []
    text = f"{member} is hinged at both ends and unloaded between them, so V = M = 0. Tension counts positive."
    opening = Step(text, (), figure(scheme, assembly.structure))
    spread = strategy.resultants_step(assembly.structure, assembly.loads)
    return [opening, *spread, *strategy.solution_steps(moves, {})], [strategy.found_by(moves)[force], 0.0, 0.0]


def sides(assembly: Assembly, member: str, at: float) -> Iterator[Body]:
    """The free bodies that the cut sets loose: a side of the whole structure, or else a side of the member's disc."""
    members = assembly.structure.members
    if member in assembly.bars:
        return
    part = assembly.part_of[member]
    for whole in (True, False):
        usable = [name for name in (members if whole else assembly.parts[part]) if name != member]
        for node, other in (members[member].nodes, members[member].nodes[::-1]):
            nodes, held = [node] if whole or assembly.owner[node] == part else [], set()
            for reached in nodes:
                held |= (near := {name for name in usable if reached in members[name].nodes})
                ends = {end for name in near for end in members[name].nodes if whole or assembly.owner[end] == part}
                nodes += sorted(ends.difference(nodes))
            if other not in nodes:
                yield assembly.body(held, nodes, Stub(member, node, at), f"the side of {node}")


def _simplest_side(assembly: Assembly, result: Result, member: str, at: float) -> tuple[Body, Known, list[Step]]:
    bodies = assembly.bodies()
    for body in sorted(sides(assembly, member, at), key=lambda body: len(body.links) + len(body.loads)):
        moves = strategy.plan(bodies, body.unknowns, {})
        if (known := strategy.found_by(moves)).keys() >= set(body.unknowns):
            lead = "First find the reactions and link forces that act on the side to be kept."
            spread = strategy.resultants_step(assembly.structure, assembly.loads if moves else ())
            return body, known, [*spread, *strategy.solution_steps(moves, {}, lead=lead)]
    start = assembly.structure.members[member].start
    body, known = from_member_end(assembly, result, member, at, start)
    text = (
        "The structure is statically indeterminate here, so equilibrium alone cannot find what acts on either side. "
        f"Take the forces at the member's end {start} from the general solver."
    )
    lines = tuple(strategy.result_text(assembly.structure, *item) for item in known.items())
    return body, known, [Step(text, lines, figure(scheme, assembly.structure))]


def from_member_end(
    assembly: Assembly, result: Result, member: str, at: float, node: str
) -> tuple[Body, dict[Unknown, float]]:
    """The piece of the member between one of its nodes and the cut, with the solver's forces at that node."""
    end = assembly.structure.members[member].nodes.index(node)
    face = cut_face(assembly.structure, member, assembly.structure.members[member].length * end)
    known = {
        Unknown(sub(symbol, node), ((PointOfAction(node, member), way.times(1 if end else -1)),)): value
        for (symbol, way), value in zip(face.items(), result.end_forces(member)[end])
    }
    body = assembly.body((), (), Stub(member, node, at), f"the side of {node}")
    return replace(body, links=tuple((unknown, *unknown.acts[0]) for unknown in known)), known


def with_cut(body: Body) -> Body:
    """The body with N, V and M on its cut face, as its last three unknowns."""
    assert body.stub is not None
    member, node, at = body.stub
    sign = 1 if node == body.structure.members[member].start else -1
    face = cut_face(body.structure, member, at)
    forces = [Unknown(symbol, ((PointOfAction("", member), way.times(sign)),)) for symbol, way in face.items()]
    return replace(body, links=(*body.links, *((unknown, *unknown.acts[0]) for unknown in forces)))


def balance(body: Body, known: Known, where: str) -> tuple[Step, list[float]]:
    assert body.stub is not None
    cos, sin = body.structure.direction(body.stub.member, body.stub.at)
    names = {(1, 0): "xy", (0, 1): "yx"}.get((round(abs(cos), 12), round(abs(sin), 12)), "tn")  # type: ignore[arg-type]
    ways = [(cos, sin), (-sin, cos)] if names == "tn" else [(float(n == "x"), float(n == "y")) for n in names]
    equations = [Equation(body, sub("ΣF", name), along=way) for name, way in zip(names, ways)]
    equations.append(Equation(body, sub("ΣM", "cut"), about=body.links[-1][2].point))
    lines, values = [], []
    for equation, unknown in zip(equations, body.unknowns[-3:]):
        values.append(-equation.constant(known) / equation.coefficients[unknown] + 0.0)
        lines.append(f"{equation.written(known)}   ⇒   {strategy.result_text(body.structure, unknown, values[-1])}")
    text = f"Cut {where} and keep {body.name}. Put N, V and M on the cut in their positive senses."
    text += " Axis t runs along the member, and n across it." * (names == "tn")
    return Step(text, tuple(lines), figure(free_bodies, [body], known)), values
