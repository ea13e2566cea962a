"""A subdivided truss solved by parts: the sub-trusses, the main truss, and their sum."""

from collections.abc import Mapping, Sequence

from strmech.chapters.ch04_trusses.figures.truss_lines import parts_picture
from strmech.chapters.ch04_trusses.figures.trusses import categories_picture, forces_picture
from strmech.chapters.ch04_trusses.mechanics.lines import Ordinates, clean_ordinate, deck_of
from strmech.chapters.ch04_trusses.mechanics.subtrusses import Subdivision, SubTruss
from strmech.chapters.ch04_trusses.mechanics.truss import Truss
from strmech.chapters.ch04_trusses.worked.by_joints import whole_solution
from strmech.chapters.ch04_trusses.worked.lines import compared_line, line_steps, unloaded_truss
from strmech.core.errors import ModelError
from strmech.core.statics.influence import Effect, muller_breslau_shape
from strmech.core.structure import Structure
from strmech.core.text import amount, factor, join_names, number, signed_sum, sub
from strmech.kit.notation import equalities, sum_text
from strmech.kit.worked.steps import Step, Worked, figure, staged

MEANINGS = {
    "I": "belongs to the main truss only, and has the same influence line as in the main truss",
    "II": "belongs to a sub-truss only, and carries a force only when the load is in its own panel",
    "III": "belongs to both, so the triangle of the sub-truss is added to the influence line of the main truss",
    "IV": "belongs to the main truss only, but its force depends on which chord receives the load",
}


def _sorting(division: Subdivision) -> list[Step]:
    resting = "; ".join(f"{part.joint} on {part.pin} and {part.roller}" for part in division.subs)
    text = (
        f"Each sub-truss carries one deck joint, and rests on two main joints: {resting}. Bars of category I belong "
        "to the main truss only, II to a sub-truss only, and III to both."
    )
    kinds = division.categories()
    if "IV" in kinds.values():
        text += " Bars of category IV belong to the main truss, and their force depends on which chord is loaded."
    return staged(
        "The categories of the bars", [Step(text, (), figure(categories_picture, division.truss.structure, kinds))]
    )


def _sub_truss_working(division: Subdivision, part: SubTruss, loads: Mapping[str, complex]) -> list[Step]:
    alone = Truss(division.alone(part, loads), division.truss.method)
    opening = Step(
        f"Take the sub-truss at {part.joint} by itself. The main joints {part.pin} and {part.roller} are its supports. "
        "The names of loads and reactions in this working belong to the sub-truss alone."
    )
    return [opening, *whole_solution(alone)[0]]


def _sub_truss_steps(division: Subdivision) -> list[Step]:
    """Each loaded sub-truss in full, unless one with the same lengths and forces has been solved already."""
    truss = division.truss
    solved: dict[tuple[tuple[str, str], ...], str] = {}
    steps = []
    for part in division.subs:
        forces = {bar: truss.tidy(force) for bar, force in division.local(part, truss.loads).items()}
        found = ",  ".join(f"{sub('N', bar)} = {number(force)}" for bar, force in forces.items() if force)
        pattern = tuple(sorted((number(truss.structure.members[bar].length), number(N)) for bar, N in forces.items()))
        if not found:
            steps.append(Step(f"The sub-truss at {part.joint} has no load, so all its forces are zero."))
        elif pattern in solved:
            steps.append(Step(f"The sub-truss at {part.joint} is solved like that at {solved[pattern]}.", (found,)))
        else:
            solved[pattern] = part.joint
            steps += _sub_truss_working(division, part, truss.loads)
    return steps


def _passed_loads(division: Subdivision, main: Truss) -> Step:
    """The loads on the main joints, each as the sum of its own load and of what the sub-trusses pass to it."""
    truss = division.truss
    from_subs = []
    for part in division.subs:
        from_subs.append(division.peel({joint: truss.loads[joint] for joint in (part.joint, part.apex)})[1])
    lines = []
    for joint, total in main.loads.items():
        shares = [truss.loads[joint], *(passed[joint] for passed in from_subs)]
        for sense, direction in (("downward", -1j), ("to the right", 1 + 0j)):
            if size := (total / direction).real:
                working = sum_text(truss.tidy((share / direction).real) for share in shares)
                lines.append(f"at {joint}, {sense}:  {equalities(working, amount(size, truss.structure.units.force))}")
    text = "Reverse the reactions of the sub-trusses, and add them to the loads that act directly on the main joints."
    return Step(text, tuple(lines) or ("no load",))


