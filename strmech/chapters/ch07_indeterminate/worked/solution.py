"""The whole solution by the force method, from the count of redundants to the checks."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from strmech.chapters.ch06_displacements.mechanics.multiplying import RULES
from strmech.chapters.ch07_indeterminate.figures.force_method import primary_picture
from strmech.chapters.ch07_indeterminate.mechanics.axial_redundants import (
    Releases,
    set_axial_aside,
)
from strmech.chapters.ch07_indeterminate.mechanics.primary import Links, PrimarySystem, force_in
from strmech.chapters.ch07_indeterminate.mechanics.primary_choice import choose_redundants
from strmech.chapters.ch07_indeterminate.mechanics.redundant_equations import (
    CompatibilityEquations,
    compatibility_equations,
)
from strmech.chapters.ch07_indeterminate.mechanics.redundants import Choice, Redundant, read_redundants
from strmech.chapters.ch07_indeterminate.worked import coefficients, finishing
from strmech.chapters.ch07_indeterminate.worked.coefficients import MOST_SHOWN, X
from strmech.chapters.ch07_indeterminate.worked.integrals import Integrals, is_truss
from strmech.chapters.ch07_indeterminate.worked.straight_beam import statics_steps, zero_axial_sentence
from strmech.core.hooks import Hook
from strmech.core.model import arguments, fields
from strmech.core.model.loads import PointLoad
from strmech.core.statics.result import Result
from strmech.core.structure import Structure
from strmech.core.text import count_with_noun, sub
from strmech.kit.drawing.results import result_picture
from strmech.kit.free_bodies.assembly import checked_for_hand_method
from strmech.kit.free_bodies.axial import only_bends
from strmech.kit.worked.steps import Comparison, Step, Worked, figure, staged

METHOD = "The force method"
_SENSES = {"fx": "to the right", "fy": "upward", "R": "normal to the surface", "m": "counter-clockwise"}
_SENSES |= {"N": "in tension", "V": "when it rotates each part clockwise", "M": "with the member's own sign of M"}


force_method_in_symbols: Hook[[Structure, Choice | None, str, Sequence[Any]], Worked] = Hook("force_method_in_symbols")
"""The same solution in exact numbers, which chapter 9 supplies."""


def equations(structure: Structure, redundants: Choice | None = None) -> CompatibilityEquations:
    """The compatibility equations as arrays: `delta`, `load_terms`, `imposed_terms`, `movements` and the solution `X`.

    They have a row for each redundant named; with none named, for every redundant, axial ones included.

    >>> import strmech as sm
    >>> found = equations(sm.beam(6, fixed=0, roller=6).distributed(qy=-8), "B:fy")
    >>> found.delta.round(9).tolist(), found.X.round(9).tolist()
    ([[72.0]], [18.0])
    """
    links, chosen, _ = _prepared(structure, redundants)
    releases = Releases(chosen) if len(chosen) == links.degree else _releases(links, chosen)
    return compatibility_equations(PrimarySystem(links, *releases))


def _prepared(structure: Structure, redundants: Choice | None) -> tuple[Links, tuple[Redundant, ...], Result]:
    """The links, the redundants chosen, and the general solver's result."""
    # The general solver comes first, as it refuses an unstable structure or an infinite force.
    solver = checked_for_hand_method(structure, METHOD).solve()
    links = Links(structure)
    chosen = choose_redundants(links) if redundants is None else read_redundants(structure, redundants)
    return links, chosen, solver


def _releases(links: Links, chosen: tuple[Redundant, ...]) -> Releases:
    if only_bends(links.structure):
        return set_axial_aside(links, chosen)
    return Releases(chosen)


