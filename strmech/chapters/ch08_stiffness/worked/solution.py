"""The nine steps, then the diagrams and the equilibrium check."""

import math
from collections.abc import Iterator

import numpy as np

from strmech.chapters.ch08_stiffness.mechanics.assembly import Matrices
from strmech.chapters.ch08_stiffness.mechanics.freedoms import Numbering
from strmech.chapters.ch08_stiffness.worked import element_steps, system_steps
from strmech.chapters.ch08_stiffness.worked.writing import table
from strmech.core import tolerances
from strmech.core.model import arguments
from strmech.core.rounding import zero_if_noise
from strmech.core.statics.actions import Action, resultants
from strmech.core.statics.result import Result
from strmech.core.statics.solver import solve
from strmech.core.structure import Structure
from strmech.core.text import number, signed_sum, sub
from strmech.kit.drawing.results import result_picture
from strmech.kit.worked.steps import Comparison, Step, Worked, displacement_scale, figure, staged

_SIGNS = {
    force: f"{sub(force, 'i')} = {start},   {sub(force, 'j')} = {end}"
    for force, start, end in (("N", "−S₁", "S₄"), ("V", "S₂", "−S₅"), ("M", "−S₃", "S₆"))
}


def nine_steps(structure: Structure, *, numbering: Numbering = None, elements: int = 5) -> Worked:
    """The matrix stiffness method, with every matrix labelled.

    `numbering` lists the nodes in the order wanted, and `elements` is how many have their matrices written out.

    >>> from strmech import beam
    >>> round(nine_steps(beam(4, fixed=0, roller=4).distributed(qy=-8))["fy_B"], 9)
    12.0
    """
    elements = arguments.whole_number(elements, "nine_steps", "elements (how many to write out)", 0)
    m = Matrices(structure, numbering=numbering)
    reference, result, shown = solve(structure), m.result, element_steps.elements_to_show(m, elements)
    element_matrices = [
        element_steps.local_matrices(m, shown),
        element_steps.rotations(m, shown),
        element_steps.global_matrices(m, shown),
    ]
    end_forces = [system_steps.gathering_step(m), system_steps.turned_back(m), system_steps.end_forces(m, shown)]
    results = [_diagrams(m), _static_check(result), *_lost_figures(m)]
    if reference.warning:
        results.append(Step(reference.warning))
    steps = (
        *staged("The model and its numbering", [element_steps.model(m, shown)]),
        *staged("The element matrices", element_matrices),
        *staged("Assembly, supports and solution", [system_steps.assembly(m), system_steps.solution(m)]),
        *staged("The end displacements and end forces of the elements", end_forces),
        *staged("The diagrams and the reactions", results),
    )
    pairs = zip(_answers(m, result), _answers(m, reference))
    scales = dict.fromkeys(("ux", "uy", "rz"), displacement_scale(reference))
    rows = []
    for (symbol, ours, unit), (_, theirs, _) in pairs:
        # A node at which every member is hinged has no rotation to compare.
        if math.isnan(theirs):
            continue
        scale = scales.get(symbol[:2])
        if ours == 0:
            # The solver reaches the same zero by other sums, which leave their own rounding error.
            theirs = zero_if_noise(theirs, tolerances.CHAINED * (scale or reference.force_scale))
        rows.append(Comparison(symbol, ours, theirs, unit, scale))
    return Worked("The stiffness method in nine steps", steps, tuple(rows), reference.force_scale)


def _carried(m: Matrices) -> str:
    bare = m.kind == "truss" and not any(f[1::2].any() for f in m.f.values())
    return "N" if bare else "VM" if m.kind == "beam" else "NVM"


def _diagrams(m: Matrices) -> Step:
    result, forces = m.result, _carried(m)
    text = "Diagrams. Convert the end forces S to the sign convention of the internal forces."
    text += " Between the ends, add the effect of the element's own loads." * any(m.member_loads.values())
    header = ["Element", *(sub(force, end) for force in forces for end in "ij")]
    rows = (
        (name, *(number(getattr(end, force)) for force in forces for end in result.end_forces(name)))
        for name in m.elements
    )
    return Step(
        text, tuple(_SIGNS[force] for force in forces), lambda: result.picture(*reversed(forces)), table(header, rows)
    )


def _static_check(result: Result) -> Step:
    structure = result.structure
    actions = [action for load in structure.loads for action in resultants(structure, load)]
    actions += [Action(structure.nodes[node], *reaction) for node, reaction in result.reactions.items()]
    pole = next(iter(structure.supports))
    reach = max(math.dist(point, structure.nodes[pole]) for point in structure.nodes.values())
    sums = (
        (sub("ΣF", "x"), [action.fx for action in actions], 1.0),
        (sub("ΣF", "y"), [action.fy for action in actions], 1.0),
        (sub("ΣM", pole), [action.moment(structure.nodes[pole]) for action in actions], reach),
    )
    lines = []
    for symbol, values, arm in sums:
        noise = tolerances.NEGLIGIBLE * max(result.force_scale * arm, *map(abs, values))
        terms, total = [x for x in values if abs(x) > noise], math.fsum(values)
        if len(terms) > 12:
            terms = [sum(x for x in terms if x > 0), sum(x for x in terms if x < 0)]
        written = f"{signed_sum((x, number(abs(x))) for x in terms)} = " if terms else ""
        lines.append(f"{symbol} = {written}{number(zero_if_noise(total, noise))}")
    text = (
        "Reactions and the equilibrium check. A reaction is the sum of the end forces S⁰ = Tᵀ·S at its node, minus the "
        "load on that node. The loads and reactions of the whole structure must be in equilibrium."
    )
    return Step(text, tuple(lines), figure(result_picture, result, ("reactions", "deflection")))


def _lost_figures(m: Matrices) -> list[Step]:
    """A caution, if the equations are so ill-conditioned that the answers cannot have seven right figures."""
    K = m.reduced[0]
    if not len(K):
        return []
    lost = round(math.log10((K.diagonal() / np.linalg.cholesky(K).diagonal() ** 2).max()))
    text = (
        f"Elimination cancelled about {lost} of the computer's 16 figures, because some parts are far stiffer than "
        "others. To make a member inextensible, leave its EA out rather than giving a huge one."
    )
    return [Step(text)] if lost >= 8 else []


def _answers(m: Matrices, result: Result) -> Iterator[tuple[str, float, str]]:
    structure, units, forces = m.structure, m.structure.units, _carried(m)
    for node, support in structure.supports.items():
        kinds = {link.kind for link in support.links}
        for key, value in result.reaction(node)._asdict().items():
            if key in kinds or ("R" in kinds and key != "m"):
                yield sub(key, node), value, units.of(key)
    for node in m.numbers:
        for axis in m.axes:
            key = ("ux", "uy", "rz")[axis]
            yield sub(key, node), result.displacement(node)[axis], units.of(key)
    for name, member in structure.members.items():
        for force in forces:
            for node, end in zip(member.nodes, result.end_forces(name)):
                yield sub(force, f"{name},{node}"), getattr(end, force), units.of(force)