def by_parts(structure: Structure) -> Worked:
    """Every bar force of a subdivided truss, as the force in the main truss plus that in a sub-truss."""
    truss = Truss(structure, "The solution by parts")
    division = Subdivision(truss)
    local, passed = division.peel(truss.loads)
    main = Truss(division.loaded_main(passed), truss.method)
    main_steps, known = whole_solution(main)
    in_main = main.bar_values(known)
    in_subs = {bar: N for bar, force in local.items() if (N := truss.tidy(force))}

    rows = [("Bar", "Category", "Main truss", "Sub-truss", "Sum")]
    forces = {}
    for bar, kind in division.categories().items():
        main_force = in_main.get(division.parent.get(bar, ""), 0.0)
        sub_force = in_subs.get(bar, 0.0)
        forces[bar] = truss.tidy(main_force + sub_force)
        main_cell = "" if kind == "II" else number(main_force)
        sub_cell = number(sub_force) if sub_force or kind in ("II", "III") else ""
        rows.append((bar, kind, main_cell, sub_cell, number(forces[bar])))

    subs_found = Step("These are the forces in the sub-trusses.", (), figure(forces_picture, truss.structure, in_subs))
    main_found = Step("These are the forces in the main truss.", (), figure(forces_picture, main.structure, in_main))
    steps = (
        *_sorting(division),
        *staged("The sub-trusses", [*_sub_truss_steps(division), subs_found]),
        *staged("The main truss", [_passed_loads(division, main), *main_steps, main_found]),
        *staged("The sum", [Step("Add the two forces in each bar.", table=tuple(rows))]),
    )
    return Worked("A subdivided truss by parts", steps, truss.compared(forces), truss.result.force_scale)


def line_parts(division: Subdivision, bar: str, deck: Sequence[str]) -> Mapping[str, Ordinates]:
    """The ordinates that the main truss and the sub-truss give a bar, and their sum."""
    parent, moved = division.parent.get(bar), {}
    if parent:
        effect = Effect("N", member=parent, at=division.main.members[parent].length / 2)
        shape = muller_breslau_shape(division.main, effect)
        moved = {node: complex(*shape.displacement(node)[:2]) for node in division.main.nodes}
    main, local = {}, {}
    for node in deck:
        forces, passed = division.peel({node: -1j})
        main[node] = clean_ordinate(-sum((passed[joint] * move.conjugate()).real for joint, move in moved.items()))
        local[node] = clean_ordinate(forces.get(bar, 0.0))
    return {
        "main truss": main,
        "sub-truss": local,
        "sum": {node: clean_ordinate(main[node] + local[node]) for node in deck},
    }


def _main_line_steps(division: Subdivision, parent: str, deck: Sequence[str]) -> list[Step]:
    """The influence line of a bar of the main truss, for each chord that receives some of the load."""
    main = Truss(division.main, division.truss.method)
    own_chord = [joint for joint in deck if joint in main.points]
    resting_on = {joint for part in division.subs if part.joint in deck for joint in (part.pin, part.roller)}
    other_chord = sorted(resting_on - set(own_chord), key=lambda joint: main.points[joint].real)
    steps = [Step(f"Leave out the sub-trusses, and find the influence line of the bar {parent} of the main truss.")]
    try:
        own_steps, ordinates = line_steps(main, parent, own_chord)
        steps += own_steps
        if len(other_chord) > 1:
            other_steps, other_ordinates = line_steps(main, parent, other_chord, with_reactions=False)
            steps += [Step("The sub-trusses pass their loads to the other chord, so repeat this for it."), *other_steps]
            ordinates = ordinates | other_ordinates
    except ModelError:
        return [Step(f"No cut gives {parent} in the main truss, so its ordinates are taken from its mechanism.")]

    lines = []
    for joint in (joint for joint in deck if joint in division.inner):
        _, passed = division.peel({joint: -1j})
        shares = {end: share for end, force in passed.items() if (share := clean_ordinate(-force.imag))}
        if shares.keys() <= ordinates.keys():
            working = signed_sum(
                (share, f"{number(abs(share))}·{factor(ordinates[end])}") for end, share in shares.items()
            )
            value = clean_ordinate(sum(share * ordinates[end] for end, share in shares.items()))
            lines.append(f"load at {joint}, passed to {join_names(shares)}:  {working} = {number(value)}")
    text = (
        "A sub-truss shares the unit force between the two main joints that it rests on. "
        "Multiply each share by the ordinate there, and add."
    )
    return [*steps, Step(text, tuple(lines))]


def influence_by_parts(structure: Structure, bar: str, path: str | Sequence[str] = "bottom") -> Worked:
    """The influence line of a bar of a subdivided truss, as that of the main truss plus that of a sub-truss."""
    truss = unloaded_truss(structure, "The influence line by parts")
    division = Subdivision(truss)
    bar = truss.bar(bar)
    deck = deck_of(truss, path)
    kind = division.categories()[bar]
    lines = line_parts(division, bar, deck)

    steps = _sorting(division)
    steps.append(Step(f"Bar {bar} is of category {kind}: it {MEANINGS[kind]}."))
    if bar in division.parent:
        steps += staged("The main truss", _main_line_steps(division, division.parent[bar], deck))
    for part in division.subs:
        if lines["sub-truss"].get(part.joint):
            steps += staged("The sub-truss under a unit force", _sub_truss_working(division, part, {part.joint: -1j}))
    table = (("Load at", *deck), *((name, *map(number, line.values())) for name, line in lines.items()))
    text = "Add the two ordinates at each deck joint, and join the sums by straight lines."
    steps += staged("The sum", [Step(text, (), figure(parts_picture, truss.structure, bar, lines), table)])
    return Worked(f"Influence line of bar {bar} by parts", tuple(steps), compared_line(truss, bar, lines["sum"]), 1.0)