def solve(
    structure: Structure,
    redundants: Choice | None = None,
    *,
    rule: str = "auto",
    displacement: str | Sequence[str] = (),
    exact: bool = False,
) -> Worked:
    """The hand solution by the force method, on a primary structure of your choice or of its own.

    `redundants` lists `sm.Link`s, or text such as "C:fy", "B:M", "BC:M@2", "AC:N" and "BC:cut@3". `rule` is the way
    to multiply diagrams. `displacement` names displacements to find afterwards, such as "B:rz" or "BC:uy@2". With
    `exact`, and for a structure in symbols, the working and the answers are formulas. On a straight beam with no
    axial action the axial redundants are zero, and need not be named.

    >>> import strmech as sm
    >>> round(solve(sm.beam(6, fixed=0, roller=6).distributed(qy=-8), "A:m")["X_1"], 9)
    36.0
    """
    rule = fields.choice(rule, RULES, METHOD, "the rule")
    exact = arguments.flag(exact, METHOD, "exact")
    listed = fields.sequence(displacement)
    movements = [displacement] if listed is None else listed
    if checked_for_hand_method(structure, METHOD, symbolic=True).unknowns or exact:
        return force_method_in_symbols(structure, redundants, rule, movements)
    links, chosen, solver = _prepared(structure, redundants)
    found = compatibility_equations(PrimarySystem(links, *_releases(links, chosen)))
    steps = [degree_step(links), *zero_axial_step(found.primary, chosen)]
    if found.X.size:
        integrals = Integrals.suited_to(found.primary, rule)
        checks = [finishing.static_check(found), finishing.kinematic_check(found, integrals)]
        steps = indeterminate(found, integrals, steps, checks, own=redundants is not None)
    elif found.primary.zero_axial:
        steps += statics_steps(found, finishing.load_resultants(structure))
    else:
        steps += determinate(found)
    comparison = list(compare_with_solver(found, solver, chosen, lambda redundant: force_in(solver, redundant)))
    displacement_steps = []
    for wanted in movements:
        step, answer = finishing.displacement(found, wanted, Integrals(structure, rule), solver)  # type: ignore[arg-type]
        displacement_steps.append(step)
        comparison.append(answer)
    steps = with_displacements(steps, displacement_steps)
    return Worked(METHOD, tuple(steps), tuple(comparison), max(solver.force_scale, found.final.result.force_scale))


def degree_step(links: Links) -> Step:
    structure, degree, counts = links.structure, links.degree, links.kinematics.counts
    if is_truss(structure):
        bars, held, joints = len(structure.members), len(links.layout.support_links), len(structure.nodes)
        text = (
            "Find the degree of static indeterminacy n. Each bar force and each reaction is an unknown, and each "
            "joint gives two equations of equilibrium."
        )
        formula = f"n = bars + reactions − 2·joints = {bars} + {held} − 2·{joints} = {degree}"
    else:
        loops, hinges = counts["contour"].numbers["K"], counts["contour"].numbers["H"]
        text = (
            "Find the degree of static indeterminacy n. Each of the K closed loops has three redundants, and each of "
            "the H simple hinges removes one. Count the loops that are closed through the ground too. A pin counts "
            "as 1 simple hinge, and a roller as 2."
        )
        formula = f"n = 3K − H = 3·{loops} − {hinges} = {degree}"
    return Step(f"{text} The structure is stable, so the formula applies.", (formula,), structure.picture)


def zero_axial_step(primary: PrimarySystem, chosen: Sequence[Redundant]) -> Iterator[Step]:
    """That the axial redundants are zero, if they are. Any that were `chosen` keep their numbers."""
    if not primary.zero_axial:
        return
    text = zero_axial_sentence(primary.structure, primary.zero_axial)
    if primary.redundants:
        text += f" Release {'it' if len(primary.zero_axial) == 1 else 'them'}, and only bending is left, with "
        text += f"{count_with_noun(len(primary.redundants), 'redundant')}."
    formulas = []
    for index, redundant in enumerate(chosen, 1):
        if redundant in primary.zero_axial:
            formulas.append(f"{sub('X', index)} = 0")
        elif redundant not in primary.redundants:
            text += f" Equilibrium will then give {redundant.words(primary.structure)}, {sub('X', index)}."
    yield Step(text, tuple(formulas[:MOST_SHOWN]))


def determinate(found: CompatibilityEquations) -> Iterator[Step]:
    result = found.final.result
    text = (
        "The structure is statically determinate: it has no redundant, and is its own primary structure. Equilibrium "
        "alone gives these forces, whatever the stiffnesses, and a temperature change or a settlement causes no "
        "force. For that working, use the method of sections or, in a truss, of joints."
    )
    panels = ["reactions", *finishing.diagram_panels(result)]
    yield Step(text, picture=figure(result_picture, result, panels))


