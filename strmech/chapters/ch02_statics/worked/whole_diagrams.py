"""The diagrams of a determinate structure, from its link forces and a cut at each characteristic section."""

from collections.abc import Iterator
from itertools import pairwise

from strmech.core.rounding import zero_if_noise
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import number, sub
from strmech.kit.drawing.results import result_picture
from strmech.kit.free_bodies.assembly import Assembly, checked_for_hand_method
from strmech.kit.free_bodies.equations import Known
from strmech.kit.worked import strategy
from strmech.kit.worked.sections import section_forces_step, sides, with_cut
from strmech.kit.worked.steps import Comparison, Step, Worked, figure
from strmech.kit.worked.support_reactions import SIGNS, compare_reactions, indeterminate_error

_JUST_BEFORE = 2e-8
"""How far before a load a section is taken, as a share of the member, so that the load is surely beyond it."""

_JOINING = (
    "Join the ordinates. With no distributed load, N and V are constant and M is straight. Under a uniform one, V is "
    "straight and M a parabola that bulges with the load, and turns where V = 0."
)


def diagrams(structure: Structure) -> Worked:
    """The reactions and the diagrams of N, V and M, by equilibrium. "M_AB,B" is the moment in AB at its end B.

    >>> import strmech as sm
    >>> round(diagrams(sm.beam(8, pin=0, roller=6).force(8, fy=-9))["M_BC,B"], 9)
    -18.0
    """
    result = solve(checked_for_hand_method(structure, "A worked solution"))
    if result.kinematics.redundants:
        raise indeterminate_error(result, "the diagrams")
    assembly = Assembly(structure)
    bodies = assembly.bodies()
    moves = strategy.plan(bodies, assembly.unknowns, {})
    known = strategy.values_from(moves)
    opening = f"First find the reactions, and the forces in any hinges and bars. {SIGNS}"
    steps = [Step(opening, (), structure.picture)]
    steps += [*strategy.resultants_step(structure, assembly.loads), *strategy.solution_steps(moves, {})]
    comparison = list(
        compare_reactions(result, [unknown for unknown in assembly.unknowns if unknown.is_reaction], known)
    )
    for unknown in (unknown for unknown in assembly.unknowns if unknown.bar):
        force = result.forces(unknown.bar, 0).N
        comparison.append(Comparison(unknown.symbol, known[unknown], force, structure.units.force))
    for name in (name for name in structure.members if name not in assembly.bars):
        own, ends = _member_steps(assembly, result, known, name)
        steps += own
        comparison += ends
    panels = ["reactions", *(key for key in "MVN" if any(peak.value for peak in result.extremes(key)))]
    steps.append(Step(_JOINING, (), figure(result_picture, result, panels)))
    return Worked("Reactions and diagrams", tuple(steps), tuple(comparison), result.force_scale)


def _sections(result: Result, name: str) -> Iterator[tuple[float, str]]:
    """The ends, both sides of each jump, the ends of distributed loads, and where V passes through zero."""
    member, functions = result.structure.members[name], [result.diagram(key, name) for key in "NVM"]
    jumps = [jump.position for function in functions for jump in function.jumps()]
    yield 0.0, member.start
    for start, end in pairwise(functions[0].corners):
        slack = 1e-6 * member.length
        yield from ((x, f"{number(x)}, where V = 0") for x in functions[1].zeros() if start + slack < x < end - slack)
        if end in jumps:
            yield end - _JUST_BEFORE * member.length, f"just before {number(end)}"
        yield end, member.end if end == member.length else f"{'just after ' * (end in jumps)}{number(end)}"


def _member_steps(assembly: Assembly, result: Result, known: Known, name: str) -> tuple[list[Step], list[Comparison]]:
    """One cut written out, at the largest M or else in the middle; and the ordinates that such cuts give."""
    structure, member = assembly.structure, assembly.structure.members[name]
    places = list(_sections(result, name))
    cuts = []
    for at, words in [(member.length / 2, ""), *places]:
        body = min(sides(assembly, name, at), key=lambda body: len(body.links) + len(body.loads))
        where = f"{name} at {words}" if at in (0, member.length) else f"{name} at {number(at)} from {member.start}"
        cuts.append((body, *section_forces_step(with_cut(body), known, where)))
    body, shown, _ = max(cuts, key=lambda cut: float(f"{abs(cut[2][2]) + result.force_scale * member.length:.7g}"))
    del cuts[0]
    noise = [2e-7 * result.force_scale * size for size in (1, 1, member.length)]
    rows = [
        (words, *(number(zero_if_noise(value, least)) for value, least in zip(values, noise)))
        for (_, words), (*_, values) in zip(places, cuts)
    ]
    text = f"The same three equations give every ordinate of {name}. Distances are from {member.start}."
    lead = f"Member {name}. Of the load that lies on {body.name}, take"
    steps = [*strategy.resultants_step(structure, body.loads, lead), shown, Step(text, table=(("At", *"NVM"), *rows))]
    ends = [
        Comparison(sub(key, f"{name},{node}"), ours, theirs, structure.units.of(key))
        for node, at, cut in zip(member.nodes, (0, member.length), (cuts[0], cuts[-1]))
        for key, ours, theirs in zip("NVM", cut[2], result.forces(name, at))
    ]
    return steps, ends