def indeterminate(
    found: CompatibilityEquations, integrals: Integrals, opening: Sequence[Step], checks: Sequence[Step], *, own: bool
) -> list[Step]:
    """The solution in stages. The `opening` steps count the redundants, and the `checks` follow the final diagrams."""
    explained_rules: set[str] = set()
    terms = [
        *coefficients.coefficients(found, integrals, explained_rules),
        *coefficients.load_terms(found, integrals, explained_rules),
        *coefficients.coefficient_checks(found, integrals),
    ]
    solving = [
        *coefficients.canonical_equations(found, integrals),
        *coefficients.rigid_limit_steps(found),
        *coefficients.idle_redundants(found),
        coefficients.solving_step(found, integrals),
    ]
    return [
        *staged("The redundants and the primary structure", [*opening, _primary(found.primary, own=own)]),
        *staged("The diagrams of the primary structure", coefficients.states(found)),
        *staged("The flexibility coefficients and the load terms", terms),
        *staged("The compatibility equations and their solution", solving),
        *staged("The final diagrams and their checks", [*finishing.final_diagrams(found), *checks]),
    ]


def with_displacements(steps: Sequence[Step], displacements: Sequence[Step]) -> list[Step]:
    """The solution followed by the displacements, which make one more stage if it has stages."""
    if steps[0].stage:
        displacements = staged("Displacements", displacements)
    return [*steps, *displacements]


def _primary(primary: PrimarySystem, *, own: bool) -> Step:
    structure, redundants = primary.structure, primary.redundants
    text = (
        f"Release {count_with_noun(len(redundants), 'restraint')}{', as you chose' * own}, and put "
        f"{'its force in its' if len(redundants) == 1 else 'their forces in their'} place. Each such force X is a "
        "redundant. What is left is stable and statically determinate: it is the primary structure."
    )
    if any(x.spring or (x.at is not None and structure.members[x.place].is_link) for x in redundants):
        text += " A cut bar or spring stays in it, and deforms under its own X."
    if own and isinstance(primary, PrimarySystem) and primary.links.independence(primary.released) < 0.01:
        text += (
            " Its unit diagrams are very large or very much alike, so by hand you must keep many significant figures."
        )
    points = {(load.member, load.at) for load in structure.loads if isinstance(load, PointLoad)}
    if any((x.place, x.at) in points and x.end(structure) is None for x in redundants):
        text += " A load that acts exactly at a release is applied to the part nearer to the member's first node."
    text += " The list is abridged." * (len(redundants) > MOST_SHOWN)
    formulas = [f"{X(primary, i)}:  {x.words(structure)}, positive {_SENSES[x.kind]}" for i, x in enumerate(redundants)]
    return Step(
        text,
        tuple(formulas[:MOST_SHOWN]),
        figure(primary_picture, structure, primary.released, numbers=primary.numbers),
    )


def compare_with_solver(
    found: CompatibilityEquations, solver: Result, chosen: Sequence[Redundant], by_solver: Callable[[Redundant], float]
) -> Iterator[Comparison]:
    """The redundants `chosen`, the reactions and the end moments. `by_solver` gives the solver's force in a link."""
    structure, mine = found.primary.structure, found.final.result
    units = structure.units
    solved_for = dict(zip(found.primary.redundants, found.X.tolist()))
    for index, redundant in enumerate(chosen, 1):
        value = solved_for[redundant] if redundant in solved_for else found.final.at(redundant)
        yield Comparison(sub("X", index), value, by_solver(redundant), units.of(redundant.kind))
    for node, support in structure.supports.items():
        for k, (letter, key) in enumerate((("H", "fx"), ("R", "fy"), ("M", "m"))):
            if any(link.direction[k] for link in support.links):
                symbol = sub(letter, f"{node},y" if key == "fy" and any(x.kind == "R" for x in support.links) else node)
                yield Comparison(symbol, mine.reaction(node)[k], solver.reaction(node)[k], units.of(key))
    for name, member in structure.members.items():
        ends = zip(member.nodes, member.releases, mine.end_forces(name), solver.end_forces(name))
        for node, released, ours, theirs in ends:
            if member.is_link and node == member.start:
                yield Comparison(sub("N", name), ours.N, theirs.N, units.force)
            elif "M" not in released and (ours.M or theirs.M):
                yield Comparison(sub("M", f"{name},{node}"), ours.M, theirs.M, units.moment)
